name: closures
description: >
  What a function keeps, seen by calling it. These catch the mistakes of an evaluator that has environments. Every
  program has a type and gives data, and none depends on the order of evaluation, so any small ML can be asked them.
mode: eval
cases:
  # What a function keeps
  - name: a function keeps a parameter after the call has returned
    program: let make = lambda k. lambda x. k in let f = make 360 in f 0
    value: 360
    tags: [Lambda, App]
  - name: a function keeps a let after its body has ended
    program: let f = (let k = 361 in lambda x. k) in f 0
    value: 361
    tags: [Lambda, Let]
  - name: a function keeps a computed value
    program: let x = 2 * 3 in let f = lambda y. x + y in f 356
    value: 362
    tags: [Lambda, Let]
  - name: a function keeps a computed argument
    program: let f = (lambda x, y. x * y) (5 + 6) in f 33
    value: 363
    tags: [Lambda, App]
  - name: a function keeps a boolean
    program: let choose = lambda b. lambda x. if b then x else 0 in let yes = choose (1 < 2) in yes 364
    value: 364
    tags: [Lambda, App, IfTrue]
  - name: a function keeps a function
    program: let after = lambda f. lambda x. f x + 1 in let g = after (lambda n. n * 4) in g 91
    value: 365
    tags: [Lambda, App]
  - name: a function keeps names from three levels
    program: let a = 300 in (lambda b. let c = 6 in lambda d. a + b + c + d) 50 10
    value: 366
    tags: [Lambda, Let, App]
  - name: only the inner function uses the name
    program: let k = 367 in let f = lambda a. lambda b. lambda c. k in f 1 2 3
    value: 367
    tags: [Lambda, Let]
  - name: a kept name is used only in a condition
    program: let f = (let b = false in lambda x. if b then 0 else x) in f 368
    value: 368
    tags: [Lambda, IfFalse]
  - name: a kept name is used only in an else branch
    program: let f = (let k = 369 in lambda b. if b then 0 else k) in f false
    value: 369
    tags: [Lambda, IfFalse]
  - name: a kept name is used only in an initializer
    program: let f = (let k = 37 in lambda x. let y = k in y * x) in f 10
    value: 370
    tags: [Lambda, Let]
  - name: a kept name is used only as an argument
    program: let f = (let k = 370 in lambda g. g k) in f (lambda n. n + 1)
    value: 371
    tags: [Lambda, App]
  - name: a kept name is used only in a fix
    program: let f = (let k = 372 in lambda m. (fix g is lambda n. if n = 0 then k else g (n - 1)) m) in f 2
    value: 372
    tags: [Lambda, Fix]
  - name: a kept name is used only in a Nil branch
    program: "let f = (let k = 373 in lambda xs. match xs with Nil -> k | h :: t -> h end) in f Nil"
    value: 373
    tags: [Lambda, MatchNil]
  - name: a kept name is used only in a cons branch
    program: "let f = (let k = 370 in lambda xs. match xs with Nil -> 0 | h :: t -> h + k end) in f (4 :: Nil)"
    value: 374
    tags: [Lambda, MatchCons]
  - name: a kept name is used only in a pair
    program: let f = (let k = 375 in lambda x. {x, k}) in snd (f 0)
    value: 375
    tags: [Lambda, Pair]
  - name: a function keeps a head after the match has ended
    program: "(match 376 :: Nil with Nil -> lambda x. 0 | h :: t -> lambda x. h end) 0"
    value: 376
    tags: [Lambda, MatchCons]
  - name: a function keeps a tail after the match has ended
    program: "(match 1 :: 377 :: Nil with Nil -> lambda x. Nil | h :: t -> lambda x. x :: t end) 0"
    value: "0 :: 377 :: Nil"
    tags: [Lambda, MatchCons]

  # Functions and calls do not share what they keep
  - name: the first of two functions is called last
    program: let add = lambda n, m. n + m in let a = add 300 in let b = add 70 in b 5 + a 3
    value: 378
    tags: [Lambda, App]
  - name: a second call does not see the first one's argument
    program: let f = lambda x. x * 2 in let a = f 100 in let b = f 89 in a + b + 1
    value: 379
    tags: [App]
  - name: a call inside an argument of the same function
    program: let minus = lambda a, b. a - b in minus 400 (minus 27 7)
    value: 380
    tags: [App]
  - name: a call inside the first argument of the same function
    program: let minus = lambda a, b. a - b in minus (minus 400 12) 7
    value: 381
    tags: [App]
  - name: one partial call is finished in two ways
    program: let f = lambda a, b, c. a * 100 + b * 10 + c in let g = f 1 in let h = g 2 in g 3 4 + h 5 + 123
    value: 382
    tags: [App]
  - name: a callee's parameter does not change the caller's
    program: let inner = lambda x. x + 1 in let outer = lambda x. inner 82 + x in outer 300
    value: 383
    tags: [App, shadowing]
  - name: a callee's let does not change the caller's
    program: let f = lambda u. let y = 84 in y in let y = 300 in f 0 + y
    value: 384
    tags: [App, Let, shadowing]
  - name: a kept name does not leak into the caller
    program: let f = (let k = 85 in lambda u. k) in let k = 300 in f 0 + k
    value: 385
    tags: [App, Let, shadowing]
  - name: an argument is evaluated with the caller's names
    program: let f = (let k = 1 in lambda x. x + k) in let k = 385 in f k
    value: 386
    tags: [App, Let, shadowing]
  - name: a parameter wins over a kept name
    program: let f = (let x = 1 in lambda x. x) in f 387
    value: 387
    tags: [App, shadowing]
  - name: a kept name wins over the caller's parameter
    program: let f = (let x = 388 in lambda y. x) in (lambda x. f x) 1
    value: 388
    tags: [App, shadowing]
  - name: a let in a branch does not outlive the conditional
    program: let x = 300 in (if true then let x = 89 in x else 0) + x
    value: 389
    tags: [Let, IfTrue, shadowing]
  - name: a let in a condition does not reach the branch
    program: let x = 390 in if (let x = 1 in x < 2) then x else 0
    value: 390
    tags: [Let, IfTrue, shadowing]
  - name: a let in the function position does not reach the argument
    program: let x = 391 in (let x = 1 in lambda y. y) x
    value: 391
    tags: [Let, App, shadowing]
  - name: a let in an argument does not reach the body
    program: let x = 300 in (lambda y. x + y) (let x = 92 in x)
    value: 392
    tags: [Let, App, shadowing]
  - name: a let in a head does not reach the tail
    program: "let x = 393 in (let x = 1 in x) :: x :: Nil"
    value: "1 :: 393 :: Nil"
    tags: [Let, Cons, shadowing]
  - name: a let in a scrutinee does not reach the branch
    program: "let x = 394 in match (let x = 1 in x :: Nil) with Nil -> 0 | h :: t -> x end"
    value: 394
    tags: [Let, MatchCons, shadowing]
  - name: a let on the left of a pair does not reach the right
    program: let x = 395 in snd {let x = 1 in x, x}
    value: 395
    tags: [Let, Pair, shadowing]

  # Functions made by recursion
  - name: each level of a recursion keeps its own parameter
    program: |
      fun rec build with n = if n = 0 then lambda x. x else let rest = build (n - 1) in lambda x. rest x * 10 + n in
      build 3 9
    value: 9123
    tags: [Fix, Lambda]
  - name: a list of functions that each keep a number
    program: |
      fun rec make with n = if n = 0 then Nil else (lambda x. x * n) :: make (n - 1) in
      fun rec call with fs = match fs with Nil -> Nil | f :: rest -> f 7 :: call rest end in
      call (make 3)
    value: "21 :: 14 :: 7 :: Nil"
    tags: [Fix, Lambda, MatchCons]
  - name: a recursive function outlives its let
    program: let g = (fun rec f with n = if n = 0 then 390 else 2 + f (n - 1) in f) in g 3
    value: 396
    tags: [Fix, Let]
  - name: two recursive functions from one maker
    program: |
      let make = lambda step. fix f is lambda n. if n = 0 then 0 else step + f (n - 1) in
      let a = make 100 in let b = make 97 in a 3 + b 1
    value: 397
    tags: [Fix, App]
  - name: a recursive function keeps its names when it is passed on
    program: |
      let run = lambda base. lambda f. f 2 + base in
      let base = 390 in
      run 6 (fix g is lambda n. if n = 0 then base else 1 + g (n - 1))
    value: 398
    tags: [Fix, App, shadowing]

  # Data made of functions
  - name: two numbers kept in a function
    program: let both = lambda a, b. lambda pick. pick a b in both 400 1 (lambda a, b. a - b)
    value: 399
    tags: [Lambda, App]
  - name: a table made of functions
    program: |
      let set = lambda table, key, entry. lambda k. if k = key then entry else table k in
      let t = set (set (set (lambda k. 0) 1 5) 2 60) 1 340 in
      t 1 + t 2 + t 3
    value: 400
    tags: [Lambda, App]
  - name: an older table is not changed by a newer one
    program: |
      let set = lambda table, key, entry. lambda k. if k = key then entry else table k in
      let old = set (lambda k. 0) 1 400 in let new = set old 1 1 in
      new 1 + old 1
    value: 401
    tags: [Lambda, App]
  - name: a sum with continuations
    program: let add = lambda a, b, k. k (a + b) in add 1 2 (lambda x. add x 396 (lambda y. y + x))
    value: 402
    tags: [Lambda, App]
  - name: a function is put into a body and called
    program: (lambda f, x. f (f x)) (lambda n. n + 2) 400
    value: 404
    tags: [Lambda, App]
