"""Write the three functions below, and hand in this file alone. syntax.py has the terms, and `show` prints one.

A case that reaches a NotImplementedError is reported as skipped, and earns nothing.
"""

import syntax as s
from syntax import Stuck, Term


def free_vars(term: Term) -> set[str]:
    """The names that `term` uses without binding them."""
    raise NotImplementedError


def subst(name: str, value: Term, term: Term) -> Term:
    """`term` with `value` put for the free uses of `name`, without capture."""
    raise NotImplementedError


def evaluate(term: Term) -> Term:
    """The value of `term`, call by value and left to right. Raises Stuck where no rule applies."""
    match term:
        case s.Int():
            return term
        case s.Var(name):
            raise Stuck(f"{name} is unbound")
    raise NotImplementedError
