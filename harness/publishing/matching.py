"""Decides, before anything is run, whose grade each hand-in gives and on what terms."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from lampgrade.harness.lms.directory import Directory, resembles
from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.publishing.adjustments import Decision
from lampgrade.harness.publishing.marking import Adjustments, Share
from lampgrade.harness.publishing.roster_matches import Candidate, RosterMatch, seat
from lampgrade.harness.submissions.ids import IdMaker
from lampgrade.harness.support.moments import time_or_none
from lampgrade.reports.adjusted import person_name
from lampgrade.reports.record import Person, Student

_MATCH = "a `match` line in --adjustments"
_CANVAS_TEST_STUDENT = "Student, Test"


@dataclass
class Matching:
    terms: dict[str, Adjustments] = field(default_factory=dict)  # by id, for each row of the gradebook
    absent: list[Student] = field(default_factory=list)  # those on the roster who handed in nothing
    notes: list[str] = field(default_factory=list)


def match_hand_ins(
    current: Sequence[Student], stored: Sequence[Student], roster: Roster | None, decisions: Sequence[Decision]
) -> Matching:
    """A student who gets no terms has no grade to give, as each of its people has a later hand-in."""
    matching = Matching()
    students = [*current, *stored]
    seats = seat(current, stored, roster, [decision for decision in decisions if decision.action == "match"])
    for one in seats:
        offered, one.bids = one.bids, _counting(one.bids)
        for bid in one.bids:
            matching.notes += [
                older_note(bid.student, other.student) for other in offered if is_older(bid.student, other.student)
            ]
    matching.notes = list(dict.fromkeys(matching.notes))
    kept = {bid.student.id for one in seats for bid in one.bids}
    for student in students:
        if student.id not in kept:
            matching.notes.append(f"{student.id} is left out, since everyone in it has another hand-in that counts")
    _give_ids_to_the_absent(seats, IdMaker(student.id for student in students), matching)
    shared = _hand_out(decisions, seats, matching.notes)
    unclaimed = _unclaimed(seats, roster) if roster else []
    rivals = {id(other): one for one in seats for other in one.could_be}

    shares = defaultdict(list)
    for one in seats:
        for bid in one.bids:
            shares[bid.student.id].append(_share(one, bid, roster, rivals.get(id(one)), bool(unclaimed)))
    matching.terms = {name: Adjustments(tuple(theirs), tuple(shared[name])) for name, theirs in sorted(shares.items())}
    if unsure := [name for name, terms in matching.terms.items() if any(one.note for one in terms.shares)]:
        matching.notes.append(f"unmatched or ambiguous: {', '.join(unsure)}; settle each with {_MATCH}")
    if matching.absent:
        matching.notes.append(f"on the roster, with no hand-in: {', '.join(one.id for one in matching.absent)}")
    if matching.absent and unclaimed:
        matching.notes.append(
            f"no 0 is uploaded for those with no hand-in, since {', '.join(unclaimed)} could be their work; "
            f"say whose it is with {_MATCH}, or `excuse` it there if it is nobody's in this class"
        )
    return matching


def _counting(bids: list[Candidate]) -> list[Candidate]:
    """Of one person's hand-ins: the one that the staff chose, else one in this download, else the latest."""
    if any(bid.current for bid in bids) and not any(bid.by_staff and bid.current for bid in bids):
        # The staff chose before this download's hand-in existed, so the choice has to be made again.
        bids = [bid._replace(by_staff=False, current=True) for bid in bids if bid.by_staff or bid.current]
    for prefer in (lambda bid: bid.by_staff, lambda bid: bid.current):
        bids = list(filter(prefer, bids)) or bids
    bids = list({bid.student.id: bid for bid in bids}.values())
    times = [time.timestamp() for bid in bids if (time := time_or_none(bid.student.submitted))]
    if len(times) < len(bids) or any(bid.by_name for bid in bids):
        return bids
    return [bid for bid, time in zip(bids, times, strict=True) if time == max(times)]


def is_older(one: Student, other: Student) -> bool:
    ours, theirs = time_or_none(one.submitted), time_or_none(other.submitted)
    return bool(ours and theirs and ours.timestamp() < theirs.timestamp())


def older_note(counted: Student, replaced: Student) -> str:
    """The later download counts, since a team that someone joins may have handed in before they did."""
    return (
        f"{counted.id}'s hand-in of {counted.submitted} takes the place of a newer one, {replaced.id}'s of "
        f"{replaced.submitted}; if this is an old download, grade the new one again"
    )


