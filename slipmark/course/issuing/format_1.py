"""Reading a record of format 1, which names the bank's problems by id and does not hold them.

`format-1-bank.json.gz` is the bank that those records were issued from: each problem's text and its solver's steps,
as release 0.1.0 had them. It must never be made again, since the bank has changed.
"""

from pathlib import Path

import msgspec
import numpy as np

from bank.format.documents import parse_document
from bank.format.schema import System
from bank.problem import Problem
from slipmark.connectors.records import Student
from slipmark.course.assignments import parse_assignment
from slipmark.course.issuing.frozen import load_source
from slipmark.course.issuing.schema import GivenValues, IssuedProblem, ProblemSource, Record
from slipmark.storage.versioned import damaged
from solvers.errors import unknown
from solvers.graph.steps import Step

RELEASE = "0.1.0"
"""The only release that wrote format 1."""
COPY_FILE = "issued.format-1.json"
"""Where `generate` keeps the old record when it first writes format 2."""

_BANK_FILE = Path(__file__).with_name("format-1-bank.json.gz")


class _Givens(msgspec.Struct):
    system: System
    units: dict[str, str]
    values: dict[str, list[float]]


class OldRecord(msgspec.Struct):
    format: int
    secret: str
    assignment: str
    assignment_file: str
    problem_files: dict[str, ProblemSource]
    students: list[Student]
    givens: dict[str, _Givens]


class ReleasedBank(msgspec.Struct):
    problems: dict[str, str]
    """Each problem's text by its id."""
    solvers: dict[str, msgspec.Raw]
    """Each solver's steps by its name. Only those in use are decoded."""


def released_bank() -> ReleasedBank:
    import gzip

    return msgspec.json.decode(gzip.decompress(_BANK_FILE.read_bytes()), type=ReleasedBank)


def released_source(bank: ReleasedBank, text: str, images: dict[str, bytes]) -> ProblemSource:
    """A problem's text, with the steps that its solver had then."""
    solver = parse_document(text, "").data.get("solver", "").strip()
    steps = msgspec.json.decode(bank.solvers[solver], type=tuple[Step, ...]) if solver in bank.solvers else ()
    return ProblemSource(text, steps, images)


def upgraded(old: OldRecord, file: str) -> Record:
    """The same record with every field of format 2. Its `format` stays 1 until it is written."""
    bank, sources = released_bank(), {}

    def own(path: str, system: System) -> Problem:
        if path not in old.problem_files:
            raise damaged(f"it lacks the problem '{path}'", file)
        sources[path] = released_source(bank, old.problem_files[path].text, old.problem_files[path].images)
        return load_source(sources[path], path, system)

    def from_bank(name: str, system: System) -> Problem:
        if name not in bank.problems:
            raise unknown("problem", name, bank.problems)
        sources[name] = released_source(bank, bank.problems[name], {})
        return load_source(sources[name], name, system)

    assignment = parse_assignment(old.assignment, f"{file} (its assignment)", own, from_bank)
    items, problems = {item.id: item for item in assignment.items}, {}
    for name, givens in old.givens.items():
        columns = {
            each: GivenValues.of(givens.units.get(each, ""), np.array(givens.values[each])) for each in givens.values
        }
        if item := items.get(name):
            units = {each: part.unit.text for each, part in item.problem.parts.items()}
            reference, count = item.file or name, len(old.students)
            problems[name] = IssuedProblem(
                reference, sources[reference], givens.system, count, columns, list(units), units
            )
        else:
            source = released_source(bank, bank.problems[name], {}) if name in bank.problems else None
            count = max(map(len, givens.values.values()), default=0)
            problems[name] = IssuedProblem(name, source, givens.system, count, columns, [], {}, withdrawn=True)
    return Record(
        1,
        RELEASE,
        old.secret,
        assignment.title,
        old.assignment,
        old.assignment_file,
        old.students,
        problems,
        first_format=1,
    )
