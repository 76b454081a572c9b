"""Break an equation into lines, for formats that cannot do it themselves."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from calcs.render.math import tree
from calcs.render.math.tree import Fenced, Fraction, Node, Power, Root, Row, Stack
from calcs.sheet.messages import Symbol

_LEAD = 3  # room for the sign that begins a line
_CARRIED_SIGN = 2.5  # room for the sign that ends a broken line


def equation_lines(
    parts: Sequence[Node], longest: float, measure: Callable[[Node], float] = tree.width
) -> list[Node]:
    """Break at "=" where that is enough, and before a sign within a part where it is not."""
    if isinstance(parts[0], Symbol):
        parts = [tree.row(*parts[:2]), *parts[2:]]
    # On one line of plain text a fraction is far wider than the tree takes it to be.
    widest = longest - _LEAD if measure is tree.width else longest / 3
    is_broken = any(map(_ends_a_side, parts)) and sum(map(measure, parts)) > longest
    lines: list[Node] = []
    used = 0.0  # of the last line
    for part in parts:
        size = measure(part)
        pieces = [part] if size <= longest else tree.breakable(part, widest)
        for position, piece in enumerate(pieces):
            size = size if piece is part else measure(piece)
            is_new = not lines or (position == 0 and len(pieces) > 1)
            is_new = is_new or (is_broken and _ends_a_side(lines[-1]))
            if not is_new and (isinstance(lines[-1], Symbol) or used + size <= longest):
                lines[-1], used = tree.row(lines[-1], piece), used + size
            else:
                lines.append(piece)
                used = size
    return lines


def fitted(parts: Sequence[Node], longest: float) -> Node:
    """An equation no wider than the line: its fractions and roots are broken inside if need be."""
    if tree.width(whole := tree.row(*parts)) <= longest:
        return whole
    room = longest - _CARRIED_SIGN
    lines = [_folded(line, room) for line in equation_lines(parts, room)]
    return lines[0] if len(lines) == 1 else Stack(tuple(lines))


def _ends_a_side(node: Node) -> bool:
    """The check of a root works out one side of its equation, then the other."""
    return isinstance(node, Row) and node.items[-2:] == (tree.SEPARATOR, tree.SPACE)


def _folded(node: Node, room: float) -> Node:
    excess = tree.width(node) - room
    if excess <= 0:
        return node
    match node:
        case Row(items):
            widest = max(items, key=tree.width)
            folded = _folded(widest, tree.width(widest) - excess)
            return Row(tuple(folded if item is widest else item for item in items))
        case Fraction(above, below):
            return Fraction(fitted([above], room - 0.5), fitted([below], room - 0.5))
        case Root(body) | Fenced(body):
            return replace(node, body=fitted([body], tree.width(body) - excess))
        case Power(base, exponent) if tree.width(base) >= tree.width(exponent):
            return Power(_folded(base, tree.width(base) - excess), exponent)
        case Power(base, exponent):
            return Power(base, fitted([exponent], tree.width(exponent) - excess / tree.SCRIPT))
    return node
