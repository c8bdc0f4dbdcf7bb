"""Fatigue: stress cycles, the endurance limit of a steel part, mean stress and finite life."""

import tomllib
from pathlib import Path
from typing import Annotated

import numpy as np

from grader.calc.law import law
from grader.calc.maths import Number, above, at_least, at_most, both, equal, log10, sqrt, where
from grader.calc.measures import Measure, Ratio, Strength, Stress, Text
from grader.phrases import Phrase

#: An amplitude, or a mean stress that is not compressive.
Tensile = Annotated[Number, Measure("MPa", at_least=0)]
SteelStrength = Annotated[Number, Measure("MPa", at_least=300, at_most=1700)]
ShaftDiameter = Annotated[Number, Measure("mm", at_least=2.79, at_most=254)]
Reliability = Annotated[Number, Measure("%", at_least=50, at_most=99.9999)]
Concentration = Annotated[Number, Measure(at_least=1)]
Sensitivity = Annotated[Number, Measure(at_least=0, at_most=1)]
Factor = Annotated[Number, Measure(above=0, at_most=1.2)]
Cycles = Annotated[Number, Measure(at_least=1e3, at_most=1e6)]

_TABLES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
_FINISHES = _TABLES["finishes"]
_SHARES, _RELIABILITY_FACTORS = np.array(_TABLES["reliability"]).T

_MARIN = "Wrought steel at room temperature; an empirical fit, after Shigley."
_IN_PROPORTION = "A ductile metal. The amplitude and the mean stress grow in proportion."
_BASQUIN = "Fully reversed stress; a straight S-N line on logarithmic axes, from 10³ to 10⁶ cycles."
_ORDERED = {"sigma_max >= sigma_min": lambda sigma_max, sigma_min: at_least(sigma_max, sigma_min)}
_LOADED = {Phrase("some stress"): lambda sigma_a, sigma_m: above(sigma_a + sigma_m, 0)}
_BELOW_TENSILE = _LOADED | {"Sut > Se": lambda Sut, Se: above(Sut, Se)}
_FALLING = {"S_1000 > Se": lambda S_1000, Se: above(S_1000, Se)}


@law(assumes="A cycle of constant range.", needs=_ORDERED)
def amplitude(sigma_max: Stress, sigma_min: Stress) -> Stress:
    """Amplitude of a stress that swings between `sigma_min` and `sigma_max`."""
    return (sigma_max - sigma_min) / 2


@law(assumes="A cycle of constant range.", needs=_ORDERED)
def mean_stress(sigma_max: Stress, sigma_min: Stress) -> Stress:
    """Mean of a stress that swings between `sigma_min` and `sigma_max`."""
    return (sigma_max + sigma_min) / 2


@law(assumes="The notch stays elastic.")
def notch_factor(Kt: Concentration, q: Sensitivity) -> Ratio:
    """Fatigue notch factor, from a stress concentration `Kt` and a notch sensitivity `q`."""
    return 1 + q * (Kt - 1)


@law(assumes=_MARIN, closed_form=False)
def specimen_limit(Sut: SteelStrength) -> Stress:
    """Endurance limit in rotating bending of a polished specimen: half of `Sut`, up to 700 MPa."""
    return np.minimum(Sut / 2, 700e6)


@law(
    assumes=_MARIN,
    needs={
        Phrase("a finish among {names}", names=", ".join(_FINISHES)): lambda finish: np.isin(
            finish, [*_FINISHES]
        )
    },
    closed_form=False,
)
def surface_factor(Sut: SteelStrength, finish: Text) -> Ratio:
    """Factor on the endurance limit for a `finish` on a steel of tensile strength `Sut`."""
    megapascals = where(above(Sut, 0), Sut / 1e6, np.nan)
    factors = [np.minimum(a * megapascals**b, 1) for a, b in _FINISHES.values()]
    return np.select([finish == name for name in _FINISHES], factors, np.nan)[()]


@law(assumes=f"{_MARIN} A round shaft in rotating bending or in torsion.", closed_form=False)
def size_factor(d: ShaftDiameter) -> Ratio:
    """Factor on the endurance limit for a diameter `d`."""
    mm = where(both(at_least(d, 2.79e-3), at_most(d, 0.254)), d * 1000, np.nan)
    return where(at_most(mm, 51), 1.24 * mm**-0.107, 1.51 * mm**-0.157)


