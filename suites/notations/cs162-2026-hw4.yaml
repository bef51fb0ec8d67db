# From hw4 on, three constructors carry an optional annotation, and there are unit and void. This serves hw5 too.
uses: builtin:cs162-2026-hw3
terms:
  lambda x. e: Lambda (None, ("$x", $e))
  "lambda x: t. e": Lambda (Some $t, ("$x", $e))
  fix f is e: Fix (None, ("$f", $e))
  "fix f: t is e": Fix (Some $t, ("$f", $e))
  Nil: ListNil None
  Nil[t]: ListNil (Some $t)
  e @ t: Annot ($e, $t)
  (): Unit
  match e with end: Absurd $e
types:
  NAME: TVar "$NAME"
  a + b: TSum ($a, $b)
  (): TUnit
  "!": TVoid
