import pytest

from tests.web.browsing import chromium
from tests.web.classroom import Classroom
from tests.web.term import ServedTerm, write_term


@pytest.fixture
def classroom(tmp_path, monkeypatch):
    """Issue the tests' course with some settings, and serve it."""
    monkeypatch.chdir(tmp_path)
    opened = []

    def open_classroom(settings="", students=3):
        opened.append(Classroom(settings, students))
        return opened[-1]

    yield open_classroom
    for each in opened:
        each.served.close()


@pytest.fixture
def term(tmp_path, monkeypatch):
    """Write the tests' whole course, and serve it."""
    monkeypatch.chdir(tmp_path)
    write_term()
    served = ServedTerm()
    yield served
    served.term.close()


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched
