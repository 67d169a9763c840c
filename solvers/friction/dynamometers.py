"""Dynamometers: those that absorb the power (Prony, rope) and those that pass it on (epicyclic, belt, torsion)."""

from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.friction.relations import RING_EXISTS, TENSION_RATIO, tension_sum
from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import GENERIC, Mistake
from solvers.relations import POWER, TORQUE_FROM_POWER, radius_of

_BRAKE_POWER = POWER.using(power="brake_power")

PRONY = (
    Step(
        "torque",
        "scale_force * arm_length",
        "T",
        "N*m",
        "The brake does not turn. Take moments about the shaft: the scale's force balances the friction torque.",
    ),
    _BRAKE_POWER,
)

ROPE = (
    Step(
        "brake_radius",
        "(wheel_diameter + rope_diameter) / 2",
        "R",
        "mm",
        "The tension acts along the rope's centre line, which is half a rope diameter outside the wheel.",
        pitfalls=(
            Pitfall(
                SHARED_MISTAKES["rope-diameter-ignored"],
                "wheel_diameter / 2",
                "take the pull at the wheel's rim, without the rope's {{ rope_diameter }}",
                "The pull acts at the rope's centre line, so add the rope's radius to the wheel's.",
            ),
        ),
        label="effective radius",
    ),
    Step(
        "net_pull",
        "dead_load - spring_reading",
        "F",
        "N",
        "The dead load and the spring balance pull in opposite directions. Friction carries the difference.",
        pitfalls=(
            Pitfall(
                SHARED_MISTAKES["spring-balance-ignored"],
                "dead_load",
                "leave out the balance's {{ spring_reading }}",
                "The balance holds up part of the dead load. Friction carries only the rest.",
            ),
            tension_sum("dead_load + spring_reading"),
        ),
        needs=(Need("dead_load > spring_reading", "the balance's reading is not less than the dead load"),),
    ),
    Step("torque", "net_pull * brake_radius", "T", "N*m", "Take moments about the shaft for the rope."),
    _BRAKE_POWER,
)

_ONE_MESH = Mistake("one-mesh-only", "concept", "counted one of the two tooth forces on a planet pinion")
_LEVER_MOMENT = Mistake(
    "lever-moment-as-torque", "concept", "took the moment on a transmission dynamometer's lever as the shaft's torque"
)

EPICYCLIC = (
    Step(
        "pin_force",
        "balance_weight * weight_arm / pinion_centre_distance",
        "Q",
        "N",
        "Take moments about the lever's pivot. The force on the pinion's pin balances the weight.",
        law="pin_force * pinion_centre_distance = balance_weight * weight_arm",
        label="force on the pinion's pin",
    ),
    Step(
        "tooth_force",
        "pin_force / 2",
        "F",
        "N",
        "The pinion turns freely, so its two tooth forces are equal. Resolve the forces on the pinion vertically.",
        law="2 * tooth_force = pin_force",
        pitfalls=(
            Pitfall(
                _ONE_MESH,
                "pin_force",
                "let one tooth force balance the weight",
                "The pinion meshes on both sides, and both tooth forces push its pin the same way.",
            ),
        ),
    ),
)

EPICYCLIC_POWER = (
    radius_of("gear_diameter"),
    Step(
        "pinion_centre_distance",
        "gear_radius + pinion_diameter / 2",
        "a",
        "mm",
        "The two pitch circles touch. So the distance between their centres is the sum of their radii.",
        label="distance to the pinion's pin",
        pitfalls=(
            Pitfall(
                Mistake("pinion-radius-ignored", "concept", "put an epicyclic pinion's pin on the gear's pitch circle"),
                "gear_radius",
                "put the pinion's pin at the driving gear's pitch radius",
                "The lever is pushed at the pinion's centre, which is one pinion radius further out.",
            ),
        ),
    ),
    *EPICYCLIC,
    Step(
        "torque",
        "tooth_force * gear_radius",
        "T",
        "N*m",
        "Take moments about the driving gear's axis. One tooth force acts on it, at its pitch radius.",
        pitfalls=(
            Pitfall(
                _LEVER_MOMENT,
                "balance_weight * weight_arm",
                "take the weight's moment as the engine's torque",
                "The lever reacts the torques of both gears together. Work from the tooth force on the driving gear.",
            ),
        ),
    ),
    POWER,
)

