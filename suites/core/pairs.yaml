name: pairs
description: >
  Pairs, fst and snd. Every value is the same whether pairs are strict or lazy. Values are asked for in eval, and types
  in all three typing modes.
mode: [check, infer, infer-mono]
cases:
  # Evaluation
  - name: a pair of literals
    program: "{1, true}"
    value: "{1, true}"
    tags: [Pair]
  - name: nested pairs
    program: "{{1, 2}, {3, false}}"
    value: "{{1, 2}, {3, false}}"
    tags: [Pair]
  - name: a pair of names
    program: let a = 2 + 3 in let b = 2 * 3 in {a, b}
    value: "{5, 6}"
    tags: [Pair, Let]
  - name: pairs in a list
    program: "{1, 2} :: {3, 4} :: Nil"
    value: "{1, 2} :: {3, 4} :: Nil"
    tags: [Pair, Cons]
  - name: fst takes the left side
    program: fst {191, 192}
    value: 191
    tags: [Fst]
  - name: snd takes the right side
    program: snd {191, 192}
    value: 192
    tags: [Snd]
  - name: fst gives a value
    program: fst {190 + 3, 0}
    value: 193
    tags: [Fst, Pair]
  - name: snd gives a value
    program: snd {0, 97 * 2}
    value: 194
    tags: [Snd, Pair]
  - name: fst evaluates its operand
    program: fst (if false then {1, 2} else {195, 4})
    value: 195
    tags: [Fst]
  - name: snd evaluates its operand
    program: snd ((lambda n. {n, n * n}) 14)
    value: 196
    tags: [Snd]
  - name: the right of the left
    program: snd (fst {{1, 197}, {3, 4}})
    value: 197
    tags: [Fst, Snd]
  - name: the left of the right
    program: fst (snd {{1, 2}, {198, 4}})
    value: 198
    tags: [Fst, Snd]
  - name: a projection gives a pair
    program: snd {1, {2, 3}}
    value: "{2, 3}"
    tags: [Snd]
  - name: both projections of a name
    program: let p = {200, 1} in fst p - snd p
    value: 199
    tags: [Fst, Snd, Let]
  - name: a pair as an argument
    program: (lambda p. let a = fst p in let b = snd p in {b, a}) ({7, false})
    value: "{false, 7}"
    tags: [Pair, Fst, Snd, App]
  - name: a function and its argument in a pair
    program: let p = {lambda n. n + 1, 200} in (fst p) (snd p)
    value: 201
    tags: [Fst, Snd, App]
  - name: a pair keeps the bindings it was made with
    program: let x = 100 in let p = {x + 1, x + 2} in let x = 0 in fst p + snd p
    value: 203
    tags: [Pair, Let, shadowing]
  - name: a stuck function in a pair is never called
    program: snd {lambda n. 1 + true, 204}
    value: 204
    tags: [Snd, Lambda]
  - name: an annotated pair
    program: fst ({205, true} @ (Int * Bool))
    value: 205
    tags: [Fst, Annot]
  - name: the left side is stuck and taken
    program: fst {190 + true, 0}
    error: runtime
    twin: fst gives a value
    tags: [Fst, Pair]
  - name: the right side is stuck and taken
    program: snd {0, 97 * true}
    error: runtime
    twin: snd gives a value
    tags: [Snd, Pair]
  - name: fst of a number
    program: fst 191
    error: runtime
    twin: fst takes the left side
    tags: [Fst]
  - name: snd of a boolean
    program: snd true
    error: runtime
    twin: snd takes the right side
    tags: [Snd]
  - name: fst of a cons
    program: "fst (191 :: 192)"
    error: runtime
    twin: fst takes the left side
    tags: [Fst]
  - name: snd of a cons
    program: "snd (191 :: 192)"
    error: runtime
    twin: snd takes the right side
    tags: [Snd]
  - name: snd of a function
    program: snd (lambda n. {n, n * n})
    error: runtime
    twin: snd evaluates its operand
    tags: [Snd]
  - name: one projection too many
    program: fst (snd {{1, 2}, 198})
    error: runtime
    twin: the left of the right
    tags: [Fst]
  - name: a pair is called
    program: let p = {lambda n. n + 1, 200} in p (snd p)
    error: runtime
    twin: a function and its argument in a pair
    tags: [App]

  # Typing
  - name: a pair keeps the order of its types
    program: "{true, 1}"
    type: Bool * Int
    tags: [T-Pair, CT-Pair]
  - name: an error in the left side
    program: "{true < 2, 1}"
    error: type
    twin: a pair keeps the order of its types
    tags: [T-Pair, CT-Pair]
  - name: an error in the right side
    program: "{true, 1 + true}"
    error: type
    twin: a pair keeps the order of its types
    tags: [T-Pair, CT-Pair]
  - name: a pair on the left
    program: "{{1, true}, false}"
    type: (Int * Bool) * Bool
    tags: [T-Pair, CT-Pair]
  - name: a pair on the right
    program: "{1, {true, false}}"
    type: Int * (Bool * Bool)
    tags: [T-Pair, CT-Pair]
  - name: a function in a pair
    program: "{1, lambda n: Int. n = 0}"
    type: Int * (Int -> Bool)
    tags: [T-Pair, CT-Pair]
  - name: fst has the left type
    program: "lambda p: Int * Bool. fst p"
    type: Int * Bool -> Int
    tags: [T-Fst, CT-Fst]
  - name: snd has the right type
    program: "lambda p: Int * Bool. snd p"
    type: Int * Bool -> Bool
    tags: [T-Snd, CT-Snd]
  - name: fst of an integer parameter
    program: "lambda p: Int. fst p"
    error: type
    twin: fst has the left type
    tags: [T-Fst, CT-Fst]
  - name: fst of a list parameter
    program: "lambda p: List[Int]. fst p"
    error: type
    twin: fst has the left type
    tags: [T-Fst, CT-Fst]
  - name: fst of a function parameter
    program: "lambda p: Int -> Bool. fst p"
    error: type
    twin: fst has the left type
    tags: [T-Fst, CT-Fst]
  - name: snd of a boolean parameter
    program: "lambda p: Bool. snd p"
    error: type
    twin: snd has the right type
    tags: [T-Snd, CT-Snd]
  - name: snd of a list parameter
    program: "lambda p: List[Int]. snd p"
    error: type
    twin: snd has the right type
    tags: [T-Snd, CT-Snd]
  - name: snd of a function parameter
    program: "lambda p: Int -> Bool. snd p"
    error: type
    twin: snd has the right type
    tags: [T-Snd, CT-Snd]
  - name: fst of a literal pair
    program: fst {{1, 2}, 1 + 2}
    type: Int * Int
    tags: [T-Fst, CT-Fst]
  - name: an error in the side that fst drops
    program: fst {{1, 2}, 1 + true}
    error: type
    twin: fst of a literal pair
    tags: [T-Fst, CT-Fst, T-Pair, CT-Pair]
  - name: snd of a literal pair
    program: snd {1 + 2, {true, false}}
    type: Bool * Bool
    tags: [T-Snd, CT-Snd]
  - name: an error in the side that snd drops
    program: snd {true + 2, {true, false}}
    error: type
    twin: snd of a literal pair
    tags: [T-Snd, CT-Snd, T-Pair, CT-Pair]
  - name: a swap
    program: "lambda p: Int * Bool. {snd p, fst p}"
    type: Int * Bool -> Bool * Int
    tags: [T-Pair, CT-Pair, T-Fst, CT-Fst, T-Snd, CT-Snd]
  - name: the middle of three
    program: "lambda p: Int * Bool * Int. snd (fst p)"
    type: Int * Bool * Int -> Bool
    tags: [T-Fst, CT-Fst, T-Snd, CT-Snd]
  - name: the middle of three, sought on the wrong side
    program: "lambda p: Int * Bool * Int. fst (snd p)"
    error: type
    twin: the middle of three
    tags: [T-Fst, CT-Fst, T-Snd, CT-Snd]

  # Evaluation: pairs among the other forms
  - name: an endless function in a pair is never called
    program: fun rec spin with n = spin n in snd {lambda x. spin 0, 350}
    value: 350
    tags: [Snd, Lambda]
  - name: a projection as the condition
    program: if fst {1 > 2, true} then 0 else 351
    value: 351
    tags: [Fst, IfFalse]
  - name: a pair of negative numbers
    program: let a = 0 - 3 in let b = a * 2 in {a, b}
    value: "{-3, -6}"
    tags: [Pair, Let]
  - name: a pair is used twice
    program: let p = {1, 2} in {p, p}
    value: "{{1, 2}, {1, 2}}"
    tags: [Pair, Let]
  - name: a function returns two results
    program: |
      fun rec divide with n, d = if n < d then {0, n} else let r = divide (n - d) d in {fst r + 1, snd r} in
      let r = divide 23 5 in fst r * 100 + snd r
    value: 403
    tags: [Pair, Fst, Snd, Fix]
  - name: a pair is the state of a loop
    program: fun rec go with n, p = if n = 0 then fst p else go (n - 1) ({snd p, fst p + snd p}) in go 7 ({2, 1})
    value: 29
    tags: [Pair, Fst, Snd, Fix]
  - name: a list on one side of a pair
    program: "match snd {0, 352 :: Nil} with Nil -> 0 | h :: t -> h end"
    value: 352
    tags: [Snd, MatchCons]
  - name: a pair as the head of a list
    program: "match {1, 353} :: Nil with Nil -> 0 | h :: t -> snd h end"
    value: 353
    tags: [Snd, MatchCons]
