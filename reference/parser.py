"""Text to trees, by the ANTLR parser of the language's dialect."""

import functools
import importlib
import re
from collections.abc import Callable
from typing import Any

from antlr4 import CommonTokenStream, InputStream, PredictionMode, Token
from antlr4.error.ErrorStrategy import BailErrorStrategy

from lampgrade.reference import limits
from lampgrade.reference.characters import to_ascii
from lampgrade.reference.errors import Exhausted, ParseError
from lampgrade.reference.language import BASE, KEYWORD_EXTENSIONS, Language
from lampgrade.reference.lowering import Lowering
from lampgrade.reference.nesting import refuse_if_too_deep, too_deep
from lampgrade.reference.printer import show
from lampgrade.reference.stack import deep
from lampgrade.reference.syntax import Expr, Num
from lampgrade.reference.tokens import SignatureTokens, TermAnswerTokens, Tokens, TypeAnswerTokens, span_of
from lampgrade.reference.types import Type

_GRAMMARS = {"base": "LambdaPlus", "2025": "Lambda2025", "nano": "Nano"}


@deep
def parse(source: str, language: Language = BASE) -> Expr:
    """The desugared tree of a program."""
    return Lowering(language).term(_parser(source, language, Tokens).wholeProgram().term)


@deep
def parse_type(source: str, language: Language = BASE) -> Type:
    """A type, or a scheme such as `forall 'a. 'a -> 'a`."""
    tokens = functools.partial(Tokens, schemes=True)
    return Lowering(language).type(_parser(source, language, tokens).wholeType().term)


@deep
def parse_declared_type(source: str) -> Type:
    """A type in a signature, which may be of any dialect and may name new types."""
    language = Language("2025", ("refs",))
    return Lowering(language).type(_parser(source, language, SignatureTokens).wholeType().term)


@deep
def read_term(answer: str, language: Language = BASE, like: Expr | None = None) -> Expr:
    """A value or term as an implementation prints it. Where `f -3` can be read in two ways, it is read as in `like`."""
    if re.fullmatch(r"[0-9]{1,18}", answer):  # as most answers are, and the parser is slow
        return Num(int(answer)).at((0, len(answer)))
    printed = show(like, language) if like is not None and "-" in answer else ""
    negatives = (bool(digit) for digit in re.findall(r"-(?!>)(\d?)", printed))
    tokens = functools.partial(TermAnswerTokens, negatives=negatives)
    tree = _parser(to_ascii(answer, language.dialect), language, tokens).wholeProgram().term
    return Lowering(language, answer=True).term(tree)


@deep
def read_type(answer: str, language: Language = BASE) -> Type:
    """A type as an implementation prints it."""
    tree = _parser(to_ascii(answer, language.dialect), language, TypeAnswerTokens).wholeType().term
    return Lowering(language, answer=True).type(tree)


def _parser(text: str, language: Language, tokens: Callable[[Any, Any, Language], Tokens]) -> Any:
    if len(text) > limits.SOURCE_LENGTH:
        raise Exhausted(f"the text has more than {limits.SOURCE_LENGTH:,} characters")
    refuse_if_too_deep(text, language)
    lexer, parser_class = _generated(language.dialect)
    parser = parser_class(CommonTokenStream(tokens(lexer(InputStream(text)), parser_class, language)))
    parser.buildParseTrees = False  # lowering reads the grammar's labels alone
    parser._interp.predictionMode = PredictionMode.SLL  # enough for these grammars, and linear in the nesting
    parser._errHandler = _FirstError()
    return parser


@functools.cache
def _generated(dialect: str) -> tuple[Any, Any]:
    lexer, parser = (
        getattr(importlib.import_module(f"lampgrade.grammar.generated.{name}"), name)
        for name in (f"{_GRAMMARS[dialect]}Lexer", f"{_GRAMMARS[dialect]}Parser")
    )

    class Bounded(parser):  # type: ignore[misc, valid-type]
        def enterRecursionRule(self, context: Any, state: int, rule: int, precedence: int) -> None:
            if len(self._precedenceStack) > 2 * limits.NESTING:  # a level enters at most `expr` and `atom`
                raise too_deep(span_of(self.getCurrentToken()))
            super().enterRecursionRule(context, state, rule, precedence)

    return lexer, Bounded


class _FirstError(BailErrorStrategy):  # type: ignore[misc]
    """Stops at the first error, and says what could have stood there."""

    def reportError(self, parser: Any, error: Any) -> None:
        token = error.offendingToken
        raise self._error(parser, token, known=token is getattr(error, "startToken", token)) from None

    def recoverInline(self, parser: Any) -> None:
        raise self._error(parser, parser.getCurrentToken(), known=True)

    def _error(self, parser: Any, token: Any, known: bool) -> ParseError:
        stream = parser.getTokenStream().tokens
        span = span_of(token)
        found = f"`{token.text[:40]}`"
        if token.type == Token.EOF:
            end = stream[token.tokenIndex - 1].stop + 1 if token.tokenIndex else 0
            span, found = (end, end + 1), "the end of the text"
        expected = _describe(parser, set(parser.getExpectedTokens())) if known else ""
        message = f"expected {expected}, found {found}" if expected else f"did not expect {found} here"
        return ParseError(message + _hint(parser, stream[max(0, token.tokenIndex - 1) : token.tokenIndex + 1]), span)


def _describe(parser: Any, expected: set[int]) -> str:
    if expected == {Token.EOF}:
        return "an operator or the end of the text"
    if parser.INT in expected and len(expected) > 1:
        return "an expression"
    if parser.literalNames.index("'Int'") in expected:
        return "a type"
    words = {parser.NAME: "a name", parser.INT: "a number", parser.TYPE_VARIABLE: "a type variable"}
    literals = {kind: f"`{name[1:-1]}`" for kind, name in enumerate(parser.literalNames) if name[0] == "'"}
    return " or ".join(word for kind in sorted(expected) if (word := words.get(kind) or literals.get(kind)))


def _hint(parser: Any, last: list[Any]) -> str:
    """Advice for the commonest slips, from the offending token and the one before it."""
    for token in last:
        if token.type == parser.NAME and token.text in KEYWORD_EXTENSIONS and parser.grammarFileName != "Nano.g4":
            return f"; `{token.text}` needs the extension {KEYWORD_EXTENSIONS[token.text]}"
    if last[-1].text == "-":
        return "; there are no negative literals, so write (0 - n)"
    return ""
