name: substitution
description: Substitution into every form and under every binder. No case needs a binder to be renamed.
mode: subst
cases:
  # Names
  - name: the name is replaced
    program: x
    var: x
    with: 1
    term: 1
    tags: [S-Var]
  - name: another name is left
    program: y
    var: x
    with: 1
    term: y
    tags: [S-Var]
  - name: names that look alike are left
    program: x x1 xx X
    var: x
    with: f
    term: f x1 xx X
    tags: [S-Var]
  - name: a longer name is replaced
    program: count + c
    var: count
    with: 9
    term: 9 + c
    tags: [S-Var]
  - name: the replacement is not substituted again
    program: x * 2
    var: x
    with: x + 1
    term: (x + 1) * 2
    tags: [S-Var]
  - name: the replacement is not evaluated
    program: f x
    var: x
    with: 1 + 2
    term: f (1 + 2)
    tags: [S-Var]
  - name: the result is not evaluated
    program: x 3
    var: x
    with: lambda n. n
    term: (lambda n. n) 3
    tags: [S-Var, S-Other]

  # Forms that bind nothing
  - name: constants are left
    program: f 1 true false x
    var: x
    with: 0
    term: f 1 true false 0
    tags: [S-Other]
  - name: both operands of each arithmetic operator
    program: (x + x) * (x - x)
    var: x
    with: 2
    term: (2 + 2) * (2 - 2)
    tags: [S-Other]
  - name: operands keep their places
    program: (x - 1) - (y - x)
    var: x
    with: 3
    term: (3 - 1) - (y - 3)
    tags: [S-Other]
  - name: both operands of each comparison
    program: f (x < x) (x > x) (x = x)
    var: x
    with: 4
    term: f (4 < 4) (4 > 4) (4 = 4)
    tags: [S-Other]
  - name: the condition
    program: if x then 1 else 2
    var: x
    with: true
    term: if true then 1 else 2
    tags: [S-Other]
  - name: both branches
    program: if c then x + 1 else x + 2
    var: x
    with: 5
    term: if c then 5 + 1 else 5 + 2
    tags: [S-Other]
  - name: a function and its argument
    program: x (x 1)
    var: x
    with: g
    term: g (g 1)
    tags: [S-Other]
  - name: a head and a tail
    program: "x :: 1 :: x"
    var: x
    with: Nil
    term: "Nil :: 1 :: Nil"
    tags: [S-Other]
  - name: both sides of a pair
    program: "{x + 1, x}"
    var: x
    with: 6
    term: "{6 + 1, 6}"
    tags: [S-Other]
  - name: under fst
    program: fst x
    var: x
    with: "{1, 2}"
    term: fst {1, 2}
    tags: [S-Other]
  - name: under snd
    program: snd x
    var: x
    with: p
    term: snd p
    tags: [S-Other]
  - name: under an annotation
    program: (x + 7) @ Int
    var: x
    with: 7
    term: (7 + 7) @ Int
    tags: [S-Other]

  # Lambda
  - name: under a lambda
    program: lambda y. x + y
    var: x
    with: 1
    term: lambda y. 1 + y
    tags: [S-Lambda]
  - name: under two lambdas
    program: lambda a, b. a x b
    var: x
    with: z
    term: lambda a, b. a z b
    tags: [S-Lambda]
  - name: under an annotated lambda
    program: "lambda y: Int. y * x"
    var: x
    with: 8
    term: "lambda y: Int. y * 8"
    tags: [S-Lambda]
  - name: a lambda of the name stops it
    program: lambda x. x + 1
    var: x
    with: 2
    term: lambda x. x + 1
    tags: [S-Lambda, shadowing]
  - name: an inner lambda of the name stops it
    program: lambda y. x (lambda x. x y)
    var: x
    with: f
    term: lambda y. f (lambda x. x y)
    tags: [S-Lambda, shadowing]
  - name: it does not resume under another lambda
    program: lambda x. lambda y. x
    var: x
    with: 3
    term: lambda x. lambda y. x
    tags: [S-Lambda, shadowing]
  - name: a closed replacement may reuse a binder's name
    program: lambda y. x y
    var: x
    with: lambda y. y + 1
    term: lambda y. (lambda y. y + 1) y
    tags: [S-Lambda]

  # Let
  - name: an initializer and a body
    program: let y = x + 1 in x * y
    var: x
    with: 4
    term: let y = 4 + 1 in 4 * y
    tags: [S-Let]
  - name: a let of the name stops it in the body
    program: let x = 1 in x + 2
    var: x
    with: 5
    term: let x = 1 in x + 2
    tags: [S-Let, shadowing]
  - name: a let of the name does not stop it in the initializer
    program: let x = x + 1 in x
    var: x
    with: 6
    term: let x = 6 + 1 in x
    tags: [S-Let, shadowing]
  - name: a let in an initializer does not stop it in the body
    program: let y = (let x = 1 in x) in x
    var: x
    with: 7
    term: let y = (let x = 1 in x) in 7
    tags: [S-Let, shadowing]
  - name: fun does not hide its name from its own body
    program: fun f with n = f n in f 1
    var: f
    with: g
    term: let f = lambda n. g n in f 1
    tags: [S-Let, S-Lambda, shadowing]

  # Fix
  - name: under a fix
    program: fix f is lambda n. f (n - x)
    var: x
    with: 1
    term: fix f is lambda n. f (n - 1)
    tags: [S-Fix]
  - name: a fix of the name stops it
    program: fix f is lambda n. f n
    var: f
    with: g
    term: fix f is lambda n. f n
    tags: [S-Fix, shadowing]
  - name: fun rec hides its name in both places
    program: f (fun rec f with n = f n in f)
    var: f
    with: g
    term: g (let f = fix f is lambda n. f n in f)
    tags: [S-Fix, S-Let, shadowing]
  - name: one unrolling of a fix
    program: lambda n. f (n + 1)
    var: f
    with: fix f is lambda n. f (n + 1)
    term: lambda n. (fix f is lambda n. f (n + 1)) (n + 1)
    tags: [S-Lambda, S-Var]

  # Match
  - name: all three parts of a match
    program: "match x with Nil -> x | h :: t -> h :: x end"
    var: x
    with: l
    term: "match l with Nil -> l | h :: t -> h :: l end"
    tags: [S-Match]
  - name: the pattern keeps its order
    program: "match l with Nil -> 0 | h :: t -> x h t end"
    var: x
    with: f
    term: "match l with Nil -> 0 | h :: t -> f h t end"
    tags: [S-Match]
  - name: a head of the name stops it in the cons branch
    program: "match l with Nil -> 0 | x :: t -> x end"
    var: x
    with: 1
    term: "match l with Nil -> 0 | x :: t -> x end"
    tags: [S-Match, shadowing]
  - name: a tail of the name stops it in the cons branch
    program: "match l with Nil -> 0 | h :: x -> x end"
    var: x
    with: 2
    term: "match l with Nil -> 0 | h :: x -> x end"
    tags: [S-Match, shadowing]
  - name: a head of the name does not stop it in the Nil branch
    program: "match l with Nil -> x | x :: t -> x end"
    var: x
    with: 3
    term: "match l with Nil -> 3 | x :: t -> x end"
    tags: [S-Match, shadowing]
  - name: a tail of the name does not stop it in the Nil branch
    program: "match l with Nil -> x | h :: x -> x end"
    var: x
    with: 4
    term: "match l with Nil -> 4 | h :: x -> x end"
    tags: [S-Match, shadowing]
  - name: a head of the name does not stop it in the scrutinee
    program: "match x with Nil -> 0 | x :: t -> x end"
    var: x
    with: "5 :: Nil"
    term: "match 5 :: Nil with Nil -> 0 | x :: t -> x end"
    tags: [S-Match, shadowing]
  - name: a tail of the name does not stop it in the scrutinee
    program: "match x with Nil -> 0 | h :: x -> x end"
    var: x
    with: Nil
    term: "match Nil with Nil -> 0 | h :: x -> x end"
    tags: [S-Match, shadowing]
  - name: under every binder at once
    program: "let a = x in fix b is lambda c. match c with Nil -> a | d :: e -> b x end"
    var: x
    with: u v
    term: "let a = u v in fix b is lambda c. match c with Nil -> a | d :: e -> b (u v) end"
    tags: [S-Let, S-Fix, S-Lambda, S-Match]
  - name: only in a condition
    program: if x then 3 else 4
    var: x
    with: true
    term: if true then 3 else 4
    tags: [S-Other]
  - name: under two annotations
    program: (x @ Int) @ Int
    var: x
    with: 7
    term: (7 @ Int) @ Int
    tags: [S-Other]
