"""The cap on a flammable charge in an occupied room, where a heavy vapour pools before it mixes."""

from calcs.methods.refrigerant_safety import Refrigerant
from calcs.notes.safety._advice import no_less, no_more
from calcs.notes.safety.refrigerant_leak.inputs import MOUNTING_HEIGHTS, ROOM_HEIGHT
from calcs.sheet import (
    Message,
    Number,
    Sheet,
    _,
    at_most,
    constant,
    in_unit,
    maximum,
    minimum,
    sqrt,
    with_unit,
)

_LIGHTEST = constant(42, "g/mol")
# A charge that would bring these volumes to the flammability limit: always allowed, and never.
_SMALL, _GREAT = constant(4, "m**3"), constant(26, "m**3")
_TALL_ROOM = constant(6, "m")
_SLOW_FLAME = 1.5  # class 2L is allowed this much more


def cap_charge(sheet: Sheet, row: Refrigerant) -> None:
    is_flammable = "flammable_mass_limit" in sheet
    if not is_flammable or sheet["molar_mass"] <= _LIGHTEST:
        sheet.remark(_("This cap is only for flammable vapours that are well heavier than air."))
        return
    if sheet.text("mounting") not in MOUNTING_HEIGHTS:
        sheet.remark(_("The cap does not apply in a machine room, which has rules of its own."))
        return
    given, c_L = sheet.given, _flammable_density(sheet, row)
    reason, label = _("Real Decreto 552/2019, IF-04, appendix 3."), _("Height of the leak")
    height = MOUNTING_HEIGHTS[sheet.text("mounting")]
    h = sheet.choose("leak_height", "h_0", height, "m", label, reason)
    A = given.room_volume / given.room_height
    A = sheet.step("floor_area", "A", A, "m**2", _("Floor area"))
    pooled = 2.5 * in_unit(c_L, "kg/m**3") ** 1.25 * in_unit(h, "m") * sqrt(in_unit(A, "m**2"))
    label = _("Charge allowed by the floor area")
    pooled = sheet.step("pooling_charge", "m_A", with_unit(pooled, "kg"), "kg", label)

    scaled = _SLOW_FLAME * c_L if row.safety_class.endswith("2L") else c_L
    label = _("Charge to which the cap does not apply")
    small = sheet.step("exempt_charge", "m_1", _SMALL * scaled, "kg", label)
    label = _("Greatest charge in any occupied room")
    great = sheet.step("ceiling_charge", "m_2", _GREAT * scaled, "kg", label)
    cap, label = minimum(maximum(pooled, small), great), _("Cap on the charge in an occupied room")
    cap = sheet.step("largest_occupied_charge", "m_occ", cap, "kg", label)
    if small < given.charge and at_most(given.charge, great).ok:
        room, label = (
            given.room_volume * (given.charge / pooled) ** 2,
            _("Smallest room by this cap"),
        )
        sheet.step("smallest_occupied_room", "V_occ", room, "m**3", label)
    sheet.check(
        "occupied_charge_within_limit",
        _("The flammable charge is within the cap for an occupied room"),
        at_most(given.charge, cap),
        fault=_("The flammable charge is too large for an occupied room"),
        advice=_advice(sheet, cap),
    )
    if small < given.charge <= cap and sheet.setting("room_height") == ROOM_HEIGHT.default:
        _doubt_height(sheet)


def _doubt_height(sheet: Sheet) -> None:
    """The assumed room is low, so its floor is large and its cap generous."""
    highest = sheet.given.room_height * (sheet["pooling_charge"] / sheet.given.charge) ** 2
    if highest < _TALL_ROOM:
        sheet.warn(
            _(
                "The charge is within the cap only if this room is at most {height} high. Check "
                "`room_height`, which is only assumed.",
                height=no_more(highest, "m"),
            )
        )


def _flammable_density(sheet: Sheet, row: Refrigerant) -> Number:
    key, label = "flammable_density", _("Lower flammability limit by mass")
    listed = row.listed_flammable_density
    if listed and sheet.is_auto("lower_flammability_limit"):
        return sheet.choose(key, "c_L", listed.value, "kg/m**3", label, listed.origin)
    c_L = sheet["flammable_mass_limit"] / sheet.given.flammability_limit_share
    return sheet.step(key, "c_L", c_L, "kg/m**3", label)


def _advice(sheet: Sheet, cap: Number) -> Message:
    charge = no_more(cap, "kg")
    if "smallest_occupied_room" not in sheet:
        return _(
            "No larger room will do. Cut `charge` to {charge}, or put the plant in a machine room "
            "by changing `mounting`.",
            charge=charge,
        )
    return _(
        "Cut `charge` to {charge}, raise `room_volume` to {room}, or change `mounting` to a higher "
        "place or a machine room.",
        charge=charge,
        room=no_less(sheet["smallest_occupied_room"], "m**3"),
    )
