#include "common/run/captures.hpp"

#include <algorithm>

#include "common/syntax/syntax.hpp"

namespace f2dot {
namespace {

// It keeps its own list of what is left to do, since a collection may come when the stack is nearly spent.
class Occurrences final : public FieldVisitor {
 public:
  Occurrences(const TermNode* code, bool enters_parts, bool with_types) : with_types_(with_types) {
    look_at(code);
    parts = terms_.size();
    while (enters_parts && !terms_.empty()) look_at(take(terms_));
    while (!types_.empty()) {
      each_child(
          take(types_), [&](Type part) { visit(part); }, [&](const Variable* x) { used_.insert(x); });
    }
  }

  std::size_t parts;

  /// Innermost first, as an environment has them.
  [[nodiscard]] std::vector<const void*> free() const {
    std::vector<const Variable*> all;
    for (const Variable* x : used_) {
      if (x->kind == Variable::Kind::local && !bound_.contains(x)) all.push_back(x);
    }
    std::ranges::sort(all, std::greater{}, &Variable::rank);
    return {all.begin(), all.end()};
  }

 private:
  template <class T>
  static T take(std::vector<T>& pending) {
    T next = pending.back();
    pending.pop_back();
    return next;
  }

  void look_at(const TermNode* term) {
    if (Type own = term->own) visit(own);
    if (const auto* var = as<Var>(term)) {
      used_.insert(var->x);
    } else {
      term->form->inspect(*term, *this);
    }
  }

  void visit(Term& part) override { terms_.push_back(part.get()); }
  void visit(const Variable*& binder) override { bound_.insert(binder); }
  void visit(Type& type) override {
    if (with_types_ && type->innermost != nullptr && seen_.insert(type).second) types_.push_back(type);
  }

  bool with_types_;
  std::vector<const TermNode*> terms_;
  std::vector<Type> types_;
  Set<Type> seen_;
  Set<const Variable*> used_, bound_;
};

}  // namespace

const Needs& Captures::of(const TermNode* code, Keeps keeps, bool with_types) {
  auto identity = key(code, with_types ? 1U : 0U);
  if (const Needs* known = find_or(known_, identity)) return *known;
  Occurrences found(code, keeps == Keeps::free_variables, with_types);
  all_.push_back({keeps == Keeps::parts ? found.parts : 0, found.free()});
  return *(known_[identity] = &all_.back());
}

}  // namespace f2dot
