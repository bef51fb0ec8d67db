"""Keeps one question's names clear of the other language's keywords, library and alphabet, and brings them back."""

import re
from collections.abc import Callable, Collection

from lampgrade.harness.notation.patterns import KEYWORDS
from lampgrade.reference.types import fresh_name

_DIGITS_AS_LETTERS = str.maketrans("0123456789", "abcdefghij", "_'?")


class Renaming:
    """A name that `fits` is sent as it is. Any other becomes `my` and letters, which every language allows."""

    def __init__(self, fits: Callable[[str], object], kept: Collection[str] = ()) -> None:
        self.fits = fits
        self.theirs = {name: name for name in kept}
        self.ours = dict(self.theirs)
        self.all_sent: set[str] = set()

    def sent(self, name: str) -> str:
        if name not in self.theirs:
            usable = self.fits(name) and name not in self.ours
            self._pair(name, name if usable else self._spare(name))
        self.all_sent.add(self.theirs[name])
        return self.theirs[name]

    def _spare(self, like: str) -> str:
        """A name that has not been sent."""
        name = "my" + like.lower().translate(_DIGITS_AS_LETTERS)
        while name in self.ours:
            name += "z"
        return name

    def received(self, name: str) -> str:
        """A name that we did not send is one that they made up, and must not be taken for one of ours."""
        if name not in self.ours:
            usable = re.fullmatch(r"[A-Za-z_]\w*", name, re.ASCII) and name not in KEYWORDS and name not in self.theirs
            self._pair(name if usable else fresh_name(re.sub("[^A-Za-z]", "", name) or "x", self.theirs), name)
        return self.ours[name]

    def _pair(self, ours: str, theirs: str) -> None:
        self.theirs[ours], self.ours[theirs] = theirs, ours
