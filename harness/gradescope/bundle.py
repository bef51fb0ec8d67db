"""What goes in an autograder's zip. autograder.py is the part that runs on Gradescope."""

import re
from collections.abc import Sequence
from pathlib import Path

import msgspec

from lampgrade.harness.gradescope.autograder import SETTINGS, Settings
from lampgrade.harness.gradescope.portable import portable
from lampgrade.harness.gradescope.wheel import own_wheel
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.submissions import File, Files

_SCRIPTS = Path(__file__).parents[1] / "templates" / "gradescope"

#: Ubuntu's packages for a word of a command, or for a file of the starter.
_PACKAGES = {
    "dune|dune-project": ("ocaml-nox", "ocaml-dune"),
    "ocaml|ocamlc|ocamlopt": ("ocaml-nox",),
    "ocamlfind": ("ocaml-nox", "ocaml-findlib"),
    "make|gcc|g\\+\\+|cc": ("build-essential",),
    "ghc|ghci|runghc|runhaskell": ("ghc",),
    "cabal": ("ghc", "cabal-install"),
    "alex": ("alex",),
    "happy": ("happy",),
    "racket|raco": ("racket",),
    "java|javac|jshell": ("default-jdk-headless",),
    "poly|polyc": ("polyml",),
    "python": ("python-is-python3",),
}


def packages(assignment: Assignment, others: Sequence[str]) -> list[str]:
    """All that setup.sh installs with apt."""
    text = " ".join(word for command in assignment.commands for word in command).replace("raco make", "raco")
    words = [word.rpartition("/")[2] for word in (*re.split(r"[\s;&|()]+", text), *assignment.starter)]
    needed = (names for pattern, names in _PACKAGES.items() if any(re.fullmatch(pattern, word) for word in words))
    return list(dict.fromkeys(["python3-venv", *(name for names in needed for name in names), *others]))


def autograder_files(
    reference: str, assignment: Assignment, *, seconds: int, memory: int, apt: Sequence[str], setup: str
) -> Files:
    """`setup` is a script of the staff's, or is empty."""
    name, copies = portable(reference, assignment)
    settings = Settings(f"assignment/{name}", seconds, memory, [str(path) for path in assignment.named_files()])
    wheel_name, wheel = own_wheel()
    return {
        **{script: File((_SCRIPTS / script).read_bytes(), True) for script in ("setup.sh", "run_autograder")},
        "packages.txt": File("".join(f"{package}\n" for package in apt).encode(), False),
        "staff-setup.sh": File(setup.encode(), False),
        SETTINGS: File(msgspec.json.format(msgspec.json.encode(settings)) + b"\n", False),
        wheel_name: File(wheel, False),
        **{f"assignment/{path}": file for path, file in copies.items()},
    }
