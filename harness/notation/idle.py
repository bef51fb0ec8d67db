"""The templates that a file has for forms outside its language, and that are therefore never asked."""

from collections import defaultdict
from collections.abc import Collection
from contextlib import suppress

from lampgrade.harness.cases.constructs import parts_outside
from lampgrade.harness.notation.forms import Form
from lampgrade.harness.notation.notation import Notation
from lampgrade.reference import Language, Unsupported
from lampgrade.reference.language import EXTENSIONS

_IN_THE_OTHER_DIALECT = {"=": "==", "==": "=", "!=": "/=", "/=": "!="}


def is_idle(form: Form, languages: Collection[Language]) -> bool:
    return form.pattern is not None and not any(parts_outside(each).isdisjoint(form.nodes) for each in languages)


def idle_templates(notation: Notation | None, languages: Collection[Language]) -> list[str]:
    """A warning for each remedy. `languages` are those of all that is asked. A shipped notation serves every one."""
    if not notation or not languages:
        return []
    by_remedy: dict[str, list[Form]] = defaultdict(list)
    for form in notation.forms.get("terms", ()):
        if form in notation.places and is_idle(form, languages):
            by_remedy[_remedy(form, notation, next(iter(languages)))].append(form)
    warnings = []
    for remedy, forms in by_remedy.items():
        keys = list(dict.fromkeys(f"`{form.key}`" for form in forms))
        subject = f"the template for {keys[0]} is" if len(keys) == 1 else f"the templates for {', '.join(keys)} are"
        warnings += [f"{notation.places[forms[0]]}: {subject} never asked. {remedy}"] if remedy else []
    return warnings


def _remedy(form: Form, notation: Notation, language: Language) -> str:
    """It is "" if the notation has the same operator under this dialect's name for it too."""
    ours = _IN_THE_OTHER_DIALECT.get(form.nodes[0])
    if ours and form.nodes[0] in parts_outside(Language(language.dialect, ("operators",))):
        return f"In this dialect, the pattern is `a {ours} b`" if ours in notation.lacks else ""
    for name in EXTENSIONS:
        with suppress(Unsupported):
            if not is_idle(form, [wider := Language.of(language.dialect, (*language.extensions, name))]):
                return f"To switch that on, write `extensions: [{', '.join(wider.extensions)}]`"
    if language.dialect == "base" and not is_idle(form, [Language("2025", language.extensions)]):
        return 'To switch that on, write `dialect: "2025"`'
    return f"The dialect {language.dialect} has no such form"
