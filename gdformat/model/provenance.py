"""What reading leaves in the `meta` of an input. Anyone may have written that, so its shape is not trusted."""

from typing import Any

from gdformat.model.document import Document

WITH_A_LOOP = " with a loop"  # Ends the text of the colour that a digraph's vertex gets for its loop.
TRANSPOSED = {"transposed": True}


def section(holder: object, name: str) -> dict[str, Any]:
    """A member that is an object, of a document's `meta` or of another such member; or an empty one."""
    holder = getattr(holder, "meta", holder)
    found = holder.get(name) if isinstance(holder, dict) else None
    return found if isinstance(found, dict) else {}


def colour_names(document: Document, member: str = "colours") -> dict[str, Any]:
    """The texts for which colours stand, by the colours in decimal. `member` may be `edge_colours`."""
    return section(section(document, member), "names")


def clashing_texts(first: Document, second: Document) -> tuple[object, object] | None:
    """Two texts, one of each input, that have the same colour. A colour is a hash, on which no verdict may rest."""
    for member in ("colours", "edge_colours"):
        ours, theirs = colour_names(first, member), colour_names(second, member)
        for colour in ours:
            are_texts = isinstance(ours[colour], str) and isinstance(theirs.get(colour), str)
            if are_texts and ours[colour] != theirs[colour]:
                return ours[colour], theirs[colour]
    return None


def has_loops_as_colours(document: Document) -> bool:
    return any(isinstance(text, str) and text.endswith(WITH_A_LOOP) for text in colour_names(document).values())


def left_out_names(document: Document, member: str) -> list[str]:
    """Those of the `vertex_attributes`, the `edge_attributes` or the `ids_and_positions`."""
    names = section(document, "ignored").get(member)
    return list(map(str, names)) if isinstance(names, list) else []


def is_simplified(document: Document) -> bool:
    """Whether it had loops or repeated edges that are no longer edges."""
    dropped = section(document, "dropped")
    return "loops" in dropped or "repeated_edges" in dropped or has_loops_as_colours(document)


def are_read_unevenly(first: Document, second: Document) -> bool:
    """Whether one input keeps loops or repeats such as the other has lost, so that a graph would differ from itself."""
    for whole, other in (first, second), (second, first):
        if is_simplified(other) and getattr(whole, "needs_multigraph", False):
            return True
        if "loops" in section(other, "dropped") and (has_loops_as_colours(whole) or getattr(whole, "has_loops", False)):
            return True
    return False


def is_transposed(document: object) -> bool:
    """Whether the matrix's rows are the columns of its user's table."""
    return (getattr(document, "meta", None) or {}).get("transposed") is True


def axis_words(transposed: bool) -> dict[str, str]:
    """What its user calls the rows and the columns of a matrix."""
    row, column = ("column", "row") if transposed else ("row", "column")
    return {"row": row, "rows": f"{row}s", "column": column, "columns": f"{column}s"}
