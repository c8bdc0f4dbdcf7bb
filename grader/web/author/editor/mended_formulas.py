"""The button that puts a mended formula in place of the author's."""

import hashlib
from typing import NamedTuple

from grader.language import DEFAULT_LANGUAGE
from grader.questions.editing.rewrite_yaml import Rewriter
from grader.questions.model.findings import Finding
from grader.web.author.editor.file_to_form import Box, EditorForm, form_of


class MendButton(NamedTuple):
    formula: str
    #: What the button sends: the field, a digest of the formula that it mends, and the new one.
    target: str


def button_for(finding: Finding, form: EditorForm) -> MendButton | None:
    if mend := finding.mend:
        for box in _boxes(form):
            if box.path == finding.path and box.written == mend.old:
                return MendButton(mend.new, f"{box.name} {_digest(box)} {mend.new}")
    return None


def mended(text: str, target: str) -> tuple[str, str]:
    """Return the file, and the field to go on at. A formula that has since been changed stays."""
    name, _, rest = target.partition(" ")
    digest, _, formula = rest.partition(" ")
    form, file = form_of(text, DEFAULT_LANGUAGE), Rewriter(text)
    for box in _boxes(form) if form else ():
        if box.name == name and _digest(box) == digest:
            file.put(box.path, formula)
    return str(file), name


def _boxes(form: EditorForm) -> list[Box]:
    return [p for p in form.root.walk() if isinstance(p, Box) and p.spec.key in ("formula", "let")]


def _digest(box: Box) -> str:
    return hashlib.sha256(repr(box.written).encode()).hexdigest()[:12]
