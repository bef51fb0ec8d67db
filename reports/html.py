"""The staff's report: one HTML file that needs nothing else."""

from collections.abc import Iterable
from importlib.resources import files

from lampgrade.reports import class_rows, text
from lampgrade.reports.record import Result
from lampgrade.reports.survey import Survey


def report(results: Iterable[Result]) -> str:
    from jinja2 import Environment, FunctionLoader, StrictUndefined

    from lampgrade.reports.compiled_templates import CompiledTemplates

    survey = Survey()
    for result in results:
        survey.add(result)
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    environment.loader, environment.bytecode_cache = FunctionLoader(_asset), CompiledTemplates()
    environment.filters.update(line=text.line, number=text.number, plural=text.plural)
    return environment.get_template("report.html").render(
        survey=survey,
        groups=class_rows.group_names(survey.class_rows),
        protections=class_rows.protections(survey.class_rows),
        left_out=class_rows.left_out(survey.class_rows),
        data=survey.archive.json(),
        style=_asset("report.css"),
        script=_asset("report.js"),
    )


def _asset(name: str) -> str:
    return (files("lampgrade.reports") / "templates" / name).read_text(encoding="utf-8")
