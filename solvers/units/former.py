"""Unit names that Slipmark reads as an engineer does, and that format 1 files once took from Pint.

`R` is now a degree Rankine and `mil` a thousandth of an inch. A file that only makes sense with Pint's meanings, such
as one with a heat capacity of `2.5 R`, keeps them. They are respelt, so that one text never has two meanings.
"""

import re

from solvers.units.definitions import PINT_MEANINGS
from solvers.units.registry import UNIT_NAME, Unit, unit

_RESPELT = {name: respelt for respelt, name in PINT_MEANINGS.items()}


def respelt(text: str) -> str:
    """Rewrite a unit so that each name in it has Pint's meaning."""
    return re.sub(UNIT_NAME, lambda name: _RESPELT.get(name[0], name[0]), text)


def as_meant_for(written: Unit, wanted: Unit) -> Unit:
    """Give a unit Pint's meaning if only that has the wanted dimension."""
    if written.dimension == wanted.dimension:
        return written
    former = unit(respelt(written.text))
    return former if former.dimension == wanted.dimension else written
