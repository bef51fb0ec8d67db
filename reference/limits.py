"""The limits past which the reference refuses, rather than hang or fall over. docs/reference/limits.md lists them."""

SOURCE_LENGTH = 1_000_000  # characters of one program
NESTING = 25_000  # levels of one program or type
STEPS = 20_000_000  # function calls in one evaluation, by default
FRAMES = 1_000_000  # Python frames, of which a call in a compiled program takes one
INTEGER_BITS = 65_536
TYPE_SIZE = 250_000  # nodes of one type
UNIFICATION_WORK = 5_000_000  # type nodes visited in one inference
PRINTED_PIECES = 4_000_000  # tokens of one printed value