def _give_ids_to_the_absent(seats: list[RosterMatch], ids: IdMaker, matching: Matching) -> None:
    for one in seats:
        person = one.person
        if one.enrolled and not one.bids and person.name != _CANVAS_TEST_STUDENT:
            name = (
                person.login
                or person.email.lower()
                or person.sid
                or "_".join(filter(None, (person.name, person.lms_id)))
            )
            student = Student(ids.make(name, one.enrolled.key), (person,), source="roster")
            one.bids.append(Candidate(student, person, current=True))
            matching.absent.append(student)


def _hand_out(decisions: Sequence[Decision], seats: list[RosterMatch], notes: list[str]) -> dict[str, list[Decision]]:
    """Puts each decision on the seats that it is for. Gives those that are for a whole hand-in, by its id."""
    directory = Directory([one.person for one in seats])
    hand_ins: dict[str, list[RosterMatch]] = defaultdict(list)
    for one in seats:
        for bid in one.bids:
            hand_ins[bid.student.id].append(one)
    shared: dict[str, list[Decision]] = defaultdict(list)
    for decision in decisions:
        if decision.action == "match":
            continue
        names = [name for name in hand_ins if name.casefold() == decision.student.casefold()]
        named = [seats[place] for place in sorted(directory.find_word(decision.student).places)]
        if names:
            shared[names[0]].append(decision)
            named = hand_ins[names[0]]
        elif len(named) > 1:
            who = ", ".join(bid.student.id for one in named for bid in one.bids)
            raise decision.error(f"`{decision.student[:120]}` could be any of {who}; give an id or an address")
        elif not named and decision.action == "extend":  # Someone with an extension may not have handed in yet.
            notes.append(f"{decision.place}: the extension is not used, since `{decision.student}` is nobody here")
        elif not named:
            raise decision.error(f"`{decision.student[:120]}` is nobody among the hand-ins or on the --roster")
        for one in named:
            earlier = next((other for other in one.decisions if other.action == decision.action != "add"), None)
            if earlier:
                raise decision.error(f"the same person also has `{decision.action}` at {earlier.place}; keep one")
            one.decisions.append(decision)
    return shared


def _unclaimed(seats: list[RosterMatch], roster: Roster) -> list[str]:
    """The hand-ins that could be the work of someone who seems to have none."""
    tied = {bid.student.id for one in seats for bid in one.bids if bid.by_staff}
    found = []
    for one in seats:
        for bid in one.bids:
            by_canvas_id = bid.student.source == roster.system == "canvas" and bool(bid.person.lms_id)
            is_stray = not one.enrolled and not one.could_be and not by_canvas_id
            if (is_stray and not one.is_excused) or (_is_group(one, bid) and bid.student.id not in tied):
                found.append(bid.student.id)
    return sorted(set(found))


def _is_group(one: RosterMatch, bid: Candidate) -> bool:
    """Canvas gives a group's work the group's name, and the id of only one member. Brightspace names both."""
    if bid.student.source == "brightspace":
        return re.search(r"(?i)\b(group|team)\b.* - ", bid.person.name) is not None
    name = bid.person.name if bid.student.source == "canvas" else ""
    return (
        one.enrolled is not None and bool(name) and (bool(re.search(r"_\d+$", name)) or not resembles(name, one.person))
    )


def _share(
    one: RosterMatch, bid: Candidate, roster: Roster | None, rival: RosterMatch | None, hold_zeros: bool
) -> Share:
    who = person_name(one.person) or "this"
    person = one.person if one.enrolled else bid.person
    if bid.student.source == "canvas" and roster and roster.system != "canvas":
        person = Person(person.name, person.email, person.sid, bid.person.lms_id, person.login)
    share = Share(person, tuple(one.decisions))
    if one.enrolled:
        share = share._replace(listed_as=one.enrolled.key, submitted=one.enrolled.submitted)
    if len(one.bids) > 1:
        others = ", ".join(other.student.id for other in one.bids if other is not bid)
        return share._replace(doubtful=True, note=f"ambiguous, and not uploaded: {who} also has the hand-in {others}")
    if bid.student.source == "roster" and rival:
        note = f"ambiguous, and not uploaded: the hand-in {rival.bids[0].student.id} could be theirs"
        return share._replace(doubtful=True, unknown=True, note=note)
    if bid.student.source == "roster" and roster and roster.system == "moodle" and re.search(r"\d", share.submitted):
        note = f"not uploaded: the worksheet shows a hand-in of {share.submitted}, which this download lacks"
        return share._replace(doubtful=True, unknown=True, note=note)
    if bid.student.source == "roster":
        return share._replace(doubtful=hold_zeros)
    if one.could_be:
        lines = ", ".join(str(other.enrolled.rows[0].line) for other in one.could_be if other.enrolled)
        return share._replace(doubtful=True, note=f"ambiguous, and not uploaded: {who} fits the roster's lines {lines}")
    if roster and not one.enrolled and not one.is_excused:
        return share._replace(note=f"unmatched, and not uploaded: {who} is nobody on the roster")
    return share
