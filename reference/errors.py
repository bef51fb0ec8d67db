"""The ways in which a program can fail to have a value or a type, and how each is shown under its source."""

from typing import ClassVar

Span = tuple[int, int]  # the offsets of the first character, and of the one after the last

_WIDTH = 100


class ProgramError(Exception):
    """A program has no answer. `kind` says why: syntax, runtime, type, or limit."""

    kind: ClassVar[str]

    def __init__(self, message: str, span: Span | None = None, rule: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.span = span
        self.rule = rule

    def __str__(self) -> str:
        heading = "limit exceeded" if self.kind == "limit" else f"{self.kind} error"
        return f"{heading}: {self.message}" + (f" (rule {self.rule})" if self.rule else "")

    def render(self, source: str, file: str = "<program>") -> str:
        """The message, then the file, line and column, then the source line with carets under the fault."""
        if self.span is None:
            return f"{self}\n  in {file}"
        start = self.span[0]
        line, column = source.count("\n", 0, start) + 1, start - source.rfind("\n", 0, start)
        return f"{self}\n  at {file}:{line}:{column}\n{self.underline(source)}"

    def underline(self, source: str) -> str:
        """The line of the fault, or the part of a long line round it, and carets."""
        if self.span is None:
            return ""
        start, end = self.span
        line_start = source.rfind("\n", 0, start) + 1
        line, column = source[line_start:].partition("\n")[0], start - line_start
        left = max(0, column - _WIDTH // 2) if len(line) > _WIDTH else 0
        shown = "".join(c if c.isprintable() else " " for c in line[left : left + _WIDTH])
        carets = " " * (column - left) + "^" * max(1, min(end - start, len(shown) - (column - left)))
        return f"    {shown}\n    {carets}"


class ParseError(ProgramError):
    """The text is not a program."""

    kind = "syntax"


class Stuck(ProgramError):
    """No evaluation rule applies."""

    kind = "runtime"


class IllTyped(ProgramError):
    """No typing rule applies, or the constraints have no solution."""

    kind = "type"


class Exhausted(ProgramError):
    """One of our limits was reached. This says nothing of whether the program has an answer."""

    kind = "limit"


class Undefined(Exhausted):
    """The answer depends on a rule that only a course has, and that the reference therefore does not know."""


class Unsupported(ValueError):
    """The caller asked for a language that does not exist, or for a mode that the language lacks."""
