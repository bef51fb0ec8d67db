"""The `explain` command for a finding, as it can be pasted into a shell."""

import re
import shlex
import shutil
import sys

from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.needs import reference_answer
from lampgrade.harness.explain import MODES
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.notation.signatures import show_form
from lampgrade.reports import terminal
from lampgrade.reports.finding import Finding
from lampgrade.reports.text import brief

_BY_SOLUTION = "The expected answer is that of the staff's solution, so there is no derivation to show."


def with_command(finding: Finding, place: int, assignment: Assignment) -> str:
    command = why(finding, assignment)
    return terminal.finding(finding, place) + (f"\n   {command}" if command else "")


def why(finding: Finding, assignment: Assignment) -> str:
    """A command only where the reference gives the finding's expected answer. Otherwise what is true, or ""."""
    alike = [case.question for group in assignment.groups for case in group.cases if case.question.mode == finding.mode]
    if not finding.program or not alike:
        return ""
    if alike[0].function or any(each.raw and each.program.strip() == finding.program for each in alike):
        return _BY_SOLUTION
    if finding.mode not in MODES:
        return ""
    entries = re.split(r", (?=[\w']+ : )", finding.given.removeprefix("where ")) if finding.given else []
    env = tuple((name, text) for name, _, text in (entry.partition(" : ") for entry in entries))
    # The cases of one mode may differ in their language. That of a case with this very program is tried first.
    alike.sort(key=lambda each: each.program.strip() != finding.program)
    questions = [
        Question(finding.mode, finding.program, each, env) for each in dict.fromkeys(q.language for q in alike)
    ]
    for question in questions:
        answer = None if question.is_own else reference_answer(question)
        if answer and _agrees(finding, answer):
            return f"See why: {shlex.join([*_lampgrade(), 'explain', *_arguments(question)])}"
    return _BY_SOLUTION if assignment.implementation.answers_everything or questions[0].is_own else ""


def _agrees(finding: Finding, answer: Answer) -> bool:
    """The finding may give an error's kind, which the reference does not know. A syntax error has no derivation."""
    if answer.error:
        return answer.error != "syntax" and re.match(r"[^(\"]+ error($| \()", finding.expected) is not None
    return brief(finding.expected) == brief(answer.text)


def _lampgrade() -> list[str]:
    return ["lampgrade"] if shutil.which("lampgrade") else [sys.executable, "-m", "lampgrade"]


def _arguments(question: Question) -> list[str]:
    language = question.language
    options = {
        "--mode": [question.mode] if question.mode != "eval" else [],
        "--dialect": [language.dialect] if language.dialect != "base" else [],
        "--extension": list(language.extensions),
        "--semantics": [f"{name}={value}" for name, value in language.semantics],
        "--form": [show_form(form) for form in language.forms] if "$" in question.program else [],
        "--env": [f"{name} : {text}" for name, text in question.env],
        "-e": [question.program.replace("\n", "; ") if question.mode == "unify" else question.program],
    }
    return [word for option, values in options.items() for value in values for word in (option, value)]
