name: lists
description: Nil, cons and match. Values are asked for in eval, and types in all three typing modes.
mode: [check, infer, infer-mono]
cases:
  # Building lists
  - name: an annotated Nil is Nil
    program: Nil[Bool]
    value: Nil
    tags: [Nil]
  - name: a list keeps its order
    program: "7 :: 8 :: 9 :: Nil"
    value: "7 :: 8 :: 9 :: Nil"
    tags: [Cons, Nil]
  - name: every element is evaluated
    program: "1 + 1 :: 2 * 2 :: 3 - 9 :: Nil"
    value: "2 :: 4 :: -6 :: Nil"
    tags: [Cons]
  - name: the tail is evaluated
    program: "5 :: (if true then 6 :: Nil else Nil)"
    value: "5 :: 6 :: Nil"
    tags: [Cons]
  - name: a list of lists
    program: "(1 :: 2 :: Nil) :: Nil :: (3 :: Nil) :: Nil"
    value: "(1 :: 2 :: Nil) :: Nil :: (3 :: Nil) :: Nil"
    tags: [Cons]
  - name: a tail need not be a list
    program: "1 :: 1 + 1"
    value: "1 :: 2"
    tags: [Cons]
  - name: elements of different kinds
    program: "1 :: true :: Nil :: Nil"
    value: "1 :: true :: Nil :: Nil"
    tags: [Cons]
  - name: names in a head and a tail
    program: "let x = 4 in let xs = x :: Nil in x + 1 :: xs"
    value: "5 :: 4 :: Nil"
    tags: [Cons, Let]
  - name: a stuck head
    program: "1 + true :: 2 * 2 :: 3 - 9 :: Nil"
    error: runtime
    twin: every element is evaluated
    tags: [Cons]
  - name: a stuck last element
    program: "1 + 1 :: 2 * 2 :: 3 - Nil :: Nil"
    error: runtime
    twin: every element is evaluated
    tags: [Cons]
  - name: a stuck tail
    program: "5 :: (if 0 then 6 :: Nil else Nil)"
    error: runtime
    twin: the tail is evaluated
    tags: [Cons]

  # Matching
  - name: Nil takes the first branch
    program: "match Nil with Nil -> 170 + 1 | h :: t -> 0 end"
    value: 171
    tags: [MatchNil]
  - name: a cons takes the second branch
    program: "match 1 :: Nil with Nil -> 0 | h :: t -> 170 + 2 end"
    value: 172
    tags: [MatchCons]
  - name: the first name is the head
    program: "match 173 :: 2 :: Nil with Nil -> 0 | h :: t -> h end"
    value: 173
    tags: [MatchCons]
  - name: the second name is the tail
    program: "match 1 :: 174 :: 175 :: Nil with Nil -> Nil | h :: t -> t end"
    value: "174 :: 175 :: Nil"
    tags: [MatchCons]
  - name: an annotated Nil is matched
    program: "match Nil[Int] with Nil -> 176 | h :: t -> h end"
    value: 176
    tags: [MatchNil]
  - name: the scrutinee is evaluated to a cons
    program: "match (lambda n. n :: Nil) 177 with Nil -> 0 | h :: t -> h end"
    value: 177
    tags: [MatchCons]
  - name: the scrutinee is evaluated to Nil
    program: "match (if true then Nil else 1 :: Nil) with Nil -> 178 | h :: t -> h end"
    value: 178
    tags: [MatchNil]
  - name: a tail that is not a list is bound
    program: "match 180 :: 1 with Nil -> 0 | h :: t -> h - t end"
    value: 179
    tags: [MatchCons]
  - name: a list that holds Nil is not empty
    program: "match Nil :: Nil with Nil -> 0 | _ :: _ -> 181 end"
    value: 181
    tags: [MatchCons]
  - name: a function is taken from a list
    program: "match (lambda n. n * 2) :: Nil with Nil -> 0 | f :: _ -> f 91 end"
    value: 182
    tags: [MatchCons, App]
  - name: a function keeps the pattern's names
    program: "match 1 + 2 :: 4 :: Nil with Nil -> 0 | h :: t -> lambda x. h :: x :: t end"
    value: "lambda x. 3 :: x :: 4 :: Nil"
    tags: [MatchCons, Lambda]
  - name: outer names reach every part of a match
    program: |
      let k = 90 in
      let f = lambda xs. match xs with Nil -> k + 1 | h :: t -> k + h end in
      f Nil + f (2 :: Nil)
    value: 183
    tags: [MatchNil, MatchCons]
  - name: a nested match takes the second element
    program: |
      match 200 :: 16 :: Nil with
      | Nil -> 0
      | a :: rest -> match rest with Nil -> a | b :: _ -> a - b end
      end
    value: 184
    tags: [MatchCons]
  - name: a stuck cons branch is not reached
    program: "match Nil with Nil -> 185 | h :: t -> 1 + true end"
    value: 185
    tags: [MatchNil, strictness]
  - name: a stuck Nil branch is not reached
    program: "match 186 :: Nil with Nil -> 1 + true | h :: t -> h end"
    value: 186
    tags: [MatchCons, strictness]
  - name: a stuck cons branch is reached
    program: "match 1 :: Nil with Nil -> 185 | h :: t -> 1 + true end"
    error: runtime
    twin: a stuck cons branch is not reached
    tags: [MatchCons]
  - name: a stuck Nil branch is reached
    program: "match Nil with Nil -> 1 + true | h :: t -> h end"
    error: runtime
    twin: a stuck Nil branch is not reached
    tags: [MatchNil]
  - name: an unused head is still evaluated
    program: "match 1 + true :: Nil with Nil -> 0 | h :: t -> 170 + 2 end"
    error: runtime
    twin: a cons takes the second branch
    tags: [Cons, MatchCons, strictness]
  - name: an unused tail is still evaluated
    program: "match 173 :: 2 Nil with Nil -> 0 | h :: t -> h end"
    error: runtime
    twin: the first name is the head
    tags: [Cons, MatchCons, strictness]
  - name: zero is not Nil
    program: "match 0 with Nil -> 170 + 1 | h :: t -> 0 end"
    error: runtime
    twin: Nil takes the first branch
    tags: [MatchNil, MatchCons]
  - name: false is not Nil
    program: "match false with Nil -> 170 + 1 | h :: t -> 0 end"
    error: runtime
    twin: Nil takes the first branch
    tags: [MatchNil, MatchCons]
  - name: a function is not a list
    program: "match (lambda n. n :: Nil) with Nil -> 0 | h :: t -> h end"
    error: runtime
    twin: the scrutinee is evaluated to a cons
    tags: [MatchNil, MatchCons]
  - name: a pair is not a cons
    program: "match {173, Nil} with Nil -> 0 | h :: t -> h end"
    error: runtime
    twin: the first name is the head
    tags: [MatchCons]
  - name: the head is unbound in the Nil branch
    program: "match Nil with Nil -> h | h :: t -> 0 end"
    error: runtime
    twin: Nil takes the first branch
    tags: [MatchNil, Var]
  - name: the head is unbound after the match
    program: "(match 173 :: 2 :: Nil with Nil -> 0 | h :: t -> h end) + h"
    error: runtime
    twin: the first name is the head
    tags: [MatchCons, Var]

  # Functions on lists
  - name: sum
    program: |
      fun rec sum with xs = match xs with Nil -> 0 | h :: t -> h + sum t end in
      sum (100 :: 80 :: 7 :: Nil)
    value: 187
    tags: [MatchNil, MatchCons, Fix]
  - name: sum of a list that does not end in Nil
    program: |
      fun rec sum with xs = match xs with Nil -> 0 | h :: t -> h + sum t end in
      sum (100 :: 80 :: 7)
    error: runtime
    twin: sum
    tags: [MatchNil, MatchCons]
  - name: append
    program: |
      fun rec append with xs, ys = match xs with Nil -> ys | h :: t -> h :: append t ys end in
      append (1 :: 2 :: Nil) (3 :: 4 :: Nil)
    value: "1 :: 2 :: 3 :: 4 :: Nil"
    tags: [MatchCons, Cons, Fix]
  - name: reverse
    program: |
      fun rec onto with acc, xs = match xs with Nil -> acc | h :: t -> onto (h :: acc) t end in
      onto Nil (1 :: 2 :: 3 :: Nil)
    value: "3 :: 2 :: 1 :: Nil"
    tags: [MatchCons, Cons, Fix]
  - name: map
    program: |
      fun rec map with f, xs = match xs with Nil -> Nil | h :: t -> f h :: map f t end in
      map (lambda n. n * n) (3 :: 4 :: 5 :: Nil)
    value: "9 :: 16 :: 25 :: Nil"
    tags: [MatchCons, Cons, Fix]
  - name: a fold from the right
    program: |
      fun rec fold with f, z, xs = match xs with Nil -> z | h :: t -> f h (fold f z t) end in
      fold (lambda a, b. a - b) 1 (200 :: 20 :: 9 :: Nil)
    value: 188
    tags: [MatchCons, Fix]

  # Typing Nil and cons
  - name: Nil of functions
    program: Nil[Int -> Bool]
    type: List[Int -> Bool]
    tags: [T-Nil, CT-Nil]
  - name: Nil of lists
    program: Nil[List[Bool]]
    type: List[List[Bool]]
    tags: [T-Nil, CT-Nil]
  - name: a list of integers
    program: "1 :: 2 :: Nil[Int]"
    type: List[Int]
    tags: [T-Cons, CT-Cons]
  - name: a first element of another type
    program: "true :: 2 :: Nil[Int]"
    error: type
    twin: a list of integers
    tags: [T-Cons, CT-Cons]
  - name: a second element of another type
    program: "1 :: true :: Nil[Int]"
    error: type
    twin: a list of integers
    tags: [T-Cons, CT-Cons]
  - name: a Nil of another type
    program: "1 :: 2 :: Nil[Bool]"
    error: type
    twin: a list of integers
    tags: [T-Cons, CT-Cons, T-Nil, CT-Nil]
  - name: a tail that is an element
    program: "1 :: 2"
    error: type
    twin: a list of integers
    tags: [T-Cons, CT-Cons]
  - name: the head and the tail swapped
    program: "Nil[Int] :: 1"
    error: type
    twin: a list of integers
    tags: [T-Cons, CT-Cons]
  - name: an error inside a head
    program: "1 + true :: 2 :: Nil[Int]"
    error: type
    twin: a list of integers
    tags: [T-Cons, CT-Cons]
  - name: a list as an element
    program: "Nil[Int] :: Nil[List[Int]]"
    type: List[List[Int]]
    tags: [T-Cons, CT-Cons, T-Nil, CT-Nil]
  - name: cons is not append
    program: "Nil[Int] :: Nil[Int]"
    error: type
    twin: a list as an element
    tags: [T-Cons, CT-Cons]
  - name: the annotation of Nil is not the list's type
    program: "1 :: Nil[List[Int]]"
    error: type
    twin: a list as an element
    tags: [T-Cons, CT-Cons, T-Nil, CT-Nil]
  - name: a list of pairs
    program: "{1, true} :: Nil[Int * Bool]"
    type: List[Int * Bool]
    tags: [T-Cons, CT-Cons]

  # Typing match
  - name: a match has the type of its branches
    program: "lambda xs: List[Int]. match xs with Nil -> true | h :: t -> false end"
    type: List[Int] -> Bool
    tags: [T-Match, CT-Match]
  - name: an integer scrutinee
    program: "lambda xs: Int. match xs with Nil -> true | h :: t -> false end"
    error: type
    twin: a match has the type of its branches
    tags: [T-Match, CT-Match]
  - name: a pair scrutinee
    program: "lambda xs: Int * Int. match xs with Nil -> true | h :: t -> false end"
    error: type
    twin: a match has the type of its branches
    tags: [T-Match, CT-Match]
  - name: a function scrutinee
    program: "lambda xs: Int -> List[Int]. match xs with Nil -> true | h :: t -> false end"
    error: type
    twin: a match has the type of its branches
    tags: [T-Match, CT-Match]
  - name: a Nil branch of another type
    program: "lambda xs: List[Int]. match xs with Nil -> 0 | h :: t -> false end"
    error: type
    twin: a match has the type of its branches
    tags: [T-Match, CT-Match]
  - name: a cons branch of another type
    program: "lambda xs: List[Int]. match xs with Nil -> true | h :: t -> h end"
    error: type
    twin: a match has the type of its branches
    tags: [T-Match, CT-Match]
  - name: an error inside the scrutinee
    program: "lambda xs: List[Int]. match true :: xs with Nil -> true | h :: t -> false end"
    error: type
    twin: a match has the type of its branches
    tags: [T-Match, CT-Match]
  - name: the head is not in scope in the Nil branch
    program: "lambda xs: List[Int]. match xs with Nil -> h > 0 | h :: t -> false end"
    error: type
    twin: a match has the type of its branches
    tags: [T-Match, CT-Match]
  - name: the head has the element type
    program: "lambda xs: List[Bool]. match xs with Nil -> 0 | h :: t -> if h then 1 else 2 end"
    type: List[Bool] -> Int
    tags: [T-Match, CT-Match]
  - name: the head is used as an integer
    program: "lambda xs: List[Bool]. match xs with Nil -> 0 | h :: t -> h + 1 end"
    error: type
    twin: the head has the element type
    tags: [T-Match, CT-Match]
  - name: the tail is used as an element
    program: "lambda xs: List[Bool]. match xs with Nil -> 0 | h :: t -> if t then 1 else 2 end"
    error: type
    twin: the head has the element type
    tags: [T-Match, CT-Match]
  - name: the tail has the list type
    program: "lambda xs: List[Int]. match xs with Nil -> 0 :: xs | h :: t -> t end"
    type: List[Int] -> List[Int]
    tags: [T-Match, CT-Match]
  - name: the head is used as a list
    program: "lambda xs: List[Int]. match xs with Nil -> 0 :: xs | h :: t -> h end"
    error: type
    twin: the tail has the list type
    tags: [T-Match, CT-Match]
  - name: the tail is used as another list
    program: "lambda xs: List[Int]. match xs with Nil -> 0 :: xs | h :: t -> true :: t end"
    error: type
    twin: the tail has the list type
    tags: [T-Match, CT-Match]
  - name: the tail is not in scope in the Nil branch
    program: "lambda xs: List[Int]. match xs with Nil -> t | h :: t -> t end"
    error: type
    twin: the tail has the list type
    tags: [T-Match, CT-Match]
  - name: the head of a list of lists
    program: "lambda xss: List[List[Int]]. match xss with Nil -> Nil[Int] | h :: t -> h end"
    type: List[List[Int]] -> List[Int]
    tags: [T-Match, CT-Match]
  - name: a match on a literal
    program: "match Nil[Int] with Nil -> 0 | h :: t -> h * 2 end"
    type: Int
    tags: [T-Match, CT-Match]
  - name: an error in a cons branch that never runs
    program: "match Nil[Int] with Nil -> 0 | h :: t -> h * t end"
    error: type
    twin: a match on a literal
    tags: [T-Match, CT-Match]
  - name: an error in a Nil branch that never runs
    program: "match 1 :: Nil[Int] with Nil -> 0 + true | h :: t -> h * 2 end"
    error: type
    twin: a match on a literal
    tags: [T-Match, CT-Match]
  - name: the head is not in scope after the match
    program: "(match Nil[Int] with Nil -> 0 | h :: t -> h * 2 end) + h"
    error: type
    twin: a match on a literal
    tags: [T-Match, CT-Match, T-Var, CT-Var]

  # The arm that is not taken
  - name: a stuck Nil arm is not run
    program: "match 153 :: Nil with Nil -> 1 2 | h :: t -> h end"
    value: 153
    tags: [MatchCons]

  # Evaluation: typed programs in which only a loop shows what was not run
  - name: an endless cons branch is not reached
    program: "fun rec spin with n = spin n in match Nil with Nil -> 340 | h :: t -> spin 0 end"
    value: 340
    tags: [MatchNil, strictness]
  - name: an endless Nil branch is not reached
    program: "fun rec spin with n = spin n in match 341 :: Nil with Nil -> spin 0 | h :: t -> h end"
    value: 341
    tags: [MatchCons, strictness]

  # Evaluation: sharing, nesting and order
  - name: a list of booleans
    program: "1 < 2 :: 2 < 1 :: Nil"
    value: "true :: false :: Nil"
    tags: [Cons]
  - name: the tail of one element is Nil
    program: "match 1 :: Nil with Nil -> 2 :: Nil | h :: t -> t end"
    value: Nil
    tags: [MatchCons]
  - name: the head of a list of lists is a list
    program: "match (3 :: 4 :: Nil) :: (5 :: Nil) :: Nil with Nil -> Nil | h :: t -> h end"
    value: "3 :: 4 :: Nil"
    tags: [MatchCons]
  - name: two lists share a tail
    program: "let t = 9 :: Nil in (1 :: t) :: (2 :: t) :: t :: Nil"
    value: "(1 :: 9 :: Nil) :: (2 :: 9 :: Nil) :: (9 :: Nil) :: Nil"
    tags: [Cons, Let]
  - name: a match leaves its list whole
    program: "let xs = 6 :: 7 :: Nil in match xs with Nil -> Nil | h :: t -> h :: xs end"
    value: "6 :: 6 :: 7 :: Nil"
    tags: [MatchCons, Cons]
  - name: a match as the scrutinee
    program: "match (match 1 :: 342 :: Nil with Nil -> Nil | h :: t -> t end) with Nil -> 0 | h :: t -> h end"
    value: 342
    tags: [MatchCons]
  - name: a match in the Nil branch
    program: "match Nil with Nil -> match 343 :: Nil with Nil -> 0 | a :: b -> a end | h :: t -> 1 end"
    value: 343
    tags: [MatchNil, MatchCons]
  - name: a match as an element
    program: "(match Nil with Nil -> 344 | h :: t -> 0 end) :: Nil"
    value: "344 :: Nil"
    tags: [MatchNil, Cons]
  - name: the length of a list of lists
    program: |
      fun rec length with xs = match xs with Nil -> 0 | h :: t -> 1 + length t end in
      342 + length (Nil :: (1 :: 2 :: Nil) :: Nil :: Nil)
    value: 345
    tags: [MatchNil, MatchCons, Fix]
  - name: a head survives a recursive call
    program: |
      fun rec digits with xs = match xs with Nil -> 0 | h :: t -> digits t * 10 + h end in
      digits (6 :: 4 :: 3 :: Nil)
    value: 346
    tags: [MatchCons, Fix]
  - name: a fold from the left keeps its order
    program: |
      fun rec fold with f, z, xs = match xs with Nil -> z | h :: t -> fold f (f z h) t end in
      fold (lambda a, b. a * 10 + b) 3 (4 :: 7 :: Nil)
    value: 347
    tags: [MatchCons, Fix]
  - name: filter keeps the order
    program: |
      fun rec keep with p, xs = match xs with Nil -> Nil | h :: t -> if p h then h :: keep p t else keep p t end in
      keep (lambda n. n > 4) (9 :: 2 :: 5 :: 4 :: 7 :: Nil)
    value: "9 :: 5 :: 7 :: Nil"
    tags: [MatchCons, Cons, Fix]
  - name: a list is built from a number
    program: "fun rec down with n = if n < 0 - 1 then Nil else n :: down (n - 1) in down 2"
    value: "2 :: 1 :: 0 :: -1 :: Nil"
    tags: [Cons, Fix]
  - name: two lists are walked together
    program: |
      fun rec add with xs, ys =
        match xs with Nil -> ys | x :: xt -> match ys with Nil -> xs | y :: yt -> x + y :: add xt yt end end
      in add (1 :: 2 :: Nil) (10 :: 20 :: 30 :: Nil)
    value: "11 :: 22 :: 30 :: Nil"
    tags: [MatchNil, MatchCons, Fix]
  - name: every tail of a list
    program: |
      fun rec tails with xs = match xs with Nil -> Nil :: Nil | h :: t -> xs :: tails t end in
      tails (1 :: 2 :: Nil)
    value: "(1 :: 2 :: Nil) :: (2 :: Nil) :: Nil :: Nil"
    tags: [MatchNil, MatchCons, Fix]
  - name: a list of functions is applied in order
    program: |
      fun rec run with fs, x = match fs with Nil -> x | f :: rest -> run rest (f x) end in
      run ((lambda n. n + 4) :: (lambda n. n * 25) :: (lambda n. n - 2) :: Nil) 10
    value: 348
    tags: [MatchCons, App, Fix]
