"""What a question asks of an implementation, in far more detail than its rules: such as "rejects at if_.condition".

A bug shows only on questions that reach it, so the failures of one cause have some traits in common. Traits come
from the reference alone. Modes that usually share code name them alike, so that one cause is seen as one in both.
"""

import functools
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import combinations, islice, pairwise

from lampgrade.harness.cases.case import Question
from lampgrade.harness.diagnosis.name_traits import Traits, likeness, of_names, of_substituting
from lampgrade.harness.diagnosis.type_traits import constructor, of_comparisons, of_solving
from lampgrade.harness.explain.derive import derive
from lampgrade.harness.generator.gradable_rules import LARGEST_INTEGER
from lampgrade.harness.generator.places import type_parts
from lampgrade.harness.generator.tokens import tokens_of
from lampgrade.harness.shrinking.smaller_terms import unshared
from lampgrade.reference import Exhausted, Expr, Language, ProgramError, Type
from lampgrade.reference import syntax as s
from lampgrade.reference.alternatives import amended
from lampgrade.reference.derivation import Equation, Generalisation, Instantiation, Judgement
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.rules import binding_rule, evaluation_rule, typing_rule
from lampgrade.reference.stack import deep
from lampgrade.reference.types import INT, Con, Forall, free_type_vars, unquantify
from lampgrade.reference.unification import Constraint

REJECTS, LONG_RUN, UNPARSED = "rejects", "runs long", "is not a program"

HUGE = 600  # nodes, past which a program is neither followed nor shrunk

_FOLLOWED = 250  # judgements
_SKIPPED_STEPS = 3  # after which an arm that is not taken counts as one that must not be run
_SUGAR = re.compile(r"\bfun\b|//|\n.")


@functools.lru_cache(maxsize=30_000)
@deep
def traits(question: Question) -> Mapping[str, str]:
    """Each trait, with the rule that it bears on, or ""."""
    found = {f"in {question.mode}": ""}
    if question.mode == "unify":
        of_solving(question.constraints, found)
        parts = [part for pair in question.constraints for t in pair for part in type_parts(t)]
        return found | {f"is made with {part.name}": "" for part in parts if isinstance(part, Con) and part.args}
    if question.mode == "parse":
        _of_text(question.program, found)
    try:
        tree = question.tree
    except ProgramError:
        return found | {REJECTS: "", UNPARSED: ""}
    if tree.size() > HUGE:
        _of_tree(tree, question, found)
        return found | {LONG_RUN: ""}
    question = _unshared(question)
    if question.mode not in ("parse", "free-vars", "subst"):
        _Reader(question, found).read()
    found |= {f"written with {sugar.strip()[:3]}": "" for sugar in _SUGAR.findall(question.program.strip())}
    _of_tree(tree, question, found)
    if question.mode != "parse":
        of_names(question, functools.partial(rule_for, question.mode), found)
    if question.mode == "check":
        of_comparisons(question, found)
    return found


def _unshared(question: Question) -> Question:
    """Traits are remembered by a question's text, so they must not depend on how its tree was built."""
    copy = replace(question)
    vars(copy).update(vars(question), tree=unshared(question.tree))
    return copy


def forms(question: Question) -> set[str]:
    """The traits that say which forms, operators or type constructors it has, apart from literals and names."""
    written = {trait for trait in traits(question) if trait.startswith(("has ", "operator ", "is made with "))}
    return written - {"has num", "has boolean", "has var", "has nil", "has annotation"}


def main_term(question: Question) -> Expr | None:
    """The outermost, past the functions and `let`s that only give it names to use."""
    if question.mode == "unify" or UNPARSED in traits(question):
        return None
    e = question.tree
    while isinstance(e, s.Lambda | s.Let) and e.body.scopes:
        e = e.body
    return e


def main_form(question: Question) -> str:
    e = main_term(question)
    return _arm(e) if e else ""


def rule_for(mode: str, e: Expr, binding: bool = False) -> str:
    """The rule for a node in a mode. With `binding`, the one that carries a name past it."""
    if mode in ("free-vars", "subst") or (mode == "eval" and binding):
        return binding_rule("FV" if mode == "free-vars" else "S", e)
    if mode == "parse":
        return ""
    return evaluation_rule(e) if mode == "eval" else typing_rule("T" if mode == "check" else "CT", e)


