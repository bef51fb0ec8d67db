"""An example submission with one wrong rule: `if` evaluates both branches, and then picks one."""

from interpreter import Interpreter, Term


class Submission(Interpreter):
    def eval_if(self, term: Term) -> Term:
        condition = self.eval_to(term["condition"], "bool")
        then, otherwise = self.eval(term["then"]), self.eval(term["otherwise"])
        return then if condition["value"] else otherwise


Submission().serve()
