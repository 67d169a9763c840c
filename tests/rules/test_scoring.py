"""The scoring rule of docs/assignments.md, as histories of hand-ins. The box is worth 3 points, and the sign 1."""

from pathlib import Path

import pytest

from tests.courses import GRADE, notice_kinds, scores, write_table
from tests.rules.homework import (
    ALSO_WRONG,
    DUE,
    EARLY,
    END,
    FLOOR,
    LATE,
    ON_TIME,
    RIGHT,
    WALL,
    WRONG,
    WRONG_AGAIN,
    first_student,
    hand_in,
    override,
    score,
    set_homework,
)

BOTH = "[box.yaml, sign.yaml]"
TWO_DAYS_LATE = "2027-03-06 09:00"


def in_turn(*papers):
    return [(f"2027-03-01 09:{minute:02}", paper) for minute, paper in enumerate(papers)]


@pytest.mark.parametrize(
    ("rule", "papers", "earned"),
    [
        ("latest", [FLOOR, f"|{WALL}|{END}"], 3),
        ("best", [FLOOR, f"|{WALL}|{END}"], 3),
        ("first", [FLOOR, f"|{WALL}|{END}"], 3),
        ("latest", [RIGHT, WRONG], 2),
        ("best", [RIGHT, WRONG], 3),
        ("first", [WRONG, RIGHT], 2),
        ("best", [f"{FLOOR}|{WRONG}", f"{WRONG}|{WALL}"], 1),
        ("latest", [FLOOR, WRONG, FLOOR], 1),
        ("latest", [FLOOR, "not sure"], 1),
        ("first", ["not sure", FLOOR], 1),
        ("latest", [FLOOR, "29.93 kg"], 0),
    ],
)
def test_a_blank_part_keeps_its_answer_and_repeats_picks_a_state(run, rule, papers, earned):
    set_homework(run, f"repeats: {rule}")
    hand_in(*reversed(in_turn(*papers)))
    assert score(run) == earned


@pytest.mark.parametrize(
    ("limit", "papers", "earned"),
    [
        (1, [FLOOR, f"|{WALL}", f"||{END}"], 3),
        (2, [WRONG, FLOOR], 1),
        (2, [WRONG, ALSO_WRONG, RIGHT], 2),
        (3, [WRONG, ALSO_WRONG, WRONG, FLOOR], 1),
        (3, [WRONG, ALSO_WRONG, WRONG_AGAIN, FLOOR], 0),
        (2, [WRONG, f"{WRONG} m^2", "7.777e7 cm^2", FLOOR], 1),
        (2, [WRONG, "not sure", "30 or 31", FLOOR], 1),
        (2, [WRONG, "29.93 kg", FLOOR], 0),
        (2, [FLOOR, WRONG, FLOOR], 1),
        (3, ["|||A", "|||C"], 1),
        (3, ["|||A", "|||B", "|||C"], 0),
        (1, ["|||A", "|||C"], 0),
        ("", ["|||A", "|||B", "|||C"], 1),
    ],
)
def test_each_part_has_its_own_attempts_and_only_a_new_value_uses_one(run, limit, papers, earned):
    set_homework(run, f"attempts: {limit}", BOTH)
    hand_in(*in_turn(*papers))
    assert score(run) == earned


