"""The scoring rule where only the server or an old store reaches it: staff's adjustments, and a student's own page.

The box is worth 3 points, and the sign 1.
"""

from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest

from bank.homework.schedule import Schedule
from slipmark.course.issuing.record import open_issued
from slipmark.course.ledger.adjustments import Adjustments, KeptCredit, combined
from slipmark.course.ledger.hand_ins import HandIn
from slipmark.course.ledger.progress import problem_progress
from slipmark.course.ledger.scoring import score_students
from tests.rules.homework import ALSO_WRONG, DUE, END, FLOOR, RIGHT, WALL, WRONG, set_homework


def march(day, hour=12, minute=0):
    return datetime(2027, 3, day, hour, minute, tzinfo=UTC)


def box(day, paper, student="001", **more):
    answers = dict(zip(("floor", "wall", "end"), paper.split("|"), strict=False))
    return HandIn("Homework", student, "box", answers, march(day), "web", **more)


def homework_with(run, settings):
    set_homework(run, settings, "[box.yaml, sign.yaml]")
    return open_issued(Path("issued")).homework


HISTORIES = {
    "late": ([box(5, RIGHT)], {}, 1.5),
    "refused": ([box(3, FLOOR), box(5, RIGHT, refused="late")], {}, 1),
    "excused": ([box(3, FLOOR), box(5, RIGHT, excused=True)], {}, 3),
    "a classmate's work": ([box(3, FLOOR), box(4, RIGHT, "002")], {}, 1),
    "an extension": ([box(5, RIGHT)], {"extension": march(6)}, 3),
    "an extension that has passed": ([box(5, FLOOR), box(7, RIGHT)], {"extension": march(6)}, 2),
    "an extension before the due time": ([box(3, RIGHT)], {"extension": march(1)}, 3),
    "the latest within an extension": ([box(3, FLOOR), box(5, WRONG)], {"extension": march(6)}, 0),
    "no attempt left": ([box(1, WRONG), box(2, ALSO_WRONG), box(3, FLOOR)], {}, 0),
    "an extra attempt": ([box(1, WRONG), box(2, ALSO_WRONG), box(3, FLOOR)], {"extra_attempts": {"box": 1}}, 1),
    "one on another problem": ([box(1, WRONG), box(2, ALSO_WRONG), box(3, FLOOR)], {"extra_attempts": {"sign": 1}}, 0),
    "every attempt taken away": ([box(1, FLOOR)], {"extra_attempts": {"box": -3}}, 0),
    "format 1 has no limit": ([box(1, WRONG), box(2, ALSO_WRONG), box(3, FLOOR, format_1=True)], {}, 1),
    "a penalty by hand": ([box(5, f"{FLOOR}|{WALL}")], {"penalty": 0.25}, 1.5),
    "a credit by hand": ([box(3, FLOOR)], {"credits": {"box.end": 0.5}}, 1.5),
    "a kept credit": ([box(3, WRONG)], {"kept": {"box.floor": KeptCredit(0.5, {"floor": WRONG})}}, 0.5),
    "one that is lower": ([box(3, FLOOR)], {"kept": {"box.floor": KeptCredit(0.5, {"floor": FLOOR})}}, 1),
    "one for another answer": ([box(3, ALSO_WRONG)], {"kept": {"box.floor": KeptCredit(0.5, {"floor": WRONG})}}, 0),
}


def test_a_students_page_and_the_class_results_give_the_same_points(run):
    homework, cache = homework_with(run, f"{DUE}late_penalty: 50%\nattempts: 2"), {}
    for name, (hand_ins, decided, earned) in HISTORIES.items():
        adjusted = Adjustments(**decided)
        page = problem_progress(homework, homework.assignment.items[0], "001", hand_ins, adjusted, cache)
        (result,) = score_students(homework, hand_ins, {"001": adjusted}, students=["001"], cache=cache)
        assert (page.points, result.score) == pytest.approx((earned, earned)), name


def test_a_page_shows_the_attempts_left_and_what_another_hand_in_would_do(run):
    homework = homework_with(run, "attempts: 2")
    hand_ins = [box(1, f"{WRONG}|{WALL}"), box(2, f"{ALSO_WRONG}||not sure")]
    page, sign = (problem_progress(homework, item, "001", hand_ins) for item in homework.assignment.items)
    assert [page.replay.left(part) for part in ("floor", "wall", "end")] == [0, 1, 2]
    assert page.replay.outcomes({"floor": FLOOR, "wall": WALL}) == {
        "floor": "used-up",
        "wall": "repeated",
        "end": "blank",
    }
    assert page.replay.outcomes({"end": END})["end"] == "new"
    assert [each.parts["end"].status for each in page.marks] == ["blank", "unreadable"]
    assert (sign.hand_ins, sign.replay.left("colour"), sign.points) == ((), 2, 0)


