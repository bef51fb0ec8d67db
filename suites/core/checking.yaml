name: checking
description: >
  Annotations, and type equality in every position of every type and in every rule that compares two types. Programs are
  fully annotated, so inference must agree, except where a type variable is rigid.
mode: [check, infer, infer-mono]
cases:
  # Annotations
  - name: an annotation that holds
    program: if true @ Bool then 1 @ Int else 2
    type: Int
    tags: [T-Annot, CT-Annot]
  - name: an integer annotated as a boolean
    program: 1 @ Bool
    error: type
    twin: an annotation that holds
    tags: [T-Annot, CT-Annot]
  - name: a boolean annotated as an integer
    program: true @ Int
    error: type
    twin: an annotation that holds
    tags: [T-Annot, CT-Annot]
  - name: an error under an annotation
    program: (1 + true) @ Int
    error: type
    twin: an annotation that holds
    tags: [T-Annot, CT-Annot]
  - name: two annotations that agree
    program: (true @ Bool) @ Bool
    type: Bool
    tags: [T-Annot, CT-Annot]
  - name: the inner of two annotations is wrong
    program: (true @ Int) @ Bool
    error: type
    twin: two annotations that agree
    tags: [T-Annot, CT-Annot]
  - name: an annotated let
    program: "let b: Bool = 1 < 2 in lambda n: Int. b"
    type: Int -> Bool
    tags: [T-Annot, CT-Annot, T-Let, CT-Let]
  - name: a wrongly annotated let
    program: "let b: Int = 1 < 2 in lambda n: Int. b"
    error: type
    twin: an annotated let
    tags: [T-Annot, CT-Annot, T-Let, CT-Let]
  - name: an annotation sees the names in scope
    program: "lambda n: Int. n @ Int"
    type: Int -> Int
    tags: [T-Annot, CT-Annot]

  # Equality of list types
  - name: equal nested lists
    program: Nil[List[Int]] @ List[List[Int]]
    type: List[List[Int]]
    tags: [T-Annot, CT-Annot, T-Nil, type-equality]
  - name: lists differ in the innermost element
    program: Nil[List[Int]] @ List[List[Bool]]
    error: type
    twin: equal nested lists
    tags: [T-Annot, CT-Annot, type-equality]
  - name: lists differ in depth
    program: Nil[List[Int]] @ List[Int]
    error: type
    twin: equal nested lists
    tags: [T-Annot, CT-Annot, type-equality]
  - name: a list is not its element
    program: Nil[Int] @ Int
    error: type
    twin: equal nested lists
    tags: [T-Annot, CT-Annot, type-equality]
  - name: an element is not its list
    program: 1 @ List[Int]
    error: type
    twin: equal nested lists
    tags: [T-Annot, CT-Annot, type-equality]

  # Equality of function types
  - name: equal functions
    program: "(lambda n: Int. true) @ (Int -> Bool)"
    type: Int -> Bool
    tags: [T-Annot, CT-Annot, type-equality]
  - name: functions differ in the parameter
    program: "(lambda n: Int. true) @ (Bool -> Bool)"
    error: type
    twin: equal functions
    tags: [T-Annot, CT-Annot, type-equality]
  - name: functions differ in the result
    program: "(lambda n: Int. true) @ (Int -> Int)"
    error: type
    twin: equal functions
    tags: [T-Annot, CT-Annot, type-equality]
  - name: functions with parameter and result swapped
    program: "(lambda n: Int. true) @ (Bool -> Int)"
    error: type
    twin: equal functions
    tags: [T-Annot, CT-Annot, type-equality]
  - name: a function is not a pair
    program: "(lambda n: Int. true) @ (Int * Bool)"
    error: type
    twin: equal functions
    tags: [T-Annot, CT-Annot, type-equality]
  - name: a function is not its result
    program: "(lambda n: Int. true) @ Bool"
    error: type
    twin: equal functions
    tags: [T-Annot, CT-Annot, type-equality]
  - name: equal curried functions
    program: "(lambda a: Int, b: Int. a) @ (Int -> (Int -> Int))"
    type: Int -> Int -> Int
    tags: [T-Annot, CT-Annot, type-equality]
  - name: arrows grouped the other way
    program: "(lambda a: Int, b: Int. a) @ ((Int -> Int) -> Int)"
    error: type
    twin: equal curried functions
    tags: [T-Annot, CT-Annot, type-equality]
  - name: functions differ in the second parameter
    program: "(lambda a: Int, b: Int. a) @ (Int -> Bool -> Int)"
    error: type
    twin: equal curried functions
    tags: [T-Annot, CT-Annot, type-equality]
  - name: a curried function does not take a pair
    program: "(lambda a: Int, b: Int. a) @ (Int * Int -> Int)"
    error: type
    twin: equal curried functions
    tags: [T-Annot, CT-Annot, type-equality]

  # Equality of pair types
  - name: equal pairs
    program: "{true, 1} @ (Bool * Int)"
    type: Bool * Int
    tags: [T-Annot, CT-Annot, type-equality]
  - name: pairs differ on the left
    program: "{true, 1} @ (Int * Int)"
    error: type
    twin: equal pairs
    tags: [T-Annot, CT-Annot, type-equality]
  - name: pairs differ on the right
    program: "{true, 1} @ (Bool * Bool)"
    error: type
    twin: equal pairs
    tags: [T-Annot, CT-Annot, type-equality]
  - name: pairs with their sides swapped
    program: "{true, 1} @ (Int * Bool)"
    error: type
    twin: equal pairs
    tags: [T-Annot, CT-Annot, type-equality]
  - name: a pair is not a function
    program: "{true, 1} @ (Bool -> Int)"
    error: type
    twin: equal pairs
    tags: [T-Annot, CT-Annot, type-equality]
  - name: a pair is not a list
    program: "{true, 1} @ List[Bool]"
    error: type
    twin: equal pairs
    tags: [T-Annot, CT-Annot, type-equality]
  - name: equal triples
    program: "{{1, 2}, 3} @ (Int * Int * Int)"
    type: (Int * Int) * Int
    tags: [T-Annot, CT-Annot, type-equality]
  - name: triples grouped the other way
    program: "{1, {2, 3}} @ (Int * Int * Int)"
    error: type
    twin: equal triples
    tags: [T-Annot, CT-Annot, type-equality]

  # Equality deep inside a type
  - name: equal deep types
    program: Nil[(List[Int] -> Bool * Int) * List[Bool]] @ List[(List[Int] -> Bool * Int) * List[Bool]]
    type: List[(List[Int] -> Bool * Int) * List[Bool]]
    tags: [T-Annot, CT-Annot, type-equality]
  - name: deep types differ in the first leaf
    program: Nil[(List[Bool] -> Bool * Int) * List[Bool]] @ List[(List[Int] -> Bool * Int) * List[Bool]]
    error: type
    twin: equal deep types
    tags: [T-Annot, CT-Annot, type-equality]
  - name: deep types differ in the second leaf
    program: Nil[(List[Int] -> Int * Int) * List[Bool]] @ List[(List[Int] -> Bool * Int) * List[Bool]]
    error: type
    twin: equal deep types
    tags: [T-Annot, CT-Annot, type-equality]
  - name: deep types differ in the third leaf
    program: Nil[(List[Int] -> Bool * Bool) * List[Bool]] @ List[(List[Int] -> Bool * Int) * List[Bool]]
    error: type
    twin: equal deep types
    tags: [T-Annot, CT-Annot, type-equality]
  - name: deep types differ in the last leaf
    program: Nil[(List[Int] -> Bool * Int) * List[Int]] @ List[(List[Int] -> Bool * Int) * List[Bool]]
    error: type
    twin: equal deep types
    tags: [T-Annot, CT-Annot, type-equality]
  - name: equal deep function types
    program: "lambda f: ((Int -> Bool) -> Int) -> Bool. f @ (((Int -> Bool) -> Int) -> Bool)"
    type: (((Int -> Bool) -> Int) -> Bool) -> ((Int -> Bool) -> Int) -> Bool
    tags: [T-Annot, CT-Annot, type-equality]
  - name: deep function types differ in the innermost parameter
    program: "lambda f: ((Bool -> Bool) -> Int) -> Bool. f @ (((Int -> Bool) -> Int) -> Bool)"
    error: type
    tags: [T-Annot, CT-Annot, type-equality]
    twin: equal deep function types
  - name: deep function types differ in the innermost result
    program: "lambda f: ((Int -> Int) -> Int) -> Bool. f @ (((Int -> Bool) -> Int) -> Bool)"
    error: type
    tags: [T-Annot, CT-Annot, type-equality]
    twin: equal deep function types

  # Equality in if
  - name: branches that are equal lists
    program: "lambda c: Bool. if c then Nil[Int] else 1 :: Nil[Int]"
    type: Bool -> List[Int]
    tags: [T-If, CT-If, type-equality]
  - name: branches that are different lists
    program: "lambda c: Bool. if c then Nil[Bool] else 1 :: Nil[Int]"
    error: type
    twin: branches that are equal lists
    tags: [T-If, CT-If, type-equality]
  - name: branches that are equal functions
    program: "if true then lambda b: Bool. 1 else lambda c: Bool. 2"
    type: Bool -> Int
    tags: [T-If, CT-If, type-equality]
  - name: branches whose parameters differ
    program: "if true then lambda b: Bool. 1 else lambda c: Int. 2"
    error: type
    twin: branches that are equal functions
    tags: [T-If, CT-If, type-equality]
  - name: branches whose results differ
    program: "if true then lambda b: Bool. 1 else lambda c: Bool. true"
    error: type
    twin: branches that are equal functions
    tags: [T-If, CT-If, type-equality]
  - name: branches that are equal pairs
    program: if false then {true, true} else {false, 1 < 2}
    type: Bool * Bool
    tags: [T-If, CT-If, type-equality]
  - name: branches whose left sides differ
    program: if false then {1, true} else {false, 1 < 2}
    error: type
    twin: branches that are equal pairs
    tags: [T-If, CT-If, type-equality]
  - name: branches whose right sides differ
    program: if false then {true, true} else {false, 1 + 2}
    error: type
    twin: branches that are equal pairs
    tags: [T-If, CT-If, type-equality]

  # Equality in application
  - name: a list argument
    program: "(lambda xs: List[Int]. xs) Nil[Int]"
    type: List[Int]
    tags: [T-App, CT-App, type-equality]
  - name: a list argument with other elements
    program: "(lambda xs: List[Int]. xs) Nil[Bool]"
    error: type
    twin: a list argument
    tags: [T-App, CT-App, type-equality]
  - name: a function argument
    program: "(lambda f: Int -> Bool. f) (lambda n: Int. true)"
    type: Int -> Bool
    tags: [T-App, CT-App, type-equality]
  - name: a function argument with another parameter
    program: "(lambda f: Int -> Bool. f) (lambda n: Bool. true)"
    error: type
    twin: a function argument
    tags: [T-App, CT-App, type-equality]
  - name: a function argument with another result
    program: "(lambda f: Int -> Bool. f) (lambda n: Int. n)"
    error: type
    twin: a function argument
    tags: [T-App, CT-App, type-equality]
  - name: a pair argument
    program: "(lambda p: Bool * Int. p) ({true, 1})"
    type: Bool * Int
    tags: [T-App, CT-App, type-equality]
  - name: a pair argument with another left side
    program: "(lambda p: Bool * Int. p) ({0, 1})"
    error: type
    twin: a pair argument
    tags: [T-App, CT-App, type-equality]
  - name: a pair argument with another right side
    program: "(lambda p: Bool * Int. p) ({true, false})"
    error: type
    twin: a pair argument
    tags: [T-App, CT-App, type-equality]

  # Equality in cons
  - name: a head that is a list
    program: "(true :: Nil[Bool]) :: Nil[List[Bool]]"
    type: List[List[Bool]]
    tags: [T-Cons, CT-Cons, type-equality]
  - name: a head that is another list
    program: "(1 :: Nil[Int]) :: Nil[List[Bool]]"
    error: type
    twin: a head that is a list
    tags: [T-Cons, CT-Cons, type-equality]
  - name: a head that is a function
    program: "(lambda n: Int. n) :: Nil[Int -> Int]"
    type: List[Int -> Int]
    tags: [T-Cons, CT-Cons, type-equality]
  - name: a head with another parameter
    program: "(lambda n: Bool. 0) :: Nil[Int -> Int]"
    error: type
    twin: a head that is a function
    tags: [T-Cons, CT-Cons, type-equality]
  - name: a head with another result
    program: "(lambda n: Int. n > 0) :: Nil[Int -> Int]"
    error: type
    twin: a head that is a function
    tags: [T-Cons, CT-Cons, type-equality]
  - name: a head that is a pair
    program: "{true, false} :: Nil[Bool * Bool]"
    type: List[Bool * Bool]
    tags: [T-Cons, CT-Cons, type-equality]
  - name: a head with another left side
    program: "{0, false} :: Nil[Bool * Bool]"
    error: type
    twin: a head that is a pair
    tags: [T-Cons, CT-Cons, type-equality]
  - name: a head with another right side
    program: "{true, 0} :: Nil[Bool * Bool]"
    error: type
    twin: a head that is a pair
    tags: [T-Cons, CT-Cons, type-equality]

  # Equality in match and fix
  - name: match arms that are equal pairs
    program: "match Nil[Int] with Nil -> {0, 1} | h :: t -> {h, h} end"
    type: Int * Int
    tags: [T-Match, CT-Match, type-equality]
  - name: match arms whose left sides differ
    program: "match Nil[Int] with Nil -> {true, 1} | h :: t -> {h, h} end"
    error: type
    twin: match arms that are equal pairs
    tags: [T-Match, CT-Match, type-equality]
  - name: match arms whose right sides differ
    program: "match Nil[Int] with Nil -> {0, true} | h :: t -> {h, h} end"
    error: type
    twin: match arms that are equal pairs
    tags: [T-Match, CT-Match, type-equality]
  - name: match arms that are equal functions
    program: "match Nil[Bool] with Nil -> lambda b: Bool. b | h :: t -> lambda b: Bool. h end"
    type: Bool -> Bool
    tags: [T-Match, CT-Match, type-equality]
  - name: match arms whose parameters differ
    program: "match Nil[Bool] with Nil -> lambda b: Bool. b | h :: t -> lambda b: Int. h end"
    error: type
    twin: match arms that are equal functions
    tags: [T-Match, CT-Match, type-equality]
  - name: match arms whose results differ
    program: "match Nil[Bool] with Nil -> lambda b: Bool. b | h :: t -> lambda b: Bool. t end"
    error: type
    twin: match arms that are equal functions
    tags: [T-Match, CT-Match, type-equality]
  - name: a fix of an equal list
    program: "fix xs: List[Int * Bool] is Nil[Int * Bool]"
    type: List[Int * Bool]
    tags: [T-Fix, CT-Fix, type-equality]
  - name: a fix of a list with other left sides
    program: "fix xs: List[Int * Bool] is Nil[Bool * Bool]"
    error: type
    twin: a fix of an equal list
    tags: [T-Fix, CT-Fix, type-equality]
  - name: a fix of a list with other right sides
    program: "fix xs: List[Int * Bool] is Nil[Int * Int]"
    error: type
    twin: a fix of an equal list
    tags: [T-Fix, CT-Fix, type-equality]
  - name: a fix of a list of integers
    program: "fix xs: List[Int] is Nil[Int]"
    type: List[Int]
    tags: [T-Fix, CT-Fix, type-equality]
  - name: a fix of a list with other elements
    program: "fix xs: List[Int] is Nil[Bool]"
    error: type
    tags: [T-Fix, CT-Fix, type-equality]
    twin: a fix of a list of integers

  # Rigid type variables
  - name: a type variable equals itself
    program: "lambda f: 'a -> 'b, x: 'a. f x"
    mode: check
    type: ('a -> 'b) -> 'a -> 'b
    tags: [T-App, type-equality]
  - name: a type variable is not another
    program: "lambda f: 'a -> 'b, x: 'b. f x"
    mode: check
    error: type
    twin: a type variable equals itself
    tags: [T-App, type-equality]
  - name: an integer is not a type variable
    program: "lambda f: 'a -> 'b, x: Int. f x"
    mode: check
    error: type
    twin: a type variable equals itself
    tags: [T-App, type-equality]
  - name: a type variable is not an integer
    program: "lambda f: Int -> 'b, x: 'a. f x"
    mode: check
    error: type
    twin: a type variable equals itself
    tags: [T-App, type-equality]
  - name: a type variable is not a function
    program: "lambda f: 'b, x: 'a. f x"
    mode: check
    error: type
    twin: a type variable equals itself
    tags: [T-App]
  - name: a type variable keeps its name
    program: "lambda x: 'elem. x"
    mode: check
    type: "'elem -> 'elem"
    tags: [T-Lambda, type-equality]
  - name: a let keeps a type variable
    program: "let id = lambda x: 'a. x in lambda y: 'a. id y"
    mode: check
    type: "'a -> 'a"
    tags: [T-Let]
  - name: a let does not generalise
    program: "let id = lambda x: 'a. x in lambda y: 'a. id 1"
    mode: check
    error: type
    twin: a let keeps a type variable
    tags: [T-Let, T-Var]
  - name: an argument has the parameter's type variable
    program: "lambda f: 'a -> Int, x: 'a. f x"
    mode: check
    type: "('a -> Int) -> 'a -> Int"
    tags: [T-App]
  - name: an argument has another type variable
    program: "lambda f: 'a -> Int, x: 'b. f x"
    mode: check
    error: type
    twin: an argument has the parameter's type variable
    tags: [T-App]
