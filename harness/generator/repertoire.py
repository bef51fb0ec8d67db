"""The parts of terms that a syllabus rules out, found once, so that the generator can build without them.

Building freely and filtering afterwards would throw away up to half of the programs.

A part is a node's `kind`, an operator, "type:" with a type's constructor, or one of the shapes of _PROBES.
"""

from collections.abc import Iterator

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.constructs import CONSTRUCTS, constructors
from lampgrade.harness.cases.syllabus import Spelling, Syllabus
from lampgrade.harness.generator.leaves import Leaves
from lampgrade.harness.notation.patterns import root_of
from lampgrade.reference import Language, Type, parse, show, show_type
from lampgrade.reference import syntax as s
from lampgrade.reference.syntax import FORM_OF_OPERATOR, Expr
from lampgrade.reference.types import BOOL, INT

ARITHMETIC, COMPARISONS = ("+", "-", "*"), ("<", ">", "=", "<=", "==", "/=")

#: Each shape that a notation may refuse although it has the nodes, and terms of which it must spell one.
_PROBES: dict[str, tuple[str, ...]] = {
    "bare lambda": ("(lambda x. x) 1",),
    "annotated lambda": ("(lambda x: Int. x) 1",),
    "ill-typed lambda": ("(lambda x. 1 1) 1", "(lambda x: Int. 1 1) 1"),
    "bare nil": ("1 :: Nil",),
    "annotated nil": ("Nil[Int]",),
    "variable in annotation": ("(lambda x: 'a. x) 1", "1 :: Nil['a]", "1 @ 'a"),
    "equality of any two": ("1 = 2",),
    "any let": ("let x = 1 in x",),
    "polymorphic let": ("let f = lambda x. x in f f 1",),
    "fix of no lambda": ("fix x is 1", "fix x: Int is 1"),
}
_IN_EVAL = {"function as a value": ("lambda x. x", "lambda x: Int. x")}  # the answer has to be read back
_IN_OTHER_MODES = {"lambda of unknown type": ("lambda x. x",), "nil of unknown type": ("Nil",)}
_FIXES = {
    "bare fix of bare lambda": "fix f is lambda x. x",
    "bare fix of annotated lambda": "fix f is lambda x: Int. x",
    "annotated fix of bare lambda": "fix f: Int -> Int is lambda x. x",
    "annotated fix of annotated lambda": "fix f: Int -> Int is lambda x: Int. x",
}
_PROBES |= {shape: (f"({text}) 1", f"let f = {text} in f 1") for shape, text in _FIXES.items()}
_PROBES["fix outside its let"] = tuple(f"({text}) 1" for text in _FIXES.values())
_ANNOTATED = [shape for shape in _PROBES if "annotated" in shape]
_BARE = [shape for shape in _PROBES if "bare" in shape]

#: What a construct cannot do without: one part from each of these.
_NEEDS = {
    "arithmetic": (ARITHMETIC,),
    "booleans": (("bool", *COMPARISONS),),
    "functions": (("lambda",), ("app",), ("bare lambda", "annotated lambda")),
    "let": (("let",), ("any let",)),
    "recursion": (("fix",), tuple(_FIXES)),
    "lists": (("nil",), ("cons",), ("bare nil", "annotated nil")),
    "pairs": (("pair",),),
    "sums": (("inject",),),
    "unit": (("unit",),),
    "references": (("ref",),),
}
_TYPES = {"Bool": "booleans", "->": "functions", "List": "lists", "*": "pairs", "+": "sums", "Unit": "unit"}
_TYPES |= {"Void": "void", "Ref": "references", "var": "type-variables"}


def parts(e: Expr) -> Iterator[str]:
    """The parts of a term."""
    pending: list[tuple[Expr, Expr | None]] = [(e, None)]
    while pending:
        e, parent = pending.pop()
        yield root_of(e)
        if t := getattr(e, "annotation", None):
            yield from annotation_parts(t)
        if isinstance(e, s.Fix):
            yield fix_shape(e)
            if not (isinstance(parent, s.Let) and parent.bound is e and parent.name == e.name):
                yield "fix outside its let"
        elif isinstance(e, s.Nil) or (isinstance(e, s.Lambda) and not isinstance(parent, s.Fix)):
            yield _shape(e)
        elif isinstance(e, s.Let) and not (isinstance(e.bound, s.Fix) and e.bound.name == e.name):
            yield "any let"
        pending += [(part, e) for part in e.children()]


