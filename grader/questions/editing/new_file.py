"""The files that a new question starts from."""

from grader.language import Message
from grader.questions.editing.rewrite_yaml import Rewriter
from grader.questions.model.yaml_reader import read_document

_BLANK = """\
format: 1
id: {slug}
title:
text:
given:
  x1:
    from:
    to:
steps:
  - id:
    ask:
    formula:
"""


def blank_file(slug: str) -> str:
    """Return a question with one given and one step, all still to be filled in."""
    return _BLANK.format(slug=slug)


def copied_file(text: str, slug: str, locale: str) -> str:
    """Give a sound question another id, and a title that tells it from the original."""
    file, title = Rewriter(text), read_document(text, slug).data["title"]
    file.put(("id",), slug)
    if isinstance(title, str):
        file.put(("title",), _of_copy(title, locale))
    else:
        for language, version in title.items():
            file.put(("title", language), _of_copy(version, language))
    return str(file)


def _of_copy(title: str, locale: str) -> str:
    return Message("{title} (copy)", title=title.strip()).text(locale)
