"""The tube bundle: the flux through it, and its place in the shell."""

from calcs.methods import hexagonal_layout as hexagon
from calcs.methods import tube_convection, tube_strength
from calcs.methods.pressure_parts import Load
from calcs.notes.heat_exchangers._condenser import working_fluid
from calcs.notes.heat_exchangers._oversizing import warn_of_size
from calcs.notes.heat_exchangers.flooded_evaporator import boiling, brine, strength
from calcs.properties import State
from calcs.sheet import Equation, Number, Sheet, _, between, maximum, pi, refusal, round_up

STOUTEST, _SLENDEREST = 3.5, 12  # tube length over shell diameter
_LONGEST_TUBE, _WIDEST_SHELL = 9, 2.5  # m


def balance_flux(sheet: Sheet, bulk: State) -> None:
    given, d_i = sheet.given, sheet["tube_inner_diameter"]
    R, dt = given.wall_and_fouling_resistance, sheet["mean_temperature_difference"]
    boiling.write_pressure(sheet)

    def drops_add_up(sheet: Sheet, theta: Number) -> Equation:
        label = _("Boiling flux on the outer area")
        q_o = sheet.step("boiling_flux", "q_o", boiling.flux(sheet, theta), "W/m**2", label)
        q = q_o * given.tube_outer_diameter / d_i
        q = sheet.step("heat_flux", "q", q, "W/m**2", _("Heat flux on the inner area"))
        L = sheet["heat_duty"] / (q * pi * d_i * sheet["tube_count"])
        L = sheet.step("tube_length", "L", L, "m", _("Tube length"))
        surface = sheet["evaporating_temperature"] + theta + q * R
        if surface > sheet["mean_brine_temperature"]:  # only far from the root
            surface = sheet["mean_brine_temperature"]
        label = _("Temperature of the surface that the brine wets")
        t_s = sheet.step("wetted_surface_temperature", "t_s", surface, "degC", label)
        alpha = tube_convection.film_coefficient(
            brine.scope(sheet), sheet["brine_reynolds"], bulk, strength.state(sheet, t_s), d_i, L
        )
        return Equation(theta + q * (R + 1 / alpha), dt, "K")

    sheet.solve(
        "wall_superheat",
        "θ",
        "K",
        _("Superheat of the boiling surface"),
        drops_add_up,
        between=(1e-12 * float(dt), dt),
        otherwise=refusal(_("No wall temperature balances the heat flux.")),
    )
    boiling.warn_outside_range(sheet)
    q, label = sheet["heat_flux"], _("Overall coefficient on the inner area")
    sheet.step("overall_coefficient", "K", q / dt, "W/(m**2*K)", label)
    sheet.step("required_area", "F_req", sheet["heat_duty"] / q, "m**2", _("Required area"))


def lay_out(sheet: Sheet) -> None:
    given, N, rows = sheet.given, sheet["tube_count"], sheet.given.omitted_top_rows
    label = _("Least number of tubes on the diagonal")
    least = sheet.step("required_diagonal", "m_req", hexagon.least_diagonal(N, rows), "1", label)
    m = maximum(2 * rows + 1, 2 * round_up((least - 1) / 2) + 1)
    m = sheet.step("tubes_on_diagonal", "m", m, "1", _("Tubes on the diagonal"))
    spare = hexagon.tube_places(sheet, m) - hexagon.places_in_top_rows(m, rows) - N
    sheet.step("spare_places", "N_sp", spare, "1", _("Spare places below the omitted rows"))
    S = given.pitch_ratio * given.tube_outer_diameter
    S = sheet.step("tube_pitch", "S", S, "mm", _("Tube pitch"))
    D = sheet.step("shell_diameter", "D", m * S, "mm", _("Inner diameter of the shell"))
    label = _("Tube length over shell diameter")
    ratio = sheet.step("length_to_diameter", "k_L", sheet["tube_length"] / D, "1", label)
    _judge_shape(sheet, ratio)
    boiling.judge_liquid_head(sheet)


def check_tubes(sheet: Sheet) -> None:
    given, t_0 = sheet.given, sheet["evaporating_temperature"]
    p = tube_strength.write_least_design_pressure(sheet, working_fluid(sheet), t_0)
    load, crushing = Load(p, tube_strength.STEEL_STRESS), (p, tube_strength.STEEL_MODULUS)
    tube = given.tube_outer_diameter, given.tube_wall_thickness
    advice = _("Raise `tube_wall_thickness`.")
    tube_strength.check_tube_wall(sheet, load, *tube, advice, crushing)


def _judge_shape(sheet: Sheet, ratio: Number) -> None:
    # The length falls as 1/z and the diameter grows as √z. Aim at the middle of the range.
    aim = (STOUTEST * _SLENDEREST) ** 0.5
    passes = max(1, round(float(sheet.given.tube_passes) * (float(ratio) / aim) ** (2 / 3)))
    fewer = _("Use a higher velocity or wider tubes.")
    if passes < sheet.given.tube_passes:
        fewer = _("Try `tube_passes` = {passes}, a higher velocity or wider tubes.", passes=passes)
    sheet.check(
        "length_to_diameter_in_range",
        _("The shell has usual proportions"),
        between(STOUTEST, ratio, _SLENDEREST),
        fault=(_("The shell is too short for its diameter"), _("The shell is too slender")),
        advice=(
            fewer,
            _("Try `tube_passes` = {passes}, a lower velocity or narrower tubes.", passes=passes),
        ),
    )
    advice = _("Use more passes, or narrower tubes.")
    warn_of_size(sheet, _("Tube length"), sheet["tube_length"], _LONGEST_TUBE, advice)
    label, advice = _("Inner diameter of the shell"), _("Share the load among several evaporators.")
    warn_of_size(sheet, label, sheet["shell_diameter"], _WIDEST_SHELL, advice)
