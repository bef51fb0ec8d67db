"""The staff's starter: λ+ in the modes eval, free-vars and subst, with a method a rule.

Terms are the protocol's JSON trees. A submission is a `main.py` beside this file that subclasses `Interpreter`,
overrides what it wants to, and calls `serve`.
"""

import json
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from typing import Any

Term = dict[str, Any]
Message = dict[str, Any]

# For each form that binds names: the fields that hold the names, and the field that they are bound in.
BINDERS = {
    "lambda": (["name"], "body"),
    "fix": (["name"], "body"),
    "let": (["name"], "body"),
    "match": (["head", "tail"], "if_cons"),
}
FORMATS = {
    "int": "{value}",
    "var": "{name}",
    "binop": "{left} {op} {right}",
    "if": "if {condition} then {then} else {otherwise}",
    "lambda": "lambda {name}. {body}",
    "app": "{function} {argument}",
    "let": "let {name} = {bound} in {body}",
    "fix": "fix {name} is {body}",
    "nil": "Nil",
    "cons": "{head} :: {tail}",
    "match": "match {scrutinee} with Nil -> {if_nil} | {head} :: {tail} -> {if_cons} end",
    "pair": "{{{first}, {second}}}",
    "fst": "fst {pair}",
    "snd": "snd {pair}",
    "annot": "{term}",
}


class Stuck(Exception):
    """No evaluation rule applies."""


def children(term: Term) -> dict[str, Term]:
    return {field: part for field, part in term.items() if isinstance(part, dict) and field != "annotation"}


def show(term: Term) -> str:
    """A term as text, without its annotations."""
    if term["kind"] == "bool":
        return "true" if term["value"] else "false"
    parts = {}
    for field, child in children(term).items():
        is_atom = child["kind"] in ("int", "bool", "var", "nil", "pair") and child.get("value", 0) >= 0
        is_last = field in ("body", "tail")
        parts[field] = show(child) if is_atom or is_last else f"({show(child)})"
    return FORMATS[term["kind"]].format_map(term | parts)


