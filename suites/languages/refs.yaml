name: refs
description: References, sequencing and the value restriction, after section 22.7 of Types and Programming Languages.
extensions: [refs]
mode: [check, infer, infer-mono]
cases:
  # Syntax
  - name: a read is tighter than application
    program: "!f !x y"
    tree: "((!f) (!x)) y"
    tags: [precedence]
  - name: ref takes a whole application
    program: ref f x + 1
    tree: (ref (f x)) + 1
    tags: [precedence]
  - name: a write is looser than cons
    program: "r := x :: !r"
    tree: "r := (x :: (!r))"
    tags: [precedence]
  - name: writes group to the right
    program: a := b := c
    tree: a := (b := c)
    tags: [precedence]
  - name: a sequence is loosest and groups to the right
    program: a := 1; b := 2; c
    tree: (a := 1); ((b := 2); c)
    tags: [precedence]
  - name: let and lambda reach across a sequence
    program: let x = a in b; lambda y. c; d
    tree: let x = a in (b; (lambda y. (c; d)))
    tags: [precedence]
  - name: a write without a value
    program: a := b :=
    mode: parse
    error: syntax
    twin: writes group to the right
    tags: [syntax-error]

  # Evaluation
  - name: unit
    program: ()
    value: ()
    tags: [Unit]
  - name: a new reference
    program: ref (1 + 2)
    value: <ref>
    tags: [Ref]
  - name: a reference to a stuck term
    program: ref (1 + true)
    error: runtime
    twin: a new reference
    tags: [Ref]
  - name: references in a list
    program: "let r = ref 1 in r :: r :: Nil"
    value: "<ref> :: <ref> :: Nil"
    tags: [Ref, Loc]
  - name: a read gives the contents
    program: "!(ref (3 * 4))"
    value: 12
    tags: [Deref, Ref]
  - name: a number is read
    program: "!(3 * 4)"
    error: runtime
    twin: a read gives the contents
    tags: [Deref]
  - name: a reference is not its contents
    program: (ref 3) * 4
    error: runtime
    twin: a read gives the contents
    tags: [Arith, Ref]
  - name: a write gives unit
    program: (ref 1) := 2
    value: ()
    tags: [Assign]
  - name: a number is written to
    program: 1 := 2
    error: runtime
    twin: a write gives unit
    tags: [Assign]
  - name: a stuck term is written
    program: (ref 1) := 2 + true
    error: runtime
    twin: a write gives unit
    tags: [Assign]
  - name: a write is seen by a later read
    program: let r = ref 1 in r := !r + 12; !r
    value: 13
    tags: [Assign, Deref, Seq, Loc]
  - name: a sequence gives its last value
    program: (); (); 14
    value: 14
    tags: [Seq]
  - name: a stuck first step
    program: 1 2; (); 14
    error: runtime
    twin: a sequence gives its last value
    tags: [Seq]
  - name: a stuck last step
    program: (); (); 14 + ()
    error: runtime
    twin: a sequence gives its last value
    tags: [Seq]
  - name: two names for one cell
    program: let r = ref 1 in let s = r in s := 15; !r
    value: 15
    tags: [Assign, Loc]
  - name: equal contents are different cells
    program: let r = ref 16 in let s = ref 16 in s := 0; !r
    value: 16
    tags: [Ref, Assign]
  - name: a read is a copy
    program: let r = ref 17 in let old = !r in r := 0; old
    value: 17
    tags: [Deref, Let]
  - name: a reference to a reference
    program: let r = ref 1 in let outer = ref r in !outer := 18; !r
    value: 18
    tags: [Deref, Assign]
  - name: each counter has its own cell
    program: |
      fun counter with start = let n = ref start in lambda _. n := !n + 1; !n in
      let a = counter 0 in
      let b = counter 10 in
      a () :: a () :: b () :: a () :: Nil
    value: "1 :: 2 :: 11 :: 3 :: Nil"
    tags: [Ref, Assign, Cons]
  - name: recursion through a cell
    program: |
      let fact = ref (lambda n. 0) in
      fact := (lambda n. if n = 0 then 1 else n * !fact (n - 1));
      !fact 5
    value: 120
    tags: [Assign, Deref]

  # Effects show the order of evaluation
  - name: the left operand runs first
    program: let r = ref 1 in (r := 20; 100) - !r
    value: 80
    tags: [Arith, Seq]
  - name: the function runs before its argument
    program: let r = ref 1 in (r := 21; lambda x. x) (!r)
    value: 21
    tags: [App, Seq]
  - name: an argument runs once
    program: let r = ref 0 in (lambda x. x + x + !r) (r := !r + 1; 11)
    value: 23
    tags: [App, Seq]
  - name: the target runs before the new contents
    program: let r = ref 1 in let s = ref 0 in (r := 24; s) := !r; !s
    value: 24
    tags: [Assign]
  - name: a pair's first side writes before its second reads
    program: let r = ref 1 in snd {r := 26, !r}
    value: 26
    tags: [Pair, Assign]
  - name: a pair's first side reads before its second writes
    program: let r = ref 27 in fst {!r, r := 1}
    value: 27
    tags: [Pair, Assign]
  - name: a list's head runs before its tail
    program: "let r = ref 1 in (r := 28; 0) :: !r :: Nil"
    value: "0 :: 28 :: Nil"
    tags: [Cons, Seq]
  - name: only the chosen branch has effects
    program: let r = ref 0 in (if true then r := !r + 25 else r := !r + 100); !r
    value: 25
    tags: [IfTrue, Assign]

  # Typing
  - name: the type of unit
    program: ()
    type: ()
    tags: [T-Unit, CT-Unit]
  - name: the type of a reference
    program: ref (ref (1 < 2))
    type: Ref[Ref[Bool]]
    tags: [T-Ref, CT-Ref]
  - name: an error inside a reference
    program: ref (ref (1 < ()))
    error: type
    twin: the type of a reference
    tags: [T-Ref, CT-Ref]
  - name: the type of a read
    program: "lambda r: Ref[Int]. !r"
    type: Ref[Int] -> Int
    tags: [T-Deref, CT-Deref]
  - name: a list is read
    program: "lambda r: List[Int]. !r"
    error: type
    twin: the type of a read
    tags: [T-Deref, CT-Deref]
  - name: the type of a write
    program: "lambda r: Ref[Bool]. r := true"
    type: Ref[Bool] -> ()
    tags: [T-Assign, CT-Assign]
  - name: a write of another type
    program: "lambda r: Ref[Bool]. r := 1"
    error: type
    twin: the type of a write
    tags: [T-Assign, CT-Assign]
  - name: a write to a boolean
    program: "lambda r: Bool. r := true"
    error: type
    twin: the type of a write
    tags: [T-Assign, CT-Assign]
  - name: the type of a sequence
    program: "lambda u: (). u; 1"
    type: () -> Int
    tags: [T-Seq, CT-Seq]
  - name: a first step that is not unit
    program: "lambda u: Int. u; 1"
    error: type
    twin: the type of a sequence
    tags: [T-Seq, CT-Seq]
  - name: an error in the last step
    program: "lambda u: (). u; u + 1"
    error: type
    twin: the type of a sequence
    tags: [T-Seq, CT-Seq]
  - name: equal reference types
    program: (ref 1) @ Ref[Int]
    type: Ref[Int]
    tags: [T-Annot, CT-Annot, type-equality]
  - name: references to different types
    program: (ref 1) @ Ref[Bool]
    error: type
    twin: equal reference types
    tags: [T-Annot, CT-Annot, type-equality]

  # Inference
  - name: swapping two cells
    program: lambda a, b. let old = !a in a := !b; b := old
    mode: [infer, infer-mono]
    type: Ref['a] -> Ref['a] -> ()
    tags: [CT-Deref, CT-Assign, CT-Seq]
  - name: a cell that holds itself
    program: lambda a, b. a := a
    mode: [infer, infer-mono]
    error: type
    twin: swapping two cells
    tags: [CT-Assign, occurs-check]
  - name: a first step is constrained to unit
    program: lambda f, x. f x; x
    mode: [infer, infer-mono]
    type: ('a -> ()) -> 'a -> 'a
    tags: [CT-Seq]
  - name: references unify by their contents
    constraints: ["Ref['a -> ()] == Ref[Int -> 'b]"]
    unifier: {"'a": Int, "'b": ()}
    tags: [U-Ref]
  - name: a reference is not a list
    constraints: ["Ref['a] == List['a]"]
    mode: unify
    error: type
    twin: references unify by their contents
    tags: [U-Clash]
  - name: a variable occurs in a reference
    constraints: ["'a == Ref['a]"]
    mode: unify
    error: type
    twin: references unify by their contents
    tags: [U-Occurs]

  # The value restriction
  - name: a cell of functions at one type
    program: "let r = ref (lambda x. x) in (r := (lambda x: Int. x + 1); (!r) 25)"
    mode: [eval, infer, infer-mono]
    value: 26
    type: Int
    tags: [Assign, Deref, CT-Let, value-restriction]
  - name: a cell of functions at two types is refused
    program: "let r = ref (lambda x. x) in (r := (lambda x: Int. x + 1); (!r) true)"
    mode: [infer, infer-mono]
    error: type
    twin: a cell of functions at one type
    tags: [CT-Let, value-restriction]
  - name: a cell of functions at two types gets stuck
    program: "let r = ref (lambda x. x) in (r := (lambda x: Int. x + 1); (!r) true)"
    error: runtime
    twin: a cell of functions at one type
    tags: [Assign, Deref]
  - name: two cells may have two types
    program: "(ref (lambda x. x)) := (lambda x: Int. x + 1); (!(ref (lambda x. x))) true"
    mode: [eval, infer, infer-mono]
    value: true
    type: Bool
    tags: [Ref, CT-Ref]
  - name: a write fixes the type of a cell
    program: "let r = ref Nil in r := true :: Nil; r"
    mode: infer
    type: Ref[List[Bool]]
    tags: [CT-Let, value-restriction]
  - name: a second name does not generalise a cell
    program: "let r = ref Nil in let s = r in s := true :: Nil; 1 :: !s"
    mode: infer
    error: type
    twin: a write fixes the type of a cell
    tags: [CT-Let, value-restriction]
  - name: a function around a cell does not generalise it
    program: "let r = ref Nil in let get = lambda u. r in get () := true :: Nil; 1 :: !(get ())"
    mode: infer
    error: type
    twin: a function that makes cells is generalised
    tags: [CT-Let, value-restriction]
  - name: a function that makes cells is generalised
    program: "let get = lambda u. ref Nil in get () := true :: Nil; 1 :: !(get ())"
    mode: infer
    type: List[Int]
    tags: [CT-Let, value-restriction]
  - name: a constant and a name are generalised
    program: "let e = Nil in let same = e in let a = 1 :: same in same"
    mode: infer
    type: List['a]
    tags: [CT-Let, value-restriction]
  - name: a lambda is generalised
    program: let f = lambda y. (lambda x. x) y in if f true then f 1 else 0
    mode: infer
    type: Int
    tags: [CT-Let, value-restriction]
  - name: an application is not generalised
    program: let f = (lambda x. x) (lambda y. y) in if f true then f 1 else 0
    mode: infer
    error: type
    twin: a lambda is generalised
    tags: [CT-Let, value-restriction]
  - name: a conditional is not generalised
    program: let f = if true then lambda x. x else lambda y. y in if f true then f 1 else 0
    mode: infer
    error: type
    twin: a lambda is generalised
    tags: [CT-Let, value-restriction]
  - name: a let is not generalised
    program: let f = (let n = 1 in lambda x. x) in if f true then f 1 else 0
    mode: infer
    error: type
    twin: a lambda is generalised
    tags: [CT-Let, value-restriction]
  - name: a fix of a lambda is generalised
    program: let f = fix f is lambda x. x in f (); f true
    mode: infer
    type: Bool
    tags: [CT-Let, CT-Fix, value-restriction]
  - name: another fix is not generalised
    program: let f = fix f is (lambda x. x) (lambda y. y) in f (); f true
    mode: infer
    error: type
    twin: a fix of a lambda is generalised
    tags: [CT-Let, CT-Fix, value-restriction]
  - name: a pair of values is generalised
    program: let p = {lambda x. x, 0} in {(fst p) 1, (fst p) true}
    mode: infer
    type: Int * Bool
    tags: [CT-Let, CT-Pair, value-restriction]
  - name: a pair with a computed side is not generalised
    program: let p = {lambda x. x, 0 + 1} in {(fst p) 1, (fst p) true}
    mode: infer
    error: type
    twin: a pair of values is generalised
    tags: [CT-Let, CT-Pair, value-restriction]
  - name: a cons of values is generalised
    program: "let l = Nil :: Nil in lambda f. f l l"
    mode: infer
    type: (List[List['a]] -> List[List['b]] -> 'c) -> 'c
    tags: [CT-Let, CT-Cons, value-restriction]
  - name: a cons of a cell is not generalised
    program: "let l = ref Nil :: Nil in lambda f. f l l"
    mode: infer
    type: (List[Ref[List['a]]] -> List[Ref[List['a]]] -> 'b) -> 'b
    tags: [CT-Let, CT-Cons, value-restriction]
  - name: an annotated value is generalised
    program: "let f: 'a -> 'a = lambda x. x in f (); f 1"
    mode: infer
    type: Int
    tags: [CT-Let, CT-Annot, value-restriction]
  - name: an annotated application is not generalised
    program: "let f: 'a -> 'a = (lambda x. x) (lambda y. y) in f (); f 1"
    mode: infer
    error: type
    twin: an annotated value is generalised
    tags: [CT-Let, CT-Annot, value-restriction]

  # More on order, and on what a cell may hold
  - name: a product's left operand writes first
    program: let r = ref 2 in (r := 5; 11) * !r
    value: 55
    tags: [Arith, Seq]
  - name: an argument's write comes after the function's read
    program: let r = ref 56 in (let n = !r in lambda x. n) (r := 0)
    value: 56
    tags: [App, Assign]
  - name: a tail's write comes after the head's read
    program: "let r = ref 57 in !r :: (r := 0; Nil)"
    value: "57 :: Nil"
    tags: [Cons, Assign]
  - name: a parameter's cell takes a boolean
    program: "lambda r: Ref[Bool]. r := true"
    type: Ref[Bool] -> ()
    tags: [T-Assign, CT-Assign]
  - name: a parameter's cell refuses an integer
    program: "lambda r: Ref[Bool]. r := 1"
    error: type
    twin: a parameter's cell takes a boolean
    tags: [T-Assign, CT-Assign]
