"""Failure under a steady load: yield of ductile parts, and fracture of brittle ones."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.machine_design.mistakes import SHARED_MISTAKES
from solvers.machine_design.relations import (
    VON_MISES,
    YIELD_FACTOR,
    allowable,
    axial_for_polar,
    polar_for_axial,
    tresca_for_von_mises,
    von_mises_for_tresca,
)
from solvers.mistakes.catalogue import Mistake

_THIRD_STRESS = Mistake("zero-principal-stress-ignored", "concept", "left the zero principal stress out of Tresca")
_SIGN_LOST = Mistake("principal-stress-unsigned", "concept", "took a compressive principal stress as positive")
_SHEAR_FOR_YIELD = Mistake("shear-against-tensile-yield", "concept", "let a shear stress reach the tensile strength")
_SHEAR_IGNORED = Mistake("shear-stress-ignored", "concept", "left the shear stress out of a combined stress")
_STRESSES_ADDED = Mistake("normal-and-shear-added", "concept", "added a normal stress and a shear stress as numbers")
_AXIAL_IGNORED = Mistake("axial-stress-ignored", "concept", "left the axial stress out of the normal stress")
_AXIAL_SUBTRACTED = Mistake("axial-stress-subtracted", "concept", "subtracted an axial stress that adds to bending")
_ONE_WALL = Mistake("one-wall-only", "slip", "took one wall thickness off a tube's diameter, not two")
_BORE_IGNORED = Mistake("tube-as-solid", "concept", "treated a tube as a solid bar")
_ARMS_SWAPPED = Mistake("crank-arms-swapped", "concept", "swapped a crank's arms for bending and for torsion")
_MODIFIED_FOR_COULOMB = Mistake("modified-for-coulomb-mohr", "concept", "used modified Mohr for Coulomb-Mohr")
_COULOMB_FOR_MODIFIED = Mistake("coulomb-for-modified-mohr", "concept", "used Coulomb-Mohr for modified Mohr")

_MOHRS_CIRCLE = "A normal stress and a shear stress act in different directions. Combine them by Mohr's circle."


def _shear_against_yield(formula: str) -> Pitfall:
    advice = "In a tension test the greatest shear stress at yield is only half of the yield strength."
    return Pitfall(_SHEAR_FOR_YIELD, formula, "compare the greatest shear stress with the whole yield strength", advice)


def _sign_lost(formula: str) -> Pitfall:
    advice = "A compressive stress is negative. Keep its sign when you put it into the theory's formula."
    return Pitfall(_SIGN_LOST, formula, "take the compressive principal stress as positive", advice)


def _shear_ignored(formula: str) -> Pitfall:
    return Pitfall(_SHEAR_IGNORED, formula, "leave out the shear stress", _MOHRS_CIRCLE)


def _stresses_added(formula: str) -> Pitfall:
    return Pitfall(_STRESSES_ADDED, formula, "add the shear stress to the normal stress", _MOHRS_CIRCLE)


# A point in plane stress

_MAJOR, _MINOR = "major_principal_stress", "minor_principal_stress"
_TRESCA = f"if({_MINOR} > 0 MPa, {_MAJOR}, if({_MAJOR} < 0 MPa, -{_MINOR}, {_MAJOR} - {_MINOR}))"
_VON_MISES = f"sqrt({_MAJOR}^2 - {_MAJOR} * {_MINOR} + {_MINOR}^2)"

PLANE_STRESS = (
    Step(
        "circle_centre",
        "(normal_stress_x + normal_stress_y) / 2",
        r"\sigma_c",
        "MPa",
        "The centre of Mohr's circle is at the mean of the two normal stresses.",
        signed=True,
        label="centre of Mohr's circle",
    ),
    Step(
        "circle_size",
        "sqrt(((normal_stress_x - normal_stress_y) / 2)^2 + shear_stress_xy^2)",
        "R",
        "MPa",
        r"The circle passes through the point $(\sigma_x, \tau_{xy})$. Pythagoras' theorem gives its radius.",
        signed=True,
        label="radius of Mohr's circle",
    ),
    Step(
        _MAJOR,
        "circle_centre + circle_size",
        r"\sigma_1",
        "MPa",
        "The principal stresses are at the two ends of the circle, where the shear stress is zero.",
        signed=True,
        label="larger principal stress",
    ),
    Step(
        _MINOR,
        "circle_centre - circle_size",
        r"\sigma_2",
        "MPa",
        "The smaller principal stress is at the left end of the circle.",
        signed=True,
        label="smaller principal stress",
    ),
    Step(
        "tresca_stress",
        _TRESCA,
        r"\sigma_T",
        "MPa",
        "Take the greatest difference between the three principal stresses, one of which is zero. "
        "It is twice the greatest shear stress.",
        cases=(
            r"Both $\sigma_1$ and $\sigma_2$ are tensile, so the greatest difference is from $\sigma_1$ to zero.",
            r"Both $\sigma_1$ and $\sigma_2$ are compressive, so the greatest difference is from zero to $\sigma_2$.",
            r"Zero lies between $\sigma_1$ and $\sigma_2$, so their own difference is the greatest.",
        ),
        pitfalls=(
            Pitfall(
                _THIRD_STRESS,
                f"{_MAJOR} - {_MINOR}",
                "use only the two principal stresses in the plane",
                "They have the same sign here. The third principal stress, zero, gives a greater difference.",
            ),
            _sign_lost(f"if({_MAJOR} * {_MINOR} < 0, abs({_MAJOR} + {_MINOR}), tresca_stress)"),
            _shear_against_yield("tresca_stress / 2"),
            von_mises_for_tresca(_VON_MISES),
        ),
        label="Tresca stress",
    ),
    Step(
        "tresca_safety_factor",
        "yield_strength / tresca_stress",
        "n_T",
        reason="By Tresca's theory, yield begins when that difference reaches the yield strength.",
        label="Tresca factor of safety",
    ),
    VON_MISES.but(
        formula=_VON_MISES,
        routes=(
            "sqrt(normal_stress_x^2 - normal_stress_x * normal_stress_y + normal_stress_y^2 + 3 * shear_stress_xy^2)",
        ),
        pitfalls=(
            _sign_lost(f"sqrt({_MAJOR}^2 - abs({_MAJOR} * {_MINOR}) + {_MINOR}^2)"),
            tresca_for_von_mises(_TRESCA),
        ),
    ),
    YIELD_FACTOR.using(safety_factor="von_mises_safety_factor").but(symbol="n_V", label="von Mises factor of safety"),
)

# A bolt in tension and shear


def _bolt_diameter(theory: str, mark: str, label: str) -> Step:
    return Step(
        f"{theory}_diameter",
        f"sqrt(4 * {theory}_force / (pi * allowable_stress))",
        f"d_{mark}",
        "mm",
        "The section must carry that equivalent pull at the allowable stress.",
        law=f"{theory}_force = allowable_stress * pi * {theory}_diameter^2 / 4",
        label=f"diameter by {label}",
    )


_TRESCA_FORCE = "sqrt(axial_force^2 + 4 * shear_force^2)"
_VON_MISES_FORCE = "sqrt(axial_force^2 + 3 * shear_force^2)"

BOLT = (
    allowable("allowable_stress", "yield_strength", r"\sigma_{\text{all}}"),
    Step(
        "max_normal_stress_force",
        "axial_force / 2 + sqrt((axial_force / 2)^2 + shear_force^2)",
        "F_N",
        "kN",
        r"On the area $A$ the stresses are $\sigma = F/A$ and $\tau = V/A$. The greatest normal stress is "
        r"$\sigma/2 + \sqrt{(\sigma/2)^2 + \tau^2}$. Multiply it by $A$ to get an equivalent pull.",
        pitfalls=(_shear_ignored("axial_force"), _stresses_added("axial_force + shear_force")),
        label="equivalent pull by maximum normal stress",
    ),
    _bolt_diameter("max_normal_stress", "N", "maximum normal stress"),
    Step(
        "tresca_force",
        _TRESCA_FORCE,
        "F_T",
        "kN",
        r"Tresca's theory limits twice the greatest shear stress, which is $\sqrt{\sigma^2 + 4\tau^2}$.",
        pitfalls=(_shear_against_yield("tresca_force / 2"), von_mises_for_tresca(_VON_MISES_FORCE)),
        label="equivalent pull by Tresca",
    ),
    _bolt_diameter("tresca", "T", "Tresca"),
    Step(
        "von_mises_force",
        _VON_MISES_FORCE,
        "F_V",
        "kN",
        r"The distortion energy theory limits the von Mises stress, which is $\sqrt{\sigma^2 + 3\tau^2}$.",
        pitfalls=(tresca_for_von_mises(_TRESCA_FORCE),),
        label="equivalent pull by von Mises",
    ),
    _bolt_diameter("von_mises", "V", "von Mises"),
)

# A tube in bending, tension and torsion

TUBE = (
    Step(
        "inner_diameter",
        "outer_diameter - 2 * wall_thickness",
        "d",
        "mm",
        "A diameter crosses the wall twice.",
        pitfalls=(
            Pitfall(
                _ONE_WALL,
                "outer_diameter - wall_thickness",
                "take the wall's thickness off the diameter only once",
                "There is a wall on each side of the bore.",
            ),
            Pitfall(
                _BORE_IGNORED,
                "0 * outer_diameter",
                "treat the tube as a solid bar",
                "Take the bore away from the area and from both second moments.",
            ),
        ),
        needs=(Need("outer_diameter >= 2 * wall_thickness", "the wall is thicker than the tube's radius"),),
        signed=True,
    ),
    Step("area", "pi * (outer_diameter^2 - inner_diameter^2) / 4", "A", "mm^2", "The cross-section is a ring."),
    Step(
        "axial_stress",
        "axial_force / area",
        r"\sigma_t",
        "MPa",
        "The axial pull is spread evenly over the section.",
        signed=True,
    ),
    Step(
        "bending_moment",
        "transverse_force * length",
        "M",
        "N*m",
        "Take moments about the wall. Only the transverse force has an arm there.",
        signed=True,
    ),
    Step(
        "second_moment",
        "pi * (outer_diameter^4 - inner_diameter^4) / 64",
        "I",
        "mm^4",
        "Take the bore's second moment from that of the whole circle.",
        label="second moment of area",
    ),
    Step(
        "bending_stress",
        "bending_moment * (outer_diameter / 2) / second_moment",
        r"\sigma_b",
        "MPa",
        "The bending stress is greatest at the outer surface, which is farthest from the neutral axis.",
        pitfalls=(polar_for_axial("bending_stress / 2"),),
        signed=True,
    ),
    Step(
        "normal_stress",
        "bending_stress + axial_stress",
        r"\sigma",
        "MPa",
        "At this point both stresses are tensile and act along the tube, so they add.",
        pitfalls=(
            Pitfall(
                _AXIAL_IGNORED,
                "bending_stress",
                "leave out the stress from the axial pull",
                "The pull stretches the whole section. Add its stress to the bending stress.",
            ),
            Pitfall(
                _AXIAL_SUBTRACTED,
                "bending_stress - axial_stress",
                "subtract the axial stress from the bending stress",
                "They oppose each other only on the side that bending compresses. Here both are tensile.",
            ),
        ),
        signed=True,
    ),
    Step(
        "polar_moment",
        "2 * second_moment",
        "J",
        "mm^4",
        "For a round section, the polar moment is twice the second moment.",
        pitfalls=(axial_for_polar("second_moment"),),
        label="polar moment of area",
    ),
    Step(
        "shear_stress",
        "torque * (outer_diameter / 2) / polar_moment",
        r"\tau",
        "MPa",
        "The torsional shear stress is also greatest at the outer surface.",
        signed=True,
    ),
    VON_MISES.but(pitfalls=(*VON_MISES.pitfalls, _stresses_added("normal_stress + shear_stress"))),
    YIELD_FACTOR,
)

# A brittle bar that is bent and twisted by one force

_COULOMB_MOHR = "tension_arm / ultimate_tensile_strength - compression_arm / ultimate_compressive_strength"
_MODIFIED_MOHR = "section_modulus * ultimate_tensile_strength / tension_arm"


def _arms_swapped(sign: str) -> Pitfall:
    advice = "The distance along the bar is the arm for bending. The distance across it is the arm for torsion."
    formula = f"(torque_arm {sign} resultant_arm) / 2"
    return Pitfall(_ARMS_SWAPPED, formula, "swap the arms for bending and for torsion", advice, alone=False)


BRITTLE_CRANK = (
    Step(
        "section_modulus",
        "pi * diameter^3 / 32",
        "Z",
        "mm^3",
        r"At the wall the force $F$ gives the moment $Fa$ and the torque $Fb$. With the section modulus $Z$, the "
        r"stresses at the top of the bar are $\sigma = Fa/Z$ and $\tau = Fb/(2Z)$.",
    ),
    Step(
        "resultant_arm",
        "sqrt(bending_arm^2 + torque_arm^2)",
        "c",
        "mm",
        r"The principal stresses are $\sigma/2 \pm \sqrt{(\sigma/2)^2 + \tau^2}$. "
        r"Put in those stresses, and they become $F(a \pm c)/(2Z)$.",
        pitfalls=(axial_for_polar("sqrt(bending_arm^2 + 4 * torque_arm^2)"), _shear_ignored("bending_arm")),
    ),
    Step(
        "tension_arm",
        "(bending_arm + resultant_arm) / 2",
        "l_1",
        "mm",
        r"Write the tensile principal stress as $\sigma_1 = F l_1/Z$.",
        pitfalls=(_arms_swapped("+"),),
        label="arm for the tensile principal stress",
    ),
    Step(
        "compression_arm",
        "(bending_arm - resultant_arm) / 2",
        "l_2",
        "mm",
        r"Write the compressive principal stress as $\sigma_2 = F l_2/Z$. It is negative.",
        pitfalls=(_arms_swapped("-"), _sign_lost("-compression_arm")),
        signed=True,
        label="arm for the compressive principal stress",
    ),
    Step(
        "coulomb_mohr_force",
        f"section_modulus / ({_COULOMB_MOHR})",
        "F_C",
        "N",
        r"By the Coulomb-Mohr theory, the bar breaks when $\sigma_1/S_{ut} - \sigma_2/S_{uc} = 1$.",
        law="coulomb_mohr_force * tension_arm / (section_modulus * ultimate_tensile_strength)"
        " - coulomb_mohr_force * compression_arm / (section_modulus * ultimate_compressive_strength) = 1",
        pitfalls=(
            Pitfall(
                _MODIFIED_FOR_COULOMB,
                _MODIFIED_MOHR,
                "leave the compressive principal stress out of the Coulomb-Mohr theory",
                "That is the modified Mohr theory. In Coulomb-Mohr, any compression lowers the tension that is safe.",
            ),
            Pitfall(
                SHARED_MISTAKES["wrong-strength"],
                "section_modulus * ultimate_tensile_strength / (tension_arm - compression_arm)",
                "use the tensile strength for the compressive stress too",
                "Cast iron is much stronger in compression. Divide each principal stress by its own strength.",
            ),
        ),
        label="breaking force by Coulomb-Mohr",
    ),
    Step(
        "modified_mohr_force",
        _MODIFIED_MOHR,
        "F_M",
        "N",
        "Here the compressive principal stress is no greater in size than the tensile one. "
        r"The modified Mohr theory then ignores it: the bar breaks when $\sigma_1 = S_{ut}$.",
        law="modified_mohr_force * tension_arm / section_modulus = ultimate_tensile_strength",
        pitfalls=(
            Pitfall(
                _COULOMB_FOR_MODIFIED,
                f"section_modulus / ({_COULOMB_MOHR})",
                "use the Coulomb-Mohr line in place of modified Mohr",
                "In modified Mohr, compression has no effect until it is greater in size than the tension.",
            ),
        ),
        needs=(
            Need(
                "ultimate_compressive_strength >= ultimate_tensile_strength",
                "the material is weaker in compression than in tension, so these theories do not apply",
            ),
        ),
        label="breaking force by modified Mohr",
    ),
)
