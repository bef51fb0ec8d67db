"""An example submission that crashes on a stuck program, where it should report a runtime error."""

from interpreter import Interpreter, Message, Term, show


class Submission(Interpreter):
    def answer_eval(self, term: Term) -> Message:
        return {"value": show(self.eval(term))}


Submission().serve()
