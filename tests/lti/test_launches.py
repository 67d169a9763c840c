"""Who gets in from the LMS, and in what role."""

import time

import jwt
import pytest

from slipmark.connectors.lti.records import role_of
from tests.lti.lms import CLAIM, CLIENT, INSTRUCTOR, LEARNER, ROLE
from tests.web.classroom import words
from tests.web.term import ASSISTANT, TEACHER, links

TEACHING_ASSISTANT = f"{ROLE}/Instructor#TeachingAssistant"
INSTITUTION = "http://purl.imsglobal.org/vocab/lis/v2/institution/person"


def later(monkeypatch, seconds):
    now = time.time()
    monkeypatch.setattr(time, "time", lambda: now + seconds)


def test_a_student_lands_on_the_assignment_at_their_own_link(campus):
    assert f"http://localhost{campus.launch('zoe').location}" == f"{links()['001']}/hw1"


def test_a_link_to_unopened_or_unknown_work_leads_to_the_students_first_page(campus):
    for link in (campus.add_activity("Secret exam"), "no-such-activity"):
        assert f"http://localhost{campus.launch('zoe', link).location}" == links()["001"]


def test_a_launch_that_is_wrong_in_any_way_is_refused(campus):
    campus.lms.add_person("new", "Student New", "900")
    for alteration, reason in [
        ({"claims": {"exp": int(time.time()) - 5}}, "expired"),
        ({"claims": {"exp": None}}, "exp"),
        ({"claims": {"aud": "another-tool"}}, "another tool"),
        ({"claims": {"aud": [CLIENT, "another-tool"]}}, "another tool"),
        ({"claims": {"azp": "another-tool"}}, "another tool"),
        ({"claims": {"iss": "https://other.example.edu"}}, "not registered"),
        ({"claims": {"nonce": "é"}}, "does not answer a login"),
        ({"claims": {"sub": None}}, "sub"),
        ({"claims": {"sub": ""}}, "sub"),
        ({"claims": {f"{CLAIM}version": "1.1"}}, "version"),
        ({"claims": {f"{CLAIM}resource_link": "1"}}, "not valid"),
        ({"claims": {f"{CLAIM}context": None}}, "not a launch from a course"),
        ({"claims": {f"{CLAIM}context": {"id": "another-course"}}}, "not connected"),
        ({"claims": {f"{CLAIM}deployment_id": "2"}}, "not connected"),
        ({"claims": {f"{CLAIM}roles": [f"{ROLE}#Mentor"]}}, "neither a student nor a teacher"),
        ({"key": "someone else's"}, "Signature verification failed"),
    ]:
        refused = campus.launch("new", **alteration)
        assert (refused.status_code, reason in words(refused)) == (403, True), (alteration, words(refused))
    assert "900" not in campus.class_ids()
    assert campus.signs_in_as("new", claims={"aud": [CLIENT], "iat": int(time.time()) + 30}) == "900"


@pytest.mark.parametrize(("algorithm", "key"), [("none", None), ("HS256", "x" * 32)])
def test_an_unsigned_launch_is_refused(campus, algorithm, key):
    form = campus.launch_form("zoe")
    claims = jwt.decode(form["id_token"], options={"verify_signature": False})
    header = {"kid": jwt.get_unverified_header(form["id_token"])["kid"]}
    assert "not signed" in words(campus.send(form | {"id_token": jwt.encode(claims, key, algorithm, header)}))
    for broken in ({}, {"id_token": "a.b.c"}, {"error": "login_required"}, form | {"state": "other"}):
        assert campus.send(broken).status_code == 403


def test_a_launch_works_once_even_across_a_restart(campus):
    form = campus.launch_form("zoe")
    assert campus.send(form).status_code == 303
    assert "used already" in words(campus.send(form))
    assert campus.send(form | {"state": campus.launch_form("zoe")["state"]}).status_code == 403
    campus.served.restart()
    assert campus.send(form).status_code == 403
    assert campus.signs_in_as("zoe") == "001"


def test_a_login_expires(campus, monkeypatch):
    form = campus.launch_form("zoe")
    later(monkeypatch, 601)
    assert "expired" in words(campus.send(form))


