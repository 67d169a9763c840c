import logging
import re
from pathlib import Path

import pytest

from slipmark.web.guards import RateLimit, WithoutTokens
from tests.courses import read_table, write_roster, write_table
from tests.web.classroom import BOLLARD, BRAKE, fields, instructor_link, issue, key, links, words


def token(link):
    return link.rpartition("/")[2]


def test_one_link_shows_nothing_of_another(classroom):
    room = classroom()
    room.hand_in("002", BOLLARD, {"torque": "424242"})
    own = token(links()["001"])
    pages = room.get("001").text + room.get("001", f"{BOLLARD}?id=002").text
    assert set(re.findall(r"[0-9a-f]{32}", pages)) == {own}
    assert "Student 002" not in pages
    assert "424242" not in pages
    rules = [rule for rule in room.app.url_map.iter_rules() if rule.rule.startswith("/instructor/")]
    assert len(rules) > 5
    for rule in rules:
        method = "POST" if "POST" in rule.methods else "GET"
        for each in (own, "0" * 32, "é"):
            assert room.client.open(rule.rule.replace("<token>", each) + "?id=002", method=method).status_code == 404
    assert room.client.get(f"/homework/{token(instructor_link())}").status_code == 404


def test_a_replaced_link_stops_working_and_keeps_its_attempts(classroom):
    room = classroom()
    room.hand_in("001", BOLLARD, key("001", BOLLARD))
    before = links()
    page = room.client.post(f"{instructor_link()}/student/link?id=001", follow_redirects=True)
    assert links()["001"] in page.text
    assert [each for each in before if before[each] != links()[each]] == ["001"]
    assert room.client.get(before["001"]).status_code == 404
    assert "2 of 12 points" in words(room.get("001"))
    old = instructor_link()
    assert "Your link is replaced" in room.client.post(f"{old}/link", follow_redirects=True).text
    assert (room.client.get(old).status_code, room.instructor().status_code) == (404, 200)


def test_the_link_of_a_student_who_has_dropped_the_course_opens_nothing_until_they_return(classroom):
    room = classroom()
    room.hand_in("003", BOLLARD, key("003", BOLLARD))
    link = links()["003"]
    for roster, status in ((["001", "002"], 404), (["001", "002", "003"], 200)):
        write_roster(roster)
        issue()
        assert room.client.get(link).status_code == status
        assert ("003" in links()) == (status == 200)
    assert "2 of 12" in words(room.client.get(link))


def test_names_and_answers_stay_text(classroom):
    room = classroom()
    markup = '"><i>x</i>'
    write_table("roster.csv", [{"id": "a/b", "name": f"=1+1{markup}", "email": "a@example.org"}])
    issue()
    pages = [room.instructor(), room.instructor("/class"), room.get("a/b")]
    pages += [room.hand_in("a/b", BOLLARD, {"torque": markup}), room.instructor("/student?id=a/b"), room.instructor()]
    pages += [room.client.get("/", query_string={"q": markup})]
    for page in pages:
        assert "&lt;i&gt;" in page.text
        assert "<i>x" not in page.text
    assert room.instructor("/links.csv").data == Path("issued/links.csv").read_bytes()
    row = read_table("issued/links.csv")[-1]
    assert (row["name"][:2], row["email"]) == ("'=", "a@example.org")


@pytest.mark.parametrize(
    ("headers", "taken"),
    [
        ({"Sec-Fetch-Site": "same-origin", "Origin": "https://proxy.example"}, True),
        ({"Origin": "http://localhost"}, True),
        ({"Sec-Fetch-Site": "cross-site"}, False),
        ({"Sec-Fetch-Site": "same-site"}, False),
        ({"Origin": "http://localhost.example"}, False),
        ({"Origin": "null"}, False),
    ],
)
def test_a_post_from_another_site_is_refused(classroom, headers, taken):
    room = classroom()
    assert room.hand_in("001", BOLLARD, {"torque": "1"}, headers=headers).status_code == (200 if taken else 403)
    assert room.used("001", BOLLARD) == taken


def test_every_response_is_guarded(classroom):
    room = classroom()
    for response in (room.get("001", BRAKE), room.instructor("/class"), room.client.get("/nowhere")):
        policy = response.headers["Content-Security-Policy"]
        assert policy.startswith("default-src 'none'")
        assert "unsafe" not in policy
        assert response.headers["Referrer-Policy"] == "strict-origin"
        assert response.headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize(("length", "status"), [(2000, 400), (70_000, 413)])
def test_too_much_text_is_refused(classroom, length, status):
    room = classroom()
    assert room.hand_in("001", BOLLARD, {"torque": "1" * length}).status_code == status
    assert not room.store.hand_ins()


def test_a_rate_limit_refills_and_keeps_callers_apart():
    now = 0
    limit = RateLimit(2, 0.5, lambda: now)
    assert [limit.allows(each) for each in "aaab"] == [True, True, False, True]
    now = 2
    assert [limit.allows("a"), limit.allows("a")] == [True, False]
    now = 1000
    assert [limit.allows("a") for _ in range(3)] == [True, True, False]


def test_neither_a_classmate_nor_a_stranger_at_the_same_address_can_keep_a_student_out(classroom):
    room = classroom()
    limits = room.app.extensions["slipmark"].limits
    limits.address_pages, limits.link_hand_ins = RateLimit(1, 0), RateLimit(1, 0)
    assert [room.client.get("/homework/unknown").status_code for _ in range(2)] == [404, 429]
    assert [room.hand_in("001", BOLLARD, {"torque": each}).status_code for each in "12"] == [200, 429]
    assert room.hand_in("002", BOLLARD, {"torque": "1"}).status_code == 200


def test_a_failure_shows_no_traceback_and_logs_no_token(classroom, caplog, monkeypatch):
    room = classroom()
    monkeypatch.setattr(room.served.work, "hand_in", lambda *_: 1 / 0)
    response = room.client.post(room.path("001", BOLLARD), data=fields({"torque": "1"}))
    assert response.status_code == 500
    assert "ZeroDivisionError" not in response.text
    [logged] = [WithoutTokens().format(each) for each in caplog.records if each.levelno == logging.ERROR]
    assert "/homework/[link]/bollard" in logged
    assert token(links()["001"]) not in logged
