"""What a formula must satisfy before it is written down."""

from calcs.sheet.correlations import Cited
from calcs.sheet.dimensions import DimensionError
from calcs.sheet.terms import Stated, require_unit
from calcs.sheet.units import unit as parse_unit
from calcs.sheet.values import Value


def inspected(key: str, value: Value, unit: str) -> list[Cited]:
    """Hold an expression to its unit, and find the correlations in it."""
    try:
        require_unit(value, parse_unit(unit))
    except DimensionError as error:
        raise DimensionError(f"{key}: {error}") from None
    if not value.has_fit:
        return []
    cited, at_top = [], True
    for node in value.walk():
        if isinstance(node, Cited):
            cited.append(node)
            continue
        if isinstance(node, Stated) and node.unit.size != 1 and not at_top:
            raise DimensionError(f"{key}: a fit in {node.unit.text} needs a step of its own")
        at_top = False
    return cited
