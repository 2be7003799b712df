(** What it is for a term to be safe, without counting the fuel of its parts.

    Recv and TFldFun type a term by way of another that needs different fuel. So [safe] looks at a whole term at once,
    and counts only the bodies that it enters. *)
From F2dot Require Export Environments.

(** What is to hold of a value, and of the store that comes with it. *)
Definition promise := value -> store -> Prop.
Definition implies (P Q : promise) : Prop := forall v s, P v s -> Q v s.

Definition judge := environment -> term -> promise -> store -> Prop.

Section OneLevel.
  (** The judge of the bodies of fields and methods. *)
  Variable body : judge.

  Inductive calls (argument : promise -> store -> Prop) (Q : promise) : label -> promise :=
  | calls_method m o s E x A w t :
      member o m = Some (E, tDefMethod m x A w t) -> argument (fun a => body ((x, a) :: E) t Q) s ->
      calls argument Q m o s
  | calls_field m o s E w t (P : promise) :
      member o m = Some (E, tDefField m w t) -> body E t P s -> (forall f s, P f s -> calls argument Q apply f s) ->
      calls argument Q m o s.

  Definition selects (Q : promise) (l : label) : promise :=
    fun o s => exists E w t, member o l = Some (E, tDefField l w t) /\ body E t Q s.

  (** From this store the term does not get stuck, and if it has a value, [Q] holds of that. *)
  Fixpoint safe_by (H : environment) (t : term) (Q : promise) : store -> Prop :=
    match t with
    | tVar x => fun s => exists v, value_of H x = Some v /\ Q v s
    | tConst c => Q (Constant c)
    | tPrim op t u => safe_by H t (fun a => safe_by H u (fun b s => exists v, operate_on op a b = Some v /\ Q v s))
    | tIf t1 t2 t3 =>
        safe_by H t1 (fun v s => exists b, v = Constant (ABool b) /\ if b then safe_by H t2 Q s else safe_by H t3 Q s)
    | tLet x t u => safe_by H t (fun v => safe_by ((x, v) :: H) u Q)
    | tAscribe t _ | tConform _ t => safe_by H t Q
    | tNew z ds => Q (object H z ds)
    | tSelect t l => safe_by H t (selects Q l)
    | tInvoke t m u => safe_by H t (calls (safe_by H u) Q m)
    | tNewRef t => safe_by H t (fun v s => Q (Location (length s)) (s ++ [v]))
    | tRead t => safe_by H t (fun cell s => exists v, content s cell = Some v /\ Q v s)
    | tWrite t u =>
        safe_by H t (fun cell => safe_by H u (fun v s =>
          exists i old, cell = Location i /\ nth_error s i = Some old /\ Q v (updated s i v)))
    end.

  Hypothesis body_weakens : forall H t P Q s, body H t P s -> implies P Q -> body H t Q s.

  Lemma calls_weaken (one other : promise -> store -> Prop) P Q m o s :
    calls one P m o s -> (forall P Q s, one P s -> implies P Q -> other Q s) -> implies P Q -> calls other Q m o s.
  Proof.
    intros C Argument ?. induction C; [eapply calls_method|eapply calls_field]; eauto.
    eapply Argument; [eassumption|]. intros ? ?. eauto.
  Qed.

  Lemma safe_by_agree t : forall H1 H2 P Q s, safe_by H1 t P s -> agree (free t) H1 H2 -> implies P Q -> safe_by H2 t Q s.
  Proof.
    induction t; intros H1 H2 P Q s Safe A PQ; try (now cbn [safe_by] in *; rewrite <- (object_agree H1 H2); auto);
      simpl in *; repeat match goal with A : agree (_ ++ _) _ _ |- _ => apply agree_app in A as [? ?] end; eauto.
    - destruct Safe as (v & ? & ?). exists v. rewrite <- A; simpl; auto.
    - eapply IHt1; eauto. intros a ? ?. eapply IHt2; eauto. intros b ? (v & ? & ?). eauto.
    - eapply IHt1; eauto. intros v ? (b & ? & ?). exists b. destruct b; eauto.
    - eapply IHt1; eauto. intros v ? Rest. eapply IHt2; [exact Rest| |]; eauto using agree_bind.
    - eapply IHt; eauto. intros o ? (E & w & b & ? & ?). exists E, w, b. eauto.
    - eapply IHt1; eauto. intros o ? C. eapply calls_weaken; eauto.
    - eapply IHt; eauto. intros v ?. apply PQ.
    - eapply IHt; eauto. intros cell ? (v & ? & ?). eauto.
    - eapply IHt1; eauto. intros cell ? ?. eapply IHt2; eauto. intros v ? (i & old & ? & ? & ?). eauto 6.
  Qed.

  Lemma safe_by_weaken H t P Q s : safe_by H t P s -> implies P Q -> safe_by H t Q s.
  Proof. eauto using safe_by_agree, agree_refl. Qed.

  (** Recv: the receiver of a chain runs first, so it may as well have had a name. *)
  Lemma safe_by_chain H t r s E : forall Q,
    existsb (N.eqb r) (free_in_chain E) = false ->
    safe_by H t (fun v => safe_by ((r, v) :: H) (plug E (tVar r)) Q) s -> safe_by H (plug E t) Q s.
  Proof.
    unfold free_in_chain. induction E as [|[l|m u] E IH]; simpl; intros Q Fresh Safe; auto.
    - eapply safe_by_weaken; [exact Safe|]. rewrite N.eqb_refl. now intros v ? (? & [= <-] & ?).
    - rewrite existsb_app, orb_false_iff in Fresh. destruct Fresh as [? Fresh]. apply IH; trivial.
      eapply safe_by_weaken; [exact Safe|]. intros v ? Rest. eapply safe_by_weaken; [exact Rest|].
      intros o ? C. eapply calls_weaken; eauto; [|now intro]. intros P1 P2 ? Argument ?. eapply safe_by_agree; eauto.
      intros x I. apply value_of_there. intros ->. now rewrite existsb_In in Fresh.
  Qed.
