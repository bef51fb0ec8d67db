"""The language: syntax, printing, evaluation, checking and inference. The names here are its public API."""

from lampgrade.reference.api import check, constraints, evaluate, free_variables, infer, subst, unify
from lampgrade.reference.errors import Exhausted, IllTyped, ParseError, ProgramError, Stuck, Unsupported
from lampgrade.reference.language import Language
from lampgrade.reference.parser import parse, parse_type
from lampgrade.reference.printer import show, show_type
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import Type
from lampgrade.reference.unification import Substitution

__all__ = [
    "Exhausted",
    "Expr",
    "IllTyped",
    "Language",
    "ParseError",
    "ProgramError",
    "Stuck",
    "Substitution",
    "Type",
    "Unsupported",
    "check",
    "constraints",
    "evaluate",
    "free_variables",
    "infer",
    "parse",
    "parse_type",
    "show",
    "show_type",
    "subst",
    "unify",
]
