"""Builds and runs an example with some edits, and keeps the edits that change an answer."""

import gc
import hashlib
import json
import random
import shlex
import shutil
import signal
import subprocess
import sys
import traceback
import types
from contextlib import closing, suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

from diagnosis_mutants import EXAMPLES, FILES, Edit, edited, edits_of

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.grading.assignment import load_assignment
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import UNSUPPORTED, Reply, Session
from lampgrade.harness.support.files import write_file

_OCAML_MODULES = ("ast", "json", "pretty", "parse", "tree", "eval", "typecheck", "typeinfer", "main")
_PYTHON_MODULES = ("syntax", "parse", "evaluate", "typecheck", "typeinfer", "main")


@cache
def suite(assignment: str) -> list[Case]:
    """The shipped assignment's cases. The limits are short, as with `timeout: auto`, since many mutants loop."""
    cases = {case.key: case for group in load_assignment(f"builtin:{assignment}").groups for case in group.cases}
    return [replace(case, timeout=2.0 if case.suite == "programs" else 0.2) for case in cases.values()]


def command(example: str, edits: tuple[Edit, ...], scratch: Path) -> str | None:
    """What runs the edited example as a stream; None if it does not compile. Each is built once."""
    texts = {edit.file: edited(example, edit.file, edits) for edit in edits}
    folder = scratch / example / hashlib.sha256(repr(sorted(texts.items())).encode()).hexdigest()[:16]
    if not folder.exists():
        shutil.copytree(EXAMPLES / example, folder, ignore=shutil.ignore_patterns("_build", "__pycache__"))
        for file, text in texts.items():
            (folder / file).write_text(text, encoding="utf-8")
        if example == "ocaml":
            _compile(folder, list(texts), scratch)
    if example == "python":
        return shlex.join([sys.executable, str(folder / "main.py")])
    return shlex.quote(str(folder / "main.exe")) if (folder / "main.exe").exists() else None


def _compile(folder: Path, changed: list[str], scratch: Path) -> None:
    """To bytecode, and only the files that differ from the example's."""
    if changed:
        whole = Path(shlex.split(command("ocaml", (), scratch) or "")[0]).parent
        for interface in whole.glob("*.cmi"):
            shutil.copy(interface, folder)
        files = [f"{name}.ml" if f"{name}.ml" in changed else str(whole / f"{name}.cmo") for name in _OCAML_MODULES]
    else:
        files = [name + end for name in _OCAML_MODULES for end in (".mli", ".ml") if (folder / (name + end)).exists()]
    subprocess.run(["ocamlc", "-w", "-a", *files, "-o", "main.exe"], cwd=folder, capture_output=True, check=not changed)
    for file in folder.iterdir() if changed else ():
        if file.name != "main.exe":
            file.unlink()


class _OutOfTime(BaseException):
    pass


class Imported(Session):
    """The edited Python example in this process, which spares starting Python again after each crash."""

    def __init__(self, edits: tuple[Edit, ...]) -> None:
        for name in _PYTHON_MODULES:
            self.main = sys.modules[name] = types.ModuleType(name)
            exec(_compiled(edited("python", f"{name}.py", edits), f"{name}.py"), vars(self.main))

    def ask(self, case: Case, seconds: float) -> Reply:
        def expire(*_: object) -> None:
            raise _OutOfTime

        request, depth = json.loads(b'{"id": 1' + case.question.request), sys.getrecursionlimit()
        signal.signal(signal.SIGVTALRM, expire)
        gc.disable()  # a collection would charge it for the grader's objects
        try:
            try:
                sys.setrecursionlimit(4_000)
                signal.setitimer(signal.ITIMER_VIRTUAL, seconds, 0.1)
                reply = self.main.reply(request)
            finally:
                signal.setitimer(signal.ITIMER_VIRTUAL, 0)
                sys.setrecursionlimit(depth)
                gc.enable()
        except _OutOfTime:
            return Reply(Stopped("timeout", f"no answer in {seconds:.3g} s"), charged=seconds)
        except Exception as error:
            printed = "Traceback (most recent call last):\n" + traceback.format_exception_only(error)[-1][:500]
            return Reply(Stopped("crash", "it exited with status 1"), output=printed)
        if "error" in reply:
            kind = reply["error"]
            return Reply(UNSUPPORTED) if kind == "unsupported" else Reply(Answer(error=kind), reply["message"][:1000])
        answer = reply[MODES[case.question.mode].key]
        return Reply(Answer(answer if isinstance(answer, str) else json.dumps(answer)))


@cache
def _compiled(text: str, file: str) -> types.CodeType:
    return compile(text, file, "exec")


def opened(example: str, edits: tuple[Edit, ...], scratch: Path, *, as_process: bool = False) -> Session | None:
    if example == "python" and not as_process:
        with suppress(Exception):  # an edit may break the module as it loads
            return Imported(edits)
        return None
    run = command(example, edits, scratch)
    return load_implementation(run).open() if run else None


def bugs(example: str, assignment: str, half: str, count: int, scratch: Path) -> list[Edit]:
    """A seeded sample of the edits that compile, and that fail a case of the assignment."""
    file = scratch / f"{example}-{assignment}-{half}.json"
    sources = "".join(edited(example, name, ()) for name in FILES[example, assignment])
    digest = hashlib.sha256(sources.encode()).hexdigest()[:8]
    known: dict[str, bool] = json.loads(file.read_text()) if file.exists() else {}
    edits = [edit for edit in edits_of(example, assignment) if edit.half == half]
    random.Random(0).shuffle(edits)
    kept: list[Edit] = []
    for edit in edits:
        key = f"{digest} {edit!r}"
        if key not in known:
            known[key] = _changes_an_answer(edit, assignment, scratch)
            write_file(file, json.dumps(known))
        kept += [edit] * known[key]
        if len(kept) == count:
            break
    return kept


def _changes_an_answer(edit: Edit, assignment: str, scratch: Path) -> bool:
    session = opened(edit.example, (edit,), scratch)
    if session is None:
        return False
    with closing(session):
        small = (case for case in suite(assignment) if case.suite != "programs")
        return any(run_case(session, case)[0].verdict != "pass" for case in small)
