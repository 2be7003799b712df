(** Subtyping and typing at run time, where every variable has a value.

    There is no context of hypotheses. A static derivation is kept as it is, with what its lookups come to; and one
    that is under a binder waits until there is a value for the variable. *)
From F2dot Require Export Environments.

(** A selection in [G] may use the bounds [A..B] for [x.L], by a lookup less than [k] deep. *)
Definition may_use (k : nat) (G : context) (x : name) (L : label) (A B : type) : Prop :=
  exists G0, prefix G0 G /\ within k (restricted G0 x) x (TyMember L A B) /\
             in_scope (restricted G0 x) x (TyMember L A B) = true.

Inductive below : closed_type -> closed_type -> Prop :=
| below_refl T : below T T
| below_trans A B C : below A B -> below B C -> below A C
| below_static k G H T1 T2 :
    sub_by (within k) G T1 T2 -> ordered G ->
    (forall x L A B, may_use k G x L A B -> below (close H A) (exact (get H x) L)) ->
    (forall x L A B, may_use k G x L A B -> below (exact (get H x) L) (close H B)) ->
    below (close H T1) (close H T2).

(** The values have good bounds: all that [G] can claim for a member lie around its exact type. *)
Definition good_bounds (k : nat) (G : context) (H : environment) : Prop :=
  forall x L A B, may_use k G x L A B ->
                  below (close H A) (exact (get H x) L) /\ below (exact (get H x) L) (close H B).

(** A parameter and a result, and what some uses of the rule Fun have made of them. Keeping the uses apart spares the
    proof a narrowing lemma. *)
Inductive serves (A0 U0 : closed_type) : closed_type -> closed_type -> Prop :=
| serves_itself : serves A0 U0 A0 U0
| serves_more k G H x A1 U1 A2 U2 :
    serves A0 U0 (close H A1) (close H U1) -> below (close H A2) (close H A1) ->
    sub_by (within k) ((x, BySubtyping, A2) :: G) (open U1 x) (open U2 x) ->
    fresh G x [A2; U1; U2] = true -> ordered G -> good_bounds k G H ->
    serves A0 U0 (close H A2) (close H U2).

(** * Store typings (section 7.6)

    A store typing gives each location a closed type, and only grows. Values are typed under it and never look at the
    store, so a cycle in the store is no cycle in a typing. *)

Definition store_typing := list closed_type.

Definition extends (later earlier : store_typing) : Prop :=
  forall i T, nth_error earlier i = Some T -> nth_error later i = Some T.

Lemma extends_refl St : extends St St.
Proof. now intro. Qed.

Lemma extends_trans St1 St2 St3 : extends St2 St1 -> extends St3 St2 -> extends St3 St1.
Proof. intros One Two i T ?. now apply Two, One. Qed.

(** * Value typing *)

(** [v : T], with at most [n] self types within each other. No rule is for Bot, and none is subsumption. *)
Inductive has_within (St : store_typing) : nat -> value -> closed_type -> Prop :=
| has_top n v : has_within St n v TyTop
| has_base n c : has_within St n (Constant c) (TyBase (base_of c))
| has_and n v A B : has_within St n v A -> has_within St n v B -> has_within St n v (TyAnd A B)
| has_or1 n v A B : has_within St n v A -> has_within St n v (TyOr A B)
| has_or2 n v A B : has_within St n v B -> has_within St n v (TyOr A B)
| has_selection n v o L : has_within St n v (exact o L) -> has_within St n v (TySelection (Free o) L)
| has_self n v U : has_within St n v (open U v) -> has_within St (S n) v (TySelf U)
| has_member n v L A B :
    declares St v (TyMember L (exact v L) (exact v L)) -> below A (exact v L) -> below (exact v L) B ->
    has_within St n v (TyMember L A B)
| has_field n v l A0 A : declares St v (TyField l A0) -> below A0 A -> has_within St n v (TyField l A)
| has_method n v m A0 U0 A U : declares St v (TyFun m A0 U0) -> serves A0 U0 A U -> has_within St n v (TyFun m A U)
| has_location n i A0 A : nth_error St i = Some A0 -> below A0 A -> below A A0 -> has_within St n (Location i) (TyRef A)

(** The object was made by TNew in an environment that was well typed then, and one of its definitions has this type. *)
with declares (St : store_typing) : value -> closed_type -> Prop :=
| made_with St0 G H z ds T0 G0 d T :
    extends St St0 ->
    (forall x o A, In (x, o, A) G -> exists v, value_of H x = Some v /\ exists n, has_within St0 n v (close H A)) ->
    ordered ((z, ByTerm, T0) :: G) -> all_defined ((z, ByTerm, T0) :: G) ds T0 -> distinct ds = true ->
    In d ds -> prefix G0 ((z, ByTerm, T0) :: G) -> defined G0 d T ->
    declares St (object H z ds) (close ((z, object H z ds) :: H) T).

Definition has (St : store_typing) (v : value) (T : closed_type) : Prop := exists n, has_within St n v T.

(** G |= H *)
Definition satisfies (St : store_typing) (G : context) (H : environment) : Prop :=
  forall x o A, In (x, o, A) G -> exists v, value_of H x = Some v /\ has St v (close H A).

#[export] Hint Constructors has_within : core.

Lemma has_within_mono {St} n v T : has_within St n v T -> forall m, n <= m -> has_within St m v T.
Proof. induction 1; intros k Le; eauto. destruct k; [lia|]. constructor. apply IHhas_within. lia. Qed.

Lemma has_within_unpack {St} n v U : has_within St n v (TySelf U) -> has_within St n v (open U v).
Proof. inversion 1; subst. eapply has_within_mono; eauto. Qed.

Lemma has_both {St} v A B : has St v A -> has St v B -> has St v (TyAnd A B).
Proof. intros [n ?] [m ?]. exists (max n m). constructor; eapply has_within_mono; eauto; lia. Qed.

Lemma satisfies_prefix {St} G0 G H : prefix G0 G -> satisfies St G H -> satisfies St G0 H.
Proof. intros P Sat x o A I. eapply Sat, prefix_In; eauto. Qed.

Lemma satisfies_bind {St} G H x o A v :
  ordered ((x, o, A) :: G) -> satisfies St G H -> has St v (close ((x, v) :: H) A) ->
  satisfies St ((x, o, A) :: G) ((x, v) :: H).
Proof.
  intros (O & ? & _) Sat ? y p B [[= <- <- <-]|I].
  - exists v. simpl. now rewrite N.eqb_refl.
  - destruct (ordered_In _ _ _ _ O I). rewrite value_of_there, close_fresh by lia. eauto.
Qed.

(** A value keeps its types as the store typing grows. *)
Lemma declares_later St St1 v D : declares St v D -> extends St1 St -> declares St1 v D.
Proof. destruct 1 as [St0 G H z ds T0 G0 d T]. intro. apply (made_with St1 St0 G H z ds T0 G0 d T); eauto using extends_trans. Qed.

Lemma has_later St St1 v T : has St v T -> extends St1 St -> has St1 v T.
Proof. intros [n Has] Later. exists n. induction Has; eauto using declares_later. Qed.

Lemma satisfies_later St St1 G H : satisfies St G H -> extends St1 St -> satisfies St1 G H.
Proof. intros Sat Later x o A I. destruct (Sat x o A I) as (v & ? & ?). eauto using has_later. Qed.
