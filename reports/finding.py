"""One thing to fix, as the results record holds it."""

from typing import Literal

from msgspec import Struct

#: A wrong answer; a crash; no answer within the limits; a part not written yet; state carried between programs.
Kind = Literal["wrong", "crash", "endless", "unwritten", "state"]

#: The properties that diagnosis tests, each with a title for those who break it.
CAUSES = {
    "closure": "Scope is wrong: a function's body sees the names of the place where it is called.",
    "scope": "Scope is wrong.",
    "recursion": "A recursive function does not see itself.",
    "skipping": "A part is run that must be skipped.",
    "order": "Parts are run in the wrong order.",
    "type-equality": "Two types that differ are taken to be the same.",
    "occurs-check": "The occurs check is missing.",
    "lost-solution": "Something that was solved is lost.",
    "fresh-variables": "One type variable stands for two things.",
    "generalisation": "Polymorphism at `let` is wrong.",
}


class Finding(Struct, frozen=True, omit_defaults=True):
    """One cause of failures. The first release stored only the first four fields."""

    rule: str
    message: str  # whole sentences, addressed to the author of the implementation
    bug: str = ""  # the name in the catalogue
    example: str = ""  # a sentence on one small failing case
    program: str = ""  # the smallest program that fails, in λ+
    mode: str = ""
    cases: int = 0  # the failed cases that it may have a hand in; one may count for several findings
    points: float = 0.0  # what those cases cost, which is the most that mending it can win
    kind: Kind = "wrong"
    given: str = ""  # what goes with the program: its environment, or what is substituted
    expected: str = ""
    actual: str = ""
    printed: str = ""  # the implementation's own message
    sent: str = ""  # the text that the implementation was really given, where that is not `program`
    nearest: str = ""  # the most similar program that it gets right, with the answer
    also: tuple[str, ...] = ()  # sentences on other failures that were merged into it
    statement: str = ""  # the rule, in words
    cause: str = ""  # the property that it was shown to break: a key of CAUSES
    evidence: str = ""  # sentences on the experiment that showed so
    bonus: float = 0.0  # how many of `points` are extra credit

    @property
    def topic(self) -> str:
        """A title that quotes nobody's program, and so is the same for all students who have this fault."""
        if self.bug:
            return self.message
        if self.cause in CAUSES:
            return CAUSES[self.cause]
        if self.kind == "unwritten":
            return "Some parts are not written yet."
        if self.kind == "state":
            return "State is carried from one program to the next."
        what = {"wrong": "Wrong answers", "crash": "Crashes", "endless": "No answer within the limits"}[self.kind]
        return what + (f" at the rule {self.rule}." if self.rule else f" in mode {self.mode}." if self.mode else ".")
