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


class UnreadableAnswer(GraderError, ValueError):
    """The text has no single reading. `reason` is for programs, `message` for the student."""

    def __init__(self, reason: Refusal, message: Message, locale: str = "en") -> None:
        super().__init__(reason, message)
        self.reason = reason
        self.message = message
        self.locale = locale

    def __str__(self) -> str:
        return self.message.text(self.locale)


def not_a_number() -> UnreadableAnswer:
    message = Message("This could not be read as a number. Type a value, then its unit if any.")
    return UnreadableAnswer(Refusal.NOT_A_NUMBER, message)


def too_large() -> UnreadableAnswer:
    message = Message("This number is too large or too small to work with.")
    return UnreadableAnswer(Refusal.TOO_LARGE, message)


def several_values() -> UnreadableAnswer:
    message = Message("This looks like several values or a range. Give one value.")
    return UnreadableAnswer(Refusal.AMBIGUOUS, message)


def a_bound() -> UnreadableAnswer:
    message = Message("This is an inequality. Type only the answer, without <, >, ≤, ≥ or ≠.")
    return UnreadableAnswer(Refusal.AMBIGUOUS, message)


def needs_sign() -> UnreadableAnswer:
    message = Message(
        "This gives a size, and the step asks for a value with its sign. "
        "Type only that value, without bars or a remark."
    )
    return UnreadableAnswer(Refusal.AMBIGUOUS, message)


def two_readings(typed: str, first: str, second: str) -> UnreadableAnswer:
    message = Message(
        "“{typed}” can be read in two ways. Type {first} or {second}.",
        typed=typed.strip(),
        first=first,
        second=second,
    )
    return UnreadableAnswer(Refusal.AMBIGUOUS, message)
