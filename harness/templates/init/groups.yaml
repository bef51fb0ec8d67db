# Parts of the language that were not assigned, such as [pairs, lists]. Forms with no template are left out anyway.
without: []
# Each group needs its modes under `send`.
groups:
  - name: Evaluation
    points: 100
    suites: ["builtin:core"]
    modes: [eval]
  # builtin:core never needs a binder to be renamed. If substitution must avoid capture, add a group of builtin:capture.
  # Your own `forms` are asked only by a generated group:
  # - {name: Generated programs, points: 50, generated: {mode: eval, seed: 1}}
