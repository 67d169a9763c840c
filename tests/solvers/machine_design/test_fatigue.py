import numpy as np
import pytest

import slipmark
from solvers.errors import SlipmarkError
from tests.braking import each_seed, every_part, posed
from tests.problem_files import cases_in
from tests.rubbing import close
from tests.stressing import section, stress_state

PUBLISHED = {case["problem"]: case for case in cases_in("published")}


def life_on_line(given, limit, stress):
    """Read the life from a line on log-log axes. It is infinite at or below the endurance limit."""
    ends = np.log10([limit, given.fatigue_strength_fraction * given.ultimate_strength])
    return 10 ** np.interp(np.log10(stress), ends, [6, 3]) if stress > limit else np.inf


@each_seed
def test_the_stress_at_the_plates_hole_just_reaches_the_reduced_endurance_limit(seed):
    given, key = posed("notched-plate-endurance", seed)
    surface = given.surface_coefficient * np.exp(given.surface_exponent * np.log(given.ultimate_strength / 1e6))
    limit = given.ultimate_strength / 2 * surface * given.axial_load_factor * given.reliability_factor
    notch = np.interp(given.notch_sensitivity, [0, 1], [1, given.stress_concentration_factor])
    strip = (given.plate_width / 2 - given.hole_diameter / 2) * given.plate_thickness
    force = 2 * strip * limit / given.safety_factor / notch
    assert key == every_part(endurance_limit=limit, fatigue_notch_factor=notch, force_amplitude=force)


@pytest.mark.parametrize("cycles", [1000, 20000, 1000000, 5000000])
def test_strength_and_life_lie_on_the_line_between_its_two_ends(cycles):
    given, key = posed("sn-curve-life", 1, design_cycles=str(cycles))
    limit, start = given.ultimate_strength / 2, given.fatigue_strength_fraction * given.ultimate_strength
    assert key == every_part(
        endurance_limit=limit,
        fatigue_strength=10 ** np.interp(np.log10(cycles), [3, 6], np.log10([start, limit])),
        life_cycles=life_on_line(given, limit, given.stress_amplitude),
    )


@pytest.mark.parametrize(("stress", "cause"), [("300 MPa", "infinite"), ("590 MPa", "under 1,000 cycles")])
def test_a_stress_that_is_off_the_sloping_line_is_refused(stress, cause):
    with pytest.raises(SlipmarkError, match=cause):
        posed("sn-curve-life", 1, ultimate_strength="600 MPa", stress_amplitude=stress)


@pytest.mark.parametrize("low", ["40 ksi", "50 ksi", "53 ksi"])
def test_the_damage_of_all_three_stresses_adds_up_to_one(low):
    given, key = posed("miner-duty-life", 1, **PUBLISHED["miner-duty-life"]["givens"] | {"low_stress": low})
    stresses = (given.high_stress, given.middle_stress, given.low_stress)
    lives = np.array([life_on_line(given, given.endurance_limit, stress) for stress in stresses])
    shares = np.diff(np.cumsum([0, given.high_cycle_fraction, given.middle_cycle_fraction]), append=1)
    assert [key["high_stress_life_cycles"], key["middle_stress_life_cycles"]] == close(lives[:2])
    assert (key["total_life_cycles"] * shares / lives).sum() == close(1)


@pytest.mark.parametrize("least", ["-100 kN", "-30 kN", "0 kN", "60 kN"])
def test_each_factor_of_safety_takes_the_sampled_cycle_to_its_line(least):
    given, key = posed("fluctuating-bar-safety", 1, min_force=least, max_force="100 kN")
    stress = np.linspace(given.min_force, given.max_force, 101) / section(given.diameter).area
    mean, amplitude = stress.mean(), np.ptp(stress) / 2
    assert [key["mean_stress"], key["stress_amplitude"]] == pytest.approx([mean, amplitude], rel=1e-5, abs=1)
    for line, strength in (("goodman", given.ultimate_strength), ("soderberg", given.yield_strength)):
        factor = key[f"{line}_safety_factor"]
        assert factor * amplitude == close(np.interp(factor * mean, [0, strength], [given.endurance_limit, 0]))
    assert key["yield_safety_factor"] * stress.max() == close(given.yield_strength)


@pytest.mark.parametrize(
    "zeros", [(), ("mean_moment", "alternating_torque"), ("mean_moment", "mean_torque"), ("alternating_moment",)]
)
def test_each_shaft_puts_its_von_mises_stresses_on_its_own_line(zeros):
    given, key = posed("shaft-fatigue-diameter", 1, **dict.fromkeys(zeros, "0 N*m"))

    def stress(criterion, kind):
        shaft = section(key[f"{criterion}_diameter"])
        normal = given.bending_notch_factor * getattr(given, f"{kind}_moment") * shaft.bending
        shear = given.torsion_notch_factor * getattr(given, f"{kind}_torque") * shaft.torsion
        return given.safety_factor * stress_state(normal, shear).von_mises

    for criterion, strength, power in (
        ("goodman", given.ultimate_strength, 1),
        ("soderberg", given.yield_strength, 1),
        ("gerber", given.ultimate_strength, 2),
    ):
        used = stress(criterion, "alternating") / given.endurance_limit
        assert used + (stress(criterion, "mean") / strength) ** power == close(1)


@pytest.mark.parametrize(
    "problem", ["bolt-tension-and-shear", "brittle-crank", "fluctuating-bar-safety", "shaft-fatigue-diameter"]
)
def test_the_answer_by_one_criterion_never_passes_for_another(problem):
    """The published shaft's Goodman and Soderberg diameters are only 1.6% apart."""
    published = slipmark.variant(problem, givens=PUBLISHED[problem]["givens"])
    for variant in (published, *(slipmark.variant(problem, seed) for seed in range(3))):
        rivals = [name for name in variant.key if "stress_a" not in name and not name.startswith(("mean", "yield"))]
        for part in rivals:
            for other in set(rivals) - {part}:
                result = slipmark.check(variant, {part: f"{variant.key[other].value:.3g}"})
                assert result.parts[part].status != "correct"
