"""Units such as `W/m·K`. A textbook means W/(m·K) by it, but it is read from left to right, as (W/m)·K."""

import re
from collections.abc import Iterable

from solvers.units.registry import Unit

_SECOND_FACTOR = r"\w\s*[*·⋅. -]\s*[^\W\d]|[*·⋅. -]°|[\d²³][^\W\d²³]"


def bracket_advice(units: Iterable[Unit]) -> str:
    """Say how to write the first of these units that has a product after its slash, if any does."""
    for each in units:
        above, slash, below = each.text.rpartition("/")
        if slash and "(" not in below and ")" not in below and re.search(_SECOND_FACTOR, below):
            return f"In {each.text} only the first unit after the slash divides: write {above}/({below}) if all do."
    return ""
