"""The limits past which the reference refuses, rather than hang or fall over. docs/reference/limits.md lists them."""

SOURCE_LENGTH = 1_000_000  # characters of one program
TOKENS = 200_000  # of one program; ANTLR's Python runtime reads about 20,000 a second
NESTING = 25_000  # levels of one program or type
STEPS = 20_000_000  # function calls in one evaluation, by default
FRAMES = 1_000_000  # Python frames, of which a call in a compiled program takes one
INTEGER_BITS = 65_536
INTEGER_WORK = 2**32  # bits of the large integers that one evaluation makes, with more for their products
TYPE_SIZE = 250_000  # nodes of one type
UNIFICATION_WORK = 5_000_000  # type nodes visited in one inference
PRINTED_PIECES = 4_000_000  # tokens of one printed value
PRINTED_LENGTH = 40_000_000  # and its characters
