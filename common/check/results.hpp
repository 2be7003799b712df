// The result types that an object leaves out. TNew needs the whole self type before it checks any body, so these are
// found first. They are only guesses, which the rule then checks.
//
// This is no part of the elaborator, since a guess may depend on what the checker expects and on its other choices.
#pragma once

#include "common/check/typer.hpp"

namespace f2dot {

/// A member of an object: a type (no body), a field (no `x`) or a method.
struct MemberHead {
  Name label;
  const Term* body;
  const Variable* x = nullptr;
  Type parameter = nullptr;
  Type result = nullptr;  // or the type that it defines; null if it is left out
};

Type declaration_of(Syntax& syntax, const MemberHead& member);

/// One way to find the result types.
struct Way {
  Type guide;  // a type that the object should fit, or null
  /// Whether a member that involves self takes its result type from the guide if it can, or only if it is recursive.
  bool follows;
  bool opens_self = true;  // whether the self types in the guide count
};

class ResultTypes {
 public:
  /// `could_follow` is set if `follows` could make a difference, even where the object then fails.
  ResultTypes(Typer& y, Context context, const Variable* z, std::vector<MemberHead> heads, Way way, bool& could_follow);

  std::vector<MemberHead> members;
  /// What the guide asks of the object.
  const Facets expected;

  /// Whether the member's body, or what is expected of it, involves self. If not, it can be typed at once.
  bool involves_self(const MemberHead& member, const TermNode* definition);
  [[nodiscard]] std::vector<Type> hints(const MemberHead& member) const;
  /// Finds those that are still missing, each after those that it selects from self.
  void find_the_rest();
  /// The context with self, as far as its members are known.
  Context with_self();
  Context scope_of_body(const MemberHead& member, Context outer);

 private:
  void find(std::size_t i);
  void look_at_body(std::size_t i, const std::vector<std::size_t>& selected, bool uses_all);
  bool take_hints(std::size_t i);
  void settle(std::size_t i, Type result);
  Context self_with(const std::vector<std::size_t>& places);

  Typer& y_;
  Context context_;
  const Variable* z_;
  bool follows_;
  bool& could_follow_;
  std::vector<char> is_active_;
  Map<Name, std::size_t> places_;   // of the fields and methods
  std::vector<std::size_t> types_;  // the places of the others
  Context all_known_ = nullptr;     // self as it last was
};

/// Tries each way that could differ, until one does not throw. `attempt` says whether `follows` could matter.
/// With `is_plain_first`, the self types in the guide are at first ignored.
Proof in_some_way(Typer& y, const Task& task, Way first, bool is_plain_first,
                  FunctionRef<Proof(Way, bool& could_follow)> attempt);

}  // namespace f2dot
