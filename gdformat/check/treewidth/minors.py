"""The minor that a list of branch sets gives, in O(n + m)."""

from gdformat.check.report import Refuted
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH


def minor_of(graph: Adjacency, branch_sets: list[list[int]]) -> list[list[int]]:
    """The neighbours of each set. The sets must be disjoint and connected."""
    owner = SCRATCH.unset(graph.n)
    for index in range(len(branch_sets)):
        for vertex in branch_sets[index]:
            if vertex >= graph.n or owner[vertex] >= 0:
                raise Refuted("witness.minor", f"/witness/minor/{index}", "list distinct vertices of the graph")
            owner[vertex] = index
    is_reached = SCRATCH.zeros(graph.n)
    reached = SCRATCH.zeros(graph.n)  # The queue of a breadth-first search within one set.
    seen_from = SCRATCH.unset(len(branch_sets))  # The last set that has listed each as a neighbour.
    minor = []
    for index in range(len(branch_sets)):
        neighbours = []
        reached[0] = branch_sets[index][0]
        is_reached[reached[0]] = 1
        count = 1
        done = 0
        while done < count:
            vertex = reached[done]
            done += 1
            for i in range(graph.start_view[vertex], graph.start_view[vertex + 1]):
                other = graph.heads_view[i]
                if owner[other] == index:
                    if not is_reached[other]:
                        is_reached[other] = 1
                        reached[count] = other
                        count += 1
                elif owner[other] >= 0 and seen_from[owner[other]] != index:
                    seen_from[owner[other]] = index
                    neighbours.append(owner[other])
        if count < len(branch_sets[index]):
            message = "the branch set {{{all}}} is not connected"
            raise Refuted("witness.minor", f"/witness/minor/{index}", message, branch_sets[index])
        minor.append(neighbours)
    return minor
