(** Types and terms as the protocol's JSON trees. *)

open Ast

let unknown json = failwith ("not a tree of plain λ+: " ^ Json.to_string json)

let rec to_ty json =
  match (Json.string_member "kind" json, Json.member "args" json) with
  | "var", _ -> TVar (Json.string_member "name" json)
  | "Int", _ -> TInt
  | "Bool", _ -> TBool
  | "List", Json.List [ t ] -> TList (to_ty t)
  | "->", Json.List [ a; b ] -> TFun (to_ty a, to_ty b)
  | "*", Json.List [ a; b ] -> TPair (to_ty a, to_ty b)
  | _ -> unknown json

let rec to_scheme json =
  if Json.string_member "kind" json = "forall" then
    let (Forall (quantified, t)) = to_scheme (Json.member "body" json) in
    Forall (Json.string_member "name" json :: quantified, t)
  else Forall ([], to_ty json)

let to_constraint = function Json.List [ a; b ] -> (to_ty a, to_ty b) | json -> unknown json

let rec to_term json =
  let text key = Json.string_member key json and child key = to_term (Json.member key json) in
  let annotation = match Json.member "annotation" json with Json.Null -> None | t -> Some (to_ty t) in
  match (text "kind", Json.member "value" json) with
  | "int", Json.Number digits -> integer digits
  | "bool", Json.Bool b -> Bool b
  | "var", _ -> Var (text "name")
  | "binop", _ -> Binop (List.assoc (text "op") operators, child "left", child "right")
  | "if", _ -> If (child "condition", child "then", child "otherwise")
  | "lambda", _ -> Lambda (text "name", annotation, child "body")
  | "app", _ -> App (child "function", child "argument")
  | "let", _ -> Let (text "name", child "bound", child "body")
  | "fix", _ -> Fix (text "name", annotation, child "body")
  | "nil", _ -> Nil annotation
  | "cons", _ -> Cons (child "head", child "tail")
  | "match", _ -> Match (child "scrutinee", child "if_nil", text "head", text "tail", child "if_cons")
  | "pair", _ -> Pair (child "first", child "second")
  | "fst", _ -> Fst (child "pair")
  | "snd", _ -> Snd (child "pair")
  | "annot", _ -> Annot (child "term", Option.get annotation)
  | _ -> unknown json

let node kind fields = Json.Object (("kind", Json.String kind) :: fields)

let rec of_ty t =
  let constructor kind args = node kind [ ("args", Json.List (List.map of_ty args)) ] in
  match t with
  | TVar a -> node "var" [ ("name", Json.String a) ]
  | TInt -> constructor "Int" []
  | TBool -> constructor "Bool" []
  | TList element -> constructor "List" [ element ]
  | TFun (a, b) -> constructor "->" [ a; b ]
  | TPair (a, b) -> constructor "*" [ a; b ]

let rec of_term e =
  let text key value = (key, Json.String value) and child key e = (key, of_term e) in
  let annotation t = ("annotation", Option.fold t ~none:Json.Null ~some:of_ty) in
  match e with
  | Int n -> node "int" [ ("value", Json.Number (string_of_int n)) ]
  | Bool b -> node "bool" [ ("value", Json.Bool b) ]
  | Var x -> node "var" [ text "name" x ]
  | Binop (op, a, b) -> node "binop" [ text "op" (symbol op); child "left" a; child "right" b ]
  | If (c, a, b) -> node "if" [ child "condition" c; child "then" a; child "otherwise" b ]
  | Lambda (x, t, body) -> node "lambda" [ text "name" x; annotation t; child "body" body ]
  | App (f, a) -> node "app" [ child "function" f; child "argument" a ]
  | Let (x, a, b) -> node "let" [ text "name" x; child "bound" a; child "body" b ]
  | Fix (x, t, body) -> node "fix" [ text "name" x; annotation t; child "body" body ]
  | Nil t -> node "nil" [ annotation t ]
  | Cons (h, t) -> node "cons" [ child "head" h; child "tail" t ]
  | Match (s, a, x, y, b) ->
      node "match"
        [ child "scrutinee" s; child "if_nil" a; text "head" x; text "tail" y; child "if_cons" b ]
  | Pair (a, b) -> node "pair" [ child "first" a; child "second" b ]
  | Fst p -> node "fst" [ child "pair" p ]
  | Snd p -> node "snd" [ child "pair" p ]
  | Annot (a, t) -> node "annot" [ child "term" a; annotation (Some t) ]
