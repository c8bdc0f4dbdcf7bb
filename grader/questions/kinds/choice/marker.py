"""Marks one option. One that uses earlier steps is a conclusion from the student's own."""

import math
from dataclasses import dataclass
from typing import Any

from grader.formulas.evaluation import is_same
from grader.language import Message
from grader.marking.follow_through import FollowThrough
from grader.marking.judging import (
    accepted,
    earned,
    mistaken,
    record_answer,
    targets_of,
    waiting_for_work,
)
from grader.marking.results import Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, Option, ParsedAnswer, Step
from grader.quantities.reading import read, refuse_if_too_long
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer
from grader.quantities.unit_words import fold
from grader.questions.kinds.common.twin_options import FindTwins, alike, no_twins

YES = Option("yes", 1.0, ("y", "true", "oui", "o", "vrai"))
NO = Option("no", 0.0, ("n", "false", "non", "faux"))

_NOT_YES_OR_NO = RefusalText("not-yes-or-no", Refusal.NOT_AN_OPTION, Message("Answer yes or no."))
_NOT_AN_OPTION = RefusalText(
    "not-an-option", Refusal.NOT_AN_OPTION, Message("Choose one of the options.")
)


@dataclass(frozen=True, eq=False)
class ChoiceMarker(Marker):
    find_twins: FindTwins = no_twins
    is_shuffled: bool = False

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        found = _options_named(step, text) or _options_of_value(step, text, locale)
        if len(found) != 1:
            raise _NOT_AN_OPTION.error()
        return ParsedAnswer(found[0].id, found[0], locale)

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        """Of the options with the chosen text, take the one that is best for the student."""
        chosen, options = answer.content.id, {option.id: option for option in step.options}
        twins = self.find_twins(follow_through.references, answer.locale).options
        judged = {
            name: judge_option(step, options[name], follow_through, rules)
            for name in alike(chosen, options, twins)
        }
        best = max(judged, key=lambda name: worth(judged[name]))
        found = judged[best]
        if found.verdict is not Verdict.UNREADABLE:
            record_answer(step, [options[best].value], found.verdict, follow_through)
        return found._replace(fingerprint=twins.get(chosen))

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        return next((each.id for each in step.options if is_same(each.value, reference)), "")

    def right_answer(self, step: Step, reference: Any) -> Any:
        return self.right_text(step, reference, "en") or reference


class YesNoMarker(ChoiceMarker):
    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        if not (found := _options_named(step, text)):
            raise _NOT_YES_OR_NO.error()
        return ParsedAnswer(found[0].id, found[0], locale)

    def right_answer(self, step: Step, reference: Any) -> Any:
        return reference == 1


def _options_named(step: Step, text: str) -> list[Option]:
    refuse_if_too_long(text)
    if by_id := [option for option in step.options if option.id == text.strip()]:
        return by_id
    typed = _plain(text)
    return [o for o in step.options if typed in map(_plain, (o.id, *o.spellings))]


def _options_of_value(step: Step, text: str, locale: str) -> list[Option]:
    """Find an option that is a quantity, such as a standard module, in any spelling of it."""
    try:
        reading = read(text, step.unit, locale, arithmetic=False, naming=step.naming)
    except UnreadableAnswer:
        return []
    is_value = reading.fits and not reading.is_bound
    quantities = (o for o in step.options if is_value and not isinstance(o.value, str))
    return [option for option in quantities if math.isclose(float(option.value), reading.si)]


def _plain(text: str) -> str:
    return fold(" ".join(text.split()).rstrip(" .!"))


def worth(found: Judgement) -> tuple[float, ...]:
    return found.credit, found.verdict is Verdict.CORRECT, found.mistake is not None


def judge_option(
    step: Step, option: Option, follow_through: FollowThrough, rules: Rules
) -> Judgement:
    if waiting := waiting_for_work(step, follow_through):
        return waiting
    if step.accept:
        found = accepted(step, option.value, follow_through)
        return earned(found, rules) if found else _wrong(step, option, None, follow_through, rules)
    own = follow_through.outcomes(step.formula, with_not_carried=True)
    agreeing = [candidate for candidate in own if is_same(candidate.value, option.value)]
    answered = follow_through.candidates
    if is_same(follow_through.references[step.id], option.value):
        if agreeing or not own:
            return Judgement(Verdict.CORRECT, 1.0)
    elif agreeing and follow_through.not_carried.isdisjoint(step.inputs):
        sources = agreeing[0].wrong_sources or tuple(filter(answered.get, step.inputs))
        return Judgement(Verdict.CARRIED, rules.carried_credit, sources=sources)
    is_against = own and not agreeing and any(name in answered for name in step.inputs)
    reason = Reason.AGAINST_OWN_WORK if is_against else None
    return _wrong(step, option, reason, follow_through, rules)


def _wrong(
    step: Step, option: Option, reason: Reason | None, follow_through: FollowThrough, rules: Rules
) -> Judgement:
    for index, mistake in enumerate(step.mistakes):
        targets = targets_of(step, mistake.formula, follow_through)
        if found := [target for target in targets if is_same(target.value, option.value)]:
            return mistaken(step, index, found, rules)
    return Judgement(Verdict.WRONG, reason=reason)
