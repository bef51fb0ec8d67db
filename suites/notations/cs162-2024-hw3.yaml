# In 2024, a binder is a Scope node.
uses: builtin:cs162-booleans-lists
terms:
  lambda x. e: Lambda (Scope ("$x", $e))
  let x = a in b: Let ($a, Scope ("$x", $b))
  fix f is e: Fix (Scope ("$f", $e))
  Nil: ListNil
  "match s with Nil -> a | x :: y -> b end": ListMatch ($s, $a, Scope ("$x", Scope ("$y", $b)))
  "{a, b}": Pair ($a, $b)
  fst p: Fst $p
  snd p: Snd $p
