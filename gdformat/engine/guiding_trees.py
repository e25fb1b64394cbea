"""The tree that `--tree` gives a solver to work on."""

from msgspec import UNSET
from msgspec.structs import replace

from gdformat.engine.conversion import convert_document
from gdformat.engine.sources import take
from gdformat.formats import ReadOptions
from gdformat.formats.answers.td import is_graph_of_bags, labelled_tree, of_object
from gdformat.model.axes import axes_of
from gdformat.model.certificate import Certificate
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.limits import Limits
from gdformat.model.messages import Mention, Message
from gdformat.model.renumbering import with_names_of


def guiding_tree(source: object, limits: Limits) -> Document:
    """A rank decomposition, or a certificate that has one."""
    if is_graph_of_bags(source):
        source = labelled_tree(of_object(source, limits))
    document = take(source, ReadOptions(format="json", limits=limits, bare=True)).document
    try:
        tree = convert_document(document, "rank-decomposition", None, limits)
    except MalformedError:
        wanted = "a rank or tree decomposition, a parse tree, or a certificate with one"
        raise MalformedError(
            "usage", Message("{} takes {}; not this {}", Mention("tree"), wanted, document.kind)
        ) from None
    return document if isinstance(document, Certificate) else tree


def tree_for(subject: Document, guide: Document, limits: Limits) -> Document:
    """A certificate's tree only guides the search, so with other names it goes by number."""
    if not isinstance(guide, Certificate):
        return guide
    tree = convert_document(guide, "rank-decomposition", None, limits)
    if axes_of(tree)["vertex"].numbers_in(axes_of(subject)["vertex"]) is None:
        tree = with_names_of(replace(tree, labels=UNSET), subject)
    return tree
