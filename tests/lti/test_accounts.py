"""Which student on the roster each person in the LMS is."""

from pathlib import Path

import pytest

from tests.lti.lms import CLAIM, LEARNER
from tests.web.classroom import BOLLARD, words
from tests.web.term import ASSISTANT, key, links

ROSTER = """id,name,email,login
001,Student Zoë,zoe@example.edu,zm1
002,Student Amir,amir@example.edu,ak2
003,Student Mei,,
"""


def take_up(campus, roster):
    assert campus.served.confirm_roster(campus.served.upload_roster(roster)).status_code == 200


def is_waiting(campus, user):
    refused = campus.launch(user)
    return refused.status_code == 403 and "cannot be sure which student" in words(refused)


@pytest.mark.parametrize(
    ("details", "claims"),
    [
        ({"id_number": "001", "name": "Zoe Student"}, {}),
        ({"email": "Zoe@Example.edu"}, {}),
        ({"id_number": "$Person.sourcedId"}, {f"{CLAIM}custom": {"slipmark_login": "zm1"}}),
        ({"id_number": "77", "email": "zoe@example.edu"}, {f"{CLAIM}ext": {"user_username": "other"}}),
    ],
)
def test_a_student_on_the_roster_keeps_their_numbers(campus, details, claims):
    take_up(campus, ROSTER)
    before = key("001", "hw1", BOLLARD)
    del campus.lms.people["zoe"]
    campus.lms.add_person("002", **{"name": "Another Spelling"} | details)
    assert campus.signs_in_as("002", claims=claims) == "001"
    assert (key("001", "hw1", BOLLARD), campus.class_ids()) == (before, ["001", "002", "003"])


def test_a_new_student_is_issued_work_on_the_spot_even_with_anothers_name(campus):
    take_up(campus, "id,name\n001,Student Zoë\n002,Student Amir\n")
    for user, name in (("900", "Student Zoë"), ("901", "Student Mei")):
        campus.lms.add_person(user, name, user)
        assert campus.signs_in_as(user) == user
        campus.served.hand_in(user, "hw1", BOLLARD)
        assert campus.served.score(user) == 2
    campus.served.restart()
    assert campus.class_ids() == ["001", "002", "900", "901"]


def test_the_lmss_own_user_number_is_never_taken_for_a_roster_id(campus):
    campus.lms.add_person("001")
    assert campus.signs_in_as("001") not in ("001", "002", "003")


@pytest.mark.parametrize(
    ("details", "reason"),
    [
        ({"id_number": "001", "email": "amir@example.edu"}, "fit several students: 001, 002"),
        ({"id_number": "001", "email": "someone@example.edu"}, "another email or login"),
        ({"id_number": "3"}, "It may be 003"),
        ({"name": "Student Mei", "email": "mei@example.edu"}, "It may be 003"),
    ],
)
def test_a_doubtful_account_waits_for_the_instructor(campus, details, reason):
    take_up(campus, ROSTER)
    campus.lms.add_person("doubt", **details)
    assert is_waiting(campus, "doubt")
    assert reason in words(campus.page())
    assert campus.class_ids() == ["001", "002", "003"]
    assert campus.post("tie", user="doubt", student="404").status_code == 422
    campus.post("tie", user="doubt", student="003")
    assert campus.signs_in_as("doubt") == "003"


def test_a_student_has_one_account_and_an_account_keeps_its_student(campus):
    assert campus.signs_in_as("zoe") == "001"
    campus.lms.add_person("zoe", "Student Zoë", "003")
    assert campus.signs_in_as("zoe") == "001"
    campus.lms.add_person("second", "Student Second", "001")
    assert is_waiting(campus, "second")
    assert campus.post("tie", user="second", student="001").status_code == 422
    campus.post("tie", user="second", new="1")
    assert campus.signs_in_as("second") not in ("001", "002", "003")


def test_a_classmates_number_and_name_do_not_get_their_work_while_the_lms_lists_them(campus):
    campus.lms.add_person("forger", "Student Zoë", "001")
    assert is_waiting(campus, "forger")
    assert "also claims to be 001" in words(campus.page())
    campus.post("tie", user="forger", new="1")
    assert campus.signs_in_as("zoe") == "001"


def test_a_number_does_not_get_the_work_of_a_namesake_who_has_none_in_the_lms(campus):
    campus.lms.add_person("mei", "Student Mei")
    campus.lms.add_person("forger", "Student Mei", "003")
    assert is_waiting(campus, "forger")


def test_a_number_that_no_roster_has_yet_is_not_given_to_the_first_of_two(campus):
    campus.lms.add_person("owner", "Student Owner", "900")
    campus.lms.add_person("forger", "Student Forger", "900")
    assert is_waiting(campus, "forger")


