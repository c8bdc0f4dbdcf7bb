"""Proposes which step of a new version continues which earlier one, and so takes its answers."""

from collections.abc import Callable, Hashable, Mapping
from itertools import product

from grader.language import DEFAULT_LANGUAGE
from grader.marking.steps import Step, Units
from grader.questions.kinds.registry import kind_of
from grader.questions.model.definition import StepDefinition
from grader.services.grading.renamed_steps import is_set_aside

Steps = Mapping[str, StepDefinition]
#: For each step of the new version that continues one, the id of the earlier step.
Pairs = Mapping[str, str]


def can_continue(old: Step, new: Step) -> bool:
    """Whether both take the same kind of answer."""
    return kind_of(new).can_continue(old, new)


def reads_alike(old: StepDefinition, new: StepDefinition) -> bool:
    """Whether every answer to the old step can be read by the new one, and means the same."""
    if not can_continue(old.step, new.step):
        return False
    was, now = old.step.marker, new.step.marker
    if (was.takes_text and not now.takes_text) or (was.takes_files and not now.takes_files):
        return False
    if was.takes_words or old.step.rubric:  # its answers hold no option's id
        return True
    if old.step.units is Units.SHOWN:  # its answers are bare numbers
        return new.step.units is Units.SHOWN and old.step.unit.same_as(new.step.unit)
    return old.options.keys() <= new.options.keys() and old.items.keys() == new.items.keys()


def proposed(old: Steps, new: Steps) -> dict[str, str]:
    """Pair the steps that are alike, the surest signs first. Where several fit, it picks none."""
    pairs: dict[str, str] = {}
    for sign, from_aside in product(_SIGNS, (False, True)):
        free = (n for n in old if n not in pairs.values() and is_set_aside(n) == from_aside)
        olds = _only_ones({name: old[name] for name in free}, sign)
        news = _only_ones({n: s for n, s in new.items() if n not in pairs}, sign)
        for key in olds.keys() & news.keys():
            if reads_alike(old[olds[key]], new[news[key]]):
                pairs[news[key]] = olds[key]
    return {name: pairs[name] for name in new if name in pairs}


def tokens_between(old: StepDefinition, new: StepDefinition) -> dict[str, str]:
    """Give the new token of each of a list's options. Tokens depend on the step's id."""
    return kind_of(new.step).new_tokens(old, new)


def _words(asked: StepDefinition) -> str:
    return asked.ask.plain(DEFAULT_LANGUAGE)


_SIGNS: list[Callable[[StepDefinition], Hashable]] = [
    lambda asked: (asked.step.id, _words(asked)),
    _words,
    lambda asked: asked.step.id,
    lambda asked: (asked.formula.tree, asked.step.unit.dimension),
]


def _only_ones(steps: Steps, sign: Callable[[StepDefinition], Hashable]) -> dict[Hashable, str]:
    """Name each step by its sign, if no other has the same."""
    signs = [sign(each) for each in steps.values()]
    return {key: name for key, name in zip(signs, steps, strict=True) if signs.count(key) == 1}
