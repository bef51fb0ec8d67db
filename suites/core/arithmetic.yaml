name: arithmetic
description: Integers, with +, - and *. Values are asked for in eval, and types in all three typing modes.
mode: [check, infer, infer-mono]
cases:
  # Evaluation
  - name: zero
    program: 0
    value: 0
    tags: [Int]
  - name: a nine-digit literal
    program: 987654321
    value: 987654321
    tags: [Int]
  - name: addition
    program: 17 + 25
    value: 42
    tags: [Arith]
  - name: subtraction
    program: 50 - 13
    value: 37
    tags: [Arith]
  - name: multiplication
    program: 7 * 9
    value: 63
    tags: [Arith]
  - name: subtraction goes below zero
    program: 3 - 11
    value: -8
    tags: [Arith]
  - name: subtracting a negative
    program: 5 - (0 - 14)
    value: 19
    tags: [Arith]
  - name: adding two negatives
    program: (1 - 7) + (2 - 11)
    value: -15
    tags: [Arith]
  - name: a negative times a positive
    program: (2 - 9) * 4
    value: -28
    tags: [Arith]
  - name: a negative times a negative
    program: (1 - 6) * (3 - 14)
    value: 55
    tags: [Arith]
  - name: zero is neutral for addition
    program: 0 + 71 + 0
    value: 71
    tags: [Arith]
  - name: zero on the left of a subtraction
    program: 0 - 33
    value: -33
    tags: [Arith]
  - name: zero absorbs a product
    program: 58 * 0 + 0 * 4 + 29
    value: 29
    tags: [Arith]
  - name: a chain of subtractions
    program: 100 - 30 - 9
    value: 61
    tags: [Arith]
  - name: a subtraction on the right
    program: 100 - (30 - 9)
    value: 79
    tags: [Arith]
  - name: products inside a sum
    program: 2 * 8 + 5 * 6 - 1
    value: 45
    tags: [Arith]
  - name: sums inside a product
    program: (2 + 8) * (5 + 6)
    value: 110
    tags: [Arith]
  - name: a product past sixteen bits
    program: 30000 * 30001
    value: 900030000
    tags: [Arith]
  - name: a large negative product
    program: (0 - 12345) * 6789
    value: -83810205
    tags: [Arith]
  - name: operands that need evaluation
    program: (if true then 90 else 1) - (let n = 4 in n * n)
    value: 74
    tags: [Arith]
  - name: operands that are calls
    program: (lambda n. n + 1) 11 * (lambda n. n - 1) 13
    value: 144
    tags: [Arith, App]
  - name: annotated operands
    program: (40 @ Int) + (7 @ Int)
    value: 47
    tags: [Arith, Annot]

  # Stuck operands
  - name: true on the left of +
    program: true + 25
    error: runtime
    twin: addition
    tags: [Arith]
  - name: false on the right of +
    program: 17 + false
    error: runtime
    twin: addition
    tags: [Arith]
  - name: booleans on both sides of +
    program: true + true
    error: runtime
    twin: addition
    tags: [Arith]
  - name: a function on the right of +
    program: 17 + (lambda x. 25)
    error: runtime
    twin: addition
    tags: [Arith]
  - name: lists on both sides of +
    program: "(17 :: Nil) + (25 :: Nil)"
    error: runtime
    twin: addition
    tags: [Arith]
  - name: Nil on the left of -
    program: Nil - 13
    error: runtime
    twin: subtraction
    tags: [Arith]
  - name: true on the right of -
    program: 50 - true
    error: runtime
    twin: subtraction
    tags: [Arith]
  - name: a pair on the left of *
    program: "{7, 7} * 9"
    error: runtime
    twin: multiplication
    tags: [Arith]
  - name: a comparison on the right of *
    program: 7 * (1 < 9)
    error: runtime
    twin: multiplication
    tags: [Arith]
  - name: zero does not excuse the right operand
    program: 58 * 0 + 0 * true + 29
    error: runtime
    twin: zero absorbs a product
    tags: [Arith, strictness]
  - name: zero does not excuse the left operand
    program: true * 0 + 0 * 4 + 29
    error: runtime
    twin: zero absorbs a product
    tags: [Arith, strictness]
  - name: adding zero still needs an integer
    program: 0 + true + 0
    error: runtime
    twin: zero is neutral for addition
    tags: [Arith]
  - name: an unbound operand
    program: 17 + n
    error: runtime
    twin: addition
    tags: [Arith, Var]
  - name: a stuck operand deep inside
    program: (2 + 8) * (5 + true)
    error: runtime
    twin: sums inside a product
    tags: [Arith]

  # Typing
  - name: a literal is an integer
    program: 2024
    type: Int
    tags: [T-Int, CT-Int]
  - name: a sum of parameters
    program: "lambda m: Int, n: Int. m + n"
    type: Int -> Int -> Int
    tags: [T-Arith, CT-Arith]
  - name: a sum with a boolean on the left
    program: "lambda m: Bool, n: Int. m + n"
    error: type
    twin: a sum of parameters
    tags: [T-Arith, CT-Arith]
  - name: a sum with a boolean on the right
    program: "lambda m: Int, n: Bool. m + n"
    error: type
    twin: a sum of parameters
    tags: [T-Arith, CT-Arith]
  - name: a sum of two booleans
    program: "lambda m: Bool, n: Bool. m + n"
    error: type
    twin: a sum of parameters
    tags: [T-Arith, CT-Arith]
  - name: a difference in a list
    program: "9 - 4 :: Nil[Int]"
    type: List[Int]
    tags: [T-Arith, CT-Arith]
  - name: a difference
    program: "lambda n: Int. n - 4"
    type: Int -> Int
    tags: [T-Arith, CT-Arith]
  - name: a difference with a list on the left
    program: "lambda n: Int. Nil[Int] - n"
    error: type
    twin: a difference
    tags: [T-Arith, CT-Arith]
  - name: a difference with a boolean on the right
    program: "lambda n: Int. n - false"
    error: type
    twin: a difference
    tags: [T-Arith, CT-Arith]
  - name: a product of calls
    program: "lambda f: Bool -> Int. f true * f false"
    type: (Bool -> Int) -> Int
    tags: [T-Arith, CT-Arith]
  - name: a product with a function on the left
    program: "lambda f: Bool -> Int. f * f false"
    error: type
    twin: a product of calls
    tags: [T-Arith, CT-Arith]
  - name: a product with a function on the right
    program: "lambda f: Bool -> Int. f true * f"
    error: type
    twin: a product of calls
    tags: [T-Arith, CT-Arith]
  - name: nested operators
    program: (1 + 2) * (3 - 4)
    type: Int
    tags: [T-Arith, CT-Arith]
  - name: an error inside the left operand
    program: (1 + true) * (3 - 4)
    error: type
    twin: nested operators
    tags: [T-Arith, CT-Arith]
  - name: an error inside the right operand
    program: (1 + 2) * (false - 4)
    error: type
    twin: nested operators
    tags: [T-Arith, CT-Arith]
  - name: a comparison as an operand
    program: (1 < 2) * (3 - 4)
    error: type
    twin: nested operators
    tags: [T-Arith, CT-Arith, T-Rel, CT-Rel]
  - name: every operator gives an integer
    program: "lambda f: Int -> Int -> Int -> Int. f (1 + 2) (3 - 4) (5 * 6) + 7"
    type: (Int -> Int -> Int -> Int) -> Int
    tags: [T-Arith, CT-Arith]

  # A product with zero
  - name: zero times a sum
    program: 0 * (2 + 3) + 154
    value: 154
    tags: [Arith]
  - name: zero times a stuck sum
    program: 0 * (2 + true) + 154
    error: runtime
    twin: zero times a sum
    tags: [Arith]

  # Evaluation: operands and results at the edges
  - name: subtracting a number from itself
    program: (41 - 41) * 5 + 300
    value: 300
    tags: [Arith]
  - name: a negative plus a larger positive
    program: (4 - 30) + 327
    value: 301
    tags: [Arith]
  - name: a positive plus a larger negative
    program: 8 + (10 - 320)
    value: -302
    tags: [Arith]
  - name: a positive minus a larger product
    program: 12 - 5 * 63
    value: -303
    tags: [Arith]
  - name: one is neutral for multiplication
    program: 1 * 304 * 1
    value: 304
    tags: [Arith]
  - name: three negative factors
    program: (0 - 5) * (0 - 61) * (0 - 1)
    value: -305
    tags: [Arith]
