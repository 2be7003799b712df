#include "common/proof/context.hpp"

namespace f2dot {
namespace {

// The longest prefix whose last variable ranks at most `rank`.
Context up_to(Context context, std::uint64_t rank) {
  while (context != nullptr && context->variable->rank > rank) {
    bool far = context->jump != nullptr && context->jump->variable->rank >= rank;
    context = far ? context->jump : context->parent;
  }
  return context;
}

}  // namespace

// The jumps are those of a skew-binary random-access list.
Binding::Binding(const Binding* before, const Variable* x, Type t, Origin from)
    : parent(before),
      variable(x),
      type(t),
      origin(from),
      length(f2dot::length(before) + 1),
      jump(before),
      last_outside_subtyping(this) {
  if (before != nullptr && before->jump != nullptr &&
      before->length - before->jump->length == before->jump->length - f2dot::length(before->jump->jump)) {
    jump = before->jump->jump;
  }
  if (from == Origin::subtyping) last_outside_subtyping = before != nullptr ? before->last_outside_subtyping : nullptr;
}

const Binding* find(Context context, const Variable* x) {
  Context found = up_to(context, x->rank);
  return found != nullptr && found->variable == x ? found : nullptr;
}

bool is_prefix(Context part, Context whole) { return part == nullptr || up_to(whole, part->variable->rank) == part; }

}  // namespace f2dot
