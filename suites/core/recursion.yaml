name: recursion
description: fix and fun rec. Values are asked for in eval, and types in all three typing modes.
mode: [check, infer, infer-mono]
cases:
  # The Fix rule
  - name: fix of a constant
    program: fix x is 5
    value: 5
    tags: [Fix]
  - name: fix evaluates its body
    program: fix x is 70 * 2
    value: 140
    tags: [Fix]
  - name: fix of a stuck body
    program: fix x is 70 * true
    error: runtime
    twin: fix evaluates its body
    tags: [Fix]
  - name: fix of an unbound name
    program: fix x is y
    error: runtime
    twin: fix of a constant
    tags: [Fix, Var]
  - name: the name of a fix ends with its body
    program: (fix x is 70) * x
    error: runtime
    twin: fix evaluates its body
    tags: [Fix, Var]
  - name: fix unrolls once
    program: fix f is lambda n. f n
    value: lambda n. (fix f is lambda n. f n) n
    tags: [Fix]
  - name: fix of a function that does not recur
    program: fix f is lambda n. n - 1
    value: lambda n. n - 1
    tags: [Fix]
  - name: a recursive use that is not reached
    program: fix x is if true then 141 else x
    value: 141
    tags: [Fix, strictness]
  - name: fix with a let before the lambda
    program: (fix f is let k = 71 in lambda n. if n = 0 then 0 else k + f (n - 1)) 2
    value: 142
    tags: [Fix, Let]
  - name: fix of a list of functions
    program: |
      let first = lambda xs. match xs with Nil -> 0 | h :: t -> h end in
      first (fix fs is (lambda n. if n = 0 then 143 else first fs (n - 1)) :: Nil) 3
    value: 143
    tags: [Fix, Cons]
  - name: an annotated fix
    program: "(fix f: Int -> Int is lambda n: Int. if n > 99 then n else f (n * 3)) 2"
    value: 162
    tags: [Fix]
  - name: an endless function that is never called
    program: fun rec spin with n = spin n in 145
    value: 145
    tags: [Fix, strictness]
  - name: an endless call that is not reached
    program: fun rec spin with n = spin n in if 1 < 2 then 146 else spin 0
    value: 146
    tags: [Fix, IfTrue, strictness]
  - name: an unused fix is still evaluated
    program: let spin = fix spin is 1 + true in 145
    error: runtime
    twin: an endless function that is never called
    tags: [Fix, Let, strictness]

  # Recursive functions
  - name: factorial
    program: fun rec fact with n = if n = 0 then 1 else n * fact (n - 1) in fact 10
    value: 3628800
    tags: [Fix]
  - name: factorial without rec
    program: fun fact with n = if n = 0 then 1 else n * fact (n - 1) in fact 10
    error: runtime
    twin: factorial
    tags: [Let, Var]
  - name: factorial with a stuck base case
    program: fun rec fact with n = if n = 0 then true else n * fact (n - 1) in fact 10
    error: runtime
    twin: factorial
    tags: [Fix, Arith]
  - name: two recursive calls
    program: fun rec fib with n = if n < 2 then n else fib (n - 1) + fib (n - 2) in fib 13
    value: 233
    tags: [Fix]
  - name: a parameter is used after the recursive call
    program: fun rec sum with n = if n = 0 then 0 else sum (n - 1) + n in sum 100
    value: 5050
    tags: [Fix]
  - name: an accumulator
    program: fun rec go with n, acc = if n = 0 then acc else go (n - 1) (acc + n * n) in go 20 0
    value: 2870
    tags: [Fix]
  - name: parameters change places
    program: |
      fun rec gcd with a, b = if b = 0 then a else if a < b then gcd b a else gcd (a - b) b in
      gcd 1071 462
    value: 21
    tags: [Fix]
  - name: a power
    program: fun rec pow with b, e = if e = 0 then 1 else b * pow b (e - 1) in pow 3 9
    value: 19683
    tags: [Fix]
  - name: a recursive call as an argument
    program: |
      fun rec ack with m, n =
        if m = 0 then n + 1
        else if n = 0 then ack (m - 1) 1
        else ack (m - 1) (ack m (n - 1))
      in ack 2 6
    value: 15
    tags: [Fix]
  - name: a recursive function is partly applied
    program: |
      fun rec times with a, b = if b = 0 then 0 else a + times a (b - 1) in
      let triple = times 3 in
      triple 50 + triple 1
    value: 153
    tags: [Fix, App]
  - name: a recursive function is passed on
    program: |
      fun call with f, x = f x in
      fun rec down with n = if n = 0 then 150 else 1 + call down (n - 1) in
      call down 4
    value: 154
    tags: [Fix, App]
  - name: a recursive function builds a function
    program: |
      fun rec repeat with n, f = if n = 0 then lambda x. x else lambda x. f (repeat (n - 1) f x) in
      repeat 5 (lambda k. k * 2) 5
    value: 160
    tags: [Fix, Lambda]
  - name: an inner loop uses the outer parameter
    program: |
      fun rec outer with i =
        if i = 0 then 0
        else fun rec inner with j = if j = 0 then outer (i - 1) else i * j + inner (j - 1) in inner i
      in outer 4
    value: 65
    tags: [Fix]
  - name: recursion without fix
    program: |
      let z = lambda f. (lambda x. f (lambda v. x x v)) (lambda x. f (lambda v. x x v)) in
      z (lambda fact, n. if n = 0 then 1 else n * fact (n - 1)) 6
    value: 720
    tags: [App]

  # Typing
  - name: fix has its annotated type
    program: "fix f: Int -> List[Int] is lambda n: Int. n :: f (n - 1)"
    type: Int -> List[Int]
    tags: [T-Fix, CT-Fix]
  - name: a body with another result type
    program: "fix f: Int -> List[Int] is lambda n: Int. n"
    error: type
    twin: fix has its annotated type
    tags: [T-Fix, CT-Fix]
  - name: a body with another parameter type
    program: "fix f: Int -> List[Int] is lambda n: Bool. 1 :: f 0"
    error: type
    twin: fix has its annotated type
    tags: [T-Fix, CT-Fix]
  - name: a body that has only the result type
    program: "fix f: Int -> List[Int] is 1 :: f 0"
    error: type
    twin: fix has its annotated type
    tags: [T-Fix, CT-Fix]
  - name: a recursive call with the wrong argument
    program: "fix f: Int -> List[Int] is lambda n: Int. n :: f (n < 1)"
    error: type
    twin: fix has its annotated type
    tags: [T-Fix, CT-Fix, T-App, CT-App]
  - name: a recursive result used at the wrong type
    program: "fix f: Int -> List[Int] is lambda n: Int. f (n - 1) :: Nil[Int]"
    error: type
    twin: fix has its annotated type
    tags: [T-Fix, CT-Fix]
  - name: fix at a pair type
    program: "fix p: Bool * List[Int] is {true, Nil[Int]}"
    type: Bool * List[Int]
    tags: [T-Fix, CT-Fix]
  - name: fix at a pair type with another body
    program: "fix p: Bool * List[Int] is true"
    error: type
    twin: fix at a pair type
    tags: [T-Fix, CT-Fix]
  - name: fix at a base type
    program: "{fix n: Int is 3, fix b: Bool is true}"
    type: Int * Bool
    tags: [T-Fix, CT-Fix]
  - name: the name of a fix is not in scope after it
    program: "{fix n: Int is 3, n}"
    error: type
    twin: fix at a base type
    tags: [T-Fix, CT-Fix, T-Var, CT-Var]
  - name: a fix that is its own body
    program: "lambda u: Int. fix x: List[List[Bool]] is x"
    type: Int -> List[List[Bool]]
    tags: [T-Fix, CT-Fix]
  - name: the body of a fix sees outer names
    program: "lambda b: Bool. fix f: Int -> List[Bool] is lambda n: Int. b :: f n"
    type: Bool -> Int -> List[Bool]
    tags: [T-Fix, CT-Fix]
  - name: fun rec with two parameters
    program: "fun rec f: List[Bool] with n: Int, b: Bool = if n = 0 then Nil[Bool] else b :: f (n - 1) b in f"
    type: Int -> Bool -> List[Bool]
    tags: [T-Fix, CT-Fix, T-Annot, CT-Annot]
  - name: fun rec with the wrong result type
    program: "fun rec f: Bool with n: Int, b: Bool = if n = 0 then Nil[Bool] else b :: Nil[Bool] in f"
    error: type
    twin: fun rec with two parameters
    tags: [T-Fix, CT-Fix, T-Annot, CT-Annot]
  - name: fun rec with a recursive call that lacks an argument
    program: "fun rec f: List[Bool] with n: Int, b: Bool = if n = 0 then Nil[Bool] else b :: f (n - 1) in f"
    error: type
    twin: fun rec with two parameters
    tags: [T-Fix, CT-Fix]
  - name: two functions in one fix
    program: |
      fix p: (Int -> Bool) * (Bool -> Int) is
        {lambda n: Int. (snd p) true = n, lambda b: Bool. if (fst p) 0 then 1 else 2}
    type: (Int -> Bool) * (Bool -> Int)
    tags: [T-Fix, CT-Fix, T-Pair, CT-Pair]
  - name: two functions in one fix, confused
    program: |
      fix p: (Int -> Bool) * (Bool -> Int) is
        {lambda n: Int. (fst p) true = n, lambda b: Bool. if (fst p) 0 then 1 else 2}
    error: type
    twin: two functions in one fix
    tags: [T-Fix, CT-Fix]
