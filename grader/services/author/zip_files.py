"""Files as teachers upload and download them: loose, or in a zip. Nothing is written to disk."""

import io
import stat
import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import PureWindowsPath

from grader.language import Message
from grader.services.errors import Invalid

MEGABYTE = 1024 * 1024
LARGEST_UPLOAD = 16 * MEGABYTE
MOST_UNPACKED = 16 * MEGABYTE
MOST_FILES = 400

#: Starts each entry of an archive's directory.
_ENTRY = b"PK\x01\x02"
_SAYS_UTF8 = 0x800
#: Other methods cannot be stopped part of the way through a block.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


def unpacked(uploads: Sequence[tuple[str, bytes]]) -> dict[str, bytes]:
    """Return each file by its path, with the contents of an archive in its place."""
    files: dict[str, bytes] = {}
    for name, data in uploads:
        room = MOST_UNPACKED - sum(map(len, files.values()))
        is_archive = name.lower().endswith(".zip")
        for path, content in _entries(name, data, room) if is_archive else [(name, data)]:
            if files.setdefault(path, content) != content:
                raise Invalid(Message("Two files are called {name}. Rename one.", name=path))
        if len(files) > MOST_FILES:
            raise _too_many()
    return files


def packed(files: Mapping[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, content in files.items():
            archive.writestr(path, content)
    return stream.getvalue()


def _entries(name: str, data: bytes, room: int) -> Iterator[tuple[str, bytes]]:
    if data.count(_ENTRY) > MOST_FILES:
        raise _too_many()
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check(name, archive.infolist(), room)
            for entry in archive.infolist():
                path = PureWindowsPath(_name_of(entry))  # which takes both kinds of slash
                if not entry.is_dir() and not any(map(_is_hidden, path.parts)):
                    with archive.open(entry) as file:  # a size that lies fails its checksum
                        yield path.as_posix(), file.read(entry.file_size + 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, OverflowError):
        raise _unreadable(name) from None


def _name_of(entry: zipfile.ZipInfo) -> str:
    """A Mac writes names in UTF-8 without saying so, and `zipfile` then reads them as DOS does."""
    with suppress(UnicodeError):
        if not entry.flag_bits & _SAYS_UTF8:
            return entry.filename.encode("cp437").decode()
    return entry.filename


def _check(name: str, entries: Sequence[zipfile.ZipInfo], room: int) -> None:
    for entry in entries:
        path = PureWindowsPath(entry.filename)
        if path.anchor or ".." in path.parts or stat.S_ISLNK(entry.external_attr >> 16):
            message = Message(
                "{name} contains the path {path}, which points outside its folder.",
                name=name,
                path=entry.filename[:200],
            )
            raise Invalid(message)
        if entry.compress_type not in _METHODS:
            raise _unreadable(name)
    if sum(entry.file_size for entry in entries) > room:
        limit = MOST_UNPACKED // MEGABYTE
        raise Invalid(
            Message("{name} is larger than {limit} MB when unzipped.", name=name, limit=limit)
        )


def _is_hidden(part: str) -> bool:
    return part.startswith(".") or part == "__MACOSX"


def _too_many() -> Invalid:
    return Invalid(Message("Upload at most {count} files at once.", count=MOST_FILES))


def _unreadable(name: str) -> Invalid:
    return Invalid(
        Message(
            "{name} cannot be unzipped. Create a standard zip file with no password.", name=name
        )
    )
