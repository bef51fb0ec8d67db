"""A recursive-descent parser, which removes the sugar as it goes."""

import re

import syntax as s
from syntax import LampError, Term, Type

KEYWORDS = {
    "true", "false", "Nil", "fst", "snd", "lambda", "fix", "is", "let", "in", "fun", "rec", "with",
    "if", "then", "else", "match", "end", "Int", "Bool", "List",
}  # fmt: skip
TOKEN = re.compile(r"\s+|//[^\n]*|([0-9]+|'?[A-Za-z_]\w*|->|::|==|[-+*<>=@(){}\[\],.:|])", re.ASCII)
PRECEDENCE = {"::": 1, "<": 2, ">": 2, "=": 2, "+": 3, "-": 3, "*": 4, "@": 5}
END = "the end of the input"

Binder = tuple[str, Type | None]


def tokenize(text: str) -> list[str]:
    tokens = []
    position = 0
    while position < len(text):
        found = TOKEN.match(text, position)
        if found is None:
            raise LampError("syntax", f"unexpected character {text[position]!a}")
        if found[1]:
            tokens.append(found[1])
        position = found.end()
    return [*tokens, END]


def is_name(token: str) -> bool:
    return token.isidentifier() and token not in KEYWORDS


def starts_atom(token: str) -> bool:
    return token.isdigit() or is_name(token) or token in ("true", "false", "Nil", "(", "{")


def annotated(term: Term, annotation: Type | None) -> Term:
    return term if annotation is None else s.Annot(term, annotation)


def curried(parameters: list[Binder], body: Term) -> Term:
    for name, annotation in reversed(parameters):
        body = s.Lambda(name, annotation, body)
    return body


def signature(parameters: list[Binder], result: Type | None) -> Type | None:
    """The type of a `fun`, if the result and every parameter are annotated."""
    for _, annotation in reversed(parameters):
        if annotation is None or result is None:
            return None
        result = s.arrow(annotation, result)
    return result


class Parser:
    def __init__(self, text: str) -> None:
        self.tokens = tokenize(text)
        self.position = 0

    def peek(self) -> str:
        return self.tokens[self.position]

    def take(self) -> str:
        self.position += 1
        return self.tokens[self.position - 1]

    def accept(self, token: str) -> bool:
        found = self.peek() == token
        if found:
            self.take()
        return found

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise self.expected(token)

    def expected(self, what: str) -> LampError:
        return LampError("syntax", f"expected {what} but found {self.peek()}")

    def name(self) -> str:
        if not is_name(self.peek()):
            raise self.expected("a name")
        return self.take()

    def binder(self) -> Binder:
        return self.name(), self.type() if self.accept(":") else None

    def binders_before(self, closer: str) -> list[Binder]:
        binders = [self.binder()]
        while self.accept(","):
            binders.append(self.binder())
        self.expect(closer)
        return binders

    def term_before(self, closer: str) -> Term:
        term = self.term()
        self.expect(closer)
        return term

    def term(self, loosest: int = 1) -> Term:
        """A term whose operators all have at least the given precedence."""
        left = self.operand()
        while PRECEDENCE.get(self.peek(), 0) >= loosest:
            op = self.take()
            if op == "@":
                left = s.Annot(left, self.type())
            elif op == "::":
                left = s.Cons(left, self.term())
            else:
                left = s.Binop(op, left, self.term(PRECEDENCE[op] + 1))
        return left

    def operand(self) -> Term:
        if self.accept("lambda"):
            return curried(self.binders_before("."), self.term())
        if self.accept("fix"):
            name, annotation = self.binder()
            self.expect("is")
            return s.Fix(name, annotation, self.term())
        if self.accept("let"):
            name, annotation = self.binder()
            self.expect("=")
            return s.Let(name, annotated(self.term_before("in"), annotation), self.term())
        if self.accept("fun"):
            return self.fun()
        if self.accept("if"):
            return s.If(self.term_before("then"), self.term_before("else"), self.term())
        if self.accept("match"):
            return self.match()
        if self.accept("fst"):
            return s.Fst(self.application())
        if self.accept("snd"):
            return s.Snd(self.application())
        return self.application()

    def fun(self) -> Term:
        recursive = self.accept("rec")
        name, result = self.binder()
        self.expect("with")
        parameters = self.binders_before("=")
        function = curried(parameters, annotated(self.term_before("in"), result))
        if recursive:
            function = s.Fix(name, signature(parameters, result), function)
        return s.Let(name, function, self.term())

    def match(self) -> Term:
        scrutinee = self.term_before("with")
        self.accept("|")
        self.expect("Nil")
        self.expect("->")
        if_nil = self.term_before("|")
        head = self.name()
        self.expect("::")
        tail = self.name()
        self.expect("->")
        return s.Match(scrutinee, if_nil, head, tail, self.term_before("end"))

    def application(self) -> Term:
        term = self.atom()
        while starts_atom(self.peek()):
            term = s.App(term, self.atom())
        return term

    def atom(self) -> Term:
        if not starts_atom(self.peek()):
            raise self.expected("a term")
        match token := self.take():
            case "true" | "false":
                return s.Bool(token == "true")
            case "Nil":
                return s.Nil(self.type_before("]") if self.accept("[") else None)
            case "(":
                return self.term_before(")")
            case "{":
                return s.Pair(self.term_before(","), self.term_before("}"))
        return s.Int(int(token)) if token.isdigit() else s.Var(token)

    def type_before(self, closer: str) -> Type:
        ty = self.type()
        self.expect(closer)
        return ty

    def type(self) -> Type:
        ty = self.type_atom()
        while self.at_product():
            self.take()
            ty = s.product(ty, self.type_atom())
        return s.arrow(ty, self.type()) if self.accept("->") else ty

    def at_product(self) -> bool:
        """Whether a `*` and a type come next. In `x @ Int * 2` the star multiplies."""
        if self.peek() != "*":
            return False
        ahead = self.position + 1
        while self.tokens[ahead] == "(":
            ahead += 1
        return self.tokens[ahead] in ("Int", "Bool", "List") or self.tokens[ahead].startswith("'")

    def type_atom(self) -> Type:
        if self.peek() in ("Int", "Bool"):
            return s.TypeCon(self.take())
        if self.peek().startswith("'"):
            return s.TypeVar(self.take()[1:])
        if self.accept("List"):
            self.expect("[")
            return s.list_of(self.type_before("]"))
        if self.accept("("):
            return self.type_before(")")
        raise self.expected("a type")


def parse_program(text: str) -> Term:
    return Parser(text).term_before(END)


def parse_constraints(text: str) -> list[tuple[Type, Type]]:
    parser = Parser(text)
    constraints = []
    while parser.peek() != END:
        constraints.append((parser.type_before("=="), parser.type()))
    return constraints
