"""What a file's place in a folder or an LMS's download says of who handed it in, and when."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from slipmark.connectors.lms.moodle_worksheet import MARKED_FILE, Participant, Worksheet
from slipmark.connectors.matching import Directory

_TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_CANVAS_FILE = r"(?:\d+_.+|text\.html|link\.html)"
_CANVAS = re.compile(rf"(?P<name>[^_\s]*)_(?P<late>late_)?(?P<user>\d+)_{_CANVAS_FILE}", re.IGNORECASE)
_CANVAS_ANONYMOUS = re.compile(rf"(?P<late>LATE_)?anon_(?P<user>[^\W_]+)_{_CANVAS_FILE}")
_MOODLE = re.compile(r"(?P<name>.+?)_(?P<number>\d+)_assignsubmission_.*")
_BLACKBOARD = re.compile(r"(?P<before>.+?)_[^\W\d_]+_(?P<time>\d{4}(?:-\d\d){5})(?P<rest>[_.].*)")
_BRIGHTSPACE = re.compile(r"(?P<account>\d+-\d+) - (?P<name>.+?) - (?P<time>[^-]*\d{4}[^-]*?)(?: - .*)?")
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
    account: str = ""
    """The LMS's number for whoever handed it in, which holds within one download."""
    download: tuple[str, ...] = ()
    """The folders and zips round the name that the LMS wrote."""
    participant: str = ""
    """The account's number, if Moodle's worksheet has it."""
    unlisted: bool = False
    """Whether it is from Moodle, and the worksheet does not have it."""


def origin_of(
    parts: Sequence[str], directory: Directory, index: dict[str, Origin], worksheet: Worksheet | None = None
) -> Origin:
    """The outermost name that an LMS wrote decides, since students choose the names inside it."""
    for at, part in enumerate(parts):
        if origin := index.get(part) or _from_moodle(part, directory, worksheet) or _from_lms(part, directory):
            return replace(origin, download=tuple(parts[:at]))
    owners: set[str] = set()
    for part in parts:
        stem = _ENDING.sub("", part)
        labelled = _ANSWERS.fullmatch(stem)
        names = (part, stem, (labelled[1] or labelled[2]) if labelled else "")
        owners |= next(filter(None, map(directory.with_folder, names)), set())
    return Origin(frozenset(owners))


def instructors_tables(paths: Sequence[Path], directory: Directory) -> Iterator[Path]:
    """Yield the tables that are named, or lie directly in a named folder, unless their place shows a student's hand."""
    for path in paths:
        files = sorted(path.glob("*")) if path.is_dir() else [path]
        for each in (each for each in files if each.suffix.lower() in _TABLE_ENDINGS):
            origin = origin_of(each.absolute().parts[-2:], directory, {})
            is_litter = each.name.startswith((".", "~$")) or each.name == MARKED_FILE or each.is_symlink()
            is_trusted = not origin.from_lms and (each is path or not (origin.owners or is_litter))
            if is_trusted and each.is_file():
                yield each


def is_receipt(name: str) -> bool:
    """The note that Blackboard adds to its download for each attempt."""
    match = _BLACKBOARD.fullmatch(name)
    return bool(match and match["rest"] == ".txt")


def participant_origin(participant: Participant, directory: Directory) -> Origin:
    owners = frozenset([participant.student] if participant.student else [])
    namesakes, number = frozenset(directory.called(participant.name)), participant.number
    return Origin(owners, namesakes, participant.time, from_lms=True, account=number, participant=number)


def _from_moodle(part: str, directory: Directory, worksheet: Worksheet | None) -> Origin | None:
    if not (match := _MOODLE.fullmatch(part)):
        return None
    if worksheet and (participant := worksheet.behind(match["number"], match["name"])):
        return participant_origin(participant, directory)
    namesakes = frozenset(directory.called(match["name"]))
    return Origin(namesakes=namesakes, from_lms=True, account=match["number"], unlisted=worksheet is not None)


def _from_lms(part: str, directory: Directory) -> Origin | None:
    # Blackboard's zip itself is named like an attempt, with the time of the download.
    if (match := _BLACKBOARD.fullmatch(part)) and not part.startswith("gradebook_"):
        # The assignment's title comes first, and both it and the login may hold underscores.
        pieces = match["before"].split("_")
        logins = ("_".join(pieces[at:]) for at in range(1, len(pieces)))
        owners = next(filter(None, map(directory.spelled, logins)), set())
        if owners or "_attempt_" in part:
            return Origin(frozenset(owners), time=match["time"], from_lms=True)
    if match := _BRIGHTSPACE.fullmatch(part):
        namesakes = frozenset(directory.called(match["name"]))
        # What its numbers stand for is not documented, so they are relied on only where the name cannot serve.
        account = match["account"] if len(namesakes) > 1 else ""
        return Origin(namesakes=namesakes, time=match["time"], from_lms=True, account=account)
    return _from_canvas(part, directory)


def _from_canvas(part: str, directory: Directory) -> Origin | None:
    if match := _CANVAS_ANONYMOUS.fullmatch(part):
        return Origin(late=bool(match["late"]), from_lms=True, account=match["user"])
    if not (match := _CANVAS.fullmatch(part)):
        return None
    owners, namesakes = directory.with_canvas_id(match["user"]), directory.called(match["name"])
    # Names such as hw_2027_03_04.zip and 0071_2027_03_04.yaml have this form too.
    by_id = directory.with_folder(match["name"])
    is_owners = bool(owners) and (not by_id or by_id == owners)
    if is_owners or namesakes or match["late"]:
        late = bool(match["late"])
        return Origin(frozenset(owners), frozenset(namesakes), late=late, from_lms=True, account=match["user"])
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
