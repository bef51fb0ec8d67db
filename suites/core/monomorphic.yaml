name: monomorphic
description: Inference where let does not generalise, so every use of a name shares one type.
mode: infer-mono
cases:
  - name: the identity twice at one type
    program: let id = lambda x. x in let a = id 1 in id 2
    type: Int
    tags: [CT-Let]
  - name: the identity at two types
    program: let id = lambda x. x in let a = id 1 in id true
    error: type
    twin: the identity twice at one type
    tags: [CT-Let, CT-Var]
  - name: two copies of the identity
    program: let f = lambda x. x in let g = lambda x. x in let a = f 1 in g true
    type: Bool
    tags: [CT-Let]
  - name: a second name is not a copy
    program: let f = lambda x. x in let g = f in let a = f 1 in g true
    error: type
    twin: two copies of the identity
    tags: [CT-Let]
  - name: two uses share their variables
    program: let id = lambda x. x in lambda f. f id id
    type: (('a -> 'a) -> ('a -> 'a) -> 'b) -> 'b
    tags: [CT-Let, CT-Var]
  - name: a later use fixes an earlier one
    program: let id = lambda x. x in let first = id in let a = id true in first
    type: Bool -> Bool
    tags: [CT-Let]
  - name: an unused call fixes the type
    program: let id = lambda x. x in let u = id 1 in id
    type: Int -> Int
    tags: [CT-Let]
  - name: only the variable that is used is fixed
    program: let k = lambda x, y. x in let u = k true in k
    type: Bool -> 'a -> Bool
    tags: [CT-Let]
  - name: an unused function leaves no trace
    program: let id = lambda x. x in lambda y, z. z
    type: "'a -> 'b -> 'b"
    tags: [CT-Let]
  - name: the identity applied to a copy
    program: let id = lambda x. x in let a = id (lambda y. y) in id
    type: ('a -> 'a) -> 'a -> 'a
    tags: [CT-Let]
  - name: the identity applied to itself
    program: let id = lambda x. x in id id
    error: type
    twin: the identity applied to a copy
    tags: [CT-Let, occurs-check]
  - name: a named Nil at one type
    program: "let e = Nil in let a = true :: e in e"
    type: List[Bool]
    tags: [CT-Let, CT-Nil]
  - name: a named Nil at two types
    program: "let e = Nil in let a = true :: e in 1 :: e"
    error: type
    twin: a named Nil at one type
    tags: [CT-Let, CT-Nil]
  - name: a named Nil inside a fresh one
    program: "let e = Nil in e :: Nil"
    type: List[List['a]]
    tags: [CT-Let, CT-Nil]
  - name: a named Nil inside itself
    program: "let e = Nil in e :: e"
    error: type
    twin: a named Nil inside a fresh one
    tags: [CT-Let, occurs-check]
  - name: a function joins two parameters
    program: lambda a, b. let id = lambda x. x in let u = id a in id b
    type: "'a -> 'a -> 'a"
    tags: [CT-Let]
  - name: a swap that is undone
    program: let swap = lambda p. {snd p, fst p} in lambda q. swap (swap q)
    type: "'a * 'a -> 'a * 'a"
    tags: [CT-Let, CT-Fst, CT-Snd]
  - name: a swap of unlike sides that is undone
    program: let swap = lambda p. {snd p, fst p} in swap (swap ({1, true}))
    error: type
    twin: a swap that is undone
    tags: [CT-Let]
  - name: a recursive function at one type
    program: |
      fun rec last with n, x = if n = 0 then x else last (n - 1) x in
      let a = last 1 true in last
    type: Int -> Bool -> Bool
    tags: [CT-Let, CT-Fix]
  - name: a recursive function at two types
    program: |
      fun rec last with n, x = if n = 0 then x else last (n - 1) x in
      let a = last 1 true in last 1 2
    error: type
    twin: a recursive function at one type
    tags: [CT-Let, CT-Fix]
  - name: map after map joins all three types
    program: |
      fun rec map with f, xs = match xs with Nil -> Nil | h :: t -> f h :: map f t end in
      lambda f, g, xs. map f (map g xs)
    type: ('a -> 'a) -> ('a -> 'a) -> List['a] -> List['a]
    tags: [CT-Let, CT-Fix]
  - name: a redefinition starts afresh
    program: let f = lambda x. x in let n = f 1 in let f = lambda x. x in lambda y. f y
    type: "'a -> 'a"
    tags: [CT-Let, shadowing]
  - name: a pattern's names at one type
    program: "match Nil with Nil -> Nil | h :: t -> h + 1 :: t end"
    type: List[Int]
    tags: [CT-Match]
  - name: a pattern's head at two types
    program: "match Nil with Nil -> Nil | h :: t -> h + 1 :: h end"
    error: type
    twin: a pattern's names at one type
    tags: [CT-Match]
  - name: a pattern's tail at two types
    program: "match Nil with Nil -> Nil | h :: t -> let a = true :: t in 2 :: t end"
    error: type
    twin: a pattern's names at one type
    tags: [CT-Match]
  - name: an annotation variable at one type
    program: "let f = lambda x: 'a. x in let b = f true in lambda y: 'a. 1"
    type: Bool -> Int
    tags: [CT-Let, annotation-variables]
  - name: an annotation variable at two types
    program: "let f = lambda x: 'a. x in let b = f true in f 1"
    error: type
    twin: an annotation variable at one type
    tags: [CT-Let, annotation-variables]
  - name: a second name for a parameter
    program: lambda f. let g = f in g 1
    type: (Int -> 'a) -> 'a
    tags: [CT-Let]
  - name: an unused initializer constrains a parameter
    program: lambda x. let y = x > 0 in true
    type: Int -> Bool
    tags: [CT-Let]
  - name: an unused initializer fails the occurs check
    program: lambda x. let y = x x in true
    error: type
    twin: an unused initializer constrains a parameter
    tags: [CT-Let, occurs-check]
