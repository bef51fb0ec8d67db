"""What the grader and a keeper say to each other. Both run the same Python, so messages are marshalled."""

import marshal
import socket
from typing import Any, TypedDict

# A program's launcher ends its report with READY, or starts it with UNRUNNABLE if the program itself is at fault.
READY = "\0"
UNRUNNABLE = "\1"


class Restrictions(TypedDict):
    user: tuple[int, int] | None  # uid and gid
    landlock: list[tuple[str, str]] | None  # paths, each with "list", "read", "write" or "files"
    search: bool  # keep CAP_DAC_READ_SEARCH
    join: int | None  # a process whose namespaces to enter


class Launch(TypedDict):
    argv: list[str]  # if empty, a copy of the keeper is started, with the grader on its standard input
    folder: str
    environment: dict[str, str]
    rlimits: dict[int, int]
    confinement: Restrictions | None
    seccomp: bytes  # the system call filter, if any
    # A wrapper gets the program's streams as descriptors 3 to 5 and the filter as 6, and reports on standard error.
    wrapper: bool


def send(channel: socket.socket, message: object) -> None:
    data = marshal.dumps(message)  # type: ignore[arg-type]
    channel.sendall(len(data).to_bytes(4, "big") + data)


def receive(channel: socket.socket) -> Any:
    """The next message. Raises EOFError if the other side has gone."""
    size = int.from_bytes(_read(channel, 4), "big")
    return marshal.loads(_read(channel, size))


def _read(channel: socket.socket, size: int) -> bytes:
    data = b""
    while len(data) < size:
        if not (more := channel.recv(size - len(data))):
            raise EOFError
        data += more
    return data
