"""What lampgrade asks of an LMS. Each module of this room overrides what its own system does differently."""

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, NamedTuple

from lampgrade.harness.lms.columns import GradeColumn, Roles, Shape, names_people
from lampgrade.harness.lms.directory import Found, same_name
from lampgrade.harness.lms.items import Item
from lampgrade.harness.submissions.ids import untagged
from lampgrade.harness.submissions.model import NameRestorer, Submission
from lampgrade.harness.support.spreadsheet import Spreadsheet, tidy
from lampgrade.reports.record import Person, Student

if TYPE_CHECKING:
    from lampgrade.harness.lms.roster import Roster

#: The hand-ins that a system's names show, and the items left over.
Claim = tuple[list[Submission], list[Item]]


class Hints(NamedTuple):
    """What is known before a download is opened, and may decide how its names are read."""

    layout: str = "auto"
    roster: "Roster | None" = None
    titles: Collection[str] = ()  # what the assignment may be called in the names


class System:
    """As it stands, no LMS at all: a folder for each student, and a CSV of people."""

    name = "plain"

    # The download

    restore_names: NameRestorer | None = None

    def recognised(self, items: list[Item], hints: Hints) -> set[str]:
        """The names that have this system's form."""
        return set()

    def claim(self, items: list[Item], hints: Hints, notes: list[str]) -> Claim:
        return [], items

    # The roster

    keys: tuple[str, ...] = ()  # the roles by which its import finds a row, best first; none if nothing imports it
    has_one_column = False  # whether its file is of one assignment
    lists_hand_ins = False  # whether the times in its file are the system's own record of what was handed in

    def is_header(self, cells: list[str]) -> bool:
        return names_people(cells)

    def shape(self, sheet: Spreadsheet, roles: Roles) -> Shape | None:
        """None if the file is not this system's. `roles` are what the headings alone suggest."""
        others = [(place, tidy(cell)) for place, cell in enumerate(sheet.header) if place not in roles.values()]
        return Shape(roles, [GradeColumn(place, cell, cell) for place, cell in others])

    def read_row(self, cells: dict[str, str]) -> dict[str, str] | None:
        """A row's cells by role, in plain form; or None if it is no person's. Raises ValueError with the cause."""
        return cells

    def find(self, student: Student, person: Person, roster: "Roster") -> Found:
        """Who on the roster is meant by one of the people that this system's download names."""
        directory = roster.directory
        if student.source == "folder":
            return directory.find_word(person.login or untagged(student.id))
        if roster.system.name == "plain":  # Nothing says whose ids it has, so the name must bear a match out.
            places = directory.find_word(person.lms_id).places
            if places := {place for place in places if same_name(person.name, directory.people[place].name)}:
                return Found(places, "id and name")
        return directory.find(person, same_lms=roster.system is self)

    def may_be_a_group(self, named: Person, listed: Person) -> bool:
        """Whether a hand-in that was found to be one person's may have other authors, whom it does not name."""
        return False

    # The way back

    excused = "EX"  # the cell that excuses someone, or "" if a file cannot
    delimiters = ",;\t|"  # those that its import takes
    has_maximum = False  # whether its import skips a grade above the column's points
    above_maximum = ""  # what to tell the staff of such a grade
    advice = ""  # what else they should know before they import

    def feedback_names(self, student: Student, people: Sequence[Person]) -> list[str]:
        """The names under which it takes a feedback file back, in a zip. `people` have this system's ids."""
        return []
