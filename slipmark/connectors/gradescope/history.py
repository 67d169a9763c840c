"""A student's earlier hand-ins on Gradescope, which keeps nothing between runs but the last run's results.

Each run passes the ledger on in its `extra_data`. A run that fails breaks the chain, and then only the earlier runs'
times and scores are known.
"""

from datetime import datetime
from typing import Any

import msgspec

from slipmark.course.ledger.hand_ins import HandIn

Json = dict[str, Any]


class History(msgspec.Struct):
    hand_ins: list[HandIn] = []
    lost_attempts: int = 0
    """Attempts whose answers are no longer known. Each counts against every part."""
    lost_score: float = 0.0
    """The score that stood after them."""


def read_history(metadata: Json) -> History:
    runs = sorted(metadata.get("previous_submissions") or (), key=_time)
    graded = [each for each in runs if not each.get("autograder_error")]
    if not graded:
        return History()
    results = graded[-1].get("results")
    passed_on = (results or {}).get("extra_data") or {}
    if "hand_ins" in passed_on:
        return msgspec.convert(passed_on, History)
    scores = [float(each.get("score") or 0) for each in graded]
    if results:
        used = int(passed_on.get("attempts_used", len(graded)))
    else:
        # A run that left the score as it was may have been unreadable or a repeat, which costs no attempt.
        used = sum(after != before for before, after in zip([0.0, *scores], scores, strict=False))
    return History(lost_attempts=used, lost_score=scores[-1])


def _time(run: Json) -> datetime:
    return datetime.fromisoformat(run["submission_time"])
