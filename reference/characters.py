"""What to say about a character that the grammar has no place for, most often one pasted from slides."""

import unicodedata

#: What was meant by each character that typesetting puts in place of ASCII.
TYPESET = {
    "λ": "lambda ",
    "Λ": "Lambda ",
    "∀": "forall ",
    **dict.fromkeys("→⟶↦⇒", "->"),
    **dict.fromkeys("∗×⋆·", "*"),
    **dict.fromkeys("−–—‐‑", "-"),
    **dict.fromkeys("‘’′`´", "'"),
    **dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u200a\u202f\u3000", " "),
    **dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff\u00ad", ""),
    "∷": "::",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "∣": "|",
    "α": "'a",
    "β": "'b",
    "γ": "'c",
}
_TO_ASCII = str.maketrans(TYPESET)
_IN_NANO = {"λ": "\\", "∷": ":", "≠": "/=", "α": "a", "β": "b", "γ": "c"}


def to_ascii(text: str, dialect: str) -> str:
    """`text` with each typeset character replaced by what it stands for."""
    if dialect == "nano":
        text = text.translate(str.maketrans(_IN_NANO))
    return text.translate(_TO_ASCII)


def complaint(character: str, dialect: str) -> str:
    if character.isascii() and character.isprintable() and character not in TYPESET:
        return f"unexpected character {character}"
    name = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    shown = f"{character} ({name})" if character.isprintable() else name
    meant = to_ascii(character, dialect) if character in TYPESET else unicodedata.normalize("NFKC", character)
    if not meant or not (character.isprintable() or meant == " "):
        return f"unexpected character {shown}; delete it"
    if character in "“”„":
        return f'unexpected character {shown}; delete it, or type " if it is meant to quote a YAML value'
    if not meant.isascii():
        return f"unexpected character {shown}; outside comments, type ASCII only"
    return f"unexpected character {shown}; type {meant.strip() or 'a plain space'} in its place"
