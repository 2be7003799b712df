// Elaborating types. Each becomes a type of the rung at once, with its variables free until their binders close.
#pragma once

#include "common/elaborate/approximation.hpp"
#include "common/elaborate/elaborator.hpp"

namespace f2dot::elaborate {

// types.cpp

/// Null stays null.
Type type(Elaboration& e, Local* scope, const surface::Type* written);
/// The bounds of a type parameter, as a form that each rung reads in its own way.
const surface::Type* bounds(Elaboration& e, Local* scope, const surface::Type* written);
/// An abbreviation with these parameters, as yet without its name.
Meaning abbreviation(Elaboration& e, Local* scope, const std::vector<Name>& parameters, const surface::Type* body);
void unbound(Elaboration& e, Span span, Name name, Name suggestion);
/// Balanced; `Top` if there are none.
Type meet_of(Elaboration& e, std::span<const Type> all);
Type member(Elaboration& e, Name label, Type lower, Type upper);

// braces.cpp

Type force(Elaboration& e, Cell& cell);
/// The braces of a Braces, a SelfType or a Trait.
Braces& braces_of(Elaboration& e, Local* scope, const surface::Type& written);
Type refinement(Elaboration& e, Local* scope, const surface::Type& written);
Type bare_name(Elaboration& e, Local* scope, const surface::Type& node, const surface::BareName& s);
/// As much of the type as can be known without elaborating the fields and methods in it; or null.
Type sketch(Elaboration& e, Cell& cell);
/// The parents that are known so far.
std::vector<Type> parents_of(Elaboration& e, Braces& braces);
/// Its parents and its type members.
Type outline(Elaboration& e, Braces& braces);

// traits.cpp

void open_trait(Elaboration& e, Braces& braces, const surface::Trait& s);
void read_header(Elaboration& e, Braces& braces);
Type trait(Elaboration& e, Local* scope, const surface::Type& node, const surface::Trait& s);

// lineage.cpp

/// A trait, with its body about some self.
struct Ancestor {
  const Trait* trait;
  Type body;
};

/// All that a type says of type members, through its parents and their bounds, the nearest first.
struct Lineage {
  /// An argument that a parameter was given. A plain member's definition has no trait.
  struct Given {
    const Trait* trait;
    std::size_t parameter;
    Name label;
    Type argument;
  };
  struct Member {
    Type bounds;
    const Trait* owner;
    /// Whether it is a member in its own right, and no bound on a parameter.
    [[nodiscard]] bool is_plain() const {
      return owner != nullptr && !owner->has_label(bounds->head_label) &&
             !owner->inherited.contains(bounds->head_label);
    }
  };

  std::vector<Ancestor> ancestors;
  std::vector<Given> givens;
  std::vector<Member> members;

  [[nodiscard]] bool has_parameter(Name label) const;
  [[nodiscard]] bool has_plain(Name label) const;
  [[nodiscard]] bool has_member(Name label) const;
};

Lineage lineage_of(Elaboration& e, std::span<const Type> types, const Variable* self);
/// For the self of open braces, that of their parents.
std::shared_ptr<const Lineage> lineage_of(Elaboration& e, const Variable* x);
/// The declarations of x.L.
std::vector<Type> bounds_of(Elaboration& e, const Variable* x, Name label);
/// The trait that a type is another name for, with its body about `subject`.
std::optional<Ancestor> trait_named(Elaboration& e, Type type);
/// Null unless it is the self type of a trait.
const Trait* trait_of(const Elaboration& e, Type type);
/// The operands of an intersection, and of the self types that instances have put around theirs.
std::vector<Type> conjuncts(Elaboration& e, Type type, const Variable* self);

// labels.cpp

/// The label that a member's name stands for in a type of this lineage.
Name label_in(const Lineage& lineage, Name name);
Name label_on(Elaboration& e, const Variable* x, Name name);
/// Gives a parameter a label of its own, and restarts, where two members of one label have different arguments.
/// `own` is the trait whose parents these are, if any.
void separate_clashes(Elaboration& e, Span span, const Lineage& lineage, const Variable* self,
                      const Trait* own = nullptr);
void separate_clashes(Elaboration& e, Span span, Type intersection);

// instances.cpp

/// The bounds on ancestors' parameters that follow from some bounds on a trait's own.
struct Implied {
  std::vector<Type> bounds;
  std::vector<SelfBound> of_self;  // those that would mention the instance itself
};
/// The bounds in a trait's header that depend on its parameters.
std::vector<Type> header_bounds(Elaboration& e, const Ancestor& ancestor, const Variable* self);
/// What follows for the parents from the bounds `refining`, which a refinement, a child or an object adds.
Implied implied_by(Elaboration& e, std::span<const Type> parents, const std::vector<Type>& refining);
std::vector<Type> about(Elaboration& e, const std::vector<SelfBound>& bounds, const Variable* self);
Type instance(Elaboration& e, Local* scope, const surface::Type& node, const surface::Instance& s);
/// {w => type & bounds about w}, where w takes the place of `self`.
Type with_self_bounds(Elaboration& e, Type type, const std::vector<SelfBound>& bounds, const Variable* self);

}  // namespace f2dot::elaborate
