"""An example submission that answers every request with a runtime error."""

from interpreter import Interpreter, Message


class Submission(Interpreter):
    def answer(self, request: Message) -> Message:
        return {"error": "runtime", "message": "not implemented"}


Submission().serve()
