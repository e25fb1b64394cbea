"""The chromatic number and polynomial. An independent set is known by the subspace that its labels span (Lemma 4.2)."""

from math import ceil, lgamma, log

from gdformat.algorithms.optimisation.programmes.bottom_up import Meter, OutOfMemory
from gdformat.algorithms.optimisation.programmes.partitions import Count, Fewest
from gdformat.algorithms.rank.parsing import Operator, Parse
from gdformat.algorithms.structures.elimination import canonical_basis

_LONGEST_VALUE = 2**22  # Bytes. A longer product could not be interrupted in time.


class Independent:
    def __init__(self) -> None:
        self._bases: list[tuple[int, ...]] = [(), (1,)]
        self._kinds = {basis: kind for kind, basis in enumerate(self._bases)}
        self._merged: dict[tuple[Operator, int, int], int | None] = {}

    def of_leaf(self, label: int, inside: bool) -> int:
        return label if inside else 0

    def holds(self, kind: int) -> bool:
        return kind == 0

    def merged(self, operator: Operator, left: int, right: int) -> int | None:
        key = operator, left, right
        if key not in self._merged:
            ours, theirs = self._bases[left], self._bases[right]
            adjacent = any(operator.leads(a, b) for a in ours for b in theirs)
            images = [operator.left[a] for a in ours] + [operator.right[b] for b in theirs]
            self._merged[key] = None if adjacent else self._span(images)
        return self._merged[key]

    def _span(self, vectors: list[int]) -> int:
        basis = canonical_basis(vectors)
        if basis not in self._kinds:
            self._kinds[basis] = len(self._bases)
            self._bases.append(basis)
        return self._kinds[basis]


def fewest_colours(parse: Parse, meter: Meter, most: int) -> list[int] | None:
    """An optimal colouring, if one has at most so many colours."""
    parts = Fewest(parse, meter, Independent(), most).best()
    if parts is None:
        return None
    return [colour for _, colour in sorted((v, i) for i, part in enumerate(parts) for v in part)]


def chromatic_polynomial(parse: Parse, meter: Meter, edges: int) -> list[int]:
    """The digits of one value, at a power of two above twice the number of acyclic orientations."""
    octets = min(edges, ceil(lgamma(parse.n + 1) / log(2))) // 8 + 2
    if octets * parse.n > _LONGEST_VALUE:
        raise OutOfMemory
    value = Count(parse, meter, Independent(), 1 << 8 * octets).total()
    half = 1 << 8 * octets - 1  # Added to each digit, so that none is negative.
    value += int.from_bytes(half.to_bytes(octets, "little") * (parse.n + 1), "little")
    digits = value.to_bytes(octets * (parse.n + 1), "little")
    return [int.from_bytes(digits[at : at + octets], "little") - half for at in range(0, len(digits), octets)]
