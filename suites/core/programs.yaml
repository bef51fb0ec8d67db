name: programs
description: Whole programs, run and typed.
cases:
  - name: insertion sort
    file: programs/insertion-sort.lp
    mode: [eval, check, infer, infer-mono]
    value: "-3 :: 0 :: 1 :: 2 :: 5 :: 5 :: 8 :: 9 :: Nil"
    type: List[Int]
    tags: [Fix, MatchCons, T-Fix, CT-Fix, T-Match, CT-Match]
  - name: merge sort
    file: programs/merge-sort.lp
    mode: [eval, infer]
    value: "{12 :: 11 :: 7 :: 7 :: 4 :: 3 :: 1 :: Nil, false :: false :: true :: true :: Nil}"
    type: List[Int] * List[Bool]
    tags: [Fix, MatchCons, Fst, Snd, CT-Let, CT-Fix]
  - name: merge sort needs generalisation
    file: programs/merge-sort.lp
    mode: infer-mono
    error: type
    twin: insertion sort
    tags: [CT-Let]
  - name: quicksort
    file: programs/quicksort.lp
    mode: [eval, check, infer, infer-mono]
    value: "4 :: 5 :: 9 :: 9 :: 15 :: 26 :: 31 :: 35 :: Nil"
    type: List[Int]
    tags: [Fix, MatchCons, T-Fix, CT-Fix, T-App, CT-App]
  - name: a lazy sieve
    file: programs/sieve.lp
    value: "2 :: 3 :: 5 :: 7 :: 11 :: 13 :: 17 :: 19 :: 23 :: 29 :: Nil"
    tags: [Fix, Lambda, Cons]
  - name: the lazy sieve has no type
    file: programs/sieve.lp
    mode: [infer, infer-mono]
    error: type
    twin: insertion sort
    tags: [CT-Cons]
  - name: Church numerals
    file: programs/church-numerals.lp
    mode: [eval, infer]
    value: 50608
    type: Int
    tags: [App, Lambda, CT-Let, CT-App]
  - name: subtraction of Church numerals
    file: programs/church-predecessor.lp
    value: 50
    tags: [App, Lambda]
  - name: even and odd through a pair
    file: programs/even-odd.lp
    mode: [eval, check, infer, infer-mono]
    value: 10011
    type: Int
    tags: [Fix, Fst, Snd, T-Fix, CT-Fix, T-Pair, CT-Pair]
  - name: two sequences defined by each other
    file: programs/hofstadter.lp
    mode: [eval, infer, infer-mono]
    value: "10 :: 10 :: 21 :: 22 :: 32 :: 33 :: 44 :: 54 :: Nil"
    type: List[Int]
    tags: [Fix, App, CT-Fix]
  - name: an interpreter
    file: programs/interpreter.lp
    value: 5040
    tags: [Fix, App, MatchCons]
  - name: a stack machine
    file: programs/stack-machine.lp
    mode: [eval, check, infer, infer-mono]
    value: "25 :: 1 :: Nil"
    type: List[Int]
    tags: [App, MatchCons, T-App, CT-App, T-Match, CT-Match]
  - name: four queens
    file: programs/queens.lp
    mode: [eval, check, infer, infer-mono]
    value: "(3 :: 1 :: 4 :: 2 :: Nil) :: (2 :: 4 :: 1 :: 3 :: Nil) :: Nil"
    type: List[List[Int]]
    tags: [Fix, Let, T-Fix, CT-Fix, T-If, CT-If]
  - name: a list library
    file: programs/list-library.lp
    mode: [eval, infer]
    value: "4 :: 3 :: 2 :: 2 :: 1 :: 2 :: 1 :: 1 :: 0 :: Nil"
    type: List[Int]
    tags: [Fix, App, CT-Let, CT-Var]
  - name: run-length encoding
    file: programs/run-length.lp
    mode: [eval, check, infer, infer-mono]
    value: "{7, 3} :: {2, 1} :: {9, 2} :: {7, 1} :: Nil"
    type: List[Int * Int]
    tags: [Fix, Pair, T-Cons, CT-Cons, T-Pair, CT-Pair]
  - name: the towers of Hanoi
    program: |
      fun rec move: List[Int * Int] with n: Int, from: Int, to: Int, rest: List[Int * Int] =
        if n = 0 then rest
        else
          let spare = 6 - from - to in
          move (n - 1) from spare ({from, to} :: move (n - 1) spare to rest)
      in move 3 1 3 Nil[Int * Int]
    value: "{1, 3} :: {1, 2} :: {3, 2} :: {1, 3} :: {2, 1} :: {2, 3} :: {1, 3} :: Nil"
    tags: [Fix, Pair]
  - name: a row of Pascal's triangle
    program: |
      fun rec next with last, row = match row with Nil -> last :: Nil | h :: t -> last + h :: next h t end in
      fun rec pascal with n = if n = 0 then 1 :: Nil else next 0 (pascal (n - 1)) in
      pascal 6
    value: "1 :: 6 :: 15 :: 20 :: 15 :: 6 :: 1 :: Nil"
    tags: [Fix, MatchCons]
  - name: Fibonacci with continuations
    program: |
      fun rec fib with n, k = if n < 2 then k n else fib (n - 1) (lambda a. fib (n - 2) (lambda b. k (a + b))) in
      fib 7 (lambda r. r * 1000)
    value: 13000
    tags: [Fix, App, Lambda]
  - name: a table kept as a function
    program: |
      fun set: Int -> Bool with table: Int -> Bool, key: Int, entry: Bool =
        lambda k: Int. if k = key then entry else table k
      in
      set (set (lambda k: Int. false) 1 true)
    mode: [check, infer, infer-mono]
    type: Int -> Bool -> Int -> Bool
    tags: [T-App, CT-App, T-Annot, CT-Annot]
  - name: a table that compares its entry with a key
    program: |
      fun set: Int -> Bool with table: Int -> Bool, key: Int, entry: Bool =
        lambda k: Int. if k = entry then entry else table k
      in
      set (set (lambda k: Int. false) 1 true)
    mode: [check, infer, infer-mono]
    error: type
    twin: a table kept as a function
    tags: [T-Rel, CT-Rel]
