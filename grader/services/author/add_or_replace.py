"""The one way by which questions come in: from the editor, an upload, Moodle or the command.

A file that has come before changes nothing. One whose id is taken is stored only on an answer, and
an answer to replace names the version that was shown, so it cannot replace a later one.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import count
from typing import Literal, NamedTuple

from sqlalchemy.orm import Session

from grader.language import Message
from grader.questions.display.summary import QuestionSummary, summary_of
from grader.questions.editing.rewrite_yaml import Rewriter
from grader.questions.model.source import Source
from grader.questions.question import Question
from grader.services import child_process
from grader.services.errors import Invalid
from grader.services.library import question_versions, summaries
from grader.store import queries
from grader.store.database import Database
from grader.store.migrate import take_set_up_lock
from grader.store.models import Member, QuestionVersion, RenamedFile
from grader.store.queries import library_queries

#: Keep both, skip the file, or replace the version with this id. `claim` lets the site take an id
#: from teachers, whose questions are then offered under longer names.
ClashAnswer = Literal["both", "skip", "claim"] | int
#: Finds the teacher who takes the questions in. None stands for the whole site.
Owner = Callable[[Session], Member] | None


@dataclass(frozen=True)
class IncomingQuestion:
    """A sound question on its way in."""

    #: What its sender calls it: the name of its file, or its name in Moodle.
    label: str
    slug: str
    source: Source
    summary: QuestionSummary

    @classmethod
    def of(cls, question: Question, label: str) -> "IncomingQuestion":
        return cls(label, question.id, question.source, summary_of(question))


class AddStatus(StrEnum):
    NEW = "new"
    REPLACED = "replaced"
    #: It is the latest version of a question already, or an earlier one.
    UNCHANGED = "unchanged"
    EARLIER = "earlier"
    SKIPPED = "skipped"
    #: Its id is taken, and no answer holds.
    WAITING = "waiting"


@dataclass(frozen=True)
class AddResult:
    file: IncomingQuestion
    fate: AddStatus
    #: The version that holds the file, its number, and the name under which it is offered.
    version_id: int | None = None
    number: int = 0
    name: str = ""
    #: The ids of the versions that it could replace.
    rivals: Sequence[int] = ()

    @property
    def is_latest(self) -> bool:
        return self.fate in (AddStatus.NEW, AddStatus.REPLACED, AddStatus.UNCHANGED)


class _Decision(NamedTuple):
    fate: AddStatus
    #: The version that holds the file, or that it is to follow.
    version: QuestionVersion | None = None
    #: The id to store it under, if it is to be stored.
    slug: str = ""


def dry_run(database: Database, owner: Owner, files: Sequence[IncomingQuestion]) -> list[AddResult]:
    """Say what would become of each file without an answer, and store nothing."""
    with database.reading() as session:
        held = _OwnedQuestions(session, owner and owner(session))
        return held.receipts(files, held.judge(files, {}))


def take(
    database: Database,
    owner: Owner,
    files: Sequence[IncomingQuestion],
    answers: Mapping[int, ClashAnswer],
) -> list[AddResult]:
    """Store the files that are new or answered for. `answers` goes by their indices."""
    renamed = _renamed(database, owner, files, answers) if answers else {}
    with database.writing() as session:
        if teacher := owner and owner(session):
            queries.lock(session, teacher.user)
        else:
            take_set_up_lock(session)
        held = _OwnedQuestions(session, teacher)
        verdicts = held.judge(files, answers)
        stored = {}
        for index, (file, (fate, version, slug)) in enumerate(zip(files, verdicts, strict=True)):
            if ready := file if slug == file.slug else renamed.get((index, slug)):
                stored[index] = ready
                verdicts[index] = _Decision(fate, held.add(ready, version))
            elif slug:  # the id that it was given has been taken since
                verdicts[index] = _Decision(AddStatus.WAITING)
        session.flush()
        session.add_all(
            RenamedFile(version_id=version.id, slug=file.slug, digest=file.summary.digest)
            for index, ready in stored.items()
            if ready is not (file := files[index]) and (version := verdicts[index].version)
        )
        summaries.store(session, (each.summary for each in stored.values()))
        return held.receipts(files, verdicts)


def distinct(files: Sequence[IncomingQuestion]) -> list[IncomingQuestion]:
    """Leave out copies of a file, and refuse different files that have one id."""
    kept = list({file.summary.digest: file for file in files}.values())
    counts = Counter(file.slug for file in kept)
    if repeated := [slug for slug, times in counts.items() if times > 1]:
        raise Invalid(Message("Two files have the id {slug}. Change one.", slug=repeated[0]))
    return kept


def _renamed(
    database: Database,
    owner: Owner,
    files: Sequence[IncomingQuestion],
    answers: Mapping[int, ClashAnswer],
) -> dict[tuple[int, str], IncomingQuestion]:
    """Rewrite the files that are to get another id. That is slow, so it comes before the lock."""
    with database.reading() as session:
        teacher = owner and owner(session)
        verdicts = enumerate(_OwnedQuestions(session, teacher).judge(files, answers))
        wanted = [(n, each.slug) for n, each in verdicts if each.slug not in ("", files[n].slug)]
    tasks = [(files[index], slug) for index, slug in wanted]
    done = (
        child_process.run(teacher.user_id, _rename, tasks) if teacher and tasks else _rename(tasks)
    )
    return dict(zip(wanted, done, strict=True))


def _rename(tasks: Sequence[tuple[IncomingQuestion, str]]) -> list[IncomingQuestion]:
    renamed = []
    for file, slug in tasks:
        text = Rewriter(file.source.text)
        text.put(("id",), slug)
        source = replace(file.source, text=str(text))
        summary = replace(file.summary, digest=source.digest)
        renamed.append(IncomingQuestion(file.label, slug, source, summary))
    return renamed


class _OwnedQuestions:
    """The questions that a teacher has, or the site."""

    def __init__(self, session: Session, teacher: Member | None) -> None:
        self.session, self.teacher = session, teacher
        author_id = teacher.user_id if teacher else None
        #: The versions of each question, by its id.
        self.versions: dict[str, list[QuestionVersion]] = defaultdict(list)
        #: For each id that files came with: their digests, and the versions made from them.
        self.made_from: dict[str, list[tuple[str, QuestionVersion]]] = defaultdict(list)
        #: A question of the site would stand in for those of teachers that have its id.
        self.claimed = set() if teacher else library_queries.teachers_ids(session)
        by_id = {each.id: each for each in library_queries.versions_by(session, author_id)}
        for version in by_id.values():
            self.versions[version.question.slug].append(version)
            self.made_from[version.question.slug].append((version.digest, version))
        for file in library_queries.renamed_files_of(session, author_id):
            if file.version_id in by_id:  # a reader may see a file that came after the versions
                self.made_from[file.slug].append((file.digest, by_id[file.version_id]))

    def judge(
        self, files: Sequence[IncomingQuestion], answers: Mapping[int, ClashAnswer]
    ) -> list[_Decision]:
        taken = {*self.versions, *self.claimed, *(file.slug for file in files)}
        if "both" in answers.values():
            taken.update(self._names().values())
        return [self._verdict(file, answers.get(n), taken) for n, file in enumerate(files)]

    def add(self, file: IncomingQuestion, after: QuestionVersion | None) -> QuestionVersion:
        question = (
            after.question if after else question_versions.new_question(file.slug, self.teacher)
        )
        question.is_from_bank = False
        version = question_versions.add_version(self.session, question, file.source)
        self.versions[file.slug].append(version)
        return version

    def receipts(
        self, files: Sequence[IncomingQuestion], verdicts: Sequence[_Decision]
    ) -> list[AddResult]:
        names, receipts = self._names(), []
        for file, (fate, version, _) in zip(files, verdicts, strict=True):
            if version is None:
                receipts.append(
                    AddResult(file, fate, rivals=[each.id for each in self._rivals(file)])
                )
                continue
            number = self.versions[version.question.slug].index(version) + 1
            name, latest = names[version.question_id], self._latest(version)
            receipts.append(AddResult(file, fate, version.id, number, name, [latest.id]))
        return receipts

    def _verdict(
        self, file: IncomingQuestion, answer: ClashAnswer | None, taken: set[str]
    ) -> _Decision:
        rivals = self._rivals(file)
        same = [each for digest, each in self.made_from[file.slug] if digest == file.summary.digest]
        named = next((each for each in rivals if each.id == answer), None)
        if named and named not in same:
            return _Decision(AddStatus.REPLACED, named, named.question.slug)
        if current := named or next((each for each in rivals if each in same), None):
            return _Decision(AddStatus.UNCHANGED, current)
        if answer == "skip":
            return _Decision(AddStatus.SKIPPED)
        if not rivals and (file.slug not in self.claimed or answer == "claim"):
            return _Decision(AddStatus.NEW, slug=file.slug)
        if answer == "both":
            slug = next(s for n in count(2) if (s := f"{file.slug[:90]}-{n}") not in taken)
            taken.add(slug)
            return _Decision(AddStatus.NEW, slug=slug)
        return _Decision(AddStatus.EARLIER, same[-1]) if same else _Decision(AddStatus.WAITING)

    def _rivals(self, file: IncomingQuestion) -> list[QuestionVersion]:
        """List the latest version of the question with the file's id, then of any that came so."""
        return list(dict.fromkeys(self._latest(each) for _, each in self.made_from[file.slug]))

    def _latest(self, version: QuestionVersion) -> QuestionVersion:
        return self.versions[version.question.slug][-1]

    def _names(self) -> dict[int, str]:
        if self.teacher is None:
            return {each[0].question_id: slug for slug, each in self.versions.items()}
        offered = question_versions.on_offer(self.session, self.teacher)
        return {version.question_id: name for name, version in offered.items()}
