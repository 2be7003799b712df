// TNew. The self type must be known before any body is checked, so the result types left out are found first:
// from the expected type, or by looking at the body with the members that it needs. Then each body is checked under
// the whole self type, by DFld or DFun.
#include "calculi/dot/rung.hpp"
#include "common/base/stack.hpp"
#include "common/check/typer.hpp"

namespace f2dot {
namespace {

// A field or a method.
struct Body {
  Name label;
  const DefMethod* method;  // null for a field
  Type written;
  const Term& term;
};

Body body_of(const Term& member) {
  if (const auto* method = as<DefMethod>(member)) return {method->label, method, method->type, method->body};
  const auto& field = form_of<DefField>(member.get());
  return {field.label, nullptr, field.type, field.body};
}

// Gathers the labels that `term` selects from `z`. False if it also uses `z` as a whole.
bool only_selects(const TermNode* term, const Variable* z, std::vector<Name>& labels) {
  if (const auto* var = as<Var>(term)) return var->x != z;
  const auto* select = as<Select>(term);
  const auto* invoke = as<Invoke>(term);
  const Term* receiver = select != nullptr ? &select->receiver : invoke != nullptr ? &invoke->receiver : nullptr;
  bool only = true;
  auto visit = [&](const Term& child) {
    if (&child == receiver && as<Var>(child) != nullptr && as<Var>(child)->x == z) {
      labels.push_back(select != nullptr ? select->label : invoke->label);
    } else {
      only = only && only_selects(child.get(), z, labels);
    }
  };
  deep([&] { each_child(term, visit, [](Type) {}); });
  return only;
}

/// One way to find the result types that an object leaves out.
struct Way {
  Type guide;  // a type that the object should fit, or null
  /// Whether a member that involves self takes its result type from the guide if it can, or only if it is recursive.
  bool follow;
  bool opens_self = true;  // whether the self types in the guide count
};

class ObjectTyping {
 public:
  ObjectTyping(Typer& y, const Task& task, const New& t, Way way)
      : y_(y),
        task_(task),
        t_(t),
        follow_(way.follow),
        members_(t.members.size()),
        z_(t.self != nullptr ? t.self.value : y.search.fresh(task.context, unnamed_self(y.syntax))),
        expected_(y.expectations(task.context, way.guide, way.opens_self ? z_ : nullptr)) {}

  /// Whether `follow` could make a difference.
  bool could_follow = false;

  Proof run() {
    for (std::size_t i = 0; i < members_.size(); ++i) declare(i);
    infer_the_rest();
    Context inner = known_so_far();
    std::vector<Proof> premises;
    for (std::size_t i = 0; i < members_.size() && !y_.only_foresees(); ++i)
      premises.push_back(members_[i].proof != nullptr ? members_[i].proof : define(i, inner));
    Scope self = y_.syntax.close(inner->type, z_);
    if (!t_.names_self && !is_dependent(self)) self.name = nullptr;
    return y_.by(rule::TNew, task_, y_.syntax.type(Self{self}), premises, inner);
  }

 private:
  struct Progress {
    Type declaration = nullptr;
    Type result = nullptr;
    Proof proof = nullptr;  // early, for a member that has nothing to do with self
    bool active = false;
  };

  [[nodiscard]] Body body(std::size_t i) const { return body_of(t_.members[i]); }

  Context scope_of_body(const Body& b, Context context) {
    return b.method != nullptr ? y_.search.extend(context, b.method->x, b.method->parameter) : context;
  }

  std::vector<Type> hints(const Body& b) {
    if (b.method == nullptr) return field_hints(expected_, b.label);
    std::vector<Type> results;
    for (const Facet& method : expected_.all<Fun>(b.label))
      results.push_back(y_.syntax.open(form_of<Fun>(method.type).result, b.method->x));
    return results;
  }

  void settle(std::size_t i, Type result) {
    Body b = body(i);
    members_[i].result = result;
    members_[i].declaration =
        b.method != nullptr ? y_.syntax.type(Fun{b.label, b.method->parameter, y_.syntax.close(result, b.method->x)})
                            : y_.syntax.type(Field{b.label, result});
    is_stale_ = true;
  }

  bool settle_from_hints(std::size_t i) {
    std::vector<Type> all = hints(body(i));
    if (!all.empty()) settle(i, intersection_of_all(y_.syntax, all));
    return !all.empty();
  }

