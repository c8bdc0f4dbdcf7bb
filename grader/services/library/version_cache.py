"""Versions as loaded questions. They never change, so each process keeps those last used."""

from threading import Lock

from cachetools import LRUCache

from grader.questions.loading.load import load_version
from grader.questions.model.source import Source
from grader.questions.question import Question
from grader.store.light_rows import AnyVersion, LightVersion


class VersionCache:
    """The questions last used, by their digests."""

    def __init__(self, most: int) -> None:
        self._questions: LRUCache[str, Question] = LRUCache(most)
        self._lock, self._loading = Lock(), Lock()

    def get(self, version: AnyVersion, lender: "VersionCache") -> Question:
        """Return a version's question. It is loaded only if `lender` does not have it either."""
        if question := self._find(version.digest):
            return question
        if (question := lender._find(version.digest)) is not None:
            return self._keep(version.digest, question)
        if isinstance(version, LightVersion):
            version = version.whole()
        source = Source.from_stored(version.text, version.assets, version.documents)
        slug = version.question.slug
        with self._loading:  # requests that come together load it once
            question = self._find(version.digest) or load_version(source, slug)
            return self._keep(version.digest, question)

    def clear(self) -> None:
        with self._lock:
            self._questions.clear()

    def _find(self, digest: str) -> Question | None:
        with self._lock:
            return self._questions.get(digest)

    def _keep(self, digest: str, question: Question) -> Question:
        with self._lock:
            self._questions[digest] = question
        return question
