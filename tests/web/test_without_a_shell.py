"""Changing the staff, and adding one's own problems, from the browser."""

from io import BytesIO
from pathlib import Path

import pytest

from slipmark.course.term.yaml_editing import without_item
from tests.courses import DATA
from tests.web.classroom import words
from tests.web.term import ASSISTANT, FILES, TEACHER, links

OWN = (DATA / "bollard.yaml").read_text(encoding="utf-8").replace("id: bollard", "id: capstan")
FIGURE = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>'


def upload(term, text, figure=None):
    files = {"figure": (BytesIO(figure), "any name.svg")} if figure else {}
    return term.post(TEACHER, "/problems", problem=(BytesIO(text.encode()), "../mine.yaml"), **files)


def with_figure(name):
    lines = [line for line in OWN.splitlines() if not line.startswith("figure:")]
    return "\n".join([*lines, f"figure: {{image: {name}, alt: A capstan}}", ""])


def test_removing_an_assistant_ends_their_link_keeps_their_marks_and_can_be_undone(term):
    link = links()[ASSISTANT]
    term.post(ASSISTANT, "/assignments/hw1/student/mark?id=001", points="3")
    for _ in range(2):
        assert term.post(TEACHER, f"/settings/staff/remove?id={ASSISTANT}").status_code == 200
    assert (term.client.get(link).status_code, term.score("001")) == (404, 3)
    term.post(TEACHER, "/undo", entry=1)
    assert term.client.get(link).status_code == 200
    assert Path("course.yaml").read_text(encoding="utf-8") == FILES["course.yaml"]


def test_a_new_instructors_link_is_shown_once_and_is_never_an_old_one(term):
    assert term.post(TEACHER, f"/settings/staff/remove?id={TEACHER}").status_code == 422
    old = links()[ASSISTANT]
    term.post(TEACHER, f"/settings/staff/remove?id={ASSISTANT}")
    page = term.post(TEACHER, "/settings/staff", email=ASSISTANT.upper(), role="instructor")
    assert links()[ASSISTANT] in page.text
    assert links()[ASSISTANT] not in term.get(TEACHER, "/settings").text
    assert term.client.get(old).status_code == 404
    assert term.post(ASSISTANT, "/settings/staff", email=TEACHER, role="instructor").status_code == 422
    term.post(ASSISTANT, f"/settings/staff/remove?id={TEACHER}")
    assert TEACHER not in links()


@pytest.mark.parametrize(
    ("text", "index", "expected"),
    [
        ("staff: [a, {b: c}, d]\n", 0, "staff: [{b: c}, d]\n"),
        ("staff: [a, {b: c}, d]\n", 2, "staff: [a, {b: c}]\n"),
        ("staff:\n- a-b: c\n  d: e  # gone\n# kept\n- f\n", 0, "staff:\n# kept\n- f\n"),
        ("staff:\r\n  - a  # kept\r\n  - f\r\nx: y\r\n", 1, "staff:\r\n  - a  # kept\r\nx: y\r\n"),
        ("x: y\nstaff: [a]\n", 0, "x: y\n"),
    ],
)
def test_removing_an_item_leaves_the_rest_of_the_text(text, index, expected):
    assert without_item(text, "staff", index) == expected


def test_an_uploaded_problem_is_backed_up_previewed_and_set(term, run):
    assert "The problem is added" in words(upload(term, with_figure("capstan.svg"), FIGURE))
    run("backup", "course.yaml", "--out", "copy")
    assert Path("copy/problems/capstan.svg").read_bytes() == FIGURE
    assert 'value="problems/capstan.yaml"' in term.get(TEACHER, "/new").text
    assert "A capstan" in term.get(TEACHER, "/new?problem=problems/capstan.yaml&preview=1").text
    term.post(TEACHER, "/new", title="Ropes", problem=["problems/capstan.yaml", "problems/../bollard.yaml"])
    term.hand_in("001", "ropes", "capstan")
    assert "2 of 2" in term.read("001", "/ropes")
    assert "already set in an assignment" in words(upload(term, OWN))


@pytest.mark.parametrize(
    ("text", "figure", "message"),
    [
        ("format: 1\nid: [", None, "mine.yaml:3: This is not valid YAML"),
        (with_figure("capstan.svg"), None, "Upload the two together"),
        (with_figure("../capstan.svg"), FIGURE, "not a plain file name"),
        (OWN.partition("examples:")[0] + "examples: [{givens: {}, answers: {torque: 0.001 N*m}}]", None, "mine.yaml"),
    ],
    ids=["not YAML", "no figure", "figure elsewhere", "wrong example"],
)
def test_a_problem_that_is_not_fit_is_not_kept(term, text, figure, message):
    page = upload(term, text, figure)
    assert (page.status_code, message in words(page)) == (422, True)
    assert not Path("problems").exists()
