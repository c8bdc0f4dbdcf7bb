"""Where a student left off. Their latest saved answer tells, so it holds on any device."""

from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy.orm import Session

from grader.services.grading.saved_answers import SavedAnswer
from grader.services.library.question_versions import question_of
from grader.store.light_rows import LightItem
from grader.store.queries import attempt_queries


class Place(NamedTuple):
    attempt_key: str
    #: None for the top of the page.
    step_id: str | None = None
    #: When the student last typed in this question, with any numbers. 0 if they never did.
    typed_at: int = 0


def last_places(
    session: Session, participant_id: int, items: Sequence[LightItem]
) -> dict[int, Place]:
    """Return the place in the latest attempt at each of these items that was opened, by its id."""
    versions = {item.id: item.version for item in items}
    places: dict[int, Place] = {}
    for item_id, key, draft in attempt_queries.drafts(session, participant_id):
        if item_id not in versions:
            continue
        steps = list(question_of(versions[item_id]).model.asked) if draft else []
        # A form that is sent without a script gives all its answers the same time.
        typed = [(SavedAnswer(*draft[s]).typed_at, i) for i, s in enumerate(steps) if s in draft]
        typed_at, index = max(typed, default=(0, 0))
        earlier = places[item_id].typed_at if item_id in places else 0
        places[item_id] = Place(
            key, steps[index] if index and typed_at else None, max(typed_at, earlier)
        )
    return places
