"""Finds options, or items, that the page shows with one text."""

from collections.abc import Iterator

from grader.language import LANGUAGES
from grader.marking.steps import Step
from grader.phrases import Phrase
from grader.questions.kinds.check_data import FIRST_LOOK, StepWarning, VariantSample
from grader.questions.kinds.common.twin_options import no_twins, twin_finder


def same_texts(step: Step, sample: VariantSample) -> Iterator[StepWarning]:
    asked = sample.model.asked[step.id]
    find = twin_finder(asked.options, asked.items, sample.model.givens)
    if find is no_twins:
        return
    names = {n for text in (*asked.options.values(), *asked.items.values()) for n in text.names}
    for index in range(FIRST_LOOK if names else 1):
        values = {name: sample.first[name][index].item() for name in names}
        for language in sample.model.languages or LANGUAGES:
            for noun, firsts in zip(
                (Phrase("options"), Phrase("items")), find(values, language), strict=True
            ):
                if pair := next(iter(firsts.items()), None):
                    when = Phrase(" in some variants") if names else ""
                    where = (
                        Phrase(" in {language}", language=language)
                        if len(sample.model.languages) > 1
                        else ""
                    )
                    problem = Phrase(
                        "The {noun} {pair} and {other} of {step} have the same text{where}{when}, "
                        "so they count as one.",
                        noun=noun,
                        pair=pair[1],
                        other=pair[0],
                        step=step.id,
                        where=where,
                        when=when,
                    )
                    yield StepWarning("same-text", problem, Phrase("Reword or remove one of them"))
                    return
