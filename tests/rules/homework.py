"""A small homework for the tests of the assignment's and the grading rules, through the command alone.

Its givens are fixed and its parts do not depend on each other, so every score can be worked out by hand.
"""

import json
from pathlib import Path

from tests.courses import GENERATE, GRADE, results, scores, write_roster, write_table

BOX = """\
format: 1
id: box
title: A box
statement: A box is {{ length }} by {{ width }} by {{ height }}.
givens: {length: 7.3 m, width: 4.1 m, height: 1.7 m}
steps: {floor: length * width, wall: length * height, end: width * height}
parts:
  floor: {ask: The floor's area, unit: m^2}
  wall: {ask: A side wall's area, unit: m^2}
  end: {ask: An end wall's area, unit: m^2}
"""
SIGN = """\
format: 1
id: sign
title: A sign
statement: Choose one.
parts:
  colour: {ask: The colour, shuffle: false, options: [Red, Green, {text: Blue, right: true}]}
"""
FLOOR, WALL, END = "29.93", "12.41", "6.97"
RIGHT = f"{FLOOR}|{WALL}|{END}"
WRONG, ALSO_WRONG, WRONG_AGAIN = "7777", "8888", "9999"
"""No mistake gives these, on any part."""
DUE = "due: 2027-03-04 17:00\ntime_zone: Europe/London\n"
EARLY, ON_TIME, LATE = "2027-03-03 09:00", "2027-03-04 12:00", "2027-03-04 18:00"
COLUMNS = ("box.floor", "box.wall", "box.end", "sign.colour")


def set_homework(run, settings="", problems="[box.yaml]", students=("001", "002")):
    Path("box.yaml").write_text(BOX, encoding="utf-8")
    Path("sign.yaml").write_text(SIGN, encoding="utf-8")
    Path("hw.yaml").write_text(f"format: 1\ntitle: Homework\nproblems: {problems}\n{settings}\n", encoding="utf-8")
    write_roster(students)
    return run(*GENERATE)


def hand_in(*papers, file="in.csv"):
    """Each paper is a time and student 001's answers, in the order of `COLUMNS` with `|` between them."""
    columns = COLUMNS[: max(3, *(answers.count("|") + 1 for _, answers in papers))]
    rows = [
        {"id": "001", "Timestamp": time} | dict(zip(columns, answers.split("|") + [""] * 3, strict=False))
        for time, answers in papers
    ]
    write_table(file, rows)


def score(run, *flags):
    """Grade, and return student 001's score."""
    run(*GRADE, *flags)
    return scores()["001"]


def override(entry, student="001"):
    text = f"format: 1\nstudents:\n  {json.dumps(student)}: {entry}\n"
    Path("issued/overrides.yaml").write_text(text, encoding="utf-8")


def first_student():
    return results()["students"][0]
