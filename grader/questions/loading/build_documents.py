"""Builds a question's documents. Their files are read apart, and never for a stored version."""

from collections.abc import Mapping
from pathlib import PurePosixPath

from grader.questions.build_tools.context import BuildContext
from grader.questions.model.documents import QuestionDocument
from grader.questions.model.schema import ANY_LANGUAGE, DocumentSpec


def build_documents(
    context: BuildContext, specs: Mapping[str, DocumentSpec]
) -> dict[str, QuestionDocument]:
    documents = {}
    for name, spec in specs.items():
        path = ("documents", name)
        stem = PurePosixPath(next(iter(spec.file.values()))).stem
        title = context.text(spec.title or {ANY_LANGUAGE: stem}, (*path, "title"), ())
        documents[name] = QuestionDocument(name, title, spec.file, context.place((*path, "file")))
    return documents
