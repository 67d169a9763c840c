"""LTI 1.3: a course's server as a tool inside an LMS.

`records`, `store`, `identifying` and `accounts` need no extra. Import the other modules only if `has_lti_extra()`.
"""

from importlib.util import find_spec

NEEDS_EXTRA = (
    "Working inside an LMS needs the `lti` extra. "
    'Run pip install ".[lti]" in a clone of Slipmark, or put the path of its wheel in place of the dot.'
)


def has_lti_extra() -> bool:
    return find_spec("pylti1p3") is not None
