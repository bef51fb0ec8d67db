name: polymorphism
description: What let generalises, what it must not, and how a scheme is instantiated.
mode: infer
cases:
  # Generalisation and instantiation
  - name: the identity at two types
    program: let id = lambda x. x in if id true then id 1 else 0
    type: Int
    tags: [CT-Let, CT-Var]
  - name: a parameter is not generalised
    program: (lambda id. if id true then id 1 else 0) (lambda x. x)
    error: type
    twin: the identity at two types
    tags: [CT-Lambda, CT-App]
  - name: an instance still ties argument to result
    program: let id = lambda x. x in id true + 1
    error: type
    twin: the identity at two types
    tags: [CT-Var]
  - name: each use is fresh
    program: let id = lambda x. x in lambda f. f id id
    type: (('a -> 'a) -> ('b -> 'b) -> 'c) -> 'c
    tags: [CT-Var]
  - name: a use leaves the scheme as it was
    program: let id = lambda x. x in let n = id 1 in id
    type: "'a -> 'a"
    tags: [CT-Let, CT-Var]
  - name: the identity applied to itself
    program: let id = lambda x. x in id id
    type: "'a -> 'a"
    tags: [CT-Let, CT-Var]
  - name: two variables are both generalised
    program: let k = lambda x, y. x in if k true 1 then k 2 false else 3
    type: Int
    tags: [CT-Let, CT-Var]
  - name: two variables stay distinct in an instance
    program: let k = lambda x, y. x in lambda f. f k k
    type: (('a -> 'b -> 'a) -> ('c -> 'd -> 'c) -> 'e) -> 'e
    tags: [CT-Var]
  - name: three variables are all generalised
    program: |
      let compose = lambda f, g, x. f (g x) in
      let sign = compose (lambda b. if b then 1 else 0) (lambda n. n > 0) in
      compose (lambda n. n > 0) (lambda b. if b then 1 else 0)
    type: Bool -> Bool
    tags: [CT-Let, CT-Var]
  - name: a variable only under List
    program: "let empty = Nil in let a = 1 :: empty in true :: empty"
    type: List[Bool]
    tags: [CT-Let, CT-Nil]
  - name: a variable only on the left of a pair
    program: let p = {lambda x. x, 0} in {(fst p) true, (fst p) 1}
    type: Bool * Int
    tags: [CT-Let, CT-Pair]
  - name: a variable only on the right of a pair
    program: let p = {0, lambda x. x} in {p, p}
    type: (Int * ('a -> 'a)) * (Int * ('b -> 'b))
    tags: [CT-Let, CT-Pair]
  - name: a variable only in a parameter
    program: let zero = lambda x. 0 in zero true > zero 1
    type: Bool
    tags: [CT-Let]
  - name: a variable only in a result
    program: let none = fix f is lambda n. f (n + 1) in lambda g. g (none 1) (none 2)
    type: ('a -> 'b -> 'c) -> 'c
    tags: [CT-Let]
  - name: a type that is only a variable
    program: lambda u. let any = fix x is x in if any then any + 1 else 0
    type: "'a -> Int"
    tags: [CT-Let, CT-Fix]
  - name: a second name for a scheme
    program: let id = lambda x. x in let same = id in lambda y. if same true then same y else y
    type: "'a -> 'a"
    tags: [CT-Let, CT-Var]
  - name: a scheme built from a scheme
    program: |
      let k = lambda x, y. x in
      let kk = lambda z. k (k z) in
      let n = kk 1 true 2 in kk
    type: "'a -> 'b -> 'c -> 'a"
    tags: [CT-Let, CT-Var]
  - name: a let inside an initializer
    program: let f = (let g = lambda x, u. x in lambda y. g (g y)) in let a = f 1 in f true
    type: "'a -> 'b -> Bool"
    tags: [CT-Let]
  - name: a let under a lambda
    program: lambda a. let id = lambda x. x in if id true then id a else a
    type: "'a -> 'a"
    tags: [CT-Let]
  - name: a let in a match arm
    program: |
      lambda xs. match xs with
      | Nil -> Nil
      | h :: t -> let one = lambda x. x :: Nil in one (one h)
      end
    type: List['a] -> List[List['a]]
    tags: [CT-Let, CT-Match]
  - name: twice applied to itself
    program: let twice = lambda f, x. f (f x) in twice twice
    type: ('a -> 'a) -> 'a -> 'a
    tags: [CT-Let, CT-Var]
  - name: an instance passed to a function
    program: let id = lambda x. x in (lambda f. if f true then id 1 else 0) id
    type: Int
    tags: [CT-Var, CT-App]
  - name: an instance is not a scheme
    program: let id = lambda x. x in (lambda f. if f true then f 1 else 0) id
    error: type
    twin: an instance passed to a function
    tags: [CT-Var, CT-App]

  # There is no value restriction
  - name: an application is generalised
    program: let f = (lambda x. x) (lambda y. y) in let a = f 1 in f true
    type: Bool
    tags: [CT-Let]
  - name: a conditional is generalised
    program: let f = if true then lambda x. x else lambda y. y in let a = f 1 in f
    type: "'a -> 'a"
    tags: [CT-Let]
  - name: a partial application is generalised
    program: let k = lambda x, y. x in let zero = k 0 in let a = zero true in zero
    type: "'a -> Int"
    tags: [CT-Let]

  # Constraints are solved before generalising
  - name: a solved variable is not generalised
    program: let f = lambda x. x + 1 in let a = f 1 in f
    type: Int -> Int
    tags: [CT-Let]
  - name: a solved variable is used at another type
    program: let f = lambda x. x + 1 in let a = f true in f
    error: type
    twin: a solved variable is not generalised
    tags: [CT-Let]
  - name: joined variables stay joined
    program: let pick = lambda a, b. if true then a else b in let n = pick 1 2 in pick
    type: "'a -> 'a -> 'a"
    tags: [CT-Let]
  - name: joined variables are used apart
    program: let pick = lambda a, b. if true then a else b in let n = pick 1 true in pick
    error: type
    twin: joined variables stay joined
    tags: [CT-Let]
  - name: the result of a call is solved first
    program: let b = (lambda x. x) true in b
    type: Bool
    tags: [CT-Let]
  - name: the result of a call is used at another type
    program: let b = (lambda x. x) true in b + 1
    error: type
    twin: the result of a call is solved first
    tags: [CT-Let]
  - name: an unused scheme
    program: let f = lambda x, y. x y in lambda z. true
    type: "'a -> Bool"
    tags: [CT-Let]
  - name: an unused initializer fails the occurs check
    program: let f = lambda x, y. x x in lambda z. true
    error: type
    twin: an unused scheme
    tags: [CT-Let, occurs-check]

  # Variables of the environment are not generalised
  - name: a second name for a parameter
    program: lambda x. let y = x in y
    type: "'a -> 'a"
    tags: [CT-Let]
  - name: a second name for a parameter, at two types
    program: lambda x. let y = x in if y then y + 1 else 0
    error: type
    twin: a second name for a parameter
    tags: [CT-Let]
  - name: a use of the second name constrains the parameter
    program: lambda f. let g = f in g 1
    type: (Int -> 'a) -> 'a
    tags: [CT-Let]
  - name: only the inner variable is generalised
    program: lambda x. let f = lambda y. x in lambda g. g (f 1) (f true)
    type: "'a -> ('a -> 'a -> 'b) -> 'b"
    tags: [CT-Let, CT-Var]
  - name: the outer variable is used at two types
    program: lambda x. let f = lambda y. x in if f 1 then f true + 1 else 0
    error: type
    twin: only the inner variable is generalised
    tags: [CT-Let, CT-Var]
  - name: a variable joined to a parameter
    program: lambda x. let f = lambda y. if true then x else y in let a = f 1 in f 2
    type: Int -> Int
    tags: [CT-Let]
  - name: a variable joined to a parameter, at two types
    program: lambda x. let f = lambda y. if true then x else y in let a = f 1 in f true
    error: type
    twin: a variable joined to a parameter
    tags: [CT-Let]
  - name: a variable joined to a parameter from the other side
    program: lambda x. let f = lambda y. if true then y else x in f
    type: "'a -> 'a -> 'a"
    tags: [CT-Let]
  - name: a wrapped parameter
    program: lambda f. let g = lambda x. f x in g
    type: ('a -> 'b) -> 'a -> 'b
    tags: [CT-Let]
  - name: a wrapped parameter, at two types
    program: lambda f. let g = lambda x. f x in let a = g 1 in g true
    error: type
    twin: a wrapped parameter
    tags: [CT-Let]
  - name: a variable in the result of a parameter
    program: lambda f. let r = f 1 in r
    type: (Int -> 'a) -> 'a
    tags: [CT-Let]
  - name: a variable in the elements of a parameter
    program: "lambda xs. let push = lambda x. x :: xs in push"
    type: List['a] -> 'a -> List['a]
    tags: [CT-Let]
  - name: a variable in the elements of a parameter, at two types
    program: "lambda xs. let push = lambda x. x :: xs in let a = push 1 in push true"
    error: type
    twin: a variable in the elements of a parameter
    tags: [CT-Let]
  - name: variables in the sides of a parameter
    program: lambda p. let a = fst p in let b = snd p in {b, a}
    type: "'a * 'b -> 'b * 'a"
    tags: [CT-Let]
  - name: a variable of a parameter further out
    program: lambda x, y, z. let a = x in let b = a in b
    type: "'a -> 'b -> 'c -> 'a"
    tags: [CT-Let]
  - name: a variable that is free in a scheme
    program: lambda x. let f = lambda y. x in let g = f in let a = g 1 in g
    type: "'a -> 'b -> 'a"
    tags: [CT-Let]
  - name: a variable that only a scheme still shows
    program: lambda x. let f = lambda y. x in let x = 0 in let g = f in g x
    type: "'a -> 'a"
    tags: [CT-Let, shadowing]
  - name: a variable of the parameter that the let hides
    program: lambda x. let x = lambda y. x in x
    type: "'a -> 'b -> 'a"
    tags: [CT-Let, shadowing]
  - name: a variable that escapes two lets
    program: lambda k. let f = lambda x. let y = k x in y in f
    type: ('a -> 'b) -> 'a -> 'b
    tags: [CT-Let]
  - name: an inner let holds what the outer generalises
    program: let f = lambda x. let y = x in y in let a = f 1 in f true
    type: Bool
    tags: [CT-Let]
  - name: a constraint from before the let
    program: lambda f, x. if f x then let g = lambda y. f y in g else f
    type: ('a -> Bool) -> 'a -> 'a -> Bool
    tags: [CT-Let]
  - name: an earlier constraint ties the head to a parameter
    program: "lambda xs. match xs with Nil -> Nil | h :: t -> let y = h in y :: Nil end"
    type: List['a] -> List['a]
    tags: [CT-Let, CT-Match]
  - name: a constraint from after the let
    program: lambda x, f. f (let y = x in y) (x > 0)
    type: Int -> (Int -> Bool -> 'a) -> 'a
    tags: [CT-Let]
  - name: an unused initializer constrains a parameter
    program: lambda x. let y = x + 1 in true
    type: Int -> Bool
    tags: [CT-Let]
  - name: an unused initializer disagrees with the body
    program: lambda x. let y = x + 1 in x true
    error: type
    twin: an unused initializer constrains a parameter
    tags: [CT-Let]
  - name: a constraint from before the let is not lost
    program: lambda x. (x + 1) * (let y = 2 in y)
    type: Int -> Int
    tags: [CT-Let]
  - name: a failure from before the let is not lost
    program: lambda x. (true + 1) * (let y = 2 in y)
    error: type
    twin: a constraint from before the let is not lost
    tags: [CT-Let]

  # Other binders do not generalise
  - name: a pattern's head at one type
    program: "match (lambda x. x) :: Nil with Nil -> 0 | f :: _ -> if f 1 > 0 then f 2 else 0 end"
    type: Int
    tags: [CT-Match]
  - name: a pattern's head at two types
    program: "match (lambda x. x) :: Nil with Nil -> 0 | f :: _ -> if f true then f 2 else 0 end"
    error: type
    twin: a pattern's head at one type
    tags: [CT-Match]
  - name: a pattern's tail at one type
    program: "match Nil with Nil -> Nil | _ :: t -> let a = 1 :: t in 2 :: t end"
    type: List[Int]
    tags: [CT-Match]
  - name: a pattern's tail at two types
    program: "match Nil with Nil -> Nil | _ :: t -> let a = 1 :: t in true :: t end"
    error: type
    twin: a pattern's tail at one type
    tags: [CT-Match]
  - name: a recursive function is generalised after its definition
    program: |
      fun rec repeat with n, f, x = if n = 0 then x else repeat (n - 1) f (f x) in
      let eight = repeat 3 (lambda k. k * 2) 1 in
      repeat eight (lambda b. if b then false else true)
    type: Bool -> Bool
    tags: [CT-Let, CT-Fix]
  - name: a recursive call fixes the type for all
    program: fun rec f with x = let a = f 1 in let b = f 2 in x in f
    type: Int -> Int
    tags: [CT-Fix, CT-Let]
  - name: there is no polymorphic recursion
    program: fun rec f with x = let a = f 1 in let b = f true in x in f
    error: type
    twin: a recursive call fixes the type for all
    tags: [CT-Fix, CT-Let]
  - name: a second name for a recursive function
    program: fix f is lambda x. let g = f in g true
    type: Bool -> 'a
    tags: [CT-Fix, CT-Let]
  - name: a second name for a recursive function, at two types
    program: fix f is lambda x. let g = f in let a = g true in g 1
    error: type
    twin: a second name for a recursive function
    tags: [CT-Fix, CT-Let]

  # Schemes and shadowing
  - name: a parameter hides a scheme
    program: let f = lambda x. x in lambda f. let a = f true in f false
    type: (Bool -> 'a) -> 'a
    tags: [CT-Lambda, CT-Var, shadowing]
  - name: a parameter that hides a scheme, at two types
    program: let f = lambda x. x in lambda f. let a = f true in f 1
    error: type
    twin: a parameter hides a scheme
    tags: [CT-Lambda, CT-Var, shadowing]
  - name: a scheme hides a parameter
    program: lambda f. let f = lambda x. x in if f true then f 1 else 0
    type: "'a -> Int"
    tags: [CT-Let, shadowing]
  - name: a scheme is built from the scheme that it hides
    program: let f = lambda x, u. x in let f = lambda x. f (f x) in let a = f true in f
    type: "'a -> 'b -> 'c -> 'a"
    tags: [CT-Let, shadowing]

  # Annotations
  - name: an annotation variable is generalised
    program: "let f = lambda x: 'a. x in let n = f 1 in f true"
    type: Bool
    tags: [CT-Let, annotation-variables]
  - name: a concrete annotation is not generalised
    program: "let f = lambda x: Int. x in let n = f 1 in f true"
    error: type
    twin: an annotation variable is generalised
    tags: [CT-Let, CT-Lambda]
  - name: an annotated recursive function at two types
    program: |
      fun rec last: 'a with n: Int, x: 'a = if n = 0 then x else last (n - 1) x in
      if last 1 true then last 2 3 else 4
    type: Int
    tags: [CT-Let, CT-Fix, annotation-variables]
  - name: an annotated let is generalised
    program: "let k: 'a -> 'a -> 'a = lambda x, y. x in let a = k 1 in k true"
    type: Bool -> Bool
    tags: [CT-Let, CT-Annot, annotation-variables]
  - name: an annotated let is no more general than its annotation
    program: "let k: 'a -> 'a -> 'a = lambda x, y. x in let a = k 1 in k true 1"
    error: type
    twin: an annotated let is generalised
    tags: [CT-Let, CT-Annot, annotation-variables]
  - name: an annotation variable of a parameter is not generalised
    program: "lambda x: 'a. let f = lambda y: 'a. y in f true"
    type: Bool -> Bool
    tags: [CT-Let, annotation-variables]
  - name: an annotation variable of a parameter, at two types
    program: "lambda x: 'a. let f = lambda y: 'a. y in let b = f true in f 1"
    error: type
    twin: an annotation variable of a parameter is not generalised
    tags: [CT-Let, annotation-variables]
  - name: an annotation variable solved in an initializer stays solved
    program: "let f = lambda x: 'a. x + 1 in lambda y: 'a. y"
    type: Int -> Int
    tags: [CT-Let, annotation-variables]
  - name: an annotation variable solved in an initializer, at another type
    program: "let f = lambda x: 'a. x + 1 in lambda y: 'a. if y then y else y"
    error: type
    twin: an annotation variable solved in an initializer stays solved
    tags: [CT-Let, annotation-variables]
  - name: two functions share an annotation variable
    program: |
      let id = lambda x: 'a. x in
      let k = lambda y: 'a, z. y in
      if id true then k 1 else k (id 2)
    type: "'a -> Int"
    tags: [CT-Let, annotation-variables]
  - name: solving an annotation variable later leaves the scheme alone
    program: "let id = lambda x: 'a. x in let n = 1 @ 'a in id true"
    type: Bool
    tags: [CT-Let, annotation-variables]
