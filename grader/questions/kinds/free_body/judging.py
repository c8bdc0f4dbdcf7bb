"""Compares a diagram with the body: each support, each load, and any arrow that is left over."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from grader.formulas.tree import names_in
from grader.marking.results import Reason
from grader.questions.kinds.free_body.model import Arrow, Body, Layout, Load, Support, SupportType

#: By how many degrees an arrow may miss a direction.
NEAR = 1.0
#: An arrow that is free to point anywhere only follows a direction that it is a rounding of.
_ROUNDING = 0.5


@dataclass(frozen=True, eq=False)
class Diagram:
    """A student's arrows, and what each was taken for."""

    arrows: Sequence[Arrow]
    #: The load that each known arrow stands for, by the arrow's name. The rest are unknowns.
    loads: Mapping[str, Load]
    #: The place of the support that each unknown belongs to, if it belongs to any.
    supports: Mapping[str, str]
    #: For an arrow that follows a direction of the body: that angle's key, and the degrees from it.
    lines: Mapping[str, tuple[str, float]]
    #: Each support and load, with what is wrong with it.
    findings: Sequence[tuple[str, Reason | None]]
    #: The places that have neither a support nor a load for an arrow that is drawn there.
    strays: Sequence[str]
    unknowns: Sequence[Arrow]
    #: Whether each arrow follows an axis or a direction of the body, so that no angle is rounded.
    is_exact: bool
    #: Whether it would be just as right with any other values of the givens.
    is_general: bool

    @property
    def resultants(self) -> list[str]:
        """The names that the student made up for the resultants of spread loads."""
        return [name for name, load in self.loads.items() if name != load.name]

    def unknowns_at(self, support: str) -> list[Arrow]:
        return [each for each in self.unknowns if self.supports.get(each.name) == support]

    def place(self, arrow: Arrow) -> str:
        """Of places that coincide, name the one that the arrow's load or support has."""
        if arrow.name in self.loads and self.is_general:
            return self.loads[arrow.name].at
        return self.supports.get(arrow.name, arrow.at)

    def along(self, arrow: Arrow, layout: Layout) -> float | None:
        if arrow.name not in self.lines:
            return arrow.along
        key, offset = self.lines[arrow.name]
        return layout.angles[key] + offset


@lru_cache(maxsize=512)
def compare(body: Body, arrows: tuple[Arrow, ...], values: tuple[float, ...]) -> Diagram:
    """`values` are those of the body's `names`."""
    layout = body.layout(dict(zip(body.names, values, strict=True)))
    by_name = {each.name: each for each in body.loads}
    loads = {each.name: by_name[each.name] for each in arrows if each.name in by_name}
    others = [each for each in arrows if each.name not in loads]
    for load in body.loads:
        if (
            load.spread
            and load.name not in loads
            and (own := _resultant(load, others, body, layout))
        ):
            loads[own.name] = load
            others.remove(own)
    supports = {e.name: s.at for e in others if (s := _support_of(e, body, layout))}
    findings = [
        (each.at, _at_support(each, [a for a in others if supports.get(a.name) == each.at], layout))
        for each in body.supports
    ]
    drawn = {loads[each.name].name: each for each in arrows if each.name in loads}
    findings += [(each.name, _of_load(each, drawn.get(each.name), layout)) for each in body.loads]
    strays = [each for each in others if each.name not in supports]
    for load in (each for each in body.loads if each.name not in drawn):
        # A load under another name, or split into components, is one slip and not two.
        here = [each for each in strays if layout.coincide(each.at, load.at)]
        if len(here) == 1 or all(each.name.startswith(load.name) for each in here):
            strays = [each for each in strays if each not in here]
    own_line = {each.at: each.along for each in body.supports if each.type.forces == 1}
    lines = {}
    for each in arrows:
        load_drawn = loads.get(each.name)
        key = load_drawn.along if load_drawn else own_line.get(supports.get(each.name, ""))
        if line := _line(each, key, layout):
            lines[each.name] = line
    places = list(dict.fromkeys(each.at for each in strays))
    is_exact = all(each.name in lines or not (each.along or 0) % 90 for each in arrows)
    is_right = not places and not any(fault for _, fault in findings)
    is_upright_by_chance = any(
        names_in(body.angles[key]) and not each % 90 for key, each in layout.angles.items()
    )
    is_general = is_right and is_exact and not is_upright_by_chance
    return Diagram(arrows, loads, supports, lines, findings, places, others, is_exact, is_general)


def _apart(one: float, other: float, period: float) -> float:
    return abs((one - other + period / 2) % period - period / 2)


def _line(arrow: Arrow, own: str | None, layout: Layout) -> tuple[str, float] | None:
    """Find the direction that an arrow stands for: its own line first, an axis, or another line."""
    if (along := arrow.along) is None:
        return None
    near = [
        key
        for key, each in layout.angles.items()
        if _apart(along, each, 90) <= (NEAR if key == own else _ROUNDING)
    ]
    if own not in near and (along % 90 == 0 or not near):
        return None
    key = own if own in near else min(near, key=lambda k: _apart(along, layout.angles[k], 90))
    assert key
    return key, round((along - layout.angles[key]) / 90) * 90


def _support_of(arrow: Arrow, body: Body, layout: Layout) -> Support | None:
    here = [each for each in body.supports if layout.coincide(each.at, arrow.at)]

    def fits(support: Support) -> tuple[bool, bool]:
        """Two cables may hold one ring."""
        line = layout.angles[support.along] if support.along else None
        is_on_line = None not in (line, arrow.along) and (
            _apart(arrow.along or 0, line or 0, 180) <= NEAR
        )
        return is_on_line, support.at == arrow.at

    return max(here, key=fits, default=None)


def _resultant(load: Load, arrows: Sequence[Arrow], body: Body, layout: Layout) -> Arrow | None:
    """Find the arrow that replaces a spread load under a name of the student's own."""
    assert load.spread
    between = f"{load.spread.start}-{load.spread.end} "
    places = [name for name in body.places if name.startswith(between)]
    found = [
        each
        for each in arrows
        if each.along is not None
        and any(layout.coincide(each.at, place) for place in places)
        and (each.at in places or not _support_of(each, body, layout))
    ]
    return max(found, key=lambda each: _of_load(load, each, layout) is None, default=None)


def _at_support(support: Support, arrows: Sequence[Arrow], layout: Layout) -> Reason | None:
    forces = [each.along for each in arrows if each.along is not None]
    surplus = (len(forces) - support.type.forces, len(arrows) - len(forces) - support.type.couples)
    if max(surplus) > 0:
        return Reason.EXTRA_REACTION
    if min(surplus) < 0:
        return Reason.MISSING_REACTION
    if len(forces) == 2:
        return Reason.WRONG_DIRECTION if _apart(forces[0], forces[1], 180) <= NEAR else None
    assert support.along
    period = 360 if support.type is SupportType.CABLE else 180
    is_on_line = _apart(forces[0], layout.angles[support.along], period) <= NEAR
    return None if is_on_line else Reason.WRONG_DIRECTION


def _of_load(load: Load, arrow: Arrow | None, layout: Layout) -> Reason | None:

    if arrow is None or not layout.coincide(arrow.at, load.at):
        return Reason.MISSING_LOAD
    if load.along is None or arrow.along is None:
        return None if arrow.turn == load.turn else Reason.WRONG_DIRECTION
    is_right = _apart(arrow.along, layout.angles[load.along], 360) <= NEAR
    return None if is_right else Reason.WRONG_DIRECTION
