(** What an exported file imports. Each of its lemmas is one rule, applied to earlier lemmas. *)
From F2dot Require Export Sharing.

(** A string that is not printable ASCII, by its bytes. *)
Definition bytes (codes : list N) : string := string_of_list_ascii (map Ascii.ascii_of_N codes).

(** With [&], Coq reads a rule's metavariables off the conclusion before it looks at the premises. *)
Arguments Refl {lookup G T}.
Arguments Top {lookup G T}.
Arguments Bot {lookup G T}.
Arguments Trans {lookup G T1 T2 T3}.
Arguments And11 {lookup G T1 T2 T}.
Arguments And12 {lookup G T1 T2 T}.
Arguments And2 {lookup G T T1 T2}.
Arguments Or21 {lookup G T T1 T2}.
Arguments Or22 {lookup G T T1 T2}.
Arguments Or1 {lookup G T1 T2 T}.
Arguments Fld {lookup G l T1 T2}.
Arguments Mem {lookup G L S1 U1 S2 U2}.
Arguments Fun {lookup G m S1 U1 S2 U2} & x.
Arguments Sel1 {lookup G x L S1 U} & _ _.
Arguments Sel2 {lookup G x L S1 U} & _ _.
Arguments BindX {lookup G T1 T2} & z.
Arguments Bind1 {lookup G T1 T2} & z.
Arguments Ref {lookup G T1 T2}.
Arguments WeakenSub {lookup T1 T2}.
Arguments LookupVar {G x T} & _.
Arguments Var {G x T} & _.
Arguments TConst {G c B} & _.
Arguments TOp {G op t u B1 B2} & _ _ _.
Arguments VarPack {G x T} & _.
Arguments TNew {G z ds T} & _ _ _.
Arguments DFld {G l written t T} & _ _.
Arguments DFun {G m x S1 written t U} & _ _ _.
Arguments ValSelf {G v T} & _.
Arguments AcceptVal {G x t T p} & _ _ _.
Arguments AcceptShow {G t T p} & _ _.
Arguments FunOpened {G m S1 U1 S2 U2 V1 V2} & x.
Arguments BindXOpened {G T1 T2 V1 V2} & z.
Arguments Bind1Opened {G T1 T2 V} & z.
Arguments TNewOpened {G z ds T V} & _ _ _ _.
Arguments DFunOpened {G m x S1 written t U V} & _ _ _ _.
Arguments Fresh {Ts y G x} & _ _.
Arguments InScope {T y k G x} & _ _.
