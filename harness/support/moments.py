"""Reads times and spans of time, as people type them and as an LMS prints them. Nothing ambiguous is guessed."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import datetime, timedelta, timezone, tzinfo
from typing import NamedTuple

# How each month's name starts in English, German, Dutch, French, Spanish, Portuguese and Italian, without accents.
_MONTHS = (
    "jan|ene|gen",
    "fe[bv]",
    "mar|mrt|maa|mrz",
    "a[pbv]r",
    "ma[yig]|mei",
    "jun|juin|giu",
    "jul|juil|lug",
    "a[uo]|ago",
    "se[pt]",
    "o[ckut]t",
    "nov",
    "d[ei][cz]",
)
_WEEKDAY = r"(?:[^\W\d][^\d,]*, |[^\W\d]+\.? )??"
_DATES = (
    r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
    r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})",
    r"(?P<first>\d\d?)[-/](?P<second>\d\d?)[-/](?P<year>\d{4})",
    _WEEKDAY + r"(?P<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?:de )?(?P<word>[^\W\d]+)\.?,?[ -](?:de )?(?P<year>\d{4})",
    _WEEKDAY + r"(?P<word>[^\W\d]+)\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{4})",
)
_CLOCK = (
    r"(?:(?:T|,? (?:at )?)(?P<hour>\d\d?)(?:[:_.]?(?P<minute>\d\d)(?::(?P<seconds>\d\d)(?:[.,]\d+)?)?|(?= ?[ap]\.?m))"
    r"(?: ?(?P<half>[ap])\.?m\b\.?)?)? ?(?P<zone>(?<= )[a-z(\[].*|z|[-+].+)?"
)
_OFFSET = re.compile(r"(?:UTC|GMT)? ?([-+])([01]?\d)(?::?([0-5]\d))?", re.IGNORECASE)
_UNITS = {"s|secs?|seconds?": 1, "m|mins?|minutes?": 60, "h|hrs?|hours?": 3600, "d|days?": 86400, "w|weeks?": 604800}
_AMOUNT = r"(\d{1,5}(?:[.,]\d+)?) ?([a-z]+),? ?"


class Moment(NamedTuple):
    time: datetime  # with no zone, if none was written
    precision: str  # "day", "minute" or "second"


def read_moment(text: str, day_first: bool | None = None) -> Moment:
    """Raises ValueError, with a reason that can follow the text in a sentence. `day_first` settles 1/2/2026."""
    if not (found := _fields(text)):
        raise ValueError("is not a date and time")
    month, day = _month_and_day(found, day_first)
    hour, zone = int(found["hour"] or 0), _zone(found["zone"] or "")
    if found["half"] and hour <= 12:
        hour = hour % 12 + 12 * (found["half"].lower() == "p")
    try:
        time = datetime(int(found["year"]), month, day, hour, int(found["minute"] or 0), int(found["seconds"] or 0))
    except ValueError as error:
        raise ValueError(f"is not a time that exists ({error})") from None
    if not 1970 <= time.year <= 3000:
        raise ValueError("is not in a likely year")
    return Moment(time.replace(tzinfo=zone), "second" if found["seconds"] else "minute" if found["hour"] else "day")


def is_day_first(column: Iterable[str]) -> bool | None:
    """The order of day and month in a column of times; None if nothing in it shows that, or if its cells disagree."""
    pairs = [(int(found["first"]), int(found["second"])) for found in map(_fields, column) if "first" in found]
    orders = {first > 12 for first, second in pairs if max(first, second) > 12}
    return orders.pop() if len(orders) == 1 else None


def _fields(text: str) -> dict[str, str]:
    text = " ".join(text.replace("\u2212", "-").split())
    matches = (re.fullmatch(date + _CLOCK, text[:200], re.IGNORECASE) for date in _DATES)
    return next((match.groupdict() for match in matches if match), {})


def time_or_none(text: str, day_first: bool | None = None) -> datetime | None:
    try:
        moment = read_moment(text, day_first)
    except ValueError:
        return None
    return None if moment.precision == "day" else moment.time


def _month_and_day(found: dict[str, str], day_first: bool | None) -> tuple[int, int]:
    if "word" in found:
        word = unicodedata.normalize("NFD", found["word"]).encode("ascii", "ignore").decode().lower()
        for month, starts in enumerate(_MONTHS, 1):
            if re.match(starts, word):
                return month, int(found["day"])
        raise ValueError("has a month that is not known")
    if "first" not in found:
        return int(found["month"]), int(found["day"])
    first, second = int(found["first"]), int(found["second"])
    if day_first is not None:
        return (second, first) if day_first else (first, second)
    month, day = sorted((first, second))
    if month != day and day <= 12:
        raise ValueError("could have the day or the month first")
    return month, day


def _zone(text: str) -> tzinfo | None:
    name = text.strip("()[] ")
    if not name:
        return None
    if name.upper() in ("Z", "UTC", "GMT"):
        return timezone.utc
    if name.upper() == "AOE":
        return timezone(timedelta(hours=-12))
    if offset := _OFFSET.fullmatch(name):
        return timezone(int(offset[1] + "1") * timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0)))
    import zoneinfo

    # An abbreviation is refused: CST and IST each name several zones, and people write EST in the summer too.
    if "/" in name:
        for known in zoneinfo.available_timezones():
            if known.lower() == name.lower().replace(" ", "_"):
                return zoneinfo.ZoneInfo(known)
    raise ValueError(f"has the time zone `{name}`, which is not a name like Europe/Berlin or an offset like -08:00")


def read_span(text: str) -> timedelta | None:
    """Such as "15 minutes", "1.5 days" or "2d 12h"; None for anything else."""
    text = " ".join(text.lower().split()).removeprefix("+")
    if text == "0":
        return timedelta()
    if len(text) > 60 or not re.fullmatch(f"(?:{_AMOUNT})+", text):
        return None
    total = 0.0
    for amount, unit in re.findall(_AMOUNT, text):
        seconds = next((seconds for names, seconds in _UNITS.items() if re.fullmatch(names, unit)), None)
        if seconds is None:
            return None
        total += float(amount.replace(",", ".")) * seconds
    return timedelta(seconds=total) if total < 1e9 else None


def show_time(time: datetime) -> str:
    return f"{time:%Y-%m-%d %H:%M} {time.tzname() or ''}".strip()
