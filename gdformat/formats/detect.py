"""Which format a file has, by its first lines and its name. What has no mark is left to `readings`."""

import re
from collections.abc import Iterator
from itertools import chain, islice

from gdformat.formats.faults import FileFault
from gdformat.model.messages import Flag, Message

TGF_SEPARATOR = rb"\n#[ \t]*+(?=\n|\Z)"
_TABLES = ("csv", "tsv")
_NAUTY_LINE = rb"(>>(graph|sparse|digraph)6<<)?[:;&+]?[?-~]*"
_JSON = rb'\{\s*("|\}?$)'
# Before each pattern stands a clue: see `_matches`.
_SIGNATURES = (
    ("json", b"{", _JSON),
    ("mtx", b"%", rb"(?i)%%?MatrixMarket\b"),
    ("xml", b"<", rb"(?i)<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf)|graph\s|(html|head|body|svg)[\s>])"),
    ("pajek", b"*", rb"(?i)\*(vertices|network|description)\b"),
    ("dreadnaut", b"g", rb"Graph \d+, order \d+\.$|;n\d+(\$\d+)?d?g"),
    (
        "dreadnaut",
        b"=",
        rb"(([-+]?[acdm]|A[dnst]\+?|\$\s*=?\s*\d+)\s+)*n\s*=\s*\d+(\s*[$dg]|\s+f|$)",
    ),
    ("dimacs", b"p", rb"p\s+[A-Za-z]\S*\s+\d+\s+\d+"),
    ("td", b"td", rb"s\s+td\s+\d+\s+\d+\s+\d+$"),
    (
        "dot",
        b"graph",
        rb'(?i)(strict\s+)?(di)?graph\b\s*+("[^"]*"|[^\s{\[]+)?\s*+\{(?!\}$|\')|(strict\s+)?(di)?graph\s*\{',
    ),
    ("gml", b"r", rb'(?i)graph\s*(\[|$)|creator\s+"'),
    ("dl", b"dl", rb"(?i)dl([\s,]*$|[\s,]+(n[rcm]?|format)\s*=|\s+n\s+\d+\b)"),
    ("hcp", b":", rb"(NAME|TYPE|COMMENT|DIMENSION)\s*:"),
    ("bed", b"r", rb"track\s+\w+=|browser\s+(position|hide)\s"),
)
_DOT_OPENING = rb'(?i)(strict\s+)?(di)?graph(\s+("[^"]*"|\S+))?\Z'
_UNREAD = (
    (b"git", rb"version https://git-lfs", "a Git LFS pointer, not the data; fetch that with 'git lfs pull'"),
    (b"annex", rb"(\.\./)*\.git/annex/objects/|/annex/objects/", "a git-annex pointer, not the data"),
    (b"leda", rb"LEDA\.GRAPH", "a LEDA graph, which is not read; write GML or GraphML"),
    (b":", rb"40[34]: (Not Found|Forbidden)$", "a web server's error message, not a graph"),
    (b"33d", rb"33D32945\s", "a SteinLib STP file, which is not read; write DIMACS"),
    (b"(", rb"\(tlp\s", "a Tulip graph, which is not read; write GML"),
    (b">", rb"(?i)nodedef>", "a GDF graph, which is not read; write GEXF or GraphML"),
    (b"*", rb"(?i)\*(node|tie) data$", "a NetDraw VNA graph, which is not read; write UCINET DL or Pajek"),
    (b">", rb">>(planar|edge|multi)_code", "plantri's binary code, which is not read; write graph6"),
    (b"`", rb"```\w{0,12}$", "inside a Markdown fence; remove its first and last lines"),
    (b"{", rb"\{\\rtf", "rich text; save it as plain text"),
    (b"r", rb"(graph|flowchart) (TD|TB|LR|RL|BT);?$", "a Mermaid diagram, which is not read; write DOT"),
)
_UNREAD_XML = {
    "graph": "an XGMML graph, which is not read; write GraphML or Cytoscape.js JSON",
    "workbook": "an XML spreadsheet (.xls), which is not read; save it as .xlsx or CSV",
}
_UNREAD_ENDINGS = (
    (r"\.hgr", "an hMETIS hypergraph, which is not read; write its incidence matrix"),
    (r"\.phy(lip)?", "a PHYLIP file, which is not read; write CSV"),
    (r"\.(vf|grf|[ab]\d\d)", "a VF graph, which is not read; write LAD or DIMACS"),
)


def refuse_by_ending(ending: str) -> None:
    """For a text with no mark of its format. These have none, and would pass for tables."""
    for pattern, what in _UNREAD_ENDINGS:
        if re.fullmatch(pattern, ending):
            advice = Message("if it is a list of edges, pass {}", Flag("format", "edgelist"))
            raise FileFault("file.format", Message("by its name, the file is {}; {}", what, advice))


