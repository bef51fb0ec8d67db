"""A cause of failures, the failures that it accounts for, and the one place where causes are merged."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.diagnosis.evidence import Evidence, Signature
from lampgrade.harness.diagnosis.explanation import Explanation, Property
from lampgrade.harness.diagnosis.observation import INFERENCE, Observation, Symptom
from lampgrade.harness.diagnosis.traits import LEAVES, UNBOUND, Fact, forms, main_form, traits, tree_of
from lampgrade.harness.shrinking.shrinker import size

#: The modes that usually share code. One that others call stands before them.
_FAMILIES = (("parse",), ("free-vars", "subst", "eval"), ("check",), ("unify", "infer-mono", "infer"))

LARGE = 20  # nodes. Such a program reaches so much that a known cause in it is likelier than a new one.

#: The failures that stop the implementation at once, so that nothing else can be seen on that program.
STOPS = (Symptom.REFUSAL, Symptom.CRASH, Symptom.ENDLESS, Symptom.UNWRITTEN)


def mode_order(mode: str) -> tuple[int, str]:
    known = [each for modes in _FAMILIES for each in modes]
    return known.index(mode) if mode in known else len(known), mode


def _family(mode: str) -> tuple[str, ...]:
    return next((modes for modes in _FAMILIES if mode in modes), (mode,))


class Pattern(NamedTuple):
    """What the failures of one cause look like."""

    mode: str
    symptom: Symptom
    rejection: bool
    complaint: frozenset[str]
    signature: Signature = frozenset()

    @classmethod
    def of(cls, seen: Observation) -> "Pattern":
        return cls(seen.question.mode, seen.symptom, seen.rejection, seen.complaint)

    def touches(self, case: Case) -> bool:
        return case.question.mode == self.mode and self.signature <= traits(case.question, case.expected)

    def could_lead_to(self, seen: Observation) -> bool:
        """A wrong value can lead to anything later. A crash or an error ends the run, and so leads only to itself."""
        if Symptom.UNWRITTEN in (self.symptom, seen.symptom):
            return self.symptom is seen.symptom
        if self.symptom is Symptom.WRONG:
            return True
        if self.symptom is Symptom.LENIENT:
            return seen.symptom is Symptom.LENIENT or (seen.rejection and seen.symptom is not Symptom.CRASH)
        same = (self.symptom, self.complaint) == (seen.symptom, seen.complaint)
        return same and (seen.rejection or not self.rejection)

    def matches(self, seen: Observation) -> bool:
        return seen.question.mode == self.mode and self.could_lead_to(seen) and self.signature <= seen.traits


@dataclass(eq=False)
class Cause:
    witness: Observation  # a failure that would shrink no further
    pattern: Pattern
    origins: list[Observation] = field(default_factory=list)  # other failures that are known to be its own
    explanation: Explanation | None = None
    within: "Cause | None" = None  # the cause in a simpler mode that the witness comes down to
    tested: bool = True  # whether new questions could be asked about the witness
    bug: str = ""  # its name in the catalogue
    rule: str = ""  # that was shown to be at fault
    confirmed: bool = False
    state_dependent: bool = False  # a new process does not fail
    reported: bool = False

    @property
    def forms(self) -> frozenset[str]:
        """Those of the witness, without its constants and names unless it has nothing else."""
        own = forms(self.witness.question)
        return own - LEAVES or own

    def takes(self, seen: Observation) -> bool:
        return (self.could_lead_to(seen) and self.reaches(seen.case)) or seen is self.witness or seen in self.origins

    def could_lead_to(self, seen: Observation) -> bool:
        """Where no experiment can be made, nothing shows that one kind of failure leads to another."""
        return self.pattern.could_lead_to(seen) and (self.tested or self.pattern.symptom is seen.symptom)

    def reaches(self, case: Case) -> bool:
        """Whether this cause is likely to show on a case.

        A signature may be too wide, so a program that is smaller than the witness must have its forms too.
        """
        question = case.question
        return self.pattern.touches(case) and (
            size(question) >= size(self.witness.question) or self.shares_forms_with(question)
        )

    def shares_forms_with(self, question: Question) -> bool:
        """Whether a question has every form that the witness has."""
        return question.mode == self.pattern.mode and self.forms <= forms(question)

    def lies_in(self, seen: Observation) -> bool:
        return self.could_lead_to(seen) and self.shares_forms_with(seen.question)


def merged(causes: Sequence[Cause], evidence: Evidence) -> list[list[Cause]]:
    """The causes of each finding. The first is the one to show, and each other is one fault with an earlier one."""

    def rank(cause: Cause) -> tuple[object, ...]:
        seen, broken = cause.witness, cause.explanation and cause.explanation.broken
        # A fault at `let` may be a mere result of another, and a crash says more on a program that has an answer.
        vaguer = (not broken, broken is Property.GENERALISATION, seen.symptom is Symptom.CRASH and seen.rejection)
        return mode_order(cause.pattern.mode)[0], vaguer, size(seen.question)

    groups: list[list[Cause]] = []
    for cause in sorted(causes, key=rank):
        # A broken property leads to many kinds of failure, so a likeness to any other cause says more.
        likeliest = sorted(groups, key=lambda group: bool(group[0].explanation) != bool(cause.explanation))
        hosts = (group for group in likeliest if any(same_fault(other, cause, evidence) for other in group))
        if (host := next(hosts, None)) is None:
            groups.append([cause])
        else:
            host.append(cause)
    return groups


def same_fault(earlier: Cause, later: Cause, evidence: Evidence) -> bool:
    one, other = earlier.witness, later.witness
    if Symptom.UNWRITTEN in (one.symptom, other.symptom):
        return one.symptom is other.symptom
    if earlier.state_dependent or later.state_dependent:
        return earlier.state_dependent == later.state_dependent
    if _family(one.question.mode) != _family(other.question.mode):
        # One own function may call another, and then fails with its message.
        own = one.question.function and other.question.function and not (one.rejection or other.rejection)
        return bool(own and one.complaint) and (one.symptom, one.complaint) == (other.symptom, other.complaint)
    if later.within is earlier or (earlier.bug and earlier.bug == later.bug):
        return True
    if size(other.question) > LARGE and earlier.forms <= forms(other.question):
        return True
    if earlier.explanation:
        return _follows(earlier.explanation, later)
    if later.explanation or (earlier.bug and later.bug):
        return False
    if one.symptom is other.symptom is Symptom.CRASH:
        reports_errors = any(seen.rejection for seen in evidence.passes(other.question.mode))
        return one.complaint == other.complaint or (one.rejection and other.rejection and not reports_errors)
    if one.symptom is other.symptom is Symptom.UNREADABLE:
        return True
    form = main_form(one.question)
    related = earlier.pattern.could_lead_to(other) or (not one.rejection and later.pattern.could_lead_to(one))
    related |= one.question.mode in INFERENCE  # one wrong type both accepts and refuses too much
    return (related and bool(form) and form == main_form(other.question)) or earlier.lies_in(other)


def _follows(explanation: Explanation, later: Cause) -> bool:
    """Whether a cause breaks the same property, or is what breaking that property is bound to lead to."""
    seen, its = later.witness, later.explanation
    if its and (its.broken, its.form) == (explanation.broken, explanation.form):
        return True
    match explanation.broken, its and its.broken:
        case Property.CLOSURE | Property.SCOPE, Property.CLOSURE | Property.SCOPE:
            return True
        case Property.SKIPPING, None:
            tree = tree_of(seen.question)
            refused = seen.symptom is Symptom.REFUSAL and tree is not None and tree.form == explanation.form
            return refused or (seen.symptom is Symptom.ENDLESS and explanation.form in forms(seen.question))
        case Property.SOLUTION, None | Property.GENERALISATION:
            solves = UNBOUND not in seen.traits and any(trait.fact is Fact.SOLVES for trait in seen.traits)
            return solves and seen.symptom in (Symptom.LENIENT, Symptom.ENDLESS)
        case Property.FRESHNESS, None | Property.GENERALISATION | Property.FRESHNESS:
            concerned = explanation.form in ("", *forms(seen.question))
            return concerned and seen.symptom in (Symptom.WRONG, Symptom.REFUSAL)  # too special, or a false conflict
    return False
