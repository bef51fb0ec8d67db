"""The lines that `init` writes must work whatever a student's module defines, prints or reads as it loads."""

from typing import NamedTuple

import pytest
from commands import lampgrade, scores, write

SUITE = """\
cases:
  - {name: sum, program: 1 + 2, value: "3"}
  - {name: nested, program: 1 + (2 + 4), value: "7"}
  - {name: stuck, program: 1 + x, error: runtime}
"""


class Course(NamedTuple):
    """The one file that is handed in has the tree type too. Its text is `head`, and then `gap` or `answer`."""

    file: str
    head: str
    gap: str
    answer: str
    terms: list[str]  # for a number, a variable and a sum
    right: dict[str, tuple[str, str]]  # by student: what stands before the answer, and after it
    broken: dict[str, tuple[str, str]]  # by student: what stands before the answer, and what the feedback must say
    others: dict[str, str]


PYTHON = Course(
    "interp.py",
    "from dataclasses import dataclass\nimport builtins, io, os, sys\nclass Stuck(Exception): pass\n"
    "@dataclass\nclass N: n: int\n@dataclass\nclass V: name: str\n@dataclass\nclass Add:\n  a: object\n  b: object\n",
    "def evaluate(e): raise NotImplementedError\n",
    "def evaluate(e):\n  sys.stdout.write('no newline')\n  if type(e) is V: raise Stuck\n"
    "  return e if type(e) is N else N(evaluate(e.a).n + evaluate(e.b).n)\n",
    ["N(n=$INT)", "V(name='$NAME')", "Add(a=$a, b=$b)"],
    {
        "names": ("", "print = repr = answer = interp = vars = open = globals = None\n__all__ = []"),
        "builtins": ("", "builtins.print = builtins.repr = lambda *a, **k: None"),
        "prints": ("print('Stuck\\nanswer: N(n=0)', end='')\n", ""),
        "reads": ("sys.stdin.read(), os.read(0, 99), open(0).read()\n", ""),
        "prompts": ("", "while True: input('> ')"),
        "exits": ("", "exit(1)"),
        "streams": ("sys.stdout = io.TextIOWrapper(sys.stdout.buffer)\nsys.stderr = io.StringIO()\n", ""),
        "settings": ("", "sys.ps1, sys.tracebacklimit, sys.excepthook = '?', 0, lambda *a: None\nos.chdir('/')"),
    },
    {
        "imports": ("import prettycolours\n", "No module named 'prettycolours'"),
        "asks": ("input()\n", "EOFError"),
    },
    {},
)
OCAML = Course(
    "hw-2.ml",
    "type e = N of int | V of string | Add of e * e\nexception Stuck\n",
    'let eval (e : e) : e = failwith "TODO"\n',
    'let rec eval e = print_string "no newline"; match e with N _ -> e | V _ -> raise Stuck\n'
    "  | Add (a, b) -> match eval a, eval b with N a, N b -> N (a + b) | _ -> raise Stuck\n",
    ["N $INT", 'V "$NAME"', "Add ($a, $b)"],
    {
        "names": ("", "let print_endline _ = 0 and flush_all = 0\nmodule Unix = struct end\ntype own = N | Add of int"),
        "prints": ('let () = print_string "- : e = N 0"; prerr_string "Exception: Stuck"\n', ""),
        "reads": ("let () = try while true do ignore (read_line ()) done with End_of_file -> ()\n", ""),
    },
    {
        "raises": ('let () = failwith "my own test"\n', "my own test"),
        "asks": ("let _ = read_line ()\n", "End_of_file"),
    },
    {"main.ml": "let () = ignore (Hw_2.eval (Hw_2.N 0)); exit 1\n"},
)
DUNE = OCAML._replace(
    file="lib/work.ml", others={"dune-project": "(lang dune 2.0)\n", "lib/dune": "(library (name hw))\n"}
)
HASKELL = Course(
    "src/Interp.hs",
    "module Interp where\nimport Prelude hiding (length, seq, putStrLn, (++), Maybe(..), return, words)\n"
    "data E = N Int | V String | Add E E deriving Show\n",
    'helper = ()\neval :: E -> E\neval _ = error "TODO"\n',
    'eval (V _) = error "Stuck"\neval (Add a b) | N x <- eval a, N y <- eval b = N (x + y)\neval e = e\n',
    ["N $INT", 'V "$NAME"', "maybe undefined id (Just (Add $a $b))"],
    {
        "names": (
            "length = ()\nshow = ()\nseq = ()\nputStrLn = ()\nanswer = ()\nid = ()\nreturn = ()\nwords = ()\n",
            "a ++ b = a\ndata Own = Just | Nothing",
        )
    },
    {},
    {"package.yaml": "library:\n  source-dirs: src\n"},
)
RACKET = Course(
    "interp.rkt",
    "#lang racket/base\n(struct num (n))\n(struct var (name))\n(struct add (a b))\n",
    '(define (interp e) (error "TODO"))\n',
    '(define (interp e) (write-string "no newline") (cond [(num? e) e] [(var? e) (error \'interp "unbound")]\n'
    "  [else (num (+ (num-n (interp (add-a e))) (num-n (interp (add-b e)))))]))\n",
    ["(num $INT)", "(var '$NAME)", "(add $a $b)"],
    {
        "names": ("(provide (all-defined-out))\n", "(define-values (answer displayln printf list) (values 1 2 3 4))"),
        "prints": ('(display "raised exn:fail: answer: (num 0)")\n', "(interp (num 1))"),
        "reads": ("(let loop () (unless (eof-object? (read-line)) (loop)))\n", "(read)"),
        "exits": ("", "(exit 1)"),
        "settings": ("(print-struct #f)\n(error-display-handler void)\n", "(current-output-port (open-output-string))"),
    },
    {"raises": ('(error "my own test")\n', "my own test")},
    {},
)
EOPL = RACKET._replace(
    file="interp.scm",
    head='#lang eopl\n(require "lang.scm")\n',
    gap='(define (value-of e) (eopl:error \'value-of "TODO"))\n',
    answer='(define (value-of e) (cases expression e (num (n) e) (var (x) (eopl:error \'value-of "no ~s" x))\n'
    "  (add (a b) (num (+ (number-in (value-of a)) (number-in (value-of b)))))))\n"
    "(define (number-in e) (cases expression e (num (n) n) (else 0)))\n",
    right={"plain": ("", '(eopl:printf "done")')},
    broken={},
    others={
        "lang.scm": "#lang eopl\n(provide (all-defined-out))\n(define-datatype expression expression?\n"
        "  (num (n number?)) (var (x symbol?)) (add (a expression?) (b expression?)))\n"
    },
)
COURSES = {"python": PYTHON, "ocaml": OCAML, "dune": DUNE, "haskell": HASKELL, "racket": RACKET, "eopl": EOPL}


