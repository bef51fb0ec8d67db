# What fills the holes of notation.yaml, for each language.
ocaml:
  settings: "# Add `parentheses: never` if the templates are text in a language where parentheses mean something."
  example_number: Num $INT
  example_variable: Var "$NAME"
  example_sum: Add ($a, $b)
  example_function: Fun ("$x", $e)
  example_join: Concat ($a, $b)
  example_value: VInt $INT
  example_closure: Closure $_
  example_arrow: TFun ($a, $b)
  sequences: |
    # environments: '[("$x", $t); ...]'
    # constraints: "[($a, $b); ...]"
    # unifiers: '[("$a", $t); ...]'
haskell:
  settings: "# Add `parentheses: never` if the templates are text in a language where parentheses mean something."
  example_number: Num $INT
  example_variable: Var "$NAME"
  example_sum: Add $a $b
  example_function: Fun "$x" $e
  example_join: Concat $a $b
  example_value: VInt $INT
  example_closure: Closure $_
  example_arrow: TFun $a $b
  sequences: |
    # environments: '[("$x", $t), ...]'
    # constraints: "[($a, $b), ...]"
    # unifiers: '[("$a", $t), ...]'
python:
  settings: "# Write each as Python's repr prints it. For a dataclass, that is with the names of its fields: Num(value=$INT)."
  example_number: Num($INT)
  example_variable: Var('$NAME')
  example_sum: Add($a, $b)
  example_function: Fun('$x', $e)
  example_join: Concat($a, $b)
  example_value: VInt($INT)
  example_closure: Closure($_)
  example_arrow: TFun($a, $b)
  sequences: |
    # environments: "{'$x': $t, ...}"
    # constraints: "[($a, $b), ...]"
    # unifiers: "{'$a': $t, ...}"
racket:
  settings: |
    # Write each as Racket's `print` shows it, and put a template with #t or #f in it in double quotes.
    parentheses: never
  example_number: (num $INT)
  example_variable: (var '$NAME)
  example_sum: (add $a $b)
  example_function: (fun '$x $e)
  example_join: (concat $a $b)
  example_value: (num-val $INT)
  example_closure: (proc-val $_)
  example_arrow: (arrow $a $b)
  sequences: ""
other:
  settings: |
    # A template may be the text of a program, for a starter that has a parser, or the code that builds its tree.
    # Add `parentheses: never` for a language in which parentheses mean something.
  example_number: new Num($INT)
  example_variable: new Var("$NAME")
  example_sum: new Add($a, $b)
  example_function: new Fun("$x", $e)
  example_join: new Concat($a, $b)
  example_value: IntValue[value=$INT]
  example_closure: Closure[$_]
  example_arrow: new Arrow($a, $b)
  sequences: ""
