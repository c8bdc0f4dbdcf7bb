"""Writes the roots in a unit as the names of `units.toml`: MPa·√m, N/mm^1.5, sqrt(psi)."""

import re

_NAMES = {
    "mm": "millimeter",
    "m": "meter",
    "in": "inch",
    "inch": "inch",
    "MPa": "megapascal",
    "Mpa": "megapascal",
    "N/mm^2": "megapascal",
    "N/mm^(2)": "megapascal",
    "N/mm2": "megapascal",
    "Pa": "pascal",
    "psi": "psi",
}
_UNIT = "|".join(map(re.escape, sorted(_NAMES, key=len, reverse=True)))
#: What shows that a root sign belongs to the unit, and not to the number before it.
ROOTED_UNIT = rf" ?\(? ?(?:{_UNIT})(?![^\W\d])"
_ROOT = re.compile(rf"(?:√|(?i:sqrt|racine(?: de)?|root)) ?(?:\(({_UNIT})\)|({_UNIT})(?![^\W\d]))")
_HALVES = r"(?:\(*([135])\)?/\(?2\)*|([012])?[.,]5)"
_HALF_POWER = re.compile(
    rf"(?:\(({_UNIT})\)|(?:(?<![^\W\d])|(?<=Pa)|(?<=N)(?=m))({_UNIT}))"
    rf"(?: ?\^ ?|(?=\(*1\)?/))(?P<open>\()?(-?){_HALVES}(?(open)\)?)(?!\d)"
)


def with_roots_named(text: str) -> str:
    text = _ROOT.sub(lambda root: f" root_{_NAMES[root[1] or root[2]]}", text)
    return _HALF_POWER.sub(_as_power_of_root, text).lstrip()


def _as_power_of_root(power: re.Match[str]) -> str:
    bracketed, bare, _, sign, halves, whole = power.groups()
    exponent = int(halves) if halves else 2 * int(whole or 0) + 1
    return f" root_{_NAMES[bracketed or bare]}^({sign}{exponent})"
