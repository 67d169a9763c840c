"""Keys, splines and couplings: the parts that pass a shaft's torque on."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.machine_design.mistakes import SHARED_MISTAKES
from solvers.machine_design.relations import DESIGN_TORQUE, MEAN_TORQUE, TORSION_DIAMETER, allowable
from solvers.mistakes.catalogue import Mistake
from solvers.relations import TORQUE_FROM_POWER

_WHOLE_HEIGHT = Mistake("whole-key-height-crushed", "concept", "crushed a key over its whole height")
_SHEAR_ON_HEIGHT = Mistake("key-sheared-on-height", "concept", "sheared a key across its height, not its width")
_FLANK_HEIGHT = Mistake("spline-height-doubled", "slip", "took the difference of the diameters as a spline's height")
_NOT_MEAN_RADIUS = Mistake("spline-force-at-tip", "concept", "put the force on a spline at its tip")
_DOUBLE_SHEAR = Mistake("double-for-single-shear", "concept", "gave a bolt in single shear two planes of shear")
_FLANGE_AT_BOLTS = Mistake("flange-sheared-at-bolts", "concept", "sheared a flange at its bolt circle, not its hub")


def _not_shared(formula: str, part: str) -> Pitfall:
    advice = f"All {{{{ {part}_count }}}} {part}s share the torque equally."
    return Pitfall(SHARED_MISTAKES["load-not-shared"], formula, f"put the whole torque on one {part}", advice)


KEY = (
    TORQUE_FROM_POWER,
    Step(
        "key_force",
        "2 * torque / shaft_diameter",
        "F",
        "N",
        "Take moments about the shaft's axis. The force on the key acts at the shaft's surface.",
        law="torque = key_force * shaft_diameter / 2",
        label="force on the key",
    ),
    allowable("allowable_shear_stress", "shear_strength", r"\tau_{\text{all}}"),
    Step(
        "shear_length",
        "key_force / (key_width * allowable_shear_stress)",
        "l_s",
        "mm",
        "The key would shear between the shaft and the hub. That area is its width times its length.",
        law="key_force = allowable_shear_stress * key_width * shear_length",
        pitfalls=(
            Pitfall(
                _SHEAR_ON_HEIGHT,
                "key_force / (key_height * allowable_shear_stress)",
                "use the key's height for the area in shear",
                "The key shears along the shaft's surface, across its width.",
            ),
        ),
        label="length against shear",
    ),
    allowable("allowable_crushing_stress", "crushing_strength", r"\sigma_{\text{all}}"),
    Step(
        "crushing_length",
        "2 * key_force / (key_height * allowable_crushing_stress)",
        "l_c",
        "mm",
        "The shaft presses on half of the key's height, and the hub presses on the other half.",
        law="key_force = allowable_crushing_stress * (key_height / 2) * crushing_length",
        pitfalls=(
            Pitfall(
                _WHOLE_HEIGHT,
                "crushing_length / 2",
                "spread the force over the key's whole height",
                "Only half of the key is in the hub, so only half of its height bears on it.",
            ),
        ),
        label="length against crushing",
    ),
)

SPLINES = (
    TORQUE_FROM_POWER,
    Step(
        "mean_radius",
        "(major_diameter + minor_diameter) / 4",
        "r_m",
        "mm",
        "The pressure is uniform, so the force on a flank acts halfway up it.",
        pitfalls=(
            Pitfall(
                _NOT_MEAN_RADIUS,
                "major_diameter / 2",
                "put the force at the tips of the splines",
                "It acts at the mean radius, halfway between the roots and the tips.",
            ),
        ),
    ),
    Step(
        "flank_force",
        "torque / (spline_count * mean_radius)",
        "F",
        "N",
        "Take moments about the shaft's axis. Every spline carries the same force.",
        law="torque = spline_count * flank_force * mean_radius",
        label="force on one spline",
    ),
    Step(
        "flank_height",
        "(major_diameter - minor_diameter) / 2",
        "h",
        "mm",
        "A flank reaches from the minor radius to the major radius.",
        pitfalls=(
            Pitfall(
                _FLANK_HEIGHT,
                "major_diameter - minor_diameter",
                "take the difference of the diameters as the height of a flank",
                "That difference covers two splines, one on each side of the shaft. Halve it.",
            ),
        ),
        needs=(Need("major_diameter > minor_diameter", "the major diameter is not greater than the minor"),),
        label="height of a flank",
    ),
    Step(
        "hub_length",
        "flank_force / (allowable_pressure * flank_height)",
        "l",
        "mm",
        "One flank must carry its force at the allowable pressure.",
        law="flank_force = allowable_pressure * flank_height * hub_length",
        pitfalls=(_not_shared("hub_length * spline_count", "spline"),),
    ),
    Step(
        "shifting_force",
        "friction_coefficient * spline_count * flank_force",
        "F_s",
        "N",
        "To slide the hub, the axial force must overcome the friction on every loaded flank.",
        routes=("friction_coefficient * spline_count * allowable_pressure * flank_height * hub_length",),
        signed=True,
        label="force to slide the hub",
    ),
)

FLANGE_COUPLING = (
    MEAN_TORQUE,
    DESIGN_TORQUE,
    TORSION_DIAMETER.using(
        diameter="shaft_diameter", torque="design_torque", allowable_shear_stress="allowable_shaft_shear_stress"
    ),
    Step(
        "bolt_force",
        "2 * design_torque / (bolt_count * bolt_circle_diameter)",
        "F",
        "N",
        "Take moments about the shaft's axis. Every bolt carries the same force, at the radius of the bolt circle.",
        law="design_torque = bolt_count * bolt_force * bolt_circle_diameter / 2",
        pitfalls=(_not_shared("bolt_force * bolt_count", "bolt"),),
        needs=(Need("bolt_circle_diameter > hub_diameter", "the bolt circle is not outside the hub"),),
        label="force on one bolt",
    ),
    Step(
        "bolt_diameter",
        "sqrt(4 * bolt_force / (pi * allowable_bolt_shear_stress))",
        "d_b",
        "mm",
        "Each bolt would shear on one section, where the two flanges meet.",
        law="bolt_force = allowable_bolt_shear_stress * pi * bolt_diameter^2 / 4",
        pitfalls=(
            Pitfall(
                _DOUBLE_SHEAR,
                "bolt_diameter / sqrt(2)",
                "put each bolt in double shear",
                "Two flanges meet on only one plane, so each bolt is in single shear.",
            ),
        ),
    ),
    Step(
        "flange_shear_stress",
        "2 * design_torque / (pi * hub_diameter^2 * flange_thickness)",
        r"\tau_f",
        "MPa",
        r"The flange would shear round the hub, on a cylinder of area $\pi D_h t$. "
        "The stress on that area acts at the hub's radius.",
        law="design_torque = flange_shear_stress * (pi * hub_diameter * flange_thickness) * hub_diameter / 2",
        pitfalls=(
            Pitfall(
                _FLANGE_AT_BOLTS,
                "2 * design_torque / (pi * bolt_circle_diameter^2 * flange_thickness)",
                "use the diameter of the bolt circle for the flange's stress",
                "The flange is weakest where it meets the hub, so use the hub's diameter.",
            ),
        ),
        label="shear stress in the flange",
    ),
)
