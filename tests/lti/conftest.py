from contextlib import closing

import pytest

from tests.lti.campus import Campus
from tests.lti.lms import Lms, LoopbackSite, key_pair
from tests.web.conftest import browser, term  # noqa: F401


@pytest.fixture
def lms():
    with closing(Lms()) as running:
        yield running


@pytest.fixture
def other_site():
    """A server on loopback that is not the LMS."""
    with closing(LoopbackSite()) as running:
        yield running


@pytest.fixture
def unregistered(term, lms, monkeypatch):  # noqa: F811
    monkeypatch.setattr("slipmark.connectors.lti.connection.new_private_key", lambda: key_pair("tool")[0])
    return Campus(term, lms)


@pytest.fixture
def campus(unregistered, lms):
    """Registered and connected, with Homework 1 as activity 1. Zoë is student 001, and Amir is 002."""
    lms.add_person("zoe", "Student Zoë", "001")
    lms.add_person("amir", "Student Amir", "002")
    assert unregistered.register().status_code == 200
    unregistered.connect()
    unregistered.add_activity("Homework 1")
    return unregistered
