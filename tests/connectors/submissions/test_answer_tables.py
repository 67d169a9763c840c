from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo

import pytest

from slipmark.connectors.records import Student
from solvers.errors import SlipmarkError
from tests.saving import EXPORTS, WAYS, answers, kinds, ods, read, saved, xlsx

HEADER = ["id", "beam.reaction", "beam.stress"]
TITLES = "id,beam.reaction,beam.stress\n"
EXPECTED = [("0071", "12.5", "118 N/mm²"), ("two", "-3,4 kN", "30°"), ("0073", "", "")]
WIDE = [HEADER, *map(list, EXPECTED)]
LONG = [["id", "problem", "part", "answer"]]
LONG += [[row[0], "beam", part, row[at]] for row in EXPECTED for at, part in ((1, "reaction"), (2, "stress"))]
NEW_YORK = ZoneInfo("America/New_York")


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("rows", [WIDE, LONG], ids=["wide", "long"])
def test_a_table_reads_the_same_however_it_is_saved(tmp_path, rows, way):
    submissions, notices = read(saved(tmp_path, way, WAYS[way](rows)))
    assert (answers(submissions), kinds(notices)) == (EXPECTED, [])


def test_an_old_excel_workbook_reads_the_same():
    assert answers(read(EXPORTS / "answers.xls")[0]) == EXPECTED


@pytest.mark.parametrize("typed", ["0071", "71", "71.0", "#0071", "ONE", " One@Example.EDU", "００７１", "\u200bone"])
def test_a_student_is_matched_by_id_login_or_email(tmp_path, typed):
    assert read(saved(tmp_path, "a.csv", f"{TITLES}{typed},1,2\n"))[0][0].student == "0071"


@pytest.mark.parametrize(
    ("typed", "student", "kind"),
    [
        ("ab", "ab", None),
        ("AB", "AB", None),
        ("Ab", None, "ambiguous-student"),
        ("07", "07", None),
        ("7", None, "ambiguous-student"),
        ("Student 01", None, "unknown-student"),
        ("ab@elsewhere.example", None, "unknown-student"),
        ("", None, "unknown-student"),
    ],
)
def test_a_student_is_never_matched_by_a_guess(tmp_path, typed, student, kind):
    students = [Student("ab", "Student 01"), Student("AB"), Student("07"), Student("007")]
    submissions, notices = read(saved(tmp_path, "a.csv", f"{TITLES}{typed},1,2\n"), students)
    assert [each.student for each in submissions] == [student] * bool(student)
    assert [(each.kind, each.row) for each in notices] == [(kind, 2)] * bool(kind)


def test_an_id_and_an_address_of_two_students_match_neither(tmp_path):
    submissions, notices = read(saved(tmp_path, "a.csv", f"email,{TITLES}two@example.edu,0071,1,2\n"))
    assert (submissions, kinds(notices)) == ([], ["ambiguous-student"])


def test_google_forms_with_a_mapped_title():
    column_map = {"problem 1:  reaction force": "beam.reaction", "Mistyped": "id"}
    submissions, notices = read(EXPORTS / "google-forms.csv", column_map=column_map)
    assert answers(submissions) == [("0071", "12.5 kN", "1.2e8 Pa"), ("two", "12,5 kN", "")]
    assert submissions[1].time == datetime(2026, 9, 14, 4, 15, 30, tzinfo=UTC)
    assert kinds(notices) == ["unused-map"]


def test_an_unknown_column_and_a_part_with_no_column_are_listed():
    notices = read(EXPORTS / "google-forms.csv")[1]
    assert kinds(notices) == ["unknown-column", "missing-column"]
    assert notices[0].column == "Problem 1: reaction force"


def test_a_map_to_no_part_is_refused():
    with pytest.raises(SlipmarkError, match=r"Did you mean 'beam\.stress'"):
        read(EXPORTS / "google-forms.csv", column_map={"Stress": "beam.stres"})


@pytest.mark.parametrize(
    "titles", [["ID", "Start time", "Completion time", "Email"], ["Id", "Begintijd", "Tijd van voltooien", "Post"]]
)
def test_the_response_number_of_microsoft_forms_is_not_an_id(tmp_path, titles):
    header = [*titles, "Name", "beam.reaction", "Points - beam.reaction", "stress", "stress [Score]"]
    times = [datetime(2026, 9, 13, 8), datetime(2026, 9, 13, 17)]
    rows = [[71, *times, "two@example.edu", "", "5 kN", 0, "6", 1], [73, *times, "anonymous", "", "7", 0, "8", 1]]
    submissions, notices = read(saved(tmp_path, "a.xlsx", xlsx([header, *rows])), zone=NEW_YORK)
    assert (answers(submissions), kinds(notices)) == ([("two", "5 kN", "6")], ["unknown-student"])
    assert submissions[0].time == datetime(2026, 9, 13, 21, tzinfo=UTC)


