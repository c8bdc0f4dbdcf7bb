"""What unticking a language does. Its text is only deleted when the author asks for that."""

from collections.abc import Sequence

from grader.language import DEFAULT_LANGUAGE, Message
from grader.questions.editing.rewrite_yaml import Rewriter
from grader.questions.editing.translations import translated_texts
from grader.services.errors import Invalid
from grader.web.author.editor.file_to_form import form_of


class UntickedLanguage(Invalid):
    def __init__(self, languages: Sequence[str]) -> None:
        super().__init__(Message("Not saved yet: a language that is not ticked still has text."))
        self.languages = languages


def unticked(text: str, ticked: Sequence[str]) -> list[str]:
    """List the languages whose text students would get, although the forms hide it."""
    form = form_of(text, DEFAULT_LANGUAGE)
    return [code for code in form.translated if code not in ticked] if form else []


def without_language(text: str, language: str, heir: str) -> str:
    """Delete a language's texts. One that has no translation becomes the text of `heir`."""
    form, file = form_of(text, DEFAULT_LANGUAGE), Rewriter(text)
    for path, versions in translated_texts(form.document.data if form else None):
        if language in versions:
            if not any(each for code, each in versions.items() if code != language):
                file.put((*path, heir), versions[language])
            file.take((*path, language))
    return str(file)
