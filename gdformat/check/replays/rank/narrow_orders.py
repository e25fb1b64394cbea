"""The replay of a lower bound on linear rank-width: whether a small graph has any order of width at most k.

It lists the sets that can begin such an order. Where some vertex would raise no rank, only that one need come next.
"""

from gdformat.check.replays.rank.cut import Cut
from gdformat.check.report import Report


def has_order(report: Report, layers: list[list[int]], k: int) -> bool:
    """The rows of each layer are bit sets."""
    if max([sum(map(bool, rows)) for rows in zip(*layers, strict=True)], default=0) > k:
        return False  # A single vertex has the rank 1 in each layer where its row is not empty.
    cut = Cut(layers)
    steps = 2 + len(layers) * cut.n * cut.n // 128  # For each set.
    one = 1
    everyone = (one << cut.n) - 1
    listed = {everyone}  # A set goes by the vertices that are still to come.
    pending = [everyone]
    while pending and 0 not in listed:
        to_come = pending.pop()
        room = k - cut.place(everyone ^ to_come, to_come)
        new = [rest for rest in _after_one_more(cut, room) if rest not in listed]
        report.spend(steps * len(new))
        listed.update(new)
        pending += new
    return 0 in listed


def _after_one_more(cut: Cut, room: int) -> list[int]:
    """What is left of the far side after each vertex that may come next, if the rank may rise by `room`."""
    one = 1
    found = []
    for vertex in range(cut.n):
        if cut.far >> vertex & 1:
            gain = cut.gain_crossing(vertex)
            if gain <= 0:
                return [cut.far ^ one << vertex]
            if gain <= room:
                found.append(cut.far ^ one << vertex)
    return found
