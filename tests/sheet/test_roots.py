import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.sheet import NoRootError, find_root
from calcs.sheet.roots import Guess


@given(st.floats(-50, 50), st.sampled_from([math.atan, math.expm1, lambda x: x**3, math.cbrt]))
def test_finds_the_root(root, shape):
    assert find_root(lambda x: shape(x - root), -60, 70) == pytest.approx(root, abs=1e-9)


def test_a_smooth_root_takes_few_steps():
    tried = []
    find_root(lambda x: tried.append(x) or math.cos(x) - x, 0, 1)
    assert len(tried) <= 10


@pytest.mark.parametrize("function", [lambda x: x * x + 1, lambda x: math.nan])
def test_no_root(function):
    with pytest.raises(NoRootError):
        find_root(function, -1, 1)


def test_a_good_guess_gives_the_same_root_in_fewer_evaluations():
    tried = []

    def cubic(x):
        tried.append(x)
        return x**3 - 2

    assert find_root(cubic, 0, 10, near=1.25) == pytest.approx(2 ** (1 / 3), rel=1e-11)
    guessed = len(tried)
    find_root(cubic, 0, 10)
    assert 2 * guessed <= len(tried) - guessed


def test_a_search_begins_where_the_last_one_ended():
    guess, tried = Guess(1.25), []
    find_root(lambda x: x**3 - 2, 0, 10, guess)
    root = find_root(lambda x: tried.append(x) or x**3 - 2.001, 0, 10, guess)
    assert root == pytest.approx(2.001 ** (1 / 3), rel=1e-11)
    assert len(tried) <= 3


@pytest.mark.parametrize("slope", [-1e3, -1, 1e-9, 1e6, 1e15])
def test_a_stale_slope_does_no_harm(slope):
    root = find_root(lambda x: x**3 - 2, 0, 10, Guess(1.25, slope))
    assert root == pytest.approx(2 ** (1 / 3), rel=1e-10)


@pytest.mark.parametrize("near", [-1, 0, 0.01, 9, 10, 20])
def test_a_bad_guess_does_no_harm(near):
    def steep(x):
        assert 0 <= x <= 10
        return math.tanh(20 * (x - 3))

    assert find_root(steep, 0, 10, near) == pytest.approx(3, rel=1e-11)
    with pytest.raises(NoRootError):
        find_root(lambda x: x + 1, 0, 10, near)
