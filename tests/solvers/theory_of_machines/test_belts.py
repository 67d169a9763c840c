"""Belts, ropes and chains, against a string pulled tight, a belt in short pieces, and a search for the best speed."""

from math import asin, ceil, exp, pi, sin, sqrt

import numpy as np
import pytest

import slipmark
from solvers.errors import GivensError
from tests.rubbing import named, numbers

PIECES = 20_000


def close(value):
    return pytest.approx(value, rel=5e-4)


def taut_string(first, second, centres, *, crossed=False):
    """The length of a string round two circles, and its wrap on the second, by a search for the common tangent."""
    normals = np.linspace(0, pi, 200_001)
    touches = normals[np.abs(centres * np.cos(normals) + (-second if crossed else second) - first).argmin()]
    leaves = first * np.exp(1j * touches)
    arrives = centres + (-second if crossed else second) * np.exp(1j * touches)
    wrap = 2 * abs(np.angle(arrives - centres))
    return 2 * abs(arrives - leaves) + first * 2 * (pi - touches) + second * wrap, wrap


def slack_side(tight, given, inertia=0.0, wrap=None):
    """The whole slack tension. Each piece presses on the pulley with its tension's pull, less what turns its mass."""
    step = (wrap or given.wrap_angle) / PIECES
    wedging = sin(getattr(given, "groove_angle", pi) / 2)
    for _ in range(PIECES):
        tight = tight - given.friction_coefficient * (tight - inertia) * step / wedging
    return tight


def power_at(speed, tight, mass, given, wrap=None):
    return (tight - slack_side(tight, given, mass * speed**2, wrap)) * speed


def peak(power, near):
    """The top of a parabola through three points of a power curve."""
    speeds = near * np.array([0.99, 1, 1.01])
    curve = np.polynomial.Polynomial.fit(speeds, power(speeds), 2)
    (best,) = curve.deriv().roots()
    return best, curve(best)


def test_each_follower_of_a_belt_train_loses_its_share_of_rim_speed():
    given, key = numbers("belt-train-slip")
    rims = [
        key.countershaft_speed * given.countershaft_driven_radius / (given.input_speed * given.input_pulley_radius),
        key.output_speed * given.output_pulley_radius / (key.countershaft_speed * given.countershaft_driving_radius),
    ]
    assert rims == close([1 - given.slip_per_drive] * 2)
    assert key.output_speed == close(key.ideal_output_speed * rims[0] * rims[1])


def test_a_crossed_belt():
    given, key = numbers("crossed-belt-power")
    string = taut_string(given.large_pulley_radius, given.small_pulley_radius, given.centre_distance, crossed=True)
    assert (key.belt_length, key.wrap_angle) == close(string)
    assert key.slack_tension == close(slack_side(given.tight_tension, given, wrap=string[1]))
    torque = (given.tight_tension - key.slack_tension) * given.large_pulley_radius
    assert key.power == close(torque * given.large_pulley_speed)


def test_an_open_belt():
    given, key = numbers("open-belt-width")
    string = taut_string(given.large_pulley_radius, given.small_pulley_radius, given.centre_distance)
    assert (key.belt_length, key.wrap_angle) == close(string)
    tight = key.belt_width * given.allowable_tension_per_width
    slack = slack_side(tight, given, wrap=string[1])
    assert (tight - slack) * given.small_pulley_radius * given.small_pulley_speed == close(given.power)
    assert (key.tight_tension, key.initial_tension) == close((tight, (tight + slack) / 2))


def test_an_open_belt_on_equal_pulleys_wraps_half_a_turn():
    equal = {"large_pulley_diameter": "300 mm", "small_pulley_diameter": "300 mm", "centre_distance": "2 m"}
    key = slipmark.variant("open-belt-width", givens=equal).key
    assert (key["wrap_angle"].value, key["belt_length"].value) == close((180, 4 + 0.3 * pi))


def test_a_fast_belt_of_the_least_width_carries_the_power_at_its_allowable_stress():
    given, key = numbers("fast-belt-width")
    area, speed = key.belt_width * given.belt_thickness, given.pulley_speed * given.pulley_radius
    tight = given.allowable_stress * area
    assert power_at(speed, tight, given.belt_density * area, given) == close(given.power)
    assert key.net_tight_tension + key.centrifugal_tension == close(tight)


