"""The painter for LaTeX: a scene as a picture within the file, lettered in the document's font.

The strokes are PDF's own operators, so the file needs no drawing package and no other file.
``\\strokes`` is defined in the preamble.
"""

from collections.abc import Iterator, Sequence
from itertools import chain

from calcs.figures.marks import Area, Circles, Line, Pen, Point
from calcs.render.figures.scene import DASHES, FONT_SIZE, PALETTE, Scene, Words
from calcs.render.math.latex import escaped, latex

_ARC = 0.5523  # of the radius: the arms of a Bézier curve that makes a quarter of a circle


def picture(scene: Scene) -> str:
    """A scene's y runs down from its top, and a picture's up from its foot."""
    shapes = (each for each in scene.strokes if not isinstance(each, Words) and each.points)
    texts = (_text(each, scene.height) for each in scene.strokes if isinstance(each, Words))
    return "\n".join(
        [
            rf"\setlength{{\unitlength}}{{1bp}}\fontsize{{{FONT_SIZE}}}{{12}}\selectfont%",
            rf"\begin{{picture}}({scene.width:g},{scene.height:g})",
            rf"\put(0,{scene.height:g}){{\strokes{{q 1 0 0 -1 0 0 cm 1 j",
            *chain.from_iterable(map(_operators, shapes)),
            "Q}}",
            *texts,
            r"\end{picture}",
        ]
    )


def _operators(shape: Line | Area | Circles) -> Iterator[str]:
    if isinstance(shape, Line):
        yield f"{_pen(shape.pen)} {_path(shape.points)} S"
        return
    style = [f"{_rgb(shape.colour, shape.opacity)} rg"] if shape.colour else []
    style += [_pen(shape.outline)] if shape.outline else []
    paint = ("b" if shape.outline else "f") if shape.colour else "s" if shape.outline else "n"
    yield from style
    if isinstance(shape, Area):
        yield f"{_path(shape.points)} {paint}"
    else:
        yield from (f"{_circle(centre, shape.radius)} {paint}" for centre in shape.points)


def _path(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.2f} {y:.2f} {'l' if n else 'm'}" for n, (x, y) in enumerate(points))


def _circle(centre: Point, radius: float) -> str:
    def at(offset: complex) -> str:
        return f"{centre[0] + radius * offset.real:.2f} {centre[1] + radius * offset.imag:.2f}"

    arms = (1 + _ARC * 1j, _ARC + 1j, 1j)
    quarters = (" ".join(at(arm * 1j**turn) for arm in arms) + " c" for turn in range(4))
    return " ".join([f"{at(1)} m", *quarters])


def _pen(pen: Pen) -> str:
    dashes = " ".join(f"{length * pen.width:.2f}" for length in DASHES[pen.dash])
    return f"{_rgb(pen.colour)} RG {pen.width:.2f} w [{dashes}] 0 d"


def _rgb(colour: str, opacity: float = 1, separator: str = " ") -> str:
    """A tint is mixed with the white of the paper."""
    channels = bytes.fromhex(PALETTE[colour][1:])
    return separator.join(f"{1 - opacity * (1 - each / 255):.2f}" for each in channels)


def _text(words: Words, height: float) -> str:
    text = "".join(escaped(p) if isinstance(p, str) else f"${latex(p)}$" for p in words.pieces)
    text = rf"\textcolor[rgb]{{{_rgb(words.colour, separator=',')}}}{{{text}}}"
    text = rf"\makebox[0pt][{words.align[0]}]{{{text}}}"
    if words.upright:
        text = rf"\rotatebox{{90}}{{\smash{{{text}}}}}"
    return rf"\put({words.at[0]:.1f},{height - words.at[1]:.1f}){{{text}}}"
