// The second stage: the sugar that needs no types. Names are keys by now, so nothing here can capture one.
#pragma once

#include <span>

#include "common/text/surface.hpp"

namespace f2dot::sugar {

using surface::Statement;
using surface::Term;
using surface::Type;

/// What a rewriting is made with.
struct Builder {
  Names& names;
  surface::Nodes& nodes;
};

/// The statements of a file, with no operator, tuple or block left in them, and each after those that it mentions.
std::vector<Statement> desugar(Names& names, surface::Nodes& nodes, std::vector<Statement> statements);

// recursion.cpp

/// Puts each run of neighbours in order, and ties the knots in it. What there is to say goes into their remarks.
std::vector<Statement> in_order(Builder b, std::vector<Statement> statements);

// modules.cpp

/// Definitions that need each other, or one that needs itself, as a hidden module and selections from it.
std::vector<Statement> tie_functions(Builder b, std::vector<Statement> cycle);
std::vector<Statement> tie_values(Builder b, std::vector<Statement> cycle);
/// Those with parameters come last, each after those that it mentions.
std::vector<Statement> tie_types(Builder b, std::vector<Statement> cycle);

}  // namespace f2dot::sugar
