"""Change every run of some blocks, wherever in them it stands."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from calcs.render import document as doc
from calcs.render.document import Block, Runs


def rewritten(block: Block, change: Callable[[Runs], Runs]) -> Block:
    def cells(row: Iterable[Runs]) -> tuple[Runs, ...]:
        return tuple(map(change, row))

    def meanings(legend: doc.Legend) -> doc.Legend:
        return tuple((symbol, change(meaning)) for symbol, meaning in legend)

    match block:
        case doc.Heading() | doc.Paragraph():
            runs = change(block.runs)
            return block if runs == block.runs else replace(block, runs=runs)
        case doc.NumberedEquation(anchor, number, label, parts, legend, note, prefix):
            label, note = change(label), change(note)
            return doc.NumberedEquation(
                anchor, number, label, parts, meanings(legend), note, prefix
            )
        case doc.Verdict(anchor, ok, word, label, findings, advice, legend):
            said = change(label), cells(findings), change(advice), meanings(legend)
            return doc.Verdict(anchor, ok, word, *said)
        case doc.Table(caption=caption, header=header, rows=rows):
            body = tuple(map(cells, rows))
            return replace(block, caption=change(caption), header=cells(header), rows=body)
        case doc.Picture():
            return replace(block, caption=change(block.caption))
        case doc.Listing(items):
            return doc.Listing(tuple((anchor, change(runs)) for anchor, runs in items))
    return block


def scoped(blocks: Iterable[Block], scope: str) -> list[Block]:
    """Blocks whose anchors stay their own beside another calculation's. References are shared."""

    blocks = list(blocks)
    anchors = {getattr(block, "anchor", "") for block in blocks}

    def link(run: doc.Run) -> doc.Run:
        if not isinstance(run, doc.Link) or run.anchor.startswith("ref-"):
            return run
        if run.anchor not in anchors:  # it stands in a section that is left out
            return run.text
        return replace(run, anchor=f"{scope}-{run.anchor}")

    changed = (rewritten(block, lambda runs: tuple(map(link, runs))) for block in blocks)
    return [
        replace(block, anchor=f"{scope}-{block.anchor}")
        if isinstance(block, doc.Numbered | doc.Verdict | doc.Heading)
        else block
        for block in changed
    ]
