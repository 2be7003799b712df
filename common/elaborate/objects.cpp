// Objects. `new` defines the type members that its parents determine:
//
//   new List[T] {d}  ~>  new (List & {type Elem <: T}) {type Elem = T; d}
//
// A body is elaborated when it is needed, under a self that has the members which that body selects.
#include "common/base/stack.hpp"
#include "common/elaborate/terms.hpp"
#include "common/text/walk.hpp"

namespace f2dot::elaborate {
namespace {

namespace s = surface;

// For a parameter, an invariant argument; or else the meet of the covariant ones, or the join of the contravariant
// ones. For another member, what a trait fixes it to be.
std::vector<std::pair<Name, Type>> determined(Elaboration& e, const Lineage& lineage, const Variable* self) {
  struct Value {
    Type exact = nullptr, upper = nullptr, lower = nullptr;
  };
  std::vector<Name> order;
  Map<Name, Value> values;
  auto note = [&](Name label, char variance, Type type) {
    if (same(type, selection_of(e.syntax, self, label))) return;
    if (!values.contains(label)) order.push_back(label);
    Value& value = values[label];
    if (variance == '=' && value.exact == nullptr) value.exact = type;
    if (variance == '+') value.upper = value.upper == nullptr ? type : intersection_of(e.syntax, value.upper, type);
    if (variance == '-') value.lower = value.lower == nullptr ? type : union_of(e.syntax, value.lower, type);
  };
  for (const Lineage::Given& given : lineage.givens)
    note(given.label, given.trait->parameter(given.parameter).variance, given.argument);
  for (const Lineage::Member& one : lineage.members) {
    auto [lower, upper] = sides(one.bounds);
    if (same(lower, upper)) note(one.bounds->head_label, '=', upper);
  }
  std::vector<std::pair<Name, Type>> all;
  for (Name label : order) {
    const Value& value = values.at(label);
    all.emplace_back(label, value.exact != nullptr ? value.exact : value.upper != nullptr ? value.upper : value.lower);
  }
  return all;
}

// The declaration of a method, as the rung has it.
Type method_declaration(Elaboration& e, Span span, Name label, Type parameter, Scope result) {
  Type function = make_type(e.syntax, Role::function, {e.syntax.apply_label, {parameter}, result});
  return e.lowering.type(e.nodes.type(span, s::MethodType{label, e.known(span, function)}));
}

// On some rungs a method is a field that holds a function.
Type signature_in(Type method) { return is(method, Role::field) ? fields_of(method).types[0] : method; }

class Object : public std::enable_shared_from_this<Object> {
 public:
  Object(Elaboration& e, Local* scope, const s::Term& node, const s::New& s)
      : e_(e),
        outer_(scope),
        node_(node),
        s_(s),
        parent_(type(e, scope, s.parent)),
        braces_(e.scopes.open(scope, s.self)),
        members_(s.members.size()) {}

  Explicit run(Type hint) {
    guide_ = parent_ != nullptr ? parent_ : hint;
    open();
    s::New made{.self = s_.self, .members = define_types(), .names_self = s_.names_self};
    if (std::vector<Name> labels = undeclared_members(e_, s_); !labels.empty()) infer_for_class(labels);
    for (std::size_t i = 0; i < members_.size(); ++i) {
      made.members.push_back(s_.members[i].body != nullptr ? definition(i) : types_.at(s_.members[i].label));
    }
    if (parent_ != nullptr) made.parent = e_.known(s_.parent->span, stated_parent());
    // A self that the program does not name is left out if nothing uses it.
    if (!s_.names_self && !e_.scopes.used.contains(self())) made.self = nullptr;
    return e_.nodes.term(node_.span, std::move(made));
  }

 private:
  struct Member {
    Local* scope = nullptr;  // of its body
    Type parameter = nullptr, result = nullptr;
    Type hint = nullptr;
    Explicit body = nullptr;
    s::Definition head = {};
    bool is_active = false;
  };

