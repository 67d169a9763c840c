"""JSON Schemas of the problem file, the assignment and the course, for editors."""

import json
from functools import cache
from typing import Any

import msgspec

from bank.format.schema import ProblemFile
from slipmark.course.assignments import AssignmentFile
from slipmark.course.term.course_file import CourseFile
from solvers.units.quantities import NUMBER

_FILES: dict[str, type[msgspec.Struct]] = {
    "problem.schema.json": ProblemFile,
    "assignment.schema.json": AssignmentFile,
    "course.schema.json": CourseFile,
}
_AS_YAML: dict[str, dict[str, Any]] = {
    "string": {"type": ["string", "number", "boolean"]},
    "number": {"type": ["number", "string"], "pattern": f"^[+-]?{NUMBER}$"},
    "boolean": {"enum": [True, False, "yes", "no"]},
}
"""We read every scalar as text, where an editor's YAML parser has already made up its mind about the type."""


@cache
def json_schemas() -> dict[str, str]:
    """Each schema's text by its file name."""
    return {name: json.dumps(_schema(struct), indent=2, ensure_ascii=False) + "\n" for name, struct in _FILES.items()}


def _schema(struct: type[msgspec.Struct]) -> dict[str, Any]:
    _, found = msgspec.json.schema_components([struct], ref_template="#/definitions/{name}")
    definitions = {name: _for_yaml(each) for name, each in found.items()}
    root = definitions.pop(struct.__name__)
    return {"$schema": "http://json-schema.org/draft-07/schema#", **root, "definitions": definitions}


def _for_yaml(node: Any) -> Any:
    if isinstance(node, list):
        return [_for_yaml(each) for each in node]
    if not isinstance(node, dict):
        return node
    changed = {key: _for_yaml(value) for key, value in node.items()}
    loosened = _AS_YAML[changed.pop("type")] if node.get("type") in list(_AS_YAML) else {}
    return loosened | changed
