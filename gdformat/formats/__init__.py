"""Files as users have them: reading them into documents, and writing documents out."""

from gdformat.formats.catalogue import READ_FORMATS, WRITE_FORMATS, format_for_name, holds_many, serialize
from gdformat.formats.entries import read_entries, read_pieces
from gdformat.formats.options import Entry, ReadOptions
from gdformat.formats.pieces import Pause, Piece, entry_of

__all__ = [
    "READ_FORMATS",
    "WRITE_FORMATS",
    "Entry",
    "Pause",
    "Piece",
    "ReadOptions",
    "entry_of",
    "format_for_name",
    "holds_many",
    "read_entries",
    "read_pieces",
    "serialize",
]