  [[nodiscard]] const Variable* self() const { return braces_.self->variable; }

  void open() {
    braces_.is_object = true;
    braces_.has_this = !s_.names_self;
    braces_.known_as = s_.known_as;
    braces_.self->find_type = [&e = e_, &braces = braces_] { return outline(e, braces); };
    if (parent_ != nullptr) braces_.parents.push_back({s_.parent, outer_, parent_});
    for (const s::LocalType& one : s_.abbreviations) e_.abbreviations[one.name] = {&one, braces_.self};
    for (std::size_t i = 0; i < members_.size(); ++i) {
      const s::Definition& written = s_.members[i];
      if (written.body == nullptr) braces_.add(label_on(e_, self(), written.label), {written.type, braces_.self});
      if (written.body != nullptr) places_.emplace(written.label, i);
    }
  }

  // Returns those that the object does not define itself.
  std::vector<s::Definition> define_types() {
    std::vector<s::Definition> given;
    std::size_t own = braces_.cells.size();
    Lineage lineage = *lineage_of(e_, self());
    for (auto [label, meant] : determined(e_, lineage, self())) {
      if (braces_.places.contains(label)) continue;
      if (mentions(meant, self())) e_.scopes.used.insert(self());
      braces_.add(label, {nullptr, braces_.self, meant});
      given.push_back({.span = node_.span, .label = label, .type = e_.known(node_.span, meant)});
    }
    std::size_t cell = 0;
    for (const s::Definition& written : s_.members) {
      if (written.body != nullptr) continue;
      Name label = braces_.labels[cell];
      Type meant = force(e_, braces_.cells[cell++]);
      types_[written.label] = {.span = written.span, .label = label, .type = e_.known(written.type->span, meant)};
      by_hand_.push_back(member(e_, label, meant, meant));
      if (lineage.has_plain(label)) lineage.givens.push_back({nullptr, 0, label, meant});
    }
    if (own != 0 && parent_ != nullptr) separate_clashes(e_, node_.span, lineage, self());
    return given;
  }

  // An object that defines a parameter by hand is no instance, but must be below one.
  Type stated_parent() {
    Implied implied = implied_by(e_, {&parent_, 1}, by_hand_);
    if (implied.of_self.empty() || e_.syntax.names.mark(fields_of(parent_).scope.name) == Names::Mark::instance)
      return parent_;
    return with_self_bounds(e_, e_.syntax.type(Role::meet, {parent_, meet_of(e_, by_hand_)}), implied.of_self, self());
  }

  Type any_declaration(const s::Definition& written) {
    Syntax& syntax = e_.syntax;
    return written.x != nullptr
               ? method_declaration(e_, written.span, written.label, syntax.greatest, {nullptr, syntax.least})
               : make_type(syntax, Role::field, {written.label, {syntax.greatest}});
  }

  // What the parent, or else the expected type, declares of this member.
  std::vector<Type> declared_by_guide(const s::Definition& written) {
    if (e_.mode == Mode::as_written || guide_ == nullptr) return {};
    if (!expected_) expected_ = e_.typer.expectations(e_.scopes.context(outer_), guide_, self());
    std::vector<Type> all;
    for (const Facet& one : expected_->like(any_declaration(written)))
      all.push_back(written.x != nullptr ? signature_in(one.type) : one.type);
    return all;
  }

