"""Properties of the products of complete combustion, a mixture of four ideal gases."""

import math
from functools import lru_cache
from typing import NamedTuple

from calcs.methods.fuel_gases import FUEL_GASES, WATER_VAPOUR
from calcs.methods.literature import work
from calcs.properties.ideal_gases import molar_enthalpy, transport
from calcs.sheet import Number, _, constant, correlation, ln, with_unit
from calcs.sheet.references import looked_up
from calcs.sheet.terms import ZERO_CELSIUS

MOLAR_VOLUME = constant(22.414, "m**3/kmol", "V_m", _("Molar volume at 0 °C and 101.325 kPa"))

_MM_HG = constant(133.3, "Pa", "p_Hg", _("One millimetre of mercury"))
_VERHOFF = work("verhoff-banchero")


class BySpecies(NamedTuple):
    """Sulphur dioxide is counted with the carbon dioxide, and argon with the nitrogen."""

    ro2: float
    water: float
    nitrogen: float
    oxygen: float


class GasMixture(NamedTuple):
    kinematic_viscosity: float
    conductivity: float
    prandtl: float


_FLUIDS = ("CarbonDioxide", "Water", "Nitrogen", "Oxygen")
_MASSES = BySpecies(
    FUEL_GASES["carbon_dioxide"].molar_mass,
    WATER_VAPOUR.molar_mass,
    FUEL_GASES["nitrogen"].molar_mass,
    FUEL_GASES["oxygen"].molar_mass,
)
# The two factors of Wilke's rule that depend on the molar masses alone.
_MASS_FACTORS = [
    [((M_j / M_i) ** 0.25, math.sqrt(8 * (1 + M_i / M_j))) for M_j in _MASSES] for M_i in _MASSES
]


def species_enthalpies(t: float) -> BySpecies:
    """The enthalpy of a normal m³ of each species, above 0 °C."""
    for name in _FLUIDS:
        looked_up(name)
    return _enthalpies(t)


@lru_cache(maxsize=64)
def _enthalpies(t: float) -> BySpecies:
    volume = float(MOLAR_VOLUME)
    return BySpecies(*[molar_enthalpy(name, t) / volume for name in _FLUIDS])


def mixture(fractions: BySpecies, t: float) -> GasMixture:
    """At normal pressure, by the mixing rules of Wilke and of Mason and Saxena."""
    pure = [transport(name, t) for name in _FLUIDS]
    viscosity = conductivity = molar_heat = molar_mass = 0.0
    roots = [math.sqrt(each.viscosity) for each in pure]
    for i, own in enumerate(pure):
        y_i, M_i, hindrance = fractions[i], _MASSES[i], 0.0
        for j, (ratio, divisor) in enumerate(_MASS_FACTORS[i]):
            hindrance += fractions[j] * (1 + roots[i] / roots[j] * ratio) ** 2 / divisor
        viscosity += y_i * own.viscosity / hindrance
        conductivity += y_i * own.conductivity / hindrance
        molar_heat += y_i * own.molar_heat
        molar_mass += y_i * M_i
    density = molar_mass / float(MOLAR_VOLUME) * ZERO_CELSIUS / (t + ZERO_CELSIUS)
    prandtl = viscosity * molar_heat / (molar_mass * conductivity)
    return GasMixture(viscosity / density, conductivity, prandtl)


@correlation(_("Dew point of sulphuric acid"), _VERHOFF)
def acid_dew_point(water_pressure: Number, trioxide_pressure: Number) -> Number:
    """An absolute temperature, from the partial pressures of H₂O and SO₃."""
    water, acid = ln(water_pressure / _MM_HG), ln(trioxide_pressure / _MM_HG)
    return with_unit(1000 / (2.276 - 0.0294 * water - 0.0858 * acid + 0.0062 * water * acid), "K")
