from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest

from slipmark.connectors.records import Submission
from slipmark.connectors.submissions.repeats import choose

DAYS = [datetime(2027, 1, day) for day in (2, 3, 1)]


@pytest.mark.parametrize(
    ("times", "latest", "first", "basis"),
    [
        ([{"time": day.replace(tzinfo=UTC)} for day in DAYS], 1, 2, "by time"),
        ([{"local_time": day} for day in DAYS], 1, 2, "by time"),
        ([{"local_time": DAYS[0]}] * 3, 2, 0, "by time"),
        ([{"local_time": DAYS[1]}, {}, {"local_time": DAYS[2]}], 2, 0, "in the order read"),
    ],
)
def test_the_rule_goes_by_time_and_then_by_order(times, latest, first, basis):
    submissions = [Submission("s", {"a.b": str(at)}, "a.csv", at + 2, **time) for at, time in enumerate(times)]
    chosen, (notice,) = choose(submissions, "latest")
    assert chosen == {"s": submissions[latest]}
    assert basis in notice.message
    assert choose(submissions, "first")[0] == {"s": submissions[first]}


def test_the_hour_that_repeats_is_in_its_true_order():
    zone = ZoneInfo("Europe/London")
    later = Submission("s", {"a.b": "2"}, time=datetime(2026, 10, 25, 1, 10, tzinfo=zone, fold=1))
    earlier = Submission("s", {"a.b": "1"}, time=datetime(2026, 10, 25, 1, 50, tzinfo=zone))
    assert choose([later, earlier], "latest")[0]["s"] is later


def test_a_form_for_each_problem_makes_one_hand_in_at_the_time_of_the_last():
    times = [day.replace(tzinfo=UTC) for day in DAYS]
    pieces = [Submission("s", {f"{name}.x": name}, f"{name}.csv", 2, time=times[at]) for at, name in enumerate("ab")]
    chosen, notices = choose(pieces, "first")
    assert (chosen["s"].answers, chosen["s"].time, notices) == ({"a.x": "a", "b.x": "b"}, times[1], [])


def test_the_best_of_each_form_is_joined():
    tries = [("a.csv", "a.x", "3"), ("a.csv", "a.x", "1"), ("b.csv", "b.y", "1"), ("b.csv", "b.y", "2")]
    submissions = [Submission("s", {column: text}, file, 2) for file, column, text in tries]
    chosen, _ = choose(submissions, "best", lambda each: [float(*one.answers.values()) for one in each])
    assert chosen["s"].answers == {"a.x": "3", "b.y": "2"}