def test_a_result_says_when_and_where_the_work_that_counts_was_handed_in(run):
    homework = homework_with(run, "")
    sign = HandIn("Homework", "001", "sign", {"colour": "C"}, march(2), "file", file="b.csv", row=9)
    hand_ins = [box(1, WRONG, file="old.csv", row=2), box(3, RIGHT, file="a.csv", row=4, lines={"box.end": 6}), sign]
    found, missing = score_students(homework, hand_ins, {"001": Adjustments(comment="Seen.")})
    assert (found.id, found.name, found.status, found.score, found.max_score) == ("001", "Student 001", "graded", 4, 4)
    assert (found.submitted, found.file, found.row) == ("2027-03-03T12:00:00+00:00", "a.csv + b.csv", 4)
    assert found.lines == {"box.floor": 4, "box.wall": 4, "box.end": 6, "sign.colour": 9}
    assert (found.comment, missing.status, missing.score) == ("Seen.", "missing", None)


def test_an_override_keeps_the_graders_own_credit_beside_it(run):
    adjusted = {
        "001": Adjustments(credits={"box.floor": 0.25}, comments={"box.wall": "Neat."}),
        "002": Adjustments(score=2),
    }
    found, by_hand = score_students(homework_with(run, ""), [box(1, RIGHT)], adjusted)
    parts = [(each.credit, each.marked_credit, each.comment) for each in found.problems["box"].parts.values()]
    assert parts == [(0.25, 1, ""), (1, None, "Neat."), (1, None, "")]
    assert (by_hand.status, by_hand.score) == ("graded", 2)


@pytest.mark.parametrize(
    ("name", "earlier", "later", "both"),
    [
        ("extension", march(9), march(6), march(6)),
        ("extra_attempts", {"a": 1, "b": 1}, {"b": 2}, {"a": 1, "b": 2}),
        ("credits", {"a": 1, "b": 1}, {"b": 0}, {"a": 1, "b": 0}),
        ("comments", {"a": "Old.", "b": "Old."}, {"b": "New."}, {"a": "Old.", "b": "New."}),
        ("comment", "Old.", "New.", "New."),
        ("penalty", 0.5, 0, 0),
        ("score", 3, 0, 0),
        ("kept", {"a": 1, "b": 1}, {"b": 0.5}, {"a": 1, "b": 0.5}),
        ("accepted", frozenset({1}), frozenset({2}), frozenset({1, 2})),
        ("uploads", ("first",), ("second",), ("first", "second")),
    ],
)
def test_where_two_sources_decide_one_thing_the_later_wins(name, earlier, later, both):
    first, second, together = (Adjustments(**{name: each}) for each in (earlier, later, both))
    found = combined({"001": first, "002": first}, {"001": second, "002": Adjustments(), "003": second})
    assert found == {"001": together, "002": first, "003": second}


@pytest.mark.parametrize(
    ("settings", "now", "taken"),
    [
        ({}, march(4), True),
        ({}, march(4, 12, 1), False),
        ({"due": None}, march(20), True),
        ({"extensions": {"001": march(6)}}, march(5), True),
        ({"late_penalty": 0}, march(20), True),
        ({"late_penalty": 1}, march(5), False),
        ({"daily_penalty": 0.1}, march(13), True),
        ({"daily_penalty": 0.1}, march(13, 12, 1), False),
        ({"daily_penalty": 0.1, "extensions": {"001": march(6)}}, march(15), True),
        ({"late_penalty": 0.1, "daily_penalty": 0.3}, march(7), False),  # In binary, 0.1 + 3 × 0.3 is just under 1.
    ],
)
def test_the_web_takes_late_work_only_under_a_penalty_that_leaves_something(settings, now, taken):
    assert replace(Schedule(march(4)), **settings).takes_work("001", now) is taken


@pytest.mark.parametrize(
    ("due", "time", "today", "format_1"),
    [
        # London's clocks go forward on 28 March 2027, and back on 31 October.
        (march(27, 17), march(28, 16, 30), 0.2, 0.1),
        (datetime(2027, 10, 30, 16, tzinfo=UTC), datetime(2027, 10, 31, 16, 30, tzinfo=UTC), 0.1, 0.1),
    ],
)
def test_work_of_format_1_gets_the_lower_count_of_days(due, time, today, format_1):
    schedule = Schedule(due, ZoneInfo("Europe/London"), daily_penalty=0.1)
    assert [schedule.penalty("001", time), schedule.penalty("001", time, format_1=True)] == [today, format_1]