  Proof conclude(std::size_t i, Context context, Proof typing) {
    Body b = body(i);
    return y_.by(b.method != nullptr ? rule::DFun : rule::DFld, {context, t_.members[i].get(), nullptr},
                 members_[i].declaration, {typing}, b.method != nullptr ? scope_of_body(b, context) : nullptr);
  }

  Proof define(std::size_t i, Context inner) {
    if (as<DefType>(t_.members[i]) != nullptr)
      return y_.by(rule::DMem, {inner, t_.members[i].get(), nullptr}, members_[i].declaration);
    Body b = body(i);
    return conclude(i, inner, y_.check(scope_of_body(b, inner), b.term, members_[i].result));
  }

  void declare(std::size_t i) {
    if (const auto* type = as<DefType>(t_.members[i])) {
      members_[i].declaration = y_.syntax.type(Member{type->label, type->type, type->type});
      return types_.push_back(members_[i].declaration);
    }
    Body b = body(i);
    positions_.emplace(b.label, i);
    if (b.written != nullptr) return settle(i, b.written);
    std::vector<Type> all = hints(b);
    if (std::ranges::any_of(all, [&](Type hint) { return mentions(hint, z_); }) ||
        (t_.self != nullptr && mentions(t_.members[i].get(), z_))) {
      could_follow = could_follow || !all.empty();
      if (follow_ && settle_from_hints(i)) return;
      // An object within a member is met twice, and so on inwards. Its result types are found the first time.
      if (Type known = y_.foreseen(b.term)) settle(i, known);
      return;
    }
    // As a lambda's body or a record's field is typed below DOT. By weakening the proof also serves under self.
    Proof typing = b.method != nullptr
                       ? type_body(y_, task_, expected_, b.label, scope_of_body(b, task_.context), b.term)
                       : y_.guided(task_.context, b.term, all);
    settle(i, typing->type);
    members_[i].proof = conclude(i, task_.context, typing);
  }

  Context known_so_far() {
    std::vector<Type> declarations;
    for (const Progress& member : members_) {
      if (member.declaration != nullptr) declarations.push_back(member.declaration);
    }
    is_stale_ = false;
    return known_ = y_.search.extend(task_.context, z_, intersection_of_all(y_.syntax, declarations));
  }

  // A member that passes self on as a whole may need any of the others, so it gets a second turn after them.
  void infer_the_rest() {
    std::vector<std::size_t> postponed;
    for (std::size_t i = 0; i < members_.size(); ++i) {
      if (members_[i].declaration != nullptr) continue;
      Choice choice(y_);
      choice.attempt([&]() -> Proof { return infer(i), nullptr; });
      if (choice.tried()) postponed.push_back(i);
    }
    for (std::size_t i : postponed) {
      y_.count_work();
      if (members_[i].declaration == nullptr) infer(i);
    }
  }

  // Most bodies use self only to select a few members. Assuming just those, and the types, keeps a wide object linear.
  bool infer_from_selected(std::size_t i) {
    Body b = body(i);
    std::vector<Name> labels;
    if (!only_selects(b.term.get(), z_, labels)) return false;
    std::vector<Type> declarations = types_;
    for (Name label : labels) {
      auto selected = positions_.find(label);
      if (selected == positions_.end()) return false;
      const Progress& member = members_[selected->second];
      if (member.declaration == nullptr && member.active) return false;
      if (member.declaration == nullptr) supply(selected->second);
      declarations.push_back(member.declaration);
    }
    if (members_[i].declaration != nullptr) return true;
    Context partial = y_.search.extend(task_.context, z_, intersection_of_all(y_.syntax, declarations));
    settle(i, y_.foresee(scope_of_body(b, partial), b.term));
    return true;
  }

  // Tries the body with the members known so far. If it misses one of the others, that one is inferred first.
  void infer(std::size_t i) {
    Body b = body(i);
    Override active(members_[i].active, true);
    if (infer_from_selected(i)) return;
    if (known_ == nullptr) known_so_far();
    while (members_[i].declaration == nullptr) {
      try {
        Type result = y_.foresee(scope_of_body(b, known_), b.term);
        if (members_[i].declaration == nullptr) settle(i, result);
      } catch (const TypeError& error) {
        auto needed = error.receiver == z_ ? positions_.find(error.missing) : positions_.end();
        if (needed != positions_.end() && members_[needed->second].declaration == nullptr) {
          needed_ = needed->second;
          needed_at_ = error.span;
        } else if (!is_stale_) {
          throw;
        }
      }
      if (needed_) supply(*std::exchange(needed_, std::nullopt));
      if (members_[i].declaration == nullptr) known_so_far();
    }
  }

