(** A well-typed term does not get stuck, its value has its type, and the store that it leaves conforms to a store typing
    that extends the first. Nothing is coinductive. *)
From F2dot Require Export Objects Stores Safety.

(** What soundness promises of a term of type [T] that starts under [St]. *)
Definition yields (St : store_typing) (T : closed_type) : promise :=
  fun v s => exists St1, extends St1 St /\ conforms St1 s /\ has St1 v T.

Definition typed_is_safe (n : nat) : Prop :=
  forall G t T, typed G t T ->
  forall St H s, ordered G -> satisfies St G H -> conforms St s -> safe n H t (yields St (close H T)) s.

Lemma yields_now St T v s : conforms St s -> has St v T -> yields St T v s.
Proof. exists St. auto using extends_refl. Qed.

Lemma yields_earlier St St1 A B : extends St1 St -> below A B -> implies (yields St1 A) (yields St B).
Proof. intros ? ? v s (St2 & ? & ? & ?). exists St2. eauto using extends_trans, has_widen. Qed.

Lemma has_constant St v B : has St v (TyBase B) -> exists c, v = Constant c /\ base_of c = B.
Proof. intros [n Has]. inversion Has. eauto. Qed.

Lemma operate_has St op B1 B2 a b :
  gives op B1 = Some B2 -> has St a (TyBase B1) -> has St b (TyBase B1) ->
  exists v, operate_on op a b = Some v /\ has St v (TyBase B2).
Proof.
  intros Gives (c & -> & <-)%has_constant (d & -> & E)%has_constant.
  destruct c, d; try discriminate E; destruct op; inversion Gives; eexists; (split; [reflexivity|]); exists 0;
    match goal with |- has_within _ _ (Constant ?c) _ => exact (has_base St 0 c) end.
Qed.

Lemma satisfies_fresh St G H x A T v :
  fresh G x [A; T] = true -> ordered G -> satisfies St G H -> has St v (close H A) ->
  ordered ((x, ByTerm, A) :: G) /\ satisfies St ((x, ByTerm, A) :: G) ((x, v) :: H) /\ close ((x, v) :: H) T = close H T.
Proof.
  intros. assert (ordered ((x, ByTerm, A) :: G)) by scoping. split; [|split]; trivial.
  - apply satisfies_bind; trivial. now rewrite close_fresh by scoping.
  - apply close_fresh. scoping.
Qed.

(** A variable needs no evaluation, and so no store. *)
Lemma variable_has St G t T :
  typed G t T -> forall x H, t = tVar x -> ordered G -> satisfies St G H ->
  value_of H x = Some (get H x) /\ has St (get H x) (close H T).
Proof.
  induction 1 as [G y T Declared| | | | | |G t A T _ IH Below| | |G A T E t r _ IHt _ IHE _ Fresh| |G y T _ IH|G y T _ IH
                 | | | | | | |t T G i _ IH]; intros w Env Same O Sat; try discriminate Same.
  - injection Same as <-. apply declared_In in Declared as [o I]. unfold get. now destruct (Sat _ _ _ I) as (v & -> & ?).
  - destruct (IH w Env); eauto using has_widen, subtyping_holds.
  - destruct E as [|[]]; try discriminate Same. destruct (IHt w Env Same O Sat) as [? Has].
    destruct (satisfies_fresh _ _ _ _ _ _ _ Fresh O Sat Has) as (O1 & Sat1 & <-).
    destruct (IHE r _ eq_refl O1 Sat1) as [_ Named]. now rewrite get_here in Named.
  - injection Same as <-. destruct (IH y Env eq_refl O Sat) as (? & k & Has). rewrite close_open in Has.
    split; trivial. exists (S k). now constructor.
  - injection Same as <-. destruct (IH y Env eq_refl O Sat) as (? & k & Has). rewrite close_open.
    split; trivial. exists k. now apply has_within_unpack.
  - apply IH; eauto using prefix_ordered, satisfies_prefix.
Qed.

Lemma variable_is_safe body St G H x T s :
  typed G (tVar x) T -> ordered G -> satisfies St G H -> conforms St s -> safe_by body H (tVar x) (yields St (close H T)) s.
Proof. intros D O Sat ?. destruct (variable_has St _ _ _ D x H eq_refl O Sat). simpl. eauto using yields_now. Qed.

