# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""The least leaf of the search tree, and the automorphisms that let a checker skip what was skipped here.

Individualisation and refinement (McKay and Piperno, "Practical graph isomorphism, II", 2014), where a leaf is a
partition that falls into pieces. Those are searched in turn, and have at most 2/3 of the vertices, so the calls nest
O(log n) deep. A node takes O((n + m) log n); there can be exponentially many.

Children are tried in rising order. A checker that takes the least vertex of each orbit thus visits no other nodes.
"""

from collections.abc import Sequence
from operator import itemgetter

from gdformat.algorithms.budget import Budget
from gdformat.algorithms.isomorphism.general.links import Links
from gdformat.algorithms.isomorphism.general.partition import Partition
from gdformat.algorithms.isomorphism.general.piece import Piece, whole
from gdformat.algorithms.structures.random_numbers import Lehmer
from gdformat.algorithms.structures.union_find import UnionFind
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints, zeros

_WORK_PER_STEP = 64
_BATCH = 4096
_REMEMBERED_BYTES = 1 << 27  # For the leaves of one search, beside the best.
_FORM = itemgetter(0)


class Labeller:
    """One input. Making it refines the colours, and `label` does the rest."""

    def __init__(self, layers: Sequence[Adjacency], colours: Sequence[int], budget: Budget) -> None:
        self.partition = Partition(whole(layers[0], layers[len(layers) - 1], colours))
        self.partition.refine_all()
        self.pieces = UnionFind(self.partition.piece.n)
        self.budget = budget
        self.unpaid = 0
        self.random = Lehmer(0)
        self.automorphisms: list[tuple[list[int], list[int]]] = []  # The vertices that move, and their images.

    def label(self) -> tuple[Ints, Ints, list[int]]:
        """The lengths of the code's rows, the rows, and each vertex's label. Raises OutOfBudget."""
        piece = self.partition.piece
        order = self.assemble(self.partition, None)
        form = piece.form(order)
        labelling = [0] * piece.n
        for i in range(piece.n):
            labelling[order[i]] = i
        return form[1 + piece.n : 1 + 2 * piece.n], form[1 + 2 * piece.n :], labelling

    def pay(self, partition: Partition) -> None:
        self.unpaid += partition.work
        partition.work = 0
        if self.unpaid >= _BATCH:
            self.budget.spend(self.unpaid // _WORK_PER_STEP)
            self.unpaid = 0

    def assemble(self, partition: Partition, links: Links | None) -> Ints:
        """The vertices by label at a leaf. Equal pieces come in a random order, so that two equivalent leaves give a
        random automorphism: a few of those join the orbits of any number of twins."""
        n = partition.piece.n
        order = SCRATCH.zeros(n)
        for i in range(n):
            order[i] = partition.order[i]
        if partition.cells == n:
            return order
        if links is None:
            links = Links(partition, self.pieces)
        links.find(n)
        groups: dict[int, list[int]] = {}
        for i in range(n):
            v = partition.order[i]
            if links.size[links.leader[v]] > 1:
                groups.setdefault(links.leader[v], []).append(v)
            elif i > partition.cell[v]:
                j = partition.cell[v] + self.random.scaled_below(i + 1 - partition.cell[v])
                order[i] = order[j]
                order[j] = v
        labelled = []
        for members in groups.values():
            search = Search(self, links.cut_out(members))
            search.run()
            labelled.append((search.form, [members[search.order[i]] for i in range(len(members))]))
            i = len(labelled) - 1
            j = self.random.scaled_below(i + 1)
            labelled[i], labelled[j] = labelled[j], labelled[i]
        labelled.sort(key=_FORM)
        used = SCRATCH.zeros(n)
        for _, members in labelled:
            for v in members:
                order[partition.cell[v] + used[partition.cell[v]]] = v
                used[partition.cell[v]] += 1
        return order


class PathNode:
    """An inner node on the present path, with what restores it."""

    def __init__(self, children: list[int], core: int, cells: int, traced: int) -> None:
        self.children = children
        self.core = core  # The size of its core, as `Links` defines that.
        self.cells = cells
        self.traced = traced
        self.tried = 0  # How many children have been taken or skipped.
        self.applied = 0  # How many of the search's automorphisms have been offered to `lesser`.
        self.lesser: dict[int, int] = {}  # For a child, a lesser one in its orbit.

    def least(self, child: int) -> int:
        """The least child in this one's orbit: a union-find on the children alone, since a node may have few."""
        root = child
        while root in self.lesser:
            root = self.lesser[root]
        while child != root:
            above = self.lesser[child]
            self.lesser[child] = root
            child = above
        return root


