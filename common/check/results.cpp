#include "common/check/results.hpp"

#include "common/base/stack.hpp"
#include "common/syntax/chain.hpp"
#include "common/syntax/lowering.hpp"
#include "common/syntax/shapes.hpp"

namespace f2dot {
namespace {

// The labels that a term selects from `z`, and whether it also uses `z` as a whole.
struct Uses {
  std::vector<Name> labels;
  bool is_whole = false;

  Uses(const TermNode* term, const Variable* z) {
    auto is_self = [&](const TermNode* part) { return as<Var>(part) != nullptr && as<Var>(part)->x == z; };
    std::size_t occurrences = 0;
    auto note = [&](const TermNode* part) {
      occurrences += is_self(part) ? 1 : 0;
      if (const TermNode* receiver = receiver_of(part); receiver != nullptr && is_self(receiver))
        labels.push_back(label_of(part));
      return true;
    };
    each_within(term, note, [](Type) {});
    is_whole = occurrences > labels.size();
  }
};

Type meet_of(Syntax& syntax, const std::vector<Type>& all) {
  return all.empty() ? syntax.greatest : balanced(all, [&](Type a, Type b) { return syntax.type(Role::meet, {a, b}); });
}

// The sides of the unions within an expected type, and the lower bounds of its selections.
std::vector<Type> alternatives_in(Typer& y, const Task& task, Type expected) {
  std::vector<Type> found;
  for (const Facet& part : y.expectations(task.context, expected)) {
    if (!is(part.type, Role::join) && !is(part.type, Role::selection)) continue;
    y.ask(task.term->span,
          [&] { y.syntax.calculus.of(part.type).expectations(y, task.context, nullptr, found, part.type); });
  }
  std::erase_if(found, [&](Type one) { return is(one, Role::join) || is(one, Role::least); });
  return found;
}

}  // namespace

Type declaration_of(Syntax& syntax, const MemberHead& member) {
  if (member.body == nullptr) return make_type(syntax, Role::bounds, {member.label, {member.result, member.result}});
  if (member.x == nullptr) return make_type(syntax, Role::field, {member.label, {member.result}});
  return make_type(syntax, Role::function, {member.label, {member.parameter}, syntax.close(member.result, member.x)});
}

ResultTypes::ResultTypes(Typer& y, Context context, const Variable* z, std::vector<MemberHead> heads, Way way,
                         bool& could_follow)
    : members(std::move(heads)),
      expected(y.expectations(context, way.guide, way.opens_self ? z : nullptr)),
      y_(y),
      context_(context),
      z_(z),
      follows_(way.follows),
      could_follow_(could_follow) {}

std::vector<Type> ResultTypes::hints(const MemberHead& member) const {
  std::vector<Type> all;
  if (expected.size() == 0) return all;
  MemberHead any = member;
  any.result = y_.syntax.greatest;
  for (const Facet& one : expected.like(declaration_of(y_.syntax, any)))
    all.push_back(member.x != nullptr ? y_.syntax.open(fields_of(one.type).scope, member.x)
                                      : fields_of(one.type).types[0]);
  return all;
}

bool ResultTypes::involves_self(const MemberHead& member, const TermNode* definition) {
  return std::ranges::any_of(hints(member), [&](Type hint) { return mentions(hint, z_); }) ||
         (definition != nullptr && mentions(definition, z_));
}

Context ResultTypes::scope_of_body(const MemberHead& member, Context outer) {
  return member.x != nullptr ? y_.search.extend(outer, member.x, member.parameter) : outer;
}

Context ResultTypes::self_with(const std::vector<std::size_t>& places) {
  std::vector<Type> declarations;
  for (std::size_t i : places) {
    if (members[i].result != nullptr) declarations.push_back(declaration_of(y_.syntax, members[i]));
  }
  return y_.search.extend(context_, z_, meet_of(y_.syntax, declarations));
}

Context ResultTypes::with_self() {
  std::vector<std::size_t> all(members.size());
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = i;
  return all_known_ = self_with(all);
}

void ResultTypes::settle(std::size_t i, Type result) {
  if (members[i].result == nullptr) members[i].result = result;
}

bool ResultTypes::take_hints(std::size_t i) {
  std::vector<Type> all = hints(members[i]);
  if (!all.empty()) settle(i, meet_of(y_.syntax, all));
  return !all.empty();
}

// A member that passes self on as a whole may need any of the others, so it gets a second turn after them.
void ResultTypes::find_the_rest() {
  if (std::ranges::all_of(members, &MemberHead::result)) return;
  is_active_.resize(members.size());
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (members[i].body == nullptr) types_.push_back(i);
    if (members[i].body != nullptr) places_.emplace(members[i].label, i);
    if (members[i].result != nullptr) continue;
    could_follow_ = could_follow_ || !hints(members[i]).empty();
    // An object within a member is met twice, and so on inwards. Its result types are found the first time.
    if (!follows_ || !take_hints(i)) settle(i, y_.foreseen(*members[i].body));
  }
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (members[i].result == nullptr) Choice(y_).succeeds([&] { find(i); });
  }
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (members[i].result == nullptr) find(i);
  }
}

