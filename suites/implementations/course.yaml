# The course's own interpreter, in file mode. It exits with 0 even after an error.
run:
  eval: ./repl.exe {file}
  check: ./repl.exe -typed {file}
  infer-mono: ./repl.exe {file}
  infer: ./repl.exe -poly {file}
answer:
  # The value, or whatever a stub prints, follows the type with nothing to mark its start, and the type may wrap
  # anywhere. So the type runs on for as long as its words are joined as a type's are, and then to the end of that line.
  check: &type |
    (?x) (?: <--\s(?:inferred\s+)?type: | type\s==> ) \s*
    ( (?: (?:forall|∀) [^.]{0,999} \. )?
      (?: [\s(]* ['?]?\w+
          (?: (?: (?<=List)\s*\[ | [\s)\]]*(?:->|\*) ) [\s(]* ['?]?\w+ )*
          (?: \s*[)\]] )*
      )?
      .* )
  infer-mono: *type
  infer: *type
errors:
  syntax: '(?im)^(syntax|lexing) error'
  crash: Interpreter stack overflow
# Some years echo the program, and the echo's last line must not pass for a value.
ignore: '(?m)^Parsed: .*(\n +.*)*'
takes_env: false
