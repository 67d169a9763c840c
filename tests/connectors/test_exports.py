"""Each export is read back by its target's own rules."""

import html
import re
import shutil
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest

from reports.exports.moodle_text import without_emoticons
from tests.courses import DATA, GENERATE, write_roster

SIGNS = 'Signs } ~ # <b> $ ]]> {1:NUMERICAL:=1} #read("x")'
QTI = {"": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}
# In Moodle a bare } ends a gap, a bare ~ starts another answer, and a # that is no entity's starts the feedback.
GAP = re.compile(r"\{(\d*):(NUMERICAL|MULTICHOICE):(.*?)(?<!\\)\}")
ALTERNATIVE = re.compile(r"(?:(=)|%(\d+)%)?(.+?)(?:(?<!&)#(.*))?")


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
                re.sub(r"\\([}#])", r"\1", html.unescape(feedback or ""))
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
    exponent = given(text, r"= (0\.\d+)") * given(text, r"(\d+)°") * 3.14159 / 180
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


def own_problem(steps, parts, statement="Take {{ x }} and {{ y }}.", givens='{x: "7.31", y: "2.17"}', more=""):
    text = f"format: 1\nid: own\ntitle: Own\nstatement: '{statement}'\ngivens: {givens}\n{more}"
    Path("own.yaml").write_text(f"{text}steps: {steps}\nparts: {parts}\n", encoding="utf-8")
    assign("[own.yaml]")


def assign(problems):
    Path("hw.yaml").write_text(f"format: 1\ntitle: HW\nproblems: {problems}\n", encoding="utf-8")


def exported(run, system="moodle"):
    said = run("export", system, "hw.yaml", "--variants", 1, "--secret", "s", "--out", "out")
    if system == "moodle":
        return " ".join(said.split()), ElementTree.parse("out").getroot().findall("question")
    with zipfile.ZipFile("out") as package:
        quiz = next(text for name in package.namelist() if b"<questestinterop" in (text := package.read(name)))
    return " ".join(said.split()), ElementTree.fromstring(quiz).findall("assessment/section/section", QTI)


def first_gap(run):
    return GAP.findall(exported(run)[1][1].findtext("questiontext/text"))[0]


def test_moodle_names_more_than_sixteen_mistakes_in_a_part(run):
    factors = [round(1.21**power, 3) for power in range(1, 25)]
    mistakes = ", ".join(
        f"wrong-{at}: {{formula: {factor}*z, feedback: Advice {at}.}}" for at, factor in enumerate(factors)
    )
    own_problem(f"{{z: {{formula: x*y, mistakes: {{{mistakes}}}}}}}", "{z: {ask: It}}")
    gap = first_gap(run)
    for at, factor in enumerate(factors):
        credit, feedback = moodle_mark(gap, float(f"{factor * 7.31 * 2.17:.3g}"))
        assert (credit > 0, f"Advice {at}." in feedback) == (True, True)


@pytest.mark.parametrize("system", ["moodle", "canvas"])
def test_the_accepted_range_stops_short_of_a_mistake(run, system):
    # Three-figure working can move this difference by over 2%. The mistake lies 1.9% above the key.
    key = (0.75 - 0.55) * 7.31 * 2.17
    factors = (0.981, 1.009, 1.019)

    def is_right(mistakes):
        step = f"{{formula: first - second, mistakes: {{{mistakes}}}}}"
        own_problem(f"{{first: 0.75*x*y, second: 0.55*x*y, z: {step}}}", "{z: {ask: It}}")
        if system == "canvas":
            item = exported(run, system)[1][0].find("item", QTI)
            return [canvas_mark(item, key * factor) for factor in factors]
        gap = first_gap(run)
        return [moodle_mark(gap, key * factor)[0] == 1 for factor in factors]

    assert is_right("") == [True, True, True]
    assert is_right("near: {formula: 1.019*z, feedback: Near.}") == [True, True, False]


