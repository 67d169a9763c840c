"""QTI 1.2 for Canvas's Classic Quizzes: a question group for each part, holding that part of every variant.

Canvas gives full marks to every numeric condition, so no mistake is ever written as one.
"""

import hashlib
import math
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, tostring

from bank.homework.assignment import Assignment
from bank.problem import Part
from bank.variants.candidates import candidate_mistakes
from bank.variants.variant import Variant, option_order
from grader.feedback import pointer
from reports.exports.pools import Slot, slot_name
from reports.exports.questions import (
    Scale,
    how_to_answer,
    html_of,
    picture_of,
    scale_for,
    solution_html,
    statement_html,
    text_html,
    xml_safe,
)
from reports.exports.ranges import Range, accepted_ranges
from reports.typesetting.prose import prose_html

LOSES = (
    "Mistakes are not diagnosed and earn nothing: a wrong answer gets general hints.",
    "Each part is a question of its own, with its own numbers, so there is no follow-through.",
    "Units are not read: each question names its unit, and takes a bare number.",
    "Due dates and attempts are set in the quiz.",
)
DECIMALS = 4
"""Canvas's editor keeps no more."""
LEAST_VALUE = 0.1
MAX_HINTS = 4

_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_PACKAGE = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
_CANVAS = "http://canvas.instructure.com/xsd/cccv1p0"


def canvas_files(assignment: Assignment, slots: Sequence[Slot]) -> dict[str, bytes]:
    """The package's files by path. Canvas replaces a quiz that has the same id, so the id follows the content."""
    content = repr((assignment.text, [each.givens for slot in slots for _, variants in slot for each in variants]))
    quiz = "slipmark_" + hashlib.sha256(content.encode()).hexdigest()[:16]
    root, images = Element("questestinterop", xmlns=_QTI), dict[str, bytes]()
    assessment = SubElement(root, "assessment", ident=quiz, title=xml_safe(assignment.title))
    section = SubElement(assessment, "section", ident="root_section")
    for number, slot in enumerate(map(_drawable, slots), 1):
        drawn = [(variant, variants) for _, variants in slot for variant in variants]
        statements, ranges = [], [each for _, variants in slot for each in accepted_ranges(variants)]
        for at, (variant, _) in enumerate(drawn, 1):
            picture = picture_of(variant)
            path = f"images/{quiz}_{number}_{at}.{picture.suffix}" if picture else ""
            images |= {path: picture.content} if picture else {}
            statements.append(statement_html(variant, picture, f"$IMS-CC-FILEBASE$/{path}"))
        first, _ = slot[0]
        for place, name in enumerate(first.problem.parts, 1):
            ident, points = f"{quiz}_{number}_{place}", f"{first.part_points(name):.6g}"
            title = slot_name(slot) if slot[1:] else first.column(name)
            group = SubElement(section, "section", ident=ident, title=title)
            selection = _path(group, "selection_ordering/selection")
            _path(selection, "selection_number", "1")
            _path(selection, "selection_extension/points_per_item", points)
            for at, ((variant, variants), statement) in enumerate(zip(drawn, statements, strict=True), 1):
                part = list(variant.problem.parts.values())[place - 1]
                scale = scale_for(part, variants, LEAST_VALUE)
                accepted = ranges[at - 1].get(part.name, [])
                group.append(_item(f"{ident}_{at}", variant, part, statement, scale, accepted, points))
    files = {f"{quiz}/{quiz}.xml": root, f"{quiz}/assessment_meta.xml": _settings(quiz, assignment)}
    files["imsmanifest.xml"] = _manifest(quiz, list(images))
    return {path: tostring(each, "utf-8", xml_declaration=True) for path, each in files.items()} | images


def _drawable(slot: Slot) -> Slot:
    """Canvas draws each part by itself, so it can choose between problems only if each has one part."""
    return slot if all(len(item.problem.parts) == 1 for item, _ in slot) else slot[:1]


def pool_remarks(slots: Sequence[Slot]) -> list[str]:
    return [
        f"Canvas cannot draw {slot_name(slot)}, since it does not keep a problem's parts together. "
        f"Everyone gets {slot[0][0].id}."
        for slot in slots
        if len(_drawable(slot)) < len(slot)
    ]


