"""Tracing, on papers that were worked by hand."""

import json
import random

import pytest
import yaml

import slipmark
from bank.format.loader import parse_problem
from bank.variants.variant import seeded_variant
from benchmarks.tracing import PRACTICE, Case, converse, steps_of, work

CLUTCH = {
    "outer_diameter": "220 mm", "inner_diameter": "110 mm", "max_pressure": "0.15 MPa",
    "friction_coefficient": "0.33", "speed": "1600 rpm",
}  # fmt: skip
# W = 2π × 0.15 × 55 × 55 = 2851 N, R = 82.5 mm and T = 2 × 0.33 × W × R = 155.2 N·m. With R = 113 mm, T = 212.6 N·m.
PAPER = {"axial_force": "2850", "torque": "212.6"}
RIGHT = {"outer_radius": "110", "inner_radius": "55", "friction_radius": "82.5", "surface_pairs": "2"}


@pytest.fixture(scope="module")
def clutch():
    return slipmark.variant("plate-clutch-power", givens=CLUTCH)


def own(givens, steps, parts, **more):
    file = {"format": 1, "id": "own", "title": "Own", "statement": " ".join(f"{{{{ {name} }}}}" for name in givens)}
    parts = {name: {"ask": "Find it", **part} for name, part in parts.items()}
    text = yaml.safe_dump(file | {"givens": givens, "steps": steps, "parts": parts} | more, sort_keys=False)
    return seeded_variant(parse_problem(text, "own.yaml", "si"), 0)


def talk(variant, answers, working, **options):
    """Reply from a student's working. What is not in it, they did not work out."""
    said = {}
    while (found := slipmark.trace(variant, answers, said, **options)).question:
        assert found.question.step not in said
        said[found.question.step] = working.get(found.question.step)
    return found, list(said)


def test_a_question_is_in_words_and_has_a_unit(clutch):
    found = slipmark.trace(clutch, PAPER)
    assert (found.part, found.step) == ("torque", None)
    assert (found.question.ask, found.question.unit) == ("What did you get for the friction radius?", "mm")


@pytest.mark.parametrize("reply", ["113", "11.3 cm", "0,113 m", "4.45 in", 113, "226/2"])
def test_it_ends_at_the_step_whose_inputs_are_right_in_any_unit(clutch, reply):
    found, _ = talk(clutch, PAPER, RIGHT | {"friction_radius": reply})
    assert found.step == "friction_radius"
    assert "Your torque follows from it" in found.feedback
    assert "mean radius" in found.feedback
    assert "82.5" not in found.feedback


def test_the_step_is_diagnosed(clutch):
    found, _ = talk(clutch, {"axial_force": "2850", "torque": "310"}, RIGHT | {"friction_radius": "165 mm"})
    assert found.step == "friction_radius"
    assert {"half-dropped", "diameter-as-radius"} & {each for ids in found.explanations for each in ids}


@pytest.mark.parametrize("reply", ["82.5", "83", "0.0825", "-82.5", "3.25 in"])
def test_a_right_value_is_not_blamed_for_its_rounding_its_sign_or_a_unit_left_off(clutch, reply):
    assert talk(clutch, PAPER, RIGHT | {"friction_radius": reply})[0].step == "torque"


def test_a_sign_is_blamed_if_it_gives_the_answer(clutch):
    assert talk(clutch, {"torque": "-155"}, RIGHT | {"friction_radius": "-82.5"})[0].step == "friction_radius"


def test_a_sign_is_not_excused_if_one_earlier_fault_gives_it_and_the_answer():
    steps = {"slack": "a * b", "tight": "slack * c", "torque": "(tight - slack) * d"}
    variant = own({"a": 3.7, "b": 1.3, "c": 2.9, "d": 5.9}, steps, {"torque": {}})
    assert slipmark.trace(variant, {"torque": "-53.9"}, {"tight": "-13.95"}).question.step == "slack"


