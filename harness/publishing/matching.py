"""Whose each hand-in is, and whom each adjustment is for.

There is one table. Its rows are `Match`es: a hand-in, a person, and the evidence. A hand-in that fits nobody on the
roster, or several people, is given to an unlisted person of its own, and so reaches nobody's cell.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from lampgrade.harness.lms.directory import Directory, Found
from lampgrade.harness.lms.roster import Enrolled, Roster
from lampgrade.harness.lms.systems import system_of
from lampgrade.harness.publishing.adjustments import EVERYONE, Decision
from lampgrade.harness.publishing.hand_ins import HandIn
from lampgrade.harness.submissions.ids import safe
from lampgrade.reports.record import Person

BY_STAFF = "match line"
_REPEATABLE = ("add", "accept", "submitted")


class Match(NamedTuple):
    hand_in: HandIn
    named: Person  # as the download names them, if it does
    evidence: str = ""  # for someone on the roster: BY_STAFF, or that of a `Found`

    @property
    def account(self) -> str:
        """What the download's own system knows them by. Students type their other ids, and get them wrong."""
        named, student = self.named, self.hand_in.student
        if named.lms_id:
            return f"{student.source}/{named.lms_id}"
        return (named.email or named.login or "/".join(filter(None, (student.id, named.name)))).casefold()


@dataclass(eq=False)
class Member:
    """One person in the class, with all their hand-ins."""

    enrolled: Enrolled | None  # None for someone who is not on the roster
    matches: list[Match] = field(default_factory=list)
    could_be: list[Enrolled] = field(default_factory=list)  # where the roster has several such people
    decisions: list[Decision] = field(default_factory=list)

    @property
    def hand_ins(self) -> list[HandIn]:
        return [match.hand_in for match in self.matches]

    @property
    def person(self) -> Person:
        """All that is known of them."""
        named = max(self.matches, key=lambda match: match.hand_in.seen).named if self.matches else Person()
        listed = self.enrolled.person if self.enrolled else named
        return Person(*(getattr(listed, role) or getattr(named, role) for role in Person.__struct_fields__))

    @property
    def label(self) -> str:
        """A word by which an adjustment can name them. It is the gradebook's `student` if they handed in nothing."""
        if not self.enrolled:
            return self.person.email or self.hand_ins[0].student.id
        person = self.enrolled.person
        return (
            person.login or person.email.lower() or person.sid or "_".join(filter(None, (person.name, person.lms_id)))
        )

    def decided(self, action: str, hand_in: HandIn | None) -> list[Decision]:
        """The lines with this action that hold for them, if this is the hand-in that counts."""
        lines = (one for one in self.decisions if one.action == action)
        return [one for one in lines if not one.only or (hand_in and hand_in.is_called(one.only))]


def match_class(
    hand_ins: Sequence[HandIn], roster: Roster | None, decisions: Sequence[Decision]
) -> tuple[list[Member], list[Decision]]:
    """Everyone on the roster in its order, then the others; and the extensions that name nobody.

    Any other line that names nobody is an error, but someone with an extension may not have handed in yet.
    """
    ties = [one for one in decisions if one.action == "match"]
    if ties and not roster:
        raise ties[0].error("`match` ties a hand-in to someone on the roster, so it needs --roster")
    for tie in ties:
        if not any(hand_in.is_called(tie.hand_in) for hand_in in hand_ins):
            raise tie.error(f"no hand-in is called `{tie.hand_in[:120]}`; copy its name from hand-ins.csv")
    hand_ins = _not_ignored(hand_ins, decisions)
    if roster:
        named = (person for hand_in in hand_ins for person in hand_in.student.people)
        roster = replace(roster, directory=roster.directory.expecting(named))
    listed = [Member(one) for one in roster.people] if roster else []
    unlisted: dict[str, Member] = {}
    for hand_in in hand_ins:
        for match, places in _table_rows(hand_in, roster, ties):
            if len(places) == 1:
                listed[places[0]].matches.append(match)
            else:
                could_be = [roster.people[place] for place in places] if roster else []
                unlisted.setdefault(match.account, Member(None, could_be=could_be)).matches.append(match)
    members = [*listed, *unlisted.values()]
    return members, _hand_out([one for one in decisions if one.action not in ("match", "ignore")], members)


