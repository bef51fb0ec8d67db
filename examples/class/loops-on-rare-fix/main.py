"""An example submission that loops for ever on a `fix` whose value is not a function."""

from interpreter import Interpreter, Term


class Submission(Interpreter):
    def eval_fix(self, term: Term) -> Term:
        unrolled = self.subst(term["body"], term["name"], term)
        while unrolled["kind"] != "lambda":
            unrolled = self.eval(unrolled)
        return unrolled


Submission().serve()
