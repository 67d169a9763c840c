"""`lint`: finding the problems and assignments behind some paths, and checking each with its figure."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from bank.format.documents import parse_document, read_source
from bank.format.loader import bank_files, is_path, load_problem
from bank.homework.assignment import Assignment
from bank.lint import lint_problem
from bank.lint.findings import Finding, ProblemReport, failure
from bank.problem import Problem
from reports.lint_display import check_display
from slipmark.connectors.rosters import read_roster
from slipmark.course.assignments import load_assignment
from slipmark.course.issuing.answer_sheets import ANSWERS_FILE
from slipmark.course.term.course_file import load_course
from slipmark.progress import Progress, quietly
from solvers.errors import SlipmarkError, suggestion

_PROBLEM_FIELDS = frozenset(("statement", "parts", "solver"))


def lint(references: Sequence[str], progress: Progress = quietly) -> list[ProblemReport]:
    """Check files, folders and ids of the bank; with none, the whole bank."""
    paths = [path for each in references for path in _files(each)] if references else bank_files().values()
    files = {path.resolve(): path for path in paths}
    reports: list[ProblemReport] = []
    zones: dict[Path, str] = {}
    for path in [each for each in files.values() if _kind(each) == "course"]:
        reports.append(_lint_course(path, files, zones))
    for path in progress([each for each in files.values() if _kind(each) != "course"], "Linting"):
        if _kind(path) == "assignment":
            reports += _lint_assignment(path, files, zones.get(path.resolve(), ""))
        else:
            reports.append(_lint_file(path))
    return reports


def _files(reference: str) -> list[Path]:
    path = Path(reference)
    if reference in bank_files() and not path.is_file():
        return [bank_files()[reference]]
    if path.is_dir():
        found = [each for each in _yaml_files(path) if _kind(each)]
        if not found:
            raise SlipmarkError("This folder holds no problem or assignment.", "They end in .yaml.", file=reference)
        return found
    if not path.exists():
        fix = "Check the path." if is_path(reference) else suggestion(reference, bank_files())
        raise SlipmarkError("There is no such file, folder or problem in the bank.", fix, file=reference)
    return [path]


def _yaml_files(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if path.name.startswith(".") or path.name == ANSWERS_FILE:
            continue
        if path.is_dir() and not path.is_symlink() and not (path / "pyvenv.cfg").exists():
            yield from _yaml_files(path)
        elif path.suffix.lower() in (".yaml", ".yml") and path.is_file():
            yield path


def _kind(path: Path) -> str:
    """`problem`, `assignment`, `course`, or nothing for a file that is plainly none of them."""
    try:
        text = read_source(path)
    except SlipmarkError:
        return "problem"
    try:
        data = parse_document(text, "").data
    except SlipmarkError:
        data = {name: [] for name in re.findall(r"^\w+(?=:)", text, re.MULTILINE)}
    fields = data if isinstance(data, dict) else {}
    if _PROBLEM_FIELDS & fields.keys():
        return "problem"
    if isinstance(fields.get("problems"), list) or {"title", "problems"} <= fields.keys():
        return "assignment"
    if {"roster", "assignments"} & fields.keys():
        return "course"
    return "problem" if {"format", "title"} <= fields.keys() else ""


def _lint_file(path: Path) -> ProblemReport:
    try:
        first = load_problem(path)
        return lint_problem([first, *(load_problem(path, system) for system in first.systems[1:])], check_display)
    except SlipmarkError as error:
        return ProblemReport(str(path), "", [failure("load", error, str(path))])
    except Exception as error:  # Even a fault of ours must not keep the other files from their reports.
        cause = f"Slipmark itself failed on this file: {error!r}."
        return ProblemReport(str(path), "", [Finding("error", "internal", cause, "Please report it.", str(path))])


def _lint_course(path: Path, files: dict[Path, Path], zones: dict[Path, str]) -> ProblemReport:
    """Check a course's file and its roster. Add its assignments to `files`, and its time zone for them to `zones`."""
    try:
        course = load_course(path)
        for listed in course.assignments.values():
            if not listed.source.is_file():
                raise SlipmarkError(f"There is no assignment file '{listed.source}'.", "Check its path.")
            files.setdefault(listed.source.resolve(), listed.source)
            zones[listed.source.resolve()] = course.time_zone
        # A course in a public repository has no roster beside it.
        if course.roster.exists():
            read_roster(course.roster)
    except SlipmarkError as error:
        return ProblemReport(str(path), "", [failure("load", error, str(path))])
    return ProblemReport(str(path), "", [])


def _lint_assignment(path: Path, files: dict[Path, Path], time_zone: str) -> Iterator[ProblemReport]:
    """The assignment, and each of its problems as it is set. `files` are those that get a report anyway."""
    try:
        assignment = load_assignment(path, time_zone)
    except SlipmarkError as error:
        if Path(error.file).resolve() in files.keys() - {path.resolve()}:
            error = SlipmarkError(f"Its problem {error.file} does not load.", "Mend that first.")
        yield ProblemReport(str(path), "", [failure("load", error, str(path))])
        return
    findings = list(_idle_extensions(assignment, path))
    for item in assignment.items:
        file = Path(item.problem.document.file)
        if file.resolve() not in files:
            files[file.resolve()] = file
            yield _lint_file(file)
        findings += _faults_as_set(item.problem, load_problem(file, item.problem.system), str(path))
    yield ProblemReport(str(path), "", findings)


def _idle_extensions(assignment: Assignment, path: Path) -> Iterator[Finding]:
    schedule = assignment.schedule
    for student, extension in schedule.extensions.items():
        if schedule.due and extension <= schedule.due:
            line = parse_document(assignment.text, str(path)).line("extensions", student)
            cause = f"The extension for {student} is no later than the due time, so it has no effect."
            yield Finding("warning", "idle-extension", cause, "Remove it, or make it later.", str(path), line)


def _faults_as_set(as_set: Problem, whole: Problem, file: str) -> Iterator[Finding]:
    """What only goes wrong with the parts and the tolerance that an assignment has chosen."""
    if len({(tuple(each.parts), each.tolerance, each.max_tolerance) for each in (as_set, whole)}) > 1:
        known = lint_problem([whole], check_display, whole=False).findings
        for each in lint_problem([as_set], check_display, whole=False).findings:
            if each.level != "note" and each not in known:
                fix = "Set other parts too, or change the tolerance."
                yield Finding(each.level, each.code, f"As {as_set.id} is set here: {each.cause}", fix, file)
