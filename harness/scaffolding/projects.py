"""Recognises a starter's kind of project, and works out how to build it and call it from a toplevel."""

import os
import re
import shlex
from collections.abc import Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_text

_FILE_BYTES = 2**24
_NOT_SOURCE = re.compile(r"[._].*|dist(-newstyle)?|tests?|venv")
_UNWRITTEN = {
    ".ml": r"""(?i)\b(todo|tbd|unimplemented|not[ _]?(implemented|written))""",
    ".hs": r"""(?i)\b(todo|tbd|undefined|unimplemented|not ?implemented)\b""",
    ".py": r"""NotImplementedError|(?i:\btodo\b)""",
}
_MARKERS = {
    "ocaml": 'let () = print_endline "$marker";;',
    "haskell": 'putStrLn "$marker"',
    "python": 'print("$marker")',
}


class Project(NamedTuple):
    language: str
    files: list[str]  # that students hand in
    build: str
    run: str
    start: list[str]
    module: str  # of the first of those files

    @property
    def marker(self) -> str:
        return _MARKERS[self.language]

    @property
    def answer(self) -> str:
        """What the students' code prints comes first, so the answer is what follows the last sign of one."""
        return r"(?s)\A.*- :[^=]*=(.*)" if self.language == "ocaml" else r"(?s)\A.*answer: (.*)"


def recognise(starter: Path, files: Sequence[str] = (), opens: Sequence[str] = ()) -> Project:
    """`files` and `opens` are guessed if they are not given. Raises BadInput."""
    sources = _sources(starter)
    for name in files:
        if name not in sources:
            raise BadInput(f"{starter}: this starter has no {name}, which is the file that students hand in")
    if "dune-project" in sources or any(PurePosixPath(name).name == "dune" for name in sources):
        return _dune(sources, list(files) or _unwritten(starter, sources, ".ml"), opens)
    if cabal := next((name for name in sources if name.endswith(".cabal") and "/" not in name), None):
        return _cabal(sources, cabal, list(files) or _unwritten(starter, sources, ".hs"), opens)
    if any(name.endswith(".py") for name in sources):
        return _python(sources, list(files) or _unwritten(starter, sources, ".py"), opens)
    raise BadInput(f"{starter}: this is not a dune, cabal or Python project; it has no dune, .cabal or .py file")


def _sources(starter: Path) -> dict[str, Path]:
    if not starter.is_dir():
        raise BadInput(f"--starter {starter}: this is not a folder")
    found: dict[str, Path] = {}
    for folder, folders, names in os.walk(starter):
        folders[:] = sorted(name for name in folders if not _NOT_SOURCE.fullmatch(name))
        found |= {Path(folder, name).relative_to(starter).as_posix(): Path(folder, name) for name in sorted(names)}
    return found


def _text(path: Path) -> str:
    return read_text(path, _FILE_BYTES)


def _unwritten(starter: Path, sources: dict[str, Path], ending: str) -> list[str]:
    """The files with the most gaps in them come first."""
    gaps = {
        name: len(re.findall(_UNWRITTEN[ending], _text(path)))
        for name, path in sources.items()
        if name.endswith(ending)
    }
    if files := sorted((name for name in gaps if gaps[name]), key=lambda name: -gaps[name]):
        return files
    raise BadInput(f"{starter}: no {ending} file has a TODO in it, so say which one students hand in, with --file PATH")


def _dune(sources: dict[str, Path], files: list[str], opens: Sequence[str]) -> Project:
    folder = PurePosixPath(files[0]).parent
    files = [name for name in files if PurePosixPath(name).parent == folder]
    rules = re.sub(r";.*", "", _text(sources[str(folder / "dune")])) if str(folder / "dune") in sources else ""
    stanzas = dict(reversed(re.findall(r"(?ms)^\((library|executable)s?\b(.*?)(?=^\(|\Z)", rules)))
    name = re.search(r"\((?:public_)?names?\s+(\w+)", stanzas.get("library") or stanzas.get("executable") or "")
    if not name:
        raise BadInput(f"{sources[files[0]]}: no `dune` file beside it makes it part of a library or an executable")
    modules = {
        PurePosixPath(each).stem: path
        for each, path in sources.items()
        if re.fullmatch(rf"{re.escape(str(folder / 'x')[:-1])}\w+\.ml", each)
    }
    opens = opens or [
        _capitalised(stem)
        for stem, path in modules.items()
        if re.search(r"(?m)^(type|and) [^=]*=[^=]*\|[^=]*\|", _text(path))
    ]
    dune = "--root . --profile release"  # in which a warning is no error
    if "library" in stanzas:
        build = f"sh -c {shlex.quote(f'dune top {dune} {shlex.quote(str(folder))} > top.ml')}"
        wrapped = not re.search(r"\(wrapped\s+false\)", stanzas["library"])
        load = ['#use "top.ml";;', *[f"open {_capitalised(name[1])};;"] * wrapped]
    else:
        build, objects = f"dune build {dune} @check", f"_build/default/{folder}/.{name[1]}.eobjs/byte"
        parts = dict.fromkeys([*opens, *(_capitalised(PurePosixPath(each).stem) for each in files)])
        load = [
            f'#directory "{objects}";;',
            *(f'#load_rec "dune__exe__{part}.cmo";;' for part in parts),
            "open Dune__exe;;",
        ]
    start = [*load, "#print_depth 1000000;;", "#print_length 1000000;;", *(f"open {module};;" for module in opens)]
    run = "ocaml -noprompt -no-version -noinit -color never -w -a"
    return Project("ocaml", files, build, run, start, _capitalised(PurePosixPath(files[0]).stem))


