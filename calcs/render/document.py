"""A calculation as a document in one language: what every output format is written from."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from calcs.render.math.tree import Node, Row
from calcs.render.page_setup import Margins
from calcs.sheet.messages import Code, Message, _

if TYPE_CHECKING:
    from calcs.render.figures.scene import Scene

_KEPT_WHOLE = 8  # rows: a table this short is not split between pages
_AT_A_BREAK = 3  # rows: the fewest that a longer one leaves on a page, or takes to the next

Tone = Literal["plain", "strong", "italic", "note", "pass", "fail", "caution", "mark"]


@dataclass(frozen=True, slots=True)
class Toned:
    """Words that stand out or stand back."""

    runs: "Runs"
    tone: Tone


@dataclass(frozen=True, slots=True)
class Link:
    """A pointer to an anchor in the same document."""

    text: str
    anchor: str


@dataclass(frozen=True, slots=True)
class Mention(Link):
    """The number of an equation, a table or a figure, where the text cites it."""


Run = str | Code | Toned | Link | Node
Runs = tuple[Run, ...]
Legend = tuple[tuple[Node, Runs], ...]  # symbols met for the first time, and their meanings


@dataclass(frozen=True)
class Heading:
    runs: Runs
    level: int
    anchor: str = ""


@dataclass(frozen=True)
class Contents:
    title: str
    headings: tuple[Heading, ...]


@dataclass(frozen=True)
class Paragraph:
    runs: Runs
    role: Literal["text", "lead", "warning", "imprint"] = "text"  # a lead stays with what follows


@dataclass(frozen=True)
class NumberedEquation:
    """One step. ``parts`` read on as one line; each after the first begins with its sign."""

    anchor: str
    number: int
    label: Runs
    parts: tuple[Node, ...]
    legend: Legend = ()
    note: Runs = ()
    prefix: str = ""  # the chapter, as "2."


@dataclass(frozen=True)
class Verdict:
    anchor: str
    ok: bool
    word: str
    label: Runs
    findings: tuple[Runs, ...]
    advice: Runs = ()
    legend: Legend = ()


@dataclass(frozen=True)
class Table:
    """A row of one cell is a subheading. ``caption`` is empty where a heading serves."""

    anchor: str
    number: int | None
    caption: Runs
    header: tuple[Runs, ...]
    rows: tuple[tuple[Runs, ...], ...]
    numeric: frozenset[int] = frozenset()  # columns set to the right
    prefix: str = ""

    def stays_with_the_next(self, position: int) -> bool:
        """Whether a page may not end after this row. The header is row 0."""
        after = len(self.rows) - position
        is_subheading = position > 0 and len(self.rows[position - 1]) == 1 < len(self.header)
        is_near_an_end = min(position, after) < _AT_A_BREAK
        return after > 0 and (is_subheading or is_near_an_end or len(self.rows) <= _KEPT_WHOLE)


@dataclass(frozen=True)
class Picture:
    """A figure. Formats that are plain text leave it out."""

    anchor: str
    caption: Runs
    svg: str
    png: bytes
    inches: tuple[float, float]
    number: int = 0
    prefix: str = ""
    scene: "Scene | None" = None  # which LaTeX draws for itself


@dataclass(frozen=True)
class Listing:
    """A numbered list; each item has its anchor."""

    items: tuple[tuple[str, Runs], ...]


Block = Heading | Paragraph | NumberedEquation | Verdict | Table | Picture | Listing | Contents
Numbered = NumberedEquation | Table | Picture


@dataclass
class Document:
    title: str
    lang: str
    blocks: list[Block] = field(default_factory=list)
    margins: Margins = field(default_factory=Margins)


def spaced(sentences: Iterable[Runs]) -> Runs:
    """One after another, less those that are empty."""
    return tuple(run for each in sentences if each for run in (" ", *each))[1:]


def full_number(block: Numbered) -> str:
    return f"{block.prefix}{block.number}"


def caption(block: Table | Picture, lang: str) -> Runs:
    if block.number is None:
        return block.caption
    number = full_number(block)
    if isinstance(block, Picture):
        return (_("Figure {number}", number=number).text(lang), " – ", *block.caption)
    return (_("Table {number}", number=number).text(lang), " – ", *block.caption)


def legend_sentence(equation: NumberedEquation, lang: str) -> Runs:
    """The new symbols of an equation in one sentence, then its note."""
    return spaced([_explained(equation.legend, _("where"), lang), equation.note])


def details(verdict: Verdict, lang: str) -> list[Runs]:
    """The sentences below a verdict."""
    legend = _explained(verdict.legend, _("Notation:"), lang)
    return [runs for runs in (*verdict.findings, legend, verdict.advice) if runs]


def verdict_sentences(verdict: Verdict, lang: str) -> Runs:
    """A check as a thesis words it: the condition, the numbers, and what follows from them."""
    word = _("The condition is met:") if verdict.ok else _("The condition is not met:")
    outcome: Runs = (Toned((word.text(lang),), "strong"), " ", *verdict.label, ".")
    legend = _explained(verdict.legend, _("In it,"), lang)
    if any(isinstance(run, Row) for finding in verdict.findings for run in finding):
        return spaced([*verdict.findings, legend, outcome, verdict.advice])
    # With no numbers to lead up to it, the outcome comes first.
    return spaced([legend, outcome, *verdict.findings, verdict.advice])


def _explained(legend: Legend, lead: Message, lang: str) -> Runs:
    runs: list[Run] = []
    for symbol, meaning in legend:
        runs += ["; " if runs else lead.text(lang) + " ", symbol, " – ", *meaning]
    return (*runs, ".") if runs else ()
