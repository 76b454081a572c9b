"""Inputs of the boiler. The defaults are those of a KVGM-20-150."""

from calcs.notes.boiler_and_burner._air import AIR, oxygen_input
from calcs.notes.boiler_and_burner._balance import nameplate
from calcs.notes.boiler_and_burner._fuel import FUEL
from calcs.notes.boiler_and_burner.boiler.surface_inputs import SURFACES
from calcs.sheet import (
    AUTO,
    NON_NEGATIVE,
    ONE_OR_MORE,
    PERCENTAGE,
    Group,
    NumberInput,
    Range,
    _,
)

EXCESS_AIR = Range(at_least=1, at_most=2)
SMALL_LOSS = Range(at_least=0, at_most=10)
USUAL_UNBURNT_LOSS = (0.01, 3)

EXCESS_AIR_RATIO = NumberInput(
    "excess_air_ratio",
    "α",
    "1",
    1.1,
    _("Excess air ratio at the furnace exit"),
    EXCESS_AIR,
    usual=(1, 1.8),
)
_DUTY = [
    NumberInput(
        "heat_output", "N", "kW", 23_280, _("Heat output"), usual=(100, 500_000), rated=nameplate
    ),
    NumberInput(
        "water_inlet_temperature",
        "t_w1",
        "degC",
        70,
        _("Water inlet temperature"),
        ONE_OR_MORE,
        usual=(25, 130),
    ),
    NumberInput(
        "water_outlet_temperature",
        "t_w2",
        "degC",
        150,
        _("Water outlet temperature"),
        usual=(45, 210),
        hint=_("At part load, lower it to keep the water flow"),
    ),
    NumberInput(
        "water_pressure",
        "p_w",
        "MPa",
        1.03,
        _("Water pressure, absolute"),
        Range(at_least=0.1, at_most=20),
        usual=(0.15, 4),
        basis="absolute",
    ),
    EXCESS_AIR_RATIO,
    oxygen_input("O_2,m", _("Measured oxygen at the furnace exit")),
]
_LOSSES = [
    NumberInput(
        "furnace_air_leakage",
        "Δα_f",
        "1",
        0.08,
        _("Air leaking into the furnace"),
        NON_NEGATIVE,
        usual=(0.005, 0.3),
        hint=_("Already counted in the excess air ratio"),
    ),
    NumberInput(
        "bank_air_leakage",
        "Δα_b",
        "1",
        0.08,
        _("Air leaking into the shaft"),
        NON_NEGATIVE,
        usual=(0.005, 0.4),
    ),
    NumberInput(
        "unburnt_loss",
        "q_3",
        "percent",
        0.5,
        _("Loss by unburnt gas"),
        SMALL_LOSS,
        usual=USUAL_UNBURNT_LOSS,
    ),
    NumberInput(
        "casing_loss",
        "q_5,set",
        "percent",
        AUTO,
        _("Loss through the casing"),
        SMALL_LOSS,
        usual=(0.05, 8),
        auto=True,
        hint=_("At this load; `auto` scales that of a KVGM-20-150 by the rated output"),
    ),
    NumberInput(
        "rated_heat_output",
        "N_set",
        "kW",
        AUTO,
        _("Rated output"),
        usual=(100, 500_000),
        auto=True,
        hint=_("From the nameplate; `auto` estimates it"),
    ),
]
_LIMITS = [
    NumberInput(
        "guaranteed_efficiency",
        "η_min",
        "percent",
        89,
        _("Guaranteed efficiency"),
        PERCENTAGE,
        usual=(70, 98),
    ),
    NumberInput(
        "minimum_water_flow",
        "G_min",
        "kg/s",
        65.28,
        _("Least water flow"),
        NON_NEGATIVE,
        usual=(0.5, 3000),
    ),
]

GROUPS = [
    Group(_("Duty"), _DUTY),
    *SURFACES,
    Group(_("Leakage and losses"), _LOSSES),
    Group(_("The maker's limits"), _LIMITS),
    FUEL,
    AIR,
]
