name: lazy-pairs
description: A pair is a value with its sides unevaluated, and a projection evaluates one of them. Typing is unchanged.
extensions: [lazy-pairs]
mode: eval
cases:
  # Pairs and projections
  - name: the sides are not evaluated
    program: "{1 + 2, 3 < 4}"
    value: "{1 + 2, 3 < 4}"
    tags: [Pair]
  - name: the sides have their substitutions done
    program: let x = 1 + 2 in {x * 2, x}
    value: "{3 * 2, 3}"
    tags: [Pair, Let]
  - name: a pair of stuck sides is a value
    program: "{1 + true, 2 3}"
    value: "{1 + true, 2 3}"
    tags: [Pair]
  - name: a list is strict, and the pairs in it are not
    program: "1 + 1 :: {2 + 2, 0} :: Nil"
    value: "2 :: {2 + 2, 0} :: Nil"
    tags: [Pair, Cons]
  - name: fst evaluates only the left side
    program: fst {5 + 6, 1 + true}
    value: 11
    tags: [Fst]
  - name: fst takes a stuck side
    program: fst {5 + true, 1 + 6}
    error: runtime
    twin: fst evaluates only the left side
    tags: [Fst]
  - name: fst of a number
    program: fst (5 + 6)
    error: runtime
    twin: fst evaluates only the left side
    tags: [Fst]
  - name: snd evaluates only the right side
    program: snd {nowhere, 3 * 4}
    value: 12
    tags: [Snd]
  - name: snd takes a stuck side
    program: snd {3 * 4, nowhere}
    error: runtime
    twin: snd evaluates only the right side
    tags: [Snd]
  - name: snd of a cons
    program: "snd (3 :: 4)"
    error: runtime
    twin: snd evaluates only the right side
    tags: [Snd]
  - name: a projection evaluates one level
    program: snd {0, if true then {1 + 1, 2} else 3}
    value: "{1 + 1, 2}"
    tags: [Snd, Pair]
  - name: an endless side is never run
    program: fst {13, fix x is x}
    value: 13
    tags: [Fst, Fix]
  - name: an unused pair is passed
    program: (lambda p. 14) ({1 2, 3 4})
    value: 14
    tags: [App, Pair]
  - name: a side keeps the bindings it was made with
    program: let x = 5 in let p = {x * 3, 0} in let x = 1 in fst p
    value: 15
    tags: [Fst, Let, shadowing]
  - name: one side uses the other
    program: snd (fix p is {8, fst p * 2})
    value: 16
    tags: [Fix, Fst, Snd]

  # Endless streams
  - name: a stream unrolls once
    program: fix ones is {1, ones}
    value: "{1, fix ones is {1, ones}}"
    tags: [Fix, Pair]
  - name: the fourth of the numbers from fourteen
    program: fun rec from with n = {n, from (n + 1)} in fst (snd (snd (snd (from 14))))
    value: 17
    tags: [Fix, Fst, Snd]
  - name: the powers of two
    program: |
      fun rec take with n, s = if n = 0 then Nil else fst s :: take (n - 1) (snd s) in
      fun rec map with f, s = {f (fst s), map f (snd s)} in
      take 6 (fix powers is {1, map (lambda n. n * 2) powers})
    value: "1 :: 2 :: 4 :: 8 :: 16 :: 32 :: Nil"
    tags: [Fix, Fst, Snd]
  - name: the Fibonacci numbers
    program: |
      fun rec take with n, s = if n = 0 then Nil else fst s :: take (n - 1) (snd s) in
      fun rec add with a, b = {fst a + fst b, add (snd a) (snd b)} in
      take 7 (fix fibs is {0, {1, add fibs (snd fibs)}})
    value: "0 :: 1 :: 1 :: 2 :: 3 :: 5 :: 8 :: Nil"
    tags: [Fix, Fst, Snd]
  - name: the primes
    program: |
      fun rec take with n, s = if n = 0 then Nil else fst s :: take (n - 1) (snd s) in
      fun rec from with n = {n, from (n + 1)} in
      fun rec divides with d, n = if n < d then n = 0 else divides d (n - d) in
      fun rec without with d, s =
        let n = fst s in
        if divides d n then without d (snd s) else {n, without d (snd s)}
      in
      fun rec sieve with s = let prime = fst s in {prime, sieve (without prime (snd s))} in
      take 6 (sieve (from 2))
    value: "2 :: 3 :: 5 :: 7 :: 11 :: 13 :: Nil"
    tags: [Fix, Fst, Snd]

  # Typing
  - name: both sides are typed
    program: fst {true, 1 + 2}
    mode: [check, infer, infer-mono]
    type: Bool
    tags: [T-Fst, CT-Fst, T-Pair, CT-Pair]
  - name: a side that never runs must have a type
    program: fst {true, 1 + true}
    mode: [check, infer, infer-mono]
    error: type
    twin: both sides are typed
    tags: [T-Pair, CT-Pair]
  - name: a pair that uses itself has a type
    program: fix p is {1, fst p > 0}
    mode: [infer, infer-mono]
    type: Int * Bool
    tags: [CT-Fix, CT-Pair]
  - name: an endless stream has no type
    program: fix p is {1, p}
    mode: [infer, infer-mono]
    error: type
    twin: a pair that uses itself has a type
    tags: [CT-Fix, CT-Pair, occurs-check]
