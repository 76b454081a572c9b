"""Protective earthing: the rods needed, and the current through a person."""

import math

from calcs.notes.safety._advice import no_less, no_more
from calcs.notes.safety.earthing import electrode, utilisation
from calcs.notes.safety.earthing.design import DESIGN
from calcs.notes.safety.earthing.inputs import GROUPS
from calcs.notes.safety.earthing.published import DISCUSSED, PUBLISHED, REFERENCES
from calcs.sheet import (
    Note,
    Number,
    Sheet,
    _,
    at_least,
    at_most,
    below,
    constant,
    refusals,
)
from calcs.sheet.messages import Code

# Up to a phase voltage, the resistance in ohms: networks of 220, 380 and 660 V between phases.
_QUOTED_LIMITS = ((140, 8), (240, 4), (math.inf, 2))
_LONGEST_ROW = constant(300, "m")


def calculate(sheet: Sheet) -> None:
    _refuse_impossible(sheet)

    sheet.section("rod", _("One rod"))
    electrode.one_rod(sheet)

    sheet.section("row", _("The row of rods"))
    utilisation.show_tables(sheet)
    R = electrode.row(sheet, electrode.rod_count(sheet))
    electrode.check_resistance(sheet, R)
    _warn_of_a_loose_limit(sheet)
    if sheet["strip_length"] > _LONGEST_ROW:
        sheet.warn(
            _(
                "The strip is {length} long, and few sites have room for such a row. Look for "
                "wetter soil or use a grid, which is not calculated here.",
                length=sheet["strip_length"],
            )
        )

    sheet.section("contact", _("Touching a live part"))
    _direct_contact(sheet)

    sheet.section("fault", _("Touching a faulted frame"))
    _faulted_frame(sheet, R)


def _warn_of_a_loose_limit(sheet: Sheet) -> None:
    """A high resistance at the neutral also lowers the frame's voltage, but only by taking it."""
    given = sheet.given
    ohms = next(ohms for volts, ohms in _QUOTED_LIMITS if float(given.phase_voltage) <= volts)
    for key in ("resistance_limit", "neutral_resistance"):
        if float(getattr(given, key)) > ohms:
            text = _(
                "For this `phase_voltage`, electrical codes are quoted as allowing {limit}; {key} "
                "is higher. Look up the code in force.",
                limit=constant(ohms, "ohm"),
                key=Code(key),
            )
            sheet.warn(text)


def _direct_contact(sheet: Sheet) -> None:
    given = sheet.given
    current = given.touch_voltage / given.body_resistance
    current = sheet.step("body_current", "I_b", current, "mA", _("Body current from a live part"))
    sheet.check(
        "touch_imperceptible",
        _("Touching a live part is not felt"),
        below(current, given.perception_current),
        fault=_("Touching a live part gives a shock"),
        advice=_("Earthing does not help here. Live parts must be insulated or enclosed."),
    )
    sheet.check(
        "touch_below_let_go_current",
        _("A person can let go of a live part"),
        below(current, given.let_go_current),
        fault=_("A person cannot let go of a live part"),
        advice=_(
            "Lock the supply out before any work, and fit a residual-current device. A person can "
            "let go only of a `touch_voltage` below {voltage}.",
            voltage=no_more(given.let_go_current * given.body_resistance, "V"),
        ),
    )


def _faulted_frame(sheet: Sheet, R: Number) -> None:
    given = sheet.given
    fault, label = given.phase_voltage / (R + given.neutral_resistance), _("Fault current")
    fault = sheet.step("fault_current", "I_f", fault, "A", label)
    U_f = sheet.step("frame_voltage", "U_f", fault * R, "V", _("Voltage of the frame"))
    label = _("Body current from the frame")
    current = sheet.step("frame_body_current", "I_b,f", U_f / given.body_resistance, "mA", label)
    sheet.check(
        "frame_below_let_go_current",
        _("A person can let go of a faulted frame"),
        below(current, given.let_go_current),
        fault=_("A person cannot let go of a faulted frame"),
        advice=_("Earthing alone is not enough: automatic disconnection is needed as well."),
    )


def _refuse_impossible(sheet: Sheet) -> None:
    given = sheet.given
    with refusals() as refuse:
        if not at_least(given.rod_length, 20 * given.rod_diameter).ok:
            cause = _(
                "The formula is for a slender rod, at least 20 diameters long: here, {length}.",
                length=no_less(20 * given.rod_diameter, "m"),
            )
            refuse(cause, "rod_length", "rod_diameter")
        if given.rod_length < given.burial_depth:
            cause = _("A rod must be at least as long as its top is deep.")
            refuse(cause, "rod_length", "burial_depth")
        if at_most(given.burial_depth, given.strip_width).ok:
            cause = _("The strip must lie deeper than it is wide.")
            refuse(cause, "burial_depth", "strip_width")


NOTE = Note(
    id="earthing",
    title=_("Protective earthing"),
    summary=_(
        "Finds the rods that an earth electrode needs, and the current through a person who "
        "touches a live part or a faulted frame."
    ),
    groups=GROUPS,
    calculate=calculate,
    results=[
        "rod_resistance",
        "rod_count",
        "rod_spacing",
        "rod_utilisation",
        "strip_utilisation",
        "strip_length",
        "strip_resistance",
        "rod_group_resistance",
        "earthing_resistance",
        "body_current",
        "fault_current",
        "frame_voltage",
        "frame_body_current",
    ],
    headline=[
        "rod_count",
        "earthing_resistance",
        "rod_group_resistance",
        "frame_voltage",
        "frame_body_current",
    ],
    caveat=_(
        "The tabulated factors overrate the strip, so the rods alone are the cautious figure. The "
        "built electrode must be measured, the time of disconnection is not checked, and the "
        "electrical code in force governs."
    ),
    unchecked=_("The strip, the utilisation factors and the current through a body."),
    task=["soil_resistivity", "resistance_limit", "phase_voltage"],
    design=DESIGN,
    published=PUBLISHED,
    references=REFERENCES,
    discussed=DISCUSSED,
)
