import json

import pytest

from tests.problem_files import FORCE, FORMULA, LEVER, PART, lever, saved

EXAMPLE = "examples:\n  - givens: {force: 0.4 kN, arm: 500}\n    answers:\n      torque: 200 N*m\n"
SPEED = "{from: 100, to: 900, step: 1, unit: rpm}"
WARM = "{from: 50, to: 90, step: 1, unit: degC}"
MISTAKE = "{{formula: force * arm, mistakes: {{own: {{formula: {}}}}}}}"


def with_rows(first, second):
    """The lever with a factor that only its row's label tells."""
    rows = f"  way: {{rows: {{up: {{factor: {first}}}, down: {{factor: {second}}}}}}}\nsteps:"
    return lever("steps:", rows, FORMULA, f"factor * {FORMULA}", "pivot", "pivot, pulling {{ way }}")


def asking(formula, unit, force=FORCE):
    """The lever with another formula; the arm stays in it without changing it."""
    return lever(FORCE, force, FORMULA, f"({formula}) * (arm / arm)", "unit: N*m", f"unit: {unit}")


def report(run, text, status=0):
    return json.loads(run("lint", saved(".", text), "--json", status=status))["files"][0]


FINDINGS = {
    "given not shown": (lever("{{ arm }}", "a distance"), "error", "given-not-shown", 7),
    "fixed given not shown": (lever(FORCE, "5 N", "{{ force }}", "five newtons"), "warning", "given-not-shown", 6),
    "given to look up": (with_rows(0.3, 0.4), "warning", "given-not-shown", 8),
    "unused given": (lever("steps:", "  grip: 0.3\nsteps:"), "warning", "unused-given", 8),
    "unused step": (lever(FORMULA, f"{FORMULA}\n  spare: 2 * arm"), "warning", "unused-step", 10),
    "wrong example": (lever(more=EXAMPLE.replace("200", "210")), "error", "example", 15),
    "example of another dimension": (lever(more=EXAMPLE.replace("N*m", "N")), "error", "example", 15),
    "example of no part": (lever(more=EXAMPLE.replace("torque", "moment")), "error", "example", 15),
    "example short of a given": (lever(more=EXAMPLE.replace(", arm: 500", "")), "error", "example", 13),
    "unknown figure": (lever(more="figure: band_brakes.simpel\n"), "error", "figure", 12),
    "figure of another machine": (lever(more="figure: band_brakes.simple\n"), "error", "figure", 12),
    "no draw": (lever(more="require: [torque < 0]\n"), "error", "no-draw", 12),
    "few draws": (lever(more="require: [torque < 30 N*m]\n"), "warning", "few-issuable", 5),
    "few variants": (lever(FORCE, "5 N"), "warning", "few-variants", 5),
    "unknown waiver": (lever(more="waive: [unit-prefx]\n"), "error", "unknown-mistake", 12),
    "mistake too near the key": (lever(FORMULA, MISTAKE.format("1.002 * torque")), "warning", "mistake-waived", 5),
    "mistake that is the key": (lever(FORMULA, MISTAKE.format("arm * force")), "warning", "idle-mistake", 9),
    "millimetres again": (lever(FORMULA, "force * arm / 1000"), "warning", "converted-twice", 9),
    "thousandths again": (lever(FORMULA, "force * (arm * 10^-3)"), "warning", "converted-twice", 9),
    "kilonewtons again": (asking("force / 1e3", "kN"), "warning", "converted-twice", 9),
    "percent again": (asking("100 * force / (1 kN)", "'%'"), "warning", "converted-twice", 9),
    "degrees again": (asking("atan(force / (1 kN)) * 180 / pi", "deg"), "warning", "converted-twice", 9),
    "kelvin again": (asking("force + 273.15 K", "K", WARM), "warning", "converted-twice", 9),
    "rpm asked in Hz": (asking("3 * force", "Hz", SPEED), "warning", "hertz-for-speed", 11),
    "Hz asked in rpm": (asking("force", "rpm", SPEED.replace("rpm", "Hz")), "warning", "hertz-for-speed", 11),
    "difference in degC": (asking("force - force", "degC", WARM), "warning", "temperature-difference", 11),
    "rise in degC": (asking("force * (1 K) / (20 N)", "degC"), "warning", "temperature-difference", 11),
    "duplicate symbol": (lever("unit: mm", "unit: mm, symbol: T"), "warning", "duplicate-symbol", 7),
    "broken mathematics": (lever("pivot", r"pivot, $\frac{a}$"), "warning", "maths", 4),
    "no sign convention": (with_rows(1, -1), "warning", "sign-convention", 12),
    "no tolerance": (asking("force / 7", "N, tolerance: 0%"), "error", "zero-tolerance", 11),
    "does not load": (lever(FORMULA, "force + arm"), "error", "load", 9),
}
SOUND = {
    "plain": LEVER,
    "right example": lever(more=EXAMPLE),
    "given shown in the ask": lever("{{ arm }}", "a distance", PART, '{ask: "At {{ arm }}", unit: N*m}'),
    "sign told by a label": with_rows(1, -1).replace("The torque", "The torque with its sign"),
    "waived by name": lever(FORMULA, MISTAKE.format("1.002 * torque"), more="waive: [own]\n"),
    "a thousand with its unit": lever(FORMULA, "force * (arm + 1000 mm)"),
    "rpm asked in Hz with its 2π": asking("force / (2 * pi)", "Hz", SPEED) + "waive: [ratio-inverted]\n",
}


