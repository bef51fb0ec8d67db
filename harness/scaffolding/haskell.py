"""A Haskell starter, called through GHCi.

GHC is called directly, whatever the starter is built with: it needs no package index, and GHCi then loads what it has
compiled.
"""

import re
import shlex
from collections.abc import Sequence
from pathlib import PurePosixPath

import yaml

from lampgrade.harness.datatypes.datatype import split_outside_brackets
from lampgrade.harness.datatypes.haskell import code_of
from lampgrade.harness.scaffolding.starter import Project, Starter, in_turn
from lampgrade.harness.support.errors import BadInput

ENDINGS = (".hs", ".x", ".y")
BUILD_FILE = re.compile(r"[^/]*\.cabal|package\.yaml")

# All of the answer is worked out before any is printed, since an error may lie deep inside it.
_ANSWER = (
    "answer x = let text = Prelude.show x in Prelude.length text `Prelude.seq` "
    'Prelude.putStrLn ("answer: " Prelude.++ text)'
)
_KEYWORD = re.compile(r"module|import|data|newtype|type|class|instance|deriving|default|infix[lr]?|foreign|where")


def project(starter: Starter, files: list[str], opens: Sequence[str]) -> Project:
    files = sorted(files, key=lambda name: not name.endswith(".hs"))
    folders, extensions = _settings(starter, files[0])
    modules = {
        name: str(PurePosixPath(name).relative_to(folder).with_suffix("")).replace("/", ".")
        for name in starter.files
        for folder in folders
        if name.endswith(ENDINGS) and PurePosixPath(name).is_relative_to(folder) and name != "Setup.hs"
    }
    files = [name for name in files if name in modules]
    if not files:
        raise BadInput(f"{starter.folder}: the files to hand in are not in its source folders, {', '.join(folders)}")
    theirs = {modules[name]: _exports(starter.text(name)) for name in files if name.endswith(".hs")}
    opens = opens or [modules[name] for name in starter.with_constructors((".hs",), files) if name in modules]
    loaded = list(dict.fromkeys([*opens, *(modules[name] for name in files)]))
    flags = [*(f"-i{folder}" for folder in folders), *(f"-X{name}" for name in extensions)]
    tools = {".x": "alex", ".y": "happy"}
    steps = [f"{tools[name[-2:]]} {shlex.quote(name)}" for name in modules if name[-2:] in tools]
    start = [
        ':set prompt ""',
        ":seti -XNoOverloadedStrings",
        ":module Prelude",
        *(f"import {module}" for module in opens if module not in theirs),
        *(_import(module, names) for module, names in theirs.items() if names),
        _ANSWER,
    ]
    return Project(
        "haskell",
        files,
        build=in_turn([*steps, shlex.join(["ghc", "--make", "-dynamic", "-v0", "-w", *flags, *loaded])]),
        run=shlex.join(["ghci", "-v0", "-w", "-ignore-dot-ghci", "-fno-ghci-history", *flags, *loaded]),
        start=start,
        marker='Prelude.putStrLn "$marker"',
        module=modules[files[0]],
    )


def _settings(starter: Starter, file: str) -> tuple[list[str], list[str]]:
    """The source folders and the language extensions: cabal's, or else stack's, or else the folder round `file`."""
    if cabal := next((name for name in starter.files if name.endswith(".cabal") and "/" not in name), None):
        text = re.sub(r"--.*", "", starter.text(cabal))
        stanzas = (re.search(rf"(?ims)^{kind}\b(.*?)(?=^\S|\Z)", text) for kind in ("library", "executable"))
        stanza = next((found[1] for found in stanzas if found), "")

        def words(key: str) -> list[str]:
            found = re.search(rf"(?im)^( +){key}:(.*(?:\n\1 +.*)*)", stanza)
            return found[2].replace(",", " ").split() if found else []

        return words("hs-source-dirs") or ["."], [*words("default-language"), *words("default-extensions")]
    try:
        package = yaml.safe_load(starter.text("package.yaml"))
    except yaml.YAMLError:
        raise BadInput(f"{starter.folder / 'package.yaml'}: this is not YAML") from None
    parts = [package, package.get("library")] if isinstance(package, dict) else []

    def listed(key: str) -> list[str]:
        values = (part[key] for part in parts if isinstance(part, dict) and part.get(key))
        return [str(each) for value in values for each in (value if isinstance(value, list) else [value])]

    header = re.search(r"(?m)^module +([\w.]+)", code_of(starter.text(file)))
    parents = PurePosixPath(file).parents
    folder = parents[min(header[1].count(".") if header else 0, len(parents) - 1)]
    return listed("source-dirs") or [str(folder)], listed("default-extensions")


def _exports(text: str) -> list[str]:
    """What the starter's own version of a module exports, each as an `import` would name it."""
    code = code_of(text)
    if header := re.search(r"(?ms)^module\s+[\w.]+\s*\((.*?)\)\s*where\b", code):
        items = split_outside_brackets(header[1], ",")
        if not any(item.startswith("module ") for item in items):
            return [item.replace(" ", "") for item in items]
    types = re.findall(r"(?m)^(?:data|newtype|class) +(?:[^=\n]*=> *)?([A-Z][\w']*)", code)
    aliases = re.findall(r"(?m)^type +([A-Z][\w']*)", code)
    # A definition may have no signature. In `a <+> b = ...`, the first name is not the one that is defined.
    signed = re.findall(r"(?m)^((?:\S+, *)*\S+)\s*::", code)
    unsigned = re.findall(r"(?m)^([a-z_][\w']*)(?=\s+[\w(\[=|]|\s*=|\s*$)", code)
    values = [*(name for line in signed for name in line.replace(",", " ").split()), *unsigned]
    values = [name for name in values if not _KEYWORD.fullmatch(name)]
    return list(dict.fromkeys([*(f"{name}(..)" for name in types), *aliases, *values]))


def _import(module: str, names: Sequence[str]) -> str:
    """Only the starter's names, so that none of a student's own can clash; and one by one, since any may be gone."""
    listed = " ".join(names).replace("\\", "\\\\")
    return f':cmd return (unlines ["import {module} (" ++ name ++ ")" | name <- words "{listed}"])'