_ONE_STRAND = Mistake("one-strand-only", "concept", "counted one of the two strands of belt that pull on an idler")


def _balance_weight(name: str, difference: str, symbol: str, *pitfalls: Pitfall) -> Step:
    """`difference` is one quantity, or `(tight - slack)`."""
    tight, _, slack = difference.strip("()").partition(" - ")
    slack = f"+ 2 * {slack} * idler_arm " if slack else ""
    one_strand = Pitfall(
        _ONE_STRAND,
        f"{name} / 2",
        "load each idler with one strand of the belt",
        "The belt runs on to an idler and off again, so each idler carries twice its side's tension.",
    )
    return Step(
        name,
        f"2 * {difference} * idler_arm / weight_arm",
        symbol,
        "N",
        "Take moments about the pivot. Two tight strands pull on one idler, and two slack strands on the other.",
        law=f"{name} * weight_arm {slack}= 2 * {tight} * idler_arm",
        pitfalls=(one_strand, *pitfalls),
    )


def _slack_as_tight(formula: str, *, alone: bool = True) -> Pitfall:
    advice = "The greatest tension is the tight side's, so the slack side's is smaller."
    return Pitfall(
        SHARED_MISTAKES["tight-slack-swapped"], formula, "take {{ max_tension }} as the slack side", advice, alone
    )


BELT = (
    TORQUE_FROM_POWER,
    radius_of("pulley_diameter"),
    Step(
        "tension_difference",
        "torque / pulley_radius",
        r"\Delta T",
        "N",
        r"Take moments about the driving pulley's axis. Only $\Delta T$, the tight tension minus the slack, counts.",
        law="torque = tension_difference * pulley_radius",
        label="difference in tension",
    ),
    _balance_weight("balance_weight", "tension_difference", "W").but(label="weight in the first test"),
    TENSION_RATIO.using(wrap_angle="pi").but(
        reason=r"The belt is about to slip, so $k = T_1/T_2 = e^{\mu\theta}$. The angle of wrap $\theta$ is $\pi$ rad.",
        pitfalls=(
            Pitfall(
                GENERIC["degrees-as-radians"],
                "exp(friction_coefficient * 180)",
                "leave the 180° of wrap in degrees",
                "The exponent needs the wrap in radians.",
            ),
        ),
    ),
    Step(
        "slack_tension",
        "max_tension / tension_ratio",
        "T_2",
        "N",
        "The ratio of the tensions gives the slack one from the tight one.",
        law="max_tension / slack_tension = tension_ratio",
        pitfalls=(_slack_as_tight("max_tension * tension_ratio"),),
    ),
    _balance_weight(
        "slipping_weight",
        "(max_tension - slack_tension)",
        "W_s",
        Pitfall(
            SHARED_MISTAKES["tension-sum"],
            "2 * (max_tension + slack_tension) * idler_arm / weight_arm",
            "add the two tensions",
            "The idlers are on opposite sides of the pivot, so their moments oppose each other.",
        ),
        _slack_as_tight("-slipping_weight", alone=False),
    ).but(label="weight in the second test"),
)

_BORE_IGNORED = Mistake("bore-ignored", "concept", "treated a hollow shaft as solid")
_BENDING_MOMENT_OF_AREA = Mistake(
    "diametral-for-polar", "concept", "used the second moment of area about a diameter, where the polar one belongs"
)

TORSION = (
    Step(
        "polar_moment",
        "pi * (outer_radius^4 - inner_radius^4) / 2",
        "J",
        "m^4",
        "For a hollow shaft, subtract the value for the hole from the value for the full circle.",
        pitfalls=(
            Pitfall(
                _BORE_IGNORED,
                "pi * outer_radius^4 / 2",
                "treat the shaft as solid",
                "The bore carries no torque, so take its share away.",
            ),
            Pitfall(
                _BENDING_MOMENT_OF_AREA,
                "polar_moment / 2",
                "use the second moment of area for bending",
                "Twisting needs the polar second moment, which is twice the one about a diameter.",
            ),
        ),
        needs=(RING_EXISTS,),
        label="polar second moment of area",
    ),
    Step(
        "torque",
        "shear_modulus * polar_moment * twist / gauge_length",
        "T",
        "N*m",
        "Use the torsion equation for an elastic shaft. The angle of twist is in radians.",
        law="torque / polar_moment = shear_modulus * twist / gauge_length",
    ),
    POWER,
)
