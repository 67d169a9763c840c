import errno
import os
from pathlib import Path

import pytest

from slipmark.storage.files import file_names
from tests.courses import GENERATE, GRADE, edit, read_table, scores, write_course, write_roster

KEY_IN = ("grade", "issued", "issued/key.csv", *GRADE[3:])


def snapshot(folder):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


@pytest.mark.parametrize("settings", ["", 'decimal_mark: ","\n', "tolerance: 0.1%\n"])
def test_the_key_handed_in_scores_full_marks(run, settings):
    write_course(30, settings)
    run(*GENERATE)
    run(*KEY_IN)
    assert scores() == {f"{number:03}": 12 for number in range(1, 31)}


def test_new_students_change_nobody_elses_numbers(run):
    write_course(30)
    run(*GENERATE)
    before = read_table("issued/key.csv")
    write_roster([*"abcde", *(row["id"] for row in reversed(before))])
    run(*GENERATE)
    after = read_table("issued/key.csv")
    assert (after[:30], len(after)) == (before, 35)


def test_a_correction_changes_the_key_and_keeps_the_numbers(run):
    write_course()
    run(*GENERATE)
    before, sheet = read_table("issued/key.csv"), Path("issued/students/001/answers.yaml").read_bytes()
    edit("bollard.yaml", "bollard_diameter / 2", "bollard_diameter")
    edit("bollard.yaml", "from: 100, to: 300, step: 10, unit: N", "from: 1, to: 3, unit: kN")
    assert "Run `slipmark generate` again" in run(*KEY_IN)
    run(*GENERATE)
    torques = [float(rows[0]["bollard.torque"].split()[0]) for rows in (before, read_table("issued/key.csv"))]
    assert torques[1] == pytest.approx(2 * torques[0], rel=1e-5)
    assert Path("issued/students/001/answers.yaml").read_bytes() == sheet


def test_a_new_given_is_drawn_beside_the_issued_ones(run):
    write_course()
    run(*GENERATE)
    before = read_table("issued/key.csv")
    edit("bollard.yaml", "givens:\n", "givens:\n  rope_length: {from: 5, to: 9, unit: m}\n")
    assert "new given, 'rope_length'" in run(*GENERATE)
    assert read_table("issued/key.csv") == before


def test_a_problem_or_student_that_comes_back_has_the_same_numbers(run):
    write_course()
    run(*GENERATE)
    before = read_table("issued/key.csv")
    edit("hw.yaml", "  - bollard.yaml\n", "")
    write_roster(["001", "004"])
    assert "002: No longer on the roster" in run(*GENERATE)
    write_course()
    run(*GENERATE)
    assert read_table("issued/key.csv")[:3] == before


def test_grading_needs_nothing_but_the_record(run):
    write_course()
    run(*GENERATE)
    Path("bollard.yaml").unlink()
    Path("hw.yaml").unlink()
    run(*KEY_IN)
    assert set(scores().values()) == {12}


def test_a_sheet_that_was_written_in_is_kept(run):
    write_course()
    run(*GENERATE)
    edit("issued/students/001/answers.yaml", "      torque: ", "      torque: 5")
    assert "left as it is" in run(*GENERATE)
    assert "torque: 5\n" in Path("issued/students/001/answers.yaml").read_text(encoding="utf-8")


def test_another_secret_is_refused(run):
    write_course()
    run(*GENERATE, "--secret", "one")
    assert "another secret" in run(*GENERATE, "--secret", "two", status=2)


def test_no_id_escapes_or_collides_on_disk(run, tmp_path):
    ids = ["../x", "..", "CON", "nul.txt", "ab", "AB", "a/b", "a_b", "x.", "é" * 200, "C:\\x", "007"]
    write_course()
    write_roster(ids)
    run(*GENERATE[:-2])
    folders = [path.name for path in Path("issued/students").iterdir()]
    assert len({name.casefold() for name in folders}) == len(ids)
    assert {"007", "ab", "a_b"} <= set(folders)
    assert not {"con", "nul.txt", "x."} & {name.casefold() for name in folders}
    assert {path.name for path in tmp_path.iterdir()} == {"bollard.yaml", "hw.yaml", "roster.csv", "issued"}
    run(*KEY_IN)
    assert list(scores().values()) == [12] * len(ids)
    assert file_names([*ids, "Ab"]).items() >= file_names(ids).items()


@pytest.mark.parametrize(("failure", "status"), [(OSError(errno.ENOSPC, "No space left"), 2), (KeyboardInterrupt(), 1)])
@pytest.mark.parametrize("command", [GENERATE, KEY_IN])
def test_a_full_disk_or_an_interruption_leaves_the_earlier_files_whole(run, monkeypatch, command, failure, status):
    write_course()
    run(*GENERATE)
    run(*KEY_IN)
    write_roster(["001", "002", "003", "004"])
    before, opened, real = snapshot("."), [], os.fdopen

    def failing(descriptor, mode):
        opened.append(descriptor)
        if len(opened) == 2:
            os.close(descriptor)
            raise failure
        return real(descriptor, mode)

    monkeypatch.setattr(os, "fdopen", failing)
    run(*command, status=status)
    assert snapshot(".") == before


@pytest.mark.parametrize(("content", "message"), [('{"format": 1', "damaged"), ('{"format": 9}', "Upgrade Slipmark")])
def test_a_record_that_cannot_be_read_is_never_overwritten(run, content, message):
    write_course()
    Path("issued").mkdir()
    Path("issued/issued.json").write_text(content, encoding="utf-8")
    assert message in run(*GENERATE, status=2)
    assert Path("issued/issued.json").read_text(encoding="utf-8") == content