@pytest.mark.parametrize(
    ("settings", "papers", "earned", "late"),
    [
        ("late_penalty: 50%", [(ON_TIME, RIGHT), (LATE, "|||C")], 3.5, True),
        ("late_penalty: 60%", [(ON_TIME, f"{FLOOR}|{WALL}"), (LATE, RIGHT)], 2.4, True),
        ("late_penalty: 60%\nrepeats: best", [(ON_TIME, f"{FLOOR}|{WALL}"), (LATE, RIGHT)], 2.4, True),
        ("late_penalty: 60%\nrepeats: first", [(ON_TIME, f"{FLOOR}|{WALL}"), (LATE, RIGHT)], 2.4, True),
        ("late_penalty: 60%", [(ON_TIME, RIGHT), (LATE, RIGHT)], 3, False),
        ("late_penalty: 60%", [(ON_TIME, RIGHT), (LATE, WRONG)], 3, False),
        ("", [(ON_TIME, RIGHT), (LATE, WRONG)], 3, False),
        ("late_penalty: 60%", [(ON_TIME, FLOOR), (LATE, f"|{WRONG}")], 1, True),
        ("late_penalty: 60%\nrepeats: best", [(ON_TIME, FLOOR), (LATE, f"|{WRONG}")], 1, False),
        ("late_penalty: 60%", [(EARLY, RIGHT), (ON_TIME, WRONG), (LATE, FLOOR)], 2.4, True),
        ("late_penalty_per_day: 20%", [(LATE, FLOOR), (TWO_DAYS_LATE, RIGHT)], 0.8 + 2 * 0.6, True),
        ("late_penalty: 50%", [(LATE, f"||{END}"), ("", f"{FLOOR}|{WALL}")], 2.5, True),
        ("late_penalty: 50%\nextensions: {001: 2027-03-01}", [(ON_TIME, RIGHT)], 3, False),
    ],
)
def test_a_penalty_applies_only_to_what_was_gained_late(run, settings, papers, earned, late):
    set_homework(run, DUE + settings, BOTH)
    hand_in(*papers)
    assert (score(run), first_student()["late"]) == (pytest.approx(earned), late)


def test_the_results_give_each_problems_penalty_and_the_share_of_the_whole(run):
    set_homework(run, f"{DUE}late_penalty: 50%", BOTH)
    hand_in((ON_TIME, RIGHT), (LATE, "|||C"))
    run(*GRADE)
    found = [first_student()[each] for each in ("penalty", "penalties", "submitted")]
    assert found == [0.125, {"box": 0, "sign": 0.5}, "2027-03-04T18:00:00+00:00"]


@pytest.mark.parametrize(
    ("due", "time", "earned"),
    [
        # The clocks go back on 7 November 2027, and forward on 14 March.
        ("2027-11-06 20:00", "2027-11-07 19:30", 2.7),
        ("2027-11-06 20:00", "2027-11-07 20:30", 2.4),
        ("2027-03-13 20:00", "2027-03-14 20:30", 2.4),
        ("2027-11-07 01:30", "2027-11-07 01:10 EST", 2.7),
    ],
)
def test_days_late_are_counted_by_the_wall_clock(run, due, time, earned):
    set_homework(run, f"due: {due}\ntime_zone: America/New_York\nlate_penalty_per_day: 10%")
    hand_in((time, RIGHT))
    assert score(run) == pytest.approx(earned)


@pytest.mark.parametrize(
    ("settings", "times", "earned"),
    [
        ("", ["2027-03-02 09:00", "2027-03-01 09:00"], 1),
        ("", ["", ""], 0),
        ("time_zone: Europe/London", ["", "2027-03-01 09:00"], 0),
        ("time_zone: Europe/London", ["2027-03-01 09:00", ""], 0),
        ("time_zone: Europe/London", ["2026-10-25 01:10 GMT", "2026-10-25 01:50 BST"], 1),
    ],
)
def test_hand_ins_go_by_their_true_time_or_else_in_the_order_read(run, settings, times, earned):
    set_homework(run, settings)
    hand_in((times[0], FLOOR), (times[1], WRONG))
    assert score(run) == earned


def test_a_long_table_that_sends_a_right_answer_again_late_changes_nothing(run):
    set_homework(run, f"{DUE}late_penalty: 50%")
    rows = [("floor", FLOOR, ON_TIME), ("wall", WALL, ON_TIME), ("floor", FLOOR, LATE)]
    write_table("in.csv", [{"id": "001", "problem": "box", "part": p, "answer": a, "time": t} for p, a, t in rows])
    assert (score(run), first_student()["late"]) == (2, False)


def test_a_form_for_each_problem_is_charged_by_its_own_time(run):
    set_homework(run, f"{DUE}late_penalty: 50%", BOTH)
    hand_in((ON_TIME, RIGHT))
    write_table("sign.csv", [{"id": "001", "Timestamp": LATE, "sign.colour": "C"}])
    assert score(run, "sign.csv") == 3.5


