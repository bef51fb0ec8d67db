(** Types and terms as text. *)

open Ast
open Printf

let rec ty = function
  | TInt -> "Int"
  | TBool -> "Bool"
  | TVar a -> "'" ^ a
  | TList t -> sprintf "List[%s]" (ty t)
  | TFun (a, b) -> sprintf "%s -> %s" (ty_atom a) (ty b)
  | TPair (a, b) -> sprintf "%s * %s" (ty_atom a) (ty_atom b)

and ty_atom t = match t with TFun _ | TPair _ -> sprintf "(%s)" (ty t) | _ -> ty t

let binder x = function None -> x | Some t -> sprintf "%s: %s" x (ty t)

let rec term = function
  | Int n -> string_of_int n
  | Bool b -> string_of_bool b
  | Var x -> x
  | Binop (op, a, b) -> sprintf "%s %s %s" (atom a) (symbol op) (atom b)
  | If (c, a, b) -> sprintf "if %s then %s else %s" (term c) (term a) (term b)
  | Lambda (x, t, e) -> sprintf "lambda %s. %s" (binder x t) (term e)
  | App (f, a) -> sprintf "%s %s" (atom f) (atom a)
  | Let (x, a, b) -> sprintf "let %s = %s in %s" x (term a) (term b)
  | Fix (x, t, e) -> sprintf "fix %s is %s" (binder x t) (term e)
  | Nil None -> "Nil"
  | Nil (Some t) -> sprintf "Nil[%s]" (ty t)
  | Cons (h, t) -> sprintf "%s :: %s" (atom h) (term t)
  | Match (s, a, x, y, b) ->
      sprintf "match %s with Nil -> %s | %s :: %s -> %s end" (term s) (term a) x y (term b)
  | Pair (a, b) -> sprintf "{%s, %s}" (term a) (term b)
  | Fst p -> "fst " ^ atom p
  | Snd p -> "snd " ^ atom p
  | Annot (e, t) -> sprintf "%s @ %s" (atom e) (ty t)

and atom e =
  match e with
  | Int n when n >= 0 -> term e
  | Bool _ | Var _ | Nil _ | Pair _ -> term e
  | _ -> sprintf "(%s)" (term e)
