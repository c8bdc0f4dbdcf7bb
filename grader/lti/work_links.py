"""The address that opens one student's work, as Canvas's SpeedGrader launches it.

Such a launch may name the course in place of the activity, so the address names the assignment.
"""

from urllib.parse import parse_qs

from grader.lti.http_calls import with_query
from grader.lti.launch import WorkLink, text_of


def address_of_work(launch_url: str, link: WorkLink) -> str:
    return with_query(launch_url, work=link.assignment_key, of=link.user_id)


def work_link_in(target_url: str) -> WorkLink | None:
    query = parse_qs(target_url.partition("?")[2])
    key, user_id = (text_of(query.get(name, [""])[0]) for name in ("work", "of"))
    return WorkLink(key, user_id) if key and user_id else None
