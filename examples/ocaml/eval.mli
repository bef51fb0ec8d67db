(** Free variables, substitution and evaluation. *)

exception Stuck of string
(** No evaluation rule applies. *)

val free_vars : Ast.term -> Ast.Vars.t

val subst : string -> Ast.term -> Ast.term -> Ast.term
(** [subst x v e] is [e] with [v] put for the free uses of [x], without capture. *)

val eval : Ast.term -> Ast.term
(** The value of a term, call by value and left to right. Raises [Stuck]. *)
