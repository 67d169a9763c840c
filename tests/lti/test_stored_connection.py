"""`tests/data/lti-1` is the `lti.sqlite` that version 0.2.0 wrote for `course-1`. Never write it again.

Its LMS and its people are placeholders. Its private key was made for this test, and says that it is no secret.
"""

import shutil
from contextlib import closing
from pathlib import Path

import pytest

from slipmark.connectors.lti.launches import Launch
from slipmark.connectors.lti.records import LtiError, Mark, Member
from tests.courses import DATA
from tests.web.term import TEACHER, ServedTerm

LMS = "https://lms.example.edu"


@pytest.fixture
def stored(run, monkeypatch):
    monkeypatch.setattr("slipmark.connectors.lti.calls.LmsSession.send", lambda *_, **__: pytest.fail("No LMS is here"))
    shutil.copytree(DATA / "course-1", Path(), dirs_exist_ok=True)
    shutil.copy(DATA / "lti-1" / "lti.sqlite", "course-data")
    served = ServedTerm()
    with closing(served.term):
        yield served


def test_the_key_the_registration_and_the_queue_of_marks_are_kept(stored):
    connection = stored.app.extensions["slipmark"].lms.connection
    [key] = stored.client.get("/lti/jwks").json["keys"]
    assert key["kid"] == "VMetMM8jt6c_reYGezAANFIRKEQve8hdyI_tKlfAdCk"
    assert connection.lms.platform.origins == ["https://frames.example.edu", LMS]
    assert (connection.course.id, [each.course.id for each in connection.offers]) == ("course-1", ["course-2"])
    assert connection.store.sent_counts() == {f"{LMS}/columns/1": 1}
    assert [(each.user, each.mark, each.tries) for each in connection.store.unsent()] == [("amir", Mark(0.5, 2), 1)]
    page = stored.read(TEACHER, "/lms")
    assert all(text in page for text in ("status 400", "It was untied from 003", "It fits 001", "Homework 1 1 sent"))


def test_an_account_that_was_tied_by_its_id_number_alone_stays_tied(stored):
    connection = stored.app.extensions["slipmark"].lms.connection

    def admit(*details):
        return connection.admit(Launch(Member(*details), connection.course, "hw1", "", None))

    assert admit("zoe", "student", "Another Spelling", "001").id == "001"
    with pytest.raises(LtiError, match="cannot be sure"):
        admit("mei", "student", "Student Mei", "003")
