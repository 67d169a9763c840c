"""What a file's place in a folder or an LMS's download says of who handed it in, and when."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from slipmark.connectors.matching import Directory

_CANVAS = re.compile(r"(?P<name>[^_\s]*)_(?P<late>late_)?(?P<user>\d+)_(?:\d+_.+|text\.html|link\.html)", re.I)
_MOODLE = re.compile(r"(?P<name>.+?)_\d+_assignsubmission_.*")
_BLACKBOARD = re.compile(r"(?P<before>.+?)_[^\W\d_]+_(?P<time>\d{4}(?:-\d\d){5})(?P<rest>[_.].*)")
_BRIGHTSPACE = re.compile(r"\d+-\d+ - (?P<name>.+?) - (?P<time>[^-]*\d{4}[^-]*?)(?: - .*)?")
_ANSWERS = re.compile(r"answers?[-_ .]+(?!\d\d?$)(.+)|(.+?)[-_ .]+answers?", re.IGNORECASE)
_ENDING = re.compile(r"(?: ?\(\d+\))?(?:\.(?:ya?ml|txt|json|csv|tsv|xlsx?|ods|zip))+$", re.IGNORECASE)
_INDEX_FIELD = re.compile(r"(?:  (?:- |  )):(?P<key>sid|email): *(?P<text>.*)|  :created_at: *(?P<time>.*)")


@dataclass(frozen=True)
class Origin:
    owners: frozenset[str] = frozenset()
    """The students whose id, login or email the path gives."""
    namesakes: frozenset[str] = frozenset()
    """The students whose name it gives, which is enough to doubt a file but not to match it."""
    time: str = ""
    late: bool = False
    from_lms: bool = False


def origin_of(parts: Sequence[str], directory: Directory, index: dict[str, Origin]) -> Origin:
    """The outermost name that an LMS wrote decides, since students choose the names inside it."""
    for part in parts:
        if origin := index.get(part) or _from_lms(part, directory):
            return origin
    owners: set[str] = set()
    for part in parts:
        stem = _ENDING.sub("", part)
        labelled = _ANSWERS.fullmatch(stem)
        names = (part, stem, (labelled[1] or labelled[2]) if labelled else "")
        owners |= next(filter(None, map(directory.with_folder, names)), set())
    return Origin(frozenset(owners))


def is_receipt(name: str) -> bool:
    """The note that Blackboard adds to its download for each attempt."""
    match = _BLACKBOARD.fullmatch(name)
    return bool(match and match["rest"] == ".txt")


def _from_lms(part: str, directory: Directory) -> Origin | None:
    if match := _MOODLE.fullmatch(part):
        return Origin(namesakes=frozenset(directory.called(match["name"])), from_lms=True)
    # Blackboard's zip itself is named like an attempt, with the time of the download.
    if (match := _BLACKBOARD.fullmatch(part)) and not part.startswith("gradebook_"):
        # The assignment's title comes first, and both it and the login may hold underscores.
        pieces = match["before"].split("_")
        logins = ("_".join(pieces[at:]) for at in range(1, len(pieces)))
        owners = next(filter(None, map(directory.spelled, logins)), set())
        if owners or "_attempt_" in part:
            return Origin(frozenset(owners), time=match["time"], from_lms=True)
    if match := _BRIGHTSPACE.fullmatch(part):
        return Origin(namesakes=frozenset(directory.called(match["name"])), time=match["time"], from_lms=True)
    if (match := _CANVAS.fullmatch(part)) and not directory.with_folder(match["name"]):
        owners, namesakes = directory.with_canvas_id(match["user"]), directory.called(match["name"])
        # Names such as hw_2027_03_04.zip have this form too.
        if owners or namesakes or match["late"]:
            return Origin(frozenset(owners), frozenset(namesakes), late=bool(match["late"]), from_lms=True)
    return None


def gradescope_index(text: str, directory: Directory) -> dict[str, Origin]:
    """By folder name. The file also holds every past result, and is far too large for the YAML reader's limits."""
    index = {}
    for name, block in re.findall(r"^(submission_\d+):.*\n((?:[ \r\n].*\n?)*+)", text, re.MULTILINE):
        owners: set[str] = set()
        time, section = "", ""
        for line in block.splitlines():
            section = line.split()[0] if line.startswith("  :") else section
            field = _INDEX_FIELD.fullmatch(line)
            if field and field["time"]:
                time = field["time"].strip("'\" ")
            elif field and field["key"] and section == ":submitters:":
                owners |= directory.find(field["text"].strip("'\" "))
        index[name] = Origin(frozenset(owners), time=time, from_lms=True)
    return index
