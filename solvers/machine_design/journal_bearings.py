"""Full journal bearings."""

from solvers.graph.steps import Pitfall, Step
from solvers.mistakes.catalogue import Mistake
from solvers.relations import POWER, radius_of

_DIAMETRAL = Mistake("diametral-as-radial-clearance", "concept", "used a diametral clearance as the film's thickness")
_PROJECTED = Mistake("film-on-projected-area", "concept", "let an oil film's shear act on the projected area")

PETROFF = (
    radius_of("journal_diameter"),
    Step(
        "radial_clearance",
        "diametral_clearance / 2",
        "c",
        "mm",
        "The journal is concentric, so the film on each side takes half of the diametral clearance.",
        law="diametral_clearance = 2 * radial_clearance",
        pitfalls=(
            Pitfall(
                _DIAMETRAL,
                "diametral_clearance",
                "take the diametral clearance as the film's thickness",
                "There is a film on each side of the journal, so halve the diametral clearance.",
            ),
        ),
        label="thickness of the film",
    ),
    Step(
        "surface_speed",
        "speed * journal_radius",
        "U",
        "m/s",
        "The oil moves with the journal on one side of the film, and is at rest on the other.",
    ),
    Step(
        "shear_stress",
        "dynamic_viscosity * surface_speed / radial_clearance",
        r"\tau",
        "kPa",
        "By Newton's law of viscosity, the shear stress is the viscosity times the velocity gradient.",
    ),
    Step(
        "film_area",
        "pi * journal_diameter * bearing_length",
        "A",
        "mm^2",
        "The film covers the whole curved surface of the journal.",
        pitfalls=(
            Pitfall(
                _PROJECTED,
                "journal_diameter * bearing_length",
                "use the projected area",
                "The projected area is for the bearing pressure. The shear acts all round the journal.",
            ),
        ),
        label="area of the film",
    ),
    Step(
        "friction_torque",
        "shear_stress * film_area * journal_radius",
        "T",
        "N*m",
        "Take moments about the axis. The drag of the film acts at the journal's radius.",
    ),
    POWER.using(power="power_loss", torque="friction_torque").but(unit="W"),
    Step(
        "friction_coefficient",
        "friction_torque / (radial_load * journal_radius)",
        "f",
        reason="A friction force $fW$ at the journal's surface would give the same torque.",
        law="friction_torque = friction_coefficient * radial_load * journal_radius",
        label="coefficient of friction",
    ),
)
