// The walk over statements, types and terms. A form that is no sugar is copied, with its parts expanded.
#include "common/sugar/expander.hpp"

#include "common/base/stack.hpp"
#include "common/syntax/lowering.hpp"
#include "common/text/parser.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::sugar {

namespace s = surface;
using s::StatementKind;

template <class F, class... Forms>
constexpr bool is_one_of = (std::is_same_v<F, Forms> || ...);

Expander::Expander(const Calculus& calculus, Names& names, Sources& sources, const Files* files)
    : calculus_(calculus), names_(names), sources_(sources), files_(files) {}

void Expander::expand(const Source& source, FunctionRef<void(const s::Program&)> parsed, Emit emit) {
  errors_.clear();
  warnings_.clear();
  reset(members_of_);  // it is keyed by the nodes of sources that are gone
  s::Program program = parse(source, names_, [&](Name name) { return visible(name) != nullptr; });
  parsed(program);
  Override hears(parsed_, &parsed);
  Override in_source(file_->identity, files_ != nullptr ? files_->identity(source.name) : "");
  statements(program.statements, [&](Statement& statement) {
    emit(statement);
    ++position_;
  });
}

void Expander::truncate(std::uint32_t position) {
  position_ = std::min(position_, position);
  for (auto& bound = file_->bound; !bound.empty() && bound.back().second >= position; bound.pop_back()) {
    file_->visible[bound.back().first->name].pop_back();
  }
  for (File& file : read_) {
    if (file.position >= position) file.identity.clear();  // it will be read again
  }
}

void Expander::statements(std::span<const Statement> all, Emit emit) {
  auto is_function = [](const Statement& one) { return one.arity != 0; };
  auto is_type = [](const Statement& one) { return one.kind == StatementKind::abbreviation; };
  while (!all.empty()) {
    std::size_t count = 1;
    if (is_function(all[0]) || is_type(all[0])) {
      // A second definition of a name starts afresh.
      Set<Name> names{all[0].name};
      while (count < all.size() && (is_type(all[0]) ? is_type(all[count]) : is_function(all[count])) &&
             names.insert(all[count].name).second) {
        ++count;
      }
      neighbours(all.first(count), emit);
    } else if (all[0].kind == StatementKind::import) {
      import(all[0], emit);
    } else {
      Statement expanded = statement(all[0]);
      finish(expanded);
      if (expanded.name != nullptr) expanded.key = bind(expanded.name, members_of_term_).key;
      emit(expanded);
      if (scopes_ == 0) terms_.clear();
    }
    all = all.subspan(count);
  }
}

Statement Expander::statement(const Statement& written) {
  Override defining(defining_, written.name);
  Statement expanded = written;
  bool is_bound = written.kind == StatementKind::assumption && unicode::starts_upper(*written.name);
  expanded.left = type(written.left);
  expanded.declared = written.arity != 0 ? type(written.declared) : nullptr;
  expanded.term = written.term != nullptr ? term(written.term) : nullptr;
  if (written.arity == 0 && written.declared != nullptr) expanded.declared = as<s::Ascription>(expanded.term)->type;
  expanded.type = is_bound ? own_bound(written.name, written.type) : type(written.type);
  if (written.kind == StatementKind::assumption) {
    members_of_term_ = members_of(is_bound ? as<s::TypeMember>(written.type)->upper : written.type);
  }
  return expanded;
}

// The messages about a block's statements are those of the statement that holds it.
void Expander::finish(Statement& expanded) {
  if (scopes_ != 0) return;
  expanded.errors = std::exchange(errors_, {});
  expanded.warnings = std::exchange(warnings_, {});
}

// For sugar whose expansion a lower rung has the forms of, but cannot do justice to.
void Expander::require(std::string_view form, const s::Arrival& arrival, Span span) const {
  if (!calculus_.has_term_form(form) && !calculus_.has_form(form)) {
    throw outside_of(calculus_, arrival, span);
  }
}

// Expands a parameter's type or bounds, and then binds it.
Name Expander::parameter(Name x, const Type*& declared) {
  bool is_type = unicode::starts_upper(*x);
  Members* members = members_of(is_type ? as<s::TypeMember>(declared)->upper : declared);
  declared = is_type ? own_bound(names_.intern(*x), declared) : type(declared);
  return bind(x, members).key;
}

