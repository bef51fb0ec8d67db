"""An example submission that is correct, but prints on both streams, and not always with a newline."""

import sys

from interpreter import Interpreter, Message


class Submission(Interpreter):
    def answer(self, request: Message) -> Message:
        print("DEBUG got", repr(request["program"]))
        print("DEBUG mode is", request["mode"], file=sys.stderr)
        print("working... ", end="")
        return super().answer(request)


Submission().serve()
