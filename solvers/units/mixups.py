"""The conversions that people leave out, or make when they should not."""

CUSTOMARY_SLIPS = {
    "in": (12, "ft"), "in^2": (144, "ft^2"), "ft": (1 / 12, "in"), "ksi": (1e-3, "psi"), "kip": (1e-3, "lbf"),
    "hp": (1 / 6600, "lbf*in/s"), "lbf*ft": (1 / 12, "lbf*in"), "lbf*in": (12, "lbf*ft"), "mph": (15 / 22, "ft/s"),
    "ft/min": (60, "ft/s"), "min": (1 / 60, "s"), "%": (100, ""),
}  # fmt: skip
"""What leaving a unit unconverted multiplies its value by, and the unit that it was taken for."""

UNIT_FAMILIES = (
    ("in", "ft"), ("in^2", "ft^2"), ("lbf*in", "lbf*ft"), ("hp", "ft*lbf/s", "in*lbf/s", "ft*lbf/min"),
    ("ft/min", "ft/s", "in/min", "in/s"), ("s", "min", "h"), ("km/h", "m/s"), ("m/min", "m/s"),
    ("kWh", "J"), ("Wh", "J"), ("kg/s", "kg/min", "kg/h"), ("L/s", "L/min"), ("m^3/s", "m^3/min", "m^3/h"),
)  # fmt: skip
"""Units between which an answer is often left unconverted, beyond those that differ by a power of ten."""

MILLIMETRE_WORKING = (("N*m", "N*mm"), ("kPa", "N/mm^2"))
"""Units that need converting when the working is in N and mm, each with the unit that it is taken for."""

ANGLE_CONVERSIONS = {"rpm": ((60, 30), "rad/s"), "deg": ((180,), "radians")}
"""A formula converts the unit if it multiplies by π and divides by one of these numbers. Last is the unit it gives."""
