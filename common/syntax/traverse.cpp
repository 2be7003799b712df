#include <algorithm>

#include "common/base/map.hpp"
#include "common/base/stack.hpp"
#include "common/syntax/syntax.hpp"

namespace f2dot {
namespace {

// Visits each shared part that has a variable of rank `from` or more, once.
void each_variable(Type type, std::uint64_t from, Set<Type>& seen, FunctionRef<void(const Variable*)> found) {
  if (type->innermost == nullptr || type->innermost->rank < from || !seen.insert(type).second) return;
  deep([&] {
    each_child(
        type, [&](Type child) { each_variable(child, from, seen, found); }, found);
  });
}

}  // namespace

void destroy_term(const TermNode* term) {
  // Freeing a child is put off until its parent is done, so that a long chain needs no stack.
  thread_local std::vector<const TermNode*>* pending = nullptr;
  thread_local std::size_t depth = 0;
  if (depth >= 100) return pending->push_back(term);
  Override deeper(depth, depth + 1);
  if (depth > 1) return term->destroy(term);
  std::vector<const TermNode*> rest;
  pending = &rest;
  term->destroy(term);
  while (!rest.empty()) {
    const TermNode* next = rest.back();
    rest.pop_back();
    next->destroy(next);
  }
  pending = nullptr;
}

void each_child(Type type, FunctionRef<void(Type)> on_type, FunctionRef<void(const Variable*)> on_free_variable) {
  struct Children final : FieldVisitor {
    FunctionRef<void(Type)> on_type;
    FunctionRef<void(const Variable*)> on_variable;
    Children(decltype(on_type) t, decltype(on_variable) v) : on_type(t), on_variable(v) {}
    void visit(Type& child) override { on_type(child); }
    void visit(Scope& scope) override { on_type(scope.body); }
    void visit(Occurrence& x) override {
      if (x.free != nullptr) on_variable(x.free);
    }
  } children(on_type, on_free_variable);
  type->form->inspect(*type, children);
}

void each_child(const TermNode* term, FunctionRef<void(const Term&)> on_term, FunctionRef<void(Type)> on_type) {
  struct Children final : FieldVisitor {
    FunctionRef<void(const Term&)> on_term;
    FunctionRef<void(Type)> on_type;
    Children(decltype(on_term) t, decltype(on_type) ty) : on_term(t), on_type(ty) {}
    void visit(Term& child) override { on_term(child); }
    void visit(Type& type) override { on_type(type); }
  } children(on_term, on_type);
  term->form->inspect(*term, children);
}

std::vector<Type> parts_of(Type type) {
  std::vector<Type> parts;
  each_child(
      type, [&](Type part) { parts.push_back(part); }, [](const Variable*) {});
  return parts;
}

Term map_children(Syntax& syntax, const TermNode* term, FunctionRef<Term(const Term&)> on_term,
                  FunctionRef<Type(Type)> on_type) {
  struct Children final : FieldVisitor {
    FunctionRef<Term(const Term&)> on_term;
    FunctionRef<Type(Type)> on_type;
    Children(decltype(on_term) t, decltype(on_type) ty) : on_term(t), on_type(ty) {}
    void visit(Term& child) override { child = on_term(child); }
    void visit(Type& type) override { type = on_type(type); }
  } children(on_term, on_type);
  return deep([&] { return term->form->rebuild(syntax, term, children); });
}

std::vector<const Variable*> free_variables(Type type) {
  std::vector<const Variable*> all;
  Set<Type> seen;
  Set<const Variable*> listed;
  each_variable(type, 0, seen, [&](const Variable* x) {
    if (listed.insert(x).second) all.push_back(x);
  });
  return all;
}

bool mentions(Type type, const Variable* x) {
  if (type->innermost == x) return true;
  bool found = false;
  Set<Type> seen;
  each_variable(type, x->rank, seen, [&](const Variable* y) { found = found || y == x; });
  return found;
}

void each_within(const TermNode* term, FunctionRef<bool(const TermNode*)> on_term, FunctionRef<void(Type)> on_type) {
  for (std::vector<const TermNode*> pending{term}; !pending.empty();) {
    const TermNode* next = pending.back();
    pending.pop_back();
    auto others = std::ssize(pending);
    if (on_term(next))
      each_child(
          next, [&](const Term& part) { pending.push_back(part.get()); }, on_type);
    std::reverse(pending.begin() + others, pending.end());
  }
}

bool mentions(const TermNode* term, const Variable* x) {
  bool found = false;
  auto on_term = [&](const TermNode* part) {
    found = found || (as<Var>(part) != nullptr && as<Var>(part)->x == x);
    return !found;
  };
  each_within(term, on_term, [&](Type type) { found = found || mentions(type, x); });
  return found;
}

}  // namespace f2dot