def test_a_reply_that_is_right_for_another_step_is_set_aside(clutch):
    found, _ = talk(clutch, PAPER, RIGHT | {"friction_radius": "110"})
    assert (found.step, found.replies[0].verdict) == (None, "skipped")


@pytest.mark.parametrize("reply", ["I did not work that out", "i didn’t calculate it", "don't know", "skip", "", None])
def test_no_step_is_blamed_past_one_that_was_not_worked_out(clutch, reply):
    found, _ = talk(clutch, PAPER, RIGHT | {"friction_radius": reply})
    assert (found.step, found.suspects) == (None, ["friction_radius", "torque"])


@pytest.mark.parametrize("reply", ["3 kg", "80 or 90", "<b>", "1e999"])
def test_a_reply_that_cannot_be_read_is_asked_for_again(clutch, reply):
    question = slipmark.trace(clutch, PAPER, {"friction_radius": reply}).question
    assert question.step == "friction_radius"
    assert question.remark


def test_of_two_faults_the_first_is_found_and_the_second_is_hinted_at(clutch):
    found, _ = talk(clutch, {"axial_force": "2850", "torque": "391"}, RIGHT | {"friction_radius": "113"})
    assert found.step == "friction_radius"
    assert "alone does not give your torque" in found.feedback


def test_a_misread_given_is_found_where_it_goes_in(clutch):
    # 202 for 220 gives 2π × 0.15 × 55 × 46 = 2384 N.
    found, _ = talk(clutch, {"axial_force": "2384"}, RIGHT | {"outer_radius": "101"})
    assert (found.step, found.explanations[0]) == ("outer_radius", ["given-miscopied"])


def test_there_is_nothing_to_trace_in_right_work(clutch):
    found = slipmark.trace(clutch, {"axial_force": "2850", "torque": "155"}, {"friction_radius": "1"})
    assert (found.part, found.question, found.step) == (None, None, None)


def test_an_unknown_step_is_refused(clutch):
    with pytest.raises(slipmark.SlipmarkError, match="friction_radius"):
        slipmark.trace(clutch, PAPER, {"friction_radios": "1"})


def test_values_that_are_only_rounded_are_not_blamed():
    steps = {"big": "a * b", "small": "a * c", "gap": "big - small"}
    variant = own({"a": 1.27, "b": 9.77, "c": 6.04}, steps, {"gap": {}})
    # 12.408 − 7.671 = 4.737, but 12 − 7.7 = 4.3.
    found, _ = talk(variant, {"gap": "4.3"}, {"big": "12", "small": "7.7"})
    assert (found.step, found.explanations) == (None, [["early-rounding"]])


def test_a_small_fault_is_found_behind_a_reply_that_looks_only_rounded():
    steps = {"small": "a * b", "total": "small + c", "result": "total * d"}
    variant = own({"a": 1.1, "b": 1.3, "c": 10.9, "d": 3.7}, steps, {"result": {}})
    # The total is 12.33, which rounds to 12. But this student's 12 is 1.1 + 10.9.
    said = {"total": "12"}
    assert slipmark.trace(variant, {"result": "44.4"}, said).question.step == "small"
    assert slipmark.trace(variant, {"result": "44.4"}, said | {"small": "1.10"}).step == "small"


@pytest.mark.parametrize("at", range(16))
def test_a_chain_of_sixteen_takes_four_questions(at):
    steps = {f"s{n}": f"{f's{n - 1}' if n else 'a'} * b" for n in range(16)}
    variant = own({"a": 3.7, "b": 1.3}, steps, {"s15": {}})
    working = {f"s{n}": 3.7 * 1.3 ** (n + 1) * (1.17 if n >= at else 1) for n in range(16)}
    found, asked = talk(variant, {"s15": working["s15"]}, working)
    assert (found.step, len(asked)) == (f"s{at}", 4)