@pytest.mark.parametrize(("text", "level", "code", "line"), FINDINGS.values(), ids=FINDINGS)
def test_a_fault_is_found_on_its_line(run, text, level, code, line):
    found = report(run, text, status=int(level == "error"))["findings"]
    assert (level, code, "lever.yaml", line) in [(f["level"], f["code"], f["file"], f["line"]) for f in found]


@pytest.mark.parametrize("text", SOUND.values(), ids=SOUND)
def test_a_sound_problem_has_no_finding(run, text):
    assert report(run, text)["findings"] == []


def test_the_sweep_gives_the_share_the_variants_and_the_range(run):
    (survey,) = report(run, lever(more="require: [force < 300 N]\n"))["surveys"]
    # 40 of the 161 forces pass, each with any of 61 arms.
    assert survey["issuable"] == pytest.approx(40 / 161, abs=0.04)
    assert survey["refused"] == {"`force < 300 N` does not hold": pytest.approx(1 - survey["issuable"])}
    assert survey["variants"] == pytest.approx(40 * 61, rel=0.15)
    assert 20 <= survey["answers"]["torque"]["least"] < 30 < 200 < survey["answers"]["torque"]["greatest"] <= 236


def test_variants_that_round_to_the_same_numbers_count_once(run):
    hidden = "  reach: {from: 200, to: 800, step: 0.1, unit: mm, hidden: true}\n"
    text = lever("  arm:", f"{hidden}  arm: {{formula: reach, round: 50, unit: mm}}\n#")
    assert report(run, text)["surveys"][0]["variants"] == pytest.approx(161 * 13, rel=0.2)


def test_mistakes_with_the_same_answers_are_listed(run):
    text = lever(FORMULA, MISTAKE.format("torque / 2"), "unit: mm", "unit: mm, kind: radius")
    assert "own = radius-as-diameter" in run("lint", saved(".", text))


def test_each_system_of_units_is_swept(run):
    text = lever(
        "unit: N}", "unit: N, us: 1 lbf}", "unit: mm}", "unit: mm, us: 1 in}", more="require: [torque > 5 J]\n"
    )
    assert "In US units: No draw" in run("lint", saved(".", text), status=1)


def test_a_folder_is_searched_and_one_bad_file_does_not_stop_the_rest(run):
    saved("course", lever("  arm", "\tarm"), "a.yaml")
    saved("course", lever(FORCE, "5 N"), "week/b.yml")
    saved("course", "format: 1\ntitle: Homework\nproblems: [a.yaml]\n", "homework.yaml")
    saved("course", "site_name: Notes\n", "mkdocs.yml")
    saved("course", "format: 1\nproblems: {lever: {}}\n", "issued/answers.yaml")
    output = run("lint", "course", status=1)
    assert output.count("a.yaml:7: error") == output.count("b.yml:5: warning") == 1
    assert "Checked 3 files: 2 errors, 1 warning." in output


def test_an_assignment_may_not_drop_the_ask_that_shows_a_given(run):
    more = '  twice: {ask: "Twice that at {{ arm }}", unit: N*m}\n'
    saved(".", lever("{{ arm }}", "a distance", FORMULA, f"{FORMULA}\n  twice: 2 * torque", more=more))
    homework = "format: 1\ntitle: Homework\nproblems: [{file: lever.yaml, parts: [PART]}]\n"
    run("lint", saved(".", homework.replace("PART", "twice"), "a.yaml"))
    output = run("lint", saved(".", homework.replace("PART", "torque"), "a.yaml"), status=1)
    assert "As lever is set here: The answers need the given 'arm'" in output


def test_a_problem_of_the_bank_is_named_by_its_id(run):
    assert "simple-band-brake, in US customary units" in run("lint", "simple-band-brake")


@pytest.mark.parametrize(("path", "fix"), [("absent.yaml", "Check the path"), ("simple-band-brak", "Did you mean")])
def test_a_path_that_does_not_exist_is_bad_input(run, path, fix):
    assert fix in run("lint", path, status=2)
