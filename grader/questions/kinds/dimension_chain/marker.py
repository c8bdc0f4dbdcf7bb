"""Marks a chain of dimensions, and passes on the limits that it gives."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from grader.language import Message
from grader.marking.follow_through import Candidate, FollowThrough, is_defined
from grader.marking.results import Component, Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.questions.kinds.dimension_chain.reading import (
    INCOMPLETE,
    is_finished,
    read_links,
    text_of_data,
    text_of_links,
)
from grader.questions.kinds.dimension_chain.stack import ChainLink, PartStack, Walk, trace

#: A chain that has less than this share right is taken for a guess.
_LEAST_SHARE = 0.5


@dataclass(frozen=True, eq=False)
class DimensionChainMarker(Marker):
    stack: PartStack
    #: The right chain, from the condition's first face to its second.
    chain: Sequence[ChainLink]
    has_own_reference = True

    def text_of(self, data: object) -> str:
        return text_of_data(data)

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        rows = read_links(self.stack, text)
        links = [row for row in rows if is_finished(row)]
        if not links:
            raise INCOMPLETE.error()
        missing = Message("A dimension is not counted until it has a part and two different faces.")
        fingerprint = ",".join(":".join(link) for link in sorted(links))
        return ParsedAnswer(fingerprint, links, locale, missing=missing if links != rows else None)

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        links, (walk, is_closed) = answer.content, trace(answer.content, self.stack.condition)
        parts = list(dict.fromkeys(link.part for link in links))
        drawn = [self._component(part, links, answer.locale) for part in parts]
        needed = {link.part for link in self.chain}
        missing, extra = len(needed.difference(parts)), len(set(parts) - needed)
        # A part in the place of another is one slip. A missing part has no name, which would tell.
        components = (*drawn, *[Component("", Verdict.BLANK)] * max(0, missing - extra))
        right = sum(each.verdict is Verdict.CORRECT for each in drawn)
        share = max(0, right - max(0, extra - missing)) / len(self.chain)
        credit = share if share >= _LEAST_SHARE else 0.0
        if walk and (is_closed or credit):
            self._pass_on(step, walk, credit == 1, follow_through)
        if credit == 1:
            return Judgement(Verdict.CORRECT, 1.0, components=components)
        faults = {each.reason for each in drawn}
        loop = Reason.NOT_SHORTEST if is_closed else Reason.NOT_CLOSED
        reason = next((r for r in (Reason.NOT_ONE_PART, Reason.PART_TWICE) if r in faults), loop)
        verdict = Verdict.PARTIAL if credit else Verdict.WRONG
        return Judgement(verdict, credit, reason, components=components)

    def _component(self, part: str, links: Sequence[ChainLink], locale: str) -> Component:
        own, name = [link for link in links if link.part == part], self.stack.name_of(part, locale)
        if not all(map(self.stack.is_on_its_part, own)):
            return Component(name, Verdict.WRONG, Reason.NOT_ONE_PART)
        if len(own) > 1:
            return Component(name, Verdict.WRONG, Reason.PART_TWICE)
        return Component(name, Verdict.CORRECT if own[0] in self.chain else Verdict.WRONG)

    def _pass_on(
        self, step: Step, walk: Walk, is_right: bool, follow_through: FollowThrough
    ) -> None:
        """Add up the student's own chain, if each of its dimensions has a size."""
        if not (terms := self.stack.terms(walk)):
            return
        for output, side in zip(step.outputs, (-1, 1), strict=True):
            limits = [(size.towards(sense * side), sense) for size, sense in terms]
            names = dict.fromkeys(name for formula, _ in limits for name in formula.names)
            own = () if is_right else (output.id,)
            totals = (
                Candidate(sum(sense * each.follow(values) for each, sense in limits), sources + own)
                for values, sources in follow_through.situations(names)
            )
            follow_through.record(output.id, (each for each in totals if is_defined(each.value)))
            if own and not follow_through.carries:
                follow_through.not_carried.add(output.id)

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        return text_of_links(self.chain)

    def right_answer(self, step: Step, reference: Any) -> Any:
        return [{"part": link.part, "between": [link.start, link.end]} for link in self.chain]
