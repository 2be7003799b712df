// Environments and the values that close over them, in collected cells of one size.
//
// The collector is conservative: whatever looks like a pointer on the stack, in a root or in a live cell keeps a cell
// alive. Where the stack cannot be scanned, each rule in progress holds on to the cells that it has made or been
// handed back, which is all that its locals can lead to. That lets values be plain words, so the evaluation rules say
// nothing about ownership, and cycles are freed.
#pragma once

#include <bit>
#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "common/base/function_ref.hpp"
#include "common/base/interrupt.hpp"
#include "common/base/stack.hpp"

namespace f2dot {

/// A value at rest, laid out as its variant is. The compiler moves these fields through registers, where it would copy
/// a variant through memory and stall the processor.
struct Bits {
  std::uint64_t kind;
  std::uint64_t content;
};

/// A variant's index is half a word. It is widened, since reading a word of which half was just written also stalls.
template <class Variant>
[[gnu::always_inline]] inline Bits bits_of(Variant value) {
  static_assert(std::endian::native == std::endian::little);
  struct Layout {
    std::uint32_t kind;
    std::uint64_t content;
  };
  auto [kind, content] = std::bit_cast<Layout>(value);
  return {kind, content};
}

/// A binding, when the key is a variable or a label; a closure, when it is a term.
struct Cell {
  const void* key;
  const Cell* parent;
  Bits value;
};

/// H: the innermost local binding. Globals are in a table.
using Env = const Cell*;

/// The empty H. It has blank cells, so that a lookup can try the nearest four without testing for the end.
inline constexpr Cell last_blank{}, third_blank{nullptr, &last_blank, {}}, second_blank{nullptr, &third_blank, {}},
    no_bindings{nullptr, &second_blank, {}};

/// The innermost cell with this key, or null.
inline const Cell* find_cell(Env env, const void* key) {
  while (env != nullptr && env->key != key) env = env->parent;
  return env;
}

class Heap {
 public:
  using Scan = FunctionRef<void(const void* begin, const void* end)>;

  Heap();
  ~Heap();

  /// Shows the collector the roots that are not on the stack.
  std::function<void(Scan)> roots;
  Interrupt interrupt;

  [[gnu::always_inline]] Cell* allocate() {
    if (next_ == end_) [[unlikely]]
      refill();
    hold(next_);
    return next_++;
  }

  /// For tests of the roots: collects before every allocation.
  bool collects_always = false;

  // These do nothing where the stack can be scanned.
  [[gnu::always_inline]] void hold(const void* cell) {
    if constexpr (!stack::can_be_scanned) held_.push_back(cell);
  }
  [[nodiscard]] [[gnu::always_inline]] std::size_t held() const { return stack::can_be_scanned ? 0 : held_.size(); }
  /// Lets go of all but the first `count` cells, and then holds what a value points to.
  [[gnu::always_inline]] void hold_only(std::size_t count, Bits value) {
    if constexpr (!stack::can_be_scanned) {
      held_.resize(count);
      hold(std::bit_cast<const void*>(static_cast<std::uintptr_t>(value.content)));
    }
  }

  /// As `find_cell`. It remembers the way to a cell that is far up, so that a deep scope costs no more than a shallow.
  [[gnu::always_inline]] const Cell* find(Env env, const void* key) {
    for (std::size_t i = 0; i < near; ++i, env = env->parent) {
      if (env == nullptr || env->key == key) return env;
    }
    return find_far(env, key);
  }
  [[gnu::cold]] const Cell* find_far(Env env, const void* key);
  static constexpr std::size_t near = 4;

  [[nodiscard]] std::size_t capacity() const;
  [[nodiscard]] std::uint64_t collections() const { return collections_; }

 private:
  struct Chunk;
  /// From `from`, the cell with the key of `to` is `to`.
  struct Shortcut {
    Env from = nullptr;
    const Cell* to = nullptr;
  };
  [[gnu::cold]] void refill();
  bool find_free_run();
  void collect();
  void mark(const void* begin, const void* end);

  Cell* next_ = nullptr;
  Cell* end_ = nullptr;
  std::vector<std::unique_ptr<Chunk>> chunks_;  // by address
  std::size_t chunk_ = 0, cell_ = 0;            // how far the search for free cells has come
  std::vector<const void*> held_;
  std::vector<const Cell*> grey_;
  std::vector<Shortcut> shortcuts_;
  std::uint64_t collections_ = 0;
};

}  // namespace f2dot
