"""What readers share in putting pairs and names together."""

from array import array
from collections.abc import Mapping, Sequence

from msgspec.structs import replace

from gdformat.formats.faults import FileFault
from gdformat.formats.options import ReadOptions
from gdformat.model.adjacency import canonical_pairs
from gdformat.model.arrays import Ints
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.messages import Mention, Message
from gdformat.model.provenance import TRANSPOSED


def transposed(document: Document, options: ReadOptions) -> Document:
    """For a problem it is marked as such, so that what is said of it has the user's words for rows and columns."""
    from gdformat.model.matrix import Matrix

    if document.kind == "succinct-matrix":
        document = document.to_kind("matrix", options.limits)
    if not isinstance(document, Matrix):
        raise MalformedError(
            "usage", Message("{} is for a matrix, and this is a {}", Mention("transpose", True), document.kind)
        )
    rows: list[list[int]] = [[] for _ in range(document.columns)]
    for i, row in enumerate(document.rows):
        for column in row:
            rows[column].append(i)
    swapped = {"labels": document.column_labels, "column_labels": document.labels}
    meta = (document.meta or {}) | TRANSPOSED if options.kinds else document.meta
    return replace(document, columns=len(document.rows), rows=rows, meta=meta, **swapped)


def is_symmetric(n: int, pairs: Ints) -> bool:
    arcs = canonical_pairs(n, pairs, True)[0]
    return len(arcs) == 2 * len(canonical_pairs(n, arcs, False)[0])


def one_way(pairs: Ints) -> Ints:
    """Of pairs that are listed both ways, each once."""
    return array("i", [end for u, v in zip(pairs[::2], pairs[1::2], strict=True) if u <= v for end in (u, v)])


def rising_order(names: Sequence[str]) -> list[int] | None:
    """The names' places in order of value, if all are integers."""
    try:
        values = list(map(int, names))
    except ValueError:
        return None
    return sorted(range(len(values)), key=values.__getitem__)


def numbered_from_one(n: int) -> list[str]:
    return list(map(str, range(1, n + 1)))


MOST_UNLISTED = 10**6  # Vertices that get a label though the file does not list them.


def labels_from_one(names: Mapping[int, str], begin: int, end: int, size: int) -> list[str] | range:
    """For a file of this size that numbers its vertices from 1, and may name some."""
    if not names:
        return range(begin + 1, end + 1)
    numbers = spelled(range(begin + 1, end + 1), size)
    return distinct_labels(list(map(names.get, range(begin, end))), numbers)


def spelled(labels: list[str] | range, size: int) -> list[str]:
    """For vertices that stand beside named ones, in a file of this size."""
    require_room(len(labels), size)
    return list(map(str, labels))


def require_room(count: int, size: int) -> None:
    """For vertices that cost memory though the file does not list them: beside named ones, or in further graphs."""
    if count > MOST_UNLISTED + size:
        raise FileFault("file.count", f"the file declares {count:,} vertices, and is too short to hold them")


def distinct_labels(names: Sequence[str | None], ids: Sequence[str]) -> list[str]:
    """The vertices' names, with the id for one that has none. Names that repeat get their id added."""
    labels = [own_id if name is None else name for name, own_id in zip(names, ids, strict=True)]
    if len(set(labels)) < len(labels):
        from collections import Counter

        uses = Counter(labels)
        labels = [label if uses[label] == 1 else f"{label} ({i})" for label, i in zip(labels, ids, strict=True)]
    return labels if len(set(labels)) == len(labels) else list(ids)
