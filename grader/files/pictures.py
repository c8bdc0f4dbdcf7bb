"""Makes a picture upright, scales it down, and writes only its pixels. `child.py` runs this."""

from contextlib import suppress
from io import BytesIO
from typing import IO, Any

from PIL import Image, ImageCms, ImageOps

#: A JPEG can be read at an eighth of its size. The others are unpacked whole.
_MOST_JPEG_PIXELS, _MOST_PIXELS = 260_000_000, 64_000_000
_THUMBNAIL = (320, 320)
#: A drawing or a screenshot stays a PNG, with sharp lines, if it is no larger than this.
_LARGEST_PNG = 2**20


def clean(file: IO[bytes], limits: dict[str, int]) -> dict[str, Any]:
    Image.MAX_IMAGE_PIXELS = None
    picture: Image.Image = Image.open(file, formats=("JPEG", "PNG", "WEBP"))
    is_jpeg, pixels = picture.format in ("JPEG", "MPO"), picture.width * picture.height
    if pixels > (_MOST_JPEG_PIXELS if is_jpeg else _MOST_PIXELS):
        return {"refusal": "unpacks too far"}
    size = _scaled(picture.size, limits["longest_side"])
    picture.draft(None, size)
    try:
        picture.load()
    except OSError as error:
        # libjpeg needs a progressive picture whole in memory, and reports any failure alike.
        if "progressive" in picture.info and pixels > _MOST_PIXELS and "broken" in str(error):
            raise MemoryError from error
        raise
    profile = picture.info.get("icc_profile")
    with suppress(ValueError, SyntaxError, TypeError, OSError):  # damaged metadata do no harm
        ImageOps.exif_transpose(picture, in_place=True)
    if (picture.width > picture.height) != (size[0] > size[1]):
        size = size[1], size[0]
    picture = _on_white(_in_8_bits(picture)).resize(size, Image.Resampling.LANCZOS)
    picture = _in_screen_colours(picture, profile)
    picture.info = {}
    data, media_type = b"" if is_jpeg else _written(picture, "PNG"), "image/png"
    if not 0 < len(data) <= _LARGEST_PNG:
        data, media_type = _written(picture, "JPEG", quality=82, optimize=True), "image/jpeg"
    picture.thumbnail(_THUMBNAIL)
    thumbnail = _written(picture, "JPEG", quality=75)
    return {"data": data, "media_type": media_type, "thumbnail": thumbnail, "pages": 1}


def _scaled(size: tuple[int, int], longest_side: int) -> tuple[int, int]:
    """A long strip, such as notes from a tablet, keeps as many pixels as a photo does."""
    width, height = size
    as_a_photo = (longest_side**2 * 3 / 4 / (width * height)) ** 0.5
    is_strip = max(size) > 2 * min(size)
    factor = min(as_a_photo, 5 * longest_side / max(size)) if is_strip else longest_side / max(size)
    factor = min(1.0, factor)
    return max(1, round(width * factor)), max(1, round(height * factor))


def _in_8_bits(picture: Image.Image) -> Image.Image:
    """Pillow's own conversion of 16-bit grey makes nearly all of it white."""
    if not picture.mode.startswith("I"):
        return picture
    grey = picture.point(lambda level: level / 257).convert("L")
    if "transparency" in picture.info:
        grey.info["transparency"] = picture.info["transparency"] // 257
    return grey


def _on_white(picture: Image.Image) -> Image.Image:
    if picture.has_transparency_data:
        ink = picture if picture.mode == "RGBA" else picture.convert("RGBA")
        paper = Image.new("RGB", ink.size, "white")
        paper.paste(ink, mask=ink)
        return paper
    return picture if picture.mode in ("L", "RGB", "CMYK") else picture.convert("RGB")


def _in_screen_colours(picture: Image.Image, profile: bytes | None) -> Image.Image:
    if profile and picture.mode != "L":
        with suppress(ImageCms.PyCMSError):
            screen = ImageCms.createProfile("sRGB")
            converted = ImageCms.profileToProfile(
                picture, BytesIO(profile), screen, outputMode="RGB"
            )
            picture = converted or picture
    return picture.convert("RGB") if picture.mode == "CMYK" else picture


def _written(picture: Image.Image, kind: str, **options: Any) -> bytes:
    written = BytesIO()
    picture.save(written, kind, **options)
    return written.getvalue()
