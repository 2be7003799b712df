(* <text>, exported by f2dot. *)
From F2dot Require Import Certificates.

Definition this'7 : name := 1%N.
Definition this'11 : name := 2%N.
Definition a'15 : name := 3%N.
Definition x'3 : name := 4%N.
Definition f'0 : label := "f"%string.
Definition T_1 : type := TyFun f'0 (TyBase Int) (TyBase Int).
Definition T_2 : type := TySelf T_1.
Definition t_4 : term := tConst (AnInt (1)).
Definition t_5 : term := tPrim Add (tVar x'3) t_4.
Definition d_6 : definition := tDefMethod f'0 x'3 (TyBase Int) None t_5.
Definition t_8 : term := tNew this'7 [d_6].
Definition t_9 : term := tConform T_2 t_8.
Definition T_10 : type := TyAnd T_2 T_2.
Definition G_12 : context := (this'7, ByTerm, T_1) :: [].
Definition G_13 : context := (x'3, ByTerm, (TyBase Int)) :: [].
Definition G_14 : context := (this'11, ByTerm, T_2) :: [].
Definition G_16 : context := (a'15, ByTerm, T_10) :: [].
Definition t_17 : term := tConst (AnInt (2)).
Definition t_18 : term := tInvoke (tVar a'15) f'0 t_17.

Lemma p_1 : typed G_13 (tVar x'3) (TyBase Int). Proof. exact (Var eq_refl). Qed.
Lemma p_2 : typed G_13 t_4 (TyBase Int). Proof. exact (TConst eq_refl). Qed.
Lemma p_3 : typed G_13 t_5 (TyBase Int). Proof. exact (TOp p_1 p_2 eq_refl). Qed.
Lemma p_4 : defined [] d_6 T_1. Proof. exact (DFun p_3 eq_refl eq_refl). Qed.
Lemma p_5 : typed [] t_8 T_2. Proof. exact (TNew (OneMember G_12 1 p_4) eq_refl eq_refl). Qed.
Lemma p_6 : typed G_14 (tVar this'11) T_2. Proof. exact (Var eq_refl). Qed.
Lemma p_7 : typed [] t_9 T_10. Proof. exact (TConform this'11 p_5 p_6 eq_refl). Qed.
Lemma p_8 : typed G_16 (tVar a'15) T_10. Proof. exact (Var eq_refl). Qed.
Lemma p_9 : sub G_16 T_2 T_2. Proof. exact (Refl). Qed.
Lemma p_10 : sub G_16 T_10 T_2. Proof. exact (And11 p_9). Qed.
Lemma p_11 : typed G_16 (tVar a'15) T_2. Proof. exact (Sub p_8 p_10). Qed.
Lemma p_12 : typed G_16 (tVar a'15) T_1. Proof. exact (VarUnpack p_11). Qed.
Lemma p_13 : typed G_16 t_17 (TyBase Int). Proof. exact (TConst eq_refl). Qed.
Lemma p_14 : typed G_16 t_18 (TyBase Int). Proof. exact (TFun p_12 p_13 eq_refl). Qed.

(* line 1: val a = new A { def f(x: Int) = x + 1 } *)
Theorem line_1 : typed [] t_9 T_10.
Proof. exact p_7. Qed.

(* line 1: a.f(2) *)
Theorem line_1_2 : typed G_16 t_18 (TyBase Int).
Proof. exact p_14. Qed.

Definition program : list statement := [
  Val a'15 t_9;
  Show t_18].

Lemma program_is_accepted : accepted [] program.
Proof.
  refine (AcceptVal p_7 _ eq_refl).
  refine (AcceptShow p_14 _).
  exact AcceptEnd.
Qed.

Corollary program_never_gets_stuck : forall fuel, ~ In Stuck (run fuel [] program).
Proof. exact (fun fuel => never_stuck program fuel program_is_accepted). Qed.
