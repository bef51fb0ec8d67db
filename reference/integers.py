"""Integers up to our limits: what arithmetic on them may cost, and their text.

Python itself refuses to convert more than 4,300 digits.
"""

import functools
from typing import TYPE_CHECKING

from lampgrade.reference import limits
from lampgrade.reference.errors import Exhausted, Span

if TYPE_CHECKING:
    from decimal import Decimal

SMALL_BITS = 512  # an integer of no more bits costs about as much as any other value
_PLAIN_DIGITS = 600  # under the lowest limit that Python can be given


def too_large(span: Span | None) -> Exhausted:
    return Exhausted(f"an integer needs more than {limits.INTEGER_BITS:,} bits", span)


class IntegerBudget:
    """Bounds the memory and the time that large integers take in one evaluation, which a count of steps does not."""

    def __init__(self) -> None:
        self.left = limits.INTEGER_WORK

    def charge(self, i1: int, op: str, i2: int, result: int, span: Span | None) -> int:
        """Gives back the result of `i1 op i2`, or raises Exhausted."""
        bits1, bits2, bits = i1.bit_length(), i2.bit_length(), result.bit_length()
        if bits > limits.INTEGER_BITS:
            raise too_large(span)
        if max(bits1, bits2, bits) > SMALL_BITS:
            self.left -= max(bits1, bits2, bits) + (0 if op in "+-" else bits1 * bits2 // 1024)
            if self.left < 0:
                raise Exhausted("arithmetic on large integers took too much memory or time", span)
        return result


def read_integer(digits: str, span: Span | None) -> int:
    if len(digits) <= _PLAIN_DIGITS:
        return int(digits)
    from decimal import Decimal

    if len(digits) > limits.INTEGER_BITS or (value := int(Decimal(digits))).bit_length() > limits.INTEGER_BITS:
        raise too_large(span)
    return value


def show_integer(value: int) -> str:
    if value.bit_length() <= 3 * _PLAIN_DIGITS:
        return str(value)
    return ("-" if value < 0 else "") + format(_decimal(abs(value)), "f")


def _decimal(value: int) -> "Decimal":
    """By halves, since Python's own conversion is quadratic."""
    from decimal import MAX_EMAX, MAX_PREC, Context, Decimal

    if value.bit_length() <= 4 * SMALL_BITS:
        return Decimal(value)
    low_bits = 1 << (value.bit_length() - 1).bit_length() - 1
    high, low = _decimal(value >> low_bits), _decimal(value & (1 << low_bits) - 1)
    return Context(prec=MAX_PREC, Emax=MAX_EMAX).fma(high, _power_of_two(low_bits), low)


@functools.cache
def _power_of_two(exponent: int) -> "Decimal":
    from decimal import Decimal

    return Decimal(1 << exponent)
