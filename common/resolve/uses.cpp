// What a name means. A binding wins over a member, so that no program changes its meaning when a member is added; but
// in a class or an upper-case object the members win, as in Scala.
//
//   size  ~>  this.size      within an object that defines it
//   Any, Nothing, Boolean  ~>  Top, Bot, Bool      if nothing else has the name; and likewise `List`, `Some` and so on
#include "common/base/stack.hpp"
#include "common/resolve/library.hpp"
#include "common/resolve/resolver.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::resolve {

namespace s = surface;

namespace {

s::BareName on_this(Name label, Name past) {
  s::BareName bare{{}, label};
  bare.past = past;
  bare.is_on_this = true;
  return bare;
}

}  // namespace

Diagnostic hidden_member(Name name, Span span, Name self) {
  return {Status::success,
          span,
          quote(*name) + " is the one bound outside these braces, and not their member",
          {},
          {self != nullptr
               ? "for the member, write " + quote(*self + "." + *name)
               : "for the member, name the braces' self, as in `{ z => ... }`, and write " + quote("z." + *name)}};
}

// The innermost braces that have the member themselves, and that the binding does not win over.
Braces* Resolver::owner(Name label, const Binding* binding) {
  if (!shared_.labels.contains(label)) return nullptr;
  std::size_t place = binding != nullptr ? scopes_.place_of(binding->name, binding->space) : 0;
  for (std::size_t i = scopes_.braces.size(); i-- > (binding != nullptr ? binding->braces : 0);) {
    Braces& braces = scopes_.braces[i];
    bool wins = binding == nullptr || binding->is_weak || place < braces.wins_over;
    if (wins && braces.labels.contains(label)) return &braces;
  }
  return nullptr;
}

bool Resolver::members_win(const Binding& binding) const {
  std::size_t place = scopes_.place_of(binding.name, binding.space);
  return binding.is_weak ||
         std::ranges::any_of(scopes_.braces, [&](const Braces& braces) { return place < braces.wins_over; });
}

// `type Elem <: Elem` would say nothing if the second were the first, so there it looks further out.
Name Resolver::self_defined_by(Name name, const Type* at) const {
  if (scopes_.braces.empty() || scopes_.braces.back().defining != name) return nullptr;
  const Braces& braces = scopes_.braces.back();
  const auto* bounds = braces.is_object ? nullptr : as<s::TypeMember>(static_cast<const Type*>(braces.whole));
  bool is_whole = braces.whole == at || (bounds != nullptr && (bounds->lower == at || bounds->upper == at));
  return is_whole ? braces.self : nullptr;
}

void Resolver::warn_if_hiding(Binding& binding, Span span) {
  binding.is_used = true;
  if (binding.hides == nullptr) return;
  remarks_.warnings.push_back({Status::success,
                               span,
                               quote(*binding.name) + " here is the earlier one, and not the one " + binding.hides,
                               {},
                               {"to mean the new one, give it a name of its own"}});
}

void Resolver::warn_of_member(Name name, Span span, const Binding& binding) {
  Braces* braces = owner(name, nullptr);
  bool is_within =
      braces != nullptr && std::any_of(scopes_.braces.begin() + static_cast<std::ptrdiff_t>(binding.braces),
                                       scopes_.braces.end(), [&](const Braces& b) { return &b == braces; });
  if (!is_within || !braces->is_object) return;
  // There is none for `val n = n`, nor for a class's parameter, which is its field.
  bool is_the_member = braces->defining == name && static_cast<const Term*>(braces->whole)->span.begin == span.begin &&
                       static_cast<const Term*>(braces->whole)->span.end == span.end;
  if (is_the_member || braces->wins_over != 0 || !braces->warned.insert(name).second) return;
  bool can_name = !braces->has_this || scopes_.visible(this_, Space::term) == nullptr;
  remarks_.warnings.push_back(hidden_member(name, span, can_name ? braces->self : nullptr));
}

// Null if it has none but as a member.
const Type* Resolver::meaning(const Type& node, Binding* binding) {
  if (binding == nullptr) return nullptr;
  warn_if_hiding(*binding, node.span);
  if (binding->member_of != nullptr) return nodes_.type(node.span, s::Selection{binding->member_of, binding->key});
  return nodes_.type(node.span, s::TypeName{binding->key});
}

const Type* Resolver::resolve(const Type& node, const s::TypeName& s) {
  Binding* binding = scopes_.visible(s.name, Space::type);
  std::size_t first = binding != nullptr ? binding->braces : 0;
  bool may_be_member = first < scopes_.braces.size() && shared_.labels.contains(s.name);
  if (binding != nullptr && !may_be_member) return meaning(node, binding);

  s::BareName bare{
      {}, s.name, nullptr, first != 0 ? scopes_.braces[first - 1].self : nullptr, self_defined_by(s.name, &node)};
  const Braces* own = owner(s.name, binding);
  bool is_member = own != nullptr && own->self != bare.past;
  if (!is_member) bare.otherwise = meaning(node, binding);
  bare.is_hidden = binding != nullptr && !is_member && !members_win(*binding);
  if (binding == nullptr && !is_member) {
    bare.suggestion =
        s.is_early ? names_.intern("a bound cannot mention a later parameter; declare " + quote(*s.name) + " first")
                   : suggestion(s.name, Space::type);
  }
  return nodes_.type(node.span, bare);
}

