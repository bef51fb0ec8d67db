import os
import socket
import subprocess
from pathlib import Path

import pytest
from sandbox.bench import Bench, marked, python

from lampgrade.harness import sandbox
from lampgrade.harness.sandbox import CannotStart, choose


def test_only_what_is_allowed_and_not_hidden_can_be_read(kind, tmp_path):
    files = ["course/tool", "course/suites/a.yaml", "course/key", "course/suites/lib/tool", "other", "course/results/a"]
    for name in files[:-1]:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("text")
    course = tmp_path / "course"
    (course / "link").symlink_to("suites/a.yaml")
    hidden = [course / "suites", course / "key", course / "results"]
    bench = Bench(choose(hidden, [course, course / "suites/lib"], kind), tmp_path)
    (course / "results").mkdir()
    (course / "results/a").write_text("text")
    (bench.folder / "link").symlink_to(course / "key")
    paths = [*(str(tmp_path / name) for name in files), str(course / "link"), "link", sandbox.__file__]
    outcomes = bench.attempt(*(f"open({path!r}).read()" for path in paths))
    assert [path for path, outcome in zip(paths, outcomes, strict=True) if outcome == "allowed"] == [paths[0], paths[3]]


def test_a_folder_that_holds_something_hidden_is_refused_untouched(kind, tmp_path):
    bench = Bench(None, tmp_path)
    bench.sandbox = choose([bench.folder / "suites"], kind=kind)
    before = bench.folder.stat()
    with pytest.raises(CannotStart, match="must stay hidden"):
        bench.run(["true"])
    assert bench.folder.stat() == before


def test_a_program_writes_only_to_scratch_and_to_its_folder(confined, tmp_path):
    outside = tmp_path / "open to all"
    outside.mkdir()
    outside.chmod(0o777)
    confined.write("source", "text")
    writes = [f"open({path!r}, 'w')" for path in (f"{confined.scratch}/new", "new", "source", f"{outside}/new")]
    assert confined.attempt(*writes) == ["allowed", "allowed", "allowed", "refused"]


def test_a_link_left_by_a_build_does_not_hand_over_its_target(confined, tmp_path):
    target = tmp_path / "grades"
    target.write_text("text")
    before = target.stat()
    assert confined.run(["ln", "-s", str(target), "link"]).status == 0
    assert confined.attempt("open('link')") == ["refused"]
    assert (target.stat().st_uid, target.stat().st_mode) == (before.st_uid, before.st_mode)


def test_the_graders_environment_is_not_seen(confined):
    lines = confined.run(["env"]).output.splitlines()
    assert f"HOME={confined.scratch}" in lines
    assert not any("GRADER_TOKEN" in line for line in lines)


def test_listeners_cannot_be_reached(confined):
    with (
        socket.create_server(("127.0.0.1", 0)) as stream,
        socket.socket(type=socket.SOCK_DGRAM) as datagrams,
        socket.socket(socket.AF_UNIX) as unix,
    ):
        datagrams.bind(("127.0.0.1", 0))
        name = f"\0lampgrade-test-{os.getpid()}-{confined.folder.name}"
        unix.bind(name)
        unix.listen()
        outcomes = confined.attempt(
            f"socket.socket().connect({stream.getsockname()})",
            f"socket.socket(socket.AF_UNIX).connect({name!r})",
            "socket.socketpair()",
            f"socket.socket(type=socket.SOCK_DGRAM).sendto(b'x', {datagrams.getsockname()})",
        )
        assert outcomes[:3] == ["refused", "refused", "allowed"]
        datagrams.sendto(b"first", datagrams.getsockname())
        assert datagrams.recv(10) == b"first"


def test_a_process_of_the_grader_cannot_be_signalled_or_read(confined):
    with subprocess.Popen(["cat"], stdin=subprocess.PIPE, env={"PATH": os.defpath}) as other:
        outcomes = confined.attempt(
            f"os.kill({other.pid}, 0)",
            f"open('/proc/{other.pid}/environ').read()",
            f"resource.prlimit({other.pid}, resource.RLIMIT_CORE)",
        )
    assert outcomes == ["refused"] * 3


def test_two_submissions_cannot_read_or_signal_each_other(confined, tmp_path):
    confined.write("answer", "text")
    code = "import os, time; open(os.environ['HOME'] + '/notes', 'w'); print(flush=True); time.sleep(90)"
    with confined.started(python(code, confined.scratch / "mark")) as (_, output):
        output.readline()
        pid = max(marked(confined.scratch / "mark"), key=lambda each: len(each.parents())).pid
        outcomes = Bench(confined.sandbox, tmp_path).attempt(
            f"open('{confined.folder}/answer')", f"open('{confined.scratch}/notes')", f"os.kill({pid}, 0)"
        )
    assert outcomes == ["refused"] * 3


def test_a_program_is_not_root_and_at_most_reads_past_permissions(confined):
    with confined.started(python("import time; print(flush=True); time.sleep(90)", confined.scratch / "mark")) as (
        _,
        output,
    ):
        output.readline()
        program = max(marked(confined.scratch / "mark"), key=lambda each: len(each.parents()))
        status = dict(line.split(":", 1) for line in Path(f"/proc/{program.pid}/status").read_text().splitlines())
    assert "0" not in (status["Uid"] + status["Gid"] + status["Groups"]).split()
    assert int(status["CapPrm"], 16) in (0, 1 << 2)
    assert int(status["NoNewPrivs"]) == 1
