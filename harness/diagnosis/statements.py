"""Each rule of the manual in a sentence, for a student who has it wrong. It holds with substitution or environments."""

from lampgrade.reference import Language

_EVALUATION = {
    "Int": "An integer evaluates to itself.",
    "Bool": "A boolean evaluates to itself.",
    "Var": "A name has the value that its nearest binder gave it. A name with no binder is a runtime error.",
    "Arith": "For `a + b`, `a - b` and `a * b`, evaluate both operands. Each must give an integer, or else it is a "
    "runtime error. The value is their sum, difference or product.",
    "PredTrue/PredFalse": "For a comparison, evaluate both operands. Each must give an integer, or else it is a "
    "runtime error. The value is true if the comparison holds, and false if not.",
    "IfTrue/IfFalse": "For `if c then a else b`, evaluate `c`, which must give a boolean. Then evaluate `a` if it is "
    "true and `b` if it is false, and never the other branch.",
    "Lambda": "A function is a value. Its body waits until it is called.",
    "App": "For `f a`, evaluate `f`, which must give a function, and then `a`. Evaluate the function's body, in "
    "which its parameter stands for that value.",
    "Let": "For `let x = a in b`, evaluate `a`, and then `b`, in which `x` stands for that value.",
    "Fix": "For `fix f is e`, evaluate `e`, in which `f` stands for the whole `fix f is e`.",
    "Nil": "The empty list evaluates to itself.",
    "Cons": "For `h :: t`, evaluate `h` and then `t`. The value joins the two values, of whatever kind they are.",
    "MatchNil/MatchCons": "For `match s with Nil -> a | x :: y -> b end`, evaluate `s`. If it gives `Nil`, evaluate "
    "`a`. If it gives `v :: w`, evaluate `b`, in which `x` stands for `v` and `y` for `w`. Anything else is a "
    "runtime error.",
    "Pair": "For a pair, evaluate the first side and then the second. The value is the pair of the two values.",
    "Fst": "Evaluate the operand, which must give a pair. The value is that of its first side.",
    "Snd": "Evaluate the operand, which must give a pair. The value is that of its second side.",
    "Annot": "An annotated term has the value of the term. Evaluation ignores the type.",
    "Unit": "`()` evaluates to itself.",
    "Inject": "For `$1 e` or `$2 e`, evaluate `e`, and put its value under the same tag.",
    "MatchLeft/MatchRight": "Evaluate the term that is matched, which must give `$1 v` or `$2 v`. Evaluate only the "
    "arm with that tag, in which its name stands for `v`.",
    "MatchVoid": "A `match` with no arms evaluates its term, and is then a runtime error.",
    "Ref": "For `ref e`, evaluate `e`, and give a new cell that holds the value.",
    "Loc": "A cell evaluates to itself.",
    "Deref": "For `!e`, evaluate `e`, which must give a cell. The value is what the cell holds now.",
    "Assign": "For `a := b`, evaluate `a`, which must give a cell, and then `b`. Store that value, and give `()`.",
    "Seq": "For `a; b`, evaluate `a`, drop its value, and evaluate `b`.",
    "TypeLambda": "A type abstraction evaluates to itself.",
    "TypeApp": "For `e [T]`, evaluate `e`, which must give `Lambda 'a. b`. Put `T` for `'a` in `b`, and evaluate that.",
    "Logic": "`a && b` is true if both sides are, and `a || b` if either is. A side that is evaluated must give a "
    "boolean, or else it is a runtime error.",
    "Divide": "Both operands of `/` and `%` must give integers, and the right one must not be 0. The quotient is "
    "rounded towards zero, and `a` equals `a / b * b + a % b`.",
    "Not": "The operand of `not` must give a boolean, and the value is its opposite.",
    "Equal": "`==` says whether two integers, two booleans or two lists are equal, and `/=` whether two integers or "
    "two booleans differ.",
    "Head": "`head` gives the first element of a list. On anything else, or on `[]`, it is a runtime error.",
    "Tail": "`tail` gives a list without its first element. On anything else, or on `[]`, it is a runtime error.",
}

