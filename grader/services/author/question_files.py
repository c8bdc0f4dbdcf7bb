"""Question files with their figures and documents, on their way in from a teacher or out to one."""

import posixpath
import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from grader.files.cleaning import JPEG, UnusableFile, clean_file, media_type_of
from grader.language import Message
from grader.questions.loading.document_files import document_names
from grader.questions.model.documents import DocumentFile
from grader.questions.model.findings import FileLine, Finding, QuestionError
from grader.questions.model.images import (
    LARGEST_IMAGE,
    RASTER_SUFFIXES,
    file_content,
    raster_address,
)
from grader.questions.model.source import Source, decode_text
from grader.questions.model.svg import read_svg
from grader.services import child_process
from grader.services.author import add_or_replace, drafts, own_questions, waiting_files, zip_files
from grader.services.author.own_questions import AuthorContext, CheckedQuestion
from grader.services.author.waiting_files import AddedFiles
from grader.services.errors import Invalid
from grader.services.library import question_versions, stored_documents

MOST_QUESTIONS = 50
_MOST_DOCUMENTS = 60
_SECONDS_FOR_AN_UPLOAD = 45.0
_QUESTION_ENDINGS = (".yaml", ".yml")
_FIGURE_ENDINGS = (".svg", *RASTER_SUFFIXES)
#: In pixels. At the second size, any picture is light enough to be stored.
_FIGURE_SIDES = (1600, 800)

Uploads = Sequence[tuple[str, bytes]]
#: A question without its documents, and the path of each of those by its name in the text.
_ReadFile = tuple[Source, dict[str, str]]


@dataclass(frozen=True)
class UploadResult:
    #: What the check found in each file.
    findings: Mapping[str, Sequence[Finding]]
    #: None if a fault refused the upload.
    delivery: AddedFiles | None


def uploader(context: AuthorContext) -> int:
    with context.database.reading() as session:
        return context.teacher(session).user_id


def upload(context: AuthorContext, uploads: Uploads) -> UploadResult:
    """Check every question, and take them in unless one is faulty."""
    user_id = uploader(context)
    sources = _sources(context, user_id, uploads)
    checked = child_process.run(user_id, _check_all, sources, seconds=_SECONDS_FOR_AN_UPLOAD)
    findings = {file: each.findings for file, each in checked.items()}
    sound = [each.sound for each in checked.values() if each.sound]
    if len(sound) < len(checked):
        return UploadResult(findings, None)
    return UploadResult(findings, waiting_files.deliver(context, add_or_replace.distinct(sound)))


def upload_drafts(context: AuthorContext, uploads: Uploads) -> list[str]:
    """Make a draft of each question, sound or not, and return their keys."""
    sources = _sources(context, uploader(context), uploads)
    with context.database.writing() as session:
        teacher = context.teacher(session)
        return [drafts.add_draft(session, teacher, each, title=f) for f, each in sources.items()]


