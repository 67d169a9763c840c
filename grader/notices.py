"""Things that need an instructor's eye. They never stop a class from being graded."""

import msgspec


class Notice(msgspec.Struct, frozen=True, omit_defaults=True):
    kind: str
    """A stable code, such as `unknown-student`, `unknown-column`, `unreadable-file` or `unreadable-answer`."""
    message: str
    """The cause and the fix."""
    file: str = ""
    row: int | None = None
    student: str = ""
    column: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.row}" if self.file and self.row else self.file
        return ": ".join(filter(None, (place, self.student, self.column, self.message)))
