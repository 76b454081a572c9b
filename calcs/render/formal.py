"""What goes into a thesis has no keys, and says in words what a formula selects or rounds."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from calcs.render import document as doc
from calcs.render import phrases
from calcs.render.chapter import Chapter, ChapterSetter
from calcs.render.document import Block, Runs, spaced
from calcs.render.keys import meaning_of, without_keys
from calcs.render.math.choices import EXTREMES, ROUNDINGS, has_any
from calcs.render.math.substitution import Substitution
from calcs.render.math.tree import Node, Row, Word, row
from calcs.render.numbering import Numbering
from calcs.render.rewriting import rewritten
from calcs.render.tables import NOTHING
from calcs.render.worded_choices import WordedChoices
from calcs.render.words import say
from calcs.sheet import Message, Symbol, Worked, _, entries, joined, verbatim
from calcs.sheet.messages import Code
from calcs.sheet.values import Quantity, with_label
from calcs.sheet.wording import within

FORMAL = ("docx", "tex")

_DASH = "–"  # the one that stands in captions and legends
_RELATION = re.compile(" ([=≤≥]) ")


def setter_for(chapter: Chapter, format: str, lang: str, numbering: Numbering) -> ChapterSetter:
    return (_FormalSetter if format in FORMAL else ChapterSetter)(chapter, lang, numbering)


class _FormalSetter(ChapterSetter):
    def __init__(self, chapter: Chapter, lang: str, numbering: Numbering) -> None:
        self._worded = {
            id(each): WordedChoices(each.expression, each.result)
            for each in chapter.worked.record.entries()
            if isinstance(each, entries.Formula) and has_any(each.expression, EXTREMES | ROUNDINGS)
        }
        super().__init__(chapter, lang, numbering)

    def _substituted(self, entry: entries.Entry) -> list[Substitution]:
        """The formula as a page has it stays among them, so that both print the same digits."""
        worded, whole = self._worded.get(id(entry)), super()._substituted(entry)
        return [worded.shown, *worded.substitutions, *whole] if worded else whole

    def _formula(self, formula: entries.Formula) -> doc.NumberedEquation:
        equation, worded = super()._formula(formula), self._worded.get(id(formula))
        if worded is None:
            return equation
        sentences = worded.sentences(self._chain, self._stated, self._lang)
        if worded.is_adopted and formula.result.label:
            equation = replace(equation, label=phrases.chosen(formula.result.label, self._lang))
        return replace(equation, note=spaced([*sentences, equation.note]))

    def _chain(self, term: Substitution) -> Node:
        chain = row(*self._worked_out(term))
        assert isinstance(chain, Row)
        return row(*chain.items[1:])  # less the first "="

    def _stated(self, value: Quantity) -> Message:
        number = with_label(self.precision.numeral(value).text(self._lang), value.unit, self._lang)
        return joined([Symbol(value.symbol), number] if value.symbol else [number], "\u00a0=\u00a0")


class Formaliser:
    """Puts the finished blocks of one calculation into a thesis's style."""

    def __init__(self, worked: Worked, lang: str) -> None:
        self._worked, self._lang = worked, worked.note.language(lang)

    def __call__(self, blocks: Iterable[Block]) -> list[Block]:
        return [self._block(rewritten(block, self._runs)) for block in blocks]

    def _block(self, block: Block) -> Block:
        if isinstance(block, doc.NumberedEquation):
            *parts, last = block.parts
            ended = row(last, Word("," if block.legend else "."))  # it is a part of its sentence
            head = block.anchor, block.number, block.label
            rest = block.legend, block.note, block.prefix
            return doc.NumberedEquation(*head, (*parts, ended), *rest)
        if isinstance(block, doc.Verdict) and isinstance(opening := block.label[0], str):
            label = (*say(within(verbatim(opening)), self._lang), *block.label[1:])
            return replace(block, label=label)
        return self._table(block) if isinstance(block, doc.Table) else block

    def _table(self, table: doc.Table) -> doc.Table:
        """No cell is left empty, and what is left to the calculation is no input."""
        rows = list(table.rows)
        if table.anchor == "table-inputs":
            auto = say(_("auto"), self._lang)
            given = [each for each in rows if auto not in each]
            rows = [a for a, b in pairwise([*given, ()]) if len(a) > 1 or len(b) > 1]
        empty = ((), ("",), (NOTHING,))
        filled = (tuple((_DASH,) if cell in empty else cell for cell in each) for each in rows)
        return replace(table, rows=tuple(filled))

    def _runs(self, runs: Runs) -> Runs:
        if not runs:
            return runs
        if len(runs) == 1 and type(runs[0]) is str:  # as most cells are
            return (_typeset(runs[0]),)
        said = without_keys(runs, self._named)
        return tuple(_typeset(run) if isinstance(run, str) else run for run in said)

    def _named(self, code: Code) -> Runs:
        """What a key stands for, as a symbol or in quotation marks: these need no declension."""
        key = code.text
        cases = (self._worked, *self._worked.parts.values())  # a plant repeats its parts' advice
        worked = next((c for c in cases if key in c.note.inputs or key in c), self._worked)
        note = worked.note
        meant = note.inputs.get(key) or worked.record.quantities.get(key)
        if meant and meant.symbol and meant.label and worked is self._worked:
            said = joined([Symbol(meant.symbol), " (", within(meant.label), ")"], "")
            return say(said, self._lang)
        name = meaning_of(key, note, worked) or (_("not given") if key == "auto" else None)
        return say(_("“{name}”", name=name or key), self._lang)


@lru_cache(maxsize=4096)  # every case of a note has the same words
def _typeset(text: str) -> str:
    """One kind of dash, and no line broken at the sign of a relation or before a per cent."""
    text = text.replace(" — ", f" {_DASH} ").replace(" %", "\u00a0%")
    return _RELATION.sub("\u00a0\\1\u00a0", text)
