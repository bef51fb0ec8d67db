"""Finds the students in a class's download, and the files that each of them handed in.

`discover` lists names and decides whose they are. `collect` reads one student's bytes, and is where that student's
faults are raised, so that none of them can stop the class.
"""

from lampgrade.harness.submissions.collection import collect
from lampgrade.harness.submissions.discovery import discover, single
from lampgrade.harness.submissions.errors import BadDownload, Missing, Refused
from lampgrade.harness.submissions.layouts import LAYOUTS, Layout
from lampgrade.harness.submissions.model import Download, File, Files, Submission
from lampgrade.harness.submissions.scripts import runnable

__all__ = [
    "LAYOUTS",
    "BadDownload",
    "Download",
    "File",
    "Files",
    "Layout",
    "Missing",
    "Refused",
    "Submission",
    "collect",
    "discover",
    "runnable",
    "single",
]