def test_a_flat_belts_power_peaks_at_its_best_speed():
    given, key = numbers("flat-belt-greatest-power")
    area = given.belt_width * given.belt_thickness
    tight, mass = given.allowable_stress * area, given.belt_density * area
    found = peak(lambda speeds: power_at(speeds, tight, mass, given), key.best_belt_speed)
    assert (key.best_belt_speed, key.greatest_power) == close(found)


def test_a_belt_with_a_set_initial_tension():
    given, key = numbers("belt-initial-tension")

    def power(speed):
        inertia = given.belt_mass_per_length * speed**2
        # The sum of the whole tensions is linear in the tight one, so two trials find where it is twice the initial.
        low, high = (tight + slack_side(tight, given, inertia) for tight in (0, 1000))
        tight = 1000 * (2 * given.initial_tension - low) / (high - low)
        return 2 * (tight - given.initial_tension) * speed

    assert key.power == close(power(given.belt_speed))
    assert (key.best_belt_speed, key.greatest_power) == close(peak(power, key.best_belt_speed))


def test_v_belts():
    given, key = numbers("v-belt-power")
    tight, mass = given.allowable_stress * given.belt_area, given.belt_density * given.belt_area

    def power(turning):
        return given.belt_count * power_at(turning * given.pulley_radius, tight, mass, given, pi)

    assert key.power == close(power(given.pulley_speed))
    assert key.best_pulley_speed == close(peak(power, key.best_pulley_speed)[0])


def test_one_rope_fewer_would_not_carry_the_power():
    given, key = numbers("rope-drive-count")
    speed = given.pulley_speed * given.pulley_radius
    slack = slack_side(given.max_tension, given, given.rope_mass_per_length * speed**2)
    each = (given.max_tension - slack) * speed
    assert (key.power_per_rope, key.initial_tension) == close((each, (given.max_tension + slack) / 2))
    assert (key.rope_count - 1) * each < given.power <= key.rope_count * each


def test_a_chain():
    given, key = numbers("chain-drive-length")
    pins = key.driven_pitch_diameter / 2 * np.exp(2j * pi * np.arange(2) / given.driven_teeth)
    assert abs(pins[1] - pins[0]) == close(given.chain_pitch)
    radii = [given.chain_pitch * teeth / (2 * pi) for teeth in (given.driver_teeth, given.driven_teeth)]
    assert key.chain_speed == close(radii[0] * given.driver_speed)
    assert key.chain_length == close(taut_string(*radii, given.centre_distance)[0])
    assert key.link_count % 2 == 0
    assert 0 <= key.link_count - key.chain_length / given.chain_pitch < 2


@pytest.mark.parametrize(
    ("problem", "givens", "why"),
    [
        ("crossed-belt-power", {"centre_distance": "0.2 m"}, "pulleys overlap"),
        ("open-belt-width", {"small_pulley_diameter": "1 m"}, "larger than the large one"),
        ("fast-belt-width", {"pulley_speed": "5000 rpm"}, "speed alone overstresses"),
        ("belt-initial-tension", {"belt_speed": "90 m/s"}, "lifts off"),
        ("rope-drive-count", {"pulley_speed": "900 rpm"}, "centrifugal tension alone"),
        ("chain-drive-length", {"centre_distance": "50 mm"}, "sprockets overlap"),
    ],
)
def test_an_impossible_drive_is_refused_with_its_cause(problem, givens, why):
    with pytest.raises(GivensError, match=why):
        slipmark.variant(problem, givens=givens)


def grip(given, half_angle=pi / 2, wrap=None):
    return exp(given.friction_coefficient * (wrap or given.wrap_angle) / sin(half_angle))


def approximate_length(given, sign):
    large, small, centres = given.large_pulley_radius, given.small_pulley_radius, given.centre_distance
    return pi * (large + small) + 2 * centres + (large + sign * small) ** 2 / centres


