"""Stands between ANTLR's lexer and its parser, to settle the tokens that depend on the language or on the reader.

An extension's keyword is an ordinary name until the extension is on. An implementation's answer is read more
generously than a program: it may hold negative numbers and `<fun>`, and spell types in other ways.
"""

from collections.abc import Iterator
from typing import Any

from lampgrade.reference.characters import complaint
from lampgrade.reference.errors import ParseError, Span
from lampgrade.reference.language import Language

_OPERAND_ENDS = {"true", "false", "True", "False", "Nil", "end", ")", "}", "]", "<fun>", "Int", "Bool"}
_TYPE_NAMES = {"int": "Int", "bool": "Bool", "list": "List"}
#: Each operator with the tokens after which its first character ends something else: `let x: != y`, and `<ref>= r`.
_TWO_TOKENS_AFTER = {"!=": (":", "->", "*", "+"), ">=": ("ref",)}


def span_of(token: Any) -> Span:
    return token.start, token.stop + 1


class Tokens:
    """The tokens of a program, or of a type in a suite's `env`. `kinds` is the parser class, which numbers them."""

    def __init__(self, lexer: Any, kinds: Any, language: Language, schemes: bool = False) -> None:
        self.lexer, self.kinds, self.language = lexer, kinds, language
        self._factory = lexer._factory  # ANTLR's parser looks for this on its source of tokens
        self.keywords = dict.fromkeys(language.types, kinds.OWN_TYPE)
        if schemes or language.systemf:
            self.keywords.update(forall=kinds.FORALL)
        self.previous = ""
        if language.operators:
            self.keywords["not"] = kinds.NOT
        if language.refs:
            self.keywords.update(ref=kinds.REF, Ref=kinds.REF_TYPE)
        if language.systemf:
            self.keywords.update(Lambda=kinds.TYPE_LAMBDA)

    def nextToken(self) -> Any:
        token = self.lexer.nextToken()
        if token.type == self.kinds.STRAY:
            raise ParseError(complaint(token.text, self.language.dialect), span_of(token))
        if token.type == self.kinds.NAME:
            token.type = self.keywords.get(token.text, token.type)
        elif self.previous in _TWO_TOKENS_AFTER.get(token.text, ()) and self.language.dialect != "nano":
            self._cut(token)
        self.previous = "" if token.type == self.kinds.NAME else token.text
        self.settle(token)
        return token

    def _cut(self, token: Any) -> None:
        """Keeps the first character, and has the lexer go on from the second."""
        token.text, token.stop = token.text[0], token.start
        token.type = self.kinds.literalNames.index(f"'{token.text}'")
        self.lexer.inputStream.seek(token.start + 1)

    def settle(self, token: Any) -> None:
        if token.type == self.kinds.TYPE_VARIABLE and token.text[0] == "?":
            raise ParseError("unexpected character ?; a type variable starts with '", span_of(token))


class TermAnswerTokens(Tokens):
    """`f -3` may be a subtraction or a call. `negatives` says which the expected answer has, for each `-` in turn."""

    def __init__(self, lexer: Any, kinds: Any, language: Language, negatives: Iterator[bool]) -> None:
        super().__init__(lexer, kinds, language)
        self.negatives = negatives
        self.after_operand = self.after_ref = False

    def settle(self, token: Any) -> None:
        text, kinds = token.text, self.kinds
        if text == "-":
            digit_follows = token.getInputStream().getText(token.stop + 1, token.stop + 1).isdigit()
            if (next(self.negatives, False) and digit_follows) or not self.after_operand:
                token.type = kinds.NEGATIVE
        self.after_operand = (
            token.type in (kinds.INT, kinds.NAME, kinds.TYPE_VARIABLE)
            or text in _OPERAND_ENDS
            or (text == ">" and self.after_ref)
        )
        self.after_ref = text == "ref"


class TypeAnswerTokens(Tokens):
    """`int`, `bool` and `list` in any letter case are those types, and any other name is a variable."""

    def __init__(self, lexer: Any, kinds: Any, language: Language) -> None:
        super().__init__(lexer, kinds, language, schemes=True)

    def settle(self, token: Any) -> None:
        if token.type == self.kinds.NAME:
            name = _TYPE_NAMES.get(token.text.lower())
            if f"'{name}'" in self.kinds.literalNames:
                token.text, token.type = name, self.kinds.literalNames.index(f"'{name}'")
            else:
                token.type = self.kinds.TYPE_VARIABLE


class SignatureTokens(Tokens):
    """A signature declares a type by using it, so any name with a capital is one."""

    def settle(self, token: Any) -> None:
        super().settle(token)
        if token.type == self.kinds.NAME and token.text[0].isupper():
            token.type = self.kinds.OWN_TYPE
