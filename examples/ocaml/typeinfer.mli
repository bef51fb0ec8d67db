(** Unification, and Hindley-Milner type inference. *)

exception Type_error of string

val solve : (Ast.ty * Ast.ty) list -> (string * Ast.ty) list
(** A most general solution of some equations between types. Raises [Type_error]. *)

val infer : polymorphic:bool -> Ast.scheme Ast.Env.t -> Ast.term -> Ast.ty
(** The principal type of a term. A [let] generalises only if [polymorphic]. Raises [Type_error]. *)
