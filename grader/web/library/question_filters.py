"""The search and the filters of every list of questions. To add a filter, add it to `FILTERS`."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from math import ceil

from grader.language import LANGUAGES, Message
from grader.questions.display.summary import search_words
from grader.questions.kinds.registry import ENTRY_KINDS
from grader.services.library.catalogue import OfferedQuestion, Provenance
from grader.web.library.question_cards import TOPICS, searched_text, sort_key, topic_name

SOURCES = {
    Provenance.OWN: Message("Your questions"),
    Provenance.SHARED: Message("From colleagues"),
    Provenance.BANK: Message("Built-in bank"),
}
_ARCHIVED = {"only": Message("Only archived"), "too": Message("Archived too")}


@dataclass(frozen=True)
class QuestionFilter:
    #: Its field in a form or an address.
    name: str
    label: Message
    #: The values that a question has, each with its words in a language.
    values: Callable[[OfferedQuestion, str], Mapping[str, str]]


def _source(question: OfferedQuestion, locale: str) -> dict[str, str]:
    return {question.provenance.value: SOURCES[question.provenance].text(locale)}


def _topics(question: OfferedQuestion, locale: str) -> dict[str, str]:
    """An imported "Gears" is the bank's `gears`."""
    keyed = {_key(topic): topic for topic in question.summary.topics}
    return {k: topic_name(k if k in TOPICS else topic, locale) for k, topic in keyed.items() if k}


def _tags(question: OfferedQuestion, _: str) -> dict[str, str]:
    return {_key(tag): tag for tag in question.tags}


def _languages(question: OfferedQuestion, _: str) -> dict[str, str]:
    return {code: LANGUAGES.get(code, code) for code in question.summary.languages}


def _kinds(question: OfferedQuestion, locale: str) -> dict[str, str]:
    return {name: ENTRY_KINDS[name].label.text(locale) for name in question.summary.kinds}


def _key(text: str) -> str:
    return " ".join(text.split()).casefold()


FILTERS = (
    QuestionFilter("source", Message("Source"), _source),
    QuestionFilter("topic", Message("Topic"), _topics),
    QuestionFilter("tag", Message("Tag"), _tags),
    QuestionFilter("language", Message("Language"), _languages),
    QuestionFilter("kind", Message("Kind of answer"), _kinds),
)
_FIELDS = ("q", *(each.name for each in FILTERS), "archived")


@dataclass(frozen=True)
class FilterMenu:
    name: str
    label: Message
    #: The words for each value. The empty value leaves the filter out.
    options: Mapping[str, str]
    chosen: str


@dataclass(frozen=True)
class FoundQuestions:
    #: The fields of the search that are filled in.
    asked: Mapping[str, str]
    menus: Sequence[FilterMenu]
    #: By source, then by topic and title.
    matches: Sequence[OfferedQuestion]
    page: int
    page_size: int

    @property
    def pages(self) -> int:
        return max(ceil(len(self.matches) / self.page_size), 1)

    @property
    def shown(self) -> Sequence[OfferedQuestion]:
        return self.matches[(self.page - 1) * self.page_size : self.page * self.page_size]

    @property
    def own(self) -> list[OfferedQuestion]:
        return [each for each in self.matches if each.provenance is Provenance.OWN]


def asked_in(fields: Mapping[str, str]) -> dict[str, str]:
    return {name: fields[name] for name in _FIELDS if fields.get(name)}


def find(
    questions: Sequence[OfferedQuestion],
    fields: Mapping[str, str],
    locale: str,
    page_size: int,
    *,
    offers_archived: bool = True,
) -> FoundQuestions:
    """Search as a form's fields ask. A page beyond the last is the last."""
    asked = asked_in(fields)
    archived = asked.get("archived", "") if offers_archived else ""
    states = {"only": [True], "too": [True, False]}.get(archived, [False])
    matches = listed = [each for each in questions if each.is_archived in states]
    menus = []
    for each in FILTERS:
        chosen = asked.get(each.name, "")
        menus.append(_menu(each, listed, chosen, locale))
        matches = [q for q in matches if chosen in each.values(q, locale)] if chosen else matches
    if offers_archived:
        options = {"": Message("Not archived"), **_ARCHIVED}
        words = {value: label.text(locale) for value, label in options.items()}
        menus.append(FilterMenu("archived", Message("Archive"), words, archived))
    if wanted := search_words(asked.get("q", "")).split():
        texts = ((q, searched_text(q.name, q.summary, q.tags)) for q in matches)
        matches = [q for q, text in texts if all(word in text for word in wanted)]
    typed, last = fields.get("page", ""), max(ceil(len(matches) / page_size), 1)
    page = min(max(int(typed), 1), last) if typed.isdecimal() and len(typed) < 10 else 1
    in_order = sorted(matches, key=lambda each: _place(each, locale))
    return FoundQuestions(asked, menus, in_order, page, page_size)


def topics_of(question: OfferedQuestion, locale: str) -> list[str]:
    return list(_topics(question, locale).values())


def _menu(
    of: QuestionFilter, questions: Sequence[OfferedQuestion], chosen: str, locale: str
) -> FilterMenu:
    """The value that is chosen stays in the menu, even if no question has it any more."""
    words, counts = ({chosen: chosen} if chosen else {}), Counter[str]()
    for question in questions:
        values = of.values(question, locale)
        words.update(values)
        counts.update(values.keys())
    in_order = sorted(words, key=lambda value: sort_key(words[value]))
    options = {value: f"{words[value]} ({counts[value]})" for value in in_order}
    return FilterMenu(of.name, of.label, {"": Message("All").text(locale), **options}, chosen)


def _place(question: OfferedQuestion, locale: str) -> tuple[int, str, str]:
    topic = next(iter(topics_of(question, locale)), "")
    rank = list(SOURCES).index(question.provenance)
    return rank, sort_key(topic), sort_key(question.summary.title(locale))
