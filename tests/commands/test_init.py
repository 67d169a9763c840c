import re
from pathlib import Path

from tests.courses import scores


def test_the_commands_that_it_suggests_all_run(run, monkeypatch):
    advice = run("init", "course")
    monkeypatch.chdir("course")
    outputs = [run(*line.split()[1:]) for line in advice.splitlines() if line.startswith("  slipmark")]
    assert "0 errors, 0 warnings" in outputs[0]
    assert len(scores()) == 3
    assert all(scores().values())
    assert {"issued/", "results/"} <= set(Path(".gitignore").read_text(encoding="utf-8").split())


def test_each_yaml_file_points_to_its_schema(run):
    run("init", ".")
    for path in (Path("assignment.yaml"), Path("problems/hoist.yaml")):
        assert (path.parent / re.search(r"\$schema=(\S+)", path.read_text(encoding="utf-8"))[1]).is_file()


def test_no_file_is_overwritten(run):
    Path("roster.csv").write_bytes(b"mine")
    assert "Kept roster.csv" in run("init", ".")
    assert Path("roster.csv").read_bytes() == b"mine"
    assert Path("assignment.yaml").exists()


def test_a_file_in_the_folders_way_is_bad_input(run):
    Path("course").write_bytes(b"mine")
    run("init", "course", status=2)
    run("init", "course/inner", status=2)
