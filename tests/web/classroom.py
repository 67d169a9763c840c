"""The tests' course, served in this process with a clock that they set, or by the real command on loopback."""

import html
import re
import subprocess
import sys
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from slipmark.course.issuing.generate import generate
from slipmark.course.term.single import SingleAssignment
from slipmark.web.app import create_app
from tests.courses import read_table, times, write_course

BRAKE, BOLLARD = "simple-band-brake", "bollard"
DUE = "due: 2027-03-04 17:00\ntime_zone: UTC\n"
ON_TIME = datetime(2027, 3, 4, 17, 0, 59, tzinfo=UTC)
LATE = datetime(2027, 3, 4, 17, 1, tzinfo=UTC)


def issue(secret="the same numbers in every run"):
    generate(Path("hw.yaml"), Path("roster.csv"), Path("issued"), ["none"], secret)


def links():
    return {row["id"]: row["link"] for row in read_table("issued/links.csv")}


def instructor_link():
    return Path("issued/instructor-link.txt").read_text(encoding="utf-8").strip()


def key(student, problem):
    row = next(row for row in read_table("issued/key.csv") if row["id"] == student)
    return {column.partition(".")[2]: cell for column, cell in row.items() if column.startswith(f"{problem}.")}


def nonsense(student, problem, factor=7919):
    """Answers too far out for any mistake or follow-through to explain, so they earn nothing."""
    return {part: times(cell, factor * 1.37**at) for at, (part, cell) in enumerate(key(student, problem).items())}


def fields(answers, **others):
    return {f"answer.{part}": text for part, text in answers.items()} | others


def words(response):
    """A page as its reader sees it."""
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


class Classroom:
    def __init__(self, settings="", students=3):
        write_course(students, settings)
        issue()
        self.now = ON_TIME
        self.served = SingleAssignment(Path("issued"))
        self.store = self.served.work.store
        self.app = create_app(self.served, "http://localhost", lambda: self.now)
        self.client = self.app.test_client()

    def path(self, student, *more):
        return "/".join((urlsplit(links()[student]).path, *more))

    def get(self, student, *more):
        return self.client.get(self.path(student, *more))

    def hand_in(self, student, problem, answers, attempt=None, **options):
        number = attempt or self.used(student, problem) + 1
        data = fields(answers, attempt=number)
        return self.client.post(self.path(student, problem), data=data, follow_redirects=True, **options)

    def used(self, student, problem):
        return sum(each.problem == problem and not each.refused for each in self.store.hand_ins(student))

    def instructor(self, more=""):
        return self.client.get(instructor_link() + more)


def request(port, path, data=None):
    with closing(HTTPConnection("127.0.0.1", port, timeout=20)) as connection:
        headers = {"Content-Type": "application/x-www-form-urlencoded"}
        connection.request("POST" if data else "GET", path, data and urlencode(data), headers)
        response = connection.getresponse()
        return response.status, response.getheader("Location"), response.read().decode()


@contextmanager
def serving(*arguments, cwd=None):
    """`slipmark serve` on a free port: its process and its address."""
    command = [sys.executable, "-m", "slipmark", "serve", "--port", "0", *arguments]
    with subprocess.Popen(command, cwd=cwd, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            label, url = process.stdout.readline().split()
            assert label == "Practice:"
            yield process, url.rstrip("/")
        finally:
            process.kill()
