open Ast

let int = function VInt n -> n | _ -> raise (Stuck "not an integer")
let bool = function VBool b -> b | _ -> raise (Stuck "not a boolean")
let str = function VStr s -> s | _ -> raise (Stuck "not a string")

let binop op a b =
  match op with
  | Add -> VInt (int a + int b)
  | Sub -> VInt (int a - int b)
  | Mul -> VInt (int a * int b)
  | Div -> if int b = 0 then raise Divided_by_zero else VInt (int a / int b)
  | Less -> VBool (int a < int b)
  | Equal -> VBool (int a = int b)
  | Concat -> VStr (str a ^ str b)

let rec eval env e =
  match e with
  | Int n -> VInt n
  | Bool b -> VBool b
  | Str s -> VStr s
  | Var x -> ( match List.assoc_opt x env with Some v -> v | None -> raise (Unbound x))
  | Binop (op, a, b) ->
      let left = eval env a in
      binop op left (eval env b)
  | And (a, b) -> VBool (bool (eval env a) && bool (eval env b))
  | Length a -> VInt (String.length (str (eval env a)))
  | If (c, a, b) -> if bool (eval env c) then eval env a else eval env b
  | Let (x, a, b) -> eval ((x, eval env a) :: env) b
  | Fun (x, body) -> Closure (None, x, body, env)
  | LetRec (f, x, body, b) -> eval ((f, Closure (Some f, x, body, env)) :: env) b
  | App (f, a) -> (
      match eval env f with
      | Closure (name, x, body, saved) as closure ->
          let inner = match name with Some f -> (f, closure) :: saved | None -> saved in
          eval ((x, eval env a) :: inner) body
      | _ -> raise (Stuck "not a function"))
  | Raise a -> raise (Uncaught (int (eval env a)))
  | Try (a, x, b) -> ( try eval env a with Uncaught n -> eval ((x, VInt n) :: env) b)

let rec free e =
  let under names e = List.filter (fun y -> not (List.mem y names)) (free e) in
  match e with
  | Int _ | Bool _ | Str _ -> []
  | Var x -> [ x ]
  | Binop (_, a, b) | And (a, b) | App (a, b) -> free a @ free b
  | Length a | Raise a -> free a
  | If (c, a, b) -> free c @ free a @ free b
  | Let (x, a, b) -> free a @ under [ x ] b
  | Fun (x, body) -> under [ x ] body
  | LetRec (f, x, body, b) -> under [ f; x ] body @ under [ f ] b
  | Try (a, x, b) -> free a @ under [ x ] b
