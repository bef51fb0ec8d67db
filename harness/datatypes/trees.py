"""Tells a starter's trees, of which programs are made, from its other types, such as values, tokens and errors."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import PurePosixPath

from lampgrade.harness.datatypes import haskell, ocaml, python, racket
from lampgrade.harness.datatypes.datatype import UNKNOWN, Constructor, Datatype

_READERS = {".ml": ocaml, ".hs": haskell, ".py": python, ".rkt": racket, ".scm": racket, ".ss": racket}
#: Folders that hold none of a starter's own source.
NOT_SOURCE = re.compile(r"[._].*|dist(-newstyle)?|tests?|venv|compiled|node_modules")

# These are tried on the last word of a name, as `last_word` gives it.
_ENVIRONMENT = re.compile(r".*env(ironment)?|store|ctx|context")
_NOT_A_TREE = re.compile(
    rf"{_ENVIRONMENT.pattern}|(exp|den)?val(ue)?|v|result|err(or)?|exn|exception|tok(en)?|[ck]ont(inuation)?|closure"
)
_STATEMENT = re.compile(r"stmt|statement|command|decl(aration)?|def(inition)?|prog(ram)?|.*top|top(level|let)")
_TYPE = re.compile(r"(mono|poly)?ty(pe?)?|tp|scheme|poly|mono|sort|kind")


def declared(files: Mapping[str, bytes]) -> list[Datatype]:
    """Every data type in these files, which go by their paths."""
    found = []
    for name, data in files.items():
        path = PurePosixPath(name)
        if path.suffix in _READERS and not any(map(NOT_SOURCE.fullmatch, path.parent.parts)):
            with suppress(RecursionError):
                text = data.decode("utf-8-sig", errors="replace").replace("\r\n", "\n")
                found += [each._replace(file=name) for each in _READERS[path.suffix].datatypes(text)]
    return found


def words(text: str, file: str) -> set[str]:
    """The names in a text, outside its strings, in the language of `file`."""
    reader = _READERS[PurePosixPath(file).suffix]
    strings = r'"(?:[^"\\\n]|\\.)*"' + (r"|'(?:[^'\\\n]|\\.)*'" if reader is python else "")
    return set(re.findall(reader.WORD, re.sub(strings, " ", text)))


def last_word(name: str) -> str:
    """Of `TypeEnv`, `type_env` or `type-env`, it is `env`."""
    return str((re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+", name) or [""])[-1].lower())


def is_of_types(datatype: Datatype) -> bool:
    """Whether its trees are the types of the language, and not its programs."""
    return bool(_TYPE.fullmatch(last_word(datatype.name)))


class Trees:
    """`recursive` are the types that can be a program's tree. None of their constructors makes a closure."""

    def __init__(self, files: Mapping[str, bytes]) -> None:
        self.declared = declared(files)
        self._types = [
            each._replace(constructors=tuple(one for one in each.constructors if _is_syntax(one, each)))
            for each in self.declared
            if not _NOT_A_TREE.fullmatch(last_word(each.name))
        ]
        self.recursive = [each for each in self._types if each.constructors and each in self._parts(each)]

    def around(self, roots: Iterable[Datatype]) -> list[Datatype]:
        """These trees, the statements that hold them, and the types of their parts, such as operators."""
        found = set(roots)
        statements = (each for each in self._types if _STATEMENT.fullmatch(last_word(each.name)))
        found |= {each for each in statements if not all(map(is_of_types, self._parts(each) & found))}
        found = found.union(*map(self._parts, found))
        return [each for each in self._types if each in found and each.constructors]

    def _parts(self, datatype: Datatype) -> set[Datatype]:
        """The types that one of its values can hold, at any depth."""
        found: set[Datatype] = set()
        waiting = [datatype]
        while waiting:
            new = self._named_by(waiting.pop()) - found
            found |= new
            waiting += new
        return found

    def _named_by(self, datatype: Datatype) -> set[Datatype]:
        """A name means the type in the same file, if there is one."""
        kinds = [field.type for constructor in datatype.constructors for field in constructor.fields]
        names = words(" ".join([datatype.definition, *kinds]), datatype.file)
        if any(kind.startswith(UNKNOWN) for kind in kinds):
            names.add(datatype.name)
        named = {each for each in self._types if each.name in names}
        local = {each.name for each in named if each.file == datatype.file}
        return {each for each in named if each.file == datatype.file or each.name not in local}


def _is_syntax(constructor: Constructor, datatype: Datatype) -> bool:
    """Not a closure. Where classes or structs have no type in common, not one that is named as a value is, either."""
    held = (word for field in constructor.fields for word in words(f"{field.type} {field.label}", datatype.file))
    if any(_ENVIRONMENT.fullmatch(last_word(word)) for word in held):
        return False
    return bool(datatype.name) or not (
        _NOT_A_TREE.fullmatch(last_word(constructor.name)) or re.match("V[A-Z]", constructor.name)
    )
