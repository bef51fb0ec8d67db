"""GitHub Classroom: a clone named ASSIGNMENT-USERNAME for each student, and a roster with `github_username`."""

from lampgrade.harness.lms.columns import Roles, Shape
from lampgrade.harness.lms.items import Item
from lampgrade.harness.lms.system import Claim, Hints, System
from lampgrade.harness.lms.titles import likely_titles, prefixes
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.support.spreadsheet import Spreadsheet, heading
from lampgrade.reports.record import Person, Student


class GitHubClassroom(System):
    name = "github"

    def recognised(self, items: list[Item], hints: Hints) -> set[str]:
        return {item.name for item in self._clones(items, hints)[1]}

    def claim(self, items: list[Item], hints: Hints, notes: list[str]) -> Claim:
        title, clones = self._clones(items, hints)
        found = []
        for item in clones:
            student = Student(item.stem, (Person(login=item.stem[len(title) + 1 :]),))
            found.append(Submission(student, item.name, item.contents(), title=title))
        claimed = {item.name for item in clones}
        return found, [item for item in items if item.name not in claimed]

    def _clones(self, items: list[Item], hints: Hints) -> tuple[str, list[Item]]:
        """Any folder may have a hyphen in its name, so the roster or `--layout` must say that these are clones."""
        holders = [item for item in items if item.is_holder]
        names = [item.stem for item in holders]
        titles = list(dict.fromkeys(title for name in names for title in prefixes(name, "-")))
        if hints.roster and hints.roster.system is self:
            has_id = hints.roster.directory.has_id
            titles = [
                title
                for title in titles
                if any(name.startswith(f"{title}-") and has_id(name[len(title) + 1 :]) for name in names)
            ]
        elif hints.layout == self.name:
            titles = [title for title in titles if all(name.startswith(f"{title}-") for name in names)][::-1]
        else:
            titles = []
        if not titles:
            return "", []
        title = likely_titles(names, titles, hints)[0]
        return title, [item for item in holders if item.stem.startswith(f"{title}-")]

    def is_header(self, cells: list[str]) -> bool:
        return "githubusername" in map(heading, cells)

    def shape(self, sheet: Spreadsheet, roles: Roles) -> Shape | None:
        """The `identifier` is whatever the teacher listed, such as an address or a student id."""
        if (login := sheet.column(["githubusername"])) is None or "login" in roles:
            return None
        own = {"login": login, "github_id": sheet.column(["githubid"]), "identifier": sheet.column(["identifier"])}
        return super().shape(sheet, roles | {role: place for role, place in own.items() if place is not None})

    def read_row(self, cells: dict[str, str]) -> dict[str, str]:
        identifier = cells.get("identifier", "")
        return {"email" if "@" in identifier else "sid": identifier} | {
            role: cell for role, cell in cells.items() if cell
        }
