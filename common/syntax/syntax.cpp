// Sharing of equal types, and the rewriting of their variables.
#include "common/syntax/syntax.hpp"

#include <algorithm>
#include <stdexcept>

#include "common/base/arena.hpp"
#include "common/base/map.hpp"
#include "common/base/stack.hpp"
#include "common/calculus.hpp"

namespace f2dot {
namespace {

constexpr std::uint64_t last_bit = 1ULL << 63U;

// The words that identify a node: its form, its alias, then its fields.
using Words = Key<6>;

// Fills in a node's header, and collects its words with and without the names that do not matter.
class Summary final : public FieldVisitor {
 public:
  explicit Summary(TypeNode& node) : node_(node) {
    add(word(node.form), word(node.form));
    add(word(node.alias), 0);
    node.form->inspect(node, *this);
  }

  Words exact{}, essential{};

 private:
  void add(std::uintptr_t all, std::uintptr_t what_matters) {
    exact.at(size_) = all;
    essential.at(size_++) = what_matters;
  }
  void note(const Variable* x) {
    if (x != nullptr && (node_.innermost == nullptr || node_.innermost->rank < x->rank)) node_.innermost = x;
  }
  void child(Type type, std::uint32_t binders) {
    add(word(type), word(type->canonical));
    note(type->innermost);
    node_.parameters |= type->parameters;
    if (type->reach <= binders) return;
    node_.reach = std::max(node_.reach, type->reach - binders);
    node_.loose |= (type->loose >> binders) | (type->reach > 64 ? last_bit : 0);
  }

  void visit(Type& type) override { child(type, 0); }
  void visit(Maybe<Type>& type) override { type.value != nullptr ? child(type, 0) : add(0, 0); }
  void visit(Scope& scope) override {
    add(word(scope.name), 0);
    child(scope.body, 1);
  }
  void visit(Name& label) override {
    add(word(label), word(label));
    node_.head_label = label;
  }
  void visit(Occurrence& x) override {
    std::uintptr_t identity = x.free != nullptr ? word(x.free) : 2 * std::uintptr_t{x.index} + 1;
    add(identity, identity);
    note(x.free);
    if (x.free != nullptr) return;
    node_.reach = x.index + 1;
    node_.loose = 1ULL << std::min(x.index, 63U);
  }

  TypeNode& node_;
  std::size_t size_ = 0;
};

// Rebuilds the parts of a type that `shortcut` does not answer for, each shared part once.
class Rewriter final : public FieldVisitor {
 public:
  using Shortcut = FunctionRef<Type(Type, std::uint32_t binders)>;
  using Replace = FunctionRef<Occurrence(Occurrence, std::uint32_t binders)>;

  Rewriter(Syntax& syntax, Shortcut shortcut, Replace replace)
      : syntax_(syntax), shortcut_(shortcut), replace_(replace) {}

  Type rewrite(Type type) {
    if (Type answer = shortcut_(type, binders_)) return answer;
    auto rebuild = [&] {
      return syntax_.respell(type, type->form->rebuild(syntax_, type, *this), [&](Type part) { return rewrite(part); });
    };
    if (!is_large()) return ++visited_, deep(rebuild);
    if (Type known = find_or(done_, key(type, binders_))) return known;
    Type result = deep(rebuild);
    return done_[key(type, binders_)] = result;
  }

  /// If the result is the same at any depth, not counting lets one visit of a part serve them all.
  bool counts_binders = true;

  [[nodiscard]] bool is_large() const { return visited_ >= 32; }

 private:
  void visit(Type& type) override { type = rewrite(type); }
  void visit(Occurrence& x) override { x = replace_(x, binders_); }
  void visit(Scope& scope) override {
    Override under(binders_, binders_ + (counts_binders ? 1 : 0));
    scope.body = rewrite(scope.body);
  }

