"""Takes the words and punctuation from around the values in a cleaned answer."""

import re

ABOUT = (
    r"environ|env\.?|[àa] peu pr[èe]s|approx(?:\.|imately|imativement)?"
    r"|about|around|roughly|circa|ca\.?"
)
#: Longer names come first, so that a match takes the whole name.
FUNCTION_NAMES = (
    r"(?:arc|a)?(?:sinus|cosinus|cotan|sinh?|cosh?|tanh?|tg|cot)|log(?:10)?|ln|exp|sqrt|racine"
)
#: Words that do the work of an equals sign.
_VERBS = (
    r"soit|donc|vaut|donne|(?:c')?est(?: de| [ée]gale? [àa])?|[ée]gale?(?: [àa])?|il faut"
    r"|(?:on|je|j') ?(?:trouve|obtien[st])|so|thus|hence|i\.e\.?|is(?: equal to)?"
    r"|equal to|it's|equals|gives"
    r"|(?:i|we) (?:get|got|need|find)"
)
_ITEM_LETTER = re.compile(r"(?:[a-hA-H]|Q?\d\d?[a-h]?)\) ")
_WRAPPED = re.compile(r"""(["'`^]) ?(.+?) ?\1|[(\[]([^()\[\]]*\d ?[^\W\d][^()\[\]]*)[)\]]""")
_ENDING = re.compile(r"(?<=\d)\.{3}(?= ?[^\W\d]| ?[°%]|$)| ?[,;?]$|(?<=[^\W\d]{2}) ?!$|(?<= N) ?!$")
#: A value said again in another unit, as in 0.45 kN (450 N).
_GLOSS = re.compile(
    r"(.*\d.*) \((?:(?:soit|i\.e\.|[=≈]) ?)?"
    r"(-?\d[\d., ]*+(?![eExX] ?[-+]?\d|(?i:pi)|π)[^\W\d]?[^\d()/*+-]+|[\d.,]+:[\d.,]+)\)"
)
_ACTS_ON = re.compile(r"^([^\W\d][\w(]*)≈(?=\w\)? ?=)")  # the arrow of F(1→2) = ...
_AT_PLACE = re.compile(r"^([^\W\d]\w*)\([^\W\d] ?=[^()=]*\)(?= ?=)")  # M(x = L/2) = ...
_LABEL = re.compile(r"(?!(?i:pi)\b|π)[^\W\d][^:=]*?(?<![\s\d]\d)(?<!\d[.,]\d) ?:")
_VERB = re.compile(rf"(?:^|,? )(?i:{_VERBS}),? (?=.*[\dπ])")
_EQUALS = re.compile(r"==?|≈|~(?<=[^\W\d]~)|~(?<=[^\W\d] ~)")

_OPENING = re.compile(rf"(?:(?:~|[Øø⌀∅Φφϕ](?= ?\d)|(?i:{ABOUT})(?![^\W\d])) *)+")
_MINUS = re.compile(r"(?:(?i:moins|minus|negative) |\(-\) ?)(?=\d)")
_OPERATORS = {
    "fois": "*",
    "times": "*",
    "sur": "/",
    "over": "/",
    "puissance": "^",
    "to the power of": "^",
    "to the power": "^",
}
_OPERATOR = re.compile(rf" ({'|'.join(_OPERATORS)}) (?=[-(\dπ]|pi\b)")
_AND_A_FRACTION = re.compile(r"(?<=\d) (?:and|et) (?=\d/\d)")
_ORDINAL = re.compile(r"(/\d+) ?(?:i?[èe]me|th)s?\b")
_PER_HUNDRED = re.compile(r" pour 100$")


def split_parts(text: str) -> list[str]:
    """Cut an answer at its equals signs, or the words for them. The result comes last."""
    text = _without_punctuation(text)
    gloss = _GLOSS.fullmatch(text) if text.endswith(")") else None
    if gloss:
        text = gloss[1]
    heading = ""
    if not text[:1].isdigit():
        text = _ACTS_ON.sub(r"\1/", text) if "≈" in text else text
        text = _AT_PLACE.sub(r"\1", text)
        if ":" in text and (label := _LABEL.match(text)):
            heading, text = label[0].removesuffix(":"), "=" + text[label.end() :]
    if text[:1].isalpha() or text.count(" ") > 1:  # or else there is no room for a verb
        text = _VERB.sub("=", text)
    parts = _EQUALS.split(text)
    if heading and not any(part.strip()[:1].isalpha() for part in parts[:-1]):
        parts[0] = heading  # with no name after it, the colon of "T/2: 450 N" is an equals sign
    return [gloss[2], *parts] if gloss else parts


def _without_punctuation(text: str) -> str:
    if ") " in text and (item := _ITEM_LETTER.match(text)):
        text = text[item.end() :]
    if wrapped := _WRAPPED.fullmatch(text):
        text = wrapped[2] or wrapped[3]
    return _ENDING.sub("", text) if "..." in text or text.endswith((",", ";", "?", "!")) else text


def without_words(text: str) -> str:
    """Drop the hedges before one value, and write its signs and operators as symbols."""
    text = text.strip()
    if not text[:1].isdigit():
        if opening := _OPENING.match(text):
            text = text[opening.end() :]
        if minus := _MINUS.match(text):
            text = "-" + text[minus.end() :]
    if "/" in text:
        text = _ORDINAL.sub(r"\1", text)
    if text.count(" ") > 1:
        text = _OPERATOR.sub(lambda word: _OPERATORS[word[1]], text)
        text = _PER_HUNDRED.sub(" %", _AND_A_FRACTION.sub(" ", text))
    return text
