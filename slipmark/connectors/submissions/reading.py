"""Every submission in the files, folders and zips that an instructor names."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import tzinfo
from pathlib import Path

from msgspec.structs import replace

from bank.format.documents import MAX_DOCUMENT_BYTES
from grader.notices import Notice
from slipmark.connectors.limits import MAX_TABLE_BYTES
from slipmark.connectors.lms.moodle_uploads import FEEDBACK_FILE
from slipmark.connectors.lms.moodle_worksheet import MARKED_FILE, Worksheet
from slipmark.connectors.matching import Directory
from slipmark.connectors.records import Student, Submission
from slipmark.connectors.sources import GRADESCOPE_INDEX, Source, sources
from slipmark.connectors.submissions.accounts import Claim, undisputed
from slipmark.connectors.submissions.answer_files import AnswersFile, parse_answers
from slipmark.connectors.submissions.answer_tables import table_submissions
from slipmark.connectors.submissions.context import Intake, submission
from slipmark.connectors.submissions.online_text import ONLINE_TEXT_NAME, lines_from_cell, lines_from_html
from slipmark.connectors.submissions.origins import Origin, gradescope_index, is_receipt, origin_of, participant_origin
from slipmark.connectors.submissions.titles import Titles, both
from slipmark.connectors.tables.decoding import decode
from slipmark.connectors.tables.reading import WORKBOOK_MARKS, read_tables
from slipmark.connectors.tables.roles import squeezed
from slipmark.connectors.tables.times import DateOrder
from solvers.errors import SlipmarkError

_YAML_NAME = re.compile(r".*\.ya?ml(?:[ (\d)]*\.txt)?", re.IGNORECASE | re.DOTALL)
_TABLE_NAME = re.compile(r".*\.(?:csv|tsv|tab|xlsx|xlsm|xls|ods)", re.IGNORECASE | re.DOTALL)
_TEXT_NAME = re.compile(r".*\.(?:txt|text|json)|[^.]*", re.IGNORECASE | re.DOTALL)
_ISSUED_NAME = re.compile(r"worksheet\.(?:html|pdf)|index\.html")
_ANSWERS_KEY = re.compile(r"""^[ \t{"']{0,40}(?:student|id|problems|answers|[\w-]+\.\w+)["']? ?:""", re.I | re.M)
_PROBLEM_FILE = re.compile(r"^statement:", re.MULTILINE)


def read_submissions(
    paths: Sequence[Path],
    students: Sequence[Student],
    columns: Sequence[str],
    *,
    column_map: Mapping[str, str] = {},
    units: Mapping[str, str] = {},
    zone: tzinfo | None = None,
    date_order: DateOrder | None = None,
    decimal_mark: str | None = None,
    title: str = "",
    former_titles: Sequence[str] = (),
    former_columns: Mapping[str, str] = {},
    worksheet: Worksheet | None = None,
    was_set: Callable[[str, str], bool] = lambda column, student: True,
) -> tuple[list[Submission], list[Notice]]:
    """In the order read. With the assignment's title, a file that names another assignment is pointed out.

    `was_set` says whether a student was set a column's part, since a pool sets each student only some problems.
    """
    for path in paths:
        if not path.exists():
            raise SlipmarkError("There is no such file or folder.", "Check the path.", file=str(path))
    titles = Titles(columns, column_map, units, former_columns)
    known_titles = [title, *former_titles] if title else []
    intake = Intake(Directory(students), titles, zone, date_order, decimal_mark, known_titles, worksheet)
    submissions = [each for path in dict.fromkeys(paths) for each in _path_submissions(path, intake)]
    if worksheet:
        submissions += _trusted(list(_worksheet_claims(worksheet, intake)), intake)
    for unused in intake.titles.unused():
        intake.note("unused-map", f"No submission has a column titled “{unused}”. Check the spelling in --map.", "")
    expected = [column for column in columns if any(was_set(column, each.student) for each in submissions)]
    return submissions, [*intake.notices, *_ambiguous_dates(submissions, intake), *_absent(submissions, expected)]


def is_answers_name(name: str) -> bool:
    return bool(_YAML_NAME.fullmatch(name))


def _path_submissions(path: Path, intake: Intake) -> Iterator[Submission]:
    index: dict[str, Origin] = {}
    downloads: dict[tuple[str, ...], list[Claim]] = {}
    for source in sources(path):
        if isinstance(source, Notice):
            intake.notices.append(source)
            continue
        origin = origin_of(source.parts, intake.directory, index, intake.worksheet)
        if origin.download[-1:] == (FEEDBACK_FILE,):
            continue  # An earlier run's feedback, among the submissions, is nobody's work.
        intake.participants_seen.add(origin.participant)
        try:
            if source.parts[-1] == GRADESCOPE_INDEX and not origin.from_lms:
                index |= gradescope_index(decode(source.read(MAX_TABLE_BYTES), source.file)[0], intake.directory)
            elif origin.account:
                found = _source_submissions(source, origin, intake)
                downloads.setdefault(origin.download, []).extend(Claim(each, origin) for each in found)
            elif not _is_worksheet(source, intake):
                yield from _source_submissions(source, origin, intake)
        except SlipmarkError as error:
            _note_unreadable(error, source.file, origin, intake)
    for claims in downloads.values():
        yield from _trusted(claims, intake)


def _is_worksheet(source: Source, intake: Intake) -> bool:
    if not (worksheet := intake.worksheet):
        return False
    name = source.parts[-1]
    return name == MARKED_FILE or (
        name == worksheet.path.name and Path(source.file).resolve() == worksheet.path.resolve()
    )


def _note_unreadable(error: SlipmarkError, file: str, origin: Origin, intake: Intake) -> None:
    intake.note("unreadable-file", f"{error.cause} {error.fix}".strip(), file, error.line, _owner(origin))


def _trusted(claims: Sequence[Claim], intake: Intake) -> Iterator[Submission]:
    """Yield the submissions of one download, without any that may be under a classmate's id."""
    told_late = set()
    for claim, each in zip(claims, undisputed(claims, intake.worksheet), strict=True):
        if isinstance(each, Notice):
            intake.notices.append(each)
            continue
        if claim.origin.late and each.file not in told_late:
            told_late.add(each.file)
            message = "Canvas marks it as late, but gives no time. No penalty applies."
            intake.note("marked-late", message, each.file, student=each.student)
        if claim.origin.unlisted:
            message = "The worksheet has no such participant, so it has no time. Is it another assignment's worksheet?"
            intake.note("not-in-worksheet", message, each.file, student=each.student)
        yield replace(each, participant=claim.origin.participant)


def _worksheet_claims(worksheet: Worksheet, intake: Intake) -> Iterator[Claim]:
    """Read the online text of those who have no file in a download. The zip's copy of it is the better one."""
    file = str(worksheet.path)
    for each in worksheet.participants.values():
        if each.is_draft:
            message = "Moodle has this work as a draft that was never submitted. It counts like any other."
            intake.note("draft", message, file, each.row, each.student)
        if each.number in intake.participants_seen or not (each.time or each.online_text):
            continue
        if not each.online_text:
            message = f"{each.name or 'This participant'} handed in, but none of their files is here. Name the zip too."
            intake.note("not-in-download", message, file, each.row, each.student)
            continue
        origin, place = participant_origin(each, intake.directory), f"{file}[Participant {each.number}]"
        message = "It was read from the worksheet, which drops raised exponents and some line breaks. Name the zip too."
        intake.note("online-text", message, place, student=each.student)
        try:
            sheet = parse_answers(lines_from_cell(each.online_text), place)
            yield from (Claim(found, origin) for found in _sheet_submissions(sheet, place, origin, intake, named=True))
        except SlipmarkError as error:
            _note_unreadable(error, place, origin, intake)


def _owner(origin: Origin) -> str:
    return next(iter(origin.owners)) if len(origin.owners) == 1 else ""


def _source_submissions(source: Source, origin: Origin, intake: Intake) -> list[Submission]:
    name, file = source.parts[-1], source.file
    if origin.from_lms and ONLINE_TEXT_NAME.search("/".join(source.parts[-2:])):
        text = lines_from_html(decode(source.read(MAX_DOCUMENT_BYTES), file)[0])
        return _sheet_submissions(parse_answers(text, file), file, origin, intake, named=source.named)
    is_yaml, is_table = is_answers_name(name), _TABLE_NAME.fullmatch(name)
    if not (is_yaml or is_table or source.named or _TEXT_NAME.fullmatch(name)):
        if not _ISSUED_NAME.fullmatch(name) or (origin.from_lms and name != "index.html"):
            message = "It is neither an answers file nor a table, and was not graded."
            intake.note("skipped-file", message, file, student=_owner(origin))
        return []
    raw = source.read(MAX_DOCUMENT_BYTES if is_yaml else MAX_TABLE_BYTES)
    if is_receipt(name):
        if b"There is no student submission text data" not in raw:
            message = "This is Blackboard's receipt. Any answers that were typed into it are not graded."
            intake.note("skipped-file", message, file, student=_owner(origin))
        return []
    if is_yaml or not (is_table or raw.startswith(WORKBOOK_MARKS) or len(raw) > MAX_DOCUMENT_BYTES):
        text, notices = decode(raw, file)
        if _PROBLEM_FILE.search(text) and not (source.named or origin.from_lms):
            return []
        if is_yaml or _ANSWERS_KEY.search(text):
            found = _sheet_submissions(parse_answers(text, file), file, origin, intake, named=source.named)
            # The issued file's own comments may be all that is not ASCII.
            if not all(text.isascii() for each in found for text in each.answers.values()):
                intake.notices += notices
            return found
    tables, notices = read_tables(raw, file, intake.titles.recognise, intake.decimal_mark)
    intake.notices += notices
    if not tables:
        intake.note("no-answers", "The file is empty.", file, student=_owner(origin))
    return [each for table in tables for each in table_submissions(table, origin, intake)]


def _sheet_submissions(
    sheet: AnswersFile, file: str, origin: Origin, intake: Intake, *, named: bool
) -> list[Submission]:
    answers, lines, strays = sheet_answers(sheet, file, intake.titles)
    titles = set(map(squeezed, intake.assignment_titles))
    foreign = bool(titles and sheet.assignment) and squeezed(sheet.assignment) not in titles
    whose = intake.directory.one(sheet.identifiers) or _owner(origin)
    known = {column.partition(".")[0].casefold() for column in answers}
    if sheet.problems and (not answers or (foreign and not known.issuperset(map(str.casefold, sheet.problems)))):
        names = ", ".join(sheet.problems)[:200]
        message = f"It is for another assignment ({sheet.assignment[:80] or 'untitled'}: {names}), and was not graded."
        if titles and sheet.assignment and not foreign:
            message = f"It has this assignment's title, but no part that is now set ({names}), and was not graded."
        intake.note("other-assignment", message, file, student=whose)
        return []
    if not any(answers.values()):
        intake.notices += [replace(each, student=whose) for each in strays] if answers else []
        # An untouched sheet in the folder that it was issued to is no news.
        if named or origin.from_lms or not (answers and origin.owners):
            intake.note("no-answers", "It holds no answers, and does not count as handed in.", file, student=whose)
        return []
    student = intake.student(sheet.identifiers, origin, file, None)
    if not student:
        return []
    intake.notices += [replace(each, student=student) for each in strays]
    if foreign:
        message = f"It is headed “{sheet.assignment[:80]}”, but has this assignment's problems, and was graded."
        intake.note("other-assignment", message, file, student=student)
    found = submission(student, answers, file, None, lines, intake.time(origin.time, None, file, None, student))
    return [replace(found, givens=sheet_givens(sheet))]


def sheet_givens(sheet: AnswersFile) -> dict[str, dict[str, str]]:
    """The givens of each problem that the file answers."""
    return {name: each.givens for name, each in sheet.problems.items() if any(each.answers.values())}


def sheet_answers(sheet: AnswersFile, file: str, titles: Titles) -> tuple[dict[str, str], dict[str, int], list[Notice]]:
    """The answers and their lines by column, and a notice for each line that is none of them."""
    answers: dict[str, str] = {}
    lines: dict[str, int] = {}
    strays = []
    entries = [(line.key, line.value, line.number) for line in sheet.loose]
    for name, problem in sheet.problems.items():
        entries += [(f"{name}.{part}", text, problem.lines[part]) for part, text in problem.answers.items()]
        # With its `answers:` line deleted, a problem's parts run on from its givens.
        if not problem.answers:
            given = {f"{name}.{part}": text for part, text in problem.givens.items()}
            answers |= {column: text for column, text in given.items() if column in titles.columns}
    for key, text, line in entries:
        mapped = titles.mapped(key) if key else ""
        if mapped == "ignore":
            continue
        spelled = re.sub(r"(?<=\w) (?=\w)", "_", key) if " " in key else key
        if column := mapped if mapped in titles.columns else key and titles.column(spelled):
            lines[column] = lines[column] if answers.get(column) and column in lines else line
            answers[column] = both(answers.get(column, ""), text)
        elif not key:
            message = f"“{text[:80]}” is not of the form `part: answer`, and was not graded."
            strays.append(Notice("unreadable-line", message, file, line))
        elif text:
            message = f"It is not a part of this assignment, so “{text[:80]}” was not graded."
            advice = titles.advice(key) if len(strays) < 10 else ""
            strays.append(Notice("unknown-column", f"{message} {advice}".strip(), file, line, column=key))
    return answers, lines, strays


def _ambiguous_dates(submissions: Sequence[Submission], intake: Intake) -> Iterator[Notice]:
    """One notice a file. Without a time zone there is no deadline, and a date matters only to a student's repeats."""
    counts = Counter(each.student for each in submissions)
    by_file: dict[str, list[Notice]] = {}
    for notice in intake.ambiguous_dates:
        if intake.zone or counts[notice.student] > 1:
            by_file.setdefault(notice.file, []).append(notice)
    for first, *rest in by_file.values():
        yield replace(first, student="" if rest else first.student)


def _absent(submissions: Sequence[Submission], columns: Sequence[str]) -> Iterator[Notice]:
    """A part that no file even mentions is more likely mistitled than skipped by the whole class."""
    absent = set(columns)
    for each in submissions:
        if not absent:
            return
        absent.difference_update(each.answers)
    if submissions and absent:
        names = ", ".join(column for column in columns if column in absent)
        yield Notice("missing-column", f"No submission has a column or a line for {names}. They count as blank.")
