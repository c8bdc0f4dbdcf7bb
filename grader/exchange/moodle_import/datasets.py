"""The wildcards of a calculated question, and the values that Moodle draws them from."""

import html
import re
from collections.abc import Mapping
from functools import partial
from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.formula_builder import Term, are_natural, literal
from grader.exchange.moodle_import.functions import applied
from grader.exchange.moodle_import.php_parser import parse_formula
from grader.exchange.moodle_import.question_draft import QuestionDraft
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.texts import Fill, TextConverter
from grader.exchange.moodle_import.variables import Variables
from grader.exchange.moodle_import.xml_reader import field, number, numeral
from grader.language import Message

_WILDCARD = re.compile(r"\{([^\W\d_][\w\s-]*+)\}")
_IN_TEXT = re.compile(rf"\{{=((?:[^{{}}]|{_WILDCARD.pattern})*+)\}}")


class Wildcards:
    def __init__(self, question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
        self.draft, self.prose = draft, prose
        self.variables = Variables(draft, is_plugin=False)
        found = question.findall("dataset_definitions/dataset_definition")
        definitions = {field(each, "name"): each for each in found}
        #: Our name for each of Moodle's.
        self.names = {name: draft.new_name(name) for name in definitions}
        self._draw({self.names[name]: each for name, each in definitions.items()})
        is_shared = any(field(each, "status") == "shared" for each in found)
        if is_shared and field(question, "synchronize") not in ("", "0"):
            draft.lose(Message("Its values are no longer synchronised with other questions."))

    def term(self, formula: str) -> Term:
        def ours(wildcard: re.Match[str]) -> str:
            if wildcard[1] not in self.names:
                raise CannotConvert(
                    Message("It uses {name}, which has no values.", name=wildcard[0][:60])
                )
            return f" {self.names[wildcard[1]]} "

        return self.variables.term(parse_formula(_WILDCARD.sub(ours, formula), juxtaposes=False))

    def fill(self, text: str, rounding: tuple[str, float] | None = None) -> str:
        def computed(found: re.Match[str]) -> str:
            term = self.term(html.unescape(found[1]))
            if rounding:
                term = applied(rounding[0], [term, literal(rounding[1])])
            return self.prose.value(self.draft.derive("shown", term.number.text))

        def shown(found: re.Match[str]) -> str:
            return self.prose.value(self.names[found[1]]) if found[1] in self.names else found[0]

        return _WILDCARD.sub(shown, _IN_TEXT.sub(computed, text))

    def filler_for(self, answer: Element) -> Fill:
        """An answer says to how many decimals, or figures, the formulas in its texts are shown."""
        function = "sigfig" if field(answer, "correctanswerformat") == "2" else "round"
        length = number(field(answer, "correctanswerlength"), 2)
        return partial(self.fill, rounding=(function, length))

    def _draw(self, definitions: Mapping[str, Element]) -> None:
        """Moodle draws one item number for all wildcards, and teachers edit items to fit."""
        items = {name: _items(each) for name, each in definitions.items()}
        columns = {name: values for name, values in items.items() if values}
        numbers = sorted(set.intersection(*map(set, columns.values()))) if columns else []
        for name, definition in definitions.items():
            if name not in columns:
                self._draw_from_range(name, definition)
                continue
            is_natural = are_natural(list(columns[name].values()))
            self.variables.values[name] = Term(name, is_natural=is_natural)
            low, high = (field(definition, end).split()[:1] for end in ("minimum", "maximum"))
            if low and high:
                self.draft.comments.append(f"There, {name} ranges from {low[0]} to {high[0]}.")
        if columns:
            self.draft.given[self.draft.new_name("data_set")] = {
                "columns": {name: {"show": False} for name in columns},
                "rows": [[numeral(each[n]) for each in columns.values()] for n in numbers],
            }

    def _draw_from_range(self, name: str, definition: Element) -> None:
        low, high = sorted(number(field(definition, end)) for end in ("minimum", "maximum"))
        decimals = int(min(max(number(field(definition, "decimals"), 1), 0), 8))
        low, high = round(low, decimals), round(high, decimals)
        bounds = {"from": numeral(low), "to": numeral(high), "by": numeral(10**-decimals)}
        self.draft.given[name] = {**bounds, "show": False}
        self.variables.values[name] = Term(name, is_natural=low >= 0 and not decimals)
        if field(definition, "distribution") == "loguniform":
            self.draft.lose(
                Message(
                    "{name} has a uniform distribution instead of a log-uniform one.", name=name
                )
            )


def _items(definition: Element) -> dict[float, float]:
    items = {
        number(field(item, "number"), position): number(field(item, "value"))
        for position, item in enumerate(definition.findall("dataset_items/dataset_item"), start=1)
    }
    count = number(field(definition, "itemcount"), 0) or len(items)
    return {position: value for position, value in items.items() if position <= count} or items
