from itertools import pairwise

import fluids
import ht
import pytest

from calcs.methods import tube_convection
from calcs.methods.water import water
from calcs.sheet import Sheet
from calcs.sheet.given import Given
from tests.support.truth import within

# The usual transition factors, typed a second time. No published table was opened for them.
FACTORS = {2300: 0.35, 2500: 0.40, 3000: 0.57, 4000: 0.72, 5000: 0.81, 6000: 0.88, 8000: 0.96}
FACTORS |= {9000: 0.98, 10_000: 1}


def nusselt(Re):
    sheet, bulk = Sheet({}, Given({}), {}), water(20)
    tube_convection.film_coefficient(sheet, float(Re), bulk, bulk, 0.02, 3.0)
    return sheet["nusselt"]


@pytest.mark.parametrize(("Re", "factor"), FACTORS.items())
def test_each_transition_factor(Re, factor):
    assert nusselt(Re) == within(factor * 0.021 * Re**0.8 * water(20).prandtl ** 0.43, 1e-6)


@pytest.mark.parametrize("Re", [3000, 4000, 6000, 8000, 20_000])
def test_beyond_laminar_flow_the_film_is_a_little_below_gnielinski_s(Re):
    smooth = fluids.friction_factor(Re, 0)
    assert 0.7 < nusselt(Re) / ht.turbulent_Gnielinski(Re, water(20).prandtl, smooth) < 1


def test_the_film_grows_through_the_transition():
    assert all(a < b for a, b in pairwise(map(nusselt, range(2300, 11_000, 100))))
