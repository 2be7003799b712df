// Unsound rules, planted in copies of the calculi. With the rule checker off, the fuzzer must still find each.
#include "calculi/dsubbotandorrecfixmut/rung.hpp"
#include "calculi/fsub/rung.hpp"
#include "common/fuzz/fuzzer.hpp"
#include "common/syntax/lowering.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

template <class F>
TypeHooks& hooks(Calculus& c) {
  return c.type_hooks.at(
      static_cast<std::size_t>(std::ranges::find(c.type_forms, &TypeOf<F>::description) - c.type_forms.begin()));
}

/// Replaces the typing rule of one form.
template <class L, class F, Proof (*Unsound)(Typer&, const Task&, const F&)>
void retype(Calculus& c) {
  c.type_term = [](Typer& y, const Task& task) {
    const F* form = as<F>(task.term);
    return form != nullptr ? Unsound(y, task, *form) : calculus<L>().type_term(y, task);
  };
}

void covariant_parameters(Calculus& c) {
  hooks<Arrow>(c).relate = [](Search& s, const Goal& g) {
    const auto& one = form_of<Arrow>(g.left);
    const auto& two = form_of<Arrow>(g.right);
    return s.by(rule::Arrow, g, {{g.context, one.parameter, two.parameter}, {g.context, one.result, two.result}});
  };
}

void covariant_lower_bounds(Calculus& c) {
  hooks<Member>(c).relate = [](Search& s, const Goal& g) {
    const auto& one = form_of<Member>(g.left);
    const auto& two = form_of<Member>(g.right);
    return s.by(rule::Mem, g, {{g.context, one.lower, two.lower}, {g.context, one.upper, two.upper}});
  };
}

void covariant_references(Calculus& c) {
  hooks<Ref>(c).relate = [](Search& s, const Goal& g) {
    return s.by(rule::Ref, g, {{g.context, form_of<Ref>(g.left).content, form_of<Ref>(g.right).content}});
  };
}

void union_is_its_left_side(Calculus& c) {
  hooks<Or>(c).split_left = [](Search& s, const Goal& g) {
    return s.by(rule::Or1, g, {{g.context, form_of<Or>(g.left).left, g.right}});
  };
}

void upper_bound_as_lower(Calculus& c) {
  hooks<Selection>(c).below = [](Expansion& e, Type t) {
    const auto& selection = form_of<Selection>(t);
    for (const Facet& view : bounds_of(e.search, e.context, selection.x.free, selection.label)) {
      e.add(e.search.subtyping(rule::Sel2, {e.context, form_of<Member>(view.type).upper, t}, {view.proof}), true);
    }
  };
}

void fields_of_any_type(Calculus& c) {
  hooks<Field>(c).relate = [](Search& s, const Goal& g) { return s.by(rule::Fld, g); };
}

Proof unchecked_bound(Typer& y, const Task& task, const TypeApp& t) { return type_of(SystemF{}, y, task, t); }

Proof escaping_variable(Typer& y, const Task& task, const Let& t) {
  Proof definition = y.infer(task.context, t.definition);
  Context inner = y.search.extend(task.context, t.x, definition->type);
  Proof body = y.type({inner, t.body.get(), task.expected});
  return y.by(rule::TLet, task, body->type, {definition, body}, {inner});
}

Proof unchecked_else(Typer& y, const Task& task, const If& t) {
  Proof yes = y.infer(task.context, t.yes);
  return y.by(rule::TIf, task, yes->type,
              {y.check(task.context, t.condition, y.syntax.base("Bool")), yes, y.infer(task.context, t.no)});
}

Proof subsumed_mu(Typer& y, const Task& task, const Mu& t) {
  Context inner = y.search.extend(task.context, t.x, t.type);
  return y.by(rule::TMu, task, y.syntax.type(Self{y.syntax.close(t.type, t.x)}), {y.check(inner, t.body, t.type)},
              {inner});
}

// The body must still be a value, so that what goes wrong is the annotation.
void mu_as_printed(Calculus& c) {
  retype<Fix, Mu, subsumed_mu>(c);
  c.lower_term.at(boost::mp11::mp_find<decltype(surface::Term::form), surface::Mu>::value) =
      [](Lowering& l, const surface::Term& written) {
        const auto* mu = as<surface::Mu>(&written);
        if (mu->type == nullptr || as<surface::TypeValue>(mu->body) == nullptr)
          return calculus<Fix>().lower_term[written.form.index()](l, written);
        Lowering::Binder self(l, mu->x);
        return l.make(Mu{self.x, l.type(mu->type), l.term(mu->body)});
      };
}

struct Planted {
  const char *fault, *rung;
  void (*plant)(Calculus&);
};

constexpr auto planted = std::to_array<Planted>({
    {"an unchecked `else` branch", "stlc", retype<Stlc, If, unchecked_else>},
    {"covariant parameters", "fsub", covariant_parameters},
    {"an unchecked bound at type application", "fsub", retype<Fsub, TypeApp, unchecked_bound>},
    {"a variable that escapes its scope", "dsub", retype<Dsub, Let, escaping_variable>},
    {"an upper bound used as a lower one", "dsub", upper_bound_as_lower},
    {"covariant lower bounds", "dsubbot", covariant_lower_bounds},
    {"a union taken for its left side", "dsubbotandor", union_is_its_left_side},
    {"fields compared by label alone", "dsubbotandorrec", fields_of_any_type},
    {"`mu` as printed", "dsubbotandorrecfix", mu_as_printed},
    {"covariant references", "dsubbotandorrecfixmut", covariant_references},
});

}  // namespace

TEST_CASE("planted faults are found by running alone") {
  for (const Planted& one : planted) {
    INFO(std::string(one.fault));
    Calculus unsound = rung(one.rung);
    one.plant(unsound);
    FuzzReport report = fuzz({unsound, {}, 1, 20'000, false}, [](std::uint64_t) {});
    REQUIRE(report.failure);
    INFO(report.failure->what, "\n", report.failure->program);
    CHECK((report.failure->what.ends_with("stuck") || report.failure->what.ends_with("ill-typed")));
    CHECK(report.failure->program.size() < 400);
    if (std::getenv("F2DOT_SHOW_PLANTED") != nullptr) {
      std::printf("| %s | `%s` | %s |\n", one.fault, one.rung,
                  std::to_string(report.generated + report.mutants).c_str());
    }
    // And the rule checker catches it without running anything.
    CHECK(answers(unsound, report.failure->program, {.fuel = 0, .verify = true}) == "internal error");
  }
}

}  // namespace f2dot::test
