"""The whole job on a simulated class: issue, hand in, grade and report.

The simulated students make the engine's own catalogued mistakes. That shows the reports; it measures nothing.
"""

import random
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from bank.homework.issue import Homework
from bank.variants.candidates import candidate_mistakes
from bank.variants.variant import Variant
from reports.exports.spreadsheets import csv_text
from slipmark.course.demo_course import COURSE_FILE, WEEKS, write_course
from slipmark.course.grading.grade import GradeOptions, grade
from slipmark.course.grading.reporting import Report
from slipmark.course.issuing.generate import generate
from slipmark.course.term.course_file import DATA_FOLDER
from slipmark.progress import Progress
from slipmark.storage.files import output, write_file
from solvers.errors import SlipmarkError
from solvers.graph.workings import SUBJECT_RANK
from solvers.units.quantities import plain_number

CLASS_SIZE = 30

_MARK = "# Written by `slipmark demo`.\n"
_ASSIGNMENT = f"""{_MARK}format: 1
title: Clutches and brakes (simulated class)
problems:
  - plate-clutch-power
  - simple-band-brake
  - cone-clutch-engaging-force
  - internal-shoe-force
"""
_SPELLINGS = {"N*m": ["N*m", "Nm", "N-m", "N·m"], "kW": ["kW", "KW", "kw"]}
_MISTAKE_CHANCE = 0.35
_STRAY_CHANCE = 0.04


def run_demo(folder: Path, progress: Progress) -> Report:
    assignment, roster, handed_in = (folder / name for name in ("assignment.yaml", "roster.csv", "submissions.csv"))
    ours = assignment.is_file() and assignment.read_bytes().startswith(_MARK.encode())
    names = (assignment.name, roster.name, handed_in.name, "issued", "results")
    if not ours and any((folder / name).exists() for name in names):
        raise SlipmarkError("The demo would overwrite your files.", "Give it a folder of its own.", file=str(folder))
    course = folder / COURSE_FILE
    has_course = course.is_file() and course.read_bytes().startswith(_MARK.encode())
    if not has_course and any((folder / name).exists() for name in (COURSE_FILE, DATA_FOLDER, *WEEKS)):
        raise SlipmarkError("The demo would overwrite your course.", "Give it a folder of its own.", file=str(folder))
    students = [(f"{number:03}", f"Student {number:02}") for number in range(1, CLASS_SIZE + 1)]
    with output() as files:
        files.write(assignment, _ASSIGNMENT)
        files.write(roster, csv_text([("id", "name"), *students]))
    # Someone may have served the course and changed it since, so it is written only once.
    if not has_course:
        write_course(folder, _MARK, _answers)
    issued, _ = generate(assignment, roster, folder / "issued", secret="demo", progress=progress)
    write_file(handed_in, csv_text(_submissions(issued.homework)))
    return grade(issued.folder, [handed_in], folder / "results", GradeOptions(solutions=True), progress)[0]


def _submissions(homework: Homework) -> Iterator[list[str]]:
    chance = random.Random(2)
    yield ["id", *homework.assignment.columns]
    for at, student in enumerate(homework.names):
        carelessness = 2 * chance.random()
        variants = [homework.variant(item, student) for item in homework.assignment.items]
        answers = [text for variant in variants for text in _answers(variant, chance, carelessness)]
        if at == CLASS_SIZE // 2:
            answers[1] = "235 or 240"
        yield [student, *answers]


def _answers(variant: Variant, chance: random.Random, carelessness: float) -> Iterator[str]:
    values, found = variant.keys.value[:, 0, 0], candidate_mistakes(variant.problem)
    if chance.random() < _MISTAKE_CHANCE * carelessness:
        mistaken = found.answers(variant.in_si)[..., 0]
        # Few students hand in a number that is plainly absurd.
        believable = ((mistaken > values[:, None] / 12) & (mistaken < values[:, None] * 12)).all(axis=0)
        weights = [
            ok * (not each.partial) * (3 if each.rank == SUBJECT_RANK else 1) + 1e-9
            for ok, each in zip(np.ravel(believable), found.hypotheses, strict=True)
        ]
        values = mistaken[:, chance.choices(range(len(weights)), weights)[0]]
    for part, value in zip(variant.problem.parts.values(), values.tolist(), strict=True):
        stray = chance.random() / max(carelessness, 1e-9)
        number = plain_number(value * (chance.uniform(1.1, 1.7) if stray < _STRAY_CHANCE else 1), chance.choice((3, 4)))
        unit = chance.choice([*_SPELLINGS.get(part.unit.text, [part.unit.text]), ""])
        yield "" if stray < _STRAY_CHANCE / 3 else f"{number} {unit}".strip()
