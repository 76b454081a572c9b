"""Share a line among the columns of a table, for formats that cannot do it themselves."""

from calcs.render import document as doc
from calcs.render.math import tree
from calcs.sheet.messages import Code

_PADDING = 2.5  # characters
_SLACK = 1.2


def narrowest(table: doc.Table) -> list[float]:
    """For each column, the characters that it needs for no word to be cut."""
    return list(map(_longest_word, _columns(table)))


def shares(table: doc.Table, line: float) -> list[float]:
    """Each column holds its longest word; the rest of the line goes where there is more text."""
    texts = _columns(table)
    least = list(map(_longest_word, texts))
    # Room for bold type, or for a wider font in the place of a missing one.
    least = [needed * max(1, min(_SLACK, line / sum(least))) for needed in least]
    wishes = [
        max(1.5, _PADDING + _usual_length(column) - needed)
        for column, needed in zip(texts, least, strict=True)
    ]
    spare = max(0, line - sum(least)) / sum(wishes)
    widths = [needed + spare * wish for needed, wish in zip(least, wishes, strict=True)]
    return [width / sum(widths) for width in widths]


def _usual_length(column: list[str]) -> float:
    """One long cell may wrap; a column of long cells needs the room."""
    lengths = list(map(len, column))
    return min(max(lengths), 2 * sum(lengths) / len(lengths))


def _longest_word(column: list[str]) -> float:
    return _PADDING + max(map(len, " ".join(column).split(" ")))


def _columns(table: doc.Table) -> list[list[str]]:
    full = [cells for cells in (table.header, *table.rows) if len(cells) == len(table.header)]
    return [list(map(_outline, column)) for column in zip(*full, strict=True)]


def _outline(runs: doc.Runs) -> str:
    """Text as long as the runs are when set, with spaces where they may break."""
    text = ""
    for run in runs:
        match run:
            case str():
                text += run
            case Code(words) | doc.Link(words):
                text += words
            case doc.Toned(inner):
                text += " " + _outline(inner)
            case _:
                text += "x" * round(tree.width(run))
    return text
