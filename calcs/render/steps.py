"""Set a sheet's entries as numbered equations, tables and verdicts."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from calcs.render import document as doc
from calcs.render.document import Block, Run, Runs, Toned, spaced
from calcs.render.legend import Explainer
from calcs.render.math import layout, tree
from calcs.render.math.precision import Precision
from calcs.render.math.substitution import Substitution
from calcs.render.math.tree import EQUALS, Node, Sign, row
from calcs.render.numbering import Numbering
from calcs.render.references.selection import on_page
from calcs.render.tables import data_table, properties_table
from calcs.render.verdicts import BRIEF_LEADS, Leads, verdict
from calcs.render.words import NUMBER, citing, say, symbol
from calcs.sheet import Message, Symbol, Worked, _, entries, joined, quantity
from calcs.sheet.conditions import Equation, Inequality
from calcs.sheet.correlations import Correlation
from calcs.sheet.terms import Stripped
from calcs.sheet.values import Quantity, Value, traced, with_label

_IMPLIES = Sign("⇒")

Step = entries.Formula | entries.Chosen | entries.Solved


def set_sections(worked: Worked, lang: str) -> dict[str, list[Block]]:
    """The blocks of each section of a page, by its key."""
    numbering = Numbering(on_page(worked))
    numbering.next(doc.Table)  # that of the inputs
    setter = Setter(worked, lang, numbering)
    return {section.key: setter.section(section) for section in worked.record.sections}


class Setter:
    """Keeps what runs through the whole sheet: the numbering, and what has been explained."""

    _CHECK_LEADS: Sequence[Leads] = BRIEF_LEADS

    def __init__(self, worked: Worked, lang: str, numbering: Numbering) -> None:
        self._lang = lang
        self._numbering = numbering
        self._substitutions = {
            id(each): self._substituted(each) for each in worked.record.entries()
        }
        self.precision = Precision(s for each in self._substitutions.values() for s in each)
        self._explainer = Explainer(worked, self.precision, lang)
        self._introduced: set[Correlation] = set()
        self._unknowns: dict[str, doc.NumberedEquation] = {}
        pairs = pairwise(worked.record.entries())
        self._with_steps = {id(a) for a, b in pairs if not isinstance(b, entries.Closure)}

    def section(self, section: entries.Section) -> list[Block]:
        return [block for entry in section.entries for block in self._blocks(entry)]

    def _blocks(self, entry: entries.Entry) -> list[Block]:
        lang = self._lang
        match entry:
            case entries.Formula():
                return [self._formula(entry)]
            case entries.Chosen():
                return [self._chosen(entry)]
            case entries.Solved():
                return [self._solved(entry)]
            case entries.Closure():
                return [self._closure(entry)]
            case entries.Properties():
                return [self._properties([entry])] if entry.quantities else []
            case entries.DataTable():
                return [self._numbering.numbered(data_table(entry, None, lang))]
            case entries.Check():
                compared = (c for c in entry.conditions if isinstance(c, Inequality))
                legend = self._explainer.legend(
                    (n for each in compared for x in each.values() for n in x.walk()), {}
                )
                return [
                    replace(verdict(entry, self.precision, self._CHECK_LEADS, lang), legend=legend)
                ]
        return [doc.Paragraph(say(entry.text, lang), "warning" if entry.is_warning else "text")]

    def _lead(self, step: Step, label: Message) -> Runs:
        return say(label, self._lang)

    def _substituted(self, entry: entries.Entry) -> list[Substitution]:
        """What an entry puts numbers into. Of a step, the first is shown and the last is whole."""
        if isinstance(entry, entries.Formula):
            return [Substitution(entry.expression, entry.result)]
        if not isinstance(entry, entries.Closure):
            return []
        sides = (side for side in _sides(entry.equation) if side.operation != "number")
        return [Substitution(side, quantity(side, entry.equation.unit)) for side in sides]

    def _method(self, used: Correlation) -> Runs:
        runs: list[Run] = [*say(used.name, self._lang)]
        if self._numbering.may_cite(used.source):
            runs += [" ", self._numbering.citation(used.source)]
        if used.valid:
            runs += [", ", *say(_("for {ranges}", ranges=ranges_of(used)), self._lang)]
        return (*runs, ".")

    def _chosen(self, chosen: entries.Chosen) -> doc.NumberedEquation:
        result, lang = chosen.result, self._lang
        mark = (Toned(say(chosen.mark.value, lang), "mark"),) if chosen.mark else ()
        parts = [symbol(result.symbol, lang), row(EQUALS, self._measure(result))]
        return self._equation(chosen, parts, [], spaced([say(chosen.reason, lang), mark]))

    def _properties(
        self, states: list[entries.Properties], title: Message | None = None
    ) -> doc.Table:
        self._explainer.met(each for state in states for each in state.quantities)
        return self._numbering.numbered(properties_table(states, self.precision, self._lang, title))

    def _formula(self, formula: entries.Formula) -> doc.NumberedEquation:
        substitutions = self._substitutions[id(formula)]
        shown, whole = substitutions[0], substitutions[-1]
        parts = [symbol(formula.result.symbol, self._lang), *self._worked_out(shown)]
        notes = [self._fit_units(shown.leaves), *map(self._citation, formula.correlations)]
        return self._equation(formula, parts, whole.leaves, spaced(notes))

    def _solved(self, solved: entries.Solved) -> doc.NumberedEquation:
        assert solved.equation is not None
        (left, right), result, lang = _sides(solved.equation), solved.result, self._lang
        parts = [
            layout.symbolic(left, lang),
            row(EQUALS, layout.symbolic(right, lang)),
            row(_IMPLIES, symbol(result.symbol, lang), EQUALS, self._measure(result)),
        ]
        note = say(_("The steps below are those of the last approximation."), lang)
        note = note if id(solved) in self._with_steps else ()
        self._unknowns[result.key] = self._equation(
            solved, parts, [*left.walk(), *right.walk()], note
        )
        return self._unknowns[result.key]

    def _closure(self, closure: entries.Closure) -> doc.NumberedEquation:
        """Each side worked out. A side that is one symbol needs only its value."""
        parts: list[Node] = []
        lang, unknown, sides = self._lang, closure.unknown, self._substitutions[id(closure)]
        for side in sides:
            if rest := self._worked_out(side)[1:]:
                parts[-1:] = [row(parts[-1], tree.SEPARATOR, tree.SPACE)] if parts else []
                symbols = layout.symbolic(side.expression, lang)
                parts += [row(symbols, rest[0]), *rest[1:]] if parts else [symbols, *rest]
        label = _(
            "As a check, with {symbol} = {value} the two sides of equation ({number}) agree",
            symbol=Symbol(unknown.symbol),
            value=with_label(self.precision.numeral(unknown).text(lang), unknown.unit, lang),
            number=NUMBER,
        )
        lead = citing(label, self._unknowns[unknown.key], lang)
        equation = doc.NumberedEquation(f"eq-{unknown.key}-proof", 0, lead, tuple(parts))
        return self._numbering.numbered(equation)

    def _worked_out(self, step: Substitution) -> list[Node]:
        """Symbols, numbers and result, each after its "=". A part that repeats is left out."""
        digits, lang = self.precision.digits, self._lang
        if step.expression.operation == "number":
            return [row(EQUALS, self._measure(step.result))]
        chain = [layout.symbolic(step.expression, lang)]
        if not isinstance(step.expression, Quantity):
            chain += filter(None, (step.numbers(digits, lang), step.unconverted(digits, lang)))
        chain.append(self._measure(step.result))
        return [row(EQUALS, part) for n, part in enumerate(chain) if part not in chain[:n]]

    def _equation(
        self, step: Step, parts: list[Node], nodes: Sequence[Value], note: Runs
    ) -> doc.NumberedEquation:
        result, numbering = step.result, self._numbering
        assert result.label is not None
        self._explainer.met([result])
        in_si: dict[str, str] = {}
        for each in self._substitutions.get(id(step), ()):
            in_si |= each.conversions(self.precision.digits, self._lang)
        lead, legend = self._lead(step, result.label), self._explainer.legend(nodes, in_si)
        anchor, number = f"eq-{result.key}", numbering.next(doc.NumberedEquation)
        return doc.NumberedEquation(
            anchor, number, lead, tuple(parts), legend, note, numbering.prefix
        )

    def _fit_units(self, leaves: list[Quantity]) -> Runs:
        stripped = [leaf for leaf in leaves if type(leaf) is Stripped]
        units = {node.symbol: node.stated_unit.label(self._lang) for node in stripped}
        stated = [
            _("{symbol} in {unit}", symbol=Symbol(s), unit=u) for s, u in units.items() if s and u
        ]
        return say(_("Enter {units}.", units=joined(stated)), self._lang) if stated else ()

    def _citation(self, used: Correlation) -> Runs:
        if used in self._introduced:
            return ()
        self._introduced.add(used)
        return self._method(used)

    def _measure(self, result: Quantity) -> Node:
        return layout.measure(self.precision.numeral(result), result.unit, self._lang)


def _sides(equation: Equation) -> tuple[Value, Value]:
    return traced(equation.left), traced(equation.right)


def ranges_of(used: Correlation) -> Message:
    return joined((valid.describe() for valid in used.valid.values()), "; ")
