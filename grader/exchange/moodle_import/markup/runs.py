"""Writes runs of words, each with one look, as lines of Markdown."""

import re
from collections.abc import Callable, Iterable
from itertools import groupby
from typing import NamedTuple

from grader.exchange.moodle_import.markup.looks import Look

_SPECIAL = re.compile(r"[\\`*_\[\]$|]|&(?=#?\w+;)|<(?=[^\s<>]{1,300}>)")
_STARTS_A_BLOCK = re.compile(r"^(\d*)((?<=\d)[.)](?= |$)|(?<!\d)(?:[#>=~]|[-+](?=[- ]|$)))")
_WORDS = re.compile(r"[^\W_](?:.*[^\W_])?")
#: Keeps the stars that end one emphasis from running into those that start the next.
_JOINER = "\N{WORD JOINER}"


class TextRun(NamedTuple):
    #: Plain text with marks. A line feed ends a line.
    text: str
    look: Look = Look()


def escaped(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", text)


def lines_of(runs: Iterable[TextRun], code: Callable[[str], str]) -> list[str]:
    """`code` gives the Markdown for words that are code. A blank line comes as an empty one."""
    lines: list[list[TextRun]] = [[]]
    for text, look in runs:
        first, *others = text.split("\n")
        lines[-1].append(TextRun(first, look))
        lines += [[TextRun(each, look)] for each in others]
    written = [_line(each, code) for each in lines]
    # A single space before a line is a slip, unless other lines are indented.
    has_indents = any(line.startswith(("\xa0\xa0", "\xa0 ")) for line in written)
    return [
        line
        if has_indents and line.startswith("\xa0")
        else _STARTS_A_BLOCK.sub(r"\1\\\2", line.lstrip())
        for line in written
    ]


def _line(runs: list[TextRun], code: Callable[[str], str]) -> str:
    parts: list[str] = []
    for look, same in groupby((each for each in runs if each.text), lambda run: run.look):
        text = "".join(each.text for each in same)
        if words := text.strip():
            before, _, after = text.partition(words)
            text = before + _styled(words, look, code) + after
        if parts and text.startswith("*") and parts[-1].endswith("*"):
            parts.append(_JOINER)
        if parts and text.startswith("[") and parts[-1].endswith("!"):  # it would start an image
            parts.append(_JOINER)
        parts.append(text)
    return re.sub(" +", " ", "".join(parts)).rstrip().lstrip(" ")


def _styled(words: str, look: Look, code: Callable[[str], str]) -> str:
    text = code(words) if look.is_code else escaped(words)
    if stars := "*" * (2 * look.is_bold + look.is_italic):
        text = _WORDS.sub(rf"{stars}\g<0>{stars}", text)
    if look.link:
        text = f"[{text}]({look.link})"
    return f"[{text}]{{{look.span}}}" if look.span else text
