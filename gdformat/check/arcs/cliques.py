"""Whether sets of vertices are maximal cliques: just what their members' closed neighbourhoods have in common."""

from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import Ints, zeros
from gdformat.model.matrix import Runs


class CliquesOfGraph:
    """Each set costs the edges at the vertices in which it differs from the last, and those at one member."""

    def __init__(self, graph: Adjacency) -> None:
        self.graph = graph
        self.seen = zeros(graph.n)  # How many members are in each closed neighbourhood.
        self.members: set[int] = set()  # The set that was tested last, which `seen` counts.

    def is_clique(self, members: set[int]) -> bool:
        for vertex in members ^ self.members:
            self._count(vertex, 1 if vertex in members else -1)
        self.members = members
        return {self.seen[vertex] for vertex in members} <= {len(members)}

    def is_maximal(self, members: set[int]) -> bool:
        return self.is_clique(members) and self._common(min(members), len(members)) == len(members) - 1

    def _count(self, vertex: int, change: int) -> None:
        heads = self.graph.heads_view
        self.seen[vertex] += change
        for i in range(self.graph.start_view[vertex], self.graph.start_view[vertex + 1]):
            self.seen[heads[i]] += change

    def _common(self, member: int, size: int) -> int:
        """How many of its neighbours see all the members."""
        heads = self.graph.heads_view
        common = 0
        for i in range(self.graph.start_view[member], self.graph.start_view[member + 1]):
            common += self.seen[heads[i]] == size
        return common


def arcs_meeting_all(runs: Runs, members: Ints) -> set[int]:
    """The arcs in whose gaps no member lies. O(n)."""
    places = runs.places
    start = runs.start
    length = runs.length
    room = zeros(places)  # How many places from each one on hold no whole member.
    for at in range(places):
        room[at] = places
    for i in range(len(members)):
        room[start[members[i]]] = length[members[i]] - 1
    for at in range(places - 1, -places, -1):  # Twice round the circle, backwards.
        room[at - 1] = min(room[at - 1], room[at] + 1)
    found = set()
    for v in range(len(start)):
        # The gap of v begins after its end, and has the places that v lacks.
        if room[(start[v] + length[v]) % places] >= places - length[v]:
            found.add(v)
    return found
