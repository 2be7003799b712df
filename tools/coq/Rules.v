(** The static rules of [dotmut], under the names that `f2dot rules dotmut` prints. A test holds the two together.

    What the printed rules leave to convention is spelt out: that a new variable is [fresh], that a type is in scope,
    and weakening. *)
From F2dot Require Export Syntax.

(** * Contexts *)

Inductive origin := ByTerm | BySubtyping.

(** The latest binding comes first. *)
Definition context := list (name * origin * type).

Definition newest (G : context) : name := match G with [] => 0%N | (x, _, _) :: _ => x end.

Fixpoint declared (G : context) (x : name) : option type :=
  match G with
  | [] => None
  | (y, _, T) :: G => if N.eqb x y then Some T else declared G x
  end.

(** G[x]: the context less the bindings that subtyping introduced after [x]. *)
Fixpoint restricted (G : context) (x : name) : context :=
  match G with
  | (y, BySubtyping, _) :: earlier => if N.eqb x y then G else restricted earlier x
  | _ => G
  end.

(** [x] comes after the variables of [G], and those of [Ts] do not. *)
Definition fresh (G : context) (x : name) (Ts : list type) : bool :=
  N.ltb (newest G) x && N.leb (fold_right (fun T => N.max (latest T)) 0%N Ts) (newest G).

Definition in_scope (G : context) (x : name) (T : type) : bool := N.leb (N.max x (latest T)) (newest G).

(** * Subtyping

    It takes the judgement [x :! T] as a parameter, so that the proof can count how deeply lookups nest. *)

Inductive sub_by (lookup : context -> name -> type -> Prop) : context -> type -> type -> Prop :=
| Refl {G T} :
    sub_by lookup G T T
| Trans {G T1 T2 T3} :
    sub_by lookup G T1 T2 -> sub_by lookup G T2 T3 ->
    sub_by lookup G T1 T3
| Top {G T} :
    sub_by lookup G T TyTop
| Bot {G T} :
    sub_by lookup G TyBot T
| And11 {G T1 T2 T} :
    sub_by lookup G T1 T ->
    sub_by lookup G (TyAnd T1 T2) T
| And12 {G T1 T2 T} :
    sub_by lookup G T2 T ->
    sub_by lookup G (TyAnd T1 T2) T
| And2 {G T T1 T2} :
    sub_by lookup G T T1 -> sub_by lookup G T T2 ->
    sub_by lookup G T (TyAnd T1 T2)
| Or21 {G T T1 T2} :
    sub_by lookup G T T1 ->
    sub_by lookup G T (TyOr T1 T2)
| Or22 {G T T1 T2} :
    sub_by lookup G T T2 ->
    sub_by lookup G T (TyOr T1 T2)
| Or1 {G T1 T2 T} :
    sub_by lookup G T1 T -> sub_by lookup G T2 T ->
    sub_by lookup G (TyOr T1 T2) T
| Fld {G l T1 T2} :
    sub_by lookup G T1 T2 ->
    sub_by lookup G (TyField l T1) (TyField l T2)
| Mem {G L S1 U1 S2 U2} :
    sub_by lookup G S2 S1 -> sub_by lookup G U1 U2 ->
    sub_by lookup G (TyMember L S1 U1) (TyMember L S2 U2)
| Fun {G m S1 U1 S2 U2} x :
    sub_by lookup G S2 S1 -> sub_by lookup ((x, BySubtyping, S2) :: G) (open U1 x) (open U2 x) ->
    fresh G x [S2; U1; U2] = true ->
    sub_by lookup G (TyFun m S1 U1) (TyFun m S2 U2)
| Sel1 {G x L S1 U} :
    lookup (restricted G x) x (TyMember L S1 U) -> in_scope (restricted G x) x (TyMember L S1 U) = true ->
    sub_by lookup G (TySelection (Free x) L) U
| Sel2 {G x L S1 U} :
    lookup (restricted G x) x (TyMember L S1 U) -> in_scope (restricted G x) x (TyMember L S1 U) = true ->
    sub_by lookup G S1 (TySelection (Free x) L)
| BindX {G T1 T2} z :
    sub_by lookup ((z, BySubtyping, open T1 z) :: G) (open T1 z) (open T2 z) -> fresh G z [T1; T2] = true ->
    sub_by lookup G (TySelf T1) (TySelf T2)
| Bind1 {G T1 T2} z :
    sub_by lookup ((z, BySubtyping, open T1 z) :: G) (open T1 z) T2 -> fresh G z [T1; T2] = true ->
    sub_by lookup G (TySelf T1) T2
| Ref {G T1 T2} :
    sub_by lookup G T1 T2 -> sub_by lookup G T2 T1 ->
    sub_by lookup G (TyRef T1) (TyRef T2)
| WeakenSub {T1 T2} G dropped :
    sub_by lookup (skipn dropped G) T1 T2 ->
    sub_by lookup G T1 T2.

(** x :! T has Var, VarUnpack and Sub. With VarPack as well it would be unsound. *)
Inductive lookup : context -> name -> type -> Prop :=
| LookupVar {G x T} :
    declared G x = Some T ->
    lookup G x T
| LookupVarUnpack {G x T} :
    lookup G x (TySelf T) ->
    lookup G x (open T x)
| LookupSub {G x T1 T2} :
    lookup G x T1 -> sub_by lookup G T1 T2 ->
    lookup G x T2
| WeakenLookup {x T} G dropped :
    lookup (skipn dropped G) x T ->
    lookup G x T.

