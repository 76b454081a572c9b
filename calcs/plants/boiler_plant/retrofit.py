"""The retrofit, for the plant's own boiler and burner."""

from calcs.notes.boiler_and_burner.burner_retrofit.claims import CLAIMS
from calcs.notes.boiler_and_burner.burner_retrofit.savings import REFERENCE_TEMPERATURE
from calcs.plants.assembly import Assembly
from calcs.plants.boiler_plant.task import BOILER, BURNER, RETROFIT
from calcs.plants.links import Fixed, Links, own
from calcs.sheet import AUTO, InputError, Mark, _

_OF_A_BURNER = ("excess_air_ratio", "measured_oxygen", "unburnt_loss")


def add(plant: Assembly) -> None:
    shared = [key for key in RETROFIT.note.inputs if key in BOILER.note.inputs]
    drop = plant.term(BURNER["air_pressure_drop"], "Δp")
    drop = drop * plant.sheet["absolute_air_temperature"] / REFERENCE_TEMPERATURE
    plant.derive(RETROFIT["air_pressure_drop_after"], "Δp_r,2", drop)
    old_drop = RETROFIT.note.inputs["air_pressure_drop_before"].default
    links: Links = {
        **BOILER.same(*shared),
        **own("excess_air_ratio_before", "air_pressure_drop_after"),
        **{f"{key}_after": BOILER[key] for key in _OF_A_BURNER},
        "reference_air_flow": BURNER["air_flow"],
        "air_pressure_drop_before": Fixed(old_drop, _("taken at this flow"), Mark.ILLUSTRATIVE),
        **dict.fromkeys(CLAIMS, Fixed(AUTO, _("nothing is claimed"))),
    }
    if plant.overrides(BOILER).keys() - {*shared, *_OF_A_BURNER}:
        links = {**links, **_another_boiler(plant)}
    plant.add(RETROFIT, links)
    plant.take(RETROFIT["gas_saving"], "s")
    if "payback" in plant[RETROFIT]:
        plant.take(RETROFIT["payback"], "T_pb")


def _another_boiler(plant: Assembly) -> Links:
    """The retrofit solves only the boiler as built, so it is given the temperatures of this one."""
    before = RETROFIT.note.defaults() | {
        "excess_air_ratio_before": plant.sheet.settings["excess_air_ratio_before"],
        **plant.overrides(RETROFIT),
    }
    try:
        old = plant[BOILER].steps_with(**{key: before[f"{key}_before"] for key in _OF_A_BURNER})
    except InputError as error:
        raise plant.refusal(BOILER, error, {}) from None
    reason = _(
        "Found by a thermal calculation of the boiler, with the old burner's air and losses."
    )
    label, key = _("Flue-gas temperature before"), "flue_gas_temperature_before"
    plant.sheet.choose(key, "t_x,1", old["flue_gas_temperature"], "degC", label, reason)
    return {
        "flue_gas_temperature_mode": Fixed("given", _("the boiler is not as built")),
        "given_flue_gas_temperature_before": key,
        "given_flue_gas_temperature_after": BOILER["flue_gas_temperature"],
        "rated_heat_output": BOILER["boiler_rating"],
    }
