"""Says why an answer got its mark. A mistake is named, but never its factor."""

from collections.abc import Iterator

from markupsafe import Markup

from grader.language import Message, PluralMessage
from grader.marking.results import SUCCESSES, Reason, StepResult, Verdict
from grader.quantities.formatting import show_percent
from grader.questions.display.solution import value_shower
from grader.questions.display.statement import optional_html
from grader.questions.kinds.registry import kind_of
from grader.questions.model.variant import Variant
from grader.web.common.mistake_wording import MISTAKES

_REASONS = {
    Reason.NOT_ONE_PART: Message("A dimension must link two faces of its own part."),
    Reason.PART_TWICE: Message(
        "A part has only one dimension in a chain, or its tolerances add up."
    ),
    Reason.NOT_CLOSED: Message(
        "The dimensions must form one closed loop with the condition, from contact to contact."
    ),
    Reason.NOT_SHORTEST: Message("The chain is closed, but there is one with fewer parts."),
    Reason.MISSING_JOINT: Message("A joint is missing. Look for every place where bodies touch."),
    Reason.EXTRA_JOINT: Message(
        "There is a joint too many. Each joint needs a contact of its own."
    ),
    Reason.WRONG_JOINT: Message("Check which rotations and translations the contact allows."),
    Reason.TOO_MANY_FREEDOMS: Message("Your joint allows a motion that the contact prevents."),
    Reason.TOO_FEW_FREEDOMS: Message("Your joint prevents a motion that the contact allows."),
    Reason.WRONG_AXIS: Message("The type of joint is right. Check its axis."),
    Reason.UNIT: Message("This unit does not measure the quantity asked for."),
    Reason.DIMENSION: Message("Check the dimensions: this cannot be the quantity asked for."),
    Reason.AGAINST_OWN_WORK: Message("This does not follow from your own results above."),
    Reason.NOT_ACCEPTED: Message("This choice does not meet the conditions."),
    Reason.SIGN: Message("Check the sign."),
    Reason.POWER_OF_TEN: Message("Check your unit conversions and powers of ten."),
    Reason.INVERTED: Message("Check whether your ratio is inverted."),
    Reason.RADIUS_DIAMETER: Message("Check whether each length is a radius or a diameter."),
    Reason.TWO_PI: Message("Check your conversions between revolutions and radians."),
    Reason.DEGREES: Message("Check whether each angle is in degrees or radians."),
    Reason.SIN_COS: Message("Check your sines and cosines."),
    Reason.MOMENT_NOT_MOVED: Message("This is the moment at another point. Move it to yours."),
    Reason.IDENTITY: Message("An equation that is always true says nothing about the unknowns."),
    Reason.REPEATED: Message("An equation that follows from your other ones does not count again."),
    Reason.EXTRA_SOLUTIONS: Message(
        "An equation must not allow other solutions as well. Remove any extra factor or square."
    ),
    Reason.MISSING_REACTION: Message("A reaction is missing."),
    Reason.EXTRA_REACTION: Message("There is an arrow too many."),
    Reason.WRONG_DIRECTION: Message("Check the direction."),
    Reason.MISSING_LOAD: Message("A load is missing, or is not at its place."),
    Reason.WEIGHT_MASS: Message("Check whether you need a mass or a weight."),
}


def explain(
    variant: Variant,
    step_id: str,
    result: StepResult,
    language: str,
    *,
    is_for_teacher: bool = False,
) -> str | None:
    """Return HTML: what is amiss, which parts are right, and where the points went."""
    if result.refusal:
        return result.refusal.text(language)
    sentences = [_diagnosis(variant, step_id, result, language, is_for_teacher)]
    if result.reason is not Reason.REDO and result.verdict not in SUCCESSES and result.components:
        tally = kind_of(variant.model.asked[step_id].step).tally_in_words
        sentences.append(tally(count_right(result), len(result.components)).text(language))
        sentences += _named_components(result, language, is_for_teacher)
        step = variant.model.asked[step_id].step
        advice = (kind_of(step).advice(step, each) for each in result.components)
        sentences += (each.text(language) for each in advice if each and not is_for_teacher)
    sentences += (each.text(language) for each in _points_lost(result, language))
    lines = [Markup(" ").join(filter(None, sentences))]
    lines += _feedback_on_pieces(variant, step_id, result, language)
    return Markup("<br>").join(filter(None, lines)) or None


def _feedback_on_pieces(
    variant: Variant, step_id: str, result: StepResult, language: str
) -> Iterator[Markup]:
    if result.reason is Reason.REDO or not (result.uses_try and result.answer):
        return
    asked = variant.model.asked[step_id]
    for texts in kind_of(asked.step).feedback(asked, result.answer):
        piece, words = (each.html(language, value_shower(variant, language)) for each in texts)
        yield Markup(f"<b>{piece}</b> – {words}")


