name: "2025"
description: λ+ as taught since 2025, with lazy pairs, sums, unit and void.
dialect: "2025"
mode: [check, infer, infer-mono]
cases:
  # Syntax
  - name: a projection is tighter than application
    program: f p.1 q.2
    tree: (f (p.1)) (q.2)
    tags: [precedence]
  - name: projections group to the left
    program: p.1.2
    tree: (p.1).2
    tags: [precedence]
  - name: a third projection
    program: p.1.3
    mode: parse
    error: syntax
    twin: projections group to the left
    tags: [syntax-error]
  - name: a pair holds whole expressions
    program: (lambda x. x, a + 1)
    tree: ((lambda x. x), (a + 1))
    tags: [precedence]
  - name: a pair in braces
    program: "{lambda x. x, a + 1}"
    mode: parse
    error: syntax
    twin: a pair holds whole expressions
    tags: [syntax-error]
  - name: an injection takes all that follows
    program: "$1 f x + 1 :: y"
    tree: "$1 (((f x) + 1) :: y)"
    tags: [precedence]
  - name: a third injection
    program: $3 x
    mode: parse
    error: syntax
    twin: an injection takes all that follows
    tags: [syntax-error]
  - name: an annotation is looser than every operator
    program: "1 + 2 :: xs : List[Int]"
    tree: "((1 + 2) :: xs) : List[Int]"
    tags: [precedence]
  - name: an annotation with an at sign
    program: xs @ List[Int]
    mode: parse
    error: syntax
    twin: an annotation is looser than every operator
    tags: [syntax-error]
  - name: sum types group to the left, between products and arrows
    program: "Nil[Int * Bool + () + ! -> Int + Bool]"
    tree: "Nil[(((Int * Bool) + ()) + !) -> (Int + Bool)]"
    tags: [precedence]
  - name: a match on a sum may have a leading bar
    program: match s with | $1 x -> x + 1 | $2 y -> y end
    tree: match s with $1 x -> (x + 1) | $2 y -> y end
    tags: [sugar]
  - name: a match on a sum with one branch
    program: match s with $1 x -> x + 1 end
    mode: parse
    error: syntax
    twin: a match on a sum may have a leading bar
    tags: [syntax-error]

  # Evaluation: unit and pairs
  - name: unit
    program: (lambda u. u) ()
    value: ()
    tags: [Unit]
  - name: unit is not a function
    program: () ()
    error: runtime
    twin: unit
    tags: [Unit, App]
  - name: a pair is lazy
    program: let x = 1 + 2 in (x * 2, 1 + true)
    value: (3 * 2, 1 + true)
    tags: [Pair]
  - name: the first projection evaluates one side
    program: (5 + 6, 1 + true).1
    value: 11
    tags: [Fst]
  - name: the second projection evaluates one side
    program: (1 + true, 3 * 4).2
    value: 12
    tags: [Snd]
  - name: the first projection of a stuck side
    program: (1 + true, 3 * 4).1
    error: runtime
    twin: the first projection evaluates one side
    tags: [Fst]
  - name: the second projection of a stuck side
    program: (5 + 6, 1 + true).2
    error: runtime
    twin: the second projection evaluates one side
    tags: [Snd]
  - name: the first projection of a number
    program: (5 + 6).1
    error: runtime
    twin: the first projection evaluates one side
    tags: [Fst]
  - name: the second projection of an injection
    program: ($2 3 * 4).2
    error: runtime
    twin: the second projection evaluates one side
    tags: [Snd]
  - name: an endless stream
    program: fun rec from with n = (n, from (n + 1)) in (from 10).2.2.2.1
    value: 13
    tags: [Fix, Fst, Snd]
  - name: an annotation is ignored
    program: "(7 + 7 : Bool)"
    value: 14
    tags: [Annot]

  # Evaluation: sums and void
  - name: a left injection is strict
    program: $1 1 + 2
    value: $1 3
    tags: [Inject]
  - name: a right injection is strict
    program: $2 ($1 1 < 2)
    value: $2 ($1 true)
    tags: [Inject]
  - name: an injection of a stuck term
    program: $1 1 + true
    error: runtime
    twin: a left injection is strict
    tags: [Inject]
  - name: a left injection takes the first branch
    program: match $1 5 with $1 x -> x * 3 | $2 y -> 1 + true end
    value: 15
    tags: [MatchLeft]
  - name: a right injection takes the second branch
    program: match $2 4 with $1 x -> 1 + true | $2 y -> y * y end
    value: 16
    tags: [MatchRight]
  - name: a stuck second branch is reached
    program: match $2 5 with $1 x -> x * 3 | $2 y -> 1 + true end
    error: runtime
    twin: a left injection takes the first branch
    tags: [MatchRight]
  - name: a stuck first branch is reached
    program: match $1 4 with $1 x -> 1 + true | $2 y -> y * y end
    error: runtime
    twin: a right injection takes the second branch
    tags: [MatchLeft]
  - name: a number is not an injection
    program: match 5 with $1 x -> x * 3 | $2 y -> y end
    error: runtime
    twin: a left injection takes the first branch
    tags: [MatchLeft, MatchRight]
  - name: an unused payload is still evaluated
    program: match $2 4 4 with $1 x -> 1 + true | $2 y -> 16 end
    error: runtime
    twin: a right injection takes the second branch
    tags: [Inject, strictness]
  - name: each name is bound in its own branch only
    program: |
      let x = 10 in let y = 20 in
      let f = lambda s. match s with $1 x -> x + y | $2 y -> x * y end in
      f ($1 1) * 100 + f ($2 3)
    value: 2130
    tags: [MatchLeft, MatchRight, shadowing]
  - name: a match on void that is not reached
    program: if true then 17 else match 0 with end
    value: 17
    tags: [MatchVoid]
  - name: a match on void is stuck
    program: if false then 17 else match 0 with end
    error: runtime
    twin: a match on void that is not reached
    tags: [MatchVoid]
  - name: a search that may fail
    program: |
      fun rec find with p, xs = match xs with Nil -> $1 () | h :: t -> if p h then $2 h else find p t end in
      find (lambda n. n > 4) (3 :: 5 :: 7 :: Nil) :: find (lambda n. n > 9) (3 :: Nil) :: Nil
    mode: [eval, infer, infer-mono]
    value: "($2 5) :: ($1 ()) :: Nil"
    type: List[() + Int]
    tags: [Inject, Unit, CT-Inject, CT-Unit]

  # Binders
  - name: the free variables of a match on a sum
    program: match $1 s with $1 x -> x y | $2 y -> y z end
    free: [s, y, z]
    tags: [FV-Match]
  - name: the free variables of a match on void
    program: match v 1 with end
    free: [v]
    tags: [FV-Other]
  - name: a left name stops substitution in its branch
    program: match $1 x with $1 x -> x | $2 y -> x end
    var: x
    with: 1
    term: match $1 1 with $1 x -> x | $2 y -> 1 end
    tags: [S-Match]
  - name: a right name stops substitution in its branch
    program: match y with $1 x -> y | $2 y -> y end
    var: y
    with: s
    term: match s with $1 x -> s | $2 y -> y end
    tags: [S-Match]
  - name: under a match on void
    program: match y with end
    term: match s with end
    var: y
    with: s
    tags: [S-Other]

  # Typing
  - name: the type of unit
    program: ()
    type: ()
    tags: [T-Unit, CT-Unit]
  - name: unit is not void
    program: "() : !"
    error: type
    twin: the type of unit
    tags: [T-Unit, CT-Unit, type-equality]
  - name: the types of projections
    program: "lambda p: Int * Bool. (p.2, p.1)"
    type: Int * Bool -> Bool * Int
    tags: [T-Fst, CT-Fst, T-Snd, CT-Snd, T-Pair, CT-Pair]
  - name: a sum is projected
    program: "lambda p: Int + Bool. (p.2, p.1)"
    error: type
    twin: the types of projections
    tags: [T-Fst, CT-Fst, T-Snd, CT-Snd]
  - name: an annotated left injection
    program: "(($1 3) : Int + Bool)"
    type: Int + Bool
    tags: [T-Inject, CT-Inject]
  - name: a left injection of the right type
    program: "(($1 true) : Int + Bool)"
    error: type
    twin: an annotated left injection
    tags: [T-Inject, CT-Inject]
  - name: an injection annotated as a product
    program: "(($1 3) : Int * Bool)"
    error: type
    twin: an annotated left injection
    tags: [T-Inject, CT-Inject]
  - name: an injection with nothing to give its type
    program: $1 3
    mode: check
    error: type
    twin: an annotated left injection
    tags: [T-Inject]
  - name: a right injection in an annotated let
    program: "let s: Int + Bool = $2 true in s"
    type: Int + Bool
    tags: [T-Inject, CT-Inject]
  - name: a right injection of the left type
    program: "let s: Int + Bool = $2 1 in s"
    error: type
    twin: a right injection in an annotated let
    tags: [T-Inject, CT-Inject]
  - name: an injection takes its type from a parameter
    program: "(lambda s: Bool + Int. s) ($2 1)"
    type: Bool + Int
    tags: [T-Inject, CT-Inject, T-App, CT-App]
  - name: an injection that does not fit the parameter
    program: "(lambda s: Bool + Int. s) ($1 1)"
    error: type
    twin: an injection takes its type from a parameter
    tags: [T-Inject, CT-Inject, T-App, CT-App]
  - name: sums differ on the left
    program: "(lambda s: Bool + Int. s : Int + Int) ($2 1)"
    error: type
    twin: an injection takes its type from a parameter
    tags: [T-Annot, CT-Annot, type-equality]
  - name: sums differ on the right
    program: "(lambda s: Bool + Int. s : Bool + Bool) ($2 1)"
    error: type
    twin: an injection takes its type from a parameter
    tags: [T-Annot, CT-Annot, type-equality]
  - name: a match on a sum
    program: "lambda s: Int + Bool. match s with $1 n -> n > 0 | $2 b -> b end"
    type: Int + Bool -> Bool
    tags: [T-MatchSum, CT-MatchSum]
  - name: a match on a product
    program: "lambda s: Int * Bool. match s with $1 n -> n > 0 | $2 b -> b end"
    error: type
    twin: a match on a sum
    tags: [T-MatchSum, CT-MatchSum]
  - name: branches of different types
    program: "lambda s: Int + Bool. match s with $1 n -> n | $2 b -> b end"
    error: type
    twin: a match on a sum
    tags: [T-MatchSum, CT-MatchSum]
  - name: the left name has the left type
    program: "lambda s: Bool + Bool. match s with $1 n -> n > 0 | $2 b -> b end"
    error: type
    twin: a match on a sum
    tags: [T-MatchSum, CT-MatchSum]
  - name: the right name has the right type
    program: "lambda s: Int + Bool. match s with $1 n -> n > 0 | $2 b -> b > 0 end"
    error: type
    twin: a match on a sum
    tags: [T-MatchSum, CT-MatchSum]
  - name: the left name is not in scope on the right
    program: "lambda s: Int + Bool. match s with $1 n -> n > 0 | $2 b -> n > 0 end"
    error: type
    twin: a match on a sum
    tags: [T-MatchSum, CT-MatchSum]
  - name: an annotated match on void
    program: "lambda v: !. ((match v with end) : Int)"
    type: "! -> Int"
    tags: [T-MatchVoid, CT-MatchVoid]
  - name: a match on void takes its type from a parameter
    program: "lambda v: !. (lambda n: Int. n > 0) (match v with end)"
    type: "! -> Bool"
    tags: [T-MatchVoid, CT-MatchVoid]
  - name: a match without branches on unit
    program: "lambda v: (). ((match v with end) : Int)"
    error: type
    twin: an annotated match on void
    tags: [T-MatchVoid, CT-MatchVoid]
  - name: a match on void with nothing to give its type
    program: "lambda v: !. match v with end"
    mode: check
    error: type
    twin: an annotated match on void
    tags: [T-MatchVoid]

  # Inference
  - name: the other side of each injection is fresh
    program: lambda f. f ($1 1) ($2 true)
    mode: [infer, infer-mono]
    type: (Int + 'a -> 'b + Bool -> 'c) -> 'c
    tags: [CT-Inject]
  - name: the sum eliminator
    program: lambda f, g, s. match s with $1 x -> f x | $2 y -> g y end
    mode: [infer, infer-mono]
    type: ('a -> 'b) -> ('c -> 'b) -> 'a + 'c -> 'b
    tags: [CT-MatchSum]
  - name: a sum that holds itself
    program: lambda s. match s with $1 x -> x | $2 y -> s end
    mode: [infer, infer-mono]
    error: type
    twin: the sum eliminator
    tags: [CT-MatchSum, occurs-check]
  - name: products distribute over sums
    program: lambda p. match p.2 with $1 x -> $1 (p.1, x) | $2 y -> $2 (p.1, y) end
    mode: [infer, infer-mono]
    type: "'a * ('b + 'c) -> 'a * 'b + 'a * 'c"
    tags: [CT-MatchSum, CT-Inject, CT-Fst, CT-Snd]
  - name: void gives anything
    program: lambda v. match v with end
    mode: [infer, infer-mono]
    type: "! -> 'a"
    tags: [CT-MatchVoid]
  - name: an injection is generalised
    program: let one = $1 1 in lambda f. f one one
    mode: infer
    type: (Int + 'a -> Int + 'b -> 'c) -> 'c
    tags: [CT-Let, CT-Inject]
  - name: sums unify side by side
    constraints: ["'a + Int == Bool + 'b"]
    unifier: {"'a": Bool, "'b": Int}
    tags: [U-Sum]
  - name: unit and void unify with variables
    constraints: ["'a -> () == ! -> 'b"]
    unifier: {"'a": "!", "'b": ()}
    tags: [U-Var]
  - name: unit is not void in a constraint
    constraints: ["'a -> () == ! -> !"]
    error: type
    tags: [U-Clash]
    twin: unit and void unify with variables
  - name: a sum is not a product
    constraints: ["'a + Int == Bool * 'b"]
    mode: unify
    error: type
    twin: sums unify side by side
    tags: [U-Clash]
  - name: sums clash on the right
    constraints: ["'a + Int == Bool + Bool"]
    mode: unify
    error: type
    twin: sums unify side by side
    tags: [U-Sum, U-Clash]
  - name: a variable occurs in a sum
    constraints: ["'a == Int + 'a"]
    mode: unify
    error: type
    twin: sums unify side by side
    tags: [U-Occurs]
  - name: both arms of a sum give a boolean
    program: "lambda s: Bool + Int. match s with $1 b -> b | $2 n -> n > 0 end"
    type: Bool + Int -> Bool
    tags: [T-MatchSum, CT-MatchSum]
  - name: the right arm of a sum gives an integer
    program: "lambda s: Bool + Int. match s with $1 b -> b | $2 n -> n + 0 end"
    error: type
    twin: both arms of a sum give a boolean
    tags: [T-MatchSum, CT-MatchSum]

  # The rules that this dialect shares with λ+: one small case for each mistake in them
  - program: fix x is 5
    mode: eval
    value: 5
  - program: x
    mode: eval
    error: runtime
    twin: "5 - 3"
    tags: [Var]
  - program: "1 > 1"
    mode: eval
    value: "false"
    tags: [PredFalse]
  - program: "1 < 1"
    mode: eval
    value: "false"
    tags: [PredFalse]
  - program: "5 - 3"
    mode: eval
    value: 2
    tags: [Arith]
  - program: "3 - 5"
    mode: eval
    value: -2
    tags: [Arith]
  - program: "1 :: 2"
    mode: eval
    value: "1 :: 2"
    tags: [Cons]
  - program: "1 + 1 :: Nil"
    mode: eval
    value: "2 :: Nil"
  - program: "0 * Nil"
    mode: eval
    error: runtime
    twin: "1 + 2 * 3"
    tags: [Arith]
  - program: "x : Int"
    mode: free-vars
    free: [x]
    tags: [FV-Other]
  - program: "1 + 1"
    mode: [infer, infer-mono, check]
    type: Int
  - program: true + 1
    mode: [infer, infer-mono, check]
    error: type
    twin: "1 + 1"
    tags: [CT-Arith, T-Arith]
  - program: (1, true).1
    mode: [infer, infer-mono, check]
    type: Int
  - program: "1 < 1"
    mode: [infer, infer-mono, check]
    type: Bool
  - program: "1 = 1"
    mode: [infer, infer-mono, check]
    type: Bool
  - program: "1 + true"
    mode: [infer, infer-mono, check]
    error: type
    twin: "1 + 1"
    tags: [CT-Arith, T-Arith]
  - program: "1 < true"
    mode: [infer, infer-mono, check]
    error: type
    twin: "1 < 1"
    tags: [CT-Rel, T-Rel]
  - constraints: ["'a == 'b"]
    mode: unify
    unifier: {"'a": "'b"}
    tags: [U-Same]
  - constraints: ["'a == 'a"]
    mode: unify
    unifier: {}
    tags: [U-Same]
  - program: "1 + 2 * 3"
    mode: eval
    value: 7
    tags: [Arith]
  - program: "1 < 1 + 1"
    mode: eval
    value: "true"
    tags: [PredTrue]
  - program: Nil = Nil
    mode: eval
    error: runtime
    twin: "1 > 1"
    tags: [PredTrue]
  - program: fix x is x
    mode: free-vars
    free: []
    tags: [FV-Fix]
  - program: true = true
    mode: [infer, infer-mono, check]
    error: type
    twin: "1 = 1"
    tags: [CT-Rel, T-Rel]
  - program: lambda x. x
    mode: free-vars
    free: []
    tags: [FV-Lambda]
  - constraints: ["Int == 'a"]
    mode: unify
    unifier: {"'a": Int}
  - constraints: [Int == Bool]
    mode: unify
    error: type
    twin: "Int == 'a"
    tags: [U-Clash]
  - program: "false"
    mode: eval
    value: "false"
  - program: false < true
    mode: eval
    error: runtime
    twin: "1 < 1"
    tags: [PredTrue]
  - program: (1, 1 + Nil).1
    mode: eval
    value: 1
  - program: "(1 :: Nil).1"
    mode: eval
    error: runtime
    twin: the first projection evaluates one side
    tags: [Fst]
  - constraints: ["'a == 'a * 'a"]
    mode: unify
    error: type
    twin: "'a == 'a"
    tags: [U-Occurs]
  - program: fix x is 1 + 1
    mode: eval
    value: 2
    tags: [Fix]
  - program: let x = Nil in (x, x)
    mode: infer
    type: "List['a] * List['b]"
  - program: let x = x in 1
    mode: infer
    error: type
    twin: let x = 1 in let x = true in x
    tags: [CT-Let]
  - program: let x = 1 in let x = true in x
    mode: [infer-mono, infer, check]
    type: Bool
    tags: [CT-Let, T-Let]
  - program: let x = x in 1
    mode: infer-mono
    error: type
    twin: let x = 1 in let x = true in x
    tags: [CT-Let]
  - program: let x = x in 2
    mode: free-vars
    free: [x]
    tags: [FV-Let]
  - program: let x = 2 in x
    mode: free-vars
    free: []
    tags: [FV-Let]
  - constraints: ["List['a] == 'a"]
    mode: unify
    error: type
    twin: "'a == 'a"
    tags: [U-Occurs]
  - program: "fix x: Int is x"
    mode: [infer, infer-mono, check]
    type: Int
    tags: [CT-Fix, T-Fix]
  - constraints: ["'a == 'a -> Int"]
    mode: unify
    error: type
    twin: "'a == 'a"
    tags: [U-Occurs]
  - constraints: ["'a == Int -> 'a"]
    mode: unify
    error: type
    twin: "'a == 'a"
    tags: [U-Occurs]
  - program: if 1 > 2 then 1 else 2
    mode: eval
    value: 2
  - program: if 1 then 2 else 3
    mode: eval
    error: runtime
    twin: if 1 > 2 then 1 else 2
    tags: [IfTrue]
  - program: if 1 > 2 then 1 else 2
    mode: [infer, infer-mono, check]
    type: Int
  - program: if 1 then 2 else 3
    mode: [infer, infer-mono, check]
    error: type
    twin: if 1 > 2 then 1 else 2
    tags: [CT-If, T-If]
  - program: "fix x: Int is true"
    mode: [infer, infer-mono, check]
    error: type
    twin: "fix x: Int is x"
    tags: [CT-Fix, T-Fix]
  - program: "1 :: Nil[Int]"
    mode: check
    type: "List[Int]"
  - program: "(1, 2) : Int * Int"
    mode: check
    type: Int * Int
  - program: "(1, 2) : Bool * Int"
    mode: check
    error: type
    twin: "(1, 2) : Int * Int"
    tags: [T-Annot]
  - program: "(1, 2) : Int * Bool"
    mode: check
    error: type
    twin: "(1, 2) : Int * Int"
    tags: [T-Annot]
  - program: "let x = 1 in x : Int"
    mode: eval
    value: 1
    tags: [S-Other]
  - program: "lambda x: 'a. x"
    mode: check
    type: "'a -> 'a"
  - program: "lambda x: 'a. x : 'b"
    mode: check
    error: type
    twin: "lambda x: 'a. x"
    tags: [T-Annot]
  - constraints: ["'a == Int", "'a == Bool"]
    mode: unify
    error: type
    twin: "'a == 'a"
    tags: [U-Var]
  - program: lambda x. lambda x. x
    mode: [infer, infer-mono]
    type: "'a -> 'b -> 'b"
    tags: [CT-Lambda]
  - constraints: ["'a * Int == Int * Int"]
    mode: unify
    unifier: {"'a": Int}
    tags: [U-Pair]
  - program: fix f is lambda x. f 1
    mode: infer
    type: "Int -> 'a"
    tags: [CT-Fix]
  - program: if x < 2 then 3 else 4
    mode: free-vars
    free: [x]
    tags: [FV-Other]
  - program: (lambda x. x + 1) 2
    mode: eval
    value: 3
  - program: (lambda x. 1) (1 + Nil)
    mode: eval
    error: runtime
    twin: (lambda x. x + 1) 2
    tags: [App]
  - program: let p = (Nil, Nil) in p
    mode: infer
    type: "List['a] * List['b]"
    tags: [CT-Var]
  - constraints: ["List['a] == List[Int]"]
    mode: unify
    unifier: {"'a": Int}
  - constraints: ["List[Int] == List[Bool]"]
    mode: unify
    error: type
    twin: "List['a] == List[Int]"
    tags: [U-List]
  - constraints: [Int * Int == Int * Bool]
    mode: unify
    error: type
    twin: "'a * Int == Int * Int"
    tags: [U-Pair]
  - program: let f = lambda x. y in 1
    mode: eval
    value: 1
    tags: [Lambda]
  - program: lambda x. let y = x in y
    mode: infer
    type: "'a -> 'a"
    tags: [CT-Let]
  - program: if true then 1 else true
    mode: [infer, infer-mono, check]
    error: type
    twin: if 1 > 2 then 1 else 2
    tags: [CT-If, T-If]
  - program: (fix f is lambda y. x) 2
    mode: free-vars
    free: [x]
    tags: [FV-Fix]
  - program: "let x = Nil['a] in (x, x)"
    mode: infer
    type: "List['a] * List['b]"
    tags: [CT-Let]
  - program: "lambda x: 'a. x : 'a"
    mode: [infer, infer-mono]
    type: "'a -> 'a"
  - program: "lambda x: 'a. x : 'a * 'a"
    mode: [infer, infer-mono]
    error: type
    twin: "lambda x: 'a. x : 'a"
    tags: [U-Occurs]
  - constraints: ["'a -> Int == Int -> Int"]
    mode: unify
    unifier: {"'a": Int}
  - constraints: [Int -> Int == Bool -> Int]
    mode: unify
    error: type
    twin: "'a -> Int == Int -> Int"
    tags: [U-Fun]
  - constraints: [Int -> Int == Int -> Bool]
    mode: unify
    error: type
    twin: "'a -> Int == Int -> Int"
    tags: [U-Fun]
  - program: lambda f. let y = f 1 in y
    mode: infer
    type: "(Int -> 'a) -> 'a"
    tags: [CT-Let]
  - program: "lambda x: 'a. x : List['a]"
    mode: [infer, infer-mono]
    error: type
    twin: "lambda x: 'a. x : 'a"
    tags: [U-Occurs]
  - program: let x = 1 in let x = 2 in x
    mode: eval
    value: 2
    tags: [S-Let]
  - program: let x = 1 in let x = x in 2
    mode: eval
    value: 2
    tags: [S-Let]
  - program: "lambda x: 'a. x : 'a -> Int"
    mode: [infer, infer-mono]
    error: type
    twin: "lambda x: 'a. x : 'a"
    tags: [U-Occurs]
  - program: "lambda x: 'a. x : Int -> 'a"
    mode: [infer, infer-mono]
    error: type
    twin: "lambda x: 'a. x : 'a"
    tags: [U-Occurs]
  - constraints: ["'a == List[Int -> 'a * Int]"]
    mode: unify
    error: type
    twin: "'a -> Int == Int -> Int"
    tags: [U-Occurs]
  - program: let p = (Nil, Nil) in (p, p)
    mode: infer
    type: "List['a] * List['b] * (List['c] * List['d])"
    tags: [CT-Let]
  - program: "x : Int"
    mode: subst
    var: x
    with: 1
    term: "1 : Int"
    tags: [S-Other]
  - program: "lambda x: Int. lambda x: Bool. x"
    mode: check
    type: Int -> Bool -> Bool
    tags: [T-Lambda]
  - program: "(lambda x: Int. x) : Bool -> Int"
    mode: check
    error: type
    twin: "lambda x: Int. lambda x: Bool. x"
    tags: [T-Annot]
  - program: "(lambda x: Int. x) : Int -> Bool"
    mode: check
    error: type
    twin: "lambda x: Int. lambda x: Bool. x"
    tags: [T-Annot]
  - program: lambda x. lambda z. let y = x in y
    mode: infer
    type: "'a -> 'b -> 'a"
    tags: [CT-Let]
  - program: lambda x. let f = lambda y. x in f
    mode: infer
    type: "'a -> 'b -> 'a"
    tags: [CT-Var]
  - program: let x = (lambda y. y) Nil in (x, x)
    mode: infer
    type: "List['a] * List['b]"
    tags: [CT-Let]
  - program: let x = 2 in x
    mode: subst
    var: x
    with: 1
    term: let x = 2 in x
    tags: [S-Let]
  - program: let x = x in 2
    mode: subst
    var: x
    with: 1
    term: let x = 1 in 2
    tags: [S-Let]
  - program: lambda x. x + 1
    mode: infer-mono
    type: Int -> Int
  - program: let f = lambda x. x in (f 1, f 2)
    mode: infer-mono
    type: Int * Int
  - program: let f = lambda x. x in (f 1, f true)
    mode: infer-mono
    error: type
    twin: let f = lambda x. x in (f 1, f 2)
    tags: [CT-Let]
  - program: (lambda x. x) 2
    mode: subst
    var: x
    with: 1
    term: (lambda x. x) 2
    tags: [S-Lambda]
  - program: (lambda y. y) 2
    mode: subst
    var: x
    with: 1
    term: (lambda y. y) 2
    tags: [S-Var]
  - program: (lambda y. y) x
    mode: subst
    var: x
    with: 1
    term: (lambda y. y) 1
    tags: [S-Other]
  - program: (lambda y. x) 2
    mode: subst
    var: x
    with: 1
    term: (lambda y. 1) 2
    tags: [S-Lambda]
  - program: let x = 1 in (fix f is lambda y. x) 2
    mode: eval
    value: 1
    tags: [S-Fix]
  - program: "match 1 :: Nil with Nil -> 0 | x :: y -> x end"
    mode: eval
    value: 1
  - program: "match 1 with Nil -> 0 | x :: y -> 1 end"
    mode: eval
    error: runtime
    twin: "match 1 :: Nil with Nil -> 0 | x :: y -> x end"
    tags: [MatchNil]
  - program: "match Nil[Int] with Nil -> 0 | x :: y -> x end"
    mode: [infer, infer-mono, check]
    type: Int
    tags: [T-Match]
  - program: "match 1 with Nil -> 1 | x :: y -> 2 end"
    mode: [infer, infer-mono]
    error: type
    twin: "match Nil[Int] with Nil -> 0 | x :: y -> x end"
    tags: [CT-Match]
  - program: "lambda x: 'a * Int. x : Int * Int"
    mode: [infer, infer-mono]
    type: Int * Int -> Int * Int
  - program: "lambda x: 'a. x : List[Int -> 'a * Int]"
    mode: [infer, infer-mono]
    error: type
    twin: "lambda x: 'a * Int. x : Int * Int"
    tags: [U-Occurs]
  - program: "match Nil with Nil -> x | x :: y -> 2 end"
    mode: free-vars
    free: [x]
    tags: [FV-Match]
  - program: if x < 2 then 3 else 4
    mode: subst
    var: x
    with: 1
    term: if 1 < 2 then 3 else 4
    tags: [S-Other]
  - program: "match Nil with Nil -> 1 + 1 | x :: y -> 0 end"
    mode: eval
    value: 2
    tags: [MatchNil]
  - program: (fix f is lambda y. x) 2
    mode: subst
    var: x
    with: 1
    term: (fix f is lambda y. 1) 2
    tags: [S-Fix]
  - program: "match x :: Nil with Nil -> 0 | x :: y -> 2 end"
    mode: free-vars
    free: [x]
    tags: [FV-Match]
  - program: "match 2 :: Nil with Nil -> 0 | x :: y -> x end"
    mode: free-vars
    free: []
    tags: [FV-Match]
  - program: "match Nil[Int] with Nil -> x | x :: y -> 0 end"
    mode: check
    error: type
    twin: "match Nil[Int] with Nil -> 0 | x :: y -> x end"
    tags: [T-Match]
  - program: "match Nil[Int] with Nil -> 0 | x :: y -> y end"
    mode: check
    error: type
    twin: "match Nil[Int] with Nil -> 0 | x :: y -> x end"
    tags: [T-Match]
  - program: "match Nil[Int] with Nil -> Nil | x :: y -> y end"
    mode: [infer, infer-mono]
    type: "List[Int]"
    tags: [CT-Match]
  - program: "match 2 :: Nil with Nil -> Nil | y :: x -> x end"
    mode: free-vars
    free: []
    tags: [FV-Match]
  - program: (fix f is lambda b. if b then f false else 1) true
    mode: eval
    value: 1
  - program: let f = lambda b. if b then f false else 1 in f true
    mode: eval
    error: runtime
    twin: (fix f is lambda b. if b then f false else 1) true
    tags: [Let]
  - program: "match 1 :: Nil with Nil -> 1 + Nil | x :: y -> 1 end"
    mode: eval
    value: 1
    tags: [MatchCons]
  - program: "let x = 1 in match Nil with Nil -> x | x :: y -> 2 end"
    mode: eval
    value: 1
    tags: [S-Match]
  - program: "match (lambda x. x) Nil with Nil -> 0 | x :: y -> 1 end"
    mode: eval
    value: 0
    tags: [MatchCons]
  - program: "match Nil with Nil -> (Nil, Nil) | x :: y -> (y, y) end"
    mode: infer
    type: "List['a] * List['a]"
    tags: [CT-Match]
  - program: "let x = 1 in match x :: Nil with Nil -> 0 | x :: y -> 2 end"
    mode: eval
    value: 2
    tags: [S-Match]
  - program: "let x = 1 in match 2 :: Nil with Nil -> Nil | y :: x -> x end"
    mode: eval
    value: Nil
    tags: [S-Match]
  - program: "match Nil with Nil -> x | x :: y -> 2 end"
    mode: subst
    var: x
    with: 1
    term: "match Nil with Nil -> 1 | x :: y -> 2 end"
    tags: [S-Match]
  - program: let x = 1 in (fix x is lambda b. if b then x false else 2) true
    mode: eval
    value: 2
    tags: [S-Fix]
  - program: "match 2 :: Nil with Nil -> 0 | x :: y -> x end"
    mode: subst
    var: x
    with: 1
    term: "match 2 :: Nil with Nil -> 0 | x :: y -> x end"
    tags: [S-Match]
  - program: "match x :: Nil with Nil -> 0 | x :: y -> 2 end"
    mode: subst
    var: x
    with: 1
    term: "match 1 :: Nil with Nil -> 0 | x :: y -> 2 end"
    tags: [S-Match]
  - program: "match 2 :: Nil with Nil -> Nil | y :: x -> x end"
    mode: subst
    var: x
    with: 1
    term: "match 2 :: Nil with Nil -> Nil | y :: x -> x end"
    tags: [S-Match]
  - program: (fix x is lambda b. if b then x false else 2) true
    mode: subst
    var: x
    with: 1
    term: (fix x is lambda b. if b then x false else 2) true
    tags: [S-Fix]
  - program: "false"
    mode: [infer, infer-mono, check]
    type: Bool
    tags: [CT-False, T-False]

  # The same rules, in cases that need neither pairs nor sums
  - name: a list of one integer
    program: "1 :: Nil[Int]"
    type: List[Int]
    tags: [T-Cons, CT-Cons]
  - name: a tail of other elements
    program: "true :: 1 :: Nil[Int]"
    error: type
    tags: [T-Cons, CT-Cons]
    twin: a list of one integer
  - name: a recursion three calls deep
    program: fun rec f with n = if n = 0 then 30 else f (n - 1) + 1 in f 3
    value: 33
    tags: [Fix]
  - name: an unused binding
    program: let x = 1 + 2 in 34
    value: 34
    tags: [Let]
  - name: an unused binding is still evaluated
    program: let x = 1 + true in 34
    error: runtime
    tags: [Let, strictness]
    twin: an unused binding
  - name: both variables of a scheme are fresh at each use
    program: let k = lambda x, y. x in lambda f. f k k
    mode: infer
    type: (('a -> 'b -> 'a) -> ('c -> 'd -> 'c) -> 'e) -> 'e
    tags: [CT-Let, CT-Var]
  - name: a variable under List is fresh at each use
    program: let e = Nil in lambda f. f e e
    mode: infer
    type: (List['a] -> List['b] -> 'c) -> 'c
    tags: [CT-Let, CT-Var]
  - name: an annotation variable is generalised
    program: "let f = lambda x: 'a. x in let n = f 1 in f true"
    mode: infer
    type: Bool
    tags: [CT-Let]
  - name: an application is generalised
    program: let f = (lambda x. x) (lambda y. y) in let n = f 1 in f
    mode: infer
    type: "'a -> 'a"
    tags: [CT-Let]
  - name: a use fixes a name that is not generalised
    program: let f = lambda x. x in let n = f 1 in f
    mode: infer-mono
    type: Int -> Int
    tags: [CT-Let]
  - name: a pattern's tail is not generalised
    program: "match Nil with Nil -> Nil | h :: t -> let a = 1 :: t in t end"
    mode: infer
    type: List[Int]
    tags: [CT-Match]
  - name: a parameter is passed a function
    program: lambda x, y. x (lambda z. y)
    mode: [infer, infer-mono]
    type: (('a -> 'b) -> 'c) -> 'b -> 'c
    tags: [CT-App]
  - name: a parameter is passed a function that returns it
    program: lambda x, y. x (lambda z. x)
    mode: [infer, infer-mono]
    error: type
    tags: [CT-App, occurs-check]
    twin: a parameter is passed a function
  - name: a variable does not occur deep down
    constraints: ["'a == Int -> 'b -> Int"]
    unifier: {"'a": "Int -> 'b -> Int"}
    tags: [U-Var]
  - name: a variable occurs deep down
    constraints: ["'a == Int -> 'a -> Int"]
    error: type
    tags: [U-Occurs]
    twin: a variable does not occur deep down
