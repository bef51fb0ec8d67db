"""An example submission with one wrong rule: substitution goes under a `let` that shadows the name."""

from interpreter import Interpreter, Term


class Submission(Interpreter):
    def subst_let(self, term: Term, name: str, value: Term) -> Term:
        if term["name"] == name:
            return self.subst_other(term, name, value)
        return super().subst_let(term, name, value)


Submission().serve()
