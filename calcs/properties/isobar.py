"""Finds a pure fluid's state at a pressure from its enthalpy or entropy, where that is easy.

CoolProp's own search nests one for the density within one for the temperature. Newton's method on
both at once takes a third of the time, and the state is then set again with no search at all.
"""

from calcs.properties.backend import calculator, coolprop
from calcs.properties.state import Point

_MOST_STEPS = 8
_LAST_STEP = 1e-6  # relative; the error that is left after it is about its square
_CLEAR_OF_THE_LINE = 0.01  # K


def on_isobar(
    fluid: str, p: float, name: str, value: float, between: tuple[float, float]
) -> Point | None:
    """The state in which the property ``name`` has a value, on CoolProp's reference.

    None leaves the state to CoolProp: it is just outside the dome, or not ``between`` the two
    temperatures (in K), or the search has not settled.
    """
    machine, library = calculator(fluid), coolprop()
    machine.point = None
    state, key = machine.state, library.iHmass if name == "enthalpy" else library.iSmass
    try:
        state.unspecify_phase()
        state.update(library.PQ_INPUTS, p, 0)
        liquid, vapour = state.saturated_liquid_keyed_output, state.saturated_vapor_keyed_output
        if value < (bubble := liquid(key)):
            side, phase, saturated = -1, "iphase_liquid", liquid
        elif value > (dew := vapour(key)):
            side, phase, saturated = 1, "iphase_gas", vapour
        else:
            return Point("PQ_INPUTS", p, (value - bubble) / (dew - bubble))
        rho, T = rho_s, T_s = saturated(library.iDmass), state.T()

        state.specify_phase(getattr(library, phase))
        slope, iP, iT, iD = state.first_partial_deriv, library.iP, library.iT, library.iDmass
        for _ in range(_MOST_STEPS):
            state.update(library.DmassT_INPUTS, rho, T)
            p_rho, p_T = slope(iP, iD, iT), slope(iP, iT, iD)
            x_rho, x_T = slope(key, iD, iT), slope(key, iT, iD)
            dp, dx = p - state.p(), value - state.keyed_output(key)
            determinant = p_rho * x_T - p_T * x_rho
            d_rho, d_T = (
                (dp * x_T - dx * p_T) / determinant,
                (dx * p_rho - dp * x_rho) / determinant,
            )
            rho, T = rho + d_rho, T + d_T
            # Within the dome, the equation of state has roots that are no states.
            is_outside = side * (T - T_s) > _CLEAR_OF_THE_LINE and side * (rho_s - rho) > 0
            if not (is_outside and rho > 0 and p_rho > 0 and between[0] < T < between[1]):
                return None
            if abs(d_rho) < _LAST_STEP * rho and abs(d_T) < _LAST_STEP * T:
                return Point("DmassT_INPUTS", rho, T, phase, pressure=p)
    except (ValueError, RuntimeError, ZeroDivisionError):
        pass
    return None
