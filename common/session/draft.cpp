#include "common/session/draft.hpp"

namespace f2dot {

Draft draft(const elaborate::Setting& setting, const surface::Statement& written, elaborate::Mode mode) {
  elaborate::Elaboration e(setting, mode, written.span);
  Draft made;
  e.errors = written.remarks.errors;
  bool is_abandoned = false;
  try {
    e.search.within_allowance([&] { made = {elaborate::statement(e, written), {}}; });
  } catch (TypeError& error) {
    made.failure = std::move(error);
  } catch (const elaborate::Abandoned&) {
    is_abandoned = true;
  }
  Lowering& l = e.lowering;
  made.errors = std::move(e.errors.empty() ? l.errors : e.errors);
  if (l.lacks_only_variables(made.errors.size())) made.unbound_variables = std::move(l.unbound_variables);
  made.type_errors = std::move(l.type_errors);
  made.warnings = std::move(e.warnings);
  made.warnings.insert(made.warnings.end(), l.warnings.begin(), l.warnings.end());
  made.inferences = std::move(e.inferences);
  made.depends_on_error = l.depends_on_error;
  made.cannot_run = l.cannot_run;
  static_cast<elaborate::Noticed&>(made) = e;
  if (is_abandoned && made.is_whole()) throw std::logic_error("the elaborator gave up for no reason");
  return made;
}

}  // namespace f2dot
