"""A file of known failures: the key of one case a line, and comments that start with #."""

import re
from collections.abc import Sequence
from pathlib import Path

from lampgrade.harness.support.files import read_text, write_file
from lampgrade.harness.support.yaml_tree import FILE_BYTES
from lampgrade.reports.record import FAILURES, CaseResult

_HEADING = "# Cases that are known to fail. `lampgrade test --update-known` rewrites this list and keeps its comments."


class KnownFailures:
    def __init__(self, path: Path, create: bool = False) -> None:
        self.path = path
        self.lines = [_HEADING] if create and not path.exists() else read_text(path, FILE_BYTES).splitlines()
        self.keys = {_key(line) for line in self.lines}

    def is_news(self, result: CaseResult) -> bool:
        return result.verdict == "pass" if result.key in self.keys else result.verdict in FAILURES

    def mark(self, result: CaseResult) -> None:
        if result.key in self.keys and result.verdict in (*FAILURES, "pass"):
            result.verdict = "xpass" if result.verdict == "pass" else "xfail"

    def update(self, results: Sequence[CaseResult]) -> None:
        """Drop the cases that passed and add those that failed. Entries for cases that did not run stay."""
        passed = {result.key for result in results if result.verdict == "pass"}
        self.lines = [line for line in self.lines if _key(line) not in passed]
        self.lines += [result.key for result in results if result.verdict in FAILURES and result.key not in self.keys]
        self.keys = {_key(line) for line in self.lines}
        write_file(self.path, "".join(f"{line}\n" for line in self.lines))


def _key(line: str) -> str:
    """A key ends with its mode in brackets, and a comment may follow. A line that is a comment matches no case."""
    line = " ".join(line.split())
    match = re.match(r"(.*? \[[a-z-]+\])( #.*)?$", line)
    return match[1] if match else line
