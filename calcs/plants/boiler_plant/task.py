"""The task of the boiler plant."""

from collections.abc import Mapping
from dataclasses import replace
from typing import cast

from calcs.methods.fuel_gases import FUEL_GASES
from calcs.notes.boiler_and_burner._balance import nameplate
from calcs.plants.links import Part
from calcs.sheet import Group, NumberInput, TextInput, _
from calcs.sheet.inputs import Setting

COMBUSTION, BOILER, BURNER = Part("combustion"), Part("boiler"), Part("burner")
PORTS, RETROFIT = Part("burner-ports"), Part("burner-retrofit")
VENTILATION = Part("ventilation")
_SHUT_OFF = _(
    "The room needs gas detectors that shut the supply off, and panels or windows that give way "
    "first."
)
FIRE = Part(
    "fire-hazard",
    {
        "mean_below_lower_limit": _SHUT_OFF,
        "overpressure_within_limit": _SHUT_OFF,
        "liquid_outside_flammable_class": _("Store any such liquid outside the boiler room."),
    },
)

NATURAL_GAS = "natural-gas"
_GASES = {
    NATURAL_GAS: _("Natural gas"),
    **{key: FUEL_GASES[key].label for key in ("methane", "propane", "butane")},
}
_BOILER, _RETROFIT = BOILER.note.inputs, RETROFIT.note.inputs
_OUTPUT = cast(NumberInput, _BOILER["heat_output"])


def _nameplate(settings: Mapping[str, Setting]) -> float:
    return nameplate({key: settings[BOILER[key]] for key in _BOILER if BOILER[key] in settings})


GROUPS = [
    Group(
        _("Heat and water"),
        [
            replace(_OUTPUT, rated=_nameplate, hint=_("The boiler is the KVGM-20-150, as built")),
            _BOILER["water_inlet_temperature"],
            _BOILER["water_outlet_temperature"],
        ],
    ),
    Group(
        _("Gas and air"),
        [
            TextInput(
                "gas",
                NATURAL_GAS,
                _("Fuel gas"),
                tuple(_GASES),
                names=_GASES,
                hint=_("For another analysis, set its shares in the part on combustion"),
            ),
            _BOILER["hydrogen_blend"],
            _BOILER["air_temperature"],
            _RETROFIT["excess_air_ratio_before"],
            _RETROFIT["excess_air_ratio_after"],
        ],
    ),
]
