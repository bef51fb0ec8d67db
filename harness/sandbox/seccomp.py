"""A system call filter for what Landlock and file permissions leave open: above all, sockets."""

import ctypes
import errno
import os
import socket
import struct

from . import linux

Instruction = tuple[int, int, int, int]  # operation, steps to skip if true, steps to skip if false, operand

LOAD, IF_EQUAL, IF_AT_LEAST, IF_ANY_BIT, RETURN = 0x20, 0x15, 0x35, 0x45, 0x06
NUMBER, ARCHITECTURE, FIRST_ARGUMENT, SECOND_ARGUMENT = 0, 4, 16, 24
ALLOW: Instruction = (RETURN, 0, 0, 0x7FFF0000)
REFUSE: Instruction = (RETURN, 0, 0, 0x00050000 | errno.EPERM)

_MODE_FILTER = 2
_X32_CALLS = 0x40000000

# Each pair is for x86_64, then aarch64.
_MACHINES = ("x86_64", "aarch64")
_ARCHITECTURES = (0xC000003E, 0xC00000B7)
_SOCKET, _SOCKETPAIR, _PRLIMIT = (41, 198), (53, 199), (302, 261)
_REFUSED = {
    "connect": (42, 203),
    "io_uring_setup": (425, 425),  # makes sockets without calling socket
    "open_by_handle_at": (304, 265),  # CAP_DAC_READ_SEARCH would open any file without a path
    # What these make outlives the process.
    "shmget": (29, 194),
    "semget": (64, 190),
    "msgget": (68, 186),
    "mq_open": (240, 180),
    # The grader's keyrings are inherited.
    "add_key": (248, 217),
    "request_key": (249, 218),
    "keyctl": (250, 219),
}
# kill, tkill, tgkill, rt_sigqueueinfo, rt_tgsigqueueinfo, pidfd_open and prlimit, whose first argument is a process.
_AIMED = ((62, 129), (200, 130), (234, 131), (129, 138), (297, 240), (434, 434), _PRLIMIT)


def restrict() -> None:
    install(_program(_machine()))


def shield(pid: int) -> None:
    """Keeps this process's descendants from signalling `pid`, its group, or all processes at once."""
    machine = _machine()
    tests = [step for target in (pid, -pid, -1) for step in ((IF_EQUAL, 0, 1, target & 0xFFFF_FFFF), REFUSE)]
    aimed = [
        step for numbers in _AIMED for step in on_call(numbers[machine], [(LOAD, 0, 0, FIRST_ARGUMENT), *tests, ALLOW])
    ]
    native = [(LOAD, 0, 0, ARCHITECTURE), (IF_EQUAL, 1, 0, _ARCHITECTURES[machine]), ALLOW]
    install([*native, (LOAD, 0, 0, NUMBER), *aimed, ALLOW])


def _machine() -> int:
    machine = os.uname().machine
    if machine not in _MACHINES:
        raise OSError(f"no system call filter for {machine}")
    return _MACHINES.index(machine)


def install(program: list[Instruction]) -> None:
    code = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *instruction) for instruction in program))
    linux.prctl(linux.PR_SET_SECCOMP, _MODE_FILTER, struct.pack("HP", len(program), ctypes.addressof(code)))


def on_call(number: int, body: list[Instruction]) -> list[Instruction]:
    return [(IF_EQUAL, 0, len(body), number), *body]


def _program(machine: int) -> list[Instruction]:
    # Runtimes talk to themselves over local streams, which reach nobody else without connect. Datagrams would.
    local_streams_only = [
        (LOAD, 0, 0, FIRST_ARGUMENT),
        (IF_EQUAL, 0, 3, int(socket.AF_UNIX)),
        (LOAD, 0, 0, SECOND_ARGUMENT),
        (IF_ANY_BIT, 1, 0, int(socket.SOCK_DGRAM)),
        ALLOW,
        REFUSE,
    ]
    itself_only = [(LOAD, 0, 0, FIRST_ARGUMENT), (IF_EQUAL, 0, 1, 0), ALLOW, REFUSE]
    return [
        (LOAD, 0, 0, ARCHITECTURE),
        (IF_EQUAL, 1, 0, _ARCHITECTURES[machine]),
        REFUSE,
        (LOAD, 0, 0, NUMBER),
        (IF_AT_LEAST, 0, 1, _X32_CALLS),
        REFUSE,
        *on_call(_SOCKET[machine], local_streams_only),
        *on_call(_SOCKETPAIR[machine], local_streams_only),
        *on_call(_PRLIMIT[machine], itself_only),
        *(step for numbers in _REFUSED.values() for step in on_call(numbers[machine], [REFUSE])),
        ALLOW,
    ]
