from math import atan, cos, degrees, hypot, pi, radians, sin, tan

import numpy as np
import pytest

import slipmark
from tests.solving import solved

seeds = pytest.mark.parametrize("seed", range(2))
UP, DOWN = 1, -1


def thread_torque(load, diameter, lead, friction, way, flank=0):
    """The torque in the direction of motion, from the equilibrium of a block on the thread's face."""
    along = np.array([pi * diameter, lead, 0]) / hypot(pi * diameter, lead)
    normal = np.cross([0, -sin(flank), cos(flank)], along)
    reaction = normal / np.linalg.norm(normal) - way * friction * along
    return -way * load * reaction[0] / reaction[1] * diameter / 2


def collar_torque(given, load):
    radii = np.linspace(given["collar_inner_diameter"], given["collar_outer_diameter"], 101) / 2
    ring_forces = (1 / radii) * 2 * pi * radii
    return given["collar_friction"] * load * np.trapezoid(ring_forces * radii) / np.trapezoid(ring_forces)


def square_thread(given, way, lead=None):
    lead = lead or given.get("starts", 1) * given["pitch"]
    return thread_torque(given.get("load", 1), given["mean_diameter"], lead, given["friction_coefficient"], way)


def cut_thread(given, load, way, flank=0):
    diameter = (given["major_diameter"] + given["major_diameter"] - given["pitch"]) / 2
    lead = given.get("starts", 1) * given["pitch"]
    return thread_torque(load, diameter, lead, given["thread_friction"], way, flank)


@seeds
def test_the_forces_on_a_crate_balance_on_both_ramps(seed):
    given, key = solved("incline-effort", seed)
    along = np.exp(1j * key["slope_angle"])
    smooth_reaction = 1j * given["load"] - given["holding_force"] * along * np.exp(1j * given["holding_angle"])
    assert (smooth_reaction / along).real == pytest.approx(0, abs=1e-6)
    rough_reaction = (1j * given["load"] - key["effort"] * along) / along
    assert -rough_reaction.real / rough_reaction.imag == pytest.approx(given["friction_coefficient"])


@seeds
def test_a_journals_normal_force_and_friction_together_carry_its_load(seed):
    given, key = solved("journal-friction-circle", seed)
    normal = given["load"] / hypot(1, given["friction_coefficient"])
    friction, radius = given["friction_coefficient"] * normal, given["journal_diameter"] / 2
    assert key["friction_torque"] == pytest.approx(friction * radius)
    assert key["friction_circle_radius"] == pytest.approx(friction * radius / given["load"])
    assert key["power_lost"] == pytest.approx(friction * radius * given["speed"])


@seeds
def test_the_effort_holds_the_thread_in_equilibrium(seed):
    given, key = solved("screw-effort", seed)
    assert key["effort"] * given["mean_diameter"] / 2 == pytest.approx(square_thread(given, UP))


def test_a_screw_overhauls_when_it_has_to_be_held_back():
    outcomes = set()
    for seed in range(8):
        given, key = solved("screw-overhauling", seed)
        assert tan(key["lead_angle"]) * pi * given["mean_diameter"] == pytest.approx(given["starts"] * given["pitch"])
        assert key["lowering_torque"] == pytest.approx(square_thread(given, DOWN))
        assert key["overhauls"] == (square_thread(given, DOWN) < 0)
        outcomes.add(key["overhauls"])
    assert outcomes == {0, 1}


@seeds
def test_no_lead_beats_the_greatest_efficiency(seed):
    given, key = solved("screw-best-efficiency", seed)

    def efficiency(lead):
        return lead / (2 * pi * square_thread(given, UP, lead))

    circumference = pi * given["mean_diameter"]
    best = max(np.linspace(0.7, 1, 151) * circumference, key=efficiency)
    assert key["efficiency"] == pytest.approx(efficiency(given["starts"] * given["pitch"]))
    assert key["best_efficiency"] == pytest.approx(efficiency(best), rel=1e-5)
    assert key["best_lead_angle"] == pytest.approx(atan(best / circumference), abs=1e-3)


@seeds
def test_a_spanner_turns_the_thread_and_the_head(seed):
    given, key = solved("bolt-spanner", seed)
    torque = square_thread(given, UP) + given["friction_coefficient"] * given["load"] * given["head_radius"]
    assert (key["torque"], key["spanner_force"] * given["spanner_length"]) == pytest.approx((torque, torque))


@seeds
def test_a_turnbuckles_work_is_the_useful_work_and_that_of_sliding(seed):
    given, key = solved("turnbuckle-work", seed)
    slope, friction = atan(given["pitch"] / (pi * given["mean_diameter"])), given["friction_coefficient"]
    normal = given["load"] / (cos(slope) - friction * sin(slope))
    assert key["work"] == pytest.approx(given["distance"] * (given["load"] + friction * normal / sin(slope)))
    assert key["torque"] == pytest.approx(2 * square_thread(given, UP))


@pytest.mark.parametrize(("part", "way"), [("raising_force", UP), ("lowering_force", DOWN)])
def test_a_lever_turns_the_thread_and_a_worn_collar(part, way):
    given, key = solved("screw-with-collar", 0)
    lead = given["starts"] * given["pitch"]
    thread = thread_torque(given["load"], given["mean_diameter"], lead, given["thread_friction"], way)
    assert key[part] * given["lever_length"] == pytest.approx(thread + collar_torque(given, given["load"]))

    given, key = solved("sluice-gate", 0)
    load = given["gate_weight"] + way * given["guide_friction"]
    torque = cut_thread(given, load, way) + collar_torque(given, load)
    assert 2 * key[part] * given["lever_length"] == pytest.approx(torque)


