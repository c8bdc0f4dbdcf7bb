"""What the manual points to exists: pages, headings, images, files, modules and labels."""

import pkgutil
import re
from functools import cache
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from grader.language import catalogue

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), ROOT / "docs/laws/README.md"]
#: A path in the docs starts at one of these folders.
BASES = [ROOT, ROOT / "grader"]
FOLDERS = {each.name for base in BASES for each in base.iterdir() if each.is_dir()} - {".venv"}
#: These pages quote no labels. They use bold for terms and results.
FREE_BOLD = {"adding-a-kind.md", "performance.md"}


def each_of(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: str(page.relative_to(ROOT)))


@cache
def blocks(page):
    return MarkdownIt().enable("table").parse(page.read_text(encoding="utf-8"))


def inline(page, kind):
    return [each for block in blocks(page) for each in block.children or () if each.type == kind]


def anchors(page):
    """Return the names that GitHub gives to the headings."""
    titles = [
        title.content
        for before, title in zip(blocks(page), blocks(page)[1:], strict=False)
        if before.type == "heading_open"
    ]
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def links(page):
    """Yield the file and the anchor of each link and image within the repository."""
    addresses = [each.attrs["href"] for each in inline(page, "link_open")]
    for address in addresses + [each.attrs["src"] for each in inline(page, "image")]:
        if "://" not in address:
            path, _, anchor = address.partition("#")
            yield (page.parent / path).resolve() if path else page, anchor


@each_of(PAGES)
def test_links_lead_to_a_file_and_a_heading(page):
    broken = [
        f"{file.name}#{anchor}"
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]
    assert broken == []


def test_the_readme_links_to_every_page():
    assert set(PAGES[1:]) - {file for file, _ in links(PAGES[0])} == set()


def test_every_image_is_shown_and_described():
    shown = {file for page in PAGES for file, _ in links(page)}
    assert set((ROOT / "docs/images").glob("*.png")) - shown == set()
    assert all(image.content for page in PAGES for image in inline(page, "image"))


def words_in_code(page):
    return [word for each in inline(page, "code_inline") for word in each.content.split()]


@each_of(PAGES)
def test_paths_exist(page):
    paths = [
        word
        for word in words_in_code(page)
        if re.fullmatch(r"[\w.-]+/[\w./-]*", word) and word.partition("/")[0] in FOLDERS
    ]
    assert [path for path in paths if not any((base / path).exists() for base in BASES)] == []


def is_importable(name):
    try:
        pkgutil.resolve_name(name)
    except (ImportError, AttributeError):
        return False
    return True


@each_of(PAGES)
def test_python_names_exist(page):
    pattern = r"(grader|benchmarks|tests)(\.\w+)+"
    names = [found[0] for word in words_in_code(page) if (found := re.match(pattern, word))]
    assert [name for name in names if not is_importable(name)] == []


@each_of([page for page in PAGES if page.name not in FREE_BOLD])
def test_bold_words_are_labels_on_the_screens(page):
    """Bold text is a label, unless it is a sentence that ends in a full stop."""
    prose = re.sub(r"(?s)```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"))
    bold = {" ".join(words.split()) for words in re.findall(r"(?s)\*\*(.+?)\*\*", prose)}
    assert {words for words in bold if not words.endswith(".")} - set(catalogue("fr")) == set()
