"""Places the cells of an HTML table on a grid, as a browser does."""

from collections.abc import Callable, Iterator

from grader.exchange.moodle_import.markup.tree import HtmlElement
from grader.exchange.moodle_import.report import CannotConvert
from grader.language import Message

_WIDEST, _MOST_CELLS = 50, 10_000
_CELLS = ("td", "th")
_ORDER = {"thead": 0, "tfoot": 2}

#: A merged cell stands in each place that it covers.
CellGrid = list[list[HtmlElement | None]]
_Filter = Callable[[HtmlElement], bool]


def grid_of(table: HtmlElement, is_shown: _Filter) -> CellGrid:
    rows = sorted(_within(table, ("tr",), is_shown), key=lambda row: _ORDER.get(_group(row).tag, 1))
    places: dict[tuple[int, int], HtmlElement] = {}
    for top, row in enumerate(rows):
        left = 0
        for cell in _within(row, _CELLS, is_shown):
            while (top, left) in places:
                left += 1
            width = min(max(cell.whole_number("colspan", 1), 1), _WIDEST)
            height = max(cell.whole_number("rowspan", 1) or len(rows), 1)
            for down in range(top, min(top + height, len(rows))):
                if _group(rows[down]) is not _group(row):
                    break
                places |= {(down, across): cell for across in range(left, left + width)}
                if len(places) > _MOST_CELLS:
                    raise _too_large()
            left += width
    starts: dict[HtmlElement, tuple[int, int]] = {}
    for place in sorted(places):
        starts.setdefault(places[place], place)
    downs, acrosses = (sorted({place[n] for place in starts.values()}) for n in (0, 1))
    if len(acrosses) > _WIDEST:
        raise _too_large()
    return [[places.get((down, across)) for across in acrosses] for down in downs]


def outside_cells(element: HtmlElement, is_shown: _Filter) -> Iterator[HtmlElement | str]:
    """Yield a table's caption, and whatever else it holds that is in no cell."""
    for child in element.children:
        if isinstance(child, str):
            yield child
        elif not is_shown(child) or (child.tag in _CELLS and element.tag == "tr"):
            continue
        elif child.tag != "table" and (child.tag == "tr" or any(_within(child, ("tr",), is_shown))):
            yield from outside_cells(child, is_shown)
        else:
            yield child


def _within(
    element: HtmlElement, tags: tuple[str, ...], is_shown: _Filter
) -> Iterator[HtmlElement]:
    for child in filter(is_shown, element.elements):
        if child.tag in tags:
            yield child
        elif child.tag in ("thead", "tbody", "tfoot", "form"):
            yield from _within(child, tags, is_shown)


def _group(row: HtmlElement) -> HtmlElement:
    return row.parent or row


def _too_large() -> CannotConvert:
    return CannotConvert(Message("One of its tables is too large."))
