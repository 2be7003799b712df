// The accounts of a search: work against the budget and the allowance, and memory between statements.
#include "common/base/stack.hpp"
#include "common/check/search.hpp"

namespace f2dot {

void Search::within_allowance(FunctionRef<void()> body) {
  constexpr std::uint64_t budgets_for_a_statement = 32;
  constexpr std::uint64_t least_budget = 200'000;
  constexpr std::uint64_t greatest_budget = UINT64_MAX / 4 / budgets_for_a_statement;
  std::uint64_t allowance = budgets_for_a_statement * std::clamp(budget, least_budget, greatest_budget);
  Override limited(work_limit_, std::min(work_limit_, work_done_ + syntax.work + allowance));
  body();
}

bool Search::within_budget(FunctionRef<void()> body) {
  work_left_ = budget;
  spent_ = cut_short_ = false;
  within_allowance([&] { deep(body); });
  if (spent_) interrupt.poll();
  return !spent_ && !cut_short_;
}

bool Search::charge() {
  spent_ = !count_work() || work_left_-- == 0;
  return !spent_;
}

// An interrupt ends a search as an empty budget does, which leaves the tables sound.
bool Search::count_work() {
  ++work_done_;
  spent_ = spent_ || is_exhausted() || interrupt.raised();
  return !spent_;
}

void Search::Memory::forget_proofs() {
  reset(proved);
  reset(closures);
  entries.clear();
}

// The tables are emptied at the same points whether or not derivations are kept, so the answers are the same.
void Search::next_statement(bool keeps_derivations) {
  constexpr std::size_t worth_freeing = 16U << 20U;
  forget_contexts();
  tentative_.clear();
  of_statement_.forget_proofs();
  reset(of_statement_.suspects);
  of_statement_.suspect_store.clear();
  bytes_of_largest_statement_ = std::max(bytes_of_largest_statement_, bytes_derived - bytes_before_statement_);
  // What is forgotten may have to be found again, so wait for several times what one statement has needed.
  if (bytes_derived > std::max(worth_freeing, 8 * bytes_of_largest_statement_)) {
    of_top_level_.forget_proofs();
    bytes_derived = 0;
    if (!keeps_derivations) free_derivations();
  }
  bytes_before_statement_ = bytes_derived;
}

}  // namespace f2dot
