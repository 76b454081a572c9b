"""The heat leakage of a refrigerated cabinet, from the power of a heater that keeps it warm."""

import math

from calcs.notes.laboratory.lab_cabinet.inputs import GROUPS
from calcs.notes.laboratory.lab_cabinet.published import PUBLISHED
from calcs.sheet import (
    Column,
    Note,
    Number,
    Sheet,
    _,
    at_least,
    at_most,
    constant,
    quantity,
    refusal,
    round_up,
    sqrt,
    term,
)

_ROUNDING = 1e-9  # K: a mean excess this small is no excess
_LEAST_DIFFERENCE = constant(20, "K")
_USUAL_COEFFICIENTS = (0.1, 3)  # W/(m²·K): from vacuum panels to a glass door
_GREATEST_USUAL_UNCERTAINTY = 0.1


def calculate(sheet: Sheet) -> None:
    given = sheet.given

    sheet.section("temperatures", _("Temperatures"))
    dt = _temperature_difference(sheet)
    _check_readings(sheet, dt)

    sheet.section("conductance", _("Conductance"))
    KF = (given.heater_power + given.auxiliary_power) / dt
    KF = sheet.step("envelope_conductance", "KF", KF, "W/K", _("Conductance of the enclosure"))
    _overall_coefficient(sheet, KF)

    sheet.section("uncertainty", _("Uncertainty of the results"))
    _uncertainty(sheet, KF, dt)

    sheet.section("service", _("Heat gain in service"))
    gain = KF * (given.ambient_temperature - given.storage_temperature)
    if sheet.step("heat_gain", "Q", gain, "W", _("Heat gain with the door shut")) < 0:
        sheet.warn(_("In service the cabinet would be warmer than the room, and would lose heat."))


def _temperature_difference(sheet: Sheet) -> Number:
    t_a, readings = sheet.given.ambient_temperature, sheet.numbers("inside_temperatures")
    excesses = _excesses(sheet)
    mean = math.fsum(excesses) / len(excesses)
    if mean <= _ROUNDING:
        cause = _("A heated cabinet must be warmer than the room. Are the readings swapped?")
        raise refusal(cause, "inside_temperatures", "ambient_temperature")
    columns = [
        Column(_("Thermocouple"), "j", "1"),
        Column(_("Reading"), "t_j", "degC", decimals=2),
        Column(_("Excess over the room"), "θ_j", "K", decimals=2),
        Column(_("Departure from the mean"), "e_j", "K", decimals=2),
    ]
    pairs = enumerate(zip(readings, excesses, strict=True), 1)
    rows = ((j, t, theta, round(theta - mean, 9)) for j, (t, theta) in pairs)
    sheet.table("readings", _("Readings inside the cabinet"), columns, rows)

    label, reason = _("Number of readings"), _("The rows of the table.")
    n = sheet.choose("reading_count", "n", len(readings), "1", label, reason)
    excess = term("Σθ", math.fsum(excesses), "K", _("Sum of the excesses in the table"))
    label = _("Difference between the cabinet and the room")
    dt = sheet.step("temperature_difference", "Δt", excess / n, "K", label)
    label = _("Mean temperature inside")
    t_i = sheet.step("mean_inside_temperature", "t_in", t_a + dt, "degC", label)
    label = _("Mean temperature of the wall")
    sheet.step("wall_temperature", "t_w", (t_i + t_a) / 2, "degC", label)
    return dt


def _overall_coefficient(sheet: Sheet, KF: Number) -> None:
    K, unit = KF / sheet.given.wall_area, "W/(m**2*K)"
    K = sheet.step("overall_coefficient", "K", K, unit, _("Overall coefficient"))
    low, high = _USUAL_COEFFICIENTS
    if not low <= float(K) <= high:
        sheet.warn(
            _(
                "The overall coefficient of a cabinet is usually {low} to {high}. Check "
                "`heater_power` and `wall_area`, and that the temperatures had stopped changing.",
                low=low,
                high=quantity(high, unit),
            )
        )


