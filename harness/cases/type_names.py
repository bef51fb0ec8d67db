"""Tells a type variable printed without its quote, such as `a` or `t12`, from an unknown type, such as `Nat`."""

import re

from lampgrade.harness.cases.case import Case
from lampgrade.reference import ParseError
from lampgrade.reference.characters import to_ascii

_BARE_NAME = re.compile(r"(?<![\w'?])[A-Za-z_][\w']*")
_KEYWORDS = {"int", "bool", "list", "ref", "forall"}
_VARIABLE = re.compile(
    r"""(?: [A-Za-z] | [a-z]{2}                                     # a, T, and aa, which follows z
          | _\w*                                                    # _a, _weak1
          | (?!(?i:u?int|nat|float|word)_?\d) [A-Za-z_]+ \d\w*      # t1, X12, tv_3; but not Int64
          | alpha | beta | gamma | delta
        ) '*""",
    re.VERBOSE,
)


def looks_like_variable(name: str) -> bool:
    return bool(_VARIABLE.fullmatch(name))


def refuse_unknown_types(case: Case, answer: str) -> None:
    """Raises ParseError. A name that the case itself uses is a variable, and so, in Nano, is any in lower case."""
    question = case.question
    for name in dict.fromkeys(_BARE_NAME.findall(to_ascii(answer, question.language.dialect))):
        if name.lower() in _KEYWORDS or name in question.language.types or looks_like_variable(name):
            continue
        if question.language.dialect == "nano" and name[0].islower():
            continue
        types = [case.expected.text, *dict(question.env).values(), question.program if question.mode == "unify" else ""]
        if name not in re.findall(r"\w+", " ".join(types)):
            raise ParseError(f"there is no type {name[:40]}; a type variable is written 'a, a or t1")
