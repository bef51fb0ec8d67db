"""One thing to fix, as the results record holds it."""

from typing import Literal

from msgspec import Struct

#: A wrong answer; a crash; no answer within the limits; a part not written yet; state carried between programs.
Kind = Literal["wrong", "crash", "endless", "unwritten", "state"]


class Finding(Struct, frozen=True, omit_defaults=True):
    """One cause of failures. The first release stored only the first four fields."""

    rule: str
    message: str  # whole sentences, addressed to the author of the implementation
    bug: str = ""  # the name in the catalogue
    example: str = ""  # a sentence on one small failing case
    program: str = ""  # the smallest program that fails, in λ+
    mode: str = ""
    cases: int = 0  # the failed cases that it accounts for; none counts for two findings
    points: float = 0.0  # what those cases cost
    kind: Kind = "wrong"
    given: str = ""  # what goes with the program: its environment, or what is substituted
    expected: str = ""
    actual: str = ""
    printed: str = ""  # the implementation's own message
    sent: str = ""  # the text that the implementation was really given, where that is not `program`
    nearest: str = ""  # the most similar program that it gets right, with the answer
    also: tuple[str, ...] = ()  # sentences on other programs that it breaks
    statement: str = ""  # the rule, in words

    @property
    def topic(self) -> str:
        """A title that quotes nobody's program, and so is the same for all students who have this fault."""
        if self.bug:
            return self.message
        if self.kind == "unwritten":
            return "Some parts are not written yet."
        if self.kind == "state":
            return "State is carried from one program to the next."
        what = {"wrong": "Wrong answers", "crash": "Crashes", "endless": "No answer within the limits"}[self.kind]
        return what + (f" at the rule {self.rule}." if self.rule else f" in mode {self.mode}." if self.mode else ".")
