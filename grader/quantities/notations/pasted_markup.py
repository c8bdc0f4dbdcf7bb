"""Takes out the markup that comes with a paste: LaTeX, siunitx, Word's equations and HTML."""

import re
from collections.abc import Callable

_BRACED = r" ?\{([^{}]*)\}"
_SYMBOLS = {
    "times": "*",
    "cdot": "·",
    "div": "/",
    "pi": "π",
    "Omega": "Ω",
    "pm": "±",
    "sim": "~",
    "quad": "  ",
    "thinspace": " ",
    "percent": "%",
    "varnothing": "Ø",
    "ldots": "...",
    **{name: name for name in ("sin", "cos", "tan", "arcsin", "arccos", "arctan", "ln", "exp")},
    **dict.fromkeys(["ge", "geq", "geqslant"], "≥"),
    **dict.fromkeys(["le", "leq", "leqslant"], "≤"),
    **dict.fromkeys(["circ", "degree", "textdegree"], "°"),
    **dict.fromkeys(["approx", "simeq", "Rightarrow", "implies", "therefore"], "≈"),
    **dict.fromkeys(["left", "right", "rm", "bf", "displaystyle"], ""),
}
_SYMBOL = re.compile(r"\\(?:up|text)?mu(?![a-ln-z]) ?|\\([a-zA-Z]+)")
_UNIT_MACROS = {"squared": "^2", "cubed": "^3", "per": " per"}
_FONTS = "text|textrm|textbf|textit|mathrm|mathbf|mathit|operatorname|mbox|num|boxed"


def fraction_text(before: str, above: str, below: str) -> str:
    """Write a stacked fraction on one line: a mixed number after a digit, else one operand."""
    is_proper = re.fullmatch(r"\d\d?/\d+", f"{above}/{below}") and int(above) < int(below)
    if is_proper and re.search(r"\d\s?$", before):
        return f" {above}/{below}".removeprefix(" " if before[-1].isspace() else "")
    return f"(({above})/({below}))"


def _fraction(match: re.Match[str]) -> str:
    return fraction_text(match.string[: match.start()], match[1], match[2])


def _unit_macros(match: re.Match[str]) -> str:
    r"""Write \kilo\newton\per\metre in words, which the reader of units knows."""
    words = re.sub(r"\\([a-zA-Z]+)", lambda m: _UNIT_MACROS.get(m[1], f" {m[1]}"), match[2])
    return f"{match[1]} {words.strip()}"


_REWRITINGS: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r"\$|\\[()\[\]!]", ""),
    (r"\{([,.·°])\}", r"\1"),
    (r"\^°", "°"),
    (r"\^\{o\}", "°"),
    (r"\\[,;: ]", " "),
    (r"(?<=[\d}])~(?=[\\a-zA-Z])", " "),
    (r"\\%", "%"),
    (rf"\\(?:{_FONTS}){_BRACED}", r"\1"),
    (r"\\(?:SI|qty)" + _BRACED + _BRACED, _unit_macros),
    (r"\\(?:si|unit)()" + _BRACED, _unit_macros),
    (r"\\ang" + _BRACED, r"\1°"),
    (r"\\[dt]?frac ?(\d)(\d)", _fraction),
    (r"\\[dt]?frac" + _BRACED + _BRACED, _fraction),
    (r"\{([^{}]*)\\over(?![a-z])([^{}]*)\}", r"((\1)/(\2))"),
    (r"\\sqrt\[3\]" + _BRACED, r"∛(\1)"),
    (r"\\sqrt" + _BRACED, r"√(\1)"),
    (r"\^" + _BRACED, r"^(\1)"),
    (r"_" + _BRACED, r"_\1"),
    (r"(?<![\w}])[{〖](\d+|[^\W\d]+)[}〗](?=\^)", r"\1"),
    (r"〖([^〖〗]*)〗", r"(\1)"),
    (r"<sup>([^<>]*)</sup>", r"^(\1)"),
]
_RULES = [(re.compile(pattern), replacement) for pattern, replacement in _REWRITINGS]


def without_markup(text: str) -> str:
    """Apply the rules until nothing changes, since each reaches only the innermost braces."""
    text = _SYMBOL.sub(lambda name: _SYMBOLS.get(name[1], name[0]) if name[1] else "µ", text)
    while True:
        before = text
        for pattern, replacement in _RULES:
            text = pattern.sub(replacement, text)
        if text == before:
            return text
