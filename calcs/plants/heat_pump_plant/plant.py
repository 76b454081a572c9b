"""A heat pump for a heating load: its cycle, its condenser, and the room that it stands in."""

from calcs.plants import circuit, summary
from calcs.plants.assembly import Assembly
from calcs.plants.circuit import LEAK, RELIEF
from calcs.plants.declaration import Plant
from calcs.plants.heat_pump_plant.task import CONDENSER, CYCLE, GROUPS, NOISE
from calcs.plants.links import Fixed, Links, own
from calcs.sheet import Mark, Number, _, constant, sqrt

_SOURCE_DROP, _WATER_RISE = constant(5, "K"), constant(10, "K")
_PINCH = constant(5, "K", "Δt_e", _("Leaving source above the refrigerant, by good practice"))


def assemble(plant: Assembly) -> None:
    sheet = plant.sheet
    sheet.section("temperatures", _("Temperatures of the cycle"))
    links = own("refrigerant", "heating_load", "source_specific_heat") | _temperatures(plant)
    plant.add(CYCLE, _margins(plant, links), essential=True)

    sheet.section("condenser", _("Data for the condenser and its safety valves"))
    _size_compressor(plant)
    shared = (key for key in CYCLE.note.inputs if key in CONDENSER.note.inputs)
    if plant.add(CONDENSER, CYCLE.same(*shared)):
        _add_relief(plant)
    else:
        plant.add(RELIEF, {"fluid": CONDENSER["refrigerant"]})

    sheet.section("room", _("The machine room"))
    circuit.add_leak(plant, CYCLE)
    _add_noise(plant)

    sheet.section("balance", _("Energy balance"))
    _balance(plant)
    bundle = ("shell_diameter", "tube_count", "tube_length", "tube_passes")
    summary.equipment(
        plant,
        (_("Compressor"), ["compressor_displacement", CYCLE["electric_power"]]),
        (_("Evaporator"), CYCLE.each("evaporator_duty", "required_source_flow")),
        (_("Regenerator"), CYCLE.each("regenerator_duty")),
        (_("Condenser"), CONDENSER.each("required_area", *bundle, "chosen_shell_thickness")),
        (_("Water pump"), CONDENSER.each("water_flow", "water_pressure_drop", "pump_power")),
        circuit.VALVES,
        circuit.EXHAUST,
    )


def _temperatures(plant: Assembly) -> dict[str, str]:
    sheet, given = plant.sheet, plant.sheet.given
    links = own("source_inlet_temperature", "water_outlet_temperature")

    def end(key: str, step: str, symbol: str, proposed: Number) -> Number:
        links[key] = step if sheet.is_auto(key) else key
        return (
            plant.rule(CYCLE[key], symbol, proposed, step)
            if sheet.is_auto(key)
            else plant.whole[key]
        )

    t_s1, t_w2 = given.source_inlet_temperature, given.water_outlet_temperature
    t_s2 = end(
        "source_outlet_temperature", "cooled_source_temperature", "t_s2", t_s1 - _SOURCE_DROP
    )
    end("water_inlet_temperature", "return_water_temperature", "t_w1", t_w2 - _WATER_RISE)
    plant.rule(CYCLE["evaporator_approach"], "Δt_0", t_s1 - t_s2 + _PINCH)
    return links | own("evaporator_approach")


def _margins(plant: Assembly, links: Links) -> Links:
    dry, apart = _("the least that keeps the compression dry"), _("the least that clears the pinch")
    superheats = ({"suction_superheat": Fixed(x, dry)} for x in (5, 10, 15, 20, 25, 30, 35, 40))
    links = circuit.first_passing(plant, CYCLE, links, superheats, "compression_dry")
    approaches = ({"condenser_approach": Fixed(x, apart)} for x in (5, 7, 10, 13))
    return circuit.first_passing(plant, CYCLE, links, approaches, "pinch_sufficient")


