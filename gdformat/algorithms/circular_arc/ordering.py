# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Which of two signed arcs starts first after the anchor: an order of them all, or a walk that reverses a pair.

After Francis, Hell and Stacho, "Forbidden structure characterization of circular-arc graphs and a certifying
recognition algorithm" (2015), with one lexicographic colouring in place of their recursion. With y fixed, the arcs
beside it fall into components, each wholly before y or wholly after it; and x is before y when y is after x. For k
arcs it takes O(k^2) operations on rows of k bits, and 3k^2 bytes.
"""

from array import array

from gdformat.algorithms.budget import Budget
from gdformat.algorithms.circular_arc.moves import Moves
from gdformat.algorithms.circular_arc.signed_arcs import SignedArcs
from gdformat.model.arrays import SCRATCH, Ints

BEFORE = 1
AFTER = 2
_SHORT = array("H", [0])
_BYTE = array("B", [0])


class Ordering:
    """A component is known by its fixed arc y and any member x, whose entries in the tables are at y * count + x."""

    def __init__(self, arcs: SignedArcs, moves: Moves, budget: Budget) -> None:
        self.arcs = arcs
        self.moves = moves
        self.budget = budget
        self.count = moves.count
        self.following = _SHORT * (self.count * self.count + 1)  # Each component as a circular list.
        self.side = _BYTE * (self.count * self.count + 1)  # Of x, as seen from y; 0 until it is settled.
        self.queue = SCRATCH.zeros(12 * self.count + 3)  # Triples: y, x, and where the component that forced it is.
        self.filled = 0

    def walk(self) -> list[tuple[int, int]]:
        """Settle every pair, in lexicographic order. Returns pairs of signed arcs that end reversed, or none."""
        self.find_components()
        for y in range(self.count):
            for x in range(y + 1, self.count):
                if not self.side[y * self.count + x] and self.moves.beside.has(y, x):
                    cycle = self.propagate(y, x)
                    if cycle is not None:
                        return self.walk_round(cycle)
            if y & 63 == 63:
                self.budget.spend(self.count)
        return []

    def find_components(self) -> None:
        moves = self.moves
        for y in range(self.count):
            moves.fix(y)
            for x in range(self.count):
                if moves.unseen.has(0, x):
                    last = x
                    for i in range(moves.search(x) - 1, -1, -1):
                        self.following[y * self.count + moves.queue[i]] = last
                        last = moves.queue[i]
            if y & 63 == 63:
                self.budget.spend(8 * self.count)

    def propagate(self, y: int, x: int) -> list[int] | None:
        """Put x after y, with all that this forces. A contradiction gives an odd cycle of fixed arcs."""
        self.filled = 0
        self.settle(y, x, AFTER, 0)
        done = 0
        while done < self.filled:
            y = self.queue[done]
            x = self.queue[done + 1]
            side = self.side[y * self.count + x]
            while True:
                if not self.side[x * self.count + y]:
                    self.settle(x, y, BEFORE + AFTER - side, done)
                elif self.side[x * self.count + y] == side:
                    return self.cycle_through(done, self.entry_of(x, y))
                x = self.following[y * self.count + x]
                if x == self.queue[done + 1]:
                    break
            done += 3
        return None

    def settle(self, y: int, x: int, side: int, cause: int) -> None:
        """Put the component of x on this side of y, and queue it."""
        if self.filled == len(self.queue):
            longer = SCRATCH.zeros(2 * self.filled)
            longer[: self.filled] = self.queue
            self.queue = longer
        self.queue[self.filled] = y
        self.queue[self.filled + 1] = x
        self.queue[self.filled + 2] = cause
        self.filled += 3
        while not self.side[y * self.count + x]:
            self.side[y * self.count + x] = side
            x = self.following[y * self.count + x]

    def entry_of(self, y: int, x: int) -> int:
        """Where the queue has the component."""
        is_member = SCRATCH.zeros(self.count)
        while not is_member[x]:
            is_member[x] = 1
            x = self.following[y * self.count + x]
        at = 0
        while self.queue[at] != y or not is_member[self.queue[at + 1]]:
            at += 3
        return at

    def cycle_through(self, one: int, other: int) -> list[int]:
        """The fixed arcs from one entry of the queue up to the common cause, and down to the other."""
        up = []
        down = []
        while one != other:
            if one > other:
                up.append(self.queue[one])
                one = self.queue[one + 2]
            else:
                down.append(self.queue[other])
                other = self.queue[other + 2]
        return [*up, self.queue[one], *reversed(down)]

    def walk_round(self, cycle: list[int]) -> list[tuple[int, int]]:
        """While each arc of the cycle stays, its partner moves from the arc before it to the one after it."""
        arc = self.moves.arc
        pairs = [(arc[cycle[len(cycle) - 1]], arc[cycle[0]])]
        for i in range(len(cycle)):
            before = cycle[(i + len(cycle) - 1) % len(cycle)]
            for moved in self.moves.path(cycle[i], before, cycle[(i + 1) % len(cycle)]):
                pairs.append((arc[cycle[i]], moved) if i & 1 else (moved, arc[cycle[i]]))
        return pairs

    def endpoints(self) -> list[int] | None:
        """The model that the order gives, if it gives one. That it always does is tested, and not proved."""
        arcs = self.arcs
        moves = self.moves
        chosen = SCRATCH.zeros(self.count)  # Of each vertex but the anchor's, the sign that avoids the anchor's start.
        count = 0
        for p in range(self.count):
            a = moves.arc[p]
            if arcs.apart(a, moves.anchor) or self.side[moves.number[a ^ 1] * self.count + p] == BEFORE:
                chosen[count] = p
                count += 1
        if count != arcs.n - 1:
            return None
        starts = self.in_order(chosen, count, False)
        ends = self.in_order(chosen, count, True)
        result = []
        closed = 0
        for i in range(arcs.n):
            if starts[i] < 0 or ends[i] < 0:
                return None
            while closed < i and arcs.apart(ends[closed], starts[i]):
                result.append(ends[closed] ^ 1)
                closed += 1
            result.append(starts[i])
        for i in range(closed, arcs.n):
            result.append(ends[i] ^ 1)
        return result if arcs.is_model(result) else None

    def in_order(self, chosen: Ints, count: int, by_end: bool) -> Ints:
        """The anchor and the chosen signed arcs, by their starts or their ends; -1 where the order has a gap."""
        moves = self.moves
        order = SCRATCH.unset(count + 1)
        order[0] = moves.anchor
        for i in range(count):
            p = chosen[i]
            rank = 1
            for j in range(count):
                q = chosen[j]
                if i != j and moves.nested.has(p, q):
                    rank += self.arcs.apart(moves.arc[p], moves.arc[q] ^ 1) != by_end
                else:
                    rank += self.side[p * self.count + q] == BEFORE
            order[rank] = moves.arc[p]
        return order
