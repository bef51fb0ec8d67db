name: nano
description: >
  Nano, with the examples and quizzes of the UC Santa Cruz CMPS 112 lecture on polymorphism and type inference, and the
  booleans, lists and recursion that the course's assignments add.
dialect: nano
mode: [infer, infer-mono]
cases:
  # The opening quiz
  - name: a function is added to
    program: (\x -> x) + 1
    error: type
    twin: a sum is passed to a function
    tags: [CT-Arith]
  - name: a number is applied
    program: 1 2
    error: type
    twin: the identity is applied
    tags: [CT-App]
  - name: a function on numbers is given a function
    program: let f = \x -> x + 1 in f (\y -> y)
    error: type
    twin: a sum is passed to a function
    tags: [CT-App]
  - name: one parameter is applied to another
    program: \x -> \y -> x y
    type: (a -> b) -> a -> b
    tags: [CT-App, CT-Lambda]
  - name: a sum is passed to a function
    program: (\y -> 1 + y) (1 + 2)
    mode: [eval, infer, infer-mono]
    value: 4
    type: Int
    tags: [App, CT-App]
  - name: a parameter is applied to itself
    program: \x -> x x
    error: type
    twin: one parameter is applied to another
    tags: [CT-App, occurs-check]

  # Derivations
  - name: a number
    program: 1
    type: Int
    tags: [CT-Int]
  - name: the identity is applied
    program: (\x -> x) 2
    mode: [eval, infer, infer-mono]
    value: 2
    type: Int
    tags: [App, CT-App]
  - name: a let-bound number is added to
    program: let x = 1 in x + 2
    mode: [eval, infer, infer-mono]
    value: 3
    type: Int
    tags: [Let, CT-Let]
  - name: a let-bound function is added to
    program: let x = \y -> y in x + 2
    error: type
    twin: a let-bound number is added to
    tags: [CT-Let, CT-Arith]
  - name: the most general type of the identity
    program: \x -> x
    type: a -> a
    tags: [CT-Lambda]
  - name: the identity at numbers
    program: use (\x -> x)
    env: {use: (Int -> Int) -> Int}
    type: Int
    tags: [CT-App, env]
  - name: the identity at functions
    program: use (\x -> x)
    env: {use: ((Int -> Int) -> Int -> Int) -> Bool}
    type: Bool
    tags: [CT-App, env]

  # Polymorphism
  - name: the identity at two types
    program: let id = \x -> x in let y = id 5 in id (\z -> z + y)
    mode: [eval, infer]
    value: \z -> z + 5
    type: Int -> Int
    tags: [Let, CT-Let, CT-Var]
  - name: the identity at two types, without generalisation
    program: let id = \x -> x in let y = id 5 in id (\z -> z + y)
    mode: infer-mono
    error: type
    twin: the identity at one type
    tags: [CT-Let]
  - name: the identity at one type
    program: let id = \x -> x in id 5
    type: Int
    tags: [CT-Let, CT-Var]
  - name: a scheme is instantiated with a number
    program: id 5
    env: {id: forall a. a -> a}
    type: Int
    tags: [CT-Var, env]
  - name: a scheme is instantiated with a function
    program: id (\x -> x + z)
    env: {z: Int, id: forall a. a -> a}
    type: Int -> Int
    tags: [CT-Var, env]
  - name: a variable of the context is used at one type
    program: let y = x in y + y
    env: {x: a}
    type: Int
    tags: [CT-Let, env]
  - name: a variable of the context is not generalised
    program: let y = x in y + y 1
    env: {x: a}
    error: type
    twin: a variable of the context is used at one type
    tags: [CT-Let, env]

  # Applying a substitution, as the solution for r
  - name: a substitution replaces every use
    constraints: [a == Int, b == c -> c, r == a -> a]
    unifier: {a: Int, b: c -> c, r: Int -> Int}
    tags: [U-Var]
  - name: a substitution leaves Int alone
    constraints: [a == Int, b == c -> c, r == Int]
    unifier: {a: Int, b: c -> c, r: Int}
    tags: [U-Var]
  - name: a substitution leaves other variables alone
    constraints: [a == Int, b == c -> c, r == b -> d -> b]
    unifier: {a: Int, b: c -> c, r: (c -> c) -> d -> c -> c}
    tags: [U-Var]

  # Unification
  - name: a variable and Int
    constraints: [a == Int]
    unifier: {a: Int}
    tags: [U-Var]
  - name: one variable on both sides of an arrow
    constraints: [a -> a == Int -> Int]
    unifier: {a: Int}
    tags: [U-Fun]
  - name: a variable in each arrow
    constraints: [a -> Int == Int -> b]
    unifier: {a: Int, b: Int}
    tags: [U-Fun]
  - name: Int and Int
    constraints: [Int == Int]
    unifier: {}
    tags: [U-Same]
  - name: a variable and itself
    constraints: [a == a]
    unifier: {}
    tags: [U-Same]
  - name: Int and a closed arrow
    constraints: [Int == Int -> Int]
    mode: unify
    error: type
    twin: one variable on both sides of an arrow
    tags: [U-Clash]
  - name: Int and an open arrow
    constraints: [Int == a -> a]
    mode: unify
    error: type
    twin: one variable on both sides of an arrow
    tags: [U-Clash]
  - name: a variable and an arrow that holds it
    constraints: [a == a -> a]
    mode: unify
    error: type
    twin: a variable and Int
    tags: [U-Occurs]
  - name: the most general of several unifiers
    constraints: [a -> Int -> Int == b -> c]
    unifier: {b: a, c: Int -> Int}
    tags: [U-Fun]
  - name: the instance of the identity meets its call
    constraints: [a1 -> a1 == Int -> a2]
    unifier: {a1: Int, a2: Int}
    tags: [U-Fun]
  - name: list types unify by their elements
    constraints: ["[a] == [[Bool]]"]
    unifier: {a: "[Bool]"}
    tags: [U-List]

  # The steps of typing a sum
  - name: a parameter is added to
    program: \x -> x + 1
    type: Int -> Int
    tags: [CT-Arith, CT-Lambda]
  - name: the left operand has no type
    program: 1 2 + 3
    error: type
    twin: a parameter is added to
    tags: [CT-Arith, CT-App]
  - name: the right operand has no type
    program: 1 + 2 3
    error: type
    twin: a parameter is added to
    tags: [CT-Arith, CT-App]
  - name: the right operand is a function
    program: 1 + (\x -> x)
    error: type
    twin: a parameter is added to
    tags: [CT-Arith]
  - name: the operands disagree about a parameter
    program: \x -> x + x 5
    error: type
    twin: a parameter is added to
    tags: [CT-Arith, CT-App]

  # Syntax
  - name: application, then times, then plus and minus
    program: f x * y - 1 + z
    tree: (((f x) * y) - 1) + z
    tags: [precedence]
  - name: and and or share a level, looser than plus
    program: a || b && c + 1 || d
    tree: ((a || b) && (c + 1)) || d
    tags: [precedence]
  - name: cons is looser than and, and groups to the right
    program: "a && b : c : d"
    tree: "(a && b) : (c : d)"
    tags: [precedence]
  - name: comparisons are loosest
    program: "a : b == c && d"
    tree: "(a : b) == (c && d)"
    tags: [precedence]
  - name: comparisons do not chain
    program: a == b == c
    mode: parse
    error: syntax
    twin: comparisons are loosest
    tags: [syntax-error]
  - name: a list in brackets
    program: "[a, b + 1]"
    tree: "a : ((b + 1) : [])"
    tags: [sugar]
  - name: an unclosed list
    program: "[a, b + 1"
    mode: parse
    error: syntax
    twin: a list in brackets
    tags: [syntax-error]
  - name: a comment and a leading name
    program: |
      # The name is not part of the program.
      answer = 6 * 7
    value: 42
    tags: [Arith]

  # Evaluation
  - name: less than, and at most
    program: |
      let digit b = if b then 1 else 2 in
      digit (1 < 2) * 1000 + digit (2 < 2) * 100 + digit (2 <= 2) * 10 + digit (3 <= 2)
    value: 1212
    tags: [PredTrue, PredFalse]
  - name: booleans are not ordered
    program: False <= True
    error: runtime
    twin: less than, and at most
    tags: [PredTrue, PredFalse]
  - name: and
    program: |
      let digit b = if b then 1 else 2 in
      digit (True && True) * 1000 + digit (True && False) * 100 + digit (False && True) * 10 + digit (False && False)
    value: 1222
    tags: [Logic]
  - name: or
    program: |
      let digit b = if b then 1 else 2 in
      digit (True || True) * 1000 + digit (True || False) * 100 + digit (False || True) * 10 + digit (False || False)
    value: 1112
    tags: [Logic]
  - name: or of two falsehoods
    program: False || False
    value: "False"
    tags: [Logic]
  - name: or takes its right side
    program: False || (1 < 2)
    value: "True"
    tags: [Logic]
  - name: and takes its right side
    program: True && (2 < 1)
    value: "False"
    tags: [Logic]
  - name: and of two truths
    program: True && True
    value: "True"
    tags: [Logic]
  - name: a number on the left of and
    program: 1 && True
    error: runtime
    twin: and
    tags: [Logic]
  - name: a number on the left of or
    program: 1 || False
    error: runtime
    twin: or
    tags: [Logic]
  - name: a stuck right side of or
    program: False || 1 2
    error: runtime
    twin: or
    tags: [Logic]
  - name: equality of numbers and booleans
    program: |
      let digit b = if b then 1 else 2 in
      digit (1 == 1) * 1000 + digit (1 /= 1) * 100 + digit (True == False) * 10 + digit (True /= False)
    value: 1221
    tags: [Equal]
  - name: two numbers that differ
    program: 1 /= 2
    value: "True"
    tags: [Equal]
  - name: equality of lists
    program: "[[1, 2] == [1, 3], [[1], []] == [[1], []], [1] == [1, 2]]"
    value: "[False, True, False]"
    tags: [Equal]
  - name: inequality of lists
    program: "[[] /= [1], [1] /= [1]]"
    value: "[True, False]"
    tags: [Equal]
  - name: a list that holds the empty list is not empty
    program: "[[]] == []"
    value: "False"
    tags: [Equal]
  - name: the empty list is not one that holds it
    program: "[] == [[]]"
    value: "False"
    tags: [Equal]
  - name: nested lists differ within
    program: "[[1], [2]] == [[1], [3]]"
    value: "False"
    tags: [Equal]
  - name: equal lists of lists
    program: "[[1, 2], []] == [[1, 2], []]"
    value: "True"
    tags: [Equal]
  - name: the empty list equals itself
    program: "[] == []"
    value: "True"
    tags: [Equal]
  - name: equality of functions
    program: (\x -> x) == (\x -> x)
    error: runtime
    twin: equality of numbers and booleans
    tags: [Equal]
  - name: cons and brackets build the same list
    program: "1 + 1 : [3, 2 * 2]"
    value: "[2, 3, 4]"
    tags: [Cons, Nil]
  - name: the head of a list
    program: head [7, 8]
    value: 7
    tags: [Head]
  - name: the head of the empty list
    program: head []
    error: runtime
    twin: the head of a list
    tags: [Head]
  - name: the head of a number
    program: head 7
    error: runtime
    twin: the head of a list
    tags: [Head]
  - name: the tail of a list
    program: tail [7, 8, 9]
    value: "[8, 9]"
    tags: [Tail]
  - name: the tail of the empty list
    program: tail []
    error: runtime
    twin: the tail of a list
    tags: [Tail]
  - name: the tail of a boolean
    program: tail True
    error: runtime
    twin: the tail of a list
    tags: [Tail]
  - name: head and tail can be passed
    program: let compose f g x = f (g x) in compose head tail [9, 10]
    value: 10
    tags: [Head, Tail, App]
  - name: head can be bound again
    program: let head = 10 in head + 1
    value: 11
    tags: [Let, shadowing]
  - name: a let with parameters is recursive
    program: let fact n = if n <= 0 then 1 else n * fact (n - 1) in fact 5
    value: 120
    tags: [Fix, IfTrue, IfFalse]
  - name: a let of a lambda is recursive
    program: let sum = \n -> if n == 0 then 0 else n + sum (n - 1) in sum 10
    value: 55
    tags: [Fix]
  - name: a let of a number is not recursive
    program: let x = 6 in let x = x * 2 in x
    value: 12
    tags: [Let, shadowing]
  - name: a let of a number cannot use its own name
    program: let x = x * 2 in x
    error: runtime
    twin: a let of a number is not recursive
    tags: [Let, Var]
  - name: map over a list
    program: |
      let map f xs = if xs == [] then [] else f (head xs) : map f (tail xs) in
      map (\n -> n < 2) (map (\n -> n * n) [1, 2])
    mode: [eval, infer]
    value: "[True, False]"
    type: "[Bool]"
    tags: [Fix, Head, Tail, CT-Let, CT-Fix]

  # Typing what the assignments add
  - name: and and or take booleans
    program: \a -> \b -> \c -> a && b || c
    type: Bool -> Bool -> Bool -> Bool
    tags: [CT-Logic]
  - name: a number on the left of a connective
    program: \a -> \b -> \c -> 1 && b || c
    error: type
    twin: and and or take booleans
    tags: [CT-Logic]
  - name: a number on the right of a connective
    program: \a -> \b -> \c -> a && b || 1
    error: type
    twin: and and or take booleans
    tags: [CT-Logic]
  - name: equality is polymorphic
    program: \a -> \b -> a == b
    type: a -> a -> Bool
    tags: [CT-Equal]
  - name: inequality joins its operands
    program: "\\a -> a /= True"
    type: Bool -> Bool
    tags: [CT-Equal]
  - name: equality and a conditional, each at two types
    program: if (1 == 2) == (if True then True else False) then 1 else 2
    type: Int
    tags: [CT-Equal, CT-If]
  - name: equality across two types
    program: \a -> \b -> 1 == True
    error: type
    twin: equality is polymorphic
    tags: [CT-Equal]
  - name: at most takes numbers
    program: \a -> \b -> a <= b
    type: Int -> Int -> Bool
    tags: [CT-Rel]
  - name: at most on a boolean
    program: \a -> \b -> a <= True
    error: type
    twin: at most takes numbers
    tags: [CT-Rel]
  - name: the type of head
    program: head
    type: "[a] -> a"
    tags: [CT-Var]
  - name: the type of tail
    program: tail
    type: "[a] -> [a]"
    tags: [CT-Var]
  - name: head at two types
    program: \xs -> head (head xs)
    mode: infer
    type: "[[a]] -> a"
    tags: [CT-Var]
  - name: head is given a number
    program: head 1
    error: type
    twin: the type of head
    tags: [CT-App]
  - name: the elements of a list share a type
    program: \x -> [x, 1]
    type: Int -> [Int]
    tags: [CT-Cons, CT-Nil]
  - name: elements of two types
    program: \x -> [True, 1]
    error: type
    twin: the elements of a list share a type
    tags: [CT-Cons]
  - name: a conditional
    program: "\\c -> \\x -> \\y -> if c then x else y"
    type: Bool -> a -> a -> a
    tags: [CT-If]
  - name: a number as a condition
    program: "\\c -> \\x -> \\y -> if 1 then x else y"
    error: type
    twin: a conditional
    tags: [CT-If]
  - name: branches of different types
    program: "\\c -> \\x -> \\y -> if c then 1 else c"
    error: type
    twin: a conditional
    tags: [CT-If]
  - name: the type of a recursive fold
    program: let fold f z xs = if xs == [] then z else f (head xs) (fold f z (tail xs)) in fold
    type: (a -> b -> b) -> b -> [a] -> b
    tags: [CT-Fix, CT-Let]
  - name: a recursive function that returns itself
    program: let f x = f in f
    error: type
    twin: a recursive function that never returns
    tags: [CT-Fix, occurs-check]
  - name: a recursive function that never returns
    program: let f x = f x in f
    type: a -> b
    tags: [CT-Fix]
  - name: two lets side by side bind two types
    program: (let x = 1 in x) + (let y = True in 2)
    type: Int
    tags: [CT-Let]
  - name: a recursive function that is passed to a parameter is not generalised
    program: \g -> let f = \n -> let y = g f in n in f
    type: ((a -> a) -> b) -> a -> a
    tags: [CT-Fix, CT-Let]

  # Names that nothing binds, in places where even a lazy inferencer needs their types
  - name: a bound name is added to
    program: \y -> 1 + y
    type: Int -> Int
    tags: [CT-Var]
  - name: an unbound name is the answer
    program: \y -> z
    error: type
    twin: a bound name is added to
    tags: [CT-Var, unbound-name]
  - name: an unbound name is added to
    program: 1 + y
    error: type
    twin: a bound name is added to
    tags: [CT-Var, unbound-name]
  - name: a parameter is used after its scope
    program: (\y -> y) 1 + y
    error: type
    twin: a bound name is added to
    tags: [CT-Var, unbound-name]
  - name: the name of a let is used after its scope
    program: (let y = 1 in y) + y
    error: type
    twin: a bound name is added to
    tags: [CT-Var, unbound-name]

  # The rules that this dialect shares with λ+: one small case for each mistake in them
  - program: "\\x -> x"
    mode: [infer, infer-mono]
    type: a -> a
  - program: x
    mode: [infer, infer-mono]
    error: type
    twin: "\\x -> x"
    tags: [CT-Var]
  - program: "\\x -> x"
    mode: eval
    value: "\\x -> x"
  - program: x
    mode: eval
    error: runtime
    twin: "\\x -> x"
    tags: [Var]
  - program: "[]"
    mode: [infer, infer-mono]
    type: "[a]"
    tags: [CT-Nil]
  - program: "1 : 2"
    mode: eval
    value: "1 : 2"
    tags: [Cons]
  - program: "3 - 5"
    mode: eval
    value: -2
    tags: [Arith]
  - program: "2 * 3"
    mode: eval
    value: 6
  - program: "0 * []"
    mode: eval
    error: runtime
    twin: "2 * 3"
    tags: [Arith]
  - program: "1 + 1"
    mode: eval
    value: 2
  - program: True + 1
    mode: eval
    error: runtime
    twin: "1 + 1"
    tags: [Arith]
  - constraints: [a == a]
    mode: unify
    unifier: {}
  - constraints: ["[a] == a"]
    mode: unify
    error: type
    twin: a == a
    tags: [U-Occurs]
  - program: "1 < 1 + 1"
    mode: eval
    value: "True"
    tags: [PredTrue]
  - constraints: [Int == a]
    mode: unify
    unifier: {a: Int}
  - constraints: [Int == Bool]
    mode: unify
    error: type
    twin: Int == a
    tags: [U-Clash]
  - program: "\\x -> \\x -> x"
    mode: [infer, infer-mono]
    type: a -> b -> b
    tags: [CT-Lambda]
  - constraints: [a == a -> Int]
    mode: unify
    error: type
    twin: a == a
    tags: [U-Occurs]
  - constraints: ["a -> Int == Int -> Int"]
    mode: unify
    unifier: {a: Int}
  - constraints: [a == Int -> a]
    mode: unify
    error: type
    twin: "a -> Int == Int -> Int"
    tags: [U-Occurs]
  - program: let x = True in x
    mode: [infer, infer-mono]
    type: Bool
  - program: let x = x in 1
    mode: [infer, infer-mono]
    error: type
    twin: let x = True in x
    tags: [CT-Let]
  - program: "(\\x -> x + 1) 2"
    mode: eval
    value: 3
  - program: "(\\x -> 1) (1 + [])"
    mode: eval
    error: runtime
    twin: "(\\x -> x + 1) 2"
    tags: [App]
  - program: if True then 1 else 2
    mode: eval
    value: 1
  - program: if 1 then 2 else 3
    mode: eval
    error: runtime
    twin: if True then 1 else 2
    tags: [IfTrue]
  - program: "let f = \\x -> y in 1"
    mode: eval
    value: 1
    tags: [Lambda]
  - program: "\\f -> let y = f 1 in y"
    mode: infer
    type: (Int -> a) -> a
    tags: [CT-Let]
  - program: "\\x -> \\z -> let y = x in y"
    mode: infer
    type: a -> b -> a
    tags: [CT-Let]
  - program: "\\x -> let f = \\y -> x in f"
    mode: infer
    type: a -> b -> a
    tags: [CT-Var]
  - program: let x = 1 in let x = True in x
    mode: [infer, infer-mono]
    type: Bool
    tags: [CT-Let]
  - program: "let x = 1 in (let x = \\b -> if b then x False else 2 in x) True"
    mode: eval
    value: 2
    tags: [S-Fix]
  - program: "True && False"
    mode: [infer, infer-mono]
    type: Bool
    tags: [CT-False]
  - program: "1 2"
    mode: eval
    error: runtime
    twin: '(\x -> x + 1) 2'
    tags: [App]
