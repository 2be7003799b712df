// Definitions that need each other become the members of a hidden module, and each name is then selected from it.
#include <algorithm>

#include "common/base/map.hpp"
#include "common/base/shallow.hpp"
#include "common/sugar/desugar.hpp"
#include "common/text/unicode.hpp"
#include "common/text/walk.hpp"

namespace f2dot::sugar {
namespace {

namespace s = surface;

// Turns the uses of some keys into selections from a module; or with no label, into the module itself.
struct Redirect {
  Builder b;
  Name module;
  Map<Name, Name> labels = {};

  const Type* type(const Type* node) {
    const auto* name = as<s::TypeName>(node);
    if (name == nullptr || !labels.contains(name->name)) return within(node);
    return b.nodes.type(node->span, s::Selection{module, labels.at(name->name)});
  }

  const Term* term(const Term* node) {
    const auto* name = as<s::TermName>(node);
    if (name == nullptr || !labels.contains(name->name))
      return shallow(
          {word(this)}, [this](const Term* other) { return within(other); }, node);
    const Term* whole = b.nodes.term(node->span, s::TermName{module});
    return labels.at(name->name) != nullptr ? b.nodes.term(node->span, s::Select{whole, labels.at(name->name)}) : whole;
  }

  template <class Node>
  const Node* within(const Node* node) {
    return s::map_parts(b.nodes, node,
                        {[&](const Type* part) { return type(part); }, [&](const Term* part) { return term(part); }});
  }
};

// The module takes over its members' errors, since it is what fails; and what they require, since it comes first.
Statement module_of(Builder b, const std::string& name, std::vector<Statement>& members) {
  Name key = b.names.twin(b.names.intern(name), Names::Mark::hidden);
  Statement module{
      .kind = s::StatementKind::binding, .span = members[0].span, .name = key, .key = key, .is_hidden = true};
  for (Statement& one : members)
    module.remarks.add({std::exchange(one.remarks.errors, {}),
                        {},
                        std::exchange(one.remarks.requirements, {}),
                        std::exchange(one.remarks.gaps, {})});
  return module;
}

// In a `mu`, the annotation says what the result is.
const Term* without_result_type(Builder b, const Term* function, std::uint32_t arity) {
  if (arity == 0) return as<s::Ascription>(function)->term;
  return s::map_parts(b.nodes, function,
                      {[](const Type* part) { return part; },
                       [&](const Term* body) { return without_result_type(b, body, arity - 1); }});
}

// A class's constructor and its companion object have one name.
Name label_for(Builder b, const Statement& one) {
  return one.keyword == s::Keyword::constructor ? b.names.intern("new" + *one.name) : s::term_label(b.names, one.name);
}

// val m = ...; val f = m.f; val g = m.g
std::vector<Statement> selected_from(Builder b, Statement module, std::vector<Statement> members) {
  module.span.end = members.back().span.end;
  for (Statement& one : members)
    one.term = b.nodes.term(one.span, s::Select{b.nodes.term(one.span, s::TermName{module.key}), label_for(b, one)});
  members.insert(members.begin(), std::move(module));
  return members;
}

Redirect into(Builder b, const Statement& module, const std::vector<Statement>& members) {
  Redirect redirect{b, b.names.twin(module.key, Names::Mark::hidden)};
  for (const Statement& one : members) redirect.labels.emplace(one.key, label_for(b, one));
  return redirect;
}

}  // namespace

// def f(x: S): U = ... f ...        ~>  val f = mu f: S -> U. lambda x: S. ...
// def f ... g ...; def g ... f ...  ~>  val m = mu m: {f: F, g: G}. {f = ... m.g ..., g = ... m.f ...}
std::vector<Statement> tie_functions(Builder b, std::vector<Statement> cycle) {
  for (Statement& one : cycle) {
    if (one.declared != nullptr) one.term = without_result_type(b, one.term, one.arity);
  }
  if (Statement& only = cycle[0]; cycle.size() == 1) {
    Redirect inside{b, b.names.twin(only.key, b.names.mark(only.key)), {{only.key, nullptr}}};
    only.term = b.nodes.term(only.span, s::Mu{inside.module, only.declared, inside.term(only.term)});
    return cycle;
  }
  Statement module = module_of(b, *label_for(b, cycle[0]) + "Group", cycle);
  Redirect inside = into(b, module, cycle);
  s::Meet declared;
  s::Record record;
  for (const Statement& one : cycle) {
    if (one.declared == nullptr) {
      Name other = cycle[&one == cycle.data() ? 1 : 0].name;
      module.remarks.errors.push_back({Status::rejected,
                                       one.span,
                                       quote(*one.name) + " and " + quote(*other) + " call each other, so " +
                                           quote(*one.name) + " needs its result type",
                                       {},
                                       {"write a colon and the type before the `=`"}});
    }
    const Type* type = one.declared != nullptr ? one.declared : b.nodes.type(one.span, s::Top{});
    declared.operands.push_back(b.nodes.type(one.span, s::FieldType{label_for(b, one), type}));
    record.fields.push_back({.span = one.span, .label = label_for(b, one), .body = inside.term(one.term)});
  }
  Span span{module.span.begin, cycle.back().span.end};
  module.term = b.nodes.term(
      span, s::Mu{inside.module, b.nodes.type(span, std::move(declared)), b.nodes.term(span, std::move(record))});
  return selected_from(b, std::move(module), std::move(cycle));
}

// object A ... B ...; class B ... A ...  ~>  val m = new {m => val A = ... m.B ...; val B: ... = ... m.A ...}
std::vector<Statement> tie_values(Builder b, std::vector<Statement> cycle) {
  Statement module = module_of(b, unicode::lower_first(*cycle[0].name) + "Group", cycle);
  Redirect inside = into(b, module, cycle);
  s::New object{nullptr, inside.module, {}};
  for (const Statement& one : cycle)
    object.members.push_back(
        {.span = one.span, .label = label_for(b, one), .type = one.declared, .body = inside.term(one.term)});
  module.term = b.nodes.term({module.span.begin, cycle.back().span.end}, std::move(object));
  return selected_from(b, std::move(module), std::move(cycle));
}

// type X = ... X ...                 ~>  val m = mu m. {Type = ... m.Type ...}; type X = m.Type
// type X = ... Y ...; type Y = ...   ~>  val m = new {m => type X = ... m.Y ...; type Y = ...}; type X = m.X; ...
// The module of a single type has that type's name, and so `m.Type` prints as `X`.
std::vector<Statement> tie_types(Builder b, std::vector<Statement> cycle) {
  bool is_single = cycle.size() == 1;
  Statement module = module_of(b, is_single ? *cycle[0].name : unicode::lower_first(*cycle[0].name) + "Types", cycle);
  Redirect inside{b, b.names.twin(module.key, Names::Mark::hidden)};
  for (const Statement& one : cycle) {
    if (one.parameters.empty()) inside.labels.emplace(one.key, is_single ? b.names.intern("Type") : one.name);
  }
  Redirect outside{b, module.key, inside.labels};
  s::New object{.self = inside.module, .known_as = module.key};
  for (Statement& one : cycle) {
    const Type* meant = inside.type(one.type);
    if (one.parameters.empty()) {
      object.members.push_back({.span = one.span, .label = inside.labels.at(one.key), .type = meant});
      one.type = b.nodes.type(one.span, s::Selection{module.key, inside.labels.at(one.key)});
      one.is_recursive = true;
    } else {
      object.abbreviations.push_back({{}, one.key, one.parameters, meant, nullptr});
      one.type = outside.type(one.type);
    }
  }
  const Term* box = b.nodes.term(module.span, s::TypeValue{object.members[0].type});
  module.term = is_single ? b.nodes.term(module.span, s::Mu{inside.module, nullptr, box, module.key})
                          : b.nodes.term(module.span, std::move(object));
  cycle.insert(cycle.begin(), std::move(module));
  return cycle;
}

}  // namespace f2dot::sugar
