"""The permitted rise of pressure, and the flow through a valve's seat."""

from calcs.methods.constants import ATMOSPHERE
from calcs.notes.safety._advice import no_more
from calcs.notes.safety.pressure_relief.expansion import choking_pressure, freezes, vapour_at
from calcs.properties import Fluid
from calcs.sheet import (
    Number,
    Sheet,
    Statement,
    _,
    at_most,
    maximum,
    refusal,
    sqrt,
)
from calcs.sheet.conditions import Condition

GREATEST_RISE = 0.1  # of the working gauge pressure


def permitted_rise(sheet: Sheet) -> Number:
    if sheet.is_auto("allowed_overpressure"):
        rule = _(
            "Ukraine's Technical Regulation on pressure equipment, annex 1, item 52. Some codes "
            "for boilers allow only 6 %, which is then taken as `allowed_overpressure`."
        )
        label = _("Overpressure allowed by the rule")
        share = sheet.choose("overpressure_by_rule", "δ", GREATEST_RISE, "percent", label, rule)
    else:
        share = sheet.given.allowed_overpressure
        if not at_most(share, GREATEST_RISE).ok:
            sheet.warn(
                _(
                    "Ukraine's Technical Regulation on pressure equipment allows a rise of only "
                    "10 %. With a greater `allowed_overpressure` the valves come out too small."
                )
            )
    rise = share * sheet.given.working_gauge_pressure
    return sheet.step("permitted_rise", "Δp", rise, "MPa", _("Permitted rise of pressure"))


def relieving_pressure(sheet: Sheet) -> Number:
    p1 = sheet.given.working_gauge_pressure + permitted_rise(sheet) + ATMOSPHERE
    return sheet.step("relieving_pressure", "p_1", p1, "MPa", _("Relieving pressure, absolute"))


def mass_flux(sheet: Sheet, fluid: Fluid, p1: Number) -> Number:
    inlet = vapour_at(sheet, fluid, p1)
    inlet.step(sheet, "temperature", "relieving_temperature", "t_1", _("Relieving temperature"))
    inlet = inlet.on(sheet, "inlet", "1", _("at the valve inlet"))
    h1, s1 = inlet.enthalpy, inlet.entropy

    p2, choked = _seat_pressure(sheet, fluid, p1, h1, s1)
    seat = fluid.with_entropy(p2, s1).on(sheet, "seat", "2", _("in the valve seat"))
    w = sheet.step("seat_velocity", "w", sqrt(2 * (h1 - seat.enthalpy)), "m/s", _("Ideal velocity"))
    flux = sheet.step("mass_flux", "j", seat.density * w, "kg/(m**2*s)", _("Ideal mass flux"))
    sheet.check(
        "flow_choked",
        _("The flow is choked"),
        choked,
        fault=_("The back pressure lowers the flow"),
        advice=_("Lower `back_pressure`, or ask the maker for the capacity against it."),
    )
    _check_outlet(sheet, p1)
    return flux


def _check_outlet(sheet: Sheet, p1: Number) -> None:
    highest = ATMOSPHERE + sheet.given.maximum_outlet_loss_share * p1
    label = _("Highest back pressure allowed")
    highest = sheet.step("allowed_back_pressure", "p_b,max", highest, "MPa", label)
    sheet.check(
        "back_pressure_within_limit",
        _("The back pressure lets the valves lift fully"),
        at_most(sheet.given.back_pressure, highest),
        fault=_("The back pressure is too high for the valves to lift fully"),
        advice=_(
            "Widen or shorten the outlet pipe until `back_pressure` is at most {p}, or fit "
            "balanced valves and enter their `maximum_outlet_loss_share`.",
            p=no_more(highest, "MPa"),
        ),
    )


def _seat_pressure(
    sheet: Sheet, fluid: Fluid, p1: Number, h1: Number, s1: Number
) -> tuple[Number, Condition]:
    """The pressure in the seat, and whether the flow is choked there."""
    p_b, label = sheet.given.back_pressure, _("Pressure in the seat")
    peak = choking_pressure(fluid, float(p1), float(h1), float(s1))
    if peak is not None:
        reason = _(
            "Found by search: the pressure at which the flux of an ideal nozzle is greatest."
        )
        p_c = sheet.choose("choking_pressure", "p_c", peak, "MPa", _("Choking pressure"), reason)
        p2 = sheet.step("seat_pressure", "p_2", maximum(p_c, p_b), "MPa", label)
        return p2, at_most(p_b, p_c)
    if freezes(fluid, p_b, s1):
        cause = _(
            "In the valve the fluid would cool below its triple point and form solid, which this "
            "method does not cover."
        )
        raise refusal(cause, "fluid", "working_gauge_pressure", "temperature")
    finding = _("The flow would choke only below the triple point, which it does not reach")
    return sheet.step("seat_pressure", "p_2", p_b, "MPa", label), Statement(False, finding)
