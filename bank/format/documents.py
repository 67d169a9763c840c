"""YAML read as text, with the line of every entry, and then converted by a schema.

Plain YAML loading turns `010` into 8 and `no` into false, and hides duplicate keys. Here every scalar stays
text until a schema says what it is.
"""

import math
import os
import types
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated, Any, Literal, TypeVar, Union, cast, get_args, get_origin

import msgspec
import yaml

from solvers.errors import ProblemError, SlipmarkError, suggestion

MAX_DOCUMENT_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_ENTRIES = 50_000
"""Counted with every alias expanded."""

Place = tuple[str | int, ...]
Schema = TypeVar("Schema")


class _PythonLoader(yaml.SafeLoader):
    """PyYAML's own parser, made to agree with libyaml that plain text inside `{ }` may hold a question mark."""

    _in_plain_text = False

    def scan_plain(self) -> Any:
        self._in_plain_text = True
        try:
            return super().scan_plain()
        finally:
            self._in_plain_text = False

    def peek(self, index: int = 0) -> Any:
        # The scanner only peeks to find where the text ends. It takes the text itself from the source.
        character = super().peek(index)
        return "x" if self._in_plain_text and character == "?" else character


_LOADER = getattr(yaml, "CSafeLoader", _PythonLoader)
_INVISIBLE_FAULTS = {
    "\t": "Replace the tab with spaces.",
    "\u00a0": "Replace the no-break space, which comes with pasted text, by an ordinary one.",
    "```": "Remove the lines of backticks.",
}
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
_SHAPES: dict[type, str] = {dict: "entries of the form `name: value`", list: "a list", str: "a single value"}
_LIST_IT = "Start each item on a line of its own with `- `, even if there is only one."
_QUOTE_IT = "Check the indentation (spaces, not tabs), and quote text that holds `: `, `#` or starts with `{`."


class Document(msgspec.Struct, frozen=True):
    """Nested dicts, lists and strings, and where each came from."""

    file: str
    data: Any
    lines: dict[Place, int] = {}

    def line(self, *place: str | int) -> int:
        while place and place not in self.lines:
            place = place[:-1]
        return self.lines.get(place, 1)

    def error(self, place: Place, cause: str, fix: str = "") -> ProblemError:
        return ProblemError(cause, fix, file=self.file, line=self.line(*place))

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        """Give this file and line to any error inside that has none."""
        try:
            yield
        except SlipmarkError as error:
            if not error.file:
                error.file, error.line = self.file, self.line(*place)
            raise

    def convert(self, schema: type[Schema]) -> Schema:
        return cast(Schema, self._convert(self.data, schema, ()))

    def require_format(self, newest: int) -> None:
        """Refuse a file from a later release before its unknown fields confuse anyone."""
        version = self.data.get("format") if isinstance(self.data, dict) else None
        if version not in (None, *map(str, range(1, newest + 1))):
            cause = f"This file has format {version}, and this release reads up to format {newest}."
            raise self.error(("format",), cause, f"Upgrade Slipmark, or write `format: {newest}`.")

    def _convert(self, data: Any, schema: Any, place: Place) -> Any:
        origin, arguments = get_origin(schema), get_args(schema)
        if origin is Annotated:
            return self._convert(data, arguments[0], place)
        if origin in (Union, types.UnionType):
            if data == "" and type(None) in arguments:
                return None
            fitting = [each for each in arguments if _shape(each) is type(data)]
            return self._convert(data, (fitting or arguments)[0], place)
        shape = _shape(schema)
        data = shape() if data == "" else data
        if not isinstance(data, shape):
            cause = f"{_label(place)} should be {_SHAPES[shape]}, but is {_SHAPES[type(data)]}."
            raise self.error(place, cause, _LIST_IT if shape is list else _QUOTE_IT)
        if origin is list:
            return [self._convert(each, arguments[0], (*place, at)) for at, each in enumerate(data)]
        if origin is dict:
            return {key: self._convert(each, arguments[1], (*place, key)) for key, each in data.items()}
        return self._struct(data, schema, place) if shape is dict else self._scalar(data, schema, place)

    def _struct(self, data: dict[str, Any], schema: Any, place: Place) -> Any:
        fields = _fields(schema)
        for key, value in data.items():
            if key not in fields:
                cut = value == "" and " " in key
                fix = "Inside { }, quote text that holds a comma." if cut else suggestion(key, fields)
                raise self.error((*place, key), f"{_label(place)} has no field '{key}'.", fix)
        for key, each in fields.items():
            if each.required and key not in data:
                raise self.error(place, f"{_label(place)} lacks '{key}'.", f"Add `{key}:` and its value.")
        return schema(**{fields[k].name: self._convert(v, fields[k].type, (*place, k)) for k, v in data.items()})

    def _scalar(self, text: str, schema: Any, place: Place) -> Any:
        if schema is str:
            return text.strip()
        if schema is bool or get_origin(schema) is Literal:
            options = _TRUTHS if schema is bool else {str(each): each for each in get_args(schema)}
            if text.lower() in options:
                return options[text.lower()]
            raise self.error(place, f"{_label(place)} cannot be '{text}'.", suggestion(text, options))
        try:
            if math.isfinite(number := schema(text)):
                return number
        except (ValueError, OverflowError):
            pass
        wanted = "a whole number, such as 3" if schema is int else "a plain number, such as 2.5"
        raise self.error(place, f"{_label(place)} cannot be '{text[:40]}'.", f"Write {wanted}.")