@seeds
def test_a_jacks_load_takes_the_whole_torque_of_its_levers(seed):
    given, key = solved("screw-jack", seed)
    collar = given["collar_friction"] * key["load"] * given["collar_mean_diameter"] / 2
    assert cut_thread(given, key["load"], UP) + collar == pytest.approx(2 * given["effort"] * given["lever_length"])
    assert key["efficiency"] * key["velocity_ratio"] == pytest.approx(key["load"] / (2 * given["effort"]))


# The virtual friction coefficient takes the flank's angle in the axial plane, which is a little off the true normal.
@seeds
def test_sloping_flanks_agree_with_equilibrium_in_three_dimensions(seed):
    given, key = solved("acme-lead-screw", seed)
    torque = cut_thread(given, given["load"], UP, given["thread_angle"] / 2) + collar_torque(given, given["load"])
    assert key["power"] == pytest.approx(torque * given["speed"], rel=1e-3)

    variant = slipmark.variant("power-screw-torques", seed, givens={"flank_half_angle": "15 deg"})
    given = variant.values
    collar = given["collar_friction"] * given["load"] * given["collar_mean_diameter"] / 2
    for part, way in (("raising_torque", UP), ("lowering_torque", DOWN)):
        torque = cut_thread(given, given["load"], way, radians(15)) + collar
        assert variant.key[part].si == pytest.approx(torque, rel=3e-3)


def test_a_gate_that_its_guides_would_hold_up_is_refused():
    with pytest.raises(slipmark.SlipmarkError, match="too light to slide"):
        slipmark.variant("sluice-gate", givens={"gate_weight": "3 kN", "guide_friction": "4 kN"})


INCLINE = "incline-effort", {
    "load": "1000 N", "holding_force": "500 N", "holding_angle": "0 deg", "friction_coefficient": "0.3",
}  # fmt: skip
TURNBUCKLE = "turnbuckle-work", {
    "pitch": "10 mm", "mean_diameter": "30 mm", "friction_coefficient": "0.1", "distance": "200 mm", "load": "20 kN",
}  # fmt: skip
COLLAR = "screw-with-collar", {
    "starts": "2", "mean_diameter": "100 mm", "pitch": "20 mm", "load": "18 kN", "collar_outer_diameter": "250 mm",
    "collar_inner_diameter": "100 mm", "lever_length": "400 mm", "thread_friction": "0.15", "collar_friction": "0.2",
}  # fmt: skip
GATE = "sluice-gate", {
    "gate_weight": "18 kN", "guide_friction": "4 kN", "major_diameter": "60 mm", "pitch": "10 mm",
    "collar_outer_diameter": "150 mm", "collar_inner_diameter": "50 mm", "thread_friction": "0.1",
    "collar_friction": "0.12", "lever_length": "1000 mm",
}  # fmt: skip
ACME = "acme-lead-screw", {"thread_angle": "29 deg", "thread_friction": "0.15"}
COLLAR_THREAD = thread_torque(18e3, 0.1, 0.04, 0.15, UP)
NEW_COLLAR = 0.2 * 18e3 * 2 / 3 * (0.125**3 - 0.05**3) / (0.125**2 - 0.05**2)


def gate_force(load, way):
    return (thread_torque(load, 0.055, 0.01, 0.1, way) + 0.12 * load * 0.05) / 2


@pytest.mark.parametrize(
    ("case", "part", "answer", "mistake"),
    [
        (INCLINE, "effort", 500 + 300, "weight-as-normal-force"),
        (INCLINE, "effort", 500 - 0.3 * 866, "raising-lowering-swapped"),
        (TURNBUCKLE, "torque", thread_torque(20e3, 0.03, 0.01, 0.1, UP), "one-thread-torque"),
        (TURNBUCKLE, "work", 20 * 2 * pi * 2 * thread_torque(20e3, 0.03, 0.01, 0.1, UP), "one-thread-travel"),
        (COLLAR, "raising_force", (thread_torque(18e3, 0.1, 0.02, 0.15, UP) + 315) / 0.4, "pitch-for-lead"),
        (COLLAR, "raising_force", COLLAR_THREAD / 0.4, "collar-ignored"),
        (COLLAR, "raising_force", (COLLAR_THREAD + NEW_COLLAR) / 0.4, "pressure-for-wear"),
        (COLLAR, "lowering_force", (COLLAR_THREAD + 315) / 0.4, "raising-lowering-swapped"),
        (GATE, "lead_angle", degrees(atan(10 / (pi * 60))), "major-for-mean"),
        (GATE, "raising_force", gate_force(18e3, UP), "guide-friction-ignored"),
        (GATE, "lowering_force", gate_force(22e3, DOWN), "guide-friction-sign"),
        (GATE, "raising_force", 2 * gate_force(22e3, UP), "one-handle-only"),
        (ACME, "virtual_friction", 0.15, "flank-angle-ignored"),
        (ACME, "virtual_friction", 0.15 / cos(radians(29)), "thread-angle-not-halved"),
    ],
)
def test_a_subject_mistake_is_named(case, part, answer, mistake):
    result = slipmark.check(slipmark.variant(case[0], givens=case[1]), {part: f"{answer:.4g}"})
    assert [mistake] in result.parts[part].explanations
