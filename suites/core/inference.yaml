name: inference
description: Principal types of programs with few or no annotations. No answer depends on whether let generalises.
mode: [infer, infer-mono]
cases:
  # Lambda and application
  - name: the identity
    program: lambda x. x
    type: "'a -> 'a"
    tags: [CT-Lambda, CT-Var]
  - name: an unbound name gets no fresh type
    program: lambda x. y
    error: type
    twin: the identity
    tags: [CT-Var]
  - name: the first of two
    program: lambda x, y. x
    type: "'a -> 'b -> 'a"
    tags: [CT-Lambda]
  - name: an unused parameter stays free
    program: lambda x. 1
    type: "'a -> Int"
    tags: [CT-Lambda]
  - name: a call makes a parameter a function
    program: lambda f, x. f x
    type: ('a -> 'b) -> 'a -> 'b
    tags: [CT-App]
  - name: the argument comes first
    program: lambda x, f. f x
    type: "'a -> ('a -> 'b) -> 'b"
    tags: [CT-App]
  - name: a function applied twice
    program: lambda f, x. f (f x)
    type: ('a -> 'a) -> 'a -> 'a
    tags: [CT-App]
  - name: composition
    program: lambda f, g, x. f (g x)
    type: ('a -> 'b) -> ('c -> 'a) -> 'c -> 'b
    tags: [CT-App]
  - name: flip
    program: lambda f, x, y. f y x
    type: ('a -> 'b -> 'c) -> 'b -> 'a -> 'c
    tags: [CT-App]
  - name: the S combinator
    program: lambda f, g, x. f x (g x)
    type: ('a -> 'b -> 'c) -> ('a -> 'b) -> 'a -> 'c
    tags: [CT-App]
  - name: one argument given twice
    program: lambda f, x. f x x
    type: ('a -> 'a -> 'b) -> 'a -> 'b
    tags: [CT-App]
  - name: a function is the argument
    program: lambda f. f (lambda x. x)
    type: (('a -> 'a) -> 'b) -> 'b
    tags: [CT-App]
  - name: the argument decides the result
    program: (lambda x. x) true
    type: Bool
    tags: [CT-App]
  - name: the argument decides part of the result
    program: (lambda x, y. x) 1
    type: "'a -> Int"
    tags: [CT-App]
  - name: a chain of identities
    program: (lambda x. x) (lambda y. y) (lambda z. z) 1
    type: Int
    tags: [CT-App]
  - name: a parameter called twice at one type
    program: lambda f. if f 1 then f 2 else false
    type: (Int -> Bool) -> Bool
    tags: [CT-App, CT-Lambda]
  - name: a parameter called at two types
    program: lambda f. if f 1 then f true else false
    error: type
    twin: a parameter called twice at one type
    tags: [CT-App, CT-Lambda]
  - name: a literal is called
    program: lambda f. if f 1 then 2 f else false
    error: type
    twin: a parameter called twice at one type
    tags: [CT-App]
  - name: a passed function fits its use
    program: (lambda f. f 1) (lambda n. n < 2)
    type: Bool
    tags: [CT-App]
  - name: a passed function takes another type
    program: (lambda f. f true) (lambda n. n < 2)
    error: type
    twin: a passed function fits its use
    tags: [CT-App]
  - name: a passed function gives another type
    program: (lambda f. f 1 + 1) (lambda n. n < 2)
    error: type
    twin: a passed function fits its use
    tags: [CT-App]
  - name: an unused argument keeps its constraints
    program: lambda x. (lambda y. true) (x + 1)
    type: Int -> Bool
    tags: [CT-App]

  # Operators
  - name: plus constrains its left operand
    program: lambda x, y. x + 1
    type: Int -> 'a -> Int
    tags: [CT-Arith]
  - name: plus constrains its right operand
    program: lambda x, y. 1 + y
    type: "'a -> Int -> Int"
    tags: [CT-Arith]
  - name: minus and times constrain both operands
    program: lambda a, b, c, d. (a - b) + c * d
    type: Int -> Int -> Int -> Int -> Int
    tags: [CT-Arith]
  - name: less than constrains its left operand
    program: lambda x, y. x < 1
    type: Int -> 'a -> Bool
    tags: [CT-Rel]
  - name: greater than constrains its right operand
    program: lambda x, y. 1 > y
    type: "'a -> Int -> Bool"
    tags: [CT-Rel]
  - name: equals is not polymorphic
    program: lambda x, y. x = y
    type: Int -> Int -> Bool
    tags: [CT-Rel]
  - name: an operator constrains a result
    program: lambda f, x. f x + 1
    type: ('a -> Int) -> 'a -> Int
    tags: [CT-Arith, CT-App]
  - name: an operand is also called
    program: lambda f, x. f x + f
    error: type
    twin: an operator constrains a result
    tags: [CT-Arith, CT-App]
  - name: an operand is called afterwards
    program: lambda f, x. f + f x
    error: type
    twin: an operator constrains a result
    tags: [CT-Arith, CT-App]

  # If
  - name: if constrains the condition and joins the branches
    program: lambda c, a, b. if c then a else b
    type: Bool -> 'a -> 'a -> 'a
    tags: [CT-If]
  - name: the then branch decides
    program: lambda x. if true then 1 else x
    type: Int -> Int
    tags: [CT-If]
  - name: the else branch decides
    program: lambda x. if true then x else false
    type: Bool -> Bool
    tags: [CT-If]
  - name: each branch decides a half
    program: lambda a, b. if true then {a, 1} else {false, b}
    type: Bool -> Int -> Bool * Int
    tags: [CT-If, CT-Pair]
  - name: the condition is also a branch
    program: lambda x, y. if x then x else y
    type: Bool -> Bool -> Bool
    tags: [CT-If]
  - name: the condition is also an integer branch
    program: lambda x, y. if x then x else 1
    error: type
    twin: the condition is also a branch
    tags: [CT-If]
  - name: each branch keeps its constraints
    program: lambda a, b, c. if a > 0 then b + 1 else c + 1
    type: Int -> Int -> Int -> Int
    tags: [CT-If]
  - name: two branches disagree about a parameter
    program: lambda a, b, c. if a > 0 then b + 1 else b c
    error: type
    twin: each branch keeps its constraints
    tags: [CT-If]
  - name: two functions are joined
    program: if true then lambda x, y. x else lambda x, y. y
    type: "'a -> 'a -> 'a"
    tags: [CT-If]
  - name: a chain of equal parameters
    program: lambda a, b, c, f. f (if true then a else b) (if true then b else c) (c + 1)
    type: Int -> Int -> Int -> (Int -> Int -> Int -> 'a) -> 'a
    tags: [CT-If]
  - name: a chain of equal parameters with different ends
    program: lambda a, b, c, f. f (if a then a else b) (if true then b else c) (c + 1)
    error: type
    twin: a chain of equal parameters
    tags: [CT-If]

  # Lists
  - name: a bare Nil
    program: Nil
    type: List['a]
    tags: [CT-Nil]
  - name: each Nil is fresh
    program: lambda f. f Nil Nil
    type: (List['a] -> List['b] -> 'c) -> 'c
    tags: [CT-Nil]
  - name: Nil in Nil
    program: "Nil :: Nil"
    type: List[List['a]]
    tags: [CT-Nil, CT-Cons]
  - name: cons constrains its tail
    program: "lambda h, t. h :: t"
    type: "'a -> List['a] -> List['a]"
    tags: [CT-Cons]
  - name: the tail constrains the head
    program: "lambda h. h :: true :: Nil"
    type: Bool -> List[Bool]
    tags: [CT-Cons]
  - name: elements of two types around a parameter
    program: "lambda h. 1 :: h :: true :: Nil"
    error: type
    twin: the tail constrains the head
    tags: [CT-Cons]
  - name: a tail that is a boolean
    program: "lambda h. h :: true"
    error: type
    twin: the tail constrains the head
    tags: [CT-Cons]
  - name: a later element refines an earlier one
    program: "(lambda x. x) :: (lambda n. n + 1) :: Nil"
    type: List[Int -> Int]
    tags: [CT-Cons]
  - name: match makes the scrutinee a list
    program: "lambda xs. match xs with Nil -> true | h :: t -> false end"
    type: List['a] -> Bool
    tags: [CT-Match]
  - name: the scrutinee is also an integer
    program: "lambda xs. match xs with Nil -> xs > 0 | h :: t -> false end"
    error: type
    twin: match makes the scrutinee a list
    tags: [CT-Match]
  - name: the head or a default
    program: "lambda d, xs. match xs with Nil -> d | h :: t -> h end"
    type: "'a -> List['a] -> 'a"
    tags: [CT-Match]
  - name: the tail or a default
    program: "lambda d, xs. match xs with Nil -> d | h :: t -> t end"
    type: List['a] -> List['a] -> List['a]
    tags: [CT-Match]
  - name: a use of the head constrains the list
    program: "lambda xs. match xs with Nil -> 0 | h :: t -> h true end"
    type: List[Bool -> Int] -> Int
    tags: [CT-Match]
  - name: a use of the tail constrains the list
    program: "lambda xs. match xs with Nil -> Nil | h :: t -> true :: t end"
    type: List[Bool] -> List[Bool]
    tags: [CT-Match]
  - name: the head and the tail disagree
    program: "lambda xs. match xs with Nil -> Nil | h :: t -> h > 0 :: t end"
    error: type
    twin: a use of the tail constrains the list
    tags: [CT-Match]
  - name: the list eliminator
    program: "lambda xs, z, f. match xs with Nil -> z | h :: t -> f h t end"
    type: List['a] -> 'b -> ('a -> List['a] -> 'b) -> 'b
    tags: [CT-Match]
  - name: each match is fresh
    program: |
      lambda xs, ys.
        match xs with
        | Nil -> 0
        | x :: _ -> match ys with Nil -> 1 | y :: _ -> 2 end
        end
    type: List['a] -> List['b] -> Int
    tags: [CT-Match]
  - name: every part of a match keeps its constraints
    program: "lambda a, b, c. match a + 1 :: Nil with Nil -> b > 0 | h :: t -> c = h end"
    type: Int -> Int -> Int -> Bool
    tags: [CT-Match]

  # Pairs
  - name: a pair of parameters
    program: lambda a, b. {a, b}
    type: "'a -> 'b -> 'a * 'b"
    tags: [CT-Pair]
  - name: fst of a parameter
    program: lambda p. fst p
    type: "'a * 'b -> 'a"
    tags: [CT-Fst]
  - name: snd of a parameter
    program: lambda p. snd p
    type: "'a * 'b -> 'b"
    tags: [CT-Snd]
  - name: swap
    program: lambda p. {snd p, fst p}
    type: "'a * 'b -> 'b * 'a"
    tags: [CT-Pair, CT-Fst, CT-Snd]
  - name: nested projections
    program: lambda p. fst (snd p)
    type: "'a * ('b * 'c) -> 'b"
    tags: [CT-Fst, CT-Snd]
  - name: uncurry
    program: lambda f, p. f (fst p) (snd p)
    type: ('a -> 'b -> 'c) -> 'a * 'b -> 'c
    tags: [CT-Fst, CT-Snd, CT-App]
  - name: curry
    program: lambda f, a, b. f ({a, b})
    type: ('a * 'b -> 'c) -> 'a -> 'b -> 'c
    tags: [CT-Pair, CT-App]
  - name: the sides are used at two types
    program: lambda p. if fst p then snd p else 0
    type: Bool * Int -> Int
    tags: [CT-Fst, CT-Snd]
  - name: the left side is used at two types
    program: lambda p. if fst p then fst p else 0
    error: type
    twin: the sides are used at two types
    tags: [CT-Fst]
  - name: the right side is used at two types
    program: lambda p. if snd p then snd p else 0
    error: type
    twin: the sides are used at two types
    tags: [CT-Snd]
  - name: a pair is also called
    program: lambda p. if fst p then p 1 else 0
    error: type
    twin: the sides are used at two types
    tags: [CT-Fst, CT-App]
  - name: a function is projected
    program: fst (lambda x. x)
    error: type
    tags: [CT-Fst]
    twin: fst of a parameter
  - name: the right of a pair constrains the left
    program: lambda x. {x, x + 1}
    type: Int -> Int * Int
    tags: [CT-Pair]
  - name: the sides of a pair disagree about a parameter
    program: lambda x. {x true, x + 1}
    error: type
    twin: the right of a pair constrains the left
    tags: [CT-Pair]
  - name: a dropped side keeps its constraints
    program: lambda x, y. {fst {0, x + 1}, snd {y > 0, true}}
    type: Int -> Int -> Int * Bool
    tags: [CT-Fst, CT-Snd]

  # Fix
  - name: fix of itself
    program: lambda u. fix x is x
    type: "'a -> 'b"
    tags: [CT-Fix]
  - name: fix takes the type of its body
    program: fix f is lambda x. 1
    type: "'a -> Int"
    tags: [CT-Fix]
  - name: a recursive call constrains the parameter
    program: fix f is lambda x. f true
    type: Bool -> 'a
    tags: [CT-Fix]
  - name: a recursive call constrains the result
    program: fix f is lambda x. if f x then f x else f x
    type: "'a -> Bool"
    tags: [CT-Fix]
  - name: a recursive call disagrees with the parameter
    program: fix f is lambda x. f (x > 0)
    error: type
    twin: a recursive call constrains the parameter
    tags: [CT-Fix]
  - name: a recursive call disagrees with the result
    program: fix f is lambda x. if f x then 1 else 2
    error: type
    twin: a recursive call constrains the result
    tags: [CT-Fix]
  - name: a recursive call swaps the parameters
    program: fix f is lambda x, y. f y x
    type: "'a -> 'a -> 'b"
    tags: [CT-Fix]
  - name: the fixed-point combinator
    program: fix y is lambda f, x. f (y f) x
    type: (('a -> 'b) -> 'a -> 'b) -> 'a -> 'b
    tags: [CT-Fix]
  - name: length
    program: "fun rec length with xs = match xs with Nil -> 0 | _ :: t -> 1 + length t end in length"
    type: List['a] -> Int
    tags: [CT-Fix, CT-Match]
  - name: map
    program: "fun rec map with f, xs = match xs with Nil -> Nil | h :: t -> f h :: map f t end in map"
    type: ('a -> 'b) -> List['a] -> List['b]
    tags: [CT-Fix, CT-Match]
  - name: map that forgets to pass the function
    program: "fun rec map with f, xs = match xs with Nil -> Nil | h :: t -> f h :: map t end in map"
    error: type
    twin: map
    tags: [CT-Fix, CT-App]
  - name: filter
    program: |
      fix filter is lambda p, xs.
        match xs with Nil -> Nil | h :: t -> if p h then h :: filter p t else filter p t end
    type: ('a -> Bool) -> List['a] -> List['a]
    tags: [CT-Fix, CT-Match, CT-If]
  - name: a fold from the left
    program: "fix fold is lambda f, z, xs. match xs with Nil -> z | h :: t -> fold f (f z h) t end"
    type: ('a -> 'b -> 'a) -> 'a -> List['b] -> 'a
    tags: [CT-Fix, CT-Match]
  - name: a fold from the right
    program: "fix fold is lambda f, z, xs. match xs with Nil -> z | h :: t -> f h (fold f z t) end"
    type: ('a -> 'b -> 'b) -> 'b -> List['a] -> 'b
    tags: [CT-Fix, CT-Match]

  # The occurs check
  - name: self-application
    program: lambda x. x x
    error: type
    twin: a call makes a parameter a function
    tags: [CT-App, occurs-check]
  - name: self-application whose type is thrown away
    program: lambda x. (lambda y. true) (x x)
    error: type
    twin: an unused argument keeps its constraints
    tags: [CT-App, occurs-check]
  - name: two parameters applied to each other
    program: lambda f, g. if f g then g f else false
    error: type
    twin: a parameter called twice at one type
    tags: [CT-App, occurs-check]
  - name: a list that is its own head
    program: "lambda h, t. t :: t"
    error: type
    twin: cons constrains its tail
    tags: [CT-Cons, occurs-check]
  - name: a list that is its own default
    program: "lambda d, xs. match xs with Nil -> xs | h :: t -> h end"
    error: type
    twin: the head or a default
    tags: [CT-Match, occurs-check]
  - name: a pair that is its own left side
    program: lambda x. if true then x else {x, false}
    error: type
    twin: each branch decides a half
    tags: [CT-If, CT-Pair, occurs-check]
  - name: a pair that is its own right side
    program: lambda x. if true then {1, x} else x
    error: type
    twin: each branch decides a half
    tags: [CT-If, CT-Pair, occurs-check]
  - name: a function that returns itself
    program: fix f is lambda x. f
    error: type
    twin: a recursive call constrains the parameter
    tags: [CT-Fix, occurs-check]
  - name: a parameter joined with itself
    program: lambda x. if true then x else x
    type: "'a -> 'a"
    tags: [CT-If, occurs-check]

  # Annotations among bare terms
  - name: an annotated parameter is kept
    program: "lambda x: Bool, y. x"
    type: Bool -> 'a -> Bool
    tags: [CT-Lambda]
  - name: an annotation constrains a parameter
    program: lambda x. x @ (Bool -> Int)
    type: (Bool -> Int) -> Bool -> Int
    tags: [CT-Annot]
  - name: an annotation narrows a function
    program: (lambda x, y. x) @ (Bool -> Int -> Bool)
    type: Bool -> Int -> Bool
    tags: [CT-Annot]
  - name: an annotation that is no instance
    program: (lambda x, y. x) @ (Bool -> Int -> Int)
    error: type
    twin: an annotation narrows a function
    tags: [CT-Annot]
  - name: an annotated fix constrains a bare lambda
    program: "fix f: Int -> Bool is lambda x. f x"
    type: Int -> Bool
    tags: [CT-Fix]
  - name: an annotated Nil constrains a head
    program: "lambda x. x :: Nil[Int]"
    type: Int -> List[Int]
    tags: [CT-Nil, CT-Cons]
  - name: a partly annotated recursive function
    program: "fun rec f: Int with x, b: Bool = f x b in f"
    type: "'a -> Bool -> Int"
    tags: [CT-Fix, CT-Annot]
  - name: an annotation variable is solved
    program: "lambda x: 'a. x + 1"
    type: Int -> Int
    tags: [CT-Lambda, annotation-variables]
  - name: an annotation variable stands for a function
    program: "lambda f: 'a. f 1"
    type: (Int -> 'a) -> 'a
    tags: [CT-Lambda, annotation-variables]
  - name: one annotation variable joins two parameters
    program: "lambda x: 'a, y: 'a. x"
    type: "'a -> 'a -> 'a"
    tags: [CT-Lambda, annotation-variables]
  - name: two annotation variables may be equal
    program: "lambda x: 'a, y: 'b. if true then x else y"
    type: "'a -> 'a -> 'a"
    tags: [CT-Lambda, annotation-variables]
  - name: annotation variables differ from fresh ones
    program: "lambda w, x: 'a, y, z: 'b. w"
    type: "'a -> 'b -> 'c -> 'd -> 'a"
    tags: [CT-Lambda, annotation-variables]
  - name: one annotation variable in two separate terms
    program: lambda x. if true @ 'a then x @ 'a else x
    type: Bool -> Bool
    tags: [CT-Annot, annotation-variables]
  - name: one annotation variable at two types
    program: lambda x. if true @ 'a then 1 @ 'a else x
    error: type
    twin: one annotation variable in two separate terms
    tags: [CT-Annot, annotation-variables]
  - name: an annotation variable inside itself
    program: "(lambda x: 'a. x) @ 'a"
    error: type
    twin: one annotation variable in two separate terms
    tags: [CT-Annot, annotation-variables, occurs-check]
  - name: a function that returns a function of two more arguments
    program: fix f is lambda x, y. f x y
    type: "'a -> 'b -> 'c"
    tags: [CT-Fix]
  - name: a function that returns itself after two arguments
    program: fix f is lambda x, y. f
    error: type
    twin: a function that returns a function of two more arguments
    tags: [CT-Fix, U-Occurs, occurs-check]
