"""The part of the file system that a confined program may read."""

import functools
import os
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from . import installs, toolchains


@dataclass(frozen=True)
class View:
    """Paths are real, with no links in them. The nearest listed ancestor of a path decides, and hidden wins a tie."""

    readable: frozenset[Path]
    hidden: frozenset[Path]
    secrets: frozenset[Path] = frozenset()  # the hidden paths that the report's claim is about
    links: frozenset[tuple[Path, str]] = frozenset()  # lead from outside to readable paths

    def allows(self, path: str | Path) -> bool:
        ancestor = str(path)
        while ancestor not in self._verdicts and ancestor != (parent := os.path.dirname(ancestor)):
            ancestor = parent
        return self._verdicts.get(ancestor, False)

    @functools.cached_property
    def _verdicts(self) -> dict[str, bool]:
        return {**dict.fromkeys(map(str, self.readable), True), **dict.fromkeys(map(str, self.hidden), False)}

    def roots(self) -> list[Path]:
        """The readable paths that are not readable through their parents, outermost first."""
        return sorted(path for path in self.readable - self.hidden if not self.allows(path.parent))

    def holes(self) -> list[Path]:
        """The hidden paths that lie in a readable folder."""
        return sorted(path for path in self.hidden if self.allows(path.parent))

    def missing_links(self, paths: Iterable[Path]) -> frozenset[tuple[Path, str]]:
        """The links, with their targets, that lead to these paths but lie in no readable folder."""
        return frozenset((Path(link), target) for link, target in _links_to(paths) if not self.allows(link))


def survey(hidden: Sequence[Path], readable: Sequence[Path]) -> View:
    beside = [folder for path in readable for folder in toolchains.of_program(path.absolute())]
    wanted = {path.absolute() for path in (*toolchains.folders(), *readable, *beside) if os.path.exists(path)}
    # The temporary folder holds the folders of other submissions.
    private = {real(toolchains.home()), real(Path(tempfile.gettempdir()))}
    secrets = {real(path) for path in (*hidden, installs.running())}
    roots = View(frozenset(map(Path, set(map(toolchains.real_path, wanted)))), frozenset(secrets | private)).roots()
    secrets.update(map(real, installs.others(roots)))
    view = View(frozenset(roots), frozenset(secrets | private), frozenset(secrets))
    return replace(view, links=view.missing_links(wanted))


def real(path: Path) -> Path:
    return Path(toolchains.real_path(path))


def _links_to(paths: Iterable[Path]) -> Iterator[tuple[str, str]]:
    """Every link that is followed on the way to these paths, which must exist."""
    pending, seen, real_folder = list(map(str, paths)), set(), functools.cache(os.path.realpath)
    while pending:
        if (step := pending.pop()) not in seen:
            seen.add(step)
            parent, name = os.path.split(step)
            pending.append(parent)
            if os.path.islink(step):
                folder, target = real_folder(parent), os.readlink(step)
                yield os.path.join(folder, name), target
                pending.append(os.path.join(folder, target).rstrip("/"))
