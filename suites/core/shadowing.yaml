name: shadowing
description: >
  One name bound again, under every binder. Types are asked for in all three typing modes, and other answers in their
  own modes.
mode: [check, infer, infer-mono]
tags: [shadowing]
cases:
  # Evaluation: let
  - name: let hides let
    program: let x = 1 in let x = 102 in x
    value: 102
    tags: [Let]
  - name: an initializer sees the outer binding
    program: let x = 100 in let x = x + 3 in x
    value: 103
    tags: [Let]
  - name: a chain of rebindings
    program: let x = 5 in let x = x * x in let x = x + 1 in let x = x * 4 in x
    value: 104
    tags: [Let]
  - name: the outer binding returns after a let
    program: let x = 5 in (let x = 100 in x) + x
    value: 105
    tags: [Let]
  - name: a let in an initializer does not leak
    program: let x = 6 in let y = (let x = 100 in x) in x + y
    value: 106
    tags: [Let]
  - name: let hides a parameter
    program: (lambda x. let x = x + 100 in x) 7
    value: 107
    tags: [Let, App]
  - name: the hidden function cannot be called
    program: let x = lambda n. n in let x = 102 in x 1
    error: runtime
    twin: let hides let
    tags: [Let, App]
  - name: two names swap through a third
    program: let a = 1 in let b = 2 in let t = a in let a = b in let b = t in a * 100 + b
    value: 201
    tags: [Let]

  # Evaluation: lambda
  - name: a parameter hides let
    program: let x = 1 in (lambda x. x) 108
    value: 108
    tags: [Let, App]
  - name: a parameter hides a parameter
    program: (lambda x. lambda x. x) 1 109
    value: 109
    tags: [App]
  - name: the last of two equal parameters wins
    program: (lambda x, y, x. x - y) 1 10 121
    value: 111
    tags: [App]
  - name: an argument sees the outer binding
    program: let x = 13 in (lambda x. x + 1) (x + 99)
    value: 113
    tags: [App, Let]
  - name: the outer binding returns after a call
    program: let x = 14 in (lambda x. x) 100 + x
    value: 114
    tags: [App, Let]
  - name: a hidden name stays in a function value
    program: let x = 1 in let y = 2 in lambda x. x - y
    value: lambda x. x - 2
    tags: [Let, Lambda]
  - name: a function keeps the binding it was made with
    program: let x = 115 in let f = lambda y. x in let x = 2 in f 0
    value: 115
    tags: [Let, App]
  - name: a caller's parameter does not reach the callee
    program: let x = 100 in let f = lambda y. x + y in (lambda x. f x) 16
    value: 116
    tags: [App]
  - name: a passed function keeps its own binding
    program: (lambda f. let n = 1 in f n) (let n = 116 in lambda m. n + m)
    value: 117
    tags: [App, Let]
  - name: a redefinition calls the old function
    program: fun f with n = n + 9 in fun f with n = f n * 2 in f 50
    value: 118
    tags: [Let, App]
  - name: a parameter named like its function
    program: fun f with f = f + 19 in f 100
    value: 119
    tags: [Let, App]

  # Evaluation: fix
  - name: fix hides let
    program: let f = 0 in (fix f is lambda n. if n = 0 then 120 else f (n - 1)) 2
    value: 120
    tags: [Fix, Let]
  - name: fix hides a parameter
    program: (lambda f. (fix f is lambda n. if n = 0 then 122 else f (n - 1)) 1) (lambda n. 0)
    value: 122
    tags: [Fix, App]
  - name: fix hides fix
    program: |
      (fix f is lambda n.
         if n = 0 then 0
         else (fix f is lambda m. if m = 0 then 123 else f (m - 1)) n) 2
    value: 123
    tags: [Fix]
  - name: a parameter hides fix
    program: (fix f is lambda f. f + 24) 100
    value: 124
    tags: [Fix, App]
  - name: let hides fix
    program: (fix x is lambda n. let x = 125 in x + n) 0
    value: 125
    tags: [Fix, Let]
  - name: the outer binding returns after a fix
    program: let f = 26 in (fix f is lambda n. n) 100 + f
    value: 126
    tags: [Fix, Let]
  - name: a recursive function keeps the binding it was made with
    program: |
      let step = 40 in
      fun rec go with n = if n = 0 then 7 else step + go (n - 1) in
      let step = 1 in
      go 3
    value: 127
    tags: [Fix, Let]
  - name: a recursive call is not caught by a later binding
    program: |
      fun rec f with n = if n = 0 then 128 else f (n - 1) in
      let g = f in
      let f = lambda n. 0 in
      g 2
    value: 128
    tags: [Fix, Let]

  # Evaluation: match
  - name: the head hides let
    program: "let h = 1 in match 129 :: Nil with Nil -> 0 | h :: t -> h end"
    value: 129
    tags: [MatchCons, Let]
  - name: the tail hides let
    program: "let t = 1 in match 2 :: 130 :: Nil with Nil -> Nil | h :: t -> t end"
    value: "130 :: Nil"
    tags: [MatchCons, Let]
  - name: the Nil branch sees the name that the head hides
    program: "let h = 131 in match Nil with Nil -> h | h :: t -> 0 end"
    value: 131
    tags: [MatchNil, Let]
  - name: the Nil branch sees the name that the tail hides
    program: "let t = 132 in match Nil with Nil -> t | h :: t -> 0 end"
    value: 132
    tags: [MatchNil, Let]
  - name: the scrutinee sees the name that the head hides
    program: "let x = 133 :: Nil in match x with Nil -> 0 | x :: t -> x end"
    value: 133
    tags: [MatchCons, Let]
  - name: the scrutinee sees the name that the tail hides
    program: "(lambda xs. match xs with Nil -> Nil | x :: xs -> xs end) (1 :: 134 :: Nil)"
    value: "134 :: Nil"
    tags: [MatchCons, App]
  - name: the outer binding returns after a match
    program: "let h = 35 in (match 100 :: Nil with Nil -> 0 | h :: t -> h end) + h"
    value: 135
    tags: [MatchCons, Let]
  - name: a pattern hides a pattern
    program: |
      match 1 :: 136 :: 3 :: Nil with
      | Nil -> Nil
      | h :: t -> match t with Nil -> Nil | h :: t -> h :: 0 :: t end
      end
    value: "136 :: 0 :: 3 :: Nil"
    tags: [MatchCons]
  - name: an inner pattern swaps the two names
    program: |
      match 1 :: 137 :: 3 :: Nil with
      | Nil -> Nil
      | a :: b -> match b with Nil -> Nil | b :: a -> b + 1 :: a end
      end
    value: "138 :: 3 :: Nil"
    tags: [MatchCons]
  - name: let and lambda hide pattern names
    program: "match 1 :: Nil with Nil -> 0 | h :: t -> let h = h + 37 in (lambda t. h + t) 100 end"
    value: 138
    tags: [MatchCons, Let, App]
  - name: a pattern hides fix
    program: "(fix f is lambda xs. match xs with Nil -> 0 | f :: t -> f end) (139 :: Nil)"
    value: 139
    tags: [MatchCons, Fix]

  # Typing: let
  - name: let changes a name's type
    program: let x = 1 in let x = true in x
    type: Bool
    tags: [T-Let, CT-Let]
  - name: the type that let hides is gone
    program: let x = 1 in let x = true in x + 1
    error: type
    twin: let changes a name's type
    tags: [T-Let, CT-Let]
  - name: an initializer is typed with the outer binding
    program: "let x = 1 in let x = x < 2 in let x = lambda n: Int. if x then n else 0 in x"
    type: Int -> Int
    tags: [T-Let, CT-Let]
  - name: the outer type returns after a let
    program: let x = true in let y = (let x = 1 in x) in if x then y else 0
    type: Int
    tags: [T-Let, CT-Let]
  - name: the inner type does not outlive its let
    program: let x = true in let y = (let x = 1 in x) in x + y
    error: type
    twin: the outer type returns after a let
    tags: [T-Let, CT-Let]
  - name: let changes a parameter's type
    program: "lambda x: Int. let x = x > 0 in x"
    type: Int -> Bool
    tags: [T-Let, CT-Let]
  - name: a function keeps the type it was made with
    program: "let x = 1 in let f = lambda y: Bool. if y then x else x in let x = true in f"
    type: Bool -> Int
    tags: [T-Let, CT-Let, T-Lambda, CT-Lambda]

  # Typing: lambda
  - name: a parameter changes a parameter's type
    program: "lambda x: Int. lambda x: Bool. x"
    type: Int -> Bool -> Bool
    tags: [T-Lambda, CT-Lambda]
  - name: the type that a parameter hides is gone
    program: "lambda x: Int. lambda x: Bool. x + 1"
    error: type
    twin: a parameter changes a parameter's type
    tags: [T-Lambda, CT-Lambda]
  - name: a parameter changes a let's type
    program: "let x = 1 in lambda x: Bool. if x then x else false"
    type: Bool -> Bool
    tags: [T-Lambda, CT-Lambda]
  - name: the outer type returns after a lambda
    program: "let x = 1 in let f = lambda x: Bool. x in lambda b: Bool. if f b then x else 0"
    type: Bool -> Int
    tags: [T-Lambda, CT-Lambda]
  - name: a parameter's type does not outlive its lambda
    program: "let x = 1 in let f = lambda x: Bool. x in lambda b: Bool. if x then 1 else 0"
    error: type
    twin: the outer type returns after a lambda
    tags: [T-Lambda, CT-Lambda]
  - name: an argument is typed with the outer binding
    program: "lambda x: Int. (lambda x: Bool. if x then 1 else 2) (x = 0)"
    type: Int -> Int
    tags: [T-App, CT-App]
  - name: an argument does not get the parameter's type
    program: "lambda x: Int. (lambda x: Bool. if x then 1 else 2) x"
    error: type
    twin: an argument is typed with the outer binding
    tags: [T-App, CT-App]

  # Typing: fix
  - name: fix changes a name's type
    program: "lambda f: Bool. fix f: Int -> Bool is lambda n: Int. f n"
    type: Bool -> Int -> Bool
    tags: [T-Fix, CT-Fix]
  - name: the type that fix hides is gone
    program: "lambda f: Bool. fix f: Int -> Bool is lambda n: Int. f"
    error: type
    twin: fix changes a name's type
    tags: [T-Fix, CT-Fix]
  - name: a parameter changes a fix's type
    program: "fix f: Bool -> Int is lambda f: Bool. if f then 1 else 2"
    type: Bool -> Int
    tags: [T-Fix, CT-Fix, T-Lambda, CT-Lambda]
  - name: a fix that a parameter hides cannot be called
    program: "fix f: Bool -> Int is lambda f: Bool. f true"
    error: type
    twin: a parameter changes a fix's type
    tags: [T-Fix, CT-Fix, T-Lambda, CT-Lambda]
  - name: the outer type returns after a fix
    program: "let f = true in let g = fix f: Int -> Int is lambda n: Int. f n in f"
    type: Bool
    tags: [T-Fix, CT-Fix]

  # Typing: match
  - name: the head changes a name's type
    program: "lambda h: Bool. match Nil[Int] with Nil -> 0 | h :: t -> h end"
    type: Bool -> Int
    tags: [T-Match, CT-Match]
  - name: the type that the head hides is gone
    program: "lambda h: Bool. match Nil[Int] with Nil -> true | h :: t -> h end"
    error: type
    twin: the head changes a name's type
    tags: [T-Match, CT-Match]
  - name: the tail changes a name's type
    program: "lambda t: Bool. match Nil[Int] with Nil -> Nil[Int] | h :: t -> t end"
    type: Bool -> List[Int]
    tags: [T-Match, CT-Match]
  - name: the type that the tail hides is gone
    program: "lambda t: Bool. match Nil[Int] with Nil -> true | h :: t -> t end"
    error: type
    twin: the tail changes a name's type
    tags: [T-Match, CT-Match]
  - name: the Nil branch is typed with the outer bindings
    program: "lambda h: Bool, t: Int. match Nil[Int] with Nil -> if h then t else 0 | h :: t -> h end"
    type: Bool -> Int -> Int
    tags: [T-Match, CT-Match]
  - name: the Nil branch does not get the head's type
    program: "lambda h: Bool, t: Int. match Nil[Int] with Nil -> h | h :: t -> h end"
    error: type
    twin: the Nil branch is typed with the outer bindings
    tags: [T-Match, CT-Match]
  - name: the scrutinee is typed with the outer binding
    program: "lambda x: List[Bool]. match x with Nil -> false | x :: t -> x end"
    type: List[Bool] -> Bool
    tags: [T-Match, CT-Match]
  - name: the outer types return after a match
    program: "lambda h: Bool, t: Bool. let n = match Nil[Int] with Nil -> 0 | h :: t -> h end in if h then t else n > 0"
    type: Bool -> Bool -> Bool
    tags: [T-Match, CT-Match]

  # Inference without annotations
  - name: two bare parameters of one name
    program: lambda x. lambda x. x
    mode: [infer, infer-mono]
    type: "'a -> 'b -> 'b"
    tags: [CT-Lambda]
  - name: sibling parameters of one name
    program: let f = lambda x. x + 1 in lambda x. if x then f else f
    mode: [infer, infer-mono]
    type: Bool -> Int -> Int
    tags: [CT-Lambda]
  - name: a use of the inner name leaves the outer free
    program: lambda x. let f = lambda x. x + 1 in x
    mode: [infer, infer-mono]
    type: "'a -> 'a"
    tags: [CT-Lambda]
  - name: a bare fix hides a parameter
    program: lambda f. fix f is lambda n. f (n + 1)
    mode: [infer, infer-mono]
    type: "'a -> Int -> 'b"
    tags: [CT-Fix]
  - name: a bare pattern hides two parameters
    program: "lambda h, t, xs. match xs with Nil -> Nil | h :: t -> h :: t end"
    mode: [infer, infer-mono]
    type: "'a -> 'b -> List['c] -> List['c]"
    tags: [CT-Match]
  - name: a bare let wraps the name that it hides
    program: lambda x. let x = lambda a. x in let x = lambda b. x in x
    mode: [infer, infer-mono]
    type: "'a -> 'b -> 'c -> 'a"
    tags: [CT-Let]

  # Free variables
  - name: free before a lambda that binds it
    program: p (lambda p. p q)
    free: [p, q]
    tags: [FV-Lambda]
  - name: free after a let that binds it
    program: (let r = 1 in r) + r
    free: [r]
    tags: [FV-Let]
  - name: free after a fix that binds it
    program: (fix g is lambda n. g n) g
    free: [g]
    tags: [FV-Fix]
  - name: free after a match that binds them
    program: "(match Nil with Nil -> 0 | u :: v -> u v end) + u + v"
    free: [u, v]
    tags: [FV-Match]
  - name: still bound after an inner binding ends
    program: lambda x. (lambda x. x) x w
    free: [w]
    tags: [FV-Lambda]

  # Substitution
  - name: replaced on both sides of a lambda that binds it
    program: x + (lambda x. x) x
    var: x
    with: 4
    term: 4 + (lambda x. x) 4
    tags: [S-Lambda]
  - name: replaced in the first of two initializers
    program: let x = x in let x = x in x
    var: x
    with: 5
    term: let x = 5 in let x = x in x
    tags: [S-Let]
  - name: replaced after a fix that binds it
    program: (fix x is lambda n. x n) x
    var: x
    with: 6
    term: (fix x is lambda n. x n) 6
    tags: [S-Fix]
  - name: replaced after a match that binds it
    program: "(match l with Nil -> 0 | x :: t -> x end) + x"
    var: x
    with: 7
    term: "(match l with Nil -> 0 | x :: t -> x end) + 7"
    tags: [S-Match]
  - name: still hidden after an inner binding ends
    program: (lambda x. (lambda x. x) x) x
    var: x
    with: 8
    term: (lambda x. (lambda x. x) x) 8
    tags: [S-Lambda]
