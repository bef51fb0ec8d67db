"""The files that `init` writes: round a starter of ours, or round one that the staff already have."""

import os
from pathlib import Path
from string import Template
from textwrap import indent
from typing import Any

import yaml

from lampgrade.harness.loading import builtin
from lampgrade.harness.scaffolding.constructors import listing
from lampgrade.harness.scaffolding.courses import Homework
from lampgrade.harness.scaffolding.projects import OTHER
from lampgrade.harness.scaffolding.starter import Project, Starter
from lampgrade.reports.text import line

#: For each language: the file that students hand in, and the lines of the assignment that say how it is run.
LANGUAGES = {
    "python": ("evaluate.py", "run: python3 main.py"),
    "ocaml": ("eval.ml", "build: dune build --root . ./main.exe\nrun: ./_build/default/main.exe"),
}
_STARTERS = builtin.ROOT / "starters"
_TEMPLATES = Path(__file__).parents[1] / "templates" / "init"


def with_our_starter(language: str) -> dict[str, bytes]:
    handed_in, commands = LANGUAGES[language]
    starter = {path.name: path.read_bytes() for path in sorted((_STARTERS / language).iterdir()) if path.is_file()}
    complete = (_STARTERS / "examples" / handed_in).read_bytes()
    implementation = indent(f"files: [{handed_in}]\n{commands}", "  ")
    return {
        "assignment.yaml": _filled("assignment.yaml", implementation=implementation).encode(),
        "suite.yaml": (_TEMPLATES / "suite.yaml").read_bytes(),
        **{f"starter/{name}": data for name, data in starter.items()},
        f"solution/{handed_in}": complete,
        f"submissions/example-complete/{handed_in}": complete,
        f"submissions/example-untouched/{handed_in}": starter[handed_in],
    }


def round_a_starter(
    folder: Path, starter: Starter, project: Project, name: str, homework: Homework | None
) -> dict[str, bytes]:
    """The starter stays where it is. `solution/` starts as a copy of the files that students hand in."""
    how: dict[str, Any] = {"starter": Path(os.path.relpath(starter.folder.resolve(), folder.resolve())).as_posix()}
    if project.files:
        how["files"] = project.files
    if project.language != OTHER:
        how |= {
            "build": project.build,
            "run": project.run,
            "limits": {"startup": 10},
            "toplevel": {"start": "".join(f"{each}\n" for each in project.start), "marker": project.marker},
            "answer": project.answer,
        }
    files = {f"solution/{file}": starter.files[file] for file in project.files or starter.files}
    if homework:
        talk, rest = indent(_yaml(homework.implementation), "  "), _yaml(homework.keys_for(project.start))
        files |= homework.suites
    else:
        talk, rest = _filled(f"{project.language}.yaml", module=project.module), _filled("groups.yaml")
        files["notation.yaml"] = _notation(starter, project.language).encode()
    text = _filled(
        "round-a-starter.yaml", name=_yaml({"name": name}), how=indent(_yaml(how), "  "), talk=talk, rest=rest
    )
    return {"assignment.yaml": text.encode(), **files}


def _notation(starter: Starter, language: str) -> str:
    parts = yaml.safe_load((_TEMPLATES / "notation-parts.yaml").read_bytes())[language]
    lines = [] if language == OTHER else listing(starter.trees, language)
    if lines:
        lines[:0] = [
            "",
            "These are the starter's constructors. Give each a pattern or a form, and spell out each <type>.",
        ]
    constructors = "\n".join(f"# {line(each)}".rstrip() for each in lines) + "\n#"
    return _filled("notation.yaml", constructors=constructors.lstrip(), **parts)


def _filled(template: str, **texts: str) -> str:
    """A dollar sign that starts none of our holes is one of the notation's."""
    text = Template((_TEMPLATES / template).read_text(encoding="utf-8"))
    return text.safe_substitute({key: each.rstrip("\n") for key, each in texts.items()})


class _Dumper(yaml.SafeDumper):
    """YAML as a person would write it: no anchors, lists of words on one line, and texts of several lines as blocks."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def represent_scalar(self, tag: str, value: Any, style: str | None = None) -> Any:
        return super().represent_scalar(tag, value, "|" if "\n" in value else style)

    def represent_sequence(self, tag: str, sequence: Any, flow_style: bool | None = None) -> Any:
        return super().represent_sequence(tag, sequence, all(isinstance(item, str) for item in sequence))


def _yaml(data: dict[str, Any]) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=10_000)
