# Standard ML, or a language that is a part of it. Infix templates stand tightest first.
names: "[a-np-z]" # o is an operator
terms:
  INT: $INT
  -INT: ~$INT
  NAME: $NAME
  "true": "true"
  "false": "false"
  f a: $f $a
  a * b: $a * $b
  a / b: $a div $b # with `division: floored`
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
  e @ t: "($e : $t)"
  a && b: $a andalso $b
  a || b: $a orelse $b
  not e: not $e
  if c then a else b: if $c then $a else $b
  lambda x. e: fn $x => $e
  "lambda x: t. e": "fn ($x : $t) => $e"
  let x = a in b: let val $x = $a in $b end
  let f = fix f is lambda x. e in b: let val rec $f = fn $x => $e in $b end
  # A `let` is no value, so it stands inside a function, where the value restriction lets it be polymorphic.
  fix f is lambda x. e: fn arg => let val rec $f = fn $x => $e in $f arg end
  "fix f is lambda x: u. e": "fn arg => let val rec $f = fn ($x : $u) => $e in $f arg end"
  "fix f: t is lambda x. e": "fn arg => let val rec $f : $t = fn $x => $e in $f arg end"
  "fix f: t is lambda x: u. e": "fn arg => let val rec $f : $t = fn ($x : $u) => $e in $f arg end"
  Nil: "[]"
  Nil[t]: "([] : $t list)"
  "match s with Nil -> a | x :: y -> b end": "case $s of [] => $a | $x :: $y => $b"
  "{a, b}": ($a, $b)
  # Unlike #1 and #2, these need not know the pair's type already.
  fst p: case $p of (first, _) => first
  snd p: case $p of (_, second) => second
  (): ()
  LIST: "[$a, ...]"
  FUNCTION: fn
types:
  Int: int
  Bool: bool
  (): unit
  NAME: "'$NAME"
  List[a]: $a list
  a * b: $a * $b
  a -> b: $a -> $b
