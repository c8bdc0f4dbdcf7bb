"""The editor's page. Every button works without JavaScript, which only makes the page live.

The page sends back the file that its forms were made from, with the fields as they now stand.
So each request says in full what the draft is to hold, and sending it twice does no harm. Only
what was left on a device comes without the file, for lack of room there.
"""

import re
import secrets
from dataclasses import asdict, replace
from typing import Any

from flask import (
    Blueprint,
    Response,
    abort,
    current_app,
    get_template_attribute,
    redirect,
    render_template,
    request,
    url_for,
)
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import MultiDict

from grader.language import LANGUAGES, Message
from grader.questions.editing.pasted_table import UnclearTable
from grader.questions.model.source import Source
from grader.services import child_process
from grader.services.author import drafts, question_files
from grader.services.author.drafts import EditorTab, OpenedDraft
from grader.services.author.own_questions import AuthorContext
from grader.services.errors import NotFound, Refused
from grader.store.database import DatabaseUnavailable
from grader.web.author.editor.completions import library_words
from grader.web.author.editor.data_tables import PASTE, PasteRefused, with_pasted
from grader.web.author.editor.documents import with_uploads
from grader.web.author.editor.field_errors import FieldError
from grader.web.author.editor.field_text import cleaned
from grader.web.author.editor.figure_files import with_uploaded_figures
from grader.web.author.editor.file_to_form import FormEntry, form_of
from grader.web.author.editor.form_to_file import filled, rearranged
from grader.web.author.editor.ignored_warnings import ignored
from grader.web.author.editor.languages import UntickedLanguage, unticked, without_language
from grader.web.author.editor.mended_formulas import mended
from grader.web.author.editor.preview import EditorPreview, TriedAnswers, preview
from grader.web.author.uploads import allow_uploads, answer_in, attachment, author_context
from grader.web.common.answer_form import answer_fields, typed_locale
from grader.web.common.form_fields import asked_version
from grader.web.common.i18n import choose_language, language, speak
from grader.web.errors import status_of

pages = Blueprint("drafting", __name__, url_prefix="/courses/<course_key>/drafts")
pages.url_value_preprocessor(allow_uploads)

_ANSWER = "answer."
_LINE = re.compile(r"[^\n]*\n|[^\n]+")


@pages.after_request
def leave_no_copy(response: Response) -> Response:
    """Or Back would show the draft, and its secret, to the next user of the computer."""
    response.headers["Cache-Control"] = "no-store"
    return response


@pages.errorhandler(Refused)
@pages.errorhandler(DatabaseUnavailable)
def hold_what_was_sent(error: Refused | DatabaseUnavailable) -> ResponseReturnValue:
    """Hold a failed form in a page that shows none of it, and sends it with its own token."""
    if isinstance(error, Refused):
        message, status = error.message, status_of(error)
    else:
        current_app.logger.error("%s", error)
        message, status = Message("The database is not responding. Try again in a moment."), 503
    speak(typed_locale())
    is_held = request.endpoint == "drafting.act" and status != 404
    fields = list(request.form.items(multi=True)) if is_held else []
    return render_template("author/editor/not_saved.html", message=message, fields=fields), status


@pages.post("")
def start(course_key: str) -> ResponseReturnValue:
    context, sent = author_context(course_key), request.form
    if "edit" in sent:
        key = drafts.start_edit(context, sent["edit"])
    elif "copy" in sent:
        key = drafts.start_copy(context, sent["copy"], language(), asked_version())
    else:
        key = drafts.start_blank(context)
    return redirect(url_for(".editor", course_key=course_key, key=key), 303)


@pages.get("/<key>")
def editor(course_key: str, key: str) -> ResponseReturnValue:
    context = author_context(course_key)
    opened = drafts.get_draft(context, key)
    return _page(context, key, opened, is_kept=True)


