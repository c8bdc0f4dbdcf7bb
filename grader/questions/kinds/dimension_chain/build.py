"""Builds a `dimension-chain` step, and refuses an assembly that has no single chain."""

from collections.abc import Collection, Sequence

from grader.formulas.tree import Words
from grader.marking.steps import Step
from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext
from grader.questions.kinds.common.building import require_known, type_for
from grader.questions.kinds.common.list_kind import checked_ids, list_formula
from grader.questions.kinds.dimension_chain.marker import DimensionChainMarker
from grader.questions.kinds.dimension_chain.spec import DimensionChainSpec
from grader.questions.kinds.dimension_chain.stack import ChainLink, LinkSize, PartStack, Walk
from grader.questions.kinds.number.kind import NumberKind
from grader.questions.kinds.number.marker import NumberMarker
from grader.questions.model.yaml_reader import Path


def build_chain(context: BuildContext, spec: DimensionChainSpec, path: Path) -> Step:
    faces = checked_ids(context, spec.faces, (*path, "faces"))
    _in_order(context, faces, faces, (*path, "faces"))
    parts = {
        part: _in_order(context, spec.parts[part], faces, (*path, "parts", part))
        for part in checked_ids(context, spec.parts, (*path, "parts"))
    }
    start, end = _in_order(context, spec.condition, faces, (*path, "condition"))
    for face in faces:
        if not any(face in own for own in parts.values()):
            problem = Phrase("No part has the face {name}.", name=face)
            remedy = Phrase("Give it to a part, or remove it.")
            raise context.place((*path, "faces")).fault(problem, remedy)
    names = {}
    for part, versions in spec.names.items():
        _require_part(context, part, parts, where := (*path, "names", part))
        names[part] = context.text(versions, where, ())
    stack = PartStack(faces, parts, (start, end), names, _sizes(context, spec, path))
    chain = _only_chain(context, stack, (*path, "condition"))
    formula = list_formula(context, path, spec.id, [Words(" ".join(link)) for link, _ in chain])
    marker = DimensionChainMarker(stack, [link for link, _ in chain])
    outputs = _limits(context, spec, path, stack, chain) if spec.sizes else ()
    return Step(spec.id, str(spec.kind), formula, marker, spec.points, outputs=outputs)


def _in_order(
    context: BuildContext, named: Sequence[str], faces: Sequence[str], path: Path
) -> list[str]:
    for face in named:
        require_known(context, face, faces, path, Phrase("There is no face {name}.", name=face))
        if named.count(face) > 1:
            problem = Phrase("The face {name} is listed twice.", name=face)
            raise context.place(path).fault(problem, Phrase("Name different faces."))
    return sorted(named, key=faces.index)


def _require_part(context: BuildContext, part: str, parts: Collection[str], path: Path) -> None:
    problem = Phrase("The assembly has no part {name}.", name=part)
    require_known(context, part, parts, path, problem)


def _only_chain(context: BuildContext, stack: PartStack, path: Path) -> Walk:
    chains, (start, end) = stack.shortest_chains(), stack.condition
    if not chains:
        problem = Phrase(
            "No chain of parts links the faces {start} and {end}.", start=start, end=end
        )
        raise context.place(path).fault(problem, Phrase("Parts that touch share a face."))
    if len(chains) > 1:
        first, second = (", ".join(_in_short(link) for link, _ in each) for each in chains)
        problem = Phrase(
            "Two chains are equally short: {first}, and {second}.", first=first, second=second
        )
        remedy = Phrase("Where two parts do not press on each other, give each its own face.")
        raise context.place(path).fault(problem, remedy)
    return chains[0]


def _in_short(link: ChainLink) -> str:
    return f"{link.part} {link.start}–{link.end}"


def _sizes(
    context: BuildContext, spec: DimensionChainSpec, path: Path
) -> dict[ChainLink, LinkSize]:
    wanted, sizes = type_for(context.unit(spec.unit, path)), {}
    for index, size in enumerate(spec.sizes):
        where = (*path, "sizes", index)
        _require_part(context, size.part, spec.parts, (*where, "part"))
        between = _in_order(context, size.between, spec.faces, (*where, "between"))
        for face in between:
            problem = Phrase("The part {part} has no face {name}.", part=size.part, name=face)
            require_known(context, face, spec.parts[size.part], (*where, "between"), problem)
        if (link := ChainLink(size.part, *between)) in sizes:
            problem = Phrase("The dimension {name} already has a size.", name=_in_short(link))
            raise context.place(where).fault(problem, Phrase("Remove it."))
        sizes[link] = LinkSize(
            context.formula(size.min, (*where, "min"), *wanted),
            context.formula(size.max, (*where, "max"), *wanted),
        )
    return sizes


def _limits(
    context: BuildContext, spec: DimensionChainSpec, path: Path, stack: PartStack, chain: Walk
) -> tuple[Step, ...]:
    """Define `ID.min` and `ID.max`, for the worst case."""
    for link, _ in chain:
        if link not in stack.sizes:
            problem = Phrase("The chain’s dimension {name} has no size.", name=_in_short(link))
            raise context.place((*path, "sizes")).fault(problem, Phrase("Add it under `sizes`."))
    unit, outputs = context.unit(spec.unit, path), []
    marker = NumberMarker(False, context.units, None, False)
    for key, side in (("min", -1), ("max", 1)):
        terms = (
            f"{'+' if sense > 0 else '-'} ({stack.sizes[link].towards(sense * side).text})"
            for link, sense in sorted(chain, key=lambda each: -each[1])
        )
        text = " ".join(terms).removeprefix("+ ")
        formula = context.formula(text, (*path, "sizes"), *type_for(unit))
        context.define(name := f"{spec.id}.{key}", type_for(unit)[0], unit, (*path, "id"))
        outputs.append(Step(name, NumberKind.name, formula, marker, 0, unit))
    return tuple(outputs)
