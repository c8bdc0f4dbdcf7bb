"""Helical springs and Belleville washers."""

from typing import Annotated

from grader.calc.law import law
from grader.calc.maths import Number, above, at_least, at_most, both, log, pi, sqrt
from grader.calc.measures import (
    Count,
    Density,
    Energy,
    Force,
    Length,
    Load,
    Measure,
    Poisson,
    Ratio,
    Size,
    Strength,
    Stress,
)
from grader.phrases import Phrase

Rate = Annotated[Number, Measure("N/mm", above=0)]
Coils = Annotated[Number, Measure(above=0)]
EndCoils = Annotated[Number, Measure(at_least=0, at_most=4)]
Index = Annotated[Number, Measure(at_least=3, at_most=20)]
Correction = Annotated[Number, Measure(at_least=1)]
Deflection = Annotated[Number, Measure("mm", at_least=0)]
Exponent = Annotated[Number, Measure(at_least=0, below=1)]
EndCondition = Annotated[Number, Measure(at_least=0.5, at_most=2)]
Frequency = Annotated[Number, Measure("Hz")]
DiameterRatio = Annotated[Number, Measure(at_least=1.2, at_most=5)]
ShapeFactor = Annotated[Number, Measure(above=0, below=1)]

_COILED = {"D > d": lambda D, d: above(D, d)}
_NOT_PAST_FLAT = {"s <= h0": lambda s, h0: at_most(s, h0)}
_HELIX = "A helical spring of round wire and small pitch angle, under an axial load."
_LINEAR = "The force is proportional to the deflection."
_WASHER = "Almen and László's theory: the section turns without bending. No flats and no friction."
_STACK = "Like washers without friction, nested in packs that face each other in turn."


@law(
    assumes="Round wire in pure torsion: no correction for curvature or direct shear.",
    needs=_COILED,
)
def largest_load(tau_max: Strength, D: Size, d: Size) -> Force:
    """Load at which a helical spring of mean diameter `D` and wire `d` reaches `tau_max`."""
    return pi * d**3 * tau_max / (8 * D)


@law(assumes=_HELIX, needs={"D_outer > 2 d": lambda D_outer, d: above(D_outer, 2 * d)})
def mean_diameter(D_outer: Size, d: Size) -> Length:
    """Mean diameter of the coils, from their outside diameter `D_outer` and the wire's `d`."""
    return D_outer - d


@law(assumes=_HELIX, needs=_COILED)
def index(D: Size, d: Size) -> Ratio:
    """Spring index: the mean diameter `D` of the coils over the diameter `d` of the wire."""
    return D / d


@law(assumes=_HELIX)
def direct_shear_factor(c: Index) -> Ratio:
    """Factor on the stress for direct shear alone, at a spring index `c`."""
    return 1 + 1 / (2 * c)


@law(assumes=_HELIX)
def wahl_factor(c: Index) -> Ratio:
    """Wahl's factor on the stress for curvature and direct shear, at a spring index `c`."""
    return (4 * c - 1) / (4 * c - 4) + 0.615 / c


@law(assumes=_HELIX)
def bergstrasser_factor(c: Index) -> Ratio:
    """Bergsträsser's factor on the stress for curvature and direct shear, at a spring index `c`."""
    return (4 * c + 2) / (4 * c - 3)


@law(assumes=_HELIX, needs=_COILED)
def shear_stress(F: Load, D: Size, d: Size, K: Correction) -> Stress:
    """Stress under a load `F`, for a mean diameter `D`, a wire `d` and a stress factor `K`."""
    return K * 8 * F * D / (pi * d**3)


@law(assumes=_HELIX, needs=_COILED)
def corrected_largest_load(tau_max: Strength, D: Size, d: Size, K: Correction) -> Force:
    """Load that gives `tau_max`, for a mean diameter `D`, a wire `d` and a stress factor `K`."""
    return pi * d**3 * tau_max / (8 * K * D)


@law(assumes="A power law fitted to one grade of wire, within the diameters that it was fitted on.")
def wire_strength(A: Strength, m: Exponent, d: Size, d_ref: Size) -> Stress:
    """Tensile strength of a wire `d`, from the strength `A` at `d_ref` and the exponent `m`."""
    return A / (d / d_ref) ** m


@law(assumes=_HELIX, needs=_COILED)
def rate(G: Strength, D: Size, d: Size, n: Coils) -> Rate:
    """Stiffness of `n` active coils of mean diameter `D`, in wire `d` of shear modulus `G`."""
    return G * d**4 / (8 * D**3 * n)


@law(assumes=_HELIX, needs=_COILED)
def active_coils(G: Strength, D: Size, d: Size, k: Rate) -> Ratio:
    """Active coils for a stiffness `k`, at a mean diameter `D`, in wire `d` of modulus `G`."""
    return G * d**4 / (8 * D**3 * k)


