"""Describes an implementation in one piece that loads back the same, and that names no other file."""

import shlex
from collections.abc import Mapping
from typing import Any

import msgspec

from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.notation.forms import SEQUENCES
from lampgrade.harness.notation.notation import Notation
from lampgrade.harness.notation.signatures import show_form, show_function
from lampgrade.harness.notation.template import Pieces
from lampgrade.harness.running.implementation import Implementation
from lampgrade.reference.types import Con


def keys_of(implementation: Implementation) -> dict[str, Any]:
    """The keys of an implementation file. Each template is a list of its spellings, so write them in block style."""
    book, dialogue, syllabus = implementation.phrasebook, implementation.dialogue, implementation.syllabus
    notation = book.notation if book else None
    send = {mode: _text(pieces) for mode, pieces in book.send.items()} if book else {}
    functions = {show_function(function): send.pop(function.name) for function in syllabus.functions}
    keys = {
        "run": _by_mode({mode: shlex.join(command) for mode, command in (implementation.commands or {}).items()}),
        "toplevel": dialogue and {"start": dialogue.start, "marker": _text(dialogue.marker)},
        "send": send,
        "functions": functions,
        "answer": _by_mode(implementation.answers),
        "errors": {kind: _by_mode(patterns) for kind, patterns in implementation.errors.items()},
        "error_kinds": dict(implementation.error_kinds),
        "ignore": implementation.ignore,
        "dialect": implementation.language and implementation.language.dialect,
        "notation": notation and _notation(notation),
        "without": sorted(name.removeprefix("$") for name in syllabus.without),
        "semantics": dict(syllabus.semantics),
        "limits": msgspec.structs.asdict(implementation.limits),
    }
    return {**{key: value for key, value in keys.items() if value}, "takes_env": implementation.takes_env}


def _by_mode(values: Mapping[str, str]) -> dict[str, str] | str:
    alike = list(values) == list(MODES) and len(set(values.values())) == 1
    return values["eval"] if alike else dict(values)


def _text(pieces: Pieces) -> str:
    return "".join(piece.replace("$", "$$") if isinstance(piece, str) else f"${{{piece.name}}}" for piece in pieces)


def _notation(notation: Notation) -> dict[str, Any]:
    own = {signature.construct: show_form(signature) for signature in notation.own}
    keys: dict[str, Any] = {}
    for section, forms in notation.forms.items():
        for form in forms:
            if section in SEQUENCES:
                spellings = keys.setdefault(section, [])
            elif form.key in own:
                spellings = keys.setdefault("forms", {}).setdefault(own[form.key], [])
            else:
                spellings = keys.setdefault(section, {}).setdefault(form.key, [])
            spellings.append(form.template.text)
    results = [signature.result for signature in notation.own if signature.is_statement]
    if statements := sorted({t.name for t in results if isinstance(t, Con)}):
        keys["statements"] = statements
    if notation.integers:
        keys["integers"] = f"{notation.integers[0]}..{notation.integers[-1]}"
    return {**keys, "names": notation.names.pattern, "parentheses": "always" if notation.style.parentheses else "never"}
