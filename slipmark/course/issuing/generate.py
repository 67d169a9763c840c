"""`generate`: planning an issue, and writing it."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import Path

import msgspec

from grader.notices import Notice
from reports.pdf import Paper, require_pdf
from slipmark.connectors.rosters import read_roster
from slipmark.course.issuing.format_1 import COPY_FILE
from slipmark.course.issuing.handouts import Handouts
from slipmark.course.issuing.plan import IssueOptions, IssuePlan, plan_issue, record_stamp
from slipmark.course.issuing.record import ISSUED_FILE, Issued
from slipmark.course.own_files import issued_files
from slipmark.progress import Progress, quietly
from slipmark.storage.files import Output, output
from solvers.errors import SlipmarkError

FORMATS = ("html", "pdf", "none")


def generate(
    source: Path,
    roster: Path | None,
    folder: Path,
    formats: Collection[str] = ("html",),
    secret: str | None = None,
    progress: Progress = quietly,
    paper: Paper = "a4",
    options: IssueOptions | None = None,
    dry_run: bool = False,
    with_keys: bool = True,
) -> tuple[Issued, list[Notice]]:
    """Issue an assignment file to a roster file, or take up their edits. The notices say what changed."""
    if "pdf" in formats:
        require_pdf()
    students, notices = read_roster(roster) if roster else (None, [])
    options = options or IssueOptions()
    plan = plan_issue(source, students, folder, replace(options, secret=secret or options.secret), progress)
    issued, remarks = plan.issued, list[Notice]()
    if not dry_run:
        inputs = [source, roster] if roster else [source]
        issued, remarks = apply_plan(plan, formats, progress, paper, inputs, with_keys)
    return issued, [*notices, *plan.changes, *remarks]


def apply_plan(
    plan: IssuePlan,
    formats: Collection[str] = (),
    progress: Progress = quietly,
    paper: Paper = "a4",
    inputs: Iterable[Path] = (),
    with_keys: bool = True,
) -> tuple[Issued, list[Notice]]:
    """Write the record, and bring up to date whatever was written from it before.

    With no `formats` at all, a folder that holds only a record gets no key, answer sheets or worksheets.
    """
    issued = plan.issued
    if "pdf" in formats:
        issued = replace(issued, record=msgspec.structs.replace(issued.record, paper=paper))
    notices: list[Notice] = []
    with output([*inputs, *issued_files(issued.assignment_file, issued.record)]) as files:
        _keep_old_format(files, plan, notices)
        # The record goes into place next, so that no worksheet ever exists without it.
        files.write(plan.folder / ISSUED_FILE, msgspec.json.encode(issued.record), private=True)
        Handouts(files, issued, plan.earlier, notices, progress).write(formats, with_keys)
        if record_stamp(plan.folder) != plan.stamp:
            cause = "The record was changed by something else in the meantime, so nothing was written."
            raise SlipmarkError(cause, "Try again.", file=str(plan.folder / ISSUED_FILE))
    return issued, notices


def _keep_old_format(files: Output, plan: IssuePlan, notices: list[Notice]) -> None:
    """The copy goes into place first. A run that is killed before the record follows leaves format 1 in use."""
    if plan.earlier and plan.earlier.format == 1:
        copy = plan.folder / COPY_FILE
        files.write(copy, (plan.folder / ISSUED_FILE).read_bytes(), private=True)
        message = f"{ISSUED_FILE} now has format 2, which earlier releases cannot read. The old one is kept as {copy}."
        notices.append(Notice("record-upgraded", message))
