"""Integers up to our limit, to and from text. Python itself refuses to convert more than 4,300 digits."""

from lampgrade.reference import limits
from lampgrade.reference.errors import Exhausted, Span

_PLAIN_DIGITS = 600  # under the lowest limit that Python can be given


def too_large(span: Span | None) -> Exhausted:
    return Exhausted(f"an integer needs more than {limits.INTEGER_BITS:,} bits", span)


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
    from decimal import Decimal

    return format(Decimal(value), "f")