def _size_compressor(plant: Assembly) -> None:
    declared = RELIEF.note.inputs["volumetric_efficiency"]
    share = plant.overrides(RELIEF).get(declared.key)
    reason = _("Set separately.") if share else _("The cycle does not estimate it.")
    mark, share = (None, share) if share else (declared.mark, declared.default)
    assert isinstance(share, float)
    filling = plant.sheet.choose(declared.key, "λ", share, "1", declared.label, reason, mark)
    swept = plant.term(CYCLE["suction_volume_flow"], "V_1") / filling
    plant.rule(RELIEF["compressor_displacement"], "V_k", circuit.with_reserve(swept))


def _add_relief(plant: Assembly) -> None:
    links = {
        **circuit.shell(plant, CONDENSER, "fin_root_diameter"),
        **own("compressor_displacement", "volumetric_efficiency"),
        "maximum_evaporating_temperature": CONDENSER["source_inlet_temperature"],
    }
    hot = plant.term(CONDENSER["discharge_temperature"], "t_2")
    superheat = hot - plant.term(CONDENSER["condensing_temperature"], "t_c")
    label = _("Superheat at the condenser inlet")
    superheat = plant.sheet.step("inlet_superheat", "Δt_in", superheat, "K", label)
    circuit.add_relief(plant, CONDENSER, superheat, links)


def _add_noise(plant: Assembly) -> None:
    height = plant.overrides(LEAK).get("room_height", circuit.ROOM_HEIGHT.setting)
    assert isinstance(height, int | float)
    label, reason = _("Height of the room"), _("The floor is taken to be square.")
    H = plant.sheet.choose("room_height", "H", height, "m", label, reason, Mark.ASSUMED)
    V = plant.sheet.given.machine_room_volume
    plant.rule(NOISE["room_surface_area"], "S", 2 * V / H + 4 * sqrt(V * H))
    plant.add(NOISE, own("compressor_power_level", "room_surface_area"))


def _balance(plant: Assembly) -> None:
    sheet, heater = plant.sheet, CONDENSER if plant.has(CONDENSER) else CYCLE
    drawn = plant.take(CYCLE["evaporator_duty"], "Q_0", label=_("Heat from the source"))
    power = plant.take(CYCLE["electric_power"], "N_e")
    heat = plant.take(heater["heat_output"], "Q_w", label=_("Heat to the water"))
    drive = plant.term(CYCLE["mechanical_efficiency"], "η_m")
    lost = power * (1 - drive * plant.term(CYCLE["motor_efficiency"], "η_e"))
    lost = sheet.step("drive_loss_duty", "Q_d", lost, "kW", _("Heat lost by the drive"))
    summary.balance(plant, [drawn, power], [heat, lost])
    for key, symbol in (
        ("cop", "COP"),
        ("refrigerant_flow", "G"),
        ("water_flow", "G_w"),
        ("required_source_flow", "G_s"),
    ):
        plant.take(CYCLE[key], symbol)


_HEADLINE = [
    "cop",
    "electric_power",
    "evaporator_duty",
    "refrigerant_flow",
    "water_flow",
    "required_source_flow",
]

PLANT = Plant(
    id="heat-pump-plant",
    title=_("Heat-pump plant"),
    summary=_(
        "Finds the cycle of a heat pump for a heating load, sizes its condenser and safety "
        "valves, and checks the leak and the noise in its machine room."
    ),
    groups=GROUPS,
    task=[each.key for group in GROUPS for each in group.inputs],
    parts=[CYCLE, CONDENSER, RELIEF, LEAK, NOISE],
    assemble=assemble,
    results=[*_HEADLINE, "heat_output", "compressor_displacement"],
    headline=_HEADLINE,
    caveat=_(
        "The power and the COP are those of the compressor, without pumps. The evaporator and the "
        "regenerator are not sized. The noise is illustrative until the makers' levels are set."
    ),
)
