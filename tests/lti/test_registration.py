"""Registering an LMS, what that allows it, and a server without the extra."""

import stat
import threading
import time
from contextlib import closing
from pathlib import Path

import pytest

from slipmark.connectors.lti import calls
from slipmark.connectors.lti.records import LtiError, origin_of
from slipmark.course.term.backup import back_up
from tests.lti.lms import CLIENT
from tests.web.classroom import BOLLARD, words
from tests.web.term import ASSISTANT, TEACHER


def framers(response):
    return response.headers["Content-Security-Policy"].partition("frame-ancestors ")[2].split()


def by_hand(lms, **changes):
    paths = {"login_url": "authorise", "token_url": "token", "keys_url": "keys"}
    return {"issuer": lms.url, "client_id": CLIENT} | {name: f"{lms.url}/{to}" for name, to in paths.items()} | changes


def test_the_address_needs_its_token_and_works_once(unregistered):
    address = unregistered.registration_address()
    for wrong in ("/lti/register?token=", "/lti/register?token=é", address[:-1]):
        assert unregistered.register(wrong).status_code == 403
    assert unregistered.lms.requests == []
    assert "lti/register" not in unregistered.served.get(ASSISTANT, "/lms").text
    assert unregistered.register(address).status_code == 200
    assert unregistered.register(address).status_code == 403
    unregistered.post("disconnect", sure="yes")
    assert unregistered.register(address).status_code == 403


def test_the_address_expires(unregistered, monkeypatch):
    address, now = unregistered.registration_address(), time.time()
    monkeypatch.setattr(time, "time", lambda: now + 8 * 24 * 3600)
    assert unregistered.register(address).status_code == 403


def test_a_failed_registration_calls_no_other_site_and_can_be_tried_again(unregistered, other_site):
    lms = unregistered.lms
    honest = {"issuer": lms.url} | dict.fromkeys(
        ("authorization_endpoint", "token_endpoint", "jwks_uri", "registration_endpoint"), f"{lms.url}/registrations"
    )
    for answer in (honest | {"registration_endpoint": other_site.url}, honest | {"issuer": other_site.url}, "<html>"):
        lms.interference["/configuration"] = lambda answer=answer: answer
        refused = unregistered.register()
        assert (refused.status_code, framers(refused)) == (403, [lms.url])
    assert other_site.requests == []
    lms.interference.clear()
    assert unregistered.register().status_code == 200


def test_registration_by_hand(unregistered):
    campus, lms = unregistered, unregistered.lms
    assert "does not use HTTPS" in words(campus.post("registration", **by_hand(lms, keys_url="http://example.edu/k")))
    assert campus.post("registration", **by_hand(lms)).status_code == 200
    tool = "http://localhost/lti"
    lms.install({"initiate_login_uri": f"{tool}/login", "redirect_uris": [f"{tool}/launch"], "jwks_uri": ""})
    campus.connect()
    assert campus.holder(campus.launch("t")).role == "instructor"
    assert "Disconnect it first" in words(campus.post("registration", **by_hand(lms, client_id="other")))


def test_only_a_registered_lms_may_frame_the_pages(unregistered, other_site):
    def page():
        return unregistered.served.get("001", "/hw1")

    assert (framers(page()), page().headers["X-Frame-Options"]) == (["'none'"], "DENY")
    # Hosted Canvas shows the registration from the institution's own address.
    unregistered.register(Referer=f"{other_site.url}/")
    assert framers(page()) == sorted([unregistered.lms.url, other_site.url])
    assert "X-Frame-Options" not in page().headers
    unregistered.post("disconnect", sure="yes")
    assert framers(page()) == ["'none'"]


def test_the_lms_still_cannot_post_to_a_students_link(campus):
    address = f"{campus.launch('zoe').location}/{BOLLARD}"
    headers = {"Origin": campus.lms.url, "Sec-Fetch-Site": "cross-site"}
    assert campus.served.client.post(address, data={"answer.torque": "5"}, headers=headers).status_code == 403


def test_disconnecting_signs_its_staff_out_and_forgets_who_is_who(campus):
    staff = campus.launch("t").location
    campus.launch("zoe")
    campus.post("disconnect", sure="yes")
    assert campus.served.client.get(staff).status_code == 404
    campus.register()
    campus.connect()
    campus.lms.add_person("zoe", "Student Mei", "003")
    assert campus.signs_in_as("zoe") == "003"


def test_the_private_key_is_private_and_a_backup_keeps_it(term, tmp_path_factory):
    published = term.client.get("/lti/jwks").json
    assert set(published["keys"][0]) == {"alg", "e", "kid", "kty", "n", "use"}
    assert "PRIVATE" not in term.get(TEACHER, "/lms").text
    copy = tmp_path_factory.mktemp("backups") / "copy"
    course = back_up(Path("course.yaml"), copy)
    holders = [path for root in (Path(), copy) for path in root.rglob("*.*") if b"PRIVATE KEY" in path.read_bytes()]
    assert {stat.S_IMODE(path.stat().st_mode) for path in holders} == {0o600}
    term.term.close()
    term.open(copy / course)
    assert term.client.get("/lti/jwks").json == published


def test_without_the_extra_the_server_runs_and_says_how_to_get_it(term, monkeypatch):
    monkeypatch.setattr("slipmark.web.lti.has_lti_extra", lambda: False)
    term.restart()
    term.hand_in("001", "hw1", BOLLARD)
    assert term.score("001") == 2
    for response in (term.get(TEACHER, "/lms"), term.client.get("/lti/jwks"), term.client.post("/lti/launch")):
        assert 'pip install ".[lti]"' in words(response)


@pytest.mark.parametrize(
    "address",
    ["https://a.example@b.example/", "https://a.example\\@b.example", "https://a.example; img-src *", "file:///k", ""],
)
def test_an_address_that_could_name_two_hosts_or_none_is_refused(address):
    with pytest.raises(LtiError):
        origin_of(address)


def test_a_slow_or_huge_answer_is_given_up_and_few_threads_ever_wait(other_site, monkeypatch):
    arrived, released = threading.Event(), threading.Event()
    other_site.app.add_url_rule("/slow", "slow", lambda: str((arrived.set(), released.wait(30))))
    other_site.app.add_url_rule("/huge", "huge", lambda: "x" * 20_000)
    monkeypatch.setattr(calls, "CALLS_AT_ONCE", 1)
    monkeypatch.setattr(calls, "MAX_ANSWER_BYTES", 10_000)
    with closing(calls.LmsSession([other_site.url])) as session:
        with pytest.raises(LtiError, match="too large"):
            session.get(f"{other_site.url}/huge")
        first = threading.Thread(target=session.get, args=[f"{other_site.url}/slow"])
        first.start()
        assert arrived.wait(30)
        with pytest.raises(LtiError, match="slow to answer"):
            session.get(f"{other_site.url}/slow")
        released.set()
        first.join()
        released.clear()
        monkeypatch.setattr(calls, "TIMEOUT_SECONDS", 0.05)
        with pytest.raises(LtiError, match="did not answer in time"):
            session.get(f"{other_site.url}/slow")
        released.set()
