import numpy as np
import pytest

from tests.braking import each_seed, every_part, posed
from tests.rubbing import close
from tests.stressing import section, stress_state


@pytest.mark.parametrize(
    ("x", "y", "shear"),
    [(120, -40, 50), (150, 80, -30), (-150, -80, 30), (0, 0, 70), (90, 90, 0), (-60, 0, 0), (20, 140, 25)],
)
def test_plane_stress_agrees_with_the_tensor_for_every_pattern_of_signs(x, y, shear):
    stresses = {"normal_stress_x": f"{x} MPa", "normal_stress_y": f"{y} MPa", "shear_stress_xy": f"{shear} MPa"}
    given, key = posed("plane-stress-yield", 1, **stresses)
    state = stress_state(x * 1e6, shear * 1e6, y * 1e6)
    assert key == every_part(
        major_principal_stress=state.in_plane[1],
        minor_principal_stress=state.in_plane[0],
        tresca_safety_factor=given.yield_strength / state.tresca,
        von_mises_safety_factor=given.yield_strength / state.von_mises,
    )


@each_seed
@pytest.mark.parametrize(
    ("theory", "measure"), [("max_normal_stress", "greatest"), ("tresca", "tresca"), ("von_mises", "von_mises")]
)
def test_each_bolt_just_reaches_the_allowable_stress_by_its_own_theory(seed, theory, measure):
    given, key = posed("bolt-tension-and-shear", seed)
    area = section(key[f"{theory}_diameter"]).area
    state = stress_state(given.axial_force / area, given.shear_force / area)
    assert getattr(state, measure) * given.safety_factor == close(given.yield_strength)


@pytest.mark.parametrize("givens", [{}, {"torque": "0 N*m"}, {"outer_diameter": "30 mm", "wall_thickness": "15 mm"}])
def test_the_tubes_stresses_agree_with_its_summed_section(givens):
    given, key = posed("tube-combined-loading", 1, **givens)
    tube = section(given.outer_diameter, given.outer_diameter - 2 * given.wall_thickness)
    normal = given.axial_force / tube.area + given.transverse_force * given.length * tube.bending
    shear = given.torque * tube.torsion
    von_mises = stress_state(normal, shear).von_mises
    assert key == every_part(
        normal_stress=normal,
        shear_stress=shear,
        von_mises_stress=von_mises,
        safety_factor=given.yield_strength / von_mises,
    )


@pytest.mark.parametrize("givens", [{}, {"torque_arm": "50 mm"}, {"bending_arm": "0 mm"}, {"torque_arm": "0 mm"}])
def test_each_force_on_the_crank_puts_the_stress_on_its_failure_line(givens):
    given, key = posed("brittle-crank", 1, **givens)
    bar = section(given.diameter)

    def state(force):
        torque, _, bending = np.abs(np.cross([given.bending_arm, 0, given.torque_arm], [0, -force, 0]))
        return stress_state(bending * bar.bending, torque * bar.torsion)

    coulomb, modified = state(key["coulomb_mohr_force"]), state(key["modified_mohr_force"])
    tensile, compressive = given.ultimate_tensile_strength, given.ultimate_compressive_strength
    assert coulomb.greatest / tensile - coulomb.least / compressive == close(1)
    assert modified.greatest == close(tensile)
    assert -modified.least <= modified.greatest * (1 + 1e-9)
