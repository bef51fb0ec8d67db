"""An example submission with three wrong rules, and with pairs not written yet."""

from interpreter import Interpreter, Message, Term


class Submission(Interpreter):
    def compare(self, op: str, a: int, b: int) -> Term:
        return {"kind": "bool", "value": a <= b} if op == "<" else super().compare(op, a, b)

    def subst_let(self, term: Term, name: str, value: Term) -> Term:
        return self.subst_other(term, name, value)

    def free_vars(self, term: Term) -> set[str]:
        if term["kind"] == "match":
            in_arm = self.free_vars(term["if_cons"]) - {term["head"], term["tail"]}
            return self.free_vars(term["if_nil"]) | in_arm
        return super().free_vars(term)

    def eval_pair(self, term: Term) -> Term:
        raise NotImplementedError

    def answer(self, request: Message) -> Message:
        try:
            return super().answer(request)
        except NotImplementedError:
            return {"error": "unsupported"}


Submission().serve()
