"""Marks a text letter for letter, against spellings in which `*` stands for any characters."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from grader.marking.follow_through import FollowThrough
from grader.marking.judging import record_answer, waiting_for_work
from grader.marking.results import SUCCESSES, Judgement, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import AcceptedText, Option, ParsedAnswer, Step
from grader.questions.kinds.choice.marker import judge_option, worth
from grader.questions.kinds.text.marker import TextMarker
from grader.questions.model.schema import LONGEST_VALUE


def pieces_of(spelling: str) -> list[str]:
    """Split at the wildcards. A backslash before a star makes it an ordinary one."""
    return [piece.replace(r"\*", "*") for piece in re.split(r"(?<!\\)\*+", spelling)]


def example_of(spelling: str) -> str:
    """Return a text that fits, for a reader."""
    return " ".join(pieces_of(spelling)).strip() or "…"


def fits(text: str, spelling: str) -> bool:
    """Take each piece at its first place. A regular expression could backtrack for minutes."""
    first, *others = pieces_of(spelling)
    if not (others and text.startswith(first)):
        return not others and text == first
    rest = text[len(first) :]
    for piece in others[:-1]:
        _, found, rest = rest.partition(piece)
        if not found:
            return False
    return rest.endswith(others[-1])


@dataclass(frozen=True, eq=False)
class ExactTextMarker(TextMarker):
    """The first option that the text fits decides."""

    #: The key of each text that a teacher accepts too, and for which option.
    accepted_keys: Sequence[tuple[str, str]] = ()

    def words_key(self, text: str) -> str:
        return self._folded(text) if len(text.strip()) <= LONGEST_VALUE else ""

    def accepting(self, texts: Sequence[AcceptedText]) -> "ExactTextMarker":
        keys = [(self.words_key(each.text), self.answer_for(each)) for each in texts]
        return replace(self, accepted_keys=keys)

    def answer_for(self, accepted: AcceptedText) -> str:
        return self._option_for(accepted.right_words) or accepted.right

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        if waiting := waiting_for_work(step, follow_through):
            return waiting
        named = self._option_for(answer.fingerprint)
        also = (name for key, name in self.accepted_keys if key == answer.fingerprint)
        judged = {
            name: found
            for name in filter(None, (named, *also))
            for found in [judge_option(step, Option(name, name), follow_through, rules)]
            if name == named or found.verdict in SUCCESSES
        }
        if not judged:
            self._pass_on_unknown(step, answer.content, follow_through)
            return Judgement(Verdict.WRONG)
        best = max(judged, key=lambda name: worth(judged[name]))
        record_answer(step, [best], judged[best].verdict, follow_through)
        return judged[best]

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        return example_of(super().right_text(step, reference, locale))

    def right_answer(self, step: Step, reference: Any) -> Any:
        return self.right_text(step, reference, "en")

    def _option_for(self, text: str) -> str | None:
        typed = self._folded(text)
        for name, versions in self.options.items():
            if any(fits(typed, self._folded(each)) for own in versions.values() for each in own):
                return name
        return None

    def _folded(self, text: str) -> str:
        text = unicodedata.normalize("NFC", text.strip())
        return text if self.keeps_case else "".join(map(_small, text))


def _small(letter: str) -> str:
    """Fold one letter into one: µ is μ, but ß is not ss."""
    return folded if len(folded := letter.casefold()) == 1 else letter.lower()
