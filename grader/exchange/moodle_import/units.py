"""Gives a step the unit of a Moodle answer, which there is only a label on a bare number."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from grader.exchange.moodle_import.formula_builder import PRODUCT, Term
from grader.exchange.moodle_import.question_draft import QuestionDraft, Spec
from grader.exchange.moodle_import.xml_reader import numeral
from grader.language import Message
from grader.quantities.reading import read
from grader.quantities.refusals import UnreadableAnswer
from grader.quantities.unit_parser import UnitError, parse_unit
from grader.quantities.units import Unit


@dataclass(frozen=True)
class StepUnit:
    name: str = ""
    is_required: bool = False
    #: What is left of the mark when the number is right and the unit is not.
    credit: float = 1.0
    #: A unit that is unknown here, to name in the step's text.
    label: str = ""

    @property
    def keys(self) -> Spec:
        return {
            "unit": self.name or None,
            "units": "shown" if self.name and not self.is_required else None,
            "unit_credit": numeral(self.credit),
        }

    def quantity(self, term: Term) -> str:
        term = term.number
        if not self.name:
            return term.text
        if term.known is not None:
            return f'"{term.text} {self.name}"'
        if parse_unit(self.name).offset:
            return f'"0 {self.name}" + {term.at(PRODUCT)} * {self._degree}'
        return f'{term.at(PRODUCT)} * "1 {self.name}"'

    def bare(self, step_id: str) -> Term:
        """Return a student's answer as Moodle's formulas see it."""
        if self.name and parse_unit(self.name).offset:
            return Term(f'({step_id} - "0 {self.name}") / {self._degree}', PRODUCT)
        return Term(f'{step_id} / "1 {self.name}"', PRODUCT) if self.name else Term(step_id)

    def amount(self, size: float) -> str:
        if self.name and parse_unit(self.name).symbol() == "%":  # 2 % would be a share
            return numeral(size / 100)
        return f"{numeral(size)} {self.name}".strip()

    @property
    def _degree(self) -> str:
        return '"1 delta_degC"' if parse_unit(self.name).factor == 1 else '"1 delta_degF"'


BARE = StepUnit()


def step_unit(
    draft: QuestionDraft, multipliers: Mapping[str, float], *, is_required: bool, credit: float
) -> StepUnit:
    """`multipliers` says how many of each accepted unit make one of the first."""
    if not multipliers:
        return BARE
    name = next(iter(multipliers))
    unit = _known(name)
    if unit is None:
        loss = Message(
            "The unit {unit} is unknown here, so students type a number without a unit.", unit=name
        )
        draft.lose(loss)
        return StepUnit(label=name)
    for other, multiplier in multipliers.items():
        if not _is_one(multiplier, other, unit):
            loss = Message("The unit {unit} is not converted as it is in Moodle.", unit=other)
            draft.lose(loss)
    return StepUnit(name, is_required, min(max(credit, 0), 1))


def _known(name: str) -> Unit | None:
    try:
        unit = parse_unit(name)
    except UnitError:
        return None
    return unit if unit.terms and '"' not in name and _is_one(1, name, unit) else None


def _is_one(count: float, name: str, unit: Unit) -> bool:
    """Whether a student who types so many of this unit is read as meaning one `unit`."""
    try:
        reading = read(f"{numeral(count)} {name}", unit, "en")
    except UnreadableAnswer:
        return False
    return reading.fits and math.isclose(reading.value, 1, rel_tol=1e-4)
