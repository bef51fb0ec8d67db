"""What `grade` shows while it works."""

import fcntl
import os
import pty
import struct
import subprocess
import termios

import pytest
from classes import ARGUMENTS, assignment, grade, hand_in
from commands import COMMAND, stream, write


@pytest.mark.slow
def test_a_terminal_is_told_each_step_and_a_pipe_none(tmp_path):
    write(tmp_path / "starter/main.py", stream())
    hand_in(tmp_path, ann=stream())
    assignment(tmp_path, top={"solution": "class/ann"}, starter="starter", files=["main.py"])
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    subprocess.run([*COMMAND, *ARGUMENTS], cwd=tmp_path, stdout=subprocess.PIPE, stderr=theirs, timeout=120, check=True)
    shown = os.read(ours, 100_000).decode()
    os.close(ours)
    os.close(theirs)
    steps = ["Loading the assignment", "Building the starter", "Proving the solution on 5 cases", "Grading"]
    assert sorted(steps, key=shown.index) == steps and "\n" not in shown
    assert grade(tmp_path, "--force").stderr == ""
