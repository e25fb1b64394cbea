"""Tables and lists with no mark of their format: what is read outright, and what the advice leads to."""

import io
import zipfile

import openpyxl
import pytest

from gdformat.model.limits import DEFAULT_LIMITS, Limits
from tests.formats.advice import outcomes
from tests.formats.samples import edge_set, entries, error, named_pairs, read

ABC = edge_set(("ann", "bo"), ("bo", "cy"))
PATH = edge_set("12", "23")
MATRIX = {"kinds": ("matrix",)}


@pytest.mark.parametrize(
    "text",
    [
        "ann -- bo\nbo--cy;\n",
        "ann - bo - cy\n",
        "ann-bo\nbo-cy\n",
        "[('ann', 'bo'),\n ('bo', 'cy')]",
        '[["ann", "bo"], ["bo", "cy"]]',
        "('ann', 'bo', {'weight': 2})\n('bo', 'cy', {})\n",
        "ann: bo\nbo: ann, cy\ncy: bo\n",
        "ann;bo\nbo;ann;cy\ncy;bo\n",
        "bo pp ann cy\n",
        "# bo\nann 0.5\n# ann\n# cy\nbo 2\n",
        ",0,1\n0,ann,bo\n1,bo,cy\n",
        "Unnamed: 0,a,b\n0,ann,bo\n1,bo,cy\n",
        "id,gene1,gene2\n7,ann,bo\n9,bo,cy\n",
        "year,node1,node2\n2001,ann,bo\n2001,bo,cy\n",
        '"from" "to"\n"e1" "ann" "bo"\n"e2" "bo" "cy"\n',
        "Friends\nof 2020\n\nsource,target\nann,bo\nbo,cy\n",
        ",ann,bo,cy\nann,-,1,0\nbo,1,-,1\ncy,0,1,-\n",
        "ann bo cy\nann NA 1 0\nbo 1 NA 1\ncy 0 1 NA\n",
        "Who knows whom,,,,\n,ann,bo,cy,Total\nann,0,1,0,1\nbo,1,0,1,2\ncy,0,1,0,1\nTotal,1,2,1,4\n",
        ";ann;bo;cy\nann;;x;\nbo;x;;x\ncy;;x;\n",
        "ann,0,3,0\nbo,3,0,5\ncy,0,5,0\n",
    ],
)
def test_one_sensible_reading(text):
    graph = read(text)
    assert (graph.n, named_pairs(graph)) == (3, ABC)


@pytest.mark.parametrize(
    "text",
    [
        "1,ann,bo\n2,bo,cy\n",
        "ann,knows,bo\nbo,likes,cy\n",
        "ann knows bo\nbo likes cy\n",
        "0.5,ann,bo\n0.7,bo,cy\n",
        "id,person,friend\n4,ann,bo\n9,bo,cy\n",
        "date,person,friend\nMay,ann,bo\nJune,bo,cy\n",
        "Friends in 2020,,\nann,bo,1\nbo,cy,1\n",
        "Who knows whom\nann bo\nbo cy\n",
        "bo ann cy\nann\n",
        "2019,2020\nann,bo\nbo,cy\n",
    ],
)
def test_a_doubt_is_settled_by_its_advice(text):
    assert error(text).exit_status == 2
    assert ABC in [named_pairs(found) for found in outcomes(text) if found.kind == "graph" and found.n == 3]


@pytest.mark.parametrize("text", ["5 2\n1 2\n2 3\n", "5\n1 2\n2 3\n", "5 5 2\n1 2\n2 3\n", "5,2\n1,2,1\n2,3,1\n"])
def test_counts_above_the_edges_keep_the_isolated_vertices(text):
    assert (5, PATH) in [(graph.n, named_pairs(graph)) for graph in outcomes(text)]
    assert entries(text)[0].error or read(text).n == 5


def test_arrows_are_arcs():
    assert named_pairs(read("New York -> Boston\nAlbany <- Boston\n")) == {("New York", "Boston"), ("Boston", "Albany")}
    assert read("a -> b\nb -- c\n").arcs == [(0, 1), (1, 2), (2, 1)]
    assert read("a--b,c\nc,d\n").labels == ["a--b", "c", "d"]
    assert error("a -- b\nb -- c [color=red]\n", "e").place == "e, line 2"


