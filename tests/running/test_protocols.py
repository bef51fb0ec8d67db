"""Real processes that misbehave on the second of three cases. Each fixture ends by itself, whatever the guards do."""

import json

import psutil
import pytest
from commands import ROOT, lampgrade, literals, run_suite, stream, verdicts, write

pytestmark = pytest.mark.slow

THREE = literals(1, 2, 3, timeout=1)
SPIN = "end = time.time() + 200\nwhile time.time() < end: pass"


def on_second(behaviour):
    return stream('if program == "2":\n' + "\n".join("    " + line for line in behaviour.splitlines()))


@pytest.mark.parametrize(
    ("behaviour", "verdict"),
    [
        ("print('debugging')", "pass"),
        ("print('no newline {', end='')", "pass"),
        ("print(line)", "pass"),
        ("print(json.dumps({'id': request['id'], 'note': 'hm'}))", "pass"),
        ("print(json.dumps({'id': 99, 'value': '7'}), end='')", "pass"),
        ("print('runtime error: not really', file=sys.stderr)", "pass"),
        ("sys.stdout.buffer.write(b'\\0\\xff\\x1b[31m'); sys.stderr.write('x' * 300_000)", "pass"),
        ("reply(value=2, error=None); continue", "pass"),
        ("reply(value='\\x1b[1m2\\x1b[0m\\r\\n'); continue", "pass"),
        ("print('{\"value\":\"2\",\"id\":%d} done' % request['id'], end='', flush=True); continue", "pass"),
        ("reply(value='2'); sys.exit(1)", "pass"),
        ("reply(value='7'); continue", "wrong"),
        ("reply(error='runtime'); continue", "wrong"),
        ("reply(value='2 +'); continue", "unreadable"),
        ("reply(type='Int'); continue", "unreadable"),
        ("reply(value='2', error='runtime'); continue", "unreadable"),
        ("reply(result='2'); continue", "unreadable"),
        ("reply(value='\\ud800'); continue", "unreadable"),
        ("reply(error='unsupported'); continue", "skipped"),
        ("raise ValueError", "crash"),
        ("sys.exit(0)", "crash"),
        ("os.kill(os.getpid(), signal.SIGSEGV)", "crash"),
        (SPIN, "timeout"),
        ("time.sleep(200)", "timeout"),
        ("continue", "timeout"),
        ("os.close(1); time.sleep(200)", "timeout"),
        ("for _ in range(200): print('x' * 2**20)", "limit"),
        ("hog = b'x' * 1200 * 2**20; time.sleep(200)", "limit"),
        ("[subprocess.Popen(['sleep', '20']) for _ in range(80)]; time.sleep(200)", "limit"),
        ("print('{\"id\": %d, \"value\": %s}' % (request['id'], '[' * 10**5), flush=True); continue", "limit"),
        ("reply(value='(' * 10**6 + '2' + ')' * 10**6); continue", "limit"),
    ],
)
def test_a_stream_loses_only_the_case_that_it_fails(tmp_path, behaviour, verdict):
    timeout = 30 if verdict == "limit" else 1
    done, cases = run_suite(tmp_path, literals(1, 2, 3, timeout=timeout), on_second(behaviour), "-j", 1)
    assert verdicts(cases) == ["pass", verdict, "pass"]
    assert done.returncode == (0 if verdict in ("pass", "skipped") else 1)
    assert len(done.stdout) < 20_000


@pytest.mark.parametrize("ending", ["time.sleep(200)", "os._exit(0)"])
def test_children_are_ended_with_the_case(tmp_path, ending):
    spawn = "child = subprocess.Popen(['sleep', '100'], start_new_session=True)\nopen('pid', 'w').write(str(child.pid))"
    _, cases = run_suite(tmp_path, THREE, on_second(f"{spawn}\n{ending}"), "-j", 1)
    assert verdicts(cases) == ["pass", "timeout" if "sleep" in ending else "crash", "pass"]
    assert not psutil.pid_exists(int((tmp_path / "pid").read_text()))


def test_a_failure_shows_the_program_both_answers_and_the_output(tmp_path):
    done, _ = run_suite(tmp_path, THREE, on_second("print('my debugging', end=''); reply(value='7'); continue"))
    report = " ".join(done.stdout.split())
    assert "program: 2 expected: 2 actual: 7 printed: my debugging derivation:" in report


def test_slow_start_up_is_not_charged_to_the_first_case(tmp_path):
    _, cases = run_suite(tmp_path, literals(1, 2, timeout=0.3), "import time; time.sleep(0.8)\n" + stream(), "-j", 1)
    assert verdicts(cases) == ["pass", "pass"]


def test_a_program_that_never_reads_is_started_only_a_few_times(tmp_path):
    _, cases = run_suite(tmp_path, literals(*range(50)), "open('starts', 'a').write('.'); raise SystemExit(3)", "-j", 1)
    assert set(verdicts(cases)) == {"crash"}
    assert len((tmp_path / "starts").read_text()) < 10


def test_the_order_of_results_does_not_depend_on_the_workers(tmp_path):
    uneven = stream("time.sleep(int(program) % 3 / 50)\nif int(program) % 7 == 0: program = '1'")
    runs = [run_suite(tmp_path, literals(*range(30)), uneven, "-j", jobs)[1] for jobs in (1, 8)]
    assert [[(case["name"], case["verdict"]) for case in cases] for cases in runs] == [
        [(str(n), "pass" if n % 7 else "wrong") for n in range(30)]
    ] * 2


