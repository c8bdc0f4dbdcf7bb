"""Finds a step whose answer can be negative, although nothing says which way is positive."""

import re
from collections.abc import Iterable, Iterator
from itertools import takewhile

import numpy as np

from grader.phrases import Phrase
from grader.quantities.dimension import PURE, TEMPERATURE
from grader.quantities.unit_words import fold
from grader.questions.kinds.check_data import StepWarning, VariantSample, often
from grader.questions.model.definition import StepDefinition
from grader.questions.model.texts import Text

_LANGUAGES = ("en", "fr")
#: These settle the sign wherever they stand, in folded text.
_CONVENTION = re.compile(
    r"\b(?:positi[fv]|negati[fv]|signs?\b|signed|signe|algebr|convention)|\(\+\)|\+ ?ve\b"
)
#: These only do in the step's own text: they name an axis, or a quantity that has its own sign.
_OWN_SIGN = re.compile(
    r"\b(?:compo[ns]|project|coord|abscis|ordinate|ordonn|(?:along|about|selon|suivant|sur|autour)"
    r" (?:the |de )?(?:l.axe )?[xyz]|clockwise|anti.?clock|counter.?clock|horaire|trigo"
    r"|deviation|ecart|difference|change|variation|clearance|jeu\b|interference|serrage|margin"
    r"|marge|error|erreur|principal|m(?:in|ax)im|smallest|least|mean|moyenne)"
)
#: A pure number only shows a direction if it is a ratio, as that of a gear train is.
_RATIO = re.compile(r"\b(?:ratio|rapport|raison)")
_NEGLIGIBLE = 1e-9


def sign_convention(asked: StepDefinition, sample: VariantSample) -> Iterator[StepWarning]:
    step, model = asked.step, sample.model
    if not step.is_numeric or step.equivalents or step.accept:
        return
    # Only these languages' words are known, so a convention in another would be missed.
    if step.unit.dimension == TEMPERATURE or not _is_known(asked.ask):
        return
    values = sample.values[step.id]
    share = float(np.mean(values < -_NEGLIGIBLE * np.max(abs(values))))
    if not share:
        return
    own = _words([asked.ask])
    if step.unit.dimension == PURE and not _RATIO.search(own):
        return
    labels = (given.heading.label for given in model.givens.values())
    earlier = (each.ask for each in takewhile(lambda each: each is not asked, model.asked.values()))
    everything = _words([model.statement, *labels, *earlier, asked.ask])
    if not (_CONVENTION.search(everything) or _OWN_SIGN.search(own)):
        problem = Phrase(
            "{step} is negative {often}, but no text gives its sign.",
            step=step.id,
            often=often(max(share, 0.01)),
        )
        remedy = Phrase(
            "Say in `ask` which direction is positive, or write `sign: either`"
        ).in_forms(
            Phrase("Say in `ask` which direction is positive, or accept either sign under `sign`")
        )
        yield StepWarning("no-sign-convention", problem, remedy)


def _is_known(text: Text) -> bool:
    return any(language == "*" or language[:2] in _LANGUAGES for language in text.versions)


def _words(texts: Iterable[Text | None]) -> str:
    plain = (text.plain(language) for text in texts if text for language in _LANGUAGES)
    return fold(" ".join(plain)).replace("_", " ")
