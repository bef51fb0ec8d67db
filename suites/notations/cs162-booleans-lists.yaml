# What every homework of the λ+ course has from hw3 on. Only hw4 and hw5 ask about types.
uses: builtin:cs162
terms:
  "true": "True"
  "false": "False"
  a < b: Comp (Lt, $a, $b)
  a > b: Comp (Gt, $a, $b)
  a = b: Comp (Eq, $a, $b)
  if c then a else b: IfThenElse ($c, $a, $b)
  "a :: b": ListCons ($a, $b)
types:
  Int: TInt
  Bool: TBool
  List[a]: TList $a
  a * b: TProd ($a, $b)
  a -> b: TFun ($a, $b)
environments: '[("$x", $t); ...]'
