"""What an attempt's moves to later versions mean for its steps: their ids, and who was asked what.

A move gives new ids to the steps that are renamed. A step that goes is set aside under an id of its
own, with its answers, so that a later version can bring it back.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from grader.marking.steps import Step
from grader.services.grading import stored_marks
from grader.services.library.question_versions import question_of
from grader.store.light_rows import AnyAttempt

T = TypeVar("T")

#: No step's own id has this sign.
_ASIDE = "@"


def set_aside(step_id: str, version_id: int) -> str:
    """Return the id under which a step is kept once it has gone from this version."""
    return f"{step_id}{_ASIDE}{version_id}"


def is_set_aside(step_id: str) -> bool:
    return _ASIDE in step_id


def origin_of(aside: str) -> tuple[str, int]:
    """Undo `set_aside`."""
    step_id, _, version_id = aside.partition(_ASIDE)
    return step_id, int(version_id)


class Written(NamedTuple):
    """What a submission says of its steps."""

    answers: Mapping[str, str]
    locales: Mapping[str, str]
    locked: Collection[str]


@dataclass(frozen=True)
class VersionMove:
    """One move of an item, or of an attempt at it. Its fields are stored as they are."""

    #: The version moved to. A later version has a greater id.
    version_id: int
    #: The new id of each step whose id changes.
    steps: Mapping[str, str]
    #: For each of those that is a list, by its old id, the new token of each option.
    tokens: Mapping[str, Mapping[str, str]]
    #: For an attempt, how many submissions came before the move. The name is stored, so it stays.
    sheets: int = 0

    def step(self, step_id: str) -> str:
        return self.steps.get(step_id, step_id)

    def text(self, step_id: str, text: str) -> str:
        """Rewrite an answer to a step, which is named by its old id."""
        if not (tokens := self.tokens.get(step_id)):
            return text
        entries = (each.split(":") for each in text.split(","))
        return ",".join(":".join(tokens.get(part, part) for part in entry) for entry in entries)

    def renamed(self, by_step: Mapping[str, T]) -> dict[str, T]:
        """Give the keys their new ids. A renamed step displaces anything left under its new one."""
        kept = {name: each for name, each in by_step.items() if name not in self.steps}
        return kept | {new: by_step[old] for old, new in self.steps.items() if old in by_step}

    def rewritten(self, submission: Written) -> Written:
        """Put a submission in the new ids. A step that it lacked keeps its earlier answer."""
        going = [old for old, new in self.steps.items() if is_set_aside(new)]
        answers = dict.fromkeys(going, "") | {
            n: self.text(n, t) for n, t in submission.answers.items()
        }
        lacked = [old for old in self.steps if is_set_aside(old) and old not in answers]
        locked = self.renamed(dict.fromkeys([*submission.locked, *lacked]))
        return Written(self.renamed(answers), self.renamed(submission.locales), locked)


def moves_after(stored: Iterable[Mapping[str, Any]], version_id: int) -> list[VersionMove]:
    return [VersionMove(**each) for each in stored if each["version_id"] > version_id]


def present_id(moves: Iterable[VersionMove], step_id: str) -> str:
    for move in moves:
        step_id = move.step(step_id)
    return step_id


def still_aside(moves: Sequence[VersionMove]) -> list[str]:
    """List the steps that these moves set aside and did not bring back."""
    back = {old for move in moves for old in move.steps}
    return [n for move in moves for n in move.steps.values() if is_set_aside(n) and n not in back]


def as_of_now(
    attempt: AnyAttempt, version_id: int | None, step_id: str, text: str = ""
) -> tuple[str, str]:
    """Return the present id of a step on a page of some version, and its answer in present tokens.

    A page that does not tell its version is taken to be of the latest that had such a step. For a
    step that has gone, the id is one that no version asks.
    """
    moves = moves_after(attempt.moves, version_id or 0)
    if version_id is None:
        renamings = [n for n, move in enumerate(moves) if step_id in move.steps]
        if not renamings or step_id in question_of(attempt.version).model.asked:
            return step_id, text
        moves = moves[renamings[-1] :]
    for move in moves:
        step_id, text = move.step(step_id), move.text(step_id, text)
    return step_id, text


def dropped_in(attempt: AnyAttempt, steps: Iterable[Step]) -> set[str]:
    """Name the steps that count for nobody, even in an attempt that has yet to follow its item."""
    if not (dropped := attempt.item.dropped):
        return set()
    ahead = moves_after(attempt.item.moves, attempt.version.id)
    return {step.id for step in steps if present_id(ahead, step.id) in dropped}


def not_asked_on(added: Mapping[str, int | None], submission_number: int) -> set[str]:
    """Name the added steps that the student had not been shown by the time of this submission."""
    return {n for n, before in added.items() if before is None or submission_number <= before}


def has_steps_to_show(attempt: AnyAttempt) -> bool:
    return any(n is None and not is_set_aside(name) for name, n in attempt.added.items())


def note_steps_shown(attempt: AnyAttempt) -> None:
    """Make the added steps count from the next submission on."""
    submitted = stored_marks.submission_count(attempt.standing)
    attempt.added = {
        name: submitted if before is None and not is_set_aside(name) else before
        for name, before in attempt.added.items()
    }


def unrevealed(attempt: AnyAttempt, steps: Sequence[Step]) -> list[Step]:
    """Leave out the steps whose solution was shown in an earlier version."""
    return [step for step in steps if step.id not in attempt.revealed]


def with_solution_seen(attempt: AnyAttempt, steps: Sequence[Step]) -> list[Step]:
    """Keep the steps whose solution was shown, in any version."""
    return [step for step in steps if attempt.solution_seen_at or step.id in attempt.revealed]
