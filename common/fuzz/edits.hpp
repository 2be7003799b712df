// Changes to a program's text, token by token: random ones to mutate it, and ever smaller ones to shrink it.
#pragma once

#include <random>
#include <span>
#include <string>

#include "common/base/function_ref.hpp"

namespace f2dot {

/// Puts another of the program's names, types, constants or parenthesised parts in the place of one.
std::string mutate(const std::string& program, std::mt19937_64& random);

/// Leaves out about half of the parameter types and type arguments, for inference to put back.
std::string erase_annotations(const std::string& program, std::mt19937_64& random,
                              std::span<const std::string_view> keywords = {});

/// A short program that still fails.
std::string shrink(std::string program, FunctionRef<bool(const std::string&)> fails);

}  // namespace f2dot
