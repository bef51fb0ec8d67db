"""The pytest plugin's options. Every pytest run loads this, so it imports the rest only for a project that opts in."""

import pytest

_SETTINGS = {
    "suites": "a suite file, a folder of them, or builtin:NAME, whose cases become tests",
    "impl": "the implementation's command or file (default: the reference)",
    "mode": "only cases in this mode",
    "known": "a file of known failures",
    "without": "leave out the cases that need this construct",
    "semantics": "NAME=VALUE: a rule that the implementation follows in place of the language's own",
}
_REPEATABLE = ("suites", "mode", "without", "semantics")


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("lampgrade", "λ+ conformance suites")
    for name, meaning in _SETTINGS.items():
        flag, key = "suite" if name == "suites" else name, f"lampgrade_{name}"
        action = "append" if name in _REPEATABLE else "store"
        group.addoption(f"--lampgrade-{flag}", dest=key, action=action, metavar=flag.upper(), help=meaning)
        if name in _REPEATABLE:
            parser.addini(key, meaning, type="args")
        else:
            parser.addini(key, meaning)


def pytest_configure(config: pytest.Config) -> None:
    if config.getoption("lampgrade_suites") or config.getini("lampgrade_suites"):
        from lampgrade.harness.pytest_items import Conformance

        config.pluginmanager.register(Conformance(config), "lampgrade-conformance")
