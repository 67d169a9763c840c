"""A simulated course in the middle of its term, for `slipmark demo` to leave ready to serve."""

import random
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path

from bank.variants.variant import Variant
from slipmark.course.ledger.hand_ins import HandIn, RefusedReason
from slipmark.course.term.activity import Message
from slipmark.course.term.coursework import Coursework
from slipmark.course.term.log import Extension
from slipmark.course.term.opening import open_term
from slipmark.storage.files import output

COURSE_FILE = "course.yaml"
ASSISTANT = "assistant@example.edu"

Answerer = Callable[[Variant, random.Random, float], Iterable[str]]
"""Gives a simulated student's answer to each part. The number is how careless they are, from 0 to 2."""

# Each file's title, the days from now until it opens and is due, and its problems.
WEEKS = {
    "week-1.yaml": ("Week 1: Bearings and clutches", -14, -7, "collar-bearing, plate-clutch-power"),
    "week-2.yaml": ("Week 2: Brakes", -7, 3, "simple-band-brake, internal-shoe-force"),
    "week-3.yaml": ("Week 3: Cone clutches", 3, 10, "cone-clutch-engaging-force"),
}
_COURSE = f"""format: 1
title: Machine design (simulated class)
roster: roster.csv
time_zone: UTC
staff: [{{email: teacher@example.edu, role: instructor}}, {{email: {ASSISTANT}, role: assistant}}]
assignments: [{", ".join(WEEKS)}]
"""
_SHARE_WHO_HAVE_BEGUN = 0.6


def write_course(folder: Path, first_line: str, answerer: Answerer) -> None:
    """Write the course beside `roster.csv`: one assignment that is closed, one that is open, and one to come."""
    now = datetime.now(UTC)
    with output() as files:
        files.write(folder / COURSE_FILE, first_line + _COURSE)
        for name, (title, opens, due, problems) in WEEKS.items():
            dates = f"opens: {now + timedelta(opens):%Y-%m-%d} 09:00\ndue: {now + timedelta(due):%Y-%m-%d} 17:00\n"
            rules = "time_zone: UTC\nattempts: 3\nsolutions: after_due\n"
            files.write(folder / name, f"format: 1\ntitle: '{title}'\n{dates}{rules}problems: [{problems}]\n")
    with closing(open_term(folder / COURSE_FILE)[0]) as term:
        closed, current, _ = term.works.values()
        chance, students = random.Random(3), [each.id for each in term.students]
        closed.store.add(list(_hand_ins(closed, students[:-1], now - timedelta(8), answerer, chance)))
        closed.store.add(list(_hand_ins(closed, students[-1:], now - timedelta(5), answerer, chance, "late"))[:1])
        begun = students[: round(_SHARE_WHO_HAVE_BEGUN * len(students))]
        current.store.add(list(_hand_ins(current, begun, now - timedelta(1), answerer, chance)))
        problem, text = current.issued.homework.assignment.items[0].id, "Could you look at my part (b)? (Simulated.)"
        current.activity.add_message(Message(students[1], problem, now - timedelta(hours=20), "", 1, text))
        until = (now + timedelta(5)).replace(hour=17, minute=0, second=59)
        current.activity.log.add(Extension(students[-2], until), ASSISTANT, now - timedelta(hours=3))


def _hand_ins(
    work: Coursework,
    students: Iterable[str],
    time: datetime,
    answerer: Answerer,
    chance: random.Random,
    refused: RefusedReason = "",
) -> Iterator[HandIn]:
    homework = work.issued.homework
    for student in students:
        carelessness = 2 * chance.random()
        for item in homework.items_for(student):
            typed = answerer(homework.variant(item, student), chance, carelessness)
            answers = {part: text for part, text in zip(item.problem.parts, typed, strict=True) if text}
            sent = time - timedelta(minutes=chance.randrange(600))
            yield HandIn(homework.assignment.title, student, item.id, answers, sent, "web", refused)
