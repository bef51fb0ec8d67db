"""Own forms that are statements, that change a cell, or that define functions in terms of each other."""

import pytest
from commands import scores
from own_homework import SOLUTION, grade, homework

pytestmark = pytest.mark.slow


def with_rules(rules):
    return SOLUTION.replace("    match e:\n", f"    match e:\n{rules}")


def declare(folder, terms="", forms="", function="", notation=""):
    """Adds lines to the homework, and takes away its strings, its division and its printing."""
    text = (folder / "hw.yaml").read_text()
    text = text[: text.index("    forms:\n")] + "    forms:\n" + text[text.index("    values:\n") :]
    for key, lines in {
        "    terms:": terms,
        "    forms:": forms,
        "  functions:": function,
        "  notation:": notation,
    }.items():
        indent = " " * (key.count(" ") + 2)
        text = text.replace(key + "\n", key + "\n" + "".join(f"{indent}{line}\n" for line in lines.splitlines()))
    (folder / "hw.yaml").write_text(text)


def graded(folder):
    done = grade(folder)
    assert done.returncode == 0, done.stderr
    assert "the solution crashes" not in done.stdout and "the solution loops" not in done.stdout
    return scores(folder / "out")


RUN = """
def run(s, env):
    match s:
        case ("show", a):
            return [evaluate(a, env)]
        case ("then", a, b):
            return run(a, env) + run(b, env)
        case ("bind", x, a, b):
            return run(b, {**env, x: evaluate(a, env)})
    raise AssertionError(s)
"""
STATEMENTS = """\
"show(a: 'a): Stmt": ("show", $a)
"then(a: Stmt, b: Stmt): Stmt": ("then", $a, $b)
"bind(a: 'a, [x: 'a] b: Stmt): Stmt": ("bind", "$x", $a, $b)
"""


def with_statements(folder, forms=STATEMENTS, listed="Stmt", **students):
    group = "{name: %s, points: 5, generated: {mode: %s, seed: 1, count: 15, size: 12}}"
    homework(folder, f"[{group % ('E', 'eval')}, {group % ('S', 'run')}]", solution=SOLUTION + RUN, **students)
    function = '"run(s: program[Stmt]): text": print(run($s, {}))'
    declare(folder, forms=forms, function=function, notation=f"statements: [{listed}]")


def test_a_statement_stands_only_where_one_is_wanted(tmp_path):
    wrong = {
        "backwards": RUN.replace("run(a, env) + run(b, env)", "run(b, env) + run(a, env)"),
        "forgets": RUN.replace("{**env, x:", "{x:"),
    }
    with_statements(tmp_path, right=SOLUTION + RUN, **{name: SOLUTION + text for name, text in wrong.items()})
    found = graded(tmp_path)
    assert found["right"] == 10 and all(5 < found[name] < 10 for name in wrong), found


@pytest.mark.parametrize(
    ("forms", "listed", "message"),
    [
        (STATEMENTS, "Stmnt", "no form gives a statement of the type Stmnt"),
        (STATEMENTS, "Int", "no form gives a statement of the type Int"),
        (STATEMENTS + '"all(a: List[Stmt]): Stmt": ("all", $a)', "Stmt", "can only be a whole part or the result"),
    ],
)
def test_a_slip_in_statements_is_named(tmp_path, forms, listed, message):
    with_statements(tmp_path, forms, listed)
    assert message in grade(tmp_path).stderr


CELLS = """\
        case ("new", a):
            return [evaluate(a, env)]
        case ("get", r):
            return cell(evaluate(r, env))[0]
        case ("put", r, a):
            r, a = evaluate(r, env), evaluate(a, env)
            cell(r)[0] = a
            return 0
        case ("both", a, b):
            evaluate(a, env)
            return evaluate(b, env)
"""
CELL = "def cell(v):\n    if type(v) is not list:\n        raise TypeError(v)\n    return v\n"
PUT = """\
"put(r: Ref['a], a: 'a): Int": ("put", $r, $a)
"both(a: 'a, b: 'b): 'b": ("both", $a, $b)
"""
OWN_CELLS = """\
"new(a: 'a): Ref['a]": ("new", $a)
"get(r: Ref['a]): 'a": ("get", $r)
"""


