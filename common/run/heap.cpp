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
  std::array<std::uint64_t, chunk_cells / 64> live{};

  /// The first cell from `at` on that is live, or that is not.
  [[nodiscard]] std::size_t next(std::size_t at, bool wanted) const {
    for (; at < chunk_cells; at = (at / 64 + 1) * 64) {
      std::uint64_t bits = (wanted ? live[at / 64] : ~live[at / 64]) >> (at % 64);
      if (bits != 0) return at + static_cast<std::size_t>(std::countr_zero(bits));
    }
    return chunk_cells;
  }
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
  if (collects_always) end_ = next_ + 1;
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

[[gnu::no_sanitize_address]] void Heap::mark(const void* begin, const void* end) {
  if (chunks_.empty()) return;
  auto start_of = [](const std::unique_ptr<Chunk>& chunk) {
    return reinterpret_cast<std::uintptr_t>(chunk->cells.data());
  };
  std::uintptr_t lowest = start_of(chunks_.front());
  std::uintptr_t span = start_of(chunks_.back()) + sizeof(Chunk::cells) - lowest;
  using Word [[gnu::may_alias]] = std::uintptr_t;
  for (const auto* at = static_cast<const Word*>(begin); at < end; ++at) {
    std::uintptr_t address = *at;
    if (address - lowest >= span) continue;
    const auto& chunk = *std::prev(std::ranges::upper_bound(chunks_, address, {}, start_of));
    std::size_t cell = (address - start_of(chunk)) / sizeof(Cell);
    std::uint64_t bit = 1ULL << (cell % 64);
    if (cell >= chunk_cells || (chunk->live[cell / 64] & bit) != 0) continue;
    chunk->live[cell / 64] |= bit;
    grey_.push_back(&chunk->cells[cell]);
  }
}

void Heap::collect() {
  ++collections_;
  for (auto& chunk : chunks_) chunk->live.fill(0);
  next_ = end_ = nullptr;
  chunk_ = cell_ = 0;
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
    mark(&cell->parent, cell + 1);
  }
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