def _capitalised(name: str) -> str:
    return name[:1].upper() + name[1:]


def _cabal(sources: dict[str, Path], cabal: str, files: list[str], opens: Sequence[str]) -> Project:
    """GHC is called directly: it needs no package index, and GHCi then loads what it has compiled."""
    text = re.sub(r"--.*", "", _text(sources[cabal]))
    stanza = re.search(r"(?ims)^library\b(.*?)(?=^\S|\Z)", text) or re.search(
        r"(?ims)^executable\b(.*?)(?=^\S|\Z)", text
    )

    def words(key: str) -> list[str]:
        found = re.search(rf"(?im)^( +){key}:(.*(?:\n\1 +.*)*)", stanza[1] if stanza else "")
        return found[2].replace(",", " ").split() if found else []

    folders = words("hs-source-dirs") or ["."]
    modules = {
        name: str(PurePosixPath(name).relative_to(folder).with_suffix("")).replace("/", ".")
        for name in sources
        for folder in folders
        if name.endswith((".hs", ".x", ".y")) and PurePosixPath(name).is_relative_to(folder) and name != "Setup.hs"
    }
    files = [name for name in files if name in modules]
    if not files:
        raise BadInput(f"{sources[cabal]}: the files to hand in are not under its hs-source-dirs, {', '.join(folders)}")
    opens = opens or [
        module for name, module in modules.items() if re.search(r"(?m)^data [^=]*=[^=]*\|[^=]*\|", _text(sources[name]))
    ]
    loaded = list(dict.fromkeys([*opens, *(modules[name] for name in files)]))
    flags = [f"-i{folder}" for folder in folders] + [
        f"-X{name}" for name in (*words("default-language"), *words("default-extensions"))
    ]
    steps = [
        f"{'alex' if name.endswith('.x') else 'happy'} {shlex.quote(name)}"
        for name in modules
        if not name.endswith(".hs")
    ]
    steps.append(shlex.join(["ghc", "--make", "-dynamic", "-v0", "-w", *flags, *loaded]))
    start = [
        ':set prompt ""',
        ":seti -XNoOverloadedStrings",
        *(f"import {module}" for module in loaded),
        # All of the answer is worked out before any is printed, since an error may lie deep inside it.
        'answer x = let text = show x in length text `seq` putStrLn ("answer: " ++ text)',
    ]
    build = steps[0] if len(steps) == 1 else f"sh -c {shlex.quote(' && '.join(steps))}"
    run = shlex.join(["ghci", "-v0", "-w", "-ignore-dot-ghci", "-fno-ghci-history", *flags, *loaded])
    return Project("haskell", files, build, run, start, modules[files[0]])


def _python(sources: dict[str, Path], files: list[str], opens: Sequence[str]) -> Project:
    def module(name: str) -> str:
        return name.removeprefix("src/").removesuffix(".py").removesuffix("/__init__").replace("/", ".")

    classes = {
        name: len(re.findall(r"(?m)^class ", _text(path))) for name, path in sources.items() if name.endswith(".py")
    }
    opens = opens or [module(name) for name, count in classes.items() if count >= 3]
    start = [
        "import sys",
        'sys.ps1 = sys.ps2 = ""',
        "sys.setrecursionlimit(10_000)",
        *['sys.path.insert(0, "src")'] * files[0].startswith("src/"),
        *(f"from {name} import *" for name in opens),
        *(f"import {module(name)}" for name in files),
        'answer = lambda x: print("answer:", repr(x))',
    ]
    return Project(
        "python",
        files,
        shlex.join(["python3", "-m", "py_compile", *files]),
        "python3 -i -q -u",
        start,
        module(files[0]),
    )
