# What the tree types of the λ+ course (UCSB CS162) have in common, in every homework of every year.
terms:
  INT: Num $INT
  NAME: Var "$NAME"
  a + b: Binop (Add, $a, $b)
  a - b: Binop (Sub, $a, $b)
  a * b: Binop (Mul, $a, $b)
  f a: App ($f, $a)