def _check_readings(sheet: Sheet, dt: Number) -> None:
    heater, auxiliary = float(sheet.given.heater_power), float(sheet.given.auxiliary_power)
    enough = (heater + auxiliary) * float(_LEAST_DIFFERENCE) / float(dt) - auxiliary
    sheet.check(
        "difference_sufficient",
        _("The temperature difference is large enough to measure"),
        at_least(dt, _LEAST_DIFFERENCE),
        fault=_("The temperature difference is too small to measure well"),
        advice=_(
            "Repeat the test with a heater of at least {power}, and wait for a new steady state.",
            power=quantity(round_up(enough), "W"),
        ),
    )
    readings = [float(t) for t in sheet.numbers("inside_temperatures")]
    highest = term("t_max", max(readings), "degC", _("Highest reading"))
    lowest = term("t_min", min(readings), "degC", _("Lowest reading"))
    label = _("Spread of the readings")
    spread = sheet.step("temperature_spread", "Δt_r", highest - lowest, "K", label)
    sheet.check(
        "inside_temperature_uniform",
        _("The temperature inside is uniform enough"),
        at_most(spread, 0.25 * dt),
        fault=_("The readings inside differ too much"),
        advice=_("Stir the air with a fan and count its power; shield the thermocouples."),
    )


def _uncertainty(sheet: Sheet, KF: Number, dt: Number) -> None:
    given, n = sheet.given, sheet["reading_count"]
    squares = math.fsum((theta - float(dt)) ** 2 for theta in _excesses(sheet))
    label = _("Sum of the squared departures in the table")
    s = sqrt(term("S_e", round(squares, 18), "K**2", label) / (n - 1))
    s = sheet.step("reading_deviation", "s", s, "K", _("Standard deviation of the readings"))
    u = sqrt(s**2 / n + 2 * given.temperature_uncertainty**2)
    label = _("Standard uncertainty of the difference")
    u = sheet.step("difference_uncertainty", "u_Δt", u, "K", label)
    u = KF * sqrt(given.power_uncertainty**2 + (u / dt) ** 2)
    label = _("Standard uncertainty of the conductance")
    u = sheet.step("envelope_conductance_uncertainty", "u_KF", u, "W/K", label)
    if u > _GREATEST_USUAL_UNCERTAINTY * KF:
        sheet.warn(
            _(
                "The conductance is uncertain by more than {limit}. Use better instruments, or a "
                "larger temperature difference.",
                limit=quantity(_GREATEST_USUAL_UNCERTAINTY, "percent"),
            )
        )


def _excesses(sheet: Sheet) -> list[float]:
    t_a = float(sheet.given.ambient_temperature)
    return [float(t) - t_a for t in sheet.numbers("inside_temperatures")]


NOTE = Note(
    id="lab-cabinet",
    title=_("Heat leakage of a refrigerated cabinet"),
    summary=_("Finds the conductance of a cabinet, and its uncertainty, from a heating test."),
    groups=GROUPS,
    calculate=calculate,
    task=[
        "heater_power",
        "auxiliary_power",
        "ambient_temperature",
        "inside_temperatures",
        "wall_area",
    ],
    results=[
        "mean_inside_temperature",
        "temperature_difference",
        "wall_temperature",
        "envelope_conductance",
        "envelope_conductance_uncertainty",
        "overall_coefficient",
        "heat_gain",
    ],
    headline=[
        "envelope_conductance",
        "envelope_conductance_uncertainty",
        "overall_coefficient",
        "heat_gain",
    ],
    caveat=_(
        "Readings marked illustrative were not measured. The result holds only for a steady state "
        "with the door shut."
    ),
    unchecked=_("The heat balance, which is tested only by arithmetic of our own."),
    published=PUBLISHED,
)
