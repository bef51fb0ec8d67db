"""Takes the files that an assignment names, from wherever in the submission they are."""

from collections import defaultdict
from collections.abc import Sequence

from lampgrade.harness.submissions.choosing import Chooser, FileCandidate
from lampgrade.harness.submissions.entries import Entry
from lampgrade.harness.submissions.errors import Missing
from lampgrade.harness.submissions.model import Files
from lampgrade.harness.submissions.paths import Parts, in_place, is_glob, matches, show, show_all
from lampgrade.harness.submissions.project import wrapper


def take_wanted(
    entries: list[Entry], wanted: Sequence[Parts], landmarks: Sequence[Parts], notes: list[str]
) -> tuple[Files, set[Parts]]:
    """The files by their wanted paths, and the project roots under which they were found."""
    found = {path: _named(entries, path, wanted) for path in wanted if not is_glob(path)}
    absent = [path for path, candidates in found.items() if not candidates]
    top = wrapper(entries, [*wanted, *landmarks])
    for pattern in filter(is_glob, wanted):
        if not (matched := _globbed(entries, pattern, wanted, top)):
            notes.append(f"No file matches {show(pattern)}.")
        found = matched | found
    if absent or not found:
        raise Missing(
            f"Could not find {show_all(absent or wanted)}. Found {show_all(entry.parts for entry in entries)}."
            " Hand in the files under the names that the assignment gives."
        )

    chooser = Chooser(notes)
    chosen = {key: chooser.choose(key, candidates) for key, candidates in sorted(found.items())}
    for key, (best, _) in chosen.items():
        if best.entry.parts[-1] != key[-1]:
            notes.append(f"Took {show(best.entry.parts)} for {show(key)}, though the letter case differs.")
    roots = {best.root for best, _ in chosen.values()}
    if len(roots) > 1:
        notes.append(f"The files come from different folders: {show_all(roots)}.")
    return {"/".join(key): file for key, (_, file) in chosen.items()}, roots


def _named(entries: list[Entry], path: Parts, wanted: Sequence[Parts]) -> list[FileCandidate]:
    """The files with the wanted name, except those that fit another wanted path as well (bin/dune for lib/dune)."""
    rivals = [other for other in wanted if other != path]
    candidates = []
    for entry in entries:
        fit = _fit(entry.parts, path)
        if fit and all(_fit(entry.parts, other) < fit for other in rivals):
            candidates.append(FileCandidate(entry, entry.parts[: -_shared(entry.parts, path)], fit))
    return candidates


def _shared(parts: Parts, path: Parts) -> int:
    """How many names at the end agree, letter case aside."""
    pairs = list(zip(reversed(parts), reversed(path), strict=False))
    return next((count for count, (a, b) in enumerate(pairs) if a.casefold() != b.casefold()), len(pairs))


def _fit(parts: Parts, path: Parts) -> int:
    """Each shared name counts most, then a match of the whole path, then of its letter case."""
    shared = _shared(parts, path)
    return shared and 4 * shared + 2 * (shared == len(path)) + (parts[-shared:] == path[-shared:])


def _globbed(
    entries: list[Entry], pattern: Parts, wanted: Sequence[Parts], top: Parts
) -> dict[Parts, list[FileCandidate]]:
    """A file goes to the pattern that matches most of its path, so *.ml does not take what lib/*.ml does."""
    found = defaultdict(list)
    for entry in entries:
        start = _start(entry.parts, pattern, top)
        if start < len(entry.parts) and start == min(_start(entry.parts, other, top) for other in wanted):
            found[in_place(entry.parts[start:])].append(FileCandidate(entry, entry.parts[:start]))
    folder = pattern[:-1]
    if not found and not is_glob(folder):
        # An LMS takes files without their folders.
        for entry in entries:
            name = entry.parts[len(top) :]
            if {other for other in wanted if len(name) == 1 and matches(name, other[-1:])} == {pattern}:
                found[folder + name].append(FileCandidate(entry, top))
    return dict(found)


def _start(parts: Parts, pattern: Parts, top: Parts) -> int:
    """Where the longest matching end of a path starts, or else its length. A leading `**` takes no wrapper."""
    starts = range(len(top) if pattern[0] == "**" else 0, len(parts))
    return next((start for start in starts if matches(parts[start:], pattern)), len(parts))
