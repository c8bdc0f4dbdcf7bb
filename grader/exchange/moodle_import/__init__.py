"""Moodle XML, read into question files: bytes in, checked questions and a report out."""

from grader.exchange.moodle_import.convert import read_moodle_xml
from grader.exchange.moodle_import.report import (
    COMMON_DIFFERENCES,
    BadFile,
    Fate,
    Outcome,
    Report,
)
from grader.exchange.moodle_import.xml_reader import LARGEST_XML, looks_like_xml, too_large

__all__ = [
    "COMMON_DIFFERENCES",
    "LARGEST_XML",
    "BadFile",
    "Fate",
    "Outcome",
    "Report",
    "looks_like_xml",
    "read_moodle_xml",
    "too_large",
]
