"""What `classify` returns."""

from collections.abc import Iterator, Mapping

from gdformat.engine.classification import Classified
from gdformat.model.caching import cached_property
from gdformat.model.messages import in_python
from gdformat.results.catalogue import result_of
from gdformat.results.result import SomeResult

_LONGEST_REASON = 80
WORDS = {True: "yes", False: "no", None: "undecided"}


class Classification(Mapping[str, bool | None]):
    """Maps each class to True, False or, if it was not decided within the limits, None. Printed, it is a table."""

    def __init__(self, classified: Classified) -> None:
        self._classified = classified

    @property
    def n(self) -> int:
        """The number of vertices, or of a matrix's columns."""
        return self._classified.n

    @property
    def m(self) -> int | None:
        """The number of edges, or of a matrix's ones. None for a model or a tree that is too large to expand."""
        return self._classified.m

    @property
    def classes(self) -> dict[str, bool | None]:
        """The same mapping as a dict."""
        return dict(self._classified.classes)

    @cached_property
    def results(self) -> dict[str, SomeResult]:
        """What `recognize` would return, for each class that has a certificate of its own."""
        return {class_: result_of(certified) for class_, certified in self._classified.certified.items()}

    @property
    def implied(self) -> dict[str, str]:
        """For each other decided class, the class in `results` from which it follows by an inclusion."""
        return dict(self._classified.implied)

    @cached_property
    def reasons(self) -> dict[str, str]:
        """A few words on each class that is False or None."""
        obstacles = {class_: in_python(text) for class_, text in self._classified.obstacles.items()}
        return refusals_of(self._classified) | obstacles

    def to_json(self) -> str:
        """The line that the command prints."""
        return self._classified.to_bytes().decode()

    def __getitem__(self, class_: str) -> bool | None:
        return self._classified.classes[class_]

    def __iter__(self) -> Iterator[str]:
        return iter(self._classified.classes)

    def __len__(self) -> int:
        return len(self._classified.classes)

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self._classified,)

    def __repr__(self) -> str:
        members = ", ".join(class_ for class_, member in self.items() if member) or "in no class"
        left = sum(member is None for member in self.values())
        return f"<gdformat classification: {members}{f'; {left} undecided' if left else ''}>"

    def __str__(self) -> str:
        return table_of(self._classified, self.reasons)


def refusals_of(found: Classified) -> dict[str, str]:
    """For each "no", the obstruction, or the larger class that the input is outside."""
    reasons = {}
    for class_ in (class_ for class_, member in found.classes.items() if member is False):
        if class_ in found.implied:
            reasons[class_] = f"not {found.implied[class_]}"
        else:
            text = str(result_of(found.certified[class_]).obstruction)
            reasons[class_] = text if len(text) <= _LONGEST_REASON else _cut(text)
    return reasons


def _cut(text: str) -> str:
    """Between two words."""
    return text[:_LONGEST_REASON].rpartition(" ")[0] + " …"


def table_of(found: Classified, reasons: Mapping[str, str]) -> str:
    sizes = [(found.n, "vertex", "vertices"), (found.m, "edge", "edges")]
    if found.rows is not None:
        rows, columns = (found.n, found.rows) if found.is_transposed else (found.rows, found.n)
        sizes = [(rows, "row", "rows"), (columns, "column", "columns"), (found.m, "one", "ones")]
    lines = [", ".join(f"{count:,} {one if count == 1 else many}" for count, one, many in sizes if count is not None)]
    left, middle = max(map(len, found.classes)), max(len(WORDS[member]) for member in found.classes.values())
    for class_, member in found.classes.items():
        lines.append(f"  {class_:{left}}  {WORDS[member]:{middle}}  {reasons.get(class_, '')}".rstrip())
    return "\n".join(lines)
