"""Epicyclic gear trains. Each has one fixed gear, and a train value is measured from that gear with the arm held."""

from solvers.graph.steps import Need, Pitfall, Step
from solvers.mistakes.catalogue import Mistake

_MESH_SIGN = Mistake("mesh-sign", "concept", "gave a mesh of two gears the wrong sense")
_RELATIVE = Mistake("speed-relative-to-arm", "concept", "gave an epicyclic gear's speed relative to the arm")
_RING_TEETH = Mistake("one-planet-radius", "concept", "fitted a planet's radius, not its diameter, inside a ring")
_HOLDING_SIGN = Mistake("holding-torque-sign", "concept", "combined the input and output torques the wrong way")
_INPUT_IGNORED = Mistake("holding-as-output", "concept", "left the input torque out of the holding torque")

_SENSES = "With the arm held, an external mesh reverses the sense, and an internal mesh keeps it."


def _train_value(gear: str, formula: str, symbol: str, reason: str) -> Step:
    """This gear's speed over the fixed gear's, both measured from the arm."""
    name = f"{gear}_train_value"
    sign = Pitfall(_MESH_SIGN, f"-{name}", "give a mesh the wrong sign", _SENSES)
    return Step(name, formula, symbol, reason=reason, label=f"train value to the {gear}", pitfalls=(sign,), signed=True)


def _speed(gear: str, symbol: str, reason: str = "") -> Step:
    name, value = f"{gear}_speed", f"{gear}_train_value"
    return Step(
        name,
        f"arm_speed - {value} * arm_speed",
        symbol,
        "rpm",
        reason or "The train value holds for speeds relative to the arm. The fixed gear's own speed is zero.",
        law=f"({name} - arm_speed) / (0 - arm_speed) = {value}",
        signed=True,
        pitfalls=(
            Pitfall(
                _RELATIVE,
                f"{name} - arm_speed",
                "give a speed relative to the arm",
                "The arm turns too. Add its speed, to get the speed seen from the frame.",
            ),
        ),
    )


_SAME_AGAIN = "Use the speeds relative to the arm again."

FIXED_RING = (
    Step(
        "planet_teeth",
        "(ring_teeth - sun_teeth) / 2",
        "z_P",
        reason="The ring spans the sun and two planets. With one module, teeth are in proportion to diameters.",
        law="ring_teeth = sun_teeth + 2 * planet_teeth",
        label="planet's teeth",
    ),
    _train_value(
        "sun",
        "-(ring_teeth / sun_teeth)",
        "e_S",
        "Imagine the arm held and the ring turned. The planet is then an idler. "
        "Of the two meshes only one is external, so the sense reverses once.",
    ),
    _speed("sun", "N_S"),
    _train_value(
        "planet",
        "ring_teeth / planet_teeth",
        "e_P",
        "With the arm held, the ring drives the planet through an internal mesh, which keeps the sense.",
    ),
    _speed("planet", "N_P", _SAME_AGAIN),
)

REVERTED = (
    Step(
        "first_planet_teeth",
        "output_sun_teeth + second_planet_teeth - fixed_sun_teeth",
        "z_2",
        reason="Both pairs have the same centre distance and the same module. So their teeth have the same sum.",
        law="fixed_sun_teeth + first_planet_teeth = second_planet_teeth + output_sun_teeth",
        label="teeth of gear 2",
    ),
    _train_value(
        "planet",
        "-(fixed_sun_teeth / first_planet_teeth)",
        "e_P",
        "Imagine the arm held and gear 1 turned. It drives the planet through an external mesh, "
        "which reverses the sense.",
    ),
    _speed("planet", "N_P"),
    _train_value(
        "output",
        "-planet_train_value * (second_planet_teeth / output_sun_teeth)",
        "e_4",
        "With the arm still held, gear 3 drives sun 4. This second external mesh reverses the sense again.",
    ),
    _speed("output", "N_4", _SAME_AGAIN),
)

TWO_RINGS = (
    Step(
        "fixed_ring_teeth",
        "sun_teeth + 2 * first_planet_teeth",
        "z_4",
        reason="Ring 4 spans the sun and two of gear 2. With one module, teeth are in proportion to diameters.",
        label="fixed ring's teeth",
        pitfalls=(
            Pitfall(
                _RING_TEETH,
                "sun_teeth + first_planet_teeth",
                "add the planet's teeth to the sun's only once, for the fixed ring",
                "The ring's radius is the sun's radius plus the planet's whole diameter.",
            ),
        ),
    ),
    Step(
        "output_ring_teeth",
        "sun_teeth + first_planet_teeth + second_planet_teeth",
        "z_5",
        reason="The output ring's pitch radius is the sum of the pitch radii of gears 1, 2 and 3.",
        label="output ring's teeth",
    ),
    _train_value(
        "sun",
        "-(fixed_ring_teeth / sun_teeth)",
        "e_1",
        "Imagine the arm held and ring 4 turned. Gear 2 is then an idler. "
        "Of the two meshes only one is external, so the sense reverses once.",
    ),
    Step(
        "arm_speed",
        "input_speed / (1 - sun_train_value)",
        "N_A",
        "rpm",
        "The train value holds for speeds relative to the arm. The fixed ring's own speed is zero.",
        law="(input_speed - arm_speed) / (0 - arm_speed) = sun_train_value",
    ),
    _train_value(
        "planet",
        "fixed_ring_teeth / first_planet_teeth",
        "e_P",
        "With the arm held, ring 4 drives the planet through an internal mesh, which keeps the sense.",
    ),
    _train_value(
        "output",
        "planet_train_value * (second_planet_teeth / output_ring_teeth)",
        "e_5",
        "Gear 3 then drives ring 5, through another internal mesh.",
    ),
    _speed("output", "N_5", _SAME_AGAIN).but(
        needs=(Need("first_planet_teeth != second_planet_teeth", "the two rings are alike, so the output cannot turn"),)
    ),
    Step(
        "output_torque",
        "input_torque * input_speed / abs(output_speed)",
        "T_5",
        "N*m",
        "There are no losses, so the output power equals the input power.",
        law="output_torque * abs(output_speed) = input_torque * input_speed",
    ),
    Step(
        "holding_torque",
        "if(output_speed > 0, output_torque - input_torque, output_torque + input_torque)",
        "T_4",
        "N*m",
        "The three external torques on the train add up to zero. The load's torque opposes the output's rotation.",
        cases=(
            "The output turns with the input. So the load's torque opposes the input torque, "
            "and the fixed ring takes their difference.",
            "The output turns against the input. So the load's torque acts with the input torque, "
            "and the fixed ring takes their sum.",
        ),
        pitfalls=(
            Pitfall(
                _HOLDING_SIGN,
                "2 * output_torque - holding_torque",
                "give the input torque the wrong sign in the balance",
                "Subtract the magnitudes if the input and the output turn the same way. Otherwise add them.",
            ),
            Pitfall(
                _INPUT_IGNORED,
                "output_torque",
                "leave the input torque out of the balance",
                "Three torques act on the train: the input's, the load's and the fixed ring's.",
            ),
        ),
    ),
)
