"""The file of `--adjustments`: what the staff have decided for single students."""

from datetime import datetime, timedelta
from typing import Literal, NamedTuple, get_args

from lampgrade.harness.loading.validation import choices
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.moments import Moment, is_day_first, read_moment, read_span, time_or_none
from lampgrade.harness.support.spreadsheet import Spreadsheet, TableRow, heading, read_number, read_spreadsheet, tidy
from lampgrade.reports.text import as_csv

Action = Literal["override", "add", "extend", "excuse", "match", "use", "ignore", "submitted", "accept"]

#: The doubts that `accept` can wave through.
DOUBTS = "absent attempt build download early edited extension group maximum refused roster time title zeros".split()
EVERYONE = "*"

_COLUMNS = ("student", "action", "value", "reason")
_ACTIONS: dict[str, Action] = {
    **{action: action for action in get_args(Action)},
    "extension": "extend",
    "excused": "excuse",
}


class Decision(NamedTuple):
    place: str  # the file and line
    student: str
    action: Action
    reason: str
    amount: float = 0.0  # for `override` and `add`
    is_share: bool = False  # whether that is a percentage of the maximum
    until: timedelta | Moment | None = None  # for `extend`
    hand_in: str = ""  # for `match` and `use`
    time: datetime | None = None  # for `submitted`
    doubt: str = ""  # for `accept`
    only: str = ""  # the name of a hand-in, if the line holds only while that one counts

    def error(self, message: str) -> BadInput:
        return BadInput(f"{self.place}: {message}")

    def points(self, max_score: float) -> float:
        return self.amount * max_score / 100 if self.is_share else self.amount


def read_decisions(name: str, data: bytes) -> list[Decision]:
    expected = f"expected the headings {','.join(_COLUMNS)}"
    sheet = read_spreadsheet(name, data, lambda cells: set(_COLUMNS) <= set(map(heading, cells)), expected)
    places = [sheet.column([column]) or 0 for column in _COLUMNS]
    rows = [row for row in sheet.rows if not row.cells[0].lstrip().startswith("# ")]
    day_first = is_day_first(tidy(row.cells[places[2]]) for row in rows)
    return [_decision(sheet, row, places, day_first) for row in rows]


def as_line(student: str, action: Action, value: str, reason: str) -> str:
    return as_csv([[student, action, value, reason]]).rstrip("\n")


def _decision(sheet: Spreadsheet, row: TableRow, places: list[int], day_first: bool | None) -> Decision:
    student, word, value, reason = (tidy(row.cells[place]) for place in places)
    if extra := row.cells[len(sheet.header) :]:
        # The rest of a reason that holds a comma; but a digit there is the rest of a value such as 7,5 or Jan 9, 2026.
        if places[-1] != len(sheet.header) - 1 or reason[:1].isdecimal():
            raise sheet.error(
                row, f"the row has too many cells; put double quotes round one that holds `{sheet.delimiter}`"
            )
        reason = tidy(sheet.delimiter.join([reason, *extra]))
    if word.lower() not in _ACTIONS:
        raise sheet.error(row, f"`{word[:60]}` is not an action; {choices(word, dict.fromkeys(_ACTIONS.values()))}")
    if not student or not reason:
        raise sheet.error(row, f"the {'reason' if student else 'student'} is missing")
    decision = Decision(f"{sheet.name}:{row.line}", student.removeprefix("#"), _ACTIONS[word.lower()], reason)
    if student == EVERYONE and decision.action != "accept":
        raise decision.error(f"`{EVERYONE}` stands for everyone only with `accept`")
    match decision.action:
        case "override" | "add":
            return _with_amount(decision, value)
        case "extend":
            return decision._replace(until=_until(decision, value, day_first))
        case "submitted":
            if not (time := time_or_none(value, day_first)):
                raise decision.error(f"`submitted` needs a time such as 2026-01-12 17:00, not `{value[:60]}`")
            return decision._replace(time=time)
        case "accept":
            if value.lower() not in DOUBTS:
                raise decision.error(f"`accept` needs a doubt, and `{value[:60]}` is none; {choices(value, DOUBTS)}")
            return decision._replace(doubt=value.lower())
        case "match" | "use" if not value:
            raise decision.error(f"`{decision.action}` needs a value: the hand-in, as hand-ins.csv names it")
        case "excuse" | "ignore" if value.lower() not in ("", "-", "yes", "true", "x", "ex"):
            raise decision.error(f"`{decision.action}` takes no value, so leave out `{value[:60]}`")
    return decision._replace(hand_in=value)


def _with_amount(decision: Decision, value: str) -> Decision:
    amount = read_number(value.removesuffix("%"))
    if amount is None or (amount < 0 and decision.action == "override"):
        example = "7.5 or 80%" if decision.action == "override" else "2, -1.5 or 5%"
        raise decision.error(f"`{decision.action}` needs points such as {example}, not `{value[:60]}`")
    return decision._replace(amount=amount, is_share=value.endswith("%"))


def _until(decision: Decision, value: str, day_first: bool | None) -> timedelta | Moment:
    try:
        span = read_span(value)
        return read_moment(value, day_first) if span is None else span
    except ValueError as error:
        advice = "write a span such as 2 days, or the new deadline as 2026-01-12 23:59"
        raise decision.error(f"the extension `{value[:60]}` {error}; {advice}") from None
