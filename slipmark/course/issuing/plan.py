"""Working out what issuing an assignment would change, without writing anything."""

import os
import secrets
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from msgspec import structs

from bank.homework.assignment import Assignment
from grader.notices import Notice
from slipmark.connectors.records import Student
from slipmark.course.assignments import load_assignment
from slipmark.course.issuing import advice, identity
from slipmark.course.issuing.enrolment import Cohort, enrolment, version_students
from slipmark.course.issuing.frozen import source_of
from slipmark.course.issuing.picking import holders
from slipmark.course.issuing.problems import entry_for, salted, with_everyone
from slipmark.course.issuing.record import VERSION_LETTERS, Issued, from_record, read_record, recorded_assignment
from slipmark.course.issuing.review import IssueOptions, Refusal, RefusedError, Review, with_renames
from slipmark.course.issuing.schema import ISSUED_FILE, ISSUED_FORMAT, IssuedProblem, ProblemSource, Record
from slipmark.progress import Progress, quietly
from slipmark.storage.files import FileStamp, file_stamp
from slipmark.version import __version__
from solvers.errors import SlipmarkError, unknown

__all__ = ["IssueOptions", "IssuePlan", "Refusal", "RefusedError", "plan_issue", "plan_roster", "record_stamp"]


@dataclass(frozen=True)
class IssuePlan:
    folder: Path
    changes: list[Notice]
    refusals: list[Refusal]
    earlier: Record | None
    stamp: FileStamp
    """Of the record that the plan was made from, to notice if it is replaced before the plan is applied."""
    outcome: Issued | None

    @property
    def issued(self) -> Issued:
        """The work as it would be. If any change is refused, this raises the error that says why."""
        if self.outcome is None:
            raise RefusedError(self.refusals)
        return self.outcome


def record_stamp(folder: Path) -> FileStamp:
    """A value that changes whenever the record is written. None if there is no record."""
    return file_stamp(folder / ISSUED_FILE)


def plan_issue(
    source: Path,
    roster: Sequence[Student] | None,
    folder: Path,
    options: IssueOptions | None = None,
    progress: Progress = quietly,
) -> IssuePlan:
    """Plan to issue an assignment file, or to take up its edits. With no roster, only lettered versions are made."""
    planner = _Planner(folder, options or IssueOptions())
    zone = planner.review.options.time_zone or (planner.earlier.time_zone if planner.earlier else "")
    assignment = load_assignment(source, zone)
    try:
        file = Path(os.path.relpath(source, folder)).as_posix()
    except ValueError:  # On another drive.
        file = ""
    sources = {item.id: source_of(item.problem) for item in assignment.items}
    return planner.plan(_Work(assignment, sources, file, zone), roster, progress)


def plan_roster(roster: Sequence[Student], folder: Path, options: IssueOptions | None = None) -> IssuePlan:
    """Plan to take up a roster and nothing else. The problems come from the record, not from their files."""
    planner = _Planner(folder, options or IssueOptions())
    earlier = planner.earlier or read_record(folder)
    assignment = recorded_assignment(earlier, str(folder / ISSUED_FILE))
    sources = {name: each.source for name, each in earlier.problems.items() if each.source}
    return planner.plan(_Work(assignment, sources, earlier.assignment_file, earlier.time_zone), roster, quietly)


@dataclass(frozen=True)
class _Work:
    assignment: Assignment
    sources: Mapping[str, ProblemSource]
    """By item id."""
    file: str
    """The assignment's path from the record's folder."""
    time_zone: str


