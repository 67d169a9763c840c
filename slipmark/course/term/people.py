"""Who can hold a link, and in what role."""

from typing import Literal, NamedTuple

Role = Literal["student", "assistant", "instructor"]


class Person(NamedTuple):
    role: Role
    id: str
    """A student's id on the roster, or a member of staff's email address."""
    name: str = ""

    @property
    def is_staff(self) -> bool:
        return self.role != "student"

    @property
    def label(self) -> str:
        return self.name or self.id
