# How the starter spells λ+. After each pattern, write the same tree with the starter's constructors.
# Each name in a pattern is a hole: `a` there is $a here. Leave a line empty if the starter has no such form, and no
# program that needs it will be asked. The same templates read the answers back.
# Write each as Python's repr prints it. For a dataclass, that is with the names of its fields: Num(value=$INT).
terms:
  INT: # such as Num($INT)
  NAME: # such as Var('$NAME')
  "true": # such as Bool(True)
  "false": # such as Bool(False)
  a + b: # such as Add($a, $b)
  a - b:
  a * b:
  a < b:
  a > b:
  a = b:
  if c then a else b: # such as If($c, $a, $b)
  lambda x. e: # such as Fun('$x', $e)
  "lambda x: t. e":
  f a:
  let x = a in b: # such as Let('$x', $a, $b)
  fix f is e:
  "fix f: t is e":
  fix f is lambda x. e:
  Nil:
  Nil[t]:
  "a :: b":
  "match s with Nil -> a | x :: y -> b end": # such as Match($s, $a, '$x', '$y', $b)
  "{a, b}":
  fst p:
  snd p:
  e @ t:
# Only if the evaluator returns a type of its own, and not a term. $_ stands for a part that does not matter.
# values:
#   INT: VInt($INT)
#   FUNCTION: Closure($_)
# Only for the typing modes, and for annotations.
types:
  Int:
  Bool:
  NAME: # such as TVar('$NAME')
  List[a]: # such as TList($a)
  a * b:
  a -> b: # such as TFun($a, $b)
# environments: "{'$x': $t, ...}"
# constraints: "[($a, $b), ...]"
# unifiers: "{'$a': $t, ...}"
