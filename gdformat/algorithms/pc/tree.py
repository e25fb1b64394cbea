"""The PC tree of a matrix in a circular-ones order, with the projections of its rows. O(rows + columns).

Curtis et al., "Isomorphism of graph classes related to the circular-ones property" (2013), section 3.2. Each component
of the crossing graph with two or more rows is a C node, whose neighbours lie between the ends of those rows. Those
neighbours, and the rows that cross none, are the tree's edges.
"""

from array import array

from gdformat.algorithms.pc.crossing import as_intervals, components
from gdformat.algorithms.structures.sorting import counted_back, order_by
from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.matrix import Runs
from gdformat.model.tree import TreeShape


def pc_shape(order: Ints, runs: Runs) -> tuple[TreeShape, Ints]:
    """The tree with its leaves in `order`, the first a child of the root, and by id whether a node is a C node."""
    n = len(order)
    low_array, high_array, is_plain_array = _subtrees(runs)
    low, high, is_plain = low_array, high_array, is_plain_array
    by_start = order_by([low_array, counted_back(high, n), is_plain_array])
    distinct = 0
    for i in range(len(by_start)):
        last = by_start[max(distinct - 1, 0)]
        if i == 0 or low[by_start[i]] != low[last] or high[by_start[i]] != high[last]:
            by_start[distinct] = by_start[i]
            distinct += 1

    shape = TreeShape(n, n + distinct)
    cyclic = cyclic_array = zeros(n + distinct)
    child_start = shape.child_start
    children = shape.children
    parent = shape.parent
    first = shape.first
    size = shape.size
    leaves = shape.leaves
    waiting = zeros(n)  # Finished subtrees without a parent yet.
    unfinished = zeros(distinct)  # A stack of the nodes whose leaves have begun and not ended.
    waited = height = opened = 0
    node = n
    for place in range(n):
        while opened < distinct and low[by_start[opened]] == place:
            unfinished[height] = by_start[opened]
            height += 1
            opened += 1
        leaves[place] = waiting[waited] = order[place]
        waited += 1
        first[order[place]] = place
        size[order[place]] = 1
        while height and high[unfinished[height - 1]] == place + 1:
            height -= 1
            cyclic[node] = not is_plain[unfinished[height]]
            first[node] = low[unfinished[height]]
            size[node] = place + 1 - first[node]
            begin = waited - 1
            while first[waiting[begin]] > first[node]:
                begin -= 1
            for i in range(begin, waited):
                children[child_start[node] + i - begin] = waiting[i]
                parent[waiting[i]] = node
            child_start[node + 1] = child_start[node] + waited - begin
            waiting[begin] = node
            waited = begin + 1
            node += 1
    return shape, cyclic_array


def _subtrees(runs: Runs) -> tuple[Ints, Ints, Ints]:
    """Where the leaves of each inner node begin and end, with repeats, and 0 for a C node or 1."""
    n = runs.places
    _, lows, highs = as_intervals(runs)
    count = len(lows)
    leader = components(lows, highs, n)
    end = end_array = lows + highs
    by_place = order_by([end_array])
    last_end = unset(count)
    members = zeros(count)  # The ends in each component: two for each row.
    found = [0, n, 1] if n > 1 else []
    for i in range(2 * count):
        component = leader[by_place[i] % count]
        place = end[by_place[i]]
        if last_end[component] >= 0 and place - last_end[component] > 1:
            found += (last_end[component], place, 1)
        last_end[component] = place
        members[component] += 1
    for component in range(count):
        if members[component] > 2:
            whole = end[component] == 1 and last_end[component] == n  # The root also takes place 0.
            found += (0 if whole else end[component], last_end[component], 0)
    return array("i", found[::3]), array("i", found[1::3]), array("i", found[2::3])


def project(shape: TreeShape, runs: Runs) -> tuple[Ints, Runs]:
    """Each row's node, or -1 if it is empty or full, and its run of that node's neighbours.

    A row that is one side of an edge goes to the end on that side, unless that is a leaf.
    """
    n = shape.n
    root = shape.count - 1
    child_start = shape.child_start
    children = shape.children
    parent = shape.parent
    first = shape.first
    position = zeros(shape.count)
    after_gap = unset(n + 1)  # The largest subtree that begins at each place but 0.
    for node in range(n, root + 1):
        for slot in range(child_start[node], child_start[node + 1]):
            position[children[slot]] = slot - child_start[node]
            if slot > child_start[node]:
                after_gap[first[children[slot]]] = children[slot]

    row_start = runs.start
    row_length = runs.length
    node_of = node_of_array = unset(len(row_start))
    quotients = Runs(n, zeros(len(row_start)), runs.length[:])
    start = quotients.start
    length = quotients.length
    for row in range(len(row_start)):
        if row_length[row] == 0 or row_length[row] == n:
            continue
        wraps = row_start[row] == 0 or row_start[row] + row_length[row] > n  # It holds the first leaf.
        low = (row_start[row] + row_length[row]) % n if wraps else row_start[row]
        high = (row_start[row] or n) if wraps else low + row_length[row]
        left = after_gap[low]
        right = after_gap[high]
        node = parent[right] if right >= 0 and first[parent[right]] == low else parent[left]
        count = child_start[node + 1] - child_start[node]
        degree = count + (node != root)
        begin = position[left] if parent[left] == node else 0
        size = (position[right] if right >= 0 and parent[right] == node else count) - begin
        if wraps:
            begin = (begin + size) % degree
            size = degree - size
        # One inner neighbour: the row goes to that end of the edge.
        if size == 1 and (begin == count or children[child_start[node] + begin] >= n):
            other = parent[node] if begin == count else children[child_start[node] + begin]
            size = child_start[other + 1] - child_start[other] - (other == root)
            begin = (position[node] + 1) % (size + 1) if begin == count else 0
            node = other
        node_of[row] = node
        start[row] = begin
        length[row] = size
    return node_of_array, quotients
