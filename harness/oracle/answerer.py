"""The reference answers whatever it can, and the staff's solution answers the rest."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from lampgrade.harness.cases.case import TERM_KINDS, UNANSWERED, Answer, Case, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.kinds import arguments_of
from lampgrade.harness.cases.needs import answer_holds, reference_answer
from lampgrade.harness.cases.own_types import is_data
from lampgrade.harness.cases.selection import without_orphans
from lampgrade.harness.cases.semantics import EITHER, type_of
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.generator.answerer import Answerer
from lampgrade.harness.generator.gradable import is_plain
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.generator.systematic import Change, Systematic, with_effect
from lampgrade.harness.loading import builtin
from lampgrade.harness.oracle.effects import faults, has_a_choice
from lampgrade.harness.oracle.solutions import DISAGREE, Said, Solutions, key_of, silence_notes
from lampgrade.reference import Exhausted, Expr, ProgramError
from lampgrade.reference import syntax as s
from lampgrade.reference.signatures import Signature
from lampgrade.reference.types import fits, free_type_vars

OPEN = "prints a function in its own way"


@dataclass(eq=False)
class WithSolution(Answerer):
    solutions: Solutions
    syllabus: Syllabus
    has_kinds: bool = False  # whether errors have kinds, which only the solution knows
    everything: bool = False  # `answers: solution`
    several: bool = False  # whether there is more than one solution, so that all must agree even on λ+
    written_only: frozenset[str] = frozenset()  # own functions, which may assume more than made-up arguments give
    left_out: dict[str, str] = field(default_factory=dict)
    _effects: dict[tuple[Signature | None, str], bool] = field(default_factory=dict)
    _changes: dict[str, list[Change]] = field(default_factory=dict)  # by mode

    def answer(self, question: Question, captures: bool = False) -> Answer | None:
        try:
            if question.is_own:
                return self._own(question)
            expected = super().answer(question, captures)
            spelling = self.syllabus.spelling
            if expected is None or (spelling and not spelling.spells(question)):
                return expected  # whoever made it up drops it, and it is no silence of the solution's
            said = self._beside_the_reference(question, expected, None)
        except Exhausted:
            return None
        return said if isinstance(said, Answer) else None

    def settle_all(self, cases: Sequence[Case]) -> list[Case]:
        settled = [(case, self._settled(case)) for case in cases]
        self.left_out |= {key_of(case.question): why for case, why in settled if isinstance(why, str)}
        return without_orphans([case for _, case in settled if isinstance(case, Case)], cases)

    def notes(self) -> list[str]:
        return silence_notes({**self.solutions.known, **self.left_out})

    def _settled(self, case: Case) -> Case | str:
        """A written case with the answer that is now expected of it; or else why it is not asked."""
        question, written = case.question, case.expected
        by_reference = None if question.is_own else written if written != UNANSWERED else reference_answer(question)
        if by_reference and self.everything and not case.file.startswith(builtin.PREFIX):
            by_reference = by_reference if answer_holds(replace(case, expected=by_reference)) else None
        said: Said
        if by_reference:
            said = self._beside_the_reference(question, by_reference, case.timeout)
        elif written == UNANSWERED:
            said = self.solutions.say(question, case.timeout)
        else:  # the staff's own word, which the solution is then held to
            said = self._with_kind(question, written, case.timeout)
        return said if isinstance(said, str) else replace(case, expected=said)

    def _beside_the_reference(self, question: Question, expected: Answer, seconds: float | None) -> Said:
        if not self.everything:
            return self._with_kind(question, expected, seconds)
        said = self.solutions.say(question, seconds)
        if isinstance(said, str):
            return said
        if said.kind and self._has_a_choice(question):
            return said._replace(kind="")
        return OPEN if said.verbatim and not self._prints_alike(question, expected) else said

    def _with_kind(self, question: Question, expected: Answer, seconds: float | None) -> Said:
        """If the solution gives another answer, the expected one stays, and so the proof of the assignment fails."""
        wants_kind = self.has_kinds and expected.error
        said = self.solutions.say(question, seconds) if wants_kind or self.several else expected
        if said == DISAGREE:
            return said
        if wants_kind and isinstance(said, Answer) and judge(Case(question, expected), said)[0] == "pass":
            return expected if self._has_a_choice(question) else said
        return expected

    def _own(self, question: Question) -> Answer | None:
        """A question that we made up is asked only where the handout is likely to settle it."""
        if question.mode in self.written_only:
            return None
        if question.raw or not _takes(question) or (question.program and not is_plain(question)):
            return None
        function = question.function
        runs = not function or any(parameter.kind == "program" for parameter in function.parameters)
        has_a_choice = runs and self._has_a_choice(question)
        if has_a_choice and self._has_effects(question):
            return None
        said = self.solutions.say(question)
        if isinstance(said, str) or (said.verbatim and not self._prints_alike(question)):
            return None
        if not (function or said.error or self.everything) and not all(isinstance(e, s.Var) for e in faults(question)):
            return None  # that an ill-typed program has a value is an accident of which checks the solution makes
        if has_a_choice or (said.error and not runs and self._has_a_choice(question)):
            return None if self._has_effects(question) else said._replace(kind="")
        return said

    def _has_effects(self, question: Question) -> bool:
        return any(self._is_effect(e, question) for e in question.tree.walk())

    def _prints_alike(self, question: Question, by_reference: Answer | None = None) -> bool:
        """Whether an answer that no template reads can be compared as text."""
        if question.function and question.function.result != "value":
            return question.function.result in ("text", *TERM_KINDS)
        if not (question.program and (question.function or question.mode == "eval")):
            return True
        if by_reference and by_reference.error:
            return not any(isinstance(e, s.Lambda | s.Ref) for e in question.tree.walk())
        t = type_of(question.tree, question.language)
        return t is not None and is_data(t, question.language.forms)

    def _has_a_choice(self, question: Question) -> bool:
        """An own case is the staff's to get right, and so is a text that has no tree."""
        lazy = any((name, EITHER) in self.syllabus.semantics for name in ("calls", "pairs"))
        try:
            return has_a_choice(question, lambda e: self._is_effect(e, question), lazy)
        except ProgramError as error:
            return question.mode == "unify" or isinstance(error, Exhausted)

    def _is_effect(self, e: Expr, question: Question) -> bool:
        """Whether an own form fails, prints or changes an operand is learnt from the solution, on edge values."""
        if not (question.function.result in ("value", "text") if question.function else question.mode == "eval"):
            return False  # nothing is run
        if not isinstance(e, s.Own | s.Deref):
            divides = isinstance(e, s.BinOp) and e.op in ("/", "%")
            return divides or (isinstance(e, s.Var) and e.name in question.language.primitives)
        form = e.signature if isinstance(e, s.Own) else None
        if (form, question.mode) not in self._effects:
            self._effects[form, question.mode] = bool(question.language.forms) and self._learn_effect(form, question)
        return self._effects[form, question.mode]

    def _learn_effect(self, form: Signature | None, question: Question) -> bool:
        """None stands for `!`. To read what another form may change is an effect too."""

        def ask(tree: Expr) -> Answer | None:
            ways = (question.with_tree(tree), Question.about(tree, "eval", question.language))
            other = next(filter(self.syllabus.admits, ways), None)  # a function of statements takes no expression
            said = self.solutions.say(other) if other else ""
            return said if isinstance(said, Answer) else None

        recipe = Recipe.of("eval", 10, question.language, syllabus=self.syllabus)
        if (changes := self._changes.get(question.mode)) is None:
            changes = self._changes[question.mode] = Systematic(recipe, Randomness.seeded("changes")).changes(ask)
        if any(getattr(e, "signature", None) == form for change in changes for e in (change.write, change.read)):
            return True
        uses = Systematic(recipe, Randomness.seeded("effects")).alone(form) if form else None
        return uses is not None and (not uses or with_effect(uses, ask) is not None)


def _takes(question: Question) -> bool:
    """Whether each `program` of an own function is closed and has its type, which shrinking may have undone."""
    if not question.function:
        return True
    for (_, kind, wanted), argument in zip(question.function.parameters, arguments_of(question), strict=True):
        t = type_of(argument, question.language) if kind == "program" else None
        if kind == "program" and not (t and (wanted is None or fits(t, wanted, free_type_vars(t), {}))):
            return False
    return True
