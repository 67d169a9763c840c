"""Slipmark: a problem bank and homework grader for engineering courses.

The names in `__all__` are the public API. Everything in the subpackages may change.
"""

from slipmark.version import __version__
from solvers.errors import SlipmarkError

__all__ = [
    "PartResult",
    "Result",
    "SlipmarkError",
    "Trace",
    "Variant",
    "__version__",
    "check",
    "problems",
    "read_answer",
    "trace",
    "variant",
]

# Importing `typing` would set the garbage collector going before the command has quietened it.
TYPE_CHECKING = False

if TYPE_CHECKING:
    from slipmark.api import PartResult, Result, Trace, Variant, check, problems, read_answer, trace, variant
else:
    # The engine loads on first use, so that the command can start, and set NumPy up, without it.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'slipmark' has no attribute '{name}'")
        from slipmark import api

        return getattr(api, name)

    def __dir__() -> list[str]:
        return __all__
