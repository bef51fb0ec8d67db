name: repeated-pattern-names
description: When a pattern binds one name twice, the head wins.
mode: [check, infer, infer-mono]
tags: [repeated-pattern-names]
cases:
  - name: the name is the head
    program: "match 1 :: 2 :: Nil with Nil -> 0 | x :: x -> x end"
    value: 1
  - name: the underscore is the head too
    program: "match 3 :: Nil with Nil -> 0 | _ :: _ -> _ + 4 end"
    value: 7
  - name: the name cannot be matched as the tail
    program: "match 1 :: 2 :: Nil with Nil -> 0 | x :: x -> match x with Nil -> 0 | h :: t -> h end end"
    error: runtime
    twin: the name is the head
  - name: a function keeps the head
    program: "let x = 0 in (match 5 :: Nil with Nil -> x | x :: x -> lambda y. x * y end) 6"
    value: 30
  - name: the name has the element type
    program: "lambda xs: List[Int]. match xs with Nil -> 0 | x :: x -> x end"
    type: List[Int] -> Int
  - name: the name does not have the list type
    program: "lambda xs: List[Int]. match xs with Nil -> xs | x :: x -> x end"
    error: type
    twin: the name has the element type
  - name: a default has the element type
    program: "lambda d, xs. match xs with Nil -> d | x :: x -> x end"
    mode: [infer, infer-mono]
    type: "'a -> List['a] -> 'a"
