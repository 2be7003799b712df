// The stack of a WebAssembly engine. Overflowing it would end the program with no message, so its use is estimated.
#include "common/base/stack.hpp"

namespace f2dot::stack {

// The stack always counts as low, so that every level is counted.
thread_local constinit std::uintptr_t low_water = UINTPTR_MAX;

namespace {

constexpr std::size_t most_frames = 2000;
thread_local std::size_t frames_in_use = 0;

}  // namespace

void extend(FunctionRef<void()> body, std::size_t frames) {
  if (frames_in_use + frames > most_frames) throw TooDeep();
  Override deeper(frames_in_use, frames_in_use + frames);
  body();
}

bool is_nearly_spent() { return frames_in_use > most_frames / 4 * 3; }

void scan(FunctionRef<void(const void*, const void*)>) {}

}  // namespace f2dot::stack
