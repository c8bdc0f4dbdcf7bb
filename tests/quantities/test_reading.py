"""The reader, on examples. Each line stands for a family of spellings."""

import json
from pathlib import Path

import pytest

from grader.quantities.reading import read_answer
from grader.quantities.refusals import UnreadableAnswer

LINES = [
    json.loads(line)
    for path in sorted((Path(__file__).parents[1] / "data").rglob("typed-answers.jsonl"))
    for line in path.read_text(encoding="utf-8").splitlines()
]
PI = 3.141592653589793


def read_line(line):
    return read_answer(line["typed"], line["unit"], line["locale"], line.get("kind", "number"))


@pytest.mark.parametrize("line", [x for x in LINES if "value" in x], ids=lambda x: x["typed"])
def test_reference_spellings_are_read(line):
    assert read_line(line).value == pytest.approx(line["value"], rel=1e-12)


@pytest.mark.parametrize("line", [x for x in LINES if "refuse" in x], ids=lambda x: x["typed"])
def test_reference_refusals_name_their_cause(line):
    with pytest.raises(UnreadableAnswer) as refusal:
        read_line(line)
    assert refusal.value.reason == line["refuse"]


READ = [
    # digits and marks
    ("1.234,5 N", "N", "en fr", 1234.5),
    ("1 234,567 N", "N", "en fr", 1234.567),
    ("1,234.105 N", "N", "en fr", 1234.105),
    ("1.250 kN", "N", "en fr", 1250),
    (",5", "", "en fr", 0.5),
    ("5. mm", "mm", "en fr", 5),
    ("3.141 592 6", "", "en fr", 3.1415926),
    ("٣٥ N", "N", "en fr", 35),
    ("2.10", "", "en fr", 2.1),
    # exponents
    ("1.2 E3 N", "N", "en fr", 1200),
    ("2.10e+03", "", "en fr", 2100),
    ("2x10-3 s", "s", "en fr", 0.002),
    ("2,5 10^3 N", "N", "en fr", 2500),
    ("2,5 10-3 s", "s", "en fr", 0.0025),
    ("1,125 10^3 N", "N", "fr", 1125),
    ("1,3.10-5 rad/mm", "rad/m", "fr", 0.013),
    ("2.5.10^3", "", "fr", 2500),
    ("2 . 10^3", "", "fr", 2000),
    ("-2.10**3", "", "fr", -2000),
    ("-10^3", "", "en fr", -1000),
    ("2·10⁻³", "", "en fr", 0.002),
    # arithmetic
    ("(123-21)/2", "", "en fr", 51),
    ("30 - 0,04 mm", "mm", "en fr", 29.96),
    ("10 - 3", "", "en fr", 7),
    ("1-0.85", "", "en fr", 0.15),
    ("-2^2", "", "en fr", -4),
    ("2^-1", "", "en fr", 0.5),
    ("1/(2pi)", "", "en fr", 1 / (2 * PI)),
    ("2.π rad", "rad", "fr", 2 * PI),
    ("2pi/3 rad", "deg", "en fr", 120),
    ("√2/2", "", "en fr", 0.5**0.5),
    ("(90)(9.81) N", "N", "en", 882.9),
    ("1½ in", "in", "en fr", 1.5),
    ("1 ½ in", "in", "en fr", 1.5),
    ("¾ in", "in", "en fr", 0.75),
    ("-1 1/2 in", "in", "en fr", -1.5),
    ("1\\frac{1}{2} in", "in", "en fr", 1.5),
    ("20 128/2 N", "N", "en fr", 10064),
    ("$\\frac{\\pi}{6}\\,\\mathrm{rad}$", "deg", "en fr", 30),
    ("34^\\circ", "deg", "en fr", 34),
    ("21\\,\\mu m", "µm", "en fr", 21),
    # working
    ("90×9,81 = 882,9 N", "N", "fr", 882.9),
    ("P = m*g = 90×9,81 ≈ 883 N", "N", "fr", 883),
    ("90 kg × 9,81 m/s² = 882,9 N", "N", "fr", 882.9),
    ("90*9.81 = 0.88 kN", "N", "en", 880),
    ("ω = 2*pi*N/60 = 157 rad/s", "rad/s", "en fr", 157),
    ("1500 tr/min = 157 rad/s", "rad/s", "fr", 157),
    ("-23/91 = -0,252", "", "fr", -0.252),
    ("0,85 = 85 %", "", "fr", 0.85),
    ("Z₂ = 51", "", "en fr", 51),
    ("Z2: 51", "", "en fr", 51),
    ("Couple : 35 N.m", "N*m", "fr", 35),
    ("F ~ 450 N", "N", "en fr", 450),
    ("σ_max,adm = 177 MPa", "MPa", "en fr", 177),
    ("1800 N environ", "N", "fr", 1800),
    # units that the step's dimension settles
    ("110 mpa", "MPa", "en fr", 110),
    ("9 KW", "W", "en fr", 9000),
    ("780 nm", "N*m", "en fr", 780),
    ("780 nm", "mm", "en fr", 780e-6),
    ("2 KNM", "N*m", "en fr", 2000),
    ("78 mdaN", "N*m", "fr", 780),
    ("50 mNm", "N*m", "en fr", 0.05),
    ("54.4 N – m", "N*m", "en", 54.4),
    ("5 ms-2", "m/s^2", "en fr", 5),
    ("100 ft-lb", "N*m", "en", 135.58179483314),
    ("100 in.lbs", "lbf*in", "en", 100),
    ("100 ftlb", "lbf*ft", "en", 100),
    ("10 foot-pounds", "lbf*ft", "en", 10),
    ("70 lb/in", "lbf/in", "en", 70),
    ("10 lb", "kg", "en", 4.5359237),
    ("90 kgf", "N", "en fr", 882.5985),
    ("12 CV", "W", "fr", 8825.985),
    ("324 kpsi", "ksi", "en", 324),
    ("50 W/m.K", "W/(m*K)", "en fr", 50),
    ("3 kgm2", "kg*m^2", "en fr", 3),
    ("30 mPa.s", "Pa*s", "en fr", 0.03),
    ("1500 t/mn", "rpm", "fr", 1500),
    ("1500/min", "rpm", "en fr", 1500),
    ("0,125 1/min", "rpm", "fr", 0.125),
    ("1500 (1/min)", "rpm", "en fr", 1500),
    ("1500 rpm", "Hz", "en fr", 25),
    ("5 mm", "mm/rev", "en fr", 5),
    ("5 mm/tr", "mm", "fr", 5),
    ("10,8 tours", "", "fr", 10.8),
    ("4,41 ressorts", "", "fr", 4.41),
    ("12 [mm]", "mm", "en fr", 12),
    # units by name
    ("35 newton-mètres", "N*m", "fr", 35),
    ("1500 tours par minute", "rpm", "fr", 1500),
    ("1500 revolutions per minute", "rpm", "en", 1500),
    ("9.81 metres per second squared", "m/s^2", "en", 9.81),
    ("55 newtons par millimètre carré", "MPa", "fr", 55),
    ("2 sq in", "mm^2", "en", 1290.32),
    ("3 kilo newtons", "N", "en fr", 3000),
    ("56.85 million revolutions", "Mrev", "en", 56.85),
    ("100 pounds per square inch", "psi", "en", 100),
    # subdivided units
    ("-8°30'", "deg", "en fr", -8.5),
    ("2 min 30 s", "s", "en fr", 150),
    ("2min30", "s", "en fr", 150),
    ("1h05", "min", "en fr", 65),
    ("5'6\"", "in", "en", 66),
    ("5 ft 6 in", "in", "en", 66),
    # temperatures
    ("212 °F", "degC", "en fr", 100),
    ("80 ° C", "degC", "en fr", 80),
    ("9 °F", "delta_degC", "en fr", 5),
    ("0", "delta_degC", "en fr", 0),
    ("12e-6 /°C", "1/K", "en fr", 12e-6),
    ("0", "N", "en fr", 0),
]

