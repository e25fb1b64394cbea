# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Which signed arcs can be deformed into each other without passing the anchor or one further arc.

The *anchor* is a signed arc with none inside it, at which the circle is cut. Here the k signed arcs beside it are
numbered from 0. A *move* goes to a nested arc, or to one that meets this, if either is apart from the arc that may not
be passed. One search takes O(k) operations on rows of k bits.
After Francis, Hell and Stacho (2015), as `ordering` explains.
"""

from gdformat.algorithms.circular_arc.signed_arcs import SignedArcs
from gdformat.algorithms.structures.bit_words import BitRows, lowest, single
from gdformat.model.arrays import SCRATCH


class Moves:
    def __init__(self, arcs: SignedArcs) -> None:
        self.anchor = arcs.apart_from_most()
        self.arc = SCRATCH.zeros(2 * arcs.n)  # By number, the signed arc.
        self.number = SCRATCH.zeros(2 * arcs.n)  # The inverse.
        self.count = 0
        self.choose(arcs)
        self.apart = BitRows(self.count, self.count)  # These three are the relations of `SignedArcs`, by number.
        self.nested = BitRows(self.count, self.count)
        self.beside = BitRows(self.count, self.count)
        self.steps = BitRows(self.count, self.count)  # The moves that the anchor allows.
        self.tabulate(arcs)
        self.unseen = BitRows(1, self.count)  # The arcs beside the fixed one that no search has reached.
        self.live = SCRATCH.zeros(self.unseen.width)  # The words of `unseen` that may not be 0.
        self.live_count = 0
        self.fixed = 0  # The further arc that may not be passed.
        self.queue = SCRATCH.zeros(self.count)
        self.parent = SCRATCH.zeros(self.count)

    def choose(self, arcs: SignedArcs) -> None:
        """An arc and its complement lie far apart, so each sign has its own words."""
        for sign in range(2):
            for a in range(sign, 2 * arcs.n, 2):
                if a != self.anchor ^ 1 and arcs.beside(a, self.anchor):
                    self.arc[self.count] = a
                    self.number[a] = self.count
                    self.count += 1

    def tabulate(self, arcs: SignedArcs) -> None:
        for p in range(self.count):
            a = self.arc[p]
            is_clear = arcs.apart(a, self.anchor)
            for q in range(self.count):
                b = self.arc[q]
                if arcs.apart(a, b):
                    self.apart.add(p, q)
                    self.beside.add(p, q)
                elif arcs.nested(a, b):
                    self.nested.add(p, q)
                    self.steps.add(p, q)
                else:
                    if not arcs.apart(a ^ 1, b ^ 1):
                        self.beside.add(p, q)
                    if is_clear or arcs.apart(b, self.anchor):
                        self.steps.add(p, q)

    def fix(self, fixed: int) -> None:
        """Begin the searches among the arcs beside this one."""
        self.fixed = fixed
        self.unseen.copy(0, self.beside, fixed)
        self.live_count = 0
        for i in range(self.unseen.width):
            self.live[self.live_count] = i
            self.live_count += self.unseen.words[i] != 0

    def search(self, start: int) -> int:
        """Write the unseen arc's component to `queue`, breadth first, and return its size."""
        self.unseen.words[start >> 6] ^= single(start & 63)
        self.queue[0] = start
        size = 1
        done = 0
        while done < size and self.live_count:
            p = self.queue[done]
            done += 1
            is_clear = self.apart.has(self.fixed, p)
            at = self.next_hit(p, is_clear, self.live_count)
            while at >= 0:
                i = self.live[at]
                reached = self.reached(p, is_clear, i)
                self.unseen.words[i] ^= reached
                while reached:
                    self.queue[size] = 64 * i + lowest(reached)
                    self.parent[self.queue[size]] = p
                    size += 1
                    reached &= reached - 1
                if not self.unseen.words[i]:
                    self.live_count -= 1
                    self.live[at] = self.live[self.live_count]
                at = self.next_hit(p, is_clear, at)
        return size

    def next_hit(self, p: int, is_clear: bool, at: int) -> int:
        """The last place in `live` before `at` whose word p reaches, or -1. Most of the time goes here."""
        at -= 1
        if is_clear:
            while at >= 0 and not self.reached(p, True, self.live[at]):
                at -= 1
        else:
            while at >= 0 and not self.reached(p, False, self.live[at]):
                at -= 1
        return at

    def reached(self, p: int, is_clear: bool, i: int) -> int:
        """One word of the unseen arcs that p can move to. It `is_clear` if it is apart from the fixed arc."""
        width = self.unseen.width
        found = self.unseen.words[i] & self.steps.words[p * width + i]
        if is_clear:
            return found
        return found & (self.nested.words[p * width + i] | self.apart.words[self.fixed * width + i])

    def path(self, fixed: int, start: int, goal: int) -> list[int]:
        """The fewest moves, as the signed arcs after `start`."""
        self.fix(fixed)
        self.search(goal)
        found = []
        while start != goal:
            start = self.parent[start]
            found.append(self.arc[start])
        return found
