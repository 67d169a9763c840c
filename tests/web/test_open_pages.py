"""A student's page that was already open when staff took up a correction."""

import re
from pathlib import Path

from tests.courses import edit
from tests.web.classroom import words
from tests.web.term import TEACHER, key

REVIEW = "/assignments/hw1/review"


def test_its_answers_and_its_drafts_follow_every_rename(term):
    right = key("001", "hw1", "bollard")["held_force"]
    term.post("002", "/hw1/bollard/draft", **{"answer.held_force": "4242"})
    Path("bollard.yaml").write_text(Path("bollard.yaml").read_text().replace("held_force", "grip"))
    edit("hw1.yaml", "- bollard.yaml", "- {file: bollard.yaml, as: post}")
    review = term.get(TEACHER, f"{REVIEW}?rename=held_force%3Dgrip&rename=bollard%3Dpost")
    for _ in range(2):
        term.take_up(review)
    assert term.read(TEACHER, "/log").count("Took up a correction") == 1
    term.confirm_roster(term.upload_roster("id,name\n001,Student Zoë\n2,Student Amir\n"))
    term.post("001", "/hw1/bollard", attempt=1, part="held_force", **{"answer.held_force": right})
    assert term.score("001") == 1
    assert 'value="4242"' in term.get("2", "/hw1/post").text


def test_its_answers_to_numbers_that_were_replaced_cost_no_attempt(term):
    def send(page):
        drawn = re.search(r'name="drawn" value="(\d+)"', page.text)[1]
        return term.post("001", "/hw1/bollard", attempt=1, drawn=drawn, **{"answer.torque": "4242"})

    old_page = term.get("001", "/hw1/bollard")
    term.take_up(term.get(TEACHER, f"{REVIEW}?reissue=bollard"))
    page = send(old_page)
    assert "new numbers after you opened it" in words(page)
    assert "4242" not in page.text
    assert term.score("001") is None
    send(page)
    assert term.score("001") == 0
