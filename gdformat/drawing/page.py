"""A whole picture: the caption, the parts side by side with their titles and notes, and the legend."""

import re
from collections.abc import Mapping, Sequence

import msgspec

from gdformat.drawing.depicted import Depicted
from gdformat.drawing.scene import Line, Node, Pen, Scene, in_rows
from gdformat.drawing.style import AMBER, GREEN, GREY, INK, PALE, RED, WHITE
from gdformat.drawing.text import printable, shortened, wrapped
from gdformat.model.answer import Membership
from gdformat.model.optimisation import Bounded

_MARGIN = 16
_WIDTH = 1300
_VERDICT_COLOURS = {"valid": GREEN, "invalid": RED, "malformed": RED, "undecided": AMBER}

Caption = list[tuple[str, str]]  # Paragraphs, each with its colour. The first is the heading.


def caption_of(depicted: Depicted, more_facts: Mapping[str, str]) -> Caption:
    parameters, answer = msgspec.to_builtins(depicted.parameters), depicted.answer
    formula = " ".join(re.sub("#.*", "", parameters.pop("formula", "")).split())
    given = [value if name == "class" else f"{name} {value}" for name, value in parameters.items()]
    plain = {name: _shown(value) for name, value in depicted.members.items() if isinstance(value, int | str)}
    if isinstance(answer, Bounded):  # A bound that only repeats the value is left out.
        plain = {name: text for name, text in plain.items() if name not in answer.bounds_met}
    if isinstance(answer, Membership) and answer.obstruction:
        plain["obstruction"] = answer.obstruction.type
    facts = [f"{name.replace('_', ' ')}: {text}" for name, text in {**plain, **more_facts}.items() if text]
    caption = [(", ".join([depicted.problem.name, *given]), INK)]
    caption += [(text, colour) for text, colour in ((printable(formula), GREY), ("; ".join(facts), INK)) if text]
    verdict = depicted.verdict
    if verdict is None:
        return [*caption, ("not checked", GREY)]
    reason = f": {printable(shortened(verdict.reason or '', 600))} [{verdict.code}]" if verdict.code else ""
    notes = [(printable(note), GREY) for note in verdict.notes]
    return [*caption, (verdict.verdict + reason, _VERDICT_COLOURS[verdict.verdict]), *notes]


def _shown(value: object) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else printable(shortened(str(value), 80))


def page_of(parts: Sequence[Scene], caption: Caption, captioned: bool) -> Scene:
    """The top left corner is the origin."""
    keys = {text: sample for part in parts for text, sample in part.keys.items()}
    strokes = {node.stroke for part in parts for node in part.nodes + part.backdrop}
    strokes |= {line.pen.colour for part in parts for line in part.lines}
    keys = {
        text: sample for text, sample in keys.items() if not isinstance(sample, Pen) or sample.colour in strokes | {INK}
    }
    if RED in strokes:
        keys["at fault"] = PALE[RED], RED
    visible = [part for part in parts if part.nodes or part.backdrop or part.lines or part.notes]
    blocks = [in_rows([_panel(part, captioned) for part in visible], _WIDTH, 44, centred=False)]
    width = max(blocks[0].extent().real, 340)
    if captioned and caption:
        heading = Scene()
        heading.write(-20j, caption[0][0], 15, INK, "start", bold=True)
        heading.absorb(_paragraphs(caption[1:], width, 12), -8j)
        blocks.insert(0, heading)
    if captioned and keys:
        blocks.append(in_rows([_key(text, sample) for text, sample in keys.items()], width, 18, row_gap=4))
    page = Scene()
    page.absorb(in_rows(blocks, 0, 18), complex(_MARGIN, _MARGIN))
    corner = page.bounds()[1] + complex(_MARGIN, _MARGIN)
    width, height = round(corner.real), round(corner.imag)
    page.backdrop.insert(0, Node(complex(width, height) / 2, width, height, "box", "", WHITE, ""))
    page.title = "; ".join(text for text, _ in caption) or visible[0].title
    return page


def _panel(part: Scene, captioned: bool) -> Scene:
    panel = Scene()
    if captioned and part.title:
        panel.write(-18j, part.title, 12, GREY, "start", bold=True)
    extent = part.extent()
    width = max(extent.real, panel.extent().real, 200 * bool(part.notes))
    panel.absorb(part, complex((width - extent.real) / 2))
    if captioned:
        panel.absorb(_paragraphs([(" ".join(part.notes), GREY)], width, 11), (extent.imag + 10) * 1j)
    return panel


def _paragraphs(paragraphs: Caption, width: float, size: float) -> Scene:
    scene = Scene()
    for text, colour in paragraphs:
        for line in wrapped(text, width, size):
            scene.write(len(scene.nodes) * size * 1.4j, line, size, colour, "start")
    return scene


def _key(text: str, sample: Pen | tuple[str, str]) -> Scene:
    scene = Scene()
    if isinstance(sample, Pen):
        scene.lines.append(Line([-24 + 0j, 0j], sample))
    else:
        scene.add(Node(-6 + 0j, 12, 12, "round", "", *sample))
    scene.write(6, text, 11, GREY, "start")
    return scene
