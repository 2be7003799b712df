// Type parameters are type members (section 2 of the paper).
//
//   trait List[+Elem] extends A {D}  ~>  type List = {this => A & {type Elem; D}}
//   List[T]                          ~>  List & {type Elem <: T}       with `-` it is `>: T`, and with neither `= T`
//   new List[T] {d}                  ~>  new (List & {type Elem <: T}) {type Elem = T; d}
#include "common/base/stack.hpp"
#include "common/sugar/expander.hpp"

namespace f2dot::sugar {

namespace s = surface;

namespace {

// The ancestors' parameters that the trait's `i`th is passed on to under another name, with the bound that follows.
// Subtyping cannot find these bounds, since they need self. Stating them puts `Cons[Int]` below `List[Int]`.
std::vector<s::TypeParameter> implied(const Members& trait, std::size_t i) {
  constexpr std::size_t most = 32;
  struct Reached {
    const Members* trait;
    std::size_t parameter;
    char variance;
  };
  std::vector<Reached> all{{&trait, i, trait.parameters[i].variance}};
  Set<Name> names{trait.parameters[i].name};
  std::vector<s::TypeParameter> found;
  for (std::size_t at = 0; at < all.size() && at < most; ++at) {
    Reached from = all[at];
    for (auto [own, theirs, named] : from.trait->forwards) {
      const Members& parent = named->unaliased();
      if (own != from.parameter || theirs >= parent.parameters.size()) continue;
      s::TypeParameter next = parent.parameters[theirs];
      if (next.variance != '=' && from.variance != '=' && next.variance != from.variance) continue;
      if (next.variance == '=') next.variance = from.variance;
      all.push_back({&parent, theirs, next.variance});
      if (names.insert(next.name).second) found.push_back(next);
    }
  }
  return found;
}

}  // namespace

void Expander::note_forwards(const s::Trait& trait, Members& members) {
  for (const Type* parent : trait.parents) {
    const auto* instance = as<s::Instance>(parent);
    const Members* named = instance != nullptr ? named_parent(instance->of).members : nullptr;
    for (std::size_t i = 0; named != nullptr && i < instance->arguments.size(); ++i) {
      const auto* argument = as<s::TypeName>(instance->arguments[i]);
      auto own =
          std::ranges::find(trait.parameters, argument != nullptr ? argument->name : nullptr, &s::TypeParameter::name);
      if (own != trait.parameters.end())
        members.forwards.push_back({static_cast<std::size_t>(own - trait.parameters.begin()), i, named});
    }
  }
}

const Type* Expander::sugar(const Type& node, const s::Trait& s) {
  require("Self", {"a trait", "dsubbotandorrecfix, with fields only, and in full in dot"}, node.span);
  Members* members = members_of(&node);
  Scope of_braces(*this);
  Name self = open(members, s.self != nullptr ? s.self : this_, false).self;
  s::Meet own;
  for (const s::TypeParameter& parameter : s.parameters) {
    Binding& binding = bind(parameter.name, members->own.at(parameter.name));
    binding.key = parameter.name;
    binding.member_of = self;
    own.operands.push_back(parameter.bounds);
  }
  s::Meet all;
  for (const Type* parent : s.parents) all.operands.push_back(type(parent));
  own.operands.insert(own.operands.end(), s.declarations.begin(), s.declarations.end());
  if (!own.operands.empty()) {
    all.operands.push_back(
        declarations(own.operands.size() == 1 ? own.operands[0] : make_type(node.span, std::move(own))));
  }
  const Type* body = all.operands.empty()       ? make_type(node.span, s::Top{})
                     : all.operands.size() == 1 ? all.operands[0]
                                                : make_type(node.span, std::move(all));
  return make_type(node.span, s::SelfType{self, nullptr, body});
}

const Type* Expander::sugar(const Type& node, const s::Instance& s) {
  Members* instance = members_of(&node);
  const auto* named = as<s::TypeName>(s.of);
  const Binding* binding = named != nullptr ? find(named->name, s.of).binding : nullptr;
  std::vector<Name> parameters = binding != nullptr ? binding->parameters : std::vector<Name>{};
  const Members* of = parameters.empty() ? named_parent(s.of).members : nullptr;
  std::vector<s::TypeParameter> members = of != nullptr ? of->unaliased().parameters : std::vector<s::TypeParameter>{};
  std::size_t errors = errors_.size();
  instantiating_ = s.of;
  s::Instance expanded{type(s.of), {}};
  bool is_known = errors_.size() == errors;
  for (const Type* argument : s.arguments) expanded.arguments.push_back(type(argument));

  std::size_t wanted = parameters.size() + members.size();
  if (wanted != s.arguments.size()) {
    std::string count = wanted == 0 ? "no type arguments"
                                    : std::to_string(wanted) + (wanted == 1 ? " type argument" : " type arguments");
    std::string message = quote(sources_.text(s.of->span)) + " takes " + count + ", and here it has " +
                          std::to_string(s.arguments.size());
    if (is_known) error(node.span, std::move(message));
    return expanded.of;
  }
  instance->given.clear();
  instance->arguments.clear();
  for (std::size_t i = 0; i < parameters.size(); ++i)
    instance->arguments.emplace_back(parameters[i], expanded.arguments[i]);
  if (members.empty()) return make_type(node.span, std::move(expanded));

  const Type* result = expanded.of;
  std::string variances = "[";
  auto bound = [&](Name label, char variance, const Type* argument) {
    s::TypeMember member{label, variance != '+' ? argument : nullptr, variance != '-' ? argument : nullptr};
    result = make_type(node.span, s::Meet{{result, make_type(argument->span, member)}});
  };
  for (std::size_t i = 0; i < members.size(); ++i) {
    bound(members[i].name, members[i].variance, expanded.arguments[i]);
    instance->given.emplace_back(members[i].name, expanded.arguments[i]);
    variances += members[i].variance;
    for (const s::TypeParameter& inherited : implied(of->unaliased(), i)) {
      bound(inherited.name, inherited.variance, expanded.arguments[i]);
      variances += '?';
    }
  }
  return make_type(node.span, s::Spelt{names_.intern(variances), result});
}

// An argument that an ancestor was given is in that one's words: its self is now this object, and the parameters of an
// abbreviation on the way are now its arguments.
void Expander::define_given(s::New& object, Braces& braces, Span span) {
  Set<const Members*> seen;
  std::vector<s::Where> renamings;
  auto visit = [&](const auto& again, const Members& members) -> void {
    if (!seen.insert(&members).second) return;
    std::size_t outer = renamings.size();
    if (members.self != nullptr && members.self != braces.self)
      renamings.push_back({members.self, braces.self, nullptr, nullptr});
    for (auto [label, meant] : members.given) {
      if (braces.members->own.contains(label)) continue;
      declare_member(*braces.members, label);
      // In `new List[A] {...}` the member A is the A outside, so neither hides anything.
      const auto* argument = as<s::TypeName>(meant);
      if (argument != nullptr && visible(label) != nullptr && visible(label)->key == argument->name)
        braces.warned.insert(label);
      for (auto where = renamings.rbegin(); where != renamings.rend(); ++where) {
        braces.is_used = true;
        meant = make_type(span, s::Where{where->name, where->variable, where->type, meant});
      }
      object.members.push_back({.span = span, .label = label, .type = meant});
    }
    for (auto [parameter, argument] : members.arguments) renamings.push_back({parameter, nullptr, argument, nullptr});
    for (const Parent& parent : members.parents) {
      bool is_renamed = parent.self != nullptr && parent.self != parent.variable;
      if (is_renamed) renamings.push_back({parent.self, parent.variable, nullptr, nullptr});
      deep([&] { again(again, *parent.members); });
      if (is_renamed) renamings.pop_back();
    }
    renamings.resize(outer);
  };
  visit(visit, *braces.members);
}

}  // namespace f2dot::sugar
