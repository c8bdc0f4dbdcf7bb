"""Expected values are worked out by hand, from printed tables, or by another formula."""

import math
import statistics
from random import Random

import numpy as np
import pytest

from grader.services.dashboard.statistics import (
    Share,
    combined_chance,
    commonest_ratio,
    discrimination,
    spread,
)


def test_the_spread_of_five_scores():
    found = spread([1.0, 0.0, 0.3, 0.7, 0.5])
    assert found[:5] == pytest.approx((5, 0.5, 0.3, 0.5, 0.7))
    assert found.bands == [1, 0, 0, 1, 0, 1, 0, 1, 0, 1]
    assert not found.is_meaningful


def test_quartiles_are_those_of_a_spreadsheet():
    chance = Random(1)
    scores = [chance.random() for _ in range(38)]
    assert spread(scores)[2:5] == pytest.approx(statistics.quantiles(scores, method="inclusive"))


@pytest.mark.parametrize(("score", "band"), [(0.094, 0), (0.1, 1), (0.3 - 1e-12, 3), (0.896, 9)])
def test_a_score_lies_in_the_band_of_the_percentage_shown(score, band):
    assert spread([score]).bands.index(1) == band


def test_no_scores_have_no_spread():
    assert spread([]) is None


def test_a_share_means_something_from_ten_students():
    assert [Share(3, whole).is_meaningful for whole in (9, 10)] == [False, True]


def test_discrimination_by_hand():
    # A table of 8, 2, 2, 8 has phi = (64 - 4) / 100.
    passed, rest = [True] * 10 + [False] * 10, [1.0] * 8 + [0.0] * 2 + [1.0] * 2 + [0.0] * 8
    assert discrimination(passed, rest) == pytest.approx(0.6)
    assert discrimination([not each for each in passed], rest) == pytest.approx(-0.6)


def test_discrimination_is_the_textbook_point_biserial():
    chance = Random(2)
    rest = [chance.random() for _ in range(50)]
    passed = [chance.random() < each for each in rest]
    high, low = (
        statistics.fmean(r for r, p in zip(rest, passed, strict=True) if p is side)
        for side in (True, False)
    )
    share = sum(passed) / 50
    expected = (high - low) / statistics.pstdev(rest) * math.sqrt(share * (1 - share))
    assert discrimination(passed, rest) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("passed", "rest"),
    [
        ([True] * 10 + [False] * 9, range(19)),
        ([True] * 28 + [False] * 2, range(30)),
        ([True] * 15 + [False] * 15, [0.1] * 30),
    ],
)
def test_discrimination_needs_enough_students_who_differ(passed, rest):
    assert discrimination(passed, list(rest)) is None


def test_the_commonest_ratio_allows_for_rounding_and_keeps_signs_apart():
    ratios = np.array([1.36, 1.37, 1.39, 1.5, -1.37, -1.37, 0.0, np.nan, np.inf])
    assert commonest_ratio(ratios) == (1.37, 3)
    assert commonest_ratio(-ratios) == (-1.37, 3)
    assert commonest_ratio(np.array([np.nan])) is None


@pytest.mark.parametrize(("count", "chi_square"), [(1, 9.210), (2, 13.277), (5, 23.209)])
def test_fishers_method_meets_the_table_of_chi_square_at_one_percent(count, chi_square):
    chances = np.full(count, math.exp(-chi_square / 2 / count))
    assert combined_chance(chances) == pytest.approx(0.01, rel=1e-3)
