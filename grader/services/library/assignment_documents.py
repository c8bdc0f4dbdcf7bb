"""The documents of an assignment, as its column `documents` holds them.

Each stands under its id, in the order of the list, with its title and its `DocumentFile`'s fields.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from grader.questions.model.documents import DocumentFile
from grader.services.library.stored_documents import ListedDocument


def from_stored(stored: Mapping[str, Any]) -> list[ListedDocument]:
    return [
        ListedDocument(name, each["title"], DocumentFile.from_stored(each))
        for name, each in stored.items()
    ]


def to_stored(documents: Iterable[ListedDocument]) -> dict[str, Any]:
    return {each.id: {"title": each.title, **each.file.to_stored()} for each in documents}
