name: checker
implementation:
  run: python3 main.py
groups:
  - name: Arithmetic and booleans
    points: 15
    suites: ["builtin:arithmetic", "builtin:booleans"]
    modes: [check]
  - name: Functions and scope
    points: 25
    suites: ["builtin:functions", "builtin:shadowing"]
    modes: [check]
  - name: Recursion
    points: 10
    suites: ["builtin:recursion"]
    modes: [check]
  - name: Lists and pairs
    points: 25
    suites: ["builtin:lists", "builtin:pairs"]
    modes: [check]
  - name: Annotations and type equality
    points: 20
    suites: ["builtin:checking"]
    modes: [check]
  - name: Examples and whole programs
    points: 5
    suites: ["builtin:manual", "builtin:programs"]
    modes: [check]
