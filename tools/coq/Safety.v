(** What it is for a term to be safe, without counting the fuel of its parts.

    Recv and TFldFun type a term by way of another that needs different fuel. So [safe] looks at a whole term at once,
    and counts only the bodies that it enters. *)
From F2dot Require Export Environments.

Definition judge := environment -> term -> (value -> Prop) -> Prop.

Section OneLevel.
  (** The judge of the bodies of fields and methods. *)
  Variable body : judge.

  Inductive calls (argument : (value -> Prop) -> Prop) (Q : value -> Prop) : label -> value -> Prop :=
  | calls_method m o E x A w t :
      member o m = Some (E, tDefMethod m x A w t) -> argument (fun a => body ((x, a) :: E) t Q) -> calls argument Q m o
  | calls_field m o E w t (P : value -> Prop) :
      member o m = Some (E, tDefField m w t) -> body E t P -> (forall f, P f -> calls argument Q apply f) ->
      calls argument Q m o.

  Definition selects (Q : value -> Prop) (l : label) (o : value) : Prop :=
    exists E w t, member o l = Some (E, tDefField l w t) /\ body E t Q.

  (** The term does not get stuck, and if it has a value, [Q] holds of that. *)
  Fixpoint safe_by (H : environment) (t : term) (Q : value -> Prop) : Prop :=
    match t with
    | tVar x => exists v, value_of H x = Some v /\ Q v
    | tConst c => Q (Constant c)
    | tPrim op t u => safe_by H t (fun a => safe_by H u (fun b => exists v, operate_on op a b = Some v /\ Q v))
    | tIf t1 t2 t3 =>
        safe_by H t1 (fun v => exists b, v = Constant (ABool b) /\ if b then safe_by H t2 Q else safe_by H t3 Q)
    | tLet x t u => safe_by H t (fun v => safe_by ((x, v) :: H) u Q)
    | tAscribe t _ | tConform _ t => safe_by H t Q
    | tNew z ds => Q (object H z ds)
    | tSelect t l => safe_by H t (selects Q l)
    | tInvoke t m u => safe_by H t (calls (safe_by H u) Q m)
    end.

  Hypothesis body_weakens : forall H t (P Q : value -> Prop), body H t P -> (forall v, P v -> Q v) -> body H t Q.

  Lemma calls_weaken (one other : (value -> Prop) -> Prop) (P Q : value -> Prop) m o :
    calls one P m o -> (forall P Q : value -> Prop, one P -> (forall v, P v -> Q v) -> other Q) -> (forall v, P v -> Q v) ->
    calls other Q m o.
  Proof.
    intros C Argument ?. induction C; [eapply calls_method|eapply calls_field]; eauto.
    eapply Argument; [eassumption|]. cbv beta. eauto.
  Qed.

  Lemma safe_by_agree t : forall H1 H2 (P Q : value -> Prop),
    safe_by H1 t P -> agree (free t) H1 H2 -> (forall v, P v -> Q v) -> safe_by H2 t Q.
  Proof.
    induction t; intros H1 H2 P Q Safe A PQ; try (now cbn [safe_by] in *; rewrite <- (object_agree H1 H2); auto);
      simpl in *; repeat match goal with A : agree (_ ++ _) _ _ |- _ => apply agree_app in A as [? ?] end; eauto.
    - destruct Safe as (v & ? & ?). exists v. rewrite <- A; simpl; auto.
    - eapply IHt1; eauto. cbv beta. intros a ?. eapply IHt2; eauto. intros b (v & ? & ?). eauto.
    - eapply IHt1; eauto. intros v (b & ? & ?). exists b. destruct b; eauto.
    - eapply IHt1; eauto. intros v Rest. eapply IHt2; [exact Rest| |]; eauto using agree_bind.
    - eapply IHt; eauto. intros o (E & w & b & ? & ?). exists E, w, b. eauto.
    - eapply IHt1; eauto. intros o C. eapply calls_weaken; eauto.
  Qed.

  Lemma safe_by_weaken H t (P Q : value -> Prop) : safe_by H t P -> (forall v, P v -> Q v) -> safe_by H t Q.
  Proof. eauto using safe_by_agree, agree_refl. Qed.

  (** Recv: the receiver of a chain runs first, so it may as well have had a name. *)
  Lemma safe_by_chain H t r E : forall Q,
    existsb (N.eqb r) (free_in_chain E) = false ->
    safe_by H t (fun v => safe_by ((r, v) :: H) (plug E (tVar r)) Q) -> safe_by H (plug E t) Q.
  Proof.
    unfold free_in_chain. induction E as [|[l|m u] E IH]; simpl; intros Q Fresh Safe; auto.
    - eapply safe_by_weaken; [exact Safe|]. simpl. rewrite N.eqb_refl. now intros v (? & [= <-] & ?).
    - rewrite existsb_app, orb_false_iff in Fresh. destruct Fresh as [? Fresh]. apply IH; trivial.
      eapply safe_by_weaken; [exact Safe|]. intros v Rest. eapply safe_by_weaken; [exact Rest|].
      intros o C. eapply calls_weaken; eauto. intros P1 P2 Argument ?. eapply safe_by_agree; eauto.
      intros x I. apply value_of_there. intros ->. now rewrite existsb_In in Fresh.
  Qed.
