# Poly/ML, a compiler of Standard ML.
run: poly -q
toplevel:
  # After an error, Poly/ML drops its pending input, the marker included. Compiling from a string is quicker than
  # waiting for that to be noticed.
  start: |
    PolyML.print_depth 1000000;
    PolyML.Compiler.lineLength := 1000000;
    fun ask text =
      let val input = TextIO.openString text
      in PolyML.compiler (fn () => TextIO.input1 input, []) () end
      handle Fail message => print message | Div => print "Exception- Div\n";
  marker: val () = print "$marker\n";
send:
  eval: val () = ask "$program";
  # Inside a function, the value restriction leaves no free type variables, and nothing runs.
  infer: val () = ask "fn () => $program";
answer:
  eval: '(?s)val it =([^:]*):'
  infer: '(?s)val it =\s*fn:\s*unit\s*->(.*)'
errors:
  runtime: Exception- Div
  type: {infer: Static Errors}
notation:
  uses: builtin:sml
  terms:
    # λ+ has no equality types.
    a = b: "($a : int) = $b"
    a != b: "($a : int) <> $b"
    a == b:
    a /= b:
without: [type-variables] # one that is written down is rigid
semantics:
  eval: typed
  generalise: values
  division: floored
limits: {startup: 10}
