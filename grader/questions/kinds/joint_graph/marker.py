"""Marks the joints that a student has drawn, and passes their counts on."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import comb
from typing import Any

from grader.language import Message
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.judging import record_answer, targets_of
from grader.marking.results import Component, Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.questions.kinds.joint_graph.comparison import (
    ComparedJoint,
    compare,
    credit_for,
    is_guess,
)
from grader.questions.kinds.joint_graph.joints import TYPES, Joint, counts_of
from grader.questions.kinds.joint_graph.mechanism import Mechanism
from grader.questions.kinds.joint_graph.reading import (
    UNFINISHED,
    read_rows,
    text_of_data,
    text_of_joints,
)


@dataclass(frozen=True, eq=False)
class JointGraphMarker(Marker):
    """Its reference is each joint's type and axis, with commas between them."""

    mechanism: Mechanism
    has_own_reference = True

    def text_of(self, data: object) -> str:
        return text_of_data(self.mechanism, data)

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        rows = read_rows(self.mechanism, text)
        joints = [row for row in rows if row.first and row.second and row.type]
        if not joints:
            raise UNFINISHED.error()
        missing = None
        if len(joints) < len(rows):
            missing = Message("A joint is not counted until it has two bodies and a type.")
        elif self.mechanism.axes and any(TYPES[j.type].direction and not j.axis for j in joints):
            missing = Message("A joint has no axis yet.")
        fingerprint = ";".join(" ".join(each).strip() for each in sorted(joints))
        return ParsedAnswer(fingerprint, joints, locale, missing=missing)

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        """Where a type depends on earlier steps, it may follow from the student's own answers."""
        targets = reversed(targets_of(step, step.formula, follow_through))
        usable = (each for each in targets if self.mechanism.can_be(each.value))
        marks = [self._against(target, answer, rules) for target in usable]
        found, is_guessed = max(marks, key=lambda each: each[0].credit)
        given = self.mechanism.joints(follow_through.references[step.id])[1]
        self._pass_on(step, [*answer.content, *given], follow_through)
        if is_guessed:
            for output in step.outputs:
                follow_through.carry_nothing_from(output.id)
        return found

    def _against(
        self, target: Candidate, answer: ParsedAnswer, rules: Rules
    ) -> tuple[Judgement, bool]:
        mechanism = self.mechanism
        compared = compare(answer.content, mechanism.joints(target.value)[0])
        is_guessed = is_guess(
            compared, len(mechanism.open_places) or comb(len(mechanism.bodies), 2)
        )
        credit = 0.0 if is_guessed else credit_for(compared)
        faults = {each.fault for each in compared if each.fault}
        whole = Verdict.CARRIED if target.wrong_sources else Verdict.CORRECT
        found = Judgement(
            (Verdict.PARTIAL if credit else Verdict.WRONG) if faults else whole,
            credit * (rules.carried_credit if target.wrong_sources else 1),
            faults.pop() if len(faults) == 1 else None,
            target.wrong_sources,
            components=tuple(self._component(each, answer.locale) for each in compared),
        )
        return found, is_guessed

    def _component(self, compared: ComparedJoint, locale: str) -> Component:
        joint, fault = compared
        if fault is Reason.MISSING_JOINT:  # in a graph, its bodies would tell where it goes
            return Component(joint.at, Verdict.BLANK, fault)
        return Component(
            self.name_of(joint, locale), Verdict.WRONG if fault else Verdict.CORRECT, fault
        )

    def name_of(self, joint: Joint, locale: str) -> str:
        """Name a joint by its place, or else by its bodies."""
        bodies = self.mechanism.bodies
        return joint.at or "–".join(bodies[body].plain(locale) for body in joint[:2])

    def _pass_on(self, step: Step, joints: Sequence[Joint], follow_through: FollowThrough) -> None:
        counts = counts_of(list(self.mechanism.bodies), joints)
        for output, (name, count) in zip(step.outputs, counts.items(), strict=True):
            values = [float(count)]
            if name == "loops":  # the usual formula gives fewer for a graph that is in pieces
                values.append(float(counts["joints"] - counts["bodies"] + 1))
            is_right = set(values) == {follow_through.references[output.id]}
            verdict = Verdict.CORRECT if is_right else Verdict.WRONG
            record_answer(output, values, verdict, follow_through)

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        return text_of_joints(self.mechanism.joints(reference)[0])

    def right_answer(self, step: Step, reference: Any) -> Any:
        return [joint.as_data() for joint in self.mechanism.joints(reference)[0]]
