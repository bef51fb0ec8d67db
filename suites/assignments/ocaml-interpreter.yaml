name: ocaml-interpreter
description: The groups of builtin:interpreter, for an eval.ml that is built with the shipped starter.
implementation:
  starter: ../starters/ocaml
  files: [eval.ml]
  build: dune build --root . ./main.exe
  run: ./_build/default/main.exe
groups:
  - name: Free variables
    points: 10
    suites: ["builtin:free-vars", "builtin:shadowing"]
    modes: [free-vars]
  - name: Substitution
    points: 15
    suites: ["builtin:substitution", "builtin:shadowing"]
    modes: [subst]
  - name: Examples from the manual
    points: 5
    suites: ["builtin:manual"]
    modes: [eval]
  - name: Arithmetic and booleans
    points: 10
    suites: ["builtin:arithmetic", "builtin:booleans"]
    modes: [eval]
  - name: Functions and scope
    points: 20
    suites: ["builtin:functions", "builtin:shadowing"]
    modes: [eval]
  - name: Recursion
    points: 10
    suites: ["builtin:recursion"]
    modes: [eval]
  - name: Lists and pairs
    points: 20
    suites: ["builtin:lists", "builtin:pairs"]
    modes: [eval]
  - name: Whole programs
    points: 10
    suites: ["builtin:programs"]
    modes: [eval]
