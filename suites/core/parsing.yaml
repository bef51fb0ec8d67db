name: parsing
description: Words, precedence, sugar, types and syntax errors.
mode: parse
cases:
  # Words
  - name: a number of several digits
    program: 1205
    tree: 1205
    tags: [lexing]
  - name: the constants
    program: f true false Nil
    tree: ((f true) false) Nil
    tags: [lexing]
  - name: names with digits, capitals and underscores
    program: x1 Big_name _ _9
    tree: ((x1 Big_name) _) _9
    tags: [lexing]
  - name: names that start with keywords
    program: lets iffy fixed ending truer Nile fsts
    tree: (((((lets iffy) fixed) ending) truer) Nile) fsts
    tags: [lexing]
  - name: no spaces
    program: (lambda x.x+1)(2)*3
    tree: ((lambda x. (x + 1)) 2) * 3
    tags: [lexing]
  - name: comments and line breaks
    program: |
      // let this = be ignored
      1 + // and this ) too
        2
      // the last line
    tree: 1 + 2
    tags: [lexing]
  - name: spare parentheses
    program: (((x)))
    tree: x
    tags: [precedence]

  # Operators
  - name: minus groups to the left
    program: a - b - c
    tree: (a - b) - c
    tags: [precedence]
  - name: plus and minus share a level
    program: a - b + c - d
    tree: ((a - b) + c) - d
    tags: [precedence]
  - name: times groups to the left
    program: a * b * c
    tree: (a * b) * c
    tags: [precedence]
  - name: times is tighter than plus and minus
    program: a + b * c - d * e
    tree: (a + (b * c)) - (d * e)
    tags: [precedence]
  - name: parentheses override precedence
    program: (a + b) * (c - (d - e))
    tree: (a + b) * (c - (d - e))
    tags: [precedence]
  - name: sums are tighter than less than
    program: a + b < c - d
    tree: (a + b) < (c - d)
    tags: [precedence]
  - name: sums are tighter than equals and greater than
    program: a + 1 = b - 2 > c + 3
    tree: ((a + 1) = (b - 2)) > (c + 3)
    tags: [precedence]
  - name: comparisons share a level and group to the left
    program: a < b = c > d < e
    tree: (((a < b) = c) > d) < e
    tags: [precedence]
  - name: cons is looser than comparison
    program: "1 < 2 :: 3 = 4 :: Nil"
    tree: "(1 < 2) :: ((3 = 4) :: Nil)"
    tags: [precedence]
  - name: cons is looser than arithmetic
    program: "a + b :: c * d"
    tree: "(a + b) :: (c * d)"
    tags: [precedence]
  - name: a cons as a head
    program: "(a :: b) :: c :: d"
    tree: "(a :: b) :: (c :: d)"
    tags: [precedence]

  # Application, projection and annotation
  - name: application is tighter than every operator
    program: "f x * g y + h z :: k w"
    tree: "(((f x) * (g y)) + (h z)) :: (k w)"
    tags: [precedence]
  - name: a call as an argument
    program: f (g x) y
    tree: (f (g x)) y
    tags: [precedence]
  - name: a minus before a number subtracts
    program: f -1
    tree: f - 1
    tags: [precedence]
  - name: an annotated Nil as an argument
    program: f Nil[Int] x
    tree: (f (Nil[Int])) x
    tags: [precedence]
  - name: fst takes a whole application
    program: fst p q
    tree: fst (p q)
    tags: [precedence]
  - name: projections are tighter than operators
    program: fst p * snd q
    tree: (fst p) * (snd q)
    tags: [precedence]
  - name: a projection as an argument
    program: f (fst p)
    tree: f (fst p)
    tags: [precedence]
  - name: a projection of a projection
    program: fst (snd p)
    tree: fst (snd p)
    tags: [precedence]
  - name: a pair holds whole expressions
    program: "{lambda x. x, a :: b + 1}"
    tree: "{(lambda x. x), (a :: (b + 1))}"
    tags: [precedence]
  - name: an annotation is tighter than plus
    program: 1 + 2 @ Int
    tree: 1 + (2 @ Int)
    tags: [precedence]
  - name: an annotation is tighter than times
    program: 2 * 3 @ Int
    tree: 2 * (3 @ Int)
    tags: [precedence]
  - name: an annotation is looser than application
    program: f x @ Int
    tree: (f x) @ Int
    tags: [precedence]
  - name: an annotation is looser than fst
    program: fst p @ Bool
    tree: (fst p) @ Bool
    tags: [precedence]
  - name: annotations group to the left
    program: x @ Int @ Bool
    tree: (x @ Int) @ Bool
    tags: [precedence]

  # Forms that take all that follows
  - name: lambda takes all that follows
    program: lambda x. f x + 1 < y
    tree: lambda x. (((f x) + 1) < y)
    tags: [precedence]
  - name: lambda takes a cons that follows
    program: "lambda x. f x + 1 :: y"
    tree: "lambda x. (((f x) + 1) :: y)"
    tags: [precedence]
  - name: lambda takes an annotation into its body
    program: lambda x. x @ Int
    tree: lambda x. (x @ Int)
    tags: [precedence]
  - name: fix takes all that follows
    program: fix f is g 1 < 2
    tree: fix f is ((g 1) < 2)
    tags: [precedence]
  - name: fix takes a cons that follows
    program: "fix xs is 1 :: xs"
    tree: "fix xs is (1 :: xs)"
    tags: [precedence]
  - name: let takes all that follows
    program: let x = 1 in x + 2
    tree: let x = 1 in (x + 2)
    tags: [precedence]
  - name: a comparison as an initializer
    program: let b = x = y in b
    tree: let b = (x = y) in b
    tags: [precedence]
  - name: a let as an initializer
    program: let x = let y = 1 in y in x
    tree: let x = (let y = 1 in y) in x
    tags: [precedence]
  - name: else takes all that follows
    program: if a then b else c < d
    tree: if a then b else (c < d)
    tags: [precedence]
  - name: else takes a cons that follows
    program: "if a then b else c :: d"
    tree: "if a then b else (c :: d)"
    tags: [precedence]
  - name: an if in a condition and a then branch
    program: if if a then b else c then if d then e else f else g
    tree: if (if a then b else c) then (if d then e else f) else g
    tags: [precedence]
  - name: if as a right operand
    program: 1 + if a then 2 else 3 + 4
    tree: 1 + (if a then 2 else (3 + 4))
    tags: [precedence]
  - name: let as a right operand
    program: 2 * let x = 1 in x + 3
    tree: 2 * (let x = 1 in (x + 3))
    tags: [precedence]
  - name: lambda as a tail
    program: "f :: lambda x. x :: Nil"
    tree: "f :: (lambda x. (x :: Nil))"
    tags: [precedence]
  - name: a lambda as an argument
    program: f (lambda x. x)
    tree: f (lambda x. x)
    tags: [precedence]

  # Match
  - name: a match
    program: "match l with Nil -> 0 | h :: t -> h + 1 end"
    tree: "match l with Nil -> 0 | h :: t -> (h + 1) end"
    tags: [precedence]
  - name: a match with a leading bar
    program: "match f x with | Nil -> a | y :: z -> b end"
    tree: "match (f x) with Nil -> a | y :: z -> b end"
    tags: [sugar]
  - name: a bar ends a lambda
    program: "match l with Nil -> lambda x. x | h :: t -> lambda y. h end"
    tree: "match l with Nil -> (lambda x. x) | h :: t -> (lambda y. h) end"
    tags: [precedence]
  - name: a match in a Nil branch
    program: "match a with Nil -> match b with Nil -> 1 | c :: d -> 2 end | e :: f -> 3 end"
    tree: "match a with Nil -> (match b with Nil -> 1 | c :: d -> 2 end) | e :: f -> 3 end"
    tags: [precedence]

  # Sugar
  - name: three parameters
    program: lambda a, b, c. b
    tree: lambda a. (lambda b. (lambda c. b))
    tags: [sugar]
  - name: some parameters annotated
    program: "lambda a: Int, b, c: Bool. a"
    tree: "lambda a: Int. (lambda b. (lambda c: Bool. a))"
    tags: [sugar]
  - name: an annotated let
    program: "let x: Int = 1 + 2 in x"
    tree: let x = ((1 + 2) @ Int) in x
    tags: [sugar]
  - name: an annotated fix
    program: "fix f: Int -> Int is lambda n. n"
    tree: "fix f: (Int -> Int) is (lambda n. n)"
    tags: [sugar]
  - name: fun
    program: fun f with x = x + 1 in f 2
    tree: let f = (lambda x. (x + 1)) in (f 2)
    tags: [sugar]
  - name: fun with every annotation
    program: "fun f: Bool with x: Int, y: Bool = a in b"
    tree: "let f = (lambda x: Int. (lambda y: Bool. (a @ Bool))) in b"
    tags: [sugar]
  - name: fun rec with two parameters
    program: fun rec f with x, y = f y x in f
    tree: let f = (fix f is (lambda x. (lambda y. ((f y) x)))) in f
    tags: [sugar]
  - name: fun rec with every annotation
    program: "fun rec f: Bool with x: Int, y: Bool = a in b"
    tree: "let f = (fix f: Int -> (Bool -> Bool) is (lambda x: Int. (lambda y: Bool. (a @ Bool)))) in b"
    tags: [sugar]
  - name: fun rec with a function parameter
    program: "fun rec f: Int with g: Int -> Bool = a in b"
    tree: "let f = (fix f: (Int -> Bool) -> Int is (lambda g: Int -> Bool. (a @ Int))) in b"
    tags: [sugar]
  - name: fun rec without a result type
    program: "fun rec f with x: Int = a in b"
    tree: "let f = (fix f is (lambda x: Int. a)) in b"
    tags: [sugar]
  - name: fun rec with a bare parameter
    program: "fun rec f: Int with x: Bool, y = a in b"
    tree: "let f = (fix f is (lambda x: Bool. (lambda y. (a @ Int)))) in b"
    tags: [sugar]

  # Types
  - name: arrows group to the right
    program: "lambda f: Int -> Bool -> Int. f"
    tree: "lambda f: Int -> (Bool -> Int). f"
    tags: [precedence]
  - name: an arrow as a parameter
    program: "lambda f: (Int -> Bool) -> Int. f"
    tree: "lambda f: ((Int -> Bool) -> Int). f"
    tags: [precedence]
  - name: products group to the left
    program: "lambda p: Int * Bool * Int. p"
    tree: "lambda p: (Int * Bool) * Int. p"
    tags: [precedence]
  - name: products are tighter than arrows
    program: "lambda f: Int * Bool -> Bool * Int. f"
    tree: "lambda f: (Int * Bool) -> (Bool * Int). f"
    tags: [precedence]
  - name: nested lists and type variables
    program: "lambda x: List[List['a] -> 'b2]. x"
    tree: "lambda x: List[(List['a]) -> 'b2]. x"
    tags: [precedence]

  # Syntax errors
  - name: a negative literal
    program: "-1"
    error: syntax
    twin: a minus before a number subtracts
    tags: [syntax-error]
  - name: a prime in a name
    program: xs'
    error: syntax
    twin: names with digits, capitals and underscores
    tags: [syntax-error]
  - name: an unknown character
    program: a ? b
    error: syntax
    twin: minus groups to the left
    tags: [syntax-error]
  - name: one slash
    program: 1 / 2
    error: syntax
    twin: comments and line breaks
    tags: [syntax-error]
  - name: only a comment
    program: // nothing
    error: syntax
    twin: comments and line breaks
    tags: [syntax-error]
  - name: a missing operand
    program: a - b -
    error: syntax
    twin: minus groups to the left
    tags: [syntax-error]
  - name: a double equals
    program: let b = x == y in b
    error: syntax
    twin: a comparison as an initializer
    tags: [syntax-error]
  - name: an unclosed parenthesis
    program: (((x))
    error: syntax
    twin: spare parentheses
    tags: [syntax-error]
  - name: text after the program
    program: ((x)))
    error: syntax
    twin: spare parentheses
    tags: [syntax-error]
  - name: empty parentheses
    program: ((()))
    error: syntax
    twin: spare parentheses
    tags: [syntax-error]
  - name: a bare lambda as an argument
    program: f lambda x. x
    error: syntax
    twin: a lambda as an argument
    tags: [syntax-error]
  - name: a bare projection as an argument
    program: f fst p
    error: syntax
    twin: a projection as an argument
    tags: [syntax-error]
  - name: fst alone
    program: f (fst)
    error: syntax
    twin: a projection as an argument
    tags: [syntax-error]
  - name: parameters without commas
    program: lambda a b c. b
    error: syntax
    twin: three parameters
    tags: [syntax-error]
  - name: a lambda without parameters
    program: lambda . b
    error: syntax
    twin: three parameters
    tags: [syntax-error]
  - name: a keyword as a name
    program: let end = 1 in 2
    error: syntax
    twin: let takes all that follows
    tags: [syntax-error]
  - name: a let without a body
    program: let x = 1
    error: syntax
    twin: let takes all that follows
    tags: [syntax-error]
  - name: an if without an else
    program: if a then b
    error: syntax
    twin: else takes all that follows
    tags: [syntax-error]
  - name: fun without parameters
    program: fun f with = 1 in f 2
    error: syntax
    twin: fun
    tags: [syntax-error]
  - name: fix with a dot
    program: fix f. g 1 < 2
    error: syntax
    twin: fix takes all that follows
    tags: [syntax-error]
  - name: a match without an end
    program: "match l with Nil -> 0 | h :: t -> h + 1"
    error: syntax
    twin: a match
    tags: [syntax-error]
  - name: a match with one branch
    program: match l with Nil -> 0 end
    error: syntax
    twin: a match
    tags: [syntax-error]
  - name: a match with its branches swapped
    program: "match l with h :: t -> h + 1 | Nil -> 0 end"
    error: syntax
    twin: a match
    tags: [syntax-error]
  - name: a nested pattern
    program: "match l with Nil -> 0 | h :: i :: t -> h + 1 end"
    error: syntax
    twin: a match
    tags: [syntax-error]
  - name: a pair of three
    program: "{a, b, c}"
    error: syntax
    twin: a pair holds whole expressions
    tags: [syntax-error]
  - name: a pair in parentheses
    program: (a, b)
    error: syntax
    twin: a pair holds whole expressions
    tags: [syntax-error]
  - name: List without its element type
    program: "lambda x: List. x"
    error: syntax
    twin: nested lists and type variables
    tags: [syntax-error]
  - name: an arrow without a result
    program: "lambda f: Int -> Bool ->. f"
    error: syntax
    twin: arrows group to the right
    tags: [syntax-error]
