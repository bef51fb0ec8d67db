"""Gives each person one seat, with the hand-ins that could be theirs. What is in doubt is marked, and never guessed."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from lampgrade.harness.lms.directory import Directory
from lampgrade.harness.lms.roster import Enrolled, Roster
from lampgrade.harness.publishing.adjustments import Decision
from lampgrade.harness.publishing.roster_finder import RosterFinder
from lampgrade.reports.record import Person, Student

_NOBODY = Person()


class Candidate(NamedTuple):
    """That a hand-in is this person's."""

    student: Student
    person: Person
    current: bool  # whether it is in this download, and not only stored
    by_name: bool = False
    by_staff: bool = False


@dataclass
class RosterMatch:
    enrolled: Enrolled | None  # None for someone who is not on the roster
    bids: list[Candidate] = field(default_factory=list)
    could_be: list["RosterMatch"] = field(default_factory=list)  # where the roster has several such people
    decisions: list[Decision] = field(default_factory=list)

    @property
    def is_excused(self) -> bool:
        return any(decision.action == "excuse" for decision in self.decisions)

    @property
    def person(self) -> Person:
        """All that is known of them."""
        theirs = self.bids[0].person if self.bids else _NOBODY
        if not self.enrolled:
            return theirs
        listed = self.enrolled.person
        return Person(
            listed.name or theirs.name,
            listed.email or theirs.email,
            listed.sid or theirs.sid,
            listed.lms_id or theirs.lms_id,
            listed.login or theirs.login,
        )


def seat(
    current: Sequence[Student], stored: Sequence[Student], roster: Roster | None, ties: Sequence[Decision]
) -> list[RosterMatch]:
    """`stored` are the students of earlier downloads who are not in this one. `ties` are the staff's own matches."""
    bids = [
        Candidate(student, person, is_current)
        for students, is_current in ((current, True), (stored, False))
        for student in students
        for person in student.people or (_NOBODY,)
    ]
    if roster:
        return _with_roster(roster, bids, ties)
    if ties:
        raise ties[0].error("`match` ties a hand-in to someone on the roster, so it needs --roster")
    return _without_roster(bids)


def _without_roster(bids: list[Candidate]) -> list[RosterMatch]:
    """Within one download, people differ if the ids by which its system knows them do. Students type the others."""
    seats: dict[object, RosterMatch] = {}

    def add(bid: Candidate) -> None:
        known_as = bid.person.lms_id or bid.person.email.lower() or bid.person.login.lower()
        key = (bid.student.source, known_as) if known_as else (bid.student.id, bid.person)
        seats.setdefault(key, RosterMatch(None)).bids.append(bid)

    for bid in bids:
        if bid.current:
            add(bid)
    present = list(seats.values())
    directory = Directory([one.person for one in present])
    sources = {bid.student.source for bid in bids if bid.current}
    for bid in bids:
        if not bid.current:
            found = directory.find(bid.person, same_lms=sources == {bid.student.source})
            is_sure = len(found.places) == 1 and not (found.by_name and (bid.person.email or bid.person.lms_id))
            if is_sure:
                present[min(found.places)].bids.append(bid)
            else:
                add(bid)
    return list(seats.values())


def _with_roster(roster: Roster, bids: list[Candidate], ties: Sequence[Decision]) -> list[RosterMatch]:
    finder = RosterFinder(roster, (bid.person for bid in bids))
    listed = [RosterMatch(one) for one in roster.people]
    tied = Counter(_tie(tie, bids, listed, finder) for tie in ties)
    strays: list[tuple[Candidate, set[int]]] = []  # each with the roster's people whom it fits
    for bid in bids:
        if members := finder.members(bid.student):
            for place in members:
                listed[place].bids.append(bid._replace(person=_NOBODY))
            continue
        places, by_name = finder.find(bid.student, bid.person)
        if len(places) == 1:
            listed[min(places)].bids.append(bid._replace(by_name=by_name))
        elif not _is_settled(bid, tied[bid.student.id], finder):
            strays.append((bid, places))
    for one in listed:  # A namesake never takes the place of someone who was found by an id.
        if any(bid.current and not bid.by_name for bid in one.bids):
            strays += [(bid, set()) for bid in one.bids if bid.current and bid.by_name]
            one.bids = [bid for bid in one.bids if not (bid.current and bid.by_name)]
    unlisted = _without_roster([bid for bid, _ in strays])
    fits = dict(strays)
    for one in unlisted:
        one.could_be = [listed[place] for place in sorted(fits[one.bids[0]])]
    return listed + unlisted


def _tie(tie: Decision, bids: list[Candidate], listed: list[RosterMatch], finder: RosterFinder) -> str:
    """Seats a hand-in where the staff say, and gives its id."""
    bid = next((bid for bid in bids if bid.student.id.casefold() == tie.hand_in.casefold()), None)
    if bid is None:
        raise tie.error(f"no hand-in is called `{tie.hand_in[:120]}`; copy its name from the gradebook")
    places = finder.directory.find_word(tie.student).places
    if len(places) != 1:
        raise tie.error(f"`{tie.student[:120]}` is {'several people' if places else 'nobody'} on the roster")
    listed[min(places)].bids.append(bid._replace(person=_NOBODY, by_staff=True))
    return bid.student.id


def _is_settled(bid: Candidate, ties: int, finder: RosterFinder) -> bool:
    """Whether the staff have tied the hand-in to as many people as the roster fails to find in it."""
    people = bid.student.people or (_NOBODY,)
    return ties > 0 and ties >= sum(len(finder.find(bid.student, person).places) != 1 for person in people)