@pages.post("/<key>")
def act(course_key: str, key: str) -> ResponseReturnValue:
    """Keep what was typed, and then do what the button says."""
    context = author_context(course_key)
    opened = drafts.get_draft(context, key)
    action, _, target = request.form.get("action", "").partition(" ")
    text, sender, is_kept = _sent_text(opened), _sender(), False
    try:
        forced = replace(sender, revision=None) if action == "overwrite" else sender
        sender, is_kept = replace(sender, revision=drafts.keep(context, key, forced, text)), True
        for part in _pasted_at():
            text = _with_pasted(opened, text, part)
            sender = replace(sender, revision=drafts.keep(context, key, sender, text))
        if action in ("save", "replace"):
            _refuse_hidden_text(opened, text)
            name = drafts.save(context, key, answer_in(target), may_replace=action == "replace")
            saved = url_for("picker.preview", course_key=course_key, slug=name, saved=1)
            return redirect(saved, 303)
        view = _rearrange(context, key, opened, sender, text, action, target)
    except (NotFound, child_process.Busy):
        raise
    except Refused as refusal:
        typed = replace(
            opened, source=replace(opened.source, text=text), revision=sender.revision or 0
        )
        return _page(context, key, typed, refusal, is_kept=is_kept), status_of(refusal)
    if action == "download":
        return attachment(*question_files.download_draft(context, key))
    return redirect(url_for(".editor", course_key=course_key, key=key, **view), 303)


@pages.post("/<key>/keep")
def keep(course_key: str, key: str) -> ResponseReturnValue:
    try:
        context = author_context(course_key)
        text = _sent_text(drafts.get_draft(context, key))
        return {"revision": drafts.keep(context, key, _sender(), text)}
    except drafts.OutdatedSave:
        return {"isLate": True}
    except Refused as refusal:
        return {"problem": refusal.message.text(language())}, status_of(refusal)


@pages.post("/<key>/preview")
def live(course_key: str, key: str) -> ResponseReturnValue:
    context = author_context(course_key)
    shown = _preview(context, key, drafts.get_draft(context, key))
    note = get_template_attribute("author/editor/field_errors.html", "note_at_field")
    return {
        "summary": get_template_attribute("author/editor/field_errors.html", "summary")(shown),
        "notes": [{"part": each.part, "html": note(each)} for each in shown.notes],
        "sheet": shown.sheet and render_template("author/editor/preview.html", sheet=shown.sheet),
        "names": [asdict(word) for word in shown.names],
    }


@pages.post("/<key>/fields")
def fields(course_key: str, key: str) -> ResponseReturnValue:
    """Return the fields of an entry of the page's file, for the kind that is now chosen."""
    opened, sent = drafts.get_draft(author_context(course_key), key), request.form.to_dict()
    text = cleaned(sent.get("file", opened.source.text))
    form = child_process.run(opened.author_id, form_of, text, typed_locale(), sent)
    entries = (part for part in form.root.walk() if isinstance(part, FormEntry)) if form else ()
    entry = next((each for each in entries if each.name == sent.get("entry")), None)
    if entry is None:
        abort(404)
    speak(typed_locale())
    shown = {"form": form, "entry": entry, "preview": EditorPreview([]), "paste": None}
    return render_template("author/editor/entry.html", **shown)


@pages.post("/<key>/discard")
def discard(course_key: str, key: str) -> ResponseReturnValue:
    drafts.discard(author_context(course_key), key)
    return redirect(url_for("picker.bank", course_key=course_key), 303)


def _sender() -> EditorTab:
    sent = request.form
    page, edits = sent.get("page", "")[:32], sent.get("edits", 0, type=int)
    return EditorTab(
        sent.get("revision", 0, type=int), page if page.isalnum() else None, edits % 10**9
    )


def _sent_text(opened: OpenedDraft) -> str:
    """Return the text that a form stands for. What it leaves out is as the draft has it."""
    sent = request.form
    text = cleaned(sent.get("file", opened.source.text))
    if sent.get("view") == "text":
        lines = _LINE.findall(opened.source.text)
        before, after = (max(sent.get(name, 0, type=int), 0) for name in ("before", "after"))
        return "".join([*lines[:before], text, *lines[max(len(lines) - after, before) :]])
    return child_process.run(opened.author_id, filled, text, request.form.to_dict(), typed_locale())


def _ticked() -> list[str]:
    return [each for each in request.values.getlist("in") if each in LANGUAGES]


def _refuse_hidden_text(opened: OpenedDraft, text: str) -> None:
    if _ticked() and (hidden := child_process.run(opened.author_id, unticked, text, _ticked())):
        raise UntickedLanguage(hidden)


def _pasted_at() -> list[str]:
    """Name the entries into which a table was pasted. Any button takes it, so none loses it."""
    sent = request.form.items()
    return [
        name.removeprefix(PASTE) for name, text in sent if name.startswith(PASTE) and text.strip()
    ]


