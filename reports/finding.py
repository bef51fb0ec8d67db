"""One thing to fix, as the results record holds it."""

from msgspec import Struct


class Finding(Struct, frozen=True, omit_defaults=True):
    """What a set of failures has in common: a catalogued bug, or else only a rule."""

    rule: str
    message: str  # whole sentences, addressed to the author of the implementation
    bug: str = ""  # the name in the catalogue
    example: str = ""  # a sentence on one small failing case
