# The tree and value types of the Nano starters (UCSC CSE114A). Values and types are read as the starters show them.
terms:
  INT: EInt $INT
  NAME: EVar "$NAME"
  "True": EBool True
  "False": EBool False
  "[]": ENil
  a + b: EBin Plus $a $b
  a - b: EBin Minus $a $b
  a * b: EBin Mul $a $b
  a == b: EBin Eq $a $b
  a /= b: EBin Ne $a $b
  a < b: EBin Lt $a $b
  a <= b: EBin Le $a $b
  a && b: EBin And $a $b
  a || b: EBin Or $a $b
  "a :: b": EBin Cons $a $b
  if c then a else b: EIf $c $a $b
  \x -> e: ELam "$x" $e
  f a: EApp $f $a
  let x = a in b: ELet "$x" $a $b
values:
  INT: $INT
  "True": "True"
  "False": "False"
  "[]": "[]"
  "a :: b": "($a : $b)"
types:
  Int:
    - TInt
    - Int
  Bool:
    - TBool
    - Bool
  NAME:
    - TVar "$NAME"
    - $NAME
  List[a]:
    - TList $a
    - "[$a]"
  a -> b:
    - $a :=> $b
    - $a -> $b
schemes:
  t:
    - Mono $t
    - $t
  forall a. t:
    - Forall "$a" $t
    - forall $a . $t
environments: '[("$x", $t), ...]'
constraints: "[($a, $b), ...]"
unifiers: '[("$a", $t), ...]'
