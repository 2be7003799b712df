(** Subsumption holds at run time: a value of a type has every type above it.

    The induction is on the number of self types in the value's typing. BindX opens one, and then the value itself is the
    hypothesis [z]; its lookups need only the lemma for a smaller number. Because of G[x], the lookups of older
    variables cannot mention [z], and are as they were. *)
From F2dot Require Export RuntimeTyping.

(** Nothing here changes the store typing. *)
Section UnderOneStoreTyping.
Context {St : store_typing}.

Definition widens (n : nat) : Prop := forall A B, below A B -> forall v, has_within St n v A -> has_within St n v B.

Lemma may_use_prefix k G0 G x L A B : prefix G0 G -> may_use k G0 x L A B -> may_use k G x L A B.
Proof. intros P (G1 & ? & ?). exists G1. eauto using prefix_trans. Qed.

Lemma good_bounds_prefix k G0 G H : prefix G0 G -> good_bounds k G H -> good_bounds k G0 H.
Proof. intros P Good x L A B U. eapply Good, may_use_prefix; eauto. Qed.

Lemma good_bounds_pred k G H : good_bounds k G H -> good_bounds (pred k) G H.
Proof.
  intros Good x L A B (G0 & ? & W & ?). apply Good. exists G0. repeat split; trivial.
  eapply within_mono; [|exact W]. lia.
Qed.

Lemma good_bounds_0 G H : good_bounds 0 G H.
Proof. intros x L A B (? & _ & [] & _). Qed.

Lemma static_below k G H A B : sub_by (within k) G A B -> ordered G -> good_bounds k G H -> below (close H A) (close H B).
Proof. intros D O Good. eapply below_static; eauto; intros x L A1 B1 U; now apply Good in U. Qed.

