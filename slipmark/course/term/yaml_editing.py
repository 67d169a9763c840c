"""Change one field of a YAML file, and leave the rest of its text, comments included, as its author wrote it."""

import json
import re
from typing import Any, NamedTuple

import yaml

from bank.format.documents import parse_document
from solvers.errors import SlipmarkError

Value = str | dict[str, str]

_NEEDS_NO_QUOTES = re.compile(r"\w[\w./%+-]*(?: [\w./%+-]+)*|\d{4}-\d\d-\d\d \d\d:\d\d", re.ASCII)


class _Field(NamedTuple):
    key: yaml.Node
    value: yaml.Node


def written(value: Value) -> str:
    """Write a value on one line, quoted where YAML would otherwise take part of it for syntax."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {written(each)}" for key, each in value.items()) + "}"
    # A JSON string is also a YAML string.
    return value if _NEEDS_NO_QUOTES.fullmatch(value) else json.dumps(value, ensure_ascii=False)


def with_field(text: str, name: str, value: str) -> str:
    """Set a top-level field. An empty value removes it."""
    data, field = dict(parse_document(text, "").data), _field(text, name)
    if value:
        data[name] = value
    else:
        data.pop(name, None)
    if field is None:
        edited = _with_line(text, f"{name}: {written(value)}") if value else text
    elif value:
        edited = f"{text[: field.key.start_mark.index]}{name}: {written(value)}{text[_end(field.value) :]}"
    else:
        edited = text[: field.key.start_mark.index] + text[_line_end(text, field.value) :].removeprefix(_newline(text))
    return _checked(edited, data)


def with_item(text: str, name: str, index: int, value: Value) -> str:
    """Set an item of a top-level list. The index one past its end adds an item."""
    data, field = dict(parse_document(text, "").data), _field(text, name)
    items = list(data.get(name) or [])
    data[name] = [*items[:index], value, *items[index + 1 :]]
    if field is None or not items:
        return _checked(_with_line(with_field(text, name, ""), f"{name}:{_newline(text)}  - {written(value)}"), data)
    sequence = field.value
    last = sequence.value[-1]
    if index < len(items):
        start, end, new = sequence.value[index].start_mark.index, _end(sequence.value[index]), written(value)
    elif isinstance(sequence, yaml.CollectionNode) and sequence.flow_style:
        start, end, new = _end(last), _end(last), f", {written(value)}"
    else:
        start = end = _line_end(text, last)
        new = f"{_newline(text)}{' ' * sequence.start_mark.column}- {written(value)}"
    return _checked(text[:start] + new + text[end:], data)


def without_item(text: str, name: str, index: int) -> str:
    """Remove an item of a top-level list. The field goes with its last item."""
    data, field = dict(parse_document(text, "").data), _field(text, name)
    data[name] = [each for at, each in enumerate(data[name]) if at != index]
    if field is None or not data[name]:
        return with_field(text, name, "")
    sequence = field.value
    item = sequence.value[index]
    if not (isinstance(sequence, yaml.CollectionNode) and sequence.flow_style):
        dash = text.rfind("-", 0, item.start_mark.index)
        start, end = text.rfind(_newline(text), 0, dash), _line_end(text, item)
    elif index:
        start, end = _end(sequence.value[index - 1]), _end(item)
    else:
        start, end = item.start_mark.index, sequence.value[1].start_mark.index
    return _checked(text[:start] + text[end:], data)


def _field(text: str, name: str) -> _Field | None:
    root = yaml.compose(text, yaml.SafeLoader)
    return next((_Field(key, value) for key, value in (root.value if root else ()) if key.value == name), None)


def _end(node: yaml.Node) -> int:
    """Find where a node's own text ends. PyYAML's mark for an indented block lies beyond any comments after it."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        return _end(node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])
    return int(node.end_mark.index)


def _line_end(text: str, node: yaml.Node) -> int:
    end = _end(node)
    return end + len(re.split(r"[\r\n]", text[end:], maxsplit=1)[0])


def _newline(text: str) -> str:
    return "\r\n" if "\r\n" in text else "\n"


def _with_line(text: str, line: str) -> str:
    return (text if text.endswith("\n") else text + _newline(text)) + line + _newline(text)


def _checked(edited: str, expected: dict[str, Any]) -> str:
    """Refuse an edit that went wrong, as it could in a file with aliases, or one that is all in braces."""
    try:
        if parse_document(edited, "").data == expected:
            return edited
    except SlipmarkError:
        pass
    fix = "Write each field as `name: value` on a line of its own, or make this change in the file itself."
    raise SlipmarkError("The file is laid out in a way that cannot be changed safely from here.", fix)
