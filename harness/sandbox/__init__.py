"""Starts, confines, measures and ends the programs under test. docs/reference/sandbox.md describes each kind."""

from .base import Sandbox
from .choice import KINDS, choose
from .errors import CannotStart, NoProgram, SandboxUnavailable
from .limits import Limits
from .persistent import persistently
from .process import Process
from .usage import Usage

__all__ = [
    "KINDS",
    "CannotStart",
    "Limits",
    "NoProgram",
    "Process",
    "Sandbox",
    "SandboxUnavailable",
    "Usage",
    "choose",
    "persistently",
]
