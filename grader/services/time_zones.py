"""Times as a course's clocks show them."""

from datetime import UTC, datetime
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from babel.dates import format_date

from grader.language import Message, language_of
from grader.services.errors import Invalid

_YEARS = range(2000, 2200)


@cache
def zone_names() -> list[str]:
    return ["UTC", *sorted(name for name in available_timezones() if "/" in name)]


def read_time(text: str, zone: str | None, *, is_deadline: bool) -> datetime | None:
    """Read a time such as `2027-03-28T18:00`.

    Where the clocks go back and show it twice, students get the benefit: an opening is the first
    of the two, and a deadline the second. A time that the clocks skip is refused.
    """
    if not text.strip():
        return None
    try:
        shown = datetime.fromisoformat(text.strip())
    except ValueError:
        shown = None
    if shown is None or shown.tzinfo or shown.year not in _YEARS or ":" not in text:
        raise Invalid(Message("Enter a date and a time, such as 2027-03-15 18:00."))
    clocks = ZoneInfo(zone or "UTC")
    at = shown.replace(tzinfo=clocks, fold=is_deadline).astimezone(UTC)
    if at.astimezone(clocks).replace(tzinfo=None) != shown:
        raise Invalid(
            Message(
                "{time} does not exist on that day in {zone}, because the clocks go forward. "
                "Choose another time.",
                zone=zone,
                time=shown.strftime("%H:%M"),
            )
        )
    return at


class ShownTime(Message):
    """A time for people to read, with its zone: `Sun 20 Dec 2026, 12:00 CET`."""

    def __init__(self, at: datetime, zone: str | None, clock: str = "%H:%M") -> None:
        super().__init__(clock)
        self.local = at.astimezone(ZoneInfo(zone or "UTC"))

    def text(self, locale: str, /, **_: object) -> str:
        day = format_date(self.local, "EEE d MMM y", locale=language_of(locale))
        return f"{day}, {self.local:{self.template} %Z}"


def write_time(at: datetime | None, zone: str | None) -> str:
    """Write a time for a form's field."""
    return f"{at.astimezone(ZoneInfo(zone or 'UTC')):%Y-%m-%dT%H:%M}" if at else ""
