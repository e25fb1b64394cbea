"""Rows that are runs of a PC tree's leaves stay runs in all its orders, and force all that it fixes. O(n log n)."""

from collections import defaultdict

from gdformat.check.report import Refuted
from gdformat.model.arrays import unset, zeros
from gdformat.model.matrix import Runs
from gdformat.model.pc import PcTree


class Projections:
    """Row r is `length[r]` neighbours of `node[r]` from `start[r]`. An empty or full row has the node -1."""

    def __init__(self, runs: Runs) -> None:
        self.node = unset(len(runs.start))
        self.start = zeros(len(runs.start))
        self.length = runs.length[:]


def project_rows(tree: PcTree, runs: Runs) -> Projections:
    """Every row is a run of one node's neighbours; at a P node, one of them or all but one."""
    n = tree.n
    root = tree.shape.count - 1
    child_start = tree.shape.child_start
    children = tree.shape.children
    first = tree.shape.first
    size = tree.shape.size
    owner = unset(n + 1)  # The node with two children that meet just before each place, and the later one's position.
    position = zeros(n + 1)
    is_p_node = zeros(root + 1)
    for node in range(n, root + 1):
        is_p_node[node] = tree.nodes[node - n].type == "p"
        for slot in range(child_start[node] + 1, child_start[node + 1]):
            owner[first[children[slot]]] = node
            position[first[children[slot]]] = slot - child_start[node]

    result = Projections(runs)
    node_of = result.node
    start = result.start
    length = result.length
    given = runs.start
    for row in range(len(given)):
        if length[row] == 0 or length[row] == n:
            continue
        wraps = given[row] + length[row] > n  # Then its zeros do not, and stand in for it.
        # The leaves from `low` up to `high` are its ones, or if it wraps its zeros.
        low = given[row] + length[row] - n if wraps else given[row]
        high = given[row] if wraps else low + length[row]
        if low == 0 and first[owner[high]] > 0:  # At an end of the leaves, they may fit a node that the row does not.
            low, high, wraps = high, n, True
        elif high == n and first[owner[low]] == 0:
            low, high, wraps = 0, low, True
        # Their node begins at `low` and owns the gap at `high`, or else owns the gap at `low`.
        node = owner[high] if owner[high] >= 0 and first[owner[high]] == low else owner[low]
        if node < 0 or (owner[high] != node and first[node] + size[node] != high):
            raise _broken(row, root - n)
        count = child_start[node + 1] - child_start[node]
        degree = count + (node != root)
        begin = position[low] if owner[low] == node else 0  # They are below `held` children from `begin` on.
        held = (position[high] if owner[high] == node else count) - begin
        if is_p_node[node] and 1 < held < degree - 1:
            raise _broken(row, node - n)
        node_of[row] = node
        start[row] = (begin + held) % degree if wraps else begin
        length[row] = degree - held if wraps else held
    return result


def _broken(row: int, index: int) -> Refuted:
    message = "the tree permits an order in which the ones of {row} {0} are not together"
    return Refuted("answer.broken-row", f"/answer/tree/nodes/{index}", message, [row])


def check_complete(tree: PcTree, projections: Projections) -> None:
    """Crossing rows fix the order around each C node, and a row stands for each edge between two P nodes."""
    n = tree.n
    root = tree.shape.count - 1
    child_start = tree.shape.child_start
    children = tree.shape.children
    node_of = projections.node
    start = projections.start
    length = projections.length
    chords = defaultdict(list)  # By node, each as the one number that `_fix_the_order` takes.
    forced = zeros(root + 1)  # The nodes whose edge to their parent is a row.
    for row in range(len(node_of)):
        node = node_of[row]
        if node < 0:
            continue
        count = child_start[node + 1] - child_start[node]
        degree = count + (node != root)
        end = (start[row] + length[row]) % degree
        if 1 < length[row] < degree - 1:
            chord = min(start[row], end) + 1
            chords[node].append(chord * degree - 1 - max(start[row], end))
        else:
            alone = start[row] if length[row] == 1 else end  # The neighbour that the row parts from the others.
            forced[node if alone == count else children[child_start[node] + alone]] = True

    for i, record in enumerate(tree.nodes):
        pointer = f"/answer/tree/nodes/{i}"
        if record.type == "c" and not _fix_the_order(
            sorted(set(chords[n + i])), len(record.children) + (n + i != root)
        ):
            raise Refuted("answer.missing-order", pointer, "the {rows} permit other orders around this C node")
        above = tree.shape.parent[n + i]
        if record.type == "p" and above >= 0 and tree.nodes[above - n].type == "p" and not forced[n + i]:
            raise Refuted("answer.missing-order", pointer, "no {row} keeps the leaves of this P node together")


def _fix_the_order(chords: list[int], degree: int) -> bool:
    """Whether the chords end at every gap between the neighbours, and are connected by crossing.

    A chord is one number, which rises with its lesser end and then falls with its greater: the order in which a sweep
    opens them. The sweep keeps a stack of groups, each as its first chord and its number of open ones. A chord that
    closes crosses all the open ones that opened later.
    """
    count = len(chords)
    low = zeros(count)  # Each chord's lesser end.
    ended = zeros(degree)  # Whether some chord ends at each gap.
    last_closing = unset(degree)  # The chords that close at each gap, as a list from the last opened.
    earlier = unset(count)  # The next chord in that list.
    for i in range(count):
        low[i] = chords[i] // degree
        high = degree - 1 - chords[i] % degree
        ended[low[i]] = ended[high] = True
        earlier[i] = last_closing[high]
        last_closing[high] = i
    firsts = zeros(count)  # With `still_open`, the stack of groups.
    still_open = zeros(count)
    height = opened = closed = 0
    for gap in range(degree):
        if not ended[gap]:
            return False
        while opened < count and low[opened] < gap:
            firsts[height] = opened
            still_open[height] = 1
            height += 1
            opened += 1
        i = last_closing[gap]
        while i >= 0:
            while firsts[height - 1] > i:  # Later groups merge into this chord's.
                height -= 1
                still_open[height - 1] += still_open[height]
            still_open[height - 1] -= 1
            closed += 1
            if still_open[height - 1] == 0 and closed < count:  # A group is complete, and has not all chords.
                return False
            i = earlier[i]
    return True
