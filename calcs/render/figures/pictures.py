"""A case's figures as the blocks of a document."""

from collections.abc import Callable
from itertools import count
from typing import NamedTuple

from calcs.figures.canvas import WIDTH, described
from calcs.render.document import Block, Paragraph, Picture
from calcs.render.figures.layout import laid_out
from calcs.render.figures.scene import Scene
from calcs.render.words import say
from calcs.sheet import Worked, _
from calcs.sheet.note import Figure


class Painting(NamedTuple):
    svg: str
    png: bytes
    is_constant: bool = False  # the same for every case
    scene: Scene | None = None


Painter = Callable[[Figure, Worked, str], Painting]


def unpainted(figure: Figure, worked: Worked, lang: str) -> Painting:
    """Only the scene, which is all that LaTeX needs."""
    description = described(figure, worked)
    scene = laid_out(description, worked.note.language(lang))
    return Painting("", b"", description.is_constant, scene)


def by_matplotlib(figure: Figure, worked: Worked, lang: str) -> Painting:
    from calcs.render.figures.plotted import svg_and_png

    bare = unpainted(figure, worked, lang)
    assert bare.scene is not None
    svg, png = svg_and_png(bare.scene, f"{worked.note.id}-{figure.key}")
    return bare._replace(svg=svg, png=png)


def pictures(worked: Worked, lang: str, paint: Painter = by_matplotlib) -> list[Block]:
    """Every figure of a case. One that fails leaves a sentence, and the document stands."""
    blocks: list[Block] = []
    numbers, lang = count(1), worked.note.language(lang)
    for figure in (each for each in worked.note.figures if each.section is not None):
        try:
            svg, png, _is_constant, scene = paint(figure, worked, lang)
        except Exception:
            missing = _(
                "A figure is left out, as it cannot be drawn for these inputs: {caption}",
                caption=figure.caption,
            )
            blocks.append(Paragraph(say(missing, lang)))
        else:
            caption, size = say(figure.caption, lang), (WIDTH, figure.height)
            anchor = f"figure-{figure.key}"
            blocks.append(Picture(anchor, caption, svg, png, size, next(numbers), scene=scene))
    return blocks
