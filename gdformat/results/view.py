"""A document as Python users see it."""

from collections.abc import Hashable, Sequence

from gdformat.model.document import Document
from gdformat.model.input import Input
from gdformat.model.limits import WIDEST_LIMITS
from gdformat.model.names import show_text
from gdformat.results.tables import Rows

_MOST_SHOWN = 30


class View(Input):
    """A document that is no plain graph. `about` is the input that it was computed from, and lends it its names."""

    def __init__(self, document: Document, about: Input | None = None) -> None:
        super().__init__(document, None if about is None else about.names)
        self.about = about

    def _table(self) -> Rows:
        return []

    def __repr__(self) -> str:
        return f"<gdformat {self.document.kind}>"

    def _repr_svg_(self) -> str:
        from gdformat.engine.pictures import svg_of

        return svg_of(self.labelled(), WIDEST_LIMITS, self.about.document if self.about else None)


def show_names(names: Sequence[Hashable], noun: str = "in all") -> str:
    more = f" … ({len(names):,} {noun})" if len(names) > _MOST_SHOWN else ""
    return " ".join(show_text(str(name)) for name in names[:_MOST_SHOWN]) + more