  Syntax& syntax_;
  Shortcut shortcut_;
  Replace replace_;
  std::uint32_t binders_ = 0;
  std::size_t visited_ = 0;
  Map<Key<2>, Type> done_;
};

template <class Forms, class Wanted>
std::uint8_t position(const Forms& forms, Wanted* form) {
  auto found = std::ranges::find(forms, form);
  if (found == forms.end()) throw std::logic_error("this calculus has no form " + std::string(form->name));
  return static_cast<std::uint8_t>(found - forms.begin());
}

}  // namespace

struct Syntax::Tables {
  Arena arena;
  Map<Key<1>, Type> exact, canonical;  // by the hash of their words, which would take more room than the nodes
  Map<Key<3>, const Alias*> aliases;
  Map<Key<2>, Type> parameters;
  Map<Key<2>, Type> opened;  // large bodies only
};

Syntax::Syntax(const Calculus& of) : calculus(of), tables_(std::make_unique<Tables>()) {
  names.keywords = calculus.keywords;
  greatest = type(Role::greatest, {});
  least = type(Role::least, {});
}

Syntax::~Syntax() = default;

bool Syntax::has(Role role) const { return calculus.has(role); }

Type Syntax::type(Role role, std::initializer_list<Type> parts) {
  struct Filler final : FieldVisitor {
    const Type* next = nullptr;
    void visit(Type& part) override { part = *next++; }
  } filler;
  filler.next = parts.begin();
  auto form = std::ranges::find(calculus.type_forms, role, &TypeForm::role);
  return form != calculus.type_forms.end() ? (*form)->rebuild(*this, nullptr, filler) : nullptr;
}

void* Syntax::allocate(std::size_t size) { return tables_->arena.allocate(size); }

Type Syntax::share(TypeNode& node, FunctionRef<TypeNode*()> copy) {
  ++work;
  Summary summary(node);
  auto slot = [&](Map<Key<1>, Type>& table, Words Summary::*words) -> Type& {
    for (std::size_t hash = Hash()(summary.*words);; ++hash) {
      Type& found = table[{hash}];
      if (found == nullptr) return found;
      if (Equal()(Summary(const_cast<TypeNode&>(*found)).*words, summary.*words)) return found;
    }
  };
  Type& exact = slot(tables_->exact, &Summary::exact);
  if (exact != nullptr) return exact;
  node.index = position(calculus.type_forms, node.form);
  TypeNode* fresh = copy();
  Type& canonical = slot(tables_->canonical, &Summary::essential);
  if (canonical == nullptr) canonical = fresh;
  fresh->canonical = canonical;
  return exact = fresh;
}

std::uint8_t Syntax::index_of(const TermForm* form) const { return position(calculus.term_forms, form); }

const Variable* Syntax::variable(const Variable& prototype) { return tables_->arena.copy(prototype); }

const Alias* Syntax::alias(Name name, const Alias* before, Type argument) {
  const Alias*& known = tables_->aliases[key(name, before, argument)];
  if (known == nullptr) known = tables_->arena.copy(Alias{name, before, argument});
  return known;
}

Type Syntax::abbreviate(Type type, const Alias* alias) { return type->form->respell(*this, type, alias); }

// A name without arguments stands for one type, and so is lost with any change.
Type Syntax::respell(Type original, Type changed, FunctionRef<Type(Type)> change) {
  const Alias* spelling = original->alias;
  if (spelling == nullptr || changed == nullptr) return changed;
  if (spelling->is_of_trait()) return changed->form == original->form ? abbreviate(changed, spelling) : changed;
  std::vector<Type> arguments;
  for (; spelling->argument != nullptr; spelling = spelling->before) {
    // In `type Id[A] = A` the argument is the type itself.
    arguments.push_back(same(spelling->argument, original) ? changed : change(spelling->argument));
  }
  if (arguments.empty() || std::ranges::count(arguments, nullptr) != 0) return changed;
  for (; !arguments.empty(); arguments.pop_back()) spelling = alias(spelling->name, spelling, arguments.back());
  return abbreviate(changed, spelling);
}

Type Syntax::parameter(Name name, std::size_t position) {
  constexpr std::size_t last_bit_at = 15;
  Name plain = names.intern(*name);
  if (Type known = find_or(tables_->parameters, key(plain, position))) return known;
  auto bit = static_cast<std::uint16_t>(1U << std::min(position, last_bit_at));
  Type made = type(Base{names.twin(plain)}, nullptr, bit);
  return tables_->parameters[key(plain, position)] = made;
}

Type Syntax::substitute(Type body, std::span<const Type> parameters, std::span<const Type> arguments) {
  if (std::ranges::equal(parameters, arguments)) return body;
  // An argument that goes under binders must see past them.
  auto shifted = [&](Type argument, std::uint32_t by) {
    auto unaffected = [&](Type type, std::uint32_t binders) {
      return by == 0 || type->reach <= binders ? type : nullptr;
    };
    auto shift = [&](Occurrence y, std::uint32_t) { return Occurrence{nullptr, y.index + by}; };
    return Rewriter(*this, unaffected, shift).rewrite(argument);
  };
  auto shortcut = [&](Type type, std::uint32_t binders) -> Type {
    if (type->parameters == 0) return type;
    auto found = std::ranges::find(parameters, type->canonical);
    return found != parameters.end() ? shifted(arguments[static_cast<std::size_t>(found - parameters.begin())], binders)
                                     : nullptr;
  };
  auto unchanged = [](Occurrence y, std::uint32_t) { return y; };
  Rewriter rewriter(*this, shortcut, unchanged);
  rewriter.counts_binders = std::ranges::any_of(arguments, [](Type argument) { return argument->reach != 0; });
  return rewriter.rewrite(body);
}

Type Syntax::open(const Scope& scope, const Variable* x) {
  if (scope.body->reach == 0) return scope.body;
  if (Type known = find_or(tables_->opened, key(scope.body, x))) return known;
  auto shortcut = [](Type type, std::uint32_t binders) { return type->reach <= binders ? type : nullptr; };
  auto replace = [&](Occurrence y, std::uint32_t binders) { return !y.free && y.index == binders ? Occurrence{x} : y; };
  Rewriter rewriter(*this, shortcut, replace);
  Type opened = rewriter.rewrite(scope.body);
  if (rewriter.is_large()) tables_->opened.emplace(key(scope.body, x), opened);
  return opened;
}

Scope Syntax::close(Type type, const Variable* x) {
  auto shortcut = [&](Type t, std::uint32_t) { return !t->innermost || t->innermost->rank < x->rank ? t : nullptr; };
  auto replace = [&](Occurrence y, std::uint32_t binders) { return y.free == x ? Occurrence{nullptr, binders} : y; };
  return {x->name, mentions(type, x) ? Rewriter(*this, shortcut, replace).rewrite(type) : type};
}

Type Syntax::instantiate(const Scope& scope, Type argument) {
  auto shortcut = [&](Type type, std::uint32_t binders) -> Type {
    if (type->reach <= binders) return type;
    bool is_leaf = true;
    each_child(
        type, [&](Type) { is_leaf = false; }, [](const Variable*) {});
    return is_leaf ? argument : nullptr;
  };
  auto replace = [](Occurrence y, std::uint32_t) { return y; };
  return Rewriter(*this, shortcut, replace).rewrite(scope.body);
}

Type Syntax::rename(Type type, std::uint64_t from, FunctionRef<const Variable*(const Variable*)> replace) {
  auto shortcut = [&](Type t, std::uint32_t) { return !t->innermost || t->innermost->rank < from ? t : nullptr; };
  auto replace_free = [&](Occurrence y, std::uint32_t) { return y.free != nullptr ? Occurrence{replace(y.free)} : y; };
  return Rewriter(*this, shortcut, replace_free).rewrite(type);
}

}  // namespace f2dot
