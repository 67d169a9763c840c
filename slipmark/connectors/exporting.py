"""Exporting an assignment, or issued work, to another system. Each function returns what to tell the instructor."""

import secrets
from collections.abc import Sequence
from pathlib import Path

from bank.homework.assignment import Assignment
from bank.homework.issue import Homework
from bank.variants.drawing import draw
from reports.exports import canvas, moodle
from reports.exports.limits import losses, refuse_formulas
from reports.exports.questions import ItemVariants
from slipmark.connectors.gradescope.package import autograder_zip
from slipmark.course.assignments import load_assignment
from slipmark.course.grading.overrides import load_overrides
from slipmark.course.issuing.record import open_issued
from slipmark.storage.files import write_file, zipped


def _drawn_items(assignment: Assignment, count: int, secret: str | None) -> list[ItemVariants]:
    names, secret = dict.fromkeys(map(str, range(count)), ""), secret or secrets.token_hex(16)
    numbers = {item.problem.id: draw(item.problem, secret, list(names)) for item in assignment.items}
    homework = Homework(assignment, names, numbers)
    return [(item, [homework.variant(item, each) for each in names]) for item in assignment.items]


def export_moodle(source: Path, count: int, out: Path, secret: str | None) -> Sequence[str]:
    assignment = load_assignment(source)
    refuse_formulas(assignment, "Moodle")
    write_file(out, moodle.moodle_xml(assignment, _drawn_items(assignment, count, secret)), private=True)
    return [*moodle.LOSES, *losses(assignment)]


def export_canvas(source: Path, count: int, out: Path, secret: str | None) -> Sequence[str]:
    assignment = load_assignment(source)
    refuse_formulas(assignment, "Canvas")
    write_file(out, zipped(canvas.canvas_files(assignment, _drawn_items(assignment, count, secret))), private=True)
    return [*canvas.LOSES, *losses(assignment)]


def export_gradescope(folder: Path, out: Path) -> Sequence[str]:
    issued = open_issued(folder)
    load_overrides(issued)
    write_file(out, autograder_zip(issued), private=True)
    remarks = [f"Set the autograder's points to {issued.homework.assignment.max_score:g}. It has no class page."]
    if unknown := sum("@" not in each.id + each.login + each.email for each in issued.students):
        remarks.append(f"{unknown} student(s) have no email on the roster, and are found only by Gradescope's SID.")
    return remarks
