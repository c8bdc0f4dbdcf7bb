"""Builds the steps whose answer is a list of ids: several choices, a matching, or an order."""

from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise

from grader.formulas.author_parser import nearest_name
from grader.formulas.formula import Formula
from grader.formulas.tree import Apply, Node, Words, texts_given_by
from grader.formulas.value_types import TEXT, TRUTH
from grader.marking.lists import UNTICKED, Choices, IdListMarker, Matching, Ordering
from grader.marking.steps import Step
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.model.schema import TRUTHS, StepSpec
from grader.questions.model.yaml_reader import Path


def build_choices(context: BuildContext, spec: StepSpec, path: Path, _: Names) -> Step:
    options, right = _ids(context, spec.options, (*path, "options")), spec.right or {}
    _require_among(context, right, options, (*path, "right"), "option")
    parts: list[Node] = []
    for name in options:
        text = right.get(name, "no") or "yes"
        condition = text if text in context.scope else TRUTHS.get(text, text)
        test = context.formula(condition, (*path, "right", name), TRUTH, "an entry of `right`")
        parts.append(Apply("if", (test.tree, Words(name), Words(UNTICKED))))
    return _step(context, spec, path, Choices(_salt(context, spec), options), parts)


def build_matching(context: BuildContext, spec: StepSpec, path: Path, _: Names) -> Step:
    options, right = _ids(context, spec.options, (*path, "options")), spec.right or {}
    items = _ids(context, spec.items, (*path, "items"))
    _require_among(context, right, items, (*path, "right"), "item")
    parts: list[Node] = []
    for item in items:
        where = (*path, "right", item)
        if not (text := right.get(item)):
            remedy = f"Under `right`, write {item}: and its option's id."
            raise context.place(where).fault(f"The item {item} has no right option.", remedy)
        if text in options or (text not in context.scope and '"' not in text and "'" not in text):
            parts.append(Words(text))
        else:
            parts.append(context.formula(text, where, TEXT, "an option's id").tree)
        _require_among(context, texts_given_by(parts[-1]), options, where, "option")
    return _step(context, spec, path, Matching(_salt(context, spec), options, items), parts)


def build_ordering(context: BuildContext, spec: StepSpec, path: Path, _: Names) -> Step:
    items = _ids(context, spec.items, (*path, "items"))
    if len(items) < 3:
        problem = "An ordering needs at least 3 items."
        raise context.place((*path, "items")).fault(problem, "For two, ask a `choice`.")
    for index, chain in enumerate(spec.before):
        where = (*path, "before", index)
        _require_among(context, chain, items, where, "item")
        for first, last in pairwise(chain):
            if items.index(first) >= items.index(last):
                problem = f"{first} must come before {last}, but `items` does not list it so."
                raise context.place(where).fault(
                    problem, "List `items` in one of the right orders."
                )
    key = Ordering(_salt(context, spec), items, tuple(map(tuple, spec.before)) or (items,))
    return _step(context, spec, path, key, [Words(item) for item in items])


def _step(
    context: BuildContext, spec: StepSpec, path: Path, key: IdListMarker, parts: Sequence[Node]
) -> Step:
    context.define_abstract(spec.id, TEXT, (*path, "id"))
    formula = Formula(Apply("joined", tuple(parts)), TEXT, (), len(parts))
    return Step(spec.id, formula, spec.kind, points=spec.points, key=key)


def _salt(context: BuildContext, spec: StepSpec) -> str:
    """It owes nothing to the version, so that stored answers can be marked by a corrected one."""
    return f"{context.document.data['id']}/{spec.id}"


def _ids(context: BuildContext, entries: Iterable[str] | None, path: Path) -> tuple[str, ...]:
    for name in (ids := tuple(entries or ())):
        if "," in name or ":" in name or name != name.strip() or name in ("", UNTICKED):
            remedy = "Give it an id without commas or colons, then its text: {seal: The seal}."
            raise context.place((*path, name)).fault(f"{name!r} cannot be an id.", remedy)
    return ids


def _require_among(
    context: BuildContext, names: Iterable[str], known: Collection[str], path: Path, noun: str
) -> None:
    for name in names:
        if name not in known:
            remedy = nearest_name(name, known) or f"Use one of: {', '.join(known)}."
            raise context.place((*path, name)).fault(f"There is no {noun} {name}.", remedy)
