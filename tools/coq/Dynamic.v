(** The rules for [query dynamic v : T]. The context names values, each with its own type. *)
From F2dot Require Export Soundness.

Inductive inhabits : context -> name -> type -> Prop :=
| Value {G v T} :
    typed G (tVar v) T ->
    inhabits G v T
| ValSel {G v S1 x L} :
    inhabits G v S1 -> sub G S1 (TySelection (Free x) L) ->
    inhabits G v (TySelection (Free x) L)
| ValAnd {G v T1 T2} :
    inhabits G v T1 -> inhabits G v T2 ->
    inhabits G v (TyAnd T1 T2)
| ValOr1 {G v T1 T2} :
    inhabits G v T1 ->
    inhabits G v (TyOr T1 T2)
| ValOr2 {G v T1 T2} :
    inhabits G v T2 ->
    inhabits G v (TyOr T1 T2)
| ValSelf {G v T} :
    inhabits G v (open T v) ->
    inhabits G v (TySelf T)
| WeakenValue {v T} G dropped :
    inhabits (skipn dropped G) v T ->
    inhabits G v T.

Theorem inhabits_has St G H v T : inhabits G v T -> ordered G -> satisfies St G H -> has St (get H v) (close H T).
Proof.
  induction 1 as [G v T D|G v A x L _ IH Below|G v A B _ IHA _ IHB|G v A B _ IH|G v A B _ IH|G v T _ IH|v T G i _ IH];
    intros O Sat.
  - now apply (variable_has St _ _ _ D).
  - eauto using has_widen, subtyping_holds.
  - apply has_both; auto.
  - destruct (IH O Sat) as [n ?]. exists n. now apply has_or1.
  - destruct (IH O Sat) as [n ?]. exists n. now apply has_or2.
  - destruct (IH O Sat) as [n Has]. rewrite close_open in Has. exists (S n). now apply has_self.
  - apply IH; eauto using prefix_ordered, satisfies_prefix.
Qed.
