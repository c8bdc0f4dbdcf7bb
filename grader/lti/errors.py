"""Why a launch is refused, or a call to a platform fails."""

from enum import StrEnum

from grader.errors import GraderError
from grader.language import DEFAULT_LANGUAGE, Message


class WhoCanFix(StrEnum):
    """Who can put a fault right."""

    USER = "user"
    TEACHER = "teacher"
    LMS_ADMINISTRATOR = "lms-administrator"
    TOOL_ADMINISTRATOR = "tool-administrator"


class LaunchRefused(GraderError):
    def __init__(self, message: Message, who_can_fix: WhoCanFix) -> None:
        super().__init__(message.text(DEFAULT_LANGUAGE))
        self.message = message
        self.who_can_fix = who_can_fix


class Cause(StrEnum):
    UNREACHABLE = "unreachable"
    BAD_ADDRESS = "bad-address"
    BAD_REPLY = "bad-reply"
    NO_TOKEN = "no-token"
    THROTTLED = "throttled"
    NEWER_GRADE = "newer-grade"
    TEACHERS_GRADE = "teachers-grade"
    LOCKED = "locked"
    NOT_A_STUDENT = "not-a-student"
    DELETED = "deleted"
    NO_COLUMN = "no-column"
    FORBIDDEN = "forbidden"
    REFUSED = "refused"


CAUSES = {
    Cause.UNREACHABLE: Message("The LMS is not responding."),
    Cause.BAD_ADDRESS: Message("The LMS gave an address that this tool is not allowed to contact."),
    Cause.BAD_REPLY: Message("The LMS’s response does not follow the LTI standard."),
    Cause.NO_TOKEN: Message("The LMS does not accept this tool’s credentials."),
    Cause.THROTTLED: Message("The LMS is receiving too many requests."),
    Cause.NEWER_GRADE: Message(
        "The LMS already has a more recent grade. Check the clocks of both servers."
    ),
    Cause.TEACHERS_GRADE: Message(
        "A teacher has entered a different grade in the LMS, and it is kept. To replace it, clear "
        "it in the LMS, then send the grades again."
    ),
    Cause.LOCKED: Message("The grade item is locked in the LMS, or is being deleted."),
    Cause.NOT_A_STUDENT: Message(
        "The LMS does not accept a grade for this user. They are not enrolled as a student, or "
        "the activity or course is not open."
    ),
    Cause.DELETED: Message("The activity or its grade item was deleted in the LMS."),
    Cause.NO_COLUMN: Message(
        "The activity does not accept grades. Allow it to accept grades from the tool."
    ),
    Cause.FORBIDDEN: Message("The LMS does not allow this tool to use this service."),
    Cause.REFUSED: Message("The LMS refused the request."),
}


class CallFailed(GraderError):
    """`detail` is for people and logs, so it holds no token and no query string."""

    def __init__(self, cause: Cause, detail: str = "", retry_after: float | None = None) -> None:
        super().__init__(f"{CAUSES[cause].text(DEFAULT_LANGUAGE)} {detail}".strip())
        self.cause = cause
        self.detail = detail
        self.retry_after = retry_after