def test_a_table_and_a_standard_size():
    tables = {"belts": {"columns": {"width": "mm", "crown": "mm"}, "rows": [[63, 0.4], [71, 0.5], [80, 0.6], [90, 1]]}}
    steps = {"pull": "load * 1.2", "needed": "pull / strength", "width": "next_size(belts.width, needed)"}
    variant = own({"load": "1250 N", "strength": "20 N/mm"}, steps, {"width": {"unit": "mm"}}, tables=tables)
    assert talk(variant, {"width": "90"}, {"pull": "1500", "needed": "83 mm"})[0].step == "needed"
    assert talk(variant, {"width": "90"}, {"pull": "1500", "needed": "75 mm"})[0].step == "width"
    # The width that is needed settles the size, so homework may not check it.
    assert talk(variant, {"width": "90"}, {"pull": "1500"}, homework=True)[1] == ["pull"]


def test_equations_that_are_solved_together():
    hold = ["tension - drag = m * acceleration", "hanging * g - tension = hanging * acceleration"]
    equations = [{"for": {"tension": "N", "acceleration": "m/s^2"}, "hold": hold}]
    givens = {"m": "12 kg", "hanging": "7 kg", "mu": 0.3}
    variant = own(givens, {"drag": "mu * m * g"}, {"acceleration": {"unit": "m/s^2"}}, equations=equations)
    # The drag is 35.3 N. With 25 N, (68.67 − 25)/19 = 2.30 m/s².
    assert talk(variant, {"acceleration": "2.30"}, {"drag": "25"})[0].step == "drag"
    found, _ = talk(variant, {"acceleration": "2.30"}, {"drag": "35.3"})
    assert found.step == "acceleration"
    assert "equations" in found.feedback


def test_a_direction_is_right_after_a_full_turn():
    steps = {"bearing": {"formula": "atan2(up, across)", "unit": "deg"}, "reach": "arm * cos(bearing)"}
    variant = own({"across": "3 N", "up": "-3 N", "arm": "2 m"}, steps, {"reach": {"unit": "m"}})
    assert talk(variant, {"reach": "1.21"}, {"bearing": "315"})[0].step == "reach"
    assert talk(variant, {"reach": "1.21"}, {"bearing": "307.2°"})[0].step == "bearing"


def test_a_choice_that_hangs_on_a_number():
    givens = {"load": "12 kN", "area": "100 mm^2", "limit": "150 MPa"}
    variant = own(givens, {"stress": "load / area"}, {"safe": {"yes_if": "stress < limit"}})
    assert talk(variant, {"safe": "no"}, {"stress": "171 MPa"})[0].step == "stress"
    assert talk(variant, {"safe": "no"}, {"stress": "120 MPa"})[0].step == "safe"


def test_a_step_of_a_formula_may_be_given_as_a_formula_and_homework_shows_none():
    givens = {"W": "4 kN", "D": "250 mm", "d": "150 mm"}
    steps = {"radius": "(D + d) / 4", "torque": "W * radius"}
    variant = own(givens, steps, {"torque": {"in_terms_of": list(givens)}})
    answers = {"torque": "W*(D - d)/4"}
    assert talk(variant, answers, {"radius": "D/4 + d/4"})[0].step == "torque"
    found, _ = talk(variant, answers, {"radius": "(D - d)/4"})
    assert (found.step, bool(found.explanations)) == ("radius", True)
    found, _ = talk(variant, answers, {"radius": "(D - d)/4"}, homework=True)
    assert (found.step, found.explanations) == ("radius", [])
    assert "/4" not in found.feedback


@pytest.mark.parametrize(
    "last", ["inner", "2 * inner", "1 / inner", "inner^2", "1 - inner", "max(inner, c)", "count * inner", "a * b * 7.3"]
)
def test_homework_never_asks_for_a_step_that_stands_for_a_part(last):
    steps = {"inner": "a * b", "first": last, "second": "first * c + inner"}
    variant = own({"a": 3.7, "b": 1.3, "c": 2.9, "count": 4}, steps, {"first": {}, "second": {}})
    assert slipmark.trace(variant, {"second": "977"}).question
    for answers in ({"first": "977"}, {"second": "977"}, {"first": variant.key["first"].text, "second": "977"}):
        assert not slipmark.trace(variant, answers, homework=True).question
        assert not slipmark.trace(variant, answers, {"inner": "4.81", "first": "1"}, homework=True).replies


