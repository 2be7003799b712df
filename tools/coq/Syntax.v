(** The syntax of the rung [dotmut]: [dot], and references. *)
From Coq Require Export Bool String ZArith List.
Export ListNotations.

(** A variable is a number, and a later binding has a larger one. No variable is 0. *)
Definition name := N.
Definition label := string.

Inductive base := Int | Bool | String | Unit.

(** * Types

    A type's own binders are de Bruijn indices. Its free variables are names in a program, and values at run time. *)

Inductive path (V : Type) := Free (x : V) | Bound (i : nat).
Arguments Free {V}. Arguments Bound {V}.

Inductive ty (V : Type) :=
| TyBase (b : base)
| TyTop
| TyBot
| TyAnd (A B : ty V)                    (* A & B *)
| TyOr (A B : ty V)                     (* A | B *)
| TyField (l : label) (A : ty V)        (* {l: A} *)
| TyFun (m : label) (A U : ty V)        (* {def m(x: A): U}, where U binds x *)
| TyMember (L : label) (A B : ty V)     (* {type L = A..B} *)
| TySelection (p : path V) (L : label)  (* p.L *)
| TySelf (U : ty V)                     (* {z => U}, where U binds z *)
| TyRef (A : ty V).                     (* Ref A *)
Arguments TyBase {V}. Arguments TyTop {V}. Arguments TyBot {V}. Arguments TyAnd {V}. Arguments TyOr {V}.
Arguments TyField {V}. Arguments TyFun {V}. Arguments TyMember {V}. Arguments TySelection {V}. Arguments TySelf {V}.
Arguments TyRef {V}.

Definition type := ty name.

(** Replaces each path, given the number of binders around it. *)
Fixpoint rewrite_paths {V W} (f : nat -> path V -> path W) (k : nat) (T : ty V) : ty W :=
  match T with
  | TyBase b => TyBase b
  | TyTop => TyTop
  | TyBot => TyBot
  | TyAnd A B => TyAnd (rewrite_paths f k A) (rewrite_paths f k B)
  | TyOr A B => TyOr (rewrite_paths f k A) (rewrite_paths f k B)
  | TyField l A => TyField l (rewrite_paths f k A)
  | TyFun m A U => TyFun m (rewrite_paths f k A) (rewrite_paths f (S k) U)
  | TyMember L A B => TyMember L (rewrite_paths f k A) (rewrite_paths f k B)
  | TySelection p L => TySelection (f k p) L
  | TySelf U => TySelf (rewrite_paths f (S k) U)
  | TyRef A => TyRef (rewrite_paths f k A)
  end.

(** The body of a binder, with [x] for its variable. *)
Definition open_at {V} (x : V) : nat -> ty V -> ty V :=
  rewrite_paths (fun k p => match p with Bound i => if Nat.eqb i k then Free x else p | _ => p end).
Definition open {V} (U : ty V) (x : V) := open_at x 0 U.

(** Whether the body of a binder mentions its variable. *)
Fixpoint depends {V} (k : nat) (T : ty V) : bool :=
  match T with
  | TyAnd A B | TyOr A B | TyMember _ A B => depends k A || depends k B
  | TyField _ A | TyRef A => depends k A
  | TyFun _ A U => depends k A || depends (S k) U
  | TySelection (Bound i) _ => Nat.eqb i k
  | TySelf U => depends (S k) U
  | _ => false
  end.

Fixpoint free_in_type (T : type) : list name :=
  match T with
  | TyAnd A B | TyOr A B | TyMember _ A B | TyFun _ A B => free_in_type A ++ free_in_type B
  | TyField _ A | TySelf A | TyRef A => free_in_type A
  | TySelection (Free x) _ => [x]
  | _ => []
  end.

(** The largest free variable, or 0. *)
Fixpoint latest (T : type) : name :=
  match T with
  | TyAnd A B | TyOr A B | TyMember _ A B | TyFun _ A B => N.max (latest A) (latest B)
  | TyField _ A | TySelf A | TyRef A => latest A
  | TySelection (Free x) _ => x
  | _ => 0%N
  end.

(** * Terms *)

Inductive constant := AnInt (n : Z) | ABool (b : bool) | AString (s : string) | TheUnit.

Inductive operator :=
| Add | Subtract | Multiply | Divide | Remainder | Concatenate
| Less | LessEqual | Greater | GreaterEqual | Equal | NotEqual.

Inductive term :=
| tVar (x : name)
| tConst (c : constant)
| tPrim (op : operator) (t u : term)
| tIf (t1 t2 t3 : term)
| tLet (x : name) (t u : term)
| tAscribe (t : term) (T : type)
| tSelect (t : term) (l : label)
| tInvoke (t : term) (m : label) (u : term)
| tNew (z : name) (ds : list definition)
| tConform (T : type) (object : term)
| tNewRef (t : term)
| tRead (t : term)
| tWrite (t u : term)
with definition :=
| tDefType (L : label) (T : type)
| tDefField (l : label) (written : option type) (t : term)
| tDefMethod (m : label) (x : name) (A : type) (written : option type) (t : term).

Definition apply : label := "apply"%string.

Definition label_of (d : definition) : label :=
  match d with tDefType l _ | tDefField l _ _ | tDefMethod l _ _ _ _ => l end.

Definition named (l : label) (ds : list definition) : option definition :=
  find (fun d => String.eqb (label_of d) l) ds.

Definition without (x : name) : list name -> list name := filter (fun y => negb (N.eqb y x)).

(** The variables that a term needs at run time: those of its terms, and of the types that its objects define. *)
Fixpoint free (t : term) : list name :=
  match t with
  | tVar x => [x]
  | tConst _ => []
  | tPrim _ t u | tInvoke t _ u | tWrite t u => free t ++ free u
  | tIf t1 t2 t3 => free t1 ++ free t2 ++ free t3
  | tLet x t u => free t ++ without x (free u)
  | tAscribe t _ | tSelect t _ | tConform _ t | tNewRef t | tRead t => free t
  | tNew z ds => without z (flat_map free_in_definition ds)
  end
with free_in_definition (d : definition) : list name :=
  match d with
  | tDefType _ T => free_in_type T
  | tDefField _ _ t => free t
  | tDefMethod _ x _ _ t => without x (free t)
  end.

(** A chain [E], from its last step to its first. *)
Inductive step := Selects (l : label) | Invokes (m : label) (u : term).

Fixpoint plug (E : list step) (t : term) : term :=
  match E with
  | [] => t
  | Selects l :: E => tSelect (plug E t) l
  | Invokes m u :: E => tInvoke (plug E t) m u
  end.

Definition free_in_chain (E : list step) : list name := free (plug E (tConst TheUnit)).

(** The statements that run. *)
Inductive statement := Val (x : name) (t : term) | Show (t : term).