#: The same in checking and in inference, where each "must" is a constraint.
_TYPING = {
    "Int": "An integer has type `Int`.",
    "True": "A boolean has type `Bool`.",
    "False": "A boolean has type `Bool`.",
    "Var": "A name has the type that its nearest binder added to the environment. A name with none is a type error.",
    "Arith": "Both operands of `+`, `-` and `*` must have type `Int`, and the result has type `Int`.",
    "Rel": "Both operands of a comparison must have type `Int`, and the result has type `Bool`.",
    "If": "In `if c then a else b`, `c` must have type `Bool`, and `a` and `b` must have one type, which is the "
    "result's.",
    "Lambda": "`lambda x: A. e` has type `A -> B`, where `e` has type `B` once `x : A` is added to the environment.",
    "App": "In `f a`, `f` must have a type `A -> B`, and `a` must have type `A`. The result has type `B`.",
    "Let": "For `let x = a in b`, find the type `A` of `a`. The result has the type of `b` with `x : A` added.",
    "Fix": "`fix f: T is e` has type `T`, and `e` must have type `T` once `f : T` is added to the environment.",
    "Nil": "`Nil[T]` has type `List[T]`.",
    "Cons": "In `h :: t`, if `h` has type `T` then `t` must have type `List[T]`, which is also the result's.",
    "Match": "In `match s with Nil -> a | x :: y -> b end`, `s` must have a type `List[T]`. `x : T` and `y : "
    "List[T]` are added for `b` alone. `a` and `b` must have one type, which is the result's.",
    "Pair": "A pair has type `A * B`, where its first side has type `A` and its second has type `B`.",
    "Fst": "The operand must have a type `A * B`, and its first side has type `A`.",
    "Snd": "The operand must have a type `A * B`, and its second side has type `B`.",
    "Annot": "A term that is annotated with `T` must have type `T`, which is also the result's.",
    "Unit": "`()` has type `()`.",
    "Inject": "`$1 e` has a type `A + B` where `e` has type `A`, and `$2 e` has it where `e` has type `B`.",
    "MatchSum": "The term that is matched must have a type `A + B`. The `$1` arm's name has type `A`, and the `$2` "
    "arm's has type `B`. The two arms must have one type, which is the result's.",
    "MatchVoid": "The term of a `match` with no arms must have type `!`. The result may have any type.",
    "Ref": "`ref e` has type `Ref[T]`, where `e` has type `T`.",
    "Deref": "In `!e`, `e` must have a type `Ref[T]`. The result has type `T`.",
    "Assign": "In `a := b`, `a` must have a type `Ref[T]`, and `b` must have type `T`. The result has type `()`.",
    "Seq": "In `a; b`, `a` must have type `()`. The result has the type of `b`.",
    "TypeLambda": "`Lambda 'a. e` has type `forall 'a. T`, where `e` has type `T` with `'a` in scope.",
    "TypeApp": "In `e [A]`, `e` must have a type `forall 'a. T`. The result has type `T` with `A` put for `'a`.",
    "Logic": "Both operands of `&&` and `||` must have type `Bool`, and so has the result.",
    "Divide": "Both operands of `/` and `%` must have type `Int`, and so has the result.",
    "Not": "The operand of `not` must have type `Bool`, and so has the result.",
    "Equal": "The operands of `==` and `/=` must have one type, and the result has type `Bool`.",
}
_FRESH = "its annotation, or else a fresh variable"
_INFERENCE = {
    "Var": _TYPING["Var"] + " Each use of a scheme gets fresh variables in place of the quantified ones.",
    "Lambda": f"A function has type `X -> B`. `X` is the parameter's type: {_FRESH}. `B` is the type of the body once "
    "the parameter is added to the environment.",
    "Fix": f"In `fix f is e`, `f` has the type `X`: {_FRESH}. With `f : X` added, `e` must have type `X`, which is "
    "also the result's.",
    "Nil": f"The empty list has type `List[X]`, where `X` is {_FRESH}.",
    "Let": "For `let x = a in b`, find the type of `a`, and apply the solution so far to it and to the environment. "
    "Quantify its variables that are not free in the environment. The result has the type of `b` with `x` at that "
    "scheme.",
}

_UNIFICATION = {
    "U-Same": "An equation between two equal types holds already, and is dropped.",
    "U-Var": "An equation with a variable on either side binds the variable to the other side. That binding applies to "
    "the remaining equations, to the earlier bindings, and to the answer.",
    "U-Occurs": "A variable cannot equal a larger type that holds it at any depth. That is a type error.",
    "U-Fun": "`A -> B == C -> D` gives the two equations `A == C` and `B == D`.",
    "U-List": "An equation between two list types gives the equation between their elements.",
    "U-Pair": "`A * B == C * D` gives the two equations `A == C` and `B == D`.",
    "U-Sum": "`A + B == C + D` gives the two equations `A == C` and `B == D`.",
    "U-Ref": "`Ref[A] == Ref[B]` gives the equation `A == B`.",
    "U-Clash": "Two types with different constructors cannot be equal. That is a type error.",
}

