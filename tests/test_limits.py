"""Input far past each stated limit is refused in words, by a process whose memory is capped."""

import json
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from tests.courses import DATA, GENERATE, GRADE, write_course

PROGRAM = """
import json, resource, sys
resource.setrlimit(resource.RLIMIT_DATA, (600_000_000,) * 2)
from click.testing import CliRunner
from slipmark.commands import main
results = [CliRunner().invoke(main, each, catch_exceptions=False) for each in json.load(sys.stdin)]
print(json.dumps([(each.exit_code, each.output[:2000]) for each in results]))
"""
ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60))


def problem(name, old, new):
    Path(name).write_text((DATA / "bollard.yaml").read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    return ["solve", name]


def answer(text):
    return ["check", "bollard.yaml", "--answer", f"torque={text}"]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux caps a process's memory this way")
def test_oversized_input_is_refused_within_a_memory_cap(run):
    write_course()
    run(*GENERATE)
    with zipfile.ZipFile("bomb.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=9) as bomb:
        bomb.writestr("001/answers.yaml", b"0" * 30_000_000)
    Path("wide.csv").write_text("id" + ",x" * 100_000 + "\n001\n", encoding="utf-8")
    cases = [
        (answer("9^9^9^9"), 1, "exponent is beyond"),
        (answer("2*(" * 60 + "1" + ")" * 60), 1, "nested"),
        (answer("1" * 5_000_000), 1, "characters"),
        (problem("long.yaml", "/ 2", "/ 2" + " * 1" * 5000), 2, "characters long"),
        (problem("deep.yaml", "/ 2", "/ " + "(" * 500 + "2" + ")" * 500), 2, "nested"),
        (problem("power.yaml", "/ 2", "* 9^9^9^9"), 2, "no finite value"),
        (problem("range.yaml", "to: 300", "to: 1e300"), 2, "values"),
        (problem("aliases.yaml", "format: 1\n", ALIASES), 2, "aliases"),
        (problem("nested.yaml", "Rope on a bollard", "[" * 100_000), 2, "nested"),
        (problem("large.yaml", "Rope", "x" * 5_000_000), 2, "larger than"),
        (["grade", "issued", "bomb.zip", *GRADE[3:]], 0, "bomb.zip"),
        (["grade", "issued", "wide.csv", *GRADE[3:]], 0, "columns"),
    ]
    commands = json.dumps([command for command, _, _ in cases])
    finished = subprocess.run([sys.executable, "-c", PROGRAM], input=commands.encode(), capture_output=True)
    assert finished.returncode == 0, finished.stderr
    for (_, status, words), (found, output) in zip(cases, json.loads(finished.stdout), strict=True):
        assert (found, words in " ".join(output.split())) == (status, True), output
