"""Why a program did not start. Only `NoProgram` may cost a student marks."""


class CannotStart(Exception):
    """Our fault: a tool is missing or out of the sandbox's reach, or the sandbox itself failed."""


class NoProgram(Exception):
    """The student's fault: the program in the submission's folder is missing or cannot be executed."""


class SandboxUnavailable(Exception):
    """This machine offers no protection. The message gives the reasons and the remedy."""