def test_columns_and_skip():
    text = "made today\nyear,who,whom\n2001,ann,bo\n2002,bo,cy\n"
    for columns in (("who", "WHOM"), (2, 3), ("2", "whom")):
        assert named_pairs(read(text, skip=1, columns=columns)) == ABC
    assert read(text, skip=1, columns=(3, 2), directed=True).labels == ["bo", "ann", "cy"]
    assert named_pairs(read(",0,1\n0,ann,bo\n1,bo,cy\n", columns=(0, 1))) == ABC
    for columns in (("who", "nobody"), (2, 2), (1, 4), "ab"):
        assert error(text, skip=1, columns=columns).code == "usage"
    assert error("junk\np edge 2 1\ne 1 3\n", "g", skip=1).place == "g, line 3"
    assert (error(text, skip=9).code, error(text, skip=-1).code) == ("file.empty", "usage")


def test_a_column_that_says_whether_an_edge_exists():
    text = "source,target,tie\nann,bo,1\nann,cy,0\nbo,cy,1\ncy,dee,0\n"
    assert "--edge-if 3" in entries(text)[0].warning
    for column in ("3", "tie"):
        graph = read(text, edge_if=column, strict=True)
        assert (graph.n, named_pairs(graph)) == (4, ABC)


def test_a_first_row_that_pandas_may_have_written():
    assert "--header" in entries("0,1\n1,2\n2,3\n")[0].warning
    assert entries("0 1\n1 2\n")[0].warning is entries("0,1\n1,2\n", header=False)[0].warning is None
    assert "--header" in error("0,1\n10,20\n20,30\n").message


def test_adjacency_lists():
    assert [entry.document.m for entry in entries("1: 2\n2: 1\n\n1: 2 3\n2: 1\n3: 1\n4:\n")] == [1, 2]
    assert read("4\n1 1\n2 0 2\n1 1\n0\n", strict=True).edges == [(0, 1), (1, 2)]
    assert read("3\n1 1\n1 2\n0\n", "g.lad").arcs == [(0, 1), (1, 2)]
    assert read("a b c\nb\n", format="adjlist", directed=True).arcs == [(0, 1), (0, 2)]
    assert error("3\n1 1\n1 2\n", "g.lad").code == "file.cut-short"


@pytest.mark.parametrize(
    "text",
    [
        "Finds by pit\npit,a,b,c\np,1,0,1\nq,0,0,0\nr,0,1,1\nSource: the dig,,,\n",
        "Finds,,,\np,1,0,1\nq,0,0,0\nr,0,1,1\n",
        "Finds in the pit\n1 0 1\n0 0 0\n0 1 1\n",
        "pit,a,b,c,Sum\np,4,0,1,5\nq,0,0,0,0\nr,0,2,2,4\n",
        "pit,a,b,c\np,1,0,1\nq,0,0,0\nr,0,1,1\n,1,1,2\n",
        "1,0,1,2\n0,0,0,0\n0,1,1,2\n1,1,2,4\n",
        ",,a,b,c\n,p,yes,no,yes\n,q,no,no,no\n,r,no,yes,yes\n",
        "+ - +\n- - -\n- + +\n",
        "year,a,b,c\n1990,3,0,1\n1980,0,0,0\n2000,0,5,5\n",
    ],
)
def test_what_stands_round_a_matrix(text):
    matrix = read(text, **MATRIX)
    assert (matrix.columns, matrix.rows) == (3, [[0, 2], [], [1, 2]])


def test_what_a_matrix_does_not_guess():
    assert read(",a,total\np,1,0\nq,0,1\n", **MATRIX).columns == 2
    assert read(",a,b\np,x,\nq,,\n", **MATRIX).rows == [[0], []]
    assert "holds '-'" in error(",a,b,c\np,1,-,0\nq,0,1,1\n", **MATRIX).message
    assert "--row-names" in error("pit,a,b\n17,2,0\n23,0,3\n", **MATRIX).message
    assert "--from incidence" in error(",b,c\na,0,1\nb,1,0\n", format="adjacency").message
    assert [len(entry.document.rows) for entry in entries("1 0\n0 1\n\n1 1 0\n0 1 1\n0 0 1\n", **MATRIX)] == [2, 3]


