"""Loads a question from the bank, from a file, or from a stored version."""

import os
import re
from functools import cache
from pathlib import Path

import numpy as np

from grader.formulas.author_parser import nearest_name
from grader.formulas.evaluation import quietly
from grader.phrases import Phrase
from grader.questions.loading.build import build_model
from grader.questions.loading.document_files import files_of, read_document_file
from grader.questions.model.definition import QuestionDefinition
from grader.questions.model.documents import DocumentFile
from grader.questions.model.findings import FileLine, QuestionError
from grader.questions.model.source import Source, read_text
from grader.questions.question import Question
from grader.questions.variants.sampling import compute, meet_all
from grader.questions.variants.unusable import unmarkable_steps
from grader.resources import QUESTION_BANK

#: How many draws loading tries, to find a step that can be zero or is not whole.
_PROBES = 4096
_FILE_NAME = re.compile(r": ([\w-]+\.(?:svg|png|jpg|pdf))\b")
_DOCUMENTS = re.compile(r"^documents:.*\n(?: .*\n)*", re.MULTILINE)


@cache
def bank() -> dict[str, Path]:
    """Return the file of each question that ships with the package, by its id."""
    return {path.stem: path for path in sorted(QUESTION_BANK.glob("*/*.yaml"))}


def bank_source(path: Path) -> Source:
    """Read a question of the bank and its files, without the time that parsing it takes."""
    place = FileLine(path.stem)
    text = read_text(path, place)
    listed = "".join(_DOCUMENTS.findall(text))
    figures = _FILE_NAME.findall(text.replace(listed, ""))
    return Source(
        text,
        {name: read_text(path.parent / name, place) for name in figures},
        {
            name: read_document_file(path.parent / name, place)
            for name in _FILE_NAME.findall(listed)
        },
    )


def load_question(id_or_path: str | os.PathLike[str]) -> Question:
    """Load a question of the bank by its id, or a question file. Raises `QuestionError`."""
    path = locate(id_or_path)
    assets: dict[str, str] = {}

    def beside(name: str, place: FileLine) -> Path:
        if "\0" in name or not _real(path.parent / name).is_relative_to(_real(path.parent)):
            problem = Phrase("{name} is outside the question's folder.", name=name)
            raise place.fault(problem, Phrase("Put it beside the file."))
        return path.parent / name

    def read_asset(name: str, place: FileLine) -> str:
        return assets.setdefault(name, read_text(beside(name, place), place))

    text = read_text(path, FileLine(str(path)))
    model = build_model(text, str(path), read_asset)
    _probe(model)
    documents = files_of(model, lambda name, place: read_document_file(beside(name, place), place))
    return Question(model, Source(text, assets, documents))


def load_source(source: Source, name: str) -> Question:
    """Load a file and figures that are in memory. The question keeps the figures that it names."""
    used: dict[str, str] = {}

    def read_asset(file: str, place: FileLine) -> str:
        if file not in source.assets:
            raise place.fault(
                Phrase("The figure {file} is missing.", file=file),
                Phrase("Upload it with the question."),
            )
        return used.setdefault(file, source.assets[file])

    def find_document(file: str, place: FileLine) -> DocumentFile:
        if file not in source.documents:
            raise place.fault(
                Phrase("The document {file} is missing.", file=file),
                Phrase("Upload it with the question."),
            )
        return source.documents[file]

    model = build_model(source.text, name, read_asset)
    _probe(model)
    return Question(model, Source(source.text, used, files_of(model, find_document)))


def load_version(source: Source, name: str) -> Question:
    """Load a version that was found sound when it was stored."""
    return Question(build_model(source.text, name, lambda file, _: source.assets[file]), source)


def locate(id_or_path: str | os.PathLike[str]) -> Path:
    if isinstance(id_or_path, str) and id_or_path in bank():
        return bank()[id_or_path]
    path = Path(id_or_path)
    if not path.suffix and len(path.parts) == 1 and not os.path.lexists(path):
        remedy = nearest_name(path.name, bank()) or Phrase(
            "Give a file's path, or an id in the bank."
        )
        raise FileLine(str(path)).fault(
            Phrase("No question has this id, and no file this name."), remedy
        )
    return path


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))  # `resolve` raises on a loop of links


def _probe(model: QuestionDefinition) -> None:
    seeds, draws = np.arange(_PROBES, dtype=np.uint64), np.zeros(_PROBES, dtype=np.uint64)
    variants = compute(model, seeds, draws, {})
    with quietly():
        if faults := list(unmarkable_steps(model, variants, meet_all(model, variants, seeds))):
            raise QuestionError(faults)
