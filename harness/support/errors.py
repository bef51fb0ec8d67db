"""The one exception for a user's mistake. The command line prints it, with no traceback, and exits with 2."""


class BadInput(Exception):
    """A bad call or a bad file. The message names the file, the place and the cause."""
