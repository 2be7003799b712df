(** The rules again, for types whose parts are shared.

    A side condition holds by computation, but that walks a type as a tree, which may be exponentially larger than its
    definitions. So for a large type an export proves one fact about each definition, from the facts about its parts. *)
From F2dot Require Export Dynamic.

(** * Scope *)

(** How many binders a type needs around it. *)
Fixpoint reach (T : type) : nat :=
  match T with
  | TyAnd A B | TyOr A B | TyMember _ A B => Nat.max (reach A) (reach B)
  | TyField _ A | TyRef A => reach A
  | TyFun _ A U => Nat.max (reach A) (pred (reach U))
  | TySelection (Bound i) _ => S i
  | TySelf U => pred (reach U)
  | _ => 0
  end.

(** It is inductive so that Coq compares two of them by their arguments, and never unfolds them. *)
Inductive measures (T : type) (x : name) (k : nat) : Prop :=
  Measures : (latest T, reach T) = (x, k) -> measures T x k.

Ltac from_parts :=
  intros; repeat match goal with H : measures _ _ _ |- _ => destruct H as [[= <- <-]] end; constructor; assumption.

Lemma MeasureSmall T : measures T (latest T) (reach T).
Proof. now constructor. Qed.

Lemma MeasureAnd {A B a b i j x k} :
  measures A a i -> measures B b j -> (N.max a b, Nat.max i j) = (x, k) -> measures (TyAnd A B) x k.
Proof. from_parts. Qed.

Lemma MeasureOr {A B a b i j x k} :
  measures A a i -> measures B b j -> (N.max a b, Nat.max i j) = (x, k) -> measures (TyOr A B) x k.
Proof. from_parts. Qed.

Lemma MeasureMember {L A B a b i j x k} :
  measures A a i -> measures B b j -> (N.max a b, Nat.max i j) = (x, k) -> measures (TyMember L A B) x k.
Proof. from_parts. Qed.

Lemma MeasureFun {m A U a b i j x k} :
  measures A a i -> measures U b j -> (N.max a b, Nat.max i (pred j)) = (x, k) -> measures (TyFun m A U) x k.
Proof. from_parts. Qed.

Lemma MeasureField {l A a i x k} : measures A a i -> (a, i) = (x, k) -> measures (TyField l A) x k.
Proof. from_parts. Qed.

Lemma MeasureSelf {U a i x k} : measures U a i -> (a, pred i) = (x, k) -> measures (TySelf U) x k.
Proof. from_parts. Qed.

Lemma MeasureRef {A a i x k} : measures A a i -> (a, i) = (x, k) -> measures (TyRef A) x k.
Proof. from_parts. Qed.

Inductive all_measure : list type -> name -> Prop :=
| NoTypes : all_measure [] 0%N
| MoreTypes {T x k Ts y} : measures T x k -> all_measure Ts y -> all_measure (T :: Ts) (N.max x y).

Lemma Fresh {Ts y G x} : all_measure Ts y -> N.ltb (newest G) x && N.leb y (newest G) = true -> fresh G x Ts = true.
Proof.
  intro M. unfold fresh. replace (fold_right _ _ Ts) with y; trivial.
  induction M as [|? ? ? ? ? [[= <- _]] _ ->]; reflexivity.
Qed.

Lemma InScope {T y k G x} : measures T y k -> N.leb (N.max x y) (newest G) = true -> in_scope G x T = true.
Proof. now intros [[= <- _]]. Qed.

Lemma beyond_reach x T : forall k, reach T <= k -> open_at x k T = T /\ depends k T = false.
Proof.
  unfold open_at.
  induction T as [| | |A IA B IB|A IA B IB|l A IA|m A IA B IB|L A IA B IB|[y|i] L|A IA|A IA]; simpl; intros k R; auto.
  1, 2, 5: now destruct (IA k ltac:(lia)) as [-> ->], (IB k ltac:(lia)) as [-> ->].
  - now destruct (IA k R) as [-> ->].
  - now destruct (IA k ltac:(lia)) as [-> ->], (IB (S k) ltac:(lia)) as [-> ->].
  - destruct (Nat.eqb_spec i k); [lia|auto].
  - now destruct (IA (S k) ltac:(lia)) as [-> ->].
  - now destruct (IA k R) as [-> ->].
Qed.

Lemma Independent {U x k} : measures U x k -> k = 0 -> depends 0 U = false.
Proof. intros [[= _ <-]] R. apply (beyond_reach 0%N). lia. Qed.

(** * Opening *)

