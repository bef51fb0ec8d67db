"""One attempt at a case in any mode, and at its near miss."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace

from lampgrade import reference
from lampgrade.harness.cases.case import TERM_KINDS, Answer, Case, Question
from lampgrade.harness.cases.kinds import arguments_of
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.generator.arguments import called, for_programs
from lampgrade.harness.generator.builder import Builder
from lampgrade.harness.generator.equations import Equations
from lampgrade.harness.generator.gradable import gradable_answer
from lampgrade.harness.generator.holes import DeadEnd
from lampgrade.harness.generator.near_misses import Editor
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import TYPED_MODES, Recipe
from lampgrade.harness.generator.spelling import SourceWriter, slip
from lampgrade.harness.generator.systematic import Systematic
from lampgrade.harness.generator.untyped import NAMES, Untyped
from lampgrade.reference import Expr, IllTyped, ProgramError, show, show_type
from lampgrade.reference.syntax import Annot, Lambda
from lampgrade.reference.types import normalise

Edit = Callable[[], tuple[Question, Question] | None]  # gives a sound question, and one that is one edit from it

_EDITS = 12


def draw(dice: Randomness, recipe: Recipe, near_miss: bool = False, may_fail: bool = False) -> list[Case]:
    """A sound case; or it and its near miss, in a mode that has errors; or nothing, if the attempt failed.

    With `may_fail`, the sound case may end in an error, as one that divides by zero does. An own function's always may.
    """
    try:
        question, edit = drafted(dice, recipe)
    except DeadEnd:
        return []
    case = gradable_case(question, recipe)
    if case and (may_fail or recipe.function):
        return [case]
    if case is None or case.expected.error:
        return []
    if not near_miss or edit is None or not recipe.can_fail:
        return [case]
    harmless = recipe.mode == "eval" and dice.chance(0.3)
    for _ in range(_EDITS):
        with suppress(DeadEnd):
            pair = edit()
            miss = pair and gradable_case(pair[1], recipe)
            if pair and miss and (label := _label(miss, harmless)):
                twin = case if pair[0] is question else gradable_case(pair[0], recipe)
                if twin and not twin.expected.error:
                    return [twin, replace(miss, tags=("near-miss", label))]
    return []


def draw_untyped(dice: Randomness, recipe: Recipe) -> list[Case]:
    """A small term of any shape, which may well fail: it reaches what no typing rule leads to."""
    size = 2 + dice.below(min(recipe.size, dice.pick((3, 6, 12))))
    parameters = NAMES[: dice.below(3)] if recipe.mode.startswith("infer") and recipe.can("lambda") else ()
    terms = Untyped(dice, recipe, loose=0.03 * recipe.open)
    tree = terms.term(size, parameters)
    for name in reversed(parameters):
        tree = Lambda(name, terms.annotation("lambda"), tree)
    case = gradable_case(recipe.about(tree), recipe)
    return [case] if case and (not case.expected.error or dice.chance(0.5 if size < 5 else 0.05)) else []


def gradable_case(question: Question, recipe: Recipe) -> Case | None:
    """The reference gives up on a loop sooner than the syllabus does. The solution is asked only what it may be."""
    if question.is_own and not recipe.admits(question):
        return None
    answer = recipe.answerer.answer(question)
    return Case(question, answer) if answer and (question.is_own or recipe.admits(question)) else None


def systematic_cases(dice: Randomness, recipe: Recipe) -> list[Case]:
    """Those of systematic.py that may be asked, smallest first. A function gets them if it takes one term alone."""
    function, mode = recipe.function, recipe.mode
    takes_one = function and len(function.parameters) == 1 and function.parameters[0].kind in TERM_KINDS
    if not recipe.forms or not (takes_one or mode in TYPED_MODES):
        return []
    building = for_programs(recipe, function.parameters[0]) if function else recipe

    def case_for(tree: Expr) -> Case | None:
        return gradable_case(recipe.about(tree), recipe) if recipe.allows(tree) else None

    def ask(tree: Expr) -> Answer | None:
        case = case_for(tree)
        return case.expected if case else None

    if function and function.parameters[0].kind == "term":
        trees = list(Systematic(building, dice).terms())
    else:
        trees = [tree for tree, t in Systematic(building, dice).programs(ask) if building.type in (None, t)]
    cases = {case.question: case for tree in sorted(trees, key=Expr.size) if (case := case_for(tree))}
    return list(cases.values())


def nodes(question: Question) -> int:
    """The size of a question: that of its program, or of all its types in `unify`, or of all its arguments."""
    if question.function:
        return sum(map(_nodes_of_argument, arguments_of(question)))
    if question.mode == "unify":
        return sum(t.size for pair in question.constraints for t in pair)
    return question.tree.size()


def _nodes_of_argument(argument: object) -> int:
    if isinstance(argument, Expr | reference.Type):
        return argument.size() if isinstance(argument, Expr) else argument.size
    members = argument.items() if isinstance(argument, dict) else argument
    return 1 if isinstance(members, str) or not isinstance(members, Iterable) else sum(map(_nodes_of_argument, members))


def _label(miss: Case, harmless: bool) -> str:
    """How a near miss fails, or "" if it does not fail in the way that is wanted."""
    question = miss.question
    if question.language.semantics and not miss.expected.error and _fails_by_the_manual(question):
        return "semantics"
    if not harmless:
        return {"runtime": "stuck", "type": "ill-typed", "syntax": "syntax-error", "": ""}[miss.expected.error]
    if miss.expected.error:
        return ""
    try:
        (reference.check if question.language.systemf else reference.infer)(question.tree, question.language)
    except ProgramError as error:
        return "untyped" if isinstance(error, IllTyped) else ""
    return ""


def _fails_by_the_manual(question: Question) -> bool:
    answer = gradable_answer(question.under(question.language.plain))
    return answer is not None and bool(answer.error)


def drafted(dice: Randomness, recipe: Recipe) -> tuple[Question, Edit | None]:
    mode, language, size = recipe.mode, recipe.language, recipe.size
    if recipe.function:
        return called(dice, recipe), None
    if mode in TYPED_MODES:
        return _typed(dice, recipe)
    if mode == "unify":
        equations = Equations(dice, recipe)
        sound = Question.to_unify(equations.solvable(size), language)
        return sound, lambda: (sound, Question.to_unify(equations.spoilt(sound.constraints), language))
    if mode == "parse":
        sound = Question(mode, SourceWriter(dice, recipe).text(size), language)
        return sound, lambda: (sound, Question(mode, slip(sound.program, dice), language))
    assert not MODES[mode].error
    if mode == "free-vars":  # with many names, so that one wrong rule is not hidden by another use of the same name
        names = [*NAMES, *"abcdghkmnpqrstuvw"][: 3 + size // 3]
        return recipe.about(Untyped(dice, recipe, names, loose=0.5).term(size)), None
    tree = Untyped(dice, recipe, NAMES[: 2 + dice.below(3)]).term(size)
    var = dice.pick([*sorted(reference.free_variables(tree)) * 3, *NAMES[:2]])
    others = [*NAMES, var] if dice.chance(0.3) else ["a", "b", var]
    new = Untyped(dice, recipe, others, loose=0.4 * recipe.open).term(dice.weighted([(3, 1), (2, 3), (1, 5)]))
    new = recipe.leaves.in_term(new)
    question = recipe.about(tree, var=var, replacement=show(new, language))
    vars(question)["replacement_tree"] = new
    return question, None


def _typed(dice: Randomness, recipe: Recipe) -> tuple[Question, Edit]:
    builder = Builder(dice, recipe)
    tree = builder.program(recipe.size)
    env = tuple([(each.name, show_type(recipe.leaves.in_type(each.scheme), recipe.language)) for each in builder.env])
    if recipe.mode.startswith("infer") and (recipe.type or not recipe.generic):
        tree = _exactly(tree, builder.goal, recipe, {binding.name: binding.scheme for binding in builder.env})

    def about(e: Expr) -> Question:
        return recipe.about(e, env=env)

    def edit() -> tuple[Question, Question] | None:
        trees = Editor(builder, tree).edit()
        return trees and (sound if trees[0] is tree else about(trees[0]), about(trees[1]))

    sound = about(tree)
    return sound, edit


def _exactly(tree: Expr, t: reference.Type, recipe: Recipe, env: dict[str, reference.Type]) -> Expr:
    """A term that was built for a type may have a more general one."""
    try:
        if [reference.infer(tree, recipe.language, env, mono=recipe.mode == "infer-mono")] == normalise(t):
            return tree
    except ProgramError:
        raise DeadEnd from None
    if "annotations" not in recipe.constructs or not recipe.can("annot"):
        raise DeadEnd
    return Annot(tree, t)
