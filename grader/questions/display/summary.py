"""What a list shows of a question, small enough to store, so that listing loads no question."""

import re
from dataclasses import dataclass, field
from weakref import WeakKeyDictionary

from grader.language import LANGUAGES
from grader.quantities.unit_words import fold
from grader.questions.display.statement import title_of
from grader.questions.kinds.registry import kind_of
from grader.questions.model.texts import translated
from grader.questions.question import Question

#: Raise the number whenever `summary_of` changes. Stored summaries are then made again.
RECIPE = f"2 {' '.join(LANGUAGES)}"


@dataclass(frozen=True)
class QuestionSummary:
    #: That of its version.
    digest: str
    titles: dict[str, str]
    topics: list[str]
    languages: list[str]
    steps: int
    points: float
    has_figure: bool
    #: The `search_words` of its texts in every language.
    words: str
    #: The names of the kinds of its steps.
    kinds: list[str] = field(default_factory=list)

    def title(self, locale: str) -> str:
        return translated(self.titles, locale)


_made: WeakKeyDictionary[Question, QuestionSummary] = WeakKeyDictionary()


def summary_of(question: Question) -> QuestionSummary:
    if summary := _made.get(question):
        return summary
    model = question.model
    texts = [model.title, model.statement, *(asked.ask for asked in model.asked.values())]
    texts += [text for each in model.sections for text in (each.title, each.text)]
    summary = _made[question] = QuestionSummary(
        question.source.digest,
        {language: title_of(question, language) for language in LANGUAGES},
        list(model.topics),
        list(model.languages),
        len(model.steps),
        sum(step.points for step in model.steps),
        model.figure is not None,
        search_words(*(text.plain(language) for text in texts for language in LANGUAGES)),
        sorted({kind_of(step).name for step in model.steps}),
    )
    return summary


def search_words(*texts: str) -> str:
    """Return each word of the texts once, without case or accents."""
    return " ".join(dict.fromkeys(map(fold, re.findall(r"[\w-]+", " ".join(texts)))))
