"""Why a typed answer is not read."""

from enum import StrEnum

from grader.errors import GraderError
from grader.language import Message


class Refusal(StrEnum):
    NOT_A_NUMBER = "not-a-number"
    AMBIGUOUS = "ambiguous"
    TOO_LARGE = "too-large"
    TOO_LONG = "too-long"
    ARITHMETIC = "arithmetic"
    MISSING_UNIT = "missing-unit"
    UNKNOWN_UNIT = "unknown-unit"
    WRONG_DIMENSION = "wrong-dimension"
    OTHER_UNIT = "other-unit"
    NOT_AN_OPTION = "not-an-option"
    NOT_A_FORMULA = "not-a-formula"
    UNKNOWN_SYMBOL = "unknown-symbol"
    NOT_A_VECTOR = "not-a-vector"


class UnreadableAnswer(GraderError, ValueError):
    """The text has no single reading. `reason` is for programs, `message` for the student."""

    def __init__(self, reason: Refusal, message: Message, locale: str = "en") -> None:
        super().__init__(reason, message)
        self.reason = reason
        self.message = message
        self.locale = locale

    def __str__(self) -> str:
        return self.message.text(self.locale)


class RefusalText:
    """One sentence that tells a student why an answer was not read. Declare it in a constant.

    Stored marks hold the code and the fields' values. So the sentence may be reworded freely, but
    the code never changes and the sentence gains no field.
    """

    def __init__(self, code: str, reason: Refusal, sentence: Message) -> None:
        if code in REFUSAL_TEXTS:
            raise ValueError(f"Two refusals have the code {code!r}.")
        self.code = code
        self.reason = reason
        self.template = sentence.template
        REFUSAL_TEXTS[code] = self

    def error(self, locale: str = "en", /, **fields: object) -> UnreadableAnswer:
        return UnreadableAnswer(self.reason, Message(self.template, **fields), locale)


#: Every refusal that was declared, by its code.
REFUSAL_TEXTS: dict[str, RefusalText] = {}

_NOT_A_NUMBER = RefusalText(
    "not-a-number",
    Refusal.NOT_A_NUMBER,
    Message("This could not be read as a number. Type a value, then its unit if any."),
)
_TOO_LARGE = RefusalText(
    "too-large", Refusal.TOO_LARGE, Message("This number is too large or too small to work with.")
)
_SEVERAL_VALUES = RefusalText(
    "several-values",
    Refusal.AMBIGUOUS,
    Message("This looks like several values or a range. Give one value."),
)
_INEQUALITY = RefusalText(
    "inequality",
    Refusal.AMBIGUOUS,
    Message("This is an inequality. Type only the answer, without <, >, ≤, ≥ or ≠."),
)
_NEEDS_SIGN = RefusalText(
    "needs-sign",
    Refusal.AMBIGUOUS,
    Message(
        "This is an absolute value, but the step asks for a value with its sign. Type only that "
        "value, without bars or a comment."
    ),
)
_TWO_READINGS = RefusalText(
    "two-readings",
    Refusal.AMBIGUOUS,
    Message("“{typed}” can be read in two ways. Type {first} or {second}."),
)


def not_a_number() -> UnreadableAnswer:
    return _NOT_A_NUMBER.error()


def too_large() -> UnreadableAnswer:
    return _TOO_LARGE.error()


def several_values() -> UnreadableAnswer:
    return _SEVERAL_VALUES.error()


def a_bound() -> UnreadableAnswer:
    return _INEQUALITY.error()


def needs_sign() -> UnreadableAnswer:
    return _NEEDS_SIGN.error()


def two_readings(typed: str, first: str, second: str) -> UnreadableAnswer:
    return _TWO_READINGS.error(typed=typed.strip(), first=first, second=second)
