(* The language of the homework. Students do not change this file. *)

type op = Add | Sub | Mul | Div | Less | Equal | Concat

type expr =
  | Int of int
  | Bool of bool
  | Str of string
  | Var of string
  | Binop of op * expr * expr
  | And of expr * expr (* The right side runs only if the left is true. *)
  | Length of expr
  | If of expr * expr * expr
  | Let of string * expr * expr
  | Fun of string * expr
  | LetRec of string * string * expr * expr
  | App of expr * expr
  | Raise of expr (* What is raised is an integer. *)
  | Try of expr * string * expr (* It catches what Raise raised, and no other error. *)

type value =
  | VInt of int
  | VBool of bool
  | VStr of string
  | Closure of string option * string * expr * (string * value) list

exception Stuck of string
exception Unbound of string
exception Divided_by_zero
exception Uncaught of int
