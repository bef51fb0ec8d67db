# From hw4 on, three constructors carry an optional annotation.
uses: builtin:cs162-2024-hw3
terms:
  lambda x. e: Lambda (None, Scope ("$x", $e))
  "lambda x: t. e": Lambda (Some $t, Scope ("$x", $e))
  fix f is e: Fix (None, Scope ("$f", $e))
  "fix f: t is e": Fix (Some $t, Scope ("$f", $e))
  Nil: ListNil None
  Nil[t]: ListNil (Some $t)
  e @ t: Annot ($e, $t)
