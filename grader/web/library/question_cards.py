"""A question in a list of questions."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.language import LANGUAGES, Message
from grader.quantities.unit_words import fold
from grader.questions.display.summary import QuestionSummary, search_words, summary_of
from grader.questions.question import Question

#: The names of the bank's topics. Any other topic is shown as its author wrote it.
TOPICS = {
    "gears": Message("Gears"),
    "shafts": Message("Shafts"),
    "friction": Message("Friction"),
    "springs": Message("Springs"),
    "screws": Message("Screws"),
    "power": Message("Power"),
    "bearings": Message("Bearings"),
    "beams": Message("Beams"),
    "fatigue": Message("Fatigue"),
    "fasteners": Message("Keys and bolts"),
    "belts": Message("Belts"),
    "fits": Message("Fits and tolerances"),
    "statics": Message("Statics"),
    "mechanisms": Message("Mechanisms"),
    "hydraulics": Message("Hydraulics"),
}
_OTHER = Message("Other")


@dataclass(frozen=True)
class Card:
    #: What the question is called in addresses and forms.
    id: str
    title: str
    topics: list[str]
    steps: int
    #: What names its figure in an address, if it has one.
    figure: str | None
    #: Its words in every language, without case or accents.
    words: str


def shelves(
    questions: Mapping[str, QuestionSummary | Question], locale: str, search: str = ""
) -> dict[str, list[Card]]:
    """Group by their first topic the questions that hold every word searched for."""
    wanted = search_words(search).split()
    grouped = defaultdict(list)
    for name, each in questions.items():
        card = _card(name, each if isinstance(each, QuestionSummary) else summary_of(each), locale)
        if all(word in card.words for word in wanted):
            grouped[card.topics[0] if card.topics else _OTHER.text(locale)].append(card)
    return {
        topic: sorted(grouped[topic], key=lambda c: sort_key(c.title))
        for topic in sorted(grouped, key=sort_key)
    }


def sort_key(words: str) -> str:
    """Ignore case and accents, and put "Question 2" before "Question 10"."""
    return re.sub(r"\d+", lambda number: number[0].zfill(12), fold(words))


def _card(name: str, summary: QuestionSummary, locale: str) -> Card:
    return Card(
        name,
        summary.title(locale),
        [topic_name(topic, locale) for topic in summary.topics],
        summary.steps,
        summary.digest if summary.has_figure else None,
        searched_text(name, summary),
    )


def searched_text(name: str, summary: QuestionSummary, tags: Sequence[str] = ()) -> str:
    topics = (topic_name(topic, each) for topic in summary.topics for each in LANGUAGES)
    return f"{search_words(name, *topics, *tags)} {summary.words}"


def topic_name(topic: str, locale: str) -> str:
    return TOPICS[topic].text(locale) if topic in TOPICS else topic
