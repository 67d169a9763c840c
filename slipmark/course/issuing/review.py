"""What a run of `generate` was told to do, and what it finds: the changes that it takes up, and those it refuses."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from grader.notices import Notice
from reports.wording import counted
from solvers.errors import SlipmarkError

MOST_STUDENTS_NAMED = 50
"""A message lists this many ids at most, and counts the rest."""


@dataclass(frozen=True)
class IssueOptions:
    secret: str | None = None
    renames: Mapping[str, str] = field(default_factory=dict)
    """The new name by the old, for a given, a part, a problem, a student or the title."""
    reissue: Collection[str] = ()
    """The ids of the problems to draw afresh."""
    same_students: bool = False
    """Take each new id that looks like one which has left the roster as that student's."""
    versions: int | None = None
    """How many lettered versions to make. None keeps what the record has."""
    time_zone: str = ""
    """The course's, for an assignment that names none."""
    new_students: bool = False
    """Take each new id as a new student's, however like one who has left they look."""


@dataclass(frozen=True)
class Refusal:
    """A change that would give a student other numbers, or leave their answers with nothing to be marked against."""

    cause: str
    renames: Mapping[str, str] = field(default_factory=dict)
    """The renames with which it would go ahead."""
    reissue: str = ""
    """A problem which, if it were drawn afresh, would let it go ahead."""
    same_students: bool = False
    """Whether that option would do in place of `renames`."""
    other_folder: bool = False
    """Whether the work can be issued into a new folder."""


class RefusedError(SlipmarkError):
    def __init__(self, refusals: Sequence[Refusal]) -> None:
        causes = "".join(f"\n  {each.cause}" for each in refusals)
        super().__init__(f"Nothing was written, because this would not match the work that was issued.{causes}")
        self.refusals = refusals


@dataclass
class Review:
    options: IssueOptions
    changes: list[Notice] = field(default_factory=list)
    refusals: list[Refusal] = field(default_factory=list)
    used_renames: set[str] = field(default_factory=set)

    def note(self, kind: str, message: str) -> None:
        self.changes.append(Notice(kind, message))

    def renames(
        self, gone: Collection[str], new: Collection[str], former: Mapping[str, str], problem: str = ""
    ) -> dict[str, str]:
        """The requested renames that lead from a name in `gone` to one in `new`.

        A given or a part may be written with its `problem`, as in `bollard.torque`. A rename that `former` already
        holds counts as used, so that the same command can be run twice.
        """
        found: dict[str, str] = {}
        taken = set()
        prefix = f"{problem}." if problem else ""
        for written_old, written_new in self.options.renames.items():
            old, now = written_old.removeprefix(prefix), written_new.removeprefix(prefix)
            if old in gone and now in new and old not in found and now not in taken:
                found[old] = now
                taken.add(now)
            if now in (found.get(old), former.get(old)):
                self.used_renames.add(written_old)
        return found


def with_renames(former: Mapping[str, str], renames: Mapping[str, str]) -> dict[str, str]:
    """The present name by each earlier one, after further renames."""
    names = {old: renames.get(new, new) for old, new in former.items()} | dict(renames)
    return {old: new for old, new in names.items() if old != new}


def students_text(students: Sequence[str], class_size: int) -> str:
    """`2 students (004, 017)`, or `all 30 students`."""
    if len(students) == class_size > 1:
        return f"all {class_size:,} students"
    listed = ", ".join(students[:MOST_STUDENTS_NAMED])
    if len(students) > MOST_STUDENTS_NAMED:
        listed += f" and {len(students) - MOST_STUDENTS_NAMED:,} more"
    return f"{counted(len(students), 'student')} ({listed})" if students else "no student"