@pytest.mark.slow
@pytest.mark.parametrize("course", COURSES.values(), ids=COURSES)
def test_a_right_answer_earns_its_points_and_an_error_of_loading_is_shown(tmp_path, course):
    for name, text in {course.file: course.head + course.gap, **course.others}.items():
        write(tmp_path / "starter" / name, text)
    assert lampgrade("init", "hw", "--starter", "starter", cwd=tmp_path).returncode == 0
    write(tmp_path / "hw/suite.yaml", SUITE)
    assignment, notation = tmp_path / "hw/assignment.yaml", tmp_path / "hw/notation.yaml"
    write(assignment, assignment.read_text().replace('"builtin:core"', "suite.yaml"))
    text = notation.read_text()
    for pattern, template in zip(("INT", "NAME", "a + b"), course.terms, strict=True):
        text = text.replace(f"\n  {pattern}:", f"\n  {pattern}: {template}", 1)
    write(notation, text)
    write(tmp_path / "hw/solution" / course.file, course.head + course.answer)
    hand_ins = {name: f"{before}{course.answer}{after}\n" for name, (before, after) in course.right.items()}
    hand_ins |= {name: before + course.answer for name, (before, _) in course.broken.items()}
    for name, text in {**hand_ins, "untouched": course.gap}.items():
        write(tmp_path / "class" / name / course.file, course.head + text)
    done = lampgrade("grade", "hw/assignment.yaml", "class", "--out", "out", "-j1", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    expected = dict.fromkeys(course.right, 100) | dict.fromkeys([*course.broken, "untouched"], 0)
    assert scores(tmp_path / "out") == expected
    for name, (_, cause) in course.broken.items():
        assert cause in (tmp_path / "out/feedback" / f"{name}.txt").read_text()
