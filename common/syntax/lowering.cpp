#include "common/syntax/lowering.hpp"

#include "common/base/stack.hpp"
#include "common/calculus.hpp"
#include "common/text/unicode.hpp"

namespace f2dot {
namespace {

bool declares(const surface::Type* type, Name label) {
  if (const auto* member = as<surface::TypeMember>(type)) return member->label == label;
  const auto* meet = as<surface::Meet>(type);
  return meet != nullptr && std::ranges::any_of(meet->operands, [&](const surface::Type* operand) {
           const auto* member = as<surface::TypeMember>(operand);
           return member != nullptr && member->label == label;
         });
}

}  // namespace

Type Lowering::type(const surface::Type* written) {
  if (written == nullptr) return nullptr;
  Override at(here_, written->span);
  enclosing_types_.push_back(written);
  Type lowered = deep([&] { return syntax.calculus.lower_type(*this, *written); });
  enclosing_types_.pop_back();
  return lowered;
}

Type Lowering::bound(const surface::Type* bounds) {
  Override at(here_, bounds->span);
  return syntax.calculus.lower_bound(*this, *bounds);
}

Term Lowering::term(const surface::Term* written) {
  Override at(here_, written->span);
  const auto* object = as<surface::New>(written);
  if (object != nullptr) enclosing_objects_.push_back(object);
  Term lowered = deep([&] { return syntax.calculus.lower_term(*this, *written); });
  if (object != nullptr) enclosing_objects_.pop_back();
  return lowered;
}

Term Lowering::term(const surface::Statement& statement) {
  if (statement.if_recursive == nullptr) return term(statement.term);
  {
    Binder self(*this, statement.name);
    Term plain = term(statement.term);
    if (!local(statement.name)->used) return plain;
  }
  errors.clear();
  type_errors.clear();
  return term(statement.if_recursive);
}

Lowering::Binder::Binder(Lowering& lowering, Name name, bool visible)
    : x(lowering.syntax.variable({name, rank_at(++lowering.level_)})),
      lowering_(lowering),
      name_(visible ? name : nullptr) {
  if (name_ != nullptr) lowering.locals_[name_].push_back({x, 0});
}

Lowering::Binder::~Binder() {
  --lowering_.level_;
  if (name_ != nullptr) lowering_.locals_[name_].pop_back();
}

Scope Lowering::scope(Name name, FunctionRef<Type()> body) {
  Override under(scopes_, scopes_ + 1);
  if (name != nullptr) locals_[name].push_back({nullptr, scopes_});
  Scope result{name, body()};
  if (name != nullptr) locals_[name].pop_back();
  return result;
}

Type Lowering::type_hiding(Name name, const surface::Type* written) {
  Local hidden = *local(name);
  locals_[name].pop_back();
  Type lowered = type(written);
  locals_[name].push_back(hidden);
  return lowered;
}

Lowering::Local* Lowering::local(Name name) {
  auto found = locals_.find(name);
  return found == locals_.end() || found->second.empty() ? nullptr : &found->second.back();
}

Occurrence Lowering::resolve(Name name) {
  if (Local* found = local(name)) {
    found->used = true;
    return found->variable != nullptr ? Occurrence{found->variable} : Occurrence{nullptr, scopes_ - found->depth};
  }
  const Meaning* meaning = top_level_.find(name);
  if (meaning != nullptr && meaning->variable != nullptr) return {meaning->variable};
  if (meaning != nullptr) {
    depends_on_error = true;
  } else {
    unbound(name);
  }
  return {syntax.variable({name, 0})};
}

Type Lowering::abbreviation(Name name) {
  const Meaning* meaning = local(name) != nullptr ? nullptr : top_level_.find(name);
  return meaning != nullptr ? meaning->abbreviation : nullptr;
}

void Lowering::outside(const surface::Arrival& arrival) const {
  throw Diagnostic{Status::outside, here_,
                   std::string(arrival.what) + " is outside " + std::string(syntax.calculus.name) + ": it arrives in " +
                       std::string(arrival.rung)};
}

void Lowering::error(std::string message, std::vector<std::string> hints) {
  errors.push_back({Status::rejected, here_, std::move(message), {}, std::move(hints)});
}

void Lowering::type_error(Span span, std::string message, std::vector<std::string> hints) {
  type_errors.push_back({Status::rejected, span, std::move(message), {}, std::move(hints)});
}

void Lowering::unbound(Name name) {
  bool is_type = unicode::starts_upper(*name);
  std::vector<std::string> hints;
  // Looking for a likely meaning costs as much as the scope is large, so a flood of errors goes without.
  constexpr std::size_t most_hints = 10;
  constexpr std::size_t most_candidates = 1000;
  if (errors.size() < most_hints) {
    const std::vector<Name>& globals = top_level_.names();
    std::vector<Name> candidates(globals.end() - std::min<std::ptrdiff_t>(std::ssize(globals), most_candidates),
                                 globals.end());
    for (const auto& [other, stack] : locals_) {
      if (!stack.empty()) candidates.push_back(other);
    }
    for (const char* word : {"Top", "Bot", "Bool", "Int", "String", "Unit", "true", "false", "unit"}) {
      candidates.push_back(syntax.names.intern(word));
    }
    std::erase_if(candidates, [&](Name other) { return unicode::starts_upper(*other) != is_type; });
    std::ranges::sort(candidates, [](Name a, Name b) { return *a < *b; });
    if (std::string hint = member_hint(name); !hint.empty()) {
      hints.push_back(hint);
    } else if (name == defining) {
      hints.emplace_back(is_type ? "an abbreviation cannot mention itself; a type member can, through its self"
                                 : "a `val` cannot mention itself; a `def` with a result type can");
    } else if (Name likely = nearest(name, candidates)) {
      hints.push_back("did you mean " + quote(*likely) + "?");
    } else if (is_type && syntax.calculus.has_form("Selection")) {
      hints.push_back("a member is always named through its object, as in " + quote("m." + *name));
    }
  }
  error((is_type ? "unbound type name " : "unbound name ") + quote(*name), hints);
}

std::string Lowering::member_hint(Name name) const {
  auto through = [&](Name self) {
    return "a member is always named through its object: " +
           (self != nullptr ? "write " + quote(*self + "." + *name)
                            : "name the object, as in `{ this => ... }`, and write " + quote("this." + *name));
  };
  for (auto type = enclosing_types_.rbegin(); type != enclosing_types_.rend(); ++type) {
    const auto* self = as<surface::SelfType>(*type);
    if (self != nullptr && declares(self->body, name)) return through(self->self);
  }
  if (std::ranges::any_of(enclosing_types_, [&](const surface::Type* type) { return declares(type, name); })) {
    return through(nullptr);
  }
  for (auto object = enclosing_objects_.rbegin(); object != enclosing_objects_.rend(); ++object) {
    const auto& members = (*object)->members;
    if (std::ranges::find(members, name, &surface::Definition::label) != members.end()) return through((*object)->self);
  }
  return {};
}

}  // namespace f2dot
