// The stack of a WebAssembly engine. Overflowing it would end the program with no message, so its use is estimated.
// An engine that can switch stacks (JavaScript Promise Integration) gives a new one well before that.
#ifdef __EMSCRIPTEN__
#include <emscripten/em_asm.h>
#include <emscripten/stack.h>
#endif

#include <cstdlib>
#include <exception>

#include "common/base/function_ref.hpp"
#include "common/base/stack.hpp"

namespace f2dot::stack {

// The stack always counts as low, so that every level is counted.
thread_local constinit std::uintptr_t low_water = UINTPTR_MAX;
thread_local constinit std::size_t stride = 6;

namespace {

constexpr std::size_t most_frames = 2000;
thread_local std::size_t frames_in_use = 0;

struct Job {
  FunctionRef<void()> body;
  std::exception_ptr thrown = nullptr;
  bool is_done = false;
};

[[maybe_unused]] void run_job(Job* job) {
  try {
    job->body();
  } catch (...) {
    job->thrown = std::current_exception();
  }
  job->is_done = true;
}

#ifdef __EMSCRIPTEN__
// The locals whose address is taken are on a second stack, in linear memory, which does not grow.
bool has_room(std::size_t bytes) {
  static const bool can_switch = EM_ASM_INT({ return "promising" in WebAssembly; }) != 0;
  return can_switch && emscripten_stack_get_free() > bytes;
}

// Nothing ever suspends, so the job has ended by the time that its promise is returned.
void switch_to(Job* job) {
  EM_ASM({ WebAssembly.promising(wasmTable.get($0))($1).catch(function(){}); }, run_job, job);
}
#else
bool has_room(std::size_t) { return false; }
void switch_to(Job*) {}
#endif

}  // namespace

void extend(FunctionRef<void()> body, std::size_t frames) {
  constexpr std::size_t for_one_stack = 1U << 20U;
  // The parser's frames are larger than the estimate allows for, so an engine that can switch does so early.
  if (frames_in_use + frames <= most_frames / 2 || !has_room(for_one_stack)) {
    if (frames_in_use + frames > most_frames) throw TooDeep();
    Override deeper(frames_in_use, frames_in_use + frames);
    return body();
  }
  Override afresh(frames_in_use, frames);
  Job job{body};
  switch_to(&job);
  if (!job.is_done) std::abort();  // it has trapped, so nothing in memory can be trusted
  if (job.thrown) std::rethrow_exception(job.thrown);
}

// Strides cost exceptions, which some engines make slow. So they wait until there is no other way.
bool is_short() {
  constexpr std::size_t plenty = 6U << 20U;
  return frames_in_use > most_frames / 5 * 2 && !has_room(plenty);
}

bool is_nearly_spent() {
  constexpr std::size_t for_a_search = 4U << 20U;
  return frames_in_use > most_frames / 4 * 3 && !has_room(for_a_search);
}

void scan(FunctionRef<void(const void*, const void*)>) {}

}  // namespace f2dot::stack
