"""Which of a starter's types are trees, and what their constructors look like as templates."""

import random

import pytest

from lampgrade.harness.datatypes.trees import Trees
from lampgrade.harness.scaffolding.constructors import listing

OCAML = """
(* type old = Gone of old (* nested *) | Also *)
let text = "type fake = Fake of fake"
type token = Tok_Int of int | Tok_Plus
type op = Add | Div [@@deriving show]
type ty = TInt | TFun of ty * ty
type expr =
  | Int of int (* a | b *)
  | Binop of op * expr * expr
  | Fun of { name : string; ty : ty; body : expr }
  | Tuple of (string * expr) list
  | Closure of env * string * expr
and env = (string * expr ref) list
type value = VInt of int | VList of value list
type error = Stuck of expr | Mismatch of ty * ty
type outcome = Done | Next of expr
type decl = Def of string * expr
let rec f x = g x and g x = X
"""
HASKELL = """
module Ast where
-- data Old = Old Old
data Token = TNum Int | TPlus
data Expr
  = Num !Int {- | Hidden -}

  | Expr :+: Expr
  | Let { name :: String, bound, body :: Expr }
  | Call Expr [Expr]
  deriving (Show)
data Stmt where
  Print :: Expr -> Stmt
data Value = VNum Int | VPair Value Value
"""
PYTHON = """
class Expr: ...
class Op(Enum):
    ADD = 1
@dataclass
class Num(Expr):
    n: int
@dataclass
class Bin(Expr):
    op: Op
    left: "Expr"
class Var(Expr):
    def __init__(self, name): ...
class Stuck(ValueError): ...
class Token:
    kind: object
class Closure:
    body: object
    env: dict
class Parser:
    def __init__(self, tokens): ...
    def parse(self): ...
"""
RACKET = """#lang racket
#;(struct old (a)) #| (struct older (a)) |# ; (struct oldest (a))
(struct num (n) #:transparent)
(struct add (left right))
(struct numV (n))
(struct closure (param body env))
(struct exn:stuck exn:fail ())
"""
PLAIT = """#lang plait
(define-type Exp (idE [s : Symbol]) (appE [f : Exp] [a : Exp]))
(define-type Value (consV [a : Value]))
"""
EOPL = """(module lang eopl
  (define grammar '((program (expression) a-program) (expression (number) const-exp)
    (expression ("begin" expression (arbno ";" expression) ")") begin-exp)))
  (sllgen:make-define-datatypes lexer grammar)
  (define-datatype expval expval? (pair-val (a expval?))))
"""
#: The file, its text, its language, and its templates.
STARTERS = [
    (
        "ast.ml",
        OCAML,
        "ocaml",
        'TInt|TFun ($t, $u)|Int $INT|Binop (Add, $a, $b)|Binop (Div, $a, $b)|Fun {name = "$x"; ty = $t; body = $a}|'
        'Tuple <(string * expr) list>|Def ("$x", $a)',
    ),
    (
        "Ast.hs",
        HASKELL,
        "haskell",
        'Num $INT|$a :+: $b|Let {name = "$x", bound = $a, body = $b}|Call $a <[Expr]>|Print $a',
    ),
    ("nodes.py", PYTHON, "python", "Num(n=$INT)|Bin(op=Op.ADD, left=$a)|Var('$NAME')"),
    ("ast.rkt", RACKET, "racket", "(num $INT)|(add $a $b)"),
    ("ast.rkt", PLAIT, "racket", "(idE '$NAME)|(appE $a $b)"),
    ("lang.scm", EOPL, "racket", "(a-program $a)|(const-exp $INT)|(begin-exp $a <(list-of expression)>)"),
]
each_starter = pytest.mark.parametrize(
    ("file", "text", "language", "templates"), STARTERS, ids=["ocaml", "haskell", "python", "racket", "plait", "eopl"]
)


@each_starter
def test_the_constructors_of_trees_are_listed_and_no_others(file, text, language, templates):
    data = text.replace("\n", "\r\n").encode()
    lines = listing(Trees({file: data, f"test/{file}": data}), language)
    assert [line.strip() for line in lines if line.startswith(" ")] == templates.split("|")


@each_starter
def test_a_damaged_source_is_read_as_far_as_it_can_be(file, text, language, templates):
    chance = random.Random(0)
    for _ in range(300):
        at = chance.randrange(len(text))
        damaged = text[:at] + chance.choice(["", "\0", *"()[]{}|=!:\"'"]) + text[at + chance.randrange(12) :]
        lines = listing(Trees({file: damaged.encode() + b"\n\xff" * (at % 9 == 0)}), language)
        assert not lines or lines[0].endswith(f"{file}:")
