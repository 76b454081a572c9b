"""One number with its unit, and what a mark before three digits means."""

import math
import re
from collections.abc import Callable
from decimal import Decimal
from numbers import Real

from calcs.sheet.errors import refusal
from calcs.sheet.messages import _
from calcs.sheet.reading.conversion import Target, converted, is_per_cent
from calcs.sheet.reading.digits import TypedNumber, split_number
from calcs.sheet.reading.text import Typed, tidy
from calcs.sheet.units import unit as parse_unit

_CYRILLIC = re.compile("[\u0400-\u04ff]")


def read_number(
    typed: object,
    target: Target,
    lang: str,
    in_range: Callable[[float], bool] = lambda number: True,
) -> float:
    """A bare number is in the target's unit. ``in_range`` only settles what a comma means."""
    if type(typed) is float:
        number = typed
    elif isinstance(typed, str):
        number = _from_text(Typed.of(typed), target, lang, in_range)
    elif isinstance(typed, Real | Decimal) and not isinstance(typed, bool):
        number = _as_float(typed)
    else:
        raise refusal(_("A number is needed here."))
    if math.isnan(number):
        raise refusal(_("A number is needed here."))
    if math.isinf(number):
        raise refusal(_("The number is too large."))
    return number + 0.0


def read_share(typed: object, lang: str) -> float | None:
    """The fraction that a value in per cent is. Of any other value, None."""
    if not isinstance(typed, str):
        return None
    if not is_per_cent(split_number(tidy(typed))[1] or tidy(Typed.of(typed).unit)):
        return None
    return read_number(typed, Target(parse_unit("percent")), lang) / 100


def _as_float(number: Real | Decimal) -> float:
    try:
        # NumPy's float32 prints the digits that were meant; float() would add its rounding error.
        return float(str(number)) if hasattr(number, "dtype") else float(number)
    except OverflowError:
        return math.inf
    except ValueError:
        return math.nan


def _from_text(typed: Typed, target: Target, lang: str, in_range: Callable[[float], bool]) -> float:
    digits, unit = split_number(tidy(typed))
    unit = unit or tidy(typed.unit)
    number = converted(digits.number, unit, target)
    if digits.as_thousands is None:
        return number
    if digits.mark == ",":
        in_doubt = not (lang == "uk" or typed.comma_is_decimal or _CYRILLIC.search(unit))
        in_doubt = in_doubt or typed.among_decimal_points
        # Nobody means thousands of per cent, even where no upper limit is declared.
        in_doubt = in_doubt and target.unit.text != "percent"
    else:
        in_doubt = typed.among_decimal_commas
    if in_doubt and in_range(converted(digits.as_thousands, unit, target)):
        raise _ambiguity(digits)
    return number


def _ambiguity(digits: TypedNumber) -> Exception:
    small, large = f"{digits.number:g}", f"{digits.as_thousands:.0f}"
    if digits.mark == ",":
        cause = _(
            "Ambiguous: the comma may mark decimals or thousands. Write {small} or {large}.",
            small=small,
            large=large,
        )
    else:
        cause = _(
            "Ambiguous: this table has decimal commas, so the point may mark thousands. "
            "Write {small} or {large}.",
            small=small.replace(".", ","),
            large=large,
        )
    return refusal(cause)
