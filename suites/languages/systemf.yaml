name: systemf
description: >
  System F, with the examples of a Cornell CS 611 lecture on polymorphism. Where the lecture leaves generalisation and
  instantiation implicit, they are written out.
extensions: [systemf]
mode: check
cases:
  # The lecture's examples
  - name: the identity
    program: "Lambda 'a. lambda x: 'a. x"
    type: forall 'a. 'a -> 'a
    tags: [T-TypeLambda]
  - name: the identity at integers
    program: "(Lambda 'a. lambda x: 'a. x) [Int]"
    type: Int -> Int
    tags: [T-TypeApp]
  - name: the identity at booleans
    program: "(Lambda 'a. lambda x: 'a. x) [Bool]"
    type: Bool -> Bool
    tags: [T-TypeApp]
  - name: one let-bound identity at two types
    program: "let f = Lambda 'a. lambda x: 'a. x in if f [Bool] true then f [Int] 3 else f [Int] 4"
    mode: [eval, check]
    value: 3
    type: Int
    tags: [TypeApp, T-TypeApp, T-Let]
  - name: a let-bound identity of one type
    program: "let f = lambda x: Bool. x in if f true then f 3 else f 4"
    error: type
    twin: one let-bound identity at two types
    tags: [T-App]
  - name: a polymorphic parameter at two types
    program: |
      (lambda f: (forall 'a. 'a -> 'a). if f [Bool] true then f [Int] 3 else f [Int] 4)
        (Lambda 'a. lambda x: 'a. x)
    mode: [eval, check]
    value: 3
    type: Int
    tags: [TypeApp, T-TypeApp, T-App]
  - name: a monomorphic parameter at two types
    program: "(lambda f: Bool -> Bool. if f true then f 3 else f 4) (lambda x: Bool. x)"
    error: type
    twin: a polymorphic parameter at two types
    tags: [T-App]
  - name: the K combinator
    program: "Lambda 'a. Lambda 'b. lambda x: 'a, y: 'b. x"
    type: forall 'a. forall 'b. 'a -> 'b -> 'a
    tags: [T-TypeLambda]
  - name: self-application at the empty type
    program: "Lambda 'b. lambda x: (forall 'a. 'a). x [Int -> 'b] (x [Int])"
    type: forall 'b. (forall 'a. 'a) -> 'b
    tags: [T-TypeApp, T-TypeLambda]
  - name: self-application of the identity
    program: "Lambda 'b. lambda x: (forall 'a. 'a -> 'a). x ['b -> 'b] (x ['b])"
    type: forall 'b. (forall 'a. 'a -> 'a) -> 'b -> 'b
    tags: [T-TypeApp, T-TypeLambda]
  - name: self-application at the polymorphic type itself
    program: "lambda x: (forall 'a. 'a -> 'a). x [forall 'a. 'a -> 'a] x"
    type: (forall 'a. 'a -> 'a) -> (forall 'a. 'a -> 'a)
    tags: [T-TypeApp]
  - name: self-application without a type argument
    program: "lambda x: (forall 'a. 'a -> 'a). x x"
    error: type
    twin: self-application at the polymorphic type itself
    tags: [T-App]
  - name: self-application is given the identity
    program: |
      let self = lambda x: (forall 'a. 'a -> 'a). x [forall 'a. 'a -> 'a] x in
      self (Lambda 'a. lambda x: 'a. x) [Bool] false
    mode: [eval, check]
    value: false
    type: Bool
    tags: [TypeApp, T-TypeApp]
  - name: self-application is given itself
    program: |
      let self = lambda x: (forall 'a. 'a -> 'a). x [forall 'a. 'a -> 'a] x in
      self self
    error: type
    twin: self-application is given the identity
    tags: [T-App]
  - name: the Y combinator
    program: |
      Lambda 'b. lambda f: 'b -> 'b.
        let half = lambda x: (forall 'a. 'a -> 'b). f (x [forall 'a. 'a -> 'b] x) in
        half half
    error: type
    twin: half of the Y combinator
    tags: [T-App]
  - name: half of the Y combinator
    program: |
      Lambda 'b. lambda f: 'b -> 'b.
        let half = lambda x: (forall 'a. 'a -> 'b). f (x [forall 'a. 'a -> 'b] x) in
        half
    type: forall 'b. ('b -> 'b) -> (forall 'a. 'a -> 'b) -> 'b
    tags: [T-TypeApp]

  # Type abstraction and application
  - name: an error under a type abstraction
    program: "Lambda 'a. lambda x: 'a. x + 1"
    error: type
    twin: the identity
    tags: [T-TypeLambda]
  - name: a type argument for a plain function
    program: "(lambda x: Int. x) [Int]"
    error: type
    twin: the identity at integers
    tags: [T-TypeApp]
  - name: one type argument too many
    program: "(Lambda 'a. lambda x: 'a. x) [Int] [Int]"
    error: type
    twin: the identity at integers
    tags: [T-TypeApp]
  - name: type arguments go in order
    program: "(Lambda 'a. Lambda 'b. lambda x: 'a, y: 'b. x) [Int] [Bool] 1"
    type: Bool -> Int
    tags: [T-TypeApp]
  - name: an argument of the other type
    program: "(Lambda 'a. Lambda 'b. lambda x: 'a, y: 'b. x) [Int] [Bool] true"
    error: type
    twin: type arguments go in order
    tags: [T-TypeApp, T-App]
  - name: a type argument reaches every position
    program: "(Lambda 'a. lambda f: 'a -> List['a * 'a]. f) [Bool]"
    type: (Bool -> List[Bool * Bool]) -> Bool -> List[Bool * Bool]
    tags: [T-TypeApp]
  - name: a type argument stops at a quantifier of its name
    program: "(Lambda 'a. lambda f: (forall 'a. 'a), x: 'a. x) [Int]"
    type: (forall 'a. 'a) -> Int -> Int
    tags: [T-TypeApp, shadowing]
  - name: a type argument is not captured
    program: "Lambda 'b. (Lambda 'a. Lambda 'b. lambda x: 'a, y: 'b. x) ['b] [Int]"
    type: forall 'b. 'b -> Int -> 'b
    tags: [T-TypeApp, shadowing]
  - name: an inner type variable of another name
    program: "Lambda 'a. lambda x: 'a. Lambda 'b. x @ 'a"
    type: forall 'a. 'a -> (forall 'b. 'a)
    tags: [T-TypeLambda]
  - name: an inner type variable is not the outer one of its name
    program: "Lambda 'a. lambda x: 'a. Lambda 'a. x @ 'a"
    error: type
    twin: an inner type variable of another name
    tags: [T-TypeLambda, shadowing]
  - name: a variable of the context is not generalised
    program: "((Lambda 'a. lambda x: 'a. Lambda 'a. x) [Int] 1 [Bool]) @ Bool"
    error: type
    twin: an inner type variable of another name
    tags: [T-TypeLambda, shadowing]

  # Well-formed types
  - name: an unbound variable in a parameter
    program: "lambda x: 'a. x"
    error: type
    twin: the identity
    tags: [T-Lambda, well-formed]
  - name: an unbound variable in a type argument
    program: "(Lambda 'a. lambda x: 'a. x) ['a]"
    error: type
    twin: the identity at integers
    tags: [T-TypeApp, well-formed]
  - name: a bound variable in Nil
    program: Lambda 'a. Nil[Int -> 'a]
    type: forall 'a. List[Int -> 'a]
    tags: [T-Nil, well-formed]
  - name: an unbound variable in Nil
    program: Lambda 'a. Nil[Int -> 'b]
    error: type
    twin: a bound variable in Nil
    tags: [T-Nil, well-formed]
  - name: a bound variable in a fix
    program: "Lambda 'a. fix x: 'a -> Int is x"
    type: forall 'a. 'a -> Int
    tags: [T-Fix, well-formed]
  - name: an unbound variable in a fix
    program: "Lambda 'a. fix x: 'b -> Int is x"
    error: type
    twin: a bound variable in a fix
    tags: [T-Fix, well-formed]
  - name: a quantifier binds in its body
    program: "lambda f: (forall 'a. 'a -> Int) -> Bool. 0"
    type: ((forall 'a. 'a -> Int) -> Bool) -> Int
    tags: [T-Lambda, well-formed]
  - name: a quantifier binds nothing after its body
    program: "lambda f: (forall 'a. 'a -> Int) -> 'a. 0"
    error: type
    twin: a quantifier binds in its body
    tags: [T-Lambda, well-formed]
  - name: an unbound variable under a quantifier
    program: "lambda f: (forall 'a. 'b -> Int) -> Bool. 0"
    error: type
    twin: a quantifier binds in its body
    tags: [T-Lambda, well-formed]

  # Equality of quantified types
  - name: bound names do not count
    program: "(Lambda 'a. Lambda 'b. lambda x: 'a, y: 'b. y) @ (forall 'b. forall 'a. 'b -> 'a -> 'a)"
    type: forall 'a. forall 'b. 'a -> 'b -> 'b
    tags: [T-Annot, type-equality]
  - name: the order of quantifiers counts
    program: "(Lambda 'a. Lambda 'b. lambda x: 'a, y: 'b. y) @ (forall 'b. forall 'a. 'a -> 'b -> 'b)"
    error: type
    twin: bound names do not count
    tags: [T-Annot, type-equality]
  - name: a quantified type is not its instance
    program: "(Lambda 'a. lambda x: 'a. x) @ (Int -> Int)"
    error: type
    twin: the identity at integers
    tags: [T-Annot, type-equality]
  - name: branches that are equal up to bound names
    program: "Lambda 'c. if true then Lambda 'a. lambda x: 'a. 1 else Lambda 'b. lambda x: 'b. 2"
    type: forall 'c. forall 'a. 'a -> Int
    tags: [T-If, type-equality]
  - name: a bound variable is not a free one
    program: "Lambda 'c. if true then Lambda 'a. lambda x: 'a. 1 else Lambda 'b. lambda x: 'c. 2"
    error: type
    twin: branches that are equal up to bound names
    tags: [T-If, type-equality]

  # Evaluation
  - name: a type application runs the body
    program: (Lambda 'a. 20 + 22) [Int]
    value: 42
    tags: [TypeApp]
  - name: a type application of a stuck body
    program: (Lambda 'a. 20 + true) [Int]
    error: runtime
    twin: a type application runs the body
    tags: [TypeApp]
  - name: a type application of a number
    program: (20 + 22) [Int]
    error: runtime
    twin: a type application runs the body
    tags: [TypeApp]
  - name: a type abstraction does not run its body
    program: let f = Lambda 'a. 1 + true in 5
    value: 5
    tags: [TypeLambda]
  - name: a type application gives a function
    program: "let n = 7 in (Lambda 'a. lambda x: 'a. n) [Bool]"
    value: "lambda x: Bool. 7"
    tags: [TypeApp, TypeLambda]
  - name: a polymorphic map
    program: |
      let map = Lambda 'a. Lambda 'b. lambda f: 'a -> 'b.
        fix go: List['a] -> List['b] is lambda xs: List['a].
          match xs with Nil -> Nil['b] | h :: t -> f h :: go t end
      in map [Int] [Bool] (lambda n: Int. n > 1) (1 :: 2 :: Nil[Int])
    mode: [eval, check]
    value: "false :: true :: Nil"
    type: List[Bool]
    tags: [TypeApp, T-TypeApp]
  - name: two to the power three, in Church numerals
    program: |
      let two = Lambda 'a. lambda f: 'a -> 'a, x: 'a. f (f x) in
      let three = Lambda 'a. lambda f: 'a -> 'a, x: 'a. f (f (f x)) in
      let eight = Lambda 'a. three ['a -> 'a] (two ['a]) in
      eight [Int] (lambda n: Int. n + 1) 0
    mode: [eval, check]
    value: 8
    type: Int
    tags: [TypeApp, T-TypeApp]
