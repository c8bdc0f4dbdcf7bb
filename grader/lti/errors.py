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
    def __init__(self, message: Message, mender: WhoCanFix) -> None:
        super().__init__(message.text(DEFAULT_LANGUAGE))
        self.message = message
        self.mender = mender


class Cause(StrEnum):
    UNREACHABLE = "unreachable"
    BAD_ADDRESS = "bad-address"
    BAD_REPLY = "bad-reply"
    NO_TOKEN = "no-token"
    THROTTLED = "throttled"
    NEWER_GRADE = "newer-grade"
    LOCKED = "locked"
    NOT_A_STUDENT = "not-a-student"
    DELETED = "deleted"
    NO_COLUMN = "no-column"
    FORBIDDEN = "forbidden"
    REFUSED = "refused"


CAUSES = {
    Cause.UNREACHABLE: Message("The LMS does not answer."),
    Cause.BAD_ADDRESS: Message("The LMS names an address that may not be called."),
    Cause.BAD_REPLY: Message("The reply of the LMS is not what LTI prescribes."),
    Cause.NO_TOKEN: Message("The LMS does not accept this tool’s credentials."),
    Cause.THROTTLED: Message("The LMS asks for fewer requests."),
    Cause.NEWER_GRADE: Message("The LMS holds a grade with a later time. Check both clocks."),
    Cause.LOCKED: Message("The grade item is locked in the LMS, or is being deleted."),
    Cause.NOT_A_STUDENT: Message(
        "The LMS takes no grade for this user: not enrolled as a student, "
        "or the activity or course is not open."
    ),
    Cause.DELETED: Message("The activity or its grade item was deleted in the LMS."),
    Cause.NO_COLUMN: Message("The activity takes no grades. Let it accept grades from the tool."),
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
