// What the elaborator keeps from one statement to the next.
//
// Some of it concerns earlier statements: that two parameters clash may only show long after their traits. The
// elaborator then notes a revision and throws a Restart, and the session checks again from there.
#pragma once

#include <algorithm>

#include "common/base/map.hpp"
#include "common/syntax/syntax.hpp"
#include "common/text/surface.hpp"

namespace f2dot::elaborate {

/// A trait is found from its type, whose self has a name of its own.
struct Trait {
  const surface::Trait* written;
  std::uint32_t position;            // of its statement
  std::vector<Name> labels;          // of its parameters
  Set<Name> inherited = {};          // the labels of its ancestors' parameters
  std::vector<Name> enclosing = {};  // of a class: the keys of the locals around it

  [[nodiscard]] const surface::TypeParameter& parameter(std::size_t i) const { return written->parameters[i]; }
  [[nodiscard]] bool has_label(Name label) const { return std::ranges::find(labels, label) != labels.end(); }
};

/// `{type L <: w.L}`, `{type L >: w.L}` or both.
struct SelfBound {
  Name label;
  bool has_lower, has_upper;
};

/// What has been found out about the statement at `position`.
template <class T>
struct Found {
  std::uint32_t position = 0;
  std::vector<T> all = {};
};

struct Revisions {
  Map<Key<2>, Name> labels;  // by a trait's self and a parameter's place: the label that it has in place of its name
  Map<Name, Found<SelfBound>> self_bounds;  // by the self of a trait whose header mentions an instance of itself
  Map<Name, Found<Type>> inferred;          // by a class: the declarations that it leaves out, about `subject`
  Set<Name> repaired;                       // the names of parameters that could not be used by hand any more

  /// What was found from these statements on may be out of date.
  void forget_from(std::uint32_t position) {
    forget_from(self_bounds, position);
    forget_from(inferred, position);
  }

 private:
  template <class T>
  static void forget_from(Map<Name, Found<T>>& table, std::uint32_t position) {
    for (auto at = table.begin(); at != table.end();)
      at = at->second.position >= position ? table.erase(at) : std::next(at);
  }
};

/// The statements from `position` on must be elaborated again.
struct Restart {
  std::uint32_t position;
};

/// The statement uses a file of the standard library that the program does not have yet.
struct NeedsLibrary {
  std::string_view path;
  Span span;
};

class Knowledge {
 public:
  explicit Knowledge(Syntax& syntax)
      : subject(syntax.variable({syntax.names.intern("this"), UINT64_MAX})),
        instance_self(syntax.names.twin(syntax.names.intern("w"), Names::Mark::instance)),
        syntax_(syntax) {}

  /// The self of whatever is being looked at. It is in no context.
  const Variable* const subject;
  const Name instance_self;
  Revisions revisions;
  Map<Name, std::shared_ptr<Trait>> traits;  // by their selves
  Map<Name, Name> classes;                   // the self of each class's trait
  Set<Name> parameter_labels;                // of all traits so far
  Set<Name> relabelled;                      // the names of the parameters that have a label of their own

  /// A binder has the same variable each time that it is elaborated, so what was inferred of it stays true.
  const Variable* variable(Name key, const Variable& prototype) {
    const Variable*& known = variables_[key];
    if (known == nullptr || known->rank != prototype.rank) known = syntax_.variable(prototype);
    return known;
  }
  /// Null if it has none yet.
  [[nodiscard]] const Variable* variable(Name key) const { return find_or(variables_, key); }

 private:
  Syntax& syntax_;
  Map<Name, const Variable*> variables_;
};

}  // namespace f2dot::elaborate
