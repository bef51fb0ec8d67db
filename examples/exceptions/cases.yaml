cases:
  - name: a name comes from the given environment
    send: Interp.eval [("x", VInt 1); ("y", VStr "two words")] (Var "y");;
    text: VStr "two words"
  - name: the first entry of an environment wins
    send: Interp.eval [("x", VInt 1); ("x", VInt 2)] (Var "x");;
  - name: a handler does not catch a division by zero
    program: $catch($divide(1, 0), x => 2)
    error: by-zero
    twin: a handler sees what was raised
  - name: a handler sees what was raised
    program: $catch(1 + $throw(4), x => x * 2)
    value: 8
  - name: an exception leaves a call
    program: let f = lambda n. $throw(n + 1) in $catch(f 1, x => x)
