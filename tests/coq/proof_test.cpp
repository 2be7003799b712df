#include "tests/coq/coq.hpp"

namespace f2dot::test {

TEST_CASE("the theorems say what the manual does, and assume nothing") {
  Finished checked = coqc(R"(From F2dot Require Import Certificates.
Definition all := (
  soundness : forall St s t T n, typed [] t T -> conforms St s -> fst (eval n [] t s) <> Timeout ->
    exists v s1 St1, eval n [] t s = (Done v, s1) /\ extends St1 St /\ conforms St1 s1 /\ has St1 v (close [] T),
