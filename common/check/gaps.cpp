// What Scala accepts and the rules of DOT cannot derive.
#include "common/check/type_error.hpp"
#include "common/syntax/shapes.hpp"

namespace f2dot {
namespace {

class Gaps {
 public:
  Gaps(Search& search, TypeError& error)
      : s_(search),
        error_(error),
        context_(error.goal->context),
        x_(error.term != nullptr && as<Var>(error.term) != nullptr ? as<Var>(error.term)->x : nullptr) {
    if (x_ != nullptr && find(context_, x_) != nullptr) return;
    context_ = s_.suppose(context_, nullptr, error.goal->left, Origin::term);
    x_ = context_->variable;
  }

  bool explains(Type wanted) {
    std::vector<Facet> own;
    s_.within_budget([&] { own = s_.views(context_, x_).like(wanted); });
    if (own.empty() || std::ranges::any_of(own, [&](const Facet& one) { return holds(one.type, wanted); }))
      return false;
    return is(wanted, Role::bounds) ? bounds(wanted) : is(wanted, Role::field) && field(own, wanted);
  }

 private:
  bool holds(Type left, Type right) { return s_.prove({context_, left, right}).answer == Answer::yes; }

  bool bounds(Type wanted) {
    auto [lower, upper] = sides(wanted);
    Type itself = selection_of(s_.syntax, x_, wanted->head_label);
    if (same(lower, itself) || same(upper, itself)) {
      error_.notes.push_back(
          {"Scala accepts this, but no rule here says that a variable's member is equal to its own selection"});
      error_.hints.push_back({"ask for the type with ", wanted->head_label, " left open, and select ",
                              wanted->head_label, " from the variable where it is needed"});
      return true;
    }
    if (!holds(lower, itself) || !holds(itself, upper)) return false;
    error_.notes.push_back({"Scala accepts this, but the bounds of ", wanted->head_label,
                            " are given in separate steps, and no rule here puts them together"});
    error_.hints.push_back({"give them in one declaration, ", wanted, "; or ask for each apart"});
    return true;
  }

  bool field(const std::vector<Facet>& own, Type wanted) {
    Type all = s_.syntax.greatest;
    for (const Facet& one : own) all = intersection_of(s_.syntax, all, parts_of(one.type)[0]);
    if (!holds(all, parts_of(wanted)[0])) return false;
    error_.notes.push_back({"Scala accepts this, but ", wanted->head_label,
                            " is declared twice, and no rule here moves `&` inside a member"});
    error_.hints.push_back({"declare it once, as ", wanted, "; or ask for each of its types apart"});
    return true;
  }

  Search& s_;
  TypeError& error_;
  Context context_;
  const Variable* x_;
};

}  // namespace

void note_what_has_no_rule(const Wording& w, TypeError& error) {
  constexpr std::size_t most = 32;
  if (!w.search.syntax.has(Role::meet)) return;
  Gaps gaps(w.search, error);
  for (Type wanted : operands(error.goal->right, Role::meet, most)) {
    if ((is(wanted, Role::bounds) || is(wanted, Role::field)) && gaps.explains(wanted)) return;
  }
}

}  // namespace f2dot
