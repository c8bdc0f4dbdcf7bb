from datetime import UTC, datetime

import pytest

from grader.services.errors import Invalid
from grader.services.time_zones import read_time, write_time


@pytest.mark.parametrize(
    ("text", "is_deadline", "expected"),
    [
        ("2027-03-28T01:59", True, (2027, 3, 28, 0, 59)),
        ("2027-03-28 03:00", True, (2027, 3, 28, 1, 0)),
        ("2027-10-31T02:30", False, (2027, 10, 31, 0, 30)),
        ("2027-10-31T02:30", True, (2027, 10, 31, 1, 30)),
    ],
)
def test_times_around_a_clock_change_favour_students(text, is_deadline, expected):
    at = read_time(text, "Europe/Paris", is_deadline=is_deadline)
    assert at == datetime(*expected, tzinfo=UTC)
    assert write_time(at, "Europe/Paris") == text.replace(" ", "T")


@pytest.mark.parametrize("is_deadline", [False, True])
def test_a_time_that_the_clocks_skip_is_refused(is_deadline):
    with pytest.raises(Invalid, match="02:30 does not exist"):
        read_time("2027-03-28T02:30", "Europe/Paris", is_deadline=is_deadline)


@pytest.mark.parametrize("text", ["soon", "2027-03-28", "0001-01-01T00:00", "2027-03-28T10:00Z"])
def test_what_is_not_a_time_on_the_clocks_is_refused(text):
    with pytest.raises(Invalid, match="Enter a date and a time"):
        read_time(text, "Europe/Paris", is_deadline=True)