End OneLevel.

(** Safe, as far as [n] bodies deep. *)
Fixpoint safe (n : nat) : judge := match n with 0 => fun _ _ _ _ => True | S n => safe_by (safe n) end.

Lemma safe_weaken n : forall H t P Q s, safe n H t P s -> implies P Q -> safe n H t Q s.
Proof. induction n; simpl; eauto using safe_by_weaken. Qed.

Lemma safe_agree n H1 H2 t Q s : safe n H1 t Q s -> agree (free t) H1 H2 -> safe n H2 t Q s.
Proof. destruct n; simpl; trivial. intros. eapply safe_by_agree; eauto using safe_weaken. now intro. Qed.

(** * A safe term does not get stuck in the interpreter *)

Definition ends_well (r : result * store) (Q : promise) : Prop :=
  match r with (Timeout, _) => True | (Stuck, _) => False | (Done v, s) => Q v s end.

Lemma bind_ends_well first rest (P Q : promise) s :
  ends_well (first s) P -> (forall v s, P v s -> ends_well (rest v s) Q) -> ends_well (bind first rest s) Q.
Proof. unfold bind. destruct (first s) as [[] ?]; simpl; auto. Qed.

Definition runs_safely (fuel : nat) : Prop :=
  forall n H t Q s, fuel <= n -> safe n H t Q s -> ends_well (eval fuel H t s) Q.

Lemma call_once_ends_well fuel n H u Q rest m o s :
  runs_safely fuel -> runs_safely (pred fuel) -> fuel <= n ->
  (forall f s, calls (safe n) (safe (S n) H u) Q apply f s -> ends_well (rest f s) Q) ->
  calls (safe n) (safe (S n) H u) Q m o s -> ends_well (call_once (eval fuel) (eval (pred fuel)) H u rest m o s) Q.
Proof.
  intros Part Deeper Le Rest C. unfold call_once.
  destruct C as [? ? ? ? ? ? ? ? -> Argument|? ? ? ? ? ? P -> Body Applied].
  - eapply bind_ends_well; [eapply (Part (S n)), Argument; lia|]. intros a ?. now apply Part.
  - eapply bind_ends_well; [eapply (Deeper n), Body; lia|]. auto.
Qed.

Lemma apply_value_ends_well n H u Q fuel :
  (forall less, less < fuel -> runs_safely less) -> fuel <= n ->
  forall f s, calls (safe n) (safe (S n) H u) Q apply f s -> ends_well (apply_value fuel H u f s) Q.
Proof.
  induction fuel as [|fuel IH]; intros Less Le f s C; simpl; trivial.
  eapply call_once_ends_well; [apply Less; lia|apply Less; lia| |apply IH|exact C]; auto; lia.
Qed.

Theorem safe_runs fuel : runs_safely fuel.
Proof.
  induction fuel as [[|fuel] Less] using lt_wf_ind; [easy|]. intros [|n] H t; [lia|]. intros Q s Le. revert Q s.
  assert (Part : forall H t Q s, safe (S n) H t Q s -> ends_well (eval fuel H t s) Q) by (intros ? ? ? ?; apply Less; lia).
  induction t; intros Q s Safe; simpl in Safe; try (now apply IHt); cbn [eval]; trivial;
    try (eapply bind_ends_well; [apply Part, Safe|]; cbv beta).
  - now destruct Safe as (v & -> & ?).
  - intros a ? Right. eapply bind_ends_well; [apply Part, Right|]. now intros b ? (v & -> & ?).
  - intros v ? ([] & -> & ?); now apply Part.
  - intros ? ?. apply Part.
  - intros o ? (E & w & b & -> & ?). apply (Less fuel) with n; trivial; lia.
  - assert (Again := apply_value_ends_well n H t2 Q fuel ltac:(auto) ltac:(lia)).
    intros o ?. apply call_once_ends_well; try apply Less; try lia. destruct (String.eqb m apply); trivial.
    intros f ?. apply call_once_ends_well; trivial; try apply Less; lia.
  - now intros.
  - unfold read. now intros cell ? (v & -> & ?).
  - intros cell ? Right. eapply bind_ends_well; [apply Part, Right|].
    intros v ? (i & old & -> & Old & ?). unfold write. simpl. now rewrite Old.
Qed.