def test_untidy_tables_are_not_read_silently():
    assert "matrix" in error(",a,b,c\na,0,1,?\nb,1,0,1\nc,0,1,0\n").message
    assert "ignored note" in entries(",a,b,c,note\na,0,1,0,x1\nb,1,0,1,x2\nc,0,1,0,x3\n")[0].warning
    assert "one row" in error(",ann,bo,cy,dee\n").message
    assert "empty" in entries(",a,b\np,1,\nq,0,1\n", **MATRIX)[0].warning
    assert "look alike" in entries("ann pp Bo\nbo pp ann\n")[0].warning
    assert read("a,1,3\nb,2,5\nTotal,3,8\n", format="intervals").n == 2
    assert error("1,3\nTotal,3,8\n", format="intervals").code == "file.ragged"


def test_incidence():
    assert named_pairs(read(",bo\nann,1\ncy,1\n", format="incidence")) == ABC
    assert read("1 0\n1 1\n", format="incidence").labels == ["row 1", "row 2", "column 1", "column 2"]


def meeting(text, name=None, **options):
    return read(text, name, **options).to_kind("graph", DEFAULT_LIMITS).edges


def test_groups_of_intervals_never_meet():
    text = "A,0,5\nB,1,6\nA,5,9\n"
    assert "--group 1" in error(text, format="intervals").message
    assert (
        meeting(text, format="intervals", group=1)
        == meeting("group,start,end\n" + text, format="intervals")
        == [(0, 2)]
    )
    assert len(meeting(text, format="intervals", row_names=True)) == 3
    assert "--group 4" in entries("name,start,end,room\na,0,5,X\nb,1,6,Y\nc,2,7,X\n", format="intervals")[0].warning
    assert "--columns 1,2" in error("0,5,7\n3,4,9\n", format="intervals").message
    assert meeting("0,5,7\n3,4,4\n", format="intervals", columns=(1, 2)) == [(0, 1)]


def test_bed():
    text = "track name=x\n1\t0\t10\tp\n1\t10\t20\tq\n2\t0\t30\tr\n1\t9\t11\ts\n1\t10\t10\tt\n"
    assert meeting(text) == meeting(text.partition("\n")[2], "x.bed") == [(0, 3), (1, 3), (3, 4)]
    assert read(text).labels == list("pqrst")


def book(**sheets):
    workbook = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = workbook.create_sheet(title)
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def zipped(files):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