  // Its parameter and its result type, in a scope of its own.
  void read_head(std::size_t i) {
    const s::Definition& written = s_.members[i];
    Member& m = members_[i];
    m.head = written;
    m.scope = e_.scopes.again(braces_.self, [object = shared_from_this(), i] { return object->self_for(i); });
    std::vector<Type> declared = declared_by_guide(written);
    std::optional<Function> method = declared.empty() ? std::nullopt : as_function(e_.syntax, declared[0]);
    m.hint = !declared.empty() && !method ? fields_of(declared[0]).types[0] : nullptr;
    if (written.x != nullptr) {
      m.head.parameter = parameter(written, declared);
      m.parameter = e_.lowering.type(m.head.parameter);
      m.scope = e_.scopes.bind(m.scope, written.x, m.parameter);
      m.hint = result_from(e_, method, *m.scope);
    }
    m.result = type(e_, m.scope, written.type);
    if (m.result != nullptr) m.head.type = e_.known(written.type->span, m.result);
    if (m.result == nullptr && s_.of_class != nullptr) read_from_class(i);
  }

  const s::Type* parameter(const s::Definition& written, const std::vector<Type>& declared) {
    if (written.parameter != nullptr)
      return e_.known(written.parameter->span, type(e_, braces_.self, written.parameter));
    e_.needs_inference = true;
    Type all = e_.mode == Mode::as_written ? e_.syntax.base("Unit") : nullptr;
    for (Type one : declared) {
      Type next = parameter_from(e_, braces_.self, as_function(e_.syntax, one));
      if (next != nullptr) all = all == nullptr ? next : union_of(e_.syntax, all, next);
    }
    if (all != nullptr) return e_.inferred(written.span, all);
    throw TypeError{
        written.span,
        {"the parameter ", written.x, " needs its type, since no method ", written.label, " is expected here"},
        {},
        {{"write a colon and a type after it, or make the object from a trait that declares the method"}}};
  }

  // A class's trait has the result types that the class leaves out, once they are found.
  void read_from_class(std::size_t i) {
    Member& m = members_[i];
    const s::Definition& written = s_.members[i];
    auto lineage = lineage_of(e_, self());
    if (lineage->ancestors.empty()) return;  // the trait is in error
    for (Type one : operands(lineage->ancestors[0].body, Role::meet)) {
      if (one->head_label != written.label || one->form != any_declaration(written)->form) continue;
      if (written.x != nullptr && !is(signature_in(one), Role::function)) continue;
      m.result = written.x != nullptr ? e_.syntax.open(fields_of(signature_in(one)).scope, m.scope->variable)
                                      : fields_of(one).types[0];
      m.head.type = e_.inferred(written.span, m.result);
    }
  }

  const s::Definition& definition(std::size_t i) {
    Member& m = members_[i];
    if (m.body != nullptr) return m.head;
    read_head(i);
    Override active(m.is_active, true);
    m.head.body = m.body = term(e_, m.scope, s_.members[i].body, m.result != nullptr ? m.result : m.hint);
    return m.head;
  }

  Type declaration(std::size_t i) {
    Member& m = members_[i];
    const s::Definition& written = s_.members[i];
    if (m.scope == nullptr) read_head(i);
    if (m.result == nullptr && !m.is_active) {
      deep([&] { definition(i); });
      Override active(m.is_active, true);
      m.result = s_.of_class != nullptr ? nominal_type_of(e_, m.scope, m.body) : type_of(e_, m.scope, m.body);
    }
    Type result = m.result != nullptr ? m.result : m.hint;
    if (result == nullptr || has_unknown(result)) {
      throw TypeError{written.span,
                      {written.label, " is recursive, so it needs its result type"},
                      {},
                      {{"write a colon and the type before the `=`"}}};
    }
    if (written.x == nullptr) return make_type(e_.syntax, Role::field, {written.label, {result}});
    return method_declaration(e_, written.span, written.label, m.parameter, e_.syntax.close(result, m.scope->variable));
  }