Inductive opens (x : name) (k : nat) (T V : type) : Prop :=
  Opens : open_at x k T = V -> opens x k T V.

Ltac opened := intros; repeat match goal with H : opens _ _ _ _ |- _ => destruct H as [<-] end.

Lemma OpenClosed x k {T y j} : measures T y j -> Nat.leb j k = true -> opens x k T T.
Proof. intros [[= _ <-]] R. constructor. apply beyond_reach, Nat.leb_le, R. Qed.

Lemma OpenAnd {x k A B C D} : opens x k A C -> opens x k B D -> opens x k (TyAnd A B) (TyAnd C D).
Proof. opened. now constructor. Qed.

Lemma OpenOr {x k A B C D} : opens x k A C -> opens x k B D -> opens x k (TyOr A B) (TyOr C D).
Proof. opened. now constructor. Qed.

Lemma OpenMember {x k L A B C D} : opens x k A C -> opens x k B D -> opens x k (TyMember L A B) (TyMember L C D).
Proof. opened. now constructor. Qed.

Lemma OpenFun {x k m A U C V} : opens x k A C -> opens x (S k) U V -> opens x k (TyFun m A U) (TyFun m C V).
Proof. opened. now constructor. Qed.

Lemma OpenField {x k l A C} : opens x k A C -> opens x k (TyField l A) (TyField l C).
Proof. opened. now constructor. Qed.

Lemma OpenSelf {x k U V} : opens x (S k) U V -> opens x k (TySelf U) (TySelf V).
Proof. opened. now constructor. Qed.

Lemma OpenRef {x k A C} : opens x k A C -> opens x k (TyRef A) (TyRef C).
Proof. opened. now constructor. Qed.

(** * The rules that open a type, with that as a premise *)

Lemma FunOpened {G m S1 U1 S2 U2 V1 V2} x :
  opens x 0 U1 V1 -> opens x 0 U2 V2 -> sub G S2 S1 -> sub ((x, BySubtyping, S2) :: G) V1 V2 ->
  fresh G x [S2; U1; U2] = true -> sub G (TyFun m S1 U1) (TyFun m S2 U2).
Proof. opened. now apply (Fun _ x). Qed.

Lemma BindXOpened {G T1 T2 V1 V2} z :
  opens z 0 T1 V1 -> opens z 0 T2 V2 -> sub ((z, BySubtyping, V1) :: G) V1 V2 -> fresh G z [T1; T2] = true ->
  sub G (TySelf T1) (TySelf T2).
Proof. opened. now apply (BindX _ z). Qed.

Lemma Bind1Opened {G T1 T2 V} z :
  opens z 0 T1 V -> sub ((z, BySubtyping, V) :: G) V T2 -> fresh G z [T1; T2] = true -> sub G (TySelf T1) T2.
Proof. opened. now apply (Bind1 _ z). Qed.

Lemma LookupVarUnpackOpened {G x T V} : opens x 0 T V -> lookup G x (TySelf T) -> lookup G x V.
Proof. opened. now apply LookupVarUnpack. Qed.

Lemma VarUnpackOpened {G x T V} : opens x 0 T V -> typed G (tVar x) (TySelf T) -> typed G (tVar x) V.
Proof. opened. now apply VarUnpack. Qed.

Lemma VarPackOpened {G x T V} : opens x 0 T V -> typed G (tVar x) V -> typed G (tVar x) (TySelf T).
Proof. opened. now apply VarPack. Qed.

Lemma ValSelfOpened {G v T V} : opens v 0 T V -> inhabits G v V -> inhabits G v (TySelf T).
Proof. opened. now apply ValSelf. Qed.

Lemma TFunVarOpened {G t m y S1 U V} :
  opens y 0 U V -> typed G t (TyFun m S1 U) -> typed G (tVar y) S1 -> typed G (tInvoke t m (tVar y)) V.
Proof. opened. eapply TFunVar; eassumption. Qed.

Lemma TNewOpened {G z ds T V} :
  opens z 0 T V -> all_defined ((z, ByTerm, V) :: G) ds V -> distinct ds = true -> fresh G z [T] = true ->
  typed G (tNew z ds) (TySelf T).
Proof. opened. now apply TNew. Qed.

Lemma DFunOpened {G m x S1 written t U V} :
  opens x 0 U V -> typed ((x, ByTerm, S1) :: G) t V -> allows written V -> fresh G x [S1; U] = true ->
  defined G (tDefMethod m x S1 written t) (TyFun m S1 U).
Proof. opened. now apply DFun. Qed.
