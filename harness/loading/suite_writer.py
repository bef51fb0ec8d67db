"""Writes cases as a suite that loads back the same."""

import re
from collections.abc import Sequence

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, TEXT_MODE, Answer, Case, Question
from lampgrade.harness.cases.modes import mode_of
from lampgrade.harness.support.yaml_quoting import quoted
from lampgrade.reference.language import BASE, Language


def write_suite(name: str, cases: Sequence[Case], language: Language = BASE, description: str = "") -> str:
    lines = [f"name: {scalar(name)}"]
    if description:
        lines.append(f"description: {scalar(description)}")
    if language.dialect != "base":
        lines.append(f"dialect: {quoted(language.dialect)}")
    if language.extensions:
        lines.append(f"extensions: {flow(list(language.extensions))}")
    if language.semantics:
        lines.append(f"semantics: {flow(dict(language.semantics))}")
    lines.append("cases:" if cases else "cases: []")
    for case in cases:
        entries = [f"{key}: {flow(value)}" for key, value in _entries(case).items()]
        lines.append("  - " + "\n    ".join(entries))
    return "\n".join(lines) + "\n"


def answer_entry(question: Question, answer: Answer) -> tuple[str, object]:
    """The key and value that say an expected answer."""
    mode = mode_of(question.mode, question.language)
    if answer.error:
        return "error", answer.kind or answer.error
    if answer.verbatim:
        return "text", answer.text
    return mode.key, answer.text if question.function else mode.to_suite(answer.text, question.language)


def _source(question: Question) -> dict[str, object]:
    if question.raw:
        return {"send": question.program}
    if question.function:
        return {"arguments": question.named_arguments()}
    return {"constraints": question.program.splitlines()} if question.mode == "unify" else {"program": question.program}


def _entries(case: Case) -> dict[str, object]:
    question = case.question
    optional_before = {"env": dict(question.env), "var": question.var, "with": question.replacement}
    optional_after = {
        "twin": case.twin,
        "tags": list(case.tags),
        "points": case.points != 1 and repr(case.points),
        "timeout": case.timeout != DEFAULT_TIMEOUT and repr(case.timeout),
        "exact_functions": case.exact_functions,
    }
    return {
        **({"name": case.name} if case.name else {}),
        **({} if question.mode == TEXT_MODE else {"mode": question.mode}),
        **_source(question),
        **{key: value for key, value in optional_before.items() if value},
        **dict([answer_entry(question, case.expected)]),
        **{key: value for key, value in optional_after.items() if value},
    }


def flow(value: object, bracketed: bool = False) -> str:
    """A value on one line. Where it is `bracketed`, a bare comma would end it."""
    if isinstance(value, list):
        return "[" + ", ".join(flow(item, True) for item in value) + "]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key, True)}: {flow(item, True)}" for key, item in value.items()) + "}"
    text = str(value)
    return "true" if value is True else quoted(text) if bracketed and "," in text else scalar(text)


def scalar(text: str) -> str:
    """Bare where any YAML reader would give the same text back; otherwise quoted."""
    bare = re.fullmatch(r"[A-Za-z(][\w ()+*<>=.,-]*(?<! )|0|-?[1-9]\d{0,15}(\.\d+)?", text, re.ASCII)
    return text if bare and text.lower() not in ("null", "yes", "no", "on", "off", "true", "false") else quoted(text)