def test_a_title_names_a_whole_part_and_a_bare_name_must_be_unique(tmp_path):
    columns = ["a.force", "a.force_2", "b-a.force", "a.time"]
    text = "id,force,Find b-a.force.,A.FORCE_2 in kN,time\ntwo,1,2,3,4 s\n"
    submissions, notices = read(saved(tmp_path, "a.csv", text), columns=columns)
    assert submissions[0].answers == {"b-a.force": "2", "a.force_2": "3", "a.time": "4 s"}
    assert "a.force or b-a.force" in notices[0].message


def test_two_columns_for_a_part_are_never_chosen_between(tmp_path):
    submissions, _ = read(saved(tmp_path, "a.csv", f"stress,{TITLES}5,one,1,6\n5,two,1,\n"))
    assert answers(submissions) == [("0071", "1", "5 or 6"), ("two", "1", "5")]


@pytest.mark.parametrize("row", ["two,12,5,7", "two,12,5,", f"two,{'9' * 200_000},1"], ids=["full", "blank", "long"])
def test_a_row_whose_cells_have_shifted_is_not_graded(tmp_path, row):
    submissions, notices = read(saved(tmp_path, "a.csv", f"{TITLES}one,1,2\n{row}\nthree,3,4\n"))
    assert [each.student for each in submissions] == ["0071", "0073"]
    assert [(each.kind, each.row) for each in notices] == [("unreadable-row", 3)]


def test_an_unclosed_quotation_mark_does_not_swallow_later_rows(tmp_path):
    submissions, _ = read(saved(tmp_path, "a.csv", f'{TITLES}one,"1,2\ntwo,"3,5",12"\n'))
    assert answers(submissions) == [("0071", "1", "2"), ("two", "3,5", '12"')]


def test_quotation_marks_that_never_pair_up_are_refused_without_reading_on_for_ever(tmp_path):
    submissions, (notice,) = read(saved(tmp_path, "a.csv", TITLES + 'a","b\n' * 5000))
    assert (submissions, notice.kind) == ([], "unreadable-file")


@pytest.mark.parametrize(("mark", "expected"), [(None, ("61.693", "1.5e-07")), (",", ("61,693", "1,5e-07"))])
def test_numeric_cells_take_the_assignments_decimal_mark(tmp_path, mark, expected):
    submissions, _ = read(saved(tmp_path, "a.xlsx", xlsx([HEADER, [71, 61.693, 1.5e-7]])), decimal_mark=mark)
    assert answers(submissions) == [("0071", *expected)]


ODS_PERCENT = '<table:table-cell office:value-type="percentage" office:value="0.396"/>'
ODS_ERROR = '<table:table-cell office:value-type="error"><text:p>#NAME?</text:p></table:table-cell>'


@pytest.mark.parametrize(
    "book",
    [
        xlsx([HEADER, [71, 0.396, "#NAME?"]], {"B2": "0%"}),
        xlsx([HEADER, [71, 0.396, "#NAME?"]], {"B2": "0.000%"}),
        ods([HEADER, ["71", ODS_PERCENT, ODS_ERROR]]),
        (EXPORTS / "formats.xls").read_bytes(),
    ],
    ids=["xlsx", "xlsx-custom", "ods", "xls"],
)
def test_a_percentage_keeps_its_sign_and_an_error_is_not_a_blank(tmp_path, book):
    assert answers(read(saved(tmp_path, "book", book))[0]) == [("0071", "39.6%", "#NAME?")]


def test_a_percent_label_scales_nothing_and_an_unworked_formula_is_its_text(tmp_path):
    book = xlsx([HEADER, [71, 39.6, "=2*3"]], {"B2": '0.0"%"'})
    assert answers(read(saved(tmp_path, "a.xlsx", book))[0]) == [("0071", "39.6", "=2*3")]


@pytest.mark.parametrize(
    "content",
    [xlsx([HEADER, [71, date(2026, 1, 2), "1/2"]]), f"{TITLES}71,02-Jan,1/2\n", f"{TITLES}71,1/2/2026,1/2\n"],
    ids=["xlsx", "short", "long"],
)
def test_an_answer_turned_into_a_date_is_flagged(tmp_path, content):
    submissions, notices = read(saved(tmp_path, "a.csv", content))
    assert submissions[0].answers["beam.reaction"].startswith("#DATE?")
    assert [(each.kind, each.column) for each in notices] == [("date-for-answer", "beam.reaction")]


