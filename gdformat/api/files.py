"""Reading and writing files from Python."""

import os
from collections.abc import Iterator
from typing import Any

from gdformat.engine.conversion import text_of
from gdformat.engine.keywords import python_errors, read_options, speaks_python
from gdformat.engine.sources import document_of, entries_of, take, warn
from gdformat.formats import ReadOptions, format_for_name
from gdformat.formats.output import atomic_output
from gdformat.model.limits import DEFAULT_LIMITS, WIDEST_LIMITS, Limits
from gdformat.results.catalogue import hand_out


@speaks_python
def read(source: object, /, *, limits: Limits = DEFAULT_LIMITS, **options: object) -> Any:
    """A file's one input.

    Parameters
    ----------
    source
        A path, an open file or its bytes, which may be compressed; or any source of `decompose`.
    format
        Such as "csv", "graph6" or "graphml", where the name and the content do not decide it.
    directed, strict
        True keeps directions, and False drops them. `strict` refuses what would be dropped with a warning.
    encoding, delimiter, comments, header, row_names, transpose, columns, skip, sheet
        How a table is written: `columns` are the two that hold the ends of the edges, and `skip` drops leading lines.
    ignore_columns
        Those of a table to leave out, by name or number.
    edge_if, group
        A column, by name or number: the one that says whether an edge exists, or that keeps intervals from meeting.
    colour_attribute, edge_colour_attribute
        The attribute that gives the colours of the vertices, or of the edges, in place of `colour`.
    multigraph
        True keeps loops and repeated edges.
    limits
        A `Limits`, for larger inputs.

    Returns
    -------
    A networkx graph, a matrix, a tree, a model, or a Result, which is checked only when asked for its `verdict`.

    Examples
    --------
    >>> list(read(b"ann,bob\\nbob,cy\\n", format="csv", header=False).edges)
    [('ann', 'bob'), ('bob', 'cy')]

    References
    ----------
    docs/files.md lists the formats.
    """
    return hand_out(take(source, read_options(options, limits)).document, limits)


def read_all(source: object, /, *, limits: Limits = DEFAULT_LIMITS, **options: object) -> Iterator[Any]:
    """Each input of a file that holds many, one at a time. The parameters and the values are those of `read`.

    Examples
    --------
    >>> [graph.number_of_edges() for graph in read_all(b"Bw\\nBg\\n", format="graph6")]
    [3, 2]
    """
    with python_errors():
        for entry in entries_of(source, read_options(options, limits)):
            yield hand_out(document_of(entry), limits)


@speaks_python
def write(
    item: object, path: str | os.PathLike[str], /, *, format: str | None = None, multigraph: bool = False
) -> None:
    """Save a graph, a matrix, a tree or a result, whole or not at all.

    Parameters
    ----------
    item
        Any source of `decompose`.
    path
        Its ending gives the format and the compression.
    format
        Such as "json", "graph6", "csv" or "graphml". By default, it follows the ending, or is JSON.
    multigraph
        True keeps loops and repeated edges, where the format can hold them.

    Returns
    -------
    Nothing. A DroppedDataWarning says what the format cannot hold.

    Examples
    --------
    >>> import networkx, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write(networkx.path_graph(3), f"{folder}/path.g6")
    ...     list(read(f"{folder}/path.g6").edges)
    [(0, 1), (1, 2)]

    References
    ----------
    docs/files.md lists the formats.
    """
    document = take(item, ReadOptions(limits=WIDEST_LIMITS, multigraph=multigraph)).document
    text, warning = text_of(document, format or format_for_name(path) or "json", DEFAULT_LIMITS)
    with atomic_output(path) as file:
        file.write(text)
    warn(warning)
