"""What `try` prints. The score comes last, where it stays on the screen."""

from textwrap import indent

from lampgrade.harness.kit.explain_command import with_command
from lampgrade.harness.kit.practice import Practice
from lampgrade.harness.kit.trial import failed_cases
from lampgrade.reports import feedback, terminal
from lampgrade.reports.record import Result, not_run_note
from lampgrade.reports.text import block, line, number, out_of, plural

_SAMPLES = 3  # failed cases that are shown where there is no finding
_STATUS = {
    "missing": "Your files were not found.",
    "refused": "Your files could not be taken.",
    "build-failed": "Your work did not build.",
    "internal": "Lampgrade failed, through no fault of yours, so there is no score. Please tell the course staff.",
}


def summary(result: Result, practice: Practice, partial: bool, most: int | None) -> str:
    """`partial` says that only the cases that failed last time were asked. `most` failed cases are shown in full."""
    problem = terminal.paragraphs(
        _STATUS.get(result.status, ""), indent(block(result.problem, chars=8000, lines=120), "  ")
    )
    if result.status == "internal":
        return problem
    if result.status != "graded":
        return terminal.paragraphs(problem, _score(result, practice))
    failed = sorted(failed_cases(result), key=lambda case: (case.verdict == "pass", case.not_run, len(case.program)))
    shown = (0 if result.findings else _SAMPLES) if most is None else most
    passed = sum(case.verdict == "pass" for case in result.cases)
    counts = [f"You passed {passed:,} of {plural(len(result.cases), 'case')}."]
    if most is None and len(failed) > shown:
        counts[0] += " To see failed cases in full, add --show 10."
    if unearned := sum(case.verdict == "pass" for case in failed):
        counts.append(
            f"{plural(unearned, 'right rejection')} will count once a similar program that is right passes too."
        )
    if note := not_run_note(result.cases):
        counts.append(f"{line(note)}.")
    ending = "These are only the cases that failed last time. For your score, leave out --failed."
    return terminal.paragraphs(
        *map(terminal.failure, failed[:shown]),
        problem,
        _findings(result, practice),
        "" if partial else _groups(result),
        "\n".join([*counts, ending if partial else _score(result, practice)]),
    )


def _findings(result: Result, practice: Practice) -> str:
    texts = [with_command(found, place, practice.assignment) for place, found in enumerate(result.findings, 1)]
    return terminal.paragraphs("What to fix", *texts) if texts else ""


def _groups(result: Result) -> str:
    rows = [["group", "score", "out of"]]
    for group in result.groups:
        terms = f" ({', '.join(remarks)})" if (remarks := feedback.terms(group)) else ""
        rows.append([line(group.name) + terms, number(group.score), number(group.max_score)])
    return terminal.table(rows)


def _score(result: Result, practice: Practice) -> str:
    score = f"Score: {out_of(result.score, result.max_score)}"
    if unseen := practice.unseen_points:
        score += f" on the visible cases. Others, which you cannot see, are worth {number(unseen)} more."
    return score
