(** Types at run time. A type is closed by putting each variable's value in its place, so that it needs no environment
    of its own. *)
From F2dot Require Export Interpreter Contexts.

Definition closed_type := ty value.

Definition get (H : environment) (x : name) : value :=
  match value_of H x with Some v => v | None => Constant TheUnit end.

Fixpoint close (H : environment) (T : type) : closed_type :=
  match T with
  | TyBase b => TyBase b
  | TyTop => TyTop
  | TyBot => TyBot
  | TyAnd A B => TyAnd (close H A) (close H B)
  | TyOr A B => TyOr (close H A) (close H B)
  | TyField l A => TyField l (close H A)
  | TyFun m A U => TyFun m (close H A) (close H U)
  | TyMember L A B => TyMember L (close H A) (close H B)
  | TySelection p L => TySelection (match p with Free x => Free (get H x) | Bound i => Bound i end) L
  | TySelf U => TySelf (close H U)
  | TyRef A => TyRef (close H A)
  end.

(** The exact type that a value has for [L]. One that has none counts as having Top. *)
Definition exact (v : value) (L : label) : closed_type :=
  match member v L with Some (E, tDefType _ T) => close E T | _ => TyTop end.

Lemma get_here H x v : get ((x, v) :: H) x = v.
Proof. unfold get. simpl. now rewrite N.eqb_refl. Qed.

Lemma value_of_there H x y v : x <> y -> value_of ((y, v) :: H) x = value_of H x.
Proof. simpl. now destruct (N.eqb_spec x y). Qed.

Lemma get_there H x y v : x <> y -> get ((y, v) :: H) x = get H x.
Proof. intro. unfold get. now rewrite value_of_there. Qed.

Lemma close_open H T x : close H (open T x) = open (close H T) (get H x).
Proof.
  unfold open, open_at. generalize 0. induction T as [| | | | | | | |[y|i] L| |]; intro k; simpl; try congruence.
  now destruct (Nat.eqb i k).
Qed.

Lemma close_fresh H T x v : (latest T < x)%N -> close ((x, v) :: H) T = close H T.
Proof.
  induction T as [| | | | | | | |[y|i] L| |]; simpl; intro; rewrite ?IHT, ?IHT1, ?IHT2, ?get_there by lia; reflexivity.
Qed.

Lemma close_open_fresh H T x v : (latest T < x)%N -> close ((x, v) :: H) (open T x) = open (close H T) v.
Proof. intro. now rewrite close_open, get_here, close_fresh. Qed.

Lemma open_independent H U v : depends 0 U = false -> open (close H U) v = close H U.
Proof.
  unfold open, open_at. generalize 0.
  induction U as [| | | | | | | |[y|i] L| |]; intro k; simpl; rewrite ?orb_false_iff; intro D;
    rewrite ?IHU, ?IHU1, ?IHU2, ?D by tauto; reflexivity.
Qed.

(** * Environments that agree *)

Definition agree (xs : list name) (H1 H2 : environment) : Prop := forall x, In x xs -> value_of H1 x = value_of H2 x.

Lemma agree_refl xs H : agree xs H H.
Proof. now intro. Qed.

Lemma agree_app xs ys H1 H2 : agree (xs ++ ys) H1 H2 -> agree xs H1 H2 /\ agree ys H1 H2.
Proof. intro A. split; intros x I; apply A, in_or_app; auto. Qed.

Lemma agree_bind xs x v H1 H2 : agree (without x xs) H1 H2 -> agree xs ((x, v) :: H1) ((x, v) :: H2).
Proof.
  intros A y I. simpl. destruct (N.eqb y x) eqn:E; trivial. apply A, filter_In. now rewrite E.
Qed.

Lemma close_agree H1 H2 T : agree (free_in_type T) H1 H2 -> close H1 T = close H2 T.
Proof.
  induction T as [| | | | | | | |[y|i] L| |]; simpl; intro A; try apply agree_app in A;
    rewrite ?IHT, ?IHT1, ?IHT2 by tauto; trivial.
  unfold get. rewrite (A y); simpl; auto.
Qed.

Lemma object_agree H1 H2 z ds : agree (free (tNew z ds)) H1 H2 -> object H1 z ds = object H2 z ds.
Proof.
  unfold object. intro A. f_equal. induction (free (tNew z ds)) as [|x xs IH]; simpl; trivial.
  rewrite (A x), IH; simpl; auto. intros y I. apply A. now right.
Qed.

Lemma value_of_capture H xs x : value_of (capture H xs) x = if existsb (N.eqb x) xs then value_of H x else None.
Proof.
  induction xs as [|y xs IH]; simpl; trivial.
  destruct (value_of H y) eqn:E; simpl; destruct (N.eqb_spec x y) as [->|]; simpl; auto.
  rewrite IH, E. now destruct existsb.
Qed.

Lemma existsb_In x xs : In x xs -> existsb (N.eqb x) xs = true.
Proof. intro. apply existsb_exists. exists x. now rewrite N.eqb_refl. Qed.

Lemma named_distinct d ds : distinct ds = true -> In d ds -> named (label_of d) ds = Some d.
Proof.
  induction ds as [|e ds IH]; simpl; [tauto|]. destruct (named (label_of e) ds) eqn:N; [discriminate|].
  intros D [->|I]; [now rewrite String.eqb_refl|].
  destruct (String.eqb_spec (label_of e) (label_of d)) as [E|]; auto. rewrite E, IH in N; easy.
Qed.

(** A member runs as if its object had kept the whole environment. *)
Lemma member_of_object H z ds d :
  distinct ds = true -> In d ds ->
  exists E, member (object H z ds) (label_of d) = Some (E, d) /\ agree (free_in_definition d) ((z, object H z ds) :: H) E.
Proof.
  intros D I. eexists. split.
  - unfold object at 1, member. now rewrite named_distinct.
  - apply agree_bind. intros x F. rewrite value_of_capture, existsb_In; trivial.
    apply filter_In in F as [F ?]. apply filter_In. split; trivial. apply in_flat_map. eauto.
Qed.