def test_another_site_cannot_sign_a_visitor_in_with_its_authors_launch(campus, other_site):
    for origin in (other_site.url, "null"):
        assert "not sent by a page of the registered LMS" in words(campus.send(campus.launch_form("amir"), origin))


def test_an_lms_that_hides_its_origin_works_in_the_browser_that_began_the_login(campus):
    launched = campus.served.client.post("/lti/launch", data=campus.launch_form("zoe"), headers={"Origin": "null"})
    assert campus.holder(launched).id == "001"


def test_a_login_from_another_platform_is_sent_nowhere(campus):
    for asked in ({"iss": "https://other.example.edu"}, {"iss": campus.lms.url, "client_id": "other"}):
        assert campus.served.client.post("/lti/login", data=asked | {"login_hint": "1"}).status_code == 403


def test_a_teacher_of_another_course_gets_nothing_whatever_their_email(campus):
    campus.lms.add_person("other", "Teacher Other", email=TEACHER, roles=[INSTRUCTOR])
    for link in ("1", "pick"):
        refused = campus.launch("other", link, claims={f"{CLAIM}context": {"id": "2", "title": "<b>Fluids</b>"}})
        assert refused.status_code == 403
        assert "Homework 1" not in refused.text
    assert "&lt;b&gt;Fluids" in campus.page().text
    assert campus.signs_in_as("zoe") == "001"


def test_the_lms_can_change_its_key_and_known_keys_outlast_its_being_down(campus, monkeypatch):
    campus.lms.use_key("second")
    assert campus.signs_in_as("zoe") == "001"
    monkeypatch.setattr("slipmark.connectors.lti.keys.KEYS_KEPT_SECONDS", 0)
    campus.lms.interference["/keys"] = lambda: ("", 503)
    assert campus.signs_in_as("zoe") == "001"


@pytest.mark.parametrize(
    ("roles", "role"),
    [
        # From Canvas's canvas_roles.md.
        ([INSTRUCTOR, TEACHING_ASSISTANT], "assistant"),
        ([LEARNER, f"{INSTITUTION}#Instructor", f"{INSTITUTION}#Administrator"], "student"),
        ([INSTRUCTOR, f"{INSTITUTION}#Student"], "instructor"),
        ([f"{INSTITUTION}#Administrator"], None),
        ([f"{ROLE}#ContentDeveloper"], None),
        # From Moodle 4.5.6's member list.
        (["Learner"], "student"),
        (["Instructor"], "instructor"),
    ],
)
def test_only_the_role_in_the_course_counts(roles, role):
    assert role_of(roles) == role


def test_staff_get_the_role_that_the_lms_gives_and_never_a_lasting_link(campus):
    for email, roles, role in [
        (TEACHER, [INSTRUCTOR], "instructor"),
        (TEACHER, [INSTRUCTOR, TEACHING_ASSISTANT], "assistant"),
        (ASSISTANT, [INSTRUCTOR], "assistant"),
    ]:
        campus.lms.add_person("staff", "Teacher Sam", email=email, roles=roles)
        launched = campus.launch("staff")
        assert campus.holder(launched).role == role
        home = launched.location.partition("/assignments")[0]
        for page in (launched.location, home, f"{home}/lms", f"{home}/log"):
            assert campus.served.client.get(page).status_code == 200
        assert campus.served.client.get(f"{home}/settings").status_code == (200 if role == "instructor" else 403)
        assert not any(launched.location.split("/")[2] in link for link in links().values())


def test_a_staff_link_from_a_launch_ends_with_time_or_with_the_role(campus, monkeypatch):
    first = campus.launch("t").location
    assert campus.launch("t").location == first
    with monkeypatch.context() as patch:
        later(patch, 12 * 3600 + 1)
        assert campus.served.client.get(first).status_code == 404
    campus.lms.people["t"]["roles"] = [LEARNER]
    assert campus.holder(campus.launch("t")).role == "student"
    assert campus.served.client.get(first).status_code == 404


def test_only_staff_can_pick_and_the_column_has_the_assignments_maximum(campus):
    assert campus.lms.columns["1"] | {"label": "Homework 1", "scoreMaximum": 12} == campus.lms.columns["1"]
    refused = campus.launch("zoe", "pick")
    assert refused.status_code == 403
    assert "Secret" not in refused.text
