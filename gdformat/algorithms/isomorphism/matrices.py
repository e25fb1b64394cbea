"""The canonical column order of a circular-ones matrix, from its quotient-labelled PC tree.

Curtis et al., "Isomorphism of graph classes related to the circular-ones property" (2013), section 4. A row that is one
side of a tree edge becomes a mark on the edge's lower end, and any other a span of its C node. O(n log n) for n rows
and columns, whatever the number of ones.
"""

from gdformat.algorithms.isomorphism.outline import CYCLIC, REVERSIBLE, Outline, hang_from_centroids
from gdformat.algorithms.isomorphism.ranking import Arrangement, arrange
from gdformat.algorithms.structures.permutations import identity
from gdformat.algorithms.structures.sorting import greatest
from gdformat.model.arrays import SCRATCH, Ints, zeros
from gdformat.model.matrix import Runs
from gdformat.model.tree import TreeShape


def sort_columns(shape: TreeShape, node_of: Ints, quotients: Runs, rows: Ints, columns: Ints) -> tuple[Ints, Runs]:
    """The place of each column, and the rows in those places. `rows` and `columns` are ranks of colours.

    Row r is a run of the neighbours of `node_of[r]`. If that is -1, the row is empty or full as its length says.
    """
    outline = hang_from_centroids(shape)
    outline.mark_node = identity(shape.n)
    outline.mark_tag = columns[:]
    ends = _Ends(len(node_of))
    ends.find(outline, node_of, quotients, rows, max(greatest(rows), greatest(columns)) + 1)
    arrangement = arrange(outline)
    return arrangement.first[: shape.n], ends.in_places(arrangement, quotients.length)


class _Ends:
    """Each row is the leaves from the subtree `first[r]` to its sibling `last[r]`, or all others if `outside[r]`."""

    def __init__(self, count: int) -> None:
        self.first = SCRATCH.unset(count)
        self.last = SCRATCH.unset(count)
        self.outside = SCRATCH.zeros(count)

    def find(self, outline: Outline, node_of: Ints, quotients: Runs, colour: Ints, palette: int) -> None:
        """Also puts the rows on the outline. A tag is a colour, plus one palette for a row and two for its outside."""
        child_start = outline.child_start
        children = outline.children
        turned = outline.turned
        freedom = outline.freedom
        old_start = quotients.start
        old_length = quotients.length
        root = outline.root
        mark_node = mark_node_array = zeros(len(node_of))
        mark_tag = mark_tag_array = zeros(len(node_of))
        span_node = span_node_array = zeros(len(node_of))
        span_start = span_start_array = zeros(len(node_of))
        span_length = span_length_array = zeros(len(node_of))
        span_tag = span_tag_array = zeros(len(node_of))
        marks = spans = 0
        for row in range(len(node_of)):
            node = node_of[row]
            if node < 0:
                continue
            begin = child_start[node]
            count = child_start[node + 1] - begin
            degree = count + (node != root)
            start = (old_start[row] - turned[node]) % degree
            length = old_length[row]
            misses_one_child = length == count - 1 and length > 1
            holds_parent = start + length > count
            outside = misses_one_child if node == root else holds_parent
            if outside:
                start = (start + length) % degree
                length = degree - length
            first = node if length == count else children[begin + start]
            last = node if length == count else children[begin + (start + length - 1) % count]
            # Below a root with two children, all but one subtree is the other subtree.
            if outside and first == node and child_start[root + 1] - child_start[root] == 2:
                halves = child_start[root]
                if node == children[halves] or node == children[halves + 1]:
                    first = last = children[halves] + children[halves + 1] - node
                    outside = False
            self.first[row] = first
            self.last[row] = last
            self.outside[row] = outside
            tag = (1 + outside) * palette + colour[row]
            if first == last:
                mark_node[marks] = first
                mark_tag[marks] = tag
                marks += 1
            else:
                span_node[spans] = node
                span_start[spans] = start
                span_length[spans] = length
                span_tag[spans] = tag
                spans += 1
                freedom[node] = CYCLIC if node == root else REVERSIBLE
        outline.mark_node += mark_node_array[:marks]
        outline.mark_tag += mark_tag_array[:marks]
        outline.span_node, outline.span_start = span_node_array[:spans], span_start_array[:spans]
        outline.span_length, outline.span_tag = span_length_array[:spans], span_tag_array[:spans]

    def in_places(self, arrangement: Arrangement, old_length: Ints) -> Runs:
        places = arrangement.outline.n
        place = arrangement.first
        size = arrangement.size
        parent = arrangement.parent
        turned_round = arrangement.reversed
        runs = Runs(places, zeros(len(old_length)), zeros(len(old_length)))
        start = runs.start
        length = runs.length
        for row in range(len(old_length)):
            first = self.first[row]
            last = self.last[row]
            if first < 0:
                length[row] = places if old_length[row] else 0
                continue
            if turned_round[parent[first]]:
                first, last = last, first
            begin = place[first]
            end = (place[last] + size[last]) % places
            start[row] = end if self.outside[row] else begin
            length[row] = (begin - end if self.outside[row] else end - begin) % places
        return runs
