"""The marks that reach the LMS. In Homework 1 the brake is worth 10 points and the bollard 2."""

import re
import threading
from datetime import datetime
from pathlib import Path

import pytest
from flask import redirect

from tests.web.classroom import BOLLARD, BRAKE, words
from tests.web.term import ASSISTANT, TEACHER

CANVAS = "https://canvas.instructure.com/lti/submission"


@pytest.fixture
def marked(campus):
    """Zoë has launched, and has earned 2 points that are not sent yet."""
    campus.launch("zoe")
    campus.served.hand_in("001", "hw1", BOLLARD)
    return campus


def give(campus, student, points, assignment="hw1"):
    response = campus.served.post(TEACHER, f"/assignments/{assignment}/student/mark?id={student}", points=points)
    assert response.status_code == 200
    return response


def scores_posted(campus):
    return sum(path.endswith("/scores") for path in campus.lms.requests)


def test_each_change_is_sent_once_to_its_own_student(marked):
    marked.launch("amir")
    marked.wait()
    assert (marked.lms.mark("zoe"), marked.lms.mark("amir")) == (2, None)
    marked.served.hand_in("001", "hw1", BRAKE)
    marked.served.hand_in("002", "hw1", BOLLARD, {"torque": "0.001"})
    marked.wait()
    assert (marked.lms.mark("zoe"), marked.lms.mark("amir")) == (12, 0)
    marked.served.restart()
    marked.wait(1000)
    assert scores_posted(marked) == 3
    assert "Every mark has been sent" in words(marked.page())


def test_an_override_is_sent_and_undoing_it_empties_the_cell(campus):
    campus.post("class")
    entry = re.search(r'name="entry" value="(\d+)"', give(campus, "002", "7.5").text)[1]
    campus.wait()
    assert campus.lms.mark("amir") == 7.5
    campus.served.post(TEACHER, "/assignments/hw1/undo", entry=entry)
    campus.wait()
    assert campus.lms.mark("amir") is None


def test_a_regrade_is_sent_and_the_lms_can_scale_it(marked):
    marked.wait()
    path = Path("hw1.yaml")
    path.write_text(path.read_text().replace("points: 10", "points: 6"))
    marked.served.take_up(marked.served.get(TEACHER, "/assignments/hw1/review"))
    marked.wait()
    assert marked.lms.mark("zoe") == 12 * 2 / 8
    assert "out of 8 here and 12 in the LMS" in words(marked.page())


def test_an_overrides_file_is_followed_and_a_broken_one_holds_the_marks_back(marked):
    overrides = Path("course-data/hw1/overrides.yaml")
    overrides.write_text("students: [")
    marked.wait()
    assert scores_posted(marked) == 0
    assert "overrides cannot be read" in words(marked.page())
    overrides.write_text('format: 1\nstudents:\n  "001": {score: 9}\n')
    marked.wait()
    assert marked.lms.mark("zoe") == 9


def test_a_dead_lms_is_tried_less_and_less_often_and_gets_the_latest_mark_after_a_restart(marked):
    marked.lms.interference["/"] = lambda: ("", 503)
    marked.lms.requests.clear()
    for _ in range(30):
        marked.wait()
    assert len(marked.lms.requests) == 4
    assert "busy or down (status 503). Student Zoë ( 001 )" in words(marked.served.get(ASSISTANT, "/lms"))
    assert "A mark has not reached the LMS" in marked.served.read(TEACHER)
    marked.served.hand_in("001", "hw1", BRAKE)
    marked.served.restart()
    marked.lms.interference.clear()
    marked.wait()
    assert (marked.lms.mark("zoe"), scores_posted(marked)) == (12, 1)
    assert "A mark has not reached the LMS" not in marked.served.read(TEACHER)


def test_a_hand_in_and_a_launch_go_on_while_the_lms_hangs_and_the_later_mark_wins(marked):
    arrived, released = threading.Event(), threading.Event()

    def hang():
        arrived.set()
        released.wait(30)

    marked.lms.interference["/columns/1/scores"] = hang
    sender = threading.Thread(target=marked.wait)
    sender.start()
    assert arrived.wait(30)
    marked.served.hand_in("001", "hw1", BRAKE)
    assert marked.signs_in_as("amir") == "002"
    assert (marked.served.score("001"), marked.page().status_code, sender.is_alive()) == (12, 200, True)
    released.set()
    sender.join()
    marked.wait()
    assert marked.lms.mark("zoe") == 12


