"""Writes a PDF anew, without scripts, attached files or metadata. `child.py` runs this.

Annotations stay, since a tablet stores handwriting in them.
"""

import os
import zlib
from collections.abc import Iterator
from io import BytesIO
from typing import IO, Any

from pypdf import PdfReader, PdfWriter
from pypdf.errors import LimitReachedError
from pypdf.generic import ArrayObject, DictionaryObject, PdfObject, StreamObject

#: What all the streams together may unpack to. A colour scan of a page takes about 25 MB.
_MOST_UNPACKED = 2**30
_MOST_PIXELS = 260_000_000
_CHUNK = 2**16
_UNWANTED = (
    *("/AA", "/OpenAction", "/JavaScript", "/XFA", "/EmbeddedFiles", "/EF", "/AF", "/Collection"),
    *("/RichMediaContent", "/3DD", "/Metadata", "/PieceInfo"),
)
_PICTURE_FILTERS = {"/DCTDecode", "/JPXDecode", "/JBIG2Decode", "/CCITTFaxDecode"}


def clean(file: IO[bytes], limits: dict[str, int]) -> dict[str, Any]:
    try:
        return _clean(file, limits)
    except LimitReachedError:
        return {"refusal": "unpacks too far"}


def _clean(file: IO[bytes], limits: dict[str, int]) -> dict[str, Any]:
    file.seek(max(0, file.seek(0, os.SEEK_END) - _CHUNK))
    if b"%%EOF" not in file.read():
        return {"refusal": "damaged"}
    reader = PdfReader(file)
    if reader.is_encrypted and not reader.decrypt(""):  # many open without a password
        return {"refusal": "encrypted"}
    if not 0 < (pages := len(reader.pages)) <= limits["most_pages"]:
        return {"refusal": "too many pages" if pages else "damaged"}
    unpacked = 0
    for each in _dictionaries(reader.root_object):
        _disarm(each)
        for size in _unpacked_sizes(each) if isinstance(each, StreamObject) else ():
            if (unpacked := unpacked + size) > _MOST_UNPACKED:
                return {"refusal": "unpacks too far"}
    reader.trailer.pop("/Info", None)
    writer, written = PdfWriter(clone_from=reader), BytesIO()
    writer.metadata = None
    writer.pdf_header = reader.pdf_header if reader.pdf_header.startswith("%PDF-") else "%PDF-1.7"
    writer.write(written)
    if written.tell() > 1.25 * limits["largest"]:
        return {"refusal": "unpacks too far"}
    return {"data": written.getvalue(), "media_type": "application/pdf", "pages": pages}


def _dictionaries(root: PdfObject) -> Iterator[DictionaryObject]:
    """Visit all that the document refers to. What the caller removes is not followed."""
    waiting, seen = [root], {}
    while waiting:
        found = waiting.pop().get_object()
        if isinstance(found, DictionaryObject | ArrayObject) and id(found) not in seen:
            seen[id(found)] = found
            if isinstance(found, DictionaryObject):
                yield found
            inside = found.values() if isinstance(found, DictionaryObject) else found
            waiting.extend(each for each in inside if isinstance(each, PdfObject))


def _disarm(entries: DictionaryObject) -> None:
    for key in _UNWANTED:
        entries.pop(key, None)
    for key in ("/A", "/PA", "/Next"):
        action = entries[key] if key in entries else None  # noqa: SIM401 (`get` follows no link)
        is_action = isinstance(action, DictionaryObject) and "/S" in action
        if (is_action and not _is_link(action)) or (key == "/Next" and "/S" in entries):
            entries.pop(key, None)
    entries.pop("/JS", None)


def _is_link(action: Any) -> bool:
    if action["/S"] == "/URI" and "/URI" in action:
        return str(action["/URI"]).lower().startswith(("http://", "https://", "mailto:"))
    return bool(action["/S"] == "/GoTo")


def _unpacked_sizes(stream: Any) -> Iterator[int]:
    """Unpack a stream piece by piece, and keep none of it."""
    if "/Width" in stream and stream["/Width"] * stream["/Height"] > _MOST_PIXELS:
        raise MemoryError
    named = stream["/Filter"] if "/Filter" in stream else []  # noqa: SIM401
    filters = [each.get_object() for each in named] if isinstance(named, list) else [named]
    if filters[:1] == ["/FlateDecode"] and _PICTURE_FILTERS.issuperset(filters[1:]):
        packed, unpacker = StreamObject.get_data(stream), zlib.decompressobj()
        try:
            for start in range(0, len(packed), _CHUNK):
                yield len(unpacker.decompress(packed[start : start + _CHUNK]))
                if unpacker.eof:
                    break
        except zlib.error as error:
            if "incorrect data check" not in str(error):  # viewers ignore the checksum
                raise
    elif not _PICTURE_FILTERS.intersection(filters):
        yield len(stream.get_data())
        stream.decoded_self = None
