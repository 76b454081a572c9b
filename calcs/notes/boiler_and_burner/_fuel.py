"""A fuel gas: its inputs, its atoms and its heating value. Every m³ is a normal one."""

from calcs.methods.flue_gas import MOLAR_VOLUME
from calcs.methods.fuel_gases import (
    FUEL_GASES,
    SULPHUR_DIOXIDE_FORMATION_ENTHALPY,
    WATER_VAPOUR,
    Atoms,
)
from calcs.sheet import (
    NON_NEGATIVE,
    PERCENTAGE,
    Column,
    Group,
    Message,
    Number,
    NumberInput,
    Refuse,
    Sheet,
    Statement,
    _,
    between,
    constant,
    joined,
    quantity,
    term,
    total,
)

_ANALYSIS = {
    "methane": 95.218,
    "ethane": 2.298,
    "propane": 0.525,
    "butane": 0.08,
    "pentane": 0.074,
    "nitrogen": 1.2,
    "carbon_dioxide": 0.513,
}
_TRACE = 0.001  # per cent: the last digit of an analysis
_USUAL = {"pentane": (_TRACE, 20), "hydrogen_sulphide": (0, 5), "oxygen": (_TRACE, 10)}
_HINTS = {
    "methane": _("The shares are by volume of dry gas, and must add up to 99–101 %"),
    "butane": _("Counted as n-butane"),
    "pentane": _("With all heavier hydrocarbons, counted as n-pentane"),
}

FUEL = Group(
    _("Fuel gas"),
    [
        *(
            NumberInput(
                key,
                f"v_{gas.formula}",
                "percent",
                _ANALYSIS.get(key, 0),
                gas.label,
                NON_NEGATIVE,
                usual=_USUAL.get(key, (_TRACE, 100)),
                hint=_HINTS.get(key),
                basis="by_volume",
            )
            for key, gas in FUEL_GASES.items()
        ),
        NumberInput(
            "hydrogen_blend",
            "b",
            "percent",
            0,
            _("Hydrogen blended in"),
            PERCENTAGE,
            usual=(1, 100),
            hint=_("The share of the final mixture that is hydrogen added to the gas above"),
        ),
        NumberInput(
            "gas_moisture",
            "d_g",
            "g/m**3",
            10,
            _("Moisture per m³ of dry fuel"),
            NON_NEGATIVE,
            usual=(0.02, 100),
            basis="normal",
        ),
    ],
)

_ELEMENTS = {
    "carbon": ("n_C", _("Carbon atoms in a mean molecule")),
    "hydrogen": ("n_H", _("Hydrogen atoms in a mean molecule")),
    "sulphur": ("n_S", _("Sulphur atoms in a mean molecule")),
    "oxygen": ("n_O", _("Oxygen atoms in a mean molecule")),
    "nitrogen": ("n_N", _("Nitrogen atoms in a mean molecule")),
}


def _formation(formula: str, enthalpy: float, label: Message) -> Number:
    return constant(enthalpy / 1e3, "kJ/mol", f"ΔH_{formula}", label)


_CO2 = FUEL_GASES["carbon_dioxide"]
_H_CO2 = _formation("CO2", _CO2.formation_enthalpy, _("Enthalpy of formation of carbon dioxide"))
_H_H2O = _formation(
    "H2O", WATER_VAPOUR.formation_enthalpy, _("Enthalpy of formation of water vapour")
)
_H_SO2 = _formation(
    "SO2", SULPHUR_DIOXIDE_FORMATION_ENTHALPY, _("Enthalpy of formation of sulphur dioxide")
)
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_M_CO2 = constant(1e3 * _CO2.molar_mass, "kg/kmol", "M_CO2", _("Molar mass of carbon dioxide"))


def _shares(sheet: Sheet) -> dict[str, Number]:
    return {key: share for key in FUEL_GASES if (share := getattr(sheet.given, key))}


def fractions(sheet: Sheet) -> dict[str, float]:
    """Each species that is present, once the analysis is scaled and the hydrogen blended in."""
    shares = {key: float(share) for key, share in _shares(sheet).items()}
    blend, whole = float(sheet.given.hydrogen_blend), sum(shares.values())
    x = {key: shares.get(key, 0) / whole * (1 - blend) for key in FUEL_GASES}
    x["hydrogen"] += blend
    return {key: fraction for key, fraction in x.items() if fraction > 0}


