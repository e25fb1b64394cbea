"""Recognising circular-arc graphs."""

from gdformat.algorithms.arcs.recognize import recognize
from gdformat.algorithms.budget import OutOfBudget
from gdformat.algorithms.circular_arc.recognize import MOST_VERTICES, TooLarge, recognize_circular_arc
from gdformat.model.arcs.classes import ModelAnswer
from gdformat.model.arcs.model import ArcModel
from gdformat.model.circular_arc import CircularArcAnswer
from gdformat.model.form import NoWitness
from gdformat.model.graph import Graph
from gdformat.model.messages import Flag, Message
from gdformat.solvers.task import Solution, Solver, Solvers, Task

_SUBCLASSES_FROM = 500  # With fewer vertices, the general method is as quick as a linear one that may fail.
_HELLY_DEGREE = 32  # The search for a Helly model takes a step for each neighbour of a vertex of least degree.


def _recognize(task: Task[Graph | ArcModel]) -> Solution:
    subject = task.inputs[0]
    if isinstance(subject, ArcModel):
        return _member(ArcModel(kind="arc-model", n=subject.n, endpoints=subject.endpoints))
    try:
        return _decide(task, subject)
    except OutOfBudget:
        return _left_open(None)
    except TooLarge as error:
        if error.vertices > MOST_VERTICES:
            return _left_open(f"the method takes at most {MOST_VERTICES:,} vertices that are not twins")
        return _left_open(
            Message("its tables need {:,} MiB or more; {} allows that", (error.memory >> 20) + 1, Flag("memory_limit"))
        )


def _decide(task: Task[Graph | ArcModel], graph: Graph) -> Solution:
    for class_ in _quick_subclasses(graph):
        found = recognize(class_, graph, task.limits).answer
        if isinstance(found, ModelAnswer) and found.model:
            return _member(found.model)
    answer = recognize_circular_arc(graph.adjacency, task.budget, task.options.memory_limit << 20)
    if not (answer.model or answer.obstruction):
        return _left_open("the method found neither a model nor an obstruction; please report this graph")
    return Solution(answer, NoWitness())


def _quick_subclasses(graph: Graph) -> tuple[str, ...]:
    """Those whose models are found in about linear time, at any size."""
    if graph.n < _SUBCLASSES_FROM:
        return ()
    is_thin = min(map(graph.adjacency.degree, range(graph.n))) <= _HELLY_DEGREE
    return "helly-circular-arc" if is_thin else "interval", "proper-circular-arc"


def _member(model: ArcModel) -> Solution:
    return Solution(CircularArcAnswer(True, model), NoWitness())


def _left_open(advice: str | None) -> Solution:
    return Solution(CircularArcAnswer(), NoWitness(), decided=False, advice=advice)


SOLVERS: Solvers = {
    "circular-arc": Solver(_recognize, options=("time_limit", "effort", "memory_limit")),
}