_FIELDS: dict[type, dict[str, msgspec.structs.FieldInfo]] = {}


def _fields(schema: type[msgspec.Struct]) -> dict[str, msgspec.structs.FieldInfo]:
    if schema not in _FIELDS:
        _FIELDS[schema] = {each.encode_name: each for each in msgspec.structs.fields(schema)}
    return _FIELDS[schema]


def _shape(schema: Any) -> Any:
    origin = get_origin(schema)
    if origin in (list, dict):
        return origin
    return dict if isinstance(schema, type) and issubclass(schema, msgspec.Struct) else str


def _label(place: Place) -> str:
    if not place:
        return "The file"
    return f"Item {place[-1] + 1} of '{place[-2]}'" if isinstance(place[-1], int) and place[1:] else f"'{place[-1]}'"


def read_source(path: str | os.PathLike[str]) -> str:
    """An author's file as text: UTF-8, or UTF-16 with its mark."""
    try:
        with open(path, "rb") as stream:  # noqa: PTH123
            raw = stream.read(MAX_DOCUMENT_BYTES + 1)
    except OSError as error:
        raise SlipmarkError(f"{error.strerror}.", "Check the path.", file=str(path)) from None
    if len(raw) > MAX_DOCUMENT_BYTES:
        raise _too_large(str(path))
    try:
        return raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise SlipmarkError("This is not UTF-8 text.", "Save it as UTF-8.", file=str(path), line=line) from None


def _too_large(file: str) -> SlipmarkError:
    return SlipmarkError(f"The file is larger than {MAX_DOCUMENT_BYTES:,} bytes.", "Split it.", file=file)


def parse_document(text: str, file: str) -> Document:
    if len(text) > MAX_DOCUMENT_BYTES:
        raise _too_large(file)
    try:
        composer = _Composer(yaml.parse(text, _LOADER), file)
        return Document(file, composer.document(), composer.lines)
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or "it holds a control character"
        line = mark.line + 1 if mark else None
        written = "".join(text.splitlines()[max(mark.line - 1, 0) : mark.line + 1]) if mark else ""
        fix = next((fix for sign, fix in _INVISIBLE_FAULTS.items() if sign in written), _QUOTE_IT)
        raise SlipmarkError(f"This is not valid YAML: {cause}.", fix, file=file, line=line) from None


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Composer:
    """Builds the data from the parser's events, within the limits. No tag is ever acted on."""

    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.lines: dict[Place, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.entries = 0

    def document(self) -> Any:
        found: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and (node := self.node(event, ())) != "":
                if found:
                    raise self.error(event, "The file holds a second document.", "Remove the `---` line.")
                found.append(node)
        return found[0] if found else ""

    def error(self, event: Any, cause: str, fix: str) -> SlipmarkError:
        return SlipmarkError(cause, fix, file=self.file, line=_line(event))

    def node(self, event: Any, place: Place) -> Any:
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise self.error(event, "YAML tags (`!…`) are not allowed.", "Remove it, or quote the text.")
        if len(place) > MAX_DEPTH:
            raise self.error(event, f"The file is nested more than {MAX_DEPTH} deep.", "Flatten it.")
        self.lines.setdefault(place, _line(event))
        before, value, size = self.entries, None, 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(event, f"The alias *{event.anchor} names nothing.", "Quote the text.")
            value, size = self.anchors[event.anchor]
        self.entries += size
        if self.entries > MAX_ENTRIES:
            raise self.error(event, f"The file expands to over {MAX_ENTRIES:,} entries.", "Use fewer aliases.")
        if value is None:
            value = self.content(event, place)
            if event.anchor:
                self.anchors[event.anchor] = value, self.entries - before
        return value

    def content(self, event: Any, place: Place) -> Any:
        if isinstance(event, yaml.ScalarEvent):
            return event.value
        if isinstance(event, yaml.SequenceStartEvent):
            return [self.node(item, (*place, at)) for at, item in enumerate(self.children())]
        mapping: dict[str, Any] = {}
        for key in self.children():
            if not isinstance(key, yaml.ScalarEvent):
                raise self.error(key, "Text that starts with `{` or `[` is not quoted.", "Put it in quotes.")
            if key.value in mapping:
                first = self.lines[*place, key.value]
                cause = f"Duplicate key '{key.value}': it is also on line {first}."
                raise self.error(key, cause, "Rename or remove one of them.")
            self.lines[*place, key.value] = _line(key)
            mapping[key.value] = self.node(next(self.events), (*place, key.value))
        return mapping

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event
