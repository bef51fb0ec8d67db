# How the starter spells λ+. After each pattern, write a template: the same tree, made of the starter's constructors.
# Each name in a pattern is a hole: `a` there is $a here. Leave a line empty if the starter has no such form, and no
# program that needs it will be asked. The same templates read the answers back.
$constructors
$settings
terms:
  INT: # such as $example_number
  NAME: # such as $example_variable
  "true":
  "false":
  a + b: # such as $example_sum
  a - b:
  a * b:
  a < b:
  a > b:
  a = b:
  if c then a else b:
  lambda x. e: # such as $example_function
  "lambda x: t. e":
  f a:
  let x = a in b:
  fix f is e:
  "fix f: t is e":
  fix f is lambda x. e:
  Nil:
  Nil[t]:
  "a :: b":
  "match s with Nil -> a | x :: y -> b end":
  "{a, b}":
  fst p:
  snd p:
  e @ t:
  # These are asked only if the assignment says `extensions: [operators]`. Their cases are in builtin:operators.
  a / b:
  a % b:
  a <= b:
  a >= b:
  a != b:
  a && b:
  a || b:
  not e:
# For each constructor that λ+ has no pattern for, give its type and its template. Your solution supplies the answers.
# forms:
#   "join(a: String, b: String): String": $example_join
# Only if the evaluator returns a type of its own, and not a term. $_ stands for a part that does not matter.
# values:
#   INT: $example_value
#   FUNCTION: $example_closure
# Only for the typing modes, and for annotations.
types:
  Int:
  Bool:
  NAME:
  List[a]:
  a * b:
  a -> b: # such as $example_arrow
$sequences
