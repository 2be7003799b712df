// What Emscripten 3.1.6's standard library lacks of C++20. Every file of the browser's build starts with this, so that
// no rule needs an `#if`.
#pragma once

#include <algorithm>
#include <range/v3/algorithm.hpp>

namespace std {

namespace ranges {
using ::ranges::adjacent_find, ::ranges::all_of, ::ranges::any_of, ::ranges::copy, ::ranges::copy_if, ::ranges::count,
    ::ranges::count_if, ::ranges::equal, ::ranges::find, ::ranges::find_first_of, ::ranges::find_if, ::ranges::for_each,
    ::ranges::lower_bound, ::ranges::max_element, ::ranges::move, ::ranges::none_of, ::ranges::reverse, ::ranges::sort,
    ::ranges::stable_sort, ::ranges::transform, ::ranges::upper_bound;
}  // namespace ranges

}  // namespace std