const Type* Resolver::resolve(const Type& node, const s::Selection& s) {
  Binding* binding = scopes_.visible(s.x, Space::term);
  if (owner(s::term_label(names_, s.x), binding) != nullptr) {
    remarks_.errors.push_back({Status::bad_input,
                               node.span,
                               quote(*s.x) + " is a member, and a type selects only from a variable",
                               {},
                               {"bind the value with a `val` outside these braces, or take it as a parameter"}});
    return nodes_.type(node.span, s::BaseType{names_.intern("Unit")});
  }
  if (binding != nullptr) {
    warn_if_hiding(*binding, node.span);
    return nodes_.type(node.span, s::Selection{binding->key, s.label});
  }
  if (s.x == this_ && std::ranges::any_of(scopes_.braces, &Braces::has_this))
    return nodes_.type(node.span, on_this(s.label, self_defined_by(s.label, &node)));
  Name hint = suggestion(s.x, Space::term);
  remarks_.errors.push_back({Status::rejected,
                             node.span,
                             "unbound name " + quote(*s.x),
                             {},
                             hint != nullptr ? std::vector{*hint} : std::vector<std::string>{}});
  return nodes_.type(node.span, s::BaseType{names_.intern("Unit")});
}

const Term* Resolver::use(Span span, Binding& binding) {
  warn_if_hiding(binding, span);
  return nodes_.term(span, s::TermName{binding.key});
}

const Term* Resolver::resolve(const Term& node, const s::TermName& s) {
  Binding* binding = scopes_.visible(s.name, Space::term);
  if (binding == nullptr) binding = scopes_.visible(s.name, Space::constructor);
  Name label = s::term_label(names_, s.name);
  if (const Braces* braces = owner(label, binding))
    return nodes_.term(node.span, s::Select{nodes_.term(node.span, s::TermName{braces->self}), label});
  if (binding != nullptr) {
    warn_of_member(s.name, node.span, *binding);
    return use(node.span, *binding);
  }
  for (auto braces = scopes_.braces.rbegin(); s.name == this_ && braces != scopes_.braces.rend(); ++braces) {
    if (braces->has_this) return nodes_.term(node.span, s::TermName{braces->self});
  }
  if (const PreludeName* known = in_prelude(*s.name, false))
    return nodes_.term(node.span, s::FromLibrary{{}, known->path, known->name});
  if (scopes_.visible(s.name, Space::type) != nullptr) {
    remarks_.errors.push_back(
        {Status::bad_input,
         node.span,
         "expected a term, found the type " + quote(*s.name),
         {},
         {"a type argument goes in square brackets; an object of a trait is made with `new`, and "
          "braces that define its members",
          "from d up, a type may also be passed as a value, in a box: " + quote("{Type = " + *s.name + "}")}});
  }
  bool prefixes_string = shared_.sources.text({node.span.end, node.span.end + 1}) == "\"";
  Name hint = prefixes_string ? names_.intern("there is no interpolation; join the parts, as in `\"n is \" + n`")
                              : suggestion(s.name, Space::term);
  return nodes_.term(node.span, s::Unbound{{}, s.name, hint});
}

// A class with no parameters and no bodies is a trait, so `new C()` is `new C`.
const Term* Resolver::resolve(const Term& node, const s::Constructor& s) {
  Binding* binding = scopes_.visible(s.name, Space::constructor);
  if (binding != nullptr && owner(s::term_label(names_, s.name), binding) == nullptr) return use(node.span, *binding);
  if (owner(s::term_label(names_, s.name), nullptr) != nullptr || scopes_.visible(s.name, Space::type) == nullptr)
    return resolve(node, s::TermName{s.name});
  remarks_.errors.push_back({Status::bad_input,
                             node.span,
                             quote(*s.name) + " has no constructor, so it takes no arguments in parentheses",
                             {},
                             {"leave them out, and define its members in braces"}});
  return nodes_.term(node.span, s::Unbound{{}, s.name, nullptr});
}

// `C(...)` calls the constructor, unless an object of that name can be called.
const Term* Resolver::callee(const Term* written) {
  if (const auto* instantiated = as<s::TypeApply>(written)) {
    const Term* function = deep([&] { return callee(instantiated->function); });
    return nodes_.term(written->span, s::TypeApply{function, type(instantiated->argument)});
  }
  const auto* name = as<s::TermName>(written);
  const Binding* object = name != nullptr ? scopes_.visible(name->name, Space::term) : nullptr;
  bool constructs =
      object != nullptr && !object->has_apply && scopes_.visible(name->name, Space::constructor) != nullptr;
  return constructs ? resolve(*written, s::Constructor{{}, name->name}) : term(written);
}

const Term* Resolver::resolve(const Term& node, const s::Apply& s) {
  const Term* function = callee(s.function);
  return nodes_.term(node.span, s::Apply{function, term(s.argument), s.passed});
}

}  // namespace f2dot::resolve
