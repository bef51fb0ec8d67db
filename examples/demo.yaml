name: demo
description: The assignment that `make demo` grades the example submissions on.
timeout: 1
implementation:
  starter: starter/
  files: [main.py]
  run: python3 main.py
groups:
  - name: Substitution
    points: 20
    suites: ["builtin:free-vars", "builtin:substitution"]
  - name: Basics
    points: 30
    suites: ["builtin:arithmetic", "builtin:booleans", "builtin:shadowing"]
    modes: [eval]
  - name: Functions
    points: 30
    suites: ["builtin:functions", "builtin:recursion"]
    modes: [eval]
  - name: Data
    points: 20
    suites: ["builtin:lists", "builtin:pairs"]
    modes: [eval]
    visibility: hidden
solution: class/correct
