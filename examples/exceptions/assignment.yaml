# An environment interpreter with strings and exceptions, of which λ+ has neither. The solution supplies the answers.
name: exceptions
solution: solution/
timeout: auto
implementation:
  starter: starter
  files: [interp.ml]
  build: ocamlc -w -a -c ast.ml interp.ml
  run: ocaml -noprompt -no-version -noinit -color never -w -a ast.cmo interp.cmo
  limits: {startup: 10}
  toplevel:
    start: |
      #print_depth 1000000;;
      #print_length 1000000;;
      open Ast;;
    marker: let () = print_endline "$marker";;
  send:
    eval: Interp.eval [] $program;;
  functions:
    "free(e: term): names": Interp.free $e;;
  answer: (?s)\A.*- :[^=]*=(.*)
  errors:
    unsupported: Failure "TODO"
  error_kinds:
    stuck: 'Exception:\s+Ast.Stuck'
    unbound: 'Exception:\s+Ast.Unbound'
    by-zero: 'Exception:\s+Ast.Divided_by_zero'
    uncaught: 'Exception:\s+Ast.Uncaught'
  notation:
    terms:
      INT: Int $INT
      NAME: Var "$NAME"
      "true": Bool true
      "false": Bool false
      a + b: Binop (Add, $a, $b)
      a - b: Binop (Sub, $a, $b)
      a * b: Binop (Mul, $a, $b)
      a < b: Binop (Less, $a, $b)
      a = b: Binop (Equal, $a, $b)
      if c then a else b: If ($c, $a, $b)
      let x = a in b: Let ("$x", $a, $b)
      lambda x. e: Fun ("$x", $e)
      let f = fix f is lambda x. a in b: LetRec ("$f", "$x", $a, $b)
      f a: App ($f, $a)
    forms:
      "text(s: TEXT): String": Str "$s"
      "join(a: String, b: String): String": Binop (Concat, $a, $b)
      "length(a: String): Int": Length $a
      "divide(a: Int, b: Int): Int": Binop (Div, $a, $b)
      "both(a: Bool, b: Bool): Bool": And ($a, $b)
      "throw(a: Int): 't": Raise $a
      "catch(a: 't, [x: Int] b: 't): 't": Try ($a, "$x", $b)
    values:
      INT: VInt $INT
      "true": VBool true
      "false": VBool false
      FUNCTION: Closure $_
groups:
  - name: Core
    points: 40
    suites: ["builtin:core"]
    modes: eval
  - name: Strings and exceptions
    points: 30
    suites: cases.yaml
    generated: {mode: eval, seed: 1, count: 60, size: 15}
  - name: Free names
    points: 15
    generated: {mode: free, seed: 2, count: 40, size: 10}
  - name: Larger programs
    points: 15
    visibility: hidden
    generated: {mode: eval, seed: 90417, count: 60}
