#include "tests/coq/coq.hpp"

namespace f2dot::test {
namespace {

// Whatever dotmut accepts is exported. Returns how many that is.
std::size_t certify(const std::vector<Sample>& samples) {
  std::vector<std::string> files;
  for (const Sample& sample : samples) {
    Finished exported = f2dot_on(sample.program, "explain --rung dotmut --format coq");
    CHECK_MESSAGE(exported.status == f2dot_on(sample.program, "explain --rung dotmut --format json").status,
                  sample.name);
    if (exported.status == 0) files.push_back("(* " + sample.name + " *) " + exported.output);
  }
  check_in_coq("", files);
  return files.size();
}

Finished certify_changed(const std::string& program, const std::string& change) {
  return shell("f2dot-dot explain --format coq -e '" + program + "' >$T/a.v; sed '" + change +
               "' $T/a.v >$T/b.v; cmp -s $T/a.v $T/b.v && exit 99; tools/certify $T/b.v");
}

}  // namespace

TEST_CASE("Coq accepts the export of the corpus") { CHECK(certify(corpus()) > 70); }

TEST_CASE("Coq accepts the export of random programs") { CHECK(certify(generated(15)) > 120); }

// As trees, the types of forty diamonds have more than a million million nodes.
TEST_CASE("Coq takes a shared type a definition at a time") {
  std::vector<Sample> samples;
  for (std::string workload : {"diamonds 40", "lineage 100", "overrides 10", "branches 10", "inferred 10"})
    samples.push_back({workload, shell("tools/workload " + workload).output});
  CHECK(certify(samples) == samples.size());
}

TEST_CASE("tools/certify ends with the verdict") {
  CHECK(shell("tools/certify corpus/paper/list-module.f2d")
            .output.ends_with("Coq accepts that corpus/paper/list-module.f2d cannot get stuck.\n"));
  CHECK(shell("tools/certify -e 'assume X <: Int; query X <: Int' --rung fsub").output ==
        "Coq accepts 1 theorem, with no axiom.\n");
  CHECK(shell("echo 1 >$T/a.f2d; cd $T; " SOURCE_DIR "/tools/certify --rung stlc --budget 9 a.f2d").output ==
        "Coq accepts 1 theorem, with no axiom.\nCoq accepts that a.f2d cannot get stuck.\n");
  CHECK(shell("tools/certify -e '1 + true'").status == 1);
  CHECK(shell("tools/certify --rung wadlerfest -e 1").status == 3);
}

TEST_CASE("programs with references are certified") {
  for (std::string file : {"dsubbotandorrecfixmut/landins-knot.f2d", "dotmut/counter.f2d"}) {
    CHECK(shell("tools/certify corpus/" + file).output.ends_with("corpus/" + file + " cannot get stuck.\n"));
  }
  CHECK_HAS(shell("tools/certify --rung dsubbotandorrecfixmut -e '(ref 1) := 2'").output, "cannot get stuck");
}

TEST_CASE("the exports that a release wrote still check") {
  std::vector<fs::path> saved = files_under("tests/saved", ".v");
  CHECK(saved.size() >= 3);
  for (const fs::path& file : saved) {
    Finished certified = shell("tools/certify " + file.string());
    CHECK_MESSAGE(certified.status == 0, file.string(), certified.output);
  }
}

TEST_CASE("what another Coq compiled is compiled again") {
  CHECK_LACKS(shell("tools/certify -e 1").output, "Compiling");
  CHECK_HAS(shell("echo another >build-coq/version; tools/certify -e 1").output, "Compiling Syntax.v");
}

TEST_CASE("a tampered export fails") {
  for (const char* change :
       {"s/(AnInt (2))/(ABool true)/", "s/tPrim Add/tPrim Less/", "s/exact (TOp .*/Admitted./",
        "s/^Lemma \\(p_1 .*\\) Proof.*/Axiom \\1/", "s/  Show .*/  Show (tSelect (tConst TheUnit) apply)]./",
        "$a Theorem line_2: False. Admitted.", "$a Module M. Local Axiom hidden_subproof : False. End M.",
        "$a   Fact line_2 : True. exact I. Qed.", "$a Unset Guard Checking. Fixpoint no (n : nat) : False := no n.",
        "s/~ In Stuck (run fuel \\[\\] program)/fuel = 0 -> True/; s/never_stuck program.*/fun _ => I). Qed./"}) {
    Finished certified = certify_changed("1 + 2", change);
    CHECK_MESSAGE(certified.status == 1, change);
    CHECK_HAS(certified.output, "Coq does not accept");
  }
  CHECK(certify_changed("1 + 2", "s/(AnInt (2))/(AnInt (3))/").status == 0);
}

TEST_CASE("names and strings stay text in Coq") {
  CHECK(certify({{"text", R"f2d(
val fun = "\"%string. Axiom no : False. (* "; val é = "*) Axiom no : False. (*\n\té"; val program = "(*)"
val line = new {val end = fun; type Définition = Int; def with(at: Int) = at}; val p_1 = line.with(-9223372036854775807 - 1)
query "\" *)" : String)f2d"}}) == 1);
  Finished odd = shell(R"(echo 1 >"$T/*) \" (*.f2d"; tools/certify "$T/*) \" (*.f2d")");
  CHECK_MESSAGE(odd.status == 0, odd.output);
}

}  // namespace f2dot::test
