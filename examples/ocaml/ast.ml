(** The types and terms of λ+, without sugar. *)

module Vars = Set.Make (String)
module Env = Map.Make (String)

type ty =
  | TInt
  | TBool
  | TVar of string
  | TList of ty
  | TFun of ty * ty
  | TPair of ty * ty

type scheme = Forall of string list * ty
type op = Add | Sub | Mul | Lt | Gt | Eq

type term =
  | Int of int
  | Bool of bool
  | Var of string
  | Binop of op * term * term
  | If of term * term * term
  | Lambda of string * ty option * term
  | App of term * term
  | Let of string * term * term
  | Fix of string * ty option * term
  | Nil of ty option
  | Cons of term * term
  | Match of term * term * string * string * term
      (** [Match (s, a, x, y, b)] is [match s with Nil -> a | x :: y -> b end]. *)
  | Pair of term * term
  | Fst of term
  | Snd of term
  | Annot of term * ty

let operators = [ ("+", Add); ("-", Sub); ("*", Mul); ("<", Lt); (">", Gt); ("=", Eq) ]
let symbol op = fst (List.find (fun (_, other) -> other = op) operators)

exception Syntax_error of string

let integer digits =
  match int_of_string_opt digits with
  | Some n -> Int n
  | None -> raise (Syntax_error (digits ^ " does not fit in an OCaml int"))
