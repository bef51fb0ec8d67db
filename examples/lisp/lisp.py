"""A small Lisp with a prompt, for the manual's page on testing your own ML. Its `<` is wrong on purpose."""

import operator
import re
import sys

OPERATORS = {"+": operator.add, "-": operator.sub, "<": operator.le}


def read(tokens):
    token = tokens.pop(0)
    if token != "(":
        return int(token) if token.isdigit() else token
    form = []
    while tokens[0] != ")":
        form.append(read(tokens))
    tokens.pop(0)
    return form


def evaluate(form, env):
    match form:
        case int():
            return form
        case str():
            return env[form]
        case ["if", test, yes, no]:
            return evaluate(yes if expect(evaluate(test, env), bool, "a boolean") else no, env)
        case ["lambda", [name], body]:
            return lambda value: evaluate(body, {**env, name: value})
        case [op, left, right]:
            return OPERATORS[op](*[expect(evaluate(side, env), int, "a number") for side in (left, right)])
        case [function, argument]:
            return expect(evaluate(function, env), type(evaluate), "a function")(evaluate(argument, env))


def expect(value, kind, noun):
    if type(value) is not kind:
        raise ValueError(f"{show(value)} is not {noun}")
    return value


def show(value):
    return "#<procedure>" if callable(value) else "#t" if value is True else "#f" if value is False else str(value)


for line in sys.stdin:
    form = read(re.findall(r"[()]|[^\s()]+", line))
    try:
        is_print = isinstance(form, list) and form[0] == "print"
        print(form[1] if is_print else "=> " + show(evaluate(form, {"#t": True, "#f": False})), flush=True)
    except (KeyError, ValueError) as error:
        print("error:", error, flush=True)