void ResultTypes::find(std::size_t i) {
  Override active(is_active_[i], 1);
  Uses uses(members[i].body->get(), z_);
  std::vector<std::size_t> selected;
  for (Name label : uses.labels) {
    auto place = places_.find(label);
    uses.is_whole = uses.is_whole || place == places_.end();  // so that the error can speak of all the members
    if (place != places_.end()) selected.push_back(place->second);
  }
  // Not all of a body is looked at, so it may do without a member that it selects.
  Choice others(y_);
  for (std::size_t other : selected) {
    if (members[other].result == nullptr && is_active_[other] == 0)
      others.succeeds([&] { deep([&] { find(other); }); });
  }
  while (members[i].result == nullptr) {
    try {
      look_at_body(i, selected, uses.is_whole);
    } catch (const TypeError& error) {
      auto lacked = error.receiver == z_ ? places_.find(error.missing) : places_.end();
      if (lacked == places_.end() || members[lacked->second].result != nullptr) throw;
      if (is_active_[lacked->second] == 0 && others.tried()) others.fail();
      if (take_hints(lacked->second)) continue;
      throw TypeError{error.span,
                      {error.missing, " is recursive, so it needs its result type"},
                      {},
                      {{"write a colon and the type before its `=`"}}};
    }
  }
}

// Most bodies use self only to select a few members. Assuming just those, and the types, keeps a wide object linear.
// For the same reason the others are first tried with self as it last was.
void ResultTypes::look_at_body(std::size_t i, const std::vector<std::size_t>& selected, bool uses_all) {
  auto under = [&](Context self) { settle(i, y_.foresee(scope_of_body(members[i], self), *members[i].body)); };
  if (!uses_all) {
    std::vector<std::size_t> places = types_;
    places.insert(places.end(), selected.begin(), selected.end());
    return under(self_with(places));
  }
  if (all_known_ == nullptr || !Choice(y_).succeeds([&] { under(all_known_); })) under(with_self());
}

Proof in_some_way(Typer& y, const Task& task, Way first, bool is_plain_first, FunctionRef<Proof(Way, bool&)> attempt) {
  Choice choice(y);
  auto both_ways = [&](Way way) {
    bool could_follow = false;
    Proof proof = choice.attempt([&] { return attempt(way, could_follow); });
    way.follows = !way.follows;
    return proof != nullptr || !could_follow ? proof : choice.attempt([&] { return attempt(way, could_follow); });
  };
  std::vector<Type> alternatives = alternatives_in(y, task, first.guide);
  if (Proof proof = is_plain_first && !alternatives.empty() ? both_ways({first.guide, first.follows, false}) : nullptr)
    return proof;
  if (Proof proof = both_ways(first)) return proof;
  for (Type alternative : alternatives.size() > 1 ? alternatives : std::vector<Type>{}) {
    if (Proof proof = both_ways({alternative, first.follows})) return proof;
  }
  choice.fail();
}

}  // namespace f2dot
