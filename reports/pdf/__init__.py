"""Worksheets, keys and feedback as PDF.

A document is plain data: a node is a string, or a tuple of a tag and its children. One fixed Typst template lays it
out, so a user's text never becomes Typst source.
"""

from importlib.util import find_spec
from typing import Literal

from solvers.errors import SlipmarkError

Paper = Literal["a4", "letter"]


def require_pdf() -> None:
    if not (find_spec("typst") and find_spec("pypdf")):
        fix = 'Run pip install ".[pdf]" in a clone of Slipmark, or put the path of its wheel in place of the dot.'
        raise SlipmarkError("PDFs need the `pdf` extra.", fix)
