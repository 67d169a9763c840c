"""A course as it stands: its class, and each of its assignments issued to that class."""

import logging
import threading
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from slipmark.connectors.records import Student
from slipmark.connectors.rosters import read_roster
from slipmark.course.issuing.generate import apply_plan
from slipmark.course.issuing.plan import IssueOptions, IssuePlan, RefusedError, plan_issue, plan_roster
from slipmark.course.issuing.record import ISSUED_FILE, read_record
from slipmark.course.term.course_file import Course, ListedAssignment, load_course
from slipmark.course.term.course_store import CourseStore
from slipmark.course.term.coursework import Coursework
from slipmark.course.term.people import Person
from slipmark.course.term.served import Served
from slipmark.storage.files import file_stamp
from solvers.errors import SlipmarkError

_log = logging.getLogger(__name__)


class Term(Served):
    def __init__(self, path: Path) -> None:
        """Open the course as it was last served. Nothing is issued until `take_up_files`."""
        self.course = load_course(path)
        self.folder = self.course.data
        self.listeners = []
        self.store = CourseStore(self.course)
        self.faults: dict[str, SlipmarkError] = {}
        """Why a file is not in force, under `course`, `roster` or `assignment NAME`. They are for the instructor."""
        self.find_visitor: Callable[[str], Person | None] = lambda staff_id: None
        """Finds a member of staff whom an LMS has signed in, and the course file does not list."""
        self.resources = ExitStack()
        """What is closed with the course."""
        self._lock = threading.RLock()
        self._opened: dict[str, Coursework] = {}
        self._stamps: object = None
        self._set_students(self.store.students())
        try:
            self._open_works()
        except SlipmarkError:
            self.close()
            raise

    @property
    def students(self) -> Sequence[Student]:
        return self._students

    @property
    def staff(self) -> Sequence[Person]:
        return [Person(each.role, email, each.name) for email, each in self.course.staff.items()]

    @property
    def allows_practice(self) -> bool:
        return self.course.practice

    def student(self, student: str) -> Student | None:
        return self._by_id.get(student)

    def former_students(self) -> dict[str, str]:
        """Give each student's present id, by each earlier one that nobody in the class has now."""
        former = {old: new for work in self.works.values() for old, new in work.issued.former_students.items()}
        return {old: new for old, new in former.items() if old not in self._by_id}

    def tokens(self, people: Sequence[Person]) -> list[str]:
        return self.store.tokens(people)

    def holder(self, token: str) -> Person | None:
        if (found := self.store.holder(token)) is None:
            return None
        is_staff, holder = found
        if is_staff:
            return next((each for each in self.staff if each.id == holder), None) or self.find_visitor(holder)
        student = self.student(holder)
        return Person("student", student.id, student.name) if student else None

    def replace_token(self, person: Person) -> None:
        self.store.replace_token(person)

    def close(self) -> None:
        self.resources.close()
        for work in self._opened.values():
            work.close()
        self.store.close()

    def refresh(self) -> None:
        # While another thread is taking up a change, hand-ins go on against the course as it was.
        if self._file_stamps() != self._stamps and self._lock.acquire(blocking=False):
            try:
                self.take_up_files()
            finally:
                self._lock.release()

    @contextmanager
    def changing(self) -> Iterator[None]:
        """Keep other threads from changing the course, or from taking up a change that is half made."""
        with self._lock:
            yield

    def take_up_files(self, same_students: bool = False) -> None:
        """Take up the course file and the roster, and issue any new assignment. What fails is put in `faults`.

        An edit to an assignment that is already issued is not taken up here: it waits for review.
        """
        with self._lock:
            faults: dict[str, SlipmarkError] = {}
            with _noting(faults, "course"):
                self.course = load_course(self.course.path)
            stamps = self._file_stamps()
            with _noting(faults, "course"):
                self._open_works()
            with _noting(faults, "roster"):
                self.take_up_class(self.read_class(self.course.roster), same_students)
                self._hand_over_to_roster()
            for name, listed in self.course.assignments.items():
                if name not in self.works and self.students:
                    with _noting(faults, f"assignment {name}"):
                        self._issue(listed)
            for place, fault in faults.items():
                if str(fault) != str(self.faults.get(place)) and self._stamps is not None:
                    _log.warning("%s", fault)
            self.faults, self._stamps = faults, stamps

    def read_class(self, roster: Path) -> list[Student]:
        """List everyone who should be enrolled, given this roster file."""
        listed = self._read_roster(roster)
        return [*listed, *self._joined_besides(listed)]

    def enrol(self, *students: Student) -> None:
        """Add students to every assignment now. They stay until a roster has listed them, and then follow it."""
        with self._lock:
            if new := [each for each in students if each.id not in self._by_id]:
                self._take_up_class([*self._students, *new], IssueOptions(new_students=True))
                self.store.set_joined([*self.store.joined(), *new])
                self.take_up_files()

    def unenrol(self, ids: Collection[str]) -> None:
        """Drop those of these students whom no roster has listed. Their numbers and their work are kept."""
        with self._lock:
            joined = self.store.joined()
            if leaving := {each.id for each in joined if each.id in ids}:
                self.take_up_class([each for each in self._students if each.id not in leaving])
                self.store.set_joined([each for each in joined if each.id not in leaving])

    def plan_class(self, students: Sequence[Student], same_students: bool = False) -> list[IssuePlan]:
        """Plan to make these the students of every assignment."""
        options = IssueOptions(same_students=same_students)
        return [plan_roster(students, work.folder, options) for work in self.works.values()]

    def take_up_class(self, students: Sequence[Student], same_students: bool = False) -> None:
        """Make these the students of every assignment, or of none if any assignment refuses."""
        self._take_up_class(students, IssueOptions(same_students=same_students))

    def _take_up_class(self, students: Sequence[Student], options: IssueOptions) -> None:
        with self._lock:
            ids = {student.id for student in students}
            is_current = all(work.issued.homework.names.keys() == ids for work in self.works.values())
            if is_current and list(students) == self._students:
                return
            plans = [plan_roster(students, work.folder, options) for work in self.works.values()]
            if refusals := {each.cause: each for plan in plans for each in plan.refusals}:
                raise RefusedError(list(refusals.values()))
            renames = {old: new for plan in plans for old, new in plan.issued.former_students.items() if old not in ids}
            for plan in plans:
                apply_plan(plan)
            self.store.set_students(students, renames)
            self._set_students(students)

    def plan_assignment(self, name: str, options: IssueOptions | None = None) -> IssuePlan:
        """Plan to issue an assignment as its files now have it."""
        listed, options = self.course.assignments[name], options or IssueOptions()
        options = IssueOptions(renames=options.renames, reissue=options.reissue, time_zone=self.course.time_zone)
        return plan_issue(listed.source, self.students, listed.folder, options)

    def awaits_review(self, name: str) -> bool:
        """Say whether an assignment's files, or the course's time zone, differ from what was issued."""
        listed, issued = self.course.assignments[name], self.works[name].issued
        moved = (listed.folder / issued.record.assignment_file).resolve() != listed.source.resolve()
        other_zone = bool(self.course.time_zone) and issued.record.time_zone != self.course.time_zone
        return moved or other_zone or bool(issued.edited_sources())

    def _hand_over_to_roster(self) -> None:
        """Once the roster lists a student who was enrolled one at a time, a later roster can drop them."""
        if self.store.joined():
            self.store.set_joined(self._joined_besides(self._read_roster(self.course.roster)))

    def _read_roster(self, roster: Path) -> list[Student]:
        """A course whose class comes from an LMS needs no rows. In any other, an emptied file is an accident."""
        has_listed = self._by_id.keys() - {each.id for each in self.store.joined()}
        return read_roster(roster, may_be_empty=roster == self.course.roster and not has_listed)[0]

    def _joined_besides(self, listed: Sequence[Student]) -> list[Student]:
        """A roster may list someone who joined under another id. That is a change of id, and not a second student."""
        ids = {each.id for each in listed} | self.former_students().keys()
        emails = {each.email.casefold() for each in listed if each.email and each.id not in self._by_id}
        return [each for each in self.store.joined() if each.id not in ids and each.email.casefold() not in emails]

    def _issue(self, listed: ListedAssignment) -> None:
        plan = self.plan_assignment(listed.name)
        _refuse_renamed_file(self.course, listed, plan.issued.record.title)
        apply_plan(plan)
        self._open_works()

    def _open_works(self) -> None:
        for name, listed in self.course.assignments.items():
            if name not in self._opened and (listed.folder / ISSUED_FILE).exists():
                self._opened[name] = Coursework(listed.folder, name, self.listeners)
        self.works = {name: self._opened[name] for name in self.course.assignments if name in self._opened}

    def _set_students(self, students: Sequence[Student]) -> None:
        self._by_id = {student.id: student for student in students}
        self._students = list(students)

    def _file_stamps(self) -> object:
        return file_stamp(self.course.path), file_stamp(self.course.roster)


@contextmanager
def _noting(faults: dict[str, SlipmarkError], place: str) -> Iterator[None]:
    try:
        yield
    except SlipmarkError as error:
        faults[place] = error


def _refuse_renamed_file(course: Course, listed: ListedAssignment, title: str) -> None:
    """A renamed file would pass for a new assignment: the class would get new numbers, and lose its marks."""
    for path in sorted(course.data.glob(f"*/{ISSUED_FILE}")):
        old = path.parent
        if old.name not in course.assignments and (record := read_record(old)).title == title:
            was_renamed = not (old / record.assignment_file).exists()
            if was_renamed:
                cause = f"“{title}” was already issued under the name {old.name}, and would get new numbers."
                fix = (
                    f"To keep its numbers and marks, list it with `name: {old.name}`. To start afresh, move {old} away."
                )
                raise SlipmarkError(cause, fix, file=str(listed.source))
