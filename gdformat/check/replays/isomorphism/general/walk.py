# cython: wraparound=False, initializedcheck=False
"""The least leaf of a search tree. A child is skipped only for its trace, or for an automorphism that was checked.

The pieces of a leaf have at most 2/3 of the vertices, so the calls nest O(log n) deep.
"""

from array import array
from operator import itemgetter

from gdformat.check.replays.isomorphism.general.cells import Cells
from gdformat.check.replays.isomorphism.general.pieces import Pieces
from gdformat.check.report import Report
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints
from gdformat.model.coloured_pairs import by_colour

_READS_PER_STEP = 64
_BY_FORM = itemgetter(0)


class Permutation:
    """Of one piece: `sources[i]` goes to `images[i]`."""

    def __init__(self, length: int) -> None:
        self.sources = SCRATCH.zeros(length)
        self.images = SCRATCH.zeros(length)


class Branching:
    """An inner node: the children yet to be visited, the last first, and the permutations that keep its cells."""

    core: Ints
    children: list[int]

    def __init__(self, split_count: int, trace_length: int) -> None:
        self.split_count = split_count  # With `trace_length`, what `Cells.ascend` needs to come back here.
        self.trace_length = trace_length
        self.permutations: list[Permutation] = []


class Walk:
    """One input, with its colours refined."""

    def __init__(self, report: Report, layers: tuple[Adjacency, ...], colours: list[int]) -> None:
        report.spend(1)
        self.report = report
        self.reads = 0  # Vertices and arcs read that do not yet make a step.
        self.automorphisms: dict[int, list[tuple[list[int], list[int]]]] = {}  # By the first vertex listed.
        self.root = _coloured(layers, colours)
        self.number = SCRATCH.zeros(self.root.n)  # In `_permutations_of`, 1 + each number in the piece; else 0.
        self.root.refine_colours()
        self._spend_work(self.root)

    def spend(self, reads: int) -> None:
        self.reads += reads
        if self.reads >= _READS_PER_STEP:
            self.report.spend(self.reads // _READS_PER_STEP)
            self.reads = 0

    def admit(self, vertices: list[int], images: list[int]) -> None:
        """Take an automorphism of the input, which the caller has checked."""
        moves = [i for i in range(len(vertices)) if vertices[i] != images[i]]
        if moves:
            entry = [vertices[i] for i in moves], [images[i] for i in moves]
            self.automorphisms.setdefault(vertices[moves[0]], []).append(entry)

    def refinement(self) -> list[tuple[int, list[int]]]:
        """For each cell in order, its size, and the cells of the successors of any one of its vertices."""
        cells = self.root
        result = []
        for c in range(cells.n):
            v = cells.at[c]
            if cells.cell[v] == c:
                row = [cells.cell[cells.heads[k]] for k in range(cells.row_start[v], cells.row_start[v + 1])]
                result.append((cells.size[c], sorted(row)))
        return result

    def places(self) -> Ints:
        """That of each vertex's cell."""
        return array("i", self.root.cell)

    def canonical_order(self) -> Ints:
        """The vertices by label."""
        by_label = self._label_leaf(self.root, None)
        self._spend_work(self.root)
        return by_label

    def canonical_rows(self) -> tuple[Ints, Ints]:
        """The first two sections of the code."""
        n = self.root.n
        form = self.root.form(self.canonical_order())
        self._spend_work(self.root)
        return form[1 + n : 1 + 2 * n], form[1 + 2 * n :]

    def _label_leaf(self, cells: Cells, pieces: Pieces | None) -> Ints:
        """The vertices by label. Those that are pieces by themselves fill their cells, and stay as they are."""
        by_label = SCRATCH.zeros(cells.n)
        for i in range(cells.n):
            by_label[i] = cells.at[i]
        if cells.is_discrete():
            return by_label
        if pieces is None:
            pieces = Pieces(cells)
        solved = []
        for p in range(pieces.search(cells.at)):
            if pieces.begin[p + 1] - pieces.begin[p] > 1:
                members = pieces.members(p)
                solved.append(self._least_leaf(pieces.induced(members), members))
        solved.sort(key=_BY_FORM)
        taken = SCRATCH.zeros(cells.n)  # By cell: how many of its labels are given out.
        for _, members in solved:
            for v in members:
                c = cells.cell[v]
                by_label[c + taken[c]] = v
                taken[c] += 1
        return by_label

    def _least_leaf(self, cells: Cells, members: list[int]) -> tuple[Ints, list[int]]:
        """The form of a piece, and its `members` by label."""
        pieces = Pieces(cells)
        path: list[Branching] = []
        node = Branching(0, 0)  # The parent of the present node.
        least = None
        core = pieces.core(cells.at)
        while True:
            if len(core):
                usable = node.permutations if path else self._permutations_of(cells)
                path.append(self._branch(cells, pieces, core, usable))
            else:
                by_label = self._label_leaf(cells, pieces)
                form = cells.form(by_label)
                has_lesser_trace = cells.comparison < 0 or cells.trace_length < cells.least_trace_length
                if least is None or has_lesser_trace or form < least[0]:
                    least = form, [members[by_label[i]] for i in range(cells.n)]
                    cells.keep_trace()
            if not self._advance(cells, path):
                assert least is not None
                return least
            node = path[len(path) - 1]
            core = pieces.core(node.core)

    def _advance(self, cells: Cells, path: list[Branching]) -> bool:
        """Go to the next node whose trace is not too great, if there is one."""
        self._spend_work(cells)
        while path:
            node = path[len(path) - 1]
            if not node.children:
                path.pop()
                continue
            if cells.trace_length > node.trace_length:
                cells.ascend(node.split_count, node.trace_length)
            if cells.descend(node.children.pop()):
                return True
            self._spend_work(cells)
        return False

    def _branch(self, cells: Cells, pieces: Pieces, core: Ints, usable: list[Permutation]) -> Branching:
        """Of each orbit, only the least vertex gets its child."""
        node = Branching(cells.split_count, cells.trace_length)
        node.core = core
        target = pieces.target(core)
        v = target[0]
        c = cells.cell[v]
        lesser = pieces.number  # Borrowed for a union-find of the orbits in cell c. Each has its least as root.
        for i in range(c, c + cells.size[c]):
            lesser[cells.at[i]] = cells.at[i]
        for permutation in usable:
            if _keeps_cells(cells, permutation):
                node.permutations.append(permutation)
                for i in range(len(permutation.sources)):
                    if cells.cell[permutation.sources[i]] == c:
                        u = _least_in_orbit(lesser, permutation.sources[i])
                        v = _least_in_orbit(lesser, permutation.images[i])
                        lesser[max(u, v)] = min(u, v)
        node.children = []
        for v in reversed(target):
            if lesser[v] == v:
                node.children.append(v)
        cells.work += 64 + cells.size[c]
        return node

    def _permutations_of(self, cells: Cells) -> list[Permutation]:
        """The automorphisms that move nothing outside a piece, in its numbers."""
        result: list[Permutation] = []
        for v in range(cells.n):
            self.number[cells.names[v]] = v + 1
        for v in range(cells.n):
            for vertices, images in self.automorphisms.get(cells.names[v], ()):
                self.spend(4 * len(vertices))
                permutation = Permutation(len(vertices))
                is_inside = True
                for i in range(len(vertices)):
                    source = vertices[i]
                    image = images[i]
                    permutation.sources[i] = self.number[source] - 1
                    permutation.images[i] = self.number[image] - 1
                    is_inside = is_inside and self.number[source] > 0
                if is_inside:
                    result.append(permutation)
        for v in range(cells.n):
            self.number[cells.names[v]] = 0
        return result

    def _spend_work(self, cells: Cells) -> None:
        self.spend(cells.work)
        cells.work = 0


def _keeps_cells(cells: Cells, permutation: Permutation) -> bool:
    for i in range(len(permutation.sources)):
        cells.work += 2
        if cells.cell[permutation.sources[i]] != cells.cell[permutation.images[i]]:
            return False
    return True


def _least_in_orbit(lesser: Ints, v: int) -> int:
    while lesser[v] != v:
        lesser[v] = lesser[lesser[v]]
        v = lesser[v]
    return v


def _coloured(layers: tuple[Adjacency, ...], colours: list[int]) -> Cells:
    """The partition by colours of a whole input."""
    successors = layers[0]
    cells = Cells(successors.n, len(layers))
    if len(layers) == 1:
        cells.row_start = successors.start_view
        cells.heads = successors.heads_view
    else:
        arcs = len(successors.heads)
        cells.row_start = successors.start + array("i", [arcs + start for start in layers[1].start[1:]])
        cells.heads = successors.heads + layers[1].heads
    for v in range(cells.n):
        cells.names[v] = v
        if not colours:
            cells.append(v, 0)
    if colours:
        rank, order = by_colour(colours)
        for v in range(cells.n):
            cells.append(order[v], rank[order[v]])
    return cells
