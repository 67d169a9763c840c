"""Opening a course to serve it: issuing what is new, and saying what waits for the instructor."""

from pathlib import Path

from slipmark.course.issuing.misreadings import misreadings
from slipmark.course.term.corrections import take_up_if_harmless
from slipmark.course.term.term import Term
from solvers.errors import SlipmarkError


def open_term(path: Path) -> tuple[Term, list[str]]:
    """Return the course, ready to serve, and a sentence on each file that is not in force or key that is in doubt.

    A fault stops it only while nothing has been issued. After that, students must be able to go on handing in.
    """
    term = Term(path)
    try:
        is_new = not term.works
        term.take_up_files()
        if is_new and term.faults:
            raise next(iter(term.faults.values()))
        notes = [str(fault) for fault in term.faults.values()]
        for name in term.works:
            if term.awaits_review(name):
                notes += _take_up_edits(term, name)
            notes += map(str, misreadings(term.works[name].issued))
    except BaseException:
        term.close()
        raise
    return term, notes


def _take_up_edits(term: Term, name: str) -> list[str]:
    source = term.course.assignments[name].source
    try:
        if take_up_if_harmless(term, name):
            return [f"{source}: The edits change no mark, and are taken up."]
    except SlipmarkError as error:
        return [f"{error} Meanwhile it is served as it was issued."]
    return [f"{source}: It has edits that are not in force yet. Review them from your link."]