Section OneLevel.
  Variable n : nat.
  Hypothesis bodies : typed_is_safe n.

  Lemma field_is_safe St0 St o l A s :
    has St o (TyField l A) -> conforms St s -> extends St St0 -> selects (safe n) (yields St0 A) l o s.
  Proof.
    intros [k Has] ? ?. inversion Has as [| | | | | | | |? ? ? A0 ? Declares Below| |]; subst.
    apply declares_member in Declares as (G & Env & E & d & T & Member & Agree & O & Sat & D & Same).
    destruct D; inversion Same; subst. do 3 eexists. split; [exact Member|].
    eapply safe_agree, Agree. eapply safe_weaken; [eapply bodies; eauto|]. now apply yields_earlier.
  Qed.

  (** The argument may extend the store typing before the body runs. *)
  Lemma method_is_safe St0 St H u o m A U T s :
    has St o (TyFun m A U) -> extends St St0 ->
    safe (S n) H u (fun a s => yields St A a s /\ open U a = T) s -> calls (safe n) (safe (S n) H u) (yields St0 T) m o s.
  Proof.
    intros [k Has] Earlier Argument. inversion Has as [| | | | | | | | |? ? ? A0 U0 ? ? Declares Serves|]; subst.
    apply declares_member in Declares as (G & H0 & E & d & T0 & Member & Agree & O & Sat & D & Same).
    destruct D as [| |G m' x A1 w t U1 Body _ Fresh]; inversion Same; subst.
    eapply calls_method; [exact Member|]. eapply safe_weaken; [exact Argument|]. intros a s1 [(St1 & Later & ? & HasA) <-].
    destruct (serves_call _ _ _ _ a Serves HasA) as [HasA1 Below].
    destruct (satisfies_fresh _ _ _ _ _ _ a Fresh O (satisfies_later _ _ _ _ Sat Later) HasA1) as (O1 & Sat1 & _).
    eapply safe_agree, agree_bind, Agree. eapply safe_weaken; [eapply bodies; eauto|].
    rewrite close_open_fresh by scoping. apply yields_earlier; eauto using extends_trans.
  Qed.

  (** From what a part is known to give under the latest store typing [St], to what its place needs. *)
  Ltac part IH St := eapply (safe_weaken (S n)); [apply (IH St); eauto using satisfies_later|].
  Ltac last_part IH St := part IH St; apply yields_earlier; auto using below_refl.

  Lemma one_more_level : typed_is_safe (S n).
  Proof.
    intros G t T D.
    induction D as [G x T Declared|G c B <-|G op t u B1 B2 _ IHt _ IHu Gives|G t1 t2 t3 T _ IH1 _ IH2 _ IH3
                   |G x t u A T _ IHt _ IHu Fresh|G t T _ IH|G t A T _ IH Below|G t m y A U _ IHt Dy _
                   |G t m u A U _ IHt _ IHu Independent|G A T E t r _ IHt _ IHE NotInChain Fresh|G t l T _ IH
                   |G x T D _|G x T D _|G t m u T _ IH|G z ds T All Distinct Fresh|G z ds A T y _ IHo Dy _ Fresh
                   |G t T _ IH|G t T _ IH|G t u T _ IHt _ IHu|t T G i _ IH]; intros St H s O Sat Conforms.
    - (* Var *) eapply variable_is_safe; eauto using Var.
    - (* TConst *) apply yields_now; trivial. exists 0. constructor.
    - (* TOp *) cbn [safe safe_by]. part IHt St. intros a ? (St1 & ? & ? & ?). part IHu St1. intros b ? (St2 & ? & ? & ?).
      destruct (operate_has St2 op B1 B2 a b) as (v & ? & ?); eauto using has_later.
      exists v. split; trivial. exists St2. eauto using extends_trans.
    - (* TIf *) cbn [safe safe_by]. part IH1 St. intros v ? (St1 & ? & ? & ([| b | |] & -> & [=])%has_constant).
      exists b. split; trivial. destruct b; [last_part IH2 St1|last_part IH3 St1].
    - (* TLet *) cbn [safe safe_by]. part IHt St. intros v ? (St1 & Later & ? & Has).
      destruct (satisfies_fresh _ _ _ _ _ _ v Fresh O (satisfies_later _ _ _ _ Sat Later) Has) as (? & ? & <-).
      last_part IHu St1.
    - (* TAscribe *) now apply IH.
    - (* Sub *) part IH St. apply yields_earlier; eauto using extends_refl, subtyping_holds.
    - (* TFunVar *) cbn [safe safe_by]. part IHt St. intros o ? (St1 & ? & ? & Has).
      eapply (method_is_safe St St1 H (tVar y)); [exact Has|trivial|].
      destruct (variable_has St1 _ _ _ Dy y H); eauto using satisfies_later.
      exists (get H y). rewrite close_open. auto using yields_now.
    - (* TFun *) cbn [safe safe_by]. part IHt St. intros o ? (St1 & ? & ? & Has).
      eapply method_is_safe; [exact Has|trivial|]. part IHu St1. intros a ? ?. rewrite open_independent; auto.
    - (* Recv *) apply (safe_by_chain _ (safe_weaken n)) with r; trivial. part IHt St. intros v ? (St1 & Later & ? & Has).
      destruct (satisfies_fresh _ _ _ _ _ _ v Fresh O (satisfies_later _ _ _ _ Sat Later) Has) as (? & ? & <-).
      last_part IHE St1.
    - (* TFld *) cbn [safe safe_by]. part IH St. intros o ? (St1 & ? & ? & ?). now apply (field_is_safe St St1).
    - (* VarPack *) eapply variable_is_safe; eauto using VarPack.
    - (* VarUnpack *) eapply variable_is_safe; eauto using VarUnpack.
    - (* TFldFun *) eapply (safe_weaken (S n) H t); [exact (IH St H s O Sat Conforms)|].
      intros o ? (E & w & b & Member & Body). eapply calls_field; eauto.
    - (* TNew *) apply yields_now; trivial. destruct (object_has St G H z ds (open T z)) as [k Has]; trivial; [scoping|].
      rewrite close_open_fresh in Has by scoping. exists (S k). now constructor.
    - (* TConform *) destruct (IHo St H s O Sat Conforms) as (St1 & Later & ? & Has). exists St1. repeat split; trivial.
      cbn [close]. apply has_both; [exact Has|].
      destruct (satisfies_fresh _ _ _ _ _ _ _ Fresh O (satisfies_later _ _ _ _ Sat Later) Has) as (O1 & Sat1 & <-).
      destruct (variable_has St1 _ _ _ Dy y _ eq_refl O1 Sat1) as [_ Named]. now rewrite get_here in Named.
    - (* TRef *) cbn [safe safe_by]. part IH St. intros v s1 (St1 & ? & Conforms1 & Has).
      destruct (conforms_allocate _ _ _ _ Conforms1 Has) as (? & ? & ?). eexists. eauto using extends_trans.
    - (* TRead *) cbn [safe safe_by]. part IH St. intros cell s1 (St1 & ? & Conforms1 & Has).
      destruct (conforms_cell _ _ _ _ Conforms1 Has) as (i & v & -> & ? & ? & _). exists v. split; trivial. now exists St1.
    - (* TWrite *) cbn [safe safe_by]. part IHt St. intros cell ? (St1 & ? & ? & Has).
      part IHu St1. intros v s2 (St2 & Later & Conforms2 & ?).
      destruct (conforms_cell _ _ _ _ Conforms2 (has_later _ _ _ _ Has Later)) as (i & old & -> & ? & _ & ?).
      exists i, old. repeat split; trivial. exists St2. eauto using extends_trans.
    - (* weakening *) apply IH; eauto using prefix_ordered, satisfies_prefix.
  Qed.
End OneLevel.

(** From any well-typed environment and store. *)
Theorem typed_ends_well St G H s t T n :
  typed G t T -> ordered G -> satisfies St G H -> conforms St s -> ends_well (eval n H t s) (yields St (close H T)).
Proof.
  intros. apply (safe_runs n n); trivial.
  enough (Safe : typed_is_safe n) by (eapply Safe; eauto). induction n; [easy|now apply one_more_level].
Qed.

Theorem soundness St s t T n :
  typed [] t T -> conforms St s -> fst (eval n [] t s) <> Timeout ->
  exists v s1 St1, eval n [] t s = (Done v, s1) /\ extends St1 St /\ conforms St1 s1 /\ has St1 v (close [] T).
Proof.
  intros D C ?. assert (Ends := typed_ends_well St [] [] s t T n D I ltac:(easy) C).
  destruct (eval n [] t s) as [[| |v] s1]; try easy. destruct Ends as (St1 & ?). eauto.
Qed.

Theorem never_stuck p n : accepted [] p -> ~ In Stuck (run n [] p).
Proof.
  enough (forall G, accepted G p -> forall St H s, ordered G -> satisfies St G H -> conforms St s ->
                    ~ In Stuck (run_from s n H p)) as General by (intro; apply (General []) with []; easy || constructor).
  induction 1 as [|G x t T p D _ IH Fresh|G t T p D _ IH]; intros St H s O Sat C; simpl; auto;
    pose proof (typed_ends_well St G H s t T n D O Sat C) as Ends; destruct (eval n H t s) as [[] s1]; simpl in *;
    try tauto; intros [[=]|Later]; trivial; destruct Ends as (St1 & ? & ? & ?); revert Later;
    apply (IH St1); eauto using satisfies_later; [scoping|].
  apply satisfies_bind; eauto using satisfies_later; [scoping|]. now rewrite close_fresh by scoping.
Qed.

(** [has] means something: no value has the type Bot, and a value of a base type is such a constant. *)
Corollary nothing_has_bot St v : ~ has St v TyBot.
Proof. intros [n Has]. inversion Has. Qed.
