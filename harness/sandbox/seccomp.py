"""The system call filter of both sandboxes, for what namespaces, Landlock and file permissions leave open."""

import ctypes
import errno
import os
import socket
import struct
from collections.abc import Sequence
from functools import cache

from . import linux

Instruction = tuple[int, int, int, int]  # operation, steps to skip if true, steps to skip if false, operand

LOAD, IF_EQUAL, IF_AT_LEAST, IF_ANY_BIT, RETURN = 0x20, 0x15, 0x35, 0x45, 0x06
NUMBER, ARCHITECTURE, FIRST_ARGUMENT, SECOND_ARGUMENT = 0, 4, 16, 24
ALLOW: Instruction = (RETURN, 0, 0, 0x7FFF0000)
REFUSE: Instruction = (RETURN, 0, 0, 0x00050000 | errno.EPERM)

_MODE_FILTER = 2
_X32_CALLS = 0x40000000

# Each tuple of numbers is for x86_64, aarch64 and i386. Debian's SML/NJ, for one, is an i386 program on x86_64.
_ARCHITECTURES = (0xC000003E, 0xC00000B7, 0x40000003)
_RUN_BY = {"x86_64": (0, 2), "aarch64": (1,)}
_Numbers = tuple[int | None, int | None, int | None]

_SOCKET, _SOCKETPAIR, _CONNECT, _PRLIMIT = (41, 198, 359), (53, 199, 360), (42, 203, 362), (302, 261, 340)
_REFUSED: dict[str, _Numbers] = {
    "io_uring_setup": (425, 425, 425),  # makes sockets without calling socket
    "socketcall": (None, None, 102),  # hides its arguments from the filter
    "open_by_handle_at": (304, 265, 342),  # CAP_DAC_READ_SEARCH would open any file without a path
    # What these make outlives the process.
    "shmget": (29, 194, 395),
    "semget": (64, 190, 393),
    "msgget": (68, 186, 399),
    "mq_open": (240, 180, 277),
    "ipc": (None, None, 117),
    # The grader's keyrings are inherited, even by a new namespace.
    "add_key": (248, 217, 286),
    "request_key": (249, 218, 287),
    "keyctl": (250, 219, 288),
    # These look into the kernel, which no namespace divides.
    "syslog": (103, 116, 103),
    "bpf": (321, 280, 357),
    "perf_event_open": (298, 241, 336),
}
# The calls whose first argument is a process.
_AIMED: dict[str, _Numbers] = {
    "kill": (62, 129, 37),
    "tkill": (200, 130, 238),
    "tgkill": (234, 131, 270),
    "rt_sigqueueinfo": (129, 138, 178),
    "rt_tgsigqueueinfo": (297, 240, 335),
    "pidfd_open": (434, 434, 434),
    "prlimit": _PRLIMIT,
}
_Rules = list[tuple[_Numbers, list[Instruction]]]


def supported() -> bool:
    return os.uname().machine in _RUN_BY


@cache
def program(own_network: bool) -> bytes:
    """With a network of its own, a program may connect to itself, as build tools and jshell do."""
    rules: _Rules = [(numbers, [REFUSE]) for numbers in _REFUSED.values()]
    rules.append((_PRLIMIT, _first_argument_in([0], ALLOW, REFUSE)))
    if own_network:
        # A network namespace holds these families, and not all others: AF_VSOCK reaches a virtual machine's host.
        families = [socket.AF_UNIX, socket.AF_INET, socket.AF_INET6, socket.AF_NETLINK]
        sockets = _first_argument_in(families, ALLOW, REFUSE)
    else:
        # Runtimes talk to themselves over local streams, which reach nobody else without connect. Datagrams would.
        sockets = [
            (LOAD, 0, 0, FIRST_ARGUMENT),
            (IF_EQUAL, 0, 3, int(socket.AF_UNIX)),
            (LOAD, 0, 0, SECOND_ARGUMENT),
            (IF_ANY_BIT, 1, 0, int(socket.SOCK_DGRAM)),
            ALLOW,
            REFUSE,
        ]
        rules.append((_CONNECT, [REFUSE]))
    return _packed(_compiled([*rules, (_SOCKET, sockets), (_SOCKETPAIR, sockets)]))


def protect(pid: int) -> None:
    """Keeps this process's descendants from signalling `pid`, its group, or all processes at once."""
    if supported():
        test = _first_argument_in([pid, -pid, -1], REFUSE, ALLOW)
        install(_compiled([(numbers, test) for numbers in _AIMED.values()]))


def install(instructions: list[Instruction]) -> None:
    load(_packed(instructions))


def load(code: bytes) -> None:
    buffer = ctypes.create_string_buffer(code)
    linux.prctl(linux.PR_SET_SECCOMP, _MODE_FILTER, struct.pack("HP", len(code) // 8, ctypes.addressof(buffer)))


def on_call(number: int, body: list[Instruction]) -> list[Instruction]:
    return [(IF_EQUAL, 0, len(body), number), *body]


def _first_argument_in(values: Sequence[int], then: Instruction, otherwise: Instruction) -> list[Instruction]:
    tests = [step for value in values for step in ((IF_EQUAL, 0, 1, value & 0xFFFF_FFFF), then)]
    return [(LOAD, 0, 0, FIRST_ARGUMENT), *tests, otherwise]


def _compiled(rules: _Rules) -> list[Instruction]:
    """A call with no rule is allowed, unless it is of an architecture whose numbers we do not know."""
    instructions: list[Instruction] = [(LOAD, 0, 0, ARCHITECTURE)]
    for at in _RUN_BY[os.uname().machine]:
        tests: list[Instruction] = [(LOAD, 0, 0, NUMBER), (IF_AT_LEAST, 0, 1, _X32_CALLS), REFUSE]
        for numbers, body in rules:
            if (number := numbers[at]) is not None:
                tests += on_call(number, body)
        instructions += [(IF_EQUAL, 0, len(tests) + 1, _ARCHITECTURES[at]), *tests, ALLOW]
    return [*instructions, REFUSE]


def _packed(instructions: list[Instruction]) -> bytes:
    return b"".join(struct.pack("HBBI", *instruction) for instruction in instructions)
