"""moodle.xml: a category with one cloze question for each version."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from reportgen.course.version import Version
from reportgen.typeset.languages import Languages

# Moodle cuts a name at 255 characters, which would lose the version's number.
_LONGEST_TITLE = 150


def moodle_xml(versions: Sequence[Version], languages: Languages) -> bytes:
    title = "".join(filter(str.isprintable, languages.plain(versions[0].title)))[:_LONGEST_TITLE]
    quiz = Element("quiz")
    # A quiz can then give each student a random question of the category. In its name, "//" is a slash.
    category = SubElement(quiz, "question", type="category")
    _text(
        SubElement(category, "category"),
        f"$course$/top/{title.strip('/ ').replace('/', '//') or 'reportgen'}",
    )
    for version in versions:
        if not version.cloze.fields:
            continue
        question = SubElement(quiz, "question", type="cloze")
        # Moodle sorts names as text.
        number = str(version.number).zfill(len(str(len(versions))))
        _text(SubElement(question, "name"), f"{title} - {number}")
        body = SubElement(question, "questiontext", format="html")
        _text(body, version.cloze.text)
        for name, data in version.cloze.pictures.items():
            file = SubElement(body, "file", name=name, path="/", encoding="base64")
            file.text = base64.b64encode(data).decode()
        _text(SubElement(question, "generalfeedback", format="html"), "")
    indent(quiz)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(quiz, encoding="unicode").encode() + b"\n"


def _text(parent: Element, text: str) -> None:
    SubElement(parent, "text").text = text
