"""An example submission with one wrong rule: `a - b` gives `b - a`."""

from interpreter import Interpreter, Term


class Submission(Interpreter):
    def arith(self, op: str, a: int, b: int) -> Term:
        return super().arith(op, b, a)


Submission().serve()
