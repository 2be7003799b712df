// Terms with several types and no least one, such as an overloaded call. The rules offer all the typings of such a
// term and go on with one; this picks the ones that make the whole statement check.
//
// It tries the first of each. If that fails, it types the statement hopefully, as if each such term had all its types
// at once. No derivation says that, but if even this fails then every pick would; and if it succeeds, the types that
// it used show what to pick. So n such terms cost a few passes and not 2^n. Only a pass without hope gives the result.
#pragma once

#include "common/check/type_error.hpp"

namespace f2dot {

class Narrowing {
 public:
  explicit Narrowing(Search& search) : search_(search) {}

  /// Runs `pass`, which types a statement or throws a TypeError, until it has a derivation.
  Proof solve(FunctionRef<Proof()> pass);

  /// If set, `solve` makes just the hopeful pass. That gives a type to infer from, and no derivation.
  bool only_hopes = false;

  /// The typing to go on with, of those of one term.
  Proof offer(Context context, const std::vector<Proof>& typings);
  /// Says that a narrower type here would not be a better one, as in the content of a reference.
  void use_exactly(Type type);
  /// Whether some term of this pass has had several types.
  [[nodiscard]] bool has_choices() const { return !met_.empty(); }

 private:
  enum class Mode : std::uint8_t { exact, hopeful, hopeful_unmarked };
  /// A term with one list of types.
  struct Point {
    std::vector<Proof> typings;  // from the latest pass
    std::optional<std::size_t> pick = {};
    std::size_t guess = 0;
    std::size_t used = 0;  // how many of the types the latest hopeful pass needed
  };

  Proof run(Mode mode);
  Proof narrow(bool is_first);
  void guess_from(Proof hope);
  std::vector<Proof> minimal(Context context, const std::vector<Proof>& typings);
  Type all_at_once(std::size_t point);

  Search& search_;
  const FunctionRef<Proof()>* pass_ = nullptr;
  Mode mode_ = Mode::exact;
  std::vector<Point> points_;
  Map<Key<3>, std::size_t> point_at_;
  Map<Type, std::pair<std::size_t, std::size_t>> marks_;  // the point and the typing that a mark stands for
  std::vector<std::size_t> met_;                          // the points of the latest pass, in order
  bool hope_is_best_ = true;                              // whether its failure rules out every pick
  std::optional<TypeError> error_, reported_;
};

}  // namespace f2dot
