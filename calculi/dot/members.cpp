// Finding an object's member at run time.
#include "calculi/dot/rung.hpp"

namespace f2dot {

void New::prepare() {
  first_method = !members.empty() ? as<DefMethod>(members[0]) : nullptr;
  first_label = first_method != nullptr ? first_method->label : nullptr;
}

const Term* find_member(const New& object, Name label) {
  std::size_t at = object.index.find(label, object.members.size(), [&](std::size_t i) {
    const Term& member = object.members[i];
    if (const auto* method = as<DefMethod>(member)) return method->label;
    if (const auto* field = as<DefField>(member)) return field->label;
    return form_of<DefType>(member.get()).label;
  });
  return at < object.members.size() ? &object.members[at] : nullptr;
}

}  // namespace f2dot
