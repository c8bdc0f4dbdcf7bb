"""Rolling bearings: equivalent loads, life, reliability, opposed pairs and a catalogue."""

import tomllib
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import numpy as np

from grader.calc.law import law
from grader.calc.maths import (
    Number,
    at_least,
    at_most,
    both,
    interpolate,
    log,
    maximum,
    tan,
    turns,
    where,
)
from grader.calc.measures import (
    Duration,
    Force,
    Length,
    Load,
    Measure,
    Positive,
    Ratio,
    Running,
    Text,
)
from grader.phrases import Phrase

#: A load rating, or an equivalent load that a rating is divided by.
Rating = Annotated[Number, Measure("N", above=0)]
Factor = Annotated[Number, Measure(at_least=0)]
Exponent = Annotated[Number, Measure(at_least=3, at_most=10 / 3)]
Share = Annotated[Number, Measure(at_least=0, at_most=1)]
Reliability = Annotated[Number, Measure(above=0, below=1)]
Life = Annotated[Number, Measure("h", above=0)]
ContactAngle = Annotated[Number, Measure("deg", above=0, at_most=45)]

_TABLES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
_DEEP_GROOVE = _TABLES["deep_groove"]

_ISO_76 = "A radial bearing at rest or turning slowly (ISO 76)."
_ISO_281 = "A radial bearing under a steady load (ISO 281)."
_NORMAL_CLEARANCE = "One deep-groove ball bearing with normal clearance; linear between the rows."
_LIFE = "90 % reliability, with ordinary steel, lubrication and temperature (ISO 281)."
_PALMGREN = "Each revolution uses up its share of the life at its load (Palmgren and Miner)."
_WEIBULL = "Lives follow a Weibull law of slope 1.5 with no failure-free period (ISO 281:1990)."
_TAPERED = "A single-row tapered roller bearing."
_OPPOSED = "Two opposed single-row bearings, adjusted to no clearance and no preload."
_CATALOGUE = "Series 60, 62 and 63 of the SKF catalogue, with bores from 10 to 100 mm."

_MODERATE_LOAD = {"P <= C / 2": lambda P, C: at_most(P, C / 2)}
_LISTED = {Phrase("a designation of the catalogue"): lambda designation: _is_listed(designation)}


def _read(x: Number, xs: Sequence[float], ys: Sequence[float]) -> Number:
    """Interpolate in a table, which has no value beyond its ends."""
    return where(both(at_least(x, xs[0]), at_most(x, xs[-1])), interpolate(x, xs, ys), np.nan)


def _is_listed(designation: Number) -> Number:
    return np.isin(designation, list(_TABLES["catalogue"]))


def _listed(designation: Number, column: str, unit: float) -> Number:
    """Read a column of the catalogue, whose `unit` is given in SI."""
    names = np.asarray(designation)
    values = [_TABLES["catalogue"].get(name, {}).get(column, np.nan) for name in names.flat]
    return np.reshape(values, names.shape)[()] * unit


@law(assumes=_ISO_76)
def static_load(Fr: Load, Fa: Load, X0: Factor, Y0: Factor) -> Force:
    """Equivalent static load under a radial load `Fr` and an axial load `Fa`, with the factors
    `X0` and `Y0`: 0.6 and 0.5 for deep-groove balls; `X0` is 0.5 for one row in angular contact."""
    return maximum(Fr, X0 * Fr + Y0 * Fa)


@law(assumes=_ISO_76)
def static_safety(C0: Rating, P0: Rating) -> Ratio:
    """Safety factor of a bearing of static rating `C0` under an equivalent static load `P0`."""
    return C0 / P0


@law(assumes=_ISO_281 + " Fa / Fr exceeds the bearing's limit e.")
def combined_load(Fr: Load, Fa: Load, X: Factor, Y: Factor) -> Force:
    """Equivalent dynamic load under a radial load `Fr` and an axial load `Fa` that is large enough
    to count, with the radial factor `X` and the axial factor `Y`."""
    return X * Fr + Y * Fa


@law(assumes=_ISO_281 + " It has a single row.")
def dynamic_load(Fr: Load, Fa: Load, e: Positive, X: Factor, Y: Factor) -> Force:
    """Equivalent dynamic load under a radial load `Fr` and an axial load `Fa`. The factors `X` and
    `Y` apply once Fa / Fr exceeds `e`; `X` is 0.56 for deep grooves and 0.4 for tapered rollers."""
    return where(at_most(Fa, e * Fr), Fr, X * Fr + Y * Fa)


@law(assumes=_NORMAL_CLEARANCE, closed_form=False)
def deep_groove_e(load: Annotated[Number, Measure(at_least=0.172, at_most=6.89)]) -> Ratio:
    """Limit e of Fa / Fr, for a relative axial `load` f0 Fa / C0."""
    return _read(load, _DEEP_GROOVE["f0_Fa_C0"], _DEEP_GROOVE["e"])


