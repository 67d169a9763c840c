"""Gear trains on fixed axes."""

from solvers.graph.steps import Need, Pitfall, Solver, Step
from solvers.mistakes.catalogue import GENERIC, Mistake
from solvers.relations import TORQUE_FROM_POWER

_NOMINAL = Mistake("nominal-for-actual", "concept", "kept a nominal value after the teeth were rounded")
_PITCH_AS_MODULE = Mistake("circular-pitch-as-module", "concept", "took a gear's circular pitch as its module")
_AS_IDLERS = Mistake("compound-as-idlers", "concept", "treated the gears of a compound train as idlers")
_LOSS_IGNORED = Mistake("train-efficiency-ignored", "concept", "left out a gear train's efficiency")
_LOSS_AS_GAIN = Mistake("train-efficiency-inverted", "concept", "divided by a train's efficiency to get its output")
_LOSS_EACH_MESH = Mistake("efficiency-at-each-mesh", "concept", "applied a whole train's efficiency at every mesh")
_RATIO_HALVED = Mistake("stage-ratio-halved", "concept", "halved a train's ratio to share it between two stages")


def _nearest_teeth(name: str, symbol: str, ideal: str, label: str) -> Step:
    reason = "A gear has a whole number of teeth."
    advice = "Take the nearest whole number, which here is the one above."
    down = Pitfall(GENERIC["rounded-down"], f"floor({ideal})", "round a pinion's teeth down", advice)
    return Step(name, f"floor({ideal} + 0.5)", symbol, reason=reason, label=label, pitfalls=(down,))


PAIR = (
    # Without the rounding, three-figure speeds in rad/s would seem to change the wheel's teeth on every draw.
    Step(
        "speed_ratio",
        "floor(pinion_speed / wheel_speed + 0.5)",
        "G",
        reason="The teeth are in the inverse ratio of the speeds. Here that ratio is a whole number.",
        needs=(Need("speed_ratio * wheel_speed == pinion_speed", "the ratio of the speeds is not a whole number"),),
    ),
    Step(
        "module",
        "circular_pitch / pi",
        "m",
        "mm",
        "The circular pitch is the circumference per tooth, and the module is the diameter per tooth.",
        law="circular_pitch = pi * module",
        pitfalls=(
            Pitfall(
                _PITCH_AS_MODULE,
                "circular_pitch",
                "use the circular pitch as the module",
                "The circular pitch is measured round the pitch circle. Divide it by π.",
            ),
        ),
    ),
    Step(
        "ideal_teeth",
        "2 * nominal_centre_distance / (module * (1 + speed_ratio))",
        "z_0",
        reason="The pitch circles touch, so the two pitch radii add up to the centre distance.",
        law="nominal_centre_distance = module * (ideal_teeth + speed_ratio * ideal_teeth) / 2",
        label="teeth that would fit the nominal distance",
    ),
    _nearest_teeth("pinion_teeth", "z_1", "ideal_teeth", "pinion's teeth"),
    Step(
        "wheel_teeth",
        "speed_ratio * pinion_teeth",
        "z_2",
        reason="The speed ratio must be exact, so start from the pinion's rounded number.",
        label="wheel's teeth",
    ),
    Step(
        "pinion_pitch_diameter",
        "module * pinion_teeth",
        "d_1",
        "mm",
        "The pitch diameter is the module times the number of teeth.",
        label="pinion's pitch diameter",
        pitfalls=(
            Pitfall(
                _NOMINAL,
                "module * ideal_teeth",
                "keep the sizes that fit the nominal distance",
                "Rounding the teeth changes both pitch circles. Work from the whole numbers.",
            ),
        ),
    ),
    Step(
        "centre_distance",
        "module * (pinion_teeth + wheel_teeth) / 2",
        "C",
        "mm",
        "Add the pitch radii of the gears that were chosen.",
        routes=("pinion_pitch_diameter * (1 + speed_ratio) / 2",),
        pitfalls=(
            Pitfall(
                _NOMINAL,
                "nominal_centre_distance",
                "keep the nominal centre distance",
                "Rounding the teeth changes both pitch circles. Work from the whole numbers.",
            ),
        ),
    ),
)

