#include "tests/coq/coq.hpp"

namespace f2dot::test {

TEST_CASE("the theorems say what the manual does, and assume nothing") {
  Finished checked = coqc(R"(From F2dot Require Import Certificates.
Definition all := (
  soundness : forall St s t T n, typed [] t T -> conforms St s -> fst (eval n [] t s) <> Timeout ->
    exists v s1 St1, eval n [] t s = (Done v, s1) /\ extends St1 St /\ conforms St1 s1 /\ has St1 v (close [] T),
  never_stuck : forall p n, accepted [] p -> ~ In Stuck (run n [] p),
  nothing_has_bot, has_constant, inhabits_has).
Print Assumptions all.)");
  CHECK(checked.output == "Closed under the global context\n");
}

TEST_CASE("Coq's separate checker accepts the library") {
  Finished checked = shell(
      "cd build-coq; coqchk -silent -Q . F2dot $(sed -n 's/\\(.*\\)\\.v$/-norec F2dot.\\1/p' "
      "../tools/coq/_CoqProject)");
  CHECK_MESSAGE(checked.status == 0, checked.output);
  CHECK(shell("cd tools/coq; for file in *.v; do grep -qx $file _CoqProject || echo $file; done").output.empty());
}

}  // namespace f2dot::test