def test_homework_never_asks_for_a_step_that_uses_a_part_which_is_not_yet_right():
    steps = {"first": "a * b", "middle": "first + c", "second": "middle * d"}
    variant = own({"a": 3.7, "b": 1.3, "c": 2.9, "d": 5.9}, steps, {"first": {}, "second": {}})
    assert talk(variant, {"second": "977"}, {}, homework=True)[1] == []
    assert talk(variant, {"first": "61", "second": "977"}, {}, homework=True, part="second")[1] == []
    assert talk(variant, {"first": "4.81", "second": "977"}, {}, homework=True)[1] == ["middle"]


def test_in_homework_a_reply_that_is_a_key_is_told_nothing_more_than_any_other():
    steps = {"first": "a * b", "middle": "a + c", "second": "middle * d"}
    variant = own({"a": 3.7, "b": 1.3, "c": 2.9, "d": 5.9}, steps, {"first": {}, "second": {}})
    key, other = (talk(variant, {"second": "977"}, {"middle": each}, homework=True)[0] for each in ("4.81", "4.37"))
    assert (key.feedback, key.replies[0].feedback) == (other.feedback, other.replies[0].feedback)


@pytest.mark.parametrize("problem", slipmark.problems()[::30])
def test_a_simulated_fault_in_a_bank_problem_is_found(problem):
    variant = slipmark.variant(problem)
    for step in [name for name in steps_of(variant) if name not in variant.key][:2]:
        if student := work(variant, {step: 1.23}):
            found, _ = converse(Case(PRACTICE, student), slipmark.check(variant, student.answers()), random.Random(0))
            assert found.step == (step if found.part else None)


def test_check_takes_steps(run):
    command = ["check", "plate-clutch-power", *(f"--set={name}={text}" for name, text in CLUTCH.items())]
    command += [f"--answer={name}={text}" for name, text in PAPER.items()]
    assert "--trace" in run(*command, status=1)
    assert '--step "friction_radius=VALUE"' in run(*command, "--trace", status=1)
    steps = [f"--step={name}={text}" for name, text in (RIGHT | {"friction_radius": "11.3 cm"}).items()]
    plain, traced = (json.loads(run(*command, *more, "--json", status=1)) for more in ([], steps))
    assert traced.pop("trace")["step"] == "friction_radius"
    assert traced == plain
    assert "no answer to trace" in run("check", "plate-clutch-power", "--trace", status=2)


def test_practice_asks_its_questions(run):
    typed = ["2850", "212.6", "trace", "3 kg", "113", "110", "55", "155", "quit"]
    said = " ".join(run("practice", "plate-clutch-power", "--seed", 1, input="\n".join(typed)).split())
    assert "To find your slip, type trace" in said
    assert "'kg' cannot be converted" in said
    assert "The slip is in the step that gives your friction radius" in said
    assert "Correct. Read as 155" in said


def test_an_input_is_asked_for_although_a_misread_given_cancels_in_the_part_that_vouches_for_it():
    steps = {"x": "a * b", "y": "a + b", "load": "c / (mu * x)", "normal": "load * y", "drag": "mu * load * (x - b)"}
    variant = own({"a": 3.7, "b": 1.3, "c": 29, "mu": 0.3}, steps, {"normal": {}, "drag": {}})
    # With μ read as 0.2 the load is 30.1 and not 20.1, but the drag is 21.2 either way.
    working = {"x": "4.81", "y": "5.00", "load": "30.1"}
    assert talk(variant, {"normal": "151", "drag": "21.2"}, working)[0].step == "load"
