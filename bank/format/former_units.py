"""Respelling the units of a file that was written for Pint's `R` or `mil`. See `solvers.units.former`."""

import re
from typing import Any

from msgspec.structs import replace

from bank.format.documents import Document
from solvers.units.former import respelt

_PROSE = frozenset(("title", "statement", "ask", "text", "reason", "feedback", "if_you", "symbol", "label", "alt"))
_QUANTITY = re.compile(r"(?<![\w.])(\d[\d.]*(?:[eE][-+]?\d+)?\s*)((?:1/|[^\W\d])[^\s,<>=!+]*)")


def with_former_units(document: Document) -> Document:
    """Return the document with each such unit respelt, in `unit` fields and after numbers."""
    return replace(document, data=_respelt(document.data, ""))


def _respelt(data: Any, field: str) -> Any:
    if isinstance(data, dict):
        return {name: _respelt(each, name) for name, each in data.items()}
    if isinstance(data, list):
        return [_respelt(each, field) for each in data]
    if not isinstance(data, str) or field in _PROSE or field == "options":
        return data
    if field in ("unit", "us_unit"):
        return respelt(data)
    return _QUANTITY.sub(lambda found: found[1] + respelt(found[2]), data)
