"""Writes numbers and quantities for a reader. All that is written here reads back."""

from decimal import Decimal

from grader.language import decimal_mark, thousands_mark
from grader.quantities.rounding import round_figures
from grader.quantities.units import SUPERSCRIPTS, Unit

#: Enough figures to show a given in full, and few enough to hide the noise of a conversion.
IN_FULL = 12

NARROW_SPACE = "\N{NARROW NO-BREAK SPACE}"
SPACE = "\N{NO-BREAK SPACE}"
MINUS = "\N{MINUS SIGN}"
#: Numbers whose leading digit has one of these exponents are written without a power of ten.
_PLAIN_EXPONENTS = range(-4, 9)


def show_number(number: float, locale: str, digits: int = IN_FULL) -> str:
    """Write a number to at most `digits` significant figures, keeping its whole part."""
    if number == 0:
        return "0"
    exponent = Decimal(repr(float(number))).adjusted()
    if exponent in _PLAIN_EXPONENTS:
        digits = max(digits, exponent + 1)
    rounded = number if digits > IN_FULL else round_figures(number, digits)
    decimal = Decimal(f"{abs(rounded):.{min(digits, 15)}g}").normalize()
    sign = MINUS if number < 0 else ""
    exponent = decimal.adjusted()
    if exponent in _PLAIN_EXPONENTS:
        return sign + _plain(decimal, locale)
    power = str(exponent).translate(SUPERSCRIPTS)
    return (
        f"{sign}{_plain(decimal.scaleb(-exponent), locale)}{NARROW_SPACE}×{NARROW_SPACE}10{power}"
    )


def show_quantity(number: float, unit: Unit, locale: str, digits: int = IN_FULL) -> str:
    """Write a number that is already in `unit`, followed by that unit."""
    symbol = unit.symbol(locale)
    space = "" if symbol == "" or symbol == "°" or symbol.startswith("°/") else SPACE
    return show_number(number, locale, digits) + space + symbol


def show_percent(share: float, locale: str) -> str:
    return f"{show_number(share * 100, locale)}{SPACE}%"


def _plain(decimal: Decimal, locale: str) -> str:
    whole, _, fraction = f"{decimal:f}".partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", NARROW_SPACE)
    mark = decimal_mark(locale)
    if len(fraction) == 3 and mark == thousands_mark(locale):
        fraction += "0"  # or the reader would find 1,234 ambiguous
    return whole + mark + fraction if fraction else whole