@pytest.mark.parametrize(
    ("terms", "forms", "extensions"),
    [("", PUT + OWN_CELLS, "[]"), ('ref a: ("new", $a)\n"!r": ("get", $r)', PUT, "[refs]")],
    ids=["own", "refs"],
)
def test_a_change_to_a_cell_is_asked_and_its_order_is_not(tmp_path, terms, forms, extensions):
    right = with_rules(CELLS) + CELL
    backwards = "(lambda v: number(evaluate(a, env)) %s number(v))(evaluate(b, env))"
    students = {
        "backwards": right.replace("number(evaluate(a, env)) + number(evaluate(b, env))", backwards % "+").replace(
            "number(evaluate(a, env)) - number(evaluate(b, env))", backwards % "-"
        ),
        "idle": right.replace("cell(r)[0] = a", "cell(r)"),
        "copies": right.replace("return env[x]", "return __import__('copy').copy(env[x])"),
    }
    groups = "[{name: G, points: 10, generated: {mode: eval, seed: 1, count: 20, size: 20}}]"
    homework(tmp_path, groups, f"solution: solution\nextensions: {extensions}", right, **students)
    declare(tmp_path, terms, forms)
    found = graded(tmp_path)
    assert found["backwards"] == 10 and found["idle"] < 10 and found["copies"] < 10, found


MUTUAL = """\
        case ("zero", a):
            return number(evaluate(a, env)) == 0
        case ("if", c, a, b):
            if type(c := evaluate(c, env)) is not bool:
                raise TypeError(c)
            return evaluate(a if c else b, env)
        case ("fun", x, a):
            return lambda v: evaluate(a, {**env, x: v})
        case ("call", f, a):
            return evaluate(f, env)(evaluate(a, env))
        case ("rec", f, g, x, y, a, b, c):
            inner = dict(env)
            inner[f] = lambda v: evaluate(a, {**inner, x: v})
            inner[g] = lambda v: evaluate(b, {**inner, y: v})
            return evaluate(c, inner)
"""


def test_functions_that_may_call_each_other_do_so_and_end(tmp_path):
    right = with_rules(MUTUAL)
    in_order = right.replace("evaluate(a, {**inner, x: v})", "evaluate(a, {**env, f: inner[f], x: v})")
    homework(tmp_path, solution=right, right=right, in_order=in_order)
    terms = 'a = 0: ("zero", $a)\nif c then a else b: ("if", $c, $a, $b)\n'
    terms += 'lambda x. a: ("fun", "$x", $a)\nf a: ("call", $f, $a)'
    both = "f: Int -> Int, g: Int -> Int"
    signature = f"rec([{both}, x: Int] a: Int, [{both}, y: Int] b: Int, [{both}] c: 't): 't"
    declare(tmp_path, terms, f'"{signature}": ("rec", "$f", "$g", "$x", "$y", $a, $b, $c)')
    found = graded(tmp_path)  # a loop would be a crash of the solution, and so a case that is not asked
    assert found["right"] == 10 and found["in_order"] < 10, found


def test_the_scope_of_an_own_binder_must_end(tmp_path):
    rule = '        case ("with", x, a, b):\n            %s\n'
    right = with_rules(rule % "return evaluate(b, {**env, x: evaluate(a, env)})")
    leaks = with_rules(rule % "env = env or {}; env[x] = evaluate(a, env); return evaluate(b, env)")
    homework(
        tmp_path, "[{name: G, points: 10, generated: {mode: eval, seed: 1, count: 1}}]", solution=right, leaks=leaks
    )
    declare(tmp_path, forms=""" "with(a: Int, [x: Int] b: Int): Int": ("with", "$x", $a, $b)""".strip())
    assert graded(tmp_path)["leaks"] < 10


_FREE = """
def free(e):
    match e:
        case ("var", x):
            return {x}
        case ("let" | "with", x, a, b):
            return %s
    return set().union(*(free(part) for part in e if type(part) is tuple))
"""


def test_a_function_of_terms_is_asked_about_names_in_every_part(tmp_path):
    right, stub = SOLUTION + _FREE % "free(a) | (free(b) - {x})", SOLUTION + "def free(e): return set()"
    wide = SOLUTION + _FREE % "(free(a) | free(b)) - {x} if e[0] == 'with' else free(a) | (free(b) - {x})"
    groups = "[{name: G, points: 10, generated: {mode: free, seed: 1, count: 1}}]"
    homework(tmp_path, groups, solution=right, right=right, stub=stub, wide=wide)
    declare(tmp_path, forms=""" "with(a: Int, [x: Int] b: Int): Int": ("with", "$x", $a, $b)""".strip())
    file, function = tmp_path / "hw.yaml", '"free(e: term): text": print(sorted(free($e)))'
    file.write_text(file.read_text().replace('"depth(e: term): value": print(depth($e))', function))
    scores = graded(tmp_path)
    assert scores["stub"] < 4 and scores["wide"] < scores["right"] == 10