class _Planner:
    def __init__(self, folder: Path, options: IssueOptions) -> None:
        self.folder, self.review = folder, Review(options)
        self.stamp = record_stamp(folder)
        self.earlier = read_record(folder) if self.stamp else None

    def plan(self, work: _Work, roster: Sequence[Student] | None, progress: Progress) -> IssuePlan:
        record = self._record(work, roster, progress)
        outcome = from_record(self.folder, record) if record else None
        return IssuePlan(self.folder, self.review.changes, self.review.refusals, self.earlier, self.stamp, outcome)

    def _record(self, work: _Work, roster: Sequence[Student] | None, progress: Progress) -> Record | None:
        """The new record, or None if a change is refused."""
        assignment, earlier, review = work.assignment, self.earlier, self.review
        ids = [item.id for item in assignment.items]
        for name in review.options.reissue:
            if name not in ids:
                raise unknown("problem in this assignment called", name, ids)
        if earlier:
            identity.check_same_assignment(earlier, assignment, work.file, review)
        else:
            identity.check_unused(self.folder, review)
        versions = self._versions(roster is not None)
        if review.refusals:
            return None
        cohort = self._cohort(roster, versions)
        renames = identity.problem_renames(earlier, assignment, review) if earlier else {}
        before = {renames.get(name, name): each for name, each in earlier.problems.items()} if earlier else {}
        entries = {
            item.id: entry_for(item, work.sources[item.id], before.get(item.id), cohort, review)
            for item in assignment.items
        }
        picks = holders(assignment, before, cohort, review)
        self._check_renames_used()
        if review.refusals:
            return None
        self._check_extensions(work, cohort)
        for item in progress(assignment.items, "Drawing numbers"):
            entry = (
                salted(entries[item.id], assignment.title) if item.id in review.options.reissue else entries[item.id]
            )
            entries[item.id] = with_everyone(item, entry, picks.get(item.id), cohort)
        self._report(work, before, entries, renames, cohort)
        withdrawn = {
            name: structs.replace(each, withdrawn=True) for name, each in before.items() if name not in entries
        }
        titles = dict.fromkeys((*earlier.former_titles, earlier.title) if earlier else ())
        former_problems = with_renames(earlier.former_problems, renames) if earlier else {}
        return Record(
            format=ISSUED_FORMAT,
            release=__version__,
            secret=cohort.secret,
            title=assignment.title,
            assignment=assignment.text,
            assignment_file=work.file,
            students=cohort.students,
            problems=entries | withdrawn,
            dropped=cohort.dropped,
            time_zone=work.time_zone,
            versions=cohort.versions,
            has_roster=roster is not None,
            paper=earlier.paper if earlier else "a4",
            first_format=earlier.first_format if earlier else ISSUED_FORMAT,
            former_titles=[title for title in titles if title != assignment.title],
            former_problems={old: new for old, new in former_problems.items() if old not in entries},
        )

    def _versions(self, has_roster: bool) -> int:
        wanted, earlier = self.review.options.versions, self.earlier
        if wanted is None:
            wanted = earlier.versions if earlier else 0
            if earlier and not earlier.has_roster:
                wanted -= len(earlier.dropped)
        elif not 1 <= wanted <= len(VERSION_LETTERS):
            raise SlipmarkError(f"There can be 1 to {len(VERSION_LETTERS)} versions, one for each letter.")
        if not has_roster and not wanted:
            raise SlipmarkError("There is nobody to issue the work to.", "Give --roster FILE, or --versions N.")
        if earlier and (earlier.has_roster != has_roster or (has_roster and earlier.versions != wanted)):
            how = f"in {earlier.versions} versions" if earlier.versions else "with each student's own numbers"
            to_whom = "to a roster" if earlier.has_roster else "with no roster"
            self.review.refusals.append(Refusal(f"This work was issued {to_whom}, {how}.", other_folder=True))
        return wanted

    def _cohort(self, roster: Sequence[Student] | None, versions: int) -> Cohort:
        earlier, secret = self.earlier, self.review.options.secret
        if earlier and secret and secret != earlier.secret:
            fix = "Leave the secret out, or use a new folder."
            raise SlipmarkError("This work was issued with another secret.", fix, file=str(self.folder / ISSUED_FILE))
        secret = earlier.secret if earlier else secret or secrets.token_hex(16)
        students, enrolled, returning = enrolment(
            earlier, version_students(versions) if roster is None else roster, self.review
        )
        return Cohort(students, enrolled, returning, secret, len(students) if roster is None else versions)

    def _check_renames_used(self) -> None:
        for old, new in self.review.options.renames.items():
            if old not in self.review.used_renames:
                cause = f"--rename {old}={new} matches nothing that was issued here."
                fix = f"'{old}' must be a given, part, problem or student that has gone, and '{new}' one that is new."
                raise SlipmarkError(cause, fix)

    def _check_extensions(self, work: _Work, cohort: Cohort) -> None:
        extensions = work.assignment.schedule.extensions
        known = {name for each in cohort.students for name in (each.id, *each.former_ids)} if extensions else set()
        for student in extensions:
            if student not in known:
                error = unknown("student", student, (each.id for each in cohort.students))
                file = os.path.normpath(self.folder / work.file)
                raise SlipmarkError(f"{error.cause} The assignment gives them an extension.", error.fix, file=file)

    def _report(
        self,
        work: _Work,
        before: Mapping[str, IssuedProblem],
        entries: Mapping[str, IssuedProblem],
        renames: Mapping[str, str],
        cohort: Cohort,
    ) -> None:
        review, earlier = self.review, self.earlier
        for old, new in renames.items():
            review.note("renamed", f"The problem {old} is now {new}. The old id still works in submissions.")
        for item in work.assignment.items:
            if item.id not in before:
                advice.note_customary_units(item, review)
        new_entries = {name: each for name, each in entries.items() if name not in before}
        if review.options.secret or earlier:
            source = Path(os.path.normpath(self.folder / work.file))
            advice.note_reuse(new_entries, cohort.secret, self.folder, source, review)
        if not earlier:
            return
        count = len(earlier.students)
        for name in dict.fromkeys((*entries, *before)):
            had, has = np.zeros((2, count), dtype=bool)
            if name in before and not before[name].withdrawn:
                had = before[name].held()
            if name in entries:
                has = entries[name].held()[:count]
            if name in review.options.reissue and name in before:
                message = f"{name} was drawn afresh, and earlier answers to it no longer fit."
                review.note("reissued", f"{message} Hand out new worksheets to {cohort.text(has | had)}.")
                continue
            if cohort.any_enrolled(has & ~had):
                review.note(
                    "new-problem", f"{name} is now set: hand out worksheets again to {cohort.text(has & ~had)}."
                )
            if cohort.any_enrolled(had & ~has):
                message = f"{name} is no longer set for {cohort.text(had & ~has)}, and will not be marked."
                review.note("problem-removed", f"{message} Its numbers are kept, in case it comes back.")
        if earlier.assignment != work.assignment.text:
            review.note("assignment-edited", "The assignment file has changed, and is taken up for every student.")
            advice.note_decimal_mark(earlier.assignment, work.assignment, review)
