(** A recursive-descent parser, which removes the sugar as it goes. Tokens are strings. *)

open Ast

let keywords =
  String.split_on_char ' '
    "true false Nil fst snd lambda fix is let in fun rec with if then else match end Int Bool List"

let is_digit c = '0' <= c && c <= '9'
let is_letter c = ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z') || c = '_'
let is_name token = is_letter token.[0] && not (List.mem token keywords)
let eof = "<end of input>"

let tokenize text =
  let length = String.length text in
  let rec skip keep i = if i < length && keep text.[i] then skip keep (i + 1) else i in
  let word_end = skip (fun c -> is_letter c || is_digit c) in
  let rec scan tokens i =
    let up_to j = scan (String.sub text i (j - i) :: tokens) j in
    if i = length then List.rev (eof :: tokens)
    else
      match (text.[i], if i + 1 < length then text.[i + 1] else ' ') with
      | (' ' | '\t' | '\r' | '\n'), _ -> scan tokens (i + 1)
      | '/', '/' -> scan tokens (skip (( <> ) '\n') i)
      | '-', '>' | ':', ':' | '=', '=' -> up_to (i + 2)
      | '\'', c when is_letter c -> up_to (word_end (i + 1))
      | c, _ when is_letter c -> up_to (word_end i)
      | c, _ when is_digit c -> up_to (skip is_digit i)
      | c, _ when String.contains "+-*<>=@(){}[],.:|" c -> up_to (i + 1)
      | c, _ -> raise (Syntax_error (Printf.sprintf "unexpected character %C" c))
  in
  scan [] 0

(* Each function below takes [p], a reference to the tokens that are left. *)

let peek p = List.hd !p

let take p =
  let token = peek p in
  p := List.tl !p;
  token

let accept p token = peek p = token && take p = token
let expected p what = raise (Syntax_error (Printf.sprintf "expected %s but found %s" what (peek p)))
let expect p token = if not (accept p token) then expected p token
let name p = if is_name (peek p) then take p else expected p "a name"

let before closer parse p =
  let result = parse p in
  expect p closer;
  result

let rec starts_type = function
  | "(" :: rest -> starts_type rest
  | token :: _ -> List.mem token [ "Int"; "Bool"; "List" ] || token.[0] = '\''
  | [] -> false

let rec ty p =
  (* In [x @ Int * 2] the star multiplies, since no type follows it. *)
  let rec products left =
    if starts_type (List.tl !p) && accept p "*" then products (TPair (left, ty_atom p)) else left
  in
  let left = products (ty_atom p) in
  if accept p "->" then TFun (left, ty p) else left

and ty_atom p =
  if accept p "Int" then TInt
  else if accept p "Bool" then TBool
  else if accept p "(" then before ")" ty p
  else if accept p "List" then (
    expect p "[";
    TList (before "]" ty p))
  else if (peek p).[0] = '\'' then
    let token = take p in
    TVar (String.sub token 1 (String.length token - 1))
  else expected p "a type"

let binder p =
  let x = name p in
  (x, if accept p ":" then Some (ty p) else None)

let rec binders p =
  let first = binder p in
  if accept p "," then first :: binders p else [ first ]

let annotated e = function Some t -> Annot (e, t) | None -> e
let curried = List.fold_right (fun (x, t) body -> Lambda (x, t, body))

(* The type of a [fun], if the result and every parameter are annotated. *)
let signature =
  List.fold_right (fun (_, parameter) result ->
      match (parameter, result) with Some a, Some b -> Some (TFun (a, b)) | _ -> None)

let precedence = function
  | "::" -> 1
  | "<" | ">" | "=" -> 2
  | "+" | "-" -> 3
  | "*" -> 4
  | "@" -> 5
  | _ -> 0

let starts_atom token =
  is_digit token.[0] || is_name token || List.mem token [ "true"; "false"; "Nil"; "("; "{" ]

let rec term p = operations 1 p

(* A term whose operators all have at least the precedence [loosest]. *)
and operations loosest p =
  let rec extend left =
    if precedence (peek p) < loosest then left
    else
      match take p with
      | "@" -> extend (Annot (left, ty p))
      | "::" -> Cons (left, term p)
      | op -> extend (Binop (List.assoc op operators, left, operations (precedence op + 1) p))
  in
  extend (operand p)

and operand p =
  if accept p "lambda" then
    let parameters = before "." binders p in
    curried parameters (term p)
  else if accept p "fix" then
    let x, t = before "is" binder p in
    Fix (x, t, term p)
  else if accept p "let" then
    let x, t = before "=" binder p in
    let bound = before "in" term p in
    Let (x, annotated bound t, term p)
  else if accept p "fun" then
    let recursive = accept p "rec" in
    let f, result = before "with" binder p in
    let parameters = before "=" binders p in
    let lambda = curried parameters (annotated (before "in" term p) result) in
    let bound = if recursive then Fix (f, signature parameters result, lambda) else lambda in
    Let (f, bound, term p)
  else if accept p "if" then
    let c = before "then" term p in
    let a = before "else" term p in
    If (c, a, term p)
  else if accept p "match" then (
    let s = before "with" term p in
    ignore (accept p "|");
    expect p "Nil";
    expect p "->";
    let a = before "|" term p in
    let x = before "::" name p in
    let y = before "->" name p in
    Match (s, a, x, y, before "end" term p))
  else if accept p "fst" then Fst (application p)
  else if accept p "snd" then Snd (application p)
  else application p

and application p =
  let rec extend f = if starts_atom (peek p) then extend (App (f, atom p)) else f in
  extend (atom p)

and atom p =
  if not (starts_atom (peek p)) then expected p "a term"
  else
    match take p with
    | "true" -> Bool true
    | "false" -> Bool false
    | "Nil" -> Nil (if accept p "[" then Some (before "]" ty p) else None)
    | "(" -> before ")" term p
    | "{" ->
        let first = before "," term p in
        Pair (first, before "}" term p)
    | token -> if is_digit token.[0] then integer token else Var token

let program text = before eof term (ref (tokenize text))

let constraints text =
  let p = ref (tokenize text) in
  let rec rest () =
    if peek p = eof then []
    else
      let left = before "==" ty p in
      let right = ty p in
      (left, right) :: rest ()
  in
  rest ()
