"""How CSS makes words look. What is neither kept nor known to be harmless is named as a loss."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from PIL import ImageColor
from pypdf._codecs import charset_encoding

from grader.exchange.moodle_import.markup.css import Declarations
from grader.exchange.moodle_import.markup.tree import BLOCKS, HtmlElement

#: Properties that change sizes, spaces and alignment, but not what a text says.
_HARMLESS = re.compile(
    r"""(?:margin|padding|border|outline|font-(?!variant-position)|mso-|-webkit-(?!text-(?:fill|sec))
         |-moz-|-ms-|--|page|break-|word-|overflow|flex(?!-direction|-flow)|align-|justify-|min-
         |max-|box-|text-(?:align|indent|rendering|size|justify|autospace|wrap|shadow|underline)
         |text-decoration-|background-(?!image)|list-style-position|scroll|transition|column
         |white-space-|layout-grid|table-layout|so-language|tab-).*
      | font|width|height|line-height|letter-spacing|float|clear|cursor|orphans|widows|hyphens|gap
      | caption-side|caret-color|empty-cells|user-select|position|z-index|object-fit|aspect-ratio
      | zoom|resize|quotes|unicode-bidi""",
    re.VERBOSE,
)
_NEUTRAL = re.compile(r"none|normal|initial|inherit|unset|auto|ltr|transparent|0[a-z%]*")
_KEPT = {"display", "visibility", "opacity", "color", "background", "text-decoration"}
_KEPT |= {"vertical-align", "white-space", "list-style", "text-transform"}
_LINES = {"underline": "underline", "overline": "overline", "line-through": "strike"}
_NO_COLOUR = re.compile(r"inherit|initial|unset|none|currentcolor|windowtext|var\(--bs-.*|0.*")
_CLEAR = re.compile(r"transparent|rgba\(.*,\s*0(?:\.0*)?\s*\)")
_PICTURE_FONT = re.compile(r"[\"']?(?:wingdings|webdings|zapf ?dingbats|mt extra)")
_SYMBOL_FONT = re.compile(r"(?:^|\d[a-z%]*\s+)[\"']?symbol[\"']?\s*(?:,|$)")
#: Word also writes the Symbol font's characters as private ones, from U+F020.
_FROM_SYMBOL = {
    start + code: letter
    for code, letter in enumerate(charset_encoding["/Symbol"])
    for start in (0, 0xF000)
    if code > 0x20 and start + code != 0xA0
}
_TABLE_PARTS = {"td", "th", "tr", "thead", "tbody", "tfoot", "col", "colgroup"}

_Rgb = tuple[int, ...]


class Look(NamedTuple):
    is_bold: bool = False
    is_italic: bool = False
    is_code: bool = False
    lines: frozenset[str] = frozenset()
    colour: _Rgb | None = None
    background: _Rgb | None = None
    link: str = ""
    is_symbol: bool = False
    keeps_spaces: bool = False
    case: str = ""

    @property
    def is_invisible(self) -> bool:
        """Whether the words have the colour of what is behind them."""
        pairs = zip(self.colour or (0, 0, 0), self.background or (255, 255, 255), strict=True)
        return all(abs(a - b) < 16 for a, b in pairs)

    @property
    def span(self) -> str:
        """What to write between the braces of `[words]{…}`."""
        colours = {"color": self.colour, "background": self.background}
        written = [f"{name}=#{bytes(rgb).hex()}" for name, rgb in colours.items() if rgb]
        return " ".join([*(f".{line}" for line in sorted(self.lines)), *written])

    def spelt(self, text: str) -> str:
        if self.is_symbol:
            return text.translate(_FROM_SYMBOL)
        return {"uppercase": text.upper(), "lowercase": text.lower()}.get(self.case, text)

    def within(self, element: HtmlElement, css: Declarations) -> "Look":
        """Return the look of the words in an element that stands among words of this look."""
        look, font = self, css.get("font", "")
        if weight := css.get("font-weight", "bold" * ("bold" in font)).replace("inherit", ""):
            look = look._replace(is_bold=bool(re.fullmatch(r"bold(er)?|[6-9]00", weight)))
        if slant := css.get("font-style", "italic" * ("italic" in font)).replace("inherit", ""):
            look = look._replace(is_italic=slant in ("italic", "oblique"))
        if family := css.get("font-family", font).replace("inherit", ""):
            look = look._replace(is_symbol=bool(_SYMBOL_FONT.search(family)))
        if spaces := css.get("white-space", "").replace("inherit", ""):
            look = look._replace(keeps_spaces=spaces.startswith(("pre", "break-")))
        if _CLEAR.fullmatch(css.get("color", "")):
            look = look._replace(colour=look.background or (255, 255, 255))
        elif rgb := _rgb(css.get("color", "")):
            is_ink = max(rgb) < 0x68 and max(rgb) - min(rgb) < 0x20
            look = look._replace(colour=None if is_ink else rgb)
        if rgb := _background(css):
            look = look._replace(background=None if min(rgb) >= 0xF0 else rgb)
        lines = {to for name, to in _LINES.items() if name in css.get("text-decoration", "")}
        if _is_inline(element) and len(sides := _drawn_sides(css)) == 1:
            lines |= {{"top": "overline", "bottom": "underline"}.get(sides[0], "")} - {""}
        return look._replace(
            lines=look.lines | lines,
            case=css.get("text-transform", look.case),
            is_code=look.is_code or element.tag in ("code", "tt", "kbd", "samp"),
        )


def is_hidden(css: Declarations) -> bool:
    sizes = [css.get("opacity", ""), css.get("font-size", "")]
    if css.get("overflow") == "hidden":
        sizes += [css.get(name, "") for name in ("height", "width", "max-height", "max-width")]
    is_nil = any(re.fullmatch(r"0*\.?0+[a-z%]*", each[:20]) for each in sizes)
    return is_nil or css.get("display") == "none" or css.get("visibility") in ("hidden", "collapse")


def indent_of(css: Declarations) -> int:
    """Count the presses of the indent button, which adds 30 px in Atto and 40 px in TinyMCE."""
    for name, stride in (("margin-left", 30), ("padding-left", 40)):
        found = re.fullmatch(r"(\d{2,3})px", css.get(name, ""))
        if found and int(found[1]) % stride == 0:
            return int(found[1]) // stride
    return 0


def script_sign(element: HtmlElement, css: Declarations) -> str:
    """Return `^` for a superscript, `_` for a subscript, and otherwise nothing."""
    shift = css.get("font-variant-position") or css.get("vertical-align", "")
    if not _is_inline(element) or not element.text.strip():
        return ""
    if found := re.fullmatch(r"(-?)[0.]*[1-9][\d.]*[a-z%]+", shift[:20]):
        return "_" if found[1] else "^"
    signs = {"super": "^", "sup": "^", "sub": "_"}
    return signs.get(shift) or signs.get(element.tag, "")


def is_harmless(name: str, value: str) -> bool:
    return bool(_HARMLESS.fullmatch(name) or (name not in _KEPT and _NEUTRAL.fullmatch(value)))


def lost_styles(element: HtmlElement, css: Declarations) -> Iterator[str]:
    """Yield the declarations that may carry meaning and are not kept."""
    has_words, sides = bool(element.text.strip()), _drawn_sides(css)
    for name, value in css.items():
        if name == "color":
            is_lost = not (_rgb(value) or _NO_COLOUR.fullmatch(value) or _CLEAR.fullmatch(value))
        elif name == "background":
            rgb = _background(css)
            is_patch = rgb and min(rgb) < 0xF0 and not has_words and element.tag != "img"
            is_lost = bool(is_patch and not _is_filler(element, css)) or "url(" in value
            is_lost |= "gradient" in value
        elif name == "font-family":
            is_lost = has_words and bool(_PICTURE_FONT.match(value))
        elif name == "vertical-align":
            is_small = "font-size" in css and _is_inline(element) and has_words
            is_lost = is_small and value.endswith(("top", "bottom"))
        elif name == "display":  # as in a fraction that is built from two spans
            is_lost = _is_inline(element) and has_words and bool(re.search("table|grid", value))
        elif name.startswith("border") and has_words:
            is_bar = element.tag in ("td", "div") and name.removeprefix("border-") in sides
            is_box = _is_inline(element) and name == "border" and _is_drawn(value)
            is_lost = is_box or (is_bar and sides in (["top"], ["bottom"]))
        elif name in ("top", "bottom", "left", "right"):
            is_lost = (
                not _NEUTRAL.fullmatch(value) and has_words and element.tag not in ("sup", "sub")
            )
        else:
            is_lost = name not in _KEPT and not is_harmless(name, value)
        if is_lost:
            yield f"{name}: {value}"[:60]


def _is_inline(element: HtmlElement) -> bool:
    return element.tag not in BLOCKS and element.tag not in _TABLE_PARTS


def _is_filler(element: HtmlElement, css: Declarations) -> bool:
    """Tell an empty span that an editor left from a coloured cell or patch."""
    return element.tag not in _TABLE_PARTS and "width" not in css


def _is_drawn(border: str) -> bool:
    is_nil = re.search(r"(?<![\w.#(, ])0[a-z]*\b(?!\.)|transparent", border)
    return bool(re.search("solid|double|dashed|dotted", border)) and not is_nil


def _drawn_sides(css: Declarations) -> list[str]:
    sides = ("top", "bottom", "left", "right")
    return [side for side in sides if _is_drawn(css.get(f"border-{side}", css.get("border", "")))]


def _background(css: Declarations) -> _Rgb | None:
    words = re.findall(r"[a-z]+\([^()]*\)|#?\w+", css.get("background", "")[:200])
    return next(filter(None, map(_rgb, words)), None)


def _rgb(colour: str) -> _Rgb | None:
    if _CLEAR.fullmatch(colour := colour[:60]):
        return None
    if found := re.fullmatch(r"rgba?\(\s*(\d+)[ ,]+(\d+)[ ,]+(\d+).*", colour):
        return tuple(min(int(each), 255) for each in found.groups())
    try:
        rgb = ImageColor.getrgb(f"#{colour}" if re.fullmatch("[0-9a-f]{6}", colour) else colour)
    except ValueError:
        return None
    return tuple(min(each, 255) for each in rgb[:3])