def annotation_parts(t: Type) -> list[str]:
    return ["variable in annotation" if name == "'" else f"type:{name}" for name in constructors(t)]


def fix_shape(e: s.Fix) -> str:
    return f"{_shape(e)} of {_shape(e.body)}" if isinstance(e.body, s.Lambda) else "fix of no lambda"


def _shape(e: s.Fix | s.Lambda | s.Nil) -> str:
    return f"{'annotated' if e.annotation else 'bare'} {e.kind}"


def lacking(syllabus: Syllabus, mode: str, language: Language, leaves: Leaves) -> frozenset[str]:
    """The parts that are out, by `without` or for want of a spelling."""
    out, checked = syllabus.excluded(language), mode == "check" or language.systemf
    lacks = {part for construct in out for part in _parts_of(construct)}
    if "annotations" in out and not checked:
        lacks.update(_ANNOTATED)
    if syllabus.spelling:
        lacks |= syllabus.spelling.lacks | _refused(syllabus.spelling, mode, language, leaves)
        lacks.update(_BARE if checked else ())
    if leaves.terms:  # which take the place of every integer, once a program is built
        lacks -= {"int", "type:Int"} if leaves.type == BOOL else {"int"}
    if leaves.type != INT:
        lacks.update(op for op, form in FORM_OF_OPERATOR.items() if form != "logic")
    if "type:var" in lacks:
        lacks.add("variable in annotation")
    return frozenset(lacks)


def _parts_of(construct: str) -> Iterator[str]:
    kinds = {node.form: node.kind for node in Expr.__subclasses__() if isinstance(node.form, str)}
    if construct not in CONSTRUCTS:  # an own form
        yield construct
    for name in CONSTRUCTS.get(construct, ()):
        if operators := [op for op, form in FORM_OF_OPERATOR.items() if form == name]:
            yield from operators
        else:
            yield kinds.get(name) or ("variable in annotation" if name == "'" else f"type:{name}")


def _refused(spelling: Spelling, mode: str, language: Language, leaves: Leaves) -> frozenset[str]:
    if mode == "unify":
        return frozenset()

    def spelled(text: str, env: tuple[tuple[str, str], ...] = ()) -> bool:
        tree = leaves.in_term(parse(text))
        if language.dialect == "nano" and any(getattr(e, "annotation", None) for e in tree.walk()):
            return False
        others = (
            {"var": "z", "replacement": show(leaves.in_term(s.Num(1)), language)} if mode == "subst" else {"env": env}
        )
        return spelling.spells(Question.about(tree, mode, language, **others))

    probes = {**_PROBES, **(_IN_EVAL if mode == "eval" else _IN_OTHER_MODES)}
    refused = {shape for shape, texts in probes.items() if not any(map(spelled, texts))}
    for kind in ("lambda", "nil"):  # the type is sure to be known only if it is written
        if f"{kind} of unknown type" in refused and f"annotated {kind}" not in refused:
            refused.add(f"bare {kind}")
    environments = {"environment": show_type(leaves.type), "type:forall": "forall 'a. 'a -> 'a"}
    return frozenset(refused).union(part for part, t in environments.items() if not spelled("1", (("y", t),)))


def usable(constructs: frozenset[str], lacks: frozenset[str], mode: str, language: Language) -> frozenset[str]:
    """The constructs of which enough is left to build with.

    `without` rules out only the type variables that are written, but here they are any that a program's type may have.
    """
    constructs, out = constructs | {"type-variables"}, set()
    if mode != "unify":
        out = {name for name, needs in _NEEDS.items() if any(lacks.issuperset(parts) for parts in needs)}
    if "if" not in lacks and any(form.result == BOOL and form.construct in constructs for form in language.forms):
        out.discard("booleans")
    # Then every type may have to be written.
    written = not lacks.isdisjoint(("bare lambda", "lambda of unknown type")) and "functions" in constructs - out
    if mode in ("check", "infer", "infer-mono", "unify") or written:
        out.update(construct for name, construct in _TYPES.items() if f"type:{name}" in lacks)
    if mode == "check" or (language.systemf and mode != "unify"):
        out.update(
            name for name, part in (("sums", "annot"), ("type-variables", "variable in annotation")) if part in lacks
        )
    elif written:
        out.update(("type-variables", "polymorphism"))
    elif "polymorphic let" in lacks:
        out.add("polymorphism")
    if language.systemf and ("type-variables" in out or not lacks.isdisjoint(("type_lambda", "type_app", "type:var"))):
        out.add("polymorphism")
    return constructs - out - ({"void"} if "sums" in out else set())
