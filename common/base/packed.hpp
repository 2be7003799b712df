// A variant whose alternatives are each one word, as two plain words that travel in registers and fit a heap cell.
// It goes to and from the variant only through the variant's public interface.
#pragma once

#include <boost/mp11/algorithm.hpp>
#include <boost/variant2/variant.hpp>
#include <cstdint>

namespace f2dot {

namespace mp = boost::mp11;

/// Which alternative, and its word.
struct Bits {
  std::uint64_t kind;
  std::uint64_t content;
};

/// An alternative is a number, a pointer, a struct around the pointer `cell`, or empty.
template <class F>
[[gnu::always_inline]] inline std::uint64_t to_word(F alternative) {
  if constexpr (std::is_pointer_v<F>) {
    return reinterpret_cast<std::uintptr_t>(alternative);
  } else if constexpr (std::is_scalar_v<F>) {
    return static_cast<std::uint64_t>(alternative);
  } else if constexpr (std::is_empty_v<F>) {
    return 0;
  } else {
    return to_word(alternative.cell);
  }
}

template <class F>
[[gnu::always_inline]] inline F from_word(std::uint64_t word) {
  if constexpr (std::is_pointer_v<F>) {
    return reinterpret_cast<F>(static_cast<std::uintptr_t>(word));  // NOLINT(performance-no-int-to-ptr): it was one
  } else if constexpr (std::is_scalar_v<F>) {
    return static_cast<F>(word);
  } else {
    F alternative{};
    if constexpr (!std::is_empty_v<F>) alternative.cell = from_word<decltype(F::cell)>(word);
    return alternative;
  }
}

template <class F, class Variant>
concept AlternativeOf = mp::mp_contains<Variant, F>::value;

template <class Variant>
struct Packed {
  Bits bits;

  Packed() = default;
  [[gnu::always_inline]] explicit Packed(Bits of) : bits{of.kind, of.content} {}
  template <AlternativeOf<Variant> F>
  [[gnu::always_inline]] Packed(F alternative) : bits{mp::mp_find<Variant, F>::value, to_word(alternative)} {}
  /// From a variant that lists the first of these alternatives, so that each keeps its number.
  template <class Fewer>
  requires mp::mp_starts_with<Variant, Fewer>::value [[gnu::always_inline]] Packed(Packed<Fewer> narrow)
      : Packed(narrow.bits) {}

  static Packed of(const Variant& variant) {
    return visit([](auto alternative) { return Packed(alternative); }, variant);
  }

  [[nodiscard]] Variant unpacked() const {
    return mp::mp_with_index<mp::mp_size<Variant>>(static_cast<std::size_t>(bits.kind), [&](auto i) {
      return Variant(boost::variant2::in_place_index<i>, from_word<mp::mp_at_c<Variant, i>>(bits.content));
    });
  }
};

template <class F, class Variant>
[[gnu::always_inline]] inline bool holds(Packed<Variant> packed) {
  static_assert(AlternativeOf<F, Variant>);
  return packed.bits.kind == mp::mp_find<Variant, F>::value;
}

/// Like std::optional, whose union g++ copies through memory; that cost the interpreter a fifth of its time.
template <class F>
struct IfHeld {
  F alternative;
  bool is_held;

  explicit operator bool() const { return is_held; }
  const F& operator*() const { return alternative; }
  const F* operator->() const { return &alternative; }
};

/// The alternative, if it is the one that is held.
template <class F, class Variant>
[[gnu::always_inline]] inline IfHeld<F> as(Packed<Variant> packed) {
  return {holds<F>(packed) ? from_word<F>(packed.bits.content) : F{}, holds<F>(packed)};
}

}  // namespace f2dot
