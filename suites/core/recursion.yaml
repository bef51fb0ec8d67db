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
    program: "fix f: Int -> Bool is lambda n: Int. if n < 0 then true else f (n - 1)"
    type: Int -> Bool
    tags: [T-Fix, CT-Fix]
  - name: a body with another result type
    program: "fix f: Int -> Bool is lambda n: Int. n"
    error: type
    twin: fix has its annotated type
    tags: [T-Fix, CT-Fix]
  - name: a body with another parameter type
    program: "fix f: Int -> Bool is lambda n: Bool. f 0"
    error: type
    twin: fix has its annotated type
    tags: [T-Fix, CT-Fix]
  - name: a body that has only the result type
    program: "fix f: Int -> Bool is f 0"
    error: type
    twin: fix has its annotated type
    tags: [T-Fix, CT-Fix]
  - name: a recursive call with the wrong argument
    program: "fix f: Int -> Bool is lambda n: Int. f (n < 1)"
    error: type
    twin: fix has its annotated type
    tags: [T-Fix, CT-Fix, T-App, CT-App]
  - name: a recursive result used at the wrong type
    program: "fix f: Int -> Bool is lambda n: Int. f (n - 1) > 0"
    error: type
    twin: fix has its annotated type
    tags: [T-Fix, CT-Fix]
  - name: fix at a pair type
    program: "fix p: Bool * Int is {true, 1}"
    type: Bool * Int
    tags: [T-Fix, CT-Fix]
  - name: fix at a pair type with another body
    program: "fix p: Bool * Int is true"
    error: type
    twin: fix at a pair type
    tags: [T-Fix, CT-Fix]
  - name: fix at a base type
    program: "(fix n: Int is 3) + 1"
    type: Int
    tags: [T-Fix, CT-Fix]
  - name: the name of a fix is not in scope after it
    program: "(fix n: Int is 3) + n"
    error: type
    twin: fix at a base type
    tags: [T-Fix, CT-Fix, T-Var, CT-Var]
  - name: a fix that is its own body
    program: "lambda u: Bool. fix x: Bool -> Int is x"
    type: Bool -> Bool -> Int
    tags: [T-Fix, CT-Fix]
  - name: the body of a fix sees outer names
    program: "lambda b: Bool. fix f: Int -> Int is lambda n: Int. if b then n + 1 else f n"
    type: Bool -> Int -> Int
    tags: [T-Fix, CT-Fix]
  - name: fun rec with two parameters
    program: "fun rec f: Int with n: Int, b: Bool = if b then n else f (n - 1) b in f"
    type: Int -> Bool -> Int
    tags: [T-Fix, CT-Fix, T-Annot, CT-Annot]
  - name: fun rec with the wrong result type
    program: "fun rec f: Bool with n: Int, b: Bool = if b then n else n - 1 in f"
    error: type
    twin: fun rec with two parameters
    tags: [T-Fix, CT-Fix, T-Annot, CT-Annot]
  - name: fun rec with a recursive call that lacks an argument
    program: "fun rec f: Int with n: Int, b: Bool = if b then n else f (n - 1) in f"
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

  # Evaluation: typed programs in which only a loop shows what was not run
  - name: an endless then branch is not reached
    program: fun rec spin with n = spin n in if 2 < 1 then spin 0 else 320
    value: 320
    tags: [Fix, IfFalse, strictness]
  - name: an endless body is not run
    program: fun rec spin with n = spin n in let f = lambda x. spin 0 in 321
    value: 321
    tags: [Fix, Lambda, strictness]
  - name: an endless body is passed and never called
    program: fun rec spin with n = spin n in (lambda f. 322) (lambda x. spin 0)
    value: 322
    tags: [Fix, Lambda, App, strictness]
  - name: a partial call does not run the body
    program: fun rec spin with a, b = spin a b in let later = spin 0 in 323
    value: 323
    tags: [Fix, App, strictness]

  # Evaluation: more shapes of recursion
  - name: a fix that never calls itself
    program: (fix f is lambda n. n + 24) 300
    value: 324
    tags: [Fix]
  - name: the base case is met at once
    program: fun rec f with n = if n = 0 then 325 else f (n - 1) + 1 in f 0
    value: 325
    tags: [Fix]
  - name: recursion counts upwards
    program: fun rec up with n = if n > 24 then 26 else n + up (n + 1) in up 1
    value: 326
    tags: [Fix]
  - name: recursion counts through negative numbers
    program: fun rec f with n = if n < 0 - 3 then 327 else f (n - 1) in f 2
    value: 327
    tags: [Fix]
  - name: a recursive call as the condition
    program: |
      fun rec even with n = if n = 0 then true else if even (n - 1) then false else true in
      if even 7 then 0 else 328
    value: 328
    tags: [Fix, IfTrue, IfFalse]
  - name: a recursive call as an initializer
    program: fun rec pow with n = if n = 0 then 1 else let half = pow (n - 1) in half + half in pow 9
    value: 512
    tags: [Fix, Let]
  - name: a local name survives a recursive call
    program: fun rec f with n = if n = 0 then 0 else let mine = n * n in f (n - 1) * 10 + mine in f 3
    value: 149
    tags: [Fix, Let]
  - name: a parameter survives two recursive calls
    program: fun rec f with n = if n = 0 then 0 else f (n - 1) + n + f (n - 1) in f 5
    value: 57
    tags: [Fix]
  - name: arguments are evaluated before any parameter changes
    program: fun rec fib with n, a, b = if n = 0 then a else fib (n - 1) b (a + b) in fib 15 0 1
    value: 610
    tags: [Fix, App]
  - name: three parameters go round
    program: fun rec turn with n, a, b, c = if n = 0 then a * 100 + b * 10 + c else turn (n - 1) b c a in turn 4 7 8 9
    value: 897
    tags: [Fix, App]
  - name: a function parameter grows with each call
    program: fun rec go with n, f = if n = 0 then f 0 else go (n - 1) (lambda x. f x * 10 + n) in go 3 (lambda x. 4)
    value: 4321
    tags: [Fix, Lambda]
  - name: one recursive function calls another
    program: |
      fun rec times with a, b = if b = 0 then 0 else a + times a (b - 1) in
      fun rec fact with n = if n = 0 then 1 else times (fact (n - 1)) n in
      fact 4 + 305
    value: 329
    tags: [Fix]
  - name: two functions call each other through a parameter
    program: |
      fun odd_by with even, n = if n = 0 then false else even (n - 1) in
      fun rec even with n = if n = 0 then true else odd_by even (n - 1) in
      if even 10 then 330 else 0
    value: 330
    tags: [Fix, App]
  - name: a fix as an argument
    program: (lambda f. f 3 + f 1) (fix g is lambda n. if n = 0 then 100 else 33 + g (n - 1))
    value: 332
    tags: [Fix, App]
  - name: a recursive function is chosen by a conditional
    program: (if false then lambda n. 0 else fix g is lambda n. if n > 300 then n else g (n * 3)) 37
    value: 333
    tags: [Fix, IfFalse]
  - name: a result is the argument of the same function
    program: fun rec m with n = if n > 100 then n - 10 else m (m (n + 11)) in m 97 + 243
    value: 334
    tags: [Fix, App]
