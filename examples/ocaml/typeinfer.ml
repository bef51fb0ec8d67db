open Ast

exception Type_error of string

let fail format = Printf.ksprintf (fun message -> raise (Type_error message)) format

(* The variables of a type, in order of first appearance. *)
let variables t =
  let rec collect seen = function
    | TInt | TBool -> seen
    | TVar a -> if List.mem a seen then seen else a :: seen
    | TList t -> collect seen t
    | TFun (a, b) | TPair (a, b) -> collect (collect seen a) b
  in
  List.rev (collect [] t)

let rec map_variables f = function
  | (TInt | TBool) as t -> t
  | TVar a -> f a
  | TList t -> TList (map_variables f t)
  | TFun (a, b) -> TFun (map_variables f a, map_variables f b)
  | TPair (a, b) -> TPair (map_variables f a, map_variables f b)

let rename names = map_variables (fun a -> Option.value (List.assoc_opt a names) ~default:(TVar a))

(* A solution maps variables to types, which may mention other solved variables. *)
let rec resolve solution =
  map_variables (fun a ->
      match Env.find_opt a solution with Some t -> resolve solution t | None -> TVar a)

let rec unify solution (left, right) =
  match (resolve solution left, resolve solution right) with
  | a, b when a = b -> solution
  | TVar a, t | t, TVar a ->
      if List.mem a (variables t) then fail "'%s occurs in %s" a (Pretty.ty t)
      else Env.add a t solution
  | TList a, TList b -> unify solution (a, b)
  | TFun (a, b), TFun (c, d) | TPair (a, b), TPair (c, d) -> unify (unify solution (a, c)) (b, d)
  | a, b -> fail "cannot unify %s with %s" (Pretty.ty a) (Pretty.ty b)

let solve constraints =
  let solution = List.fold_left unify Env.empty constraints in
  Env.bindings (Env.map (resolve solution) solution)

(* Quantifies the variables of [t] that are not free in the solved environment, whether or not
   they came from an annotation. *)
let generalise solution env t =
  let add_free _ (Forall (quantified, body)) free =
    variables body
    |> List.filter (fun a -> not (List.mem a quantified))
    |> List.concat_map (fun a -> variables (resolve solution (TVar a)))
    |> Vars.of_list |> Vars.union free
  in
  let in_env = Env.fold add_free env Vars.empty in
  let t = resolve solution t in
  Forall (List.filter (fun a -> not (Vars.mem a in_env)) (variables t), t)

(* Names the variables 'a, 'b, ... in order of appearance. *)
let tidy t =
  let name i =
    let letter = String.make 1 (Char.chr (Char.code 'a' + (i mod 26))) in
    if i < 26 then letter else letter ^ string_of_int (i / 26)
  in
  rename (List.mapi (fun i a -> (a, TVar (name i))) (variables t)) t

let infer ~polymorphic env e =
  let solution = ref Env.empty and counter = ref 0 in
  (* An unknown is named by a number, which no annotation can spell. *)
  let fresh () =
    incr counter;
    TVar (string_of_int !counter)
  in
  let or_fresh = function Some t -> t | None -> fresh () in
  let bind x t env = Env.add x (Forall ([], t)) env in
  let rec go env = function
    | Int _ -> TInt
    | Bool _ -> TBool
    | Var x -> (
        match Env.find_opt x env with
        | Some (Forall (quantified, t)) -> rename (List.map (fun a -> (a, fresh ())) quantified) t
        | None -> fail "%s is unbound" x)
    | Binop (op, a, b) -> (
        require env a TInt;
        require env b TInt;
        match op with Add | Sub | Mul -> TInt | Lt | Gt | Eq -> TBool)
    | If (c, a, b) ->
        require env c TBool;
        let t = go env a in
        require env b t;
        t
    | Lambda (x, annotation, e) ->
        let t = or_fresh annotation in
        TFun (t, go (bind x t env) e)
    | App (f, a) ->
        let parameter = fresh () and result = fresh () in
        require env f (TFun (parameter, result));
        require env a parameter;
        result
    | Let (x, a, b) ->
        let t = go env a in
        let scheme = if polymorphic then generalise !solution env t else Forall ([], t) in
        go (Env.add x scheme env) b
    | Fix (x, annotation, e) ->
        let t = or_fresh annotation in
        require (bind x t env) e t;
        t
    | Nil annotation -> TList (or_fresh annotation)
    | Cons (head, tail) ->
        let t = TList (go env head) in
        require env tail t;
        t
    | Match (s, a, x, y, b) ->
        let element = fresh () in
        require env s (TList element);
        let t = go env a in
        require (env |> bind y (TList element) |> bind x element) b t;
        t
    | Pair (a, b) ->
        let first = go env a in
        TPair (first, go env b)
    | Fst p -> fst (components env p)
    | Snd p -> snd (components env p)
    | Annot (e, t) ->
        require env e t;
        t
  and require env e wanted =
    let found = go env e in
    solution := unify !solution (found, wanted)
  and components env p =
    let a = fresh () and b = fresh () in
    require env p (TPair (a, b));
    (a, b)
  in
  let t = go env e in
  tidy (resolve !solution t)
