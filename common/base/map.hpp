// Hash tables keyed by a few pointers, which is what sharing and memoising need.
#pragma once

#include <tsl/robin_map.h>
#include <tsl/robin_set.h>

#include <array>
#include <cstdint>

namespace f2dot {

template <std::size_t N>
using Key = std::array<std::uintptr_t, N>;

inline std::uintptr_t word(const void* pointer) { return reinterpret_cast<std::uintptr_t>(pointer); }
inline std::uintptr_t word(std::uintptr_t number) { return number; }

template <class... Parts>
Key<sizeof...(Parts)> key(Parts... parts) {
  return {word(parts)...};
}

struct Hash {
  static std::size_t mix(std::uint64_t h) {
    h *= 0x9E3779B97F4A7C15U;
    return h ^ (h >> 32U);
  }
  std::size_t operator()(const void* pointer) const { return mix(mix(word(pointer))); }
  template <std::size_t N>
  std::size_t operator()(const Key<N>& words) const {
    std::size_t h = 0;
    for (auto w : words) h = mix(h + w);
    return mix(h);
  }
};

struct Equal {
  bool operator()(const void* a, const void* b) const { return a == b; }
  // Word by word: the `==` of an array is a call of memcmp.
  template <std::size_t N>
  bool operator()(const Key<N>& a, const Key<N>& b) const {
    std::uintptr_t difference = 0;
    for (std::size_t i = 0; i < N; ++i) difference |= a[i] ^ b[i];
    return difference == 0;
  }
};

/// Open addressing: an insertion invalidates references. Never iterate over one, as the order depends on addresses.
template <class K, class V>
using Map = tsl::robin_map<K, V, Hash, Equal>;
template <class K>
using Set = tsl::robin_set<K, Hash, Equal>;

template <class K, class V>
V find_or(const Map<K, V>& map, const std::type_identity_t<K>& k, std::type_identity_t<V> absent = {}) {
  auto found = map.find(k);
  return found == map.end() ? absent : found->second;
}

/// Empties a table, in time that does not depend on how large it once was.
template <class K, class V>
void reset(Map<K, V>& map) {
  constexpr std::size_t worth_keeping = 256;
  if (map.bucket_count() > worth_keeping) map = {};
  if (!map.empty()) map.clear();
}

}  // namespace f2dot
