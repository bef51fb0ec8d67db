"""Source text for `parse`: a term with sugar, few parentheses, odd names and odd layout; and slips in such text."""

import re

from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.generator.tokens import joined, tokens_of
from lampgrade.harness.generator.untyped import NAMES, Untyped
from lampgrade.reference import syntax as s
from lampgrade.reference.printer import ATOM, OPEN, Layout, NanoPrinter, Piece, Printer, Printer2025
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import Type

_ODD_NAMES = ("_", "x1", "iffy", "lets", "ends", "Nile", "X", "a_b", "_9", "inn", "fsts", "truer", "Ints", "funny")
_PRINTERS = {"base": Printer(), "2025": Printer2025(), "nano": NanoPrinter()}
_STRAYS = ("(", ")", ",", "-", "=", "+", "in", "then", "else", "x", "1", "->", "let", "%", "?")


class SourceWriter:
    """Parentheses are left out at random, so the text may read as another term, or as none. The parser says which."""

    def __init__(self, dice: Randomness, recipe: Recipe) -> None:
        self.dice, self.recipe = dice, recipe
        self.printer = _PRINTERS[recipe.language.dialect]

    def text(self, size: int) -> str:
        dice = self.dice
        names = (*NAMES, dice.pick(_ODD_NAMES), dice.pick(_ODD_NAMES))
        text = self._spell(Untyped(dice, self.recipe, names).term(size), OPEN)
        text = re.sub(r"\b9\b", lambda _: str(dice.below(10 ** (1 + dice.below(9)))), text)
        return re.sub(r"(?<=(.)) (?=(.))", self._gap, text) if dice.chance(0.3) else text

    def _gap(self, around: re.Match[str]) -> str:
        before, after = around.groups()
        comment = " # let (\n" if self.recipe.nano else " // let (\n"
        tight = (before.isalnum() or before in ")]}") != (after.isalnum() or after in "([{") and before != "."
        tight = tight and not {before, after} & set("_'$")
        return self.dice.weighted([(20, " "), (20 * tight, ""), (2, "\n"), (1, "  "), (1, "\t"), (1, comment)])

    def _spell(self, part: Expr | Type, allowed: int) -> str:
        level, pieces = self.printer.type(part) if isinstance(part, Type) else self._layout(part)
        text = "".join([piece if isinstance(piece, str) else self._spell(*piece) for piece in pieces])
        if level >= allowed:
            return f"({text})" if self.dice.chance(0.03) else text
        # An argument or a callee seldom parses without its parentheses; an operand nearly always does.
        operand = allowed < ATOM - 3 and not isinstance(part, s.Annot)
        return (
            text if self.dice.chance(0.6 if operand else 0.25 if isinstance(part, s.Annot) else 0.04) else f"({text})"
        )

    def _layout(self, e: Expr) -> Layout:
        layout: Layout = getattr(self.printer, e.kind + "_")(e)
        if not self.dice.chance(0.6):
            return layout
        if self.recipe.nano:
            return self._nano_sugar(e) or layout
        match e:
            case s.Lambda():
                return OPEN, ["lambda ", *self._parameters(e), ". ", (e.body, OPEN)]
            case s.Let(name, bound, body):
                binder = self.printer.binder(name, self._annotation())
                if "functions" not in self.recipe.constructs or self.dice.chance(0.4):
                    return OPEN, ["let ", *binder, " = ", (bound, OPEN), " in ", (body, OPEN)]
                fun = "fun rec " if "recursion" in self.recipe.constructs and self.dice.chance(0.5) else "fun "
                parameters = self._parameters(s.Lambda("x", self._annotation(), bound))
                return OPEN, [fun, *binder, " with ", *parameters, " = ", (bound, OPEN), " in ", (body, OPEN)]
            case s.Match() | s.MatchSum():
                return OPEN, [" with | " if piece == " with " else piece for piece in layout[1]]
        return layout

    def _nano_sugar(self, e: Expr) -> Layout | None:
        names = " ".join(self.dice.pick(NAMES) for _ in range(1 + self.dice.below(2)))
        if isinstance(e, s.Lambda):
            return OPEN, [f"\\{e.name} {names} -> ", (e.body, OPEN)]
        if isinstance(e, s.Let) and not isinstance(e.bound, s.Fix):
            return OPEN, [f"let {e.name} {names} = ", (e.bound, OPEN), " in ", (e.body, OPEN)]
        if isinstance(e, s.Cons) and self.dice.chance(0.5):
            return ATOM, ["[", (e.head, OPEN), ", ", (e.tail, OPEN), "]"]
        return None

    def _parameters(self, e: s.Lambda) -> list[Piece]:
        pieces = self.printer.binder(e.name, e.annotation)
        for _ in range(self.dice.weighted([(3, 0), (3, 1), (1, 2)])):
            pieces += [", ", *self.printer.binder(self.dice.pick(NAMES), self._annotation())]
        return pieces

    def _annotation(self) -> Type | None:
        annotates = "annotations" in self.recipe.constructs and self.dice.chance(0.55)
        return Untyped(self.dice, self.recipe).shapes.any(1) if annotates else None


def slip(text: str, dice: Randomness) -> str:
    """The text with a token lost, added, doubled or changed; a pair of parentheses lost; or its end cut off."""
    tokens = tokens_of(text)
    at, other = dice.below(len(tokens)), dice.pick([*_STRAYS, *tokens])
    before, token, after = tokens[:at], tokens[at], tokens[at + 1 :]
    slips = [
        (4, before + after),
        (2, [*before, other, token, *after]),
        (2, [*before, other, *after]),
        (1, [*before, token, token, *after]),
        (1, [*tokens, other]),
        (1, tokens[:-1]),
        (3 * token.isdigit(), [*before, f"(-{token})", *after]),
    ]
    if token == "(":
        slips.append((20, before + _without_closing(after)))
    return joined(dice.weighted(slips))


def _without_closing(tokens: list[str]) -> list[str]:
    depth = 1
    for index, token in enumerate(tokens):
        depth += (token == "(") - (token == ")")
        if depth == 0:
            return tokens[:index] + tokens[index + 1 :]
    return tokens
