"""Finds the cases that one group keeps from the students, and that another would show them by accident.

Groups may overlap on purpose: a hidden group may take a whole suite, of which a visible one shows the cases with some
tag. So the group that asks for a case more exactly decides whether it is hidden.
"""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.cases.case import Case
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.assignment_spec import GroupSpec
from lampgrade.harness.loading.specs import listed
from lampgrade.reports.record import secrecy
from lampgrade.reports.text import brief, plural


class Exactness(NamedTuple):
    """How a group comes by a case. These compare in order, and the greater is the more exact."""

    chosen: bool  # or else it is only there as a twin
    by_tag: bool
    by_file: bool  # and not by a folder


#: By the real file of a case, its line, and its mode and name.
_Reach = dict[tuple[str, int, str], tuple[Exactness, Case]]


def _reaches(group: GroupSpec, cases: Sequence[Case], folder: Path) -> _Reach:
    """Only the staff's own written cases, since the shipped ones are no secret."""
    own = [case for case in cases if case.file and not case.file.startswith(builtin.PREFIX)]
    real = {file: os.path.realpath(file) for file in {case.file for case in own}}
    named = {os.path.realpath(folder / suite) for suite in listed(group.suites)}
    tags = set(listed(group.tags))
    found: _Reach = {}
    for case in own:
        tagged = not tags.isdisjoint(case.tags)
        exactness = Exactness(tagged or not tags, tagged, real[case.file] in named)
        found[real[case.file], case.line, f"{case.question.mode} {case.name}"] = exactness, case
    return found


class Leak(NamedTuple):
    keys: list[str]  # of the cases in the more visible group
    warning: str


def leaks(
    shown: GroupSpec, cases: Sequence[Case], kept: GroupSpec, secrets: Sequence[Case], folder: Path
) -> Leak | None:
    """What the first group's `cases` would give away of the second's `secrets`, and how to mend that."""
    if secrecy(shown.visibility) >= secrecy(kept.visibility):
        return None
    found = [*_written(_reaches(shown, cases, folder), _reaches(kept, secrets, folder))]
    ours, theirs = shown.generated, kept.generated
    if ours and theirs and (ours.mode, ours.seed, ours.size) == (theirs.mode, theirs.seed, theirs.size):
        drawn = {case.question for case in secrets if not case.file}
        found += [(case, "give it another `seed`") for case in cases if not case.file and case.question in drawn]
    if not found:
        return None
    first, cure = found[0]
    place = f" ({first.file}:{first.line})" if first.file else ""
    warning = (
        f"the group `{shown.name}` takes {plural(len(found), 'case')} of the group `{kept.name}` ({kept.visibility}), "
        f"such as `{brief(first.name)}`{place}. These count in both groups, and are shown no sooner than "
        f"`{kept.name}` is. To part the groups: {cure}"
    )
    return Leak([case.key for case, _ in found], warning)


def _written(in_shown: _Reach, in_kept: _Reach) -> Iterator[tuple[Case, str]]:
    """Each case that the second group asks for more exactly, with its cure."""
    for identity, (exactness, case) in in_shown.items():
        if identity not in in_kept or not (wanted := in_kept[identity][0]).chosen or wanted <= exactness:
            continue
        if not exactness.chosen:
            rejections = (each for _, each in in_shown.values() if each.twin and each.twin_key == case.key)
            yield (
                case,
                f"it is the twin of `{brief(next(rejections).name)}`, so give that case a twin that may be shown",
            )
        elif wanted.by_tag and not exactness.by_tag:
            yield case, "give this group `tags` of its own, or move the case to a file that it does not take"
        else:
            yield case, "name this group's files one by one, or move that file out of its folder"
