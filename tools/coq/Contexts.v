(** Facts about contexts, and a measure for lookups. *)
From Coq Require Export Lia ZifyBool ZifyN.
From F2dot Require Export Rules.

Arguments N.max : simpl never.
Arguments N.leb : simpl never.
Arguments N.ltb : simpl never.

(** Each variable comes after those before it, and its type mentions no later one. The rules keep this true. *)
Fixpoint ordered (G : context) : Prop :=
  match G with
  | [] => True
  | (x, _, T) :: G => ordered G /\ (newest G < x)%N /\ (latest T <= x)%N
  end.

Inductive prefix (G0 : context) : context -> Prop :=
| prefix_all : prefix G0 G0
| prefix_more b G : prefix G0 G -> prefix G0 (b :: G).
#[export] Hint Constructors prefix : core.

Lemma prefix_trans G0 G1 G : prefix G0 G1 -> prefix G1 G -> prefix G0 G.
Proof. induction 2; auto. Qed.

Lemma prefix_skipn i : forall G, prefix (skipn i G) G.
Proof. induction i; intros [|b G]; simpl; auto. Qed.

Lemma prefix_restricted G x : prefix (restricted G x) G.
Proof. induction G as [|[[y []] T] G]; simpl; auto. destruct (N.eqb x y); auto. Qed.

Lemma prefix_ordered G0 G : prefix G0 G -> ordered G -> ordered G0.
Proof. induction 1 as [|[[x o] T]]; simpl; tauto. Qed.

Lemma prefix_newest G0 G : prefix G0 G -> ordered G -> (newest G0 <= newest G)%N.
Proof. induction 1 as [|[[x o] T] G ? IH]; simpl; [lia|]. intros (O & ? & _). specialize (IH O). lia. Qed.

Lemma prefix_In G0 G b : prefix G0 G -> In b G0 -> In b G.
Proof. induction 1; simpl; auto. Qed.

#[export] Hint Resolve prefix_skipn prefix_restricted : core.

Lemma declared_In G x T : declared G x = Some T -> exists o, In (x, o, T) G.
Proof.
  induction G as [|[[y o] U] G IH]; simpl; [discriminate|]. destruct (N.eqb_spec x y) as [->|].
  - intros [= ->]. eauto.
  - intros D. destruct (IH D). eauto.
Qed.

Lemma ordered_In G x o T : ordered G -> In (x, o, T) G -> (x <= newest G /\ latest T <= newest G)%N.
Proof.
  induction G as [|[[y p] U] G IH]; simpl; [tauto|]. intros (O & ? & ?) [[= -> -> ->]|I]; [lia|].
  specialize (IH O I). lia.
Qed.

Lemma latest_open_at x T : forall k, (latest (open_at x k T) <= N.max x (latest T))%N.
Proof.
  unfold open_at. induction T as [| | |A IA B IB|A IA B IB|l A IA|m A IA B IB|L A IA B IB|[y|i] L|A IA|A IA]; intro k; simpl;
    try pose proof (IA k); try pose proof (IA (S k)); try pose proof (IB k); try pose proof (IB (S k)); try lia.
  destruct (Nat.eqb i k); lia.
Qed.

Lemma latest_open T x : (latest (open T x) <= N.max x (latest T))%N.
Proof. apply latest_open_at. Qed.

(** Solves what follows from the side conditions by arithmetic. *)
Ltac scoping :=
  unfold fresh, in_scope in *; simpl in *;
  try match goal with |- context [latest (open ?T ?x)] => pose proof (latest_open T x) end;
  repeat split; trivial; lia.

(** * Lookups of bounded depth *)

Fixpoint within (k : nat) (G : context) (x : name) (T : type) : Prop :=
  match k with
  | 0 => False
  | S k =>
      declared G x = Some T \/
      (exists U, within k G x (TySelf U) /\ T = open U x) \/
      (exists U, within k G x U /\ sub_by (within k) G U T) \/
      (exists G0, prefix G0 G /\ within k G0 x T)
  end.

Lemma within_mono j k G x T : j <= k -> within j G x T -> within k G x T.
Proof. induction 1; trivial. intros. simpl. do 3 right. eauto. Qed.

Lemma sub_by_mono (P Q : context -> name -> type -> Prop) G A B :
  (forall G x T, P G x T -> Q G x T) -> sub_by P G A B -> sub_by Q G A B.
Proof.
  intros PQ. induction 1;
    [apply Refl|eapply Trans|apply Top|apply Bot|apply And11|apply And12|apply And2|apply Or21|apply Or22|apply Or1
    |apply Fld|apply Mem|eapply Fun|eapply Sel1|eapply Sel2|eapply BindX|eapply Bind1|apply Ref|eapply WeakenSub]; eauto.
Defined.

Lemma sub_within_mono j k G A B : j <= k -> sub_by (within j) G A B -> sub_by (within k) G A B.
Proof. intro. apply sub_by_mono. eauto using within_mono. Qed.

Lemma sub_bounded G A B : sub_by (fun G x T => exists k, within k G x T) G A B -> exists k, sub_by (within k) G A B.
Proof.
  induction 1; repeat match goal with E : exists _, _ |- _ => destruct E end;
    try match goal with
        | D1 : sub_by (within ?j) _ _ _, D2 : sub_by (within ?k) _ _ _ |- _ =>
            apply (sub_within_mono j _ _ _ _ (Nat.le_max_l j k)) in D1;
            apply (sub_within_mono k _ _ _ _ (Nat.le_max_r j k)) in D2
        end;
    [exists 0; apply Refl|eexists; eapply Trans|exists 0; apply Top|exists 0; apply Bot|eexists; apply And11
    |eexists; apply And12|eexists; apply And2|eexists; apply Or21|eexists; apply Or22|eexists; apply Or1
    |eexists; apply Fld|eexists; apply Mem|eexists; eapply Fun|eexists; eapply Sel1|eexists; eapply Sel2
    |eexists; eapply BindX|eexists; eapply Bind1|eexists; apply Ref|eexists; eapply WeakenSub]; eassumption.
Qed.

Lemma lookup_bounded : forall G x T, lookup G x T -> exists k, within k G x T.
Proof.
  fix IH 4. intros G x T [? ? ? D|? ? U L|? ? U ? L B|? ? ? i L].
  - exists 1. now left.
  - destruct (IH _ _ _ L) as [k ?]. exists (S k). right. left. eauto.
  - destruct (IH _ _ _ L) as [j W], (sub_bounded _ _ _ (sub_by_mono _ _ _ _ _ IH B)) as [k C].
    exists (S (max j k)). do 2 right. left. exists U. split.
    + eapply within_mono; [|exact W]. lia.
    + eapply sub_within_mono; [|exact C]. lia.
  - destruct (IH _ _ _ L) as [k ?]. exists (S k). do 3 right. eexists. split; [apply (prefix_skipn i)|eassumption].
Qed.

Lemma sub_within G A B : sub G A B -> exists k, sub_by (within k) G A B.
Proof. intro. eapply sub_bounded, sub_by_mono; eauto using lookup_bounded. Qed.
