"""The form on a question's page: dropping a step, and pairing the steps of two versions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from flask import abort, request

from grader.language import Message
from grader.questions.display.step_names import step_name
from grader.questions.model.definition import StepDefinition
from grader.questions.question import Question
from grader.services.grading.renamed_steps import is_set_aside
from grader.services.teacher import question_fixes, step_pairing
from grader.services.teacher.assignment_changes import Change
from grader.services.teacher.question_fixes import Correction
from grader.web.common.i18n import language

_PREFIX = "continues."


@dataclass(frozen=True)
class NewStep:
    id: str
    words: str
    #: The words of each earlier step that it can continue, by id, and the one chosen.
    candidates: Mapping[str, str]
    continues: str | None
    #: Whether the step that had its id takes answers that this one would read differently.
    reads_differently: bool


@dataclass(frozen=True)
class ShownPairing:
    steps: Sequence[NewStep]
    #: The words of the present steps that nothing continues.
    removed: Sequence[str]

    @property
    def has_changes(self) -> bool:
        return bool(self.removed) or any(step.continues != step.id for step in self.steps)


def read(item_id: int) -> Change:
    sent, seen = request.form, request.form.get("seen", type=int)
    if "drop" in sent:
        return question_fixes.drop_step(item_id, sent["drop"], seen=seen)
    if "restore" in sent:
        return question_fixes.drop_step(item_id, sent["restore"], is_dropped=False, seen=seen)
    version_id = sent.get("version", type=int) or abort(400)
    return question_fixes.move_to_version(item_id, version_id, _sent_pairs(), seen=seen)


def shown(correction: Correction | None) -> ShownPairing | None:
    """Show the pairs that the teacher chose for this version, or else those proposed."""
    if correction is None:
        return None
    old, new = correction.earlier_steps, correction.question.model.asked
    is_same_move = request.form.get("version", type=int) == correction.version_id
    pairs = _sent_pairs() if is_same_move else None
    pairs = step_pairing.proposed(old, new) if pairs is None else pairs
    labels = {name: _label(correction.origins[name], name, each) for name, each in old.items()}
    steps = [
        NewStep(
            name,
            step_name(correction.question.model, name, language()).title,
            {n: labels[n] for n in old if step_pairing.can_continue(old[n].step, asked.step)},
            pairs.get(name),
            name in old and not step_pairing.reads_alike(old[name], asked),
        )
        for name, asked in new.items()
    ]
    gone = [name for name in old if name not in pairs.values() and not is_set_aside(name)]
    return ShownPairing(steps, [labels[name] for name in gone])


def _sent_pairs() -> dict[str, str] | None:
    sent = {n.removeprefix(_PREFIX): v for n, v in request.form.items() if n.startswith(_PREFIX)}
    return {new: old for new, old in sent.items() if old} if sent else None


def _label(question: Question, name: str, asked: StepDefinition) -> str:
    label = Message("{step}: {words}")
    if is_set_aside(name):
        label = Message("{step} (removed earlier): {words}")
    number, title = step_name(question.model, asked.step.id, language())
    return label.text(
        language(), step=Message("step {number}", number=number).text(language()), words=title
    )