@law(assumes=_NORMAL_CLEARANCE, closed_form=False)
def deep_groove_y(load: Annotated[Number, Measure(at_least=0.172, at_most=6.89)]) -> Ratio:
    """Axial factor Y, for a relative axial `load` f0 Fa / C0. It goes with X = 0.56."""
    return _read(load, _DEEP_GROOVE["f0_Fa_C0"], _DEEP_GROOVE["Y"])


@law(assumes=_NORMAL_CLEARANCE, closed_form=False)
def deep_groove_e_without_f0(
    load: Annotated[Number, Measure(at_least=0.014, at_most=0.56)],
) -> Ratio:
    """Limit e of Fa / Fr, for a relative axial `load` Fa / C0."""
    return _read(load, _DEEP_GROOVE["Fa_C0"], _DEEP_GROOVE["e"])


@law(assumes=_NORMAL_CLEARANCE, closed_form=False)
def deep_groove_y_without_f0(
    load: Annotated[Number, Measure(at_least=0.014, at_most=0.56)],
) -> Ratio:
    """Axial factor Y, for a relative axial `load` Fa / C0. It goes with X = 0.56."""
    return _read(load, _DEEP_GROOVE["Fa_C0"], _DEEP_GROOVE["Y"])


@law(assumes="A single-row angular-contact ball bearing (ISO 76).", closed_form=False)
def angular_contact_y0(alpha: Annotated[Number, Measure("deg", at_least=15, at_most=40)]) -> Ratio:
    """Static axial factor Y0 at a contact angle `alpha`. It goes with X0 = 0.5."""
    table = _TABLES["angular_contact"]
    return _read(np.degrees(alpha), table["degrees"], table["Y0"])


@law(assumes=_TAPERED)
def tapered_e(alpha: ContactAngle) -> Ratio:
    """Limit e of Fa / Fr at a contact angle `alpha`."""
    return 1.5 * tan(alpha)


@law(assumes=_TAPERED)
def tapered_y(alpha: ContactAngle) -> Ratio:
    """Axial factor Y at a contact angle `alpha`. It goes with X = 0.4."""
    return 0.4 / tan(alpha)


@law(assumes=_TAPERED)
def tapered_y0(alpha: ContactAngle) -> Ratio:
    """Static axial factor Y0 at a contact angle `alpha`. It goes with X0 = 0.5."""
    return 0.22 / tan(alpha)


@law(assumes=_TAPERED + " Half of its rollers carry load.")
def induced_load(Fr: Load, Y: Positive) -> Force:
    """Axial load that a radial load `Fr` induces in a bearing of axial factor `Y`."""
    return Fr / (2 * Y)


@law(assumes=_OPPOSED)
def pushed_axial_load(own: Load, other: Load, Ka: Load) -> Force:
    """Axial load on the bearing that resists an external thrust `Ka`, from its `own` induced load
    and that of the `other` bearing."""
    return maximum(own, other + Ka)


@law(assumes=_OPPOSED)
def relieved_axial_load(own: Load, other: Load, Ka: Load) -> Force:
    """Axial load on the bearing that an external thrust `Ka` relieves, from its `own` induced load
    and that of the `other` bearing."""
    return maximum(own, other - Ka)


@law(assumes=_LIFE, needs=_MODERATE_LOAD)
def life_in_millions(C: Rating, P: Rating, p: Exponent) -> Ratio:
    """Rating life L10, in millions of revolutions, for a dynamic rating `C` and an equivalent load
    `P`. The exponent `p` is 3 for balls and 10/3 for rollers."""
    return (C / P) ** p


@law(assumes=_LIFE, needs=_MODERATE_LOAD)
def life(C: Rating, P: Rating, p: Exponent, n: Running) -> Life:
    """Rating life L10h, as a time, for a dynamic rating `C`, an equivalent load `P` and a speed
    `n`. The exponent `p` is 3 for balls and 10/3 for rollers."""
    return (C / P) ** p * 1e6 / turns(n)


@law(assumes="Steady rotation.")
def millions_of_turns(n: Running, t: Duration) -> Ratio:
    """Millions of revolutions made in a time `t` at a speed `n`."""
    return turns(n) * t / 1e6


@law(
    assumes=_LIFE,
    needs={
        Phrase("millions >= 2^p, so that P <= C / 2"): lambda millions, p: at_least(millions, 2**p)
    },
)
def required_rating(P: Rating, millions: Positive, p: Exponent) -> Force:
    """Dynamic rating for a life of so many `millions` of revolutions under an equivalent load `P`,
    with the life exponent `p`."""
    return P * millions ** (1 / p)


