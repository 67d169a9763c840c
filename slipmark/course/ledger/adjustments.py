"""What staff have decided for one student, whether in `overrides.yaml` or on the server."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import NamedTuple

from bank.homework.schedule import Schedule
from slipmark.course.ledger.hand_ins import HandIn


class KeptCredit(NamedTuple):
    """A credit from earlier results, which a regrade must not lower."""

    credit: float
    typed: Mapping[str, str]
    """The answers that earned it, by part. It holds only while they stand."""


class UploadedHandIn(NamedTuple):
    """Work that staff handed in for a student, from a file."""

    uploaded: datetime
    hand_in: HandIn


@dataclass(frozen=True)
class Adjustments:
    extension: datetime | None = None
    extra_attempts: Mapping[str, int] = field(default_factory=dict)
    """By problem id, for each of its parts."""
    credits: Mapping[str, float] = field(default_factory=dict)
    """By `PROBLEM.PART`, from 0 to 1, in place of the grader's."""
    comments: Mapping[str, str] = field(default_factory=dict)
    """By `PROBLEM.PART`."""
    comment: str = ""
    penalty: float | None = None
    """The share of the whole score that is lost, in place of the late penalty."""
    score: float | None = None
    """The whole score, in points."""
    kept: Mapping[str, KeptCredit] = field(default_factory=dict)
    """By `PROBLEM.PART`."""
    accepted: frozenset[int] = frozenset()
    """The numbers of the stored hand-ins that count although they were refused as late."""
    uploads: tuple[UploadedHandIn, ...] = ()

    def over(self, earlier: "Adjustments") -> "Adjustments":
        """Combine two sets. Where both decide one thing, this set wins."""
        return Adjustments(
            extension=self.extension or earlier.extension,
            extra_attempts={**earlier.extra_attempts, **self.extra_attempts},
            credits={**earlier.credits, **self.credits},
            comments={**earlier.comments, **self.comments},
            comment=self.comment or earlier.comment,
            penalty=earlier.penalty if self.penalty is None else self.penalty,
            score=earlier.score if self.score is None else self.score,
            kept={**earlier.kept, **self.kept},
            accepted=earlier.accepted | self.accepted,
            uploads=(*earlier.uploads, *self.uploads),
        )

    def schedule_for(self, schedule: Schedule, student: str) -> Schedule:
        """The assignment's schedule with this student's extension in it."""
        if self.extension is None or (due := schedule.due_for(student)) is None or self.extension <= due:
            return schedule
        return replace(schedule, extensions={**schedule.extensions, student: self.extension})


NO_ADJUSTMENTS = Adjustments()


def combined(*sets: Mapping[str, Adjustments]) -> dict[str, Adjustments]:
    """Each student's adjustments from several sources. A later source wins."""
    found: dict[str, Adjustments] = {}
    for each in sets:
        for student, adjustments in each.items():
            found[student] = adjustments.over(found.get(student, NO_ADJUSTMENTS))
    return found
