#include "common/syntax/lowering.hpp"

#include <stdexcept>

#include "common/base/shallow.hpp"
#include "common/base/stack.hpp"
#include "common/calculus.hpp"

namespace f2dot {

namespace {

// Null for sugar, and for a form that every rung has.
template <class Node>
const surface::Feature* feature_of(const Node& written) {
  return visit(
      []<class F>(const F&) -> const surface::Feature* {
        if constexpr (requires { F::feature; }) return &F::feature;
        return nullptr;
      },
      written.form);
}

template <class Rules, class Node>
auto rule_for(const Calculus& calculus, const Rules& rules, const Node& written) {
  if (auto* rule = rules[written.form.index()]) return rule;
  if (const surface::Feature* lacked = feature_of(written)) throw Outside(calculus, *lacked, written.span);
  throw std::logic_error("sugar, or a part of another form, was lowered on its own");
}

}  // namespace

Type Lowering::type(const surface::Type* written) {
  if (written == nullptr) return nullptr;
  // These two forms are no rung's.
  if (const auto* known = as<surface::Known>(written)) return known->type;
  if (const auto* braces = as<surface::Braces>(written)) return deep([&] { return type(braces->body); });
  Override at(here_, written->span);
  Override in_type(is_in_type_, true);
  return deep([&] { return rule_for(syntax.calculus, syntax.calculus.lower_type, *written)(*this, *written); });
}

Type Lowering::bound(const surface::Type* bounds) {
  Override at(here_, bounds->span);
  return syntax.calculus.lower_bound(*this, *bounds);
}

// `{a: Int, b: Int}` is an intersection too, but what it needs is records. So its parts are looked at first.
void Lowering::require(const surface::Type& written) {
  bool is_lacked =
      syntax.calculus.lower_type[written.form.index()] == nullptr && as<surface::Meet>(&written) == nullptr;
  if (const surface::Feature* lacked = is_lacked ? feature_of(written) : nullptr)
    throw Outside(syntax.calculus, *lacked, written.span);
}

void Lowering::require(const surface::Term& written) {
  bool is_lacked = syntax.calculus.lower_term[written.form.index()] == nullptr;
  if (const surface::Feature* lacked = is_lacked ? feature_of(written) : nullptr)
    throw Outside(syntax.calculus, *lacked, written.span);
}

Term Lowering::part(const surface::Term* written, std::uint32_t level) {
  Override under(level_, level);
  Term lowered = term(written);
  parts_.emplace(written, lowered);
  return lowered;
}

Term Lowering::term(const surface::Term* written) {
  if (auto known = parts_.find(written); known != parts_.end()) return known->second;
  auto by_form = [this](const surface::Term* node, std::uint32_t level) {
    Override at(here_, node->span);
    Override under(level_, level);
    return rule_for(syntax.calculus, syntax.calculus.lower_term, *node)(*this, *node);
  };
  return shallow({word(this)}, by_form, written, level_);
}

const Meaning* Lowering::meaning(Name key) const {
  auto found = locals_.find(key);
  return found != locals_.end() ? &found->second : top_level_.meaning(key);
}

const Variable* Lowering::variable_for(Name name, bool visible) {
  const Meaning* known = visible ? meaning(name) : nullptr;
  return known != nullptr && known->variable != nullptr ? known->variable
                                                        : syntax.variable({name, rank_at(level_ + 1)});
}

Lowering::Binder::Binder(Lowering& lowering, Name name, bool visible)
    : x(lowering.variable_for(name, visible)), level_(lowering.level_, std::max(lowering.level_ + 1, level_of(x))) {}

Scope Lowering::scope(Name name, const surface::Type* body) {
  return name != nullptr ? syntax.close(type(body), variable_for(name, true)) : Scope{nullptr, type(body)};
}

Type Lowering::abbreviation(Name name) {
  const Meaning* found = meaning(name);
  return found != nullptr ? found->abbreviation : nullptr;
}

Occurrence Lowering::resolve(Name name) {
  const Meaning* meaning = this->meaning(name);
  if (meaning != nullptr && meaning->variable != nullptr) return {meaning->variable};
  has_unbound_type_ = has_unbound_type_ || is_in_type_;
  if (meaning == nullptr && !is_in_type_) unbound_variables.push_back(here_);
  depends_on_error = depends_on_error || meaning != nullptr;
  if (meaning == nullptr) errors.push_back({Status::rejected, here_, quote(*name) + " is not in scope here"});
  return {syntax.variable({name, 0})};
}

void Lowering::outside(const surface::Feature& feature) const { throw Outside(syntax.calculus, feature, here_); }

// Those that are made later go round those made earlier, so they rank lower; and all rank below the next level.
const Variable* Lowering::temporary(std::string_view name) {
  return syntax.variable({name.empty() ? nullptr : syntax.names.intern(name), rank_at(level_ + 1) - ++temporaries_});
}

void Lowering::warn(Span span, std::string message, std::string hint) {
  warnings.push_back({Status::success, span, std::move(message), {}, {std::move(hint)}});
}

void Lowering::type_error(Span span, std::string message, std::vector<std::string> hints) {
  type_errors.push_back({Status::rejected, span, std::move(message), {}, std::move(hints)});
}

}  // namespace f2dot
