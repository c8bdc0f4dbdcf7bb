"""Seeded questions, answered with numpy in any frame and at any place."""

from functools import cache

import numpy as np
import pytest

from tests.support.question_from_text import question_from

SEEDS = range(6)
FRAMES = ["0", "1", "2", "3"]


def rotation(axis, angle):
    """Rodrigues's formula, which shares nothing with the product's way to turn a vector."""
    k = np.cross(np.eye(3), np.eye(3)["xyz".index(axis)])
    return np.eye(3) + np.sin(angle) * k + (1 - np.cos(angle)) * k @ k


class Mechanism:
    def __init__(self, seed):
        chance = np.random.default_rng(seed)
        self.turns = {"0": np.eye(3)}
        given, frames, places, self.places = [], [], [], {}
        for index, name in enumerate(FRAMES[1:], 1):
            parent, axis = chance.choice(FRAMES[:index]), chance.choice(list("xyz"))
            angle = int(chance.integers(10, 80)) * int(chance.choice([-2, -1, 1, 2]))
            self.turns[name] = self.turns[parent] @ rotation(axis, np.radians(angle))
            given.append(f"a{name}: {angle} deg")
            frames.append(f"{{name: {name}, from: {parent}, about: {axis}, by: a{name}}}")

        def vector(prefix, unit):
            """Three terms, each along a random axis of a random frame."""
            total, terms = np.zeros(3), []
            for n, pick in enumerate(chance.choice(12, 3, replace=False)):
                frame, axis, value = (
                    FRAMES[pick // 3],
                    pick % 3,
                    int(chance.integers(-90, 90)) + 0.5,
                )
                total += value * self.turns[frame][:, axis]
                given.append(f"{prefix}{n}: {value} {unit}")
                terms.append(f"{'xyz'[axis]}{frame}: {prefix}{n}")
            return total, "{" + ", ".join(terms) + "}"

        for name in "ABC":
            self.places[name], written = vector(name, "m")
            places.append(f"{name}: {written}")
        (self.resultant, resultant), (self.moment, moment) = vector("F", "N"), vector("M", "N*m")
        self.variant = question_from(f"""
format: 1
id: mechanism
title: Mechanism
given: {{{", ".join(given)}}}
frames: [{", ".join(frames)}]
places: {{{", ".join(places)}}}
steps:
  - {{id: R, ask: R, kind: vector, unit: N, components: {resultant}}}
  - {{id: T, ask: T, kind: wrench, unit: N, at: C, resultant: {resultant}, moment: {moment}}}
""").variant()

    def moment_at(self, place, resultant=None):
        arm = self.places["C"] - self.places[place]
        return self.moment + np.cross(arm, self.resultant if resultant is None else resultant)

    def typed(self, vector, frame, unit):
        values = self.turns[frame].T @ vector
        terms = (f"{value:+.4g} {axis}{frame}" for value, axis in zip(values, "xyz", strict=True))
        return f"({' '.join(terms)}) {unit}"

    def mark_vector(self, text):
        return self.variant.mark({"R": text}).steps["R"]

    def mark_wrench(self, place, frame, resultant, moment):
        texts = self.typed(resultant, frame, "N"), self.typed(moment, frame, "N.m")
        answer = dict(zip(("at", "resultant", "moment"), (place, *texts), strict=True))
        return self.variant.mark({"T": answer}).steps["T"]

    def slip(self, vector, frame, axis):
        return vector + 0.37 * np.linalg.norm(vector) * self.turns[frame][:, axis]


mechanism = cache(Mechanism)


def wrong_in(result):
    return [each.name for each in result.components if each.verdict == "wrong"]


def name_of(axis, frame):
    return "xyz"[axis] + frame.strip("0")


@pytest.mark.parametrize("seed", SEEDS)
def test_a_vector_is_right_in_any_frame_and_any_mix_and_one_slip_costs_one_component(seed):
    m, chance = mechanism(seed), np.random.default_rng(seed)
    for frame in FRAMES:
        assert m.mark_vector(m.typed(m.resultant, frame, "N")).verdict == "correct"
        part, other = chance.uniform(-50, 50, 3), FRAMES[FRAMES.index(frame) - 1]
        rest = m.typed(m.resultant - part, other, "N")
        assert m.mark_vector(f"{m.typed(part, frame, 'N')} + {rest}").verdict == "correct"
        for axis in range(3):
            found = m.mark_vector(m.typed(m.slip(m.resultant, frame, axis), frame, "N"))
            assert wrong_in(found) == [name_of(axis, frame)]
            assert found.points == pytest.approx(1 - 1 / len(found.components))
            changed = m.typed(m.slip(m.resultant, frame, axis) - m.resultant + part, frame, "N")
            assert m.mark_vector(f"{changed} + {rest}").points < 1


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("place", "ABC")
def test_a_wrench_is_right_anywhere_and_one_slip_costs_one_component(seed, place):
    m = mechanism(seed)
    moment = m.moment_at(place)
    for frame in FRAMES:
        assert m.mark_wrench(place, frame, m.resultant, moment).verdict == "correct"
    frame, axis = FRAMES[(seed + ord(place)) % 4], seed % 3
    found = m.mark_wrench(place, frame, m.resultant, m.slip(moment, frame, axis))
    assert wrong_in(found) == ["M" + name_of(axis, frame)]
    own = m.slip(m.resultant, frame, axis)
    found = m.mark_wrench(place, frame, own, m.moment_at(place, own))
    assert wrong_in(found) == ["R" + name_of(axis, frame)]
    assert found.points == pytest.approx(1 - 1 / len(found.components))
    found = m.mark_wrench(place, frame, m.resultant, m.moment_at("B" if place == "A" else "A"))
    assert (found.verdict, found.reason) == ("partial", "moment-not-moved")


@pytest.mark.parametrize("seed", SEEDS)
def test_the_outputs_are_numpys_and_blind_answers_earn_nothing(seed):
    m = mechanism(seed)
    for prefix, vector in {"R.": m.resultant, "T.R": m.resultant, "T.M": m.moment}.items():
        found = [m.variant.values[prefix + axis] for axis in "xyz"]
        np.testing.assert_allclose(found, vector, atol=1e-9)
    for blind in (np.zeros(3), np.ones(3), np.eye(3)[seed % 3]):
        assert m.mark_vector(m.typed(blind, "0", "N")).points == 0
        assert m.mark_wrench("A", "0", blind, blind).points == 0


@pytest.mark.parametrize("axes", ["zx", "xy", "yz", "zz"])
def test_a_vector_in_symbols_is_right_when_multiplied_out_by_matrices(axes):
    def matrix(axis, angle):
        """Rodrigues's formula again, with texts for entries."""
        k = np.cross(np.eye(3), np.eye(3)["xyz".index(axis)])
        parts = zip((np.eye(3) + k @ k).flat, k.flat, (-k @ k).flat, strict=True)
        signs = {1: "", -1: "-"}
        entries = [
            "1" if one else f"{signs[s]}sin({angle})" if s else f"cos({angle})" if c else ""
            for one, s, c in parts
        ]
        return [entries[row : row + 3] for row in (0, 3, 6)]

    def turned(rows, vector):
        pairs = (zip(row, vector, strict=True) for row in rows)
        return ["+".join(f"({a})*({b})" for a, b in each if a) for each in pairs]

    variant = question_from(f"""
format: 1
id: turning
title: Turning
symbols: {{a: m, b: m, c: m, p: deg, q: deg}}
frames: [{{name: 1, about: {axes[0]}, by: p}}, {{name: 2, from: 1, about: {axes[1]}, by: q}}]
steps: [{{id: V, ask: V, kind: vector, unit: m, components: {{x2: a, y2: b, z2: c}}}}]
""").variant()
    in_frame_1 = turned(matrix(axes[1], "q"), "abc")
    for frame, values in {
        "2": "abc",
        "1": in_frame_1,
        "0": turned(matrix(axes[0], "p"), in_frame_1),
    }.items():
        assert variant.mark({"V": f"({';'.join(values)})_{frame}"}).score == 1
        for axis in range(3):
            changed = [f"-({each})" if n == axis else each for n, each in enumerate(values)]
            found = variant.mark({"V": f"({';'.join(changed)})_{frame}"})
            assert found.score == pytest.approx(2 / 3)
