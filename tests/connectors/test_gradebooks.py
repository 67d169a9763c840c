import pytest

from slipmark.connectors.lms.gradebooks import SYSTEMS, gradebook
from slipmark.connectors.records import Student
from slipmark.connectors.rosters import read_roster
from tests.saving import EXPORTS

FILES = {
    "canvas": """\
Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (5001)
    Points Possible,,,,,10
"Één, Student",7001,0071,one@example.edu,ENGR 101-A,8.25
"O'Two, Student",7002,,two@example.edu,ENGR 101-A,0
""",
    "moodle": """\
Email address,homework 1
one@example.edu,8.25
two@example.edu,0
""",
    "blackboard": """\
\ufeff"Last Name","First Name","Username","Student ID","Homework 1 [Total Pts: 10 Score] |900101"
"Één","Student","one","0071","8.25"
"O'Two","Student","two","","0"
""",
    "brightspace": """\
OrgDefinedId,Username,Homework 1 Points Grade,End-of-Line Indicator
#0071,#one,8.25,#
#,#two,0,#
""",
}


def export(system, title="homework 1", max_score=10, roster=None):
    students = read_roster(EXPORTS / f"{roster or system}.csv")[0]
    content, notices = gradebook(system, title, max_score, list(zip(students, [8.25, 0.0, None], strict=True)))
    return content.decode().splitlines(), [each.message for each in notices]


@pytest.mark.parametrize("system", SYSTEMS)
def test_grades_go_back_under_the_rosters_own_columns_and_missing_work_has_no_row(system):
    lines, said = export(system)
    assert (lines, len(said)) == (FILES[system].splitlines(), int(system == "moodle"))


@pytest.mark.parametrize(
    ("system", "options", "message"),
    [
        ("blackboard", {"title": "Homework 3"}, "text column worth no points"),
        ("blackboard", {"max_score": 12}, "out of 12, but the column is out of 10"),
        ("brightspace", {"max_score": 12}, "out of 12, but the column is out of 10"),
        ("moodle", {"max_score": 5}, "is out of 5. Moodle does not scale scores"),
        ("brightspace", {"title": "Homework 3"}, "is out of 10. Brightspace does not scale scores"),
        ("canvas", {"title": "Quiz Final Score"}, "Canvas ignores"),
        ("canvas", {"roster": "moodle"}, "not Canvas's export"),
        ("brightspace", {"roster": "moodle"}, "gives no id or username"),
    ],
)
def test_what_would_go_wrong_on_import_is_said(system, options, message):
    assert sum(message in each for each in export(system, **options)[1]) == 1


@pytest.mark.parametrize(
    ("system", "row"),
    [("canvas", "'=1+1,,007,,,5"), ("moodle", "007,5"), ("blackboard", '"007","5"'), ("brightspace", "007,5,#")],
)
def test_a_plain_roster_gives_its_ids_and_a_name_stays_text(system, row):
    content, _ = gradebook(system, "Homework 1", 10, [(Student("007", "=1+1"), 5.0)])
    assert content.decode().splitlines()[-1] == row


@pytest.mark.parametrize("system", SYSTEMS)
def test_a_class_with_no_scores_gives_only_the_titles(system):
    content, _ = gradebook(system, "Homework 1", 10, [(Student("007"), None)])
    assert b"Homework 1" in content
    assert b"007" not in content
