"""What was removed, marked on the input; and the rest as an answer of its own."""

from msgspec import UNSET

from gdformat.drawing.depicted import Depicted, Shown, Shows, members_of
from gdformat.drawing.kinds import draw_document
from gdformat.drawing.obstructions import existing
from gdformat.drawing.style import AMBER, PALE
from gdformat.model.deletions import DeletionsAnswer, others
from gdformat.model.graph import Graph
from gdformat.model.matrix import Matrix
from gdformat.model.parts import Parts


def _show(depicted: Depicted, answer: DeletionsAnswer) -> Shown:
    subject = next(iter(depicted.inputs), None)
    if not isinstance(subject, Graph | Matrix):
        return Shown()
    look, parts = depicted.look(), Parts(subject)
    removed = existing(answer.removed or (), parts.count)
    look.marks.mark(removed, AMBER)
    scene = draw_document(subject, look)
    if removed:
        scene.keys["removed"] = PALE[AMBER], AMBER
    if answer.removed is UNSET or answer.rest is UNSET:
        return Shown(inputs=[scene])
    part, members = parts.named(others(parts.count, answer.removed)), members_of(answer.rest)
    rest = Depicted(
        depicted.problem.recognition, depicted.parameters, [part], answer.rest, members, None, fold=depicted.fold
    )
    return Shown(inputs=[scene], rest=rest)


SHOWS: Shows = {DeletionsAnswer: _show}