def test_a_deep_program_reaches_a_stream(tmp_path):
    literal = " :: ".join(map(str, range(5000))) + " :: Nil"
    suite = json.dumps({"timeout": 60, "cases": [{"program": literal, "type": "List[Int]"}]})
    assert verdicts(run_suite(tmp_path, suite, "", command="lampgrade serve")[1]) == ["pass"]


@pytest.mark.parametrize(
    ("expected", "script", "verdict"),
    [
        ("value: 3", "echo debug; printf '3\\r\\n'", "pass"),
        ("value: 3", "printf '\\033[32m3\\033[0m'; echo noise >&2", "pass"),
        ("value: 3", "cat $2", "wrong"),
        ("value: 3", "echo 3; exit 1", "crash"),
        ("value: 3", "echo 3; echo 'Runtime Error: no' >&2", "wrong"),
        ("value: 3", "sleep 100 & echo 3", "pass"),
        ("value: 3", "echo 3; sleep 100", "timeout"),
        ("value: 3", "echo '3 +'", "unreadable"),
        ("value: 3", "test $1 = eval && grep -q '\"ast\": {' && echo 3", "pass"),
        ("error: runtime", "echo 'RUNTIME ERROR'; exit 7", "pass"),
        ("error: runtime", "echo 'type error' >&2", "wrong"),
        ("error: runtime", "echo 'a runtime error'; exit 1", "crash"),
        ("error: runtime", "exit 0", "crash"),
        ("error: runtime", "kill -SEGV $$", "crash"),
        ("error: runtime", "echo 'runtime error'; sleep 100", "timeout"),
    ],
)
def test_one_shot(tmp_path, expected, script, verdict):
    suite = f"cases:\n- program: 1 + 2\n  timeout: 0.5\n  {expected}\n"
    assert verdicts(run_suite(tmp_path, suite, script, command="sh impl.py {mode} {file}")[1]) == [verdict]


def test_an_implementation_file_has_a_command_and_patterns_for_each_mode(tmp_path):
    write(
        tmp_path / "impl.yaml",
        """
        run:
          infer: sh impl.py {file}
        answer: '(?m)^it is (.*)'
        errors:
          type: (?m)^nope
        """,
    )
    suite = "cases:\n- {program: 1, type: Int, value: 1}\n- {program: x, error: type}"
    script = "grep -q x $1 && echo nope || echo 'it is Int'; echo 'runtime error'; exit 2"
    script = script.replace("echo 'runtime error'", "grep -q x $1 || echo 'runtime error'")
    assert verdicts(run_suite(tmp_path, suite, script, command="impl.yaml")[1]) == ["skipped", "pass", "pass"]


@pytest.mark.parametrize(
    ("command", "says"),
    [("no-such-program", "not on PATH"), ("./absent", "cannot run"), ("a 'b", "cannot be split"), ("a | b", "shell")],
)
def test_a_command_that_cannot_run_is_a_bad_call(command, says):
    done = lampgrade("test", "builtin:pairs", "--impl", command)
    assert (done.returncode, says in done.stderr) == (2, True)


def test_an_implementation_that_cannot_take_an_env_skips_those_cases(tmp_path):
    write(tmp_path / "impl.yaml", "run: sh impl.py {file}\ntakes_env: false")
    suite = "cases:\n- {program: 1, type: Int}\n- {program: x, env: {x: Bool}, type: Bool}"
    assert verdicts(run_suite(tmp_path, suite, "echo Int", command="impl.yaml")[1]) == ["pass", "skipped"]


def test_a_command_is_never_given_to_a_shell(tmp_path):
    run_suite(tmp_path, literals(1), stream(), command="python3 impl.py '$(touch hacked)' ';touch hacked'")
    assert not (tmp_path / "hacked").exists()


def test_serve_answers_every_line():
    requests = ['{"id": 7, "mode": "eval", "program": "1 + 2"}', "junk", "[1]", '{"id": 8, "mode": "x", "program": ""}']
    requests += ['{"id": 9, "mode": "infer", "program": "f 1", "env": {"f": "forall \'a. \'a -> \'a"}}']
    replies = [json.loads(line) for line in lampgrade("serve", stdin="\n".join(requests)).stdout.splitlines()]
    assert [reply.get("error") for reply in replies] == [None, "request", "request", "unsupported", None]
    assert (replies[0], replies[-1]) == ({"id": 7, "value": "3"}, {"id": 9, "type": "Int"})


@pytest.mark.parametrize("command", ["python3 examples/python/main.py", "{ocaml}", "{ocaml} {{mode}} {{file}}"])
def test_the_examples_score_100_percent(tmp_path, ocaml_example, command):
    done = lampgrade("test", "--impl", command.format(ocaml=ocaml_example), "--json", tmp_path / "r.json", cwd=ROOT)
    result = json.loads((tmp_path / "r.json").read_text())
    assert (done.returncode, set(verdicts(result["cases"]))) == (0, {"pass"}), done.stdout
    assert result["score"] == result["max_score"] > 400
    assert len({case["mode"] for case in result["cases"]}) == 8


def test_serve_passes_every_shipped_suite():
    done = lampgrade("test", "builtin:core", "builtin:optional", "builtin:languages", "--impl", "lampgrade serve")
    assert done.returncode == 0, done.stdout
    assert "skipped" not in done.stdout
