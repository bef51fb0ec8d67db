"""JSON Schemas, made from the same shapes that validation reads."""

from typing import Any

import msgspec

from lampgrade.harness.loading.assignment_spec import AssignmentSpec
from lampgrade.harness.loading.implementation_spec import RunSpec
from lampgrade.harness.loading.specs import SuiteSpec
from lampgrade.reports import codec

_SHAPES = {"suite": SuiteSpec, "assignment": AssignmentSpec, "implementation": RunSpec}
NAMES = (*_SHAPES, "results")

_BRACKETED = (
    "program",
    "value",
    "type",
    "tree",
    "with",
    "term",
    "env",
    "unifier",
    "send",
    "text",
    "result",
    "arguments",
)
_TEMPLATES = ("terms", "forms", "values", "types", "schemes", "environments", "sets", "constraints", "unifiers")


def schema(name: str) -> dict[str, Any]:
    if name == "results":
        return codec.schema()
    strict = msgspec.json.schema(_SHAPES[name])
    for title, definition in strict["$defs"].items():
        for key, shape in definition["properties"].items():
            template = title == "NotationSpec" and key in _TEMPLATES  # which may be empty
            others = ["object", "array", "null"] if template else ["object", "array"] if key in _BRACKETED else []
            definition["properties"][key] = _as_yaml_types_it(shape, others)
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **strict}


def _as_yaml_types_it(shape: Any, others: list[str]) -> Any:
    """We keep `3`, `true` and `{1, 2}` as text, but an editor's YAML reader gives them types before it validates."""
    if isinstance(shape, list):
        return [_as_yaml_types_it(member, others) for member in shape]
    if not isinstance(shape, dict):
        return shape
    shape = {key: value if key == "default" else _as_yaml_types_it(value, others) for key, value in shape.items()}
    if shape.get("type") == "string":
        shape["type"] = ["string", "number", "boolean", *others]
    if "enum" in shape:
        shape["enum"] += [int(word) for word in shape["enum"] if word.isdecimal()]
    return shape
