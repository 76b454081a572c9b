"""The boiler with one burner or the other."""

from dataclasses import replace

from calcs.notes.boiler_and_burner import _air, _balance
from calcs.notes.boiler_and_burner._products import Stoichiometry, highest_dew_point
from calcs.notes.boiler_and_burner.boiler.checks import overloads, ranges
from calcs.notes.boiler_and_burner.boiler.note import NOTE as BOILER
from calcs.notes.boiler_and_burner.burner_retrofit.inputs import RATIOS
from calcs.sheet import InputError, Number, Sheet, _, quantity, refusal

_SCOPES = {"before": ("1", _("before the retrofit")), "after": ("2", _("after the retrofit"))}


def scope(sheet: Sheet, when: str) -> Sheet:
    return sheet.scope("", *_SCOPES[when])


class BoilerHouse:
    """One case's boiler. It keeps the runs of ``boiler``, as the searches ask for some twice."""

    def __init__(self, sheet: Sheet, fuel: Stoichiometry) -> None:
        self.fuel = fuel
        self._shared = {key: x for key, x in sheet.settings.items() if key in BOILER.inputs}
        self._runs: dict[tuple[float, str], Sheet] = {}

    def efficiency(self, sheet: Sheet, when: str, alpha: Number, suffix: str) -> Number:
        """Write the balance of the burner of ``when``, were it to run at ``alpha``."""
        t_x = self._exit_temperature(sheet, when, alpha, "flue_gas_temperature" + suffix)
        alpha_x = _balance.exit_excess_air(sheet, alpha, suffix)
        q_3 = getattr(sheet.given, f"unburnt_loss_{when}")
        return _balance.efficiency(sheet, self.fuel, t_x, alpha_x, q_3, suffix)

    def warn_of_dew(self, sheet: Sheet) -> None:
        """Once, for the highest dew point of the boilers solved so far."""
        dew = max(map(highest_dew_point, self._runs.values()), default=0)
        if sheet.given.water_inlet_temperature <= dew:
            sheet.warn(
                _(
                    "The water enters below the dew point, {t}, so the coldest tubes will corrode.",
                    t=quantity(dew, "degC"),
                )
            )

    def _exit_temperature(self, sheet: Sheet, when: str, alpha: Number, key: str) -> Number:
        label = _("Flue-gas temperature")
        if not sheet.is_auto("flue_gas_temperature_mode"):
            t_x = getattr(sheet.given, f"given_flue_gas_temperature_{when}")
            return sheet.step(key, "t_x", t_x, "degC", label)
        boiler = self._run(sheet, when, float(alpha))
        if sheet.record is not None:
            _pass_on_doubts(sheet, boiler)
        reason = _("Found by a thermal calculation of the boiler, with an assumed convective bank.")
        return sheet.choose(key, "t_x", boiler["flue_gas_temperature"], "degC", label, reason)

    def _run(self, sheet: Sheet, when: str, alpha: float) -> Sheet:
        if (alpha, when) not in self._runs:
            own = {
                "excess_air_ratio": alpha,
                "unburnt_loss": sheet.settings[f"unburnt_loss_{when}"],
            }
            nearest = min(self._runs, key=lambda run: abs(run[0] - alpha), default=None)
            try:
                after = self._runs[nearest] if nearest else None
                self._runs[alpha, when] = BOILER.trial(self._shared | own, after)
            except InputError as error:  # its causes stand, but are laid to this note's inputs
                raise InputError(*(replace(p, subject=None) for p in error.problems)) from None
        return self._runs[alpha, when]


def _pass_on_doubts(sheet: Sheet, boiler: Sheet) -> None:
    if not all(each.ok for each in ranges(boiler)):
        sheet.warn(_("The boiler's correlations are used outside their ranges."))
    for doubt in overloads(boiler):
        sheet.warn(doubt)


def casing_loss(sheet: Sheet) -> None:
    if sheet.is_auto("flue_gas_temperature_mode"):
        _balance.rated_output(sheet, _balance.KVGM_OUTPUT, _("The boiler is the KVGM-20-150."))
    else:
        remark = _("The boiler is taken to run at its rated output.")
        _balance.rated_output(sheet, sheet.given.heat_output, remark)
    _balance.casing_loss(sheet)


def balance(sheet: Sheet, plant: BoilerHouse, when: str) -> None:
    view = scope(sheet, when)
    alpha = _air.read_oxygen(view, plant.fuel, RATIOS[when])
    if alpha <= sheet.given.furnace_air_leakage:
        cause = _("The leakage into the furnace leaves no air for the burner.")
        raise refusal(cause, "furnace_air_leakage", RATIOS[when].key)
    _balance.fuel_flow(view, plant.efficiency(view, when, alpha, f"_{when}"), f"_{when}")
