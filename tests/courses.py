"""A small course for tests, in the current folder."""

import csv
import json
import shutil
from pathlib import Path

DATA = Path(__file__).parent / "data"
ASSIGNMENT = "format: 1\ntitle: Homework 1\nproblems:\n  - {id: simple-band-brake, points: 10}\n  - bollard.yaml\n"
GENERATE = ("generate", "hw.yaml", "--roster", "roster.csv", "--out", "issued", "--format", "none")
GRADE = ("grade", "issued", "in.csv", "--out", "results", "--format", "csv,json")


def write_course(students=3, settings=""):
    shutil.copy(DATA / "bollard.yaml", "bollard.yaml")
    Path("hw.yaml").write_text(ASSIGNMENT + settings, encoding="utf-8")
    write_roster([f"{number:03}" for number in range(1, students + 1)])


def write_roster(ids):
    write_table("roster.csv", [{"id": each, "name": f"Student {each}"} for each in ids])


def write_table(path, rows):
    with Path(path).open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def read_table(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def scores():
    return {row["id"]: float(row["score"]) if row["score"] else None for row in read_table("results/grades.csv")}


def results():
    return json.loads(Path("results/results.json").read_bytes())


def times(cell, factor):
    number, _, unit = cell.partition(" ")
    return f"{float(number) * factor:.6g} {unit}"


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), encoding="utf-8")


def notice_kinds():
    return [each["kind"] for each in results()["notices"]]
