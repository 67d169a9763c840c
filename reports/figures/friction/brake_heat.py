"""The loads that brakes stop, and a graph of a brake's temperature."""

from cmath import rect
from math import exp

from reports.figures import Drawing, Scene, figure
from reports.figures.fittings import plot
from reports.figures.kit import Sketch


@figure
def temperature_cycle(scene: Scene) -> Drawing:
    """Three repeating cycles of heating and cooling. The rate of cooling is an answer, so it is not to scale."""
    sketch, air, peak, period = Sketch(), 24, 130, 85
    decay = 1.0
    cooling = [complex(period * at / 20, air + peak * exp(-decay * at / 20)) for at in range(21)]
    curve = [point + period * cycle for cycle in range(3) for point in cooling]
    plot(sketch, curve, air, [], ("time (not to scale)", "temperature"))
    sketch.dimension(curve[21], curve[42], 14, scene.label("stop_interval"))
    sketch.label(scene.symbol("max_temperature", "T_{max}"), curve[0] - 2, -1)
    sketch.label(scene.symbol("min_temperature", "T_{min}"), curve[-1] + 2, 1)
    sketch.label(scene.label("ambient_temperature"), complex(3 * period + 2, air), 1)
    return sketch.finish(
        "The disc's temperature against time is a sawtooth. It jumps to its highest at each stop, and decays toward "
        "the air's temperature until the next."
    )


@figure
def hoist(scene: Scene) -> Drawing:
    """The load is drawn solid where braking begins, and dashed where it stops."""
    sketch, radius = Sketch(), 50
    top = radius - 76j
    sketch.circle(0, radius, fill="#eee")
    sketch.sector(0, radius, radius + 12, 2.6, 3.7, fill="#999")
    sketch.label("brake", -radius - 14, -1)
    sketch.line(radius, top)
    sketch.fulcrum(0)
    sketch.rotation(0, 34, 2.7, 1.2)
    sketch.line(0, rect(radius, 0.6), pen="thin")
    sketch.arrowhead(rect(radius, 0.6), rect(1, 0.6))
    sketch.label(scene.label("drum_radius"), rect(radius + 4, 0.6), 1)
    sketch.label(scene.label("drum_inertia"), (radius + 2) * 1j, 1j)
    sketch.rectangle(top - 20, top + 20 - 32j)
    sketch.rectangle(top - 20 - 62j, top + 20 - 94j, pen="hidden", fill="none")
    sketch.label(scene.label("load_mass"), top - 22 - 16j, -1)
    sketch.label("at rest", top - 22 - 78j, -1)
    sketch.force(top + 36 - 14j, -1j, "")
    sketch.label(scene.label("lowering_speed"), top + 40 + 12j, 1)
    sketch.dimension(top + 20 - 32j, top + 20 - 94j, 18, scene.label("stopping_distance"))
    return sketch.finish("A load descends on a rope from a braked drum. A dashed outline shows where it comes to rest.")


@figure
def vehicle(scene: Scene) -> Drawing:
    """The car, and its speed against time."""
    sketch = Sketch()
    outline = (14j, 36j, 22 + 40j, 42 + 62j, 98 + 62j, 120 + 42j, 156 + 35j, 158 + 14j)
    sketch.polygon(*outline, fill="#eee")
    for axle in (34 + 17j, 126 + 17j):
        sketch.circle(axle, 17, fill="#999")
        sketch.circle(axle, 8, pen="light", fill="#fff")
    sketch.ground(-12, 170)
    sketch.label(scene.label("vehicle_mass"), 76 + 64j, 1j)
    sketch.callout(34 + 17j + rect(17, -2.4), 8 - 22j, scene.label("wheel_radius"))
    sketch.callout(126 + 9j, 126 - 22j, f"drum {scene.label('drum_mass')}")
    origin = 225 + 0j
    for end in (origin + 125, origin + 92j):
        sketch.line(origin, end, pen="light")
        sketch.arrowhead(end, end - origin)
    sketch.line(origin + 68j, origin + 100)
    sketch.label("speed", origin + 92j, 1j)
    sketch.label("time", origin + 125, 1)
    sketch.label(scene.label("speed"), origin + 10 + 72j, 1)
    sketch.label(scene.label("stopping_time"), origin + 100 - 2j, -1j)
    return sketch.finish("A car has a brake drum in each wheel. A graph of its speed falls straight to zero.")
