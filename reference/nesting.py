"""Refuses a text that is too deep or has too many tokens before ANTLR sees it, since ANTLR would take a minute.

This is operator-precedence parsing that keeps only the height of each tree. It takes any text. Where it finds too
small a height, lowering has the last word. It finds one too large only in a type, by a level or so.
"""

import re

from lampgrade.reference import limits
from lampgrade.reference.errors import Exhausted, Span
from lampgrade.reference.language import Language

_TEXT = r'"(?:[^"\\\r\n]|\\.)*"?'
_TOKEN = re.compile(_TEXT + r"|(?://|#)[^\r\n]*|<fun>|<ref>|Nil\[|[\w'?]+|\$[12]|->|::|:=|==|[/<>!]=|&&|\|\||\S")
_TYPE_AHEAD = re.compile(r"[\s(]{0,40}(?:(?:Int|Bool|List|Ref)\b|['?)])")

(_BRACKET, _COMMA, _OPEN, _SEQ, _COLON, _ASSIGN, _EQUAL, _CONS, _OR, _AND, _COMPARE, _ADD, _TIMES, _AT) = range(14)
(_ARROW, _SUM, _PRODUCT, _APPLY, _BANG) = range(14, 19)
_TO_THE_RIGHT = {_COMMA, _OPEN, _SEQ, _ASSIGN, _CONS, _ARROW, _BANG}
_SHARED = {",": _COMMA, "+": _ADD, "-": _ADD, "*": _TIMES, "/": _TIMES, "%": _TIMES, "->": _ARROW}
_OPERATORS = {**_SHARED, ":": _COLON, ";": _SEQ, ":=": _ASSIGN, "::": _CONS, "@": _AT, "||": _OR, "&&": _AND}
_OPERATORS |= dict.fromkeys(("<", ">", "=", "<=", ">=", "!="), _COMPARE)
_IN_NANO = {**_SHARED, ":": _CONS, "&&": _COMPARE, "||": _COMPARE}
_IN_NANO |= dict.fromkeys(("==", "/=", "!=", "<", "<=", ">="), _EQUAL)

#: Each token that opens a form, with those that may end one of its parts, and last the one that closes it.
_BRACKETS = {"(": (")",), "[": ("]",), "Nil[": ("]",), "{": ("}",)}
_FORMS = {**_BRACKETS, "let": ("=", ":", "in"), "if": ("then", "else")}
_FORMS_OF_NANO = {**_FORMS, "let": ("=", "in"), "\\": ("->",)}
_FORMS |= {"fun": ("with", "=", ":", "in"), "lambda": (":", "."), "fix": (":", "is"), "match": ("with", "|", "end")}


def too_deep(span: Span) -> Exhausted:
    return Exhausted(f"the text is nested more than {limits.NESTING:,} levels deep", span)


def refuse_if_too_deep(text: str, language: Language) -> None:
    if len(text) > limits.NESTING:  # a level takes a character
        Heights(language).of(text)


class Heights:
    def __init__(self, language: Language) -> None:
        self.nano, self.sums = language.dialect == "nano", language.sums
        self.operators = _IN_NANO if self.nano else _OPERATORS
        self.forms = dict(_FORMS_OF_NANO if self.nano else _FORMS)
        if language.systemf:
            self.forms |= {"Lambda": (".",), "forall": (".",)}
        self.waiting = [(_BRACKET, 0)]  # each unfinished operator or form: its level, and its tallest part so far
        self.open: list[tuple[str, tuple[str, ...]]] = [("", ("",))]  # each unfinished form, and what it waits for
        self.height = 0  # of the operand that has just ended, or 0

    def of(self, text: str) -> int:
        """Raises Exhausted as soon as the height passes the limit, or else at the end if there were too many tokens."""
        in_pattern, tokens = False, _TOKEN.finditer(text)
        waiting, most = self.waiting, limits.NESTING
        count = 0
        for match in tokens:
            token, count = match[0], count + 1
            if in_pattern and token != "end":
                in_pattern = token != "->"
            elif token in self.open[-1][1]:
                in_pattern = self.open[-1][0] == "match" and token != "end"
                self.end_part(token)
            elif token == "," and self.open[-1][0] == "lambda":
                self.end_part(".")
                self.start_operand("lambda")
            elif level := self.operators.get(token):
                if token in "*+" and (token == "*" or self.sums) and _TYPE_AHEAD.match(text, match.end()):
                    level = _PRODUCT if token == "*" else _SUM
                if self.height:  # or it is the sign of a number
                    self.operator(level)
            elif token == ".":  # a projection
                next(tokens, None)
                self.height += 1
            elif token[0] not in "#/":
                self.start_operand(token)
            # An operator may wait beside each form, so a level can take two places.
            if self.height > most or waiting[-1][1] > most or len(waiting) > 2 * most + 1:
                raise too_deep(match.span())
        if count > limits.TOKENS:
            raise Exhausted(f"the text has more than {limits.TOKENS:,} tokens")
        while len(self.open) > 1:
            self.end_part(self.open[-1][1][-1])
        self.reduce(_COMMA)
        if self.height > most:
            raise too_deep((len(text) - 1, len(text)))
        return self.height

    def start_operand(self, token: str) -> None:
        if self.height:
            self.operator(_APPLY)
        if token in self.forms:
            self.waiting.append((_BRACKET, 0))
            self.open.append((token, self.forms[token]))
        elif token in ("!", "$1", "$2"):
            self.waiting.append((_BANG if token == "!" else _OPEN, 0))
        else:
            self.height = 1

    def operator(self, level: int) -> None:
        self.reduce(level + (level in _TO_THE_RIGHT))
        self.waiting.append((_AT if level == _COLON else level, self.height))  # a type ends at any term's operator
        self.height = 0

    def reduce(self, loosest: int) -> int:
        """Finish the operators of this level and tighter ones. Gives the level of the last."""
        level = _BRACKET
        while self.waiting[-1][0] >= loosest:
            level, left = self.waiting.pop()
            self.height = max(left, self.height) + 1
        return level

    def end_part(self, token: str) -> None:
        outermost = self.reduce(_COMMA)
        tallest, self.height = max(self.waiting.pop()[1], self.height), 0
        form, awaited = self.open.pop()
        if token != awaited[-1]:
            self.waiting.append((_BRACKET, tallest))
            self.open.append((form, awaited[-1:] if token == "=" else awaited))
        elif form in _BRACKETS:  # a comma has made the level of a pair, and an argument that of `List[T]`
            self.height = max(1, tallest + (outermost != _COMMA and (form in ("(", "Nil[") or self.nano)))
        elif form == "match":
            self.height = tallest + 1
        else:  # the last part reaches as far right as it can
            self.waiting.append((_ARROW if form == "forall" else _OPEN, tallest))
