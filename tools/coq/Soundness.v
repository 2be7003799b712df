(** A well-typed term does not get stuck, and its value has its type. *)
From F2dot Require Export Objects Safety.

Definition typed_is_safe (n : nat) : Prop :=
  forall G t T, typed G t T -> forall H, ordered G -> satisfies G H -> safe n H t (fun v => has v (close H T)).

Lemma has_constant v B : has v (TyBase B) -> exists c, v = Constant c /\ base_of c = B.
Proof. intros [n Has]. inversion Has. eauto. Qed.

Lemma operate_has op B1 B2 a b :
  gives op B1 = Some B2 -> has a (TyBase B1) -> has b (TyBase B1) ->
  exists v, operate_on op a b = Some v /\ has v (TyBase B2).
Proof.
  intros Gives (c & -> & <-)%has_constant (d & -> & E)%has_constant.
  destruct c, d; try discriminate E; destruct op; inversion Gives; eexists; (split; [reflexivity|]); exists 0;
    match goal with |- has_within _ (Constant ?c) _ => exact (has_base 0 c) end.
Qed.

Lemma satisfies_fresh G H x A T v :
  fresh G x [A; T] = true -> ordered G -> satisfies G H -> has v (close H A) ->
  ordered ((x, ByTerm, A) :: G) /\ satisfies ((x, ByTerm, A) :: G) ((x, v) :: H) /\ close ((x, v) :: H) T = close H T.
Proof.
  intros. assert (ordered ((x, ByTerm, A) :: G)) by scoping. split; [|split]; trivial.
  - apply satisfies_bind; trivial. now rewrite close_fresh by scoping.
  - apply close_fresh. scoping.
Qed.

