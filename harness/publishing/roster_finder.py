"""Finds on the roster the people whom a download names, by what each system's names can be trusted for."""

import re
from collections.abc import Iterable

from lampgrade.harness.lms.directory import Directory, Found, resembles
from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.submissions.ids import untagged
from lampgrade.harness.support.spreadsheet import heading
from lampgrade.reports.record import Person, Student


class RosterFinder:
    def __init__(self, roster: Roster, submitters: Iterable[Person]) -> None:
        self._roster = roster
        self.directory = Directory([one.person for one in roster.people], submitters)

    def members(self, student: Student) -> set[int]:
        """Moodle names a team's folder after the group, and gives it the group's id in place of a participant's."""
        name = heading(student.people[0].name) if student.source == "moodle" and student.people else ""
        people = enumerate(self._roster.people) if name else ()
        return {place for place, one in people if one.group and heading(one.group) == name}

    def find(self, student: Student, person: Person) -> Found:
        if student.source == "folder":
            return self.directory.find_word(untagged(student.id))
        if student.source == "brightspace":
            return self._from_brightspace(person)
        if student.source == "blackboard" and (found := self.directory.find_word(person.login)).places:
            return found  # A username may be a student id.
        if self._roster.system == "plain" and person.name:
            # Nothing says whose ids it has, so the name must bear a match out.
            places = self.directory.find_word(person.lms_id).places
            if places := {place for place in places if resembles(person.name, self.directory.people[place])}:
                return Found(places)
        found = self.directory.find(person, same_lms=student.source == self._roster.system)
        if student.source == self._roster.system == "moodle":
            return found._replace(places={place for place in found.places if self._is_participant(person, place)})
        return found

    def _from_brightspace(self, person: Person) -> Found:
        """Its own ids are in no grade file, but some sites put others beside the name."""
        parts = person.name.split(" - ")
        words = [*parts, *(word for part in parts for word in part.split() if re.search(r"\d.*\d.*\d|[^\W\d]\d", word))]
        every = [found for found in map(self.directory.find_word, words) if found.places]
        best = [found for found in every if not found.by_name] or every
        return Found({place for found in best for place in found.places}, all(found.by_name for found in best))

    def _is_participant(self, person: Person, place: int) -> bool:
        """A group's id may equal a participant's."""
        enrolled = self._roster.people[place]
        return resembles(person.name, enrolled.person) or heading(enrolled.label).startswith(heading(person.name))
