# Poly/ML, a compiler of Standard ML.
run: poly -q
toplevel:
  start: |
    PolyML.print_depth 1000000;
    PolyML.Compiler.lineLength := 1000000;
  marker: val () = print "$marker\n";
send:
  eval: $program;
  # Inside a function, the value restriction leaves no free type variables, and nothing runs.
  infer: fn () => $program;
answer:
  eval: '(?s)val it =([^:]*):'
  infer: '(?s)val it =\s*fn:\s*unit\s*->(.*)'
errors:
  type: {infer: Static Errors}
notation:
  uses: builtin:sml
  terms:
    # λ+ has no equality types.
    a = b: "($a : int) = $b"
    a == b:
    a /= b:
without: [type-variables] # one that is written down is rigid
semantics:
  eval: typed
  generalise: values
limits: {startup: 10}
