// Definitions that mention themselves or their neighbours.
//
//   def f(x: S): U = ... f ...        ~>  val f = mu f: S -> U. lambda x: S. ...
//   def f ... g ...; def g ... f ...  ~>  val m = mu m: {f: F, g: G}. {f = ... m.g ..., g = ...}; val f = m.f; val g =
//   m.g type X = ... X ...                ~>  val m = mu m. {Type = ... m.Type ...}; type X = m.Type type X = ... Y
//   ...; type Y = ...  ~>  val m = new {m => type X = ... m.Y ...; type Y = ...}; type X = m.X; ... X <: ... X ... ~>
//   {z => Type <: ... z.Type ...}
//
// Only those that need each other share a module. The rest come out one by one, each after those that it mentions.
#include "common/base/stack.hpp"
#include "common/sugar/expander.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::sugar {

namespace s = surface;

/// Neighbouring definitions, all of functions or all of types.
struct Expander::Run {
  struct Use {
    std::size_t of;
    Type* as_type;  // the node, which may yet become a selection
    Term* as_term;
  };
  struct Entry {
    Binding* binding;
    Statement expanded = {};
    std::vector<Use> uses = {};
    std::size_t order = 0, lowest = 0;  // for Tarjan's algorithm
    bool is_emitted = false;
  };
  std::vector<Entry> entries;
  std::size_t current = 0;
  std::size_t furthest = 0;  // of those that have been mentioned
  std::vector<std::size_t> stack = {};
  std::size_t visited = 0;

  /// Passes on the strongly connected components that `i` leads to, each after those that it needs.
  void components(std::size_t i, FunctionRef<void(const std::vector<std::size_t>&)> found) {
    Entry& entry = entries[i];
    entry.order = entry.lowest = ++visited;
    std::size_t below = stack.size();
    stack.push_back(i);
    for (const Use& use : entry.uses) {
      if (entries[use.of].order == 0) deep([&] { components(use.of, found); });
      if (!entries[use.of].is_emitted) entry.lowest = std::min(entry.lowest, entries[use.of].lowest);
    }
    if (entry.lowest != entry.order) return;
    std::vector<std::size_t> component(stack.begin() + static_cast<std::ptrdiff_t>(below), stack.end());
    stack.resize(below);
    std::ranges::sort(component);
    found(component);
    for (std::size_t done : component)
      entries[done] = {.binding = entries[done].binding, .order = 1, .is_emitted = true};
  }
};

void Expander::note_use(Binding& binding, Type* as_type, Term* as_term) {
  Run* run = binding.run;
  if (run == nullptr || run->entries[binding.place_in_run].is_emitted) return;
  if (binding.place_in_run > run->current) {
    as_term != nullptr ? require("Self", {"a call of a later `def`", "dsubbotandorrecfix"}, as_term->span)
                       : require("New", {"a mention of a later type", "dot"}, as_type->span);
  }
  run->entries[run->current].uses.push_back({binding.place_in_run, as_type, as_term});
  run->furthest = std::max(run->furthest, binding.place_in_run);
}

void Expander::neighbours(std::span<const Statement> written, Emit emit) {
  bool are_types = written[0].kind == s::StatementKind::abbreviation;
  Run run;
  for (const Statement& one : written) {
    bool is_local_type = are_types && scopes_ != 0;
    Binding& binding =
        declare(one.name, &members_.emplace_back(), is_local_type ? Names::Mark::local_type : Names::Mark::none);
    for (Name parameter : one.parameters) binding.parameters.push_back(names_.twin(parameter));
    binding.is_function = !are_types;
    binding.run = &run;
    binding.place_in_run = run.entries.size();
    run.entries.push_back({&binding});
    // A name that an earlier statement binds keeps that meaning, until its new definition.
    if ((binding.is_weak = visible(one.name) == nullptr)) show(binding);
  }
  auto inherit = [](Binding& binding, Members* members) {
    if (members != nullptr && binding.members->parents.empty()) binding.members->parents.push_back({members});
  };
  // The members of a later type may be needed first. But one that mentions a redefined name must wait for its turn.
  for (std::size_t i = 0; are_types && i < written.size() && run.entries[i].binding->is_weak; ++i) {
    if (written[i].parameters.empty()) inherit(*run.entries[i].binding, members_of(written[i].type));
  }
  for (std::size_t first = 0; run.current < written.size(); ++run.current) {
    const Statement& one = written[run.current];
    Binding& binding = *run.entries[run.current].binding;
    auto settle = [&] {
      if (!std::exchange(binding.is_weak, false)) show(binding);
    };
    if (!are_types) settle();
    Statement expanded = [&] {
      Scope of_parameters(*this);
      for (std::size_t i = 0; i < one.parameters.size(); ++i)
        bind(one.parameters[i], nullptr).key = binding.parameters[i];
      inherit(binding, members_of(are_types ? one.type : one.declared));
      return statement(one);
    }();
    are_types ? settle() : inherit(binding, members_of_term_);
    finish(expanded);
    expanded.key = binding.key;
    expanded.parameters = binding.parameters;
    run.entries[run.current].expanded = std::move(expanded);
    if (run.furthest > run.current) continue;
    for (; first <= run.current; ++first) {
      if (run.entries[first].order == 0)
        run.components(first, [&](const auto& all) { emit_component(run, all, emit); });
    }
    if (scopes_ == 0) terms_.clear();
  }
  for (const Run::Entry& entry : run.entries) entry.binding->run = nullptr;
}

