"""Marks a typed name or designation, as a choice whose menu the student does not see."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

from grader.language import Message
from grader.marking.follow_through import FollowThrough
from grader.marking.judging import record_answer, targets_of, waiting_for_work
from grader.marking.results import SUCCESSES, Judgement, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import AcceptedText, Marker, Option, ParsedAnswer, Step
from grader.quantities.refusals import Refusal, RefusalText
from grader.questions.kinds.choice.marker import judge_option, worth
from grader.questions.kinds.text.surroundings import bare_name
from grader.questions.kinds.text.wording import Wording, answers_named, is_same_wording, wording_of
from grader.questions.model.schema import LONGEST_VALUE
from grader.questions.model.texts import translated

_TOO_LONG = RefusalText(
    "text-too-long",
    Refusal.TOO_LONG,
    Message("This is too long. Type only the name, in {limit} characters at most."),
)
_NO_WORDS = RefusalText(
    "text-without-words", Refusal.NOT_AN_OPTION, Message("Type your answer in letters or digits.")
)


@dataclass(frozen=True, eq=False)
class TextMarker(Marker):
    keeps_case: bool
    #: The spellings of each option. Without options, each text that the formula is known to give.
    spellings: Mapping[str, Sequence[Wording]]
    #: The options as the author spelt them in each language, if there are any.
    options: Mapping[str, Mapping[str, Sequence[str]]]
    #: What a teacher accepts too, and for which answer.
    accepted: Sequence[tuple[Wording, str]] = ()

    @property
    def takes_words(self) -> bool:
        return True

    def wording(self, text: str) -> Wording:
        return wording_of(text, self.keeps_case)

    def words_key(self, text: str) -> str:
        return self.wording(text).key if len(text.strip()) <= LONGEST_VALUE else ""

    def accepting(self, texts: Sequence[AcceptedText]) -> "TextMarker":
        accepted = [(self.wording(each.text), self.answer_for(each)) for each in texts]
        return replace(self, accepted=accepted)

    def answer_for(self, accepted: AcceptedText) -> str:
        """A new version may have given the option another id, or its id to another option."""
        if not self.options:
            return accepted.right_words
        named = answers_named(self.wording(accepted.right_words), self.spellings)
        return named[0] if named else accepted.right

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        if len(text := text.strip()) > LONGEST_VALUE:
            raise _TOO_LONG.error(limit=LONGEST_VALUE)
        if not (key := self.words_key(text)):
            raise _NO_WORDS.error()
        return ParsedAnswer(key, " ".join(text.split()), locale)

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        if waiting := waiting_for_work(step, follow_through):
            return waiting
        typed = self.wording(answer.content)
        spellings = self._spellings(step, follow_through)
        named = answers_named(typed, spellings)
        if not named:
            bare = bare_name(typed, chain(*spellings.values()), self.keeps_case)
            named = answers_named(bare, spellings) if bare.key != typed.key else []
        also = [name for wording, name in self.accepted if is_same_wording(typed, wording)]
        judged = {
            name: found
            for name in (*named, *also)
            for found in [judge_option(step, Option(name, name), follow_through, rules)]
            if name in named or found.verdict in SUCCESSES
        }
        if not judged:
            self._pass_on_unknown(step, answer.content, follow_through)
            return Judgement(Verdict.WRONG)
        best = max(judged, key=lambda name: worth(judged[name]))
        record_answer(step, [best], judged[best].verdict, follow_through)
        return judged[best]._replace(fingerprint=self.words_key(self.right_text(step, best, "en")))

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        versions = self.options.get(reference)
        return translated(versions, locale)[0] if versions else str(reference)

    def right_answer(self, step: Step, reference: Any) -> Any:
        return reference

    def _spellings(
        self, step: Step, follow_through: FollowThrough
    ) -> Mapping[str, Sequence[Wording]]:
        if self.options:
            return self.spellings
        formulas = (step.formula, *(each.formula for each in step.mistakes))
        texts = (str(t.value) for each in formulas for t in targets_of(step, each, follow_through))
        return {**self.spellings, **{text: [self.wording(text)] for text in texts}}

    def _pass_on_unknown(self, step: Step, text: str, follow_through: FollowThrough) -> None:
        """Later formulas know only the options, so they go on as if this step were blank."""
        if self.options:
            follow_through.record(step.id, follow_through.outcomes(step.formula))
        else:
            record_answer(step, [text], Verdict.WRONG, follow_through)
