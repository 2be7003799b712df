// Recursion on a stack that cannot grow. A sum of a thousand operands, or a block of a thousand `val`s, is a list to
// its author but a tree of that depth to each stage. So when a browser's stack runs short, a stage gives up the calls
// in progress, does one of the deepest on its own, and starts again. This time it finds that call's result waiting.
#pragma once

#include <exception>
#include <functional>
#include <optional>
#include <tuple>
#include <vector>

#include "common/base/map.hpp"
#include "common/base/stack.hpp"

namespace f2dot {
namespace stack {

/// What the calls of one recursion have in common, but for their arguments.
using Setting = Key<3>;

/// The calls of a recursion in one setting, from the outermost down.
template <class Error, class Rule, class... Args>
class Descent {
 public:
  using Call = std::tuple<Args...>;
  using Result = std::invoke_result_t<Rule, Args...>;

  static Result enter(const Setting& setting, const Rule& rule, const Call& call) {
    if (current_ != nullptr && current_->setting_ == setting) return current_->go_down(call);
    Descent descent(setting, rule);
    Override within(current_, &descent);
    return descent.finish(call);
  }

 private:
  struct Unwind {};

  Descent(const Setting& setting, const Rule& rule) : setting_(setting), rule_(rule) {}

  static auto key_of(const Call& call) { return std::apply(key<Args...>, call); }
  Result apply(const Call& call) {
    return deep([&] { return std::apply(rule_, call); });
  }

  Result go_down(const Call& call) {
    if (auto known = done_.find(key_of(call)); known != done_.end()) {
      if (awaited_ == call) awaited_.reset();
      return known->second();
    }
    if (!is_short()) return apply(call);
    Override deeper(level_, level_ + 1);
    if (level_ == stride_) chosen_ = call;
    if (level_ == 2 * stride_) throw Unwind{};
    return apply(call);
  }

  Result finish(const Call& first) {
    std::vector<Call> postponed;
    while (true) {
      try {
        if (postponed.empty()) return apply(first);
        done_[key_of(postponed.back())] = outcome_of(postponed.back());
        awaited_ = postponed.back();
        postponed.pop_back();
      } catch (const Unwind&) {
        // An argument that is made anew each time is never asked for again. Another level may have none such.
        if (std::exchange(awaited_, std::nullopt)) ++stride_;
        postponed.push_back(chosen_);
      }
    }
  }

  // An exception is for the callers that were given up. They may move from an Error, so each gets a copy.
  std::function<Result()> outcome_of(const Call& call) try {
    return [result = apply(call)] { return result; };
  } catch (const Unwind&) {
    throw;
  } catch (const Error& error) {
    return [error]() -> Result { throw Error(error); };
  } catch (...) {
    return [thrown = std::current_exception()]() -> Result { std::rethrow_exception(thrown); };
  }

  static inline thread_local Descent* current_ = nullptr;
  Setting setting_;
  const Rule& rule_;
  std::size_t stride_ = stride;
  std::size_t level_ = 0;  // since the stack ran short
  Call chosen_;            // some levels above the last, so that its small neighbours are done along with it
  Map<Key<sizeof...(Args)>, std::function<Result()>> done_;
  std::optional<Call> awaited_;  // the latest to be done, until it is asked for
};

struct NoError {};

}  // namespace stack

/// As `deep`, for `rule(args...)`, but within one setting it needs little stack at any depth. The rule must take all
/// else from the setting, and must bear being left by an exception and called again. The arguments are pointers or
/// numbers, and stay valid for as long as the outermost call.
template <class Error = stack::NoError, class Rule, class... Args>
auto shallow(const stack::Setting& setting, const Rule& rule, Args... args) {
  if (stack::stride == 0) return deep([&] { return rule(args...); });
  return stack::Descent<Error, Rule, Args...>::enter(setting, rule, {args...});
}

}  // namespace f2dot
