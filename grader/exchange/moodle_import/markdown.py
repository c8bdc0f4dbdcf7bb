"""Turns HTML into Markdown. Only words, their look and their structure come, so nothing can run."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from grader.exchange.moodle_import.markup.looks import indent_of
from grader.exchange.moodle_import.markup.runs import TextRun, escaped, lines_of
from grader.exchange.moodle_import.markup.tables import grid_of, outside_cells
from grader.exchange.moodle_import.markup.tree import HEADINGS, HtmlElement, parse_html
from grader.exchange.moodle_import.markup.words import Surroundings, WordReader
from grader.language import Message
from grader.questions.model.spans import LINE_BREAK

__all__ = ["BREAK", "escaped", "to_markdown"]

#: A line break inside a paragraph.
BREAK = "\\\n"

_LONGEST_HEADING = 80
#: Their content is not shown as blocks, whatever it holds.
_CLOSED = {"script", "iframe", "object", "video", "audio", "applet", "canvas", "button", "svg"}
_CLOSED |= {"select", "textarea", "math", "sup", "sub"}
#: A block of code can show none of these.
_RICHER_THAN_CODE = {"img", "sub", "sup", "math", "table", "ol", "ul"}

_Nodes = Iterable[HtmlElement | str]


def to_markdown(html: str, surroundings: Surroundings, *, inline: bool = False) -> str:
    """With `inline`, give one paragraph, in which blocks have become lines."""
    root, is_too_deep = parse_html(html)
    if is_too_deep:
        surroundings.lose(Message("Some formatting is nested too deeply, and is not kept."))
    writer = _BlockWriter(surroundings)
    if inline:
        return BREAK.join(filter(None, writer.lines(writer.words.content(root))))
    return _stacked(writer.blocks(root.children, root))


def _stacked(blocks: Iterable[str]) -> str:
    """Markdown would carry the numbers of one list on into the next, unless their signs differ."""
    stack: list[str] = []
    for block in blocks:
        is_next = stack and all(re.match(r"\d+\. ", each) for each in (stack[-1], block))
        stack.append(re.sub(r"(?m)^(\d+)\. ", r"\1) ", block) if is_next else block)
    return "\n\n".join(stack)


class _BlockWriter:
    def __init__(self, surroundings: Surroundings) -> None:
        self.surroundings, self.words = surroundings, WordReader(surroundings)

    def lines(self, runs: Iterable[TextRun]) -> list[str]:
        return lines_of(runs, self.surroundings.code)

    def blocks(self, nodes: _Nodes, parent: HtmlElement) -> Iterator[str]:
        for is_block, same in groupby(nodes, _is_block):
            if is_block:
                for node in same:
                    assert isinstance(node, HtmlElement)
                    yield from self.block(node) if self.words.is_shown(node) else ()
            else:
                runs = [run for node in same for run in self.words.runs(node, parent)]
                yield from self.paragraphs(self.indented(runs, parent))

    def indented(self, runs: list[TextRun], parent: HtmlElement) -> list[TextRun]:
        """An indent can carry meaning, as in an algorithm."""
        words = "".join(run.text for run in runs)
        if parent.tag != "p" or self.words.has_gap(words) or not re.search(r"\w", words):
            return runs
        indent = "\xa0" * 4 * indent_of(self.words.css(parent))
        return [
            TextRun(indent),
            *(TextRun(text.replace("\n", "\n" + indent), look) for text, look in runs),
        ]

    def paragraphs(self, runs: Iterable[TextRun]) -> Iterator[str]:
        return (BREAK.join(lines) for is_full, lines in groupby(self.lines(runs), bool) if is_full)

    def block(self, node: HtmlElement) -> Iterator[str]:
        self.words.look(node)
        if node.tag in HEADINGS:
            return self.heading(node)
        special = {"ul": self.listing, "ol": self.listing, "table": self.table, "pre": self.code}
        return special[node.tag](node) if node.tag in special else self.blocks(node.children, node)

    def heading(self, node: HtmlElement) -> Iterator[str]:
        """Teachers also use a heading to make a whole question larger. That becomes bold."""
        if any(map(_is_block, node.children)):
            yield from self.blocks(node.children, node)
            return
        runs = self.words.content(node)
        words = "".join(run.text for run in runs).strip()
        if not 0 < len(words) <= _LONGEST_HEADING or "\n" in words or self.words.has_gap(words):
            yield from self.paragraphs(runs)
        else:
            plain = self.lines(TextRun(text, look._replace(is_bold=False)) for text, look in runs)
            yield "### " + re.sub("#$", r"\\#", "".join(plain))

    def listing(self, node: HtmlElement) -> Iterator[str]:
        items: list[tuple[str, list[str]]] = []
        for label, child in self.words.items(node):
            blocks = list(self.blocks([child], node))
            if label is None and items:  # editors put an inner list beside its item
                items[-1][1].extend(blocks)
            elif blocks or label not in (None, "", "-"):
                items.append((label or "", blocks))
        labels = [label for label, _ in items]
        first = int(labels[0][:-1]) if labels and labels[0][:-1].isdecimal() else 1
        if labels in (["-"] * len(items), [f"{first + n}." for n in range(len(items))]):
            written = (
                f"{label} " + re.sub(r"\n(?=.)", "\n" + " " * (len(label) + 1), _stacked(blocks))
                for label, blocks in items
            )
            yield from filter(None, ["\n".join(written)])
            return
        for label, blocks in items:  # Markdown has no such list, so the labels become words
            [lead] = self.lines([TextRun(label)])
            if blocks and not re.match(r"\||- |\d+[.)] |```|#", blocks[0]):
                lead = f"{lead} {blocks.pop(0)}".strip()
            yield from filter(None, [lead, *blocks])

    def table(self, node: HtmlElement) -> Iterator[str]:
        yield from self.blocks(outside_cells(node, self.words.is_shown), node)
        grid = grid_of(node, self.words.is_shown)
        cells = [cell for row in grid for cell in row if cell]
        for cell in cells:
            self.words.look(cell)
        if len(cells) == 1 or (grid and len(grid[0]) == 1 and any(map(_holds_table, cells))):
            for cell in cells:  # it only frames its content
                yield from self.blocks(cell.children, cell)
            return
        texts = {
            cell: LINE_BREAK.join(filter(None, self.lines(self.words.content(cell))))
            for cell in dict.fromkeys(cells)
        }
        if len(texts) < len(cells):
            self.words.lose(Message("The merged cells of a table are split."))
        rows = []
        for row in grid:
            written = []
            for place in row:
                written.append(text := texts[place] if place else "")
                if place and (len(set(row)) == 1 or len(text) > 200 or self.words.has_gap(text)):
                    texts[place] = ""  # any other merged cell is repeated
            rows.append(written)
        if rows:
            rows.insert(1, ["---"] * len(rows[0]))
            yield "\n".join(f"| {' | '.join(row)} |" for row in rows)

    def code(self, node: HtmlElement) -> Iterator[str]:
        runs = self.words.content(node)
        text = "".join(run.text for run in runs).replace("\xa0", " ")
        is_marked = any(run.look.lines or run.look.link for run in runs)
        is_rich = any(each.tag in _RICHER_THAN_CODE for each in node.descendants())
        if is_marked or is_rich or self.words.has_gap(text):
            yield from self.paragraphs(runs)
        elif text := "\n".join(line.rstrip() for line in text.split("\n")).strip("\n"):
            if len({run.look.span for run in runs if run.text.strip()}) > 1:
                self.words.lose(Message("The colours in a block of code are not kept."))
            fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
            yield f"{fence}\n{text}\n{fence}"


def _is_block(node: HtmlElement | str) -> bool:
    return isinstance(node, HtmlElement) and node.is_block and node.tag not in _CLOSED


def _holds_table(cell: HtmlElement) -> bool:
    return any(each.tag == "table" for each in cell.descendants())