def refuse_impossible_fuel(sheet: Sheet, refuse: Refuse) -> None:
    whole = sum(map(float, _shares(sheet).values()))
    if not between(0.99, whole, 1.01).ok:
        cause = _(
            "The shares of the gas analysis add up to {sum}; they must add up to 99–101 %. "
            "A share that is not entered keeps its default.",
            sum=quantity(whole, "percent"),
        )
        refuse(cause, *(_shares(sheet) or FUEL_GASES))
    elif sum(x * FUEL_GASES[k].atoms.oxygen_demand for k, x in fractions(sheet).items()) < 1e-12:
        cause = _("This gas needs no air: nothing in it burns, or it carries its own oxygen.")
        refuse(cause, *_shares(sheet))


def check_analysis(sheet: Sheet) -> None:
    sheet.check(
        "composition_closes",
        _("The analysis adds up"),
        between(constant(99.5, "percent"), sheet["analysis_sum"], constant(100.5, "percent")),
        fault=(_("The shares add up to too little"), _("The shares add up to too much")),
        advice=_("The shares were scaled to 100 %. Look for a missing or mistyped one."),
    )
    is_sour = "hydrogen_sulphide" in fractions(sheet)
    finding = _("It holds hydrogen sulphide.") if is_sour else _("It holds no hydrogen sulphide.")
    sheet.check(
        "fuel_sulphur_free",
        _("The fuel is free of sulphur"),
        Statement(not is_sour, finding),
        fault=_("The fuel holds sulphur"),
        advice=_(
            "Sulphuric acid condenses far above the dew point of water. Clean the gas of "
            "`hydrogen_sulphide`, or make the cold surfaces resist acid."
        ),
    )


def weighted_sum(
    sheet: Sheet, key: str, symbol: str, label: Message, weights: dict[str, float]
) -> Number:
    """Write a sum of the fractions of the printed analysis, each times its weight."""
    parts: list[Number] = []
    for species, fraction in fractions(sheet).items():
        if weight := weights.get(species):
            formula = FUEL_GASES[species].formula
            share = _("Share of {gas} in the mixture", gas=formula.translate(_LOWERED))
            x = term(f"x_{formula}", fraction, "1", share)
            parts.append(x if weight == 1 else weight * x)
    if not parts:
        return sheet.choose(key, symbol, 0, "1", label, _("This gas has none."))
    return sheet.step(key, symbol, total(parts), "1", label)


def analysis(sheet: Sheet) -> None:
    """Write the mixture and the atoms of its mean molecule: ``carbon_atoms`` and so on."""
    whole = total(_shares(sheet).values())
    sheet.step(
        "analysis_sum", "Σv", whole, "percent", _("Sum of the shares in the analysis"), decimals=3
    )
    columns = [
        Column(_("Species")),
        Column(_("Fraction"), "x", "1", 6),
        Column(_("Molar mass"), "M", "kg/kmol", 3),
        Column(_("Enthalpy of formation"), "ΔH", "kJ/mol", 2),
    ]
    present = [(FUEL_GASES[key], x) for key, x in fractions(sheet).items()]
    rows = (
        (
            joined([gas.label, gas.formula.translate(_LOWERED)]),
            x,
            gas.molar_mass,
            gas.formation_enthalpy,
        )
        for gas, x in present
    )
    sheet.table(
        "mixture",
        _("Composition of the mixture that is burnt, scaled to a sum of one"),
        columns,
        rows,
    )
    for element in Atoms._fields:
        counts = {key: getattr(gas.atoms, element) for key, gas in FUEL_GASES.items()}
        weighted_sum(sheet, f"{element}_atoms", *_ELEMENTS[element], counts)


def lower_heating_value(sheet: Sheet) -> Number:
    formation = sheet.choose(
        "formation_enthalpy",
        "ΔH_g",
        sum(x * FUEL_GASES[key].formation_enthalpy for key, x in fractions(sheet).items()),
        "kJ/mol",
        _("Enthalpy of formation of the fuel"),
        _("The mean over the table of the mixture, weighted by $x$."),
    )
    n_C, n_H, n_S = sheet["carbon_atoms"], sheet["hydrogen_atoms"], sheet["sulphur_atoms"]
    released = formation - n_C * _H_CO2 - n_H / 2 * _H_H2O - n_S * _H_SO2
    label = _("Heat of combustion of a mole")
    released = sheet.step("molar_heating_value", "Q_mol", released, "kJ/mol", label)
    label = _("Lower heating value")
    Q_l = released / MOLAR_VOLUME
    return sheet.step("lower_heating_value", "Q_l", Q_l, "kJ/m**3", label, basis="normal")


def co2_emission(sheet: Sheet) -> Number:
    emitted = sheet["carbon_atoms"] * _M_CO2 / MOLAR_VOLUME
    label = _("Carbon dioxide from the fuel")
    return sheet.step("co2_emission", "m_CO2", emitted, "kg/m**3", label)
