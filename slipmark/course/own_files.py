"""The files that an instructor wrote for an assignment: its own, its problems' and their images."""

from pathlib import Path

from bank.format.loader import is_path
from bank.homework.assignment import Assignment
from bank.problem import Image
from slipmark.course.issuing.schema import IssuedProblem, Record
from slipmark.storage.files import portable_path


def named_files(source: Path, assignment: Assignment) -> list[Path]:
    """List the files of an assignment as it was loaded from `source`."""
    paths = [source]
    for item in assignment.items:
        if item.file:
            paths.append(file := source.parent / portable_path(item.file))
            if isinstance(item.problem.figure, Image):
                paths.append(file.parent / item.problem.figure.name)
    return paths


def issued_files(source: Path, record: Record) -> list[Path]:
    """List the files that a record was issued from, with those of problems that have been withdrawn."""
    paths = [source]
    for file, problem in own_problems(source, record):
        images = problem.source.images if problem.source else ()
        paths += [file, *(file.parent / image for image in images)]
    return paths


def own_problems(source: Path, record: Record) -> list[tuple[Path, IssuedProblem]]:
    """List the record's problems that are not from the bank, each with its file. `source` is the assignment's file."""
    # `file:` takes any name, such as `beam.txt`. No id in the bank has a dot.
    own = (each for each in record.problems.values() if is_path(each.reference) or "." in each.reference)
    return [(source.parent / portable_path(each.reference), each) for each in own]