def detect(lines: Iterator[bytes], by_name: str | None) -> str:
    """A line that settles it is the last one read: on a pipe, the next may be waiting for the answer to this one."""
    first = next(lines, None)
    if first is None:
        raise FileFault("file.empty", "the file is empty")
    if by_name not in _TABLES and (json_format := _json_format(first, lines)):
        return json_format
    if by_name in _TABLES:
        _refuse_unread(first)
        return _xml_format(first, lines, None) if re.match(rb"(?i)<(!DOCTYPE|html|\?xml)", first) else by_name
    if marked := _marked_format(first, lines, by_name):
        return marked
    if by_name not in (None, "edgelist", "xlsx"):
        assert by_name is not None
        return by_name
    if re.fullmatch(_NAUTY_LINE, first):
        if _is_whole(first):
            return "graph6"
        if b"|" not in first and all(re.fullmatch(_NAUTY_LINE, line) for line in islice(lines, 3)):
            return "graph6"  # Damaged, which its reader will say.
    return "dreadnaut" if _is_listing(first, lines) else "edgelist"


def _json_format(first: bytes, lines: Iterator[bytes]) -> str | None:
    """Two of other programs' documents are no single object with a single graph."""
    if _matches(b"[", rb'\[\s*+(\{\s*+("|$)|$)', first):
        start = first if first.endswith(b"]") else b"".join([first, *islice(lines, 12)])
        return "cytoscape" if re.match(rb'(?s)\[\s*+\{.*?"data"\s*+:\s*+\{', start) else None
    if not _matches(b"{", _JSON, first):
        return None
    return "jgf" if re.match(rb'\{\s*+"graphs"', first + next(lines, b"") if first == b"{" else first) else "json"


def _is_listing(first: bytes, lines: Iterator[bytes]) -> bool:
    """What listg prints with no titles: the order above lists or a matrix, or `n m` above several edges a line."""
    if not re.fullmatch(rb"\d{1,9}( \d++){0,2}", first):
        return False
    second = next(lines, b"")
    if b" " in first:
        return re.fullmatch(rb"(\d++ \d++  )++\d++ \d++", second) is not None
    return bool(re.match(rb"\d++ :[\d ]*+;?$", second)) or (len(second) == int(first) > 2 and not second.strip(b"01"))


def _marked_format(first: bytes, lines: Iterator[bytes], by_name: str | None) -> str | None:
    """By the first line that is no comment."""
    in_comment = False
    for line in islice(chain([first], lines), 100_000):
        if in_comment or line.startswith(b"/*"):
            _, end, line = line.partition(b"*/")
            in_comment, line = not end, line.lstrip()
            if not line:
                continue
        if not re.fullmatch(rb"[?-~]+", line) or not _is_whole(line):
            _refuse_unread(line)
            if _matches(b"graph", _DOT_OPENING, line) and next(lines, b"").startswith(b"{"):
                return "dot"
            if _matches(b"=", rb"n\s*=\s*\d+\Z", line):  # Above numbers it is a title, and else dreadnaut's.
                return None if next(lines, b"")[:1].isdigit() else "dreadnaut"
        for format, clue, signature in _SIGNATURES:
            if _matches(clue, signature, line):
                return _xml_format(line, lines, by_name) if format == "xml" else format
        if not re.match(rb"[#%!]|//|[cx](\s|$)|Version\s", line):
            break
    return None


def _matches(clue: bytes, signature: bytes, line: bytes) -> bool:
    """Every match holds the clue, in some case. It spares most files the time to compile the pattern."""
    return clue in line.lower() and re.match(signature, line) is not None


def _refuse_unread(line: bytes) -> None:
    for clue, signature, what in _UNREAD:
        if _matches(clue, signature, line):
            raise FileFault("file.format", f"the file is {what}")


def _xml_format(first: bytes, lines: Iterator[bytes], by_name: str | None) -> str:
    for line in islice(chain([first], lines), 200):
        if root := re.search(rb"(?i)<(?:!DOCTYPE\s+|\w{1,20}:)?(graphml|gexf|graph|workbook|html|head|body)\b", line):
            if (tag := root[1].lower().decode()) in ("graphml", "gexf"):
                return tag
            what = _UNREAD_XML.get(tag, "a web page, not a graph; download the raw file")
            raise FileFault("file.format", f"the file is {what}")
    return "gexf" if by_name == "gexf" else "graphml"


def _is_whole(line: bytes) -> bool:
    """Whether it can only be a graph, and not a word above a table."""
    n = line[0] - 63
    bits = n * (n - 1) // 2
    return not 0 <= n < 63 or (len(line) == 1 + (bits + 5) // 6 and (line[-1] - 63) % (1 << -bits % 6) == 0)
