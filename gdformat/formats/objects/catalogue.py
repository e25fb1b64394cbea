"""Which library an object is from. Only one who has imported a library can hold one of its objects."""

import os
import sys
from collections.abc import Iterable, Mapping, Set
from typing import Any

from gdformat.formats import ReadOptions
from gdformat.formats.objects.arrays import from_array
from gdformat.formats.objects.containers import from_dict_of_lists, from_pairs, is_dict_of_lists
from gdformat.formats.objects.frames import from_frame
from gdformat.formats.objects.indexed_graphs import from_igraph, from_pyzx, from_rustworkx
from gdformat.formats.objects.named_pairs import Taken
from gdformat.formats.objects.networkx_graphs import from_networkx
from gdformat.model.errors import MalformedError
from gdformat.model.messages import Mention, Message


def from_object(source: Any, options: ReadOptions) -> Taken | None:
    """None for a file, a text or a document."""
    if _is_instance(source, "pandas", "DataFrame"):  # First, since its columns pass for attributes.
        return from_frame(source, options)
    if isinstance(source, str | bytes | bytearray | os.PathLike) or hasattr(source, "read"):
        return None
    if options.ignore_columns is not None:
        raise MalformedError("usage", Message("{} is for a file or a pandas frame", Mention("ignore_columns")))
    if hasattr(source, "networkx_graph"):  # SageMath's.
        source = source.networkx_graph()
    if _is_instance(source, "networkx", "Graph"):
        return from_networkx(source, options)
    if _is_instance(source, "igraph", "Graph"):
        return from_igraph(source, options)
    if _is_instance(source, "rustworkx", "PyGraph") or _is_instance(source, "rustworkx", "PyDiGraph"):
        return from_rustworkx(source, options)
    if _is_instance(source, "pyzx.graph.base", "BaseGraph"):
        return from_pyzx(source, options)
    if hasattr(source, "shape") and hasattr(source, "dtype"):
        return from_array(source, options)
    if options.format == "json":
        return None
    if isinstance(source, Mapping) and not isinstance(source, Set):  # networkx's view of the edges is both.
        return from_dict_of_lists(source, options) if is_dict_of_lists(source) else None
    return from_pairs(source, options) if isinstance(source, Iterable) else None


def _is_instance(source: object, library: str, name: str) -> bool:
    return library in sys.modules and isinstance(source, getattr(sys.modules[library], name))
