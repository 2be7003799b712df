(** A store conforms to its typing, and allocating, reading and writing keep it so. *)
From F2dot Require Export Widening.

Definition conforms (St : store_typing) (s : store) : Prop := Forall2 (has St) s St.

Lemma typed_content (P : value -> closed_type -> Prop) s St :
  Forall2 P s St -> forall i T, nth_error St i = Some T ->
  (exists v, nth_error s i = Some v /\ P v T) /\ forall w, P w T -> Forall2 P (updated s i w) St.
Proof.
  induction 1 as [|v A s St ? ? IH]; intros [|i] T At; try discriminate; simpl in *.
  - injection At as ->. eauto.
  - destruct (IH i T At). eauto.
Qed.

(** The new location has the type that it was made with, for good. *)
Lemma conforms_allocate St s v T :
  conforms St s -> has St v T ->
  extends (St ++ [T]) St /\ conforms (St ++ [T]) (s ++ [v]) /\ has (St ++ [T]) (Location (length s)) (TyRef T).
Proof.
  intros Conforms Has. assert (Later : extends (St ++ [T]) St).
  { intros i A At. rewrite nth_error_app1; trivial. apply nth_error_Some. congruence. }
  assert (Both : forall s0 St0, Forall2 (has St) s0 St0 -> Forall2 (has (St ++ [T])) s0 St0 /\ length s0 = length St0).
  { induction 1 as [|? ? ? ? ? _ [? ?]]; simpl; eauto using has_later. }
  destruct (Both _ _ Conforms) as [? ->]. repeat split; trivial.
  - apply Forall2_app; eauto using has_later.
  - exists 0. apply has_location with T; try apply below_refl. now rewrite nth_error_app2, Nat.sub_diag.
Qed.

(** Canonical forms: a value of a reference type is a location, which can be read and written at that type. *)
Lemma conforms_cell St s cell T :
  conforms St s -> has St cell (TyRef T) ->
  exists i v, cell = Location i /\ nth_error s i = Some v /\ has St v T /\ forall w, has St w T -> conforms St (updated s i w).
Proof.
  intros Conforms [n Has]. inversion Has as [| | | | | | | | | |? i A ? At Up Down]; subst.
  destruct (typed_content _ _ _ Conforms i A At) as [(v & ? & ?) Write].
  exists i, v. repeat split; eauto using has_widen. intros w ?. apply Write. eauto using has_widen.
Qed.
