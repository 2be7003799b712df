#include "common/elaborate/scopes.hpp"

#include "common/base/stack.hpp"

namespace f2dot::elaborate {

Local* Scopes::bind(Local* scope, Name key, Type type) {
  Local& local = locals_.emplace_back(Local{scope, key, nullptr, scope->level + 1, scope->braces, type});
  if (key == nullptr) return &local;
  // Types are shared by the names of their binders too, so a binder keeps its key only if that says something.
  Names& names = search_.syntax.names;
  Name name = names.mark(key) != Names::Mark::none ? key : names.intern(*key);
  local.variable = knowledge_.variable(key, {name, rank_at(local.level)});
  lowering_.define(key, {0, local.variable});
  return local_of_[local.variable] = &local;
}

Local* Scopes::bind_lazily(Local* scope, Name key, std::function<Type()> find_type) {
  Local* local = bind(scope, key, nullptr);
  local->find_type = std::move(find_type);
  return local;
}

Local* Scopes::again(Local* local, std::function<Type()> find_type) {
  return &locals_.emplace_back(
      Local{local->parent, local->key, local->variable, local->level, local->braces, nullptr, std::move(find_type)});
}

Braces& Scopes::open(Local* scope, Name self) {
  Local* local = bind(scope, self, nullptr);
  local->braces = &braces_.emplace_back(Braces{local, scope->braces});
  return *(braces_of_[local->variable] = local->braces);
}

Type Scopes::type_of(Local& local) {
  if (local.find_type) {
    local.type = deep(local.find_type);
    local.find_type = nullptr;
  }
  return local.type;
}

Type Scopes::type_of(const Variable* x) {
  if (Local* local = find_or(local_of_, x)) return type_of(*local);
  const Binding* binding = find(*top_level()->context, x);
  return binding != nullptr ? binding->type : nullptr;
}

Context Scopes::context(Local* scope) {
  std::vector<Local*> lacking;
  for (Local* at = scope; !at->context; at = at->parent) lacking.push_back(at);
  for (auto at = lacking.rbegin(); at != lacking.rend(); ++at) {
    Local& local = **at;
    Context outer = *local.parent->context;
    local.context = local.variable != nullptr ? search_.extend(outer, local.variable, type_of(local)) : outer;
  }
  return *scope->context;
}

}  // namespace f2dot::elaborate
