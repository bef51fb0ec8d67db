"""What can be wrong with a download or with one hand-in."""

from lampgrade.harness.support.errors import BadInput


class BadDownload(BadInput):
    """The whole source is unusable, or holds no submission."""


class Missing(Exception):
    """The student handed in nothing, or left out a file that the assignment asks for."""


class Refused(Exception):
    """The hand-in is ambiguous, unsafe, unreadable or too large."""


class Unreadable(Refused):
    """A file is damaged, encrypted or in a format that we cannot open. It matters only if the file is needed."""