End OneLevel.

(** Safe, as far as [n] bodies deep. *)
Fixpoint safe (n : nat) : judge := match n with 0 => fun _ _ _ => True | S n => safe_by (safe n) end.

Lemma safe_weaken n : forall H t (P Q : value -> Prop), safe n H t P -> (forall v, P v -> Q v) -> safe n H t Q.
Proof. induction n; simpl; eauto using safe_by_weaken. Qed.

Lemma safe_agree n H1 H2 t Q : safe n H1 t Q -> agree (free t) H1 H2 -> safe n H2 t Q.
Proof. destruct n; simpl; trivial. intros. eapply safe_by_agree; eauto using safe_weaken. Qed.

(** * A safe term does not get stuck in the interpreter *)

Definition ends_well (r : result) (Q : value -> Prop) : Prop :=
  match r with Timeout => True | Stuck => False | Done v => Q v end.

Lemma bind_ends_well r rest (P Q : value -> Prop) :
  ends_well r P -> (forall v, P v -> ends_well (rest v) Q) -> ends_well (bind r rest) Q.
Proof. destruct r; simpl; auto. Qed.

Definition runs_safely (fuel : nat) : Prop :=
  forall n H t Q, fuel <= n -> safe n H t Q -> ends_well (eval fuel H t) Q.

Lemma call_once_ends_well fuel n H u Q rest m o :
  runs_safely fuel -> runs_safely (pred fuel) -> fuel <= n ->
  (forall f, calls (safe n) (safe (S n) H u) Q apply f -> ends_well (rest f) Q) ->
  calls (safe n) (safe (S n) H u) Q m o -> ends_well (call_once (eval fuel) (eval (pred fuel)) H u rest m o) Q.
Proof.
  intros Part Deeper Le Rest C. unfold call_once. destruct C as [? ? ? ? ? ? ? -> Argument|? ? ? ? ? P -> Body Applied].
  - eapply bind_ends_well; [eapply (Part (S n)), Argument; lia|]. intros a. now apply Part.
  - eapply bind_ends_well; [eapply (Deeper n), Body; lia|]. auto.
Qed.

Lemma apply_value_ends_well n H u Q fuel :
  (forall less, less < fuel -> runs_safely less) -> fuel <= n ->
  forall f, calls (safe n) (safe (S n) H u) Q apply f -> ends_well (apply_value fuel H u f) Q.
Proof.
  induction fuel as [|fuel IH]; intros Less Le f C; simpl; trivial.
  eapply call_once_ends_well; [apply Less; lia|apply Less; lia| |apply IH|exact C]; auto; lia.
Qed.

Theorem safe_runs fuel : runs_safely fuel.
Proof.
  induction fuel as [[|fuel] Less] using lt_wf_ind; [easy|]. intros [|n] H t; [lia|]. intros Q Le. revert Q.
  assert (Part : forall H t Q, safe (S n) H t Q -> ends_well (eval fuel H t) Q) by (intros ? ? ?; apply Less; lia).
  induction t; intros Q Safe; simpl in Safe; try (now apply IHt); simpl; trivial;
    try (eapply bind_ends_well; [apply Part, Safe|]; cbv beta).
  - now destruct Safe as (v & -> & ?).
  - intros a Right. eapply bind_ends_well; [apply Part, Right|]. now intros b (v & -> & ?).
  - intros v ([] & -> & ?); now apply Part.
  - intro. apply Part.
  - intros o (E & w & b & -> & ?). apply (Less fuel) with n; trivial; lia.
  - assert (Again := apply_value_ends_well n H t2 Q fuel ltac:(auto) ltac:(lia)).
    intro o. apply call_once_ends_well; try apply Less; try lia. destruct (String.eqb m apply); trivial.
    intro f. apply call_once_ends_well; trivial; try apply Less; lia.
Qed.
