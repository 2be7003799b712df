// Chained queries, and pushing back the Trans that joins their links.
#include "common/proof/pushback.hpp"

#include <random>
#include <set>

#include "common/fuzz/generator.hpp"
#include "common/report/json.hpp"
#include "common/report/outline.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

// Pushes back each query that has a derivation, and returns how they ended. `pushed_back` checks each by the rules.
std::vector<Rebuilt::End> push_back(const Calculus& calculus, const std::string& program,
                                    std::set<std::string>* pairs = nullptr) {
  INFO(std::string(calculus.name), ": ", program);
  Session session(calculus, strict);
  Transcript heard;
  REQUIRE(session.check("test", program, heard) == Status::success);
  REQUIRE(session.run(heard) == Status::success);
  std::vector<Rebuilt::End> ends;
  for (const Statement& s : pushed_back(session, explainable(session), 0)) {
    if (!s.rebuilt) continue;
    ends.push_back(s.rebuilt->end);
    if (s.rebuilt->end != Rebuilt::End::done) continue;
    CHECK(s.proof->rule->name != "Trans");
    CHECK(!RuleChecker(session.syntax()).check(s.proof, s.claim));
    for (const Rebuilt::Step& step : s.rebuilt->steps) {
      if (pairs != nullptr)
        pairs->insert(std::string(step.first->rule->name) + " " + std::string(step.second->rule->name));
    }
  }
  return ends;
}

// The types get wider from link to link. Where the rung has boxes, some links go through a sealed one.
std::string random_chain(const Calculus& calculus, std::uint64_t seed) {
  Generator g(calculus, seed);
  std::string boxes;
  std::vector<std::string> links;
  Sort type = g.type();
  for (std::size_t left = 3 + g.below(4); left != 0; --left, type = g.wider(type)) {
    links.push_back("(" + type->text + ")");
    if (!calculus.has(Role::selection) || !g.one_in(3)) continue;
    std::string x = g.name("box");
    boxes += fill("val $1: {Type} = {Type = $2}\n", {x, type->text});
    links.push_back(x + ".Type");
  }
  return boxes + "query dynamic " + join(links, " <: ");
}

}  // namespace

TEST_CASE("a chain is yes if each link is, and a failure names its link") {
  expect("fsub dsub+ kernel wadlerfest dotmut", "query Top -> Int <: Int -> Int <: Int -> Top; query Int <: Top <: Int",
         "yes no");
  expect("dsub+", "val t: {Type} = {Type = Int}; query Int <: t.Type <: Int; query dynamic Int <: t.Type <: Int <: Top",
         "no yes");
  CHECK_HAS(shell("f2dot-fsub explain -e 'query Int <: Top <: Bool <: Top'").output, "the link from `Top` to `Bool`");
  CHECK_HAS(shell("f2dot-fsub explain -e 'query Top -> Int <: Int -> Int <: Top'").output, "[Trans] Top -> Int <: Top");
}

TEST_CASE("random chains push back on every rung") {
  std::set<std::string> pairs;
  for (const Calculus* calculus : all_rungs()) {
    if (!calculus->has(Role::greatest)) continue;
    std::size_t pushed = 0;
    for (std::uint64_t seed = 1; seed <= 150; ++seed) {
      std::string chain = random_chain(*calculus, seed);
      for (Rebuilt::End end : push_back(*calculus, chain, &pairs)) {
        CHECK_MESSAGE(end == Rebuilt::End::done, std::string(calculus->name), ": ", chain);
        ++pushed;
      }
    }
    CHECK_MESSAGE(pushed > 100, std::string(calculus->name));
  }
  for (const char* pair : {"Arrow Arrow", "Fun Fun", "Sel2 Sel1", "Fld Fld", "Mem Mem", "Or21 Or1"})
    CHECK_MESSAGE(pairs.contains(pair), std::string(pair));
}

TEST_CASE("quantifiers, self types and the types of d push back") {
  std::vector done{Rebuilt::End::done};
  for (const Calculus* calculus : rungs("fsub+ wadlerfest")) {
    CHECK(push_back(*calculus,
                    "query dynamic (forall X <: Top -> Top. X -> X) <: (forall X <: Top -> Int. X -> Top -> Top) <: "
                    "forall X <: Top -> Int. X -> Top") == done);
  }
  CHECK(push_back(
            rung("kernel"),
            "query dynamic (forall X <: Int. X -> X) <: (forall X <: Int. X -> Int) <: forall X <: Int. X -> Top") ==
        done);
  for (const Calculus* calculus : rungs("dsubbotandorrecfix+ dotmut")) {
    for (const char* last : {"{z => Type, v: z.Type}", "{w: Top}"}) {
      CHECK(push_back(*calculus,
                      "query dynamic {z => Type = Int, v: Int, w: Int} <: {z => Type = Int, v: z.Type, w: Int} <: " +
                          std::string(last)) == done);
    }
  }
  CHECK(push_back(rung("d"), "val t = {Type = Int}; query dynamic Int -> Int <: Int -> t.Type <: t.Type -> Int") ==
        done);
}

TEST_CASE("a static query stops at a variable with no value, and says why") {
  std::string bad = "assume x: {Type: Int..String}; query Int <: x.Type <: String";
  CHECK(push_back(rung("dsubbot"), bad) == std::vector{Rebuilt::End::no_value});
  CHECK_HAS(shell("f2dot-dot explain --pushback -e '" + bad + "'").output, "why bad bounds break inversion");
}

TEST_CASE("pushback has a limit on size, which the corpus's family reaches") {
  Finished small = shell("f2dot-dot explain --pushback --steps 0 --budget 300 corpus/paper/pushback-grows.f2d");
  CHECK(small.status == 4);
  CHECK_HAS(small.output, "--budget");
  CHECK(shell("f2dot-dot explain --pushback --steps 0 corpus/paper/pushback-grows.f2d").status == 0);
}

TEST_CASE("explain prints the paper's And11, with no Trans above it") {
  std::string printed = shell("f2dot-dot explain -e 'query {a: Int} & {b: Int} & {c: Int} <: {a: Top}'").output;
  CHECK_HAS(printed, "[And11]");
  CHECK_LACKS(printed, "[Trans]");
}

}  // namespace f2dot::test
