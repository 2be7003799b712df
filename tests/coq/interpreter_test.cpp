// Coq's `eval` is our definitional interpreter: each statement has the same outcome, at the same least fuel.
#include <map>

#include "common/report/json.hpp"
#include "tests/coq/coq.hpp"
#include "tools/f2dot/coq_syntax.hpp"

namespace f2dot::test {
namespace {

constexpr const char* prelude = R"(
Inductive outcome := IsConstant (c : constant) | IsObject | IsStuck | IsTimeout.
Definition outcome_of r :=
  match r with Done (Constant c) => IsConstant c | Done _ => IsObject | Stuck => IsStuck | Timeout => IsTimeout end.

(* For each statement, the outcome with one less than its fuel, and with that fuel. *)
Fixpoint outcomes store H p (fuels : list N) :=
  match p, fuels with
  | (Val _ t | Show t) as s :: p, n :: fuels =>
      let (r, after) := eval (N.to_nat n) H t store in
      (outcome_of (fst (eval (pred (N.to_nat n)) H t store)), outcome_of r) ::
      outcomes after (match s, r with Val x _, Done v => (x, v) :: H | _, _ => H end) p fuels
  | _, _ => []
  end.
)";

// A statement that needs more counts as diverging, and is compared at a small fuel.
constexpr Fuel most = 1'000'000;
constexpr Fuel for_divergence = 50;

bool is_run(const Statement& s) { return s.term && !s.hypothetical && (!s.is_query() || s.dynamic); }

// A trial may write to the store, so each has an engine of its own, which first runs the statements before.
Fuel least_fuel(const Sample& sample, const std::vector<Fuel>& before) {
  auto times_out = [&](Fuel fuel) {
    Session session(rung("dotmut"), {.unchecked = true});
    Transcript ignored;
    session.check(sample.name, sample.program, ignored);
    std::size_t done = 0;
    for (const Statement& s : session.statements()) {
      if (!is_run(s)) continue;
      if (done == before.size()) return session.engine().run(s.term, fuel, nullptr).status == Status::timeout;
      session.engine().run(s.term, before[done++], s.variable);
    }
    return false;
  };
  Fuel enough = 1;
  for (; times_out(enough); enough *= 2) {
    if (enough > most) return for_divergence;
  }
  for (Fuel step = enough / 2; step != 0; step /= 2) {
    if (!times_out(enough - step)) enough -= step;
  }
  return enough;
}

struct Tally {
  std::vector<std::string> files;
  std::map<Status, std::size_t> statements;

  void add(const Sample& sample) {
    Session session(rung("dotmut"), {.unchecked = true});
    Transcript ignored;
    if (session.check(sample.name, sample.program, ignored) != Status::success) return;
    std::vector<Fuel> given;
    std::vector<std::string> fuels;
    std::vector<std::string> expected;
    for (const Statement& s : session.statements()) {
      if (!is_run(s)) continue;
      Fuel fuel = given.emplace_back(least_fuel(sample, given));
      Outcome outcome = session.engine().run(s.term, fuel, s.variable);
      ++statements[outcome.status];
      fuels.push_back(std::to_string(fuel));
      expected.push_back("(IsTimeout, " +
                         (outcome.status == Status::timeout ? "IsTimeout"
                          : outcome.status == Status::stuck ? "IsStuck"
                          : outcome.value.code != nullptr   ? "IsObject"
                                                            : "IsConstant " + coq::constant(outcome.value.constant)) +
                         ")");
      if (outcome.status != Status::success) break;
    }
    Finished core = f2dot_on(sample.program, "core --rung dotmut --unchecked --format coq");
    REQUIRE_MESSAGE(core.status == 0, core.output);
    files.push_back("(* " + sample.name + " *) " + core.output + "Goal outcomes [] [] program [" + join(fuels, "; ") +
                    "]%N = [" + join(expected, "; ") + "]. Proof. vm_compute. reflexivity. Qed.");
  }
};

Tally compare(const std::vector<Sample>& samples) {
  Tally tally;
  for (const Sample& sample : samples) tally.add(sample);
  check_in_coq(prelude, tally.files);
  MESSAGE(tally.files.size(), " programs: ", tally.statements[Status::success], " values, ",
          tally.statements[Status::stuck], " stuck, ", tally.statements[Status::timeout], " timeouts");
  return tally;
}

}  // namespace

TEST_CASE("Coq's eval agrees on the corpus, and gets stuck where ours does") {
  Tally tally = compare(corpus());
  CHECK(tally.statements[Status::success] > 250);
  CHECK(tally.statements[Status::stuck] >= 10);
}

TEST_CASE("Coq's eval agrees on random programs") { CHECK(compare(generated(30)).statements[Status::success] > 300); }

TEST_CASE("Coq's eval agrees at the edges") {
  std::vector<Sample> edges;
  for (const char* program : {
           "9223372036854775807 + 1; -7 / 2; -7 % 2; 7 / 0; 7 % 0",
           "(-9223372036854775807 - 1) / -1; 4611686018427387904 * 6",
           "\"é\" ++ \"\\n\" == \"é\\n\"; true != false; unit == unit",
           "(new {val f = new {val apply = (x: Int) => x}}).f(1)",
           "(new {z => val apply = z})(1)",
           "(new {z => val f = z; def apply(x: Int) = x}).f((((1 : Int) + 1) + 1) + 1)",
           "(new {}).m((1 + 1) + 1)",
           "(new {type L = Int; def m(x: Int) = x}).m",
           "(new (Top) {val a = 1}).a",
           "val c = ref 1; val d = c; (c := (c := c! + 1) + 1) + d!; d!",
           "val o = new {val c = ref 0}; o.c := 1; o.c!",
           "1 := (1 + 1) + 1",
       }) {
    edges.push_back({"edge", program});
  }
  CHECK(compare(edges).files.size() == edges.size());
}

}  // namespace f2dot::test
