# Replace these cases with your own. Leave out an answer, and `lampgrade record suite.yaml` fills it in.
name: staff
mode: eval
cases:
  - name: a function keeps the binding that it was made under
    program: let n = 10 in let add = lambda x. x + n in let n = 20 in add n
    value: 30
  - name: sums a list
    program: |
      fun rec sum with xs =
        match xs with Nil -> 0 | x :: rest -> x + sum rest end
      in sum (4 :: 5 :: 6 :: Nil)
    value: 15
  - name: swaps a pair
    program: let p = {1, true} in {snd p, fst p}
    value: "{true, 1}"
  - name: a boolean condition
    program: if 0 < 1 then 2 else 3
    value: 2
  # A rejection earns its points only if its twin passes, so rejecting everything earns nothing.
  - name: an integer is no condition
    program: if 1 then 2 else 3
    error: runtime
    twin: a boolean condition