def count_right(result: StepResult) -> int:
    return sum(each.verdict in SUCCESSES for each in result.components)


def _diagnosis(
    variant: Variant, step_id: str, result: StepResult, language: str, is_for_teacher: bool
) -> str | None:
    asked = variant.model.asked[step_id]
    authors_words = {
        Verdict.CORRECT: asked.say_right,
        Verdict.PARTIAL: asked.say_partial,
        Verdict.WRONG: asked.say_wrong,
    }.get(result.verdict)
    if result.mistake is not None:
        authors_words = asked.mistake_feedback[result.mistake]
    if (authors_words or result.mistake is not None) and result.reason is not Reason.REDO:
        return Markup(optional_html(authors_words, language, value_shower(variant, language)) or "")
    order = list(variant.model.asked)
    numbers = sorted(order.index(source) + 1 for source in result.sources)
    if message := (_about_student if is_for_teacher else _to_student)(result):
        return message.text(language, steps=", ".join(map(str, numbers)))
    return _reason_in_words(result.reason, language, is_for_teacher)


def _to_student(result: StepResult) -> Message | None:
    if result.reason is Reason.REDO and result.verdict is Verdict.CARRIED:
        return PluralMessage(
            "Correct step {steps} first. Then redo this with your new value.",
            "Correct steps {steps} first. Then redo this with your new values.",
            len(result.sources),
        )
    if result.reason is Reason.REDO:
        return Message("It uses an earlier answer that has changed. Redo this with your new value.")
    if result.reason is Reason.NEEDS_WORK:
        return PluralMessage(
            "Answer step {steps} first: a conclusion rests on your own results.",
            "Answer steps {steps} first: a conclusion rests on your own results.",
            len(result.sources),
        )
    if result.verdict is Verdict.CARRIED:
        return PluralMessage(
            "This follows from your own answer to step {steps}.",
            "This follows from your own answers to steps {steps}.",
            len(result.sources),
        )
    if result.verdict is Verdict.PARTIAL and result.reason is Reason.UNIT:
        return Message("Check the unit.")
    return None


def _about_student(result: StepResult) -> Message | None:
    if result.verdict is Verdict.CARRIED:
        return PluralMessage(
            "This follows from the student’s own answer to step {steps}.",
            "This follows from the student’s own answers to steps {steps}.",
            len(result.sources),
        )
    if result.reason is Reason.REDO:
        return Message("It uses an earlier answer that the student has since changed.")
    if result.reason is Reason.NEEDS_WORK:
        return PluralMessage(
            "This conclusion needs an answer to step {steps}.",
            "This conclusion needs answers to steps {steps}.",
            len(result.sources),
        )
    return None


def _reason_in_words(reason: object, language: str, is_for_teacher: bool) -> str | None:
    if not isinstance(reason, Reason) or reason not in _REASONS:
        return None
    if is_for_teacher:
        return f"{MISTAKES[reason].name.text(language)}."
    return _REASONS[reason].text(language)


def _named_components(
    result: StepResult, language: str, is_for_teacher: bool
) -> Iterator[str | None]:
    named = [each for each in result.components if each.name]
    if right := [each.name for each in named if each.verdict in SUCCESSES]:
        yield Message("Right: {names}.", names=", ".join(right)).text(language)
    wrong = [each for each in named if each.verdict in (Verdict.PARTIAL, Verdict.WRONG)]
    for reason in dict.fromkeys(each.reason for each in wrong):
        names = ", ".join(each.name for each in wrong if each.reason is reason)
        yield Message("Not right: {names}.", names=names).text(language)
        if reason is not result.reason:
            yield _reason_in_words(reason, language, is_for_teacher)
    if empty := dict.fromkeys(each.name for each in named if each.verdict is Verdict.BLANK):
        yield Message("Left empty: {names}.", names=", ".join(empty)).text(language)


def _points_lost(result: StepResult, language: str) -> Iterator[Message]:
    def percent(share: float) -> str:
        return show_percent(round(min(share, 1.0), 2), language)

    if not (result.uses_try and result.possible):
        return
    if result.reason is Reason.OFFSET:
        yield Message("Points are taken off for a wrong yes or no.")
    elif result.reason is Reason.UNFOUNDED:
        yield Message("This earns no points, because all the numbers in the table are far off.")
    elif result.share_kept and result.verdict is not Verdict.CORRECT:
        credit = round(result.points / result.possible / result.share_kept, 9)
        right = count_right(result)
        is_discounted = result.verdict not in SUCCESSES and not result.sources
        if is_discounted and credit * len(result.components) < right - 1e-6:
            yield Message("What a guess would get right does not count.")
        if 0 < credit < 1:
            yield Message("This earns {share} of the points.", share=percent(credit))
    if result.try_cost:
        yield Message("{share} is taken off for earlier tries.", share=percent(result.try_cost))
    if result.hint_cost:
        yield Message("{share} is taken off for hints.", share=percent(result.hint_cost))
