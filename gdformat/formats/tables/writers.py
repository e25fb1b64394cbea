"""Writing edge lists and matrices so that they read back with no flag, and no spreadsheet runs a name.

A name that a spreadsheet would take for a formula gets an apostrophe before it. Since other people's names may begin
with one too, only a table that is marked has them taken off again: by a lone apostrophe in a matrix's corner, or by
quotes round just the first word of `source,target`.
"""

import re
from collections.abc import Iterable, Sequence

from gdformat.formats import readings
from gdformat.formats.colours import colour_texts, untyped
from gdformat.formats.detect import detect
from gdformat.formats.options import ReadOptions, Written
from gdformat.formats.tables.cells import TOTAL
from gdformat.model.decimals import decimal_text
from gdformat.model.errors import GdformatError
from gdformat.model.graph import Digraph, Graph
from gdformat.model.limits import DEFAULT_LIMITS, WIDEST_LIMITS
from gdformat.model.matrix import Matrix
from gdformat.model.messages import Flag, Message
from gdformat.model.multigraph import AnyGraph

_FORMULA = re.compile(r"(?!-\d++(\.\d++)?\Z)(\s*+[-=+@＝＋－＠]|[\t\r\n])")
_DIRECTED = Message("that the graph is directed (read it with {})", Flag("directed", True))
_USE_GRAPHML = Message("{} opens in both", Flag("to", "graphml"))


def write(graph: Graph | Digraph) -> Written:
    """Bare pairs, as networkx and igraph read them, wherever those say enough."""
    labels, lost = _spellable(graph.labels or [], "the vertex names")
    names = labels or list(map(str, range(graph.n)))
    used = set(graph.pairs)
    lost += _isolated(graph.n - len(used))
    is_bare = not any(re.search(r'[\s#"\0-\x1f\x7f]|^[%{\ufeff]', names[v]) for v in used)
    if is_bare and isinstance(graph, Graph):
        text = _lines(graph, names, " ").encode()
        if _reads_back(text, {names[v] for v in used}, graph.m):
            return Written(text, lost)
    kind = "Directed" if isinstance(graph, Digraph) else "Undirected"
    spelt = list(map(quoted, names))
    text = f"# {kind} graph\n# Nodes: {len(used)} Edges: {graph.m}\n{_lines(graph, spelt, ' ')}".encode()
    if any(spelt[v] != names[v] for v in used):
        return Written(
            text, lost, Message("networkx and igraph do not read this list's quoted names; {}", _USE_GRAPHML)
        )
    return Written(
        text, lost, Message("networkx skips this list's comment lines, and igraph stops at them; {}", _USE_GRAPHML)
    )


def _reads_back(text: bytes, names: set[str], m: int) -> bool:
    try:
        if detect((line[0] for line in re.finditer(rb".+", text)), None) != "edgelist":
            return False
        graph = readings.read(text, ReadOptions(limits=WIDEST_LIMITS))[0][0]
    except GdformatError:
        return False
    return isinstance(graph, Graph) and graph.m == m and set(graph.labels or map(str, range(graph.n))) == names


def write_csv(document: AnyGraph | Matrix) -> Written:
    return _write_matrix(document, ",") if isinstance(document, Matrix) else _write_edges(document, ",")


def write_tsv(document: AnyGraph | Matrix) -> Written:
    return _write_matrix(document, "\t") if isinstance(document, Matrix) else _write_edges(document, "\t")


def _write_edges(graph: AnyGraph, delimiter: str) -> Written:
    labels, unspelt = _spellable(graph.labels or [], "the vertex names")
    colours = colour_texts(graph, "edge_colours")
    if any(text != text.strip() or text != untyped(text) or re.search("^{|[\r\0]", text) for text in set(colours)):
        colours = list(map(str, getattr(graph, "edge_colours", ())))
        unspelt = [*unspelt, "the names of the edge colours, one of which it cannot spell"]
    is_marked = any(_FORMULA.match(text) or text in ("source", "target") for text in {*labels, *colours})
    names = _cells(labels, graph.n, is_marked)
    header = ['"source"' if is_marked else "source", "target", *["colour"] * bool(colours)]
    lost: list[str] = [_DIRECTED] * graph.kind.endswith("digraph")
    lost += unspelt + _isolated(graph.n - len(set(graph.pairs)))
    endings = [f"{delimiter}{cell}" for cell in _cells(colours, 0, is_marked)]
    return Written(f"{delimiter.join(header)}\n{_lines(graph, names, delimiter, endings)}".encode(), lost)


def _write_matrix(matrix: Matrix, delimiter: str) -> Written:
    DEFAULT_LIMITS.admit_size(2 * len(matrix.rows) * matrix.columns)
    rows, lost = _spellable(matrix.labels or [], "the rows' names")
    columns, also_lost = _spellable(matrix.column_labels or [], "the columns' names")
    cells = [["0"] * matrix.columns for _ in matrix.rows]
    for line, row in zip(cells, matrix.rows, strict=True):
        for column in row:
            line[column] = "1"
    names = rows or list(map(str, range(len(cells)))), columns or list(map(str, range(matrix.columns)))
    return Written(write_table(*names, cells, delimiter), lost + also_lost)


def write_table(
    rows: list[str], columns: list[str], cells: list[list[str]], delimiter: str = ",", corner: str = ""
) -> bytes:
    """Numbers under the names of their rows and columns."""
    is_marked = any(map(_FORMULA.match, rows + columns)) or any(map(TOTAL.fullmatch, rows[-1:] + columns[-1:]))
    is_marked = is_marked or not columns
    lines = [['"\'"' if is_marked else quoted(inert(corner)), *_cells(columns, len(columns), is_marked)]]
    lines += [[name, *line] for name, line in zip(_cells(rows, len(rows), is_marked), cells, strict=True)]
    return "".join(delimiter.join(line) + "\n" for line in lines).encode()


def _spellable(labels: list[str], noun: str) -> tuple[list[str], list[str]]:
    """The names or none of them, and what is lost."""
    if any(not label or "\r" in label or "\0" in label for label in labels):
        return [], [f"{noun}, one of which it cannot spell"]
    return labels, []


def _cells(labels: list[str], count: int, is_marked: bool) -> list[str]:
    if is_marked:
        labels = [f"'{label}" if label[:1] == "'" else inert(label) for label in labels]
    return list(map(quoted, labels)) or list(map(str, range(count)))


def _isolated(count: int) -> list[str]:
    return [f"{count:,} isolated vertices"] if count else []


def _lines(graph: AnyGraph, names: list[str], delimiter: str, endings: Sequence[str] = ()) -> str:
    edges = zip(graph.pairs[::2], graph.pairs[1::2], endings or [""] * graph.m, strict=True)
    return "".join([f"{names[u]}{delimiter}{names[v]}{ending}\n" for u, v, ending in edges])


def inert(text: str) -> str:
    """The text as a cell that no spreadsheet runs."""
    return f"'{text}" if _FORMULA.match(text) else text


def quoted(name: str) -> str:
    return name if re.fullmatch(r"[\w.+-]+", name) else '"' + name.replace('"', '""') + '"'


def csv_of(rows: Iterable[Sequence[object]]) -> bytes:
    """Any table, with each text kept from running in a spreadsheet."""
    texts = ((decimal_text(cell) if type(cell) is int else str(cell) for cell in row) for row in rows)
    cells = ((quoted(inert(text)) if text else "" for text in row) for row in texts)
    return "".join(",".join(row) + "\n" for row in cells).encode(errors="backslashreplace")
