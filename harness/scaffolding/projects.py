"""Recognises a starter's language, and the files that students hand in."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import PurePosixPath

from lampgrade.harness.scaffolding import haskell, ocaml, python, racket
from lampgrade.harness.scaffolding.starter import Project, Starter
from lampgrade.harness.support.errors import BadInput

#: The language of a project that we cannot call by ourselves.
OTHER = "other"

_LANGUAGES = (ocaml, haskell, python, racket)
_GAP = r"(?i:\b(?:todo|tbd|unimplemented|not[ _-]?(?:yet )?(?:implemented|written)))"
_GAPS = {
    ".hs": rf"{_GAP}|\bundefined\b",
    ".java": rf"{_GAP}|UnsupportedOperationException",
    ".scala": rf"{_GAP}|\?\?\?",
}
_NOT_CODE = re.compile(
    r"|\.(md|txt|rst|tex|pdf|html|json|ya?ml|toml|xml|cabal|opam|gradle|sh|bat|png|jpg|jar|zip|class)"
)


def recognise(starter: Starter, files: Sequence[str] = (), opens: Sequence[str] = ()) -> Project:
    """`files` and `opens`, the modules that hold the constructors, are guessed if not given. Raises BadInput."""
    for name in files:
        if name not in starter.files:
            raise BadInput(f"{starter.folder}: this starter has no {name}, which is the file that students hand in")
    code = [name for name in starter.files if not _NOT_CODE.fullmatch(_ending(name))]
    gaps = {name: len(re.findall(_GAPS.get(_ending(name), _GAP), starter.text(name))) for name in code}
    unwritten = sorted(filter(gaps.get, code), key=lambda name: -gaps[name])
    # A stray script with a TODO in it must not decide, so a build file comes first, and then the bulk of the code.
    built = (each.ENDINGS[0] for each in (ocaml, haskell) if any(map(each.BUILD_FILE.fullmatch, starter.files)))
    sizes = Counter[str]()
    for name in code:
        sizes[_ending(name)] += len(starter.files[name])
    endings = [*map(_ending, files), *built, *(ending for ending, _ in sizes.most_common())]
    ending = next((each for each in endings if each in map(_ending, files or unwritten or code)), "")
    language = next((each for each in _LANGUAGES if ending in each.ENDINGS), None)
    if language is racket and not any(racket.is_module(starter.text(name)) for name in code):
        language = None  # another Scheme
    handed_in = list(files) or [name for name in unwritten if name.endswith(language.ENDINGS if language else ending)]
    if language is None:
        return Project(OTHER, handed_in)
    if not handed_in:
        problem = f"no {ending} file has a TODO in it, so say which one students hand in, with --file PATH"
        raise BadInput(f"{starter.folder}: {problem}")
    if language is ocaml and not files:
        handed_in = ocaml.of_one_part(handed_in)
    project: Project = language.project(starter, handed_in, opens)
    return project


def _ending(name: str) -> str:
    return PurePosixPath(name).suffix
