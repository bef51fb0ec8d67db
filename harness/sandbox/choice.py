"""Picks the strongest sandbox that really starts a program on this machine."""

import os
import shutil
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from . import keepers, seccomp, toolchains
from .base import Sandbox
from .bubblewrap import Bubblewrap
from .errors import CannotStart, SandboxUnavailable
from .fallback import Fallback, landlock_rules
from .limits import Limits
from .view import View, survey

KINDS = ("auto", "bubblewrap", "fallback")

_REMEDY = (
    "On Linux, install bubblewrap (apt install bubblewrap) and allow user namespaces, or grade as root in a container. "
    "To run student code with your own rights instead, pass --no-sandbox."
)
_NOT_BUBBLEWRAP = "the fallback sandbox was used, as bubblewrap cannot run here ({}). {}"
_APPARMOR = (
    "On Ubuntu 24.04, AppArmor denies it to ordinary users. To allow it, run: sudo apt install apparmor-profiles && "
    "sudo apparmor_parser -r /usr/share/apparmor/extra-profiles/bwrap-userns-restrict (copy that file into "
    "/etc/apparmor.d to keep it after a restart)."
)


def choose(hidden: Sequence[Path], readable: Sequence[Path] = (), kind: str = "auto") -> Sandbox:
    """A sandbox in which the system, the toolchains on PATH and `readable` can be read, less `hidden` and lampgrade."""
    if kind not in KINDS:
        raise ValueError(f"unknown sandbox {kind!r}; choose from {', '.join(KINDS)}")
    if sys.platform != "linux":
        raise SandboxUnavailable(f"student code can be confined only on Linux. {_REMEDY}")
    keepers.prepare(1)
    view = survey(hidden, readable)
    reasons: dict[str, str] = {}

    def fallbacks(view: View) -> Iterator[Sandbox]:
        refusal = reasons.get("bubblewrap")
        return _fallbacks(view, _NOT_BUBBLEWRAP.format(refusal, _remedy(refusal)) if refusal else "")

    for name, candidates in (("bubblewrap", _bubblewraps), ("fallback", fallbacks)):
        if kind not in ("auto", name):
            continue
        failure = None
        try:
            for sandbox in candidates(view):
                if (failure := _probe(sandbox)) is None:
                    return sandbox
        except CannotStart as error:
            failure = str(error)
        reasons[name] = " ".join(str(failure).split())
    causes = "; ".join(f"{name}: {reason}" for name, reason in reasons.items())
    remedy = f"{_APPARMOR} {_REMEDY}" if _remedy(reasons.get("bubblewrap", "")) == _APPARMOR else _REMEDY
    raise SandboxUnavailable(f"student code cannot be confined here ({causes}). {remedy}")


def _remedy(refusal: str) -> str:
    if "not on PATH" in refusal:
        return "To use it, install it (apt install bubblewrap)."
    if "uid map" in refusal or "RTM_NEWADDR" in refusal:  # the two ways in which AppArmor's refusal shows
        return _APPARMOR
    return "To use it, allow user namespaces; a container usually refuses them."


def _bubblewraps(view: View) -> Iterator[Sandbox]:
    if not shutil.which("bwrap"):
        raise CannotStart("bwrap is not on PATH")
    for filtered in (True, False) if seccomp.supported() else (False,):
        yield Bubblewrap(tuple(toolchains.environment().items()), os.geteuid() == 0, view, filtered)


def _fallbacks(view: View, why: str) -> Iterator[Sandbox]:
    """The fallback with all that the kernel offers, then without the parts that a container may refuse."""
    from . import landlock

    root, version = os.geteuid() == 0, landlock.version()
    # Its first version forbids moving a file between folders, which builds do.
    rules = landlock_rules(view) if version >= landlock.RENAMES else None
    if rules is None and not root:
        raise CannotStart("it needs root, or Landlock as in Linux 5.19")
    # Without Landlock the capability would open every file, and without seccomp so would open_by_handle_at.
    best = [(True, True)] if root and rules else []
    filters = [*best, (False, True)] if seccomp.supported() else []
    for search, filtered in (*filters, (False, False)):
        yield Fallback(
            variables=tuple(toolchains.environment().items()),
            root=root,
            view=view,
            rules=rules,
            landlock_writes=rules is not None and (root or version >= landlock.TRUNCATION),
            landlock_signals=version >= landlock.SIGNALS,
            search=search,
            seccomp=filtered,
            why=why,
        )


def _probe(sandbox: Sandbox) -> str | None:
    """Why the sandbox cannot run a small program, or None if it can."""
    with (
        tempfile.TemporaryDirectory(prefix="lampgrade-") as folder,
        tempfile.TemporaryDirectory(prefix="lampgrade-") as scratch,
        open(os.devnull, "r+b") as null,
    ):
        try:
            process = sandbox.start(
                ["/bin/sh", "-c", ': > "$TMPDIR/probe"'],
                folder=Path(folder),
                scratch=Path(scratch),
                limits=Limits(),
                stdin=null.fileno(),
                stdout=null.fileno(),
                stderr=null.fileno(),
            )
        except CannotStart as error:
            return str(error)
        status = process.wait(60)
        process.end()
    return None if status == 0 else f"a test program ended with status {status}"
