#include "common/run/reducer.hpp"
#include "tests/example/rung.hpp"

namespace f2dot {

const Term* operand(Sums, Reducer&, std::size_t i, const Inl& t) { return nth(i, t.content); }
const Term* operand(Sums, Reducer&, std::size_t i, const Inr& t) { return nth(i, t.content); }
const Term* operand(Sums, Reducer&, std::size_t i, const Case& t) { return nth(i, t.subject); }

Reduction reduce(Sums, Reducer& r, const Inl& t) { return r.allocate(t); }
Reduction reduce(Sums, Reducer& r, const Inr& t) { return r.allocate(t); }

Reduction reduce(Sums, Reducer& r, const Case& t) {
  if (const auto* left = r.stored<Inl>(t.subject)) return {"Case", r.substitute(t.left, t.x, left->content)};
  if (const auto* right = r.stored<Inr>(t.subject)) return {"Case", r.substitute(t.right, t.y, right->content)};
  return {why::not_tagged};
}

void show(Sums, ValuePrinter& p, const RuntimeValue& v, const Inl& t) {
  p.fields(1, [&](std::size_t) { return std::pair{p.syntax.names.find("inl"), p.engine.part(v, t.content)}; });
}

void show(Sums, ValuePrinter& p, const RuntimeValue& v, const Inr& t) {
  p.fields(1, [&](std::size_t) { return std::pair{p.syntax.names.find("inr"), p.engine.part(v, t.content)}; });
}

}  // namespace f2dot
