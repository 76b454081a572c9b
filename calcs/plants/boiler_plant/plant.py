"""The boiler as built, a new burner sized for its gas and air, and the room round them."""

from calcs.methods.fuel_gases import FUEL_GASES
from calcs.notes.boiler_and_burner.burner_retrofit.savings import air_flow
from calcs.plants import summary
from calcs.plants.assembly import Assembly
from calcs.plants.boiler_plant import retrofit, room
from calcs.plants.boiler_plant.task import (
    BOILER,
    BURNER,
    COMBUSTION,
    FIRE,
    GROUPS,
    NATURAL_GAS,
    PORTS,
    RETROFIT,
    VENTILATION,
)
from calcs.plants.declaration import Plant
from calcs.plants.links import Fixed, own
from calcs.sheet import _, constant, kelvin, pi, round_half_up, round_up, sqrt

_FUEL_AND_AIR = (*FUEL_GASES, "hydrogen_blend", "gas_moisture", "air_humidity", "air_temperature")
_VELOCITY = constant(22, "m/s", "w_x", _("Axial velocity of the air, by good practice"))
_HUB = constant(0.3, "1", "m", _("Hub ratio, near that of the published burner"))
_STEP = constant(10, "mm")


def assemble(plant: Assembly) -> None:
    gas = _gas(plant) | own("hydrogen_blend", "air_temperature")
    gas["excess_air_ratio"] = "excess_air_ratio_after"
    plant.add(COMBUSTION, gas)
    plant.add(
        BOILER,
        own("heat_output", "water_inlet_temperature", "water_outlet_temperature")
        | COMBUSTION.same(*_FUEL_AND_AIR, "excess_air_ratio", "measured_oxygen"),
    )
    # Once more, now that the boiler has given the temperature of the flue gas.
    plant.add(COMBUSTION, gas | BOILER.same("flue_gas_temperature"))

    plant.sheet.section("burner", _("Air and size of the burner"))
    plant.add(BURNER, _channel(plant) | BOILER.same("air_temperature"))
    plant.add(
        PORTS,
        BOILER.same("fuel_flow", "theoretical_air")
        | COMBUSTION.same("gas_density")
        | BURNER.same("air_flow", "air_temperature", "outer_diameter", "hub_diameter")
        | BURNER.same("exit_flow_angle"),
    )

    plant.sheet.section("retrofit", _("The old burner and the new"))
    retrofit.add(plant)

    plant.sheet.section("room", _("The boiler room"))
    room.add_ventilation(plant)
    room.add_fire_hazard(plant)

    plant.sheet.section("balance", _("Energy balance"))
    _balance(plant)
    summary.equipment(
        plant,
        (_("Boiler"), BOILER.each("boiler_rating", "water_flow", "water_pressure")),
        (
            _("Swirler"),
            BURNER.each("outer_diameter", "hub_diameter", "vane_count", "vane_setting_angle"),
        ),
        (
            _("Gas ports"),
            PORTS.each("large_port_count", "large_port_diameter", "small_port_count")
            + PORTS.each("small_port_diameter", "manifold_gauge_pressure"),
        ),
        (_("Fan of the burner"), BURNER.each("air_flow", "air_pressure_drop")),
        (_("Ventilation"), VENTILATION.each("chosen_supply_flow", "inlet_area", "outlet_area")),
    )


def _gas(plant: Assembly) -> dict[str, str | Fixed]:
    """Natural gas is the analysis that the note starts from; the others are pure."""
    gas = plant.sheet.text("gas")
    if gas == NATURAL_GAS:
        return {}
    return {key: Fixed(100 * (key == gas), _("the task's gas")) for key in FUEL_GASES}


def _channel(plant: Assembly) -> dict[str, str]:
    B = plant.take(BOILER["fuel_flow"], "B")
    T = kelvin(plant.term(BOILER["air_temperature"], "t_a"))
    T = plant.sheet.step("absolute_air_temperature", "T_a", T, "K", _("Air temperature, absolute"))
    V = air_flow(
        B,
        plant.term(BOILER["burner_excess_air"], "α_br"),
        plant.term(BOILER["theoretical_air"], "V_0"),
        plant.term(BOILER["air_vapour"], "v_a"),
        T,
    )
    V = plant.derive(BURNER["air_flow"], "V", V)
    D = round_up(sqrt(4 * V / (pi * _VELOCITY * (1 - _HUB**2))) / _STEP) * _STEP
    D = plant.rule(BURNER["outer_diameter"], "D", D)
    plant.rule(BURNER["hub_diameter"], "d", round_half_up(_HUB * D / _STEP) * _STEP)
    plant.rule(BURNER["channel_length"], "L", D / 2)
    return own("air_flow", "outer_diameter", "hub_diameter", "channel_length")


def _balance(plant: Assembly) -> None:
    sheet = plant.sheet
    Q_f = sheet["fuel_flow"] * plant.term(COMBUSTION["lower_heating_value"], "Q_l")
    Q_f = sheet.step("fuel_heat", "Q_f", Q_f, "kW", _("Heat of the fuel"))
    useful = plant.take(BOILER["heat_output"], "Q_1", "water_duty", _("Heat to the water"))
    losses = [
        sheet.step(f"{name}_duty", f"Q_{n}", plant.term(BOILER[key], f"q_{n}") * Q_f, "kW", label)
        for name, n, key, label in (
            ("stack", 2, "stack_loss", _("Heat of the flue gas")),
            ("unburnt", 3, "unburnt_loss", _("Heat of the unburnt gas")),
            ("casing", 5, "casing_loss_at_load", _("Heat through the casing")),
        )
    ]
    summary.balance(plant, [Q_f], [useful, *losses])
    plant.take(BOILER["boiler_efficiency"], "η")
    plant.take(BOILER["flue_gas_temperature"], "t_x")


_HEADLINE = [
    "fuel_flow",
    "boiler_efficiency",
    "flue_gas_temperature",
    "air_flow",
    "gas_saving",
    "payback",
]

PLANT = Plant(
    id="boiler-plant",
    title=_("Boiler plant"),
    summary=_(
        "Rates a gas-fired hot-water boiler, sizes a new burner for its gas and air, finds what "
        "the change saves, and checks the boiler room."
    ),
    groups=GROUPS,
    task=[each.key for group in GROUPS for each in group.inputs],
    parts=[COMBUSTION, BOILER, BURNER, PORTS, RETROFIT, VENTILATION, FIRE],
    assemble=assemble,
    results=[*_HEADLINE, "fuel_heat", "outer_diameter", "chosen_air_changes", "released_mass"],
    headline=_HEADLINE,
    caveat=_(
        "The boiler is rated as built, and does not grow with the task. The data marked "
        "illustrative on the prices, the old burner and the room are not those of a real plant."
    ),
)
