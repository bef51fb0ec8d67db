"""`audit`, where it is given an assignment."""

import argparse
from collections import Counter
from dataclasses import replace
from pathlib import Path

from lampgrade.harness.audit.copies import Outcome, Questions, audit_copies, questions_for
from lampgrade.harness.audit.edits import Edit
from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, Case
from lampgrade.harness.grading.assignment import confirm, load_assignment
from lampgrade.harness.grading.coverage import coverage_notes
from lampgrade.harness.grading.job import Confinement, Grading
from lampgrade.harness.grading.proving import prove
from lampgrade.harness.loading.suite_writer import write_suite
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import require_writable, write_file
from lampgrade.harness.support.progress import progress
from lampgrade.reports import terminal
from lampgrade.reports.text import brief, line, plural

COUNT = 100


def run(args: argparse.Namespace) -> int:
    assignment = load_assignment(args.suites[0])
    if not assignment.solution:
        raise BadInput(f"{args.suites[0]}: an audit edits the `solution`, and there is none; add one, or name suites")
    if args.out:
        if args.out.resolve() in [source.resolve() for source in assignment.sources]:
            raise BadInput(f"{args.out}: --out would overwrite a file of the assignment")
        require_writable(args.out)
    confirm(assignment)
    count, outcomes = args.count or COUNT, dict[Edit, Outcome]()
    with progress(count, "copies") as tick:
        grading, notes = prove(Grading(assignment, Confinement.for_staff_files(assignment)))
        questions = questions_for(grading)
        try:
            for edit, outcome in audit_copies(questions, count, args.jobs):
                outcomes[edit] = outcome
                tick(int(outcome.fate != "does not build"))
        except KeyboardInterrupt:  # an audit is long, and what it has found so far is worth reading
            if outcomes:
                _report(outcomes, questions, [*notes, "the audit was stopped early"], args.out)
            raise
    return _report(outcomes, questions, notes, args.out)


def _report(outcomes: dict[Edit, Outcome], questions: Questions, notes: list[str], out: Path | None) -> int:
    outcomes = dict(sorted(outcomes.items()))
    holes = {edit: outcome for edit, outcome in outcomes.items() if outcome.case}
    print(
        terminal.paragraphs(
            "These copies earn every point, and are wrong:" if holes else "",
            *(_hole(edit, outcome) for edit, outcome in holes.items()),
            _untold([edit for edit, outcome in outcomes.items() if outcome.fate == "no difference"], questions),
            "\n".join(f"Note: {line(note)}" for note in (*notes, *coverage_notes(questions.grading.assignment))),
            _summary(Counter(outcome.fate for outcome in outcomes.values())),
        )
    )
    if out:
        _write(out, holes, questions)
    return 1 if holes else 0


def _edit(edit: Edit) -> str:
    return f"{line(edit.file)}:{edit.line}: `{brief(edit.old, 60)}` changed to `{brief(edit.new, 60)}`"


def _hole(edit: Edit, outcome: Outcome) -> str:
    assert outcome.result
    result = outcome.result
    rows = {"program": result.program, "expected": result.expected, "the copy": result.actual or result.detail}
    heading = f"{_edit(edit)} [{result.mode}]"
    return "\n".join([heading, *(f"  {label + ':':10}{brief(text, 300)}" for label, text in rows.items())])


def _untold(edits: list[Edit], questions: Questions) -> str:
    """Such an edit may be harmless, or lie in a part that only own cases can ask, as a parser does."""
    heading = (
        f"These edits earn every point, and {plural(len(questions.further), 'further program')} showed no "
        "difference. They are harmless, or need an own case:"
    )
    return "\n".join([heading, *(f"  {_edit(edit)}" for edit in edits)]) if edits else ""


def _summary(fates: Counter[str]) -> str:
    lost, wrong = fates["loses points"], fates["loses points"] + fates["differs"]
    share = f"{lost:,} of the {wrong:,} that differ from the solution lose points ({100 * lost // max(1, wrong)}%)"
    return (
        f"Of {plural(fates.total(), 'edit')} of the solution, {fates['does not build']:,} did not build and "
        f"{fates['no difference']:,} showed no difference. {share if wrong else 'None is known to differ'}."
    )


def _write(path: Path, holes: dict[Edit, Outcome], questions: Questions) -> None:
    """A rejection gets a twin so that it is no free points."""
    cases: dict[object, Case] = {}
    for outcome in holes.values():
        assert outcome.case
        mode, name = outcome.case.question.mode, f"hole {len(cases) + 1}"
        sound = (each.case for each in questions.further if each.case.question.mode == mode and each.case.expected.text)
        twin = next(sound, None) if outcome.case.expected.error else None
        if twin:
            cases.setdefault(mode, Case(twin.question, twin.expected, "an answer"))
        found = replace(outcome.case, name=name, tags=(), timeout=DEFAULT_TIMEOUT, twin="an answer" if twin else "")
        cases.setdefault(found.question, found)
    description = "Cases on which an edited solution was wrong, although it earned every point."
    language = questions.graded[0].case.question.language
    write_file(path, write_suite(path.stem or "holes", list(cases.values()), language, description))
    advice = " Add it to the `suites` of a group." if cases else ""
    print(f"Wrote {plural(len(cases), 'case')} to {path}.{advice}")
