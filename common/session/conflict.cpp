#include "common/session/conflict.hpp"

#include <algorithm>

namespace f2dot {

void Conflict::look_at(const surface::Program& program) {
  auto note = [&](const surface::Feature& feature, Span span) {
    auto known = std::ranges::find(seen_, feature.what, [](const surface::Requirement& r) { return r.feature.what; });
    if (known == seen_.end()) return seen_.push_back({feature, span});
    if (span.begin < known->span.begin) known->span = span;
  };
  auto look = [&](const auto& node) {
    visit(
        [&]<class F>(const F& form) {
          if constexpr (requires { F::feature; }) note(F::feature, node.span);
          if constexpr (std::is_same_v<F, surface::TypeMember> || std::is_same_v<F, surface::Selection>) {
            if (*form.label != "Type") note(surface::labelled_members, node.span);
          }
        },
        node.form);
  };
  for (const surface::Type& type : program.nodes.types) {
    // A type parameter's bounds are a type member in the grammar alone.
    const auto* member = as<surface::TypeMember>(&type);
    if (member == nullptr || *member->label != "Type") look(type);
  }
  for (const surface::Term& term : program.nodes.terms) look(term);
}

void Conflict::explain(Outside& outside, const Placard& rung, const Sources& sources) const {
  surface::Feature lacked{outside.what, outside.role};
  const Placard* named = arrival_of(lacked, rung);
  auto first_lacked_by = [&](const Placard& other) {
    return std::ranges::find_if(seen_, [&](const surface::Requirement& one) { return !other.has(one.feature); });
  };
  auto has_all = std::ranges::find_if(
      placards(), [&](const Placard& other) { return other.has(lacked) && first_lacked_by(other) == seen_.end(); });
  if (named == nullptr || has_all == placards().end() || first_lacked_by(*named) == seen_.end()) return;
  const surface::Requirement& other = *first_lacked_by(*named);
  outside.notes.push_back("the program also has " + std::string(other.feature.what) + " (" + sources.file(other.span) +
                          ":" + std::to_string(sources.line(other.span)) + "), which " + std::string(named->name) +
                          " lacks; " + std::string(has_all->name) + " has both");
}

}  // namespace f2dot
