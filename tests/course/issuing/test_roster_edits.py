"""What `generate` does when the roster changes."""

from pathlib import Path

import pytest

from slipmark.connectors.records import Student
from slipmark.course.issuing.generate import apply_plan
from slipmark.course.issuing.plan import plan_issue, plan_roster
from slipmark.course.issuing.record import open_issued
from solvers.errors import SlipmarkError
from tests.courses import GENERATE, edit, read_table, scores, write_roster, write_table
from tests.hoist import STUDENTS, issue_and_answer, refused, right_counts, write_hoist


def enrol(student):
    roster = [*open_issued(Path("issued")).students, student]
    issued, _ = apply_plan(plan_roster(roster, Path("issued")))
    return issued


def keys():
    return [list(row.values())[1:] for row in read_table("issued/key.csv")]


def test_ids_that_lost_their_zeros_are_refused_and_then_carried_across(run):
    issue_and_answer(run)
    before, short = keys(), [student.lstrip("0") for student in STUDENTS]
    write_table("roster.csv", [{"id": each} for each in short])
    message, [command] = refused(run)
    assert "'1' for '001'" in message
    assert command[-1] == "--same-students"
    run(*command)
    assert keys() == before
    assert right_counts(run) == dict.fromkeys(short, 4)
    assert sorted(path.name for path in Path("issued/students").iterdir()) == short


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ({"email": "a@example.edu"}, {"id": "S1", "email": "A@example.edu"}),
        ({"id": "X9", "login": "ab1"}, {"id": "S1", "login": "ab1"}),
        ({"id": "X9", "name": "Student One"}, {"id": "S1", "name": "Student One"}),
        (
            {"ID": "77", "SIS User ID": "", "SIS Login ID": "ab1"},
            {"ID": "77", "SIS User ID": "S1", "SIS Login ID": "z"},
        ),
    ],
)
def test_a_student_who_gains_another_id_is_recognised(run, before, after):
    write_hoist()
    write_table("roster.csv", [before])
    run(*GENERATE)
    Path("in.csv").write_bytes(Path("issued/key.csv").read_bytes())
    write_table("roster.csv", [after])
    _, [command] = refused(run)
    assert command[-1].endswith("=S1")
    for _ in range(2):
        run(*command)
        assert right_counts(run) == {"S1": 4}


def test_a_renamed_student_keeps_an_extension_and_an_override(run):
    issue_and_answer(run)
    edit("hw.yaml", "problems:", 'due: 2027-03-04 17:00Z\nextensions: {"002": 2027-03-09}\nproblems:')
    Path("issued/overrides.yaml").write_text('format: 1\nstudents: {"002": {score: 1}}\n', encoding="utf-8")
    write_roster([each.replace("002", "new") for each in STUDENTS])
    run(*GENERATE, "--rename", "002=new")
    assert open_issued(Path("issued")).homework.assignment.schedule.due_for("new").day == 9
    assert right_counts(run)["new"] == 4
    assert scores()["new"] == 1
    write_roster([*STUDENTS, "new"])
    assert "earlier id of new" in refused(run)[0]


def test_work_under_an_earlier_email_still_counts(run):
    write_hoist()
    write_table("roster.csv", [{"id": "001", "email": "old@example.edu"}])
    run(*GENERATE)
    write_table("in.csv", [read_table("issued/key.csv")[0] | {"id": "old@example.edu"}])
    write_table("roster.csv", [{"id": "001", "email": "new@example.edu"}])
    run(*GENERATE)
    assert right_counts(run) == {"001": 4}


def test_a_placeholder_email_does_not_make_two_students_one(run):
    write_hoist()
    for ids in ("abc", "abd"):
        write_table("roster.csv", [{"id": each, "email": "none@example.edu"} for each in ids])
        run(*GENERATE)
    assert [row["id"] for row in read_table("issued/key.csv")] == list("abd")


def test_a_dropped_student_is_left_out_and_their_work_is_kept(run):
    issue_and_answer(run, "--format", "html")
    before = keys()
    edit("issued/students/003/answers.yaml", "      torque: ", "      torque: 5")
    write_roster([each for each in STUDENTS if each not in ("002", "003")])
    assert "002: No longer on the roster" in run(*GENERATE)
    assert keys() == before[:1] + before[3:]
    assert [path.name for path in Path("issued").glob("*/00[23]*")] == ["003"]
    assert [path.name for path in Path("issued/students/003").iterdir()] == ["answers.yaml"]
    right_counts(run)
    assert scores().keys() == set(STUDENTS) - {"002", "003"}
    write_roster(STUDENTS)
    assert "Back on the roster" in run(*GENERATE)
    assert right_counts(run) == dict.fromkeys(STUDENTS, 4)


def test_a_student_is_enrolled_from_the_record_alone(run):
    issue_and_answer(run)
    before = keys()
    edit("hoist.yaml", "drum_diameter / 2", "drum_diameter")
    issued = enrol(Student("009"))
    assert (keys()[:8], len(keys()), len(issued.students)) == (before, 9, 9)
    assert [path.name for path in issued.edited_sources()] == ["hoist.yaml"]


def test_a_plan_is_not_applied_over_a_record_that_has_changed_since(run):
    issue_and_answer(run)
    plan = plan_issue(Path("hw.yaml"), [Student(each) for each in STUDENTS], Path("issued"))
    enrol(Student("009"))
    with pytest.raises(SlipmarkError, match="in the meantime"):
        apply_plan(plan)
    assert len(open_issued(Path("issued")).students) == 9


def test_ids_that_pass_to_classmates_are_refused_if_emails_show_it_and_else_pointed_out(run):
    def roster(*letters, column):
        rows = [{"id": f"00{at}", column: f"{each}@example.edu"} for at, each in enumerate(letters, 1)]
        write_table("roster.csv", rows)

    write_hoist()
    roster("b", "c", column="email")
    run(*GENERATE)
    roster("a", "b", "c", column="email")
    assert "002 has that of 001" in refused(run)[0]
    roster("b", "new", "a", column="email")
    run(*GENERATE)
    roster("a", "b", "c", column="name")
    assert "Warning" not in run(*GENERATE)
    roster("a", "a", "c", column="name")
    assert "Warning" not in run(*GENERATE)
    roster("a", "c", "a", column="name")
    assert "002 has that of 003" in run(*GENERATE)
