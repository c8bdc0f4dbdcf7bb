"""A question with a dossier, and the files that teachers bring."""

from io import BytesIO

from pypdf import PdfReader, PdfWriter
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject, TextStringObject

from grader.questions.loading.load import bank, bank_source
from grader.store import queries
from grader.store.models import StoredDocument

DOSSIER = """\
format: 1
id: rod
title: Tie rod
text: See [the drawing](#document-assembly).
documents:
  assembly: {file: assembly.pdf, title: {en: Assembly drawing, fr: Dessin d'ensemble}}
  chart: {file: {en: chart.svg, fr: abaque.svg}, title: {en: Chart, fr: Abaque}}
given: {F: {from: 10, to: 60, by: 0.25, unit: kN}, A: 200 mm^2}
steps:
  - {id: sigma, ask: Stress, formula: F / A, unit: MPa}
"""


def drawing(words):
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 40" onload="alert(1)">'
        "<script>alert(2)</script><style>text { fill: rgb(0, 0, 200) }</style>"
        f'<text y="20">{words}</text></svg>'
    ).encode()


def pdf(words):
    """One page that shows these words, and has a script."""
    writer, stream, written = PdfWriter(), DecodedStreamObject(), BytesIO()
    page = writer.add_blank_page(420, 297)
    stream.set_data(f"BT /F1 30 Tf 30 200 Td ({words}) Tj ET 30 30 360 120 re S".encode())
    font = _entries(Type=NameObject("/Font"), Subtype=NameObject("/Type1"))
    font[NameObject("/BaseFont")] = NameObject("/Helvetica")
    page[NameObject("/Resources")] = _entries(Font=_entries(F1=font))
    page.replace_contents(stream)
    script = _entries(S=NameObject("/JavaScript"), JS=TextStringObject("app.alert(1)"))
    writer.root_object[NameObject("/OpenAction")] = script
    writer.write(written)
    return written.getvalue()


def words_of(data):
    return PdfReader(BytesIO(data)).pages[0].extract_text().strip()


def dossier():
    return {
        "rod.yaml": DOSSIER.encode(),
        "assembly.pdf": pdf("Assembly"),
        "chart.svg": drawing("Chart"),
        "abaque.svg": drawing("Abaque"),
    }


def stored(database):
    """Count the stored files, apart from those of the bank."""
    of_bank = {f.digest for path in bank().values() for f in bank_source(path).documents.values()}
    with database.reading() as session:
        return sum(each.digest not in of_bank for each in queries.every(session, StoredDocument))


def _entries(**entries):
    return DictionaryObject({NameObject(f"/{key}"): each for key, each in entries.items()})
