(** λ+ in OCaml. With no arguments it speaks the stream protocol, and with [MODE FILE] the one-shot
    protocol. *)

open Ast

exception Unsupported

let typing_modes = [ "check"; "infer"; "infer-mono" ]
let modes = ("eval" :: typing_modes) @ [ "parse"; "free-vars"; "subst"; "unify" ]

(* The field of the reply that holds the answer, and the answer. *)
let answer request =
  let field key = Json.member key request and text key = Json.string_member key request in
  let term () =
    match field "ast" with Json.Null -> Parse.program (text "program") | tree -> Tree.to_term tree
  in
  let constraints () =
    match field "ast" with
    | Json.List pairs -> List.map Tree.to_constraint pairs
    | _ -> Parse.constraints (text "program")
  in
  let env () =
    match field "env_ast" with
    | Json.Object bindings -> Env.map Tree.to_scheme (Env.of_seq (List.to_seq bindings))
    | _ -> Env.empty
  in
  let show_term e = Json.String (Pretty.term e) and show_ty t = Json.String (Pretty.ty t) in
  if field "dialect" <> Json.Null || not (List.mem (field "extensions") Json.[ Null; List [] ]) then
    raise Unsupported;
  match text "mode" with
  | "eval" -> ("value", show_term (Eval.eval (term ())))
  | "check" ->
      (* Checking has no unknowns to instantiate a scheme with, so a scheme stands for its body. *)
      let env = Env.map (fun (Forall (_, t)) -> t) (env ()) in
      ("type", show_ty (Typecheck.check env (term ())))
  | "infer" -> ("type", show_ty (Typeinfer.infer ~polymorphic:true (env ()) (term ())))
  | "infer-mono" -> ("type", show_ty (Typeinfer.infer ~polymorphic:false (env ()) (term ())))
  | "parse" -> ("tree", Tree.of_term (term ()))
  | "free-vars" ->
      let names = Vars.elements (Eval.free_vars (term ())) in
      ("free", Json.List (List.map (fun x -> Json.String x) names))
  | "subst" ->
      let x = text "var" in
      ("term", show_term (Eval.subst x (Tree.to_term (field "with_ast")) (term ())))
  | "unify" ->
      let solution = Typeinfer.solve (constraints ()) in
      ("unifier", Json.Object (List.map (fun (a, t) -> ("'" ^ a, show_ty t)) solution))
  | _ -> raise Unsupported

let reply request =
  try Ok (answer request) with
  | Syntax_error message -> Error ("syntax", message)
  | Eval.Stuck message -> Error ("runtime", message)
  | Typecheck.Type_error message | Typeinfer.Type_error message -> Error ("type", message)
  | Unsupported -> Error ("unsupported", "only the eight modes of plain λ+ are offered")

let rec stream () =
  match input_line stdin with
  | exception End_of_file -> ()
  | line ->
      let request = Json.of_string line in
      let fields =
        match reply request with
        | Ok field -> [ field ]
        | Error (kind, message) -> [ ("error", Json.String kind); ("message", Json.String message) ]
      in
      (* [print_endline] flushes. *)
      print_endline (Json.to_string (Json.Object (("id", Json.member "id" request) :: fields)));
      stream ()

let read_file path =
  let channel = open_in_bin path in
  let text = really_input_string channel (in_channel_length channel) in
  close_in channel;
  text

(* The fields of the request on standard input that the file cannot hold. *)
let extra_fields () =
  match input_line stdin with
  | exception End_of_file -> []
  | line ->
      let request = Json.of_string line in
      List.map (fun key -> (key, Json.member key request)) [ "env_ast"; "var"; "with_ast" ]

let one_shot mode path =
  let extra = if List.mem mode ("subst" :: typing_modes) then extra_fields () else [] in
  let fields = ("mode", Json.String mode) :: ("program", Json.String (read_file path)) :: extra in
  match reply (Json.Object fields) with
  | Ok (_, Json.String text) -> print_endline text
  | Ok (_, json) -> print_endline (Json.to_string json)
  | Error (kind, message) ->
      Printf.eprintf "%s error: %s\n" kind message;
      exit 1

let () =
  match Sys.argv with
  | [| _ |] -> stream ()
  | [| _; mode; path |] when List.mem mode modes -> one_shot mode path
  | _ ->
      prerr_endline ("usage: main.exe [MODE FILE], where MODE is one of " ^ String.concat ", " modes);
      exit 2
