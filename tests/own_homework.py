"""A small homework in Python, with forms, a function and errors that λ+ lacks. Its trees are tuples."""

import textwrap

from commands import lampgrade, write

SOLUTION = """\
def evaluate(e, env={}):
    match e:
        case ("int" | "bool" | "str", v):
            return v
        case ("var", x):
            if x not in env:
                raise NameError(x)
            return env[x]
        case ("add", a, b):
            return number(evaluate(a, env)) + number(evaluate(b, env))
        case ("sub", a, b):
            return number(evaluate(a, env)) - number(evaluate(b, env))
        case ("div", a, b):
            return number(evaluate(a, env)) // number(evaluate(b, env))
        case ("join", a, b):
            return text(evaluate(a, env)) + text(evaluate(b, env))
        case ("say", a):
            print("said", number(evaluate(a, env)))
            return 0
        case ("let", x, a, b):
            return evaluate(b, {**env, x: evaluate(a, env)})


def number(v):
    if type(v) is not int:
        raise TypeError(v)
    return v


def text(v):
    if type(v) is not str:
        raise TypeError(v)
    return v


def depth(e):
    return 1 + max((depth(part) for part in e if type(part) is tuple), default=0)
"""

_TOPLEVEL = """\
import sys, work
for line in sys.stdin:
    try:
        exec(line, vars(work))
    except Exception as error:
        print("raised", type(error).__name__)
"""

IMPLEMENTATION = """\
run: python3 -u top.py
toplevel: {marker: 'print("$marker")'}
send: {eval: "print(repr(evaluate($program)))"}
functions:
  "depth(e: term): value": print(depth($e))
answer: (?s)\\A(.*\\S)
errors: {unsupported: raised NotImplementedError, crash: 'raised (?!NotImplemented)'}
error_kinds:
  by-zero: raised ZeroDivisionError
  unbound: raised NameError
  mismatch: raised TypeError
notation:
  terms:
    INT: ("int", $INT)
    NAME: ("var", "$NAME")
    "true": ("bool", True)
    a + b: ("add", $a, $b)
    a - b: ("sub", $a, $b)
    let x = a in b: ("let", "$x", $a, $b)
  forms:
    "text(s: TEXT): String": ("str", "$s")
    "join(a: String, b: String): String": ("join", $a, $b)
    "div(a: Int, b: Int): Int": ("div", $a, $b)
    "say(a: Int): Int": ("say", $a)
  values:
    INT: $INT
    "true": "True"
"""

GENERATED = "[{name: G, points: 10, generated: {mode: eval, seed: 1, count: 10, size: 8}}]"


def edited(old, new):
    assert old in SOLUTION
    return SOLUTION.replace(old, new)


def homework(folder, groups=GENERATED, top="solution: solution", solution=SOLUTION, cases="", **students):
    """`cases` go in cases.yaml, one to a line."""
    write(folder / "starter/top.py", _TOPLEVEL)
    write(folder / "solution/work.py", solution)
    write(folder / "cases.yaml", "cases:\n" + textwrap.indent(textwrap.dedent(cases), "  "))
    how = textwrap.indent(f"starter: starter\nfiles: [work.py]\n{IMPLEMENTATION}", "  ")
    write(folder / "hw.yaml", f"{top}\ntimeout: 2\ngroups: {groups}\nimplementation:\n{how}")
    for student, source in (students or {"right": SOLUTION}).items():
        write(folder / "class" / student / "work.py", source)


def grade(folder, *arguments):
    return lampgrade("grade", "hw.yaml", "class", "--out", "out", "-j", "1", *arguments, cwd=folder)


def runnable(folder, name, source=SOLUTION):
    """An implementation file for `--impl` or `--against`."""
    write(folder / name / "top.py", _TOPLEVEL)
    write(folder / name / "work.py", source)
    return write(folder / f"{name}.yaml", IMPLEMENTATION.replace("top.py", f"{name}/top.py")).name
