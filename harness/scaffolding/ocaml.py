"""An OCaml starter, with dune or without, called through the toplevel."""

import re
import shlex
from collections.abc import Sequence
from pathlib import PurePosixPath
from typing import NamedTuple

from lampgrade.harness.scaffolding.starter import Project, Starter
from lampgrade.harness.support.errors import BadInput

ENDINGS = (".ml", ".mll", ".mly")
BUILD_FILE = re.compile(r"dune-project|(.*/)?dune")

_DUNE = "--root . --profile release"  # in which a warning is no error
# The toplevel and the students' code share `stdin` and its buffer. So their code is loaded by `-init`, before the
# toplevel has read anything, and the input is empty meanwhile. {|...|} is a string that the shell leaves alone.
_EMPTY_INPUT = (
    "#directory {|+unix|};; #load {|unix.cma|};; "
    "let cases = Unix.(dup stdin);; Unix.(dup2 (openfile {|/dev/null|} [] 0) stdin);;"
)
_RESTORE_INPUT = "Unix.(dup2 cases stdin);; flush_all ();;"


class _Stanza(NamedTuple):
    is_library: bool
    name: str
    text: str

    @property
    def is_wrapped(self) -> bool:
        return not re.search(r"\(wrapped\s+false\)", self.text)


def of_one_part(unwritten: list[str]) -> list[str]:
    """Those in or below the folder of the first .ml file, which comes first. Other folders hold other exercises."""
    files = sorted(unwritten, key=lambda name: not name.endswith(".ml"))
    return [name for name in files if PurePosixPath(name).is_relative_to(PurePosixPath(files[0]).parent)]


def project(starter: Starter, files: list[str], opens: Sequence[str]) -> Project:
    with_dune = any(map(BUILD_FILE.fullmatch, starter.files))
    steps, opens = (_with_dune if with_dune else _without_dune)(starter, files, opens)
    script = "\n".join(["set -e; exec > load.top", _echo(_EMPTY_INPUT), *steps, _echo(_RESTORE_INPUT)])
    return Project(
        "ocaml",
        files,
        build=shlex.join(["sh", "-c", script]),
        run="ocaml -noprompt -no-version -color never -w -a -init load.top",
        start=["#print_depth 1000000;;", "#print_length 1000000;;", *(f"open {module};;" for module in opens)],
        marker='let () = Stdlib.print_endline "$marker";;',
        answer=r"(?s)\A.*- :[^=]*=(.*)",
        module=_module(files[0]),
    )


def _with_dune(starter: Starter, files: list[str], opens: Sequence[str]) -> tuple[list[str], list[str]]:
    """The commands that print the lines which load the code, and the modules to open then."""
    folder = PurePosixPath(files[0]).parent
    stanza = _stanza(starter, folder)
    if not stanza:
        problem = "no `dune` file beside it makes it part of a library or an executable"
        raise BadInput(f"{starter.folder / files[0]}: {problem}")
    opens = opens or [
        path for name in starter.with_constructors((".ml",), files) if (path := _path(starter, name, folder, stanza))
    ]
    if stanza.is_library:
        wrapper = [_module(stanza.name)] if stanza.is_wrapped else []
        return [f"dune top {_DUNE} {shlex.quote(str(folder))}"], [*wrapper, *opens]
    parts = dict.fromkeys([*opens, *map(_module, files)])
    loads = "".join(f" #load_rec {{|dune__exe__{part}.cmo|}};;" for part in parts)
    objects = f"#directory {{|_build/default/{folder}/.{stanza.name}.eobjs/byte|}};;"
    return [f"dune build {_DUNE} @check >&2", _echo(objects + loads)], ["Dune__exe", *opens]


def _stanza(starter: Starter, folder: PurePosixPath) -> _Stanza | None:
    rules = re.sub(r";.*", "", starter.text(str(folder / "dune")))
    stanzas = dict(reversed(re.findall(r"(?ms)^\((library|executable)s?\b(.*?)(?=^\(|\Z)", rules)))
    text = stanzas.get("library") or stanzas.get("executable") or ""
    name = re.search(r"\(names?\s+(\w+)", text) or re.search(r"\(public_names?\s+(\w+)", text)
    return _Stanza("library" in stanzas, name[1], text) if name else None


def _path(starter: Starter, file: str, folder: PurePosixPath, stanza: _Stanza) -> str:
    """What code in `folder` calls the module of `file`, or "" if it is in a library that is not loaded."""
    if PurePosixPath(file).parent == folder:
        return _module(file)
    other = _stanza(starter, PurePosixPath(file).parent)
    if not (stanza.is_library and other and other.is_library and other.name in re.findall(r"\w+", stanza.text)):
        return ""
    inside = other.is_wrapped and _module(other.name) != _module(file)
    return f"{_module(other.name)}.{_module(file)}" if inside else _module(file)


def _without_dune(starter: Starter, files: list[str], opens: Sequence[str]) -> tuple[list[str], list[str]]:
    """The staff's files that call the students' code, such as a main program or tests, are left out."""
    folder = PurePosixPath(files[0]).parent
    calls = re.compile(r"\bopen!? +({0})\b|\b({0})\.\w|^#use".format("|".join(map(_module, files))), re.M)
    sources = [
        name
        for name in starter.files
        if name.endswith((*ENDINGS, ".mli")) and PurePosixPath(name).parent == folder
        if name in files or not calls.search(starter.text(name))
    ]
    steps, compiled = [], []
    for name in map(PurePosixPath, sources):
        stem = shlex.quote(str(folder / _legal(name.stem)))
        if _legal(name.stem) != name.stem:
            steps.append(f"cp {shlex.quote(str(name))} {stem}{name.suffix}")
        if tool := {".mll": "ocamllex -q", ".mly": "ocamlyacc"}.get(name.suffix):
            steps.append(f"{tool} {stem}{name.suffix}")
        endings = {".mll": [".ml"], ".mly": [".mli", ".ml"]}.get(name.suffix, [name.suffix])
        compiled += [stem + ending for ending in endings]
    in_order = f"$(ocamldep -sort {' '.join(dict.fromkeys(compiled))})"
    steps += [
        f"ocamlc -w -a -I {shlex.quote(str(folder))} -a -o work.cma {in_order}",
        _echo(f"#directory {{|+str|}};; #load {{|str.cma|}};; #directory {{|{folder}|}};; #load {{|work.cma|}};;"),
    ]
    return steps, list(
        opens or (_module(name) for name in starter.with_constructors((".ml",), files) if name in sources)
    )


def _echo(phrases: str) -> str:
    return 'echo "' + re.sub(r'["$`\\]', r"\\\g<0>", phrases) + '"'


def _legal(stem: str) -> str:
    """A file that is only ever read by `#use` can have a name that no module may have, such as hw2-eval.ml."""
    return re.sub(r"^(?![A-Za-z])", "m", re.sub(r"\W", "_", stem, flags=re.ASCII))


def _module(file: str) -> str:
    name = _legal(PurePosixPath(file).stem)
    return name[:1].upper() + name[1:]
