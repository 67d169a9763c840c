"""Calculator lines: a wrong answer such as `9600/0.09*130^2` shows its own working. They change feedback only."""

import re

_OPERATION = re.compile(r"[\d)iπ] *[-−–+*/×x·⋅÷^(] *[-−\d.(√πpsctelaSCTL]|[\d)][²³π]|√|\\d?frac|\\times|\\cdot")


def may_hold_a_line(typed: str) -> bool:
    """Test quickly, so that a plain number costs nothing and imports nothing."""
    return _OPERATION.search(typed) is not None