@law(assumes=_LIFE + " The reference is 500 h at 33 1/3 rpm.", closed_form=False)
def speed_factor(n: Running, p: Exponent) -> Ratio:
    """Speed factor fn of the makers' scales, at a speed `n`, with the life exponent `p`."""
    return (1e6 / (500 * 3600) / turns(n)) ** (1 / p)


@law(assumes=_LIFE, needs=_MODERATE_LOAD)
def life_factor(fn: Positive, C: Rating, P: Rating) -> Ratio:
    """Life factor fh, from the speed factor `fn`, the dynamic rating `C` and the equivalent load
    `P`. The life is 500 h times fh to the life exponent."""
    return fn * C / P


@law(assumes="Two steady phases.")
def mean_speed(n1: Running, n2: Running, share: Share) -> Running:
    """Mean speed of a cycle that runs at `n2` for a `share` of the time, and otherwise at `n1`."""
    return (1 - share) * n1 + share * n2


@law(assumes=_PALMGREN)
def mean_load(
    P1: Load, n1: Running, P2: Load, n2: Running, share: Share, n_mean: Running, p: Exponent
) -> Force:
    """Steady load as damaging as `P2` at a speed `n2` for a `share` of the time, and otherwise `P1`
    at `n1`; `n_mean` is the mean speed and `p` the life exponent. For a further phase, take the
    mean load and speed so far as `P1` and `n1`."""
    return (((1 - share) * n1 * P1**p + share * n2 * P2**p) / n_mean) ** (1 / p)


@law(
    assumes="Steady speed, and a load of fixed direction. The makers' approximation.",
    needs={"P_max >= P_min": lambda P_max, P_min: at_least(P_max, P_min)},
)
def ramp_mean_load(P_min: Load, P_max: Load) -> Force:
    """Steady load as damaging as one that varies linearly between `P_min` and `P_max`."""
    return (P_min + 2 * P_max) / 3


@law(assumes="ISO 281:2007; linear between the rows.", closed_form=False)
def reliability_factor(R: Annotated[Number, Measure(at_least=0.9, at_most=0.9995)]) -> Ratio:
    """Factor a1 that turns the rating life into the life at a reliability `R`."""
    return _read(100 * R, _TABLES["reliability"]["percent"], _TABLES["reliability"]["a1"])


@law(assumes="ISO 281:1990, which many courses keep; linear between the rows.", closed_form=False)
def reliability_factor_1990(R: Annotated[Number, Measure(at_least=0.9, at_most=0.99)]) -> Ratio:
    """Factor a1 that turns the rating life into the life at a reliability `R`."""
    table = _TABLES["reliability_1990"]
    return _read(100 * R, table["percent"], table["a1"])


@law(assumes=_WEIBULL)
def survival(t: Duration, L10: Life) -> Ratio:
    """Probability that a bearing of rating life `L10` still runs after a time `t`."""
    return 0.9 ** ((t / L10) ** 1.5)


@law(assumes=_WEIBULL)
def life_at_reliability(L10: Life, R: Reliability) -> Life:
    """Life that a share `R` of bearings of rating life `L10` reach."""
    return L10 * (log(R) / log(0.9)) ** (2 / 3)


@law(assumes=_WEIBULL + " The bearings fail independently.")
def set_life(L1: Life, L2: Life) -> Life:
    """Rating life of a set that fails with the first of two bearings, of rating lives `L1` and
    `L2`. For a further bearing, take the life of the set so far as `L1`."""
    return (L1**-1.5 + L2**-1.5) ** (-2 / 3)


@law(assumes=_CATALOGUE, needs=_LISTED, closed_form=False)
def bore(designation: Text) -> Length:
    """Bore of the deep-groove ball bearing of a `designation` such as 6205."""
    return _listed(designation, "d", 1e-3)


@law(assumes=_CATALOGUE, needs=_LISTED, closed_form=False)
def outside_diameter(designation: Text) -> Length:
    """Outside diameter of the deep-groove ball bearing of a `designation` such as 6205."""
    return _listed(designation, "D", 1e-3)


@law(assumes=_CATALOGUE, needs=_LISTED, closed_form=False)
def width(designation: Text) -> Length:
    """Width of the deep-groove ball bearing of a `designation` such as 6205."""
    return _listed(designation, "B", 1e-3)


@law(assumes=_CATALOGUE, needs=_LISTED, closed_form=False)
def dynamic_rating(designation: Text) -> Force:
    """Dynamic rating C of the deep-groove ball bearing of a `designation` such as 6205."""
    return _listed(designation, "C", 1e3)


@law(assumes=_CATALOGUE, needs=_LISTED, closed_form=False)
def static_rating(designation: Text) -> Force:
    """Static rating C0 of the deep-groove ball bearing of a `designation` such as 6205."""
    return _listed(designation, "C0", 1e3)
