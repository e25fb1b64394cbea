# cython: boundscheck=False, wraparound=False, initializedcheck=False
"""Whether a graph of at most 62 vertices has an order whose prefixes have rank at most k. O(2^n) sets at worst.

A depth-first search over the prefixes. A vertex that raises no rank is taken at once, which loses nothing since
cut-rank is submodular.

The method is this project's own. Cut-rank is that of Oum and Seymour (2006).
"""

from gdformat.algorithms.budget import Budget, OutOfBudget
from gdformat.algorithms.rank import Layers
from gdformat.algorithms.structures.bit_words import single
from gdformat.algorithms.structures.elimination import SmallCuts

_MOST_STEPS = 10_000_000  # Half of what the checker spends by default on the same search.


def narrow_order(layers: Layers, k: int, budget: Budget) -> list[int] | None:
    n = layers[0].n
    cuts = SmallCuts(layers, k + 1)
    everyone = single(n) - 1
    for v in range(n):
        if cuts.rank(single(v), everyone ^ single(v)) > k:
            return None
    steps = 2 + len(layers) * n * n // 128  # For each prefix.
    last_of = {0: -1}  # The prefixes that were reached, each with its last vertex.
    stack = [0]
    while stack and everyone not in last_of:
        known = len(last_of)
        _extend(stack.pop(), cuts, k, last_of, stack)
        budget.spend(steps * (len(last_of) - known))
        if steps * len(last_of) > _MOST_STEPS:
            raise OutOfBudget
    if everyone not in last_of:
        return None
    order = []
    while everyone:
        order.append(last_of[everyone])
        everyone ^= single(last_of[everyone])
    return order[::-1]


def _extend(prefix: int, cuts: SmallCuts, k: int, last_of: dict[int, int], stack: list[int]) -> None:
    """Push the new prefixes that are one vertex longer."""
    rest = (single(cuts.n) - 1) ^ prefix
    own = cuts.rank(prefix, rest)
    chosen = 0
    for v in range(cuts.n):
        if rest >> v & 1:
            rank = cuts.rank(prefix | single(v), rest ^ single(v))
            if rank <= own:
                chosen = single(v)
                break
            if rank <= k:
                chosen |= single(v)
    for v in range(cuts.n):
        if chosen >> v & 1 and (longer := prefix | single(v)) not in last_of:
            last_of[longer] = v
            stack.append(longer)
