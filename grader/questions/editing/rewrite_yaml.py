"""Changes values in a question's file, and leaves its other keys, comments and quotes alone."""

import io
import re
from collections.abc import Callable
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.nodes import ScalarNode
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import LiteralScalarString, SingleQuotedScalarString

from grader.questions.model.findings import QuestionError
from grader.questions.model.yaml_reader import Document, Path, read_document

#: The words that other readers of YAML would not take for texts, or for the same text.
_NEEDS_QUOTES = re.compile(r"(?i)yes|no|on|off|null|~|")


class _AsWritten(VersionedResolver):
    """Takes every scalar for a text, as `read_document` does, so that `007` stays `007`."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        tag = super().resolve(kind, value, implicit)
        is_text = kind is ScalarNode and not str(tag).endswith((":null", ":merge"))
        return self.DEFAULT_SCALAR_TAG if is_text else tag


class Rewriter:
    """A file that `read_document` accepts. One that is not changed keeps every character."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._yaml = YAML()
        self._yaml.Resolver = _AsWritten
        self._yaml.preserve_quotes = True
        self._yaml.width = 10**6
        dash = 0 if re.search(r"(?m)^steps:.*\n(?:#.*\n)*- ", text) else 2
        self._yaml.indent(mapping=2, sequence=dash + 2, offset=dash)
        self._tree: Any = None

    def __str__(self) -> str:
        if self._tree is None:
            return self._text
        stream = io.StringIO()
        self._yaml.dump(self._tree, stream)
        return stream.getvalue()

    def put(self, path: Path, value: Any) -> None:
        """Set a value, or add it just past the end of a list. Missing mappings are made."""
        parent, key = self._parent(path), path[-1]
        if isinstance(parent, list) and key == len(parent):
            parent.append(_styled(value))
        else:
            parent[key] = _styled(value)

    def drop(self, path: Path) -> None:
        """Take a key out if it is there, or only empty it if a comment hangs on it."""
        parent, key = self._parent(path), path[-1]
        if key in parent.ca.items:
            parent[key] = None
        elif key in parent:
            del parent[key]

    def rename(self, path: Path, name: str) -> None:
        parent, old = self._parent(path), path[-1]
        comment = parent.ca.items.pop(old, None)
        parent.insert(list(parent).index(old), name, parent.pop(old))
        if comment:
            parent.ca.items[name] = comment

    def take(self, path: Path) -> Any:
        return self._parent(path).pop(path[-1])

    def insert(self, path: Path, node: Any) -> None:
        self._parent(path).insert(path[-1], node)

    def _parent(self, path: Path) -> Any:
        if self._tree is None:
            self._tree = self._yaml.load(self._text)
        node = self._tree
        for key in path[:-1]:
            if isinstance(node, dict) and node.get(key) is None:
                node[key] = CommentedMap()
            node = node[key]
        return node


def without(document: Document, path: Path) -> str:
    """Remove an entry, with the comments on it and just above it."""
    rewriter = Rewriter(document.text)
    rewriter.take(path)
    start, end = _span(document, path)
    return _by_lines(document, str(rewriter), lambda lines: lines[:start] + lines[end:])


def moved_up(document: Document, parent: Path, index: int) -> str:
    """Swap an entry of a list with the one before it. Each keeps its comments."""
    rewriter = Rewriter(document.text)
    rewriter.insert((*parent, index - 1), rewriter.take((*parent, index)))
    (top, _), (middle, end) = (_span(document, (*parent, each)) for each in (index - 1, index))
    return _by_lines(
        document,
        str(rewriter),
        lambda lines: lines[:top] + lines[middle:end] + lines[top:middle] + lines[end:],
    )


def _by_lines(document: Document, rewritten: str, change: Callable[[list[str]], list[str]]) -> str:
    """Prefer to move whole lines, since ruamel ties a comment to the entry above it."""
    text = "\n".join(change(document.text.rstrip("\n").split("\n"))) + "\n"
    try:
        is_same = read_document(text, "").data == read_document(rewritten, "").data
    except QuestionError:
        is_same = False
    return text if is_same else rewritten


def _span(document: Document, path: Path) -> tuple[int, int]:
    """Return the indices of an entry's first line, and of the line after its last."""
    lines, first = document.text.rstrip("\n").split("\n"), document.place(*path).line or 1

    def with_comments_above(index: int) -> int:
        while index and lines[index - 1].lstrip().startswith("#"):
            index -= 1
        return index

    later = [n for other, n in document.lines.items() if n > first and other[: len(path)] != path]
    end = with_comments_above(min(later) - 1) if later else len(lines)
    return with_comments_above(first - 1), end


def _styled(value: Any) -> Any:
    """Write a value as an author would: a list of words on one line, and prose as a block."""
    if isinstance(value, dict):
        return CommentedMap({key: _styled(each) for key, each in value.items()})
    if isinstance(value, list):
        entries = CommentedSeq(map(_styled, value))
        if value and all(isinstance(each, str) and 0 < len(each) < 24 for each in value):
            entries.fa.set_flow_style()
        return entries
    if isinstance(value, str) and "\n" in value:
        return LiteralScalarString(value + "\n" * (not value.endswith("\n")))
    if isinstance(value, str) and _NEEDS_QUOTES.fullmatch(value):
        return SingleQuotedScalarString(value)
    return value
