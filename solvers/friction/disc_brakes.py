"""Caliper disc brakes. Each pad is a sector of a ring, and carries that share of the ring's force."""

from solvers.friction import rings
from solvers.friction.mistakes import SHARED_MISTAKES
from solvers.friction.relations import NEW_FRICTION_RADIUS, WORN_FRICTION_RADIUS
from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake

_PAD_AS_RING = Mistake("pad-as-whole-ring", "concept", "treated a caliper's pad as a whole ring")
_CENTRE_AT_FRICTION_RADIUS = Mistake(
    "force-at-friction-radius", "concept", "put a pad's centre of pressure at its friction radius"
)
_PAD_FITS = Need("pad_angle <= 360 deg", "the pad covers more than a whole turn")
_PISTON_AREA = "pi * cylinder_diameter^2 / 4"


def _one_pad(formula: str) -> Pitfall:
    advice = "Every pad rubs on the disc, and each gives an equal share of the torque."
    return Pitfall(SHARED_MISTAKES["one-face-only"], formula, "let one pad give the whole torque", advice)


_FORCE_LOCATION = Step(
    "force_location_radius",
    "effective_radius * sin(pad_angle / 2) / (pad_angle / 2)",
    "r_c",
    "mm",
    r"The load on each thin sector acts at the effective radius. At an angle $\theta$ from the pad's centre line, "
    r"that point is $r_e\cos\theta$ along the line. Take the mean over the pad.",
    law="force_location_radius * pad_angle"
    " = integral(effective_radius * cos(theta), theta, -pad_angle / 2, pad_angle / 2)",
    pitfalls=(
        Pitfall(
            _CENTRE_AT_FRICTION_RADIUS,
            "effective_radius",
            "put the force at the effective radius",
            "That radius gives the torque. The pad curves round the axis, so its centre of pressure is further in.",
        ),
    ),
    needs=(_PAD_FITS,),
    label="radius of the centre of pressure",
)
_RING_FORCE = Step(
    "ring_force",
    "pad_force * 2 * pi / pad_angle",
    "W",
    "N",
    "The pad is part of a ring, like the face of a clutch. It carries its own share of a whole ring's force.",
    law="pad_force / ring_force = pad_angle / (2 * pi)",
    pitfalls=(
        Pitfall(
            _PAD_AS_RING,
            "pad_force",
            "spread the pad's force over a whole ring",
            "The pad covers only {{ pad_angle }} of the disc, so its area is that share of the ring's.",
        ),
    ),
    needs=(_PAD_FITS,),
    label="force on a whole ring",
)
_PAD_MOMENT = r"Take moments about the disc's axis. A pad's friction $\mu F$ acts at the effective radius."
_ON_A_PAD = {"torque": "pad_torque", "axial_force": "pad_force", "friction_radius": "effective_radius"}

WORN = (
    WORN_FRICTION_RADIUS.using(**_ON_A_PAD).but(symbol="r_e"),
    Step(
        "pad_torque",
        "total_torque / pad_count",
        "T_p",
        "N*m",
        "The pads share the torque equally.",
        pitfalls=(_one_pad("total_torque"),),
        label="torque of one pad",
    ),
    rings.FORCE_FOR_TORQUE.using(**_ON_A_PAD).but(
        symbol="F",
        reason=_PAD_MOMENT,
        law="pad_torque = friction_coefficient * pad_force * effective_radius",
        label="force on one pad",
    ),
    _RING_FORCE,
    rings.WORN_MAX_PRESSURE.using(axial_force="ring_force"),
    _FORCE_LOCATION,
    Step(
        "hydraulic_pressure",
        f"pad_force / ({_PISTON_AREA})",
        "p_h",
        "MPa",
        "The fluid presses on the piston behind each pad, and gives the pad's whole force.",
        law=f"pad_force = hydraulic_pressure * {_PISTON_AREA}",
    ),
)

NEW = (
    Step(
        "pad_force",
        f"hydraulic_pressure * {_PISTON_AREA}",
        "F",
        "N",
        "The fluid's pressure acts on the area of the piston behind the pad.",
        label="force on one pad",
    ),
    _RING_FORCE,
    rings.NEW_PRESSURE.using(axial_force="ring_force").but(label="lining pressure"),
    NEW_FRICTION_RADIUS.using(**_ON_A_PAD).but(symbol="r_e"),
    rings.FRICTION_TORQUE.using(**_ON_A_PAD).but(symbol="T_p", reason=_PAD_MOMENT, label="torque of one pad"),
    Step(
        "total_torque",
        "2 * pad_torque",
        "T_b",
        "N*m",
        "A pad rubs on each face of the disc.",
        pitfalls=(_one_pad("pad_torque"),),
    ),
    _FORCE_LOCATION,
)
