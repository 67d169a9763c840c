"""Results for continuous integration: JUnit XML, a Markdown summary and GitHub's annotations."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from grader.results import ClassResults, PartResult, StudentResult
from reports.exports.questions import xml_safe
from reports.wording import score_text, verdict_of

MAX_SUMMARY_BYTES = 1_000_000
"""GitHub drops a step's summary that is over 1 MiB."""


def _parts(student: StudentResult) -> Iterator[tuple[str, PartResult]]:
    return (
        (f"{name}.{part}", each) for name, result in student.problems.items() for part, each in result.parts.items()
    )


def junit_xml(results: ClassResults) -> bytes:
    """A suite for each student and a case for each part. A case fails unless it has full credit."""
    root = Element("testsuites", name=xml_safe(results.title))
    for student in results.students:
        suite, owner = SubElement(root, "testsuite", name=xml_safe(student.id)), xml_safe(student.id)
        if not student.problems:
            case = SubElement(suite, "testcase", classname=owner, name=f"{owner} submission")
            SubElement(case, "skipped").text = "Nothing was handed in."
        for column, part in _parts(student):
            # GitLab drops a case whose name it has seen, and shows only an element's text.
            case = SubElement(suite, "testcase", classname=owner, name=f"{owner} {column}", file=xml_safe(student.file))
            failure = {"type": part.status, "message": verdict_of(part).word} if part.credit < 1 else {}
            SubElement(case, "failure" if failure else "system-out", failure).text = xml_safe(part.feedback)
    for element in (root, *root):
        for name, tag in (("tests", "testcase"), ("failures", "failure"), ("skipped", "skipped")):
            element.set(name, str(sum(1 for _ in element.iter(tag))))
    indent(root)
    return bytes(tostring(root, "utf-8", xml_declaration=True))


def _markdown(text: str) -> str:
    return re.sub(r"[\\`*_{}\[\]<>()#!|~$&@:]", lambda sign: f"&#{ord(sign[0])};", " ".join(xml_safe(text).split()))


def summary_markdown(results: ClassResults) -> str:
    lines = [f"## {_markdown(results.title)}", ""]
    if results.notices:
        lines += ["For your attention:", "", *(f"- {_markdown(str(each))}" for each in results.notices[:100]), ""]
    lines += ["| Student | Name | Score | Mistakes |", "|---|---|--:|---|"]
    for student in results.students:
        score = (
            "missing" if student.score is None else f"{score_text(student.score)} of {score_text(student.max_score)}"
        )
        if student.late:
            score += ", late"
        named = (each for _, part in _parts(student) for ids in part.explanations[:1] for each in ids)
        cells = (student.id, student.name, score, ", ".join(dict.fromkeys(named)))
        lines.append(f"| {' | '.join(map(_markdown, cells))} |")
    whole = ("\n".join(lines) + "\n").encode()
    if len(whole) > MAX_SUMMARY_BYTES:
        whole = whole[:MAX_SUMMARY_BYTES].rpartition(b"\n")[0] + b"\n\nThe rest is in grades.csv.\n"
    return whole.decode()


def annotation(level: str, file: str, line: int | None, title: str, message: str) -> str:
    """A workflow command. Its text is encoded to one line, so that it can hold no other command."""

    def encoded(text: str, signs: str) -> str:
        return re.sub(f"[%\r\n{signs}]", lambda sign: f"%{ord(sign[0]):02X}", xml_safe(text).replace("##[", "## ["))

    properties = {"file": file.replace("\\", "/"), "line": str(line or ""), "title": title}
    listed = ",".join(f"{name}={encoded(value, ':,')}" for name, value in properties.items() if value)
    return f"::{level} {listed}::{encoded(message, '')}"


def part_annotation(file: str, line: int | None, title: str, part: PartResult) -> str:
    return annotation("error" if part.credit < 1 else "warning", file, line, title, part.feedback)


def annotations(results: ClassResults) -> Iterator[str]:
    notices = [each for each in results.notices if each.kind != "unreadable-answer"]
    yield from (annotation("warning", each.file, each.row, each.kind, each.message) for each in notices)
    for student in results.students:
        for column, part in _parts(student):
            if part.status != "correct":
                yield part_annotation(
                    student.file, student.lines.get(column, student.row), f"{student.id} {column}", part
                )
