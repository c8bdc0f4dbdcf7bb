"""The operations of the API. Each docstring is its summary in the description."""

import secrets
from base64 import b64encode

from flask import Blueprint, Response, jsonify, url_for
from werkzeug.exceptions import BadRequest

from grader.services.api import reads
from grader.services.library import stored_documents
from grader.services.library.quiz_export import variants_refused
from grader.web.api import errors, schemas
from grader.web.api.openapi import describe
from grader.web.api.operations import Operations
from grader.web.api.serializers import document_entry, step_mark, variant_reply
from grader.web.common.current import database, tool

pages = Blueprint("api", __name__, url_prefix="/api/v1")
operations = Operations(pages)
errors.install(pages)


@pages.get("/openapi.json")
def description() -> Response:
    return jsonify(describe(operations, f"{tool().base}{pages.url_prefix}"))


@operations.at("GET", "/questions")
def list_questions(secret: str, asked: schemas.InLanguage) -> schemas.Questions:
    """List the questions that the token may use."""
    entries = [
        schemas.QuestionEntry(
            id=name,
            version=summary.digest,
            title=summary.title(asked.locale),
            topics=list(summary.topics),
            languages=list(summary.languages),
            points=summary.points,
        )
        for name, summary in reads.list_questions(database(), secret).items()
    ]
    return schemas.Questions(questions=entries)


@operations.at("POST", "/questions/<question_id>/variant")
def draw_variant(secret: str, asked: schemas.DrawRequest, question_id: str) -> schemas.Variant:
    """Generate a variant to show to a student. Nothing is stored."""
    question = reads.open_question(
        database(), secret, question_id, asked.version, for_references=asked.references
    )
    seed = secrets.randbelow(schemas.LARGEST_SEED) if asked.seed is None else asked.seed
    with variants_refused():
        variant = question.variant(seed, asked.given)
    return variant_reply(question_id, question, variant, asked.locale, asked.references)


@operations.at("GET", "/questions/<question_id>/documents/<document_id>")
def read_document(
    secret: str, asked: schemas.DocumentQuery, question_id: str, document_id: str
) -> schemas.DocumentContent:
    """Read one of the documents that a variant lists."""
    question = reads.open_question(database(), secret, question_id, asked.version)
    listed = stored_documents.of_question(question, asked.locale)
    document = stored_documents.named(listed, document_id)
    content = b64encode(stored_documents.content(database(), document.file)).decode()
    return schemas.DocumentContent(**vars(document_entry(document)), base64=content)


@operations.at("POST", "/questions/<question_id>/marks")
def mark_answers(secret: str, asked: schemas.MarkRequest, question_id: str) -> schemas.Marks:
    """Mark a student's answers, with follow-through. Nothing is stored."""
    question = reads.open_question(database(), secret, question_id, asked.version)
    if unknown := [name for name in asked.answers if name not in question.model.asked]:
        steps = ", ".join(question.model.asked)
        raise BadRequest(f"answers: There is no step {unknown[0][:50]}. The steps are {steps}.")
    with variants_refused():
        variant = question.variant(asked.seed, asked.given)
    result = variant.mark(asked.answers, asked.locale)
    return schemas.Marks(
        version=question.source.digest,
        score=result.score,
        points=result.points,
        possible=result.possible,
        steps={n: step_mark(variant, n, each, asked.locale) for n, each in result.steps.items()},
    )


@operations.at("GET", "/assignments")
def list_assignments(secret: str, asked: schemas.NoQuery) -> schemas.Assignments:
    """List the assignments of the token's course."""
    listed = reads.list_assignments(database(), secret)
    return schemas.Assignments.model_validate({"assignments": listed})


@operations.at("GET", "/results")
def read_results(secret: str, asked: schemas.ResultsQuery) -> schemas.Results:
    """Read the scores of the students of the token's course, a page at a time."""
    page = reads.read_results(database(), secret, asked.assignment, asked.after, asked.limit)
    path = url_for(
        ".read_results", assignment=asked.assignment, limit=asked.limit, after=page.cursor
    )
    following = tool().base + path if page.cursor else None
    return schemas.Results.model_validate({"results": page.results, "next": following})
