"""All rules in their order, by what they decide."""

from gdformat.formats.deciding.decide import networkx_lists, odd_first_lines, only_other_format, second_title
from gdformat.formats.deciding.edge_columns import COLUMNS, stated_in_comments
from gdformat.formats.deciding.edge_rows import ROWS
from gdformat.formats.deciding.intervals import BOUNDS, title_of_intervals
from gdformat.formats.deciding.kinds import NOTATIONS, OF_LISTS, OF_TABLES
from gdformat.formats.deciding.lookalikes import OF_ANY_LIST, OF_UNNAMED_ENDS
from gdformat.formats.deciding.matrices import OF_MATRICES, OF_ONE_MATRIX

RULES_BY_SUBJECT = {
    "The kind of text": (*NOTATIONS, *OF_TABLES, *OF_LISTS, networkx_lists),
    "The columns of a list of edges": (stated_in_comments, *COLUMNS),
    "What only looks like a list of edges": OF_ANY_LIST + OF_UNNAMED_ENDS,
    "The rows of a list of edges": ROWS,
    "After a doubt about a list of edges": (second_title, only_other_format, odd_first_lines),
    "Matrices": OF_MATRICES + OF_ONE_MATRIX,
    "Intervals and arcs": (title_of_intervals, *BOUNDS),
}
RULES = [each for rules in RULES_BY_SUBJECT.values() for each in rules]