def read_figure(user_id: int, filename: str, data: bytes) -> tuple[str, str]:
    """Check an uploaded figure. Return the name to give it, and the text to store."""
    name = _plain_name(filename)
    is_raster = name.lower().endswith(RASTER_SUFFIXES) and raster_address(data)
    if media_type_of(data[:1024]) == JPEG or (is_raster and len(data) > LARGEST_IMAGE // 2):
        return _scaled_figure(name, data)
    if not (is_raster or name.lower().endswith(".svg")):
        raise Invalid(Message("{name} is not an SVG, PNG or JPEG file.", name=filename))
    try:
        asset = decode_text(data, name, FileLine(name))
        if not is_raster:
            child_process.run(user_id, _check_svg, name, asset)
    except QuestionError as error:
        raise _refusal(error) from None
    return name, asset


def _scaled_figure(name: str, data: bytes) -> tuple[str, str]:
    """Make a photo upright and light, and drop the place where it was taken."""
    for side in _FIGURE_SIDES:
        try:
            file = clean_file(data, longest_side=side)
        except UnusableFile as refusal:
            message = Message("{name} cannot be used. {reason}", name=name, reason=refusal.message)
            raise Invalid(message) from None
        if len(file.data) <= LARGEST_IMAGE:
            break
    name = f"{posixpath.splitext(name)[0] or 'figure'}.{file.extension}"
    return name, decode_text(file.data, name, FileLine(name))


def read_document(
    context: AuthorContext, user_id: int, filename: str, data: bytes
) -> tuple[str, DocumentFile]:
    """Check and store an uploaded document. Return the name to give it, and its file."""
    file = stored_documents.take_in(context.database, user_id, filename, data)
    return _plain_name(filename)[-100:].lstrip(".-") or "document", file


def _plain_name(filename: str) -> str:
    return re.sub(r"[^\w.-]+", "-", unicodedata.normalize("NFC", filename)).lstrip(".-")


def download(context: AuthorContext, name: str, number: int | None = None) -> tuple[str, bytes]:
    with context.database.reading() as session:
        version = question_versions.offered_version(session, context.reader(session), name, number)
        stem, source = version.question.slug, question_versions.source_of(version)
    return _as_file(context, stem, source)


def download_draft(context: AuthorContext, key: str) -> tuple[str, bytes]:
    return _as_file(context, "draft", drafts.get_draft(context, key).source)


def _as_file(context: AuthorContext, stem: str, source: Source) -> tuple[str, bytes]:
    figures = {
        posixpath.normpath(name): file_content(asset)
        for name, asset in source.assets.items()
        if name in source.text
    }
    documents = {
        posixpath.normpath(name): stored_documents.content(context.database, file)
        for name, file in source.documents.items()
        if name in source.text
    }
    if not (files := documents | figures):
        return f"{stem}.yaml", source.text.encode()
    return f"{stem}.zip", zip_files.packed({f"{stem}.yaml": source.text.encode(), **files})


def _sources(context: AuthorContext, user_id: int, uploads: Uploads) -> dict[str, Source]:
    files = zip_files.unpacked(uploads)
    paths = [path for path in files if path.lower().endswith(_QUESTION_ENDINGS)]
    if not paths and any(path.lower().endswith(".xml") for path in files):
        raise Invalid(
            Message("For a Moodle XML file, use “Import from Moodle” in the question bank.")
        )
    if not paths:
        raise Invalid(
            Message("No question file was found. The name of a question file ends in .yaml.")
        )
    if len(paths) > MOST_QUESTIONS:
        raise Invalid(Message("Upload at most {count} questions at once.", count=MOST_QUESTIONS))
    try:
        read = child_process.run(user_id, _read_all, paths, files)
    except QuestionError as error:
        raise _refusal(error) from None
    wanted = {path for _, named in read.values() for path in named.values()}
    if len(wanted) > _MOST_DOCUMENTS:
        raise Invalid(Message("Upload at most {count} documents at once.", count=_MOST_DOCUMENTS))
    taken = {
        path: stored_documents.take_in(context.database, user_id, path, files[path])
        for path in sorted(wanted)
    }
    return {
        path: replace(source, documents={name: taken[file] for name, file in named.items()})
        for path, (source, named) in read.items()
    }


def _read_all(paths: Sequence[str], files: Mapping[str, bytes]) -> dict[str, _ReadFile]:
    sources, size = {}, 0
    for path in paths:
        sources[path] = _source(path, files)
        size += sum(map(len, sources[path][0].assets.values()))
        if size > 2 * zip_files.MOST_UNPACKED:  # each question stores its own copy
            raise FileLine(path).fault(
                "These questions contain too many images.", "Send fewer at once."
            )
    return sources


def _source(path: str, files: Mapping[str, bytes]) -> _ReadFile:
    """Read a question's file, and find the files in or below its folder that it mentions."""
    text, folder = decode_text(files[path], path, FileLine(path)), path[: path.rfind("/") + 1]
    if "\0" in text:
        raise FileLine(path).fault(f"{path} is not a text file.", "Save it as UTF-8.")
    beside = {
        name: other
        for other in files
        if other.startswith(folder) and other != folder
        for name in (other.removeprefix(folder), f"./{other.removeprefix(folder)}")
    }
    named = {
        spelling: beside.get(spelling, other)
        for name, other in beside.items()
        for spelling in _spellings(name, text)
    }
    documents = document_names(text) if named and "documents" in text else Counter[str]()
    figures = {
        name: decode_text(files[other], name, FileLine(other))
        for name, other in named.items()
        if other.lower().endswith(_FIGURE_ENDINGS)
        and text.count(name) > sum(each.count(name) for each in documents.elements())
    }
    return Source(text, figures), {name: named[name] for name in documents if name in named}


def _spellings(name: str, text: str) -> list[str]:
    """Find a file's name in a text. To a Mac, neither case nor how accents are encoded counts."""
    forms = (name, unicodedata.normalize("NFC", name), unicodedata.normalize("NFD", name))
    return re.findall("|".join(map(re.escape, forms)), text, re.IGNORECASE)


def _check_all(sources: Mapping[str, Source]) -> dict[str, CheckedQuestion]:
    return {file: own_questions.check_source(source, file) for file, source in sources.items()}


def _check_svg(name: str, text: str) -> None:
    read_svg(text, FileLine(name, 1))


def _refusal(error: QuestionError) -> Invalid:
    return Invalid(Message("This file cannot be used. {finding}", finding=error.findings[0]))
