"""After any edits to a problem or a roster, `generate` refuses and writes nothing, or right work is still right."""

import copy
import random
import re
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

from slipmark.commands import main
from tests.courses import GENERATE, GRADE, read_table, results, write_table
from tests.hoist import STUDENTS, issue_and_answer, refused, snapshot

SEEDS = range(20)
ROUNDS = 4
OTHER_UNITS = {"N*m": "kN*m", "kN*m": "lbf*ft", "kW": "W", "W": "hp", "kJ": "J"}


class Course:
    """The hoist and its roster as data to edit. The instructor never removes a part or corrects a key here."""

    def __init__(self, chance):
        self.chance = chance
        self.problem = yaml.safe_load(Path("hoist.yaml").read_text(encoding="utf-8"))
        self.roster = [{"id": each, "email": f"s{each}@example.edu"} for each in STUDENTS]

    def save(self):
        Path("hoist.yaml").write_text(yaml.safe_dump(self.problem, sort_keys=False), encoding="utf-8")
        write_table("roster.csv", self.roster)

    def word(self):
        return "".join(self.chance.choices("bcdfghjklm", k=6))

    def options(self):
        return next(part["options"] for part in self.problem["parts"].values() if "options" in part)

    def a_range(self):
        return self.chance.choice([each for each in self.problem["givens"].values() if "from" in each])

    def rename(self, names):
        old, text = self.chance.choice(names), yaml.safe_dump(self.problem, sort_keys=False)
        self.problem = yaml.safe_load(re.sub(rf"\b{old}\b", self.word(), text))

    def rename_given(self):
        self.rename([*self.problem["givens"], *next(iter(self.rows().values()))])

    def rename_part(self):
        self.rename(list(self.problem["parts"]))

    def rename_problem(self):
        self.problem["id"] = self.word()

    def reorder_parts(self):
        self.problem["parts"] = dict(
            self.chance.sample(list(self.problem["parts"].items()), len(self.problem["parts"]))
        )

    def add_part(self):
        given, part = self.word(), self.word()
        self.problem["givens"][given] = {"from": 11, "to": 49, "unit": "s"}
        self.problem["steps"][part] = f"3 * {given}"
        self.problem["parts"][part] = {"ask": "A time", "unit": "s"}

    def change_part_unit(self):
        part = self.chance.choice([each for each in self.problem["parts"].values() if "unit" in each])
        part["unit"] = OTHER_UNITS.get(part["unit"], part["unit"])

    def add_option(self):
        if len(self.options()) < 5:
            self.options().insert(self.chance.randrange(len(self.options()) + 1), self.word())

    def remove_option(self):
        if len(self.options()) > 2:
            self.options().remove(self.chance.choice([each for each in self.options() if isinstance(each, str)]))

    def reorder_options(self):
        self.chance.shuffle(self.options())

    def reword_option(self):
        options = self.options()
        at, added = self.chance.randrange(len(options)), f" {self.word()[:2]}"
        options[at] = (
            options[at] + added if isinstance(options[at], str) else options[at] | {"text": options[at]["text"] + added}
        )

    def move_range(self):
        given = self.a_range()
        given |= {"from": given["from"] * 1.2, "to": given["to"] * 1.2}

    def change_given_unit(self):
        for given in self.problem["givens"].values():
            if isinstance(given, dict) and given.get("unit") == "mm":
                given["unit"] = "cm"

    def rows(self):
        return next(each["rows"] for each in self.problem["givens"].values() if "rows" in each)

    def correct_row(self):
        row = self.chance.choice(list(self.rows().values()))
        row[next(iter(row))] = f"{self.chance.randrange(110, 900)} kg"

    def reword(self):
        self.problem["statement"] += " Neglect friction."

    def add_student(self):
        self.roster.insert(0, {"id": self.word(), "email": f"{self.word()}@example.edu"})

    def reorder_roster(self):
        self.chance.shuffle(self.roster)

    def drop_student(self):
        self.roster.remove(self.chance.choice(self.roster))

    def strip_zeros(self):
        for row in self.roster:
            row["id"] = row["id"].lstrip("0")

    def give_new_id(self):
        self.chance.choice(self.roster)["id"] = self.word()


EDITS = [
    Course.rename_given, Course.rename_part, Course.rename_problem, Course.reorder_parts, Course.add_part,
    Course.change_part_unit, Course.add_option, Course.remove_option, Course.reorder_options, Course.reword_option,
    Course.move_range, Course.change_given_unit, Course.correct_row, Course.reword, Course.add_student,
    Course.reorder_roster, Course.drop_student, Course.strip_zeros, Course.give_new_id,
]  # fmt: skip


def is_taken_up(run):
    """Run `generate`. If it refuses, go on with the renames that it offers, as long as they draw nothing afresh."""
    before, command = snapshot(), GENERATE
    while CliRunner().invoke(main, command, catch_exceptions=False).exit_code:
        assert snapshot() == before
        offered = refused(run, *command)[1][0]
        if "--reissue" in offered:
            return False
        assert len(offered) > len(command)
        command = offered
    return True


@pytest.mark.parametrize("seed", SEEDS)
def test_right_work_stays_right(run, seed):
    issue_and_answer(run)
    chance = random.Random(seed)
    course = Course(chance)
    course.save()
    run(*GENERATE)
    for _ in range(ROUNDS):
        saved = copy.deepcopy((course.problem, course.roster))
        for change in chance.sample(EDITS, chance.randint(1, 3)):
            change(course)
        course.save()
        if not is_taken_up(run):
            course.problem, course.roster = saved
            continue
        run(*GRADE)
        marked = {each["id"]: each for each in results()["students"]}
        assert marked.keys() == {row["id"] for row in read_table("roster.csv")}
        for row in course.roster:
            if row["email"][1:4] in STUDENTS:
                [problem] = marked[row["id"]]["problems"].values()
                assert [part["status"] for part in problem["parts"].values()].count("correct") == 4
