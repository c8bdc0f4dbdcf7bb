"""Shares a text with gaps between the statement and the steps, which a page shows below it."""

import re
from collections.abc import Mapping, Sequence

from grader.exchange.moodle_import.markdown import BREAK, escaped
from grader.exchange.moodle_import.question_draft import Spec, Texts, plain
from grader.language import LANGUAGES, Message
from grader.questions.model.schema import ANY_LANGUAGE
from grader.questions.model.texts import translated

BLANK = "…"

_STRUCTURE = re.compile(r"\||- |\d+\. |```|\$\$")
_LONGEST_ASK = 300


def answer_word() -> Texts:
    return {language: Message("Your answer").text(language) for language in LANGUAGES}


def in_unit(ask: Texts, unit: str) -> Texts:
    return joined([ask, plain(f"({escaped(unit)})")], " ") if unit else ask


def joined(parts: Sequence[Texts], separator: str) -> Texts:
    """Join texts in each language that any of them has."""
    parts = [part for part in parts if part]
    languages = dict.fromkeys(language for part in parts for language in part)
    if len(languages) > 1:
        languages.pop(ANY_LANGUAGE, None)
    return {each: separator.join(translated(p, each) for p in parts) for each in languages}


def lay_out(text: Texts, steps: Mapping[str, Spec | None]) -> Texts:
    """Give each gap's step its `ask`, and return the statement. A gap without a step is None."""
    asked = {gap: step for gap, step in steps.items() if step is not None}
    statement: Texts = {}
    asks: dict[str, Texts] = {gap: {} for gap in asked}
    for language, markdown in text.items():
        for gap in steps.keys() - asked.keys():
            markdown = markdown.replace(gap, BLANK)
        statement[language], found = _moved(markdown, [*asked]) or _numbered(markdown, [*asked])
        for gap, ask in found.items():
            asks[gap][language] = ask
    for number, (gap, step) in enumerate(asked.items(), start=1):
        own = step.get("ask") or {}
        fallback = plain(_label(number)) if len(asked) > 1 else answer_word()
        around = {language: ask for language, ask in asks[gap].items() if ask}
        step["ask"] = joined([around, own], BREAK) or fallback
    return {language: each for language, each in statement.items() if each}


def _label(number: int) -> str:
    return f"**({number})**"


def _moved(markdown: str, gaps: Sequence[str]) -> tuple[str, dict[str, str]] | None:
    """Make a step's text of each line with a gap, if the text ends in such lines."""
    blocks = markdown.split("\n\n")
    first = next((n for n, block in enumerate(blocks) if _gaps_in(block, gaps)), len(blocks))
    is_bare = first < len(blocks) and blocks[first].partition(BREAK)[0] in gaps
    if is_bare and first and gaps[1:] and not _STRUCTURE.match(blocks[first - 1]):
        first -= 1  # a gap without words of its own takes the line before it
    lines = [line for block in blocks[first:] for line in block.split(BREAK)]
    is_structured = any(_STRUCTURE.match(block) for block in blocks[first:])
    if is_structured or any(len(_gaps_in(line, gaps)) > 1 for line in lines):
        return None
    start = next((n for n, line in enumerate(lines) if _gaps_in(line, gaps)), 0)
    if start and first + start > 1 and gaps[1:] and lines[start] in gaps:  # leave a statement
        start -= 1
    asks: dict[str, list[str]] = {}
    waiting: list[str] = []
    for line in lines[start:]:
        waiting.append(line)
        for gap in _gaps_in(line, gaps):
            asks[gap], waiting = waiting, []
    if asks:
        asks[next(reversed(asks))] += waiting
    statement = "\n\n".join(filter(None, [*blocks[:first], BREAK.join(lines[:start])]))
    return statement, {gap: _ask(BREAK.join(each), gap) for gap, each in asks.items()}


def _ask(text: str, gap: str) -> str:
    """The field follows the text, so a gap at the very end needs no sign."""
    return text.removesuffix(gap).removesuffix(BREAK).strip().replace(gap, BLANK)


def _numbered(markdown: str, gaps: Sequence[str]) -> tuple[str, dict[str, str]]:
    """Keep the text whole with numbered gaps, and repeat in each step the words before its gap."""
    labels = {gap: _label(number) for number, gap in enumerate(gaps, start=1)}
    asks = {}
    for gap, label in labels.items():
        if gap in markdown:
            before = re.split(f"[{''.join(gaps)}]", markdown.partition(gap)[0])[-1]
            asks[gap] = f"{_last_words(before)} {label}".strip()
    for gap, label in labels.items():
        markdown = re.sub(rf"(?<=\S)(?={gap})|(?<={gap})(?=\w)", " ", markdown)
        markdown = markdown.replace(gap, f"{label} {BLANK}")
    return markdown, asks


def _last_words(markdown: str) -> str:
    """Return a text's last line without its markup, if it makes sense alone."""
    line = markdown.replace(BREAK, "\n").rstrip().rpartition("\n")[2]
    if len(line) > _LONGEST_ASK or re.search(r"\||```|\$\$|!\[", line):
        return ""
    line = re.sub(r"^\s*(?:- |\d+\. )|^[\s,;.)]+", "", line)
    return re.sub(r"(\$[^$]*\$|\\.)|\*", lambda found: found[1] or "", line).strip()


def _gaps_in(text: str, gaps: Sequence[str]) -> list[str]:
    return [gap for gap in gaps if gap in text]
