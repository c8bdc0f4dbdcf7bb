import stat
import struct
import zipfile
from io import BytesIO

import pytest

from grader.services.author.zip_files import MOST_FILES, MOST_UNPACKED, packed, unpacked
from grader.services.errors import Invalid


def refusal(*archives):
    with pytest.raises(Invalid) as raised:
        unpacked([("a.zip", each) for each in archives])
    return str(raised.value)


def archive_of(entry, method=zipfile.ZIP_STORED):
    stream = BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        archive.writestr(entry, "b.yaml")
    return stream.getvalue()


@pytest.mark.parametrize(
    "path", ["../a.yaml", "/a.yaml", "a/../../a.yaml", r"..\a.yaml", "C:a.yaml"]
)
def test_a_path_outside_the_folder_is_refused(path):
    assert "outside its folder" in refusal(packed({path: b""}))


def test_a_link_is_refused():
    link = zipfile.ZipInfo("a.yaml")
    link.external_attr = stat.S_IFLNK << 16
    assert "outside its folder" in refusal(archive_of(link))


def test_archives_that_unpack_too_far_are_refused_also_together():
    half = bytes(MOST_UNPACKED // 2 + 1)
    assert "larger than 16 MB" in refusal(packed({"a": half}), packed({"b": half}))
    assert "at most 400 files" in refusal(packed({str(n): b"" for n in range(MOST_FILES + 1)}))


def test_an_archive_that_understates_its_size_is_refused():
    data = packed({"a.yaml": bytes(1_000_000)})
    assert "cannot be unzipped" in refusal(
        data.replace(*(struct.pack("<I", n) for n in (10**6, 9)))
    )


def test_an_unusual_method_is_refused():
    assert "cannot be unzipped" in refusal(archive_of("a.yaml", zipfile.ZIP_BZIP2))


def test_a_damaged_archive_is_read_or_refused_and_never_crashes():
    data, refused = packed({"a.yaml": b"format: 1" * 9}), 0
    for index in range(len(data)):
        try:
            unpacked([("a.zip", data[:index] + b"\xff" + data[index + 1 :])])
        except Invalid:
            refused += 1
    assert 0 < refused < len(data)
