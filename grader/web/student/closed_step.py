"""Why an answer was not read, for a step that is closed and so must not ask for another."""

from grader.language import Message
from grader.marking.results import Reason
from grader.quantities.refusals import Refusal

_NOT_READ = Message("This answer could not be read.")
_CAUSES: dict[Reason | Refusal | None, Message] = {
    Refusal.AMBIGUOUS: Message("This answer could be read in more than one way."),
    Refusal.TOO_LARGE: Message("This number is too large or too small to work with."),
    Refusal.TOO_LONG: Message("This answer was too long."),
    Refusal.ARITHMETIC: Message("This answer was a calculation instead of a result."),
    Refusal.MISSING_UNIT: Message("This answer had no unit."),
    Refusal.UNKNOWN_UNIT: Message("The unit was not recognised."),
    Refusal.WRONG_DIMENSION: Message("This unit does not measure the quantity asked for."),
    Refusal.OTHER_UNIT: Message("This answer was not in the required unit."),
    Refusal.UNKNOWN_SYMBOL: Message("This formula contained a symbol that the step does not use."),
}


def why_unread(reason: Reason | Refusal | None, language: str) -> str:
    return _CAUSES.get(reason, _NOT_READ).text(language)
