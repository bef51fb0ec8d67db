name: environments
description: Typing under a given environment of types and schemes.
mode: [check, infer, infer-mono]
tags: [env]
cases:
  # Plain types
  - name: a name is looked up
    program: b
    env: {n: Int, b: Bool}
    type: Bool
    tags: [T-Var, CT-Var]
  - name: a name is missing
    program: c
    env: {n: Int, b: Bool}
    error: type
    twin: a name is looked up
    tags: [T-Var, CT-Var]
  - name: a given function is called
    program: even n
    env: {even: Int -> Bool, n: Int}
    type: Bool
    tags: [T-Var, CT-Var, T-App, CT-App]
  - name: a given function is called on the wrong type
    program: even b
    env: {even: Int -> Bool, b: Bool}
    error: type
    twin: a given function is called
    tags: [T-App, CT-App]
  - name: given names reach under every binder
    program: |
      let a = 1 in
      fix f: List[Int] -> Bool is lambda xs: List[Int].
        match xs with Nil -> flag | h :: t -> flag end
    env: {flag: Bool}
    type: List[Int] -> Bool
    tags: [T-Var, CT-Var]
  - name: a parameter hides a given name
    program: "lambda x: Bool. if x then 1 else 2"
    env: {x: Int}
    type: Bool -> Int
    tags: [T-Lambda, CT-Lambda, shadowing]
  - name: a hidden given name cannot be used
    program: "lambda x: Bool. if x then x + 1 else 2"
    env: {x: Int}
    error: type
    twin: a parameter hides a given name
    tags: [T-Lambda, CT-Lambda, shadowing]
  - name: a let hides a given name
    program: let x = x > 0 in x
    env: {x: Int}
    type: Bool
    tags: [T-Let, CT-Let, shadowing]
  - name: a pattern hides given names
    program: "match t with Nil -> h | h :: t -> h :: Nil[Int] end"
    env: {h: "List[Int]", t: "List[Int]"}
    type: List[Int]
    tags: [T-Match, CT-Match, T-Cons, shadowing]

  # Type variables
  - name: a given variable is rigid in check
    program: f x
    env: {x: "'t", f: "'t -> 't"}
    mode: check
    type: "'t"
    tags: [T-Var, T-App]
  - name: a given variable is not an integer in check
    program: f 1
    env: {x: "'t", f: "'t -> 't"}
    mode: check
    error: type
    twin: a given variable is rigid in check
    tags: [T-Var, T-App]
  - name: a given variable is solved in inference
    program: let n = x + 1 in f
    env: {x: "'t", f: "'t -> 't"}
    mode: [infer, infer-mono]
    type: Int -> Int
    tags: [CT-Var]
  - name: a given variable is not instantiated
    program: let n = x + 1 in f true
    env: {x: "'t", f: "'t -> 't"}
    mode: [infer, infer-mono]
    error: type
    twin: a given variable is solved in inference
    tags: [CT-Var]
  - name: a given variable is not generalised
    program: let g = f in let b = g true in g
    env: {f: "'a -> 'a"}
    mode: [infer, infer-mono]
    type: Bool -> Bool
    tags: [CT-Let]
  - name: a given variable at two types through a let
    program: let g = f in let b = g true in g 1
    env: {f: "'a -> 'a"}
    mode: [infer, infer-mono]
    error: type
    twin: a given variable is not generalised
    tags: [CT-Let]
  - name: fresh variables differ from given ones
    program: lambda y, z. z x w
    env: {x: "'a", w: "'b"}
    mode: [infer, infer-mono]
    type: "'a -> ('b -> 'c -> 'd) -> 'd"
    tags: [CT-Lambda]

  # Schemes
  - name: a given scheme at two types
    program: if id true then id 1 else 0
    env: {id: "forall 'a. 'a -> 'a"}
    mode: [infer, infer-mono]
    type: Int
    tags: [CT-Var]
  - name: a given scheme ties argument to result
    program: id true + 1
    env: {id: "forall 'a. 'a -> 'a"}
    mode: [infer, infer-mono]
    error: type
    twin: a given scheme at two types
    tags: [CT-Var]
  - name: a given scheme with two variables
    program: k 1 (k true 2)
    env: {k: "forall 'a. forall 'b. 'a -> 'b -> 'a"}
    mode: [infer, infer-mono]
    type: Int
    tags: [CT-Var]
  - name: a given scheme keeps its free variable
    program: lambda f. f (get 1) (get true)
    env: {get: "forall 'a. 'a -> 'b"}
    mode: [infer, infer-mono]
    type: ('a -> 'a -> 'b) -> 'b
    tags: [CT-Var]
  - name: a scheme's free variable at two types
    program: if get true then get 1 + 1 else 0
    env: {get: "forall 'a. 'a -> 'b"}
    mode: [infer, infer-mono]
    error: type
    twin: a given scheme keeps its free variable
    tags: [CT-Var]
  - name: a bound variable is not the free one of that name
    program: let n = x + 1 in id true
    env: {x: "'a", id: "forall 'a. 'a -> 'a"}
    mode: [infer, infer-mono]
    type: Bool
    tags: [CT-Var, CT-Let]
  - name: a second name for a given scheme is generalised
    program: let same = id in let n = same 1 in same true
    env: {id: "forall 'a. 'a -> 'a"}
    mode: infer
    type: Bool
    tags: [CT-Let, CT-Var]
  - name: a second name for a given scheme is not generalised
    program: let same = id in let n = same 1 in same true
    env: {id: "forall 'a. 'a -> 'a"}
    mode: infer-mono
    error: type
    twin: a given scheme at two types
    tags: [CT-Let, CT-Var]
  - name: a scheme's bound variable is not free in the environment
    program: "let f = lambda x: 'a. x in let n = f 1 in f true"
    env: {id: "forall 'a. 'a -> 'a"}
    mode: infer
    type: Bool
    tags: [CT-Let, annotation-variables]
