"""A table from a spreadsheet is read as it is meant, or the teacher is asked."""

import pytest

from grader.questions.editing.pasted_table import UnclearTable, read_pasted_table

ROWS = [["20", "13.5", "1250.5"], ["25", "-0.25", "12000"]]


def read(text, *readings):
    """Answer the doubts in turn, as the page does."""
    table = read_pasted_table(text, {})
    if readings:
        keys = [doubt.key for doubt in table.doubts]
        table = read_pasted_table(text, dict(zip(keys, readings, strict=True)))
    return table


@pytest.mark.parametrize(
    "text",
    [
        "d (mm)\tC (kN)\tP (N)\n20\t13,5\t1\u202f250,5\n25\t−0,25\t12\xa0000\n",
        "d [mm]\tC [kN]\tP [N]\n20\t13.5\t1,250.5\n25\t-.25\t12000\n\n",
        "d en mm;C en kN;P en N\n20;13,5;1.250,5\n25;-0,25;12'000",
        'd (mm),C (kN),P (N)\n20,13.5,"1,250.5"\n25,-0.25,12000',
        "\tBearings\t\t\n\td\tC\tP\n\tmm\t(kN)\tN\n\n\t20\t13,5\t1250,5\n\t25\t-0,25\t12000",
        "d （mm）\tC (kN)\tP (N)\n\tkN\tN\n２０\t13,5\t1250,5\n25\t-0,25\t12000",
        "d\tC\tP\n20 mm\t13,5 kN\t1 250,5 N\n25 mm\t-0,25 kN\t12 000 N",
        '"Bore d\n(mm)"\tCharge dynamique C (kN)\tP (N)\n20\t13,5\t1250,5\n25\t-0,25\t12000',
    ],
)
def test_each_country_s_way_gives_the_same_table(text):
    table = read(text)
    assert [(c.name, c.unit) for c in table.columns] == [("d", "mm"), ("C", "kN"), ("P", "N")]
    assert table.rows == ROWS


def test_a_unit_is_found_inside_a_heading():
    assert read("C (kN) max\n13,5").columns[0].unit == "kN"


def test_one_column_of_decimal_commas_is_not_split():
    assert read("P (kW)\n7,5\n18,5\n1,125").rows == [["7.5"], ["18.5"], ["1.125"]]


@pytest.mark.parametrize(
    ("text", "reading", "unit", "cell"),
    [
        ("P (N)\n1,500\n20", ",", "N", "1.500"),
        ("P (N)\n1,500\n20", ".", "N", "1500"),
        ("P (N)\n1.500\n13,5", ",", "N", "1500"),
        ("Effort N\n13,5", "none", "", "13.5"),
        ("C / kN\n13,5", "unit", "kN", "13.5"),
        ("d (min)\n13,5", "none", "", "13.5"),
        ("C (x1000)\n13,5", "none", "", "13.5"),
        ("Bearing\n0204\n6205", "words", "", "0204"),
        ("Belt\n5A\n6A", "words", "", "5A"),
        ("Bearing\n6204\n6204-2Z", "words", "", "6204"),
    ],
)
def test_two_readings_are_asked(text, reading, unit, cell):
    assert isinstance(read(text), UnclearTable)
    table = read(text, reading)
    assert (table.columns[0].unit, table.rows[0][0]) == (unit, cell)
    assert table.columns[0].holds_words == (reading == "words")


def test_an_answer_does_not_count_for_other_cells():
    [doubt] = read("P (N)\n1,500").doubts
    assert isinstance(read_pasted_table("P (N)\n1,500\n2,250", {doubt.key: "."}), UnclearTable)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("20\t13,5\n25\t14,8", "headings"),
        ("d\tC\n20\t13,5\n25\t", "Row 3 has nothing in column 2"),
        ("d,C\n20,13,5", "Column 3 has no heading"),
        ("d\tC\n20\t13,5\nTotal\t13,5", "Row 3 is a total"),
        ("C (kN)\n13,5\n#REF!", "“#REF!”, which is not a number"),
        ("C (kN)\n1,2,3", "not a number"),
        ("C (kN)\nlow\nhigh", "not a number"),
        ("d C\n20 13,5", "not a number"),
        ("share\n12\n5 %", "only some"),
        ('d\tC\n"20\t1', "quotation mark"),
        pytest.param("d\n" + "1\n" * 4000, "at most", id="long"),
    ],
)
def test_what_cannot_be_read_is_named(text, words):
    assert words in read(text).doubts[-1].message.text("en")


def test_names_are_valid_and_differ():
    table = read("Désignation\tpi\tC\tC\t2e choix\nH7\t1\t2\t3\t4")
    assert [each.name for each in table.columns] == ["Designation", "pi_2", "C", "C_2", "x"]