def _of_text(text: str, found: Traits) -> None:
    tokens = ["number" if token.isdigit() else token if token[0] != "/" else "//" for token in tokens_of(text)]
    tokens = ["name" if re.fullmatch(r"[a-z_]\d*|\w{7,}", token) else token for token in tokens]
    found |= {f"token {token}": "" for token in tokens}
    found |= {f"tokens {first} {second}": "" for first, second in pairwise(tokens)}


def _of_tree(tree: Expr, question: Question, found: Traits) -> None:
    mode = question.mode
    if question.env:
        found["has environment"] = ""
    for e in [*tree.walk(), *(question.replacement_tree.walk() if question.replacement else ())]:
        form, rule = e.form, rule_for(mode, e, binding=True)
        found[f"has {form}"] = rule
        if mode in ("free-vars", "subst"):
            found[f"holds {likeness(e)}"] = rule
        if isinstance(e, s.BinOp):
            found[f"operator {e.op}"] = rule_for(mode, e)
        elif isinstance(e, s.Num) and e.value > LARGEST_INTEGER:
            found["large number"] = ""
        elif annotation := getattr(e, "annotation", None):
            found["has annotation"] = found[f"annotates {form}"] = rule_for(mode, e)
            if annotation != INT:  # which is what stands in for an annotation that is ignored
                found[f"annotates {form}, not with Int"] = rule_for(mode, e)
            found |= {f"annotation holds {constructor(part)}": "" for part in type_parts(annotation)}
        for field in e.scopes if mode in ("parse", "subst") else ():
            if (part := getattr(e, field)).scopes:
                found[f"{form}.{field} holds {getattr(part, 'op', part.form)}"] = rule


class _Reader:
    """Reads the reference's derivation."""

    def __init__(self, question: Question, found: Traits) -> None:
        self.question, self.found = question, found
        self.equations: list[Constraint] = []
        self.instantiated: set[int] = set()
        self.arms_tried, self.exhausted = 0, False

    def read(self) -> None:
        derivation, found = derive(self.question, _FOLLOWED, _FOLLOWED), self.found
        self.exhausted = isinstance(derivation.error, Exhausted)
        for root in derivation.roots:
            if isinstance(root, Judgement):
                self.judgement(root)
        if self.equations:
            of_solving(self.equations, found)
        if self.exhausted:
            found[LONG_RUN] = ""
        elif derivation.error:
            found[REJECTS] = ""
            self.rejection(derivation.path)
        elif isinstance(answer := derivation.answer, Expr | Type):
            parts: Iterator[Expr | Type] = answer.walk() if isinstance(answer, Expr) else type_parts(answer)
            found |= {f"answer holds {_kind(part)}": "" for part in islice(parts, _FOLLOWED)}

    def judgement(self, judgement: Judgement) -> None:
        e, rule, result, found = judgement.term, judgement.rule, judgement.result, self.found
        found[f"does {e.form}"] = found[f"rule {rule}"] = found[f"does {_arm(e)}"] = rule
        head = e.op if isinstance(e, s.BinOp) else e.form
        if result is not None:
            found[f"{head} gives {_kind(result)}"] = rule
        if not judgement.premises:
            return
        found[f"does {head}"] = rule
        if judgement.env is None:
            of_substituting(judgement, found)
        parts = _by_field(judgement)
        field = ""
        for premise in judgement.premises:
            if isinstance(premise, Judgement):
                field = parts[premise]
                self.judgement(premise)
                self.premise(f"{_arm(e)}.{field}", premise, judgement)
            elif isinstance(premise, Equation):
                self.equations.append((premise.left, premise.right))
                if any(step.rule in ("U-Var", "U-Clash", "U-Occurs") for step in premise.steps):
                    found[f"{_arm(e)}.{field} is compared"] = rule
            else:
                self.scheme(premise)
        results = [(field, premise.result) for premise, field in parts.items() if premise.result is not None]
        for (one, a), (other, b) in combinations(results, 2):
            found[f"{head}: {one} {_relation(a, b)} {other}"] = rule
        if judgement.env is None and e.form in ("if_", "match", "match_sum") and results:
            self.skipped(judgement, e.form)

    def premise(self, place: str, premise: Judgement, judgement: Judgement) -> None:
        found, rule = self.found, judgement.rule
        if premise.result is None and self.exhausted:
            return
        if premise.result is None:
            found[f"{place} fails"] = found[f"{_arm(judgement.term)} has a part that fails"] = rule
            found[f"{place} is at fault"] = rule
            if judgement.env is not None:
                found[f"{place} is compared"] = rule
        else:
            found[f"{place} is {_kind(premise.result)}"] = rule
        if judgement.env is None and premise.result != premise.term:
            found[f"{place} needs evaluating"] = found[f"{rule}: {place} needs evaluating"] = rule

    def scheme(self, step: Instantiation | Generalisation) -> None:
        if step.scheme is None:
            self.found["may not generalise"] = "CT-Let"
            return
        names, body = unquantify(step.scheme)
        verb = "instantiates" if isinstance(step, Instantiation) else "generalises"
        seen = [f"{verb} {constructor(part)}" for part in type_parts(body) if names and free_type_vars(part)]
        seen += [f"{verb} several"] * (len(names) > 1) + [f"{verb} not all"] * bool(free_type_vars(step.scheme))
        if isinstance(step, Instantiation) and isinstance(step.scheme, Forall):
            seen += ["instantiates again"] * (id(step.scheme) in self.instantiated)
            self.instantiated.add(id(step.scheme))
        self.found |= dict.fromkeys(seen, "CT-Let")

    def skipped(self, judgement: Judgement, form: str) -> None:
        e, rule = judgement.term, judgement.rule
        _, first, second = e.children()
        arm = second if rule in ("IfTrue", "MatchNil", "MatchLeft") else first
        if "/" not in rule and f"{rule} skips a fault" not in self.found and self.arms_tried < 6:
            self.arms_tried += 1
            if _is_faulty(arm, self.question.language):
                self.found[f"{form} skips a fault"] = self.found[f"{rule} skips a fault"] = rule

    def rejection(self, path: list[Judgement]) -> None:
        if not path:
            return
        last, found = path[-1], self.found
        form, parts = last.term.form, _by_field(last)
        found[f"rejects at {form}"] = found[f"rejects at {_arm(last.term)}"] = last.rule
        for premise, field in list(parts.items())[-1:]:
            found[f"rejects at {form}.{field}"] = found[f"{_arm(last.term)}.{field} is compared"] = last.rule
            found[f"rejects {_kind(premise.result)}"] = found[f"{_arm(last.term)}.{field} is at fault"] = last.rule
            found[f"rejects for want of {_WANTS.get((form, field), 'a like type')}"] = last.rule


