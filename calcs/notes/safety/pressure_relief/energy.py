"""The work that the contents of a vessel would do if it burst."""

from collections.abc import Callable, Mapping

from calcs.methods.constants import ATMOSPHERE
from calcs.notes.safety.pressure_relief.expansion import freezes, vapour_at
from calcs.properties import Fluid, State
from calcs.sheet import AUTO, Number, Sheet, _, refusal
from calcs.sheet.inputs import Setting
from calcs.sheet.wording import NO_OWNER


def holds_liquid(settings: Mapping[str, Setting]) -> bool:
    return settings["temperature"] == AUTO or settings["vessel_contents"] != AUTO


def stored_energy(sheet: Sheet, fluid: Fluid) -> None:
    given, V = sheet.given, sheet.given.vessel_volume
    p = given.working_gauge_pressure + ATMOSPHERE
    p = sheet.step("working_pressure", "p", p, "MPa", _("Working pressure, absolute"))
    if is_saturated := holds_liquid(sheet.settings):
        vapour_volume, liquid_volume = (1 - given.liquid_share) * V, given.liquid_share * V
    else:
        sheet.remark(_("A temperature is given, so the vessel holds no liquid."))
        vapour_volume, liquid_volume = V, 0

    def stored_vapour() -> State:
        return fluid.condensing_at(p) if is_saturated else vapour_at(sheet, fluid, p)

    vapour = sheet.scope("vapour", "v", _("for the vapour"))
    E_v = _expansion_work(vapour, fluid, vapour_volume, stored_vapour)
    liquid = sheet.scope("liquid", "l", _("for the liquid"))
    E_l = _expansion_work(liquid, fluid, liquid_volume, lambda: fluid.boiling_at(p))
    E = sheet.step("stored_energy", "E", E_v + E_l, "MJ", _("Stored energy"))
    sheet.step("release_power", "N", E / given.release_time, "MW", _("Power of the release"))


def _expansion_work(
    sheet: Sheet, fluid: Fluid, volume: Number, state: Callable[[], State]
) -> Number:
    label = _("Work of expansion{whose}", whose=NO_OWNER)
    if not volume:
        return sheet.choose("energy", "E", 0, "MJ", label, _("The vessel holds none."))
    before = state().on(sheet, "stored", "", _("before expansion"))
    if freezes(fluid, ATMOSPHERE, before.entropy):
        cause = _(
            "On expanding to the atmosphere the fluid would cool below its triple point, so its "
            "energy cannot be found. Set `vessel_volume` to 0 to size the valves only."
        )
        raise refusal(cause, "fluid", "vessel_volume")
    after = fluid.with_entropy(ATMOSPHERE, before.entropy).on(
        sheet, "expanded", "0", _("after expansion")
    )
    m = sheet.step("mass", "m", volume * before.density, "kg", _("Mass{whose}", whose=NO_OWNER))
    work = m * (before.internal_energy - after.internal_energy)
    return sheet.step("energy", "E", work, "MJ", label)
