"""Roller chains."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake

_WRONG_SPROCKET = Mistake("wrong-sprocket", "concept", "used the teeth of the other sprocket")
_WHOLE_PITCH_ANGLE = Mistake("pitch-angle-not-halved", "slip", "used the whole angle of a chain's link for half of it")
_SLOPE_IGNORED = Mistake("chain-slope-ignored", "concept", "left the sprockets' difference out of a chain's length")
_ODD_LINKS = Mistake("odd-link-count", "concept", "gave a chain an odd number of links")

DRIVE = (
    Step(
        "driven_pitch_diameter",
        "chain_pitch / sin(180 deg / driven_teeth)",
        "D_2",
        "mm",
        "Each link is a chord of the pitch circle. Half of a link spans half of the angle between two teeth.",
        law="chain_pitch = driven_pitch_diameter * sin(180 deg / driven_teeth)",
        label="pitch diameter of the driven sprocket",
        needs=(Need("driver_teeth >= 3 and driven_teeth >= 3", "a sprocket has fewer than three teeth"),),
        pitfalls=(
            Pitfall(
                _WRONG_SPROCKET,
                "chain_pitch / sin(180 deg / driver_teeth)",
                "use the driving sprocket's teeth for the diameter",
                "The driven sprocket has {{ driven_teeth }} teeth.",
            ),
            Pitfall(
                _WHOLE_PITCH_ANGLE,
                "chain_pitch / sin(360 deg / driven_teeth)",
                "take the sine of 360°/z",
                "The right-angled triangle holds half of a link, so its angle is 180°/z.",
            ),
        ),
    ),
    Step(
        "chain_speed",
        "driver_teeth * chain_pitch * driver_speed / (2 * pi)",
        "v",
        "m/s",
        "The chain moves one pitch for each tooth that passes. So it moves $z_1 p$ in each turn of the driver.",
        pitfalls=(
            Pitfall(
                _WRONG_SPROCKET,
                "chain_speed * driven_teeth / driver_teeth",
                "use the driven sprocket's teeth with the driver's speed",
                "Take the teeth and the speed of the same sprocket.",
            ),
        ),
    ),
    Step(
        "length_in_pitches",
        "(driver_teeth + driven_teeth) / 2 + 2 * centre_distance / chain_pitch"
        " + (driven_teeth - driver_teeth)^2 * chain_pitch / (4 * pi^2 * centre_distance)",
        "K",
        reason="The chain lies on half of each sprocket, and spans the centres twice. "
        "The last term allows for the slope of the spans, as for an open belt.",
        needs=(
            Need("2 * pi * centre_distance > (driver_teeth + driven_teeth) * chain_pitch", "the sprockets overlap"),
        ),
        pitfalls=(
            Pitfall(
                _SLOPE_IGNORED,
                "(driver_teeth + driven_teeth) / 2 + 2 * centre_distance / chain_pitch",
                "leave out the term for the difference between the sprockets",
                "The spans slope, and the chain wraps more than half of the larger sprocket. That makes it longer.",
            ),
        ),
    ),
    Step("chain_length", "length_in_pitches * chain_pitch", "L", "mm", "Multiply the number of pitches by the pitch."),
    Step(
        "link_pairs",
        "ceil(length_in_pitches / 2)",
        "j",
        reason="Inner and outer links alternate, so they come in pairs. Round up, so that the chain is long enough.",
        label="number of pairs of links",
        routes=("ceil(chain_length / (2 * chain_pitch))",),
    ),
    Step(
        "link_count",
        "2 * link_pairs",
        "n",
        reason="Each pair is two links.",
        label="number of links",
        pitfalls=(
            Pitfall(
                _ODD_LINKS,
                "ceil(length_in_pitches)",
                "round up to an odd number of links",
                "Inner and outer links alternate, so a closed chain needs an even number.",
            ),
        ),
    ),
)
