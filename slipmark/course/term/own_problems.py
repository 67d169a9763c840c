"""The instructor's own problems in a course: checking one that is uploaded, and listing those that can be set."""

import re
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from msgspec import structs

from bank.format.documents import read_source
from bank.format.loader import load_problem, parse_problem
from bank.lint.findings import Finding
from bank.problem import Problem
from slipmark.course.linting import lint
from slipmark.course.term.course_file import Course, name_for
from solvers.errors import SlipmarkError

_FIGURE_NAME = re.compile(r"\w[\w. -]{0,80}")


class OwnProblem(NamedTuple):
    files: dict[str, bytes]
    """By name: the problem's, which is named after its id, and then any figure's."""
    findings: list[Finding]
    """What `slipmark lint` says of it."""

    @property
    def is_fit(self) -> bool:
        return all(each.level != "error" for each in self.findings)


def checked_problem(name: str, content: bytes, figure: bytes) -> OwnProblem:
    """Load and lint an uploaded problem, away from the course. Its figure takes the name that the problem gives it."""
    figures: dict[str, bytes] = {}

    def uploaded_figure(wanted: str) -> bytes:
        if not _FIGURE_NAME.fullmatch(wanted):
            raise SlipmarkError(f"'{wanted[:80]}' is not a plain file name.", "Name the figure like hoist.svg.")
        if not figure:
            raise SlipmarkError(f"The problem needs the figure {wanted}.", "Upload the two together.")
        return figures.setdefault(wanted, figure)

    with tempfile.TemporaryDirectory() as folder:
        try:
            Path(folder, "upload").write_bytes(content)
            problem = parse_problem(read_source(Path(folder, "upload")), name, images=uploaded_figure)
        except SlipmarkError as error:
            error.file = name
            raise
        file = f"{name_for(problem.id)}.yaml"
        files = {file: content} | figures
        for each, held in files.items():
            Path(folder, each).write_bytes(held)
        [report] = lint([str(Path(folder, file))])
    return OwnProblem(files, [structs.replace(each, file=name) for each in report.findings if each.level != "note"])


def own_problems(course: Course) -> dict[str, Problem]:
    """List the problems that load, by their paths from the course file's folder."""
    found = {}
    for path in sorted(course.own_problems.glob("*.y*ml")):
        with suppress(SlipmarkError):
            found[path.relative_to(course.path.parent).as_posix()] = load_problem(path)
    return found
