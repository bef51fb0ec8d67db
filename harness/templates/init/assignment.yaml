# Paths start from this file's folder. `lampgrade schema assignment` lists every key.
name: interpreter
# Nobody is graded unless this earns every point. Its time on each case sets the limit for that case.
solution: solution/
timeout: auto
implementation:
  # Give students a copy of the starter. They hand in one file, which is laid over it.
  starter: starter/
$implementation
groups:
  - name: Free variables and substitution
    points: 20
    suites: ["builtin:free-vars", "builtin:substitution"]
  - name: Arithmetic and booleans
    points: 15
    suites: ["builtin:arithmetic", "builtin:booleans"]
    modes: [eval]
  - name: Functions and recursion
    points: 25
    suites: ["builtin:functions", "builtin:shadowing", "builtin:recursion"]
    modes: [eval]
  - name: Lists and pairs
    points: 20
    suites: ["builtin:lists", "builtin:pairs"]
    modes: [eval]
  # Anyone can read the builtin suites, so only cases of your own can be kept from students.
  - name: Staff cases
    points: 20
    suites: [suite.yaml]
    visibility: after_published
