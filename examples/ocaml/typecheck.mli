(** Type checking of annotated programs. *)

exception Type_error of string

val check : Ast.ty Ast.Env.t -> Ast.term -> Ast.ty
(** The type of a term in an environment. A type variable equals only itself. Raises [Type_error]. *)
