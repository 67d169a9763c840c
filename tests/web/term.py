"""The tests' whole course, served in this process with a clock that they set.

`hw1` is open, and has the brake (10 points) and the bollard (2). `hw0` has the bollard alone, and closed a week ago.
`exam` has not opened.
"""

import html
import re
import shutil
from io import BytesIO
from pathlib import Path
from unittest.mock import patch
from urllib.parse import urlsplit

from slipmark.course.issuing.record import open_issued
from slipmark.course.term.opening import open_term
from slipmark.web.app import create_app
from tests.courses import DATA, read_table
from tests.web.classroom import ON_TIME, fields, words

TEACHER, ASSISTANT = "teacher@example.edu", "assistant@example.edu"
UNOPENED = "flat-pivot"
ROSTER = "id,name,section\n001,Student Zoë,A\n002,Student Amir,B\n003,Student Mei,A\n"
FILES = {
    "course.yaml": f"""# A comment that must survive.
format: 1
title: Machine design
roster: roster.csv
time_zone: Europe/London
staff: [{{email: {TEACHER}, role: instructor}}, {{email: {ASSISTANT}, role: assistant}}]
assignments: [hw0.yaml, hw1.yaml, {{file: exam.yaml, weight: 3}}]
""",
    "roster.csv": ROSTER,
    "hw0.yaml": "format: 1\ntitle: Warm-up\ndue: 2027-02-25 17:00\nproblems: [bollard.yaml]\n",
    "hw1.yaml": "format: 1\ntitle: Homework 1\ndue: 2027-03-04 17:00\nattempts: 2\n"
    "problems:\n  - {id: simple-band-brake, points: 10}\n  - bollard.yaml\n",
    "exam.yaml": "format: 1\ntitle: Secret exam\nopens: 2027-04-01 09:00\ndue: 2027-04-01 12:00\n"
    f"problems: [{{id: {UNOPENED}, points: 4}}]\n",
}


def write_term(year=2027):
    shutil.copy(DATA / "bollard.yaml", "bollard.yaml")
    for name, text in FILES.items():
        Path(name).write_text(text.replace("2027", str(year)), encoding="utf-8")


def links():
    return {row["id"]: row["link"] for row in read_table("course-data/links.csv")}


def key(student, assignment, problem):
    """A student's right answers, as they would type them."""
    homework = open_issued(Path("course-data", assignment)).homework
    [item] = [each for each in homework.assignment.items if each.id == problem]
    values = homework.key_values(item)[:, homework.rows[student]]
    return {part: f"{value:.6g}" for part, value in zip(item.problem.parts, values, strict=True)}


def form_action(response, containing):
    return html.unescape(re.search(rf'action="([^"]*{containing}[^"]*)"', response.text)[1])


class ServedTerm:
    def __init__(self, path="course.yaml"):
        self.now = ON_TIME
        self.open(path)

    def open(self, path="course.yaml"):
        with patch("slipmark.course.issuing.plan.secrets") as secrets:
            secrets.token_hex.return_value = "the same numbers in every run"
            self.term, self.notes = open_term(Path(path))
        self.app = create_app(self.term, "http://localhost", lambda: self.now)
        self.client = self.app.test_client()

    def restart(self):
        self.term.close()
        self.open()

    def get(self, who, more=""):
        return self.client.get(urlsplit(links()[who]).path + more)

    def read(self, who, more=""):
        response = self.get(who, more)
        assert response.status_code == 200, words(response)
        return words(response)

    def post(self, who, more, **form):
        return self.client.post(urlsplit(links()[who]).path + more, data=form, follow_redirects=True)

    def hand_in(self, student, assignment, problem, answers=None):
        """Hand in these answers, or else the right ones."""
        [status] = self.term.works[assignment].statuses(student, self.now, problem)
        form = fields(answers or key(student, assignment, problem), attempt=status.attempts + 1)
        return self.post(student, f"/{assignment}/{problem}", **form)

    def score(self, student, assignment="hw1"):
        return self.term.works[assignment].marks([student])[student].result.score

    def upload_roster(self, text, name="class.csv"):
        return self.post(TEACHER, "/roster", roster=(BytesIO(text.encode()), name))

    def confirm_roster(self, preview):
        return self.client.post(form_action(preview, "confirm"), follow_redirects=True)

    def take_up(self, review):
        fingerprint = re.search(r'name="fingerprint" value="(\w+)"', review.text)[1]
        return self.client.post(form_action(review, "review"), data={"fingerprint": fingerprint}, follow_redirects=True)
