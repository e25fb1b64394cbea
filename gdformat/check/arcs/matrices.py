"""The matrix of a member of an arc class, a row a vertex, from an answer whose membership is proved already."""

from array import array

from gdformat.check.report import Refuted
from gdformat.model.adjacency import Adjacency
from gdformat.model.arcs.classes import ModelAnswer, RoundAnswer, RoundWitness
from gdformat.model.arcs.model import ArcModel, graph_of
from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.graph import Graph
from gdformat.model.limits import Limits
from gdformat.model.matrix import Runs


def class_matrix(
    class_: str, subject: Graph | ArcModel, answer: ModelAnswer | RoundAnswer, witness: object, limits: Limits
) -> tuple[Runs, Ints | None]:
    """The columns are the maximal cliques; or the vertices, in the order returned, and the rows neighbourhoods."""
    if isinstance(answer, ModelAnswer):
        assert answer.model
        return _of_proper_model(answer.model) if class_ == "proper-circular-arc" else (_cliques(answer.model), None)
    if isinstance(witness, RoundWitness) and witness.model:
        return _of_proper_model(witness.model)
    order = array("i", answer.order or ())
    return _in_order(graph_of(subject, limits).adjacency, order, class_ == "concave-round"), order


def _cliques(model: ArcModel) -> Runs:
    """In a Helly model each maximal clique lies where a start is followed by an end. There must be no other such place.

    If all arcs through one such place p pass another, then the shortest that starts at p and the shortest that ends
    there go round the circle together. Only then are the places compared, in O(n log n).
    """
    endpoints = array("i", model.endpoints)
    size = len(endpoints)
    before = zeros(size + 1)  # The columns before each endpoint, counting one that lies just before it.
    for at in range(size):
        # Starts are even and ends odd. A column lies before each end that follows a start.
        before[at + 1] = before[at] + (endpoints[at] & 1 and not endpoints[at - 1] & 1)
    columns = before[size]
    origin = model.runs.start  # The arcs, in places of the model. `start` and `length` are in columns.
    extent = model.runs.length
    runs = Runs(columns, zeros(model.n), zeros(model.n))
    start = runs.start
    length = runs.length
    starting = array("i", [columns]) * columns  # The shortest run that starts, or ends, at each column.
    ending = array("i", [columns]) * columns
    for v in range(len(start)):
        end = origin[v] + extent[v]
        length[v] = (before[end] if end <= size else columns + before[end - size]) - before[origin[v]]
        if length[v] < columns:
            start[v] = before[origin[v]] % columns
            last = (start[v] + length[v] - 1) % columns
            starting[start[v]] = min(starting[start[v]], length[v])
            ending[last] = min(ending[last], length[v])
    for at in range(columns):
        if starting[at] + ending[at] > columns + 1:
            if not _has_dominated_column(runs):
                break
            message = "the model must have a start followed by an end only once for each maximal clique"
            raise Refuted("witness.evidence", "", message)
    return runs


def _has_dominated_column(runs: Runs) -> bool:
    """Whether, for some column, the arcs that miss it leave another one uncovered."""
    columns = runs.places
    start = runs.start
    length = runs.length
    first_event = unset(columns)  # Lists by column: 2v where the gap of v begins, and 2v + 1 where the arc does.
    next_event = zeros(2 * len(start))
    cover = _Cover(columns)  # Holds the arcs that miss the column of the sweep.
    for v in range(len(start)):
        if length[v] < columns:
            for event in range(2 * v, 2 * v + 2):
                at = start[v] if event & 1 else (start[v] + length[v]) % columns
                next_event[event] = first_event[at]
                first_event[at] = event
            if start[v] + length[v] < columns:  # It misses the last column.
                cover.add(start[v], length[v], 1)
    for at in range(columns):
        event = first_event[at]
        while event >= 0:
            cover.add(start[event >> 1], length[event >> 1], -1 if event & 1 else 1)
            event = next_event[event]
        if cover.covered[1] < columns - 1:
            return True
    return False


class _Cover:
    """A segment tree that counts the columns in a changing set of runs. The root is node 1."""

    def __init__(self, columns: int) -> None:
        self.columns = columns
        self.size = 1
        while self.size < columns:
            self.size *= 2
        self.whole = zeros(2 * self.size)  # How many runs hold all of a node's columns, and not of its parent's.
        self.covered = zeros(2 * self.size)  # How many of its columns the runs counted at it or below it hold.

    def add(self, start: int, length: int, change: int) -> None:
        """Put a run in, with the change 1, or take it out, with -1. It may wrap round."""
        self._add(1, 0, self.size, start, min(start + length, self.columns), change)
        self._add(1, 0, self.size, 0, start + length - self.columns, change)

    def _add(self, node: int, low: int, high: int, begin: int, end: int, change: int) -> None:
        if end <= low or high <= begin:
            return
        if begin <= low and high <= end:
            self.whole[node] += change
        else:
            self._add(2 * node, low, (low + high) >> 1, begin, end, change)
            self._add(2 * node + 1, (low + high) >> 1, high, begin, end, change)
        below = self.covered[2 * node] + self.covered[2 * node + 1] if node < self.size else 0
        self.covered[node] = high - low if self.whole[node] else below


def _of_proper_model(model: ArcModel) -> tuple[Runs, Ints]:
    """Arcs end in the order of their starts, so an arc's neighbours end in it, and the next ones start in it."""
    n = model.n
    endpoints = array("i", model.endpoints)
    starts_before = zeros(2 * n + 1)
    result = zeros(n)
    order = result
    for at in range(2 * n):
        starts_before[at + 1] = starts_before[at] + 1 - (endpoints[at] & 1)
        if not endpoints[at] & 1:
            order[starts_before[at]] = endpoints[at] >> 1
    origin = model.runs.start  # The arcs, in places of the model. `start` and `length` are in columns.
    extent = model.runs.length
    runs = Runs(n, zeros(n), zeros(n))
    start = runs.start
    length = runs.length
    for v in range(n):
        end = origin[v] + extent[v]
        starts = (starts_before[end] if end <= 2 * n else n + starts_before[end - 2 * n]) - starts_before[origin[v]]
        # One vertex for each endpoint in the arc, but its own two count once.
        length[v] = min(extent[v] - 1, n)
        if length[v] < n:
            start[v] = (starts_before[origin[v]] + starts - length[v]) % n
    return runs, result


def _in_order(graph: Adjacency, order: Ints, closed: bool) -> Runs:
    """The neighbourhoods as runs of the order, which they are known to be."""
    begin = graph.start
    heads = graph.heads
    n = len(order)
    place = zeros(n)
    for at in range(n):
        place[order[at]] = at
    runs = Runs(n, zeros(n), zeros(n))
    start = runs.start
    length = runs.length
    held_by = unset(n)  # The last vertex whose neighbourhood has each place.
    for v in range(n):
        length[v] = begin[v + 1] - begin[v] + closed
        if closed:
            held_by[place[v]] = v
        for i in range(begin[v], begin[v + 1]):
            held_by[place[heads[i]]] = v
        if 0 < length[v] < n:
            at = place[v if closed else heads[begin[v]]]
            while held_by[at - 1] == v:
                at = (at - 1) % n
            start[v] = at
    return runs
