import pytest

from slipmark.connectors.records import Student
from slipmark.connectors.submissions.online_text import lines_from_html
from tests.saving import answers, kinds, read, saved, sheet, zipped

NAMESAKES = [Student("1", "Student Same"), Student("2", "Student Same"), Student("3", "Student Other", "otherstudent")]
PLACES = {
    "moodle": "Student Same_{}_assignsubmission_file/{}.yaml",
    "canvas": "samestudent_{}_555_{}.yaml",
    "anonymous canvas": "anon_aB{}_555_{}.yaml",
    "brightspace": "{}-5678 - Student Same - Sep 14, 2026 905 PM/{}.yaml",
}


def download(tmp_path, members):
    return read(saved(tmp_path, "download.zip", zipped(members)), NAMESAKES)


@pytest.mark.parametrize("place", PLACES.values(), ids=PLACES)
def test_two_accounts_cannot_both_be_one_student(tmp_path, place):
    members = {place.format(101, "a"): sheet("1"), place.format(102, "a"): sheet("1", "0")}
    submissions, notices = download(tmp_path, members)
    assert (submissions, kinds(notices)) == ([], ["conflicting-student"] * 2)


@pytest.mark.parametrize("place", PLACES.values(), ids=PLACES)
def test_namesakes_who_sign_their_own_work_are_graded(tmp_path, place):
    members = {
        place.format(101, "a"): sheet("2"),
        place.format(101, "b"): sheet("2"),
        place.format(102, "a"): sheet("1"),
    }
    submissions, notices = download(tmp_path, members)
    assert ([each.student for each in submissions], notices) == (["2", "2", "1"], [])


def test_one_account_cannot_be_both_namesakes(tmp_path):
    members = {PLACES["moodle"].format(101, each): sheet(each) for each in "12"}
    assert download(tmp_path, members)[0] == []


def test_a_stranger_does_not_spoil_the_work_of_the_student_whose_name_is_on_it(tmp_path):
    members = {"Student Other_1_assignsubmission_file/a.yaml": sheet("3")}
    submissions, notices = download(tmp_path, members | {"Visitor_2_assignsubmission_file/a.yaml": sheet("3", "0")})
    assert (answers(submissions), kinds(notices)) == ([("3", "1 kN", "")], ["conflicting-student"])


def test_each_download_has_its_own_numbers(tmp_path):
    for number in (101, 201):
        saved(tmp_path, f"{number}.zip", zipped({PLACES["moodle"].format(number, "a"): sheet("1")}))
    assert len(read(tmp_path, NAMESAKES)[0]) == 2


def test_a_canvas_name_that_is_also_a_login_is_still_checked(tmp_path):
    submissions, notices = download(tmp_path, {"otherstudent_7003_555_answers.yaml": sheet("1")})
    assert (submissions, kinds(notices)) == ([], ["conflicting-student"])


@pytest.mark.parametrize(
    "name", ["otherstudent_LATE_7003_555_a.yaml", "LATE_anon_x7Kq2_555_a.yaml", "o_LATE_7_5_a.csv"]
)
def test_canvass_late_mark_is_never_lost(tmp_path, name):
    content = "id,beam.reaction,beam.stress\n3,1 kN,\n" if name.endswith("csv") else sheet("3")
    submissions, notices = download(tmp_path, {name: content})
    assert (answers(submissions), kinds(notices)) == ([("3", "1 kN", "")], ["marked-late"])


@pytest.mark.parametrize(
    ("html", "text"),
    [
        ("a: 1.3 × 10<sup>3</sup> N/m<sup>2</sup>", "a: 1.3 × 10^3 N/m^2"),
        ("a: e<sup><b>0.3</b>*2</sup>", "a: e^(0.3*2)"),
        ("a: 30<sup>o</sup>", "a: 30°"),
        ("a: <s>12</s>13&nbsp;N<br>b: 2<div>c: 3</div>", "a: 13 N\nb: 2\nc: 3\n"),
        ("<table><tr><td>a:</td><td>1</td></tr></table><script>b: 2</script>", "a: 1 \n"),
    ],
)
def test_online_text_is_read_as_it_looks(html, text):
    assert lines_from_html(html) == text