_BINDING = {
    "S-Var": "A name is replaced if it is the one being substituted for, and otherwise stays as it is.",
    "S-Lambda": "Substitute in a function's body, unless its parameter is the name being replaced.",
    "S-Let": "In `let x = a in b`, always substitute in `a`. Substitute in `b` unless `x` is the name being replaced.",
    "S-Fix": "In `fix f is e`, substitute in `e`, unless `f` is the name being replaced.",
    "S-Match": "Always substitute in the term that is matched. Substitute in each arm, unless that arm's pattern "
    "binds the name being replaced. The patterns stay as they are.",
    "S-Other": "For a form that binds no name, substitute in every part, and build the same form from the results.",
    "FV-Var": "A name by itself is free.",
    "FV-Lambda": "The free names of a function are those of its body, less its parameter.",
    "FV-Let": "The free names of `let x = a in b` are all those of `a`, and those of `b` less `x`.",
    "FV-Fix": "The free names of `fix f is e` are those of `e`, less `f`.",
    "FV-Match": "The free names of a `match` are all those of the term that is matched, and those of each arm less the "
    "names of that arm's pattern.",
    "FV-Other": "The free names of a form that binds no name are those of all its parts together.",
}

_STATEMENTS = {
    **{name: text for names, text in _EVALUATION.items() for name in (names, *names.split("/"))},
    **{f"T-{name}": text for name, text in _TYPING.items()},
    **{f"CT-{name}": text for name, text in (_TYPING | _INFERENCE).items()},
    **_UNIFICATION,
    **_BINDING,
}

#: Where Nano is written otherwise. It has no `fix` of its own to speak of.
_IN_NANO = {
    "Cons": _EVALUATION["Cons"].replace("::", ":"),
    "Fix": "",
    "CT-Fix": "",
    "CT-Cons": "In `h : t`, if `h` has type `T` then `t` must have type `[T]`, which is also the result's.",
    "CT-Nil": "The empty list has type `[X]`, where `X` is a fresh variable.",
    "CT-Lambda": "A function has type `X -> B`. `X` is a fresh variable, and `B` is the type of the body once the "
    "parameter is added to the environment with the type `X`.",
}

#: For each second value of the semantics, the rules that it changes, and how.
_AMENDMENTS = {
    ("pairs", "lazy"): ("Pair", "a pair is a value as it stands: a side is evaluated only when it is projected"),
    ("calls", "lazy"): (
        "App Let Cons Inject",
        "an argument, a bound term or a part of data is evaluated only if needed",
    ),
    ("let", "recursive"): ("Let T-Let CT-Let S-Let FV-Let", "a `let` binds its name in its own right side too"),
    ("generalise", "values"): ("CT-Let", "only a right side that is a syntactic value is generalised"),
    ("patterns", "generalised"): ("CT-Match CT-MatchSum", "a pattern's names are generalised, as at a `let`"),
    ("annotation-variables", "whole-program"): ("CT-Let", "a variable that an annotation names is never quantified"),
    ("division", "floored"): ("Divide", "the quotient is rounded down"),
}
_COMPARISONS = ("PredTrue", "PredFalse", "T-Rel", "CT-Rel")


def statement(rule: str, mode: str, language: Language) -> str:
    """It is "" for a name that is no rule, and for a rule that no one sentence fits."""
    text = _STATEMENTS.get("T-Let" if (rule, mode) == ("CT-Let", "infer-mono") else rule, "")
    text = _IN_NANO.get(rule, text) if language.dialect == "nano" else text
    if language.choice("equality") != "integers" and rule.split("/")[0] in _COMPARISONS:
        return ""  # what each comparison takes is then the course's own choice
    for (name, value), (rules, change) in _AMENDMENTS.items():
        applies = rule.split("/")[0] in rules.split() and (mode != "infer-mono" or name == "let")
        if text and applies and language.choice(name) == value:
            text += f" In this language, however, {change}."
    return text
