"""The terms of a small language."""

from dataclasses import dataclass


@dataclass
class Num:
    n: int


@dataclass
class Var:
    name: str


@dataclass
class Prim:
    op: str  # "+", "-" or "*"
    left: object
    right: object


@dataclass
class Max:  # the larger of two numbers
    left: object
    right: object


@dataclass
class Fun:
    name: str
    body: object


@dataclass
class Call:
    function: object
    argument: object


@dataclass
class Let:
    name: str
    bound: object
    body: object


class Stuck(Exception):
    """No rule applies."""
