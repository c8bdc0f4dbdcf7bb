"""Splits a text that Moodle's two multi-language filters would show in the reader's language."""

import re

from grader.language import DEFAULT_LANGUAGE, LANGUAGES
from grader.questions.model.schema import ANY_LANGUAGE

_SPAN = re.compile(
    r"""<(?:lang|span(?=[^<>]*class=["']multilang))[^<>]*\slang=["']([a-z]{2,3}[\w-]*)["'][^<>]*>"""
    r"((?:<span\b[^<>]*>[^<]*</span>|(?!</?(?:span|lang)\b).)*+)</(?:span|lang)>",
    re.DOTALL | re.IGNORECASE,
)
_SPANS = re.compile(rf"{_SPAN.pattern}(?:\s*{_SPAN.pattern})*", re.DOTALL | re.IGNORECASE)
_BLOCK = re.compile(
    r"\{ ?mlang\s+([\w, -]{2,60})\}((?:(?!\{ ?mlang).)*+)\{ ?mlang\s*\}", re.DOTALL | re.IGNORECASE
)
_MOST_LANGUAGES = 8
_OTHER = "other"
#: Common words that Spanish, Portuguese, Italian, German and English do not share with French.
_FRENCH = re.compile(
    r"\b(?:est|sont|une|aux?|dans|pour|avec|quel(?:le)?s?|cette|ces|être|où|du|vous|nous|parmi"
    r"|lorsque|suivante?s?|réponses?|calcule[rz]|détermine[rz]|donne[rz]|vaut|et|soit|sur)\b"
)
_ENGLISH = re.compile(r"\b(?:the|is|are|of|and|what|which|with)\b")


def by_language(text: str) -> dict[str, str]:
    found = [name for name, _ in _SPAN.findall(text)]
    found += [name for names, _ in _BLOCK.findall(text) for name in _listed(names)]
    named = [_language(each) for each in found]
    named += LANGUAGES if _OTHER in named else ()
    languages = [each for each in dict.fromkeys(named) if re.fullmatch("[a-z]{2,3}", each)]
    kept = {*languages[:_MOST_LANGUAGES], *LANGUAGES}
    versions = {each: _read_in(each, text) for each in languages if each in kept}
    return versions or {ANY_LANGUAGE: text}


def is_french(text: str, is_among_french: bool = False) -> bool:
    """Moodle does not say in which language a text is. Only a clear case counts."""
    french, english = (len(words.findall(text.lower())) for words in (_FRENCH, _ENGLISH))
    if is_among_french and text.strip():
        return french >= english
    return french >= 2 + 2 * english and french >= len(text.split()) / 50


def _language(name: str) -> str:
    return re.split("[_-]", name.lower())[0]


def _listed(names: str) -> list[str]:
    return [name.strip().lower() for name in names.split(",")]


def _nearest(language: str, names: list[str]) -> str | None:
    """Prefer `fr` itself to a region's `fr_ca`."""
    return min((each for each in names if _language(each) == language), key=len, default=None)


def _read_in(language: str, text: str) -> str:
    def chosen(spans: re.Match[str]) -> str:
        versions: dict[str, str] = dict(_SPAN.findall(spans[0]))
        name = _nearest(language, [*versions]) or _nearest(DEFAULT_LANGUAGE, [*versions])
        return versions[name] if name else spans[2]

    names = [name for names, _ in _BLOCK.findall(text) for name in _listed(names)]
    wanted = _nearest(language, names) or _OTHER
    text = _BLOCK.sub(lambda block: block[2] if wanted in _listed(block[1]) else "", text)
    return _SPANS.sub(chosen, text)
