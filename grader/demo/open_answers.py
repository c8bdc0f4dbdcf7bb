"""What simulated students write and draw for the long problem's teacher to mark."""

from io import BytesIO
from random import Random

from PIL import Image, ImageDraw, ImageFont

#: From the weakest to the best, by step. Several students give each, as in a real class.
_TEXTS = {
    "power_cut": [
        "The belt stops, because the motor stops.",
        "The gravel pulls the belt back down. I would add a brake.",
        "The weight along the slope is several times the resistance of the rollers, so the belt "
        "runs back. A freewheel would stop that.",
        "The weight along the slope is far greater than the resistance, and a helical reducer is "
        "reversible, so the belt runs back. I would fit a backstop on the drum's shaft, where it "
        "holds even if the reducer breaks.",
    ],
    "mounting": [
        "Two ball bearings, clamped on both sides.",
        "Roller bearings, m6 on the shaft and H7 in the housings.",
        "Spherical roller bearings, m6 and H7. B locates the shaft and A is free. Lip seals.",
    ],
}
SKETCHED_STEP = "mounting"
_INK = (30, 50, 120)


def texts(skill: float) -> dict[str, str]:
    return {
        step: f"(Simulated) {each[min(int(skill * len(each)), len(each) - 1)]}"
        for step, each in _TEXTS.items()
    }


def sketch(skill: float, random: Random) -> BytesIO:
    """Draw a shaft on two bearings with a shaky pen. A weak student clamps both outer rings."""
    paper = Image.new("RGB", (800, 450), (250, 248, 240))
    pen, font = ImageDraw.Draw(paper), ImageFont.load_default(24)

    def box(left: int, top: int, right: int, bottom: int) -> None:
        corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
        shaky = [(x + random.uniform(-2, 2), y + random.uniform(-2, 2)) for x, y in corners]
        pen.line(shaky, _INK, 3)

    box(70, 205, 730, 265)
    for name, x, is_clamped in (("A", 170, skill < 0.6), ("B", 630, True)):
        pen.text((x - 8, 60), name, _INK, font)
        for top, outer in ((135, 117), (265, 317)):
            box(x - 35, top, x + 35, top + 70)
            pen.ellipse((x - 18, top + 17, x + 18, top + 53), outline=_INK, width=3)
            if is_clamped:
                box(x - 51, outer, x - 37, outer + 36)
                box(x + 37, outer, x + 51, outer + 36)
        box(x - 70, 103, x + 70, 133)
        box(x - 70, 337, x + 70, 367)
    pen.text((20, 405), "Simulated sketch", _INK, font)
    file = BytesIO()
    paper.save(file, "PNG")
    file.seek(0)
    return file
