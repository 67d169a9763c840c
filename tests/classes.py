"""Simulated classes for the class statistics. Their working is plain arithmetic, apart from the engine's."""

import random
from functools import cache
from math import exp, pi, radians
from pathlib import Path

from bank.format.loader import load_problem
from bank.homework.issue import Homework
from bank.variants.drawing import draw
from slipmark.course.assignments import parse_assignment
from slipmark.course.grading.class_results import class_results
from slipmark.course.ledger.hand_ins import HandIn

ROOT = Path(__file__).parents[1]
PROBLEMS = ("simple-band-brake", "examples/shaft-in-torsion.yaml", "tests/data/bollard.yaml")


@cache
def homework(size, secret="", problems=PROBLEMS):
    text = f"format: 1\ntitle: Simulated class\nproblems: [{', '.join(problems)}]\n"
    assignment = parse_assignment(text, "class.yaml", lambda name, system: load_problem(ROOT / name, system))
    names = {f"s{number}": f"Student {number:02}" for number in range(size)}
    return Homework(assignment, names, {i.problem.id: draw(i.problem, secret, list(names)) for i in assignment.items})


def band_brake(drum_diameter, wrap_angle, friction_coefficient, braking_torque, band_arm, force_arm):
    ratio = exp(friction_coefficient * radians(wrap_angle))
    slack = braking_torque / (drum_diameter / 2000) / (ratio - 1)
    return [ratio, slack * ratio, slack, slack * band_arm / force_arm, slack * ratio * band_arm / force_arm]


def shaft(diameter, length, power, speed, shear_modulus):
    torque = power * 1000 * 60 / (2 * pi * speed)
    stress = 16000 * torque / (pi * diameter**3)
    return [torque, stress, 2 * stress * length / (diameter * shear_modulus) * 180 / pi]


def bollard(hand_force, wrap_angle, friction_coefficient, bollard_diameter):
    held = hand_force * exp(friction_coefficient * radians(wrap_angle))
    return [held / 1000, (held - hand_force) * bollard_diameter / 2000]


WORKING = {"simple-band-brake": band_brake, "shaft-in-torsion": shaft, "bollard": bollard}


def worked(work, student, chance=None):
    """A student's answers by column. With `chance`, they go wrong honestly in about half of the problems."""
    answers = {}
    for item in work.assignment.items:
        givens, fault = dict(work.variant(item, student).numbers), chance.random() if chance else 1
        if fault < 0.15:
            givens[next(name for name in givens if "diameter" in name)] *= 2
        elif fault < 0.35:
            # A misread given is the hardest case: the working is then right for some other variant.
            name = chance.choice(list(givens))
            givens[name] = chance.choice(work.numbers[item.problem.id][name])
        values = WORKING[item.problem.id](**givens)
        if 0.35 <= fault < 0.5:
            first, factor = chance.randrange(len(values)), exp(chance.gauss(0, 0.5))
            values[first:] = [each * factor for each in values[first:]]
        answers |= dict(zip(map(item.column, item.problem.parts), values, strict=True))
    return answers


def right_class(work):
    return {student: worked(work, student) for student in work.names}


def honest_class(work, seed=0):
    chance = random.Random(seed)
    return {student: worked(work, student, chance) for student in work.names}


def graded(work, answers):
    """Numbers are typed to three figures, and text as it is."""
    typed = {s: {c: v if isinstance(v, str) else f"{v:.3g}" for c, v in row.items()} for s, row in answers.items()}
    hand_ins = [
        HandIn("", student, item.id, answers, None, "file", file="in.csv", row=2)
        for student, row in typed.items()
        for item in work.assignment.items
        if (answers := {part: row[item.column(part)] for part in item.problem.parts if item.column(part) in row})
        or not row
    ]
    return class_results(work, hand_ins, {})
