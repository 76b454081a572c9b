"""The time to freeze one product in an air-blast, a plate and an immersion freezer."""

from calcs.methods.literature import COURSE_MANUAL, work
from calcs.notes.laboratory.freezing_time.freezer import LEAST_APPROACH, freezing_times
from calcs.notes.laboratory.freezing_time.inputs import FREEZERS, GROUPS, SHAPE_FACTORS, Freezer
from calcs.sheet import (
    Assessment,
    Note,
    Number,
    Printed,
    Published,
    Sheet,
    Statement,
    _,
    quantity,
    refusals,
)


def calculate(sheet: Sheet) -> None:
    _refuse_impossible(sheet)

    sheet.section("product", _("Product"))
    _product(sheet)

    fits = []
    for freezer in FREEZERS:
        sheet.section(freezer.key, freezer.title)
        if _is_cold_enough(sheet, freezer):
            fits.append(freezing_times(sheet, freezer))
        else:
            sheet.warn(
                _(
                    "{freezer}: left out, as it is no colder than the centre is to become.",
                    freezer=freezer.title,
                )
            )

    sheet.section("freezers", _("The freezers compared"))
    for freezer in FREEZERS[1:]:
        faster = sheet.scope(freezer.key, freezer.subscript, freezer.qualifier)
        if "air_pham_time" in sheet and "pham_time" in faster:
            ratio = sheet["air_pham_time"] / faster["pham_time"]
            faster.step("speed_ratio", "k", ratio, "1", _("Speed relative to the air blast"))
    sheet.check(
        "correlations_in_range",
        _("Pham's fit holds in every freezer"),
        *fits,
        fault=_("Pham's fit is out of its range"),
        advice=_(
            "The time is only indicative: measure it. The fit is for ordinary foods and freezers, "
            "so check `freezing_temperature`, `final_temperature` and the freezer's temperature."
        ),
    )
    if "plate_pham_time" in sheet:
        _check_plates(sheet)


def _check_plates(sheet: Sheet) -> None:
    is_slab = sheet.text("shape") == "slab"
    if not is_slab and _is_the_example(sheet, "plate_temperature", "plate_film_coefficient"):
        sheet.warn(_("Plates need flat faces, so their times are hypothetical for this shape."))
        return
    finding = _("The product is a slab") if is_slab else _("The product has no flat faces")
    sheet.check(
        "plate_applicable",
        _("The product suits a plate freezer"),
        Statement(is_slab, finding),
        fault=_("Plates cannot freeze a product of this shape"),
        advice=_("Pack it in flat blocks and set `shape` to `slab`, or use air or a bath."),
    )


def _is_cold_enough(sheet: Sheet, freezer: Freezer) -> bool:
    t_m: Number = getattr(sheet.given, f"{freezer.key}_temperature")
    return t_m < sheet.given.final_temperature


def _is_the_example(sheet: Sheet, *keys: str) -> bool:
    """A freezer that the reader has not touched is there for comparison, and must not stop her."""
    return all(sheet.settings[key] == NOTE.inputs[key].default for key in keys)


def _product(sheet: Sheet) -> None:
    given = sheet.given
    t_1, t_f, t_2 = given.initial_temperature, given.freezing_temperature, given.final_temperature
    label = _("Distance from the surface to the centre")
    sheet.step("half_thickness", "a", given.thickness / 2, "mm", label)
    E = SHAPE_FACTORS[sheet.text("shape")]
    reason = _("1 for a slab, 2 for a long cylinder, 3 for a sphere.")
    sheet.choose("shape_factor", "E", E, "1", _("Shape factor"), reason)
    cooling = given.unfrozen_specific_heat * (t_1 - t_f)
    heat = cooling + given.latent_heat + given.frozen_specific_heat * (t_f - t_2)
    sheet.step("heat_removed", "q", heat, "kJ/kg", _("Heat removed"))


def _refuse_impossible(sheet: Sheet) -> None:
    given = sheet.given
    with refusals() as refuse:
        if given.initial_temperature < given.freezing_temperature:
            cause = _("The product must enter unfrozen: not below its freezing temperature.")
            refuse(cause, "initial_temperature", "freezing_temperature")
        if given.final_temperature >= given.freezing_temperature:
            cause = _("The centre must end below the freezing temperature.")
            refuse(cause, "final_temperature", "freezing_temperature")
        too_warm = [freezer for freezer in FREEZERS if not _is_cold_enough(sheet, freezer)]
        for freezer in too_warm:
            keys = f"{freezer.key}_temperature", f"{freezer.key}_film_coefficient"
            if len(too_warm) == len(FREEZERS) or not _is_the_example(sheet, *keys):
                cause = _(
                    "The freezer must be colder than the centre is to become: best {t} or below.",
                    t=quantity(float(given.final_temperature) - LEAST_APPROACH, "degC"),
                )
                refuse(cause, keys[0], "final_temperature")


PUBLISHED = Published(
    COURSE_MANUAL,
    figures=[
        Printed(
            "plate_speed_ratio",
            None,
            Assessment.AGREES,
            _(
                "In direction only. The manual gives plates 1.5–2 times the output for a floor "
                "area, which is another measure."
            ),
        ),
        Printed(
            "immersion_speed_ratio",
            None,
            Assessment.AGREES,
            _(
                "In direction only. The manual calls immersion very intensive, in liquid nitrogen "
                "or, for wrapped goods, in a liquid coolant."
            ),
        ),
    ],
)

NOTE = Note(
    id="freezing-time",
    title=_("Freezing time in three freezers"),
    summary=_(
        "Compares air-blast, plate and immersion freezers on one product, by Plank's equation and "
        "Pham's method."
    ),
    groups=GROUPS,
    calculate=calculate,
    task=["shape", "thickness", "initial_temperature", "final_temperature", "air_temperature"],
    results=[
        *(f"{each.key}_{key}" for each in FREEZERS for key in ("biot", "plank_time", "pham_time")),
        "heat_removed",
    ],
    headline=["air_pham_time", "plate_pham_time", "immersion_pham_time", "heat_removed"],
    caveat=_(
        "The data marked illustrative were not measured. Use Pham's time for design: Plank's "
        "counts only the latent heat and is too short."
    ),
    unchecked=_("Pham's time for a cylinder and a sphere, and the film coefficients."),
    published=PUBLISHED,
    references=[work("plank")],
)
