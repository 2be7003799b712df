(* <text>, exported by f2dot. *)
(* It is a program of fsub, stated through its encoding in dot and proved by the derivations of dot. *)
From F2dot Require Import Certificates.

Definition this'10 : name := 1%N.
Definition x'25 : name := 2%N.
Definition X'35 : name := 3%N.
Definition x'37 : name := 4%N.
Definition id'27 : name := 5%N.
Definition this'30 : name := 6%N.
Definition x'46 : name := 7%N.
Definition X'1 : name := 8%N.
Definition this'7 : name := 9%N.
Definition x'22 : name := 10%N.
Definition x'4 : name := 11%N.
Definition Y'48 : name := 12%N.
Definition apply'0 : label := "apply"%string.
Definition Type'2 : label := "Type"%string.
Definition T_3 : type := TyMember Type'2 TyBot (TyBase Int).
Definition T_5 : type := TySelection (Free X'1) Type'2.
Definition d_6 : definition := tDefMethod apply'0 x'4 T_5 None (tVar x'4).
Definition t_8 : term := tNew this'7 [d_6].
Definition d_9 : definition := tDefMethod apply'0 X'1 T_3 None t_8.
Definition t_11 : term := tNew this'10 [d_9].
Definition T_12 : type := TySelection (Bound 0) Type'2.
Definition T_13 : type := TySelection (Bound 1) Type'2.
Definition T_14 : type := TyFun apply'0 T_12 T_13.
Definition T_15 : type := TyFun apply'0 T_3 T_14.
Definition G_16 : context := (this'10, ByTerm, T_15) :: [].
Definition G_17 : context := (X'1, ByTerm, T_3) :: [].
Definition T_18 : type := TyFun apply'0 T_5 T_5.
Definition G_19 : context := (this'7, ByTerm, T_18) :: G_17.
Definition G_20 : context := (x'4, ByTerm, T_5) :: G_17.
Definition T_21 : type := TySelf T_18.
Definition G_23 : context := (x'22, BySubtyping, T_18) :: G_17.
Definition T_24 : type := TySelf T_15.
Definition G_26 : context := (x'25, BySubtyping, T_15) :: [].
Definition G_28 : context := (id'27, ByTerm, T_15) :: [].
Definition d_29 : definition := tDefType Type'2 (TyBase Int).
Definition t_31 : term := tNew this'30 [d_29].
Definition t_32 : term := tInvoke (tVar id'27) apply'0 t_31.
Definition t_33 : term := tConst (AnInt (1)).
Definition t_34 : term := tInvoke t_32 apply'0 t_33.
Definition T_36 : type := TyMember Type'2 (TyBase Int) (TyBase Int).
Definition G_38 : context := (X'35, BySubtyping, T_36) :: [].
Definition T_39 : type := TySelection (Free X'35) Type'2.
Definition G_40 : context := (x'37, BySubtyping, (TyBase Int)) :: G_38.
Definition T_41 : type := TyFun apply'0 T_39 T_39.
Definition T_42 : type := TyFun apply'0 (TyBase Int) (TyBase Int).
Definition T_43 : type := TyFun apply'0 T_36 T_42.
Definition G_44 : context := (this'30, ByTerm, T_36) :: G_28.
Definition T_45 : type := TySelf T_36.
Definition G_47 : context := (x'46, BySubtyping, T_36) :: G_28.
Definition G_49 : context := (Y'48, ByTerm, T_3) :: G_28.
Definition T_50 : type := TySelection (Free Y'48) Type'2.

Lemma p_1 : typed G_20 (tVar x'4) T_5. Proof. exact (Var eq_refl). Qed.
Lemma p_2 : defined G_17 d_6 T_18. Proof. exact (DFun p_1 eq_refl eq_refl). Qed.
Lemma p_3 : typed G_17 t_8 T_21. Proof. exact (TNew (OneMember G_19 1 p_2) eq_refl eq_refl). Qed.
Lemma p_4 : sub G_23 T_18 T_18. Proof. exact (Refl). Qed.
Lemma p_5 : sub G_17 T_21 T_18. Proof. exact (Bind1 x'22 p_4 eq_refl). Qed.
Lemma p_6 : typed G_17 t_8 T_18. Proof. exact (Sub p_3 p_5). Qed.
Lemma p_7 : defined [] d_9 T_15. Proof. exact (DFun p_6 eq_refl eq_refl). Qed.
Lemma p_8 : typed [] t_11 T_24. Proof. exact (TNew (OneMember G_16 1 p_7) eq_refl eq_refl). Qed.
Lemma p_9 : sub G_26 T_15 T_15. Proof. exact (Refl). Qed.
Lemma p_10 : sub [] T_24 T_15. Proof. exact (Bind1 x'25 p_9 eq_refl). Qed.
Lemma p_11 : typed [] t_11 T_15. Proof. exact (Sub p_8 p_10). Qed.
Lemma p_12 : typed G_28 (tVar id'27) T_15. Proof. exact (Var eq_refl). Qed.
Lemma p_13 : sub [] TyBot (TyBase Int). Proof. exact (Bot). Qed.
Lemma p_14 : sub [] (TyBase Int) (TyBase Int). Proof. exact (Refl). Qed.
Lemma p_15 : sub [] T_36 T_3. Proof. exact (Mem p_13 p_14). Qed.
Lemma p_16 : lookup G_38 X'35 T_36. Proof. exact (LookupVar eq_refl). Qed.
Lemma p_17 : sub G_38 (TyBase Int) T_39. Proof. exact (Sel2 p_16 eq_refl). Qed.
Lemma p_18 : sub G_38 T_39 (TyBase Int). Proof. exact (Sel1 p_16 eq_refl). Qed.
Lemma p_19 : sub G_38 T_41 T_42. Proof. exact (Fun x'37 p_17 (WeakenSub G_40 1 p_18) eq_refl). Qed.
Lemma p_20 : sub [] T_15 T_43. Proof. exact (Fun X'35 p_15 p_19 eq_refl). Qed.
Lemma p_21 : typed G_28 (tVar id'27) T_43. Proof. exact (Sub p_12 (WeakenSub G_28 1 p_20)). Qed.
Lemma p_22 : defined G_44 d_29 T_36. Proof. exact (DMem). Qed.
Lemma p_23 : typed G_28 t_31 T_45. Proof. exact (TNew (OneMember G_44 0 p_22) eq_refl eq_refl). Qed.
Lemma p_24 : sub G_47 T_36 T_36. Proof. exact (Refl). Qed.
Lemma p_25 : sub G_28 T_45 T_36. Proof. exact (Bind1 x'46 p_24 eq_refl). Qed.
Lemma p_26 : typed G_28 t_31 T_36. Proof. exact (Sub p_23 p_25). Qed.
Lemma p_27 : typed G_28 t_32 T_42. Proof. exact (TFun p_21 p_26 eq_refl). Qed.
Lemma p_28 : typed G_28 t_33 (TyBase Int). Proof. exact (TConst eq_refl). Qed.
Lemma p_29 : typed G_28 t_34 (TyBase Int). Proof. exact (TFun p_27 p_28 eq_refl). Qed.
Lemma p_30 : sub G_49 T_50 TyTop. Proof. exact (Top). Qed.

(* line 1: val id = lambda X <: Int. lambda x: X. x *)
Theorem line_1 : typed [] t_11 T_15.
Proof. exact p_11. Qed.

(* line 1: id[Int](1) *)
Theorem line_1_2 : typed G_28 t_34 (TyBase Int).
Proof. exact p_29. Qed.

(* line 1: query Y <: Top *)
Theorem line_1_3 : sub G_49 T_50 TyTop.
Proof. exact p_30. Qed.

(* The program has assumptions, so nothing is claimed of running it. *)
