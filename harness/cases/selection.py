"""Chooses among cases: by name, tag and mode, and by shard."""

import zlib
from collections.abc import Collection, Sequence, Set

from lampgrade.harness.cases.case import Case


def select(
    cases: Sequence[Case],
    modes: Collection[str] = (),
    tags: Collection[str] = (),
    names: Collection[str] = (),
    without_tags: Collection[str] = (),
) -> list[Case]:
    """The cases that fit one of each kind of choice. A name is any part of a case's key, in any letter case."""
    return [
        case
        for case in cases
        if (not modes or case.question.mode in modes)
        and (not tags or any(tag in tags for tag in case.tags))
        and (not names or any(name.lower() in case.key.lower() for name in names))
        and not any(tag in without_tags for tag in case.tags)
    ]


def with_twins(chosen: Sequence[Case], cases: Sequence[Case]) -> list[Case]:
    """`chosen`, and the twins that their points depend on, in the order of `cases`."""
    keys = {case.key for case in chosen} | {case.twin_key for case in chosen if case.twin}
    return [case for case in cases if case.key in keys]


def orphans(cases: Sequence[Case], gone: Set[str]) -> set[str]:
    """The keys of the cases whose twin is gone, or is an orphan itself. With no twin a case would be free points."""
    found: set[str] = set()
    while gone := {case.key for case in cases if case.twin and case.twin_key in gone} - found:
        found |= gone
    return found


def without_orphans(kept: Sequence[Case], cases: Sequence[Case]) -> list[Case]:
    """`kept`, less the orphans of those `cases` that were not kept."""
    dropped = orphans(kept, {case.key for case in cases} - {case.key for case in kept})
    return [case for case in kept if case.key not in dropped]


def shard(cases: Sequence[Case], number: int, count: int) -> list[int]:
    """The positions of one shard's cases. A case stays in its shard when others come and go, and with its twin."""
    twins = {case.key: case.twin_key for case in cases if case.twin}

    def leader(key: str) -> str:
        chain: list[str] = []
        while key in twins and key not in chain:
            chain.append(key)
            key = twins[key]
        return min(chain[chain.index(key) :]) if key in chain else key

    return [i for i, case in enumerate(cases) if zlib.crc32(leader(case.key).encode()) % count == number - 1]
