"""No program, answer or file may end in a traceback."""

import io
import json
import random
from contextlib import suppress

import pytest
from commands import ROOT

from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.grading.assignment import load_assignment
from lampgrade.harness.loading.answer_filling import record
from lampgrade.harness.loading.suite import load_suites
from lampgrade.harness.running.final_answer import final_answer
from lampgrade.harness.running.runner import judged
from lampgrade.harness.running.serve import serve
from lampgrade.harness.running.session import Reply
from lampgrade.harness.running.stream import ReplyFinder
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Language, ProgramError, evaluate, parse

pytestmark = pytest.mark.slow

PIECES = [
    *"( ) { } [ ] , . : :: ; := -> - + * < > = == ! @ | $1 ' \" \\ ? # // & &a *a << <fun> <ref> ~ % 0 1 007".split(),
    *"lambda Lambda forall ref Ref fix is let in fun rec with if match end Nil List Int fst x 'a null true".split(),
    *["\n", "\n  ", "\n- ", "\t", " ", ": ", "\0", "\x1b[1m", "---"],
    *["λ", "∀", "\u2028", "\x85", "²", "٣", "😀", "9" * 700],
]


def mutate(text, rng):
    for _ in range(rng.randint(1, 3)):
        at = rng.randint(0, len(text))
        text = text[:at] + rng.choice([*PIECES, *[""] * 20]) + text[at + rng.choice([0, 0, 1, 2, 5]) :]
    return text


@pytest.fixture(scope="module")
def cases():
    return [case for case in load_suites(["builtin:core", "builtin:languages"]) if len(case.question.program) < 200]


def test_programs(cases):
    rng, outcomes = random.Random(1), set()
    for case in rng.choices([case for case in cases if case.question.mode != "unify"], k=4000):
        q = Question(case.question.mode, mutate(case.question.program, rng), case.question.language)
        try:
            tree = parse(q.program, q.language)
            evaluate(tree, q.language, 500) if q.mode == "eval" else REFERENCE.answer(q)
        except ProgramError as error:
            assert error.render(q.program).startswith(str(error))
            outcomes.add(error.kind)
    assert outcomes >= {"syntax", "runtime"}


def test_answers(cases):
    rng, verdicts = random.Random(2), set()
    for case in rng.choices([case for case in cases if case.expected.text], k=4000):
        text = mutate(case.expected.text, rng)
        verdicts.add(judged(case, Reply(Answer(text))).verdict)
        verdicts.add(judged(case, Reply(Answer(final_answer(text, case)))).verdict)
    assert verdicts == {"pass", "wrong", "unreadable"}


def test_requests_and_replies(cases):
    rng, found = random.Random(3), 0
    lines = [mutate('{"id": 1' + case.question.request.decode(), rng) for case in rng.choices(cases, k=1000)]
    data = "\n".join(line for line in lines if "fix" not in line and "rec" not in line).encode()
    replies = io.BytesIO()
    serve(io.BytesIO(data), replies, Language())
    for reply in replies.getvalue().splitlines():
        assert "id" in json.loads(reply)
        found += ReplyFinder(bytearray(mutate(reply.decode(), rng).encode() + b"\n"), 1, {}).look()
    assert found > 50


SUITE = """\
name: s
dialect: base
extensions: [refs]
timeout: 2
cases:
  - &first
    name: a
    program: |
      1 + 2
    value: 3
  - {program: "x 1", env: {x: "Int -> Int"}, type: Int, tags: [t], points: 2}
  - {program: x, var: x, with: y, term: y, free: [x], tree: x}
  - constraints: ["'a == Int"]
    unifier: {"'a": Int}
  - program: y
    error: runtime
    twin: a
"""


def test_suites_and_assignments(tmp_path):
    rng, loaded = random.Random(4), 0
    assignment = (ROOT / "examples/demo.yaml").read_text().split("groups:")[0].replace("starter/", "starter")
    assignment += "groups:\n  - {name: g, points: 1, suites: [good.yaml], modes: [eval], visibility: hidden}\n"
    (tmp_path / "starter").mkdir()
    (tmp_path / "good.yaml").write_text(SUITE)
    path = tmp_path / "s.yaml"
    readers = [
        (SUITE, lambda: load_suites([str(path)])),
        (SUITE.replace("    value: 3\n", "").replace("type: Int", "type: "), lambda: record(path)),
        (assignment, lambda: load_assignment(str(path))),
    ]
    for text, read in readers * 1000:
        path.write_bytes(mutate(text, rng).encode(rng.choice(["utf-8", "utf-8", "utf-16"])))
        with suppress(BadInput):
            read()
            loaded += 1
    assert 100 < loaded < 2900
