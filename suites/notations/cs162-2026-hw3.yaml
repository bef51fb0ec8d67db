# Since 2025, a binder is a pair of a name and a term.
uses: builtin:cs162-booleans-lists
terms:
  lambda x. e: Lambda ("$x", $e)
  let x = a in b: Let ($a, ("$x", $b))
  fix f is e: Fix ("$f", $e)
  Nil: ListNil
  "match s with Nil -> a | x :: y -> b end": ListMatch ($s, $a, ("$x", ("$y", $b)))
  (a, b): Both ($a, $b)
  p.1: I1 $p
  p.2: I2 $p
  $1 e: E1 $e
  $2 e: E2 $e
  match s with $1 x -> a | $2 y -> b end: Either ($s, ("$x", $a), ("$y", $b))
