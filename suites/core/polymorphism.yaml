name: polymorphism
description: What let generalises, what it must not, and how a scheme is instantiated.
mode: infer
cases:
  # Generalisation and instantiation
  - name: the identity at two types
    program: let id = lambda x. x in {id 1, id true}
    type: Int * Bool
    tags: [CT-Let, CT-Var]
  - name: a parameter is not generalised
    program: (lambda id. {id 1, id true}) (lambda x. x)
    error: type
    twin: the identity at two types
    tags: [CT-Lambda, CT-App]
  - name: an instance still ties argument to result
    program: let id = lambda x. x in {id 1, id true + 1}
    error: type
    twin: the identity at two types
    tags: [CT-Var]
  - name: each use is fresh
    program: let id = lambda x. x in {id, id}
    type: ('a -> 'a) * ('b -> 'b)
    tags: [CT-Var]
  - name: a use leaves the scheme as it was
    program: let id = lambda x. x in let n = id 1 in {n, id}
    type: Int * ('a -> 'a)
    tags: [CT-Let, CT-Var]
  - name: the identity applied to itself
    program: let id = lambda x. x in id id
    type: "'a -> 'a"
    tags: [CT-Let, CT-Var]
  - name: two variables are both generalised
    program: let pair = lambda x, y. {x, y} in {pair 1 true, pair false 2}
    type: (Int * Bool) * (Bool * Int)
    tags: [CT-Let, CT-Var]
  - name: two variables stay distinct in an instance
    program: let k = lambda x, y. x in {k, k}
    type: ('a -> 'b -> 'a) * ('c -> 'd -> 'c)
    tags: [CT-Var]
  - name: three variables are all generalised
    program: |
      let compose = lambda f, g, x. f (g x) in
      {compose (lambda b. b :: Nil) (lambda n. n > 0), compose (lambda n. n + 1) (lambda p. fst p)}
    type: (Int -> List[Bool]) * (Int * 'a -> Int)
    tags: [CT-Let, CT-Var]
  - name: a variable only under List
    program: "let empty = Nil in {1 :: empty, true :: empty}"
    type: List[Int] * List[Bool]
    tags: [CT-Let, CT-Nil]
  - name: a variable only on the left of a pair
    program: "let p = {Nil, 0} in {true :: fst p, 1 :: fst p}"
    type: List[Bool] * List[Int]
    tags: [CT-Let, CT-Pair]
  - name: a variable only on the right of a pair
    program: let p = {0, Nil} in {p, p}
    type: (Int * List['a]) * (Int * List['b])
    tags: [CT-Let, CT-Pair]
  - name: a variable only in a parameter
    program: let zero = lambda x. 0 in {zero true, zero Nil}
    type: Int * Int
    tags: [CT-Let]
  - name: a variable only in a result
    program: "let none = lambda n. if n > 0 then Nil else Nil in {none 1, none 2}"
    type: List['a] * List['b]
    tags: [CT-Let]
  - name: a type that is only a variable
    program: lambda u. let any = fix x is x in {any + 1, if any then any else true}
    type: "'a -> Int * Bool"
    tags: [CT-Let, CT-Fix]
  - name: a second name for a scheme
    program: let id = lambda x. x in let same = id in {same true, same Nil}
    type: Bool * List['a]
    tags: [CT-Let, CT-Var]
  - name: a scheme built from a scheme
    program: |
      let dup = lambda x. {x, x} in
      let quad = lambda y. dup (dup y) in
      {quad 1, quad}
    type: ((Int * Int) * (Int * Int)) * ('a -> ('a * 'a) * ('a * 'a))
    tags: [CT-Let, CT-Var]
  - name: a let inside an initializer
    program: "let f = (let g = lambda x. x :: Nil in lambda y. g (g y)) in {f 1, f true}"
    type: List[List[Int]] * List[List[Bool]]
    tags: [CT-Let]
  - name: a let under a lambda
    program: lambda a. let id = lambda x. x in {id a, id 1}
    type: "'a -> 'a * Int"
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
    program: let id = lambda x. x in (lambda f. {f true, id 1}) id
    type: Bool * Int
    tags: [CT-Var, CT-App]
  - name: an instance is not a scheme
    program: let id = lambda x. x in (lambda f. {f true, f 1}) id
    error: type
    twin: an instance passed to a function
    tags: [CT-Var, CT-App]

  # There is no value restriction
  - name: an application is generalised
    program: let f = (lambda x. x) (lambda y. y) in {f Nil, f 1}
    type: List['a] * Int
    tags: [CT-Let]
  - name: a conditional is generalised
    program: "let xs = if true then Nil else Nil in {1 :: xs, xs}"
    type: List[Int] * List['a]
    tags: [CT-Let]
  - name: a partial application is generalised
    program: let pair = lambda x, y. {x, y} in let tag = pair 0 in {tag true, tag 1}
    type: (Int * Bool) * (Int * Int)
    tags: [CT-Let]

  # Constraints are solved before generalising
  - name: a solved variable is not generalised
    program: let f = lambda x. x + 1 in {f, f 1}
    type: (Int -> Int) * Int
    tags: [CT-Let]
  - name: a solved variable is used at another type
    program: let f = lambda x. x + 1 in {f, f true}
    error: type
    twin: a solved variable is not generalised
    tags: [CT-Let]
  - name: joined variables stay joined
    program: let pick = lambda a, b. if true then a else b in {pick 1 2, pick}
    type: Int * ('a -> 'a -> 'a)
    tags: [CT-Let]
  - name: joined variables are used apart
    program: let pick = lambda a, b. if true then a else b in {pick 1 true, pick}
    error: type
    twin: joined variables stay joined
    tags: [CT-Let]
  - name: the result of a call is solved first
    program: let b = (lambda x. x) true in {b, b}
    type: Bool * Bool
    tags: [CT-Let]
  - name: the result of a call is used at another type
    program: let b = (lambda x. x) true in {b, b + 1}
    error: type
    twin: the result of a call is solved first
    tags: [CT-Let]
  - name: an unused scheme
    program: let f = lambda x, y. x y in Nil
    type: List['a]
    tags: [CT-Let]
  - name: an unused initializer fails the occurs check
    program: let f = lambda x, y. x x in Nil
    error: type
    twin: an unused scheme
    tags: [CT-Let, occurs-check]

  # Variables of the environment are not generalised
  - name: a second name for a parameter
    program: lambda x. let y = x in {y, y}
    type: "'a -> 'a * 'a"
    tags: [CT-Let]
  - name: a second name for a parameter, at two types
    program: lambda x. let y = x in {y + 1, y true}
    error: type
    twin: a second name for a parameter
    tags: [CT-Let]
  - name: a use of the second name constrains the parameter
    program: lambda f. let g = f in g 1
    type: (Int -> 'a) -> 'a
    tags: [CT-Let]
  - name: only the inner variable is generalised
    program: lambda x. let f = lambda y. {x, y} in {f 1, f true}
    type: "'a -> ('a * Int) * ('a * Bool)"
    tags: [CT-Let, CT-Var]
  - name: the outer variable is used at two types
    program: lambda x. let f = lambda y. {x, y} in {fst (f 1) + 1, (fst (f true)) 2}
    error: type
    twin: only the inner variable is generalised
    tags: [CT-Let, CT-Var]
  - name: a variable joined to a parameter
    program: lambda x. let f = lambda y. if true then x else y in {f 1, f 2}
    type: Int -> Int * Int
    tags: [CT-Let]
  - name: a variable joined to a parameter, at two types
    program: lambda x. let f = lambda y. if true then x else y in {f 1, f true}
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
    program: lambda f. let g = lambda x. f x in {g 1, g true}
    error: type
    twin: a wrapped parameter
    tags: [CT-Let]
  - name: a variable in the result of a parameter
    program: lambda f. let r = f 1 in {r, r}
    type: (Int -> 'a) -> 'a * 'a
    tags: [CT-Let]
  - name: a variable in the elements of a parameter
    program: "lambda xs. let push = lambda x. x :: xs in push"
    type: List['a] -> 'a -> List['a]
    tags: [CT-Let]
  - name: a variable in the elements of a parameter, at two types
    program: "lambda xs. let push = lambda x. x :: xs in {push 1, push true}"
    error: type
    twin: a variable in the elements of a parameter
    tags: [CT-Let]
  - name: variables in the sides of a parameter
    program: lambda p. let a = fst p in let b = snd p in {b, a}
    type: "'a * 'b -> 'b * 'a"
    tags: [CT-Let]
  - name: a variable of a parameter further out
    program: lambda x, y, z. let a = x in let b = a in {b, y}
    type: "'a -> 'b -> 'c -> 'a * 'b"
    tags: [CT-Let]
  - name: a variable that is free in a scheme
    program: lambda x. let f = lambda y. x in let g = f in {g 1, g true}
    type: "'a -> 'a * 'a"
    tags: [CT-Let]
  - name: a variable that only a scheme still shows
    program: lambda x. let f = lambda y. x in let x = 0 in let g = f in {g x, x}
    type: "'a -> 'a * Int"
    tags: [CT-Let, shadowing]
  - name: a variable of the parameter that the let hides
    program: "lambda x. let x = x :: Nil in {x, x}"
    type: "'a -> List['a] * List['a]"
    tags: [CT-Let, shadowing]
  - name: a variable that escapes two lets
    program: lambda k. let f = lambda x. let y = k x in y in {f, 0}
    type: ('a -> 'b) -> ('a -> 'b) * Int
    tags: [CT-Let]
  - name: an inner let holds what the outer generalises
    program: let f = lambda x. let y = x in y in {f true, f ({1, 2})}
    type: Bool * (Int * Int)
    tags: [CT-Let]
  - name: a constraint from before the let
    program: "lambda f. {f Nil, let g = lambda x. f (x :: Nil) in g}"
    type: (List['a] -> 'b) -> 'b * ('a -> 'b)
    tags: [CT-Let]
  - name: an earlier constraint ties the head to a parameter
    program: "lambda xs. match xs with Nil -> Nil | h :: t -> let y = h in y :: Nil end"
    type: List['a] -> List['a]
    tags: [CT-Let, CT-Match]
  - name: a constraint from after the let
    program: lambda x. {let y = x in y, x > 0}
    type: Int -> Int * Bool
    tags: [CT-Let]
  - name: an unused initializer constrains a parameter
    program: lambda x. let y = x + 1 in Nil
    type: Int -> List['a]
    tags: [CT-Let]
  - name: an unused initializer disagrees with the body
    program: lambda x. let y = x + 1 in x Nil
    error: type
    twin: an unused initializer constrains a parameter
    tags: [CT-Let]
  - name: a constraint from before the let is not lost
    program: lambda x. {x + 1, let y = true in y}
    type: Int -> Int * Bool
    tags: [CT-Let]
  - name: a failure from before the let is not lost
    program: lambda x. {true + 1, let y = true in y}
    error: type
    twin: a constraint from before the let is not lost
    tags: [CT-Let]

  # Other binders do not generalise
  - name: a pattern's head at one type
    program: "match (lambda x. x) :: Nil with Nil -> Nil | f :: _ -> {f 1, f 2} :: Nil end"
    type: List[Int * Int]
    tags: [CT-Match]
  - name: a pattern's head at two types
    program: "match (lambda x. x) :: Nil with Nil -> Nil | f :: _ -> {f 1, f true} :: Nil end"
    error: type
    twin: a pattern's head at one type
    tags: [CT-Match]
  - name: a pattern's tail at one type
    program: "match Nil with Nil -> Nil | _ :: t -> {1 :: t, t} :: Nil end"
    type: List[List[Int] * List[Int]]
    tags: [CT-Match]
  - name: a pattern's tail at two types
    program: "match Nil with Nil -> Nil | _ :: t -> {1 :: t, true :: t} :: Nil end"
    error: type
    twin: a pattern's tail at one type
    tags: [CT-Match]
  - name: a recursive function is generalised after its definition
    program: |
      fun rec map with f, xs = match xs with Nil -> Nil | h :: t -> f h :: map f t end in
      {map (lambda n. n > 0), map (lambda b. if b then 1 else 0)}
    type: (List[Int] -> List[Bool]) * (List[Bool] -> List[Int])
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
    program: fix f is lambda x. let g = f in fst {g true, g 1}
    error: type
    twin: a second name for a recursive function
    tags: [CT-Fix, CT-Let]

  # Schemes and shadowing
  - name: a parameter hides a scheme
    program: let f = lambda x. x in lambda f. {f true, f false}
    type: (Bool -> 'a) -> 'a * 'a
    tags: [CT-Lambda, CT-Var, shadowing]
  - name: a parameter that hides a scheme, at two types
    program: let f = lambda x. x in lambda f. {f true, f 1}
    error: type
    twin: a parameter hides a scheme
    tags: [CT-Lambda, CT-Var, shadowing]
  - name: a scheme hides a parameter
    program: lambda f. let f = lambda x. x in {f true, f 1}
    type: "'a -> Bool * Int"
    tags: [CT-Let, shadowing]
  - name: a scheme is built from the scheme that it hides
    program: "let f = lambda x. x :: Nil in let f = lambda x. f (f x) in {f true, f}"
    type: List[List[Bool]] * ('a -> List[List['a]])
    tags: [CT-Let, shadowing]

  # Annotations
  - name: an annotation variable is generalised
    program: "let f = lambda x: 'a. x :: Nil in {f 1, f Nil}"
    type: List[Int] * List[List['a]]
    tags: [CT-Let, annotation-variables]
  - name: a concrete annotation is not generalised
    program: "let f = lambda x: Int. x :: Nil in {f 1, f Nil}"
    error: type
    twin: an annotation variable is generalised
    tags: [CT-Let, CT-Lambda]
  - name: an annotated recursive function at two types
    program: |
      fun rec drop: List['a] with xs: List['a] = match xs with Nil -> Nil['a] | _ :: t -> drop t end in
      {drop (true :: Nil), {drop (1 :: Nil), 0}}
    type: List[Bool] * (List[Int] * Int)
    tags: [CT-Let, CT-Fix, annotation-variables]
  - name: an annotated let is generalised
    program: "let k: 'a -> 'a -> 'a = lambda x, y. x in {k 1, k true}"
    type: (Int -> Int) * (Bool -> Bool)
    tags: [CT-Let, CT-Annot, annotation-variables]
  - name: an annotated let is no more general than its annotation
    program: "let k: 'a -> 'a -> 'a = lambda x, y. x in {k 1, k true 1}"
    error: type
    twin: an annotated let is generalised
    tags: [CT-Let, CT-Annot, annotation-variables]
  - name: an annotation variable of a parameter is not generalised
    program: "lambda x: 'a. let f = lambda y: 'a. y in f true"
    type: Bool -> Bool
    tags: [CT-Let, annotation-variables]
  - name: an annotation variable of a parameter, at two types
    program: "lambda x: 'a. let f = lambda y: 'a. y in {f true, f 1}"
    error: type
    twin: an annotation variable of a parameter is not generalised
    tags: [CT-Let, annotation-variables]
  - name: an annotation variable solved in an initializer stays solved
    program: "let f = lambda x: 'a. x + 1 in lambda y: 'a. y :: Nil"
    type: Int -> List[Int]
    tags: [CT-Let, annotation-variables]
  - name: an annotation variable solved in an initializer, at another type
    program: "let f = lambda x: 'a. x + 1 in lambda y: 'a. y :: true :: Nil"
    error: type
    twin: an annotation variable solved in an initializer stays solved
    tags: [CT-Let, annotation-variables]
  - name: two functions share an annotation variable
    program: |
      let one = lambda x: 'a. x :: Nil in
      let two = lambda y: 'a. {y, y} in
      {one true, {two 1, two false}}
    type: List[Bool] * ((Int * Int) * (Bool * Bool))
    tags: [CT-Let, annotation-variables]
  - name: solving an annotation variable later leaves the scheme alone
    program: "let id = lambda x: 'a. x in let n = 1 @ 'a in {id true, n :: Nil}"
    type: Bool * List[Int]
    tags: [CT-Let, annotation-variables]
