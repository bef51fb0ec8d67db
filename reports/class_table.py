"""A class as a table for the terminal."""

from collections import defaultdict
from collections.abc import Iterable

from lampgrade.reports.class_rows import ClassRow, group_names, left_out, protections
from lampgrade.reports.record import Result
from lampgrade.reports.suspects import Suspects, answer_or_last_line
from lampgrade.reports.terminal import paragraphs, table
from lampgrade.reports.text import block, brief, line

_MOST_SUSPECTS = 10
_MOST_ALIKE = 20


def class_table(results: Iterable[Result]) -> str:
    class_rows, suspects, unread, in_lines = [], Suspects(), {}, {}
    for result in results:
        class_rows.append(ClassRow.of(result))
        suspects.add(result)
        lines = block(result.problem, chars=800, lines=10).replace("\n", "\n    ")
        in_lines[class_rows[-1].student.id, brief(result.problem, 400)] = lines  # a row's note has it on one line
        if case := next((case for case in result.cases if case.verdict == "unreadable"), None):
            unread[class_rows[-1].student.id] = answer_or_last_line(case)
    if not class_rows:
        return "No submissions."
    groups = group_names(class_rows)
    any_raw = any(class_row.raw_score for class_row in class_rows)
    rows = [["student", *map(line, groups), *(["raw"] if any_raw else []), "score", "out of", "status"]]
    notes, steps = [], defaultdict(list)
    for class_row in class_rows:
        name = line(class_row.student.id)
        raw = [class_row.raw_score] if any_raw else []
        scores = [*(score or "-" for score in class_row.scores(groups)), *raw, class_row.score or "-"]
        rows.append([name, *scores, class_row.max_score, ", ".join([class_row.status, *class_row.tags])])
        notes += [f"  {name}: {in_lines.get((class_row.student.id, remark), remark)}" for remark in class_row.notes]
        for step in class_row.steps:
            steps[step].append(name)
    return paragraphs(
        _suspects(suspects),
        table(rows, last="left"),
        "\n".join(["Lateness and adjustments:", *_adjustments(steps)]) if steps else "",
        "\n".join(["Notes:", *notes]) if notes else "",
        _unread(unread),
        _held(class_rows),
        left_out(class_rows),
        "\n".join(f"Sandbox protections: {names}" for names in protections(class_rows)),
    )


def _unread(answers: dict[str, str]) -> str:
    """The solution proves only its own spellings, so a right answer in another one is lost unless the staff look."""
    lines = [f"  {line(name)}: {brief(answer)}" for name, answer in list(answers.items())[:_MOST_SUSPECTS]]
    if len(answers) > _MOST_SUSPECTS:
        lines.append(f"  ... and {len(answers) - _MOST_SUSPECTS:,} more.")
    advice = "These answers could not be read, and earned nothing. If one is right, add its spelling to the notation:"
    return "\n".join([advice, *lines]) if lines else ""


def _held(class_rows: list[ClassRow]) -> str:
    """Each reason once, with the line of adjustments that settles it for the first of its students."""
    holds = defaultdict(list)
    for class_row in class_rows:
        for hold in class_row.holds:
            holds[hold.reason].append((class_row.student.id, hold.settled_by))
    lines = [
        f"  {brief(', '.join(name for name, _ in theirs))}: {line(reason)}\n    to settle: {line(theirs[0][1])}"
        for reason, theirs in holds.items()
    ]
    return "\n".join(["Held, and not uploaded:", *lines]) if lines else ""


def _adjustments(steps: dict[str, list[str]]) -> list[str]:
    """By student, after what holds for much of the class."""
    common = [f"  {len(names):,} students: {step}" for step, names in steps.items() if len(names) > _MOST_ALIKE]
    rest = [(name, step) for step, names in steps.items() if len(names) <= _MOST_ALIKE for name in names]
    return [*common, *(f"  {name}: {step}" for name, step in sorted(rest, key=lambda pair: pair[0]))]


def _suspects(suspects: Suspects) -> str:
    found = suspects.cases()
    cases = [
        f"  {line(case.group)}: {line(case.key)}" + (f"\n    {case.sentence}" if case.answer else "")
        for case in found[:_MOST_SUSPECTS]
    ]
    if len(found) > _MOST_SUSPECTS:
        cases.append(
            f"  ... and {len(found) - _MOST_SUSPECTS:,} more. They are in report.html, with the `exclude` line."
        )
    else:
        cases += [
            f"  In the group {line(group)}:\n    {line(text)}" for group, text in suspects.exclude_lines().items()
        ]
    return "\n".join([suspects.warning(), *cases]) if found else ""