_WANTS = {
    **{(form, side): "an integer" for form in ("arith", "rel") for side in ("left", "right")},
    **dict.fromkeys([("fst", "pair"), ("snd", "pair")], "a pair"),
    ("app", "function"): "a function",
    ("match", "scrutinee"): "a list",
    ("match_sum", "scrutinee"): "a sum",
}


def _arm(e: Expr) -> str:
    """Most implementations have one arm for the premises of all operators, and many for both projections."""
    return "projection" if isinstance(e, s.Fst | s.Snd) else "binop" if isinstance(e, s.BinOp) else e.form


def _by_field(judgement: Judgement) -> dict[Judgement, str]:
    """The field that each premise is about. One that is about a substituted term is the "body"."""
    e, parts = judgement.term, {}
    fields = list(e.scopes)
    for premise in judgement.premises:
        if isinstance(premise, Judgement):
            parts[premise] = field = next((name for name in fields if getattr(e, name) is premise.term), "body")
            fields = [name for name in fields if name != field]
    return parts


def _kind(result: Expr | Type | None) -> str:
    if isinstance(result, s.Num):
        return "negative" if result.value < 0 else "large" if result.value > LARGEST_INTEGER else "num"
    return result.form if isinstance(result, Expr) else constructor(result) if result else "nothing"


def _relation(a: Expr | Type, b: Expr | Type) -> str:
    if isinstance(a, s.Num) and isinstance(b, s.Num):
        return "<" if a.value < b.value else ">" if a.value > b.value else "="
    return "=" if _kind(a) == _kind(b) else "unlike"


def _is_faulty(e: Expr, language: Language) -> bool:
    with suppress(ProgramError):
        amended(Evaluator, language)(language, _SKIPPED_STEPS).eval(e)
        return False
    return True
