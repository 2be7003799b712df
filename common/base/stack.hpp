// Recursion without a native limit: the stack grows by segments, on demand.
#pragma once

#include <cstdint>
#include <optional>
#include <type_traits>

#include "common/base/function_ref.hpp"

namespace f2dot {
namespace stack {

/// Where this thread's current segment runs low. It describes the stack, as the stack pointer does.
extern thread_local constinit std::uintptr_t low_water;

[[gnu::always_inline]] inline bool is_low() {
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) < low_water;
}

/// Runs `body` on a new segment. Throws std::bad_alloc if there is none to be had.
void extend(FunctionRef<void()> body);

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
