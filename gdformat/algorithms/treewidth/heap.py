# cython: wraparound=False, initializedcheck=False, cdivision=True
"""A binary heap of vertices whose keys can change, in O(log n) an operation."""

from array import array

from gdformat.model.arrays import SCRATCH

_ZERO = array("q", [0])


class VertexHeap:
    def __init__(self, n: int) -> None:
        self.size = 0
        self.keys = _ZERO * n  # By place, as are the vertices.
        self.vertices = SCRATCH.zeros(n)
        self.place = SCRATCH.unset(n)

    def put(self, vertex: int, key: int) -> None:
        """Insert the vertex, or change its key."""
        if self.place[vertex] < 0:
            self.size += 1
            self._settle(vertex, key, self.size - 1)
        else:
            self._settle(vertex, key, self.place[vertex])

    def pop(self) -> int:
        vertex = self.vertices[0]
        self.size -= 1
        self._settle(self.vertices[self.size], self.keys[self.size], 0)
        self.place[vertex] = -1
        return vertex

    def _settle(self, vertex: int, key: int, at: int) -> None:
        """Sift the vertex up or down from the vacant place `at`."""
        while at and key < self.keys[(at - 1) // 2]:
            at = self._move((at - 1) // 2, at)
        while 2 * at + 1 < self.size:
            child = 2 * at + 1
            if child + 1 < self.size and self.keys[child + 1] < self.keys[child]:
                child += 1
            if key <= self.keys[child]:
                break
            at = self._move(child, at)
        self.keys[at] = key
        self.vertices[at] = vertex
        self.place[vertex] = at

    def _move(self, source: int, target: int) -> int:
        self.keys[target] = self.keys[source]
        self.vertices[target] = self.vertices[source]
        self.place[self.vertices[source]] = target
        return source
