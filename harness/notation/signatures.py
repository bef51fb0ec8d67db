"""Reads the signature of an own form, or of an own function."""

import re
from collections.abc import Sequence

from lampgrade.harness.cases.case import TEXT_MODE
from lampgrade.harness.cases.kinds import KINDS, RESULTS
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.notation.patterns import BadTemplate
from lampgrade.reference import ProgramError, Type, show_type
from lampgrade.reference.language import BASE
from lampgrade.reference.parser import parse_declared_type
from lampgrade.reference.signatures import LITERALS, Function, Parameter, Part, Signature, own_types
from lampgrade.reference.types import free_type_vars

_NAME = r"[A-Za-z_][A-Za-z0-9_]*"
_FORM, _FUNCTION = "join(a: String, b: String): String", "apply(s: unifier, t: type): type"
_OTHER_NAMES = {"int": "Int", "bool": "Bool", "list": "List", "integer": "Int", "boolean": "Bool"}


def read_form(text: str) -> Signature:
    """Raises BadTemplate."""
    name, members, result = _split(text, _FORM)
    parts = tuple(map(_part, members))
    signature = Signature(name, parts, _type(result))
    names = [*signature.binders, *(part.name for part in parts)]
    _require_distinct(names)
    for part in parts:
        _require_distinct([binder for binder, _ in part.binds])
        if part.literal and part.binds:
            raise BadTemplate(f"`{part.name}` is a literal, so no name can be bound in it")
        if twice := next((binder for binder, t in part.binds if signature.binders[binder] != t), None):
            raise BadTemplate(f"`{twice}` is one binder wherever it stands, so it must have one type")
    if misplaced := next((own.name for t in signature.types for own in own_types(t) if own.name in LITERALS), None):
        raise BadTemplate(
            f"{misplaced} is a literal and no type; it can only be a whole part, as in text(s: TEXT): String"
        )
    return signature


def require_known_types(signature: Signature, forms: Sequence[Signature]) -> None:
    """A type is declared by its use, so a misspelt one shows only beside the other `forms`. Raises BadTemplate."""
    given = {own.name for form in forms for t in (form.result, *form.binders.values()) for own in own_types(t)}
    arities = BASE.declaring(reversed(forms)).types
    for own in [own for t in signature.types for own in own_types(t)]:
        if own.name not in (*given, "Unit", "Ref", "Void"):
            raise BadTemplate(f"no form gives a value of the type {own.name}; declare one, or mend the name")
        if len(own.args) != arities[own.name]:
            raise BadTemplate(
                f"{own.name} takes {arities[own.name]} types where it first stands, and {len(own.args)} here"
            )


def read_function(text: str) -> Function:
    """Raises BadTemplate."""
    name, members, result = _split(text, _FUNCTION)
    if name.lower() in (*MODES, TEXT_MODE):
        raise BadTemplate(f"`{name}` is a mode already; give the function another name, or put its text under `send`")
    parameters = tuple(_parameter(*_typed_name(member)) for member in members)
    _require_distinct([each.name for each in parameters])
    if not parameters:
        raise BadTemplate("a function needs an argument; one fixed text is an own case, with `send`, in a suite")
    if (result := re.sub(r"\[.*", "", result.strip())) not in RESULTS:
        raise BadTemplate(f"a result has no kind `{result[:40]}`; choose from {', '.join(RESULTS)}")
    return Function(name, parameters, result)


def show_form(signature: Signature) -> str:
    """The text that `read_form` reads back."""

    def shown(part: Part) -> str:
        binds = ", ".join(f"{name}: {show_type(t)}" for name, t in part.binds)
        return (f"[{binds}] " if binds else "") + f"{part.name}: {show_type(part.type)}"

    return f"{signature.name}({', '.join(map(shown, signature.parts))}): {show_type(signature.result)}"


def show_function(function: Function) -> str:
    """The text that `read_function` reads back."""
    shown = (f"{name}: {kind}" + (f"[{show_type(t)}]" if t else "") for name, kind, t in function.parameters)
    return f"{function.name}({', '.join(shown)}): {function.result}"


def _parameter(name: str, kind: str) -> Parameter:
    if typed := re.fullmatch(r"(?s)program\s*\[(.*)\]", kind):
        t = _type(typed[1])
        if free_type_vars(t):
            raise BadTemplate("the type in program[T] can have no variable; for any type, write `program`")
        return Parameter(name, "program", t)
    if kind not in KINDS:
        raise BadTemplate(f"an argument has no kind `{kind[:40]}`; choose from program[T], {', '.join(KINDS)}")
    return Parameter(name, kind)


def _split(text: str, example: str) -> tuple[str, list[str], str]:
    """The name, each member between the parentheses, and the result."""
    found = re.fullmatch(r"(?s)\s*([A-Za-z_][A-Za-z0-9_-]*)\s*(?:\((.*)\))?\s*:([^:]+)", text)
    if not found:
        raise BadTemplate(f'a signature is a name, its parts and its result, in quotes, as in "{example}"')
    return found[1], _members(found[2] or ""), found[3]


def _members(text: str) -> list[str]:
    """The text, cut at each comma that no bracket holds."""
    members, depth = [""], 0
    for character in text:
        depth += (character in "([") - (character in ")]")
        if character == "," and depth == 0:
            members.append("")
        else:
            members[-1] += character
    return members if text.strip() else []


def _part(text: str) -> Part:
    found = re.fullmatch(rf"(?s)\s*\[(.*)\]\s*({_NAME}\s*:.*)", text)
    binds = [_typed_name(member) for member in _members(found[1])] if found else []
    name, t = _typed_name(found[2] if found else text)
    return Part(name, _type(t), tuple((binder, _type(its)) for binder, its in binds))


def _typed_name(text: str) -> tuple[str, str]:
    if not (found := re.fullmatch(rf"(?s)\s*({_NAME})\s*:(.+)", text)):
        raise BadTemplate(f"`{text.strip()[:40]}` needs a name, a colon and a type, as in `a: Int` or `[x: Int] b: 't`")
    return found[1], found[2].strip()


def _type(text: str) -> Type:
    try:
        t = parse_declared_type(text)
    except ProgramError as error:
        advice = "a type starts with a capital, as Int does, and a type variable with a quote, as 'a does"
        raise BadTemplate(f"`{text.strip()[:40]}` is not a type: {error.message}; {advice}") from None
    for own in own_types(t):
        if own.name not in LITERALS and (meant := _OTHER_NAMES.get(own.name.lower())):
            raise BadTemplate(f"λ+ calls the type {own.name} {meant}")
    return t


def _require_distinct(names: list[str]) -> None:
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise BadTemplate(f"the name `{twice}` stands twice")
    if "_" in names:
        raise BadTemplate("`_` cannot name a part, since $_ is any text")
