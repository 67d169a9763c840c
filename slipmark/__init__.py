"""Slipmark: a problem bank and homework grader for engineering courses.

The names in `__all__` are the public API. Everything in the subpackages may change.
"""

from slipmark.api import check, problems, variant
from slipmark.bank.variants import Variant
from slipmark.errors import SlipmarkError
from slipmark.grader.reading import read_answer
from slipmark.grader.results import PartResult, Result
from slipmark.version import __version__

__all__ = [
    "PartResult",
    "Result",
    "SlipmarkError",
    "Variant",
    "__version__",
    "check",
    "problems",
    "read_answer",
    "variant",
]
