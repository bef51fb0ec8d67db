name: environments
description: Typing under a given environment of types and schemes.
mode: [check, infer, infer-mono]
tags: [env]
cases:
  # Plain types
  - name: a name is looked up
    program: xs
    env: {n: Int, xs: "List[Bool]"}
    type: List[Bool]
    tags: [T-Var, CT-Var]
  - name: a name is missing
    program: ys
    env: {n: Int, xs: "List[Bool]"}
    error: type
    twin: a name is looked up
    tags: [T-Var, CT-Var]
  - name: a given function is called
    program: "{even n, n}"
    env: {even: Int -> Bool, n: Int}
    type: Bool * Int
    tags: [T-Var, CT-Var, T-App, CT-App]
  - name: a given function is called on the wrong type
    program: "{even b, b}"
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
    program: "{lambda x: Bool. x, x}"
    env: {x: Int}
    type: (Bool -> Bool) * Int
    tags: [T-Lambda, CT-Lambda, shadowing]
  - name: a hidden given name cannot be used
    program: "{lambda x: Bool. x + 1, x}"
    env: {x: Int}
    error: type
    twin: a parameter hides a given name
    tags: [T-Lambda, CT-Lambda, shadowing]
  - name: a let hides a given name
    program: let x = {x, x} in x
    env: {x: Int}
    type: Int * Int
    tags: [T-Let, CT-Let, shadowing]
  - name: a pattern hides given names
    program: "match t with Nil -> h | h :: t -> h :: Nil[Int] end"
    env: {h: "List[Int]", t: "List[Int]"}
    type: List[Int]
    tags: [T-Match, CT-Match, shadowing]

  # Type variables
  - name: a given variable is rigid in check
    program: "x :: xs"
    env: {x: "'t", xs: "List['t]"}
    mode: check
    type: List['t]
    tags: [T-Var, T-Cons]
  - name: a given variable is not an integer in check
    program: "1 :: xs"
    env: {x: "'t", xs: "List['t]"}
    mode: check
    error: type
    twin: a given variable is rigid in check
    tags: [T-Var, T-Cons]
  - name: a given variable is solved in inference
    program: "{x + 1, xs}"
    env: {x: "'t", xs: "List['t]"}
    mode: [infer, infer-mono]
    type: Int * List[Int]
    tags: [CT-Var]
  - name: a given variable is not instantiated
    program: "{x + 1, true :: xs}"
    env: {x: "'t", xs: "List['t]"}
    mode: [infer, infer-mono]
    error: type
    twin: a given variable is solved in inference
    tags: [CT-Var]
  - name: a given variable is not generalised
    program: let g = f in {g true, g}
    env: {f: "'a -> 'a"}
    mode: [infer, infer-mono]
    type: Bool * (Bool -> Bool)
    tags: [CT-Let]
  - name: a given variable at two types through a let
    program: let g = f in {g true, g 1}
    env: {f: "'a -> 'a"}
    mode: [infer, infer-mono]
    error: type
    twin: a given variable is not generalised
    tags: [CT-Let]
  - name: fresh variables differ from given ones
    program: lambda y, z. {x, w}
    env: {x: "'a", w: "'b"}
    mode: [infer, infer-mono]
    type: "'a -> 'b -> 'c * 'd"
    tags: [CT-Lambda]

  # Schemes
  - name: a given scheme at two types
    program: "{id 1, id true}"
    env: {id: "forall 'a. 'a -> 'a"}
    mode: [infer, infer-mono]
    type: Int * Bool
    tags: [CT-Var]
  - name: a given scheme ties argument to result
    program: "{id 1, id true + 1}"
    env: {id: "forall 'a. 'a -> 'a"}
    mode: [infer, infer-mono]
    error: type
    twin: a given scheme at two types
    tags: [CT-Var]
  - name: a given scheme with two variables
    program: map (map (lambda n. n > 0))
    env: {map: "forall 'a. forall 'b. ('a -> 'b) -> List['a] -> List['b]"}
    mode: [infer, infer-mono]
    type: List[List[Int]] -> List[List[Bool]]
    tags: [CT-Var]
  - name: a given scheme keeps its free variable
    program: "{tag 1, tag true}"
    env: {tag: "forall 'a. 'a -> 'a * 'b"}
    mode: [infer, infer-mono]
    type: (Int * 'a) * (Bool * 'a)
    tags: [CT-Var]
  - name: a scheme's free variable at two types
    program: "{snd (tag 1) + 1, true :: snd (tag true)}"
    env: {tag: "forall 'a. 'a -> 'a * 'b"}
    mode: [infer, infer-mono]
    error: type
    twin: a given scheme keeps its free variable
    tags: [CT-Var]
  - name: a bound variable is not the free one of that name
    program: let n = x + 1 in {one true, x}
    env: {x: "'a", one: "forall 'a. 'a -> List['a]"}
    mode: [infer, infer-mono]
    type: List[Bool] * Int
    tags: [CT-Var, CT-Let]
  - name: a second name for a given scheme is generalised
    program: let same = id in {same Nil, same 1}
    env: {id: "forall 'a. 'a -> 'a"}
    mode: infer
    type: List['a] * Int
    tags: [CT-Let, CT-Var]
  - name: a second name for a given scheme is not generalised
    program: let same = id in {same Nil, same 1}
    env: {id: "forall 'a. 'a -> 'a"}
    mode: infer-mono
    error: type
    twin: a given scheme at two types
    tags: [CT-Let, CT-Var]
  - name: a scheme's bound variable is not free in the environment
    program: "let f = lambda x: 'a. {x, x} in {f 1, f true}"
    env: {id: "forall 'a. 'a -> 'a"}
    mode: infer
    type: (Int * Int) * (Bool * Bool)
    tags: [CT-Let, annotation-variables]
