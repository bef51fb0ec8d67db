"""Inference as the step table of the Nano2 lecture, under its names for the rules."""

from collections.abc import Sequence

from lampgrade.harness.explain.document import Table
from lampgrade.harness.explain.proof import LEFT_OUT
from lampgrade.harness.explain.wording import Wording
from lampgrade.reference import Type
from lampgrade.reference.derivation import Equation, Generalisation, Instantiation, Judgement
from lampgrade.reference.syntax import BinOp
from lampgrade.reference.types import TypeVar, unquantify

_HEADINGS = ("", "TEnv", "Expression", "Step", "Subst", "Type")
_LECTURE_NAMES = {"CT-Int": "T-Num", "CT-Lambda": "T-Abs"}


def step_table(root: Judgement, words: Wording) -> Table:
    table = _StepTable(words)
    table.visit(root)
    return Table(_HEADINGS, table.rows)


class _StepTable:
    """The environment and the substitution are written only in the rows where they change."""

    def __init__(self, words: Wording) -> None:
        self.words = words
        self.rows: list[Sequence[str]] = []
        self.env = self.substitution = ""

    def visit(self, judgement: Judgement) -> None:
        rule, t = f"[{_rule(judgement)}]", judgement.result
        assert t is None or isinstance(t, Type)
        if not judgement.premises and not judgement.cut:
            self.row(judgement, rule, judgement.known, t)
            return
        self.row(judgement, f"{rule} {LEFT_OUT}" if judgement.cut else rule, judgement.known)
        for premise in judgement.premises:
            match premise:
                case Judgement():
                    self.visit(premise)
                case Equation(_, left, right, known, known_after):
                    step = f"unify {self.operand(left, known)} {self.operand(right, known)}"
                    self.row(judgement, step if known_after is not None else f"{step} fails", known, None, known_after)
                case Generalisation(scheme, known):
                    names = [self.words.show(TypeVar(name)) for name in unquantify(scheme)[0]] if scheme else []
                    self.row(judgement, f"generalize {self.words.latest(reversed(names)) or 'nothing'}", known)
                case Instantiation(_, instance, known):
                    self.row(judgement, "instantiate", known, instance)
                    return
        if t:
            self.row(judgement, "", judgement.known_after, t)

    def row(self, judgement: Judgement, step: str, known: int, t: Type | None = None, after: int | None = None) -> None:
        words = self.words
        assert judgement.env is not None
        env = f"[{words.environment(judgement.env, ':', known)}]"
        substitution = words.substitution(after or known, "/", closed=True)
        self.rows.append(
            (
                str(len(self.rows) + 1),
                "" if env == self.env else env,
                words.show(judgement.term),
                step,
                "" if substitution == self.substitution else substitution,
                words.show(t, known) if t else "",
            )
        )
        self.env, self.substitution = env, substitution

    def operand(self, t: Type, known: int) -> str:
        text = self.words.show(t, known)
        return f"({text})" if " " in text else text


def _rule(judgement: Judgement) -> str:
    if isinstance(judgement.term, BinOp) and judgement.term.op == "+":
        return "T-Add"
    return _LECTURE_NAMES.get(judgement.rule, judgement.rule.removeprefix("C"))
