"""The lines of a .td file below its header, and the rooting of a tree of bags. Both are linear."""

from gdformat.formats.faults import FileFault, excerpt, fault_at
from gdformat.formats.scanning import NumberLines
from gdformat.model.adjacency import adjacency_of
from gdformat.model.arrays import Ints, unset, zeros
from gdformat.model.progress import report_progress


def read_bags(text: bytes, count: int, n: int) -> tuple[list[list[int]], Ints]:
    """The bags and the ends of the tree's edges, all numbered from 0."""
    lines = NumberLines(text, 0)
    result = zeros(2 * (text.count(b"\n") + 1))
    ends = result
    filled = 0
    bags: dict[int, list[int]] = {}
    last_seen = unset(n)  # The last bag that holds each vertex.
    while lines.at < len(text):
        mark = lines.peek()
        if mark == ord("b"):
            lines.at += 1
            number = lines.integer(1, count) - 1
            if number in bags:
                raise fault_at(text, lines.at, f"bag {number + 1} is given twice")
            bag = bags[number] = []
            while lines.peek() != ord("\n"):
                vertex = lines.integer(1, n) - 1
                if last_seen[vertex] == number:
                    raise fault_at(text, lines.at, f"the bag has the vertex {vertex + 1} twice", "form.bag")
                last_seen[vertex] = number
                bag.append(vertex)
        elif ord("0") <= mark <= ord("9"):
            ends[filled] = lines.integer(1, count) - 1
            ends[filled + 1] = lines.integer(1, count) - 1
            filled += 2
            lines.require_line_end()
        elif mark != ord("\n") and mark != ord("c"):
            message = f"expected `b BAG VERTEX...` or an edge `BAG BAG`, and found {excerpt(text, lines.at)}"
            raise fault_at(text, lines.at, message)
        lines.rows += 1
        lines.next_line()
    if len(bags) < count:
        message = f"the answer declares {count:,} bags and ends after {len(bags):,}"
        raise fault_at(text, len(text), message, "file.cut-short")
    return [bags[number] for number in range(count)], result[:filled]


def rooted(bags: list[list[int]], ends: Ints) -> tuple[list[list[int]], list[int]]:
    """The bags, each before its parent, and the parents. The last is the root; bags that are in order stay so."""
    report_progress("parsing")
    count = len(bags)
    links = adjacency_of(count, ends)
    parent = unset(count)
    order = zeros(count)  # The queue of a breadth-first search from the root, filled from its end to `first`.
    first = count
    if count:
        first = order[count - 1] = parent[count - 1] = count - 1
    is_in_order = True
    for place in range(count - 1, -1, -1):
        if place < first:
            apart = min([bag for bag in range(count) if parent[bag] < 0])
            raise FileFault("form.tree", f"the bags are no tree: no path joins bag {apart + 1} to bag {count}")
        bag = order[place]
        for i in range(links.start_view[bag], links.start_view[bag + 1]):
            child = links.heads_view[i]
            if parent[child] < 0:
                parent[child] = bag
                first -= 1
                order[first] = child
                is_in_order = is_in_order and child < bag
    if len(ends) > 2 * max(count - 1, 0):
        raise FileFault("form.tree", f"the bags are no tree: {len(ends) // 2:,} edges among {count:,} make a cycle")
    if is_in_order:
        return bags, [parent[bag] for bag in range(count - 1)]
    place_of = zeros(count)
    for place in range(count):
        place_of[order[place]] = place
    return [bags[order[i]] for i in range(count)], [place_of[parent[order[i]]] for i in range(count - 1)]
