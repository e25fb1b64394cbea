"""Numbering the vertices of a file that only names them: rising if all names are integers, or else as they come."""

from array import array
from collections.abc import Iterable, Mapping

from gdformat.formats.admission import admit
from gdformat.formats.build import rising_order
from gdformat.formats.cautions import note_on_lookalikes
from gdformat.formats.contents import Contents, Listing, attributes_of
from gdformat.formats.faults import FileFault, decoded
from gdformat.formats.options import Reading, ReadOptions, warned
from gdformat.formats.patterns import pattern
from gdformat.formats.scanning import renumber
from gdformat.model.arrays import Ints, zeros

_SEPARATORS = pattern(r"[ ,;|]++")


class Names:
    """Collects edges between names."""

    def __init__(self, text: bytes, options: ReadOptions) -> None:
        self.number: dict[bytes, int] = {}
        self.pairs = array("i")
        self._rows: list[Mapping[str, object]] = []  # The attributes of each edge.
        self._text = text
        self._options = options

    def add_edges(self, tail: bytes, heads: Iterable[bytes], attributes: Mapping[str, object] = {}) -> None:
        number = self.number
        u = number.setdefault(tail, len(number))
        for head in heads:
            self._rows.append(attributes)
            self.pairs.append(u)
            self.pairs.append(number.setdefault(head, len(number)))
        self._options.limits.admit_vertices(len(number))
        self._options.limits.admit_edges(len(self.pairs) // 4)

    def build(self, directed: bool) -> Reading:
        if not self.number:
            raise FileFault("file.empty", "the file has no vertices")
        labels, numeric = ordered_labels(self._text, list(self.number), self.pairs)
        listing: Listing = "arcs" if directed else "neighbours"
        found = Contents(len(labels), self.pairs, listing, labels, attributes_of(self._rows))
        return warned(admit(found, self._options), lookalike_names(labels, numeric))


def ordered_labels(text: bytes, names: list[bytes], pairs: Ints) -> tuple[list[str], bool]:
    """The labels, and whether all are integers. Those are put in rising order, and the pairs renumbered."""
    try:
        labels = list(map(bytes.decode, names))
    except UnicodeDecodeError:
        labels = [decoded(name, text) for name in names]
    order = rising_order(labels)
    if order is None:
        return labels, False
    number = zeros(len(order))
    for place, old in enumerate(order):
        number[old] = place
    renumber(pairs, number)
    return [labels[old] for old in order], True


def lookalike_names(labels: list[str], numeric: bool) -> str | None:
    """Names are compared exactly."""
    if numeric and all(map(str.isascii, labels)):
        return None
    return note_on_lookalikes(labels, "vertices") or _list_as_name(labels)


def _list_as_name(labels: list[str]) -> str | None:
    """A cell such as `2,3` may list several neighbours."""
    text = "".join(labels)
    if not any(mark in text for mark in " ,;|"):
        return None
    known = set(labels)
    for label in labels:
        if len(parts := _SEPARATORS.split(label)) > 1 and known.issuperset(parts):
            return f"{label[:80]!a} is read as one vertex, and may be a list of several"
    return None
