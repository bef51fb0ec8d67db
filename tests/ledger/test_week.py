"""A TA's week, in any order, with real runs of `grade`.

After each step, upload.csv is that of one fresh run on the same facts, and each cell is what its own person earned.
"""

import contextlib
import csv
import io
import json
import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import pytest
from commands import write
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from lampgrade.harness.cli import main
from lampgrade.harness.ledger.raw_results import RawResults

# Logins that end alike, and two people of one name.
PEOPLE = {"ann_lee": ("Lee, Ann", 501), "lee": ("Lee, Bo", 502), "wei1": ("Li, Wei", 503), "wei2": ("Li, Wei", 504)}
# Each person's script knows one number of their own, which is worth what no other is. So a grade shows whose it is.
OWN = {login: 10 + place for place, login in enumerate(PEOPLE)}
WEIGHTS = {10: 1, 11: 2, 12: 3, 13: 4, 1: 10, 2: 20}
SUITES = [(10, 11, 12, 13, 1, 2), (10, 11, 12, 13, 1)]
DUE = 9
people = st.sampled_from(list(PEOPLE))


class Attempt(NamedTuple):
    login: str
    number: int  # in the order of the whole class's
    day: int
    knows: frozenset[int]

    def file(self, lms):
        name, user = PEOPLE[self.login]
        if lms == "canvas":
            late = "_LATE" if self.day > DUE else ""
            return f"{name.lower().replace(', ', '')}{late}_{user}_{9000 + self.number}_run.sh"
        return f"hw_{self.login}_attempt_2026-01-{self.day:02}-10-{self.number:02}-00_run.sh"

    @property
    def script(self):
        return f"read n < $1; case $n in {'|'.join(map(str, sorted(self.knows)))}) echo $n;; *) echo 0;; esac\n"


