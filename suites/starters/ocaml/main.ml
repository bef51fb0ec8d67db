(** Puts lampgrade's requests to [Eval], over the stream protocol. You need not change this file. *)

open Ast

let error kind message = [ ("error", Json.String kind); ("message", Json.String message) ]

let answer request =
  let term key =
    match Json.member key request with
    | Json.Null -> raise (Syntax_error "the program does not parse")
    | tree -> Tree.to_term tree
  in
  let show e = Json.String (Pretty.term e) in
  match Json.string_member "mode" request with
  | "eval" -> [ ("value", show (Eval.eval (term "ast"))) ]
  | "free-vars" ->
      let names = Vars.elements (Eval.free_vars (term "ast")) in
      [ ("free", Json.List (List.map (fun x -> Json.String x) names)) ]
  | "subst" ->
      let x = Json.string_member "var" request in
      [ ("term", show (Eval.subst x (term "with_ast") (term "ast"))) ]
  | mode -> error "unsupported" (mode ^ " is not part of this assignment")

let reply request =
  try answer request with
  | Syntax_error message -> error "syntax" message
  | Eval.Stuck message -> error "runtime" message
  | Todo.Not_written -> error "unsupported" "not written yet"

let rec serve () =
  match input_line stdin with
  | exception End_of_file -> ()
  | line ->
      let request = Json.of_string line in
      let fields = ("id", Json.member "id" request) :: reply request in
      (* [print_endline] flushes. *)
      print_endline (Json.to_string (Json.Object fields));
      serve ()

let () = serve ()
