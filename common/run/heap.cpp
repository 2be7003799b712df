#include "common/run/heap.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "common/base/map.hpp"
#include "common/base/stack.hpp"

namespace f2dot {
namespace {

constexpr std::size_t chunk_cells = 4096;    // 128 KiB, so that short-lived cells stay in the cache
constexpr std::size_t most_chunks = 12'288;  // 1.5 GiB

}  // namespace

struct Heap::Chunk {
  std::array<Cell, chunk_cells> cells{};
  std::array<std::uint64_t, chunk_cells / 64> live{}, traced{};  // a traced cell is live, and so is what it holds

  /// The first cell from `at` on that is live, or that is not.
  [[nodiscard]] std::size_t next(std::size_t at, bool wanted) const {
    for (; at < chunk_cells; at = (at / 64 + 1) * 64) {
      std::uint64_t bits = (wanted ? live[at / 64] : ~live[at / 64]) >> (at % 64);
      if (bits != 0) return at + static_cast<std::size_t>(std::countr_zero(bits));
    }
    return chunk_cells;
  }
};

struct Heap::Position {
  Chunk* chunk = nullptr;  // null: the address is of no cell
  std::size_t cell = 0;

  using Marks = std::array<std::uint64_t, chunk_cells / 64> Chunk::*;
  [[nodiscard]] bool has(Marks marks) const { return (((chunk->*marks)[cell / 64] >> (cell % 64)) & 1U) != 0; }
  void set(Marks marks) const { (chunk->*marks)[cell / 64] |= 1ULL << (cell % 64); }
};

Heap::Heap() = default;
Heap::~Heap() = default;

std::size_t Heap::capacity() const { return chunks_.size() * chunk_cells; }

// The first cells of an environment are new at each call, so shortcuts start at several distances: 8, 16, 32 and so on.
const Cell* Heap::find_far(Env env, const void* key) {
  constexpr std::size_t shortcuts = 2048;
  std::array<std::pair<Shortcut*, Env>, 32> missed;  // NOLINT(cppcoreguidelines-pro-type-member-init): filled in order
  std::size_t misses = 0;
  for (std::size_t distance = near; env != nullptr && env->key != key; env = env->parent, ++distance) {
    if (distance < 2 * near || !std::has_single_bit(distance)) continue;
    if (shortcuts_.empty()) shortcuts_.resize(shortcuts);
    Shortcut& shortcut = shortcuts_[Hash::mix(word(env) + (word(key) << 16U)) % shortcuts];
    if (shortcut.from == env && shortcut.to->key == key) {
      env = shortcut.to;
      break;
    }
    missed[misses++] = {&shortcut, env};
  }
  for (std::size_t i = 0; i < misses && env != nullptr; ++i) *missed[i].first = {missed[i].second, env};
  return env;
}

void Heap::refill() {
  interrupt.poll();  // every run that goes on for long allocates
  if (collects_always) collect();
  while (!find_free_run()) collect();
  if (allowance == 0) {
    end_ = next_;
    throw OutOfWork{};
  }
  end_ = next_ + std::min<std::uint64_t>(collects_always ? 1 : static_cast<std::uint64_t>(end_ - next_), allowance);
  allowance -= static_cast<std::uint64_t>(end_ - next_);
}

bool Heap::find_free_run() {
  for (; chunk_ < chunks_.size(); ++chunk_, cell_ = 0) {
    Chunk& chunk = *chunks_[chunk_];
    std::size_t first = chunk.next(cell_, false);
    if (first == chunk_cells) continue;
    cell_ = chunk.next(first, true);
    next_ = chunk.cells.data() + first;
    end_ = chunk.cells.data() + cell_;
    return true;
  }
  return false;
}

Heap::Position Heap::position_of(std::uint64_t address) const {
  auto start_of = [](const std::unique_ptr<Chunk>& chunk) { return to_word(chunk->cells.data()); };
  if (chunks_.empty() || address < start_of(chunks_.front())) return {};
  const auto& chunk = *std::prev(std::ranges::upper_bound(chunks_, address, {}, start_of));
  std::uint64_t cell = (address - start_of(chunk)) / sizeof(Cell);
  return cell < chunk_cells ? Position{chunk.get(), static_cast<std::size_t>(cell)} : Position{};
}

void Heap::mark(std::uint64_t address) {
  Position at = position_of(address);
  if (at.chunk == nullptr || at.has(&Chunk::traced)) return;
  at.set(&Chunk::traced);
  at.set(&Chunk::live);
  grey_.push_back(&at.chunk->cells[at.cell]);
}

[[gnu::no_sanitize_address]] void Heap::mark(const void* begin, const void* end) {
  using Word [[gnu::may_alias]] = std::uintptr_t;
  for (const auto* at = static_cast<const Word*>(begin); at < end; ++at) mark(*at);
}

// A stale pointer may lead to a closure whose environment has been reused, so a key may be missing.
void Heap::trace(const Cell& cell) {
  const Needs* needed = cell.value.kind >= first_closure_kind ? needs(cell) : nullptr;
  if (needed == nullptr) {
    mark(cell.value.content);
    return mark(to_word(cell.parent));
  }
  for (Env env = cell.parent;; env = env->parent) {
    Position at = position_of(to_word(env));
    if (at.chunk == nullptr || at.has(&Chunk::live)) break;
    at.set(&Chunk::live);
    spine_.push_back(env);
  }
  Env env = cell.parent;
  for (std::size_t i = 0; i < needed->first && env != nullptr; ++i, env = env->parent) mark(env->value.content);
  for (const void* key : needed->keys) {
    const Cell* found = find(env, key);  // the keys mostly come in the order of the environment
    if (found == nullptr) found = find(cell.parent, key);
    if (found == nullptr) continue;
    mark(found->value.content);
    env = found;
  }
}

// What is left keeps its value: a constant, or one that is alive anyway, as an object is for its own self.
void Heap::release_unused() {
  for (const Cell* binding : spine_) {
    Position value = position_of(binding->value.content);
    if (value.chunk != nullptr && !value.has(&Chunk::traced)) overwrite(binding, {released_kind, 0});
  }
  spine_.clear();
}

void Heap::collect() {
  ++collections_;
  for (auto& chunk : chunks_) chunk->live = chunk->traced = {};
  grey_.clear();
  spine_.clear();
  next_ = end_ = nullptr;
  chunk_ = chunks_.size();  // nothing is free until the marks are complete
  shortcuts_.clear();
  std::size_t work = 0;  // in cells
  auto scan = [&](const void* begin, const void* end) {
    work +=
        static_cast<std::size_t>(static_cast<const char*>(end) - static_cast<const char*>(begin)) / sizeof(Cell) / 2;
    mark(begin, end);
  };
  stack::scan(scan);
  scan(held_.data(), held_.data() + held_.size());
  roots(scan);
  std::size_t live = 0;
  for (; !grey_.empty(); ++live) {
    const Cell* cell = grey_.back();
    grey_.pop_back();
    trace(*cell);
  }
  live += spine_.size();
  release_unused();
  shortcuts_.clear();  // tracing may have made some
  chunk_ = cell_ = 0;
  // Room in proportion to the work just done keeps the cost of each allocation constant.
  // While little is live, more room is cheap.
  std::size_t room = std::max(2 * live + work, std::min(32 * live, 16 * chunk_cells));
  std::size_t wanted = std::min(room / chunk_cells + 2, most_chunks);
  if (live > most_chunks * chunk_cells / 8 * 7) throw std::bad_alloc();
  auto by_address = [&] { std::ranges::sort(chunks_, std::less{}, &std::unique_ptr<Chunk>::get); };
  try {
    while (chunks_.size() < wanted) chunks_.push_back(std::make_unique<Chunk>());
  } catch (const std::bad_alloc&) {
    by_address();
    throw;
  }
  by_address();
}

}  // namespace f2dot
