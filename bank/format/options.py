"""Which of a choice's options a student sees, and in what order. One number, the order's code, says both."""

import math
import re
from collections.abc import Sequence

from bank.digests import digest
from bank.problem import Drawn, Given, Part
from solvers.units.registry import ONE

POOL_CODES = 10_000
"""A pool has too many selections and orders to list, so so many are drawn from. No class needs more."""

_REFERS_TO_THE_OTHERS = (
    r"(?i)\W*(none|all|both|neither|any|either) of (the above|these|them|the (other|preceding|previous)s?)\b"
)


def refers_to_the_others(text: str) -> bool:
    """Whether an option, such as "None of the above", makes sense only after the others."""
    return bool(re.match(_REFERS_TO_THE_OTHERS, text))


def order_given(part: Part) -> Given:
    """Make the given whose value is the code of a student's order."""
    count = len(part.options)
    if part.show:
        codes = list(range(POOL_CODES))
    elif any(each.last for each in part.options):
        # Each code is replaced by that of the same order with those options moved, so no code changes its meaning.
        orders = (_permuted(range(count), code) for code in range(math.factorial(count)))
        codes = [_code(_last_at_the_end(part, order)) for order in orders]
    else:
        codes = list(range(math.factorial(count)))
    return Given(part.order_given, Drawn(tuple(map(float, codes)), ONE, part.order_given), shuffles=True)


def shown_options(part: Part, code: int) -> list[int]:
    """List the indices of the options that a student sees, in their order."""
    indices = range(len(part.options))
    if not part.show:
        return _permuted(indices, code)
    always = [at for at in indices if part.options[at].always_shown]
    others = _permuted([at for at in indices if at not in always], _scrambled("pick", code))
    picked = sorted(always + others[: part.show - len(always)])
    return _last_at_the_end(part, _permuted(picked, _scrambled("order", code)) if part.shuffle else picked)


def _permuted(items: Sequence[int], code: int) -> list[int]:
    """Read a code as a number in the factorial base, each of whose digits picks one of the items that are left."""
    left, order = list(items), []
    while left:
        code, at = divmod(code, len(left))
        order.append(left.pop(at))
    return order


def _code(order: Sequence[int]) -> int:
    """The inverse of `_permuted`."""
    left, code, place = sorted(order), 0, 1
    for item in order:
        code += left.index(item) * place
        place *= len(left)
        left.remove(item)
    return code


def _scrambled(purpose: str, code: int) -> int:
    return int.from_bytes(digest(f"{purpose}:{code}"), "big")


def _last_at_the_end(part: Part, order: Sequence[int]) -> list[int]:
    return [at for at in order if not part.options[at].last] + sorted(at for at in order if part.options[at].last)
