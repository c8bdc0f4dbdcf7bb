"""Real files go through the real child process."""

import struct
import subprocess
import sys
import zlib
from io import BytesIO

import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.actions import JavaScript
from pypdf.annotations import Link, PolyLine
from pypdf.generic import NameObject, StreamObject

from grader.files import cleaning
from grader.files.cleaning import UnusableFile, clean_file
from tests.support.answer_files import photo, saved


def opened(data, **options):
    return Image.open(BytesIO(clean_file(data, **options).data))


def is_near(colour, wanted):
    return all(abs(a - b) < 12 for a, b in zip(colour, wanted, strict=True))


def pdf(change=lambda writer: None):
    writer, written = PdfWriter(), BytesIO()
    writer.add_blank_page(200, 200)
    change(writer)
    writer.write(written)
    return written.getvalue()


def png_that_claims(width, height):
    data = photo(kind="PNG")
    header = b"IHDR" + struct.pack(">II", width, height) + data[24:29]
    return data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:]


def with_a_bomb(writer):
    packer, zeros = zlib.compressobj(), bytes(2**20)
    first, more = (packer.compress(zeros) + packer.flush(zlib.Z_FULL_FLUSH) for _ in range(2))
    stream = StreamObject()
    stream.set_data(first + more * 1100)
    stream[NameObject("/Filter")] = NameObject("/FlateDecode")
    writer.pages[0][NameObject("/Contents")] = writer._add_object(stream)


def test_a_phones_photo_is_turned_upright_and_scaled_and_loses_its_metadata():
    picture, exif = Image.new("RGB", (800, 600), "white"), Image.Exif()
    picture.paste("red", (0, 0, 200, 200))
    exif[0x0112], exif[0x010F] = 6, "Secret phone"
    more = {"save_all": True, "append_images": [Image.new("RGB", (8, 8))]}
    sent = saved(picture, "MPO", exif=exif, comment="Secret note", xmp=b"Secret place", **more)
    clean = clean_file(sent + b"<script>Secret</script>", longest_side=400)
    upright = Image.open(BytesIO(clean.data))
    assert (upright.format, upright.size) == ("JPEG", (300, 400))
    assert is_near(upright.getpixel((280, 20)), (255, 0, 0))
    assert b"Secret" not in clean.data + clean.thumbnail
    assert Image.open(BytesIO(clean.thumbnail)).size == (240, 320)


@pytest.mark.parametrize(
    ("picture", "kind", "colour"),
    [
        (Image.new("RGBA", (9, 9), (0, 0, 0, 0)), "WEBP", (255, 255, 255)),
        (Image.new("CMYK", (9, 9), (255, 0, 0, 0)), "JPEG", (0, 255, 255)),
        (Image.new("I;16", (9, 9), 0x8000), "PNG", (128, 128, 128)),
    ],
    ids=["transparent", "CMYK", "16 bits"],
)
def test_a_picture_looks_as_it_did_on_white_paper(picture, kind, colour):
    assert is_near(opened(saved(picture, kind)).convert("RGB").getpixel((4, 4)), colour)


def test_a_long_strip_of_notes_stays_legible():
    assert opened(saved(Image.new("L", (100, 1000)), "PNG"), longest_side=400).size == (100, 1000)


def test_a_pdf_keeps_its_ink_and_links_and_loses_scripts_attachments_and_metadata():
    def fill(writer):
        writer.add_open_action(JavaScript("Secret()"))
        writer.add_attachment("Secret.html", b"Secret")
        writer.add_metadata({"/Author": "Secret"})
        writer.add_annotation(0, PolyLine([(1, 1), (50, 50)]))
        for address in ("javascript:Secret()", "https://school.invalid/"):
            writer.add_annotation(0, Link(rect=(0, 0, 9, 9), url=address))
        writer.encrypt("", "owner", algorithm="AES-128")  # as a catalogue's PDF often is

    clean = clean_file(pdf(fill))
    assert b"Secret" not in clean.data
    reader = PdfReader(BytesIO(clean.data))
    assert not reader.is_encrypted
    ink, script, link = (each.get_object() for each in reader.pages[0]["/Annots"])
    assert (ink["/Subtype"], "/A" in script) == ("/PolyLine", False)
    assert link["/A"]["/URI"] == "https://school.invalid/"


REFUSED = {
    "empty": lambda: b"",
    "other type": lambda: b"<svg onload='alert(1)'/>",
    "heic": lambda: b"\0\0\0\x18ftypheic" + bytes(40),
    "too large": lambda: pdf() + bytes(cleaning.LARGEST_PDF),
    "damaged: JPEG": lambda: photo()[:-60],
    "damaged: PDF": lambda: pdf()[:-60],
    "encrypted": lambda: pdf(lambda writer: writer.encrypt("word", algorithm="AES-128")),
    "too many pages": lambda: pdf(lambda writer: [writer.add_blank_page() for _ in range(200)]),
    "unpacks too far: PNG": lambda: png_that_claims(50_000, 50_000),
    "unpacks too far: PDF": lambda: pdf(with_a_bomb),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_bad_file_is_refused_for_its_cause(case):
    with pytest.raises(UnusableFile) as refusal:
        clean_file(REFUSED[case]())
    assert refusal.value.reason == case.partition(":")[0]


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux caps a process's memory.")
def test_the_cap_on_memory_stops_a_file_that_passes_the_other_limits(monkeypatch):
    monkeypatch.setattr(cleaning, "MOST_MEMORY", 150 * 2**20)
    with pytest.raises(UnusableFile, match="too much memory"):
        clean_file(png_that_claims(7900, 7900))


def test_the_process_that_asks_loads_neither_library():
    script = "import sys, grader.files.cleaning; assert not {'PIL', 'pypdf'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True)
