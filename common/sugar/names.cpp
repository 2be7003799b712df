// What a name means. A binding wins over a member, so that no program changes its meaning when a member is added.
//
//   size  ~>  this.size      within braces that have the member, if nothing binds the name
//   Any, Nothing, Boolean  ~>  Top, Bot, Bool      likewise, if no braces have it either
#include "common/sugar/expander.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::sugar {

Expander::Scope::Scope(Expander& e)
    : e_(e), bound_(e.file_->bound.size()), locals_(e.locals_.size()), braces_(e.braces_.size()) {
  ++e.scopes_;
}

Expander::Scope::~Scope() {
  for (auto& bound = e_.file_->bound; bound.size() > bound_; bound.pop_back()) {
    e_.file_->visible[bound.back().first->name].pop_back();
  }
  while (e_.locals_.size() > locals_) e_.locals_.pop_back();
  while (e_.braces_.size() > braces_) e_.braces_.pop_back();
  --e_.scopes_;
}

// A local that hides no other can be its own key.
Expander::Binding& Expander::declare(Name name, Members* members, Names::Mark mark) {
  Name plain = names_.intern(*name);
  if (mark == Names::Mark::none) mark = names_.mark(name);
  bool needs_twin = scopes_ == 0 || mark != Names::Mark::none || visible(plain) != nullptr;
  Binding binding{.name = plain,
                  .key = needs_twin ? names_.twin(plain, mark) : plain,
                  .members = members,
                  .braces = braces_.size()};
  return (scopes_ == 0 ? globals_ : locals_).emplace_back(std::move(binding));
}

Expander::Binding& Expander::bind(Name name, Members* members) {
  Binding& binding = declare(name, members);
  show(binding);
  return binding;
}

void Expander::show(Binding& binding) {
  file_->visible[binding.name].push_back(&binding);
  file_->bound.emplace_back(&binding, position_);
}

Expander::Binding* Expander::visible(Name name) const {
  auto found = file_->visible.find(name);
  return found == file_->visible.end() || found->second.empty() ? nullptr : found->second.back();
}

std::vector<Name> Expander::names_in_scope() const {
  std::vector<Name> all;
  for (auto [binding, position] : file_->bound) {
    if (visible(binding->name) == binding) all.push_back(binding->name);
  }
  return all;
}

namespace {

// `type Elem <: Elem` would say nothing if the second were the first, so there it looks further out.
bool is_whole_bound(const Type* definition, const Type* at) {
  const auto* member = definition != nullptr ? as<surface::TypeMember>(definition) : nullptr;
  return at != nullptr && (definition == at || (member != nullptr && (member->lower == at || member->upper == at)));
}

}  // namespace

Expander::Reference Expander::find(Name name, const Type* at) {
  Reference found{visible(name)};
  if ((found.binding != nullptr && !found.binding->is_weak) || !labels_.contains(name)) return found;
  Braces* own = nullptr;
  for (std::size_t i = braces_.size(); i-- > (found.binding != nullptr ? found.binding->braces : 0);) {
    Braces& braces = braces_[i];
    if (braces.members->find(name).member == nullptr) continue;
    if (braces.defining != name || !is_whole_bound(braces.definition, at)) return {nullptr, &braces};
    own = own != nullptr ? own : &braces;
  }
  return found.binding != nullptr ? found : Reference{nullptr, own};
}

// The braces that `this` means where nothing binds it. Braces that lack the type member `label` cannot be meant.
Expander::Braces* Expander::find_this(Name label, const Type* at) {
  Braces* innermost = nullptr;
  for (auto braces = braces_.rbegin(); braces != braces_.rend(); ++braces) {
    if (!braces->has_this) continue;
    if (label == nullptr) return &*braces;
    bool has_it = braces->members->find(label).member != nullptr;
    if (has_it && (braces->defining != label || !is_whole_bound(braces->definition, at))) return &*braces;
    if (innermost == nullptr || (has_it && innermost->members->find(label).member == nullptr)) innermost = &*braces;
  }
  return innermost;
}

