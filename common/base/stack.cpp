#include "common/base/stack.hpp"

#include <boost/context/fiber.hpp>
#include <exception>
#include <memory>

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define F2DOT_ASAN
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(F2DOT_ASAN)
#include <sanitizer/asan_interface.h>
#define F2DOT_TELL_ASAN(call) call
// The collector finds its roots on the real stack, so locals must stay there.
extern "C" const char* __asan_default_options() { return "detect_stack_use_after_return=0"; }
#else
#define F2DOT_TELL_ASAN(call)
#endif

namespace f2dot::stack {

// Outside any segment the stack counts as low, so nothing is assumed about the native one.
thread_local constinit std::uintptr_t low_water = UINTPTR_MAX;
thread_local constinit std::size_t stride = 0;

namespace {

constexpr std::size_t segment_size = 4U << 20U;
constexpr std::size_t headroom = 256U << 10U;
constexpr std::size_t most_segments = 384;  // 1.5 GiB

struct Memory {
  alignas(64) std::array<char, segment_size> bytes;
};

struct Segment {
  Segment* below;
  std::size_t count;
  std::unique_ptr<Memory> memory;
  const void* in_use_from = nullptr;

  [[nodiscard]] char* begin() const { return memory->bytes.data(); }
  [[nodiscard]] char* end() const { return begin() + segment_size; }
};

thread_local Segment* current = nullptr;
// A loop that straddles the end of a segment would otherwise allocate on every turn.
thread_local std::unique_ptr<Memory> spare;

struct Lend {
  const Segment* segment;
  [[nodiscard]] boost::context::stack_context allocate() const {
    boost::context::stack_context stack;
    stack.size = segment_size;
    stack.sp = segment->end();
    return stack;
  }
  void deallocate(boost::context::stack_context&) const {}
};

[[gnu::noinline]] void mark_extent() {
  if (current != nullptr) current->in_use_from = __builtin_frame_address(0);
}

}  // namespace

void extend(FunctionRef<void()> body, std::size_t) {
  __builtin_unwind_init();
  mark_extent();
  Segment segment{current, current != nullptr ? current->count + 1 : 1, std::move(spare)};
  if (segment.count > most_segments) throw std::bad_alloc();
  if (!segment.memory) segment.memory = std::make_unique_for_overwrite<Memory>();

  std::exception_ptr thrown;
  {
    Override enter(current, &segment);
    Override limit(low_water, reinterpret_cast<std::uintptr_t>(segment.begin()) + headroom);
    F2DOT_TELL_ASAN(__asan_unpoison_memory_region(segment.begin(), segment_size));
    boost::context::fiber fiber(std::allocator_arg, Lend{&segment}, [&](boost::context::fiber&& caller) {
      [[maybe_unused]] const void* bottom = nullptr;
      [[maybe_unused]] std::size_t size = 0;
      F2DOT_TELL_ASAN(__sanitizer_finish_switch_fiber(nullptr, &bottom, &size));
      try {
        body();
      } catch (...) {
        thrown = std::current_exception();
      }
      F2DOT_TELL_ASAN(__sanitizer_start_switch_fiber(nullptr, bottom, size));
      return std::move(caller);
    });
    F2DOT_TELL_ASAN(__sanitizer_start_switch_fiber(nullptr, segment.begin(), segment_size));
    std::move(fiber).resume();
    F2DOT_TELL_ASAN(__sanitizer_finish_switch_fiber(nullptr, nullptr, nullptr));
  }
  spare = std::move(segment.memory);
  if (thrown) std::rethrow_exception(thrown);
}

// Only a test asks, with a stride of its own.
bool is_short() { return true; }

bool is_nearly_spent() { return current != nullptr && current->count + 1 >= most_segments; }

void scan(FunctionRef<void(const void*, const void*)> visit) {
  __builtin_unwind_init();
  mark_extent();
  for (const Segment* s = current; s != nullptr; s = s->below) visit(s->in_use_from, s->end());
}

}  // namespace f2dot::stack
