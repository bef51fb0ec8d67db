"""Notations from text, and one question's way there and back."""

import textwrap
from pathlib import Path

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.loading.implementation_spec import NotationSpec
from lampgrade.harness.loading.notations import load_notation
from lampgrade.harness.loading.validation import validate
from lampgrade.harness.notation.round_trip import RoundTrip
from lampgrade.harness.support.yaml_tree import Document
from lampgrade.reference.language import BASE
from lampgrade.reference.stack import deep


def notation(text, dialect="base"):
    document = Document(Path("n.yaml"), textwrap.dedent(text).lstrip("\n"))
    return load_notation(validate(document, NotationSpec), document, document.root, dialect, [])


@deep
def spelled(notation, program, mode="eval", language=BASE, hole="program", **others):
    return RoundTrip(notation, Question(mode, program, language, **others)).texts[hole]


@deep
def read(notation, text, mode="eval", program="1", language=BASE, expected=""):
    """Without `expected`, nothing of the right answer can help."""
    question = Question(mode, program, language)
    return RoundTrip(notation, question).answer(text, Case(question, Answer(expected, "" if expected else "type"))).text
