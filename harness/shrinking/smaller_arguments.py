"""Calls of an own function that are a step simpler than a given one."""

from collections.abc import Iterator
from typing import Any

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.kinds import arguments_of, call
from lampgrade.harness.shrinking.smaller_terms import SmallerTerms, unshared
from lampgrade.harness.shrinking.smaller_types import smaller_constraints, smaller_types
from lampgrade.reference.equivalence import is_data
from lampgrade.reference.signatures import Parameter


def smaller_calls(question: Question) -> Iterator[Question]:
    assert question.function
    arguments = arguments_of(question)
    for at, parameter in enumerate(question.function.parameters):
        for smaller in _smaller(question, parameter, arguments[at]):
            yield call(question.function, [*arguments[:at], smaller, *arguments[at + 1 :]], question.language)


def _smaller(question: Question, parameter: Parameter, argument: Any) -> Iterator[Any]:
    match parameter.kind:
        case "program" | "term":
            yield from SmallerTerms(question, unshared(argument))
        case "value":
            yield from filter(is_data, SmallerTerms(question, unshared(argument)))
        case "type" | "scheme":
            yield from smaller_types(argument)
        case "names":
            yield from [argument - {name} for name in sorted(argument)]
        case "environment" | "unifier":
            yield from [{key: t for key, t in argument.items() if key != name} for name in argument]
            yield from [{**argument, name: other} for name, t in argument.items() for other in smaller_types(t)]
        case "constraints":
            yield from smaller_constraints(argument)
