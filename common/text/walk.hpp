// Walks over the surface grammar that take no notice of scopes.
#pragma once

#include "common/base/function_ref.hpp"
#include "common/text/surface.hpp"

namespace f2dot::surface {

/// What becomes of each part.
struct Rewrite {
  FunctionRef<const Type*(const Type*)> type;
  FunctionRef<const Term*(const Term*)> term;
};

/// The node with its parts replaced: a new one, unless nothing changes.
const Type* map_parts(Nodes& nodes, const Type* node, const Rewrite& rewrite);
const Term* map_parts(Nodes& nodes, const Term* node, const Rewrite& rewrite);

/// Shows each node within a term, parents first. The parts of a term for which `on_term` is false are skipped.
void each_within(const Term* node, FunctionRef<void(const Type*)> on_type, FunctionRef<bool(const Term*)> on_term);
void each_within(const Type* node, FunctionRef<void(const Type*)> on_type);

/// The declarations in the body of some braces.
std::vector<const Type*> declarations_in(const Type* body);
/// Null if the type is no declaration.
Name label_of(const Type* declaration);

}  // namespace f2dot::surface