Section OneLevel.
  Variable n : nat.
  Hypothesis bodies : typed_is_safe n.

  Lemma field_is_safe o l A : has o (TyField l A) -> selects (safe n) (fun v => has v A) l o.
  Proof.
    intros [k Has]. inversion Has as [| | | | | | | |? ? ? A0 ? Declares Below|]; subst.
    apply declares_member in Declares as (G & H & E & d & T & Member & Agree & O & Sat & D & Same).
    destruct D; inversion Same; subst. do 3 eexists. split; [exact Member|].
    eapply safe_agree, Agree. eapply safe_weaken; [eapply bodies; eauto|]. cbv beta. eauto using has_widen.
  Qed.

  Lemma method_is_safe H u o m A U (Q : value -> Prop) :
    has o (TyFun m A U) -> safe (S n) H u (fun a => has a A /\ forall v, has v (open U a) -> Q v) ->
    calls (safe n) (safe (S n) H u) Q m o.
  Proof.
    intros [k Has] Argument. inversion Has as [| | | | | | | | |? ? ? A0 U0 ? ? Declares Serves]; subst.
    apply declares_member in Declares as (G & H0 & E & d & T & Member & Agree & O & Sat & D & Same).
    destruct D as [| |G m' x A1 w t U1 Body _ Fresh]; inversion Same; subst.
    eapply calls_method; [exact Member|]. eapply safe_weaken; [exact Argument|]. intros a [HasA Result].
    destruct (serves_call _ _ _ _ a Serves HasA) as [HasA1 Below].
    destruct (satisfies_fresh _ _ _ _ _ a Fresh O Sat HasA1) as (O1 & Sat1 & _).
    eapply safe_agree, agree_bind, Agree. eapply safe_weaken; [eapply bodies; eauto|].
    intro v. cbv beta. rewrite close_open_fresh by scoping. eauto using has_widen.
  Qed.

  (** From what a part is known to give, to what its place needs. *)
  Ltac part IH := eapply (safe_weaken (S n)); [apply IH; trivial|cbv beta].

  Lemma one_more_level : typed_is_safe (S n).
  Proof.
    intros G t T D.
    induction D as [G x T Declared|G c B <-|G op t u B1 B2 _ IHt _ IHu Gives|G t1 t2 t3 T _ IH1 _ IH2 _ IH3
                   |G x t u A T _ IHt _ IHu Fresh|G t T _ IH|G t A T _ IH Below|G t m y A U _ IHt _ IHy
                   |G t m u A U _ IHt _ IHu Independent|G A T E t r _ IHt _ IHE NotInChain Fresh|G t l T _ IH
                   |G x T _ IH|G x T _ IH|G t m u T _ IH|G z ds T All Distinct Fresh|G z ds A T y _ IHo _ IHy Fresh
                   |t T G i _ IH]; intros H O Sat; cbn [safe safe_by].
    - (* Var *) apply declared_In in Declared as [o I]. exact (Sat _ _ _ I).
    - (* TConst *) exists 0. constructor.
    - (* TOp *) part IHt. intros a ?. part IHu. intros b ?. eapply operate_has; eauto.
    - (* TIf *) part IH1. intros v ([| b | |] & -> & [=])%has_constant. exists b. split; trivial.
      destruct b; [apply IH2|apply IH3]; trivial.
    - (* TLet *) part IHt. intros v Has. destruct (satisfies_fresh _ _ _ _ _ v Fresh O Sat Has) as (? & ? & <-). now apply IHu.
    - (* TAscribe *) now apply IH.
    - (* Sub *) part IH. eauto using has_widen, subtyping_holds.
    - (* TFunVar *) part IHt. intros o Has. eapply (method_is_safe H (tVar y)); [exact Has|].
      destruct (IHy H O Sat) as (a & Value & ?). exists a. rewrite close_open. unfold get. rewrite Value. auto.
    - (* TFun *) part IHt. intros o Has. eapply method_is_safe; [exact Has|]. part IHu. intros a ?.
      rewrite open_independent; auto.
    - (* Recv *) apply (safe_by_chain _ (safe_weaken n)) with r; trivial. part IHt. intros v Has.
      destruct (satisfies_fresh _ _ _ _ _ v Fresh O Sat Has) as (? & ? & <-). now apply IHE.
    - (* TFld *) part IH. intro o. apply field_is_safe.
    - (* VarPack *) destruct (IH H O Sat) as (v & Value & k & Has). exists v. split; trivial. exists (S k).
      rewrite close_open in Has. unfold get in Has. rewrite Value in Has. now constructor.
    - (* VarUnpack *) destruct (IH H O Sat) as (v & Value & k & Has). exists v. split; trivial. exists k.
      rewrite close_open. unfold get. rewrite Value. now apply has_within_unpack.
    - (* TFldFun *) eapply (safe_weaken (S n) H t); [exact (IH H O Sat)|]. intros o (E & w & b & Member & Body).
      eapply calls_field; eauto.
    - (* TNew *) destruct (object_has G H z ds (open T z)) as [k Has]; trivial; [scoping|].
      rewrite close_open_fresh in Has by scoping. exists (S k). now constructor.
    - (* TConform *) pose proof (IHo H O Sat) as Has. cbn [close]. apply has_both; [exact Has|].
      destruct (satisfies_fresh _ _ _ _ _ _ Fresh O Sat Has) as (O1 & Sat1 & <-).
      destruct (IHy _ O1 Sat1) as (v & Value & ?). simpl in Value. rewrite N.eqb_refl in Value. now inversion Value; subst.
    - (* weakening *) apply IH; eauto using prefix_ordered, satisfies_prefix.
  Qed.
End OneLevel.

Lemma typed_ends_well G H t T n :
  typed G t T -> ordered G -> satisfies G H -> ends_well (eval n H t) (fun v => has v (close H T)).
Proof.
  intros. apply (safe_runs n n); trivial.
  enough (Safe : typed_is_safe n) by (eapply Safe; eauto). induction n; [easy|now apply one_more_level].
Qed.

Theorem soundness t T n :
  typed [] t T -> eval n [] t <> Timeout -> exists v, eval n [] t = Done v /\ has v (close [] T).
Proof.
  intros D ?. assert (Ends := typed_ends_well [] [] t T n D I ltac:(easy)). destruct (eval n [] t); try easy. eauto.
Qed.

Theorem never_stuck p n : accepted [] p -> ~ In Stuck (run n [] p).
Proof.
  enough (forall G, accepted G p -> forall H, ordered G -> satisfies G H -> ~ In Stuck (run n H p)) as General
    by (intro; now apply (General [])).
  induction 1 as [|G x t T p D _ IH Fresh|G t T p D _ IH]; intros H O Sat; simpl; auto;
    pose proof (typed_ends_well G H t T n D O Sat) as Ends; destruct (eval n H t); simpl in *; try tauto;
    intros [[=]|Later]; trivial; revert Later; apply IH; trivial; [scoping|].
  apply satisfies_bind; trivial; [scoping|]. now rewrite close_fresh by scoping.
Qed.

(** [has] means something: no value has the type Bot, and a value of a base type is such a constant. *)
Corollary nothing_has_bot v : ~ has v TyBot.
Proof. intros [n Has]. inversion Has. Qed.
