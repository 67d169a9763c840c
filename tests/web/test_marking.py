"""What staff do for one student. Every expected score is worked out by hand: see `tests.web.term` for the points."""

from datetime import timedelta
from pathlib import Path

import pytest

from tests.courses import edit, scores
from tests.web.classroom import BOLLARD, BRAKE, LATE, words
from tests.web.term import ASSISTANT, TEACHER, key

HW1 = "/assignments/hw1"
PROBLEM = f"{HW1}/problems/{BOLLARD}"


def graded(run):
    run("grade", "course-data/hw1", "--out", "results", "--format", "csv")
    return scores()


def test_an_override_and_its_comment_reach_the_student_and_grade_until_undone(term, run):
    term.hand_in("001", "hw1", BOLLARD, key("001", "hw1", BOLLARD) | {"torque": "99999"})
    term.post(ASSISTANT, f"{PROBLEM}/mark?id=001", part="torque", points="0,5", comment="Right <b>method</b>")
    page = term.read("001", f"/hw1/{BOLLARD}")
    assert "earns 1.5 of 2" in page
    assert "Mark changed from 0 to 0.5 points. Your instructor: Right <b>method</b>" in page
    assert "Comment 1.5 of 12" in term.read("001")
    assert graded(run)["001"] == 1.5
    assert f"{ASSISTANT} · Thu 4 Mar 2027, 17:00 GMT" in term.read(TEACHER, "/log")
    assert f"Undone by {TEACHER}" in words(term.post(TEACHER, f"{HW1}/undo", entry=1))
    assert "method" not in term.read("001", f"/hw1/{BOLLARD}")
    assert term.score("001") == graded(run)["001"] == 1


def test_a_grant_goes_over_the_overrides_file_and_both_are_shown(term, run):
    entries = "'001': {comment: See me, parts: {bollard.torque: 100%, bollard.held_force: 100%}}"
    Path("course-data/hw1/overrides.yaml").write_text(f"format: 1\nstudents: {{{entries}}}", encoding="utf-8")
    term.post(TEACHER, f"{PROBLEM}/mark?id=001", part="torque", points="0")
    term.post(TEACHER, f"{HW1}/student/mark?id=002", points="7.5")
    assert graded(run) == {"001": 1, "002": 7.5, "003": None}
    assert "1 of 12 points so far Your instructor: See me" in term.read("001", "/hw1")
    assert "7.5 of 12 points so far Your instructor set this score" in term.read("002", "/hw1")


@pytest.mark.parametrize("points", ["", "lots", "-1", "1.5", "nan"])
def test_a_mark_that_makes_no_sense_is_refused(term, points):
    assert term.post(TEACHER, f"{PROBLEM}/mark?id=001", part="torque", points=points).status_code == 422
    assert term.score("001") is None


def test_an_assistant_undoes_only_their_own_grants(term):
    term.post(TEACHER, f"{HW1}/student/mark?id=001", points="3")
    term.post(ASSISTANT, f"{HW1}/student/mark?id=001", points="4")
    assert [term.post(ASSISTANT, f"{HW1}/undo", entry=each).status_code for each in (1, 2, 9)] == [403, 200, 404]
    assert term.score("001") == 3


def test_another_attempt_opens_a_part_once_however_often_it_is_clicked(term, run):
    for text in ("11111", "22222"):
        term.hand_in("001", "hw1", BOLLARD, {"torque": text})
    assert "That part has no attempts left" in words(term.hand_in("001", "hw1", BOLLARD, {"torque": "33333"}))
    for _ in range(2):
        page = words(term.post(ASSISTANT, f"{PROBLEM}/attempt?id=001", given=0))
    assert "Left now: (a) 3, (b) 1." in page
    term.hand_in("001", "hw1", BOLLARD)
    assert graded(run)["001"] == 2
    term.post(ASSISTANT, f"{HW1}/undo", entry=1)
    assert term.score("001") == graded(run)["001"] == 1


def test_an_extension_is_for_one_student_and_keeps_practice_closed(term, run):
    assert term.post(ASSISTANT, f"{HW1}/student/extension?id=001", until="2027-03-01T12:00").status_code == 422
    term.post(ASSISTANT, f"{HW1}/student/extension?id=001", until="2027-03-06T12:00")
    term.now = LATE + timedelta(days=1)
    assert "Due Sat 6 Mar 2027, 12:00 GMT, with an extension" in term.read("001")
    assert [term.hand_in(each, "hw1", BOLLARD).status_code for each in ("001", "002")] == [200, 403]
    assert graded(run) == {"001": 2, "002": None, "003": None}
    assert term.client.get(f"/practice/{BRAKE}/1").status_code == 403
    term.now += timedelta(days=1)
    assert term.client.get(f"/practice/{BRAKE}/1").status_code == 200


