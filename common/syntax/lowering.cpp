#include "common/syntax/lowering.hpp"

#include "common/base/stack.hpp"
#include "common/calculus.hpp"

namespace f2dot {

Type Lowering::type(const surface::Type* written) {
  if (written == nullptr) return nullptr;
  Override at(here_, written->span);
  Override in_type(is_in_type_, true);
  return deep([&] { return syntax.calculus.lower_type(*this, *written); });
}

Type Lowering::bound(const surface::Type* bounds) {
  Override at(here_, bounds->span);
  return syntax.calculus.lower_bound(*this, *bounds);
}

Term Lowering::term(const surface::Term* written) {
  Override at(here_, written->span);
  return deep([&] { return syntax.calculus.lower_term(*this, *written); });
}

Lowering::Binder::Binder(Lowering& lowering, Name name, bool visible)
    : x(lowering.syntax.variable({name, rank_at(++lowering.level_)})),
      lowering_(lowering),
      name_(visible ? name : nullptr) {
  if (name_ != nullptr) lowering.locals_[name_].push_back({x, 0});
}

Lowering::Binder::~Binder() {
  --lowering_.level_;
  if (name_ != nullptr) lowering_.locals_[name_].pop_back();
}

Scope Lowering::scope(Name name, FunctionRef<Type()> body) {
  Override under(scopes_, scopes_ + 1);
  if (name != nullptr) locals_[name].push_back({nullptr, scopes_});
  Scope result{name, body()};
  if (name != nullptr) locals_[name].pop_back();
  return result;
}

Type Lowering::type_hiding(Name name, const surface::Type* written) {
  Local hidden = *local(name);
  locals_[name].pop_back();
  Type lowered = type(written);
  locals_[name].push_back(hidden);
  return lowered;
}

Lowering::Local* Lowering::local(Name name) {
  auto found = locals_.find(name);
  return found == locals_.end() || found->second.empty() ? nullptr : &found->second.back();
}

Occurrence Lowering::resolve(Name name) {
  if (const Local* found = local(name)) {
    if (found->stands_for != nullptr) return resolve(found->stands_for->variable);
    if (found->variable != nullptr) return {found->variable};
    return {nullptr, scopes_ - found->depth};
  }
  const Meaning* meaning = top_level_.meaning(name);
  if (meaning != nullptr && meaning->variable != nullptr) return {meaning->variable};
  has_unbound_type_ = has_unbound_type_ || is_in_type_;
  if (meaning == nullptr && !is_in_type_) unbound_variables.push_back(here_);
  depends_on_error = depends_on_error || meaning != nullptr;
  if (meaning == nullptr) errors.push_back({Status::rejected, here_, quote(*name) + " is not in scope here"});
  return {syntax.variable({name, 0})};
}

Diagnostic outside_of(const Calculus& calculus, const surface::Arrival& arrival, Span span) {
  std::string rung(arrival.rung);
  bool is_left_out = std::ranges::count(calculus.builds_on, arrival.rung) != 0;
  return {Status::outside, span,
          std::string(arrival.what) + " is outside " + std::string(calculus.name) +
              (is_left_out ? ", which leaves references out: only " + rung + " has them" : ": it arrives in " + rung)};
}

void Lowering::outside(const surface::Arrival& arrival) const { throw outside_of(syntax.calculus, arrival, here_); }

void Lowering::type_error(Span span, std::string message, std::vector<std::string> hints) {
  type_errors.push_back({Status::rejected, span, std::move(message), {}, std::move(hints)});
}

}  // namespace f2dot