// As `find`, with a warning where a binding from outside some braces hides their member.
Expander::Reference Expander::use(Name name, Span span, const Type* at) {
  constexpr std::size_t furthest = 32;
  Reference found = find(name, at);
  if (found.braces != nullptr) found.braces->is_used = true;
  if (found.binding == nullptr) return found;
  found.binding->is_used = true;
  if (found.binding->is_weak || !labels_.contains(name) || !calculus_.has_term_form("New")) return found;
  for (std::size_t i = braces_.size(); i-- > found.binding->braces && braces_.size() - i <= furthest;) {
    Braces& braces = braces_[i];
    if (braces.members->find(name).member == nullptr) continue;
    bool is_reachable = braces.is_object || unicode::starts_upper(*name);
    if (braces.defining == name || !is_reachable || !braces.warned.insert(name).second) break;
    bool can_name = !braces.has_this || visible(this_) == nullptr;
    warnings_.push_back(
        {Status::success,
         span,
         quote(*name) + " is the one bound outside these braces, and not their member",
         {},
         {can_name ? "for the member, write " + quote(*braces.self + "." + *name)
                   : "for the member, name the braces' self, as in `{ z => ... }`, and write " + quote("z." + *name)}});
    break;
  }
  return found;
}

const Type* Expander::name(const Type& node, const surface::TypeName& s) {
  auto [binding, braces] = use(s.name, node.span, &node);
  if (braces != nullptr) return make_type(node.span, surface::Selection{braces->self, s.name});
  if (binding != nullptr && binding->member_of != nullptr) {
    return make_type(node.span, surface::Selection{binding->member_of, binding->key});
  }
  if (binding != nullptr) {
    Type* used = make_type(node.span, surface::TypeName{binding->key});
    note_use(*binding, used, nullptr);
    if (!binding->parameters.empty() && instantiating_ != &node) {
      error(node.span, quote(*s.name) + " needs its type arguments",
            {"write " + quote(*s.name + "[...]") + "; only a trait can leave them open"});
    }
    return used;
  }
  auto spelt = [&](auto form) { return make_type(node.span, surface::Spelt{s.name, make_type(node.span, form)}); };
  if (*s.name == "Any") return spelt(surface::Top{});
  if (*s.name == "Nothing") return spelt(surface::Bot{});
  if (*s.name == "Boolean") return spelt(surface::BaseType{names_.intern("Bool")});
  unbound(s.name, node.span);
  return make_type(node.span, surface::TypeName{names_.twin(s.name)});
}

const Type* Expander::name(const Type& node, const surface::Selection& s) {
  auto selection = [&](Name x) { return make_type(node.span, surface::Selection{x, s.label}); };
  auto [binding, braces] = find(s.x);
  if (binding != nullptr) {
    binding->is_used = true;
    return selection(binding->key);
  }
  if (Braces* meant = s.x == this_ ? find_this(s.label, &node) : nullptr) {
    meant->is_used = true;
    return selection(meant->self);
  }
  if (braces != nullptr) {
    errors_.push_back({Status::bad_input,
                       node.span,
                       quote(*s.x) + " is a member, and a type selects only from a variable",
                       {},
                       {"bind the value with a `val` outside these braces, or take it as a parameter"}});
  } else {
    unbound(s.x, node.span);
  }
  return selection(names_.twin(s.x));
}

const Term* Expander::name(const Term& node, const surface::TermName& s) {
  auto variable = [&](Name x) { return make_term(node.span, surface::TermName{x}); };
  auto [binding, braces] = use(s.name, node.span);
  if (binding != nullptr) {
    members_of_term_ = binding->members;
    Term* used = variable(binding->key);
    note_use(*binding, nullptr, used);
    return used;
  }
  if (braces != nullptr) {
    members_of_term_ = braces->members->find(s.name).member;
    return make_term(node.span, surface::Select{variable(braces->self), s.name});
  }
  if (Braces* meant = s.name == this_ ? find_this(nullptr, nullptr) : nullptr) {
    meant->is_used = true;
    members_of_term_ = meant->members;
    return variable(meant->self);
  }
  members_of_term_ = nullptr;
  unbound(s.name, node.span);
  return variable(names_.twin(s.name));
}

void Expander::error(Span span, std::string message, std::vector<std::string> hints) {
  errors_.push_back({Status::rejected, span, std::move(message), {}, std::move(hints)});
}

}  // namespace f2dot::sugar
