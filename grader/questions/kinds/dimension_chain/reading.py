"""Turns the form's rows into dimensions, and back. A row has `N.part`, `N.start` and `N.end`."""

from collections.abc import Iterable, Mapping, Sequence

from grader.language import Message
from grader.quantities.refusals import Refusal, RefusalText
from grader.questions.kinds.common.refusals import NOT_AMONG
from grader.questions.kinds.dimension_chain.stack import MOST_PARTS, ChainLink, PartStack
from grader.questions.kinds.form_values import FormValues

_MOST_ROWS = 3 * MOST_PARTS
INCOMPLETE = RefusalText(
    "chain-incomplete",
    Refusal.NOT_AN_OPTION,
    Message("Give each dimension its part and two different faces."),
)


def read_links(stack: PartStack, text: str) -> list[ChainLink]:
    """List the rows, also those that are not finished, or raise `UnreadableAnswer`."""
    values = FormValues.from_text(text)
    cells = [part.rpartition(".") for part in values.parts if part]
    rows = sorted({row for row, _, _ in cells}, key=lambda row: (len(row), row))
    if not 0 < len(rows) <= _MOST_ROWS or any(key not in ChainLink._fields for *_, key in cells):
        raise INCOMPLETE.error()
    links = []
    for row in rows:
        part, *faces = words = [values.text(f"{row}.{key}").strip() for key in ChainLink._fields]
        for word, known in zip(words, (stack.parts, stack.faces, stack.faces), strict=True):
            if word and word not in known:
                raise NOT_AMONG.error(word=word[:40], known=", ".join(known))
        links.append(
            ChainLink(part, *(sorted(faces, key=stack.faces.index) if all(faces) else faces))
        )
    return links


def is_finished(link: ChainLink) -> bool:
    return all(link) and link.start != link.end


def text_of_links(links: Iterable[Sequence[str]]) -> str:
    parts = {
        f"{number}.{key}": [word]
        for number, link in enumerate(links, 1)
        for key, word in zip(ChainLink._fields, link, strict=True)
    }
    return FormValues(parts).to_text()


def text_of_data(data: object) -> str:
    """Write a list of `{part, between}`. Anything else gives a text that is refused."""
    if not isinstance(data, list | tuple):
        return "?"
    links = []
    for entry in data:
        between = entry.get("between") if isinstance(entry, Mapping) else None
        if not isinstance(between, list | tuple) or len(between) != 2 or "part" not in entry:
            return "?"
        links.append([str(each) for each in (entry["part"], *between)])
    return text_of_links(links)