template <class F>
const Type* Expander::expand(const Type& node, const F& form) {
  if constexpr (is_one_of<F, s::TypeName, s::Selection>) {
    return name(node, form);
  } else if constexpr (is_one_of<F, s::TupleType, s::Braces, s::SelfType, s::Trait, s::Instance>) {
    return sugar(node, form);
  } else {
    F t = form;
    Scope of_binder(*this);
    if constexpr (is_one_of<F, s::DependentArrow>) t.x = parameter(t.x, t.parameter);
    if constexpr (is_one_of<F, s::Arrow>) t.parameter = type(t.parameter);
    if constexpr (is_one_of<F, s::Arrow, s::DependentArrow>) t.result = type(t.result);
    if constexpr (is_one_of<F, s::Forall>) t.x = parameter(t.x, t.bounds), t.body = type(t.body);
    if constexpr (is_one_of<F, s::TypeMember>) {
      t.lower = type(form.lower);
      t.upper = form.upper == form.lower ? t.lower : type(form.upper);
    }
    if constexpr (is_one_of<F, s::Meet, s::Join>) {
      for (const Type*& operand : t.operands) operand = type(operand);
    }
    if constexpr (is_one_of<F, s::FieldType>) t.type = type(t.type);
    if constexpr (is_one_of<F, s::RefType>) t.content = type(t.content);
    if constexpr (is_one_of<F, s::MethodType>) t.function = type(t.function);
    return make_type(node.span, std::move(t));
  }
}

// It leaves the term's members in `members_of_term_`. A function has those of its result.
template <class F>
const Term* Expander::expand(const Term& node, const F& form) {
  if constexpr (is_one_of<F, s::TermName>) {
    return name(node, form);
  } else if constexpr (is_one_of<F, s::Logical, s::Prefix, s::Tuple, s::Block, s::New>) {
    return sugar(node, form);
  } else {
    F t = form;
    Scope of_binder(*this);
    members_of_term_ = nullptr;
    if constexpr (is_one_of<F, s::Lambda>) t.x = parameter(t.x, t.parameter);
    if constexpr (is_one_of<F, s::TypeLambda>) t.x = parameter(t.x, t.bounds);
    if constexpr (is_one_of<F, s::Mu>) t.x = bind(t.x, members_of(t.type)).key, t.type = type(t.type);
    if constexpr (is_one_of<F, s::Let>) {
      t.definition = term(t.definition);
      if (t.x != nullptr) t.x = bind(t.x, members_of_term_).key;
    }
    if constexpr (is_one_of<F, s::Lambda, s::TypeLambda, s::Mu, s::Let>) t.body = term(t.body);
    if constexpr (is_one_of<F, s::Apply>) {
      t.function = term(t.function);
      Override of_result(members_of_term_, nullptr);
      t.argument = term(t.argument);
    }
    if constexpr (is_one_of<F, s::TypeApply>) t.function = term(t.function), t.argument = type(t.argument);
    if constexpr (is_one_of<F, s::If>) t.condition = term(t.condition), t.yes = term(t.yes), t.no = term(t.no);
    if constexpr (is_one_of<F, s::Operation>) t.left = term(t.left), t.right = term(t.right);
    if constexpr (is_one_of<F, s::Ascription>) t.term = term(t.term), members_of_term_ = members_of(t.type);
    if constexpr (is_one_of<F, s::Ascription, s::TypeValue>) t.type = type(t.type);
    if constexpr (is_one_of<F, s::Record>) {
      for (s::Definition& field : t.fields) field.body = term(field.body);
      members_of_term_ = nullptr;
    }
    if constexpr (is_one_of<F, s::Select>) {
      t.receiver = term(t.receiver);
      if (members_of_term_ != nullptr) members_of_term_ = members_of_term_->find(t.label).member;
    }
    if constexpr (is_one_of<F, s::Read, s::Write>) t.cell = term(t.cell);
    if constexpr (is_one_of<F, s::NewRef, s::Write>) t.content = term(t.content);
    return make_term(node.span, std::move(t));
  }
}

const Type* Expander::type(const Type* written) {
  if (written == nullptr) return nullptr;
  return deep([&] { return visit([&](const auto& form) { return expand(*written, form); }, written->form); });
}

const Term* Expander::term(const Term* written) {
  return deep([&] { return visit([&](const auto& form) { return expand(*written, form); }, written->form); });
}

}  // namespace f2dot::sugar
