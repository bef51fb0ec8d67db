"""The `explain` command for a finding, as it can be pasted into a shell."""

import re
import shlex
import shutil
import sys

from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.modes import describe
from lampgrade.harness.cases.needs import reference_answer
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
    if not finding.program or not alike or finding.kind == "unwritten":  # whose program is not shown
        return ""
    if alike[0].function or any(each.raw and each.program.strip() == finding.program for each in alike):
        return _BY_SOLUTION
    if not (alike := [each for each in alike if not each.raw]):
        return _BY_SOLUTION
    given = finding.given.partition(" ")[2]  # after "where" or "with"
    entries = re.split(r", (?=[\w']+ : )", given) if given and finding.mode != "subst" else []
    env = tuple((name, text) for name, _, text in (entry.partition(" : ") for entry in entries))
    var, _, term = given.partition(" replaced by ") if finding.mode == "subst" else ("", "", "")
    # The cases of one mode may differ in their language. That of a case with this very program is tried first.
    alike.sort(key=lambda each: each.program.strip() != finding.program)
    languages = dict.fromkeys(each.language for each in alike)
    questions = [Question(finding.mode, finding.program, each, env, var, term) for each in languages]
    for question in questions:
        answer = None if question.is_own else reference_answer(question)
        if answer and _agrees(finding, question, answer):
            return f"See why: {shlex.join([*_lampgrade(), 'explain', *_arguments(question)])}"
    return _BY_SOLUTION if assignment.implementation.answers_everything or questions[0].is_own else ""


def _agrees(finding: Finding, question: Question, answer: Answer) -> bool:
    """The finding may give an error's kind, which the reference does not know.

    A syntax error where none is expected means that the finding's text was cut short.
    """
    if answer.error:
        expected = re.match(r"([^(\"]+) error($| \()", finding.expected)
        return expected is not None and (answer.error == "syntax") == (expected[1].endswith("syntax"))
    return brief(finding.expected) == brief(describe(answer, question.mode, question.language))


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
        "--var": [question.var] if question.var else [],
        "--with": [question.replacement] if question.var else [],
        "-e": [question.program.replace("\n", "; ") if question.mode == "unify" else question.program],
    }
    pairs = [(option, value) for option, values in options.items() for value in values]
    return [word for pair in pairs for word in (["=".join(pair)] if pair[1].startswith("-") else pair)]
