// The cells that environments and closures are made of, and their collector. This is the tuning beneath
// environment.hpp; no rule needs it.
//
// The roots are conservative: whatever looks like a pointer on the stack or in a root keeps a cell alive, and if that
// is an environment, all that it binds. Where the stack cannot be scanned, each rule in progress holds on to the cells
// that it has made or been handed back. So values are plain words, the rules say nothing about ownership, and cycles
// are freed. A closure keeps the cells of its environment, but only the values that it can still use.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "common/base/function_ref.hpp"
#include "common/base/interrupt.hpp"
#include "common/base/packed.hpp"
#include "common/base/stack.hpp"

namespace f2dot {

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

/// What a kind of closure uses its environment for, besides giving its types their meaning.
enum class Keeps : std::uint8_t { free_variables, parts, nothing };

// A closure's cell has no value, so that place says what it keeps. These kinds are beyond those of any value.
inline constexpr std::uint64_t released_kind = 255, first_closure_kind = 256;
constexpr Bits closure_mark(Keeps keeps) { return {first_closure_kind + static_cast<std::uint64_t>(keeps), 0}; }
inline Keeps kept_by(const Cell& closure) { return static_cast<Keeps>(closure.value.kind - first_closure_kind); }
/// Whether the binding's value has been freed, since nothing could use it.
inline bool is_released(const Cell& binding) { return binding.value.kind == released_kind; }

/// The bindings that a closure can use: the first few, and those with these keys.
struct Needs {
  std::size_t first;
  std::vector<const void*> keys;
};

class Heap {
 public:
  using Scan = FunctionRef<void(const void* begin, const void* end)>;

  Heap();
  ~Heap();

  /// Shows the collector the roots that are not on the stack.
  std::function<void(Scan)> roots;
  /// Null if the closure needs its whole environment.
  std::function<const Needs*(const Cell& closure)> needs;
  Interrupt interrupt;
  /// How many more cells it may hand out. Fuel bounds only the depth of a run; this bounds its time.
  std::uint64_t allowance = UINT64_MAX;

  [[gnu::always_inline]] const Cell* make(const void* key, const Cell* parent, Bits value) {
    if (next_ == end_) [[unlikely]]
      refill();
    hold(next_);
    next_->key = key;
    next_->parent = parent;
    overwrite(next_, value);
    return next_++;
  }

  // Word by word: a wider copy of two words that were just written apart stalls the processor.
  [[gnu::always_inline]] static void overwrite(const Cell* cell, Bits value) {
    const_cast<Cell*>(cell)->value.kind = value.kind;
    const_cast<Cell*>(cell)->value.content = value.content;
  }

  /// The value under a key that is bound. Most are among the nearest four; before going further it asks `elsewhere`.
  template <class Elsewhere>
  [[gnu::always_inline]] Bits value_of(Env env, const void* key, const Elsewhere& elsewhere) {
    if (env->key == key) [[likely]]
      return env->value;
    if ((env = env->parent)->key == key) [[likely]]
      return env->value;
    if ((env = env->parent)->key == key) return env->value;
    if ((env = env->parent)->key == key) return env->value;
    const Bits* found = elsewhere();
    return found != nullptr ? *found : find_far(env, key)->value;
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
      hold(from_word<const void*>(value.content));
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
  struct Position;
  [[nodiscard]] Position position_of(std::uint64_t address) const;
  void mark(std::uint64_t address);
  void mark(const void* begin, const void* end);
  void trace(const Cell& cell);
  void release_unused();

  Cell* next_ = nullptr;
  Cell* end_ = nullptr;
  std::vector<std::unique_ptr<Chunk>> chunks_;  // by address
  std::size_t chunk_ = 0, cell_ = 0;            // how far the search for free cells has come
  std::vector<const void*> held_;
  std::vector<const Cell*> grey_;
  std::vector<const Cell*> spine_;  // the bindings that are kept for the sake of their list
  std::vector<Shortcut> shortcuts_;
  std::uint64_t collections_ = 0;
};

}  // namespace f2dot
