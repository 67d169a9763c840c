"""Respelling a file whose units an earlier release read otherwise, so that it keeps that meaning."""

import re
from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from bank.format.documents import Document
from solvers.units.former import respelt
from solvers.units.quantities import NUMBER

_PROSE = frozenset(("title", "statement", "ask", "text", "reason", "feedback", "if_you", "symbol", "label", "alt"))
_QUANTITY = re.compile(r"(?<![\w.])(\d[\d.]*(?:[eE][-+]?\d+)?\s*)((?:1/|[^\W\d])[^\s,<>=!+]*)")
_FACTOR = r"(?:°?[^\W\d]+|[°%])(?:(?:\^|\*\*)-?\d+)?"
_UNDER_A_ROOT = re.compile(rf"(?<![\w.]){NUMBER}\s*{_FACTOR}(?:[*/·]{_FACTOR})*(?=(?:\^|\*\*)\(-?\d/\d\))")
"""The `8 m` of `8 m^(1/3)`."""


def with_former_units(document: Document) -> Document:
    """Respell Pint's `R` or `mil`, in `unit` fields and after numbers. See `solvers.units.former`."""

    def change(text: str, field: str) -> str:
        if field in ("unit", "us_unit"):
            return respelt(text)
        return _QUANTITY.sub(lambda found: found[1] + respelt(found[2]), text)

    return replace(document, data=_changed(document.data, "", change))


def with_former_roots(document: Document) -> Document:
    """Write `8 m^(1/3)` as `(8 m)^(1/3)`, which is how releases up to 0.2.0 read it."""
    return replace(document, data=_changed(document.data, "", lambda text, _: _UNDER_A_ROOT.sub(r"(\g<0>)", text)))


def has_root_in_a_unit(document: Document) -> bool:
    return bool(with_former_roots(document).data != document.data)


def _changed(data: Any, field: str, change: Callable[[str, str], str]) -> Any:
    """Change each text that is not prose. `change` is also given the name of its field."""
    if isinstance(data, dict):
        return {name: _changed(each, name, change) for name, each in data.items()}
    if isinstance(data, list):
        return [_changed(each, field, change) for each in data]
    if not isinstance(data, str) or field in _PROSE or field == "options":
        return data
    return change(data, field)
