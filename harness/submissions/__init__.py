"""The files that one student handed in, however they were packed.

`collect` reads them, and is where that student's faults are raised, so that none of them can stop the class.
"""

from lampgrade.harness.submissions.collection import collect, single
from lampgrade.harness.submissions.errors import BadDownload, Missing, Refused
from lampgrade.harness.submissions.model import File, Files, Submission
from lampgrade.harness.submissions.scripts import runnable

__all__ = ["BadDownload", "File", "Files", "Missing", "Refused", "Submission", "collect", "runnable", "single"]