@pytest.mark.parametrize(
    ("step", "part", "shown_key"),
    [("x*y*58.36", "", "925.7"), ("x*y*58.36", ", tolerance: 0.001%", "925.75"), ("x*y*583600", "", "9257000")],
)
def test_moodles_pop_up_has_a_short_key_and_does_not_repeat_its_verdict(run, step, part, shown_key):
    own_problem(f"{{z: {step}}}", f"{{z: {{ask: It{part}}}}}")
    gap = first_gap(run)
    assert gap[2].startswith(f"={shown_key}:")
    assert moodle_mark(gap, float(shown_key)) == (1, "")
    assert "Not right" not in gap[2]


def test_no_text_becomes_an_emoticon_in_moodle(run):
    names = [f"z{at}" for at in range(14)]
    steps = ", ".join(f"{name}: x + {at + 1}*y" for at, name in enumerate(names))
    parts = ", ".join(f"{name}: {{ask: The lift (h)}}" for name in names)
    steps = steps.replace(
        "x + 1*y", "{formula: x + y, mistakes: {slip: {formula: 3.3*y, feedback: Count (n) again.}}}", 1
    )
    own_problem(f"{{{steps}}}", f"{{{parts}}}", "Take {{ x }}, {{ y }} and $f(y)$ (y) :-)")
    _, (_, question) = exported(run)
    text = html.unescape(ElementTree.tostring(question, "unicode", "text"))
    assert not re.search(r"\([hny]\)|:-\)", text)
    assert all(each in shown(text) for each in ("(h) The lift (h)", "(n) The lift", "Count (n)", "(y) :-)", "f(y{})"))


def test_an_attribute_is_left_as_it_is():
    assert without_emoticons('<img alt="height (h)">(h)') == '<img alt="height (h)">(h<span>)</span>'


def test_figures_shrink_and_long_equations_scroll(export):
    question = moodle_questions(export)[5]
    assert re.search(r'<img [^>]*style="max-width:100%', question.findtext("questiontext/text"))
    assert re.fullmatch(r'<div style="[^"]*overflow-x:auto.*</div>', question.findtext("generalfeedback/text"), re.S)


ONE_PART = "{{id: simple-band-brake, as: {}, parts: [tension_ratio]}}"


def test_moodle_draws_a_pool_from_one_category_for_each_pick(run):
    assign(f"[{{pick: 2, from: [{', '.join(map(ONE_PART.format, 'abc'))}]}}]")
    said, questions = exported(run)
    assert [each.findtext("category/text") for each in questions] == ["HW/a or c", None, None, "HW/b", None]
    assert "The pool of a, b and c is split into 2 draws" in said


def test_canvas_draws_a_pool_of_single_parts_from_one_group(run):
    assign(f"[{{pick: 1, from: [{ONE_PART.format('a')}, {{id: simple-band-brake, as: b, parts: [slack_tension]}}]}}]")
    said, (group,) = exported(run, "canvas")
    asks = [each.findtext(".//mattext", namespaces=QTI).rpartition("<b>")[2] for each in group.findall("item", QTI)]
    assert ["ratio" in each for each in asks] == [True, False]
    assert "cannot draw" not in said


def test_canvas_names_a_pool_that_it_cannot_draw_and_keeps_the_full_score(run):
    assign(f"[{{pick: 1, points: 10, from: [simple-band-brake, {ONE_PART.format('b')}]}}]")
    said, groups = exported(run, "canvas")
    assert sum(float(each.findtext(".//points_per_item", namespaces=QTI)) for each in groups) == 10
    assert "cannot draw simple-band-brake or b" in said


@pytest.mark.parametrize("out", ["hw.yaml", "own.yaml", "own.svg"])
@pytest.mark.parametrize("system", ["moodle", "canvas", "gradescope"])
def test_an_export_never_replaces_its_input(run, system, out):
    Path("own.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>', encoding="utf-8")
    own_problem("{z: x*y}", "{z: {ask: It}}", more="figure: {image: own.svg, alt: Nothing}\n")
    write_roster(["001"])
    run(*GENERATE)
    source = "issued" if system == "gradescope" else "hw.yaml"
    for path in (Path(out), *([Path("issued/issued.json")] if system == "gradescope" else [])):
        before = path.read_bytes()
        assert "inputs" in run("export", system, source, "--out", path, status=2)
        assert path.read_bytes() == before
