name: operators
description: Division, remainder, the other comparisons and the boolean operators.
extensions: [operators]
mode: [check, infer, infer-mono]
cases:
  # Syntax
  - name: division is on the level of multiplication
    program: a * b / c * d % e
    tree: (((a * b) / c) * d) % e
    tags: [precedence]
  - name: division groups to the left
    program: a / b / c
    tree: (a / b) / c
    tags: [precedence]
  - name: division is tighter than addition
    program: a + b / c - d % e
    tree: (a + (b / c)) - (d % e)
    tags: [precedence]
  - name: application is tighter than division
    program: f x / g y
    tree: (f x) / (g y)
    tags: [precedence]
  - name: at most is looser than addition
    program: a + 1 <= b - 1
    tree: (a + 1) <= (b - 1)
    tags: [precedence]
  - name: at least is looser than addition
    program: a + 1 >= b - 1
    tree: (a + 1) >= (b - 1)
    tags: [precedence]
  - name: unequal is looser than addition
    program: a + 1 != b - 1
    tree: (a + 1) != (b - 1)
    tags: [precedence]
  - name: comparisons are tighter than and
    program: a < b && c != d
    tree: (a < b) && (c != d)
    tags: [precedence]
  - name: and is tighter than or
    program: a || b && c || d
    tree: (a || (b && c)) || d
    tags: [precedence]
  - name: and groups to the left
    program: a && b && c
    tree: (a && b) && c
    tags: [precedence]
  - name: or is tighter than cons
    program: "a || b :: c"
    tree: "(a || b) :: c"
    tags: [precedence]
  - name: not takes a whole application
    program: not f x && y
    tree: (not (f x)) && y
    tags: [precedence]
  - name: a name may start with not
    program: note nota
    tree: (note) (nota)
    tags: [precedence]
  - name: operators need no spaces
    program: a<=b&&c>=d||e!=f/g%h
    tree: ((a <= b) && (c >= d)) || (e != ((f / g) % h))
    tags: [precedence]
  - name: two slashes start a comment
    program: a / b // c
    tree: a / b
    tags: [precedence]
  - name: a division without a divisor
    program: a / b /
    mode: parse
    error: syntax
    twin: division groups to the left
    tags: [syntax-error]
  - name: a single ampersand
    program: a & b && c
    mode: parse
    error: syntax
    twin: and groups to the left
    tags: [syntax-error]
  - name: a space inside at most
    program: a + 1 < = b - 1
    mode: parse
    error: syntax
    twin: at most is looser than addition
    tags: [syntax-error]

  # Division and remainder
  - name: an exact quotient
    program: 84 / 4
    value: 21
    tags: [Divide]
  - name: a quotient drops its fraction
    program: 47 / 6
    value: 7
    tags: [Divide]
  - name: a quotient below one
    program: 3 / 8
    value: 0
    tags: [Divide]
  - name: zero is divided
    program: 0 / 5
    value: 0
    tags: [Divide]
  - name: both operands of a quotient are evaluated
    program: (50 + 13) / (2 * 2)
    value: 15
    tags: [Divide, Arith]
  - name: a negative dividend rounds towards zero
    program: (0 - 47) / 6
    value: -7
    tags: [Divide, negative]
  - name: a negative divisor rounds towards zero
    program: 47 / (0 - 6)
    value: -7
    tags: [Divide, negative]
  - name: two negative operands give a positive quotient
    program: (0 - 47) / (0 - 6)
    value: 7
    tags: [Divide, negative]
  - name: an exact negative quotient
    program: (0 - 48) / 6
    value: -8
    tags: [Divide, negative]
  - name: a remainder
    program: 47 % 6
    value: 5
    tags: [Divide]
  - name: no remainder
    program: 48 % 6
    value: 0
    tags: [Divide]
  - name: a small dividend is its own remainder
    program: 3 % 8
    value: 3
    tags: [Divide]
  - name: both operands of a remainder are evaluated
    program: (50 + 12) % (3 * 3)
    value: 8
    tags: [Divide, Arith]
  - name: a remainder has the sign of a negative dividend
    program: (0 - 47) % 6
    value: -5
    tags: [Divide, negative]
  - name: a remainder ignores the sign of the divisor
    program: 47 % (0 - 6)
    value: 5
    tags: [Divide, negative]
  - name: the remainder of two negative operands
    program: (0 - 47) % (0 - 6)
    value: -5
    tags: [Divide, negative]
  - name: quotient and remainder rebuild a negative dividend
    program: (0 - 29) / 4 * 4 + (0 - 29) % 4
    value: -29
    tags: [Divide, negative]
  - name: quotient and remainder rebuild a dividend from a negative divisor
    program: 29 / (0 - 4) * (0 - 4) + 29 % (0 - 4)
    value: 29
    tags: [Divide, negative]
  - name: a chain of divisions
    program: 1000 / 10 / 5
    value: 20
    tags: [Divide]
  - name: a quotient by zero
    program: 84 / 0
    error: runtime
    twin: an exact quotient
    tags: [Divide]
  - name: zero by zero
    program: 0 / 0
    error: runtime
    twin: zero is divided
    tags: [Divide]
  - name: a remainder by zero
    program: 47 % 0
    error: runtime
    twin: a remainder
    tags: [Divide]
  - name: a divisor that comes to zero
    program: (50 + 13) / (2 - 2)
    error: runtime
    twin: both operands of a quotient are evaluated
    tags: [Divide]
  - name: a boolean is divided
    program: true / 1
    error: runtime
    twin: an exact quotient
    tags: [Divide]
  - name: a quotient by a boolean
    program: 47 / true
    error: runtime
    twin: an exact quotient
    tags: [Divide]
  - name: a remainder of a boolean
    program: true % 47
    error: runtime
    twin: a remainder
    tags: [Divide]
  - name: a remainder by a boolean
    program: 47 % true
    error: runtime
    twin: a remainder
    tags: [Divide]
  - name: a division in a branch that is not taken
    program: if 0 = 0 then 17 else 1 / 0
    value: 17
    tags: [Divide, IfTrue]

  # Comparisons
  - name: at most, of a smaller integer
    program: 3 <= 8
    value: true
    tags: [PredTrue]
  - name: at most, of the same integer
    program: 6 <= 6
    value: true
    tags: [PredTrue]
  - name: at most, of a larger integer
    program: 9 <= 4
    value: false
    tags: [PredFalse]
  - name: at least, of a smaller integer
    program: 3 >= 8
    value: false
    tags: [PredFalse]
  - name: at least, of the same integer
    program: 6 >= 6
    value: true
    tags: [PredTrue]
  - name: at least, of a larger integer
    program: 9 >= 4
    value: true
    tags: [PredTrue]
  - name: unequal, of a smaller integer
    program: 3 != 8
    value: true
    tags: [PredTrue]
  - name: unequal, of the same integer
    program: 6 != 6
    value: false
    tags: [PredFalse]
  - name: unequal, of a larger integer
    program: 9 != 4
    value: true
    tags: [PredTrue]
  - name: at most, of negative integers
    program: 0 - 8 <= 0 - 3
    value: true
    tags: [PredTrue, negative]
  - name: at least, of negative integers
    program: 0 - 8 >= 0 - 3
    value: false
    tags: [PredFalse, negative]
  - name: unequal, of computed integers
    program: 2 * 3 != 1 + 5
    value: false
    tags: [PredFalse, Arith]
  - name: at most chooses a branch
    program: if 5 <= 5 then 31 else 32
    value: 31
    tags: [PredTrue, IfTrue]
  - name: at least chooses a branch
    program: if 4 >= 5 then 33 else 34
    value: 34
    tags: [PredFalse, IfFalse]
  - name: unequal chooses a branch
    program: if 5 != 4 then 35 else 36
    value: 35
    tags: [PredTrue, IfTrue]
  - name: at most does not compare booleans
    program: false <= true
    error: runtime
    twin: at most, of a smaller integer
    tags: [PredTrue]
  - name: at least does not take a boolean
    program: 9 >= true
    error: runtime
    twin: at least, of a larger integer
    tags: [PredTrue]
  - name: unequal does not take an integer and a boolean
    program: 9 != true
    error: runtime
    twin: unequal, of a smaller integer
    tags: [PredTrue]
  - name: unequal does not compare booleans
    program: true != false
    error: runtime
    twin: unequal, of a smaller integer
    tags: [PredTrue]

  # And, or and not
  - name: true and true
    program: true && true
    value: true
    tags: [Logic]
  - name: true and false
    program: true && false
    value: false
    tags: [Logic]
  - name: false and true
    program: false && true
    value: false
    tags: [Logic]
  - name: false and false
    program: false && false
    value: false
    tags: [Logic]
  - name: true or true
    program: true || true
    value: true
    tags: [Logic]
  - name: true or false
    program: true || false
    value: true
    tags: [Logic]
  - name: false or true
    program: false || true
    value: true
    tags: [Logic]
  - name: false or false
    program: false || false
    value: false
    tags: [Logic]
  - name: both operands of and are evaluated
    program: if 1 < 2 && 4 < 3 then 41 else 42
    value: 42
    tags: [Logic]
  - name: both operands of or are evaluated
    program: if 2 < 1 || 3 < 4 then 43 else 44
    value: 43
    tags: [Logic]
  - name: and gives the value of its right operand
    program: true && 3 < 4
    value: true
    tags: [Logic]
  - name: or gives the value of its right operand
    program: false || 4 < 3
    value: false
    tags: [Logic]
  - name: and stops at false
    program: false && 1 / 0 = 0
    value: false
    tags: [Logic, short-circuit]
  - name: or stops at true
    program: true || 1 / 0 = 0
    value: true
    tags: [Logic, short-circuit]
  - name: and does not reach a stuck operand
    program: false && 1 + true < 2
    value: false
    tags: [Logic, short-circuit]
  - name: or does not reach a stuck operand
    program: true || 1 + true < 2
    value: true
    tags: [Logic, short-circuit]
  - name: and goes on after true
    program: true && 1 / 0 = 0
    error: runtime
    twin: true and true
    tags: [Logic]
  - name: or goes on after false
    program: false || 1 / 0 = 0
    error: runtime
    twin: false or true
    tags: [Logic]
  - name: and starts on the left
    program: 1 / 0 = 0 && false
    error: runtime
    twin: true and false
    tags: [Logic]
  - name: or starts on the left
    program: 1 / 0 = 0 || true
    error: runtime
    twin: false or true
    tags: [Logic]
  - name: an integer on the left of and
    program: 1 && true
    error: runtime
    twin: true and true
    tags: [Logic]
  - name: an integer on the left of or
    program: 0 || true
    error: runtime
    twin: false or true
    tags: [Logic]
  - name: not true
    program: not true
    value: false
    tags: [Not]
  - name: not false
    program: not false
    value: true
    tags: [Not]
  - name: the operand of not is evaluated
    program: if not (2 < 1) then 51 else 52
    value: 51
    tags: [Not]
  - name: not twice
    program: not (not true)
    value: true
    tags: [Not]
  - name: not of an integer
    program: not 0
    error: runtime
    twin: not false
    tags: [Not]

  # With functions
  - name: a variable under each operator
    program: (lambda n. if not (n <= 0) && n >= 7 || n != n then n / 2 + n % 2 else 0) 9
    value: 5
    tags: [App, Logic, Not, Divide]
  - name: a variable under not
    program: let b = false in not b
    value: true
    tags: [Let, Not]
  - name: a variable on each side of and
    program: let b = true in b && b
    value: true
    tags: [Let, Logic]
  - name: a variable on each side of a quotient
    program: let n = 12 in (n * n) / n
    value: 12
    tags: [Let, Divide]
  - name: an operator inside a function value
    program: (lambda n. lambda b. not b || n / 2 >= n % 2) 7
    value: lambda b. not b || 7 / 2 >= 7 % 2
    tags: [App, Lambda]
  - name: a test guards a division
    program: let safe = lambda n. n != 0 && 12 / n >= 3 in if safe 0 then 1 else if safe 4 then 2 else 3
    value: 2
    tags: [Logic, Divide, short-circuit]
  - name: greatest common divisor
    program: fun rec gcd with a, b = if b = 0 then a else gcd b (a % b) in gcd 1071 462
    value: 21
    tags: [Fix, Divide]
  - name: sum of digits
    program: fun rec sum with n = if n <= 0 then 0 else n % 10 + sum (n / 10) in sum 90817
    value: 25
    tags: [Fix, Divide]
  - name: steps of the Collatz sequence from six
    program: fun rec steps with n = if n <= 1 then 0 else 1 + steps (if n % 2 != 0 then 3 * n + 1 else n / 2) in steps 6
    value: 8
    tags: [Fix, Divide]
  - name: leap years
    program: "let leap = lambda y. y % 4 = 0 && y % 100 != 0 || y % 400 = 0 in leap 1900 :: leap 2000 :: leap 2023 :: leap 2024 :: Nil"
    value: "false :: true :: false :: true :: Nil"
    tags: [Logic, Divide]

  # Types
  - name: the type of a quotient
    program: 2 / 2
    type: Int
    tags: [T-Divide, CT-Divide]
  - name: a wrong left operand of a quotient
    program: true / 2
    error: type
    twin: the type of a quotient
    tags: [T-Divide, CT-Divide]
  - name: a wrong right operand of a quotient
    program: 2 / true
    error: type
    twin: the type of a quotient
    tags: [T-Divide, CT-Divide]
  - name: two wrong operands of a quotient
    program: true / true
    error: type
    twin: the type of a quotient
    tags: [T-Divide, CT-Divide]
  - name: a quotient decides the types of its operands
    program: lambda x, y. x / y
    type: Int -> Int -> Int
    mode: [infer, infer-mono]
    tags: [CT-Divide]
  - name: the type of a remainder
    program: 2 % 2
    type: Int
    tags: [T-Divide, CT-Divide]
  - name: a wrong left operand of a remainder
    program: true % 2
    error: type
    twin: the type of a remainder
    tags: [T-Divide, CT-Divide]
  - name: a wrong right operand of a remainder
    program: 2 % true
    error: type
    twin: the type of a remainder
    tags: [T-Divide, CT-Divide]
  - name: two wrong operands of a remainder
    program: true % true
    error: type
    twin: the type of a remainder
    tags: [T-Divide, CT-Divide]
  - name: a remainder decides the types of its operands
    program: lambda x, y. x % y
    type: Int -> Int -> Int
    mode: [infer, infer-mono]
    tags: [CT-Divide]
  - name: the type of at most
    program: 2 <= 2
    type: Bool
    tags: [T-Rel, CT-Rel]
  - name: a wrong left operand of at most
    program: true <= 2
    error: type
    twin: the type of at most
    tags: [T-Rel, CT-Rel]
  - name: a wrong right operand of at most
    program: 2 <= true
    error: type
    twin: the type of at most
    tags: [T-Rel, CT-Rel]
  - name: two wrong operands of at most
    program: true <= true
    error: type
    twin: the type of at most
    tags: [T-Rel, CT-Rel]
  - name: at most decides the types of its operands
    program: lambda x, y. x <= y
    type: Int -> Int -> Bool
    mode: [infer, infer-mono]
    tags: [CT-Rel]
  - name: the type of at least
    program: 2 >= 2
    type: Bool
    tags: [T-Rel, CT-Rel]
  - name: a wrong left operand of at least
    program: true >= 2
    error: type
    twin: the type of at least
    tags: [T-Rel, CT-Rel]
  - name: a wrong right operand of at least
    program: 2 >= true
    error: type
    twin: the type of at least
    tags: [T-Rel, CT-Rel]
  - name: two wrong operands of at least
    program: true >= true
    error: type
    twin: the type of at least
    tags: [T-Rel, CT-Rel]
  - name: at least decides the types of its operands
    program: lambda x, y. x >= y
    type: Int -> Int -> Bool
    mode: [infer, infer-mono]
    tags: [CT-Rel]
  - name: the type of unequal
    program: 2 != 2
    type: Bool
    tags: [T-Rel, CT-Rel]
  - name: a wrong left operand of unequal
    program: true != 2
    error: type
    twin: the type of unequal
    tags: [T-Rel, CT-Rel]
  - name: a wrong right operand of unequal
    program: 2 != true
    error: type
    twin: the type of unequal
    tags: [T-Rel, CT-Rel]
  - name: two wrong operands of unequal
    program: true != true
    error: type
    twin: the type of unequal
    tags: [T-Rel, CT-Rel]
  - name: unequal decides the types of its operands
    program: lambda x, y. x != y
    type: Int -> Int -> Bool
    mode: [infer, infer-mono]
    tags: [CT-Rel]
  - name: the type of and
    program: false && false
    type: Bool
    tags: [T-Logic, CT-Logic]
  - name: a wrong left operand of and
    program: 1 && false
    error: type
    twin: the type of and
    tags: [T-Logic, CT-Logic]
  - name: a wrong right operand of and
    program: false && 1
    error: type
    twin: the type of and
    tags: [T-Logic, CT-Logic]
  - name: two wrong operands of and
    program: 1 && 1
    error: type
    twin: the type of and
    tags: [T-Logic, CT-Logic]
  - name: and decides the types of its operands
    program: lambda x, y. x && y
    type: Bool -> Bool -> Bool
    mode: [infer, infer-mono]
    tags: [CT-Logic]
  - name: the type of or
    program: true || true
    type: Bool
    tags: [T-Logic, CT-Logic]
  - name: a wrong left operand of or
    program: 1 || true
    error: type
    twin: the type of or
    tags: [T-Logic, CT-Logic]
  - name: a wrong right operand of or
    program: true || 1
    error: type
    twin: the type of or
    tags: [T-Logic, CT-Logic]
  - name: two wrong operands of or
    program: 1 || 1
    error: type
    twin: the type of or
    tags: [T-Logic, CT-Logic]
  - name: or decides the types of its operands
    program: lambda x, y. x || y
    type: Bool -> Bool -> Bool
    mode: [infer, infer-mono]
    tags: [CT-Logic]
  - name: dividing by zero is well typed
    program: 1 / 0
    type: Int
    tags: [T-Divide, CT-Divide]
  - name: the type of not
    program: not true
    type: Bool
    tags: [T-Not, CT-Not]
  - name: a wrong operand of not
    program: not 1
    error: type
    twin: the type of not
    tags: [T-Not, CT-Not]
  - name: not decides the type of its operand
    program: lambda x. not x
    type: Bool -> Bool
    mode: [infer, infer-mono]
    tags: [CT-Not]
  - name: operators in an annotated function
    program: "lambda n: Int, b: Bool. not b || n % 2 != 0"
    type: Int -> Bool -> Bool
    tags: [T-Logic, CT-Logic]
  - name: one variable as a boolean and an integer
    program: lambda x. x && x <= 1
    error: type
    twin: and decides the types of its operands
    mode: [infer, infer-mono]
    tags: [CT-Logic]

  # Free variables and substitution
  - name: names under each operator
    program: not a && b <= c / d || e % f != g
    free: [a, b, c, d, e, f, g]
    tags: [FV-Other]
  - name: a bound name under not
    program: lambda a. not a || not b
    free: [b]
    tags: [FV-Other, FV-Lambda]
  - name: substitution under not
    program: not x
    var: x
    with: true
    term: not true
    tags: [S-Other]
  - name: substitution on both sides of each operator
    program: x / x <= x % x && x != y || x >= x
    var: x
    with: 3
    term: 3 / 3 <= 3 % 3 && 3 != y || 3 >= 3
    tags: [S-Other]
  - name: substitution does not short-circuit
    program: false && x || true || x
    var: x
    with: false
    term: false && false || true || false
    tags: [S-Other]