Notation sub := (sub_by lookup).

(** * Typing *)

Definition base_of (c : constant) : base :=
  match c with AnInt _ => Int | ABool _ => Bool | AString _ => String | TheUnit => Unit end.

(** What an operator gives, if it takes two of [operand]. *)
Definition gives (op : operator) (operand : base) : option base :=
  match op, operand with
  | (Add | Subtract | Multiply | Divide | Remainder), Int => Some Int
  | Concatenate, String => Some String
  | (Less | LessEqual | Greater | GreaterEqual), Int => Some Bool
  | (Equal | NotEqual), (Int | Bool | String) => Some Bool
  | _, _ => None
  end.

Fixpoint distinct (ds : list definition) : bool :=
  match ds with
  | [] => true
  | d :: ds => match named (label_of d) ds with Some _ => false | None => distinct ds end
  end.

(** A result type may be left out. *)
Definition allows (written : option type) (T : type) : Prop :=
  match written with Some W => W | None => T end = T.

Inductive typed : context -> term -> type -> Prop :=
| Var {G x T} :
    declared G x = Some T ->
    typed G (tVar x) T
| TConst {G c B} :
    base_of c = B ->
    typed G (tConst c) (TyBase B)
| TOp {G op t u B1 B2} :
    typed G t (TyBase B1) -> typed G u (TyBase B1) -> gives op B1 = Some B2 ->
    typed G (tPrim op t u) (TyBase B2)
| TIf {G t1 t2 t3 T} :
    typed G t1 (TyBase Bool) -> typed G t2 T -> typed G t3 T ->
    typed G (tIf t1 t2 t3) T
| TLet {G x t u S1 T} :
    typed G t S1 -> typed ((x, ByTerm, S1) :: G) u T -> fresh G x [S1; T] = true ->
    typed G (tLet x t u) T
| TAscribe {G t T} :
    typed G t T ->
    typed G (tAscribe t T) T
| Sub {G t S1 T} :
    typed G t S1 -> sub G S1 T ->
    typed G t T
| TFunVar {G t m y S1 U} :
    typed G t (TyFun m S1 U) -> typed G (tVar y) S1 ->
    typed G (tInvoke t m (tVar y)) (open U y)
| TFun {G t m u S1 U} :
    typed G t (TyFun m S1 U) -> typed G u S1 -> depends 0 U = false ->
    typed G (tInvoke t m u) U
| Recv {G S1 T} E t r :
    typed G t S1 -> typed ((r, ByTerm, S1) :: G) (plug E (tVar r)) T ->
    existsb (N.eqb r) (free_in_chain E) = false -> fresh G r [S1; T] = true ->
    typed G (plug E t) T
| TFld {G t l T} :
    typed G t (TyField l T) ->
    typed G (tSelect t l) T
| VarPack {G x T} :
    typed G (tVar x) (open T x) ->
    typed G (tVar x) (TySelf T)
| VarUnpack {G x T} :
    typed G (tVar x) (TySelf T) ->
    typed G (tVar x) (open T x)
| TFldFun {G t m u T} :
    typed G (tInvoke (tSelect t m) apply u) T ->
    typed G (tInvoke t m u) T
| TNew {G z ds T} :
    all_defined ((z, ByTerm, open T z) :: G) ds (open T z) -> distinct ds = true -> fresh G z [T] = true ->
    typed G (tNew z ds) (TySelf T)
| TConform {G z ds S1 T} y :
    typed G (tNew z ds) S1 -> typed ((y, ByTerm, S1) :: G) (tVar y) T -> fresh G y [S1; T] = true ->
    typed G (tConform T (tNew z ds)) (TyAnd S1 T)
| TRef {G t T} :
    typed G t T ->
    typed G (tNewRef t) (TyRef T)
| TRead {G t T} :
    typed G t (TyRef T) ->
    typed G (tRead t) T
| TWrite {G t u T} :
    typed G t (TyRef T) -> typed G u T ->
    typed G (tWrite t u) T
| WeakenTyping {t T} G dropped :
    typed (skipn dropped G) t T ->
    typed G t T

(** A definition has no subsumption. *)
with defined : context -> definition -> type -> Prop :=
| DMem {G L T} :
    defined G (tDefType L T) (TyMember L T T)
| DFld {G l written t T} :
    typed G t T -> allows written T ->
    defined G (tDefField l written t) (TyField l T)
| DFun {G m x S1 written t U} :
    typed ((x, ByTerm, S1) :: G) t (open U x) -> allows written (open U x) -> fresh G x [S1; U] = true ->
    defined G (tDefMethod m x S1 written t) (TyFun m S1 U)

(** d1 ... dn : T1 & ... & Tn, however that is grouped. *)
with all_defined : context -> list definition -> type -> Prop :=
| NoMembers {G} :
    all_defined G [] TyTop
| OneMember {d T} G dropped :
    defined (skipn dropped G) d T ->
    all_defined G [d] T
| SeveralMembers {G ds1 ds2 T1 T2} :
    all_defined G ds1 T1 -> all_defined G ds2 T2 ->
    all_defined G (ds1 ++ ds2) (TyAnd T1 T2).

Inductive accepted : context -> list statement -> Prop :=
| AcceptEnd {G} :
    accepted G []
| AcceptVal {G x t T p} :
    typed G t T -> accepted ((x, ByTerm, T) :: G) p -> fresh G x [T] = true ->
    accepted G (Val x t :: p)
| AcceptShow {G t T p} :
    typed G t T -> accepted G p ->
    accepted G (Show t :: p).