class Week(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.folder = Path(tempfile.mkdtemp())
        self.attempts, self.downloads, self.given, self.lines = [], [], set(), {}
        self.fresh_facts = None
        self.cells = dict.fromkeys(PEOPLE, "")  # in the LMS's last export
        self.name, self.suite, self.policy, self.day = "hw", SUITES[0], "last", DUE - 1

    def teardown(self):
        shutil.rmtree(self.folder)

    @initialize(lms=st.sampled_from(["canvas", "blackboard"]), first=st.lists(people, min_size=1, max_size=3))
    def begin(self, lms, first):
        self.lms = lms
        for login in first:
            self.hand_in(login, frozenset({1}), days=0, download=False)
        self.download(everyone=True)
        self.grade_a_download(0, force=False)

    @rule(login=people, knows=st.frozensets(st.sampled_from([1, 2])), days=st.integers(0, 2), download=st.booleans())
    def hand_in(self, login, knows, days, download):
        self.day = min(self.day + days, 20)
        self.attempts.append(Attempt(login, len(self.attempts), self.day, knows | {OWN[login]}))
        self.download(everyone=False)
        if download:
            self.grade_a_download(0, force=False)

    @rule(everyone=st.just(True))
    def download(self, everyone):
        latest = {one.login: one for one in self.attempts}
        self.downloads.append(list(latest.values()) if everyone else self.attempts[-1:])

    @rule(back=st.integers(0, 4), force=st.booleans())
    def grade_a_download(self, back, force):
        self.grade(self.downloads[-1 - back % len(self.downloads)], *["--force"] if force else [])

    @rule(
        suite=st.sampled_from(SUITES),
        name=st.sampled_from(["hw", "Homework"]),
        policy=st.sampled_from(["last", "best"]),
    )
    def edit_the_assignment(self, suite, name, policy):
        self.suite, self.name, self.policy = suite, name, policy
        self.grade(None)

    @rule(login=people, action=st.sampled_from(["excuse", "override", "add", "extend"]))
    def adjust(self, login, action):
        self.lines[login] = action
        self.grade(None)

    @precondition(lambda self: self.lines)
    @rule(which=st.integers(0, 3))
    def remove_an_adjustment(self, which):
        del self.lines[list(self.lines)[which % len(self.lines)]]
        self.grade(None)

    @rule()
    def import_and_export_again(self):
        self.cells = self.uploaded("out")
        self.grade(None)

    @rule(suite=st.sampled_from(SUITES))
    def interrupt_a_regrade(self, suite):
        before, keep = (self.folder / "out/upload.csv").read_bytes(), RawResults._keep

        def keep_one(*arguments):
            keep(*arguments)
            raise KeyboardInterrupt

        self.suite = suite
        with mock.patch.object(RawResults, "_keep", keep_one):
            self.grade(self.downloads[-1], "--force", status=130)
        assert (self.folder / "out/upload.csv").read_bytes() == before
        self.grade(None)

    @invariant()
    def the_upload_is_that_of_a_fresh_run_and_each_cell_is_its_owners(self):
        """The fresh run has the first, empty export, and each hand-in that was ever given."""
        uploaded, fresh = self.uploaded("out"), self.fresh()
        assert fresh == {login: self.earned(login) for login in PEOPLE}
        assert uploaded == {login: fresh[login] or self.cells[login] for login in PEOPLE}

    def earned(self, login):
        """From the manual's rules. "" is a cell that is left alone."""
        action = self.lines.get(login)
        if action in ("excuse", "override"):
            return "77" if action == "override" else "EX" if self.lms == "canvas" else ""
        options = []
        for one in sorted(one for one in self.given if one.login == login):
            raw = 100 * sum(WEIGHTS[n] for n in one.knows if n in self.suite) / sum(WEIGHTS[n] for n in self.suite)
            days = max(0, one.day - DUE - (2 if action == "extend" else 0))
            if self.lms == "canvas":  # which gives no time, so late work is held
                options.append((raw, one.day <= DUE))
            else:
                options.append((raw * max(0, 1 - days / 10), True))
        score, is_sure = (max(options) if self.policy == "best" else options[-1]) if options else (0, True)
        return f"{round(score + (0.5 if action == 'add' else 0), 2):g}" if is_sure else ""

    def fresh(self):
        """A Canvas download has only each person's latest upload, so there the older ones come afterwards."""
        facts = sorted(self.given), dict(self.lines), self.name, self.suite, self.policy
        if facts == self.fresh_facts:
            return self.uploaded("fresh")
        self.fresh_facts = facts
        shutil.rmtree(self.folder / "fresh", ignore_errors=True)
        left = sorted(self.given)
        while left:
            batch = list({one.login: one for one in left}.values()) if self.lms == "canvas" else left
            self.run(batch, "fresh", dict.fromkeys(PEOPLE, ""))
            left = [one for one in left if one not in batch]
        return self.uploaded("fresh")

    def grade(self, download, *flags, status=0):
        self.given.update(download or ())
        self.run(download, "out", self.cells, *flags, status=status)

    def run(self, download, out, cells, *flags, status=0):
        shutil.rmtree(self.folder / "download", ignore_errors=True)
        for one in download or ():
            write(self.folder / "download" / one.file(self.lms), one.script)
        self.write_files(cells)
        paths = ["hw.yaml", *(["download"] if download else []), "--out", out, "--roster", "export.csv"]
        paths += ["--adjustments", "adjustments.csv"]
        words = [word if word.startswith("-") else str(self.folder / word) for word in paths]
        with contextlib.redirect_stdout(io.StringIO()):
            assert main(["grade", *words, "--column", "7", "--no-sandbox", "-j1", *flags]) == status

    def write_files(self, cells):
        cases = [{"program": str(n), "value": str(n), "points": WEIGHTS[n]} for n in self.suite]
        write(self.folder / "suite.yaml", json.dumps({"cases": cases}))
        assignment = {
            "name": self.name,
            "due": f"2026-01-{DUE:02} 23:59 UTC",
            "late": {"per_day": "10%"},
            "attempts": self.policy,
            "implementation": {"files": ["run.sh"], "run": "sh run.sh {file}"},
            "groups": [{"name": "All", "points": 100, "suites": ["suite.yaml"]}],
        }
        write(self.folder / "hw.yaml", json.dumps(assignment))
        header = (
            "Student,ID,SIS Login ID,Section,hw (7)"
            if self.lms == "canvas"
            else "Name,Student ID,Username,Section,hw [Total Pts: 100 Score] |7"
        )
        rows = [f'"{name}",{user},{login},A,{cells[login]}' for login, (name, user) in PEOPLE.items()]
        write(self.folder / "export.csv", "\n".join([header, *rows]))
        values = {"excuse": "", "override": "77", "add": "0.5", "extend": "2 days"}
        lines = [f"{login},{action},{values[action]},A reason" for login, action in self.lines.items()]
        write(self.folder / "adjustments.csv", "\n".join(["student,action,value,reason", *lines]))

    def uploaded(self, out):
        rows = list(csv.reader((self.folder / out / "upload.csv").read_text().splitlines()))
        return {row[2]: row[4] for row in rows[1:]}


Week.TestCase.settings = settings(max_examples=4, stateful_step_count=8, suppress_health_check=list(HealthCheck))
TestWeek = pytest.mark.slow(Week.TestCase)
