"""Shares a text with gaps between the statement and the steps, which a page shows below it."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise

from grader.exchange.moodle_import.markdown import BREAK, escaped
from grader.exchange.moodle_import.question_draft import Spec, Texts, plain
from grader.language import LANGUAGES, Message
from grader.questions.model.schema import ANY_LANGUAGE
from grader.questions.model.spans import SPAN_END
from grader.questions.model.texts import translated

BLANK = "…"

_STRUCTURE = re.compile(r"\||- |\d+[.)] |```|\$\$|### ")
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


def lay_out(
    text: Texts, steps: Mapping[str, Spec | None], parts: Mapping[str, Texts] | None = None
) -> Texts:
    """Give each gap's step its `ask`, and return the statement. A gap without a step is None.

    `parts` has the text of the part to which a gap belongs, where the question has parts.
    """
    asked = {gap: step for gap, step in steps.items() if step is not None}
    blanks = dict.fromkeys(map(ord, steps.keys() - asked.keys()), BLANK)
    text = {language: markdown.translate(blanks) for language, markdown in text.items()}
    moved = {}
    for language, markdown in text.items():
        own = {gap: translated(part, language) for gap, part in (parts or {}).items() if part}
        if found := _moved(markdown, [*asked], own):
            moved[language] = found
    # A reader whose language has an empty text would be given another language's.
    if len(moved) < len(text) or len({bool(statement) for statement, _ in moved.values()}) > 1:
        moved = {language: _numbered(markdown, [*asked]) for language, markdown in text.items()}
    for number, (gap, step) in enumerate(asked.items(), start=1):
        fallback = plain(_label(number)) if len(asked) > 1 else answer_word()
        around = {language: asks.get(gap, "") for language, (_, asks) in moved.items()}
        if any(around.values()):
            around = {each: ask or translated(fallback, each) for each, ask in around.items()}
        else:
            around = {}
        step["ask"] = joined([around, step.get("ask") or {}], BREAK) or fallback
    return {language: statement for language, (statement, _) in moved.items() if statement}


def _label(number: int) -> str:
    return f"**({number})**"


def _moved(
    markdown: str, gaps: Sequence[str], parts: Mapping[str, str]
) -> tuple[str, dict[str, str]] | None:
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
    paragraphs = [n for n, block in enumerate(blocks[first:]) for _ in block.split(BREAK)]
    places = {n: gap for n, line in enumerate(lines) for gap in _gaps_in(line, gaps)}
    cuts = [start]
    for above, below in pairwise(places):
        between = slice(above, below + 1)
        own = [re.split(r"\\\n|\n\n", parts.get(places[n], "")) for n in (above, below)]
        if (count := _notes(lines[between], paragraphs[between], own, gaps)) is None:
            return None
        cuts.append(above + 1 + count)
    spans = zip(places.values(), pairwise([*cuts, len(lines)]), strict=False)
    asks = {gap: _ask(BREAK.join(lines[top:end]), gap) for gap, (top, end) in spans}
    if not asks:
        return markdown, {}
    return "\n\n".join(filter(None, [*blocks[:first], BREAK.join(lines[:start])])), asks


def _notes(
    lines: Sequence[str], paragraphs: Sequence[int], own: Sequence[list[str]], gaps: Sequence[str]
) -> int | None:
    """Count the lines between two gaps that go with the first, or give None if it is unclear."""
    above, below = [0], [len(lines) - 1]
    for n, line in enumerate(lines[1:-1], start=1):
        words = line.strip("* \xa0")
        if (line in own[0]) != (line in own[1]):
            (above if line in own[0] else below).append(n)
        elif n == len(lines) - 2 and lines[-1][0] in gaps:
            below.append(n)
        elif (paragraphs[n] == paragraphs[0]) != (paragraphs[n] == paragraphs[-1]):
            (above if paragraphs[n] == paragraphs[0] else below).append(n)
        elif re.fullmatch(r"\(\**[^()]{4,}\)\.?", words):
            above.append(n)
        elif words.endswith(":"):
            below.append(n)
    return max(above) if max(above) + 1 == min(below) else None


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
    if len(re.findall(r"(?<!\\)\[", line)) != len(re.findall(r"(?<!\\)\]", line)):
        line = re.sub(rf"{SPAN_END.pattern}|(\$[^$]*\$|\\.)|\[", lambda found: found[2] or "", line)
    line = re.sub(r"^\s*(?:- |\d+[.)] |### )|^[\s,;.)]+", "", line)
    return re.sub(r"(\$[^$]*\$|`[^`]*`|\\.)|\*", lambda found: found[1] or "", line).strip()


def _gaps_in(text: str, gaps: Sequence[str]) -> list[str]:
    return [gap for gap in gaps if gap in text]
