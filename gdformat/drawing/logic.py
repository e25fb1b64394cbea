"""The sets and partitions of formulas."""

import re
from collections.abc import Sequence
from functools import partial

from msgspec import UNSET

from gdformat.drawing.depicted import Depicted, Shown, Shows, given, marking
from gdformat.drawing.graphs import AnyGraph
from gdformat.drawing.marks import Marks
from gdformat.drawing.obstructions import existing
from gdformat.drawing.scene import Scene
from gdformat.drawing.style import CLASSES, INK
from gdformat.drawing.text import counted, printable, shortened
from gdformat.model.logic.answers import MinDegreeAnswer, PartitionAnswer, SatisfiedAnswer
from gdformat.model.verdict import Claim

_MOST_NUMBERS = 12


def mark_sets(sets: dict[str, list[int]], graph: AnyGraph, marks: Marks, scene: Scene) -> None:
    """Sets may overlap, so each combination has a colour."""
    homes: list[tuple[str, ...]] = [()] * graph.n
    for name in sorted(sets):
        for v in existing(sets[name], graph.n):
            homes[v] += (printable(shortened(name, 18)),)
    number = {names: i for i, names in enumerate(sorted(set(homes) - {()}))}
    marks.classes = [number.get(names, -1) for names in homes] if number else ()
    marks.order = sorted(range(graph.n), key=homes.__getitem__) if number else None
    if len(number) > len(CLASSES):
        marks.badges = [shortened(",".join(names), 18) for names in homes]
    else:
        scene.keys |= {shortened(f"in {' and '.join(names)}", 60): (CLASSES[i], INK) for names, i in number.items()}


def mark_partition(
    partitions: list[list[list[int]]], claim: Claim | None, graph: AnyGraph, marks: Marks, scene: Scene
) -> None:
    """The one at fault, or else the first, which has the fewest parts."""
    found = re.match(r"/answer/partitions/(\d+)", (claim and claim.pointer) or "")
    wrong = set(claim.vertices if claim else ())
    holders = (parts for parts in partitions if wrong in map(set, parts))
    parts = partitions[int(found[1])] if found else next(holders, partitions[0])
    home = {v: i for i, part in enumerate(parts) for v in part}
    marks.classes = classes = [home.get(v, -1) for v in range(graph.n)]
    marks.badges = classes if len(parts) > len(CLASSES) else ()
    marks.order = sorted(range(graph.n), key=classes.__getitem__)
    scene.keys[f"{counted(len(parts), 'part')}, with a colour each"] = CLASSES[0], INK


def _show_sets(_: Depicted, answer: SatisfiedAnswer | MinDegreeAnswer) -> Shown:
    return Shown(marking(given(mark_sets, answer.sets)))


def _show_parts(depicted: Depicted, answer: PartitionAnswer) -> Shown:
    step = partial(mark_partition, answer.partitions, depicted.refutation) if answer.partitions else None
    lists = {"values": answer.values, "counts": answer.counts}
    return Shown(marking(step), facts={name: _listed(each) for name, each in lists.items() if each is not UNSET})


def _listed(numbers: Sequence[object]) -> str:
    shown = [shortened(str(number), 20) for number in numbers[:_MOST_NUMBERS]]
    return ", ".join(shown + ["…"] * (len(numbers) > _MOST_NUMBERS)) or "none"


SHOWS: Shows = {SatisfiedAnswer: _show_sets, MinDegreeAnswer: _show_sets, PartitionAnswer: _show_parts}
