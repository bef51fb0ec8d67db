# OCaml, or a language that is a part of it. Infix templates stand tightest first.
terms:
  INT: $INT
  NAME: $NAME
  "true": "true"
  "false": "false"
  f a: $f $a
  a * b: $a * $b
  a / b: $a / $b
  a % b: $a mod $b
  a + b: $a + $b
  a - b: $a - $b
  "a :: b": "$a :: $b"
  a < b: $a < $b
  a > b: $a > $b
  a = b: $a = $b
  a <= b: $a <= $b
  a >= b: $a >= $b
  a != b: $a <> $b
  a == b: $a = $b
  a /= b: $a <> $b
  a && b: $a && $b
  a || b: $a || $b
  e @ t: "($e : $t)"
  not e: not $e
  if c then a else b: if $c then $a else $b
  lambda x. e: fun $x -> $e
  "lambda x: t. e": "fun ($x : $t) -> $e"
  let x = a in b: let $x = $a in $b
  fix f is lambda x. e: let rec $f = fun $x -> $e in $f
  "fix f is lambda x: u. e": "let rec $f = fun ($x : $u) -> $e in $f"
  "fix f: t is lambda x. e": "let rec ($f : $t) = fun $x -> $e in $f"
  "fix f: t is lambda x: u. e": "let rec ($f : $t) = fun ($x : $u) -> $e in $f"
  Nil: "[]"
  Nil[t]: "([] : $t list)"
  "match s with Nil -> a | x :: y -> b end": "match $s with [] -> $a | $x :: $y -> $b"
  "{a, b}": ($a, $b)
  fst p: fst $p
  snd p: snd $p
  (): ()
  LIST: "[$a; ...]"
  FUNCTION: <fun>
types:
  Int: int
  Bool: bool
  (): unit
  NAME: "'$NAME"
  List[a]: $a list
  a * b: $a * $b
  a -> b: $a -> $b
