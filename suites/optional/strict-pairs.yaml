name: strict-pairs
description: Both sides of a pair are evaluated when it is built.
mode: eval
tags: [strict-pairs]
cases:
  - name: both sides are evaluated
    program: "{1 + 2, 3 < 4}"
    value: "{3, true}"
  - name: a stuck left side
    program: "{1 + true, 3 < 4}"
    error: runtime
    twin: both sides are evaluated
  - name: a stuck right side
    program: "{1 + 2, 3 < true}"
    error: runtime
    twin: both sides are evaluated
  - name: nested pairs are evaluated
    program: "{{2 * 2, 2 * 3}, {7 - 8, 0}}"
    value: "{{4, 6}, {-1, 0}}"
  - name: fst drops a sum
    program: fst {5, 1 + 1}
    value: 5
  - name: fst drops a stuck side
    program: fst {5, 1 + true}
    error: runtime
    twin: fst drops a sum
  - name: snd drops a call
    program: snd {(lambda x. x) 1, 6}
    value: 6
  - name: snd drops a stuck side
    program: snd {1 1, 6}
    error: runtime
    twin: snd drops a call
  - name: a function keeps the evaluated pair
    program: let p = {4 + 4, 9} in lambda x. p
    value: lambda x. {8, 9}
  - name: an unused pair is still evaluated
    program: let p = {4 + true, 9} in lambda x. x
    error: runtime
    twin: a function keeps the evaluated pair
