"""Builds the model of a question from its text, or names the lines at fault."""

from collections.abc import Iterator, Mapping, Sequence

from grader.formulas.author_parser import nearest_name
from grader.formulas.value_types import TRUTH
from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext, ReadAsset
from grader.questions.build_tools.geometry import Geometry
from grader.questions.build_tools.result_names import named_steps
from grader.questions.build_tools.symbols import Names, build_symbols
from grader.questions.kinds.group_base import PlacedStep
from grader.questions.kinds.registry import KINDS, kind_of
from grader.questions.loading.build_documents import build_documents
from grader.questions.loading.build_figure import optional_figure
from grader.questions.loading.build_givens import build_givens, build_table
from grader.questions.loading.build_let import build_let
from grader.questions.loading.build_sections import build_sections
from grader.questions.loading.build_step import build_step
from grader.questions.loading.step_entries import build_groups, list_steps
from grader.questions.loading.validation import validate
from grader.questions.model.definition import (
    Example,
    QuestionDefinition,
    Requirement,
    StepDefinition,
)
from grader.questions.model.figures import Figure
from grader.questions.model.findings import WARNINGS, Finding
from grader.questions.model.images import address_of
from grader.questions.model.schema import ExampleSpec, LetSpec, QuestionSpec, StepSpec
from grader.questions.model.yaml_reader import Path, read_document


def build_model(text: str, file: str, read_asset: ReadAsset) -> QuestionDefinition:
    context = BuildContext(read_document(text, file), read_asset)
    spec = validate(context.document)
    for index, name in enumerate(spec.images):
        place = context.place(("images", index))
        context.images[name] = address_of(read_asset(name, place), name, place)
    context.documents = build_documents(context, spec.documents)
    tables = {name: build_table(context, name, table) for name, table in spec.tables.items()}
    givens, computing_order = build_givens(context, spec.given, tables)
    figure: Figure | None = None
    with context.part():
        title = context.text(spec.title, ("title",), givens)
        statement = context.text(spec.text, ("text",), givens, inline=False)
        hints = context.hints(spec.hint, ("hint",), givens)
        figure = optional_figure(context, spec.figure, ("figure",), title, givens)
    symbols = build_symbols(context, spec.symbols)
    names = Names(symbols, givens, {}, {}, Geometry(spec.frames, spec.places))
    steps = list_steps(context, spec)
    _add_steps(context, spec, steps, names)
    context.stop_if_faulty()
    groups = build_groups(context, spec, names)
    sections = build_sections(context, spec, steps, names)
    names.geometry.build_all(context)
    asked = named_steps(names)
    solution = context.optional_text(spec.solution, ("solution",), context.showable, inline=False)
    requirements = list(_requirements(context, spec, steps, asked))
    examples = [_example(context, index, each, asked) for index, each in enumerate(spec.examples)]
    languages = tuple(dict.fromkeys(each for used in context.languages.values() for each in used))
    return QuestionDefinition(
        spec.id,
        context.place(("given",)),
        languages,
        tuple(spec.topics),
        title,
        statement,
        figure,
        list(tables.values()),
        givens,
        computing_order,
        symbols,
        requirements,
        asked,
        context.scope | {n: let.value_type for n, let in context.lets.items() if let.has_value},
        hints,
        solution,
        examples,
        frozenset(spec.intended),
        list(_warnings(context, spec, steps, languages)),
        groups=groups,
        lets=context.lets,
        sections=sections,
        documents=context.documents,
    )


def _add_steps(
    context: BuildContext, spec: QuestionSpec, steps: Sequence[PlacedStep], names: Names
) -> None:
    lets = [(("steps", n), each) for n, each in enumerate(spec.steps) if isinstance(each, LetSpec)]
    entries: list[tuple[Path, StepSpec | LetSpec]] = [*steps, *lets]
    asked = names.asked
    for index, (path, step) in enumerate(sorted(entries, key=lambda each: each[0][:2])):
        if isinstance(step, LetSpec):
            with context.part():
                build_let(context, path, step, names)
            if step.id in context.lets:
                continue
            break
        if KINDS[step.kind].needs_earlier_steps and len(asked) + len(context.lets) < index:
            break
        with context.part():
            asked[step.id] = build_step(context, path, step, names)
        if step.id not in context.scope:  # later steps would only report it missing
            break
    if not any(step.points for _, step in steps):
        raise context.place(("steps",)).fault(
            Phrase("No step is worth any points."), Phrase("Give one `points`.")
        )


def _requirements(
    context: BuildContext,
    spec: QuestionSpec,
    steps: Sequence[PlacedStep],
    asked: Mapping[str, StepDefinition],
) -> Iterator[Requirement]:
    for index, text in enumerate(spec.require):
        path = ("require", index)
        yield Requirement(
            context.formula(text, path, TRUTH, Phrase("a requirement")), context.place(path)
        )
    for place, each in steps:
        step = asked[each.id].step
        yield from kind_of(step).requirements(context, each, place, step)


def _example(
    context: BuildContext, index: int, spec: ExampleSpec, asked: Mapping[str, StepDefinition]
) -> Example:
    path = ("examples", index)
    for key, names in (("answers", spec.answers), ("verdicts", spec.verdicts)):
        for name in names:
            if name not in asked:
                remedy = nearest_name(name, asked) or Phrase(
                    "Use one of: {names}.", names=", ".join(asked)
                )
                raise context.place((*path, key, name)).fault(
                    Phrase("There is no step {name}.", name=name), remedy
                )
    places = {name: context.place((*path, "answers", name)) for name in asked}
    return Example(spec, context.place(path), places)


def _warnings(
    context: BuildContext, spec: QuestionSpec, steps: Sequence[PlacedStep], languages: Sequence[str]
) -> Iterator[Finding]:
    declared: dict[Path, list[str]] = {(): spec.intended}
    declared |= {("steps", index): step.intended for index, step in enumerate(spec.steps)}
    declared |= {path: step.intended for path, step in steps}
    for path, codes in declared.items():
        if unknown := [code for code in codes if code not in WARNINGS]:
            remedy = nearest_name(unknown[0], WARNINGS) or Phrase(
                "Use one of: {names}.", names=", ".join(WARNINGS)
            )
            place = context.place((*path, "intended"))
            raise place.fault(Phrase("No warning is called {unknown}.", unknown=unknown[0]), remedy)
    warnings = list(context.warnings)
    for path, used in context.languages.items():
        if missing := [language for language in languages if language not in used]:
            problem = Phrase("This text has no version in {names}.", names=", ".join(missing))
            remedy = Phrase("Add one. Until then, readers see another language.")
            warnings.append((path, context.place(path).finding(problem, remedy, "untranslated")))
    for path, warning in warnings:
        if not any(warning.code in declared.get(path[:end], ()) for end in range(len(path) + 1)):
            yield warning
