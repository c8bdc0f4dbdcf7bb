"""Splits a text that Moodle's two multi-language filters would show in the reader's language."""

import re

from grader.language import DEFAULT_LANGUAGE, language_of
from grader.questions.model.schema import ANY_LANGUAGE

_SPAN = re.compile(
    r"""<span(?=[^<>]*class=["']multilang)[^<>]*\slang=["']([a-z]{2,3})[\w-]*["'][^<>]*>"""
    r"((?:<span\b[^<>]*>[^<]*</span>|(?!</?span\b).)*+)</span>",
    re.DOTALL,
)
_SPANS = re.compile(rf"{_SPAN.pattern}(?:\s*{_SPAN.pattern})*", re.DOTALL)
_BLOCK = re.compile(r"\{mlang\s+([\w, -]{2,60})\}((?:(?!\{mlang).)*+)\{mlang\s*\}", re.DOTALL)
_MOST_LANGUAGES = 8


def by_language(text: str) -> dict[str, str]:
    found = [language for language, _ in _SPAN.findall(text)]
    found += [language for names, _ in _BLOCK.findall(text) for language in _listed(names)]
    named = (DEFAULT_LANGUAGE if each == "other" else each for each in found)
    languages = [each for each in dict.fromkeys(named) if re.fullmatch("[a-z]{2,3}", each)]
    versions = {each: _read_in(each, text) for each in languages[:_MOST_LANGUAGES]}
    return versions or {ANY_LANGUAGE: text}


def _listed(names: str) -> list[str]:
    return [language_of(name.strip()) for name in names.split(",")]


def _read_in(language: str, text: str) -> str:
    def chosen(spans: re.Match[str]) -> str:
        versions: dict[str, str] = dict(_SPAN.findall(spans[0]))
        return versions.get(language, versions.get(DEFAULT_LANGUAGE, spans[2]))

    is_named = any(language in _listed(names) for names, _ in _BLOCK.findall(text))
    wanted = language if is_named else "other"
    text = _BLOCK.sub(lambda block: block[2] if wanted in _listed(block[1]) else "", text)
    return _SPANS.sub(chosen, text)
