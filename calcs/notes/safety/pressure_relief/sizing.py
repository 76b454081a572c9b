"""The number and size of the valves that pass the flow."""

from calcs.notes.safety._advice import no_less
from calcs.properties import Fluid
from calcs.sheet import Number, Sheet, _, at_least, constant, maximum, pi, round_up, sqrt

_LARGE_VESSEL = constant(100, "L")
_OVERSIZED = 10  # times the flow
_SMALL_SEAT = constant(15, "mm")  # up to this, there is little smaller to choose


def size_valves(sheet: Sheet, fluid: Fluid, G: Number, flux: Number) -> None:
    given = sheet.given
    K_d, n = given.discharge_coefficient, given.chosen_valve_count
    F = sheet.step("required_flow_area", "F", G / (K_d * flux), "mm**2", _("Required flow area"))
    seat = pi * given.chosen_seat_diameter**2 / 4
    seat = sheet.step("seat_area", "F_s", seat, "mm**2", _("Flow area of one chosen valve"))

    is_alone = has_standby(sheet, fluid)
    fewest = maximum(given.minimum_valve_count, 2) if is_alone else given.minimum_valve_count
    count = fewest if is_alone else maximum(fewest, round_up(F / seat))
    count = sheet.step("required_valve_count", "n_r", count, "1", _("Required number of valves"))
    d = sqrt(4 * F / (pi if is_alone else pi * count))
    d = sheet.step(
        "required_seat_diameter", "d_r", d, "mm", _("Least seat diameter for that number")
    )

    one = seat * K_d * flux
    one = sheet.step("valve_capacity", "G_1", one, "t/h", _("Capacity of one chosen valve"))
    label = _("Capacity of the chosen valves")
    capacity = sheet.step("installed_capacity", "G_i", n * one, "t/h", label)
    advice = _(
        "Set `chosen_valve_count` to {count}, with a `chosen_seat_diameter` of at least {d}.",
        count=count,
        d=no_less(d, "mm"),
    )
    sheet.check(
        "capacity_sufficient",
        _("The valves pass the whole flow"),
        at_least(capacity, G),
        fault=_("The valves pass too little"),
        advice=advice,
    )
    if is_alone:
        sheet.check(
            "single_valve_sufficient",
            _("Each valve alone passes the whole flow"),
            at_least(one, G),
            fault=_("The one valve in service passes too little"),
            advice=advice,
        )
    sheet.check(
        "valve_count_sufficient",
        _("There are enough valves"),
        at_least(n, count if is_alone else fewest),
        fault=_("There are too few valves"),
        advice=advice,
    )
    _hold_to_both_flows(sheet, one if is_alone else capacity)
    if one > _OVERSIZED * G and given.chosen_seat_diameter > _SMALL_SEAT:
        sheet.warn(
            _(
                "One valve passes over ten times the flow. So large a valve may chatter and damage "
                "its seat; good practice is a `chosen_seat_diameter` nearer to {d}.",
                d=no_less(d, "mm"),
            )
        )


def is_refrigerant(fluid: Fluid) -> bool:
    return fluid.name != "Water" and fluid.critical_temperature > 0


def has_standby(sheet: Sheet, fluid: Fluid) -> bool:
    """Whether one valve must do while its twin is shut off. An unstated volume counts as large."""
    volume = sheet.given.vessel_volume
    if not is_refrigerant(fluid) or (volume and not at_least(volume, _LARGE_VESSEL).ok):
        return False
    if sheet.text("equipment") == "boiler":
        sheet.warn(
            _(
                "The valves are added up, as on a boiler. On a vessel of refrigerant each must "
                "pass the whole flow: set `equipment` to `vessel`."
            )
        )
        return False
    sheet.remark(
        _(
            "A refrigerant vessel of 100 L or more has two valves on a changeover valve, and each "
            "must pass the whole flow (Real Decreto 552/2019, IF-08, 3.3.4.1)."
        )
    )
    return True


def _hold_to_both_flows(sheet: Sheet, capacity: Number) -> None:
    if "fire_flow" in sheet and "compressor_flow" in sheet:
        both = sheet["fire_flow"] + sheet["compressor_flow"]
        both = sheet.step("combined_flow", "G_Σ", both, "t/h", _("Fire and compressors together"))
        if sheet["governing_flow"] <= capacity < both:
            sheet.warn(
                _(
                    "The valves pass the greater flow, but not both at once, {flow}. They must if "
                    "the compressors have no relief valves of their own (Real Decreto 552/2019, "
                    "IF-08, 3.3.2): then enter that sum as `relief_flow`.",
                    flow=both,
                )
            )
