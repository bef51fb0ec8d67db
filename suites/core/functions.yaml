name: functions
description: >
  Names, let, lambda, application and annotations. Values are asked for in eval, and types in all three typing modes.
mode: [check, infer, infer-mono]
cases:
  # Names and let
  - name: let binds a name
    program: let x = 23 in x
    value: 23
    tags: [Let]
  - name: a name alone is unbound
    program: x
    error: runtime
    twin: let binds a name
    tags: [Var]
  - name: names differ by letter case
    program: let x = 23 in X
    error: runtime
    twin: let binds a name
    tags: [Var, Let]
  - name: a name is used twice
    program: let x = 4 + 5 in x * x
    value: 81
    tags: [Let]
  - name: a name that starts another
    program: let x = 1 in let x1 = 20 in let xx = 300 in x + x1 + xx
    value: 321
    tags: [Let]
  - name: the underscore is a name
    program: let _ = 13 in _ + _
    value: 26
    tags: [Let]
  - name: an unused binding
    program: let x = 1 + 2 in 27
    value: 27
    tags: [Let]
  - name: an unused binding is still evaluated
    program: let x = 1 + true in 27
    error: runtime
    twin: an unused binding
    tags: [Let, strictness]
  - name: an unused binding of an unbound name
    program: let x = y in 27
    error: runtime
    twin: an unused binding
    tags: [Let, Var, strictness]
  - name: a binding of the underscore is still evaluated
    program: let _ = 1 2 in 27
    error: runtime
    twin: an unused binding
    tags: [Let, strictness]
  - name: let is not recursive
    program: let x = x + 5 in x * x
    error: runtime
    twin: a name is used twice
    tags: [Let, Var]
  - name: let as an operand
    program: (let x = 70 in x) + 2
    value: 72
    tags: [Let]
  - name: a binding ends with its body
    program: (let x = 70 in x) + x
    error: runtime
    twin: let as an operand
    tags: [Let, Var]
  - name: let stores the value, not the expression
    program: let x = 2 * 3 in lambda y. x + y
    value: lambda y. 6 + y
    tags: [Let, strictness]

  # Lambda
  - name: a lambda is a value
    program: lambda n. n * 2
    value: lambda n. n * 2
    tags: [Lambda]
  - name: a stuck body is not run
    program: lambda n. 1 + true
    value: lambda n. 1 + true
    tags: [Lambda, strictness]
  - name: an unbound name in a body is not reached
    program: lambda n. missing
    value: lambda n. missing
    tags: [Lambda, Var, strictness]
  - name: a call in a body is not run
    program: lambda n. (lambda m. m) n
    value: lambda n. (lambda m. m) n
    tags: [Lambda, strictness]
  - name: a stuck function is passed and never called
    program: (lambda f. 73) (lambda n. 1 + true)
    value: 73
    tags: [Lambda, App, strictness]
  - name: a stuck function is passed and called
    program: (lambda f. f 73) (lambda n. 1 + true)
    error: runtime
    twin: a stuck function is passed and never called
    tags: [App]

  # Application
  - name: a call
    program: (lambda n. n + 1) 74
    value: 75
    tags: [App]
  - name: a number is called
    program: 1 74
    error: runtime
    twin: a call
    tags: [App]
  - name: a boolean is called
    program: true 74
    error: runtime
    twin: a call
    tags: [App]
  - name: a list is called
    program: "((lambda n. n + 1) :: Nil) 74"
    error: runtime
    twin: a call
    tags: [App]
  - name: an unbound name is called
    program: f 74
    error: runtime
    twin: a call
    tags: [App, Var]
  - name: one argument too many
    program: (lambda n. n + 1) 74 1
    error: runtime
    twin: a call
    tags: [App]
  - name: a parameter ends with its body
    program: (lambda n. n + 1) 74 + n
    error: runtime
    twin: a call
    tags: [App, Var]
  - name: an argument cannot see the parameter
    program: (lambda n. n + 1) n
    error: runtime
    twin: a call
    tags: [App, Var]
  - name: arguments go to parameters in order
    program: (lambda a, b, c. a * 100 + b * 10 + c) 4 5 6
    value: 456
    tags: [App]
  - name: an unused argument
    program: (lambda x. 76) (1 + 2)
    value: 76
    tags: [App]
  - name: an unused argument is still evaluated
    program: (lambda x. 76) (1 + true)
    error: runtime
    twin: an unused argument
    tags: [App, strictness]
  - name: an unused argument that is unbound
    program: (lambda x. 76) y
    error: runtime
    twin: an unused argument
    tags: [App, Var, strictness]
  - name: the first of two arguments
    program: (lambda x, y. x) 77 (3 * 4)
    value: 77
    tags: [App]
  - name: an unused second argument is still evaluated
    program: (lambda x, y. x) 77 (3 4)
    error: runtime
    twin: the first of two arguments
    tags: [App, strictness]
  - name: a call stores the value, not the expression
    program: (lambda x, y. x * y) (4 + 5)
    value: lambda y. 9 * y
    tags: [App, strictness]
  - name: a partial call evaluates its argument
    program: (lambda x, y. x * y) (4 + true)
    error: runtime
    twin: a call stores the value, not the expression
    tags: [App, strictness]
  - name: a function is put into a body
    program: (lambda f, x. f (f x)) (lambda n. n + 1)
    value: lambda x. (lambda n. n + 1) ((lambda n. n + 1) x)
    tags: [App, Lambda]
  - name: the function position is evaluated
    program: (let k = 6 in lambda n. n * k) 13
    value: 78
    tags: [App, Let]
  - name: a function returns a function
    program: let adder = lambda n. lambda m. n + m in let add5 = adder 5 in add5 77
    value: 82
    tags: [App]
  - name: two closures of one function
    program: let times = lambda n, m. n * m in let a = times 2 in let b = times 10 in a 3 + b 8
    value: 86
    tags: [App]
  - name: a function applied twice
    program: let twice = lambda f, x. f (f x) in twice (lambda n. n * 3) 11
    value: 99
    tags: [App]
  - name: twice applied to itself
    program: let twice = lambda f, x. f (f x) in twice twice (lambda n. n * 2) 7
    value: 112
    tags: [App]
  - name: composition keeps its order
    program: (lambda f, g, x. f (g x)) (lambda n. n - 3) (lambda n. n * 10) 9
    value: 87
    tags: [App]
  - name: the S and K combinators
    program: let s = lambda x, y, z. x z (y z) in let k = lambda x, y. x in s k k 88
    value: 88
    tags: [App]
  - name: self-application needs no type
    program: (lambda x. x x) (lambda y. y) 89
    value: 89
    tags: [App]
  - name: a named function
    program: fun area with w, h = w * h in area 7 13
    value: 91
    tags: [Let, App]
  - name: a named function calls an earlier one
    program: fun sq with n = n * n in fun norm with a, b = sq a + sq b in norm 4 9
    value: 97
    tags: [Let, App]
  - name: a callee cannot see its caller's parameter
    program: fun sq with n = n * n in fun norm with a, b = sq a + n in norm 4 9
    error: runtime
    twin: a named function calls an earlier one
    tags: [App, Var]

  # Annotations at run time
  - name: an annotation is evaluated through
    program: (90 + 2) @ Int
    value: 92
    tags: [Annot]
  - name: an annotation does not hide a stuck term
    program: (90 + true) @ Int
    error: runtime
    twin: an annotation is evaluated through
    tags: [Annot]
  - name: a wrong annotation is ignored
    program: 93 @ Bool
    value: 93
    tags: [Annot]
  - name: a wrong parameter type is ignored
    program: "(lambda n: Bool. n + 1) 93"
    value: 94
    tags: [App, Annot]
  - name: an annotated function is called
    program: ((lambda n. n * 5) @ (Int -> Int)) 19
    value: 95
    tags: [App, Annot]
  - name: a name under an annotation
    program: let n = 48 in (n @ Int) * 2
    value: 96
    tags: [Let, Annot]
  - name: an annotated condition
    program: if (false @ Bool) then 0 else 98
    value: 98
    tags: [Annot, IfFalse]
  - name: an annotated named function
    program: "fun f: Int with a: Int, b: Bool = if b then a else 0 in let r: Int = f 101 true in r"
    value: 101
    tags: [Annot, Let, App]

  # Typing names and let
  - name: a name has the type of its binding
    program: let x = true in x
    type: Bool
    tags: [T-Var, CT-Var, T-Let, CT-Let]
  - name: an unbound name has no type
    program: let x = true in y
    error: type
    twin: a name has the type of its binding
    tags: [T-Var, CT-Var]
  - name: a let cannot use its own name
    program: let x = x in x
    error: type
    twin: a name has the type of its binding
    tags: [T-Let, CT-Let]
  - name: a let has the type of its body
    program: "let x = 1 + 2 in lambda b: Bool. if b then false else true"
    type: Bool -> Bool
    tags: [T-Let, CT-Let]
  - name: an unused binding is still typed
    program: "let x = 1 + true in lambda b: Bool. if b then false else true"
    error: type
    twin: a let has the type of its body
    tags: [T-Let, CT-Let]
  - name: an unused function is still typed
    program: "let x = lambda n: Int. n + true in lambda b: Bool. if b then false else true"
    error: type
    twin: a let has the type of its body
    tags: [T-Let, CT-Let]
  - name: three bindings are kept apart
    program: "let a = 1 in let b = a < 2 in let c = lambda n: Int. n + a in if b then c else c"
    type: Int -> Int
    tags: [T-Let, CT-Let, T-Var, CT-Var]
  - name: a bound name is used at the wrong type
    program: "let a = true in let b = a < 2 in let c = lambda n: Int. n + 1 in if b then c else c"
    error: type
    twin: three bindings are kept apart
    tags: [T-Let, CT-Let]
  - name: a let on one side of a pair
    program: "{let x = 1 in x, true}"
    type: Int * Bool
    tags: [T-Let, CT-Let]
  - name: a let does not reach the other side
    program: "{let x = 1 in x, x}"
    error: type
    twin: a let on one side of a pair
    tags: [T-Let, CT-Let, T-Var, CT-Var]
  - name: a let as the left operand
    program: (let x = 1 in x) + 2
    type: Int
    tags: [T-Let, CT-Let]
  - name: a let does not reach the right operand
    program: (let x = 1 in x) + x
    error: type
    tags: [T-Let, CT-Let, T-Var, CT-Var]
    twin: a let as the left operand

  # Typing lambda and application
  - name: the parameter type comes first
    program: "lambda b: Bool. if b then 1 else 0"
    type: Bool -> Int
    tags: [T-Lambda, CT-Lambda]
  - name: an unbound name in a body has no type
    program: "lambda b: Bool. if b then m else 0"
    error: type
    twin: the parameter type comes first
    tags: [T-Lambda, CT-Lambda, T-Var, CT-Var]
  - name: a body sees outer parameters
    program: "lambda a: Int, b: Bool, c: Bool. a"
    type: Int -> Bool -> Bool -> Int
    tags: [T-Lambda, CT-Lambda]
  - name: a function as a parameter
    program: "lambda f: Int -> Bool. f"
    type: (Int -> Bool) -> Int -> Bool
    tags: [T-Lambda, CT-Lambda]
  - name: a call has the result type
    program: "(lambda n: Int. n < 0) 3"
    type: Bool
    tags: [T-App, CT-App]
  - name: an argument of the wrong type
    program: "(lambda n: Int. n < 0) (lambda m: Int. m)"
    error: type
    twin: a call has the result type
    tags: [T-App, CT-App]
  - name: an argument of the result type
    program: "(lambda n: Int. n < 0) true"
    error: type
    twin: a call has the result type
    tags: [T-App, CT-App]
  - name: an error inside the argument
    program: "(lambda n: Int. n < 0) (3 + true)"
    error: type
    twin: a call has the result type
    tags: [T-App, CT-App]
  - name: a parameter is not in scope in the argument
    program: "(lambda n: Int. n < 0) n"
    error: type
    twin: a call has the result type
    tags: [T-App, CT-App, T-Var, CT-Var]
  - name: a call with one argument too many
    program: "(lambda n: Int. n < 0) 3 4"
    error: type
    twin: a call has the result type
    tags: [T-App, CT-App]
  - name: a parameter is called
    program: "lambda f: Int -> Bool. f 0"
    type: (Int -> Bool) -> Bool
    tags: [T-App, CT-App]
  - name: an integer parameter is called
    program: "lambda f: Int. f 0"
    error: type
    twin: a parameter is called
    tags: [T-App, CT-App]
  - name: a list parameter is called
    program: "lambda f: List[Int]. f 0"
    error: type
    twin: a parameter is called
    tags: [T-App, CT-App]
  - name: a pair parameter is called
    program: "lambda f: Int * Bool. f 0"
    error: type
    twin: a parameter is called
    tags: [T-App, CT-App]
  - name: a parameter is called on itself
    program: "lambda f: Int -> Bool. f f"
    error: type
    twin: a parameter is called
    tags: [T-App, CT-App]
  - name: two of three arguments
    program: "(lambda a: Int, b: Bool, c: Bool. a) 1 true"
    type: Bool -> Int
    tags: [T-App, CT-App]
  - name: two arguments swapped
    program: "(lambda a: Int, b: Bool, c: Bool. a) true 1"
    error: type
    twin: two of three arguments
    tags: [T-App, CT-App]
  - name: an unused argument of the wrong type
    program: "(lambda a: Int, b: Bool, c: Bool. a) 1 2"
    error: type
    twin: two of three arguments
    tags: [T-App, CT-App]
  - name: composition at fixed types
    program: "lambda f: Bool -> Bool, g: Int -> Bool, x: Int. f (g x)"
    type: (Bool -> Bool) -> (Int -> Bool) -> Int -> Bool
    tags: [T-App, CT-App, T-Lambda, CT-Lambda]
  - name: composition the wrong way round
    program: "lambda f: Bool -> Bool, g: Int -> Bool, x: Int. g (f x)"
    error: type
    twin: composition at fixed types
    tags: [T-App, CT-App]
  - name: a named function with a result type
    program: "fun f: Bool with n: Int, m: Int = n > m in f"
    type: Int -> Int -> Bool
    tags: [T-Let, CT-Let, T-Annot, CT-Annot]
  - name: a named function with the wrong result type
    program: "fun f: Int with n: Int, m: Int = n > m in f"
    error: type
    twin: a named function with a result type
    tags: [T-Annot, CT-Annot]
  - name: a named function cannot call itself without rec
    program: "fun f: Bool with n: Int, m: Int = f n m in f"
    error: type
    twin: a named function with a result type
    tags: [T-Let, CT-Let, T-Var, CT-Var]
  - name: a named function's parameter is not in scope after it
    program: "fun f: Bool with n: Int, m: Int = n > m in f n"
    error: type
    twin: a named function with a result type
    tags: [T-Lambda, CT-Lambda, T-Var, CT-Var]

  # Names that are not bound
  - name: an unbound name in a function that is dropped
    program: (lambda f. 151) (lambda x. nowhere)
    value: 151
    tags: [Lambda, App]
  - name: a function calls the older function of its name
    program: let f = lambda b. 152 in let f = lambda b. if b then f false else 0 in f true
    value: 152
    tags: [Let, App]
