name: tapl
description: >
  The examples and exercises of chapter 22 of Pierce's Types and Programming Languages, in plain λ+, with Int for Nat.
  The example with references is in the suite refs.
mode: [infer, infer-mono]
cases:
  # 22.1: substitutions
  - name: a substitution reaches both sides of an arrow
    constraints: ["'x == Bool", "'r == 'x -> 'x"]
    unifier: {"'x": Bool, "'r": Bool -> Bool}
    tags: [U-Var]
  - name: two variables are replaced at the same time
    program: pair true g
    env: {pair: "forall 'x. forall 'y. 'x -> 'y -> 'x * 'y", g: "'x -> 'x"}
    type: Bool * ('a -> 'a)
    tags: [CT-Var, env]

  # 22.2: rigid variables and unknowns
  - name: twice, with a rigid variable
    program: "lambda f: 'x -> 'x. lambda a: 'x. f (f a)"
    mode: [check, infer, infer-mono]
    type: ('x -> 'x) -> 'x -> 'x
    tags: [T-App, CT-App]
  - name: twice, at integers
    program: "lambda f: Int -> Int. lambda a: Int. f (f a)"
    mode: [check, infer, infer-mono]
    type: (Int -> Int) -> Int -> Int
    tags: [T-App, CT-App]
  - name: a rigid variable is not a function
    program: "lambda f: 'y. lambda a: 'x. f (f a)"
    mode: check
    error: type
    twin: twice, with a rigid variable
    tags: [T-App]
  - name: an unknown becomes a function
    program: "lambda f: 'y. lambda a: 'x. f (f a)"
    type: ('a -> 'a) -> 'a -> 'a
    tags: [CT-App]
  - name: 22.2.2, a call of one unknown on another
    program: f a
    env: {f: "'x", a: "'y"}
    type: "'a"
    tags: [CT-App, env]
  - name: 22.2.2, before it is solved
    program: f a
    env: {f: "'x", a: "'y"}
    mode: check
    error: type
    twin: 22.2.2, solved with an open result
    tags: [T-App, env]
  - name: 22.2.2, solved with an integer result
    program: f a
    env: {f: "'y -> Int", a: "'y"}
    mode: check
    type: Int
    tags: [T-App, env]
  - name: 22.2.2, solved with an open result
    program: f a
    env: {f: "'y -> 'z", a: "'y"}
    mode: check
    type: "'z"
    tags: [T-App, env]
  - name: 22.2.2, solved with a function result
    program: f a
    env: {f: "'y -> Int -> Int", a: "'y"}
    mode: check
    type: Int -> Int
    tags: [T-App, env]
  - name: 22.2.2, solved with no variable left
    program: f a
    env: {f: Int -> Int, a: Int}
    mode: check
    type: Int
    tags: [T-App, env]
  - name: 22.2.3, S at integers
    program: "lambda x: Int -> Int -> Int, y: Int -> Int, z: Int. (x z) (y z)"
    mode: check
    type: (Int -> Int -> Int) -> (Int -> Int) -> Int -> Int
    tags: [T-App]
  - name: 22.2.3, S at mixed types
    program: "lambda x: 'z -> Bool -> Int, y: 'z -> Bool, z: 'z. (x z) (y z)"
    mode: check
    type: ('z -> Bool -> Int) -> ('z -> Bool) -> 'z -> Int
    tags: [T-App]
  - name: 22.2.3, S at three variables
    program: "lambda x: 'z -> 'a -> 'b, y: 'z -> 'a, z: 'z. (x z) (y z)"
    mode: check
    type: ('z -> 'a -> 'b) -> ('z -> 'a) -> 'z -> 'b
    tags: [T-App]

  # 22.3: constraints
  - name: 22.3.3, the constraints of S
    constraints: ["'x == 'z -> 'p", "'y == 'z -> 'q", "'p == 'q -> 'r"]
    unifier: {"'x": "'z -> 'q -> 'r", "'y": "'z -> 'q", "'p": "'q -> 'r"}
    tags: [U-Var]
  - name: a function parameter is called on zero
    program: "lambda x: 'x -> 'y. x 0"
    type: (Int -> 'a) -> 'a
    tags: [CT-App]
  - name: a number parameter is called on zero
    program: "lambda x: Int. x 0"
    error: type
    twin: a function parameter is called on zero
    tags: [CT-App]
  - name: the constraint of the call on zero
    constraints: ["Int -> 'z == 'x -> 'y"]
    unifier: {"'x": Int, "'z": "'y"}
    tags: [U-Fun]
  - name: one instance of the call on zero
    program: "(lambda x: 'x -> 'y. x 0) @ ((Int -> Bool) -> Bool)"
    type: (Int -> Bool) -> Bool
    tags: [CT-Annot]
  - name: a successor and a test for zero
    program: "lambda n: 'x, a: 'y, b: 'z. if n + 1 = 0 then a else b"
    type: Int -> 'a -> 'a -> 'a
    tags: [CT-Arith, CT-Rel, CT-If]
  - name: a successor as a condition
    program: "lambda n: 'x, a: 'y, b: 'z. if n + 1 then a else b"
    error: type
    twin: a successor and a test for zero
    tags: [CT-If]
  - name: the successor of a test
    program: "lambda n: 'x, a: 'y, b: 'z. if (n = 0) + 1 = 0 then a else b"
    error: type
    twin: a successor and a test for zero
    tags: [CT-Arith]
  - name: branches that cannot be joined
    program: "lambda n: 'x, a: 'y, b: 'z. if n + 1 = 0 then n else true"
    error: type
    twin: a successor and a test for zero
    tags: [CT-If]
  - name: 22.3.11, general recursion
    program: "fix even: 'e is lambda n. if n = 0 then true else if n = 1 then false else even (n - 2)"
    type: Int -> Bool
    tags: [CT-Fix]
  - name: 22.3.11, recursion on a boolean
    program: "fix even: 'e is lambda n. if n = 0 then true else if n = 1 then false else even (n = 2)"
    error: type
    twin: 22.3.11, general recursion
    tags: [CT-Fix]

  # 22.4: unification
  - name: 22.4.3, one solution feeds the next
    constraints: ["'x == Int", "'y == 'x -> 'x"]
    unifier: {"'x": Int, "'y": Int -> Int}
    tags: [U-Var]
  - name: 22.4.3, two arrows
    constraints: ["Int -> Int == 'x -> 'y"]
    unifier: {"'x": Int, "'y": Int}
    tags: [U-Fun]
  - name: 22.4.3, three variables become one arrow
    constraints: ["'x -> 'y == 'y -> 'z", "'z == 'u -> 'w"]
    unifier: {"'x": "'u -> 'w", "'y": "'u -> 'w", "'z": "'u -> 'w"}
    tags: [U-Fun, U-Var]
  - name: 22.4.3, a number and an arrow
    constraints: ["Int == Int -> 'y"]
    mode: unify
    error: type
    twin: 22.4.3, two arrows
    tags: [U-Clash]
  - name: 22.4.3, a variable in its own result
    constraints: ["'y == Int -> 'y"]
    mode: unify
    error: type
    twin: 22.4.3, one solution feeds the next
    tags: [U-Occurs]
  - name: 22.4.3, nothing to solve
    constraints: []
    unifier: {}
    tags: [U-Same]
  - name: a cyclic solution is refused
    constraints: ["'x == 'x -> 'x"]
    mode: unify
    error: type
    twin: 22.4.3, one solution feeds the next
    tags: [U-Occurs]

  # 22.5 and 22.6: principal types
  - name: 22.5.2, the principal type of S
    program: "lambda x: 'x. lambda y: 'y. lambda z: 'z. (x z) (y z)"
    type: ('a -> 'b -> 'c) -> ('a -> 'b) -> 'a -> 'c
    tags: [CT-App]
  - name: 22.5.5, the identity
    program: "lambda x: 'x. x"
    type: "'a -> 'a"
    tags: [CT-Lambda]
  - name: 22.5.5, two calls in a row
    program: "lambda z: 'zz. lambda y: 'yy. z (y true)"
    type: ('a -> 'b) -> (Bool -> 'a) -> 'b
    tags: [CT-App]
  - name: 22.5.5, a call in a branch
    program: "lambda w: 'w. if true then false else w false"
    type: (Bool -> Bool) -> Bool
    tags: [CT-If, CT-App]
  - name: copies of a bare lambda have their own types
    program: if (lambda x. x) true then (lambda x. x) 0 else 1
    type: Int
    tags: [CT-Lambda]
  - name: copies of an annotated lambda share a type
    program: "if (lambda x: 'x. x) true then (lambda x: 'x. x) 0 else 1"
    error: type
    twin: copies of a bare lambda have their own types
    tags: [CT-Lambda]

  # 22.7: let-polymorphism
  - name: double for integers
    program: "let double = lambda f: Int -> Int. lambda a: Int. f (f a) in double (lambda x: Int. x + 1 + 1) 2"
    mode: [eval, check, infer, infer-mono]
    value: 6
    type: Int
    tags: [Let, T-Let, CT-Let]
  - name: double for booleans
    program: "let double = lambda f: Bool -> Bool. lambda a: Bool. f (f a) in double (lambda x: Bool. x) false"
    mode: [eval, check, infer, infer-mono]
    value: false
    type: Bool
    tags: [Let, T-Let, CT-Let]
  - name: double for integers, used on booleans
    program: "let double = lambda f: Int -> Int. lambda a: Int. f (f a) in double (lambda x: Bool. x) false"
    mode: [check, infer, infer-mono]
    error: type
    twin: double for booleans
    tags: [T-App, CT-App]
  - name: one double for each type
    program: |
      let doubleInt = lambda f: Int -> Int. lambda a: Int. f (f a) in
      let doubleBool = lambda f: Bool -> Bool. lambda a: Bool. f (f a) in
      let a = doubleInt (lambda x: Int. x + 1 + 1) 1 in
      let b = doubleBool (lambda x: Bool. x) false in
      if b then 0 else a
    mode: [eval, check, infer, infer-mono]
    value: 5
    type: Int
    tags: [Let, T-Let, CT-Let]
  - name: an annotation variable alone does not make double polymorphic
    program: |
      let double = lambda f: 'x -> 'x. lambda a: 'x. f (f a) in
      let a = double (lambda x: Int. x + 1 + 1) 1 in
      let b = double (lambda x: Bool. x) false in
      if b then 0 else a
    mode: [check, infer-mono]
    error: type
    twin: one double for each type
    tags: [T-Let, CT-Let]
  - name: generalising makes the annotated double polymorphic
    program: |
      let double = lambda f: 'x -> 'x. lambda a: 'x. f (f a) in
      let a = double (lambda x: Int. x + 1 + 1) 1 in
      let b = double (lambda x: Bool. x) false in
      if b then 0 else a
    mode: infer
    type: Int
    tags: [CT-Let]
  - name: the two uses of one variable clash
    constraints: ["'x -> 'x == Int -> Int", "'x -> 'x == Bool -> Bool"]
    mode: unify
    error: type
    twin: each use has its own variable
    tags: [U-Fun, U-Clash]
  - name: each use has its own variable
    constraints: ["'x -> 'x == Int -> Int", "'y -> 'y == Bool -> Bool"]
    unifier: {"'x": Int, "'y": Bool}
    tags: [U-Fun]
  - name: a bare double is polymorphic
    program: |
      let double = lambda f. lambda a. f (f a) in
      let a = double (lambda x: Int. x + 1 + 1) 1 in
      let b = double (lambda x: Bool. x) false in
      if b then 0 else a
    mode: infer
    type: Int
    tags: [CT-Let]
  - name: an unused binding that has a type
    program: let x = true in 5
    type: Int
    tags: [CT-Let]
  - name: an unused binding that has none
    program: let x = true true in 5
    error: type
    twin: an unused binding that has a type
    tags: [CT-Let]
  - name: a variable of the context stays as it is
    program: "lambda f: 'x -> 'x. lambda x: 'x. let g = f in g x"
    type: ('a -> 'a) -> 'a -> 'a
    tags: [CT-Let]
  - name: a use through a let fixes the context
    program: "(lambda f: 'x -> 'x. lambda x: 'x. let g = f in g false) (lambda x: Bool. if x then true else false) true"
    type: Bool
    tags: [CT-Let]
  - name: generalising the context would let zero be a condition
    program: "(lambda f: 'x -> 'x. lambda x: 'x. let g = f in g 0) (lambda x: Bool. if x then true else false) true"
    error: type
    twin: a use through a let fixes the context
    tags: [CT-Let]

  # Mairson's program squares the size of the type at each step. The type of all six steps is too large to write.
  - name: Mairson's program, two steps
    program: |
      let f0 = lambda x. {x, x} in
      let f1 = lambda y. f0 (f0 y) in
      f1 (lambda z. z)
    mode: infer
    type: (('a -> 'a) * ('a -> 'a)) * (('a -> 'a) * ('a -> 'a))
    tags: [CT-Let]
  - name: Mairson's program without generalisation
    program: |
      let f0 = lambda x. {x, x} in
      let f1 = lambda y. f0 (f0 y) in
      f1 (lambda z. z)
    mode: infer-mono
    error: type
    twin: Mairson's program, one step
    tags: [CT-Let, occurs-check]
  - name: Mairson's program, one step
    program: let f0 = lambda x. {x, x} in f0 (lambda z. z)
    type: ('a -> 'a) * ('a -> 'a)
    tags: [CT-Let]
  - name: Mairson's program, three steps
    program: |
      let f0 = lambda x. {x, x} in
      let f1 = lambda y. f0 (f0 y) in
      let f2 = lambda y. f1 (f1 y) in
      f2
    mode: infer
    type: >
      'a -> ((('a * 'a) * ('a * 'a)) * (('a * 'a) * ('a * 'a)))
      * ((('a * 'a) * ('a * 'a)) * (('a * 'a) * ('a * 'a)))
    tags: [CT-Let]
  - name: Mairson's program, one leaf of four steps
    program: |
      let f0 = lambda x. {x, x} in
      let f1 = lambda y. f0 (f0 y) in
      let f2 = lambda y. f1 (f1 y) in
      let f3 = lambda y. f2 (f2 y) in
      fst (snd (fst (snd (fst (snd (fst (snd (f3 (lambda z. z)))))))))
    mode: infer
    type: "'a -> 'a"
    tags: [CT-Let]
