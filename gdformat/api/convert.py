"""From one kind of document to another."""

from typing import Any

from gdformat.engine.conversion import convert_document
from gdformat.engine.keywords import read_options, speaks_python
from gdformat.engine.matching import renamed
from gdformat.engine.sources import reading_for, take
from gdformat.model.limits import DEFAULT_LIMITS, Limits
from gdformat.model.spelling import respelled
from gdformat.results.catalogue import view_of


@speaks_python
def convert(
    source: object, to: str, /, *, input: object = None, limits: Limits = DEFAULT_LIMITS, **options: object
) -> Any:
    """The source as another kind of document.

    Parameters
    ----------
    source
        As for `decompose`. A result stands for its first answer or input of that kind.
    to
        "graph", "digraph", "multigraph", "multidigraph", "sandwich", "matrix", "succinct-matrix", "arc-model",
        "permutation-model", "chord-diagram", "modular-tree", "glt", "bijoin-tree", "pc-tree", "nlc-expression",
        "rank-decomposition", "parse-tree", "bi-parse-tree" or "tree-decomposition".
        Or "cnf", for the formula of a certificate's claim as DIMACS text; `certify` takes a proof for it.
    input
        The graph of a rank decomposition that is to become a parse tree.
    limits
        A `Limits`, for larger inputs or longer replays.
    **options
        How to read the source; see `read`.

    Returns
    -------
    A networkx graph, a tree, a model or a matrix, in the source's names.

    Examples
    --------
    >>> import gdformat, networkx
    >>> cotree = gdformat.recognize("cograph", networkx.path_graph("abc")).tree
    >>> list(convert(cotree, "graph").edges)
    [('a', 'b'), ('b', 'c')]

    References
    ----------
    docs/format.md says what each kind defines.
    """
    to = respelled(to)
    named = take(source, read_options(options, limits, () if to == "cnf" else (to,)))
    how = reading_for(named.document, read_options(options, limits))
    about = None if input is None else take(input, how)
    if to == "cnf":
        from gdformat.engine.proofs import dimacs_of

        return dimacs_of(named.document, about.document if about else None, limits, how.strict).decode()
    converted = convert_document(named.document, to, about.document if about else None, limits, how.strict)
    return view_of(converted, renamed(converted, about or named))
