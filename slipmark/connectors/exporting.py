"""Exporting an assignment, or issued work, to another system. Each function returns what to tell the instructor."""

import secrets
from collections.abc import Sequence
from pathlib import Path

from bank.homework.assignment import Assignment
from bank.homework.issue import Homework
from bank.variants.drawing import draw
from reports.exports import canvas, moodle
from reports.exports.limits import losses, refuse_formulas
from reports.exports.pools import Slot, pool_remarks, slots
from reports.wording import counted
from slipmark.connectors.gradescope.package import autograder_zip
from slipmark.course.assignments import load_assignment
from slipmark.course.grading.overrides import load_overrides
from slipmark.course.issuing.record import open_issued
from slipmark.course.own_files import issued_files, named_files
from slipmark.storage.files import write_file, zipped


def _drawn_slots(assignment: Assignment, count: int, secret: str | None) -> list[Slot]:
    names, secret = dict.fromkeys(map(str, range(count)), ""), secret or secrets.token_hex(16)
    numbers = {item.problem.id: draw(item.problem, secret, list(names)) for item in assignment.items}
    homework = Homework(assignment, names, numbers)
    return slots(assignment, [(item, [homework.variant(item, each) for each in names]) for item in assignment.items])


def export_moodle(source: Path, count: int, out: Path, secret: str | None) -> Sequence[str]:
    assignment = load_assignment(source)
    refuse_formulas(assignment, "Moodle")
    drawn = _drawn_slots(assignment, count, secret)
    write_file(out, moodle.moodle_xml(assignment, drawn), private=True, inputs=named_files(source, assignment))
    return [*moodle.LOSES, *losses(assignment), *pool_remarks(assignment), *moodle.pool_remarks(drawn)]


def export_canvas(source: Path, count: int, out: Path, secret: str | None) -> Sequence[str]:
    assignment = load_assignment(source)
    refuse_formulas(assignment, "Canvas")
    drawn = _drawn_slots(assignment, count, secret)
    package = zipped(canvas.canvas_files(assignment, drawn))
    write_file(out, package, private=True, inputs=named_files(source, assignment))
    return [*canvas.LOSES, *losses(assignment), *pool_remarks(assignment), *canvas.pool_remarks(drawn)]


def export_gradescope(folder: Path, out: Path) -> Sequence[str]:
    issued = open_issued(folder)
    load_overrides(issued)
    # An earlier autograder may lie among the issued work. Everything else there is kept.
    records = [each for each in folder.iterdir() if each.suffix.lower() != ".zip"]
    sources = issued_files(issued.assignment_file, issued.record)
    write_file(out, autograder_zip(issued), private=True, inputs=[*records, *sources])
    remarks = [f"Set the autograder's points to {issued.homework.assignment.max_score:g}. It has no class page."]
    if unknown := sum("@" not in each.id + each.login + each.email for each in issued.students):
        remarks.append(
            f"The roster has no email for {counted(unknown, 'student')}. Only Gradescope's SID will find them."
        )
    return remarks
