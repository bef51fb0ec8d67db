"""Makes a failing question as small as it will go."""

import functools
from collections.abc import Callable, Iterator
from dataclasses import replace

from lampgrade.harness.cases.case import Question
from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.generator.drawing import nodes
from lampgrade.harness.generator.places import type_parts
from lampgrade.harness.generator.tokens import joined, tokens_of
from lampgrade.harness.shrinking.smaller_arguments import smaller_calls
from lampgrade.harness.shrinking.smaller_terms import NAMES, SmallerTerms, names_in, renamed, unshared
from lampgrade.harness.shrinking.smaller_texts import smaller_texts
from lampgrade.harness.shrinking.smaller_types import smaller_constraints, smaller_types
from lampgrade.reference import Expr, ProgramError, Type, show, show_type
from lampgrade.reference import syntax as s
from lampgrade.reference.types import INT, TypeVar

Weight = tuple[int, int, list[int], str]

_PLAINEST = [s.Num, s.Bool, s.Nil, s.Var]

_SMALL, _REMEMBERED = 8, 1_000  # the nodes of a question whose steps are kept, and how many such
_LAST_STEPS: dict[Question, list[Question]] = {}


def shrink(
    question: Question,
    still_fails: Callable[[Question], bool],
    give_up: Callable[[], bool] = lambda: False,
    *,
    captures: bool = False,
    answerer: Answerer = BY_REFERENCE,
) -> Question:
    """A question that still fails, and that no step here makes simpler.

    `still_fails` is asked once at most about any question, and only about those that are gradable and simpler than the
    last that failed. It must refuse those that the implementation may not be asked.
    """
    tried = set()
    try:
        weight(question)
    except ProgramError:  # outside `parse`, a syntax error has no parts to take away
        return question
    while True:
        for candidate in _simpler(question):
            if give_up():
                return question
            if candidate not in tried:
                tried.add(candidate)
                if answerer.answer(candidate, captures) and still_fails(candidate):
                    question = candidate
                    break
        else:
            return question


def _simpler(question: Question) -> Iterator[Question]:
    """A class's failures end at the same few programs, so the steps from those are remembered."""
    if (known := _LAST_STEPS.get(question)) is not None:
        yield from known
        return
    own, found = weight(question), {}
    for candidate in neighbours(question):
        if candidate not in found:
            found[candidate] = weight(candidate) < own
            if found[candidate]:
                yield candidate
    if size(question) <= _SMALL and len(_LAST_STEPS) < _REMEMBERED:
        _LAST_STEPS[question] = [candidate for candidate, simpler in found.items() if simpler]


@functools.lru_cache(maxsize=30_000)
def size(question: Question) -> int:
    """Its nodes; or its tokens, where it is only text."""
    try:
        return len(tokens_of(question.program)) if question.mode == "parse" or question.raw else nodes(question)
    except ProgramError:
        return len(tokens_of(question.program))


def weight(question: Question) -> Weight:
    """Orders questions by nodes, then by the nodes of their types, then by how plain each node is."""
    if question.function and (question.arguments or question.raw):
        return size(question), 0, [len(str(question))], str(question)
    if question.mode == "parse":
        tokens = tokens_of(question.program)
        spacing = 0 if question.program == joined(tokens) else len(question.program)
        return len(tokens), sum(map(len, tokens)), [sum(token != "x" for token in tokens), spacing], ""
    if question.mode == "unify":
        parts = _parts([t for pair in question.constraints for t in pair])
        return len(parts), len(question.constraints), [_oddness(t) for t in parts], question.program
    trees = [question.tree, question.replacement_tree] if question.mode == "subst" else [question.tree]
    terms = [e for tree in trees for e in tree.walk()]
    parts = _parts([*question.env_types.values(), *[t for e in terms if (t := getattr(e, "annotation", None))]])
    ranks = [_PLAINEST.index(type(e)) if type(e) in _PLAINEST else 4 + isinstance(e, s.App) for e in terms]
    numbers = [e.value for e in terms if isinstance(e, s.Num)] + [not e.value for e in terms if isinstance(e, s.Bool)]
    numbers += [len(str(literal)) for e in terms if isinstance(e, s.Own) for literal in e.literals()]
    names = [NAMES.find(name) % 99 if len(name) == 1 else 99 for tree in trees for name in names_in(tree)]
    return len(terms), len(parts), [*ranks, *numbers, *names, *map(_oddness, parts)], question.program


def _parts(types: list[Type]) -> list[Type]:
    return [part for t in types for part in type_parts(t)]


def _oddness(t: Type) -> int:
    return 2 if isinstance(t, TypeVar) else int(t != INT)


def neighbours(question: Question) -> Iterator[Question]:
    """Questions a step away and no larger, the boldest steps first."""
    if question.raw:
        return iter(())
    if question.function:
        return (other for other in smaller_calls(question) if size(other) <= size(question))
    if question.mode == "parse":
        return (replace(question, program=text.strip()) for text in smaller_texts(question))
    if question.mode == "unify":
        return (Question.to_unify(pairs, question.language) for pairs in smaller_constraints(question.constraints))
    return _on_trees(question)


def _on_trees(question: Question) -> Iterator[Question]:
    language, env = question.language, question.env

    def about(tree: Expr, **changes: object) -> Question:
        others = {"env": env, "var": question.var, "replacement": question.replacement, **changes}
        return Question.about(tree, question.mode, language, **others)

    tree = unshared(question.tree)
    yield from [about(tree, env=env[:at] + env[at + 1 :]) for at in range(len(env))]
    if question.mode == "subst":
        yield from (
            about(tree, replacement=show(e, language)) for e in SmallerTerms(question, question.replacement_tree)
        )
    yield from (about(e) for e in SmallerTerms(question, tree) if e.size() <= size(question))
    for at, (name, t) in enumerate(question.env_types.items()):
        yield from [
            about(tree, env=(*env[:at], (name, show_type(u, language)), *env[at + 1 :])) for u in smaller_types(t)
        ]
    used = [question.var, *names_in(question.replacement_tree)] if question.mode == "subst" else []
    used = [name for name in dict.fromkeys([*names_in(tree), *used, *dict(env)]) if name not in language.primitives]
    if len(used) <= len(NAMES):
        names = dict(zip(used, NAMES, strict=False))
        yield about(
            renamed(tree, names),
            env=tuple([(names[name], text) for name, text in env]),
            var=names.get(question.var, ""),
            replacement=question.replacement and show(renamed(question.replacement_tree, names), language),
        )
