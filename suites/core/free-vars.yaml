name: free-vars
description: The free variables of every form, and the reach of every binder.
mode: free-vars
cases:
  # Forms that bind nothing
  - name: a name
    program: x
    free: [x]
    tags: [FV-Var]
  - name: constants have none
    program: if true then 1 else false
    free: []
    tags: [FV-Other]
  - name: a name is listed once
    program: n + n * n
    free: [n]
    tags: [FV-Var, FV-Other]
  - name: names that look alike
    program: x x1 X _
    free: [x, x1, X, _]
    tags: [FV-Var]
  - name: arithmetic
    program: a + b - c * d
    free: [a, b, c, d]
    tags: [FV-Other]
  - name: comparisons
    program: (a < b) (c > d) (e = f)
    free: [a, b, c, d, e, f]
    tags: [FV-Other]
  - name: all three parts of an if
    program: if c then t else e
    free: [c, t, e]
    tags: [FV-Other]
  - name: a branch that never runs
    program: if true then 1 else dead
    free: [dead]
    tags: [FV-Other]
  - name: a function and its argument
    program: f arg
    free: [f, arg]
    tags: [FV-Other]
  - name: a head and a tail
    program: "h :: t"
    free: [h, t]
    tags: [FV-Other]
  - name: both sides of a pair
    program: "{left, right}"
    free: [left, right]
    tags: [FV-Other]
  - name: under fst
    program: fst p
    free: [p]
    tags: [FV-Other]
  - name: under snd
    program: snd q
    free: [q]
    tags: [FV-Other]
  - name: under an annotation
    program: e @ Int
    free: [e]
    tags: [FV-Other]
  - name: type variables are not variables
    program: "(lambda x: 'a. k) @ 'c"
    free: [k]
    tags: [FV-Other, FV-Lambda]

  # Lambda
  - name: a closed lambda
    program: lambda x. x
    free: []
    tags: [FV-Lambda]
  - name: a lambda binds only its parameter
    program: lambda x. x + y
    free: [y]
    tags: [FV-Lambda]
  - name: a lambda binds every use
    program: lambda x. x z x x
    free: [z]
    tags: [FV-Lambda]
  - name: an unused parameter is not free
    program: lambda x. body
    free: [body]
    tags: [FV-Lambda]
  - name: nested lambdas
    program: lambda a, b. a b c
    free: [c]
    tags: [FV-Lambda]
  - name: a parameter does not reach the argument
    program: (lambda v. v) v
    free: [v]
    tags: [FV-Lambda]
  - name: sibling lambdas
    program: (lambda a. b) (lambda b. a)
    free: [a, b]
    tags: [FV-Lambda]
  - name: a parameter that starts another name
    program: lambda x. x xs
    free: [xs]
    tags: [FV-Lambda]

  # Let
  - name: let binds its name in the body
    program: let x = 1 in x + w
    free: [w]
    tags: [FV-Let]
  - name: an initializer and a body
    program: let x = i in j
    free: [i, j]
    tags: [FV-Let]
  - name: let does not bind its name in the initializer
    program: let s = s + 1 in s
    free: [s]
    tags: [FV-Let]
  - name: a later let does not reach back
    program: let a = b in let b = a in b c
    free: [b, c]
    tags: [FV-Let]
  - name: a let in an initializer does not reach the body
    program: let a = (let u = 1 in u) in a u
    free: [u]
    tags: [FV-Let]
  - name: fun does not bind its name in its own body
    program: fun go with n = go n in go 1
    free: [go]
    tags: [FV-Let, FV-Lambda]
  - name: fun does not bind its parameter afterwards
    program: fun go with m = m in go m
    free: [m]
    tags: [FV-Let, FV-Lambda]

  # Fix
  - name: fix binds its name
    program: fix f is f g
    free: [g]
    tags: [FV-Fix]
  - name: the unused name of a fix is not free
    program: fix f is other
    free: [other]
    tags: [FV-Fix]
  - name: fun rec binds its name in both places
    program: fun rec go with n = go (n - step) in go start
    free: [step, start]
    tags: [FV-Fix, FV-Let]

  # Match
  - name: all three parts of a match
    program: "match s with Nil -> a | h :: t -> b end"
    free: [s, a, b]
    tags: [FV-Match]
  - name: a pattern binds its head
    program: "match l with Nil -> 0 | h :: t -> h end"
    free: [l]
    tags: [FV-Match]
  - name: a pattern binds its tail
    program: "match Nil with Nil -> 0 | h :: t -> r :: t end"
    free: [r]
    tags: [FV-Match]
  - name: the head is free in the Nil branch
    program: "match Nil with Nil -> h | h :: t -> h end"
    free: [h]
    tags: [FV-Match]
  - name: the tail is free in the Nil branch
    program: "match Nil with Nil -> t | h :: t -> t end"
    free: [t]
    tags: [FV-Match]
  - name: the head is free in the scrutinee
    program: "match hd with Nil -> 0 | hd :: tl -> hd end"
    free: [hd]
    tags: [FV-Match]
  - name: the tail is free in the scrutinee
    program: "match tl with Nil -> 0 | hd :: tl -> tl end"
    free: [tl]
    tags: [FV-Match]
  - name: an outer binder reaches every part of a match
    program: "lambda x. match x with Nil -> x | h :: t -> x o end"
    free: [o]
    tags: [FV-Match, FV-Lambda]
  - name: every binder at once
    program: |
      let a = one in
      fix b is lambda c.
        match c with Nil -> a two | d :: e -> b d e three end
    free: [one, two, three]
    tags: [FV-Let, FV-Fix, FV-Lambda, FV-Match]
  - name: a name that only a condition uses
    program: if ready then 1 else 2
    free: [ready]
    tags: [FV-Other]
