"""Calculator lines: a wrong answer such as `9600/0.09*130^2` shows its own working. They change feedback only."""

import re

_OPERATION = r"[\d)iπ] *[-−–+*/×x·⋅÷^(] *[-−\d.(√πpsctelaSCTL]|[\d)][²³π]|√|\\d?frac|\\times|\\cdot"
_SIGNS = frozenset("-−–+*/×x·⋅÷^(²³π√\\")
"""Every operation holds one of these."""


def may_hold_a_line(typed: str) -> bool:
    """Test quickly, so that a plain number costs nothing and imports nothing."""
    return not _SIGNS.isdisjoint(typed) and re.search(_OPERATION, typed) is not None
