"""A small problem file for tests, to be changed as an author would change it."""

from pathlib import Path

import yaml

from bank.format.loader import parse_problem

LEVER = """\
format: 1
id: lever
title: Lever
statement: A force of {{ force }} acts at {{ arm }} from the pivot.
givens:
  force: {from: 100, to: 900, step: 5, unit: N}
  arm: {from: 200, to: 800, step: 10, unit: mm}
steps:
  torque: force * arm
parts:
  torque: {ask: The torque, unit: N*m}
"""
FORCE = "{from: 100, to: 900, step: 5, unit: N}"
FORMULA = "force * arm"
PART = "{ask: The torque, unit: N*m}"


def lever(*changes, more=""):
    """The lever's text after each pair of old and new text, with more at its end."""
    text = LEVER
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return text + more


def loaded(text, system="si"):
    return parse_problem(text, "lever.yaml", system)


def cases_in(folder):
    """The cases in a folder of `tests/data`, which has a file for each subject or topic."""
    paths = sorted((Path(__file__).parent / "data" / folder).glob("*.yaml"))
    assert paths
    return [case for path in paths for case in yaml.safe_load(path.read_text(encoding="utf-8"))]


def saved(folder, text, name="lever.yaml"):
    path = Path(folder) / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path