(** A lookup is true of the variable's value, if the lookups within it are. *)
Lemma lookup_holds n H x :
  widens n -> forall k G T, within k G x T -> ordered G -> good_bounds (pred k) G H ->
  (forall o A, In (x, o, A) G -> has_within St n (get H x) (close H A)) -> has_within St n (get H x) (close H T).
Proof.
  intro Widen. induction k as [|k IH]; [easy|]. simpl.
  intros G T [D|[(U & W & ->)|[(U & W & D)|(G0 & P & W)]]] O Good Declared; pose proof (good_bounds_pred _ _ _ Good).
  - apply declared_In in D as [o ?]. eauto.
  - rewrite close_open. apply has_within_unpack. now apply (IH G (TySelf U)).
  - eapply Widen; eauto using static_below.
  - eapply IH; eauto using prefix_ordered, good_bounds_prefix, prefix_In.
Qed.

(** The heart of it: a variable that has St a value cannot have bad bounds. *)
Lemma good_bounds_bind n G H z T v :
  widens n -> ordered ((z, BySubtyping, T) :: G) -> has_within St n v (close ((z, v) :: H) T) ->
  forall k, good_bounds k G H -> good_bounds k ((z, BySubtyping, T) :: G) ((z, v) :: H).
Proof.
  intros Widen O Has. pose proof O as (OG & Later & _). induction k as [|k IH]; intro Good; [apply good_bounds_0|].
  assert (Older : forall x L A B, may_use (S k) G x L A B ->
            below (close ((z, v) :: H) A) (exact (get ((z, v) :: H) x) L) /\
            below (exact (get ((z, v) :: H) x) L) (close ((z, v) :: H) B)).
  { intros x L A B U. pose proof U as (G0 & P & _ & Scope).
    pose proof (prefix_newest _ _ (prefix_trans _ _ _ (prefix_restricted G0 x) P) OG).
    unfold in_scope in Scope. simpl in Scope. rewrite get_there, !close_fresh by lia. now apply Good. }
  intros x L A B (G0 & P & W & Scope). inversion P; subst; [|apply Older; now exists G0].
  cbn [restricted] in W, Scope. destruct (N.eqb_spec x z) as [->|]; [|apply Older; now exists G].
  apply (lookup_holds n ((z, v) :: H) z Widen) in W; trivial.
  - now inversion W.
  - apply IH. exact (good_bounds_pred _ _ _ Good).
  - intros o U [[= <- <-]|I]; [now rewrite get_here|]. destruct (ordered_In _ _ _ _ OG I). lia.
Qed.

(** A derivation under a binder, once there is a value for the variable. This is in place of substitution. *)
Lemma instantiate n k G H z T v A B :
  widens n -> sub_by (within k) ((z, BySubtyping, T) :: G) A B -> ordered ((z, BySubtyping, T) :: G) ->
  good_bounds k G H -> has_within St n v (close ((z, v) :: H) T) -> below (close ((z, v) :: H) A) (close ((z, v) :: H) B).
Proof. eauto using static_below, good_bounds_bind. Qed.

Section OneDerivation.
  Variables (n k : nat) (G : context) (H : environment).
  Hypothesis fewer : forall m, n = S m -> widens m.
  Hypothesis is_ordered : ordered G.
  Hypothesis is_good : good_bounds k G H.
  Hypothesis enters : forall x L A B, may_use k G x L A B ->
    forall v, has_within St n v (close H A) -> has_within St n v (exact (get H x) L).
  Hypothesis leaves : forall x L A B, may_use k G x L A B ->
    forall v, has_within St n v (exact (get H x) L) -> has_within St n v (close H B).

  (** Trans needs no pushing back, since the value's typing is inverted at each step. *)
  Lemma widen_along G0 A B :
    sub_by (within k) G0 A B -> prefix G0 G -> forall v, has_within St n v (close H A) -> has_within St n v (close H B).
  Proof.
    induction 1 as [| | | | | | | | | |G0 l A B D _|G0 L A1 B1 A2 B2 D1 _ D2 _|G0 m A1 U1 A2 U2 x D1 _ D2 _ F
                   |G0 x L A B W Scope|G0 x L A B W Scope|G0 A B z D _ F|G0 A B z D _ F|G0 A B D1 _ D2 _|];
      intros P v Has; simpl in *; auto;
      pose proof (prefix_ordered _ _ P is_ordered) as O; pose proof (good_bounds_prefix _ _ _ _ P is_good) as Good.
    - (* Bot *) inversion Has.
    - (* And11 *) inversion Has; auto.
    - (* And12 *) inversion Has; auto.
    - (* Or1 *) inversion Has; auto.
    - (* Fld *) inversion Has; subst. eauto using below_trans, static_below.
    - (* Mem *) inversion Has; subst. apply has_member; eauto using below_trans, static_below.
    - (* Fun *) inversion Has; subst. eauto using serves_more, static_below.
    - (* Sel1 *) inversion Has; subst. apply (leaves x L A B); trivial. now exists G0.
    - (* Sel2 *) constructor. apply (enters x L A B); trivial. now exists G0.
    - (* BindX *) inversion Has as [| | | | | |m ? ? Opened E| | | |]. pose proof (fewer m (eq_sym E)) as Widen.
      constructor. rewrite <- (close_open_fresh H _ z v) in Opened by scoping.
      rewrite <- (close_open_fresh H _ z v) by scoping.
      eapply Widen, Opened. eapply instantiate; eauto. scoping.
    - (* Bind1 *) inversion Has as [| | | | | |m ? ? Opened E| | | |]. pose proof (fewer m (eq_sym E)) as Widen.
      apply has_within_mono with m; [|lia]. rewrite <- (close_fresh H B z v) by scoping.
      rewrite <- (close_open_fresh H _ z v) in Opened by scoping.
      eapply Widen, Opened. eapply instantiate; eauto. scoping.
    - (* Ref *) inversion Has; subst. eapply has_location; eauto using below_trans, static_below.
    - (* weakening *) eauto using prefix_trans.
  Qed.
End OneDerivation.

Theorem widening n : widens n.
Proof.
  induction n as [n IH] using lt_wf_ind. intros A B. induction 1; auto.
  eapply widen_along; eauto.
  - intros m ->. apply IH. lia.
  - split; eauto.
Qed.

Corollary has_widen v A B : has St v A -> below A B -> has St v B.
Proof. intros [n ?] ?. exists n. eapply widening; eauto. Qed.

(** * Static subtyping holds at run time

    All of a term's variables have values at once. So it does no harm that G[x] keeps the later ones. *)

Lemma satisfies_good_bounds G H : ordered G -> satisfies St G H -> forall k, good_bounds k G H.
Proof.
  intros O Sat. induction k as [|k IH]; [apply good_bounds_0|]. intros x L A B (G0 & P & W & _).
  apply (prefix_trans _ _ _ (prefix_restricted G0 x)) in P.
  assert (exists n, forall o T, In (x, o, T) G -> has_within St n (get H x) (close H T)) as [n Declared].
  { clear - Sat. induction G as [|[[y p] U] G IH]; [now exists 0|].
    destruct IH as [n Rest]; [eapply satisfies_prefix, Sat; auto|].
    destruct (Sat y p U (or_introl eq_refl)) as (v & E & m & Has). exists (max n m).
    intros o T [[= -> -> ->]|I]; [unfold get; rewrite E|]; eapply has_within_mono; eauto; lia. }
  apply (lookup_holds n H x (widening n)) in W; eauto using prefix_ordered, good_bounds_prefix, prefix_In.
  now inversion W.
Qed.

Theorem subtyping_holds G H A B : sub G A B -> ordered G -> satisfies St G H -> below (close H A) (close H B).
Proof. intros [k D]%sub_within O Sat. eauto using static_below, satisfies_good_bounds. Qed.

(** The argument goes down to the method's own parameter type, and the result comes back up. *)
Lemma serves_call A0 U0 A U a : serves A0 U0 A U -> has St a A -> has St a A0 /\ below (open U0 a) (open U a).
Proof.
  induction 1 as [|k G H x A1 U1 A2 U2 _ IH Below D F O Good]; intro Has; [auto using below_refl|].
  destruct (IH (has_widen _ _ _ Has Below)) as [? Up], Has as [n Has]. split; trivial.
  eapply below_trans; [exact Up|]. rewrite <- !(close_open_fresh H _ x a) by scoping.
  eapply (instantiate n); eauto using widening; [scoping|]. now rewrite close_fresh by scoping.
Qed.

End UnderOneStoreTyping.