AMBIGUOUS = [
    ("10-3", "", "en fr"),
    ("10 -3", "", "en fr"),
    ("540,4.103", "", "en fr"),
    ("1.164.103", "", "en fr"),
    ("2×103", "", "en fr"),
    ("2*10e3", "", "en fr"),
    ("2*10 - 3", "", "en fr"),
    ("2.10e3", "", "fr"),
    ("2.10-3", "", "en"),
    ("8.10^4", "", "en"),
    ("5.10 -3", "", "en fr"),
    ("1/2pi", "", "en fr"),
    ("1/2 π", "", "en fr"),
    ("1/2(3+4)", "", "en fr"),
    ("1/2.10^3", "", "fr"),
    ("√2π", "", "en fr"),
    ("12·5", "", "en fr"),
    ("12.28(3)", "", "en fr"),
    ("1-1/2", "", "en fr"),
    ("1 (1/2) in", "in", "en fr"),
    ("1 250/500", "", "en fr"),
    ("10-12 mm", "mm", "en fr"),
    ("10 - 12 mm", "mm", "en fr"),
    ("10~12 mm", "mm", "en fr"),
    ("10 à 12 mm", "mm", "fr"),
    ("30 +0.02 mm", "mm", "en fr"),
    ("450 +/- 5 N", "N", "en fr"),
    ("500 N > 450 N", "N", "en fr"),
    ("0 <= F <= 450 N", "N", "en fr"),
    ("F != 450 N", "N", "en fr"),
    ("12, 15", "", "en fr"),
    ("12\t150", "", "en fr"),
    ("1234 567", "", "en fr"),
    ("1:34", "h", "en fr"),
    ("1-15%", "", "en fr"),
    ("1 m 2", "m", "en fr"),
    ("1m50", "m", "en fr"),
    ("1 h 75", "h", "en fr"),
    ("90×9,81 = 500 N", "N", "fr"),
    ("90 kg × 9,81 m/s² = 500 N", "N", "fr"),
    ("100 = 101", "", "en fr"),
    ("F = 3 N, G = 5 N", "N", "en fr"),
    ("F1 = 3 N F2 = 5 N", "N", "en fr"),
    ("157 s-1", "rpm", "en fr"),
    ("157 1/s", "rad/s", "en fr"),
    ("3e-6 mm-1", "rad/mm", "en fr"),
    ("780 mN", "N*m", "en fr"),
    ("780 J", "N*m", "en fr"),
    ("5 mw", "W", "en fr"),
    ("5 mn", "N", "en fr"),
    ("53 Mm", "mm", "en fr"),
    ("110 mPa", "MPa", "en fr"),
    ("2 tons", "kg", "en"),
    ("80°", "degC", "en fr"),
]


