"""The one filter, in each sandbox, whether it is set up for one program or for many."""

import os
import subprocess

import pytest
from sandbox.bench import PATIENCE, Bench, PersistentBench, grader, python

from lampgrade.harness import sandbox
from lampgrade.harness.sandbox import Sandbox

# Their arguments are all invalid, so that nothing is made or read even if a call gets through.
REFUSED = [
    *("add_key", "request_key", "keyctl", "shmget", "semget", "msgget", "mq_open"),
    *("io_uring_setup", "open_by_handle_at", "syslog", "bpf", "perf_event_open", "socket", "socketpair"),
]
PROBE = """
#include <errno.h>
#include <stdio.h>
#include <sys/syscall.h>
#include <unistd.h>
#define TRY(name) if (syscall(SYS_##name, -7L, -7L, -7L, -7L, -7L) < 0 && errno == EPERM) puts(#name);
int main(void) { %s }
"""
# Exits with the error of keyctl, called as a 32-bit program calls it.
I386_PROBE = """
#include <asm/unistd_32.h>
.globl _start
_start: mov $__NR_keyctl, %eax; mov $-7, %ebx; int $0x80; neg %eax; mov %eax, %ebx; mov $__NR_exit, %eax; int $0x80
"""


@pytest.fixture(params=["alone", "persistently"])
def either(request, confined, tmp_path):
    if request.param == "alone":
        yield confined
        return
    bench = PersistentBench(None, tmp_path)
    with sandbox.persistently(confined.sandbox, bench.folder) as bench.sandbox:
        yield bench


@pytest.fixture(scope="module")
def probe(tmp_path_factory):
    """The numbers of the calls come from this machine's headers."""
    path = tmp_path_factory.mktemp("probe") / "probe"
    source = PROBE % " ".join(f"TRY({name})" for name in REFUSED)
    subprocess.run(["gcc", "-x", "c", "-", "-o", path], input=source, text=True, check=True)
    return path.read_bytes()


def run_binary(bench, binary):
    (bench.folder / "probe").write_bytes(binary)
    (bench.folder / "probe").chmod(0o755)
    return bench.run(["./probe"])


def test_both_sandboxes_refuse_the_same_calls(either, probe):
    assert run_binary(either, probe).output.split() == REFUSED
    assert "system calls filtered" in either.sandbox.protections


def test_unconfined_those_calls_fail_for_their_arguments(tmp_path, probe):
    """So the test above can fail. Some of the others need rights that a container or a plain user lacks."""
    assert not {"shmget", "mq_open", "socket"} & set(run_binary(Bench(Sandbox(), tmp_path), probe).output.split())


if os.uname().machine == "x86_64":

    def test_a_32_bit_program_runs_and_is_filtered_too(either, tmp_path):
        command = ["gcc", "-m32", "-nostdlib", "-static", "-x", "assembler-with-cpp", "-", "-o", tmp_path / "probe"]
        subprocess.run([*command, "-I/usr/include/x86_64-linux-gnu"], input=I386_PROBE, text=True, check=True)
        assert run_binary(either, (tmp_path / "probe").read_bytes()).status == 1  # EPERM


def test_under_bubblewrap_a_program_may_connect_to_itself(either):
    code = "import socket; s = socket.create_server(('127.0.0.1', 0)); socket.create_connection(s.getsockname())"
    assert (either.run(python(code)).status == 0) == ("bubblewrap" in either.sandbox.protections)


KEYRING = """
import ctypes, os, sys
from sandbox.bench import Bench, python
from lampgrade.harness.sandbox import Sandbox, choose
add_key, keyctl = {"x86_64": (248, 250), "aarch64": (217, 219)}[os.uname().machine]
call = ctypes.CDLL(None).syscall
assert call(keyctl, 1, None) > 0  # a new session keyring, which ends with this process
key = call(add_key, b"user", b"lampgrade-test", b"dummy", 5, -3)
read = f"import ctypes; b = ctypes.create_string_buffer(9); ctypes.CDLL(None).syscall({keyctl}, 11, {key}, b, 9)"
for each in (Sandbox(), choose([], kind=sys.argv[1])):
    print(Bench(each, sys.argv[2]).run(python(read + "; print(b.value)")).output, end="")
"""


def test_a_key_of_the_graders_session_cannot_be_read(kind, tmp_path):
    assert grader(KEYRING, kind, tmp_path).communicate(timeout=PATIENCE)[0].split() == ["b'dummy'", "b''"]
