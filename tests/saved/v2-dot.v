(* <text>, exported by f2dot. *)
From F2dot Require Import Certificates.

Definition z'36 : name := 1%N.
Definition o'43 : name := 2%N.
Definition z'46 : name := 3%N.
Definition o'26 : name := 4%N.
Definition z'3 : name := 5%N.
Definition x'8 : name := 6%N.
Definition A'0 : label := "A"%string.
Definition d_1 : definition := tDefType A'0 (TyBase Int).
Definition a'2 : label := "a"%string.
Definition T_4 : type := TySelection (Free z'3) A'0.
Definition t_5 : term := tConst (AnInt (1)).
Definition d_6 : definition := tDefField a'2 (Some T_4) t_5.
Definition f'7 : label := "f"%string.
Definition t_9 : term := tConst (AnInt (1)).
Definition t_10 : term := tPrim Add (tVar x'8) t_9.
Definition d_11 : definition := tDefMethod f'7 x'8 T_4 (Some (TyBase Int)) t_10.
Definition t_12 : term := tNew z'3 [d_1; d_6; d_11].
Definition T_13 : type := TyMember A'0 (TyBase Int) (TyBase Int).
Definition T_14 : type := TySelection (Bound 0) A'0.
Definition T_15 : type := TyField a'2 T_14.
Definition T_16 : type := TyAnd T_13 T_15.
Definition T_17 : type := TyFun f'7 T_14 (TyBase Int).
Definition T_18 : type := TyAnd T_16 T_17.
Definition T_19 : type := TySelf T_18.
Definition T_20 : type := TyField a'2 T_4.
Definition T_21 : type := TyAnd T_13 T_20.
Definition T_22 : type := TyFun f'7 T_4 (TyBase Int).
Definition T_23 : type := TyAnd T_21 T_22.
Definition G_24 : context := (z'3, ByTerm, T_23) :: [].
Definition G_25 : context := (x'8, ByTerm, T_4) :: G_24.
Definition G_27 : context := (o'26, ByTerm, T_19) :: [].
Definition t_28 : term := tSelect (tVar o'26) a'2.
Definition t_29 : term := tInvoke (tVar o'26) f'7 t_28.
Definition T_30 : type := TySelection (Free o'26) A'0.
Definition T_31 : type := TyField a'2 T_30.
Definition T_32 : type := TyAnd T_13 T_31.
Definition T_33 : type := TyFun f'7 T_30 (TyBase Int).
Definition T_34 : type := TyAnd T_32 T_33.
Definition T_35 : type := TyMember A'0 TyBot (TyBase Int).
Definition T_37 : type := TySelection (Free z'36) A'0.
Definition T_38 : type := TyField a'2 T_37.
Definition T_39 : type := TyAnd T_13 T_38.
Definition T_40 : type := TyFun f'7 T_37 (TyBase Int).
Definition T_41 : type := TyAnd T_39 T_40.
Definition G_42 : context := (z'36, BySubtyping, T_41) :: [].
Definition G_44 : context := (o'43, ByTerm, T_19) :: [].
Definition T_45 : type := TyField a'2 (TyBase Int).
Definition T_47 : type := TySelection (Free z'46) A'0.
Definition T_48 : type := TyField a'2 T_47.
Definition T_49 : type := TyAnd T_13 T_48.
Definition T_50 : type := TyFun f'7 T_47 (TyBase Int).
Definition T_51 : type := TyAnd T_49 T_50.
Definition G_52 : context := (z'46, BySubtyping, T_51) :: [].

Lemma p_1 : defined G_24 d_1 T_13. Proof. exact (DMem). Qed.
Lemma p_2 : typed G_24 t_5 (TyBase Int). Proof. exact (TConst eq_refl). Qed.
Lemma p_3 : lookup G_24 z'3 T_23. Proof. exact (LookupVar eq_refl). Qed.
Lemma p_4 : sub G_24 T_21 T_21. Proof. exact (Refl). Qed.
Lemma p_5 : sub G_24 T_23 T_21. Proof. exact (And11 p_4). Qed.
Lemma p_6 : lookup G_24 z'3 T_21. Proof. exact (LookupSub p_3 p_5). Qed.
Lemma p_7 : sub G_24 T_13 T_13. Proof. exact (Refl). Qed.
Lemma p_8 : sub G_24 T_21 T_13. Proof. exact (And11 p_7). Qed.
Lemma p_9 : lookup G_24 z'3 T_13. Proof. exact (LookupSub p_6 p_8). Qed.
Lemma p_10 : sub G_24 (TyBase Int) T_4. Proof. exact (Sel2 p_9 eq_refl). Qed.
Lemma p_11 : typed G_24 t_5 T_4. Proof. exact (Sub p_2 p_10). Qed.
Lemma p_12 : defined G_24 d_6 T_20. Proof. exact (DFld p_11 eq_refl). Qed.
Lemma p_13 : typed G_25 (tVar x'8) T_4. Proof. exact (Var eq_refl). Qed.
Lemma p_14 : sub G_25 T_4 (TyBase Int). Proof. exact (Sel1 (WeakenLookup G_25 1 p_9) eq_refl). Qed.
Lemma p_15 : typed G_25 (tVar x'8) (TyBase Int). Proof. exact (Sub p_13 p_14). Qed.
Lemma p_16 : typed G_25 t_9 (TyBase Int). Proof. exact (TConst eq_refl). Qed.
Lemma p_17 : typed G_25 t_10 (TyBase Int). Proof. exact (TOp p_15 p_16 eq_refl). Qed.
Lemma p_18 : defined G_24 d_11 T_22. Proof. exact (DFun p_17 eq_refl eq_refl). Qed.
Lemma p_19 : typed [] t_12 T_19. Proof. exact (TNew (SeveralMembers (SeveralMembers (OneMember G_24 0 p_1) (OneMember G_24 0 p_12)) (OneMember G_24 0 p_18)) eq_refl eq_refl). Qed.
Lemma p_20 : typed G_27 (tVar o'26) T_19. Proof. exact (Var eq_refl). Qed.
Lemma p_21 : typed G_27 (tVar o'26) T_34. Proof. exact (VarUnpack p_20). Qed.
Lemma p_22 : sub G_27 T_33 T_33. Proof. exact (Refl). Qed.
Lemma p_23 : sub G_27 T_34 T_33. Proof. exact (And12 p_22). Qed.
Lemma p_24 : typed G_27 (tVar o'26) T_33. Proof. exact (Sub p_21 p_23). Qed.
Lemma p_25 : sub G_27 T_32 T_32. Proof. exact (Refl). Qed.
Lemma p_26 : sub G_27 T_34 T_32. Proof. exact (And11 p_25). Qed.
Lemma p_27 : typed G_27 (tVar o'26) T_32. Proof. exact (Sub p_21 p_26). Qed.
Lemma p_28 : sub G_27 T_31 T_31. Proof. exact (Refl). Qed.
Lemma p_29 : sub G_27 T_32 T_31. Proof. exact (And12 p_28). Qed.
Lemma p_30 : typed G_27 (tVar o'26) T_31. Proof. exact (Sub p_27 p_29). Qed.
Lemma p_31 : typed G_27 t_28 T_30. Proof. exact (TFld p_30). Qed.
Lemma p_32 : typed G_27 t_29 (TyBase Int). Proof. exact (TFun p_24 p_31 eq_refl). Qed.
Lemma p_33 : typed G_27 (tVar o'26) T_19. Proof. exact (Var eq_refl). Qed.
Lemma p_34 : sub G_42 T_39 T_39. Proof. exact (Refl). Qed.
Lemma p_35 : sub G_42 T_41 T_39. Proof. exact (And11 p_34). Qed.
Lemma p_36 : sub G_42 T_13 T_13. Proof. exact (Refl). Qed.
Lemma p_37 : sub G_42 T_39 T_13. Proof. exact (And11 p_36). Qed.
Lemma p_38 : sub G_42 T_41 T_13. Proof. exact (Trans p_35 p_37). Qed.
Lemma p_39 : sub [] TyBot (TyBase Int). Proof. exact (Bot). Qed.
Lemma p_40 : sub G_42 (TyBase Int) (TyBase Int). Proof. exact (Refl). Qed.
Lemma p_41 : sub G_42 T_13 T_35. Proof. exact (Mem (WeakenSub G_42 1 p_39) p_40). Qed.
Lemma p_42 : sub G_42 T_41 T_35. Proof. exact (Trans p_38 p_41). Qed.
Lemma p_43 : sub [] T_19 T_35. Proof. exact (Bind1 z'36 p_42 eq_refl). Qed.
Lemma p_44 : typed G_27 (tVar o'26) T_35. Proof. exact (Sub p_33 (WeakenSub G_27 1 p_43)). Qed.
Lemma p_45 : typed G_44 (tVar o'43) T_19. Proof. exact (Var eq_refl). Qed.
Lemma p_46 : sub G_52 T_49 T_49. Proof. exact (Refl). Qed.
Lemma p_47 : sub G_52 T_51 T_49. Proof. exact (And11 p_46). Qed.
Lemma p_48 : sub G_52 T_48 T_48. Proof. exact (Refl). Qed.
Lemma p_49 : sub G_52 T_49 T_48. Proof. exact (And12 p_48). Qed.
Lemma p_50 : sub G_52 T_51 T_48. Proof. exact (Trans p_47 p_49). Qed.
Lemma p_51 : lookup G_52 z'46 T_51. Proof. exact (LookupVar eq_refl). Qed.
Lemma p_52 : sub G_52 T_49 T_49. Proof. exact (Refl). Qed.
Lemma p_53 : sub G_52 T_51 T_49. Proof. exact (And11 p_52). Qed.
Lemma p_54 : lookup G_52 z'46 T_49. Proof. exact (LookupSub p_51 p_53). Qed.
Lemma p_55 : sub G_52 T_13 T_13. Proof. exact (Refl). Qed.
Lemma p_56 : sub G_52 T_49 T_13. Proof. exact (And11 p_55). Qed.
Lemma p_57 : lookup G_52 z'46 T_13. Proof. exact (LookupSub p_54 p_56). Qed.
Lemma p_58 : sub G_52 T_47 (TyBase Int). Proof. exact (Sel1 p_57 eq_refl). Qed.
Lemma p_59 : sub G_52 T_48 T_45. Proof. exact (Fld p_58). Qed.
Lemma p_60 : sub G_52 T_51 T_45. Proof. exact (Trans p_50 p_59). Qed.
Lemma p_61 : sub [] T_19 T_45. Proof. exact (Bind1 z'46 p_60 eq_refl). Qed.
Lemma p_62 : typed G_44 (tVar o'43) T_45. Proof. exact (Sub p_45 (WeakenSub G_44 1 p_61)). Qed.
Lemma p_63 : inhabits G_44 o'43 T_45. Proof. exact (Value p_62). Qed.
Lemma p_64 : typed G_27 (tVar o'26) T_19. Proof. exact (Var eq_refl). Qed.

(* line 1: val o = new {z => type A = Int; val a: z.A = 1; def f(x: z.A): Int = x + 1} *)
Theorem line_1 : typed [] t_12 T_19.
Proof. exact p_19. Qed.

(* line 1: o.f(o.a) *)
Theorem line_1_2 : typed G_27 t_29 (TyBase Int).
Proof. exact p_32. Qed.

(* line 1: query o : {type A <: Int} *)
Theorem line_1_3 : typed G_27 (tVar o'26) T_35.
Proof. exact p_44. Qed.

(* line 1: query dynamic o : {val a: Int} *)
Theorem line_1_4 : inhabits G_44 o'43 T_45.
Proof. exact p_63. Qed.

Definition program : list statement := [
  Val o'26 t_12;
  Show t_29;
  Show (tVar o'26)].

Lemma program_is_accepted : accepted [] program.
Proof.
  refine (AcceptVal p_19 _ eq_refl).
  refine (AcceptShow p_32 _).
  refine (AcceptShow p_64 _).
  exact AcceptEnd.
Qed.

Corollary program_never_gets_stuck : forall fuel, ~ In Stuck (run fuel [] program).
Proof. exact (fun fuel => never_stuck program fuel program_is_accepted). Qed.
