#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("giving up is undecided, never no") {
  std::string goal = "(Top -> Int) -> Top -> Int <: (Top -> Int) -> Int -> Top";
  for (std::uint64_t budget = 0; budget < 20; ++budget) {
    for (const Calculus* calculus : rungs("fsub+"))
      CHECK(answers(*calculus, "query " + goal, {.budget = budget}) != "no");
  }
  expect("fsub+", "query " + goal, "undecided", {.budget = 1});
  expect("fsub+", "(λf:Int -> Top. 1) (λx:Top. 1); assume g: Top -> Top -> Int; (g : Int -> Int -> Top)", "undecided",
         {.budget = 0});
  CHECK_HAS(output("fsub", "query " + goal, {.budget = 1}), "--budget");
}

TEST_CASE("a small budget gives the same answers, or gives up") {
  for (const char* file : {"paper/init-all", "paper/sealing", "programs/sorting", "dsubbot/casts-with-evidence"}) {
    std::string program = read_file(SOURCE_DIR "/corpus/" + std::string(file) + ".f2d");
    Transcript full;
    REQUIRE(run_program(rung("dot"), {}, "test", program, full) == Status::success);
    std::size_t gave_up = 0;
    for (std::uint64_t budget = 0; budget < 200; budget += 1 + budget / 4) {
      INFO(file, " with budget ", budget);
      Transcript heard;
      Status status = run_program(rung("dot"), {.budget = budget, .verify = true}, "test", program, heard);
      gave_up += status == Status::undecided ? 1 : 0;
      if (status == Status::undecided) continue;
      REQUIRE(status == Status::success);
      REQUIRE(heard.replies.size() == full.replies.size());
      for (std::size_t i = 0; i < full.replies.size(); ++i) {
        if (heard.replies[i].answer != "undecided") CHECK(heard.replies[i].brief() == full.replies[i].brief());
      }
    }
    CHECK(gave_up != 0);
  }
}

TEST_CASE("Trans through bad bounds, once and twice") {
  expect("dsubbot+",
         "assume a: {Type = Int..Bool}; assume b: {Type = Bool..Unit}; query Int <: Unit; query Unit <: Int", "yes no");
  expect("dsubbot+", "query {Type = Int..Bool} -> Int <: {Type = Int..Bool} -> Bool", "yes");
  expect("dsubbot+", "assume e: {Type = Int..{Type <: Bool}}; assume n: Int; query n.Type <: Bool", "yes");
  expect("dsubbot+", "assume e: {Type = Int..{Type = Bool..Unit}}; assume n: Int; query Bool <: Unit", "yes");
  expect("dsubbotandorrec+", "assume a: {Type = Int..Bool}; assume b: {Type = Bool..{l: Unit}}; query 1.l : Unit",
         "yes");
}

TEST_CASE("cyclic bounds end") {
  expect("dot", "assume x: {z => type A <: z.B; type B <: z.A}; query x.A <: x.B; query x.A <: Int", "yes no");
  expect("dot", "assume x: {z => z.A & {type A <: {type B <: Int}}}; query x.B <: Int", "yes");
  expect("dot", "assume x: {z => type A <: z.A | {a: Int}}; assume y: x.A; query y.a : Int", "no");
  expect("dot", "val m = new {m => type A = Int -> m.A; type B = Int -> m.B}; query m.A <: m.B", "no");
  expect("dot", "assume x: {z => type T <: {apply: z.T}}; assume f: x.T; f 1", "undecided", {.budget = 3000});
}

TEST_CASE("a failure that met a goal in progress is not final") {
  expect("dot",
         "assume m: {m => type A <: {f: m.B} & {f: Int}; type B <: {g: m.A}; type C >: {f: m.D} | {f: Int}; type D >: "
         "{g: m.C}}\n"
         "query {p: m.A, q: m.B} <: {p: m.C, q: m.D}",
         "yes");
}

TEST_CASE("each link of a chain of aliases costs the same, however long the chain") {
  std::string program =
      "val t = {Type = Int}; val v: t.Type = 1\n" + repeat("val t = {Type = t.Type}; val v: t.Type = v\n", 100);
  expect("d+", program + "v", "1", {.budget = 30, .verify = true});
}

TEST_CASE("members whose types are inferred one from another, in a wide object") {
  std::string members;
  for (int i = 0; i < 3000; ++i) members += "val m" + std::to_string(i) + " = z.m" + std::to_string(i + 1) + " + 1; ";
  expect("dot", "new {z => " + members + "val m3000 = 0}.m0", "3000", {.verify = true});
}

TEST_CASE("shared types and long chains of bounds are not walked as trees") {
  for (auto [workload, rung_name, answer] : {std::array{"shared 300", "fsub", "true"},
                                             {"shared 300", "dot", "true"},
                                             {"chains 300", "dot", "no"},
                                             {"wide 3000", "dot", "true"},
                                             {"bounded 1000", "dot", "no"},
                                             {"long 1000", "dot", "true"}}) {
    expect(rung_name, shell(std::string("tools/workload ") + workload).output, answer, {.verify = true});
  }
}

}  // namespace f2dot::test