  // Self as one body sees it. If it is passed on whole, it has all the members that can be typed without this one.
  Type self_for(std::size_t i) {
    std::vector<Type> all{outline(e_, braces_)};
    std::vector<Name> selected;
    bool is_whole = false;
    auto is_self = [&](const s::Term* part) {
      return as<s::TermName>(part) != nullptr && as<s::TermName>(part)->name == s_.self;
    };
    s::each_within(
        s_.members[i].body, [](const s::Type*) {},
        [&](const s::Term* part) {
          is_whole = is_whole || is_self(part);
          const auto* selection = as<s::Select>(part);
          if (selection == nullptr || !is_self(selection->receiver)) return true;
          if (places_.contains(selection->label)) selected.push_back(selection->label);
          return false;
        });
    Set<Name> seen;
    for (Name label : selected) {
      if (seen.insert(label).second) all.insert(all.end() - 1, declaration(places_.at(label)));
    }
    for (std::size_t other = 0; is_whole && s_.of_class == nullptr && other < members_.size(); ++other) {
      if (s_.members[other].body == nullptr || seen.contains(s_.members[other].label)) continue;
      try {
        all.insert(all.end() - 1, declaration(other));
      } catch (const TypeError&) {
        continue;  // it will be tried again in its own turn
      }
    }
    return meet_of(e_, all);
  }

  // A member may need another's on a different object, and then has to wait for the next time round.
  void infer_for_class(const std::vector<Name>& labels) {
    e_.needs_inference = true;
    if (e_.mode == Mode::as_written) return;
    std::vector<Type> found;
    std::optional<TypeError> first;
    for (Name label : labels) {
      try {
        found.push_back(declaration(places_.at(label)));
      } catch (TypeError& error) {
        if (error.missing != nullptr && std::ranges::count(labels, error.missing) != 0)
          error = {error.span,
                   {error.missing, " is recursive, so it needs its result type"},
                   {},
                   {{"write a colon and the type before its `=`"}}};
        if (!first) first = std::move(error);
      }
    }
    if (found.empty()) throw std::move(*first);
    declare_in_class(e_, braces_, s_, e_.scopes.context(braces_.self), found);
  }

  Elaboration& e_;
  Local* outer_;
  const s::Term& node_;
  const s::New& s_;
  Type parent_;
  Braces& braces_;
  Type guide_ = nullptr;
  std::optional<Facets> expected_;
  std::vector<Member> members_;
  Map<Name, std::size_t> places_;  // of the fields and methods
  Map<Name, s::Definition> types_;
  std::vector<Type> by_hand_;  // the declarations of the type members that it defines itself
};

}  // namespace

Explicit object(Elaboration& e, Local* scope, const s::Term& node, const s::New& s, Type hint) {
  return std::make_shared<Object>(e, scope, node, s)->run(hint);
}

// The `mu` of a type value is a module of one type.
Explicit fixpoint(Elaboration& e, Local* scope, const s::Term& node, const s::Mu& s) {
  s::Mu made = s;
  const auto* box = as<s::TypeValue>(s.body);
  if (box != nullptr && s.known_as != nullptr) {
    Braces& module = e.scopes.open(scope, s.x);
    module.is_object = true;
    module.known_as = s.known_as;
    module.self->find_type = [&e, &module] { return outline(e, module); };
    Type meant = force(e, module.add(e.syntax.type_label, {box->type, module.self}));
    made.body = e.nodes.term(s.body->span, s::TypeValue{e.known(box->type->span, meant)});
  } else {
    Local* inner = e.scopes.bind(scope, s.x, nullptr);
    Type declared = type(e, inner, s.type);
    inner->type = declared != nullptr ? declared : unknown_type(e.syntax);
    inner->context.reset();
    if (declared != nullptr) made.type = e.known(s.type->span, declared);
    if (declared == nullptr && box == nullptr && e.mode != Mode::as_written) throw Abandoned{};
    made.body = term(e, inner, s.body, declared);
  }
  return e.nodes.term(node.span, made);
}

Type nominal_type_of(Elaboration& e, Local* scope, Explicit made) {
  const Braces* braces = e.scopes.braces_of(variable_of(e, made));
  return braces != nullptr && !braces->parents.empty() ? braces->parents[0].value : type_of(e, scope, made);
}

}  // namespace f2dot::elaborate
