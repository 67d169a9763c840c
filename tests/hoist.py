"""A small issued course, and students who answer from their worksheets alone, with no help from the key."""

import math
import re
import shlex
from pathlib import Path

import yaml

from bank.variants.variant import LETTERS, option_order
from slipmark.course.issuing.record import open_issued
from tests.courses import GENERATE, GRADE, results, write_roster, write_table

HOIST = """\
format: 1
id: hoist
title: Hoist
statement: A hoist lifts the {{ load }} of {{ mass }} on a drum of {{ drum_diameter }} at {{ speed }}, by {{ lift }}.
givens:
  load:
    rows:
      crate: {mass: 200 kg}
      engine: {mass: 350 kg}
      girder: {mass: 610 kg}
  drum_diameter: {from: 250, to: 450, step: 5, unit: mm}
  speed: {from: 20, to: 55, step: 1, unit: rpm}
  lift: 12 m
steps:
  torque: mass * g * drum_diameter / 2
  power: torque * speed
  work: mass * g * lift
parts:
  torque: {ask: The torque, unit: N*m}
  power: {ask: The power, unit: kW}
  work: {ask: The work done, unit: kJ}
  rope:
    ask: The rope is in
    options: [{text: tension, right: true}, compression, torsion]
"""
OPTIONS = "[{text: tension, right: true}, compression, torsion]"
ASSIGNMENT = "format: 1\ntitle: Homework 1\nproblems:\n  - hoist.yaml\n"
STUDENTS = [f"{number:03}" for number in range(1, 9)]


def write_hoist(students=STUDENTS):
    Path("hoist.yaml").write_text(HOIST, encoding="utf-8")
    Path("hw.yaml").write_text(ASSIGNMENT, encoding="utf-8")
    write_roster(students)


def issue_and_answer(run, *flags):
    """Issue the hoist, and write `in.csv` with everyone's right answers as bare numbers and letters."""
    write_hoist()
    run(*GENERATE, "--secret", "hoist", *flags)
    write_table("in.csv", [right_answers(student) for student in STUDENTS])


def sheet(student, folder="issued"):
    return yaml.safe_load(Path(folder, "students", student, "answers.yaml").read_text(encoding="utf-8"))


def variant(student):
    homework = open_issued(Path("issued")).homework
    return homework.variant(homework.assignment.items[0], student)


def options_seen(student):
    seen = variant(student)
    part = seen.problem.parts["rope"]
    return [part.options[at].text for at in option_order(part, seen.numbers)]


def right_answers(student):
    givens = {name: float(str(text).split()[0]) for name, text in sheet(student)["problems"]["hoist"]["givens"].items()}
    weight = givens["mass"] * 9.81
    torque = weight * givens["drum_diameter"] / 2000
    return {
        "id": student,
        "hoist.torque": f"{torque:.5g}",
        "hoist.power": f"{torque * givens['speed'] * math.tau / 60 / 1000:.5g}",
        "hoist.work": f"{weight * givens['lift'] / 1000:.5g}",
        "hoist.rope": LETTERS[options_seen(student).index("tension")],
    }


def right_counts(run):
    """Grade `in.csv`, and count the parts that each student who handed in has right."""
    run(*GRADE)
    counts = {}
    for student in results()["students"]:
        if student["status"] == "graded":
            parts = [part for each in student["problems"].values() for part in each["parts"].values()]
            counts[student["id"]] = sum(part["status"] == "correct" for part in parts)
    return counts


def snapshot(folder="issued"):
    return {path: path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


def refused(run, *command):
    """Run a command that must be refused and write nothing. Return its message, and the commands that it offers."""
    before = snapshot(".")
    message = run(*(command or GENERATE), status=2)
    assert snapshot(".") == before
    return message, [shlex.split(line) for line in re.findall(r"^  slipmark (.*)$", message, re.MULTILINE)]
