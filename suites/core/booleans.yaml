name: booleans
description: Booleans, comparisons and if. Values are asked for in eval, and types in all three typing modes.
mode: [check, infer, infer-mono]
cases:
  # Comparisons
  - name: false is a value
    program: false
    value: false
    tags: [Bool]
  - name: both constants
    program: if true then false else true
    value: false
    tags: [Bool]
  - name: less than, below, at and above
    program: (if 2 < 3 then 100 else 200) + (if 3 < 3 then 10 else 20) + (if 4 < 3 then 1 else 2)
    value: 122
    tags: [PredTrue, PredFalse]
  - name: greater than, below, at and above
    program: (if 2 > 3 then 100 else 200) + (if 3 > 3 then 10 else 20) + (if 4 > 3 then 1 else 2)
    value: 221
    tags: [PredTrue, PredFalse]
  - name: equals, below, at and above
    program: (if 2 = 3 then 100 else 200) + (if 3 = 3 then 10 else 20) + (if 4 = 3 then 1 else 2)
    value: 212
    tags: [PredTrue, PredFalse]
  - name: less than holds
    program: 5 < 8
    value: true
    tags: [PredTrue]
  - name: greater than fails
    program: 5 > 8
    value: false
    tags: [PredFalse]
  - name: equals holds
    program: if 6 = 6 then 31 else 32
    value: 31
    tags: [PredTrue]
  - name: less than is strict
    program: if 7 < 7 then 33 else 34
    value: 34
    tags: [PredFalse]
  - name: greater than is strict
    program: if 7 > 7 then 35 else 36
    value: 36
    tags: [PredFalse]
  - name: numbers are not compared as text
    program: if 9 < 10 then 38 else 39
    value: 38
    tags: [PredTrue]
  - name: negative numbers are ordered
    program: |
      (if 0 - 5 < 0 - 2 then 1000 else 2000) + (if 0 - 5 > 1 then 100 else 200)
      + (if 0 - 5 = 5 then 10 else 20) + (if 0 > 0 - 1 then 1 else 2)
    value: 1221
    tags: [PredTrue, PredFalse]
  - name: large equal numbers computed apart
    program: if 1000 * 1000 = 999999 + 1 then 40 else 41
    value: 40
    tags: [PredTrue]
  - name: both operands are evaluated
    program: if 2 * 6 > 3 + 8 then 43 else 44
    value: 43
    tags: [PredTrue]
  - name: a boolean on the left of <
    program: false < 8
    error: runtime
    twin: less than holds
    tags: [PredTrue, PredFalse]
  - name: a boolean on the right of <
    program: 5 < true
    error: runtime
    twin: less than holds
    tags: [PredTrue, PredFalse]
  - name: booleans are not ordered
    program: false < true
    error: runtime
    twin: less than holds
    tags: [PredTrue, PredFalse]
  - name: Nil on the left of >
    program: Nil > 8
    error: runtime
    twin: greater than fails
    tags: [PredTrue, PredFalse]
  - name: a function on the right of >
    program: 5 > (lambda x. 8)
    error: runtime
    twin: greater than fails
    tags: [PredTrue, PredFalse]
  - name: equals does not compare booleans
    program: if true = true then 31 else 32
    error: runtime
    twin: equals holds
    tags: [PredTrue, PredFalse]
  - name: equals does not compare lists
    program: if Nil = Nil then 31 else 32
    error: runtime
    twin: equals holds
    tags: [PredTrue, PredFalse]
  - name: a boolean on the left of =
    program: if false = 6 then 31 else 32
    error: runtime
    twin: equals holds
    tags: [PredTrue, PredFalse]
  - name: Nil on the right of =
    program: if 6 = Nil then 31 else 32
    error: runtime
    twin: equals holds
    tags: [PredTrue, PredFalse]
  - name: comparisons do not chain
    program: 5 < 8 < 9
    error: runtime
    twin: less than holds
    tags: [PredTrue, PredFalse]

  # Conditionals
  - name: true takes the then branch
    program: if true then 21 else 22
    value: 21
    tags: [IfTrue]
  - name: false takes the else branch
    program: if false then 21 else 22
    value: 22
    tags: [IfFalse]
  - name: the then branch is evaluated
    program: if true then 13 * 4 else 0
    value: 52
    tags: [IfTrue]
  - name: the else branch is evaluated
    program: if false then 0 else 13 * 5
    value: 65
    tags: [IfFalse]
  - name: a conditional as the condition
    program: if (if false then true else false) then 48 else 49
    value: 49
    tags: [IfFalse]
  - name: a call as the condition
    program: if (lambda n. n > 0) 3 then 53 else 54
    value: 53
    tags: [IfTrue, App]
  - name: a conditional in the then branch
    program: if true then if false then 56 else 57 else 58
    value: 57
    tags: [IfTrue, IfFalse]
  - name: branches of different kinds
    program: if 1 > 2 then true else 60
    value: 60
    tags: [IfFalse]
  - name: a conditional chooses a function
    program: (if false then lambda n. n + 2 else lambda n. n * 2) 33
    value: 66
    tags: [IfFalse, App]
  - name: a stuck else branch is not reached
    program: if true then 67 else 1 + true
    value: 67
    tags: [IfTrue, strictness]
  - name: a stuck then branch is not reached
    program: if false then 1 2 else 68
    value: 68
    tags: [IfFalse, strictness]
  - name: an unbound name is not reached
    program: if true then 69 else nowhere
    value: 69
    tags: [IfTrue, Var, strictness]
  - name: a stuck else branch is reached
    program: if false then 67 else 1 + true
    error: runtime
    twin: a stuck else branch is not reached
    tags: [IfFalse]
  - name: a stuck then branch is reached
    program: if true then 1 2 else 68
    error: runtime
    twin: a stuck then branch is not reached
    tags: [IfTrue]
  - name: an unbound name is reached
    program: if false then 69 else nowhere
    error: runtime
    twin: an unbound name is not reached
    tags: [Var]
  - name: one is not true
    program: if 1 then 21 else 22
    error: runtime
    twin: true takes the then branch
    tags: [IfTrue]
  - name: zero is not false
    program: if 0 then 21 else 22
    error: runtime
    twin: false takes the else branch
    tags: [IfFalse]
  - name: a function is not a condition
    program: if (lambda n. n > 0) then 53 else 54
    error: runtime
    twin: a call as the condition
    tags: [IfTrue, IfFalse]
  - name: equal branches still need a condition
    program: if 1 + true then 21 else 21
    error: runtime
    twin: true takes the then branch
    tags: [IfTrue, IfFalse, strictness]

  # Typing comparisons
  - name: true is a boolean
    program: true
    type: Bool
    tags: [T-True, CT-True]
  - name: false is a boolean
    program: false
    type: Bool
    tags: [T-False, CT-False]
  - name: less than on parameters
    program: "lambda m: Int, n: Int. m < n"
    type: Int -> Int -> Bool
    tags: [T-Rel, CT-Rel]
  - name: less than with a boolean on the left
    program: "lambda m: Bool, n: Int. m < n"
    error: type
    twin: less than on parameters
    tags: [T-Rel, CT-Rel]
  - name: less than with a boolean on the right
    program: "lambda m: Int, n: Bool. m < n"
    error: type
    twin: less than on parameters
    tags: [T-Rel, CT-Rel]
  - name: less than on two booleans
    program: "lambda m: Bool, n: Bool. m < n"
    error: type
    twin: less than on parameters
    tags: [T-Rel, CT-Rel]
  - name: greater than in a list
    program: "2 > 1 :: Nil[Bool]"
    type: List[Bool]
    tags: [T-Rel, CT-Rel]
  - name: greater than on a parameter
    program: "lambda n: Int. n > 1"
    type: Int -> Bool
    tags: [T-Rel, CT-Rel]
  - name: greater than with a list on the left
    program: "lambda n: Int. Nil[Int] > n"
    error: type
    twin: greater than on a parameter
    tags: [T-Rel, CT-Rel]
  - name: greater than with a boolean on the right
    program: "lambda n: Int. n > true"
    error: type
    twin: greater than on a parameter
    tags: [T-Rel, CT-Rel]
  - name: a chain of comparisons
    program: "lambda n: Int. n > 2 > 1"
    error: type
    twin: greater than on a parameter
    tags: [T-Rel, CT-Rel]
  - name: an error inside a compared operand
    program: "lambda n: Int. n > 1 + true"
    error: type
    twin: greater than on a parameter
    tags: [T-Rel, CT-Rel]
  - name: equals on the sides of a pair
    program: "lambda p: Int * Int. fst p = snd p"
    type: Int * Int -> Bool
    tags: [T-Rel, CT-Rel]
  - name: equals on literals
    program: 1 = 2
    type: Bool
    tags: [T-Rel, CT-Rel]
  - name: equals with a boolean on the left
    program: true = 2
    error: type
    twin: equals on literals
    tags: [T-Rel, CT-Rel]
  - name: equals with a boolean on the right
    program: 1 = false
    error: type
    twin: equals on literals
    tags: [T-Rel, CT-Rel]
  - name: equals on two booleans
    program: true = false
    error: type
    twin: equals on literals
    tags: [T-Rel, CT-Rel]
  - name: equals on two lists
    program: Nil[Int] = Nil[Int]
    error: type
    twin: equals on literals
    tags: [T-Rel, CT-Rel]

  # Typing conditionals
  - name: a boolean condition
    program: "lambda c: Bool. if c then 1 else 2"
    type: Bool -> Int
    tags: [T-If, CT-If]
  - name: an integer condition
    program: "lambda c: Int. if c + 0 then 1 else 2"
    error: type
    twin: a boolean condition
    tags: [T-If, CT-If]
  - name: a list condition
    program: "lambda c: List[Bool]. if c then 1 else 2"
    error: type
    twin: a boolean condition
    tags: [T-If, CT-If]
  - name: a boolean then branch and an integer else branch
    program: "lambda c: Bool. if c then true else 2"
    error: type
    twin: a boolean condition
    tags: [T-If, CT-If]
  - name: an integer then branch and a boolean else branch
    program: "lambda c: Bool. if c then 1 else false"
    error: type
    twin: a boolean condition
    tags: [T-If, CT-If]
  - name: boolean branches
    program: "lambda a: Bool, b: Bool. if a then b else false"
    type: Bool -> Bool -> Bool
    tags: [T-If, CT-If]
  - name: function branches
    program: "if 1 < 2 then lambda n: Int. n + 1 else lambda m: Int. m * 2"
    type: Int -> Int
    tags: [T-If, CT-If]
  - name: an error inside the condition
    program: "if 1 < true then lambda n: Int. n + 1 else lambda m: Int. m * 2"
    error: type
    twin: function branches
    tags: [T-If, CT-If]
  - name: a constant condition
    program: if true then 1 else 2 + 3
    type: Int
    tags: [T-If, CT-If]
  - name: an error in an else branch that never runs
    program: if true then 1 else 2 + false
    error: type
    twin: a constant condition
    tags: [T-If, CT-If]
  - name: an error in a then branch that never runs
    program: if false then true + 1 else 2 + 3
    error: type
    twin: a constant condition
    tags: [T-If, CT-If]

  # Evaluation: comparisons as values, and conditionals in every place
  - name: less than fails
    program: 8 < 5
    value: false
    tags: [PredFalse]
  - name: greater than holds
    program: 8 > 5
    value: true
    tags: [PredTrue]
  - name: equals fails on a smaller left operand
    program: if 5 = 6 then 0 else 310
    value: 310
    tags: [PredFalse]
  - name: equals fails on a larger left operand
    program: if 6 = 5 then 0 else 311
    value: 311
    tags: [PredFalse]
  - name: two negative numbers are equal
    program: if 2 - 9 = 0 - 7 then 312 else 0
    value: 312
    tags: [PredTrue]
  - name: a comparison is kept under a name
    program: let b = 3 > 4 in if b then 0 else 313
    value: 313
    tags: [PredFalse, IfFalse, Let]
  - name: a comparison is an argument
    program: (lambda b. if b then 314 else 0) (2 < 3)
    value: 314
    tags: [PredTrue, IfTrue, App]
  - name: a conditional in the else branch
    program: if false then 0 else if true then 315 else 1
    value: 315
    tags: [IfTrue, IfFalse]
  - name: conditionals are compared
    program: if (if true then 1 else 9) < (if false then 0 else 5) then 316 else 0
    value: 316
    tags: [PredTrue, IfTrue, IfFalse]
  - name: a conditional as the right operand
    program: 400 - (if 1 > 2 then 0 else 83)
    value: 317
    tags: [IfFalse, Arith]
