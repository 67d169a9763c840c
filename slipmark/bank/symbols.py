"""The symbol that a given gets when its author names none."""

_USUAL = {
    "friction_coefficient": r"\mu", "speed": r"\omega", "power": "P", "torque": "T", "braking_torque": "T_b",
    "wrap_angle": r"\theta", "semi_angle": r"\alpha", "axial_force": "W", "load": "W", "lever_force": "F",
    "outer_radius": "r_o", "inner_radius": "r_i", "outer_diameter": "D_o", "inner_diameter": "D_i",
    "drum_radius": "r", "drum_diameter": "D", "radius": "r", "diameter": "d", "mean_diameter": "d_m",
    "pressure": "p", "max_pressure": r"p_{\text{max}}", "face_width": "b", "force_arm": "l", "length": "L",
    "mass": "m", "inertia": "I", "gyration_radius": "k", "pitch": "p", "time": "t",
}  # fmt: skip


def usual_symbol(name: str) -> str:
    """The customary symbol, or the name itself if it is one letter, or nothing."""
    return _USUAL.get(name) or (name if len(name.split("_")[0]) == 1 and len(name) <= 3 else "")