@law(assumes="Closed ends, ground or not, leave about two coils inactive.")
def total_coils(n: Coils, inactive: EndCoils) -> Ratio:
    """Coils of a spring with `n` active ones and `inactive` ones at its two ends together."""
    return n + inactive


@law(assumes="A compression spring with ground ends.")
def solid_length(n_total: Coils, d: Size) -> Length:
    """Length of `n_total` coils of wire `d` when they all touch."""
    return n_total * d


@law(assumes="A compression spring whose ends are not ground.")
def unground_solid_length(n_total: Coils, d: Size) -> Length:
    """Length of `n_total` coils of wire `d` when they all touch."""
    return (n_total + 1) * d


@law(assumes="A steel compression spring without a guide.")
def longest_stable_length(D: Size, alpha: EndCondition) -> Length:
    """Free length below which a spring of mean diameter `D` cannot buckle.

    `alpha` is 0.5 between parallel plates, 0.707 with one end pivoted, 1 with both pivoted, and 2
    with one end free.
    """
    return 2.63 * D / alpha


@law(assumes=f"{_HELIX} Both ends are held.", needs=_COILED)
def surge_frequency(G: Strength, rho: Density, D: Size, d: Size, n: Coils) -> Frequency:
    """Lowest natural frequency of `n` active coils of mean diameter `D`.

    The wire has a diameter `d`, a shear modulus `G` and a density `rho`.
    """
    return d / (2 * pi * n * D**2) * sqrt(G / (2 * rho))


@law(assumes=_LINEAR)
def deflection(F: Force, k: Rate) -> Length:
    """Deflection of a spring of stiffness `k` under a force `F`."""
    return F / k


@law(assumes=_LINEAR)
def force(k: Rate, s: Length) -> Force:
    """Force of a spring of stiffness `k` at a deflection `s`."""
    return k * s


@law(assumes=_LINEAR)
def energy(k: Rate, s: Length) -> Energy:
    """Energy stored in a spring of stiffness `k` at a deflection `s`."""
    return k * s**2 / 2


@law(assumes=_LINEAR)
def in_series(k1: Rate, k2: Rate) -> Rate:
    """Stiffness of two springs, `k1` and `k2`, that carry the same force."""
    return k1 * k2 / (k1 + k2)


@law(assumes=_LINEAR)
def in_parallel(k1: Rate, k2: Rate) -> Rate:
    """Stiffness of two springs, `k1` and `k2`, that have the same deflection."""
    return k1 + k2


@law(assumes=_WASHER)
def belleville_factor(delta: DiameterRatio) -> Ratio:
    """Shape factor K1 of a washer whose outside diameter is `delta` times its inside one."""
    return ((delta - 1) / delta) ** 2 / (pi * ((delta + 1) / (delta - 1) - 2 / log(delta)))


@law(assumes=_WASHER, needs=_NOT_PAST_FLAT)
def belleville_force(
    s: Deflection, h0: Size, t: Size, D: Size, K1: ShapeFactor, E: Strength, nu: Poisson
) -> Force:
    """Force of one washer at a deflection `s`.

    It has a free cone height `h0`, a thickness `t`, an outside diameter `D`, a shape factor `K1`,
    a Young's modulus `E` and a Poisson's ratio `nu`.
    """
    return 4 * E * t * s * ((h0 - s) * (h0 - s / 2) + t**2) / ((1 - nu**2) * K1 * D**2)


@law(assumes=f"{_LINEAR} That is nearly so while h0 is under 0.4 thickness.", needs=_NOT_PAST_FLAT)
def belleville_linear_force(F_rated: Load, s: Deflection, h0: Size) -> Force:
    """Force at a deflection `s` of a washer rated `F_rated` at 0.75 of its cone height `h0`."""
    return F_rated * s / (0.75 * h0)


@law(assumes=_STACK)
def stack_free_length(packs: Count, per_pack: Count, t: Size, h0: Size) -> Length:
    """Free length of `packs` packs of `per_pack` washers, of thickness `t` and cone height `h0`."""
    return packs * (per_pack * t + h0)


@law(
    assumes=_STACK,
    needs={
        Phrase("a length between the pack's flat and free lengths"): lambda L, per_pack, t, h0: (
            both(at_least(L, per_pack * t), at_most(L, per_pack * t + h0))
        )
    },
)
def pack_deflection(L: Size, per_pack: Count, t: Size, h0: Size) -> Length:
    """Deflection of each washer in a pack of `per_pack` that is pressed to a length `L`.

    A washer has a thickness `t` and a free cone height `h0`.
    """
    return h0 - (L - per_pack * t)


@law(assumes=_STACK)
def stack_force(F: Load, per_pack: Count) -> Force:
    """Force of a stack with `per_pack` washers in each pack, when one washer gives `F`."""
    return per_pack * F


@law(assumes=_STACK)
def stack_deflection(s: Deflection, packs: Count) -> Length:
    """Deflection of a stack of `packs` packs, when each washer deflects by `s`."""
    return packs * s
