"""Reads a Moodle XML file into a tree, within limits, and reads the fields of its elements."""

import math
import re
from typing import Any
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from grader.exchange.moodle_import.report import BadFile, CannotConvert
from grader.language import Message
from grader.questions.model.source import decode

LARGEST_XML = 20 * 1024 * 1024
MOST_QUESTIONS = 2_000
DEEPEST_XML = 40
MOST_ELEMENTS = 500_000

_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}encoding\s*=\s*["']([\w.-]+)""")
#: A declaration, which says nothing once the text is decoded, and a DOCTYPE that defines nothing.
_PROLOGUE = re.compile(r"\A\s*+(?:<\?xml[^>]*+>)?\s*+(?:<!DOCTYPE[^<>\[]*+>)?")
#: What XML or YAML forbids and word processors leave behind, and the marks that `prose` uses.
_UNWANTED = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ue000\ue001\ufeff\ufffe\uffff\U000f0000-\U0010ffff]"
)


def too_large() -> Message:
    return Message(
        "This file is larger than {size} MB. Export fewer questions at a time.",
        size=LARGEST_XML // 2**20,
    )


def looks_like_xml(start: bytes) -> bool:
    """Tell XML from YAML by a file's first bytes, in any encoding."""
    return start.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").startswith(b"<")


def read_questions(data: bytes) -> list[Element]:
    """Return the file's <question> elements, or raise `BadFile`."""
    if len(data) > LARGEST_XML:
        raise BadFile(too_large())
    if data.startswith((b"PK\x03\x04", b"\x1f\x8b")):
        raise BadFile(Message("This is an archive. Export the questions in Moodle XML format."))
    if not looks_like_xml(data[:4096]):
        raise BadFile(Message("This is not XML. Export the questions in Moodle XML format."))
    root = _parse(_decoded(data))
    questions = root.findall("question") if root.tag == "quiz" else []
    if all(each.get("type") == "category" for each in questions):
        raise BadFile(Message("This XML file contains no Moodle questions."))
    if len(questions) > MOST_QUESTIONS:
        raise BadFile(_too_many())
    return questions


def _too_many() -> Message:
    return Message("This file contains too many items. Export fewer questions at a time.")


def _decoded(data: bytes) -> str:
    """Trust a declared code page only where the bytes are not UTF-8: editors leave it stale."""
    declared = _DECLARED.match(data)
    encoding = declared[1].decode().lower() if declared else "utf-8"
    is_utf8 = data.decode(errors="ignore").encode() == data
    try:
        if is_utf8 or encoding.startswith(("utf", "us-ascii")) or encoding == "iso-8859-1":
            return decode(data)
        if re.match(r"iso|windows|cp|latin|koi|mac|shift|euc|gb|big5", encoding):
            return data.decode(encoding)
    except (UnicodeError, LookupError):
        pass
    raise BadFile(Message("The encoding of this file cannot be read. Save it as UTF-8."))


def _parse(text: str) -> Element:
    text = _PROLOGUE.sub(lambda found: "\n" * found[0].count("\n"), printable(text))
    parser = DefusedXMLParser(target=_BoundedTree(), forbid_dtd=True)
    try:
        parser.feed(text)
        root: Element = parser.close()
    except ParseError as error:
        message = Message(
            "This XML file is damaged or incomplete at line {line}. Export it again.",
            line=error.position[0],
        )
        raise BadFile(message) from None
    except DefusedXmlException:
        message = Message("This file declares entities or a DTD, which a Moodle export never does.")
        raise BadFile(message) from None
    return root


class _BoundedTree(TreeBuilder):
    depth = elements = 0

    def start(self, tag: Any, attributes: Any, /) -> Element:
        self.depth += 1
        self.elements += 1
        if self.depth > DEEPEST_XML:
            raise BadFile(
                Message("This XML file has more than {n} levels of nesting.", n=DEEPEST_XML)
            )
        if self.elements > MOST_ELEMENTS:
            raise BadFile(_too_many())
        return super().start(tag, attributes)

    def end(self, tag: str, /) -> Element:
        self.depth -= 1
        return super().end(tag)


def printable(text: str) -> str:
    return _UNWANTED.sub("", text)


def field(element: Element, path: str = ".") -> str:
    """Return the text of a field, whether or not it is wrapped in <text>."""
    found = element.find(path)
    if found is None:
        return ""
    inner = found.find("text")
    return printable((found.text or "") if inner is None else "".join(inner.itertext())).strip()


def number(text: str, default: float | None = None) -> float:
    if not text.strip() and default is not None:
        return default
    try:
        if math.isfinite(value := float(text.replace(",", "."))):
            return value
    except ValueError:
        pass
    raise CannotConvert(Message("Expected a number, but found “{text}”.", text=text[:40]))


def numeral(value: float) -> str:
    """Write a number in full, without the noise of binary fractions."""
    return f"{value + 0.0:.15g}"
