"""`fuzz` and `test` on random mixes of modes, dialects, extensions, `semantics` and `without`."""

import random
import re
from contextlib import suppress

import pytest
from commands import lampgrade

from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.cases.constructs import offered
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.semantics import VALUES
from lampgrade.reference import Language, Unsupported
from lampgrade.reference.language import DIALECTS, EXTENSIONS

# A mix may leave nothing to ask, and is then refused in one of these ways.
NOTHING_TO_ASK = "leaves out all|no case is selected|no case in mode|nothing to unify|skipped every case"


def some(dice, things, most):
    return dice.sample(sorted(things), dice.randint(0, min(most, len(things))))


def a_language(dice):
    while True:
        with suppress(Unsupported):
            return Language.of(dice.choice(DIALECTS), some(dice, EXTENSIONS, 2))


def has_mode(language, mode):
    with suppress(Unsupported):
        return language.require_mode(mode) is None


def mix(seed):
    """A command line, and whether its implementation is right."""
    dice = random.Random(seed)
    command, kind = ("fuzz", "test")[seed % 2], ("right", "buggy", "ocaml")[seed % 3]
    language = a_language(dice)
    modes = [mode for mode in (("eval", "infer") if kind == "ocaml" else MODES) if has_mode(language, mode)]
    modes = some(dice, modes, 3) or [dice.choice(modes)]
    semantics = [f"--semantics={name}={dice.choice(VALUES[name])}" for name in some(dice, VALUES, 3)]
    bugs = [name for name, bug in CATALOGUE.items() if any(bug.applies_to(mode, language) for mode in modes)]
    impl = {
        "right": " ".join(["lampgrade serve", *semantics]),
        "buggy": " ".join(["python -m lampgrade.harness.bugs", *(some(dice, bugs, 2) or ["times-adds"])]),
        "ocaml": "builtin:ocaml",
    }[kind]
    arguments = [command, "--impl", impl, "-j", "1", "--timeout", "2", "--dialect", language.dialect, *semantics]
    arguments += [f"--extension={name}" for name in language.extensions] + [f"--mode={mode}" for mode in modes]
    arguments += [f"--without={name}" for name in some(dice, offered(language), 3)]
    few = ["--count", "30", "--seed", str(seed)] if command == "fuzz" else ["--shard", f"{dice.randint(1, 8)}/8"]
    return [*arguments, *few], kind == "right"


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_no_mix_meets_a_fault_of_ours(seed):
    arguments, right = mix(seed)
    done = lampgrade(*arguments)
    assert "fault in lampgrade" not in done.stdout, arguments
    refused = done.returncode == 2 and re.search(NOTHING_TO_ASK, done.stderr)
    assert refused or done.returncode in ((0,) if right else (0, 1)), (arguments, done.stdout[-2_000:], done.stderr)