def test_an_answer_that_was_not_taken_is_listed(run):
    set_homework(run, "attempts: 1")
    hand_in(*in_turn(f"{WRONG}|{WALL}", f"{FLOOR}|12 or 13"))
    printed = run(*GRADE)
    assert f"in.csv:3: 001: box.floor: Typed “{FLOOR}”, which has no attempt left" in printed
    assert "in.csv:3: 001: box.wall: Typed “12 or 13”, which cannot be read" in printed


def test_a_row_of_blanks_scores_zero(run):
    set_homework(run)
    hand_in((ON_TIME, ""))
    run(*GRADE)
    assert scores() == {"001": 0, "002": None}


def test_overrides_apply_to_a_student_who_handed_in_nothing(run):
    set_homework(run, f"{DUE}late_penalty: 50%")
    hand_in((ON_TIME, RIGHT))
    override("{parts: {box.floor: 100%, box.end: {credit: 50%, comment: On paper.}}}", "002")
    run(*GRADE[:5])
    assert scores()["002"] == 1.5
    assert "On paper." in Path("results/feedback/002.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("points", "warned"), [(80, True), (3, False)])
def test_a_score_above_full_marks_draws_a_warning(run, points, warned):
    set_homework(run)
    hand_in((ON_TIME, FLOOR))
    override(f"{{score: {points}}}")
    assert (score(run), "score-above-maximum" in notice_kinds()) == (points, warned)


@pytest.mark.parametrize("classmate", ["", "25/03/2027 09:00", "03/25/2027 09:00"])
def test_a_date_that_decides_a_score_needs_its_order_whatever_a_classmate_typed(run, classmate):
    set_homework(run, "due: 2027-03-20\ntime_zone: UTC\nlate_penalty: 50%")
    rows = [("001", "06/03/2027 09:00"), ("002", classmate)]
    write_table("in.csv", [{"id": each, "Timestamp": time, "box.floor": FLOOR} for each, time in rows])
    assert "--dates dmy" in run(*GRADE, status=2)
    assert not Path("results").exists()
    assert [score(run, "--dates", order) for order in ("dmy", "mdy")] == [1, 0.5]


@pytest.mark.parametrize(
    ("classmate", "order"), [("25/03/2027 09:00", "day first"), ("03/25/2027 09:00", "month first")]
)
def test_the_order_of_a_date_that_decides_nothing_is_named(run, classmate, order):
    set_homework(run, "due: 2027-12-20\ntime_zone: UTC\nlate_penalty: 50%")
    rows = [("001", "06/03/2027 09:00"), ("002", classmate)]
    write_table("in.csv", [{"id": each, "Timestamp": time, "box.floor": FLOOR} for each, time in rows])
    assert order in run(*GRADE)
    assert scores() == {"001": 1, "002": 1}


def test_a_date_that_decides_which_repeat_is_latest_needs_its_order(run):
    set_homework(run)
    hand_in(("03/04/2027 09:00", FLOOR), ("04/03/2027 09:00", WRONG))
    run(*GRADE, status=2)
    assert [score(run, "--dates", order) for order in ("dmy", "mdy")] == [1, 0]


@pytest.mark.parametrize(
    ("separator", "first", "second", "earned"),
    [
        (";", "29,93;6,970", "", 2),
        (";", ";6,970", "29,93;", 1),
        (";", "29,93;6,970", "29.93;", 2),
        (";", "29.93;6,970", "29,93;", 1),
        (";", "299.300,0 cm^2;6,970", "", 2),
        (";", ";6,970", "", 0),
        ("\t", "29,93;6,970", "", 1),
    ],
)
def test_the_other_numbers_in_a_semicolon_file_settle_its_decimal_mark(run, separator, first, second, earned):
    set_homework(run)
    text = f"id;box.floor;box.end\n001;{first}\n002;{second}\n"
    Path("in.csv").write_text(text.replace(";", separator), encoding="utf-8")
    printed = run(*GRADE)
    assert scores()["001"] == earned
    assert "decimal_mark" in printed
