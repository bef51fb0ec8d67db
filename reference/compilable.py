"""Whether a term that holds earlier values may be handed to `evaluate`, which compiles it."""

from itertools import islice

from lampgrade.reference import syntax as s

_MOST_NODES = 20_000  # values share their parts, but the compiler takes a term as a tree


def may_compile(e: s.Expr) -> bool:
    """The rules and compiled code hold a reference's content in different forms, so none may pass between them."""
    nodes = list(islice(e.walk(), _MOST_NODES + 1))
    return len(nodes) <= _MOST_NODES and not any(isinstance(node, s.Ref | s.Loc) for node in nodes)