void Expander::emit_component(Run& run, const std::vector<std::size_t>& component, Emit emit) {
  Run::Entry& first = run.entries[component[0]];
  auto is_own = [&](const Run::Use& use) { return use.of == component[0]; };
  if (component.size() == 1 && std::ranges::none_of(first.uses, is_own)) return emit(first.expanded);
  first.expanded.arity != 0 ? emit_functions(run, component, emit) : emit_types(run, component, emit);
}

namespace {

// In a `mu`, the annotation says what the result is.
void drop_result_type(const Statement& function) {
  const Term* const* body = &function.term;
  for (std::uint32_t i = 0; i < function.arity; ++i) {
    const auto* lambda = as<s::Lambda>(*body);
    body = lambda != nullptr ? &lambda->body : &as<s::TypeLambda>(*body)->body;
  }
  if (function.declared != nullptr) const_cast<const Term*&>(*body) = as<s::Ascription>(*body)->term;
}

// The statement of a hidden module. It takes over its members' errors, since it is what fails.
Statement module_of(Name key, Span span) {
  return {.kind = s::StatementKind::binding, .span = span, .name = key, .key = key, .is_hidden = true};
}

void take_errors(Statement& module, Statement& member) {
  std::ranges::move(std::exchange(member.errors, {}), std::back_inserter(module.errors));
}

}  // namespace

void Expander::emit_functions(Run& run, const std::vector<std::size_t>& component, Emit emit) {
  Statement& first = run.entries[component[0]].expanded;
  for (std::size_t i : component) drop_result_type(run.entries[i].expanded);
  if (component.size() == 1) {
    first.term = make_term(first.span, s::Mu{first.key, first.declared, first.term});
    return emit(first);
  }
  Statement module = module_of(names_.twin(names_.intern(*first.name + "Group"), Names::Mark::hidden), first.span);
  auto selection = [&](Span span, Name label) { return s::Select{make_term(span, s::TermName{module.key}), label}; };
  s::Meet declared;
  s::Record record;
  for (std::size_t i : component) {
    Statement& one = run.entries[i].expanded;
    for (const Run::Use& use : run.entries[i].uses) {
      if (!run.entries[use.of].is_emitted)
        use.as_term->form = selection(use.as_term->span, run.entries[use.of].binding->name);
    }
    if (one.declared == nullptr) {
      const Statement& other = run.entries[component[i == component[0] ? 1 : 0]].expanded;
      (scopes_ == 0 ? module.errors : errors_)
          .push_back({Status::rejected,
                      one.span,
                      quote(*one.name) + " and " + quote(*other.name) + " call each other, so " + quote(*one.name) +
                          " needs its result type",
                      {},
                      {"write it before the `=`, as in `def f(n: Int): Int = ...`"}});
    }
    const Type* type = one.declared != nullptr ? one.declared : make_type(one.span, s::Top{});
    declared.operands.push_back(make_type(one.span, s::FieldType{one.name, type}));
    record.fields.push_back({.span = one.span, .label = one.name, .body = one.term});
    one.term = make_term(one.span, selection(one.span, one.name));
    take_errors(module, one);
  }
  module.span.end = run.entries[component.back()].expanded.span.end;
  const Type* annotation = make_type(module.span, std::move(declared));
  module.term = make_term(module.span, s::Mu{module.key, annotation, make_term(module.span, std::move(record))});
  emit(module);
  for (std::size_t i : component) emit(run.entries[i].expanded);
}

// The module of a single type has that type's name, and so `m.Type` prints as `X`.
void Expander::emit_types(Run& run, const std::vector<std::size_t>& component, Emit emit) {
  const Statement& first = run.entries[component[0]].expanded;
  bool is_single = component.size() == 1;
  Name name = is_single ? first.name : names_.intern(unicode::lower_first(*first.name) + "Types");
  Statement module = module_of(names_.twin(name, Names::Mark::hidden), first.span);
  auto selection = [&](std::size_t i) {
    return s::Selection{module.key, is_single ? type_label_ : run.entries[i].binding->name};
  };
  s::New object{nullptr, module.key, {}};
  for (std::size_t i : component) {
    Statement& one = run.entries[i].expanded;
    if (!one.parameters.empty()) {
      throw Diagnostic{Status::rejected,
                       one.span,
                       "an abbreviation with parameters cannot mention itself",
                       {},
                       {"a trait can, as in " + quote("trait " + *one.name + "[" + *one.parameters[0] + "] { ... }")}};
    }
    for (const Run::Use& use : run.entries[i].uses) {
      if (run.entries[use.of].is_emitted) continue;
      require("Self", {"a recursive type", "dsubbotandorrecfix"}, use.as_type->span);
      use.as_type->form = selection(use.of);
    }
    object.members.push_back({.span = one.span, .label = one.name, .type = one.type});
    one.definition = std::exchange(one.type, make_type(one.span, selection(i)));
    take_errors(module, one);
  }
  module.term =
      is_single
          ? make_term(module.span, s::Mu{module.key, nullptr, make_term(module.span, s::TypeValue{first.definition})})
          : make_term(module.span, std::move(object));
  emit(module);
  for (std::size_t i : component) emit(run.entries[i].expanded);
}

const Type* Expander::own_bound(Name x, const Type* bounds) {
  const auto& written = *as<s::TypeMember>(bounds);
  if (visible(x) != nullptr || (written.lower == nullptr && written.upper == nullptr)) return type(bounds);
  Scope of_self(*this);
  Binding& self = bind(x, nullptr);
  self.key = type_label_;
  self.member_of = names_.twin(x);
  const Type* expanded = type(bounds);
  if (!self.is_used) return expanded;
  require("New", {"a bound that mentions its own variable", "dot"}, bounds->span);
  return make_type(bounds->span, s::SelfType{self.member_of, nullptr, expanded});
}

}  // namespace f2dot::sugar
