"""A case's verdict is the one that it gets alone, whatever the cases before it did."""

import json
import sys
from contextlib import closing

import pytest
from commands import write
from hypothesis import Phase, example, given, settings
from hypothesis import strategies as st
from running import misbehaving
from running.misbehaving import BEHAVIOURS

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.running.runner import run_case

pytestmark = pytest.mark.slow

RUN = f"{sys.executable} -S {misbehaving.__file__}"
PLAIN_TEXT = {"send": {"eval": "$program"}, "answer": "= (.*)"}
PROTOCOLS = {
    "stream": {"run": f"{RUN} stream"},
    "one-shot": {"run": f"{RUN} one-shot {{file}}", **PLAIN_TEXT},
    "toplevel": {"run": f"{RUN} toplevel", "toplevel": {"marker": "say $marker"}, **PLAIN_TEXT},
}


def results(folder, description, programs):
    implementation = load_implementation(str(write(folder / "i.yaml", json.dumps(description))))
    with closing(implementation.open(folder)) as session:
        return [run_case(session, Case(Question("eval", each), Answer(each)), 0.2)[0] for each in programs]


@pytest.mark.parametrize("protocol", PROTOCOLS)
@settings(max_examples=8, phases=[Phase.explicit, Phase.generate])
@given(mix=st.lists(st.sampled_from(list(BEHAVIOURS)), min_size=4, max_size=8))
@example(mix=["sleeps"] * 4 + ["right"])
@example(mix=["exits"] * 4 + ["right"])
@example(mix=[*reversed(BEHAVIOURS)])
def test_a_case_gets_the_verdict_that_it_gets_alone(tmp_path_factory, protocol, mix):
    programs = [str(100 * list(BEHAVIOURS).index(behaviour) + at) for at, behaviour in enumerate(mix)]
    found = results(tmp_path_factory.mktemp("mix"), PROTOCOLS[protocol], programs)
    assert [(each.verdict, each.not_run) for each in found] == [(BEHAVIOURS[behaviour], False) for behaviour in mix]


def test_a_stream_that_fails_halfway_through_a_request_has_read_that_case(tmp_path):
    source = """
        import os
        line = b""
        while not line.endswith(b'"ast"'):
            line += os.read(0, 1)
        if b'"program": "0"' in line:
            os._exit(1)
        print('{"id": 1, "value": "1"}', flush=True)
    """
    write(tmp_path / "impl.py", source)
    found = results(tmp_path, {"run": f"{sys.executable} -S impl.py"}, ["0"] * 4 + ["1"])
    assert [each.verdict for each in found] == ["crash"] * 4 + ["pass"]


@pytest.mark.parametrize("protocol", ["stream", "toplevel"])
def test_the_cases_of_a_program_that_never_starts_say_that_they_were_not_run(tmp_path, protocol):
    found = results(tmp_path, {**PROTOCOLS[protocol], "run": "sleep 20", "limits": {"startup": 0.1}}, ["1"] * 5)
    assert [(each.verdict, each.not_run) for each in found] == [("timeout", False)] * 3 + [("timeout", True)] * 2
