"""Reads and writes the results record as JSON, and merges shards.

msgspec does the work. It refuses lone surrogates and byte-order marks, so those go through the slower `json`.
"""

import json
import math
import re
from collections import Counter
from collections.abc import Iterable
from typing import Any

import msgspec

from lampgrade.reports.finding import Finding
from lampgrade.reports.record import FORMAT, Result
from lampgrade.reports.text import brief


class BadResult(ValueError):
    """A results file that cannot be read, or shards that cannot be merged."""


def encode(result: Result) -> bytes:
    try:
        return msgspec.json.encode(result) + b"\n"
    except UnicodeEncodeError:
        return json.dumps(msgspec.to_builtins(result), separators=(",", ":")).encode() + b"\n"


def decode(data: bytes) -> Result:
    try:
        result = msgspec.json.decode(data, type=Result)
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        return _decode_slowly(data)
    _check_format(result.format)
    return result


def schema() -> dict[str, Any]:
    """The JSON Schema of what `decode` accepts."""
    document = msgspec.json.schema(Result)
    document["$defs"]["Result"]["properties"]["format"] = {"const": FORMAT}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "lampgrade results", **document}


def _decode_slowly(data: bytes) -> Result:
    try:
        tree = json.loads(data, parse_float=_finite, parse_constant=_finite)
    except json.JSONDecodeError as error:
        raise BadResult(f"not JSON, at line {error.lineno}, column {error.colno}: {error.msg}") from None
    except ValueError as error:
        raise BadResult(f"not JSON: {brief(str(error))}") from None
    except RecursionError:
        raise BadResult("not a result: it is nested too deeply") from None
    if isinstance(tree, dict) and isinstance(tree.get("format"), int):
        _check_format(tree["format"])  # first, since a newer format explains any other mismatch
    try:
        return msgspec.convert(tree, Result)
    except (msgspec.ValidationError, UnicodeError) as error:
        raise BadResult(f"not a result: {brief(str(error))}") from None


def _finite(text: str) -> float:
    if not math.isfinite(value := float(text)):
        raise ValueError(f"{text} is not a finite number")
    return value


def _check_format(found: int) -> None:
    if found > FORMAT:
        raise BadResult(f"format {found} is newer than this lampgrade reads (format {FORMAT}); upgrade lampgrade")
    if found < 1:
        raise BadResult(f"there is no format {found}")


def merge(results: Iterable[Result]) -> Result:
    """The whole run, from each of its shards once, in any order. A lone unsharded result is already whole."""
    shards = list(results)
    if not shards:
        raise BadResult("there are no results to merge")
    if len(shards) == 1 and not shards[0].shard:
        return shards[0]
    shards.sort(key=_shard)
    _check_one_run(shards)
    _check_complete(shards)
    cases = sorted((case for shard in shards for case in shard.cases), key=lambda case: case.position)
    if len({case.position for case in cases}) < len(cases):
        raise BadResult("these are shards of different runs: two cases have the same position")
    return msgspec.structs.replace(
        next((shard for shard in shards if shard.status != "graded"), shards[0]),
        score=math.fsum(shard.score for shard in shards),
        max_score=math.fsum(shard.max_score for shard in shards),
        cases=cases,
        notes=tuple(dict.fromkeys(note for shard in shards for note in shard.notes)),
        findings=_distinct(finding for shard in shards for finding in shard.findings),
        staff_findings=_distinct(finding for shard in shards for finding in shard.staff_findings),
        protections=tuple(name for name in shards[0].protections if all(name in s.protections for s in shards)),
        shard="",
        left_out=sum(shard.left_out for shard in shards),
    )


def _shard(result: Result) -> tuple[int, int]:
    match = re.fullmatch(r"([0-9]{1,9})/([0-9]{1,9})", result.shard)
    if not match or not 1 <= int(match[1]) <= int(match[2]):
        raise BadResult(f"only shards can be merged, and the `shard` of a result is {brief(result.shard)!r}")
    if result.groups:
        raise BadResult("a result with groups cannot be a shard, since a group is scored as a whole")
    return int(match[1]), int(match[2])


def _check_one_run(shards: list[Result]) -> None:
    first = shards[0]
    for other in shards[1:]:
        prefix = f"{first.shard} and {other.shard} are shards of different runs"
        if _shard(first)[1] != _shard(other)[1]:
            raise BadResult(prefix)
        for field in ("name", "student", "submission_digest", "assignment_digest"):
            if getattr(first, field) != getattr(other, field):
                raise BadResult(f"{prefix}: they differ in `{field}`")


def _check_complete(shards: list[Result]) -> None:
    total = _shard(shards[0])[1]
    given = Counter(_shard(shard)[0] for shard in shards)
    for index, times in given.items():
        if times > 1:
            raise BadResult(f"shard {index}/{total} is repeated")
    for index in range(1, total + 1):
        if index not in given:
            raise BadResult(f"shard {index}/{total} is missing ({len(given)} of {total} given)")


def _distinct(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """Shards that find the same cause each count their own cases of it."""
    merged: dict[tuple[str, ...], Finding] = {}
    for finding in findings:
        key = (finding.rule, finding.bug, finding.kind, finding.mode, finding.program)
        if first := merged.get(key):
            finding = msgspec.structs.replace(
                first, cases=first.cases + finding.cases, points=first.points + finding.points
            )
        merged[key] = finding
    return tuple(merged.values())
