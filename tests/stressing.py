"""For the tests of machine design: stresses from a tensor's eigenvalues, and round sections summed ring by ring."""

from math import pi
from types import SimpleNamespace

import numpy as np

RINGS = 4000


def stress_state(normal_x, shear, normal_y=0.0):
    """The measures of a plane stress, from the eigenvalues of its whole tensor."""
    tensor = np.array([[normal_x, shear, 0], [shear, normal_y, 0], [0, 0, 0]])
    least, _, greatest = np.linalg.eigvalsh(tensor)
    deviator = tensor - np.eye(3) * np.trace(tensor) / 3
    von_mises = np.sqrt(1.5 * (deviator**2).sum())
    in_plane = np.linalg.eigvalsh(tensor[:2, :2])
    return SimpleNamespace(
        in_plane=in_plane, greatest=greatest, least=least, tresca=greatest - least, von_mises=von_mises
    )


def section(outer, inner=0.0):
    """A round section's area and polar moment, and the surface stress for a unit bending moment and a unit torque."""
    width = (outer - inner) / 2 / RINGS
    radii = inner / 2 + width * (np.arange(RINGS) + 0.5)
    areas = 2 * pi * radii * width
    polar = (areas * radii**2).sum()
    second = polar * np.mean(np.sin(np.linspace(0, 2 * pi, 360, endpoint=False)) ** 2)
    return SimpleNamespace(area=areas.sum(), polar=polar, bending=outer / 2 / second, torsion=outer / 2 / polar)
