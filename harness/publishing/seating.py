"""Gives each person one seat, with the hand-ins that could be theirs. What is in doubt is marked, and never guessed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from lampgrade.harness.publishing.adjustments import Decision
from lampgrade.harness.publishing.class_list import ClassList, Enrolled
from lampgrade.harness.publishing.directory import Directory, Found, resembles
from lampgrade.harness.submissions.ids import untagged
from lampgrade.harness.support.spreadsheet import heading
from lampgrade.reports.record import Person, Student

_NOBODY = Person()


class Bid(NamedTuple):
    """That a hand-in is this person's."""

    student: Student
    person: Person
    current: bool  # whether it is in this download, and not only stored
    by_name: bool = False
    by_staff: bool = False


@dataclass
class Seat:
    enrolled: Enrolled | None  # None for someone who is not on the roster
    bids: list[Bid] = field(default_factory=list)
    could_be: list["Seat"] = field(default_factory=list)  # where the roster has several such people
    decisions: list[Decision] = field(default_factory=list)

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
    current: Sequence[Student], stored: Sequence[Student], roster: ClassList | None, ties: Sequence[Decision]
) -> list[Seat]:
    """`stored` are the students of earlier downloads who are not in this one. `ties` are the staff's own matches."""
    bids = [
        Bid(student, person, is_current)
        for students, is_current in ((current, True), (stored, False))
        for student in students
        for person in student.people or (_NOBODY,)
    ]
    if roster:
        return _ByRoster(roster, bids, ties).seats
    if ties:
        raise ties[0].error("`match` ties a hand-in to someone on the roster, so it needs --roster")
    return _without_roster(bids)


def _without_roster(bids: list[Bid]) -> list[Seat]:
    """Within one download, people differ if the ids by which its system knows them do. Students type the others."""
    seats: dict[object, Seat] = {}

    def add(bid: Bid) -> None:
        known_as = bid.person.lms_id or bid.person.email.lower() or bid.person.login.lower()
        key = (bid.student.source, known_as) if known_as else (bid.student.id, bid.person)
        seats.setdefault(key, Seat(None)).bids.append(bid)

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
            present[min(found.places)].bids.append(bid) if is_sure else add(bid)
    return list(seats.values())


class _ByRoster:
    def __init__(self, roster: ClassList, bids: list[Bid], ties: Sequence[Decision]) -> None:
        self._roster = roster
        self._directory = Directory([one.person for one in roster.people], (bid.person for bid in bids))
        listed = [Seat(one) for one in roster.people]
        tied = [self._tie(tie, bids, listed) for tie in ties]
        strays: list[tuple[Bid, set[int]]] = []
        for bid in bids:
            members = self._members(bid)
            places, by_name = Found(members) if members else self._find(bid)
            is_sure = bool(members) or len(places) == 1
            is_tied, is_team = bid.student.id in tied, len(bid.student.people) > 1
            if is_tied and not (is_sure and (is_team or self._same_lms(bid))):
                unseated = len(bid.student.people) - tied.count(bid.student.id)
                if not is_team or unseated <= sum(self._is_found(bid, one) for one in bid.student.people):
                    continue
            if not is_sure:
                strays.append((bid, places))
            for place in places if is_sure else ():
                if all(other.student is not bid.student for other in listed[place].bids):
                    listed[place].bids.append(bid._replace(by_name=by_name, person=_NOBODY if members else bid.person))
        for one in listed:  # A namesake never takes the place of someone who was found by an id.
            if any(not bid.by_name and bid.current for bid in one.bids):
                strays += [(bid, set()) for bid in one.bids if bid.by_name and bid.current]
                one.bids = [bid for bid in one.bids if not (bid.by_name and bid.current)]
        unlisted = _without_roster([bid for bid, _ in strays])
        candidates = {(bid.student.id, bid.person): places for bid, places in strays}
        for one in unlisted:
            one.could_be = [listed[place] for place in sorted(candidates[one.bids[0].student.id, one.bids[0].person])]
        self.seats = listed + unlisted

    def _tie(self, tie: Decision, bids: list[Bid], listed: list[Seat]) -> str:
        bid = next((bid for bid in bids if bid.student.id.casefold() == tie.hand_in.casefold()), None)
        if bid is None:
            raise tie.error(f"no hand-in is called `{tie.hand_in[:120]}`; copy its name from the gradebook")
        places = self._directory.find_word(tie.student).places
        if len(places) != 1:
            raise tie.error(f"`{tie.student[:120]}` is {'several people' if places else 'nobody'} on the roster")
        listed[min(places)].bids.append(bid._replace(person=_NOBODY, by_staff=True))
        return bid.student.id

    def _is_found(self, bid: Bid, person: Person) -> bool:
        return len(self._find(bid._replace(person=person)).places) == 1

    def _same_lms(self, bid: Bid) -> bool:
        return bid.student.source == self._roster.system

    def _members(self, bid: Bid) -> set[int]:
        """Moodle names a team's folder after the group, and gives it the group's id in place of a participant's."""
        name = heading(bid.person.name) if bid.student.source == "moodle" else ""
        people = enumerate(self._roster.people)
        return {place for place, one in people if name and one.group and heading(one.group) == name}

    def _find(self, bid: Bid) -> Found:
        source, person, directory = bid.student.source, bid.person, self._directory
        if source == "folder":
            return directory.find_word(untagged(bid.student.id))
        if source == "brightspace":  # Its own ids are in no grade file, but some sites put others beside the name.
            parts = person.name.split(" - ")
            words = [*parts, *(word for part in parts for word in part.split() if re.search(r"\d", word))]
            every = [found for found in map(directory.find_word, words) if found.places]
            best = [found for found in every if not found.by_name] or every
            return Found({place for found in best for place in found.places}, all(found.by_name for found in best))
        if source == "blackboard" and (found := directory.find_word(person.login)).places:
            return found
        if (
            self._roster.system == "plain"
            and person.lms_id
            and not (found := directory.find_word(person.lms_id)).by_name
        ):
            # Nothing says whose ids these are, so the name must bear the match out.
            found = Found({place for place in found.places if resembles(person.name, directory.people[place])})
            if found.places:
                return found
        found = directory.find(person, same_lms=self._same_lms(bid) and source in ("canvas", "moodle"))
        if source == "moodle" and self._same_lms(bid):
            return Found({place for place in found.places if self._is_participant(person, place)}, found.by_name)
        return found

    def _is_participant(self, person: Person, place: int) -> bool:
        """A group's id may equal a participant's."""
        enrolled = self._roster.people[place]
        return resembles(person.name, enrolled.person) or heading(enrolled.label).startswith(heading(person.name))