COMPOUND = (
    Step(
        "train_value",
        "first_driver_teeth * second_driver_teeth * third_driver_teeth"
        " / (first_driven_teeth * second_driven_teeth * third_driven_teeth)",
        "e",
        reason="The train value is the output speed over the input speed. "
        "Each mesh multiplies the speed by its driver's teeth over its driven gear's.",
        pitfalls=(
            Pitfall(
                _AS_IDLERS,
                "first_driver_teeth / third_driven_teeth",
                "use only the first and the last gear",
                "Only an idler cancels. Here each middle shaft carries two different gears, and both count.",
            ),
        ),
    ),
    Step("output_speed", "train_value * input_speed", "N_o", "rpm", "Multiply the input speed by the train value."),
    TORQUE_FROM_POWER.using(torque="input_torque", power="input_power", speed="input_speed").but(symbol="T_i"),
    Step(
        "output_torque",
        "efficiency * input_torque * input_speed / output_speed",
        "T_o",
        "N*m",
        "The load receives the input power times the efficiency.",
        law="output_torque * output_speed = efficiency * input_torque * input_speed",
        routes=("efficiency * input_power / output_speed", "efficiency * input_torque / train_value"),
        needs=(Need("efficiency <= 1", "the efficiency is more than 100%"),),
        pitfalls=(
            Pitfall(
                _LOSS_IGNORED,
                "output_torque / efficiency",
                "leave out the efficiency",
                "Friction takes some of the power, so the load receives less torque.",
            ),
            Pitfall(
                _LOSS_AS_GAIN,
                "output_torque / efficiency^2",
                "divide by the efficiency",
                "The output power is less than the input power. Multiply by the efficiency.",
            ),
            Pitfall(
                _LOSS_EACH_MESH,
                "output_torque * efficiency^2",
                "apply the efficiency at each of the three meshes",
                "{{ efficiency }} is for the whole train, so it counts once.",
            ),
        ),
    ),
)


def _stage(stage: str, number: int) -> Solver:
    """The teeth of the `first` or the `second` pair of a reverted train."""
    total, ideal, pinion = f"{stage}_teeth_sum", f"{stage}_ideal_teeth", f"{stage}_pinion_teeth"
    return (
        Step(
            total,
            f"2 * centre_distance / {stage}_stage_module",
            f"S_{number}",
            reason="The two pitch radii add up to the centre distance. That fixes the sum of the pair's teeth.",
            law=f"centre_distance = {stage}_stage_module * {total} / 2",
            label=f"sum of the {stage} pair's teeth",
        ),
        Step(
            ideal,
            f"{total} / (1 + stage_ratio)",
            f"x_{number}",
            reason="The wheel should have $G_s$ times as many teeth as the pinion.",
            law=f"{ideal} + stage_ratio * {ideal} = {total}",
            label=f"{stage} pinion's teeth before rounding",
        ),
        _nearest_teeth(pinion, f"z_{2 * number - 1}", ideal, f"{stage} pinion's teeth"),
        Step(
            f"{stage}_wheel_teeth",
            f"{total} - {pinion}",
            f"z_{2 * number}",
            reason="The wheel takes the rest of the teeth, so that the centre distance stays exact.",
            label=f"{stage} wheel's teeth",
        ),
    )


REVERTED = (
    Step(
        "stage_ratio",
        "sqrt(speed_ratio)",
        "G_s",
        reason="The ratios of the two stages multiply, and they are to be equal.",
        law="stage_ratio^2 = speed_ratio",
        label="ratio of one stage",
        pitfalls=(
            Pitfall(
                _RATIO_HALVED,
                "speed_ratio / 2",
                "give each stage half of the ratio",
                "The ratios of the stages multiply, so each takes the square root.",
            ),
        ),
    ),
    *_stage("first", 1),
    *_stage("second", 2),
    Step(
        "actual_speed_ratio",
        "first_wheel_teeth * second_wheel_teeth / (first_pinion_teeth * second_pinion_teeth)",
        "G_a",
        reason="Each stage divides the speed by its wheel's teeth over its pinion's.",
        pitfalls=(
            Pitfall(
                _NOMINAL,
                "speed_ratio",
                "keep the ratio that was asked for",
                "Rounding the teeth changes the ratio. Work from the whole numbers.",
            ),
        ),
    ),
)
