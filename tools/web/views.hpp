// What the page shows of a session, as JSON. src/protocol.ts has the same shapes as TypeScript types.
#pragma once

#include <nlohmann/json.hpp>

#include "common/session/session.hpp"

namespace f2dot::web {

using Json = nlohmann::json;

/// Spans of the edited text, as the UTF-16 offsets that JavaScript counts in.
class Offsets {
 public:
  explicit Offsets(std::string_view text);

  /// With `from` and `to`. A span in an imported file is shown at its `import`.
  [[nodiscard]] Json range(const Sources& sources, Span span) const;

 private:
  std::vector<std::uint32_t> units_before_;  // each byte
};

Json problem_view(const Session& session, const Offsets& offsets, const Diagnostic& problem);
Json derivation_view(Session& session, const Offsets& offsets, const Statement& statement);
Json rules_view(const Calculus& calculus);
/// The type of each name in the text.
Json hover_view(Session& session, const Offsets& offsets);

}  // namespace f2dot::web