@pytest.mark.parametrize(
    ("listed_name", "name", "shares_class", "has_work", "is_tied"),
    [
        ("Student Mei", "Another Person", True, False, False),
        ("Student Mei", "MEI, Student A.", True, True, True),
        ("Student Mei", "Student Mei", False, False, True),
        ("Student Mei", "Student Mei", False, True, False),
        ("Student Mei", "Student May", True, False, True),
        ("Student Mei", "Student May", True, True, False),
        ("", "Student Mei", True, False, True),
        ("", "Student Mei", True, True, False),
        ("", "Student Mei", False, False, False),
    ],
)
def test_an_id_number_alone_needs_the_name_or_the_class_list_and_both_to_get_work(
    campus, listed_name, name, shares_class, has_work, is_tied
):
    take_up(campus, f"id,name\n001,Student Zoë\n002,Student Amir\n003,{listed_name}\n")
    if has_work:
        campus.served.hand_in("003", "hw1", BOLLARD)
    if not shares_class:
        campus.lms.interference["/members"] = lambda: ("", 403)
    campus.lms.add_person("mei", name, "003")
    if not is_tied:
        assert is_waiting(campus, "mei")
        assert "ID number" in words(campus.page())
        campus.post("tie", user="mei", student="003")
    assert campus.signs_in_as("mei") == "003"


def test_the_class_list_is_not_asked_for_at_every_launch(campus):
    campus.launch("zoe")
    campus.lms.requests.clear()
    assert [campus.signs_in_as(each) for each in ("zoe", "amir")] == ["001", "002"]
    assert "/members" not in campus.lms.requests


def test_untying_shuts_out_the_account_and_the_link_that_it_saw(campus):
    seen = campus.launch("zoe").location
    campus.post("untie", user="zoe")
    assert campus.served.client.get(seen).status_code == 404
    assert is_waiting(campus, "zoe")


def test_a_tie_follows_a_new_id_and_a_student_who_comes_back_keeps_their_work(campus):
    campus.lms.add_person("new", "Student New", email="new@example.edu")
    assert campus.signs_in_as("new") == "new@example.edu"
    campus.served.hand_in("new@example.edu", "hw1", BOLLARD)
    take_up(campus, ROSTER + "004,Student New,new@example.edu,\n")
    assert campus.class_ids() == ["001", "002", "003", "004"]
    assert campus.signs_in_as("new") == "004"
    take_up(campus, ROSTER)
    assert "004" not in campus.class_ids()
    assert campus.signs_in_as("new") == "004"
    assert campus.served.score("004") == 2


def test_the_class_comes_from_every_page_of_the_member_list(campus):
    lms = campus.lms
    for number in range(900, 904):
        lms.add_person(f"u{number}", "Student Same", str(number))
    lms.add_person("away", "Student Away", "950", status="Inactive")
    lms.add_person(
        "test", "Test Student", roles=[LEARNER, "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"]
    )
    assert "4 joined and 0 left" in words(campus.post("class"))
    assert campus.class_ids() == ["001", "002", "003", "900", "901", "902", "903"]
    assert "0 joined and 0 left" in words(campus.post("class"))
    del lms.people["u901"], lms.people["amir"]
    assert "0 joined and 1 left" in words(campus.post("class"))
    assert list(links())[:6] == ["001", "002", "003", "900", "902", "903"]


def test_staff_whom_the_member_list_calls_students_are_left_out(campus):
    """Moodle 4.5.6 lists a non-editing teacher so."""
    campus.lms.people["t"]["roles"] = [LEARNER]
    campus.lms.add_person("listed", "Assistant Alex", email=ASSISTANT)
    assert "0 joined and 0 left" in words(campus.post("class"))


def test_two_members_who_claim_one_student_both_wait(campus):
    campus.lms.add_person("second", "Student Second", "001")
    assert words(campus.post("class")).count("also claims to be 001") == 2
    assert is_waiting(campus, "second")
    assert is_waiting(campus, "zoe")
    campus.post("tie", user="zoe", student="001")
    assert campus.signs_in_as("zoe") == "001"


def test_a_member_list_that_breaks_off_or_loops_changes_nothing(campus):
    campus.lms.add_person("new", "Student New", "900")
    first = {"members": [campus.lms.people["new"]]}, {"Link": f'<{campus.lms.url}/members?page=2>; rel="next"'}
    for second in (("", 500), "<html>", {"members": 3}, first):
        campus.lms.interference["/members"] = iter([first, second]).__next__
        assert campus.post("class").status_code == 422
        assert "900" not in campus.class_ids()


def test_a_course_can_start_with_no_students_and_take_them_all_from_the_lms(unregistered, tmp_path):
    campus = unregistered
    campus.served.term.close()
    Path("course-data").rename(tmp_path / "unused")
    Path("roster.csv").write_text("id,name\n")
    campus.served.open()
    campus.lms.add_person("zoe", "Student Zoë", "001")
    campus.register()
    campus.connect()
    campus.post("class")
    campus.add_activity("Homework 1")
    assert campus.launch("zoe").location.endswith("/hw1")
    assert not campus.served.term.faults


def test_an_emptied_roster_does_not_drop_a_class_that_it_listed(term):
    Path("roster.csv").write_text("id,name\n")
    term.restart()
    assert len(term.term.students) == 3
    assert "no students" in term.notes[0]
