"""When each of a person's hand-ins came, and which of them may count."""

from datetime import datetime
from itertools import combinations
from typing import NamedTuple

from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.publishing.hand_ins import HandIn, is_before, last_of
from lampgrade.harness.publishing.late_policy import LatePolicy
from lampgrade.harness.publishing.matching import BY_STAFF, Match, Member
from lampgrade.harness.support.moments import show_time, time_or_none


class Attempt(NamedTuple):
    hand_in: HandIn
    time: datetime | None
    why_untimed: str = ""  # where a time is given, but cannot be used


class Choice(NamedTuple):
    candidates: list[Attempt]  # the one that earns most counts; none for someone who handed in nothing
    doubt: str = ""
    earlier: tuple[HandIn, ...] = ()  # those that were passed over for being older


def choose(
    member: Member, roster: Roster | None, policy: LatePolicy | None, due: datetime | None, best: bool
) -> Choice:
    """`due` is this person's own."""
    if not member.matches:
        return Choice([])
    zone = due.tzinfo if due else None
    newest = last_of(member.hand_ins)[0]
    attempts = {one.key: _timed(one, one is newest, member, roster) for one in member.hand_ins}
    if chosen := [line.hand_in for line in member.decisions if line.action == "use"]:
        last, rivals = last_of([one for one in member.hand_ins if one.is_called(chosen[0])], zone)
        return Choice([attempts[last.key]], _unordered(last, rivals))
    hand_ins, doubt = _surely_theirs(member.matches)
    if best:
        return Choice([attempts[one.key] for one in hand_ins], doubt)
    if policy and due:
        in_time = [one for one in hand_ins if not ((time := attempts[one.key].time) and policy.is_cut_off(time, due))]
        hand_ins = in_time or hand_ins
    last, rivals = last_of(hand_ins, zone)
    earlier = tuple(one for one in hand_ins if one is not last)
    for team in earlier:
        if len(team.student.people) > len(last.student.people) > 0 and is_before(team, last, zone):
            doubt = f"{last.name} is their last hand-in, but they may have joined the team of {team.name} since"
    return Choice([attempts[last.key]], doubt or _unordered(last, rivals), earlier)


def _unordered(last: HandIn, rivals: list[HandIn]) -> str:
    names = ", ".join(one.name for one in rivals)
    return f"nothing shows that {last.name} is newer than {names}" if rivals else ""


def _surely_theirs(matches: list[Match]) -> tuple[list[HandIn], str]:
    """The hand-ins to choose from, and why they may not all be one person's attempts.

    They may not be if they come from different accounts of one system, or if either was matched only by name.
    """
    hand_ins = [match.hand_in for match in matches]
    tied = [match.hand_in for match in matches if match.evidence == BY_STAFF]
    if len({one.student.id for one in tied}) == 1 and max(one.seen for one in tied) == max(
        one.seen for one in hand_ins
    ):
        return tied, ""
    for one, other in combinations(matches, 2):
        is_weak = not {one.evidence, other.evidence}.isdisjoint(("name", BY_STAFF))
        if one.account != other.account and (is_weak or one.hand_in.student.source == other.hand_in.student.source):
            return hand_ins, f"both {one.hand_in.name} and {other.hand_in.name} seem to be theirs"
    return hand_ins, ""


def _timed(hand_in: HandIn, is_last: bool, member: Member, roster: Roster | None) -> Attempt:
    """The staff's word comes first, then the download's, then the roster's, which is of the last hand-in alone."""
    for line in reversed(member.decided("submitted", hand_in)):
        if line.only or is_last:
            return Attempt(hand_in, line.time)
    text, day_first = hand_in.student.submitted, None
    if not text and is_last and roster and member.enrolled:
        text, day_first = member.enrolled.submitted, roster.day_first
    time, known = time_or_none(text, day_first), time_or_none(hand_in.listed_time)
    if text and not time:
        return Attempt(hand_in, None, f"the time `{text[:60]}` cannot be read as one date and time")
    if not time or hand_in.student.submitted:
        return Attempt(hand_in, time or known)
    if not known and any(other.listed_time == str(time) for other in member.hand_ins):
        stale = f"the files are new, but the roster still has the same time, {show_time(time)}; export it again"
        return Attempt(hand_in, None, stale)
    if known and roster and roster.system.lists_hand_ins:  # The worksheet may be older than the one that dated it.
        return Attempt(hand_in, max(time, known, key=datetime.timestamp))
    return Attempt(hand_in, time)


def newly_listed(member: Member, roster: Roster) -> dict[str, str]:
    """The `listed_time` that the roster now gives one of their hand-ins, by its key.

    A time belongs to the first hand-in that it is seen with. That is how a worksheet and a download of different days
    are found out. In a roster of the staff's own, a new time is a correction.
    """
    time = time_or_none(member.enrolled.submitted, roster.day_first) if member.enrolled else None
    if not time or not member.matches or any(one.listed_time == str(time) for one in member.hand_ins):
        return {}
    last = last_of(member.hand_ins)[0]
    return {} if last.listed_time and roster.system.lists_hand_ins else {last.key: str(time)}


def not_downloaded(member: Member, roster: Roster) -> str:
    """The time of a hand-in that the LMS's own file shows, and that no download has had."""
    text = member.enrolled.submitted if member.enrolled and roster.system.lists_hand_ins else ""
    if not text or not member.matches:
        return text
    time, known = time_or_none(text, roster.day_first), time_or_none(last_of(member.hand_ins)[0].listed_time)
    return text if time and known and time.timestamp() > known.timestamp() else ""