def test_workbooks():
    edges = [[], [None, "source", "target"], [None, 1.0, 2], [None, 2, 3]]
    marks = [[None, "a", "b"], ["p", True, None], ["q", None, "x"]]
    assert named_pairs(read(book(edges=edges))) == PATH
    both = book(edges=edges, marks=marks)
    assert "'edges', 'marks'; --sheet" in error(both).message
    assert read(both, sheet="marks", **MATRIX).rows == read(both, sheet="Marks", format="matrix").rows == [[0], [1]]
    assert named_pairs(read(both, sheet="edges", skip=2)) == PATH
    assert error(both, sheet="other").code == "usage"
    assert "formula" in error(book(one=[["a", "=A1"]])).message
    assert error(both, limits=Limits(size=len(both) + 1)).code == "limit.size"
    assert error(both[:-30]).code == "file.compression"
    with zipfile.ZipFile(io.BytesIO(both)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert "entity" in error(zipped(parts | {"xl/workbook.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a/>'})).message
    assert error(zipped(parts | {"xl/workbook.xml": "<a>" * 999})).code == "limit.nesting"
    far = "".join(f'<row r="{i}"><c r="XFD{i}"><v>1</v></c></row>' for i in range(1, 5000))
    sheet = f'<worksheet xmlns="{openpyxl.xml.constants.SHEET_MAIN_NS}"><sheetData>{far}</sheetData></worksheet>'
    assert error(zipped(parts | {"xl/worksheets/sheet2.xml": sheet}), sheet="edges").code == "limit.size"


def test_zip_archives():
    assert named_pairs(read(zipped({"data/g.sif": "ann is bo\nbo is cy\n"}))) == ABC
    assert "2 files ('g.mtx', 'readme')" in error(zipped({"g.mtx": "", "readme": ""})).message
    assert error(zipped({"g": "1 2\n" * 10**5}), limits=Limits(size=10**4)).code == "limit.size"


@pytest.mark.parametrize(
    ("text", "warns"),
    [
        ("0\t1\n2\t3\n0\t3\n", True),
        ("0\t1\n1\t2\n1\t3\n", True),
        ("0\t1\n0\t2\n1\t2\n", False),
        ("0\t1\n2\t3\n0\t1\n", False),
        ("# a path\n0\t1\n1\t2\n", False),
    ],
)
def test_a_first_row_with_a_tab_that_pandas_may_have_written(text, warns):
    assert ("--header" in (entries(text)[0].warning or "")) == warns


def test_a_matrix_in_brackets_is_no_list_of_edges():
    for text in ("[[0,1,0],[1,0,1],[0,1,0]]", "[[0. 1. 0.]\n [1. 0. 1.]\n [0. 1. 0.]]\n"):
        assert read(text, format="adjacency").edges == next(outcomes(text)).edges == [(0, 1), (1, 2)]
        assert read(text, kinds=("matrix",)).rows == [[1], [0, 2], [1]]
    assert read("[[0, 0, 0, 1], [0, 0, 0, 0], [0, 0, 0, 0], [1, 0, 0, 0]]").edges == [(0, 3)]
    assert read("[[3, 2], [0, 1], [1, 2]]").edges == [(0, 1), (1, 2), (2, 3)]


def test_a_printed_dict():
    assert read("{0: [1, 2], 1: [0], 2: [0], 3: []}", strict=True).edges == [(0, 1), (0, 2)]
    assert named_pairs(read("{'a, b': {'c'},\n (0, 1): ['c']}")) == edge_set(("a, b", "c"), ("(0, 1)", "c"))
    assert error("{0: {1: {}}, 1: {0: {}}}").code == error("{0: [1, 2], 1: [0").code == "file.format"


def test_gephis_column_of_types():
    text = "Source,Target,Type\nb,a,Directed\nb,c,Directed\n"
    assert named_pairs(read(text)) == {("b", "a"), ("b", "c")}
    assert read(text.replace("Directed", "Undirected")).kind == read(text, directed=False).kind == "graph"
    mixed = text + "c,d,Undirected\n"
    assert "--directed or --undirected" in error(mixed).message
    assert read(mixed, kinds=("graph",)).m == read(mixed, directed=True).m == 3


def test_a_missing_value_as_a_vertex():
    assert "'NA' is read as a vertex" in entries("from,to\na,NA\nb,NA\n")[0].warning
    assert entries("from,to\nNa,Cl\n")[0].warning is None


def test_a_point_among_decimal_commas():
    assert "thousands" in error("a;0,5;1.200\nb;3;4\n", format="intervals").message
    assert read("a;0.5;1.200\nb;3;4\n", format="intervals").endpoints == [0, 1, 2, 3]


@pytest.mark.parametrize(
    "text",
    [
        "1--2 2--3\n3--4\n",
        "[1] 1--2 2--3\n[3] 3--4\n",
        "1-2, 2-3, 3-4\n",
        "1 2;2 3;3 4\n",
        "1: {2}\n2: {1, 3}\n3: {2, 4}\n4: {3}\n",
        "1: ['2']\n'2': ['3']\n3: [\"4\"]\n",
    ],
)
def test_other_ways_to_print_a_path(text):
    assert named_pairs(read(text, strict=True)) == edge_set("12", "23", "34")


def test_a_number_after_a_link_is_a_weight_only_if_the_name_stands_without_it():
    assert named_pairs(read("a -- b 5\nb -- c 6\n")) == edge_set("ab", "bc")
    assert named_pairs(read("a -- Room 5\nb -- Room 6\n")) == edge_set(("a", "Room 5"), ("b", "Room 6"))


def test_weights_and_arrows_are_no_neighbours():
    for text in ("0: 1 (5)\n1: 0 (5)\n", "0: [(1, 5)]\n1: [(0, 5)]\n", "0: 1 -> 2\n1: 0\n2: 0\n"):
        assert "only the names of neighbours" in error(text).message


def test_a_printed_sparse_matrix():
    text = "  (0, 1)\t1\n  (1, 0)\t1\n"
    assert "--columns 1,2" in error(text).message
    assert named_pairs(read(text, columns=(1, 2))) == edge_set(("(0, 1)", "1"), ("(1, 0)", "1"))


def test_a_cell_that_lists_vertices():
    for text in ("1\t2,3\n2\t1\n3\t1\n", "a\tb c\nb\ta\nc\ta\n", "from,to\na,b|c\nb,c\n"):
        assert "may be a list of several" in entries(text)[0].warning
    assert entries("1,2\t2,3\n2,3\t3,4\n")[0].warning is None


def test_a_header_in_sif():
    assert named_pairs(read("Source\tInteraction\tTarget\na\tpp\tb\n", "g.sif")) == edge_set("ab")