class Search:
    """The tree of one piece. After `run`, `order` and `form` are those of its least leaf."""

    order: Ints
    form: Ints

    def __init__(self, labeller: Labeller, piece: Piece) -> None:
        self.labeller = labeller
        self.piece = piece
        self.partition = Partition(piece)
        self.links = Links(self.partition, self.labeller.pieces)
        self.nodes: list[PathNode] = []
        self.path: list[int] = []  # The vertex that was individualised at each node.
        self.generators: list[Ints] = []
        self.leaves: dict[bytes, tuple[Ints, list[int]]] = {}  # By form and trace: a leaf's order and path.
        self.best_key = b""
        self.remembered = 0  # The bytes that those take.

    def run(self) -> None:
        partition = self.partition
        if not self._open(self.piece.n):
            self.order = self.labeller.assemble(partition, self.links)
            self.form = self.piece.form(self.order)
            self.labeller.pay(partition)
        while self.nodes:
            self.labeller.pay(partition)
            depth = len(self.nodes) - 1
            node = self.nodes[depth]
            del self.path[depth:]
            # A first child is followed down to a leaf even if it is behind, for the automorphism that may come of it.
            first = node.tried == 0
            child = self._next_child(node)
            if child < 0:
                self.nodes.pop()
                continue
            if not first:
                partition.take_back(node.cells, node.traced)
                partition.standing = 0
            behind = partition.standing > 0
            partition.individualise(child, not first)
            self.path.append(child)
            if behind:
                node.tried = len(node.children)
            if (first or partition.standing <= 0) and not self._open(node.core):
                self._visit_leaf()

    def _open(self, within: int) -> bool:
        """Push the present partition as a node, unless it is a leaf."""
        core = self.links.narrow(within)
        if core:
            self.nodes.append(PathNode(self.links.target(core), core, self.partition.cells, self.partition.traced))
        return core > 0

    def _next_child(self, node: PathNode) -> int:
        if 0 < node.tried < len(node.children):
            while node.applied < len(self.generators):
                self._join_orbits(node, self.generators[node.applied])
                node.applied += 1
        while node.tried < len(node.children):
            node.tried += 1
            if node.children[node.tried - 1] not in node.lesser:
                return node.children[node.tried - 1]
        return -1

    def _join_orbits(self, node: PathNode, image: Ints) -> None:
        """By an automorphism, if it fixes the path to the node."""
        self.partition.work += 8
        for v in self.path:
            if image[v] != v:
                return
        self.partition.work += 8 * len(node.children)
        for v in node.children:
            one = node.least(v)
            other = node.least(image[v])
            if one != other:
                node.lesser[max(one, other)] = min(one, other)

    def _visit_leaf(self) -> None:
        partition = self.partition
        found = self.labeller.automorphisms
        before = len(found)
        order = self.labeller.assemble(partition, self.links)
        form = self.piece.form(order)
        partition.work += 2 * len(form)
        key = form.tobytes() + partition.copy_of_trace().tobytes()
        known = self.leaves.get(key)
        if known is not None or partition.standing > 0:
            del found[before:]  # A checker will not come here.
        if known is not None:
            self._jump_back(order, known[0], known[1])
            return
        is_best = partition.standing < 0
        if partition.standing == 0:
            is_best = partition.traced < partition.bound_length or form < self.form
        if is_best:
            if self.remembered > _REMEMBERED_BYTES:
                self.leaves.pop(self.best_key, None)
            self.order = order
            self.form = form
            self.best_key = key
            partition.bind()
        if is_best or self.remembered <= _REMEMBERED_BYTES:
            kept = kept_array = zeros(self.piece.n)
            for i in range(self.piece.n):
                kept[i] = order[i]
            self.leaves[key] = kept_array, self.path[:]
            self.remembered += 2 * len(key) + 256

    def _jump_back(self, order: Ints, earlier_order: Ints, earlier_path: list[int]) -> None:
        """Two leaves are alike, and so are the subtrees at which their paths part."""
        image = image_array = zeros(self.piece.n)
        for i in range(self.piece.n):
            image[order[i]] = earlier_order[i]
        self.generators.append(image_array)
        moved = []
        images = []
        for i in range(self.piece.n):
            if image[i] != i:
                moved.append(self.piece.names[i])
                images.append(self.piece.names[image[i]])
        self.labeller.automorphisms.append((moved, images))
        depth = 0
        while self.path[depth] == earlier_path[depth]:
            depth += 1
        del self.nodes[depth + 1 :]
