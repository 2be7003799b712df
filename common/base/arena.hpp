#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace f2dot {

/// Memory for things that need no destructor, and are freed all together.
class Arena {
 public:
  void* allocate(std::size_t bytes) {
    constexpr std::size_t first_block = 512, largest_block = 1U << 17U;  // in words
    std::size_t words = (bytes + sizeof(Word) - 1) / sizeof(Word);
    if (words > left_) {
      block_ = std::clamp(2 * block_, first_block, largest_block);
      std::unique_ptr<Word[]> block(new Word[std::max(block_, words)]);
      next_ = blocks_.emplace_back(std::move(block)).get();
      left_ = std::max(block_, words);
    }
    left_ -= words;
    return std::exchange(next_, next_ + words);
  }

  template <class T>
  T* copy(const T& original) {
    static_assert(alignof(T) <= alignof(Word) && std::is_trivially_destructible_v<T>);
    return new (allocate(sizeof(T))) T(original);
  }

 private:
  using Word = std::uint64_t;
  std::vector<std::unique_ptr<Word[]>> blocks_;
  Word* next_ = nullptr;
  std::size_t left_ = 0, block_ = 0;
};

}  // namespace f2dot
