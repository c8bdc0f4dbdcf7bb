"""The pictures that texts show. A page carries them as `data:` addresses, and asks no host."""

import base64
import re
from xml.etree.ElementTree import Element, ParseError, tostring

from defusedxml import DefusedXmlException, ElementTree

from grader.phrases import Phrase
from grader.questions.model.findings import FileLine
from grader.questions.model.svg import Element as Shape

LARGEST_IMAGE = 2 * 1024 * 1024
RASTER_SUFFIXES = (".png", ".jpg", ".jpeg", ".gif", ".webp")

_SIGNATURES = {
    "png": rb"\x89PNG\r\n",
    "jpeg": rb"\xff\xd8\xff",
    "gif": rb"GIF8[79]a",
    "webp": rb"RIFF....WEBP",
}
_RASTER = re.compile(r"data:image/(?:png|jpeg|gif|webp);base64,[A-Za-z0-9+/=\s]+")
_PROLOGUE = re.compile(r"\A\s*<\?xml[^>]*\?>|<!DOCTYPE[^<>\[]*>")
_ADDRESS = re.compile(r"""(?i)url\(\s*+['"]?+(?!#|data:)|@import|javascript:""")
_ACTIVE = ("script", "foreignobject", "set", "animate", "handler", "listener", "iframe")
_SVG, _XLINK = "http://www.w3.org/2000/svg", "http://www.w3.org/1999/xlink"
_DEEPEST = 60


def raster_address(data: bytes) -> str | None:
    """Return a PNG, JPEG, GIF or WebP image as the text that a version stores."""
    for kind, signature in _SIGNATURES.items():
        if re.match(signature, data, re.DOTALL):
            return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"
    return None


def file_content(asset: str) -> bytes:
    """Return a stored figure or image as the bytes of its file."""
    is_raster = _RASTER.fullmatch(asset)
    return base64.b64decode(asset.partition(",")[2]) if is_raster else asset.encode()


def as_drawing(asset: str, place: FileLine) -> Shape | None:
    """Return a stored image as an SVG that shows it whole, or None if it is no such image."""
    if not _RASTER.fullmatch(asset):
        return None
    width, height = _size(file_content(asset))
    box = {"width": "480", "height": f"{min(480 * max(height, 1) / max(width, 1), 640):.0f}"}
    image = Shape("image", place, box | {"href": asset})
    return Shape("svg", place, {"viewBox": f"0 0 {box['width']} {box['height']}"}, [image])


def _size(data: bytes) -> tuple[int, int]:
    """Read the width and height of a PNG or a JPEG. Any other image is fitted into 4 by 3."""
    if data[12:16] == b"IHDR":
        return int.from_bytes(data[16:20]), int.from_bytes(data[20:24])
    at = 2
    while data[at : at + 1] == b"\xff":  # a JPEG's segments: a mark, a kind and a length
        if data[at + 1 : at + 2] in (b"\xc0", b"\xc1", b"\xc2"):
            return int.from_bytes(data[at + 7 : at + 9]), int.from_bytes(data[at + 5 : at + 7])
        at += 2 + int.from_bytes(data[at + 2 : at + 4])
    return 4, 3


def address_of(asset: str, name: str, place: FileLine) -> str:
    if _RASTER.fullmatch(asset):
        return asset
    if (svg := inert_svg(asset)) is None:
        raise place.fault(
            Phrase("{name} is not an image.", name=name),
            Phrase("Use PNG, JPEG, GIF, WebP or plain SVG."),
        )
    return f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"


def inert_svg(text: str) -> str | None:
    """Return a drawing without scripts or outside addresses, or None if it is not plain SVG."""
    try:
        root = ElementTree.fromstring(_PROLOGUE.sub("", text), forbid_dtd=True)
        if _local(root.tag) != "svg":
            return None
        inert = _inert(root, depth=0)
    except (ParseError, DefusedXmlException, RecursionError):
        return None
    inert.attrib |= {"xmlns": _SVG, "xmlns:xlink": _XLINK}
    return tostring(inert, encoding="unicode")


def _inert(element: Element, depth: int) -> Element:
    if depth > _DEEPEST:
        raise RecursionError
    copy = Element(_local(element.tag))
    copy.text = None if _ADDRESS.search(element.text or "") else element.text
    copy.tail = element.tail
    for name, value in element.attrib.items():
        if _local(name).lower() == "href":
            if value.startswith("#") or _RASTER.fullmatch(value):
                copy.set("xlink:href", value)
        elif not (name.lower().startswith(("on", "{")) or _ADDRESS.search(value)):
            copy.set(name, value)
    for child in element:
        is_drawing = child.tag.startswith(f"{{{_SVG}}}") or "{" not in child.tag
        if is_drawing and _local(child.tag).lower() not in _ACTIVE:
            copy.append(_inert(child, depth + 1))
    return copy


def _local(name: str) -> str:
    return name.rpartition("}")[2]
