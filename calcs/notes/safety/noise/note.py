"""Workplace noise: the daily exposure, with and without a hearing protector."""

from calcs.notes.safety._advice import no_more
from calcs.notes.safety.noise import bands, room
from calcs.notes.safety.noise.bands import energy, level_of
from calcs.notes.safety.noise.inputs import GROUPS
from calcs.notes.safety.noise.published import DISCUSSED, PUBLISHED, REFERENCES
from calcs.sheet import (
    Message,
    Note,
    Number,
    Sheet,
    _,
    at_most,
    constant,
    minimum,
    refusals,
)

_SHIFT = constant(8, "h", "τ_0", _("Nominal working day"))
_DAY = constant(24, "h")


def calculate(sheet: Sheet) -> None:
    _refuse_impossible(sheet)

    sheet.section("spectrum", _("Noise spectrum"))
    bands.spectrum(sheet)

    sheet.section("level", _("Level at the workplace"))
    room.sound_level(sheet)

    sheet.section("direct", _("Without reflections"))
    room.without_reflections(sheet)

    sheet.section("exposure", _("Daily exposure"))
    _unprotected(sheet)

    sheet.section("protector", _("Hearing protector"))
    reduction = bands.protector_reduction(sheet)
    level = sheet["sound_level"] - reduction
    sheet.step("protected_level", "L′", level, "dB", _("Level behind the protector"))

    sheet.section("protected", _("Exposure with the protector"))
    _protected(sheet, reduction)


def _exposure(sheet: Sheet, at_work: Number) -> Number:
    """The day's energy spread over a nominal shift; ``at_work`` is energy times time."""
    return level_of((at_work + sheet.given.quiet_time * energy(sheet.given.quiet_level)) / _SHIFT)


def _unprotected(sheet: Sheet) -> None:
    given, L = sheet.given, sheet["sound_level"]
    exposure = _exposure(sheet, given.exposure_time * energy(L))
    exposure = sheet.step("daily_exposure", "L_EX", exposure, "dB", _("Daily exposure"))
    time = minimum(_DAY, _SHIFT * energy(given.upper_exposure_limit - L))
    sheet.step("permitted_time", "τ_max", time, "h", _("Unprotected time to reach the upper limit"))
    time = minimum(_DAY, _SHIFT * energy(given.lower_exposure_limit - L))
    label = _("Unprotected time to reach the lower limit")
    sheet.step("time_to_lower_limit", "τ_low", time, "h", label)
    sheet.remark(
        _(
            "In Ukraine DSN 3.3.6.037-99 governs, and its limits may differ from these. "
            "Order 540 of 2023 adopts 80, 85 and 87 dB, but takes effect only six months after "
            "martial law ends."
        )
    )
    sheet.check(
        "exposure_below_lower_limit",
        _("The unprotected exposure is within the lower limit"),
        at_most(exposure, given.lower_exposure_limit),
        fault=_("The unprotected exposure is above the lower limit"),
        advice=_(
            "{remedy} Until then, tell the staff of the risk and make protectors available.",
            remedy=_remedy(sheet, given.lower_exposure_limit),
        ),
    )
    sheet.check(
        "exposure_below_upper_limit",
        _("The unprotected exposure is within the upper limit"),
        at_most(exposure, given.upper_exposure_limit),
        fault=_("The unprotected exposure is above the upper limit"),
        advice=_(
            "{remedy} Until then, mark the zone and have protectors worn.",
            remedy=_remedy(sheet, given.upper_exposure_limit),
        ),
    )


def _remedy(sheet: Sheet, limit: Number, passed: Number = 1) -> Message:
    """The stay that meets a limit, when this fraction of the sound reaches the ear."""
    given = sheet.given
    left = _SHIFT * energy(limit) - given.quiet_time * energy(given.quiet_level)
    if left <= 0:
        return _("The time elsewhere alone reaches the limit: lower `quiet_level` or `quiet_time`.")
    time = no_more(left / (passed * energy(sheet["sound_level"])), "h")
    return _("Quieten the machines, line the room, or cut `exposure_time` to {time}.", time=time)


def _protected(sheet: Sheet, reduction: Number) -> None:
    given, w = sheet.given, sheet.given.wear_share
    label = _("Fraction of the sound energy that reaches the ear")
    passed = sheet.step("passed_fraction", "k", 1 - w + w / energy(reduction), "1", label)
    exposure = _exposure(sheet, passed * given.exposure_time * energy(sheet["sound_level"]))
    label = _("Daily exposure with the protector")
    exposure = sheet.step("protected_exposure", "L′_EX", exposure, "dB", label)
    sheet.check(
        "protection_sufficient",
        _("The protector brings the exposure within the lower limit"),
        at_most(exposure, given.lower_exposure_limit),
        fault=_("The exposure is too high even with the protector"),
        advice=_(
            "{remedy} A higher `wear_share` or a better protector also helps.",
            remedy=_remedy(sheet, given.lower_exposure_limit, passed),
        ),
    )


def _refuse_impossible(sheet: Sheet) -> None:
    given = sheet.given
    with refusals() as refuse:
        if not at_most(given.exposure_time + given.quiet_time, _DAY).ok:
            refuse(_("The two times add up to more than 24 h."), "exposure_time", "quiet_time")
        if given.lower_exposure_limit > given.upper_exposure_limit:
            cause = _("The lower limit cannot be above the upper one.")
            refuse(cause, "lower_exposure_limit", "upper_exposure_limit")


NOTE = Note(
    id="noise",
    title=_("Workplace noise"),
    summary=_(
        "Adds the noise of several machines, and finds a worker's daily exposure with and without "
        "a hearing protector."
    ),
    groups=GROUPS,
    calculate=calculate,
    task=[
        "compressor_power_level",
        "compressor_distance",
        "fan_power_level",
        "fan_distance",
        "room_surface_area",
        "exposure_time",
    ],
    results=[
        "total_power_level",
        "direct_level",
        "free_field_distance",
        "sound_level",
        "daily_exposure",
        "permitted_time",
        "time_to_lower_limit",
        "protector_reduction",
        "protected_level",
        "protected_exposure",
    ],
    headline=["daily_exposure", "sound_level", "permitted_time", "protected_exposure"],
    caveat=_(
        "Bands below 125 Hz, tones, impulses and peaks are not covered, and the figures for the "
        "classes of protector are unverified. A workplace is assessed by measurement, and the "
        "code in force governs: in Ukraine, DSN 3.3.6.037-99."
    ),
    unchecked=_("The room formula and the data of the hearing protectors."),
    published=PUBLISHED,
    references=REFERENCES,
    discussed=DISCUSSED,
)
