"""For each shipped notation, reading what was spelled gives the same tree."""

import functools

import pytest
import yaml
from notation.notations import notation

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.generator import generate
from lampgrade.harness.loading import builtin
from lampgrade.harness.notation.phrasebook import Phrasebook, read_send
from lampgrade.harness.notation.reader import Grammar, Reader
from lampgrade.harness.notation.speller import Speller
from lampgrade.harness.scaffolding.courses import homeworks
from lampgrade.reference import Language
from lampgrade.reference import syntax as s
from lampgrade.reference.equivalence import equivalent
from lampgrade.reference.stack import deep
from lampgrade.reference.types import Type

TEXTS = {name: f"uses: builtin:{name}" for name in builtin.shipped("notation")} | {
    f"{name} (inline)": yaml.safe_dump(each.implementation["notation"], sort_keys=False)
    for name, each in homeworks().items()
    if isinstance(each.implementation["notation"], dict)
}
# These are only parts of others, and spell too little for the generator.
PARTS = ("cs162", "cs162-booleans-lists")


def dialects(name):
    if name in ("nano", "cse114a"):
        return ["nano"]
    return ["2025"] if "2026" in name else ["base"] if "2024" in name else ["base", "2025", "nano"]


@functools.cache
def loaded(name, dialect):
    return notation(TEXTS[name], dialect)


@deep
def there_and_back(which, tree, language):
    speller = Speller(which, Question("subst", "", language))
    text = speller.tree("type", tree) if isinstance(tree, Type) else speller.term(tree)
    reader = Reader(Grammar(which, language), f" ( {text.replace(', ', ' ,  ')}\n)", speller.names, speller.type_names)
    return reader.whole("type" if isinstance(tree, Type) else "term"), text


def annotations(e):
    return [getattr(part, "annotation", None) for part in e.walk()]


def hides_a_binder(e):
    """The speller renames a binder that can never be used, so such a tree comes back only up to that name."""
    return any(
        (isinstance(part, s.Match) and part.head == part.tail)
        or (isinstance(part, s.Fix) and isinstance(part.body, s.Lambda) and part.name == part.body.name)
        for part in e.walk()
    )


@pytest.mark.parametrize(("name", "dialect"), [(n, d) for n in TEXTS if n not in PARTS for d in dialects(n)])
def test_reading_what_was_spelled_gives_the_same_tree(name, dialect):
    which, language = loaded(name, dialect), Language.of(dialect)
    modes = ["free-vars", "eval", *["infer"] * ("type:var" not in which.lacks)]
    syllabus = Syllabus(spelling=Phrasebook(dict.fromkeys(modes, read_send("$program")), which, True))
    cases = [case for mode in modes for case in generate(mode, 25, 25, 7, language, syllabus=syllabus)]
    for tree in [case.question.tree for case in cases]:
        back, text = there_and_back(which, tree, language)
        assert back is not None, text
        assert back == tree or (hides_a_binder(tree) and equivalent(tree, back, language, True)), text
        assert annotations(back) == annotations(tree), text
    typed = [case for case in cases if case.question.mode == "infer"]
    for t in [Question("unify", f"{case.expected.text} == Int", language).constraints[0][0] for case in typed]:
        assert there_and_back(which, t, language)[0] == t
