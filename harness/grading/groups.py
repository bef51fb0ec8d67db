"""An assignment's groups, and the cases that each of them takes."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import msgspec

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, TEXT_MODE, UNANSWERED, Case
from lampgrade.harness.cases.constructs import chosen as constructs_in
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.selection import select, with_twins, without_orphans
from lampgrade.harness.cases.syllabus import EVERYTHING, Syllabus
from lampgrade.harness.generator.answerer import Answerer
from lampgrade.harness.grading.exclusions import Exclusion, is_excluded, read_exclusions, require_known
from lampgrade.harness.grading.hidden_cases import leaks
from lampgrade.harness.loading.assignment_spec import AssignmentSpec, GeneratedSpec, GroupSpec
from lampgrade.harness.loading.specs import listed
from lampgrade.harness.loading.suite import Defaults, language_of, load_suites
from lampgrade.harness.loading.syllabus_keys import read_constructs, read_mode, read_modes, read_syllabus
from lampgrade.harness.oracle.solutions import key_of
from lampgrade.harness.running.implementation import Implementation
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document, Node
from lampgrade.reference import Unsupported
from lampgrade.reference.language import BASE
from lampgrade.reports.record import Visibility, secrecy
from lampgrade.reports.text import brief, plural

NEAR_MISSES = 0.2  # the share of a generated group that is rejections

_GRADEBOOK_COLUMNS = ("student", "score", "max_score")
_FEW, _MOST_ALIKE = 10, 0.75  # cases, and the share of them that may have one answer
_SURPLUSES = (3, 12, 48)  # times as many cases as wanted are generated, until enough of them need what `with` names


@dataclass(frozen=True)
class Group:
    spec: GroupSpec
    cases: list[Case]
    syllabus: Syllabus = EVERYTHING  # which any new question about these cases must keep to
    left_out: frozenset[tuple[str, str]] = frozenset()  # the file and key of each case that may not be asked
    withheld: Mapping[str, Visibility] = field(default_factory=dict)  # by key, the cases of a more hidden group
    warnings: tuple[str, ...] = ()  # for the staff

    @property
    def budget(self) -> float:
        """Seconds for all of its cases together."""
        return self.spec.budget or 60.0 + len(self.cases)

    def parts(self) -> list["Group"]:
        """The group, cut into one part for each visibility that its cases have."""
        if not self.withheld:
            return [self]
        cases: dict[Visibility, list[Case]] = {}
        for case in self.cases:
            cases.setdefault(self.withheld.get(case.key, self.spec.visibility), []).append(case)
        return [
            replace(self, spec=msgspec.structs.replace(self.spec, visibility=visibility), cases=some, withheld={})
            for visibility, some in cases.items()
        ]


def count_left_out(groups: Sequence[Group]) -> int:
    """How many cases some group leaves out, and no other asks."""
    dropped = frozenset().union(*[group.left_out for group in groups])
    return len(dropped and dropped - _identities([case for group in groups for case in group.cases]))


def plan_groups(
    document: Document, spec: AssignmentSpec, sources: list[Path], implementation: Implementation
) -> list["GroupPlan"]:
    nodes = document.root.get("groups").items
    if not spec.groups or len(nodes) != len(spec.groups):
        raise document.error(document.root.get("groups"), "an assignment needs a list of at least one group")
    offered, language = implementation.syllabus, implementation.language
    timeout = DEFAULT_TIMEOUT if spec.timeout == "auto" else spec.timeout
    dialect = spec.dialect or (language and language.dialect)
    extensions = listed(spec.extensions) or list((language or BASE).extensions)
    assigned = read_syllabus(document, document.root, spec.without, spec.semantics, offered.forms)
    language = offered.merged(assigned).language(language_of(document, dialect, extensions, BASE))
    defaults = Defaults(language, timeout, tuple(implementation.error_kinds), bool(spec.solution))
    everywhere = read_exclusions(document, document.root.get("exclude"), spec.exclude)
    plans: list[GroupPlan] = []
    for group, node in zip(spec.groups, nodes, strict=True):
        if group.name in (*_GRADEBOOK_COLUMNS, *(other.spec.name for other in plans)):
            raise document.error(node, f"`{group.name}` already names a column of the gradebook")
        plans.append(GroupPlan(document, node, group, defaults, offered, assigned, everywhere, sources))
    return plans


def make_groups(plans: Sequence["GroupPlan"], answerer: Answerer, dropped: Collection[str] = ()) -> list[Group]:
    """The groups, with all their cases and answers, less those whose `key_of` is `dropped`. Raises BadInput."""
    offered = [plan.cases(answerer) for plan in plans]
    require_known([(plan.exclusions, [*plan.chosen, *cases]) for plan, cases in zip(plans, offered, strict=True)])
    groups = [plan.group(cases, dropped) for plan, cases in zip(plans, offered, strict=True)]
    return [_withholding(group, groups, plan.folder) for plan, group in zip(plans, groups, strict=True)]


def _withholding(group: Group, groups: Sequence[Group], folder: Path) -> Group:
    """The group, with each case that a more hidden one asks for made as hidden as that."""
    withheld: dict[str, Visibility] = {}
    warnings = list(group.warnings)
    for other in sorted(groups, key=lambda each: secrecy(each.spec.visibility)):
        if leak := leaks(group.spec, group.cases, other.spec, other.cases, folder):
            withheld |= dict.fromkeys(leak.keys, other.spec.visibility)
            warnings.append(leak.warning)
    return replace(group, withheld=withheld, warnings=tuple(warnings))


def _lopsided(spec: GroupSpec, cases: Sequence[Case]) -> tuple[str, ...]:
    """A warning, if generated cases have so few answers that a constant would earn most of their points."""
    answers = Counter(case.expected for case in cases if not case.twin)
    if not spec.generated or not answers or len(cases) < _FEW:
        return ()
    [(answer, count)] = answers.most_common(1)
    if count <= _MOST_ALIKE * len(cases):
        return ()
    return (
        f"{count} of the {len(cases)} cases of the group `{spec.name}` have the answer "
        f"`{brief(answer.text or answer.error)}`, so work that always gives it earns most of the points; "
        "write some cases with other answers",
    )


class GroupPlan:
    """A group as its file has it. Its generated cases, and some answers, may have to wait for the solution."""

    def __init__(
        self,
        document: Document,
        node: Node,
        spec: GroupSpec,
        defaults: Defaults,
        offered: Syllabus,
        assigned: Syllabus,
        excluded_everywhere: list[Exclusion],
        sources: list[Path],
    ) -> None:
        """`offered` is the implementation's syllabus, and `assigned` the assignment's."""
        self.spec, self.defaults, self.folder = spec, defaults, document.path.parent
        self.place, place = f"{document.path}:{node.line}", node.get("generated")
        self.place_of_generated = f"{document.path}:{place.line}"
        self.exclusions = [*excluded_everywhere, *read_exclusions(document, node.get("exclude"), spec.exclude)]
        self.needed = read_constructs(document, node.get("with"), spec.with_, offered.forms)
        own = read_syllabus(document, node, spec.without, forms=offered.forms)
        self.for_generated = EVERYTHING
        if how := spec.generated:
            how.mode = read_mode(document, place.get("mode"), how.mode, offered.functions)
            self.for_generated = read_syllabus(document, place, how.without, forms=offered.forms)
        barred = {"the group's": own, "the implementation's": offered}
        for whose, other in barred.items():
            if both := sorted(self.needed & other.without):
                raise document.error(node.get("with"), f"`with` asks for {both[0]}, which {whose} `without` leaves out")
        # A bonus part may use what the rest of the assignment does without.
        self.syllabus = offered.merged(replace(assigned, without=assigned.without - self.needed)).merged(own)
        modes = read_modes(document, node.get("modes"), spec.modes, offered.functions)
        try:
            loaded = load_suites(listed(spec.suites), defaults, self.folder, sources, modes)
        except BadInput as error:
            raise BadInput(f"{error}\n(in the group `{spec.name}`, at {self.place})") from None
        # An own case with no mode has none that `modes` could name.
        self.chosen = with_twins(select(loaded, modes and [*modes, TEXT_MODE], listed(spec.tags)), loaded)
        self.fitted = self.syllabus.fit_all(self.chosen)

    @property
    def needs_solution(self) -> bool:
        """Whether some of its answers can come from nowhere else."""
        how, syllabus = self.spec.generated, self.syllabus.merged(self.for_generated)
        forms = {form.construct for form in syllabus.forms} - syllabus.without
        own = how is not None and (how.mode not in MODES or (how.mode == "eval" and bool(forms)))
        return own or any(case.expected == UNANSWERED for case in self.fitted)

    def outline(self) -> Group:
        """The group's written cases as they stand, until the solution has been asked."""
        return Group(self.spec, self._needing(self.fitted), self.syllabus)

    def cases(self, answerer: Answerer) -> list[Case]:
        cases = answerer.settle_all(self._needing(self.fitted))
        try:
            return cases + (self._generated(self.spec.generated, answerer) if self.spec.generated else [])
        except (Unsupported, BadInput) as error:
            raise BadInput(f"{self.place_of_generated}: {error}") from None

    def group(self, offered: list[Case], dropped: Collection[str]) -> Group:
        spec = self.spec
        kept = [case for case in offered if not is_excluded(case, self.exclusions)]
        cases = without_orphans([case for case in kept if not dropped or key_of(case.question) not in dropped], offered)
        if not any(case.points for case in cases):
            why = "`exclude` leaves out all that it has" if offered and not kept else self._why()
            raise BadInput(f"{self.place}: the group `{spec.name}` has no case with points; {why}")
        syllabus = self.syllabus if spec.suites else self.syllabus.merged(self.for_generated)
        unfit = _identities(self.chosen) - _identities(self.fitted)
        unasked = _identities([*self._needing(self.fitted), *offered]) - _identities(cases)
        return Group(spec, cases, syllabus, unfit | unasked, warnings=_lopsided(spec, cases))

    def _needing(self, cases: list[Case]) -> list[Case]:
        """What `with` takes. A rejection's twin must be among them, or an unwritten part would earn its points."""
        if not self.needed:
            return cases
        lacking = self.syllabus.merged(Syllabus(self.needed))
        return without_orphans([case for case in cases if case.question.raw or lacking.fit(case) is None], cases)

    def _generated(self, how: GeneratedSpec, answerer: Answerer) -> list[Case]:
        from lampgrade.harness.generator.suites import generate, generate_systematically

        syllabus = self.syllabus.merged(self.for_generated)
        language = self.defaults.language
        language.require_mode(how.mode)
        if self.needed and self.needed.isdisjoint(constructs_in(language, None, syllabus.without)):
            raise BadInput(f"`with` asks for {', '.join(sorted(self.needed))}, which these programs cannot have")
        small = self._needing(generate_systematically(how.mode, how.seed, language, syllabus, answerer))
        wanted: dict[str, Any] = {"near_misses": NEAR_MISSES, "syllabus": syllabus, "answerer": answerer}
        for surplus in _SURPLUSES if self.needed else (1,):
            drawn = generate(how.mode, surplus * how.count, how.size, how.seed, language, **wanted)
            cases = self._needing(drawn)[: how.count]
            if len(cases) == how.count or len(drawn) < surplus * how.count:
                return [replace(case, timeout=self.defaults.timeout) for case in (*small, *cases)]
        raise BadInput(f"only {len(cases):,} of {len(drawn):,} programs need what `with` names; raise `size`")

    def _why(self) -> str:
        chosen, fitted = self.chosen, self.fitted
        if chosen and not fitted:
            return f"`without`, `semantics` or the notation leaves out all of its {plural(len(chosen), 'case')}"
        if fitted and self.needed and not self._needing(fitted):
            return f"none of its {plural(len(fitted), 'case')} needs {' or '.join(sorted(self.needed))}"
        if self.spec.suites and not chosen and (self.spec.tags or self.spec.modes):
            return "no case of its suites fits its `modes` and `tags`"
        if self.spec.generated or any(case.points for case in fitted):
            return "the solution gives a steady answer to none of them"
        return "give `suites` or `generated`"


def _identities(cases: Sequence[Case]) -> frozenset[tuple[str, str]]:
    return frozenset((case.file, case.key) for case in cases)
