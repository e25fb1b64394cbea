"""What the phases of one search share: a count of their work, and random numbers."""

from gdformat.algorithms.budget import Budget
from gdformat.algorithms.structures.random_numbers import Lehmer

_TICKS_A_STEP = 100
_BATCH = 1 << 20


class Meter:
    """A tick is about ten nanoseconds. The budget is charged in batches, so a small graph never reads the clock."""

    def __init__(self, budget: Budget, seed: int) -> None:
        self.ticks = 0
        self.budget = budget
        self.charged = 0
        self.random = Lehmer(seed)

    def count(self, ticks: int) -> None:
        self.ticks += ticks
        if self.ticks - self.charged > _BATCH:
            steps = (self.ticks - self.charged) // _TICKS_A_STEP
            self.charged = self.ticks
            self.budget.spend(steps)
