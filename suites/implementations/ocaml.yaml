# The OCaml toplevel.
run: ocaml -noprompt -no-version -noinit -color never -w -a -error-style short
toplevel:
  start: |
    #print_depth 1000000;;
    #print_length 1000000;;
  marker: let () = print_endline "$marker";;
send:
  eval: $program;;
  # Inside a function, the value restriction leaves no weak variables, and nothing runs.
  infer: fun () -> $program;;
answer:
  eval: '(?s)- :[^=]*=(.*)'
  infer: '(?s)- :\s*unit\s*->([^=]*)='
errors:
  runtime: 'Exception: Division_by_zero'
  # The wording of a type error changes between versions, so any error that is not of syntax is one.
  syntax: 'Error: (Syntax error|Illegal|Invalid literal)'
  type: 'Error: (?!Syntax error|Illegal|Invalid literal)'
notation: builtin:ocaml
semantics:
  eval: typed
  generalise: either # the restriction is a relaxed one
  patterns: generalised
  annotation-variables: whole-program
  equality: any
limits: {startup: 10}
