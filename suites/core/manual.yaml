name: manual
description: The examples of the λ+ manual, in the manual's order.
cases:
  # Section 2: overview
  - name: a constant is a program
    program: 8
    value: 8
    tags: [Int]
  - name: three operators
    program: (3 + 6 - 1) * 2
    value: 16
    tags: [Arith]
  - name: let names a sum
    program: let x = 3 + 5 in x - 2
    value: 6
    tags: [Let]
  - name: let body uses an unbound name
    program: let x = 3 + 5 in x + y
    error: runtime
    twin: let names a sum
    tags: [Var, Let]
  - name: let inside a let body
    program: let x = 3 + 5 in let y = 2 * x in y + x
    value: 24
    tags: [Let]
  - name: let inside an initializer
    program: let x = let x = 3 in x + 1 in x
    value: 4
    tags: [Let, shadowing]
  - name: the latest binding wins
    program: let x = 2 in let x = 3 in x
    value: 3
    tags: [Let, shadowing]
  - name: two parameters are two lambdas
    program: lambda x, y. x + y
    tree: lambda x. (lambda y. (x + y))
    tags: [sugar]
  - name: application groups to the left
    program: e1 e2 e3 e4
    tree: ((e1 e2) e3) e4
    tags: [precedence]
  - name: curried addition
    program: ((lambda x. (lambda y. x + y)) 6) 7
    value: 13
    tags: [App]
  - name: curried addition with sugar
    program: (lambda x, y. x + y) 6 7
    value: 13
    tags: [App]
  - name: partial application
    program: (lambda x, y. x + y) 6
    value: lambda y. 6 + y
    tags: [App, Lambda]
  - name: a lambda swallows its would-be argument
    program: lambda x. x 4
    value: lambda x. x 4
    tags: [Lambda]
  - name: the identity applied
    program: (lambda x. x) 4
    value: 4
    tags: [App]
  - name: a let that gives a number is applied
    program: ((let x = 2 in x) 3)
    error: runtime
    twin: a let-bound function is applied
    tags: [App]
  - name: a let-bound function is applied
    program: let x = lambda y. y in (x 3)
    value: 3
    tags: [App, Let]
  - name: fun is a let of lambdas
    program: fun f with x1, x2 = e1 in e2
    tree: let f = (lambda x1. (lambda x2. e1)) in e2
    tags: [sugar]
  - name: false takes the else branch
    program: if false then 2 + 3 else 3 * 4
    value: 12
    tags: [IfFalse]
  # The manual's prose says false; its rules give true.
  - name: a comparison in a branch
    program: if 1 = 1 then 3 < 4 else true
    value: true
    tags: [IfTrue, PredTrue]
  - name: else if
    program: let x = 1 in if x = 0 then 3 else if x = 1 then 5 else 7
    value: 5
    tags: [IfFalse, IfTrue]
  - name: else if nests to the right
    program: if x = 0 then 3 else if x = 1 then 5 else 7
    tree: if (x = 0) then 3 else (if (x = 1) then 5 else 7)
    tags: [precedence]
  - name: factorial of four
    program: fun rec f with n = if n = 0 then 1 else n * (f (n-1)) in f 4
    value: 24
    tags: [Fix]
  - name: fun rec is a let of a fix
    program: fun rec f with x = e1 in e2
    tree: let f = (fix f is (lambda x. e1)) in e2
    tags: [sugar]
  - name: seven is odd
    program: |
      fun rec even with x =
        if x = 0 then 1
        else if x = 1 then 0
        else even (x - 2)
      in
      fun odd with x = even (x + 1) in
      odd 7
    value: 1
    tags: [Fix, App]
  - name: a list groups to the right
    program: "1::2::3::Nil"
    tree: "1 :: (2 :: (3 :: Nil))"
    tags: [precedence]
  - name: length of a list
    program: |
      fun rec length with l =
        match l with
        | Nil -> 0
        | h::t -> (length t) + 1
        end
      in
      length (1 :: 2 :: 2 :: 1 :: Nil)
    value: 4
    tags: [Fix, MatchNil, MatchCons]
  - name: add to each element
    program: |
      fun rec add with l, n =
        match l with
        | Nil -> Nil
        | h::t -> (h + n) :: (add t n)
        end
      in add (1 :: 2 :: 3 :: Nil) 2
    value: "3 :: 4 :: 5 :: Nil"
    tags: [Fix, MatchCons, Cons]

  # Section 3: syntax
  - name: times is tighter than plus
    program: 2*3+4
    tree: (2 * 3) + 4
    tags: [precedence]
  # The manual's prose has :: tightest; its precedence figure has it loosest.
  - name: cons is looser than plus
    program: "x::y+1"
    tree: "x :: (y + 1)"
    tags: [precedence]
  - name: plus groups to the left
    program: 1+2+3
    tree: (1 + 2) + 3
    tags: [precedence]
  - name: cons groups to the right
    program: "1::2::3"
    tree: "1 :: (2 :: 3)"
    tags: [precedence]
  - name: parentheses leave no trace in the tree
    program: if(1 = 0) then(1 + (2 * 3)) else(1 + 3)
    tree: if 1 = 0 then 1 + 2 * 3 else 1 + 3
    tags: [precedence]

  # Section 4: evaluation
  - name: an integer is a value
    program: 10
    value: 10
    tags: [Int]
  - name: a lambda is a value, whatever its body
    program: lambda x. 1 + 2
    value: lambda x. 1 + 2
    tags: [Lambda]
  - name: a boolean is a value
    program: true
    value: true
    tags: [Bool]
  - name: Nil is a value
    program: Nil
    value: Nil
    tags: [Nil]
  - name: a cons of any two values is a value
    program: "10 :: lambda y. y"
    value: "10 :: (lambda y. y)"
    tags: [Cons]
  - name: a sum is not yet a value
    program: 1 + 2
    value: 3
    tags: [Arith]
  - name: an application is not yet a value
    program: (lambda x. 1 + 2) 10
    value: 3
    tags: [App]
  - name: Nil as a condition
    program: if Nil then 10 else 20
    error: runtime
    twin: false as a condition
    tags: [IfTrue, IfFalse]
  - name: false as a condition
    program: if false then 10 else 20
    value: 20
    tags: [IfFalse]
  - name: a cons of a sum is not yet a value
    program: "(1 + 2) :: Nil"
    value: "3 :: Nil"
    tags: [Cons]
  - name: the derivation of two additions
    program: (1 + 2) + 4
    value: 7
    tags: [Arith]

  # Section 5: checking
  - name: one is an integer
    program: 1
    mode: check
    type: Int
    tags: [T-Int]
  - name: the innermost assumption is found first
    program: "lambda x: Bool. lambda x: Int. x"
    mode: check
    type: Bool -> Int -> Int
    tags: [T-Var, T-Lambda, shadowing]
  - name: a comparison of integers
    program: 1 > 2 * (4 - 6)
    mode: check
    type: Bool
    tags: [T-Rel, T-Arith]
  - name: a comparison with a boolean
    program: 1 > true
    mode: check
    error: type
    twin: a comparison of integers
    tags: [T-Rel]
  - name: Nil is annotated with its element type
    program: Nil[Int]
    mode: check
    type: List[Int]
    tags: [T-Nil]
  - name: Nil annotated with a list type
    program: Nil[List[Int]]
    mode: check
    type: List[List[Int]]
    tags: [T-Nil]

  # Section 6: inference
  - name: an annotated parameter is compared
    program: "lambda x: Int. x > 3"
    mode: check
    type: Int -> Bool
    tags: [T-Lambda, T-Rel]
  - name: a bare parameter is compared
    program: lambda x. x > 3
    mode: [infer, infer-mono]
    type: Int -> Bool
    tags: [CT-Lambda, CT-Rel]
  - name: the constraints of the comparison
    constraints: ["'x == Int", "Int == Int"]
    unifier: {"'x": Int}
    tags: [U-Var, U-Same]
  - name: the head or zero
    program: "lambda x. match x with Nil -> 0 | y::z -> y end"
    mode: [infer, infer-mono]
    type: List[Int] -> Int
    tags: [CT-Match]
  - name: zero in front of a list that is not empty
    program: "lambda x. match x with Nil -> Nil | y::z -> 0::x end"
    mode: [infer, infer-mono]
    type: List[Int] -> List[Int]
    tags: [CT-Match, CT-Nil, CT-Cons]
  - name: the constraints of the match
    constraints: ["'x0 == List['x1]", "'x2 == Int", "Int == 'x1", "List['x2] == 'x0"]
    unifier: {"'x0": "List[Int]", "'x1": Int, "'x2": Int}
    tags: [U-Var, U-List]
  - name: the constraints of the match, reordered
    constraints: ["'x0 == List['x1]", "List['x2] == 'x0", "Int == 'x1", "'x2 == Int"]
    unifier: {"'x0": "List[Int]", "'x1": Int, "'x2": Int}
    tags: [U-Var, U-List, U-Same]
  - name: a variable and a list type
    constraints: ["'x == List[Int]"]
    unifier: {"'x": "List[Int]"}
    tags: [U-Var]
  - name: two variables
    constraints: ["'x1 == 'x2"]
    unifier: {"'x1": "'x2"}
    tags: [U-Var]
  - name: an integer and a function to lists
    constraints: ["Int == Int -> List[Int]"]
    mode: unify
    error: type
    twin: a variable and a list type
    tags: [U-Clash]
  - name: two list types
    constraints: ["List['x1] == List[Int]"]
    unifier: {"'x1": Int}
    tags: [U-List]
  - name: a substitution applied to a function type
    constraints: ["'x0 == Int", "'r == 'x0 -> 'x1"]
    unifier: {"'x0": Int, "'r": "Int -> 'x1"}
    tags: [U-Var]
  - name: the bindings of two composed substitutions
    constraints: ["'x1 == 'x2", "'x0 == List['x1]", "'x2 == Int"]
    unifier: {"'x0": "List[Int]", "'x1": Int, "'x2": Int}
    tags: [U-Var]
  - name: a cyclic solution is refused
    constraints: ["'x == 'x -> 'x"]
    mode: unify
    error: type
    twin: two variables
    tags: [U-Occurs]
  - name: an integer and a function
    constraints: ["Int == Int -> Int"]
    mode: unify
    error: type
    twin: the constraints of the comparison
    tags: [U-Clash]
  - name: back substitution
    constraints: ["'x3 == 'x1 -> 'x4", "'x2 == 'x1", "'x0 == List['x2]"]
    unifier: {"'x3": "'x1 -> 'x4", "'x2": "'x1", "'x0": "List['x1]"}
    tags: [U-Var]
  - name: the type of tail
    program: "fun tail with xs = match xs with | Nil -> Nil | _::ys -> ys end in tail"
    mode: [infer, infer-mono]
    type: List['a] -> List['a]
    tags: [CT-Match, CT-Let]
  - name: tail of integers
    program: "fun tail with xs = match xs with | Nil -> Nil | _::ys -> ys end in tail (1::2::3::Nil)"
    mode: [infer, infer-mono]
    type: List[Int]
    tags: [CT-App, CT-Let]
  - name: tail of booleans
    program: "fun tail with xs = match xs with | Nil -> Nil | _::ys -> ys end in tail (true::false::Nil)"
    mode: [infer, infer-mono]
    type: List[Bool]
    tags: [CT-App, CT-Let]
  - name: tail at two types, without generalisation
    program: |
      fun tail with xs = match xs with | Nil -> Nil | _::ys -> ys end in
      let t1 = tail (1::2::3::Nil) in
      let t2 = tail (true::false::Nil) in
      t2
    mode: infer-mono
    error: type
    twin: tail of booleans
    tags: [CT-Let]
  - name: tail at two types, with generalisation
    program: |
      fun tail with xs = match xs with | Nil -> Nil | _::ys -> ys end in
      let t1 = tail (1::2::3::Nil) in
      let t2 = tail (true::false::Nil) in
      t2
    mode: infer
    type: List[Bool]
    tags: [CT-Let, CT-Var]
  - name: one variable for both uses of tail
    constraints: ["'x == List[Int]", "'x == List[Bool]"]
    mode: unify
    error: type
    twin: a variable for each use of tail
    tags: [U-List, U-Clash]
  - name: a variable for each use of tail
    constraints: ["'x1 == List[Int]", "'x2 == List[Bool]"]
    unifier: {"'x1": "List[Int]", "'x2": "List[Bool]"}
    tags: [U-Var]
