"""The changes that an instructor makes from the browser. Each edits the course's ordinary files, and is logged."""

import os
import stat
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from bank.format.documents import parse_document, read_source
from bank.format.loader import load_problem
from bank.homework.assignment import Assignment
from slipmark.course.assignments import ASSIGNMENT_FORMAT, parse_assignment
from slipmark.course.own_files import own_problems
from slipmark.course.term.corrections import only_dates_differ, take_up_if_harmless
from slipmark.course.term.course_file import name_for, parse_course
from slipmark.course.term.log import CourseChange, FileEdit, LogEntry
from slipmark.course.term.own_problems import OwnProblem
from slipmark.course.term.term import Term
from slipmark.course.term.yaml_editing import with_field, with_item, without_item, written
from slipmark.storage.files import output
from solvers.errors import SlipmarkError

ROSTER_SUFFIXES = (".csv", ".tsv", ".txt", ".xls", ".xlsx", ".ods")


@dataclass(frozen=True)
class NewAssignment:
    title: str
    problems: Sequence[str]
    """Ids in the bank, or paths from the course file's folder."""
    settings: Mapping[str, str] = field(default_factory=dict)
    """Other fields of the assignment file. An empty one is left out."""
    weight: str = ""

    @property
    def text(self) -> str:
        lines = [f"format: {ASSIGNMENT_FORMAT}", f"title: {written(self.title)}"]
        lines += [f"{name}: {written(value)}" for name, value in self.settings.items() if value]
        return "\n".join([*lines, "problems:", *(f"  - {written(each)}" for each in self.problems), ""])

    def checked(self, folder: Path) -> Assignment:
        if not self.title or not self.problems:
            raise SlipmarkError("An assignment needs a title and at least one problem.")
        return parse_assignment(self.text, "", lambda name, system: load_problem(folder / name, system))


