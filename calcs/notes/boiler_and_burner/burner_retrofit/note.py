"""Whether a change of burner pays, and whether the claims made for it hold."""

from calcs.methods.gas_radiation import NORMATIVE_METHOD
from calcs.methods.literature import BOILER_THESIS, CHEMICALS
from calcs.notes.boiler_and_burner import _air, _fuel, _products
from calcs.notes.boiler_and_burner.boiler.furnace import warn_of_hydrogen
from calcs.notes.boiler_and_burner.burner_retrofit import claims, savings, states
from calcs.notes.boiler_and_burner.burner_retrofit.inputs import GROUPS
from calcs.sheet import Assessment, Note, Printed, Published, Sheet, _, refusals


def calculate(sheet: Sheet) -> None:
    _refuse_impossible(sheet)

    sheet.section("fuel", _("Composition of the fuel"))
    _fuel.analysis(sheet)
    _fuel.check_analysis(sheet)
    _fuel.lower_heating_value(sheet)
    fuel = _products.stoichiometry(sheet)
    _air.cold_air(sheet, fuel)
    plant = states.BoilerHouse(sheet, fuel)

    sheet.section("before", _("The boiler before the retrofit"))
    if sheet.is_auto("flue_gas_temperature_mode"):
        warn_of_hydrogen(sheet)
    states.casing_loss(sheet)
    states.balance(sheet, plant, "before")

    sheet.section("after", _("The boiler after the retrofit"))
    states.balance(sheet, plant, "after")
    plant.warn_of_dew(sheet)

    sheet.section("gas", _("Gas saved"))
    savings.gas(sheet)

    sheet.section("fan", _("Fan power"))
    savings.fan(sheet)

    sheet.section("payback", _("Payback"))
    savings.payback(sheet)

    if all(map(sheet.is_auto, claims.CLAIMS)):
        return

    sheet.section("claims", _("The claims"))
    claims.judge(sheet)

    sheet.section("needed", _("What the claims would need"))
    claims.excess_air_needed(sheet, plant)


def _refuse_impossible(sheet: Sheet) -> None:
    given = sheet.given
    coldest_exit = max(given.air_temperature, given.water_inlet_temperature)
    with refusals() as refuse:
        _fuel.refuse_impossible_fuel(sheet, refuse)
        for when in ("before", "after"):
            key = f"given_flue_gas_temperature_{when}"
            if (
                not sheet.is_auto("flue_gas_temperature_mode")
                and getattr(given, key) <= coldest_exit
            ):
                cause = _("The flue gas must leave hotter than both the air and the water enter.")
                refuse(cause, key, "air_temperature", "water_inlet_temperature")


PUBLISHED = Published(
    BOILER_THESIS,
    figures=[
        Printed(
            "boiler_efficiency_after",
            91.25,
            Assessment.DIFFERS,
            _("An assumed flue-gas temperature and another heating value; see the note `boiler`."),
        ),
        Printed(
            "efficiency_gain",
            2,
            Assessment.UNPROVEN,
            _(
                "It is not calculated. It needs an old burner at an excess air ratio of "
                "{excess_air_for_claimed_gain}."
            ),
        ),
        Printed(
            "gas_saving",
            4.5,
            Assessment.UNPROVEN,
            _("It contradicts the claimed gain, which would save {saving_at_claimed_gain}."),
        ),
        Printed(
            "extra_fan_power",
            None,
            Assessment.UNPROVEN,
            _("It is not considered. The figure here rests on two estimated pressure drops."),
        ),
        Printed(
            "payback",
            None,
            Assessment.UNPROVEN,
            _("The retrofit is called worthwhile, with no costs. The figure here is illustrative."),
        ),
    ],
)

NOTE = Note(
    id="burner-retrofit",
    title=_("Payback of a burner retrofit"),
    summary=_(
        "Compares a boiler before and after a change of burner, finds the payback, and tests the "
        "savings that are claimed."
    ),
    groups=GROUPS,
    calculate=calculate,
    task=[
        "heat_output",
        "excess_air_ratio_before",
        "excess_air_ratio_after",
        "annual_operating_time",
        "gas_price",
        "investment",
    ],
    results=[
        "flue_gas_temperature_before",
        "flue_gas_temperature_after",
        "boiler_efficiency_before",
        "boiler_efficiency_after",
        "efficiency_gain",
        "gas_saving",
        "annual_gas_saved",
        "annual_co2_avoided",
        "extra_fan_power",
        "annual_net_saving",
        "payback",
        "saving_at_claimed_gain",
        "gain_for_claimed_saving",
        "excess_air_for_claimed_gain",
        "excess_air_for_claimed_saving",
        "measured_excess_air_before",
        "measured_excess_air_after",
    ],
    headline=[
        "gas_saving",
        "efficiency_gain",
        "annual_gas_saved",
        "extra_fan_power",
        "annual_net_saving",
        "payback",
    ],
    caveat=_(
        "The hours, prices and state of the old burner that are marked illustrative must be "
        "replaced before the payback is relied on. Excess air and unburnt loss are inputs, and "
        "only a flue-gas test can give them. Money is in one currency, and gas in normal m³."
    ),
    unchecked=_("The fan power and the money."),
    published=PUBLISHED,
    references=[NORMATIVE_METHOD, CHEMICALS],
)
