"""An assignment's groups, and the cases that each of them takes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import msgspec

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, Case
from lampgrade.harness.cases.constructs import chosen as constructs_in
from lampgrade.harness.cases.selection import select, with_twins, without_orphans
from lampgrade.harness.cases.syllabus import EVERYTHING, Syllabus
from lampgrade.harness.grading.hidden_cases import leaks
from lampgrade.harness.loading.assignment_spec import AssignmentSpec, GeneratedSpec, GroupSpec
from lampgrade.harness.loading.specs import listed
from lampgrade.harness.loading.suite import Defaults, language_of, load_suites
from lampgrade.harness.loading.syllabus_keys import read_constructs, read_syllabus
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document, Node
from lampgrade.reference import Language, Unsupported
from lampgrade.reference.language import BASE
from lampgrade.reports.record import Visibility, secrecy
from lampgrade.reports.text import plural

NEAR_MISSES = 0.2  # the share of a generated group that is rejections

_GRADEBOOK_COLUMNS = ("student", "score", "max_score")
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


def load_groups(
    document: Document,
    spec: AssignmentSpec,
    sources: list[Path],
    offered: Syllabus = EVERYTHING,
    language: Language | None = None,
) -> list[Group]:
    """`offered` and `language` are the implementation's."""
    nodes = document.root.get("groups").items
    if not spec.groups or len(nodes) != len(spec.groups):
        raise document.error(document.root.get("groups"), "an assignment needs a list of at least one group")
    timeout = DEFAULT_TIMEOUT if spec.timeout == "auto" else spec.timeout
    dialect = spec.dialect or (language and language.dialect)
    extensions = listed(spec.extensions) or list((language or BASE).extensions)
    assigned = read_syllabus(document, document.root, spec.without, spec.semantics)
    defaults = Defaults(offered.merged(assigned).language(language_of(document, dialect, extensions, BASE)), timeout)
    groups: list[Group] = []
    for group, node in zip(spec.groups, nodes, strict=True):
        if group.name in (*_GRADEBOOK_COLUMNS, *(other.spec.name for other in groups)):
            raise document.error(node, f"`{group.name}` already names a column of the gradebook")
        groups.append(_GroupReader(document, node, group, defaults, offered, assigned).group(sources))
    return [_withholding(group, groups, document.path.parent) for group in groups]


def _withholding(group: Group, groups: Sequence[Group], folder: Path) -> Group:
    """The group, with each case that a more hidden one asks for made as hidden as that."""
    withheld: dict[str, Visibility] = {}
    warnings = list(group.warnings)
    for other in sorted(groups, key=lambda each: secrecy(each.spec.visibility)):
        if leak := leaks(group.spec, group.cases, other.spec, other.cases, folder):
            withheld |= dict.fromkeys(leak.keys, other.spec.visibility)
            warnings.append(leak.warning)
    return replace(group, withheld=withheld, warnings=tuple(warnings))


class _GroupReader:
    def __init__(
        self, document: Document, node: Node, spec: GroupSpec, defaults: Defaults, offered: Syllabus, assigned: Syllabus
    ) -> None:
        self.document, self.node, self.spec, self.defaults = document, node, spec, defaults
        self.needed = read_constructs(document, node.get("with"), spec.with_)
        own = read_syllabus(document, node, spec.without)
        how, place = spec.generated, node.get("generated")
        self.for_generated = read_syllabus(document, place, how.without) if how else EVERYTHING
        barred = {"the group's": own, "the implementation's": offered}
        for whose, other in barred.items():
            if both := sorted(self.needed & other.without):
                raise document.error(node.get("with"), f"`with` asks for {both[0]}, which {whose} `without` leaves out")
        # A bonus part may use what the rest of the assignment does without.
        self.syllabus = offered.merged(replace(assigned, without=assigned.without - self.needed)).merged(own)

    def group(self, sources: list[Path]) -> Group:
        spec = self.spec
        try:
            loaded = load_suites(
                listed(spec.suites), self.defaults, self.document.path.parent, sources, listed(spec.modes)
            )
        except BadInput as error:
            raise BadInput(f"{error}\n(in the group `{spec.name}`, at {self.document.path}:{self.node.line})") from None
        chosen = with_twins(select(loaded, listed(spec.modes), listed(spec.tags)), loaded)
        fitted = self.syllabus.fit_all(chosen)
        cases = self._needing(fitted)
        try:
            cases += self._generated(spec.generated) if spec.generated else []
        except (Unsupported, BadInput) as error:
            raise self.document.error(self.node.get("generated"), str(error)) from None
        if not any(case.points for case in cases):
            raise self.document.error(
                self.node, f"the group `{spec.name}` has no case with points; {self._why(chosen, fitted)}"
            )
        syllabus = self.syllabus if spec.suites else self.syllabus.merged(self.for_generated)
        return Group(spec, cases, syllabus, _identities(chosen) - _identities(fitted))

    def _needing(self, cases: list[Case]) -> list[Case]:
        """What `with` takes. A rejection's twin must be among them, or an unwritten part would earn its points."""
        if not self.needed:
            return cases
        lacking = self.syllabus.merged(Syllabus(self.needed))
        return without_orphans([case for case in cases if lacking.fit(case) is None], cases)

    def _generated(self, how: GeneratedSpec) -> list[Case]:
        from lampgrade.harness.generator import generate

        syllabus = self.syllabus.merged(self.for_generated)
        language = self.defaults.language
        language.require_mode(how.mode)
        if self.needed and self.needed.isdisjoint(constructs_in(language, None, syllabus.without)):
            raise BadInput(f"`with` asks for {', '.join(sorted(self.needed))}, which these programs cannot have")
        for surplus in _SURPLUSES if self.needed else (1,):
            drawn = generate(
                how.mode, surplus * how.count, how.size, how.seed, language, near_misses=NEAR_MISSES, syllabus=syllabus
            )
            cases = self._needing(drawn)[: how.count]
            if len(cases) == how.count:
                return [replace(case, timeout=self.defaults.timeout) for case in cases]
        raise BadInput(f"only {len(cases):,} of {len(drawn):,} programs need what `with` names; raise `size`")

    def _why(self, chosen: list[Case], fitted: list[Case]) -> str:
        if chosen and not fitted:
            return f"`without`, `semantics` or the notation leaves out all of its {plural(len(chosen), 'case')}"
        if fitted and self.needed:
            return f"none of its {plural(len(fitted), 'case')} needs {' or '.join(sorted(self.needed))}"
        if self.spec.suites and not chosen and (self.spec.tags or self.spec.modes):
            return "no case of its suites fits its `modes` and `tags`"
        return "give `suites` or `generated`"


def _identities(cases: Sequence[Case]) -> frozenset[tuple[str, str]]:
    return frozenset((case.file, case.key) for case in cases)
