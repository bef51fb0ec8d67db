"""The traits that come from a program's names: how each use is bound, and what lies between it and its binder."""

from collections import defaultdict
from collections.abc import Callable
from itertools import islice

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.modes import TYPING_MODES
from lampgrade.reference import Expr, free_variables
from lampgrade.reference import syntax as s
from lampgrade.reference.derivation import Judgement
from lampgrade.reference.rules import binding_rule
from lampgrade.reference.syntax import Var

RENAMES, SHADOWS = "renames", "shadows"

_SEARCHED = 40  # nodes of a term that is substituted in

Traits = dict[str, str]
_Step = tuple[Expr, str]  # a node, and the field that leads on towards a use


def likeness(e: Expr) -> str:
    """What a node is like. An implementation often has one arm for all the forms that are alike."""
    return f"{len(e.scopes)} parts" + " and a binder" * any(e.scopes.values())


def of_names(question: Question, rule_for: Callable[[Expr, bool], str], found: Traits) -> None:
    """`free-vars` follows every free name from the top, `subst` one of them, and the other modes the bound ones."""
    mode, given = question.mode, {*dict(question.env), question.var}
    from_top = mode in ("free-vars", "subst")
    incoming = free_variables(question.replacement_tree) if mode == "subst" else frozenset()
    ways: dict[object, list[Traits]] = defaultdict(list)  # for each binder, the way to each of its uses
    used: set[tuple[int, str]] = set()
    ended: set[str] = set()  # the names whose scopes lie wholly to the left

    def use(e: Var, path: list[_Step]) -> None:
        binders = [at for at, (node, field) in enumerate(path) if e.name in node.bound_in(field)]
        if e.name in ended:
            found["uses a name whose scope has ended"] = rule_for(e, False)
        if binders:
            node, field = path[binders[-1]]
            binder = next(name for name in node.scopes[field] if getattr(node, name) == e.name)
            found["uses a bound name"] = rule_for(e, False)
            found[f"uses {node.form}.{binder}"] = rule_for(node, False)
            if (id(node), binder) in used:
                found[f"uses {node.form}.{binder} again"] = rule_for(node, False)
            used.add((id(node), binder))
            if len(binders) > 1 or e.name in given or mode == "free-vars":
                _shadowing(node, binder, rule_for(node, True), found)
                if mode in TYPING_MODES:  # where the lookup is what all binders share
                    found[SHADOWS] = rule_for(e, True)
        else:
            found["uses a given name" if e.name in given else "uses a free name"] = rule_for(e, False)
        if (mode == "subst" and e.name != question.var) or (from_top and binders):
            return
        way = {"reaches a name": rule_for(e, True)}
        for node, field in path[binders[-1] + 1 if binders else 0 :]:
            rule = way[f"through {node.form}"] = way[f"through {node.form}.{field}"] = rule_for(node, True)
            way[f"through {likeness(node)}.{list(node.scopes).index(field)}"] = rule
            if node.scopes[field]:
                way["through a binder"] = rule
            if any(e.name in node.bound_in(other) for other in node.scopes):
                way[f"through {node.form}.{field}, beside its binder"] = rule
            if not incoming.isdisjoint(node.bound_in(field)):
                way[RENAMES] = way[f"renames {node.form}"] = rule
        found.update(way)
        ways[(id(path[binders[-1]][0]), e.name) if binders else e.name].append(way)

    def visit(e: Expr, path: list[_Step]) -> None:
        if isinstance(e, Var):
            use(e, path)
        for field, binders in e.scopes.items():
            for binder in binders:
                name = getattr(e, binder)
                if name in given or any(name in node.bound_in(inner) for node, inner in path):
                    found[f"rebinds by {e.form}.{binder}"] = rule_for(e, True)
            visit(getattr(e, field), [*path, (e, field)])
            ended.update(e.bound_in(field))

    visit(question.tree, [])
    for first, *others in ways.values():
        found |= {f"only {trait}": rule for trait, rule in first.items() if all(trait in way for way in others)}
    if incoming:
        found["puts in an open term"] = "S-Var"


def _shadowing(node: Expr, binder: str, rule: str, found: Traits) -> None:
    found[SHADOWS] = found[f"shadows by {node.form}.{binder}"] = found[f"shadows by {likeness(node)}"] = rule


def of_substituting(judgement: Judgement, found: Traits) -> None:
    """Evaluation moves functions under other binders, which may shadow or capture where the program's text does not."""
    for body, name, value in substitutions(judgement):
        for node in islice(body.walk(), _SEARCHED):
            for field, binders in node.scopes.items():
                if binders and name in free_variables(getattr(node, field)):
                    for binder in binders:
                        if getattr(node, binder) == name:
                            _shadowing(node, binder, binding_rule("S", node), found)
                        elif name not in node.bound_in(field) and getattr(node, binder) in free_variables(value):
                            found[RENAMES] = binding_rule("S", node)


def substitutions(judgement: Judgement) -> list[tuple[Expr, str, Expr]]:
    """The terms, names and values of those that a step of evaluation makes."""
    values = [premise.result for premise in judgement.premises if isinstance(premise, Judgement)]
    match judgement.term, values:
        case (s.Let(name, _, body), [Expr() as value, *_]) | (s.App(), [s.Lambda(name, _, body), Expr() as value, *_]):
            return [(body, name, value)]
        case s.Fix(name, _, body) as whole, _:
            return [(body, name, whole)]
        case s.Match(_, _, head, tail, body), [s.Cons(first, rest), *_]:
            return [(body, head, first), (body, tail, rest)]
        case s.MatchSum(_, left, if_left, right, if_right), [s.Inject(side, value), *_]:
            return [(if_left, left, value) if side == 1 else (if_right, right, value)]
    return []