def test_each_row_of_a_long_table_keeps_its_own_time_and_part(tmp_path):
    rows = ["2027-01-03,two,beam.stress,3,", "2027-01-01,two,reaction,1,kN", "2027-01-02,two,stress,2,", ",two,x,9,"]
    submissions, notices = read(saved(tmp_path, "a.csv", "\n".join(["time,login,question,answer,unit", *rows])))
    by_day = {each.local_time.day: (each.answers, each.lines) for each in submissions if each.answers}
    assert by_day == {
        1: ({"beam.reaction": "1 kN"}, {"beam.reaction": 3}),
        2: ({"beam.stress": "2"}, {"beam.stress": 4}),
        3: ({"beam.stress": "3"}, {"beam.stress": 2}),
    }
    assert [(each.kind, each.row) for each in notices] == [("unknown-column", 5)]


@pytest.mark.parametrize(
    ("other", "options", "month", "expected"),
    [
        ("13/04/2027", {"zone": UTC}, 4, ["ambiguous-date"]),
        ("04/13/2027", {"zone": UTC}, 3, ["ambiguous-date"]),
        ("05/04/2027", {"zone": UTC, "date_order": "dmy"}, 4, []),
        ("05/04/2027", {"zone": UTC}, 4, ["ambiguous-date"]),
        ("05/04/2027", {}, None, []),
        ("soon", {"zone": UTC, "date_order": "mdy"}, 3, ["unreadable-time"]),
    ],
)
def test_the_order_used_for_a_doubtful_date_is_always_named(tmp_path, other, options, month, expected):
    path = saved(tmp_path, "a.csv", f"Timestamp,{TITLES}03/04/2027 9:00,one,1,2\n{other},two,3,4\n")
    (first, _), notices = read(path, **options)
    assert (first.time and first.time.month, kinds(notices)) == (month, expected)


def test_an_ambiguous_date_matters_to_repeats_even_with_no_deadline(tmp_path):
    path = saved(tmp_path, "a.csv", f"Timestamp,{TITLES}03/04/2027,one,1,2\n04/03/2027,one,3,4\n")
    (notice,) = read(path)[1]
    assert "“03/04/2027” is ambiguous: it could be 3 Apr or 4 Mar" in notice.message


@pytest.mark.parametrize(
    ("title", "bare"),
    [
        ("beam.reaction (kN)", "12,5 kN"),
        ("reaction [in lbf]", "12,5 lbf"),
        ("(a) The reaction in kN (beam.reaction)", "12,5 kN"),
        ("Reaction in compression (kN) (beam.reaction)", "12,5 kN"),
        ("Reaction (T) (beam.reaction)", "12,5"),
        ("beam.reaction (k)", "12,5"),
        ("beam.reaction (N)", "12,5"),
        ("Reaction in newtons (beam.reaction)", "12,5"),
        ("Reaction (R) in the beam (2 points) [beam.reaction]", "12,5"),
    ],
)
def test_a_titles_unit_is_that_of_the_bare_numbers_under_it(tmp_path, title, bare):
    path = saved(tmp_path, "a.csv", f"id;{title};beam.stress\n0071;12,5;1\n0073;40 N;1\n")
    submissions, notices = read(path, units={"beam.reaction": "N", "beam.stress": "MPa"})
    assert [each.answers["beam.reaction"] for each in submissions] == [bare, "40 N"]
    assert kinds(notices) == ["unit-from-title"] * (bare != "12,5")


def test_a_unit_column_does_not_double_a_typed_unit(tmp_path):
    path = saved(tmp_path, "a.csv", "id,part,answer,unit\n0071,reaction,2e3,N\n0071,stress,5 MPa,MPa\n")
    assert answers(read(path)[0]) == [("0071", "2e3 N", "5 MPa")]


@pytest.mark.parametrize("title", ["reaction (confidence)", "reaction in words", "reaction (out of 5)"])
def test_a_parts_name_with_a_note_that_is_no_unit_is_another_column(tmp_path, title):
    submissions, notices = read(saved(tmp_path, "a.csv", f"id,reaction,{title},stress\n0071,12.5,4,1\n"))
    assert (answers(submissions), kinds(notices)) == ([("0071", "12.5", "1")], ["unknown-column"])
