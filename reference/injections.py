"""`$1 e` does not say what its other side is. Where the checker knows the type that a term must have, it tells it."""

from lampgrade.reference import syntax as s
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import Con, Type

_RESULTS = {
    s.If: ("then", "otherwise"),
    s.Let: ("body",),
    s.Match: ("if_nil", "if_cons"),
    s.MatchSum: ("if_left", "if_right"),
    s.Seq: ("second",),
}


def annotate_injections(e: Expr, t: Type) -> Expr:
    """`e`, which must have type `t`, with each injection and empty match annotated where that settles its type."""
    match e, t:
        case s.Inject() | s.MatchVoid(), _:
            return s.Annot(e, t).at(e.span)
        case s.Lambda(), Con("->", (_, result)):
            known = {"body": result}
        case s.Pair(), Con("*", (first, second)):
            known = {"first": first, "second": second}
        case s.Cons(), Con("List", (element,)):
            known = {"head": element}  # the rule for :: then knows the tail's
        case s.Ref(), Con("Ref", (content,)):
            known = {"term": content}
        case _:
            known = dict.fromkeys(_RESULTS.get(type(e), ()), t)
    return e.but(**{field: annotate_injections(getattr(e, field), part) for field, part in known.items()})
