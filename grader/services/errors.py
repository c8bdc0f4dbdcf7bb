"""Why a user's request is not carried out."""

from grader.errors import GraderError
from grader.language import DEFAULT_LANGUAGE, Message


class Refused(GraderError):
    """The request is understood, and the rules do not allow it."""

    def __init__(self, message: Message) -> None:
        super().__init__(message.text(DEFAULT_LANGUAGE))
        self.message = message


class NotFound(Refused):
    """There is no such thing, or it is someone else's."""


class Forbidden(Refused):
    """The user's role in the course does not allow it."""


class Invalid(Refused):
    """What a form holds cannot be used."""