@dataclass(frozen=True)
class CourseEditor:
    """Makes changes to a course in one instructor's name."""

    term: Term
    author: str
    now: datetime

    def create_assignment(self, new: NewAssignment) -> str:
        """Write an assignment's file beside the course's, list it there, and issue it. Return its name."""
        new.checked(self.term.course.path.parent)
        with self.term.changing():
            course = self.term.course
            if any(work.issued.record.title == new.title for work in self.term.works.values()):
                raise SlipmarkError(f"There is already an assignment called “{new.title}”.", "Give another title.")
            name = self._unused_name(new.title)
            file, text = f"{name}.yaml", read_source(course.path)
            listed = file if new.weight in ("", "1") else {"file": file, "weight": new.weight}
            text = with_item(text, "assignments", len(parse_course(text, course.path).assignments), listed)
            parse_course(text, course.path)
            self._write(f"Made the assignment “{new.title}”", {course.path.parent / file: new.text, course.path: text})
            self.term.take_up_files()
        return name

    def set_dates(self, name: str, dates: Mapping[str, str]) -> None:
        """Write new dates. They take effect at once, unless that would change a mark or take up other edits too."""
        with self.term.changing():
            source = self.term.course.assignments[name].source
            text = read_source(source)
            for each, value in dates.items():
                text = with_field(text, each, value)
            shown = ", ".join(f"{each} {value or 'not set'}" for each, value in dates.items())
            self.edit_assignment(name, source, text, f"Set the dates: {shown}")
            self._take_up_dates(name)

    def edit_assignment(self, name: str, path: Path, text: str, summary: str) -> None:
        """Write an assignment's file, or one of its own problems. The edit then waits for review."""
        with self.term.changing():
            before = path.read_bytes()
            _replace({path: text.encode()})
            try:
                self.term.plan_assignment(name)
            finally:
                _replace({path: before})
            self._write(summary, {path: text}, assignment=name)

    def set_course(self, fields: Mapping[str, str], weights: Mapping[str, str]) -> None:
        """Set top-level fields of the course file, and the weights of assignments by name."""
        with self.term.changing():
            path = self.term.course.path
            text = read_source(path)
            entries = parse_document(text, str(path)).data.get("assignments") or []
            for at, (name, listed) in enumerate(parse_course(text, path).assignments.items()):
                if weights.get(name, f"{listed.weight:g}") != f"{listed.weight:g}":
                    entry = entries[at] if isinstance(entries[at], dict) else {"file": entries[at]}
                    text = with_item(text, "assignments", at, entry | {"weight": weights[name]})
            for each, value in fields.items():
                text = with_field(text, each, value)
            parse_course(text, path)
            self._write("Changed the course’s settings", {path: text})
            self.term.take_up_files()

    def add_staff(self, email: str, name: str, role: str) -> None:
        with self.term.changing():
            path = self.term.course.path
            text = read_source(path)
            entry = {"email": email, "role": role} | ({"name": name} if name else {})
            text = with_item(text, "staff", len(parse_course(text, path).staff), entry)
            parse_course(text, path)
            self._write(f"Added the {role} {email}", {path: text})
            self.term.take_up_files()

    def remove_staff(self, email: str) -> None:
        """Take someone off the staff, which ends their link. What they granted stays in force."""
        with self.term.changing():
            path = self.term.course.path
            text = read_source(path)
            staff = parse_course(text, path).staff
            if email not in staff:
                return
            if [each for each in staff if staff[each].role == "instructor"] == [email]:
                raise SlipmarkError("That is the course’s only instructor.", "Add another first.")
            text = without_item(text, "staff", list(staff).index(email))
            self._write(f"Removed the {staff[email].role} {email}", {path: text})
            self.term.take_up_files()

    def add_problem(self, problem: OwnProblem) -> None:
        """Keep a problem's files for assignments to set. One that is already set is corrected there, under review."""
        with self.term.changing():
            folder = self.term.course.own_problems
            files = {folder / name: content for name, content in problem.files.items()}
            path, *figures = files
            replaced = [each for each in files if each.exists() and each.read_bytes() != files[each]]
            in_use = {each.resolve() for name in self.term.works for each in editable_files(self.term, name)}
            if replaced and path.resolve() in in_use:
                fix = "Edit it under that assignment’s Dates and corrections, or give this one another id."
                raise SlipmarkError(f"{path.name} is already set in an assignment.", fix)
            if taken := [each.name for each in figures if each in replaced]:
                raise SlipmarkError(f"There is already another figure called {taken[0]}.", "Rename this one.")
            if replaced:
                self._write(f"Replaced the problem {path.name}", files)
            elif not all(each.exists() for each in files):
                _replace(files)
                self.term.store.log.add(CourseChange(f"Added the problem {path.name}"), self.author, self.now)

    def replace_roster(self, upload: Path, suffix: str, same_students: bool) -> None:
        """Make an uploaded file the roster. If it is of another type, it goes beside the old one."""
        with self.term.changing():
            course, students = self.term.course, self.term.read_class(upload)
            path = course.roster.with_suffix(suffix) if suffix in ROSTER_SUFFIXES else course.roster
            files: dict[Path, str | bytes] = {path: upload.read_bytes()}
            if path != course.roster:
                files[course.path] = with_field(read_source(course.path), "roster", self._relative(path))
            self.term.take_up_class(students, same_students)
            try:
                self._write(f"Took up a roster of {len(students):,}", files, is_roster=True)
            finally:
                self.term.take_up_files()

    def undo(self, entry: LogEntry) -> None:
        """Put back what a change replaced. A file that it made is left where it is, unused."""
        change, folder = entry.action, self.term.course.path.parent
        if not isinstance(change, CourseChange) or not entry.can_be_undone:
            raise SlipmarkError("That cannot be undone.")
        with self.term.changing():
            edits = [each for each in change.edits if each.before]
            for edit in edits:
                path = folder / edit.path
                if not path.is_file() or path.read_bytes() != edit.after:
                    raise SlipmarkError(f"{edit.path} has changed since then.", "Undo the later changes first.")
            _replace({folder / edit.path: edit.before for edit in edits})
            self.term.store.log.mark_undone(entry.id, self.author, self.now)
            self.term.take_up_files(same_students=change.is_roster)
            if change.assignment in self.term.works:
                self._take_up_dates(change.assignment)

    def _take_up_dates(self, name: str) -> None:
        if only_dates_differ(self.term, name):
            take_up_if_harmless(self.term, name)

    def _write(
        self, summary: str, files: Mapping[Path, str | bytes], assignment: str = "", is_roster: bool = False
    ) -> None:
        contents = {path: each.encode() if isinstance(each, str) else each for path, each in files.items()}
        edits = [
            FileEdit(self._relative(path), path.read_bytes() if path.exists() else b"", content)
            for path, content in contents.items()
        ]
        if changed := tuple(edit for edit in edits if edit.before != edit.after):
            _replace(contents)
            self.term.store.log.add(CourseChange(summary, changed, assignment, is_roster), self.author, self.now)

    def _relative(self, path: Path) -> str:
        return Path(os.path.relpath(path, self.term.course.path.parent)).as_posix()

    def _unused_name(self, title: str) -> str:
        course, stem = self.term.course, name_for(title.lower())[:70]
        taken = {name.casefold() for name in course.assignments}
        name, number = stem, 1
        while name in taken or (course.data / name).exists() or (course.path.parent / f"{name}.yaml").exists():
            number += 1
            name = f"{stem}-{number}"
        return name


def editable_files(term: Term, name: str) -> list[Path]:
    """List an assignment's file, and the files of the instructor's own problems in it."""
    source, record = term.course.assignments[name].source, term.works[name].issued.record
    in_use = [file for file, problem in own_problems(source, record) if not problem.withdrawn]
    return [path for path in dict.fromkeys([source, *in_use]) if path.is_file()]


def _replace(contents: Mapping[Path, bytes]) -> None:
    """Write files, keeping private any that its owner has made so."""
    with output() as files:
        for path, content in contents.items():
            is_private = path.exists() and not path.stat().st_mode & stat.S_IROTH
            files.write(path.resolve(), content, private=is_private)
