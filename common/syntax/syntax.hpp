#pragma once

#include <memory>
#include <span>

#include "common/base/function_ref.hpp"
#include "common/syntax/node.hpp"

namespace f2dot {

struct Calculus;

/// Makes and owns the types and variables of one session, in the forms of one calculus.
class Syntax {
 public:
  explicit Syntax(const Calculus& calculus);
  ~Syntax();

  const Calculus& calculus;
  Names names;

  /// The labels that the rungs below DOT leave unwritten.
  const Name type_label = names.intern("Type");
  const Name apply_label = names.intern("apply");

  /// Top and Bot, or null where the rung has none.
  Type greatest = nullptr;
  Type least = nullptr;

  /// How many types have been asked for. The checker counts that as work.
  std::uint64_t work = 0;

  template <class F>
  Type type(const F& form, const Alias* alias = nullptr, std::uint16_t parameters = 0) {
    TypeOf<F> node{{.form = &TypeOf<F>::description, .alias = alias, .parameters = parameters}, form};
    return share(node, [&]() -> TypeNode* { return new (allocate(sizeof node)) TypeOf<F>(node); });
  }

  /// The type of the form that has this role, with these parts. Null if the rung has no such form.
  Type type(Role role, std::initializer_list<Type> parts);
  [[nodiscard]] bool has(Role role) const;

  template <class F>
  Term term(Span span, F form, Type own = nullptr) const {
    const TermForm* description = &TermOf<F>::description;
    auto destroy = [](const TermNode* node) { delete static_cast<const TermOf<F>*>(node); };
    VariableBits bits;
    if constexpr (std::is_same_v<F, Var>) bits.all = bit_of(form.x);
    form.each_field(bits);
    if constexpr (requires { form.prepare(); }) form.prepare();  // shortcuts for the engines
    return new TermOf<F>{{description, destroy, own, span, bits.all, 0, index_of(description)}, std::move(form)};
  }

  const Variable* variable(const Variable& prototype);
  Type base(std::string_view name) { return type(Base{names.intern(name)}); }
  Type type_of(const Constant& constant) { return base(constant_types.at(constant.index())); }

  const Alias* alias(Name name, const Alias* before = nullptr, Type argument = nullptr);
  Type abbreviate(Type type, const Alias* alias);
  /// `changed` is what has become of `original`. It keeps that one's spelling, if `change` can follow the arguments.
  Type respell(Type original, Type changed, FunctionRef<Type(Type)> change);
  /// What stands for a parameter in the body of an abbreviation. Abbreviations share these, so that passing parameters
  /// on costs nothing.
  Type parameter(Name name, std::size_t position);
  /// The body with the arguments for the parameters.
  Type substitute(Type body, std::span<const Type> parameters, std::span<const Type> arguments);

  /// The body, with `x` for the scope's variable.
  Type open(const Scope& scope, const Variable* x);
  /// The scope whose variable is `x`.
  Scope close(Type type, const Variable* x);
  /// The body, with `argument` for each node that is nothing but the scope's variable.
  Type instantiate(const Scope& scope, Type argument);
  /// Replaces free variables. Parts whose variables all rank below `from` are left alone.
  Type rename(Type type, std::uint64_t from, FunctionRef<const Variable*(const Variable*)> replace);

 private:
  struct Tables;
  struct VariableBits final : FieldVisitor {
    std::uint64_t all = 0;
    void visit(Term& child) override { all |= child->variables; }
  };

  Type share(TypeNode& node, FunctionRef<TypeNode*()> copy);
  void* allocate(std::size_t size);
  [[nodiscard]] std::uint8_t index_of(const TermForm* form) const;

  std::unique_ptr<Tables> tables_;
};

template <class F>
constinit const TypeForm TypeOf<F>::description{
    F::form_name,
    F::field_names,
    role_of<F>(),
    [](const TypeNode& node, FieldVisitor& visitor) { const_cast<F&>(form_of<F>(&node)).each_field(visitor); },
    [](Syntax& syntax, Type original, FieldVisitor& visitor) {
      F form = original != nullptr ? form_of<F>(original) : F{};
      form.each_field(visitor);
      return syntax.type(form);
    },
    [](Syntax& syntax, Type original, const Alias* alias) {
      return syntax.type(form_of<F>(original), alias, original->parameters);
    }};

template <class F>
constinit const TermForm TermOf<F>::description{
    F::form_name,
    F::field_names,
    role_of<F>(),
    [](const TermNode& node, FieldVisitor& visitor) { const_cast<F&>(form_of<F>(&node)).each_field(visitor); },
    [](Syntax& syntax, const TermNode* original, FieldVisitor& visitor) {
      F form = original != nullptr ? form_of<F>(original) : F{};
      form.each_field(visitor);
      return original != nullptr ? syntax.term(original->span, std::move(form), original->own)
                                 : syntax.term({}, std::move(form));
    },
    nullptr};

// Traversals of one level.

void each_child(Type type, FunctionRef<void(Type)> on_type, FunctionRef<void(const Variable*)> on_free_variable);
void each_child(const TermNode* term, FunctionRef<void(const Term&)> on_term, FunctionRef<void(Type)> on_type);
std::vector<Type> parts_of(Type type);
inline bool is_selection(Type type) { return type->form->role == Role::selection; }
/// A copy of the node with other children. The copy is the caller's alone, so it may still set `own`.
Term map_children(Syntax& syntax, const TermNode* term, FunctionRef<Term(const Term&)> on_term,
                  FunctionRef<Type(Type)> on_type);
inline void set_own_type(const Term& copy, Type own) { const_cast<TermNode&>(*copy).own = own; }

inline Term as_type_argument(Term made) {
  const_cast<TermNode&>(*made).is_type_argument = true;
  return made;
}

// Traversals of the whole.

/// In order of first occurrence.
std::vector<const Variable*> free_variables(Type type);
bool mentions(Type type, const Variable* x);
/// Shows each term within a term, parents first. The parts of one for which `on_term` is false are skipped.
void each_within(const TermNode* term, FunctionRef<bool(const TermNode*)> on_term, FunctionRef<void(Type)> on_type);
bool mentions(const TermNode* term, const Variable* x);

}  // namespace f2dot
