name: capture
description: Substitution of open terms, where a binder must be renamed. Any new name that captures nothing is right.
tags: [capture]
cases:
  # Evaluation
  - name: a parameter is renamed in a value
    program: (lambda x, y. x y) (lambda x. y)
    value: lambda y0. (lambda x. y) y0
  - name: a renamed parameter still gets its argument
    program: (lambda f, y. y + 1) (lambda z. y) 10
    value: 11
  - name: a parameter does not capture
    program: (lambda f, y. f y) (lambda z. y) 10
    error: runtime
    twin: a renamed parameter still gets its argument
  - name: a renamed let still binds
    program: let f = lambda z. if z then 1 else y in let y = 20 in y + f true
    value: 21
  - name: a let does not capture
    program: let f = lambda z. if z then 1 else y in let y = 20 in y + f false
    error: runtime
    twin: a renamed let still binds
  - name: a renamed fix still recurs
    program: let f = lambda z. if z then 30 else g 0 in (fix g is lambda n. if n = 0 then 2 else f true + g 0) 1
    value: 32
  - name: a fix does not capture
    program: let f = lambda z. if z then 30 else g 0 in (fix g is lambda n. if n = 0 then 2 else f false + g 0) 1
    error: runtime
    twin: a renamed fix still recurs
  - name: a renamed pattern still binds
    program: "let f = lambda z. h :: t in match 4 :: 5 :: Nil with Nil -> f | h :: t -> h :: h :: t end"
    value: "4 :: 4 :: 5 :: Nil"
  - name: a head does not capture
    program: "let f = lambda z. h in match 4 :: 5 :: Nil with Nil -> f | h :: t -> f 0 end"
    error: runtime
    twin: a renamed pattern still binds
  - name: a tail does not capture
    program: "let f = lambda z. t in match 4 :: 5 :: Nil with Nil -> f | h :: t -> f 0 end"
    error: runtime
    twin: a renamed pattern still binds

  # Substitution
  - name: under a lambda
    program: lambda y. x y
    var: x
    with: y
    term: lambda y0. y y0
  - name: the new name avoids the body's free names
    program: lambda y. x y y0
    var: x
    with: y
    term: lambda y1. y y1 y0
  - name: the new name avoids the replacement's free names
    program: lambda y. x + y
    var: x
    with: y y0
    term: lambda y1. y y0 + y1
  - name: the new name is not captured by an inner binder
    program: lambda y. lambda y0. x y y0
    var: x
    with: y
    term: lambda a. lambda b. y a b
  - name: the new name is not itself replaced
    program: lambda y. y0 + y
    var: y0
    with: y
    term: lambda y1. y + y1
  - name: a let is renamed in its body only
    program: let y = y + x in y * x
    var: x
    with: y
    term: let y0 = y + y in y0 * y
  - name: under a fix
    program: fix f is lambda n. x (f n)
    var: x
    with: f
    term: fix f0 is lambda n. f (f0 n)
  - name: a head is renamed in its branch only
    program: "match h with Nil -> h | h :: t -> x h t end"
    var: x
    with: h
    term: "match h with Nil -> h | h0 :: t -> h h0 t end"
  - name: a tail is renamed in its branch only
    program: "match t with Nil -> t | h :: t -> x h t end"
    var: x
    with: t
    term: "match t with Nil -> t | h :: t0 -> t h t0 end"
  - name: a renamed head avoids the tail
    program: "match l with Nil -> 0 | y :: y0 -> x y y0 end"
    var: x
    with: y
    term: "match l with Nil -> 0 | a :: b -> y a b end"
