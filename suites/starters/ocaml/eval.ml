(* Write the three functions below, and hand in this file alone. eval.mli says what each does, ast.ml
   has the terms, and [Pretty.term] prints one. Build with: dune build --root . *)

open Ast

exception Stuck of string

let rec free_vars (e : term) : Vars.t = Todo.not_written ()
let rec subst (x : string) (v : term) (e : term) : term = Todo.not_written ()

let rec eval (e : term) : term =
  match e with
  | Int _ -> e
  | Var x -> raise (Stuck (x ^ " is unbound"))
  | _ -> Todo.not_written ()
