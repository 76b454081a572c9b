"""The angles of the vanes and of the flow, the swirl that they give, and the row of vanes."""

import math

from calcs.methods.literature import BOILER_THESIS
from calcs.notes.boiler_and_burner.burner.inputs import GREATEST_ANGLE, LEAST_ANGLE
from calcs.properties import State
from calcs.sheet import (
    Number,
    Sheet,
    _,
    arctan,
    at_least,
    at_most,
    between,
    constant,
    correlation,
    cos,
    maximum,
    pi,
    quantity,
    refusal,
    round_half_up,
    sin,
    sqrt,
    tan,
)

LEAST_SWIRL = 0.6
_MOST_VANES = 48
_ANGLE_TOLERANCE = constant(3, "degree")


@correlation(_("The rule that matches the swirl to the hub"), BOILER_THESIS)
def geometric_parameter(retention: Number, hub_ratio: Number) -> Number:
    return retention * sqrt(2 * (1 - hub_ratio) ** 3 / hub_ratio)


def vane_angle(sheet: Sheet) -> None:
    given, epsilon = sheet.given, sheet.given.swirl_retention
    m = given.hub_diameter / given.outer_diameter
    m = sheet.step("hub_ratio", "m", m, "1", _("Hub ratio"))
    A = geometric_parameter(epsilon, m)
    A = sheet.step("geometric_parameter", "A", A, "1", _("Geometric parameter"))
    wanted = arctan(A / (2 * epsilon * (1 - m)))
    label = _("Flow angle that suits the hub")
    wanted = sheet.step("design_flow_angle", "α_d", wanted, "degree", label)
    label = _("Open share of the passage")
    psi = sheet.step("open_fraction", "ψ", 1 - given.vane_blockage, "1", label)

    beta = arctan(epsilon * tan(wanted) / psi) if sheet.is_auto("vane_angle") else given.vane_angle
    beta = sheet.step("vane_setting_angle", "β", beta, "degree", _("Vane angle"))
    low, high = constant(LEAST_ANGLE, "degree"), constant(GREATEST_ANGLE, "degree")
    if not between(low, beta, high).ok:
        cause = _(
            "This hub needs vanes at {angle}, and the method covers {low} to {high}. "
            "Change the hub, or give a vane angle.",
            angle=quantity(beta, "degree"),
            low=low,
            high=high,
        )
        raise refusal(cause, "hub_diameter", "outer_diameter", "swirl_retention", "vane_blockage")


def swirl(sheet: Sheet, air: State) -> None:
    given, m, beta = sheet.given, sheet["hub_ratio"], sheet["vane_setting_angle"]
    w_x = sheet["axial_velocity"]
    throat = sheet["channel_area"] * sheet["open_fraction"] * sin(beta)
    throat = sheet.step("throat_area", "F_0", throat, "m**2", _("Throat area between the vanes"))
    label = _("Velocity in the throat")
    w_0 = sheet.step("throat_velocity", "w_0", given.air_flow / throat, "m/s", label)
    if w_0 >= air.sound_speed:
        cause = _(
            "The air would reach the speed of sound between the vanes. "
            "Widen the channel or open the vanes."
        )
        sizes = "outer_diameter", "hub_diameter", "vane_angle", "vane_blockage"
        raise refusal(cause, "air_flow", *sizes)

    alpha = arctan(w_x / (given.swirl_retention * w_0 * cos(beta)))
    alpha = sheet.step("exit_flow_angle", "α", alpha, "degree", _("Flow angle at the mouth"))
    sheet.step("exit_velocity", "w_1", w_x / sin(alpha), "m/s", _("Velocity at the mouth"))
    S = 2 * (1 - m**3) / (3 * (1 - m**2) * tan(alpha))
    S = sheet.step("swirl_number", "S", S, "1", _("Swirl number at the mouth"))
    _check_swirl(sheet)
    if not sheet.is_auto("vane_angle"):
        miss = abs(alpha - sheet["design_flow_angle"])
        label = _("Departure from the flow angle that suits the hub")
        sheet.check(
            "swirl_matches_hub",
            _("The swirl suits the hub"),
            at_most(sheet.step("angle_departure", "Δα", miss, "degree", label), _ANGLE_TOLERANCE),
            fault=_("The swirl does not suit the hub"),
            advice=_("Leave `vane_angle` unset, and the angle that matches is calculated."),
        )


def _check_swirl(sheet: Sheet) -> None:
    """The threshold is quoted for the swirl that the vanes give, before any loss."""
    m, psi, beta = sheet["hub_ratio"], sheet["open_fraction"], sheet["vane_setting_angle"]
    S = 2 * (1 - m**3) / (3 * (1 - m**2) * psi * tan(beta))
    S = sheet.step("vane_swirl_number", "S_0", S, "1", _("Swirl number at the vanes"))
    widest = math.degrees(math.atan(float(S * tan(beta)) / LEAST_SWIRL))
    is_enough = sheet.check(
        "swirl_sufficient",
        _("The vanes give the swirl that usually holds a flame"),
        at_least(S, LEAST_SWIRL),
        fault=_("The swirl is too weak to hold the flame"),
        advice=_("Set `vane_angle` to {angle} or less.", angle=constant(int(widest), "degree")),
    )
    if is_enough and sheet["swirl_number"] < LEAST_SWIRL:
        sheet.remark(
            _(
                "If the assumed loss of swirl is real, the swirl at the mouth is below the "
                "threshold. Only a test can show that the flame holds."
            )
        )


def vane_row(sheet: Sheet) -> None:
    given, throat = sheet.given, sheet["throat_area"]
    D, d = given.outer_diameter, given.hub_diameter
    b = sheet.step("vane_height", "b", (D - d) / 2, "mm", _("Vane height"))
    z = maximum(3, round_half_up(given.passage_aspect_ratio * throat / b**2))
    z = sheet.step("vane_count", "z", z, "1", _("Number of vanes"))
    if z > _MOST_VANES:
        sheet.warn(
            _(
                "Good practice is at most {most} vanes. Use a smaller hub or a smaller "
                "`passage_aspect_ratio`.",
                most=_MOST_VANES,
            )
        )
    s = pi * (D + d) / (2 * z)
    s = sheet.step("vane_pitch", "s", s, "mm", _("Vane pitch on the mean diameter"))
    sheet.step("vane_gap", "a", throat / (b * z), "mm", _("Gap between the vanes"))
    length = 1.5 * s / cos(sheet["vane_setting_angle"])
    sheet.step("vane_length", "l", length, "mm", _("Vane length"))
