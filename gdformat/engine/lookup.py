"""Finding the certificates of an archive that are about an input, in whatever order it lists its names."""

from collections.abc import Hashable, Iterator
from contextlib import suppress

from msgspec import UNSET
from msgspec.structs import replace

from gdformat.archive import Selection, Store, Stored
from gdformat.archive.rows import digest_name
from gdformat.check.inputs import match_inputs
from gdformat.check.report import Refuted
from gdformat.engine.admission import certificate_in
from gdformat.engine.sources import reading_for
from gdformat.formats import ReadOptions
from gdformat.formats.documents import admit_document
from gdformat.model.axes import axes_of
from gdformat.model.canonical import input_digest
from gdformat.model.decode import decode
from gdformat.model.document import Document
from gdformat.model.errors import GdformatError
from gdformat.model.form import EVERYTHING

# All the ways in which problems differ on what they keep of a graph: whether they take digraphs, and all else.
_READINGS = [(kinds, depends_on) for kinds in (("graph",), ("digraph",)) for depends_on in ((), EVERYTHING)]


def selections_about(
    store: Store, selection: Selection, subject: Document, options: ReadOptions
) -> Iterator[Selection]:
    """`subject` was read with `keeps_contents`, so that each certificate meets what its own problem keeps of it.

    If all keep the same, and it has no names or colours, its digest is looked up. Else all of its size are compared.
    """
    inputs = _Inputs(subject, options)
    axes = list(axes_of(subject).values())
    digests = {input_digest(each) for document in inputs.all() for each in (document, _uncoloured(document))}
    if len(digests) == 1 and not any(axis.labels for axis in axes):
        yield replace(selection, input=digests.pop())
        return
    for stored in store.certificates(replace(selection, input_size=axes[-1].count)):
        may_fit = b'labels"' in stored.row.body or any(digest_name(part[0]) in digests for part in stored.row.inputs)
        if may_fit and inputs.fit(stored):
            yield replace(selection, certificate=stored.row.digest)


def _uncoloured(document: Document) -> Document:
    return replace(document, colours=UNSET) if hasattr(document, "colours") else document


class _Inputs:
    """What each problem makes of one file."""

    def __init__(self, subject: Document, options: ReadOptions) -> None:
        self.subject = subject
        self.options = replace(options, strict=False)
        self._admitted: dict[Hashable, Document] = {}

    def all(self) -> Iterator[Document]:
        yield self.subject
        for kinds, depends_on in _READINGS:
            with suppress(GdformatError):  # Then no certificate of such a problem is about it.
                yield self._under(replace(self.options, kinds=kinds, depends_on=depends_on))

    def fit(self, stored: Stored) -> bool:
        limits = self.options.limits
        try:
            certificate = certificate_in(stored, limits)
            own = [decode(body, limits, bare=True) for *_, body in stored.row.inputs]
        except GdformatError:
            return input_digest(self.subject) in (digest_name(part[0]) for part in stored.row.inputs)
        own = [part if isinstance(part, Document) else body for part, body in zip(certificate.inputs, own, strict=True)]
        for place in range(len(own)):
            with suppress(Refuted, GdformatError):
                subject = self._under(reading_for(certificate, self.options))
                match_inputs(certificate, [*own[:place], subject, *own[place + 1 :]], limits, strict=False)
                return True
        return False

    def _under(self, options: ReadOptions) -> Document:
        if options.purpose not in self._admitted:
            self._admitted[options.purpose] = admit_document(self.subject, options)[0]
        return self._admitted[options.purpose]
