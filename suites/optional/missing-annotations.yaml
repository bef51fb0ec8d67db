name: missing-annotations
description: The checker refuses a lambda, fix or Nil without an annotation, even where the type is plain to see.
mode: check
tags: [missing-annotations]
cases:
  - name: an annotated parameter
    program: "lambda x: Int. x > 1"
    type: Int -> Bool
  - name: a bare parameter
    program: lambda x. x > 1
    error: type
    twin: an annotated parameter
  - name: a bare parameter under an annotation
    program: (lambda x. x > 1) @ (Int -> Bool)
    error: type
    twin: an annotated parameter
  - name: two annotated parameters
    program: "(lambda x: Bool, y: Int. x) true 1"
    type: Bool
  - name: a bare parameter that is unused
    program: "(lambda x: Bool, y. x) true 1"
    error: type
    twin: two annotated parameters
  - name: an annotated Nil
    program: "1 :: Nil[Int]"
    type: List[Int]
  - name: a bare Nil as a tail
    program: "1 :: Nil"
    error: type
    twin: an annotated Nil
  - name: a bare Nil under an annotation
    program: Nil @ List[Int]
    error: type
    twin: an annotated Nil
  - name: an annotated fix
    program: "fix f: Bool -> Int is lambda b: Bool. 1"
    type: Bool -> Int
  - name: a bare fix
    program: "fix f is lambda b: Bool. 1"
    error: type
    twin: an annotated fix
  - name: fun needs no result type
    program: "fun f with n: Int = n + 1 in f 1"
    type: Int
  - name: fun rec needs a result type
    program: "fun rec f with n: Int = n + 1 in f 1"
    error: type
    twin: fun needs no result type
