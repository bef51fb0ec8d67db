name: inferencer
implementation:
  run: python3 main.py
groups:
  - name: Unification
    points: 20
    suites: ["builtin:unification", "builtin:manual"]
    modes: [unify]
  - name: Each typing rule
    points: 15
    suites:
      - builtin:arithmetic
      - builtin:booleans
      - builtin:functions
      - builtin:shadowing
      - builtin:recursion
      - builtin:lists
      - builtin:pairs
      - builtin:checking
    modes: [infer-mono, infer]
  - name: Principal types
    points: 25
    suites: ["builtin:inference"]
    modes: [infer-mono, infer]
  - name: Monomorphic let
    points: 10
    suites: ["builtin:monomorphic"]
    modes: [infer-mono]
  - name: Polymorphic let
    points: 25
    suites: ["builtin:polymorphism"]
    modes: [infer]
  - name: Examples and whole programs
    points: 5
    suites: ["builtin:manual", "builtin:programs"]
    modes: [infer-mono, infer]
