open Ast

(* The value of a program, in an environment. *)
let eval (_env : (string * value) list) (_e : expr) : value = failwith "TODO"

(* The names that are free in an expression, in any order. *)
let free (_e : expr) : string list = failwith "TODO"
