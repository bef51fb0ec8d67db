"""The one finding that lists the parts which are not written yet."""

from collections.abc import Sequence

from lampgrade.harness.cases.case import TEXT_MODE
from lampgrade.harness.diagnosis.causes import Cause, mode_order
from lampgrade.harness.diagnosis.evidence import Evidence
from lampgrade.harness.diagnosis.observation import Observation, Symptom
from lampgrade.harness.diagnosis.quoting import (
    quoted,
    showing,
)
from lampgrade.harness.diagnosis.traits import forms
from lampgrade.reports.finding import Finding

_PARTS = {
    "num": "integers",
    "boolean": "booleans",
    "var": "names",
    "arith": "arithmetic",
    "rel": "comparisons",
    "if_": "`if`",
    "lambda_": "functions",
    "app": "calls",
    "let": "`let`",
    "fix": "recursion",
    "nil": "the empty list",
    "cons": "lists",
    "match": "`match`",
    "pair": "pairs",
    "fst": "projections",
    "snd": "projections",
    "annot": "annotations",
    "unit": "`()`",
    "inject": "injections",
    "match_sum": "`match` on sums",
    "match_void": "the empty `match`",
    "ref": "`ref`",
    "deref": "`!`",
    "assign": "`:=`",
    "seq": "`;`",
    "type_lambda": "`Lambda`",
    "type_app": "type application",
    "divide": "division",
    "not_": "`not`",
    "logic": "`&&` and `||`",
    "equal": "`==`",
    "primitive": "`head` and `tail`",
    "->": "function types",
    "List": "list types",
    "environment": "programs with an environment",
}


def of_unwritten(causes: Sequence[tuple[Cause, Evidence]]) -> Finding:
    parts: dict[str, dict[str, None]] = {}
    for cause, evidence in causes:
        parts.setdefault(cause.pattern.mode, {})[_unwritten_part(cause.witness, evidence)] = None
    modes: dict[str, list[str]] = {}
    for mode in sorted(parts, key=mode_order):
        named = "the course's own cases" if mode == TEXT_MODE else mode
        modes.setdefault("all of" if "" in parts[mode] else f"{_listed(list(parts[mode]))} in", []).append(named)
    message = f"Not written yet: {'; '.join(f'{what} {_listed(where)}' for what, where in modes.items())}."
    return showing(causes[0][0].witness, "", message, kind="unwritten")


def _unwritten_part(seen: Observation, evidence: Evidence) -> str:
    """The form of this program that is most surely unwritten, or "" if no program has been answered."""
    everything = [each for each in evidence.in_mode(seen.question.mode) if not (each.passed and each.rejection)]
    everything = [each for each in everything if each.symptom is not Symptom.CRASH]  # it may not have got that far
    if all(each.symptom is Symptom.UNWRITTEN for each in everything if each.question.program):
        return ""

    def share(form: str) -> tuple[float, int]:
        having = [each.symptom is Symptom.UNWRITTEN for each in everything if form in forms(each.question)]
        return sum(having) / len(having), len(having)

    form = max(sorted(forms(seen.question) & _PARTS.keys()), key=share, default="")
    return _PARTS[form] if form and share(form)[0] > 0.5 else f"programs such as {quoted(seen.question)}"


def _listed(items: list[str]) -> str:
    return " and ".join([", ".join(items[:-1]), items[-1]] if len(items) > 1 else items)
