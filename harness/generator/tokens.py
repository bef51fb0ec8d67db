"""Source text as a list of tokens, for the questions of `parse`, which need not be programs."""

import re

from lampgrade.reference import Language

_TOKEN = re.compile(r"(?://|#)[^\n]*\n?|[\w']+|(?<=[\w)\]])\.[12]\b|\$[12]|->|::|:=|==|[/<>!]=|&&|\|\||\S")
_KEYWORDS = "lambda fix is let in fun rec with if then else match end fst snd"
_TYPE_START = re.compile(r"Int|Bool|List|'\w+")


def tokens_of(text: str) -> list[str]:
    """A comment is a token, with its line end."""
    return _TOKEN.findall(text)


def token_spans(text: str) -> list[tuple[int, int]]:
    return [match.span() for match in _TOKEN.finditer(text)]


def joined(tokens: list[str]) -> str:
    """The tokens with the usual spaces between them."""
    text = ""
    for token in tokens:
        tight = not text or text[-1] in "([{\n\\" or token in (")", "]", "}", ",", ".", ";", ".1", ".2")
        text += token if tight or (token == "[" and text.endswith(("Nil", "List", "Ref"))) else f" {token}"
    return text.strip()


def is_ambiguous(text: str, language: Language) -> bool:
    """Whether parsers that follow the grammar may read the text differently."""
    words = [token for token in tokens_of(text) if not token.startswith(("//", "#"))]
    if not words or any(word[0].isdigit() and (not word.isdigit() or len(word) > 9) for word in words):
        return True
    keywords = [*_KEYWORDS.split(), *language.keywords & {"ref", "not"}]

    def is_atom(word: str, brackets: str) -> bool:
        return word in brackets or (word[0].isalnum() or word[0] == "_") and word not in keywords  # noqa: RUF021

    annotating = False
    for index, word in enumerate(words[:-1]):
        following = words[index + 1]
        if following == "{" and is_atom(word, ")]}"):  # the course's parser misreads a bare pair as an argument
            return True
        if (word == "end" and is_atom(following, "([{!")) or (
            word in ("fst", "snd", "ref", "not") and following == "match"
        ):
            return True
        if annotating and word in ("*", "+" if language.sums else "*"):  # a type's operator, or a term's?
            operand = next((later for later in words[index + 1 :] if later != "("), "")
            if not _TYPE_START.fullmatch(operand) and operand not in (")", "!", "Ref", "forall"):
                return True
        if word == "@" or (word == ":" and language.sums):
            annotating = True
        elif not (_TYPE_START.fullmatch(word) or word in ("(", ")", "[", "]", "*", "->", "!", "Ref", "forall")):
            annotating = annotating and (word == "." or (word == "+" and language.sums))
    return False