def _not_ignored(hand_ins: Sequence[HandIn], decisions: Sequence[Decision]) -> list[HandIn]:
    ignored = set()
    for line in (one for one in decisions if one.action == "ignore"):
        keys = {one.key for one in hand_ins if one.is_called(line.student) or line.student in (one.download, one.title)}
        if not keys:
            raise line.error(f"no hand-in, download or title is called `{line.student[:120]}`; see hand-ins.csv")
        ignored |= keys
    return [one for one in hand_ins if one.key not in ignored]


def _table_rows(hand_in: HandIn, roster: Roster | None, ties: list[Decision]) -> Iterator[tuple[Match, list[int]]]:
    """A row for each author, with the places on the roster that fit them."""
    student = hand_in.student
    tied = {_tied_place(tie, roster) for tie in ties if roster and hand_in.is_called(tie.hand_in)}
    authors = [
        (named, system_of(student).find(student, named, roster) if roster else Found(set()))
        for named in student.people or (Person(),)
        if not (tied and hand_in.doubt)  # the staff's word replaces a guess
    ]
    sure = [(named, found) for named, found in authors if len(found.places) == 1 or found.evidence == "group"]
    rows = {place: Match(hand_in, Person(), BY_STAFF) for place in tied}
    for named, found in sure:
        for place in found.places:
            evidence = BY_STAFF if place in tied else found.evidence
            rows[place] = Match(hand_in, Person() if found.evidence == "group" else named, evidence)
    yield from ((match, [place]) for place, match in rows.items())
    unsure = [author for author in authors if author not in sure]
    if len(tied) < len(unsure):
        yield from ((Match(hand_in, named), sorted(found.places)) for named, found in unsure)


def _tied_place(tie: Decision, roster: Roster) -> int:
    places = roster.directory.find_word(tie.student).places or {
        place for place, one in enumerate(roster.people) if Member(one).label == tie.student
    }
    if len(places) != 1:
        raise tie.error(f"`{tie.student[:120]}` is {'several people' if places else 'nobody'} on the roster")
    return min(places)


def _hand_out(decisions: list[Decision], members: list[Member]) -> list[Decision]:
    directory, unused = Directory([one.person for one in members]), []
    for decision in decisions:
        word = decision.student
        authors = [one for one in members if any(hand_in.is_called(word) for hand_in in one.hand_ins)]
        people = [members[place] for place in sorted(directory.find_word(word).places)]
        people = people or [one for one in members if one.enrolled and word in (one.label, safe(one.label))]
        if word == EVERYONE:
            named = members
        elif len(people) == 1 and not authors:
            named = people
        elif authors and not (len(people) == 1 and people[0] not in authors and authors[0].enrolled):
            named = authors
            # A team's name, or one attempt's, says nothing of the authors' other hand-ins.
            if len(authors) > 1 or not any(one.student.id.casefold() == word.casefold() for one in authors[0].hand_ins):
                decision = decision._replace(only=word)
        elif people:
            who = ", ".join(one.label for one in (*people, *authors))
            raise decision.error(f"`{word[:120]}` could be any of {who}; give an id or an address")
        elif decision.action == "extend":
            named = []
            unused.append(decision)
        else:
            raise decision.error(f"`{word[:120]}` is nobody among the hand-ins or on the --roster")
        for member in named:
            _give(member, decision)
    return unused


def _give(member: Member, decision: Decision) -> None:
    for earlier in member.decisions:
        if earlier.action == decision.action and decision.action not in _REPEATABLE:
            raise decision.error(f"the same person also has `{decision.action}` at {earlier.place}; keep one")
    if decision.action == "use" and not any(hand_in.is_called(decision.hand_in) for hand_in in member.hand_ins):
        names = ", ".join(hand_in.name for hand_in in member.hand_ins) or "none"
        raise decision.error(f"`{decision.hand_in[:120]}` is not a hand-in of theirs; they have {names}")
    member.decisions.append(decision)
