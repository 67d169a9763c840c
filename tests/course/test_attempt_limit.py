from datetime import UTC, datetime
from pathlib import Path

from slipmark.course.issuing.record import open_issued
from slipmark.course.ledger.attempts import Attempt, Store
from tests.rules.homework import set_homework


def test_the_store_holds_the_limit_when_two_requests_both_saw_an_attempt_left(run):
    set_homework(run)
    store = Store(open_issued(Path("issued")))
    attempts = [Attempt("001", "box", number, datetime.now(UTC), {"floor": str(number)}) for number in (1, 2)]
    assert [store.add(each, 1) for each in attempts] == ["stored", "used-up"]
    store.close()
