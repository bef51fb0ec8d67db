"""A Python starter, called through the interactive prompt."""

import ast
import re
import shlex
from collections.abc import Sequence
from pathlib import PurePosixPath

from lampgrade.harness.datatypes.python import statements
from lampgrade.harness.scaffolding.starter import Project, Starter

ENDINGS = (".py",)

_IMPORTS = (ast.Import, ast.ImportFrom)
# Our own names start with `_`, and are bound before any of the students' code has run, since it may rebind builtins.
_LOAD = """\
import importlib.util as _imports, os as _os, sys as _sys; _sys.ps1 = _sys.ps2 = ""
_print, _repr, _open, _cases, _names = print, repr, open, _os.dup(0), globals()
def _load(name, wanted):
    # A module that exits, or meets the end of its input, keeps what it has defined. Any other error ends the run.
    _os.dup2(_os.open(_os.devnull, _os.O_RDONLY), 0)
    try:
        if name not in _sys.modules:
            spec = _imports.find_spec(name)
            _sys.modules[name] = _imports.module_from_spec(spec)
            spec.loader.exec_module(_sys.modules[name])
    except BaseException as error:
        _sys.stderr = _open(1, "w", 1, closefd=False)
        _sys.__excepthook__(*_sys.exc_info())
        if not isinstance(error, (SystemExit, EOFError)):
            _os._exit(1)
    _os.dup2(_cases, 0)
    _sys.stdin, _sys.ps1, _sys.ps2 = _open(_os.devnull), "", ""
    _sys.stdout = _sys.stderr = _open(1, "w", 1, "utf-8", "backslashreplace", closefd=False)
    _sys.displayhook, _sys.excepthook, _sys.tracebacklimit = _sys.__displayhook__, _sys.__excepthook__, 1000
    _sys.setrecursionlimit(10_000)
    module, (package, _, last) = _sys.modules[name], name.rpartition(".")
    (_sys.modules[package].__dict__ if package else _names)[last] = module
    _names.update({each: module.__dict__[each] for each in wanted.split() if each in module.__dict__})
"""
_ANSWER = 'answer = lambda x, out=_sys.stdout: _print("answer:", _repr(x), file=out)'


def project(starter: Starter, files: list[str], opens: Sequence[str]) -> Project:
    """Of a student's module, only the starter's classes are taken by name, so that none of their own can hide one."""
    modules = {name: _module(name) for name in _imported_first(starter, files) if name.endswith(".py")}
    many = [name for name in starter.files if name.endswith(".py") and len(_classes(starter.text(name))) >= 3]
    given = dict.fromkeys([*many, *starter.with_constructors(ENDINGS, files)])
    opens = opens or [_module(name) for name in given if name not in files]
    start = [
        *_LOAD.splitlines(),
        "",  # ends the definition
        *(['_sys.path.insert(0, "src")'] if files[0].startswith("src/") else []),
        *(f'_load("{module}", "{" ".join(_classes(starter.text(name)))}")' for name, module in modules.items()),
        *(f"from {module} import *" for module in opens),
        *(f"import {module}" for module in modules.values() if "." in module),
        _ANSWER,
    ]
    return Project(
        "python",
        files,
        build=shlex.join(["python3", "-m", "py_compile", *modules]),
        run="python3 -i -q -u",
        start=start,
        marker='_ = _os.write(1, b"$marker\\n")',
        module=_module(files[0]),
    )


def _imported_first(starter: Starter, files: list[str]) -> list[str]:
    """A module that exits would cut short the one that imports it, unless it has been loaded already."""

    def imports(name: str) -> int:
        lines = (ast.unparse(node) for node in statements(starter.text(name)) if isinstance(node, _IMPORTS))
        return len({PurePosixPath(each).stem for each in files} & set(re.findall(r"\w+", " ".join(lines))))

    return sorted(files, key=imports)


def _module(name: str) -> str:
    return name.removeprefix("src/").removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _classes(text: str) -> list[str]:
    return [node.name for node in statements(text) if isinstance(node, ast.ClassDef)]
