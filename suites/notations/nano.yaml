# Nano, in the plainest forms, which every parser of it takes. Infix templates stand tightest first.
terms:
  INT: $INT
  NAME: $NAME
  "true": "True"
  "false": "False"
  f a: $f $a
  a * b: $a * $b
  a / b: $a / $b
  a % b: $a % $b
  a + b: $a + $b
  a - b: $a - $b
  a && b: $a && $b
  a || b: $a || $b
  "a :: b": "$a : $b"
  a < b: $a < $b
  a > b: $b < $a
  a = b: $a == $b
  a <= b: $a <= $b
  a >= b: $a >= $b
  a != b: $a /= $b
  a == b: $a == $b
  a /= b: $a /= $b
  not e: not $e
  if c then a else b: if $c then $a else $b
  lambda x. e: \$x -> $e
  let x = a in b: let $x = $a in $b
  let f = fix f is lambda x. e in b: let $f $x = $e in $b
  Nil: "[]"
  LIST: "[$a, ...]"
  FUNCTION: <fun>
types:
  Int: Int
  Bool: Bool
  NAME: $NAME
  List[a]: "[$a]"
  a -> b: $a -> $b
schemes:
  forall a. t: forall $a . $t