def test_late_work_is_kept_unmarked_until_staff_accept_it(term, run):
    term.now = LATE
    page = words(term.hand_in("001", "hw1", BOLLARD))
    assert "Sent too late, on Thu 4 Mar 2027, 17:01:00 GMT" in page
    assert "Correct" not in page
    term.now += timedelta(minutes=5)
    term.hand_in("001", "hw1", BRAKE)
    assert term.score("001") is None
    assert term.read(ASSISTANT).count("Late work Student Zoë") == 2
    term.post(ASSISTANT, f"{PROBLEM}/accept?id=001", hand_in=1)
    assert term.score("001") == graded(run)["001"] == 2
    assert term.read(ASSISTANT).count("Late work Student Zoë") == 1
    term.post(ASSISTANT, f"{HW1}/undo", entry=1)
    assert term.score("001") is None


def test_accepting_one_hand_in_accepts_no_other_and_moves_no_due_time(term, run):
    term.now = LATE
    term.hand_in("001", "hw1", BRAKE)
    term.now += timedelta(minutes=5)
    term.hand_in("001", "hw1", BOLLARD)
    for _ in range(2):
        term.post(ASSISTANT, f"{PROBLEM}/accept?id=001", hand_in=2)
    assert term.score("001") == graded(run)["001"] == 2
    assert term.read(ASSISTANT).count("Late work Student Zoë") == 1
    assert term.read(ASSISTANT, "/log").count("Accepted work") == 1
    assert "extension" not in term.read("001")
    assert "Late, accepted" in term.read("001", f"/hw1/{BOLLARD}")


def test_accepted_work_bears_no_penalty_and_earlier_late_work_keeps_its_own(term, run):
    edit("hw1.yaml", "attempts: 2", "late_penalty_per_day: 50%")
    term.restart()
    term.now = LATE
    term.hand_in("001", "hw1", BRAKE)
    term.hand_in("001", "hw1", BOLLARD, {"torque": key("001", "hw1", BOLLARD)["torque"]})
    term.now += timedelta(days=3)
    assert term.hand_in("001", "hw1", BOLLARD).status_code == 403
    term.post(ASSISTANT, f"{PROBLEM}/accept?id=001", hand_in=3)
    assert term.score("001") == graded(run)["001"] == 10 * 0.5 + 0.5 + 1


def test_work_that_was_taken_under_an_extension_is_late_once_that_is_undone(term):
    term.post(ASSISTANT, f"{HW1}/student/extension?id=001", until="2027-03-06T12:00")
    term.now = LATE
    term.hand_in("001", "hw1", BOLLARD)
    term.post(ASSISTANT, f"{HW1}/undo", entry=1)
    result = term.term.works["hw1"].marks(["001"])["001"].result
    assert (result.score, result.late) == (2, True)
    assert term.hand_in("001", "hw1", BRAKE).status_code == 403


def test_a_query_waits_beside_its_hand_in_until_it_has_a_reply(term):
    term.hand_in("001", "hw1", BOLLARD, {"torque": "11111"})
    for _ in range(2):
        term.post("001", f"/hw1/{BOLLARD}/query", text="Why <i>wrong</i>?")
    term.hand_in("001", "hw1", BOLLARD, {"torque": "22222"})
    assert "Query Student Zoë" in term.read(ASSISTANT)
    assert term.read(ASSISTANT, f"{PROBLEM}?id=001").count("Why <i>wrong</i>? After hand-in 1 (b) 11111") == 1
    term.post(ASSISTANT, f"{PROBLEM}/reply?id=001", text="Check the radius.")
    assert "Waiting for staff" not in term.read(ASSISTANT)
    assert "Reply" in term.read("001")
    assert "Check the radius." in term.read("001", f"/hw1/{BOLLARD}")
    assert "radius." not in term.read("002", f"/hw1/{BOLLARD}")


def test_staff_see_the_key_and_what_is_typed_but_not_handed_in(term):
    term.post("001", f"/hw1/{BOLLARD}/draft", **{"answer.torque": "4242"})
    page = term.read(ASSISTANT, f"{PROBLEM}?id=001")
    assert "Typed, but not handed in: 4242" in page
    assert f"Answer: {float(key('001', 'hw1', BOLLARD)['held_force']):.4g}" in page
    assert "Worked solution" in page


def test_listeners_hear_of_every_change_of_mark(term):
    heard = []
    term.term.listeners.append(lambda work, students: heard.append((work.name, set(students))))
    term.hand_in("001", "hw1", BOLLARD)
    term.post(TEACHER, f"{HW1}/student/mark?id=002", points="3")
    term.post(TEACHER, f"{HW1}/undo", entry=1)
    assert heard == [("hw1", {"001"}), ("hw1", {"002"}), ("hw1", {"002"})]
    edit("hw1.yaml", "points: 10", "points: 20")
    term.take_up(term.get(TEACHER, f"{HW1}/review"))
    assert ("hw1", {"001", "002", "003"}) in heard
