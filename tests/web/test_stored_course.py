"""`tests/data/course-1` is a served course in its first format. Every release must open it: never write it again."""

import shutil
from contextlib import closing
from pathlib import Path

from tests.courses import DATA
from tests.web.term import TEACHER, ServedTerm, links


def test_a_stored_course_keeps_its_links_marks_drafts_queries_and_log(run):
    shutil.copytree(DATA / "course-1", Path(), dirs_exist_ok=True)
    sent_out, term = links(), ServedTerm()
    with closing(term.term):
        assert links() == sent_out
        # 001 was right on an extra attempt. 002 has half a part, and an undone score. 003 has a score that was set.
        assert [term.score(each) for each in ("001", "002", "003")] == [2, 0.5, 1.5]
        page = term.get("002", "/hw1/bollard").text
        assert all(text in page for text in ('value="4242"', "Which radius?", "Half for the method."))
        assert "All correct" in term.read("003", "/hw1")
        assert term.post(TEACHER, "/undo", entry=1).status_code == 200
        assert "drop_lowest" not in Path("course.yaml").read_text(encoding="utf-8")
