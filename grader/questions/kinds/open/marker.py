"""Takes in an answer for the teacher to mark."""

import re
from dataclasses import dataclass
from typing import Any

from grader.language import Message
from grader.marking.follow_through import FollowThrough
from grader.marking.open_answers import LONGEST_PROSE, LONGEST_SAVED, MOST_FILES, OpenAnswer
from grader.marking.results import Judgement, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.quantities.refusals import Refusal, RefusalText

_KEY = re.compile(r"[A-Za-z0-9_-]{1,64}")

_EMPTY = RefusalText("open-empty", Refusal.NOT_A_NUMBER, Message("This answer is empty."))
_NO_TEXT = RefusalText(
    "open-no-text", Refusal.NOT_A_NUMBER, Message("This step takes files, but no text.")
)
_NO_FILES = RefusalText(
    "open-no-files", Refusal.NOT_A_NUMBER, Message("This step takes a text, but no files.")
)
_MALFORMED = RefusalText(
    "open-malformed", Refusal.NOT_A_NUMBER, Message("This is neither a text nor an uploaded file.")
)
_TOO_LONG = RefusalText(
    "open-too-long",
    Refusal.TOO_LONG,
    Message("This text has more than {limit} characters. Shorten it."),
)
_TOO_MANY_FILES = RefusalText(
    "open-too-many-files",
    Refusal.TOO_LONG,
    Message("This answer has more than {limit} files. Remove some."),
)


@dataclass(frozen=True, eq=False)
class OpenMarker(Marker):
    takes_text: bool = True
    takes_files: bool = False

    @property
    def longest_text(self) -> int:
        return LONGEST_SAVED

    def text_of(self, data: object) -> str:
        try:
            return OpenAnswer.from_data(data).to_text()
        except ValueError:
            return OpenAnswer(files=("not a key",)).to_text()

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        answer = OpenAnswer.from_text(text)
        has_words = bool(answer.text.strip())
        if not all(map(_KEY.fullmatch, answer.files)):
            raise _MALFORMED.error()
        if not (has_words or answer.files):
            raise _EMPTY.error()
        if not self.takes_text and not answer.files:
            raise _NO_TEXT.error()
        if not self.takes_files and not has_words:
            raise _NO_FILES.error()
        if len(answer.text) > LONGEST_SAVED:
            raise _TOO_LONG.error(limit=LONGEST_PROSE)
        if len(answer.files) > MOST_FILES:
            raise _TOO_MANY_FILES.error(limit=MOST_FILES)
        return ParsedAnswer(answer.fingerprint, answer, locale)

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        return Judgement(Verdict.PENDING)

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        """No text earns points by itself."""
        return ""
