open Ast

exception Stuck of string

let rec free_vars = function
  | Int _ | Bool _ | Nil _ -> Vars.empty
  | Var x -> Vars.singleton x
  | Fst e | Snd e | Annot (e, _) -> free_vars e
  | Binop (_, a, b) | App (a, b) | Cons (a, b) | Pair (a, b) -> Vars.union (free_vars a) (free_vars b)
  | If (c, a, b) -> Vars.union (free_vars c) (Vars.union (free_vars a) (free_vars b))
  | Lambda (x, _, e) | Fix (x, _, e) -> Vars.remove x (free_vars e)
  | Let (x, a, b) -> Vars.union (free_vars a) (Vars.remove x (free_vars b))
  | Match (s, a, x, y, b) ->
      let in_branch = Vars.remove x (Vars.remove y (free_vars b)) in
      Vars.union (free_vars s) (Vars.union (free_vars a) in_branch)

(* The first of y0, y1, ... that is not taken. *)
let fresh y taken =
  let rec from n =
    let name = y ^ string_of_int n in
    if Vars.mem name taken then from (n + 1) else name
  in
  from 0

let rec subst x v e =
  let incoming = lazy (free_vars v) in
  (* Renames the binder [y] of [body] if it would capture, but never to one of [others]. *)
  let avoid_capture ?(others = []) y body =
    if Vars.mem y (Lazy.force incoming) && Vars.mem x (free_vars body) then
      let taken = Vars.union (Lazy.force incoming) (free_vars body) in
      let z = fresh y (Vars.union taken (Vars.of_list others)) in
      (z, subst y (Var z) body)
    else (y, body)
  in
  let rec go e =
    match e with
    | Int _ | Bool _ | Nil _ -> e
    | Var y -> if y = x then v else e
    | Binop (op, a, b) -> Binop (op, go a, go b)
    | If (c, a, b) -> If (go c, go a, go b)
    | App (f, a) -> App (go f, go a)
    | Cons (h, t) -> Cons (go h, go t)
    | Pair (a, b) -> Pair (go a, go b)
    | Fst p -> Fst (go p)
    | Snd p -> Snd (go p)
    | Annot (a, t) -> Annot (go a, t)
    | Lambda (y, t, body) ->
        let y, body = under y body in
        Lambda (y, t, body)
    | Fix (y, t, body) ->
        let y, body = under y body in
        Fix (y, t, body)
    | Let (y, a, body) ->
        let y, body = under y body in
        Let (y, go a, body)
    | Match (s, a, h, t, b) when h = x || t = x -> Match (go s, go a, h, t, b)
    | Match (s, a, h, t, b) ->
        let h, b = avoid_capture ~others:[ t ] h b in
        let t, b = avoid_capture ~others:[ h ] t b in
        Match (go s, go a, h, t, go b)
  and under y body =
    if y = x then (y, body)
    else
      let y, body = avoid_capture y body in
      (y, go body)
  in
  go e

let stuck wanted found =
  raise (Stuck (Printf.sprintf "expected %s but found %s" wanted (Pretty.term found)))

let apply op m n =
  match op with
  | Add -> Int (m + n)
  | Sub -> Int (m - n)
  | Mul -> Int (m * n)
  | Lt -> Bool (m < n)
  | Gt -> Bool (m > n)
  | Eq -> Bool (m = n)

(* OCaml does not evaluate arguments left to right, so each left operand gets a [let]. *)
let rec eval e =
  match e with
  | Int _ | Bool _ | Lambda _ | Nil _ -> e
  | Var x -> raise (Stuck (x ^ " is unbound"))
  | Binop (op, a, b) ->
      let m = eval_int a in
      apply op m (eval_int b)
  | If (c, a, b) -> (
      match eval c with
      | Bool true -> eval a
      | Bool false -> eval b
      | v -> stuck "a boolean" v)
  | App (f, a) -> (
      match eval f with
      | Lambda (x, _, body) -> eval (subst x (eval a) body)
      | v -> stuck "a function" v)
  | Let (x, a, b) -> eval (subst x (eval a) b)
  | Fix (x, _, body) -> eval (subst x e body)
  | Cons (h, t) ->
      let v = eval h in
      Cons (v, eval t)
  | Match (s, a, x, y, b) -> (
      match eval s with
      | Nil _ -> eval a
      | Cons (v, w) -> eval (subst y w (subst x v b))
      | v -> stuck "a list" v)
  | Pair (a, b) ->
      let v = eval a in
      Pair (v, eval b)
  | Fst p -> fst (eval_pair p)
  | Snd p -> snd (eval_pair p)
  | Annot (a, _) -> eval a

and eval_int e = match eval e with Int n -> n | v -> stuck "an integer" v
and eval_pair e = match eval e with Pair (v, w) -> (v, w) | v -> stuck "a pair" v
