"""What the product prints reads back, and what an author may write can be typed."""

import tomllib
from importlib.resources import files

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.quantities.formatting import show_quantity
from grader.quantities.pint_registry import registry
from grader.quantities.reading import read
from grader.quantities.unit_parser import UnitError, parse_unit
from grader.quantities.unit_words import NAMED_UNITS
from grader.quantities.units import NO_UNIT, Unit

SEEDED = settings(derandomize=True, deadline=None, database=None, max_examples=300)
LOCALES = ["en", "fr", "en_US", "en-GB", "fr_CA", "fr-CH", "de", "es", "ar", "zz"]
VOCABULARY = tomllib.loads((files("grader.quantities") / "units.toml").read_text(encoding="utf-8"))

AUTHORS_UNITS = """
    N*m N*mm kN*m daN*m N/mm^2 N/mm**2 N/mm kg*m^2 kg*m**2 kg/m^3 1/K 1/s 1/min 1/degC 1/delta_degC
    K degC degF degR delta_degC delta_degF degree_Celsius delta_degree_Celsius degree_Fahrenheit
    rpm rps rev Mrev rev/min mm/rev revolution revolution/minute revolutions_per_minute turn cycle
    deg deg/m degree degree/meter rad rad/s rad/s^2 N*m/rad N*m/deg arcmin mrad percent % ppm
    hour h hr min minute s second ms day year Hz kHz L/min l/min liter/minute m^3/s m**3/h cm^3/rev
    bar Pa kPa MPa GPa megapascal MPa*m/s Pa*s mPa*s cP cSt mm^2/s W/(m*K) W/m/K W/(m^2*K) J/(kg*K)
    µm μm um micrometer micron mm mm^4 millimeter**2 km/h m/s^2 m*s^-2 m*s**-2 m/s**2 newton
    newton*meter kilonewton kgf force_kilogram kilogram_force tonne metric_ton kW kWh watt_hour
    kilowatt_hour hp horsepower metric_horsepower inch in ft foot lbf pound_force lbf*in lbf*ft
    foot_pound lb psi ksi kip gallon/minute Btu/hour mile/hour mph slug*ft^2 mile_per_hour
    meter_per_second kilometer_per_hour cubic_inch square_foot cubic_centimeter dimensionless
""".split()  # noqa: SIM905

numbers = st.one_of(
    st.floats(1e-30, 1e30),
    st.builds(lambda whole, shift: whole / 10**shift, st.integers(0, 10**7), st.integers(0, 9)),
    st.sampled_from([1.234, 2.1, 2.103, 1103, 10, 1000, 1e9, 1e-5, 0.125106, 999999999.9]),
).flatmap(lambda size: st.sampled_from([size, -size]))
terms = st.tuples(st.sampled_from(NAMED_UNITS), st.sampled_from([1, 1, 1, -1, -1, 2, -2, 3, 4]))


def as_an_author_writes(terms):
    return parse_unit("*".join(f"{named.pint_name}^{power}" for named, power in terms))


def has_one_share_at_most(terms):
    """The reader refuses a percentage of a percentage."""
    return sum(abs(power) for named, power in terms if named.symbol in ("%", "‰", "ppm")) < 2


products = (
    st.lists(terms, min_size=1, max_size=3).filter(has_one_share_at_most).map(as_an_author_writes)
)


def assert_reads_back(number, unit, locale):
    shown = show_quantity(number, unit, locale)
    reading = read(shown, unit, locale, arithmetic=False)
    assert reading.fits, shown
    assert reading.value == pytest.approx(number, rel=1e-11, abs=0), shown


@SEEDED
@given(numbers, st.sampled_from(NAMED_UNITS), st.sampled_from(LOCALES))
def test_any_number_shown_reads_back(number, named, locale):
    assert_reads_back(number, Unit(((named, 1),)), locale)
    assert_reads_back(number, NO_UNIT, locale)


@SEEDED
@given(numbers, products, st.sampled_from(LOCALES), st.booleans())
def test_any_product_of_units_shown_reads_back(number, unit, locale, is_difference):
    assert_reads_back(number, unit.as_difference() if is_difference else unit, locale)


@SEEDED
@given(numbers, st.integers(1, 15), st.sampled_from(LOCALES))
def test_a_rounded_number_is_shown_the_same_once_read(number, digits, locale):
    shown = show_quantity(number, NO_UNIT, locale, digits)
    assert show_quantity(read(shown, NO_UNIT, locale).value, NO_UNIT, locale, digits) == shown


@pytest.mark.parametrize("named", NAMED_UNITS, ids=lambda named: named.pint_name)
def test_every_named_unit_can_be_typed_by_symbol_and_by_name(named):
    unit = parse_unit(named.pint_name)
    assert unit.terms == parse_unit(named.symbol).terms == ((named, 1),)
    entry = VOCABULARY["units"].get(named.pint_name, {})
    spellings = [named.pint_name, named.pint_name.replace("_", " ")]
    for locale in ("en", "fr"):
        assert_reads_back(12.5, unit, locale)
        for spelling in [*spellings, *entry.get("symbols", []), *entry.get("names", [])]:
            assert read(f"12.5 {spelling}", unit, locale).value == 12.5, spelling


@pytest.mark.parametrize("spelling", [*AUTHORS_UNITS, *VOCABULARY["aliases"]])
def test_a_unit_of_a_question_file_can_be_typed(spelling):
    unit = parse_unit(spelling)
    for locale in ("en", "fr"):
        assert read(f"12.5 {spelling}", unit, locale).value == 12.5
        assert_reads_back(12.5, unit, locale)


@pytest.mark.parametrize("spelling", AUTHORS_UNITS)
def test_pints_spelling_means_what_it_means_to_pint(spelling):
    theirs = registry().Quantity(2.0, spelling)
    assert theirs.to(parse_unit(spelling).pint_unit).magnitude == pytest.approx(2.0)


@pytest.mark.parametrize("spelling", ["KN", "Kg", "Km", "mK", "hm", "Mpa", "mpa", "W/m*K", "ton"])
def test_an_authors_unit_with_two_meanings_is_refused(spelling):
    with pytest.raises(UnitError):
        parse_unit(spelling)
