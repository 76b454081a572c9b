"""A frozen store in a cooled air jacket: temperatures, frost and the product's weight loss."""

from calcs.notes.cold_stores.jacketed_room import heat, moisture
from calcs.notes.cold_stores.jacketed_room.inputs import GROUPS, PRESETS
from calcs.notes.cold_stores.jacketed_room.published import PUBLISHED
from calcs.sheet import Note, Sheet, _, at_least, quantity, refusals


def calculate(sheet: Sheet) -> None:
    _refuse_impossible(sheet)

    sheet.section("gains", _("Gains and room batteries"))
    heat.room_batteries(sheet)

    sheet.section("conductances", _("Conductances"))
    heat.conductances(sheet)

    sheet.section("temperatures", _("Temperatures"))
    heat.temperatures(sheet)

    sheet.section("flows", _("Heat flows"))
    heat.heat_flows(sheet)

    sheet.section("humidity", _("Humidity and frost"))
    moisture.humidity(sheet)

    sheet.section("loss", _("Weight loss"))
    moisture.weight_loss(sheet)

    sheet.section("limit", _("Upper bound of the loss"))
    moisture.weight_loss_limit(sheet)


def _refuse_impossible(sheet: Sheet) -> None:
    given = sheet.given
    with refusals() as refuse:
        if given.evaporating_temperature >= given.ambient_temperature:
            cause = _("The refrigerant must evaporate below the outside temperature.")
            refuse(cause, "evaporating_temperature", "ambient_temperature")
        film = given.air_film_coefficient + given.battery_radiation_coefficient
        if at_least(given.battery_overall_coefficient, film).ok:
            cause = _(
                "A battery cannot pass more heat than its own air film: its overall coefficient "
                "must be below the sum of the film and radiation coefficients, {film}.",
                film=quantity(film, "W/(m**2*K)"),
            )
            keys = "air_film_coefficient", "battery_radiation_coefficient"
            refuse(cause, "battery_overall_coefficient", *keys)
        if not (given.daily_intake * given.product_enthalpy_drop or given.other_internal_gains):
            cause = _("The room has no heat gains, so there is nothing to size its batteries for.")
            refuse(cause, "daily_intake", "product_enthalpy_drop", "other_internal_gains")


NOTE = Note(
    id="jacketed-room",
    title=_("Frozen store with an air jacket"),
    summary=_(
        "Finds the temperatures of a jacketed store, the frost in it, and the weight that its meat "
        "loses."
    ),
    groups=GROUPS,
    presets=PRESETS,
    calculate=calculate,
    task=[
        "evaporating_temperature",
        "ambient_temperature",
        "maximum_room_temperature",
        "jacket_battery_area",
        "stored_mass",
    ],
    results=[
        "internal_gains",
        "room_battery_area",
        "partition_overall_coefficient",
        "jacket_temperature",
        "room_temperature",
        "partition_surface_temperature",
        "jacket_battery_duty",
        "room_battery_duty",
        "frost_surface_temperature",
        "room_relative_humidity",
        "partition_frost_rate",
        "battery_frost_rate",
        "monthly_weight_loss",
        "monthly_weight_loss_limit",
    ],
    headline=[
        "room_temperature",
        "jacket_temperature",
        "monthly_weight_loss",
        "monthly_weight_loss_limit",
    ],
    caveat=_(
        "Where marked assumed, the conductance of the envelope and the meat's transfer "
        "coefficient were not measured. The humidity is only indicative; the upper bound of the "
        "loss does not depend on the meat's coefficient."
    ),
    unchecked=_("The heat balances and the weight loss of the product."),
    published=PUBLISHED,
)
