"""An option as plain text, in which a fraction, a power or a root still reads as one."""

import re

from grader.questions.model.markdown import to_plain

_MATHS = re.compile(r"<math\b.*?</math>", re.DOTALL)
_FORMS = {
    "mfrac": "{}/{}",
    "msup": "{}^{}",
    "msubsup": "{}{}^{}",
    "mroot": "{}^(1/{})",
}


def option_words(markup: str) -> str:
    return to_plain(_MATHS.sub(_in_one_line, markup))


def _in_one_line(maths: re.Match[str]) -> str:
    open_elements: list[list[str]] = [[]]
    for tag, text in re.findall(r"<([^>]*)>|([^<]+)", maths[0]):
        if tag.startswith("/"):
            parts = open_elements.pop()
            open_elements[-1].append(_written(tag[1:], parts))
        elif text or tag.endswith("/"):
            open_elements[-1].append(text)
        else:
            open_elements.append([])
    return "".join(open_elements[0])


def _written(tag: str, parts: list[str]) -> str:
    if tag == "msqrt":
        return "√" + _grouped("".join(parts))
    form = _FORMS.get(tag, "")
    if not form or form.count("{}") != len(parts) or parts[-1].strip("′″°∘*") == "":
        return "".join(parts)
    written = form.format(*map(_grouped, parts))
    return f"({written})" if tag == "mfrac" else written


def _grouped(term: str) -> str:
    is_single = re.fullmatch(r"[^\W\d]?\d*|[\d.,]+|\([^()]*\)|\W", term)
    return term if is_single else f"({term})"
