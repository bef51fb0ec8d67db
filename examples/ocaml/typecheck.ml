open Ast

exception Type_error of string

let mismatch wanted found =
  raise (Type_error (Printf.sprintf "expected %s but found %s" wanted (Pretty.ty found)))

let given = function Some t -> t | None -> raise (Type_error "an annotation is missing")

let rec check env = function
  | Int _ -> TInt
  | Bool _ -> TBool
  | Var x -> (
      match Env.find_opt x env with
      | Some t -> t
      | None -> raise (Type_error (x ^ " is unbound")))
  | Binop (op, a, b) -> (
      require env a TInt;
      require env b TInt;
      match op with Add | Sub | Mul -> TInt | Lt | Gt | Eq -> TBool)
  | If (c, a, b) ->
      require env c TBool;
      let t = check env a in
      require env b t;
      t
  | Lambda (x, annotation, e) ->
      let t = given annotation in
      TFun (t, check (Env.add x t env) e)
  | App (f, a) -> (
      match check env f with
      | TFun (parameter, result) ->
          require env a parameter;
          result
      | t -> mismatch "a function" t)
  | Let (x, a, b) -> check (Env.add x (check env a) env) b
  | Fix (x, annotation, e) ->
      let t = given annotation in
      require (Env.add x t env) e t;
      t
  | Nil annotation -> TList (given annotation)
  | Cons (head, tail) ->
      let t = TList (check env head) in
      require env tail t;
      t
  | Match (s, a, x, y, b) -> (
      match check env s with
      | TList element ->
          let t = check env a in
          require (env |> Env.add y (TList element) |> Env.add x element) b t;
          t
      | t -> mismatch "a list" t)
  | Pair (a, b) -> TPair (check env a, check env b)
  | Fst p -> fst (check_pair env p)
  | Snd p -> snd (check_pair env p)
  | Annot (e, t) ->
      require env e t;
      t

and require env e wanted =
  let found = check env e in
  if found <> wanted then mismatch (Pretty.ty wanted) found

and check_pair env e = match check env e with TPair (a, b) -> (a, b) | t -> mismatch "a pair" t
