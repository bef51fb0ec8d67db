import os
import signal

from sandbox.bench import PATIENCE, eventually, python

from lampgrade.harness.sandbox import Limits
from lampgrade.harness.sandbox.limits import GIB, MIB, threads

BURN = "import os, time\ndef burn():\n    while time.process_time() < 0.15: pass\n"


def test_a_sample_counts_children_that_were_reaped_or_orphaned(bench):
    code = """
if os.fork() == 0:
    burn()
    os._exit(0)
os.wait()
reader, writer = os.pipe()
if os.fork() == 0:
    if os.fork() == 0:
        burn()
    os._exit(0)
os.close(writer)
os.wait()
os.read(reader, 1)
held = b"x" * (40 << 20)
print(flush=True)
time.sleep(90)
"""
    with bench.started(python(BURN + code)) as (process, output):
        output.readline()
        assert eventually(lambda: process.sample().cpu > 0.24 and not process.sample().runnable)
        usage = process.sample()
        assert usage.processes == 1
        assert 40 * MIB < usage.memory < 100 * MIB
    with bench.started(["sleep", "90"]) as (process, _):
        assert process.sample().cpu < 0.2


def test_a_busy_thread_makes_the_tree_runnable(bench):
    code = """
import threading, time
def spin(until=time.time() + 60):
    time.sleep(0.05)
    print(flush=True)
    while time.time() < until: pass
thread = threading.Thread(target=spin)
thread.start()
thread.join()
"""
    with bench.started(python(code)) as (process, output):
        output.readline()
        assert process.sample().runnable


def test_the_time_of_a_finished_program_is_kept(bench):
    with bench.started(python(BURN + "burn()")) as (process, _):
        assert process.wait(PATIENCE) == 0
        usage = process.sample()
    assert usage.cpu > 0.1
    assert (usage.runnable, usage.memory, usage.processes) == (False, 0, 0)


def test_file_size_is_capped(bench):
    outcome = bench.run(
        ["dd", "if=/dev/zero", f"of={bench.scratch}/big", "bs=1M", "count=3"], limits=Limits(file_size=MIB)
    )
    assert outcome.status == -signal.SIGXFSZ
    assert (bench.scratch / "big").stat().st_size == MIB


def test_memory_is_capped_but_address_space_is_not(bench):
    machine = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    # No page is touched, so neither mapping uses memory.
    mapping = "__import__('mmap').mmap(-1, {}, flags=2, prot={})"
    wanted = [mapping.format(2 * GIB + machine // 64, 3), mapping.format(1024 * GIB, 0)]
    assert bench.attempt(*wanted, limits=Limits(memory=64 * MIB)) == ["refused", "allowed"]


def test_a_program_at_its_process_cap_does_not_starve_another(confined):
    limits = Limits(processes=4)
    most = threads(limits) + 20
    code = f"""
import threading, time
threading.stack_size(1 << 16)
try:
    for _ in range({most}):
        threading.Thread(target=time.sleep, args=(90,), daemon=True).start()
    print("uncapped", flush=True)
except RuntimeError:
    print("capped", flush=True)
time.sleep(90)
"""
    claimed = "processes capped" in confined.sandbox.protections
    with confined.started(python(code), limits=limits) as (_, output):
        assert output.readline() == ("capped\n" if claimed else "uncapped\n")
        assert confined.run(["sh", "-c", "echo forked | cat"], limits=limits) == (0, "forked\n")
