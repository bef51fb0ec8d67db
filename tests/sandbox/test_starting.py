import multiprocessing
import os
import pickle
import select
import signal
from concurrent.futures import ThreadPoolExecutor

import pytest
from sandbox.bench import PATIENCE, Bench, python

from lampgrade.harness.sandbox import CannotStart, NoProgram, Sandbox


def test_a_program_gets_its_streams_folder_and_scratch(bench):
    bench.write("main.exe", '#!/bin/sh\ncat /dev/stdin "$1"; pwd; echo "$TMPDIR" >&2; exit 3\n', 0o700)
    (bench.scratch / "case").write_text("program\n")
    (bench.scratch / "case").chmod(0o600)
    outcome = bench.run(["./main.exe", str(bench.scratch / "case")], stdin="input\n")
    assert outcome == (3, f"input\nprogram\n{bench.folder}\n{bench.scratch}\n")


def test_a_folder_may_be_named_through_a_link(bench, tmp_path):
    bench.write("main.exe", "#!/bin/sh\necho here\n", 0o700)
    (tmp_path / "link").symlink_to(bench.folder)
    bench.folder = tmp_path / "link"
    assert bench.run(["./main.exe"]) == (0, "here\n")


def test_no_other_descriptor_is_inherited(bench):
    code = "import os; print([n for n in range(64) if os.path.exists(f'/proc/self/fd/{n}')])"
    assert bench.run(python(code)).output == "[0, 1, 2]\n"


@pytest.mark.parametrize("number", [signal.SIGSEGV, signal.SIGPIPE, signal.SIGTERM])
def test_a_signal_gives_a_negative_status(bench, number):
    assert bench.run(["sh", "-c", f"kill -{int(number)} $$"]).status == -number


def test_the_exit_descriptor_becomes_readable_and_stays_so(bench):
    with bench.started(["true"]) as (process, _):
        assert select.select([process.exit_fd], [], [], PATIENCE)[0]
        assert process.poll() == 0
        assert select.select([process.exit_fd], [], [], PATIENCE)[0]


@pytest.mark.parametrize(
    ("text", "mode"), [(None, 0), ("#!/bin/sh\n", 0o600), ("#!/no/such/python\n", 0o700), ("not a program", 0o700)]
)
def test_a_bad_program_in_the_folder_is_the_students_fault(bench, text, mode):
    if text:
        bench.write("main.exe", text, mode)
    with pytest.raises(NoProgram, match=r"\./main\.exe"):
        bench.run(["./main.exe"])


@pytest.mark.parametrize("name", ["no-such-compiler", "/no/such/compiler", "../compiler"])
def test_a_missing_tool_is_our_fault(bench, name):
    with pytest.raises(CannotStart, match="compiler"):
        bench.run([name])


def test_a_missing_folder_is_our_fault(bench):
    bench.folder.rmdir()
    with pytest.raises(CannotStart):
        bench.run(["./main.exe"])


def test_a_tool_out_of_the_sandboxs_reach_is_our_fault(confined, tmp_path):
    tool = tmp_path / "compiler"
    tool.write_text("#!/bin/sh\n")
    tool.chmod(0o755)
    with pytest.raises(CannotStart, match="readable"):
        confined.run([str(tool)])


def test_unconfined_keeps_the_environment_of_the_moment(tmp_path, monkeypatch):
    bench = Bench(Sandbox(), tmp_path)
    for value in ("first", "second"):
        monkeypatch.setenv("SETTING", value)
        assert bench.run(["sh", "-c", "echo $SETTING $HOME"]).output == f"{value} {os.environ['HOME']}\n"
    assert bench.sandbox.protections == ()


def test_threads_can_run_one_folder_at_once(bench, tmp_path):
    bench.write("main.exe", "#!/bin/sh\necho $1\n", 0o700)

    def run(number):
        own = Bench(pickle.loads(pickle.dumps(bench.sandbox)), tmp_path)
        own.folder = bench.folder
        return own.run(["./main.exe", str(number)])

    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(run, range(12))) == [(0, f"{number}\n") for number in range(12)]


@pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")
def test_a_forked_worker_and_its_parent_both_go_on(bench):
    assert bench.run(["echo", "before"]).output == "before\n"
    with multiprocessing.get_context("fork").Pool(1) as workers:
        assert workers.apply(bench.run, (["echo", "worker"],)).output == "worker\n"
    assert bench.run(["echo", "after"]).output == "after\n"
