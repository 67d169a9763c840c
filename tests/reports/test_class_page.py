import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from grader.analysis.statistics import summarise
from grader.notices import Notice
from reports.pages import charts
from reports.pages.class_page import class_page
from tests.classes import graded, homework, honest_class, right_class, worked

HOSTILE = "<script>alert(1)</script>"


def page_of(work, answers, links=None, notices=()):
    results = graded(work, answers)
    results.notices += notices
    return class_page(work, results, summarise(work, results), links or {})


def section(page, name):
    html = page.partition(f'<h2 id="{name}">')[2].partition("</section>")[0]
    return " ".join(re.sub(r"<[^>]*>", "", html).split())


def test_everything_that_needs_a_human_is_in_one_list():
    work = homework(30)
    answers = right_class(work)
    answers["s3"] = worked(work, "s7")
    answers["s4"]["bollard.torque"], answers["s5"]["bollard.torque"] = "12 kg", "12 or 13"
    for student in ("s10", "s11", "s12", "s13"):
        answers[student]["bollard.torque"] *= 1.7
    del answers["s9"]
    text = section(page_of(work, answers, notices=[Notice("of-a-new-kind", "Look at this.", "in.csv", 4)]), "attention")
    for expected in (
        "Look at this. in.csv:4",
        "Student 04 (s4), 3(b) torque: Typed “12 kg”",
        "Student 05 (s5), 3(b) torque: Typed “12 or 13”",
        "4 students gave 1.7 times their key",
        "Student 13 (s13)",
        "match the key of s7",
        "Student 09 (s9)",
    ):
        assert expected in text


def test_everyone_who_shares_a_new_mistake_is_named_because_no_file_lists_them():
    work = homework(320, problems=("tests/data/bollard.yaml",))
    answers = right_class(work)
    for student in list(answers)[:310]:
        answers[student]["bollard.torque"] *= 1.7
    text = section(page_of(work, answers), "attention")
    assert "310 students gave 1.7 times their key, and appear to have worked" in text
    assert "(s309)" in text
    assert "results.json" not in text


def test_the_commonest_mistake_comes_first():
    work = homework(30)
    answers = right_class(work)
    for at, factor in enumerate((-1, 2, 2, 2)):
        answers[f"s{at}"]["bollard.torque"] *= factor
    page = page_of(work, answers)
    assert re.search("did not halve a diameter .* 3 .* wrong sign .* 1 ", section(page, "mistakes"))
    assert 'aria-label="26 correct, 4 mistake named"' in page
    assert "Nothing." in section(page, "attention")


@pytest.mark.parametrize("handed_in", [0, 1])
def test_a_class_with_hardly_any_work_still_has_a_page(handed_in):
    work = homework(30)
    page = page_of(work, dict(list(right_class(work).items())[:handed_in]))
    assert section(page, "students").count("missing") == 30 - handed_in
    assert not re.search(r"\b(nan|None|inf)\b", page.partition("<body")[2])


def test_users_text_stays_text_and_the_page_suits_a_strict_policy():
    work = homework(30)
    work = replace(work, names=dict.fromkeys(work.names, HOSTILE))
    answers = honest_class(work)
    answers["s1"]["bollard.torque"] = HOSTILE
    page = page_of(work, answers, {"s1": 'a"b.html'}, [Notice("other", HOSTILE, HOSTILE, 1, HOSTILE, HOSTILE)])
    assert "<script" not in page
    assert " style=" not in page
    assert 'href="a&#34;b.html"' in page


def test_bars_are_as_long_as_their_counts():
    bars = ElementTree.fromstring(charts.histogram([1, 0, 0, 0, 0, 0, 0, 0, 2, 4])).findall("rect")
    heights = [float(each.get("height")) for each in bars]
    assert heights == [heights[0], 2 * heights[0], 4 * heights[0]]
