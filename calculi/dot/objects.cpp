// TNew, and the rules for definitions. common/check/results.hpp finds the result types that an object leaves out.
#include "calculi/dot/rung.hpp"
#include "common/check/results.hpp"

namespace f2dot {
namespace {

MemberHead head_of(const Term& member) {
  if (const auto* method = as<DefMethod>(member))
    return {method->label, &method->body, method->x, method->parameter, method->type};
  if (const auto* field = as<DefField>(member)) return {field->label, &field->body, nullptr, nullptr, field->type};
  const auto& type = form_of<DefType>(member.get());
  return {type.label, nullptr, nullptr, nullptr, type.type};
}

// DMem, DFld or DFun. `body` is the typing of the body, if that has been found already.
Proof define(Typer& y, Context context, const Term& member, const MemberHead& head, Proof body = nullptr) {
  Task task{context, member.get(), nullptr};
  Type declaration = declaration_of(y.syntax, head);
  if (head.body == nullptr) return y.by(rule::DMem, task, declaration);
  Context inner = head.x != nullptr ? y.search.extend(context, head.x, head.parameter) : context;
  if (body == nullptr) body = y.check(inner, *head.body, head.result);
  return head.x != nullptr ? y.by(rule::DFun, task, declaration, {body}, {inner})
                           : y.by(rule::DFld, task, declaration, {body});
}

// TConform: the object is checked against its parent as a variable would be.
Proof conform(Typer& y, const Task& task, Type parent, Proof object) try {
  Context z = y.search.suppose(task.context, unnamed_self(y.syntax), object->type, Origin::term);
  Proof conforms = y.type({z, y.search.keep(y.syntax.term(task.term->span, Var{z->variable})), parent});
  return y.by(rule::TConform, task, y.syntax.type(And{object->type, parent}), {object, conforms}, {z});
} catch (TypeError& error) {
  error.message = {"this object does not conform to ", parent};
  throw;
}

// A member that has nothing to do with self is typed as a lambda or a record's field is on the rungs below, which also
// finds its result type. By weakening that proof serves under self. Null for any other member.
Proof define_without_self(Typer& y, const Task& task, const New& t, std::size_t i, ResultTypes& results) {
  MemberHead& head = results.members[i];
  if (head.result != nullptr || results.involves_self(head, t.self != nullptr ? t.members[i].get() : nullptr))
    return nullptr;
  Context inner = results.scope_of_body(head, task.context);
  Proof body = head.x != nullptr ? type_body(y, task, results.expected, head.label, inner, *head.body)
                                 : y.guided(inner, *head.body, results.hints(head));
  head.result = body->type;
  return define(y, task.context, t.members[i], head, body);
}

}  // namespace

// TNew: each definition has its declaration, under a self that has them all.
Proof type_object(Typer& y, const Task& task, const New& t, Way way, bool& could_follow) {
  const Variable* z = t.self != nullptr ? t.self.value : y.search.fresh(task.context, unnamed_self(y.syntax));
  std::vector<MemberHead> heads(t.members.size());
  std::ranges::transform(t.members, heads.begin(), head_of);
  ResultTypes results(y, task.context, z, std::move(heads), way, could_follow);
  std::vector<Proof> premises(t.members.size());
  for (std::size_t i = 0; i < premises.size(); ++i) premises[i] = define_without_self(y, task, t, i, results);
  results.find_the_rest();

  Context inner = results.with_self();
  if (y.only_foresees()) premises.clear();
  for (std::size_t i = 0; i < premises.size(); ++i) {
    if (premises[i] == nullptr) premises[i] = define(y, inner, t.members[i], results.members[i]);
  }
  Scope self = y.syntax.close(inner->type, z);
  if (!t.names_self && !is_dependent(self)) self.name = nullptr;
  return y.by(rule::TNew, task, y.syntax.type(Self{self}), premises, {inner});
}

// An encoded form is first typed as on its own rung, where no self type guides it.
Proof type_of(Dot, Typer& y, const Task& task, const New& t) {
  if (task.expected == nullptr) {
    bool could_follow = false;
    Proof object = type_object(y, task, t, {nullptr, false}, could_follow);
    return t.is_encoding ? without_idle_self(y, task, object) : object;
  }
  return in_some_way(y, task, {task.expected, true}, t.is_encoding, [&](Way way, bool& could_follow) {
    return y.subsume(task.context, type_object(y, task, t, way, could_follow), task.expected);
  });
}

// The parent guides the object, but gives it nothing.
Proof type_of(Dot, Typer& y, const Task& task, const Conform& t) {
  Task own{task.context, t.object.get(), nullptr};
  return in_some_way(y, own, {t.parent, false}, false, [&](Way way, bool& could_follow) {
    return conform(y, task, t.parent, type_object(y, own, form_of<New>(own.term), way, could_follow));
  });
}

}  // namespace f2dot
