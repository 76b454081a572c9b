"""Air and products of combustion, and the heat in them, all per normal m³ of dry fuel."""

from dataclasses import dataclass
from functools import cached_property

from calcs.methods.flue_gas import BySpecies, acid_dew_point, species_enthalpies
from calcs.methods.fuel_gases import oxygen_demand
from calcs.properties import fluid
from calcs.sheet import (
    Column,
    Equation,
    Number,
    Sheet,
    Statement,
    _,
    above,
    celsius,
    constant,
    in_unit,
    quantity,
    refusal,
    term,
)
from calcs.sheet.conditions import Condition
from calcs.sheet.tracing import is_tracing
from calcs.sheet.values import Quantity

VOLUME, HEAT = "m**3/m**3", "kJ/m**3"
TABLE_TEMPERATURES = range(100, 2201, 100)
AIR_ENTHALPY = _("Enthalpy of the theoretical air")
PRODUCTS_ENTHALPY = _("Enthalpy of the theoretical products")

_HOTTEST_CHECKED = constant(2500, "degC")
_LOWEST_DEW_PRESSURE = 612  # Pa: the triple point of water
_LEAST_TRIOXIDE = 1e-6  # Pa: with less, the fit falls to about the dew point of water
_TRIOXIDE = constant(2, "percent", "x_SO3", _("Share of the sulphur assumed to burn to SO₃"))
_SPECIES_ENTHALPIES = {
    "e_CO2": _("Enthalpy of carbon dioxide"),
    "e_H2O": _("Enthalpy of water vapour"),
    "e_N2": _("Enthalpy of nitrogen"),
    "e_O2": _("Enthalpy of oxygen"),
}


@dataclass(frozen=True)
class Stoichiometry:
    """The air that the fuel just needs, and the products that it then gives."""

    air: Number
    air_vapour: Number  # per m³ of dry air
    ro2: Number
    water: Number
    nitrogen: Number

    def air_enthalpy(self, t: Number) -> Number:
        return self._air_enthalpy(_looked_up(t))

    def products_enthalpy(self, t: Number) -> Number:
        return self._products_enthalpy(_looked_up(t))

    def enthalpy(self, t: Number, alpha: Number) -> Number:
        """Of the products with their excess air, as it is read from the enthalpy table."""
        species, plain = species_enthalpies(float(t)), self._plain
        H_0, H_a = plain._products_enthalpy(species), plain._air_enthalpy(species)
        if isinstance(t, Quantity) and is_tracing():
            H_0 = term(f"H_0({t.symbol})", H_0, HEAT, PRODUCTS_ENTHALPY)
            H_a = term(f"H_a({t.symbol})", H_a, HEAT, AIR_ENTHALPY)
        return H_0 + (alpha - 1) * H_a

    def _air_enthalpy(self, species: tuple[Number, ...]) -> Number:
        _e_CO2, e_H2O, e_N2, e_O2 = species
        return self.air * (0.79 * e_N2 + 0.21 * e_O2 + self.air_vapour * e_H2O)

    def _products_enthalpy(self, species: tuple[Number, ...]) -> Number:
        e_CO2, e_H2O, e_N2, _e_O2 = species
        return self.ro2 * e_CO2 + self.water * e_H2O + self.nitrogen * e_N2

    @cached_property
    def _plain(self) -> "Stoichiometry":
        return Stoichiometry(
            *map(float, (self.air, self.air_vapour, self.ro2, self.water, self.nitrogen))
        )


@dataclass(frozen=True)
class Products:
    """The products at one excess air ratio."""

    volume: Number
    water_fraction: Number
    ro2_fraction: Number
    fractions: BySpecies


def _looked_up(t: Number) -> tuple[Number, ...]:
    enthalpies = species_enthalpies(float(t))
    if not isinstance(t, Quantity) or not is_tracing():
        return enthalpies
    named = zip(_SPECIES_ENTHALPIES.items(), enthalpies, strict=True)
    return tuple(term(f"{symbol}({t.symbol})", e, HEAT, label) for (symbol, label), e in named)


def stoichiometry(sheet: Sheet) -> Stoichiometry:
    given = sheet.given
    n_C, n_H, n_S = sheet["carbon_atoms"], sheet["hydrogen_atoms"], sheet["sulphur_atoms"]
    air = oxygen_demand(n_C, n_H, n_S, sheet["oxygen_atoms"]) / 0.21
    air = sheet.step("theoretical_air", "V_0", air, VOLUME, _("Theoretical dry air"))
    vapour = 0.00161 * in_unit(given.air_humidity, "g/kg")
    vapour = sheet.step("air_vapour", "v_a", vapour, VOLUME, _("Vapour carried by the dry air"))
    label = _("Volume of carbon dioxide and sulphur dioxide")
    ro2 = sheet.step("ro2_volume", "V_RO2", n_C + n_S, VOLUME, label)
    water = n_H / 2 + 0.00124 * in_unit(given.gas_moisture, "g/m**3") + vapour * air
    label = _("Water vapour in the theoretical products")
    water = sheet.step("theoretical_water_vapour", "V_H2O,0", water, VOLUME, label)
    nitrogen = sheet["nitrogen_atoms"] / 2 + 0.79 * air
    label = _("Nitrogen in the theoretical products")
    nitrogen = sheet.step("theoretical_nitrogen", "V_N2,0", nitrogen, VOLUME, label)
    return Stoichiometry(air, vapour, ro2, water, nitrogen)


