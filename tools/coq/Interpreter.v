(** The definitional interpreter. Fuel is depth, and an ascription costs none. Evaluation threads a store. *)
From F2dot Require Export Syntax.

Inductive value :=
| Constant (c : constant)
| Object (H : list (name * value)) (z : name) (ds : list definition)
| Location (i : nat).

Definition store := list value.

Definition environment := list (name * value).

Inductive result := Timeout | Stuck | Done (v : value).

Fixpoint value_of (H : environment) (x : name) : option value :=
  match H with
  | [] => None
  | (y, v) :: H => if N.eqb x y then Some v else value_of H x
  end.

(** An object keeps just the bindings that it needs. No program can tell, and the proof can then ignore the others. *)
Definition capture (H : environment) : list name -> environment :=
  flat_map (fun x => match value_of H x with Some v => [(x, v)] | None => [] end).

Definition object (H : environment) (z : name) (ds : list definition) : value :=
  Object (capture H (free (tNew z ds))) z ds.

(** A member, with the environment that it runs in. *)
Definition member (o : value) (l : label) : option (environment * definition) :=
  match o with
  | Object H z ds => option_map (pair ((z, o) :: H)) (named l ds)
  | _ => None
  end.

(** Integers have 64 bits and wrap. Coq's own division is total in the way that ours is. *)
Definition wrapped (n : Z) : constant := AnInt ((n + 2 ^ 63) mod 2 ^ 64 - 2 ^ 63)%Z.

Definition operate (op : operator) (a b : constant) : option constant :=
  match op, a, b with
  | Add, AnInt a, AnInt b => Some (wrapped (a + b))
  | Subtract, AnInt a, AnInt b => Some (wrapped (a - b))
  | Multiply, AnInt a, AnInt b => Some (wrapped (a * b))
  | Divide, AnInt a, AnInt b => Some (wrapped (Z.quot a b))
  | Remainder, AnInt a, AnInt b => Some (wrapped (Z.rem a b))
  | Concatenate, AString a, AString b => Some (AString (a ++ b))
  | Less, AnInt a, AnInt b => Some (ABool (Z.ltb a b))
  | LessEqual, AnInt a, AnInt b => Some (ABool (Z.leb a b))
  | Greater, AnInt a, AnInt b => Some (ABool (Z.ltb b a))
  | GreaterEqual, AnInt a, AnInt b => Some (ABool (Z.leb b a))
  | Equal, AnInt a, AnInt b => Some (ABool (Z.eqb a b))
  | Equal, ABool a, ABool b => Some (ABool (Bool.eqb a b))
  | Equal, AString a, AString b => Some (ABool (String.eqb a b))
  | NotEqual, AnInt a, AnInt b => Some (ABool (negb (Z.eqb a b)))
  | NotEqual, ABool a, ABool b => Some (ABool (negb (Bool.eqb a b)))
  | NotEqual, AString a, AString b => Some (ABool (negb (String.eqb a b)))
  | _, _, _ => None
  end.

Definition operate_on (op : operator) (a b : value) : option value :=
  match a, b with
  | Constant a, Constant b => option_map Constant (operate op a b)
  | _, _ => None
  end.

(** * The monad *)

Definition computation := store -> result * store.

Definition ends (r : result) : computation := fun s => (r, s).
Definition or_stuck (v : option value) : computation := ends match v with Some v => Done v | None => Stuck end.
Definition bind (first : computation) (rest : value -> computation) : computation :=
  fun s => match first s with (Done v, s) => rest v s | other => other end.

Fixpoint updated (s : store) (i : nat) (v : value) : store :=
  match s, i with
  | [], _ => []
  | _ :: s, 0 => v :: s
  | w :: s, S i => w :: updated s i v
  end.

Definition content (s : store) (cell : value) : option value :=
  match cell with Location i => nth_error s i | _ => None end.

Definition allocate (v : value) : computation := fun s => (Done (Location (length s)), s ++ [v]).
Definition read (cell : value) : computation := fun s => or_stuck (content s cell) s.
Definition write (cell v : value) : computation :=
  fun s => match cell, content s cell with Location i, Some _ => (Done v, updated s i v) | _, _ => (Stuck, s) end.

(** * Evaluation *)

Section Call.
  (** [part] evaluates with the fuel of the call's parts, and [deeper] with one less. *)
  Variables (part deeper : environment -> term -> computation) (H : environment) (u : term).

  (** o.m(u). If [m] is a field, what it holds goes to [apply_it]. *)
  Definition call_once (apply_it : value -> computation) (m : label) (o : value) : computation :=
    match member o m with
    | Some (E, tDefMethod _ x _ _ body) => bind (part H u) (fun a => part ((x, a) :: E) body)
    | Some (E, tDefField _ _ body) => bind (deeper E body) apply_it
    | _ => bind (part H u) (fun _ => ends Stuck)
    end.

  (** A field called [apply] may hold its own object, so what it holds is called with less fuel. *)
  Definition call (with_less_fuel : value -> computation) (m : label) : value -> computation :=
    call_once (if String.eqb m apply then with_less_fuel else call_once with_less_fuel apply) m.
End Call.

Fixpoint eval (n : nat) (H : environment) (t : term) {struct n} : computation :=
  match n with
  | 0 => ends Timeout
  | S n =>
      (fix at_this_depth (t : term) : computation :=
         match t with
         | tVar x => or_stuck (value_of H x)
         | tConst c => ends (Done (Constant c))
         | tPrim op t u => bind (eval n H t) (fun a => bind (eval n H u) (fun b => or_stuck (operate_on op a b)))
         | tIf t1 t2 t3 =>
             bind (eval n H t1) (fun v => match v with Constant (ABool b) => eval n H (if b then t2 else t3) | _ => ends Stuck end)
         | tLet x t u => bind (eval n H t) (fun v => eval n ((x, v) :: H) u)
         | tAscribe t _ | tConform _ t => at_this_depth t
         | tNew z ds => ends (Done (object H z ds))
         | tSelect t l =>
             bind (eval n H t) (fun o => match member o l with Some (E, tDefField _ _ body) => eval n E body | _ => ends Stuck end)
         | tInvoke t m u => bind (eval n H t) (call (eval n) (eval (pred n)) H u (apply_value n H u) m)
         | tNewRef t => bind (eval n H t) allocate
         | tRead t => bind (eval n H t) read
         | tWrite t u => bind (eval n H t) (fun cell => bind (eval n H u) (write cell))
         end) t
  end
with apply_value (n : nat) (H : environment) (u : term) (f : value) {struct n} : computation :=
  match n with
  | 0 => ends Timeout
  | S n => call_once (eval n) (eval (pred n)) H u (apply_value n H u) apply f
  end.

(** The result of each statement, up to the first that has no value. Each has the fuel [n]. *)
Fixpoint run_from (s : store) (n : nat) (H : environment) (p : list statement) : list result :=
  match p with
  | [] => []
  | Val x t :: p => match eval n H t s with (Done v, s) => Done v :: run_from s n ((x, v) :: H) p | (r, _) => [r] end
  | Show t :: p => match eval n H t s with (Done v, s) => Done v :: run_from s n H p | (r, _) => [r] end
  end.

Definition run := run_from [].
