(** A new object has its self type, and each of its members is as its type says. *)
From F2dot Require Export Widening.

Lemma object_has St G H z ds T0 :
  satisfies St G H -> ordered ((z, ByTerm, T0) :: G) -> all_defined ((z, ByTerm, T0) :: G) ds T0 -> distinct ds = true ->
  has St (object H z ds) (close ((z, object H z ds) :: H) T0).
Proof.
  intros Sat O All Distinct. exists 0.
  enough (forall G1 some T, all_defined G1 some T -> G1 = (z, ByTerm, T0) :: G -> incl some ds ->
                            has_within St 0 (object H z ds) (close ((z, object H z ds) :: H) T)) by eauto using incl_refl.
  induction 1 as [|d T G1 i D|]; intros -> Among; simpl; auto.
  - assert (I : In d ds) by (apply Among; now left).
    pose proof (made_with St St G H z ds T0 _ d T (extends_refl St) Sat O All Distinct I (prefix_skipn i _) D) as Declares.
    inversion D; subst; simpl in *; eauto using below_refl, serves_itself.
    (* DMem gives exact bounds, and those are good. *)
    destruct (member_of_object H z ds _ Distinct I) as (E & Member & Agree).
    assert (Same : close ((z, object H z ds) :: H) T1 = exact (object H z ds) L).
    { unfold exact. cbn [label_of] in Member. rewrite Member. now apply close_agree. }
    rewrite Same in *. auto using below_refl.
  - apply incl_app_inv in Among as [? ?]. auto.
Qed.

Lemma declares_member St v D :
  declares St v D ->
  exists G H E d T, member v (label_of d) = Some (E, d) /\ agree (free_in_definition d) H E /\
                    ordered G /\ satisfies St G H /\ defined G d T /\ D = close H T.
Proof.
  destruct 1 as [St0 G H z ds T0 G0 d T Later Sat O All Distinct I P D]. apply (satisfies_later St0 St G H) in Sat; trivial.
  destruct (member_of_object H z ds d Distinct I) as (E & ? & ?).
  exists G0, ((z, object H z ds) :: H), E, d, T. repeat split; eauto using prefix_ordered.
  eapply satisfies_prefix, satisfies_bind; eauto using object_has.
Qed.
