# Haskell, or a language that is a part of it. Infix templates stand tightest first.
terms:
  INT: $INT
  NAME: $NAME
  "true": "True"
  "false": "False"
  f a: $f $a
  a * b: $a * $b
  a / b: $a `div` $b # with `division: floored`
  a % b: $a `mod` $b
  a + b: $a + $b
  a - b: $a - $b
  "a :: b": "$a : $b"
  a < b: $a < $b
  a > b: $a > $b
  a = b: $a == $b
  a <= b: $a <= $b
  a >= b: $a >= $b
  a != b: $a /= $b
  a == b: $a == $b
  a /= b: $a /= $b
  a && b: $a && $b
  a || b: $a || $b
  e @ t: "($e :: $t)"
  not e: not $e
  if c then a else b: if $c then $a else $b
  lambda x. e: \$x -> $e
  let x = a in b: let $x = $a in $b
  fix f is e: let {$f = $e} in $f
  "fix f: t is e": "let {$f :: $t; $f = $e} in $f"
  Nil: "[]"
  Nil[t]: "([] :: [$t])"
  "match s with Nil -> a | x :: y -> b end": "case $s of {[] -> $a; $x : $y -> $b}"
  "{a, b}": ($a, $b)
  fst p: fst $p
  snd p: snd $p
  (): ()
  $1 e: Left $e
  $2 e: Right $e
  match s with $1 x -> a | $2 y -> b end: case $s of {Left $x -> $a; Right $y -> $b}
  LIST: "[$a, ...]"
  FUNCTION: <fun>
types:
  Int: Int
  Bool: Bool
  (): ()
  NAME: $NAME
  List[a]: "[$a]"
  a * b: ($a, $b)
  a + b: Either $a $b
  a -> b: $a -> $b
