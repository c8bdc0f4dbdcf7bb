"""Attaches an uploaded file to one of the figures of a draft."""

from collections.abc import Iterator, Mapping
from itertools import count
from pathlib import PurePosixPath

from flask import request

from grader.language import DEFAULT_LANGUAGE
from grader.questions.editing.rewrite_yaml import Rewriter
from grader.questions.model.source import Source
from grader.services import child_process
from grader.services.author import question_files
from grader.web.author.editor.file_to_form import EditorForm, FormEntry, Section, form_of
from grader.web.author.uploads import uploads


def with_uploaded_figures(author_id: int, source: Source) -> tuple[Source, str] | None:
    """Attach the figures that the request brings, if any. Also return the last one's part.

    The question's own figure comes in the field `figure`, and another in `figure PART`.
    """
    last = None
    for field in request.files:
        if field.partition(" ")[0] == "figure" and (files := uploads(field)):
            name, asset = question_files.read_figure(author_id, *files[0])
            last = field.removeprefix("figure ")
            source = child_process.run(author_id, with_figure, source, last, name, asset)
    return (source, last) if last else None


def with_figure(source: Source, part: str, name: str, asset: str) -> Source:
    """Give the file to the figure at a part of the form. The figure keeps its description."""
    text, form = source.text, form_of(source.text, DEFAULT_LANGUAGE)
    if (figure := dict(_figures(form) if form else ()).get(part)) is None:
        return source
    entry = next(iter(figure.entries), None) if isinstance(figure, Section) else figure
    file, own = Rewriter(text), entry and entry.file
    if text.count(name) > (own == name):  # the other figures of that name keep their drawing
        name = _free_name(name, asset, source.assets)
    if entry and entry.parts and entry.longhand is None and entry.written:
        file.drop((*figure.path, "svg"))
        file.put((*figure.path, "file"), name)
    else:
        file.put(figure.path, name)
    text = str(file)
    kept = {each: content for each, content in source.assets.items() if each in text}
    return Source(text, kept | {name: asset})


def _figures(form: EditorForm) -> Iterator[tuple[str, Section | FormEntry]]:
    for group in form.root.walk():
        if isinstance(group, Section) and group.spec.holds_figures:
            yield from ((e.name, e) for e in ([group] if group.spec.is_single else group.entries))


def _free_name(name: str, asset: str, assets: Mapping[str, str]) -> str:
    path = PurePosixPath(name)
    names = (name if n == 1 else f"{path.stem}-{n}{path.suffix}" for n in count(1))
    return next(each for each in names if assets.get(each, asset) == asset)
