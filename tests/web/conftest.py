import pytest

from tests.web.classroom import Classroom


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
        each.submissions.store.close()