class Interpreter:
    def free_vars(self, term: Term) -> set[str]:
        if term["kind"] == "var":
            return {term["name"]}
        binders, scope = BINDERS.get(term["kind"], ([], ""))
        free = set()
        for field, child in children(term).items():
            bound = {term[binder] for binder in binders} if field == scope else set()
            free |= self.free_vars(child) - bound
        return free

    def subst(self, term: Term, name: str, value: Term) -> Term:
        """`term[name ↦ value]`, by the method `subst_KIND`, or else `subst_other`."""
        result: Term = getattr(self, f"subst_{term['kind']}", self.subst_other)(term, name, value)
        return result

    def subst_var(self, term: Term, name: str, value: Term) -> Term:
        return value if term["name"] == name else term

    def subst_lambda(self, term: Term, name: str, value: Term) -> Term:
        return self.subst_scope(term, name, value)

    def subst_fix(self, term: Term, name: str, value: Term) -> Term:
        return self.subst_scope(term, name, value)

    def subst_let(self, term: Term, name: str, value: Term) -> Term:
        return self.subst_scope(term, name, value) | {"bound": self.subst(term["bound"], name, value)}

    def subst_match(self, term: Term, name: str, value: Term) -> Term:
        outside = {field: self.subst(term[field], name, value) for field in ("scrutinee", "if_nil")}
        return self.subst_scope(term, name, value) | outside

    def subst_other(self, term: Term, name: str, value: Term) -> Term:
        return term | {field: self.subst(child, name, value) for field, child in children(term).items()}

    def subst_scope(self, term: Term, name: str, value: Term) -> Term:
        """Substitute in the part of `term` that its binders reach, and rename those that would capture."""
        binders, scope = BINDERS[term["kind"]]
        if name in [term[binder] for binder in binders] or name not in self.free_vars(term[scope]):
            return term
        incoming = self.free_vars(value)
        for binder in binders:
            old = term[binder]
            if old in incoming:
                taken = incoming | self.free_vars(term[scope]) | {term[other] for other in binders}
                new = next(f"{old}{n}" for n in count() if f"{old}{n}" not in taken)
                term = term | {binder: new, scope: self.subst(term[scope], old, {"kind": "var", "name": new})}
        return term | {scope: self.subst(term[scope], name, value)}

    def eval(self, term: Term) -> Term:
        """The value of `term`, by the method `eval_KIND`."""
        if term["kind"] in ("int", "bool", "lambda", "nil"):
            return term
        value: Term = getattr(self, f"eval_{term['kind']}")(term)
        return value

    def eval_to(self, term: Term, *kinds: str) -> Term:
        value = self.eval(term)
        if value["kind"] not in kinds:
            raise Stuck(f"expected {' or '.join(kinds)} but found {show(value)}")
        return value

    def eval_var(self, term: Term) -> Term:
        raise Stuck(f"{term['name']} is unbound")

    def eval_binop(self, term: Term) -> Term:
        left, right = self.eval_to(term["left"], "int"), self.eval_to(term["right"], "int")
        rule = self.arith if term["op"] in ("+", "-", "*") else self.compare
        return rule(term["op"], left["value"], right["value"])

    def arith(self, op: str, a: int, b: int) -> Term:
        return {"kind": "int", "value": {"+": a + b, "-": a - b, "*": a * b}[op]}

    def compare(self, op: str, a: int, b: int) -> Term:
        return {"kind": "bool", "value": {"<": a < b, ">": a > b, "=": a == b}[op]}

    def eval_if(self, term: Term) -> Term:
        condition = self.eval_to(term["condition"], "bool")
        return self.eval(term["then"] if condition["value"] else term["otherwise"])

    def eval_app(self, term: Term) -> Term:
        function = self.eval_to(term["function"], "lambda")
        return self.eval(self.subst(function["body"], function["name"], self.eval(term["argument"])))

    def eval_let(self, term: Term) -> Term:
        return self.eval(self.subst(term["body"], term["name"], self.eval(term["bound"])))

    def eval_fix(self, term: Term) -> Term:
        return self.eval(self.subst(term["body"], term["name"], term))

    def eval_cons(self, term: Term) -> Term:
        return term | {"head": self.eval(term["head"]), "tail": self.eval(term["tail"])}

    def eval_match(self, term: Term) -> Term:
        value = self.eval_to(term["scrutinee"], "nil", "cons")
        if value["kind"] == "nil":
            return self.eval(term["if_nil"])
        branch = self.subst(term["if_cons"], term["head"], value["head"])
        return self.eval(self.subst(branch, term["tail"], value["tail"]))

    def eval_pair(self, term: Term) -> Term:
        return term | {"first": self.eval(term["first"]), "second": self.eval(term["second"])}

    def eval_fst(self, term: Term) -> Term:
        return children(self.eval_to(term["pair"], "pair"))["first"]

    def eval_snd(self, term: Term) -> Term:
        return children(self.eval_to(term["pair"], "pair"))["second"]

    def eval_annot(self, term: Term) -> Term:
        return self.eval(term["term"])

    def answer(self, request: Message) -> Message:
        mode, term = request["mode"], request["ast"]
        if mode not in ("eval", "free-vars", "subst") or request.get("dialect") or request.get("extensions"):
            return {"error": "unsupported"}
        if term is None:
            return {"error": "syntax"}
        if mode == "free-vars":
            return {"free": sorted(self.free_vars(term))}
        if mode == "subst":
            return {"term": show(self.subst(term, request["var"], request["with_ast"]))}
        return self.answer_eval(term)

    def answer_eval(self, term: Term) -> Message:
        try:
            return {"value": show(self.eval(term))}
        except Stuck as error:
            return {"error": "runtime", "message": str(error)}
        except RecursionError:
            return {"error": "runtime", "message": "the recursion is too deep"}

    def serve(self) -> None:
        """Speak the stream protocol until the input ends."""
        # Deep recursion needs both a higher limit and a larger stack, which only a new thread can be given.
        sys.setrecursionlimit(32_000)
        threading.stack_size(64 * 1024 * 1024)
        with ThreadPoolExecutor(max_workers=1) as pool:
            pool.submit(self.answer_all).result()

    def answer_all(self) -> None:
        for line in sys.stdin:
            request = json.loads(line)
            print(json.dumps({"id": request["id"], **self.answer(request)}), flush=True)
