"""Units that are not read as a textbook means them.

`W/m·K` is read from left to right, as (W/m)·K, and `lb` is a mass.
"""

import re
from collections.abc import Iterable, Sequence

from solvers.units.registry import Unit

_SECOND_FACTOR = r"\w\s*[*·⋅. -]\s*[^\W\d]|[*·⋅. -]°|[\d²³][^\W\d²³]"


def bracket_advice(units: Iterable[Unit]) -> str:
    """Say how to write the first of these units that has a product after its slash, if any does."""
    for each in units:
        above, slash, below = each.text.rpartition("/")
        if slash and "(" not in below and ")" not in below and re.search(_SECOND_FACTOR, below):
            return f"In {each.text} only the first unit after the slash divides: write {above}/({below}) if all do."
    return ""


def dimension_advice(units: Sequence[Unit]) -> str:
    """Say how one of these units may have been misread, where dimensions do not agree."""
    if advice := bracket_advice(units):
        return advice
    for each in units:
        if (force := re.sub(r"\blbs?\b", "lbf", each.text)) != each.text:
            return f"In {each.text} the pound is a mass. If it is a force, write {force}."
    return ""
