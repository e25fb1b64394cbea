"""Recognising chordal, split, threshold and trivially perfect graphs."""

from gdformat.algorithms.chordal.cliques import elimination_or_hole
from gdformat.algorithms.chordal.degrees import recognize_split, recognize_threshold, recognize_trivially_perfect
from gdformat.model.chordal import (
    ChordalAnswer,
    ForbiddenSubgraph,
)
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph
from gdformat.solvers.task import Solution, Solver, Solvers, Task


def _chordal(task: Task[Graph]) -> Solution:
    member, vertices = elimination_or_hole(task.inputs[0].adjacency)
    if member:
        return Solution(ChordalAnswer(True, vertices), NoWitness())
    return Solution(ChordalAnswer(False, obstruction=ForbiddenSubgraph("hole", vertices)), NoWitness())


def _split(task: Task[Graph]) -> Solution:
    return Solution(recognize_split(task.inputs[0].adjacency), NoWitness())


def _threshold(task: Task[Graph]) -> Solution:
    return Solution(recognize_threshold(task.inputs[0].adjacency), NoWitness())


def _trivially_perfect(task: Task[Graph]) -> Solution:
    return Solution(recognize_trivially_perfect(task.inputs[0].adjacency), NoWitness())


SOLVERS: Solvers = {
    "chordal": Solver(_chordal),
    "split": Solver(_split),
    "threshold": Solver(_threshold),
    "trivially-perfect": Solver(_trivially_perfect),
}