def _with_pasted(opened: OpenedDraft, text: str, part: str) -> str:
    sent = request.form.to_dict()
    result = child_process.run(opened.author_id, with_pasted, text, part, sent, typed_locale())
    if isinstance(result, UnclearTable):
        raise PasteRefused(part, result)
    return result


def _rearrange(
    context: AuthorContext,
    key: str,
    opened: OpenedDraft,
    sender: EditorTab,
    text: str,
    action: str,
    target: str,
) -> dict[str, Any]:
    """Do what a button says, and return the arguments of the page that follows."""
    view: dict[str, Any] = {
        "view": target if action == "view" else request.form.get("view"),
        "seed": _trial().seed + (action == "numbers"),
        "in": request.form.getlist("in"),
    }
    if attached := with_uploaded_figures(opened.author_id, Source(text, opened.source.assets)):
        source, view["at"] = attached
        text = source.text
        sender = replace(sender, revision=drafts.keep(context, key, sender, text, source.assets))
    if uploaded := with_uploads(context, opened.author_id, text, opened.source.documents):
        text, documents = uploaded
        revision = drafts.keep(context, key, sender, text, documents=documents)
        sender, view["at"] = replace(sender, revision=revision), "documents"
    if action in ("add", "add-step", "add-section", "remove", "raise"):
        text, view["at"] = child_process.run(opened.author_id, rearranged, text, action, target)
        drafts.keep(context, key, sender, text)
    if action == "drop-language" and (others := [each for each in _ticked() if each != target]):
        text = child_process.run(opened.author_id, without_language, text, target, others[0])
        drafts.keep(context, key, sender, text)
        view["in"] = others
    if action == "show":
        view["at"] = target
    if rewrite := {"mend": mended, "ignore": ignored}.get(action):
        text, view["at"] = child_process.run(opened.author_id, rewrite, text, target)
        drafts.keep(context, key, sender, text)
    if action == "language":
        choose_language(target)
    if action != "numbers":
        view |= {name: typed for name, typed in _tried().items() if typed}
    if action in ("try", "numbers"):
        view["_anchor"] = "answers"
    return view


def _tried() -> "MultiDict[str, str]":
    """Return the answer fields of the preview, short enough to go in an address."""
    return MultiDict(
        (name, ",".join(filter(None, texts))[:300])
        for name, texts in request.values.lists()
        if name.startswith(_ANSWER)
    )


def _trial() -> TriedAnswers:
    answers = answer_fields(_tried())
    return TriedAnswers(language(), request.values.get("seed", 1, type=int) % 10**9, answers)


def _preview(context: AuthorContext, key: str, opened: OpenedDraft) -> EditorPreview:
    try:
        shown = child_process.run(opened.author_id, preview, opened.source, _trial())
    except child_process.Unfinished as stopped:
        return EditorPreview([FieldError(stopped.message.text(language()))])
    if shown.title and shown.title != opened.title:
        drafts.note_title(context, key, shown.title)
    return shown


def _page(
    context: AuthorContext,
    key: str,
    opened: OpenedDraft,
    refusal: Refused | None = None,
    *,
    is_kept: bool,
) -> str:
    wants_text = request.values.get("view") == "text"
    text, locale = opened.source.text, language()
    form = None if wants_text else child_process.run(opened.author_id, form_of, text, locale)
    shown = _preview(context, key, opened)
    hidden = refusal.languages if isinstance(refusal, UntickedLanguage) else ()
    return render_template(
        "author/editor/editor.html",
        course_key=context.course_key,
        key=key,
        draft=opened,
        page=secrets.token_hex(8),
        answers_to=_sender(),
        is_kept=is_kept,
        form=form,
        has_no_form=not form and not wants_text,
        written_in={*_ticked(), *(form.languages if form else ())}.difference(hidden),
        paste=refusal if isinstance(refusal, PasteRefused) else None,
        preview=shown,
        names=[asdict(word) for word in shown.names],
        seed=_trial().seed,
        words=[asdict(word) for word in library_words(language())],
        problem=refusal and refusal.message,
        is_overtaken=isinstance(refusal, drafts.DraftConflict),
        rivals=refusal.rivals if isinstance(refusal, drafts.WouldReplace) else (),
    )