@law(
    assumes="Endurance limits scatter normally, with a standard deviation of 8 %.",
    needs={
        Phrase(
            "a reliability among {shares} %", shares=", ".join(map("{:g}".format, _SHARES))
        ): lambda R: np.isfinite(_tabled_reliability(R))
    },
    closed_form=False,
)
def reliability_factor(R: Reliability) -> Ratio:
    """Factor on the endurance limit for a share `R` of parts to survive."""
    return _tabled_reliability(R)


def _tabled_reliability(R: Number) -> Number:
    rows = [equal(100 * R, share) == 1 for share in _SHARES]
    return np.select(rows, list(_RELIABILITY_FACTORS), np.nan)[()]


@law(assumes="Bending at room temperature; the factors act independently (Marin).")
def endurance_limit(
    Se_specimen: Strength, k_surface: Factor, k_size: Factor, k_reliability: Factor
) -> Stress:
    """Endurance limit of a part: `Se_specimen` times `k_surface`, `k_size` and `k_reliability`."""
    return k_surface * k_size * k_reliability * Se_specimen


@law(assumes=_IN_PROPORTION, needs=_BELOW_TENSILE)
def goodman_factor(sigma_a: Tensile, sigma_m: Tensile, Se: Strength, Sut: Strength) -> Ratio:
    """Safety factor of an amplitude `sigma_a` about a mean `sigma_m`, on Goodman's line.

    It joins the endurance limit `Se` to the tensile strength `Sut`.
    """
    return 1 / (sigma_a / Se + sigma_m / Sut)


@law(assumes=_IN_PROPORTION, needs=_LOADED)
def soderberg_factor(sigma_a: Tensile, sigma_m: Tensile, Se: Strength, Sy: Strength) -> Ratio:
    """Safety factor of an amplitude `sigma_a` about a mean `sigma_m`, on Soderberg's line.

    It joins the endurance limit `Se` to the yield strength `Sy`.
    """
    return 1 / (sigma_a / Se + sigma_m / Sy)


@law(assumes=_IN_PROPORTION, needs=_BELOW_TENSILE)
def gerber_factor(sigma_a: Tensile, sigma_m: Tensile, Se: Strength, Sut: Strength) -> Ratio:
    """Safety factor of an amplitude `sigma_a` about a mean `sigma_m`, on Gerber's parabola.

    It joins the endurance limit `Se` to the tensile strength `Sut`.
    """
    return 2 / (sigma_a / Se + sqrt((sigma_a / Se) ** 2 + (2 * sigma_m / Sut) ** 2))


@law(assumes=_IN_PROPORTION, needs=_LOADED)
def elliptic_factor(sigma_a: Tensile, sigma_m: Tensile, Se: Strength, Sy: Strength) -> Ratio:
    """Safety factor of an amplitude `sigma_a` about a mean `sigma_m`, on the ASME ellipse.

    It joins the endurance limit `Se` to the yield strength `Sy`.
    """
    return 1 / sqrt((sigma_a / Se) ** 2 + (sigma_m / Sy) ** 2)


@law(assumes=f"{_IN_PROPORTION} Their peaks add up (Langer).", needs=_LOADED)
def yield_factor(sigma_a: Tensile, sigma_m: Tensile, Sy: Strength) -> Ratio:
    """Safety factor on the yield strength `Sy` of an amplitude `sigma_a` about a mean `sigma_m`."""
    return Sy / (sigma_a + sigma_m)


@law(assumes="Goodman's line.", needs={"Sut > sigma_m": lambda Sut, sigma_m: above(Sut, sigma_m)})
def reversed_stress(sigma_a: Tensile, sigma_m: Tensile, Sut: Strength) -> Stress:
    """Reversed stress as harmful as `sigma_a` about `sigma_m`, for a tensile strength `Sut`."""
    return sigma_a / (1 - sigma_m / Sut)


@law(assumes=_BASQUIN, needs=_FALLING)
def strength_at(N: Cycles, S_1000: Strength, Se: Strength) -> Stress:
    """Amplitude borne for `N` cycles, from that for a thousand, `S_1000`, and a million, `Se`."""
    return S_1000 * (Se / S_1000) ** (log10(N / 1000) / 3)


@law(
    assumes=_BASQUIN,
    needs=_FALLING
    | {
        "Se <= sigma_a <= S_1000": lambda sigma_a, S_1000, Se: both(
            at_least(sigma_a, Se), at_most(sigma_a, S_1000)
        )
    },
)
def life(sigma_a: Strength, S_1000: Strength, Se: Strength) -> Ratio:
    """Cycles to failure at `sigma_a`, where `S_1000` lasts a thousand and `Se` a million."""
    return 1000 * (S_1000 / sigma_a) ** (3 / log10(S_1000 / Se))