def products(sheet: Sheet, fuel: Stoichiometry, alpha: Number) -> Products:
    excess = (alpha - 1) * fuel.air
    water = fuel.water + fuel.air_vapour * excess
    water = sheet.step("water_vapour_volume", "V_H2O", water, VOLUME, _("Volume of water vapour"))
    nitrogen = fuel.nitrogen + 0.79 * excess
    nitrogen = sheet.step("nitrogen_volume", "V_N2", nitrogen, VOLUME, _("Volume of nitrogen"))
    oxygen = sheet.step("oxygen_volume", "V_O2", 0.21 * excess, VOLUME, _("Volume of oxygen"))
    volume = fuel.ro2 + water + nitrogen + oxygen
    volume = sheet.step("flue_gas_volume", "V_g", volume, VOLUME, _("Volume of flue gas"))
    label = _("Fraction of water vapour")
    r_H2O = sheet.step("water_vapour_fraction", "r_H2O", water / volume, "1", label)
    label = _("Fraction of carbon dioxide and sulphur dioxide")
    r_RO2 = sheet.step("ro2_fraction", "r_RO2", fuel.ro2 / volume, "1", label)
    shares = (float(each) / float(volume) for each in (fuel.ro2, water, nitrogen, oxygen))
    return Products(volume, r_H2O, r_RO2, BySpecies(*shares))


def cold_air_enthalpy(sheet: Sheet, fuel: Stoichiometry) -> Number:
    H_c = fuel.air_enthalpy(sheet.given.air_temperature)
    label = _("Enthalpy of the theoretical air as it enters")
    return sheet.step("cold_air_enthalpy", "H_c", H_c, HEAT, label)


def enthalpy_table(sheet: Sheet, fuel: Stoichiometry, alpha: Number) -> None:
    columns = [
        Column(None, "t", "degC", 0),
        Column(_("Enthalpy of the theoretical air"), "H_a", HEAT, 0),
        Column(_("Enthalpy of the theoretical products"), "H_0", HEAT, 0),
        Column(_("Enthalpy of the products with the excess air"), "H", HEAT, 0),
    ]
    rows = (
        (t, fuel.air_enthalpy(t), fuel.products_enthalpy(t), fuel.enthalpy(t, alpha))
        for t in TABLE_TEMPERATURES
    )
    sheet.table("enthalpy", _("Enthalpy against temperature, per m³ of fuel"), columns, rows)


def stack_loss(sheet: Sheet, key: str, H: Number, alpha: Number) -> Number:
    """The fuel's own sensible heat is not credited, and all water leaves as vapour."""
    H_c, Q = sheet.values["cold_air_enthalpy"], sheet.values["lower_heating_value"]
    return sheet.step(key, "q_2", (H - alpha * H_c) / Q, "percent", _("Stack loss"))


def adiabatic_temperature(sheet: Sheet, fuel: Stoichiometry, heat: Number, alpha: Number) -> Number:
    t_a = sheet.solve(
        "adiabatic_temperature",
        "t_a",
        "degC",
        _("Adiabatic temperature"),
        lambda _sheet, t: Equation(fuel.enthalpy(t, alpha), heat, HEAT),
        (-60, 6000),
        refusal(_("The flame would be hotter than the property data reach.")),
        near=1900,
    )
    if t_a > _HOTTEST_CHECKED:
        sheet.warn(
            _(
                "The adiabatic temperature is above {limit}. The enthalpies are not checked there, "
                "and dissociation would leave a real flame far cooler.",
                limit=_HOTTEST_CHECKED,
            )
        )
    return t_a


def above_dew_points(sheet: Sheet, t: Number, gas: Products, p: Number) -> list[Condition]:
    """Write ``dew_point`` and ``acid_dew_point``, if any; ``t`` must be above them."""
    label = _("Partial pressure of the water vapour")
    partial = sheet.step("water_vapour_pressure", "p_H2O", gas.water_fraction * p, "kPa", label)
    if partial <= _LOWEST_DEW_PRESSURE:
        return [Statement(True, _("There is too little vapour to condense as a liquid."))]
    saturated = fluid("Water").condensing_at(partial)
    dew_points = [saturated.step(sheet, "temperature", "dew_point", "t_dew", _("Dew point"))]
    trioxide = _TRIOXIDE * sheet["sulphur_atoms"] / gas.volume * p
    if trioxide > _LEAST_TRIOXIDE:
        label = _("Partial pressure of the sulphur trioxide")
        trioxide = sheet.step("sulphur_trioxide_pressure", "p_SO3", trioxide, "Pa", label)
        acid, label = celsius(acid_dew_point(partial, trioxide)), _("Acid dew point, an estimate")
        dew_points.append(sheet.step("acid_dew_point", "t_acid", acid, "degC", label))
    return [above(t, dew_point) for dew_point in dew_points]


def highest_dew_point(sheet: Sheet) -> float:
    """In °C; 0 if nothing condenses as a liquid."""
    return max(float(sheet.values.get(key, 0)) for key in ("dew_point", "acid_dew_point"))


def degree_above_dew_points(sheet: Sheet) -> Number:
    """The first whole degree at which nothing condenses."""
    return quantity(int(highest_dew_point(sheet)) + 1, "degC")
