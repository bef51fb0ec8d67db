"""What an assignment leaves ungraded: the parts of the starter's trees, and of the notation, that no case holds."""

import re
from collections.abc import Iterator
from pathlib import PurePosixPath

from lampgrade.harness.datatypes.datatype import Datatype
from lampgrade.harness.datatypes.trees import Trees, is_of_types, words
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.notation.idle import idle_templates, is_idle
from lampgrade.harness.notation.phrasebook import Phrasebook


def coverage_notes(assignment: Assignment) -> list[str]:
    """Notes for the staff. Give it the assignment that `prove` returns: only that one has all of its cases."""
    phrasebook = assignment.implementation.phrasebook
    if phrasebook is None:
        return []
    questions = list(dict.fromkeys(case.question for group in assignment.groups for case in group.cases))
    trees = Trees({name: file.data for name, file in assignment.starter.items()})
    missing = unasked_constructors(trees, "\n".join(map(phrasebook.text, questions)), _of_types(phrasebook))
    notes = [
        f"no case holds these constructors{f' of `{tree.name}`' if tree.name else ''} in {tree.file}: {' '.join(names)}"
        for tree, names in missing.items()
        if names
    ]
    if notes:
        notes[-1] += ". To grade one, give it a template or a form in the notation, or write a case that sends it"
    if not missing:
        notes += _unspelled_forms(assignment)
    used = set[str]().union(*map(phrasebook.templates_used, questions))
    languages = dict.fromkeys(question.language for question in questions)
    terms = phrasebook.notation.forms.get("terms", []) if phrasebook.notation else []
    idle = {form.key for form in terms if is_idle(form, languages)}
    notes += idle_templates(phrasebook.notation, languages)
    if unused := [f"`{key}`" for key in phrasebook.templates if key not in used | idle]:
        notes.append(f"no case holds these templates of the notation, so they are not graded: {', '.join(unused)}")
    if _leaves_operators_to_chance(assignment):
        notes.append(
            "the everyday operators are asked only where a random program holds one, which may never tell `<=` from "
            "`<`; add `builtin:operators` to the `suites` of a group"
        )
    return notes


def _leaves_operators_to_chance(assignment: Assignment) -> bool:
    cases = [case for group in assignment.groups for case in group.cases if not case.question.raw]
    generated = any(case.suite == "generated" and "operators" in case.question.language.extensions for case in cases)
    return generated and not any(case.suite == "operators" for case in cases)


def unasked_constructors(trees: Trees, sent: str, of_types: str = "") -> dict[Datatype, list[str]]:
    """Each tree that the text `sent` is made of, with those of its constructors that the text lacks.

    Types are mostly answers, and not sent. So one of their constructors counts if it has a template, in `of_types`.
    """
    files = {PurePosixPath(each.file).suffix: each.file for each in trees.declared}
    sent = re.sub(r"\b[A-Z]\w*\.(?=[A-Za-z])", "", sent)  # `String.concat` holds no constructor `String`
    in_cases = {ending: words(sent, file) for ending, file in files.items()}

    def held(tree: Datatype) -> set[str]:
        found = in_cases[PurePosixPath(tree.file).suffix]
        return _names(tree) & (found | words(of_types, tree.file) if is_of_types(tree) else found)

    # A name that two types share, such as `Int`, speaks only for the one that has more of its names in the text.
    in_text = {tree: held(tree) for tree in trees.recursive}
    asked = [tree for tree, names in in_text.items() if names and not any(names < other for other in in_text.values())]
    return {
        tree: [each.name for each in tree.constructors if each.name not in names]
        for tree in trees.around(asked)
        if (names := held(tree)) or not is_of_types(tree)
    }


def _names(tree: Datatype) -> set[str]:
    return {constructor.name for constructor in tree.constructors}


def _of_types(phrasebook: Phrasebook) -> str:
    sections = phrasebook.notation.forms if phrasebook.notation else {}
    return "\n".join(form.template.text for name in ("types", "schemes") for form in sections.get(name, ()))


def _unspelled_forms(assignment: Assignment) -> Iterator[str]:
    """Where the cases are not made of a tree that we can read, what λ+ has and the notation lacks is the only sign."""
    groups = (each for each in assignment.groups if each.cases)
    forms = dict.fromkeys(form for each in groups for form in each.syllabus.unspelled(each.cases[0].question.language))
    if forms:
        yield f"no case holds these forms of λ+, since the notation cannot spell them: {' '.join(forms)}"