def _path(parent: Element, path: str, text: str = "", **attributes: str) -> Element:
    """New elements, each inside the last. The innermost gets the text and the attributes."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.text = xml_safe(text)
    parent.attrib.update(attributes)
    return parent


def _html(parent: Element, html: str) -> None:
    _path(parent, "material/mattext", html, texttype="text/html")


def _item(
    ident: str, variant: Variant, part: Part, statement: str, scale: Scale, accepted: Sequence[Range], points: str
) -> Element:
    item = Element("item", ident=ident, title=xml_safe(variant.problem.title))
    metadata = _path(item, "itemmetadata/qtimetadata")
    kind = "multiple_choice_question" if part.options else "numerical_question"
    for label, entry in (("question_type", kind), ("points_possible", points)):
        field = _path(metadata, "qtimetadatafield")
        _path(field, "fieldlabel", label)
        _path(field, "fieldentry", entry)
    presentation, processing = _path(item, "presentation"), _path(item, "resprocessing")
    advice = "" if part.options else f"<br>{text_html(how_to_answer(part, scale))}"
    _html(presentation, f"{statement}<p><b>{html_of(part.ask, variant, inline=True)}</b>{advice}</p>")
    _path(processing, "outcomes/decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    _always(processing, "general_fb")
    if part.options:
        choices = _path(_path(presentation, "response_lid", ident="response1", rcardinality="Single"), "render_choice")
        for index in option_order(part, variant.numbers):
            option = _path(choices, "response_label", ident=f"{ident}_{index}")
            _html(option, html_of(part.options[index].text, variant, inline=True))
        _path(_right(processing), "varequal", f"{ident}_{round(variant.values[part.name])}", respident="response1")
    else:
        response = _path(presentation, "response_str", ident="response1", rcardinality="Single")
        _path(_path(response, "render_fib", fibtype="Decimal"), "response_label", ident="answer1")
        for low, high in accepted:
            condition = _right(processing)
            for test, bound, outward in (("vargte", low, math.floor), ("varlte", high, math.ceil)):
                rounded = outward(round(bound * scale.factor * 10**DECIMALS, 6)) / 10**DECIMALS
                _path(condition, test, f"{rounded:.{DECIMALS}f}", respident="response1")
    _always(processing, "general_incorrect_fb")
    hints = "".join(f"<p>{text_html(each)}</p>" for each in _hints(variant, part.name))
    for name, html in (("general_fb", solution_html(variant, part.name)), ("general_incorrect_fb", hints)):
        _html(_path(_path(item, "itemfeedback", ident=name), "flow_mat"), html)
    return item


def _always(processing: Element, feedback: str) -> None:
    condition = SubElement(processing, "respcondition", {"continue": "Yes"})
    _path(condition, "conditionvar/other")
    _path(condition, "displayfeedback", feedbacktype="Response", linkrefid=feedback)


def _right(processing: Element) -> Element:
    """A condition that earns full marks, to be filled in."""
    condition = SubElement(processing, "respcondition", {"continue": "No"})
    test = _path(condition, "conditionvar")
    _path(condition, "setvar", "100", action="Set", varname="SCORE")
    return test


def _hints(variant: Variant, name: str) -> Iterator[str]:
    yield pointer(name, variant)
    if not variant.problem.parts[name].options:
        sources = set(variant.problem.graph.sources([name]))
        bearing = [
            each
            for each in candidate_mistakes(variant.problem).hypotheses
            if sources & {e.target for e in each.working}
        ]
        summaries = list(dict.fromkeys(each.mistake.summary for each in bearing))[:MAX_HINTS]
        yield from (f"Check whether you {summary}." for summary in summaries)


def _settings(quiz: str, assignment: Assignment) -> Element:
    root = Element("quiz", identifier=quiz, xmlns=_CANVAS)
    _path(root, "title", assignment.title)
    _path(root, "description", str(prose_html(assignment.instructions)))
    _path(root, "quiz_type", "assignment")
    _path(root, "points_possible", f"{assignment.max_score:g}")
    return root


def _manifest(quiz: str, images: Sequence[str]) -> Element:
    root = Element("manifest", identifier=f"{quiz}_manifest", xmlns=_PACKAGE)
    metadata = _path(root, "metadata")
    _path(metadata, "schema", "IMS Content")
    _path(metadata, "schemaversion", "1.1.3")
    _path(root, "organizations")
    resources, settings = _path(root, "resources"), f"{quiz}/assessment_meta.xml"
    questions = _path(resources, "resource", identifier=quiz, type="imsqti_xmlv1p2")
    _path(questions, "file", href=f"{quiz}/{quiz}.xml")
    _path(questions, "dependency", identifierref=f"{quiz}_0_r")
    kinds = ["associatedcontent/imscc_xmlv1p1/learning-application-resource", *["webcontent"] * len(images)]
    for at, (path, kind) in enumerate(zip((settings, *images), kinds, strict=True)):
        _path(_path(resources, "resource", identifier=f"{quiz}_{at}_r", type=kind, href=path), "file", href=path)
    return root
