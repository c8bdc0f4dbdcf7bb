"""Turns variants and marks into the API's schemas."""

from collections.abc import Mapping

from markupsafe import escape

from grader.marking.results import StepResult
from grader.questions.display.solution import step_context, work_step
from grader.questions.display.statement import ShownStep, present
from grader.questions.kinds.registry import kind_of
from grader.questions.model.variant import Variant
from grader.questions.question import Question
from grader.services.library import stored_documents
from grader.services.library.stored_documents import ListedDocument
from grader.web.api import schemas
from grader.web.common.explanations import explain


def variant_reply(
    name: str, question: Question, variant: Variant, locale: str, with_references: bool
) -> schemas.Variant:
    shown = present(variant, locale)
    listed = [given for given in variant.model.givens.values() if given.heading.is_shown]
    return schemas.Variant(
        question=name,
        version=question.source.digest,
        seed=variant.seed,
        title=shown.title,
        statement_html=shown.statement_html,
        figure_svg=shown.figure_html,
        documents=[document_entry(each) for each in stored_documents.of_question(question, locale)],
        givens=[
            schemas.Given(
                name=given.name,
                value=variant.numbers[given.name],
                unit=str(given.domain.unit),
                **vars(value),
            )
            for given, value in zip(listed, shown.givens, strict=True)
        ],
        symbols=[schemas.Labelled.model_validate(symbol) for symbol in shown.symbols],
        tables=[schemas.Table.model_validate(table) for table in shown.tables],
        hint_html="".join(shown.hints_html) or None,
        hints_html=list(shown.hints_html),
        steps=[
            _step(step, _reference(variant, step.id, locale) if with_references else None)
            for step in shown.steps
        ],
        sections=[
            schemas.ProblemSection(
                title=each.title,
                text_html=each.text_html,
                figure_svg=each.figure_html,
                steps=[shown.steps[index].id for index in each.steps],
            )
            for each in shown.sections
        ],
    )


def document_entry(document: ListedDocument) -> schemas.DocumentEntry:
    file = document.file
    return schemas.DocumentEntry(
        id=document.id, title=document.title, media_type=file.media_type, size=file.size
    )


def step_mark(variant: Variant, step_id: str, result: StepResult, locale: str) -> schemas.StepMark:
    explanation = explain(variant, step_id, result, locale)
    return schemas.StepMark(
        verdict=result.verdict,
        points=result.points,
        possible=result.possible,
        reason=result.reason.value if result.reason else None,
        uses_try=result.uses_try,
        sources=list(result.sources),
        components=[
            schemas.ComponentMark(name=name or None, verdict=verdict, reason=reason)
            for name, verdict, reason in result.components
        ],
        feedback_html=escape(explanation) if explanation else None,
    )


def _step(step: ShownStep, reference: schemas.Reference | None) -> schemas.Step:
    return schemas.Step(
        id=step.id,
        kind=step.kind,
        ask_html=step.ask_html,
        symbol_html=step.symbol_html,
        points=step.points,
        instruction=step.instruction,
        unit=step.unit,
        options=_options(step.view.options_html),
        menus=[
            schemas.Menu(
                label_html=menu.label_html,
                options=_options({value: escape(words) for value, words in menu.entries.items()}),
            )
            for menu in step.view.menus
        ],
        symbols=_options(step.view.symbols_html),
        hint_html="".join(step.hints_html) or None,
        hints_html=list(step.hints_html),
        reference=reference,
        figure_svg=step.figure_html,
        table_figure_svg=step.group_figure_html,
    )


def _options(html_by_value: Mapping[str, str]) -> list[schemas.Option]:
    return [schemas.Option(value=value, html=html) for value, html in html_by_value.items()]


def _reference(variant: Variant, step_id: str, locale: str) -> schemas.Reference:
    asked = variant.model.asked[step_id]
    step, worked = asked.step, work_step(variant, asked, locale)
    entries = "".join(f"<li>{entry}</li>" for entry in worked.entries)
    return schemas.Reference(
        answer=kind_of(step).api_answer(step_context(variant, asked, locale)),
        value=step.unit.from_si(variant.values[step_id]) if step.is_numeric else None,
        unit=str(step.unit),
        solution_html=(worked.prose or "")
        + "".join(f"<p>{line}</p>" for line in worked.preparation)
        + " ".join(worked.lines)
        + (f"<ol>{entries}</ol>" if entries else ""),
    )
