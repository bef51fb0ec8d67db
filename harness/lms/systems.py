"""All the systems, and which of them a download or a roster is from."""

from lampgrade.harness.lms.blackboard import Blackboard
from lampgrade.harness.lms.brightspace import Brightspace
from lampgrade.harness.lms.canvas import Canvas
from lampgrade.harness.lms.columns import usual_roles
from lampgrade.harness.lms.github import GitHubClassroom
from lampgrade.harness.lms.gradescope import Gradescope
from lampgrade.harness.lms.items import Item
from lampgrade.harness.lms.moodle import Moodle
from lampgrade.harness.lms.roster import EXPECTED, Roster, roster_of
from lampgrade.harness.lms.system import Claim, Hints, System
from lampgrade.harness.submissions.errors import BadDownload
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import show_all
from lampgrade.harness.support.spreadsheet import read_spreadsheet
from lampgrade.reports.record import Student

PLAIN, GRADESCOPE, CANVAS, GITHUB = System(), Gradescope(), Canvas(), GitHubClassroom()
# These put a word or a date in every name. Canvas puts only two numbers, which any name may have by chance.
_MARKED = (Blackboard(), Brightspace(), Moodle())

SYSTEMS = {system.name: system for system in (PLAIN, GRADESCOPE, CANVAS, *_MARKED, GITHUB)}
LAYOUTS = ("auto", *SYSTEMS)


def system_of(student: Student) -> System:
    return SYSTEMS.get(student.source, PLAIN)


def read_roster(name: str, data: bytes, assignment: str, column: str = "", canvas_title: str = "") -> Roster:
    systems = (CANVAS, *_MARKED, GITHUB, PLAIN)
    sheet = read_spreadsheet(name, data, lambda cells: any(one.is_header(cells) for one in systems), EXPECTED)
    roles = usual_roles(sheet)
    system, shape = next((one, shape) for one in systems if (shape := one.shape(sheet, roles)))
    return roster_of(sheet, system, shape, assignment, column or (canvas_title if system is CANVAS else ""))


def is_download(items: list[Item], hints: Hints) -> bool:
    """Whether these are the names of an LMS's download, and not of a folder around one."""
    return any(system.recognised(items, hints) for system in SYSTEMS.values() if hints.layout in ("auto", system.name))


def claim(items: list[Item], hints: Hints, notes: list[str]) -> Claim:
    submissions: list[Submission] = []
    for system in _likeliest_first(items, hints) if hints.layout == "auto" else [SYSTEMS[hints.layout]]:
        found, items = system.claim(items, hints, notes)
        submissions += found
    if not submissions and hints.layout not in ("auto", "plain"):
        names = show_all(((item.name,) for item in items), most=3)
        raise BadDownload(f"--layout {hints.layout} fits none of the names in the download, such as {names}.")
    return submissions, items


def _likeliest_first(items: list[Item], hints: Hints) -> list[System]:
    """Of two systems that fit the same names, the one that also fits the others comes first."""
    marked = sorted(_MARKED, key=lambda system: -len(system.recognised(items, hints)))
    theirs, canvas = marked[0].recognised(items, hints), CANVAS.recognised(items, hints)
    if not theirs & canvas or canvas <= theirs:
        return [GRADESCOPE, *marked, CANVAS, GITHUB]
    if theirs < canvas and 2 * len(theirs) < len(canvas):
        return [GRADESCOPE, CANVAS, *marked, GITHUB]
    names = show_all(((name,) for name in theirs & canvas), most=3)
    raise BadDownload(f"The layout is in doubt, as two fit {names}. Give --layout {marked[0].name} or --layout canvas.")