  void supply(std::size_t i) {
    if (!members_[i].active) return deep([&] { infer(i); });
    if (settle_from_hints(i)) return;
    Name label = body(i).label;
    throw TypeError{needed_at_,
                    {label, " is recursive, so it needs its result type"},
                    {},
                    {{"write the type before the `=`, as in `def f(n: Int): Int = ...`"}}};
  }

  Typer& y_;
  const Task& task_;
  const New& t_;
  bool follow_;
  std::vector<Progress> members_;
  const Variable* z_;
  Facets expected_;
  std::vector<Type> types_;           // the declarations of the type members
  Map<Name, std::size_t> positions_;  // of the others
  Context known_ = nullptr;
  bool is_stale_ = false;
  std::optional<std::size_t> needed_;
  Span needed_at_;
};

// The alternatives within an expected type: the sides of its unions, and the lower bounds of its selections.
std::vector<Type> alternatives_in(Typer& y, const Task& task, Type expected) {
  std::vector<Type> found;
  for (const Facet& part : y.expectations(task.context, expected)) {
    if (as<Or>(part.type) == nullptr && as<Selection>(part.type) == nullptr) continue;
    y.ask(task.term->span,
          [&] { y.syntax.calculus.of(part.type).expectations(y, task.context, nullptr, found, part.type); });
  }
  std::erase_if(found, [&](Type one) { return as<Or>(one) != nullptr || same(one, y.syntax.least); });
  return found;
}

// Tries each way that could differ; `accept` throws unless the object will do. An encoded form is first typed as on
// its own rung, where no self type guides it.
Proof some_way(Typer& y, const Task& task, const New& t, Way first, FunctionRef<Proof(Proof)> accept) {
  Choice choice(y);
  bool could_follow = false;
  auto attempt = [&](Way way) {
    ObjectTyping object(y, task, t, way);
    Proof proof = choice.attempt([&] { return accept(object.run()); });
    could_follow = object.could_follow;
    return proof;
  };
  auto both_ways = [&](Way way) {
    Proof proof = attempt(way);
    return proof != nullptr || !could_follow ? proof : attempt({way.guide, !way.follow, way.opens_self});
  };
  std::vector<Type> alternatives = alternatives_in(y, task, first.guide);
  bool is_plain_first = t.is_encoding && !alternatives.empty();
  if (Proof proof = is_plain_first ? both_ways({first.guide, first.follow, false}) : nullptr) return proof;
  if (Proof proof = both_ways(first)) return proof;
  for (Type alternative : alternatives.size() > 1 ? alternatives : std::vector<Type>{}) {
    if (Proof proof = both_ways({alternative, first.follow})) return proof;
  }
  choice.fail();
}

}  // namespace

Proof type_of(Dot, Typer& y, const Task& task, const New& t) {
  if (task.expected != nullptr) {
    return some_way(y, task, t, {task.expected, true},
                    [&](Proof object) { return y.subsume(task.context, object, task.expected); });
  }
  Proof object = ObjectTyping(y, task, t, {nullptr, false}).run();
  return t.is_encoding ? without_idle_self(y, task, object) : object;
}

// TConform. The parent guides the object but gives it nothing: it is checked afterwards, as a variable would be.
Proof type_of(Dot, Typer& y, const Task& task, const Conform& t) {
  return some_way(
      y, {task.context, t.object.get(), nullptr}, form_of<New>(t.object.get()), {t.parent, false}, [&](Proof object) {
        Context z = y.search.suppose(task.context, unnamed_self(y.syntax), object->type, Origin::term);
        Proof conforms = nullptr;
        try {
          conforms = y.type({z, y.search.keep(y.syntax.term(task.term->span, Var{z->variable})), t.parent});
        } catch (TypeError& error) {
          error.message = {"this object does not conform to ", t.parent};
          throw;
        }
        return y.by(rule::TConform, task, y.syntax.type(And{object->type, t.parent}), {object, conforms}, z);
      });
}

}  // namespace f2dot
