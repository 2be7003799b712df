// Deep recursion. Natively the stack grows by segments, on demand (stack.cpp). A browser's can neither grow nor be
// looked at, so there the depth is counted (stack_counted.cpp).
#pragma once

#include <cstdint>
#include <new>
#include <optional>
#include <type_traits>

#include "common/base/function_ref.hpp"

namespace f2dot {
namespace stack {

/// Where this thread's current segment runs low. It describes the stack, as the stack pointer does.
extern thread_local constinit std::uintptr_t low_water;

/// How many levels a recursion gains at a time once the stack `is_short` (shallow.hpp). It is 0 where the stack can
/// grow, and then nothing is done in strides.
extern thread_local constinit std::size_t stride;
bool is_short();

[[gnu::always_inline]] inline bool is_low() {
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) < low_water;
}

/// There is no more stack, and no more memory would help.
struct TooDeep : std::bad_alloc {};

/// Runs `body` with stack to spare, or throws std::bad_alloc. `frames` is about how many calls it may nest before it
/// asks again.
void extend(FunctionRef<void()> body, std::size_t frames = 8);
/// Whether a search should give up rather than go deeper.
bool is_nearly_spent();

/// Whether `scan` can find what the locals hold. If not, the engines tell the heap.
#ifdef __wasm__
inline constexpr bool can_be_scanned = false;
#else
inline constexpr bool can_be_scanned = true;
#endif
/// Shows the collector every word in use in the segments, with the registers spilled among them.
void scan(FunctionRef<void(const void* begin, const void* end)> visit);

}  // namespace stack

/// Calls `body` with stack to spare. Every recursion whose depth the input decides goes through here.
template <class F>
auto deep(const F& body) {
  if (!stack::is_low()) return body();
  if constexpr (std::is_void_v<decltype(body())>) {
    stack::extend(body);
  } else {
    std::optional<decltype(body())> result;
    stack::extend([&] { result.emplace(body()); });
    return std::move(*result);
  }
}

}  // namespace f2dot