def by_locale(rows):
    return [(*row[:2], locale, *row[3:]) for row in rows for locale in row[2].split()]


@pytest.mark.parametrize(("typed", "unit", "locale", "value"), by_locale(READ))
def test_other_spellings_are_read(typed, unit, locale, value):
    assert read_answer(typed, unit, locale).value == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(("typed", "unit", "locale"), by_locale(AMBIGUOUS))
def test_two_plausible_values_are_never_guessed_between(typed, unit, locale):
    with pytest.raises(UnreadableAnswer) as refusal:
        read_answer(typed, unit, locale)
    assert refusal.value.reason == "ambiguous"


@pytest.mark.parametrize(
    ("typed", "unit", "reason"),
    [
        ("1500 mm", "mm^2", "wrong-dimension"),
        ("1500 mm2", "mm^3", "wrong-dimension"),
        ("780 Nm", "mm", "wrong-dimension"),
        ("5 J", "h", "wrong-dimension"),
        ("5 mN", "h", "wrong-dimension"),
        ("157 rad/s", "Hz", "wrong-dimension"),
        ("0", "degC", "missing-unit"),
        ("85", "%", "missing-unit"),
        ("1e-999", "", "too-large"),
        ("(" * 99 + "1" + ")" * 99, "", "too-large"),
        ("1" * 201, "", "too-long"),
        ("--5", "", "not-a-number"),
        ("5!", "", "not-a-number"),
        ("0x10", "", "not-a-number"),
        ("①", "", "not-a-number"),
        ("1.2.3", "", "not-a-number"),
        ("5₂", "", "unknown-unit"),
    ],
)
def test_other_refusals(typed, unit, reason):
    with pytest.raises(UnreadableAnswer) as refusal:
        read_answer(typed, unit)
    assert refusal.value.reason == reason


@pytest.mark.parametrize("typed", ["5 bars", "5 clavettes", "5 vis à tête", "5 pas", "5 gears"])
def test_a_noun_after_an_integer_is_ignored(typed):
    assert read_answer(typed, kind="integer").value == 5


@pytest.mark.parametrize(
    "typed", ["5 mm", "5 k", "5 dozen", "5 centaines", "5 et demi", "5 or six", "5 newtons"]
)
def test_a_word_that_changes_an_integer_is_not_ignored(typed):
    with pytest.raises(UnreadableAnswer):
        read_answer(typed, kind="integer")


def test_a_refusal_says_how_to_type_each_reading():
    with pytest.raises(UnreadableAnswer, match=r"Type 1234 or 1\.234"):
        read_answer("1,234 N", "N", "en")


def test_a_refusal_speaks_the_language_of_the_locale():
    with pytest.raises(ValueError, match="Ajoutez l’unité"):
        read_answer("12", "mm", "fr_CA")


@pytest.mark.parametrize("typed", ["-1,5", "2×10^3", "2.10-3", "10^6", "3e5", "3×4 = 12"])
def test_without_arithmetic_a_written_number_still_reads(typed):
    assert read_answer(typed, locale="fr", arithmetic=False) == read_answer(typed, locale="fr")


@pytest.mark.parametrize("typed", ["1/2", "2π", "3×4", "2^3", "1+1", "√4"])
def test_without_arithmetic_a_calculation_is_refused(typed):
    with pytest.raises(UnreadableAnswer) as refusal:
        read_answer(typed, arithmetic=False)
    assert refusal.value.reason == "arithmetic"
