#include "common/session/conflict.hpp"

namespace f2dot {

void Conflict::look_at(const surface::Program& program) {
  auto note = [&](const surface::Arrival& arrival, Span span) {
    Sighting* kind = arrival.rung == surface::references.rung         ? &reference_
                     : arrival.rung == surface::labelled_members.rung ? &object_
                                                                      : nullptr;
    if (kind != nullptr && (kind->arrival == nullptr || span.begin < kind->span.begin)) *kind = {span, &arrival};
  };
  auto look = [&](const auto& node) {
    visit(
        [&]<class F>(const F& form) {
          if constexpr (requires { F::arrival; }) note(F::arrival, node.span);
          if constexpr (std::is_same_v<F, surface::TypeMember> || std::is_same_v<F, surface::Selection>) {
            if (*form.label != "Type") note(surface::labelled_members, node.span);
          }
        },
        node.form);
  };
  for (const surface::Type& type : program.nodes.types) look(type);
  for (const surface::Term& term : program.nodes.terms) look(term);
}

void Conflict::explain(Diagnostic& outside, const Sources& sources) const {
  if (reference_.arrival == nullptr || object_.arrival == nullptr) return;
  auto describe = [&](const Sighting& seen) {
    return std::string(seen.arrival->what) + " (" + sources.file(seen.span) + ":" +
           std::to_string(sources.line(seen.span)) + ")";
  };
  outside.notes.push_back("no rung has both " + describe(reference_) + " and " + describe(object_) + ": " +
                          std::string(object_.arrival->rung) + " leaves references out");
  outside.hints.emplace_back(
      "keep the references and write records, `{a = 1}`, for the objects; or pass the state along as a value");
}

}  // namespace f2dot
