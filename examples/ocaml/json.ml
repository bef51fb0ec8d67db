(** As much JSON as the protocols need. A number is kept as its text. *)

type t =
  | Null
  | Bool of bool
  | Number of string
  | String of string
  | List of t list
  | Object of (string * t) list

let of_string text =
  let position = ref 0 in
  let fail () = failwith (Printf.sprintf "bad JSON at offset %d" !position) in
  let take n =
    if !position + n > String.length text then fail ();
    position := !position + n;
    String.sub text (!position - n) n
  in
  let take_while keep =
    let start = !position in
    while !position < String.length text && keep text.[!position] do
      incr position
    done;
    String.sub text start (!position - start)
  in
  let accept c =
    ignore (take_while (String.contains " \t\r\n"));
    let found = !position < String.length text && text.[!position] = c in
    if found then incr position;
    found
  in
  let expect c = if not (accept c) then fail () in
  let escape buffer =
    match take 1 with
    | "n" -> Buffer.add_char buffer '\n'
    | "r" -> Buffer.add_char buffer '\r'
    | "t" -> Buffer.add_char buffer '\t'
    | "b" -> Buffer.add_char buffer '\b'
    | "f" -> Buffer.add_char buffer '\012'
    | "u" ->
        (* Half of a surrogate pair becomes U+FFFD: only a comment can hold one. *)
        let code = int_of_string ("0x" ^ take 4) in
        Buffer.add_utf_8_uchar buffer (if Uchar.is_valid code then Uchar.of_int code else Uchar.rep)
    | other -> Buffer.add_string buffer other
  in
  let rec rest_of_string buffer =
    Buffer.add_string buffer (take_while (fun c -> c <> '"' && c <> '\\'));
    if take 1 = "\\" then (
      escape buffer;
      rest_of_string buffer)
    else Buffer.contents buffer
  in
  let items item closer =
    let rec more found =
      let found = item () :: found in
      if accept ',' then more found else if accept closer then List.rev found else fail ()
    in
    if accept closer then [] else more []
  in
  let rec value () =
    if accept '{' then Object (items field '}')
    else if accept '[' then List (items value ']')
    else if accept '"' then String (rest_of_string (Buffer.create 16))
    else
      match take_while (fun c -> not (String.contains ",]} \t\r\n" c)) with
      | "null" -> Null
      | "true" -> Bool true
      | "false" -> Bool false
      | word -> if float_of_string_opt word = None then fail () else Number word
  and field () =
    expect '"';
    let key = rest_of_string (Buffer.create 16) in
    expect ':';
    (key, value ())
  in
  value ()

let quote text =
  let escape c =
    if c < ' ' || c = '"' || c = '\\' then Printf.sprintf "\\u%04x" (Char.code c) else String.make 1 c
  in
  "\"" ^ String.concat "" (List.of_seq (Seq.map escape (String.to_seq text))) ^ "\""

let rec to_string = function
  | Null -> "null"
  | Bool b -> string_of_bool b
  | Number digits -> digits
  | String text -> quote text
  | List items -> "[" ^ String.concat ", " (List.map to_string items) ^ "]"
  | Object fields ->
      let field (key, value) = quote key ^ ": " ^ to_string value in
      "{" ^ String.concat ", " (List.map field fields) ^ "}"

(** A field of an object, or [Null] if there is none. *)
let member key = function
  | Object fields -> Option.value (List.assoc_opt key fields) ~default:Null
  | _ -> Null

let string_member key json =
  match member key json with String text -> text | _ -> failwith ("expected a string in " ^ key)
