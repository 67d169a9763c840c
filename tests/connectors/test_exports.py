"""Each export is read back by its target's own rules, as docs/exports.md states them."""

import html
import re
import shutil
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.courses import DATA

SIGNS = 'Signs } ~ # <b> $ ]]> {1:NUMERICAL:=1} #read("x")'
QTI = {"": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}
# In Moodle a bare } ends a gap, a bare ~ starts another answer, and a # that is no entity's starts the feedback.
GAP = re.compile(r"\{(\d*):(NUMERICAL|MULTICHOICE):(.*?)(?<!\\)\}")
ALTERNATIVE = re.compile(r"(?:(=)|%(\d+)%)?(.+?)(?<!&)#(.*)")


@pytest.fixture
def export(run):
    shutil.copy(DATA / "awkward.yaml", ".")
    problems = "[awkward.yaml, {id: simple-band-brake, parts: [tension_ratio]}, plate-clutch-inner-diameter]"
    Path("hw.yaml").write_text(f"format: 1\ntitle: 'A/B ]]>'\nproblems: {problems}\n", encoding="utf-8")
    return lambda system, out: run("export", system, "hw.yaml", "--variants", 3, "--out", out, "--secret", "s")


def shown(markup):
    return html.unescape(re.sub(r"<[^<>]*>", "", markup))


def given(text, pattern):
    return float(re.search(pattern, shown(text))[1])


def moodle_mark(gap, typed):
    for right, percent, answer, feedback in (ALTERNATIVE.fullmatch(each).groups() for each in gap[2].split("~")):
        centre, _, tolerance = answer.partition(":")
        if answer in ("*", typed) or (tolerance and abs(typed - float(centre)) <= float(tolerance)):
            return 1 if right else int(percent) / 100, html.unescape(
                re.sub(r"\\([}#])", r"\1", html.unescape(feedback))
            )


def moodle_questions(export):
    assert "no follow-through" in export("moodle", "out.xml")
    return ElementTree.parse("out.xml").getroot().findall("question")


def test_moodle_has_a_category_a_problem_with_figures_and_solutions(export):
    questions = moodle_questions(export)
    assert [each.get("type") for each in questions] == ["category", "cloze", "cloze", "cloze"] * 3
    assert questions[4].findtext("category/text") == "A//B ]]>/simple-band-brake"
    text = questions[5].find("questiontext")
    assert f"@@PLUGINFILE@@/{text.find('file').get('name')}" in text.findtext("text")
    assert "Tension ratio" in questions[5].findtext("generalfeedback/text")


def test_moodle_marks_a_right_a_diagnosed_and_a_wrong_answer(export):
    text = moodle_questions(export)[5].findtext("questiontext/text")
    [gap] = GAP.findall(text)
    exponent = given(text, r"= (0\.\d+)") * given(text, r"wraps (\d+)") * 3.14159 / 180
    assert moodle_mark(gap, round(2.71828**exponent, 2))[0] == 1
    credit, feedback = moodle_mark(gap, 10**exponent)
    assert (credit, "base 10" in feedback) == (0.5, True)
    assert moodle_mark(gap, 1.37 * 2.71828**exponent)[0] == 0


def test_moodle_shows_awkward_text_as_text_and_no_answer(export):
    text = moodle_questions(export)[1].findtext("questiontext/text")
    number, choice = GAP.findall(text)
    visible = shown(GAP.sub("", text))
    assert SIGNS in visible
    assert "Advice" not in visible
    assert (number[0], choice[0], "in mm" in visible) == ("3", "2", True)
    radius = given(text, r"at ([\d.]+)") / 2000
    assert moodle_mark(number, radius)[0] == 1
    assert r"Advice } ~ # <b> & \# ]]> ends." in moodle_mark(number, 3 * radius)[1]
    right = re.search(r"([AB]) Right", visible)[1]
    assert [moodle_mark(choice, letter)[0] for letter in "AB"] == [letter == right for letter in "AB"]


def canvas_groups(export):
    assert "not diagnosed" in export("canvas", "out.zip")
    with zipfile.ZipFile("out.zip") as package:
        manifest = ElementTree.fromstring(package.read("imsmanifest.xml"))
        listed = [each.get("href") for each in manifest.findall(".//{*}file")]
        assert sorted(listed) == sorted(set(package.namelist()) - {"imsmanifest.xml"})
        quiz = package.read(manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file").get("href"))
    assert set(re.findall(r'\$IMS-CC-FILEBASE\$/([^"]+)', quiz.decode())) == {each for each in listed if "svg" in each}
    return ElementTree.fromstring(quiz).findall("assessment/section/section", QTI)


def canvas_ranges(item):
    """Every numeric condition is a right answer, whatever its score."""
    conditions = item.findall(".//conditionvar[vargte]", QTI)
    return [tuple(round(float(each.text), 4) for each in condition) for condition in conditions]


def canvas_mark(item, typed):
    return any(low <= typed <= high for low, high in canvas_ranges(item))


def test_canvas_has_a_group_a_part_whose_items_stand_alone(export):
    groups = canvas_groups(export)
    assert [len(each.findall("item", QTI)) for each in groups] == [3] * len(groups)
    assert [each.findtext(".//points_per_item", namespaces=QTI) for each in groups[:3]] == ["1.5", "1", "1"]
    assert all(SIGNS in shown(each.findtext(".//mattext", namespaces=QTI)) for each in groups[:2])
    assert len(canvas_ranges(groups[-1].find("item", QTI))) == 2


def test_canvas_gives_marks_to_the_right_answer_only(export):
    number, choice, *_ = (each.find("item", QTI) for each in canvas_groups(export))
    text = number.findtext(".//mattext", namespaces=QTI)
    radius = given(text, r"at ([\d.]+)") / 2
    assert "in µm" in text
    assert [canvas_mark(number, radius * factor) for factor in (1, 1.009, 2, 3, 1.37)] == [1, 1, 0, 0, 0]
    right = choice.find(f".//response_label[@ident='{choice.findtext('.//varequal', namespaces=QTI)}']", QTI)
    assert shown(right.findtext(".//mattext", namespaces=QTI)) == "Right } ~"


@pytest.mark.parametrize("system", ["moodle", "canvas"])
def test_one_secret_gives_the_same_bytes(export, system):
    export(system, "one")
    export(system, "two")
    assert Path("one").read_bytes() == Path("two").read_bytes()