def test_two_changes_in_one_second_both_arrive(marked):
    marked.wait()
    give(marked, "001", "5")
    marked.wait(0.2)
    marked.wait(1)
    assert (marked.lms.mark("zoe"), scores_posted(marked)) == (5, 2)


def test_a_mark_that_the_lms_refuses_stays_queued_and_stops_no_other(marked):
    marked.launch("amir")
    give(marked, "002", "3")
    zoe = marked.lms.people.pop("zoe")
    marked.wait()
    assert marked.lms.mark("amir") == 3
    assert "refused to take the mark (status 400)" in words(marked.page())
    marked.lms.people["zoe"] = zoe
    marked.post("send")
    marked.wait()
    assert marked.lms.mark("zoe") == 2


def test_staff_see_marks_that_have_no_account_or_no_column_and_they_follow_later(campus):
    give(campus, "002", "1", "hw0")
    give(campus, "002", "3")
    campus.wait()
    page = words(campus.page())
    assert "Warm-up. The LMS has no column for it" in page
    assert re.search("Homework 1. No account in the LMS is tied .* Student Amir", page)
    campus.add_activity("Secret exam")
    column = campus.add_activity("Warm-up")
    campus.post("class")
    campus.wait()
    assert (campus.lms.mark("amir"), campus.lms.mark("amir", column)) == (3, 1)


def test_no_mark_is_sent_before_its_assignment_opens(marked):
    column = marked.add_activity("Secret exam")
    give(marked, "001", "3", "exam")
    marked.wait()
    assert marked.lms.mark("zoe", column) is None
    marked.wait(60 * 24 * 3600)
    assert marked.lms.mark("zoe", column) == 3


def test_an_activity_that_is_given_another_assignment_loses_the_first_ones_marks(marked):
    marked.launch("amir")
    give(marked, "002", "1", "hw0")
    marked.wait()
    marked.add_activity("Warm-up", link="1")
    marked.served.hand_in("001", "hw1", BRAKE)
    marked.wait()
    assert (marked.lms.mark("zoe"), marked.lms.mark("amir")) == (None, 1)


def test_a_launch_names_the_column_when_the_lms_will_not_list_them(marked):
    marked.lms.interference["/columns"] = iter([("", 403), None]).__next__
    marked.wait()
    assert marked.lms.mark("zoe") == 2


def test_untying_takes_the_marks_out_of_the_wrong_account(marked):
    marked.wait()
    marked.post("untie", user="zoe")
    marked.lms.add_person("real", "Student Zoë", "001")
    marked.launch("real")
    marked.wait()
    assert (marked.lms.mark("zoe"), marked.lms.mark("real")) == (None, 2)


def test_every_mark_can_be_sent_again(marked):
    marked.wait()
    marked.lms.scores.clear()
    marked.post("send", all="1")
    marked.wait()
    assert marked.lms.mark("zoe") == 2


def test_canvas_is_told_when_the_work_came_and_that_a_regrade_is_no_new_attempt(marked):
    handed_in = marked.served.now
    marked.wait(10 * 24 * 3600)
    first = marked.lms.scores["1", "zoe"]
    give(marked, "001", "5")
    marked.wait()
    second = marked.lms.scores["1", "zoe"]
    assert [each[CANVAS]["new_submission"] for each in (first, second)] == [True, False]
    assert datetime.fromisoformat(second["submission"]["submittedAt"]) == handed_in


def test_the_server_calls_no_other_site_whatever_the_lms_names(marked, other_site):
    lms = marked.lms
    lms.interference["/members"] = lambda: ({"members": []}, {"Link": f'<{other_site.url}/more>; rel="next"'})
    assert "not a registered address" in words(marked.post("class"))
    lms.interference["/members"] = lambda: redirect(f"{other_site.url}/members", 307)
    assert "redirect, which is not followed" in words(marked.post("class"))
    lms.columns["1"]["id"] = f"{other_site.url}/columns/1"
    marked.wait()
    assert "not a registered address" in words(marked.page())
    assert other_site.requests == []
