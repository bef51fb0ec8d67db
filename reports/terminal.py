"""Reports as plain text. None ends in a newline."""

import re
import sys
from collections.abc import Sequence
from textwrap import fill, indent

from lampgrade.reports import tables
from lampgrade.reports.class_rows import label
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import CaseResult, Result
from lampgrade.reports.text import block, brief, line, number, plural

_MARGIN = " " * 14
_WIDTH = 100
_XPASS = "This case is listed as a known failure, but it passed. Take it off the list."


def failure(case: CaseResult) -> str:
    """All that is known of one case. Every line but the first is indented, so that output cannot pose as a heading."""
    expected, actual = _answers(case)
    parts = {
        "at": line(place(case)),
        "program": block(case.program, chars=6000, lines=120),
        "sent": block(case.sent, lines=20),
        "expected": expected,
        "actual": actual,
        "detail": block(explanation(case)),
        "printed": block(case.output, lines=20),
        "derivation": block(case.derivation, chars=8000, lines=120),
    }
    body = [f"  {name + ':':<12}{indent(text, _MARGIN).removeprefix(_MARGIN)}" for name, text in parts.items() if text]
    verdict = "NO CREDIT" if case.verdict == "pass" and case.earned < case.points else case.verdict.upper()
    return "\n".join([f"{verdict} {line(case.key)}", *body])


def place(case: CaseResult) -> str:
    return f"{case.file}:{case.line}" if case.file and case.line else case.file


def explanation(case: CaseResult) -> str:
    return case.detail or (_XPASS if case.verdict == "xpass" else "")


def _answers(case: CaseResult) -> tuple[str, str]:
    """Long answers start near their first difference, which a cut in the middle could hide."""
    shorter, longer = sorted((case.expected, case.actual), key=len)
    same = next((index for index, char in enumerate(shorter) if char != longer[index]), len(shorter))
    skip = same - 100 if same > 200 and block(longer) != longer else 0
    mark = f"[... {skip:,} characters, the same in both ...] " if skip else ""
    return mark + block(case.expected[skip:]), mark + block(case.actual[skip:])


def failures(cases: Sequence[CaseResult], most: int) -> list[str]:
    """A paragraph for each of the first cases, and one that counts the rest."""
    rest = [f"... and {plural(len(cases) - most, 'more failure')}."] if len(cases) > most else []
    return [*map(failure, cases[:most]), *rest]


def findings(found: Sequence[Finding], lines: int | None = None) -> str:
    """What to fix, or "" when nothing is known. To keep within `lines`, the later findings are told more briefly."""
    if not found:
        return ""
    texts = [f"{place}. {brief(each.example or each.message)}" for place, each in enumerate(found, 1)]
    room = lines - 2 if lines else sys.maxsize
    if 2 * len(texts) > room // 2:
        texts[room // 4 :] = [f"... and {plural(len(texts) - room // 4, 'more finding')}."]
    room -= 2 * len(texts)
    for at, each in enumerate(found[: len(texts) - (len(texts) < len(found))]):
        whole = finding(each, at + 1)
        room -= whole.count("\n")
        if room < 0:
            break
        texts[at] = whole
    return paragraphs("What to fix", *texts)


def finding(found: Finding, place: int) -> str:
    """Every line but the first is indented, so that a program's output cannot pose as a heading."""
    message = found.message if found.mode or not found.rule else f"{found.rule}: {found.message}"
    message = f"(Bonus) {message}" if found.bonus and found.bonus >= found.points else message
    if found.kind == "unwritten":
        return f"{place}. {brief(message, 600)}" + (f" ({_stakes(found)})" if found.cases else "")
    about = {"mode": found.mode, "rule": found.rule if found.mode else ""}
    facts = ", ".join(filter(None, [*(f"{name} {text}" for name, text in about.items() if text), _stakes(found)]))
    parts = {
        "program": "\n".join(filter(None, [block(found.program, chars=600, lines=8), line(found.given)])),
        "sent": block(found.sent, chars=600, lines=4),
        "expected": _cell(found.expected),
        "yours": _cell(found.actual),
        "message": _cell(found.printed),
    }
    rows = [f"     {name + ':':<10}{indent(text, ' ' * 15).lstrip(' ')}" for name, text in parts.items() if text]
    notes = [
        "" if found.program else found.example,
        found.evidence,
        *[f"Also, {sentence}" for sentence in found.also],
        f"Yours is right that {found.nearest}." if found.nearest else "",
        f"The rule: {found.statement}" if found.statement else "",
    ]
    heading = _wrapped(f"{message} ({facts})" if facts else message, f"{place}. ")
    return "\n".join([heading, *rows, *[_wrapped(note, "   ") for note in notes if note]])


def _stakes(found: Finding) -> str:
    """They are upper bounds, since another bug may break the same cases."""
    points = f"{number(found.points)} {'point' if number(found.points) == '1' else 'points'}"
    bonus = f", of which {number(found.bonus)} are bonus" if 0 < found.bonus < found.points else ""
    return f"up to {plural(found.cases, 'case')} and {points}{bonus}" if found.cases else ""


def _cell(text: str) -> str:
    return fill(brief(text, 300), _WIDTH - 15, break_on_hyphens=False)


def _wrapped(text: str, start: str) -> str:
    """A program between backquotes is kept on one line."""
    glued = re.sub(r"`[^`]{1,80}`", lambda quoted: quoted[0].replace(" ", "\0"), brief(text, 800))
    lines = fill(glued, _WIDTH, initial_indent=start, subsequent_indent="   ", break_on_hyphens=False)
    return lines.replace("\0", " ")


def problem(result: Result) -> str:
    """Why a result is not "graded", or "" when it is."""
    if result.status == "graded" and not result.problem:
        return ""
    return f"{result.status.upper()}\n{indent(block(result.problem, chars=8000, lines=120), '  ')}".rstrip()


def paragraphs(*parts: str) -> str:
    return "\n\n".join(part for part in parts if part)


def run(result: Result, *, most: int = 20) -> str:
    """The end of a `test` run, with the summary last, where it stays on the screen."""
    return paragraphs(
        *failures(tables.unexpected(result), most),
        problem(result),
        findings(result.findings),
        table(tables.by_suite(result)) if result.cases else "",
        tables.counts(result),
    )


def by_rule(result: Result) -> str:
    rows = tables.by_rule(result)
    return table(rows) if rows[1:] else "No case names a rule."


def matrix(results: Sequence[Result]) -> str:
    return table(tables.matrix([(label(result), tables.suite_tallies(result)) for result in results]))


def table(rows: tables.Table, *, last: str = "right") -> str:
    """Names on the left and figures on the right, each cell as it is given: a student may be called 007."""
    from tabulate import tabulate

    header, *body = rows
    align = ["left", *["right"] * (len(header) - 2), last][: len(header)]
    return tabulate(body, header, disable_numparse=True, colalign=align if body else None)