def power_with_old_tensions(given, key):
    return key.power / given.belt_speed * key.best_belt_speed


def straight_chain(given, key):
    return 2 * ceil((given.driver_teeth + given.driven_teeth) / 4 + given.centre_distance / given.chain_pitch)


MISTAKES = {
    "belt-train-slip": [
        ("belt-slip-ignored", "output_speed", lambda g, k: k.ideal_output_speed),
        ("belt-slip-as-gain", "output_speed", lambda g, k: k.ideal_output_speed * (1 + g.slip_per_drive) ** 2),
    ],
    "crossed-belt-power": [
        ("wrap-as-half-turn", "wrap_angle", lambda g, k: pi),
        ("wrap-one-side-only", "wrap_angle", lambda g, k: (pi + k.wrap_angle) / 2),
        (
            "open-crossed-wrap",
            "wrap_angle",
            lambda g, k: pi - 2 * asin((g.large_pulley_radius - g.small_pulley_radius) / g.centre_distance),
        ),
        ("open-crossed-length", "belt_length", lambda g, k: approximate_length(g, -1)),
        ("speed-of-other-pulley", "power", lambda g, k: k.power * g.small_pulley_radius / g.large_pulley_radius),
        ("slack-side-ignored", "power", lambda g, k: g.tight_tension * g.large_pulley_speed * g.large_pulley_radius),
    ],
    "open-belt-width": [
        ("wrap-on-wrong-pulley", "wrap_angle", lambda g, k: 2 * pi - k.wrap_angle),
        ("open-crossed-length", "belt_length", lambda g, k: approximate_length(g, 1)),
        ("belt-sized-on-pull", "belt_width", lambda g, k: k.belt_width * (1 - 1 / grip(g, wrap=k.wrap_angle))),
        ("tight-slack-swapped", "tight_tension", lambda g, k: 2 * k.initial_tension - k.tight_tension),
    ],
    "fast-belt-width": [
        (
            "centrifugal-tension-ignored",
            "belt_width",
            lambda g, k: k.net_tight_tension / (g.allowable_stress * g.belt_thickness),
        ),
        ("tension-sum", "net_tight_tension", lambda g, k: g.power / k.belt_speed / (1 + 1 / grip(g))),
    ],
    "flat-belt-greatest-power": [
        ("best-speed-third-dropped", "best_belt_speed", lambda g, k: sqrt(g.allowable_stress / g.belt_density)),
        (
            "centrifugal-tension-ignored",
            "greatest_power",
            lambda g, k: k.max_tension * (1 - 1 / grip(g)) * k.best_belt_speed,
        ),
    ],
    "belt-initial-tension": [("centrifugal-tension-kept", "greatest_power", power_with_old_tensions)],
    "v-belt-power": [
        ("groove-angle-not-halved", "tension_ratio", lambda g, k: grip(g, g.groove_angle, pi)),
        ("groove-ignored", "tension_ratio", lambda g, k: grip(g, wrap=pi)),
        ("one-belt-only", "power", lambda g, k: k.power / g.belt_count),
    ],
    "rope-drive-count": [
        ("rounded-down", "rope_count", lambda g, k: k.rope_count - 1),
        ("centrifugal-tension-ignored", "initial_tension", lambda g, k: k.initial_tension - k.centrifugal_tension),
    ],
    "chain-drive-length": [
        ("wrong-sprocket", "driven_pitch_diameter", lambda g, k: g.chain_pitch / sin(pi / g.driver_teeth)),
        ("pitch-angle-not-halved", "driven_pitch_diameter", lambda g, k: g.chain_pitch / sin(2 * pi / g.driven_teeth)),
        ("chain-slope-ignored", "link_count", straight_chain),
        ("odd-link-count", "link_count", lambda g, k: ceil(k.chain_length / g.chain_pitch)),
    ],
}


@pytest.mark.parametrize(
    ("problem", "mistake", "part", "wrong"), [(problem, *case) for problem, cases in MISTAKES.items() for case in cases]
)
def test_a_usual_mistake_is_named(problem, mistake, part, wrong):
    assert mistake in named(problem, part, wrong)
