"""What a warning, a doubt or `inspect` says of a table."""

import numpy as np
import pandas as pd
import pytest

import gdformat
from tests.formats.advice import outcomes
from tests.formats.samples import SAMPLES, edge_set, entries, error, named_pairs, read
from tests.formats.test_readings import book

SHERDS = "sample,ware,date,iron\nK1,coarse,early,5.2\nK2,coarse,late,5.6\nK3,fine,late,4.4\n"


@pytest.mark.parametrize(
    ("text", "options", "warning"),
    [
        (SHERDS, {}, "the ends are sample and ware; ignored date, iron"),
        (SHERDS, {"columns": (1, 2)}, "ignored date, iron"),
        (SHERDS, {"ignore_columns": ("date",)}, "the ends are sample and ware; ignored iron"),
        (SHERDS, {"ignore_columns": ("ware", "iron"), "strict": True}, "the ends are sample and date"),
        ("who,whom\n1,2\n2,3\n", {}, "the ends are who and whom"),
        ("u,v\n1,2\n2,3\n", {}, None),
        ("id,source,target\n1,a,b\n2,b,c\n", {}, None),
        ("source,target,weight\na,b,2\n", {}, "dropped 1 weight"),
        ("source,target,weight,via\na,b,2,b\n", {}, "ignored weight, via"),
        ("a,b,kin\nb,c,work\n", {}, "the ends are column 1 and column 2; ignored column 3"),
    ],
)
def test_a_warning_names_what_was_left_out(text, options, warning):
    (entry,) = entries(text, **options)
    assert (entry.error, entry.warning) == (None, warning)


def test_only_numbers_are_weights():
    text = "source,target,via\na,b,c\nb,c,a\n"
    assert read(text).meta == {"ignored": {"edge_attributes": ["via"]}}
    assert "via" in error(text, strict=True).message
    assert gdformat.solve("max-cut", SHERDS.encode(), ignore_columns=["iron", "date"], columns=(1, 2)).value == 3


def test_a_vertex_far_below_is_not_dropped_as_data():
    text = "".join(f"v{i},v{i + 1},kin\n" for i in range(3000)) + "v1,v9,v5\n"
    assert "'v5' is a vertex" in error(text).message
    assert "--from adjlist" in error("1;2;3\n2;4\n3;4\n").message


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("source,target\na,b\nb,c\nsource,target\nc,d\n", 4),
        ("person,friend\nann,bo\nbo,cy\nperson,friend\ncy,dee\n", 4),
        ("id,name\n1,Ann\n2,Bo\n\nsource,target\n1,2\n", 5),
        ("from,to\nann,bo\nbo,cy\n\nbuyer,seller\nann,cy\ncy,dee\n", 5),
        ("source,target\n1,2\n2,3\nu,v\n4,5\n", 4),
        ("source,target,weight\na,b,1\nb,c,2\nperson,friend,strength\nx,y,3\n", 4),
        ("source,target\na,b\nb,c\n\ufeffsource,target\nx,y\n", 4),
        ("# graph 1\n1 2\n2 3\n\n# graph 2\n1 3\n3 4\n", 5),
        ("1 2\n2 3\n\nleft right\n1 3\n3 4\n", 4),
        ("1 2\n2 3\n\n1 2\n1 3\n", 4),
        ("# Nodes: 2 Edges: 1\n1 2\n# Nodes: 2 Edges: 1\n3 4\n", 3),
    ],
)
def test_two_tables_are_never_one_list(text, line):
    for options in {}, {"columns": (1, 2)}:
        fault = error(text, "t", **options)
        assert (fault.place, "second table" in fault.message) == (f"t, line {line}", True)


def test_vertices_may_have_the_names_of_headings():
    assert read("source,target\na,node1\nnode1,node2\nsrc,dst\ndst,a\n").m == 4
    assert read("source,target,colour\na,b,1\nb,c,2\nx,y,red\nc,d,1\n").m == 4


def test_blank_lines_alone_part_no_tables():
    for text in "source,target\na,b\nb,c\n\nx,y\nu,w\n", "1 2\n2 3\n3 4\n\n3 4\n4 5\n":
        assert "--from edgelist" in error(text).message
        assert read(text, format="edgelist").m == 4
    assert read("1 2\n1 3\n\n2 1\n2 3\n\n3 1\n3 2\n").m == read("a,b\n\nb,c\n\nc,a\n\n").m == 3


def test_a_row_that_begins_like_a_comment():
    for text in "source,target\n#ai,#ml\n#ml,#nlp\n", "source,target\n#tag,1\n#b,2\n3,4\n":
        assert "may be a row or a comment" in error(text).message
    for rows in "#1,1,0\n7,1,1\n", "#1,1,0\n":
        assert "may be a row or a comment" in error(f"site,a,b\n{rows}", format="matrix").message
    assert "as a comment" in entries("source,target\na,b\n# added by Ann, 2020\nb,c\n")[0].warning
    assert entries("1,2\n#2,3\n2,4\n")[0].warning is entries("1 0\n#0 1\n1 1\n", format="matrix")[0].warning is None
    sheet = book(edges=[["source", "target"], ["a", "b"], ["# of x", "c"], ["c", "d"]])
    assert "--comments" in error(sheet).message
    assert frozenset(("# of x", "c")) in named_pairs(read(sheet, comments=""))
    assert "--comments" in error("name,start,end\na,1,3\n#2,2,5\nb,4,6\n", format="intervals").message


@pytest.mark.parametrize(
    ("text", "options", "names"),
    [
        ("site,valley,a,b\np,north,1,0\nq,north,1,1\n", {}, "valley"),
        ("valley,site,a,b\nnorth,p,1,0\nnorth,q,1,1\n", {}, "valley"),
        ("site,a,b,remark,by\np,1,0,torn,Ann\nq,1,1,,Bo\n", {}, "remark, by"),
        ("p,north,1,0,torn\nq,north,1,1,whole\n", {}, "column 2, column 5"),
        ("site,a,depth,b\np,1,20,0\nq,1,35,1\n", {"ignore_columns": ("depth",)}, None),
        (",site,a,depth,b\n,p,1,20,0\n,q,1,35,1\n", {"ignore_columns": (4,)}, None),
    ],
)
def test_columns_beside_a_matrix(text, options, names):
    (entry,) = entries(text, format="matrix", **options)
    assert (entry.document.rows, entry.document.labels) == ([[0], [0, 1]], ["p", "q"])
    assert entry.warning == (names and f"ignored {names}, as text beside the matrix")


def test_what_is_not_passed_over_beside_a_matrix():
    for text in ("p,north,1\nq,south,1\n", "site,a,kind,b\np,1,old,0\nq,1,new,1\n", ",a,b,c\np,1,0,?\nq,1,1,?\n"):
        assert "not 0 or 1" in error(text, format="matrix").message
    assert (
        error("p edge 2 1\ne 1 2\n", ignore_columns=(1,)).code == error("1: 2\n", ignore_columns=(1,)).code == "usage"
    )
    frame = pd.DataFrame({"a": [1, 1], "depth": [20, 35], "b": [0, 1]})
    assert gdformat.read(frame, format="matrix", ignore_columns=["depth"]).rows == {0: ["a"], 1: ["a", "b"]}


@pytest.mark.parametrize("first", [(5, 4, 3, 2), (30, 20, 10, 0), (9, 7, 4, 2)])
def test_a_falling_first_column_may_be_names(first):
    rows = zip(first, ["3,0", "0,8", "1,0", "0,7"], strict=True)
    assert (
        "--row-names"
        in error("period,a,b\n" + "".join(f"{name},{row}\n" for name, row in rows), format="matrix").message
    )


def test_a_negative_entry_is_named():
    market = "%%MatrixMarket matrix coordinate integer general\n2 3 2\n1 1 1\n2 2 -9\n"
    for text in "1 0 0\n0 -9 0\n", market, "dl nr=2 nc=3\ndata:\n1 0 0\n0 -9 0\n":
        assert "the entry -9" in entries(text, kinds=("matrix",))[0].warning
    with pytest.warns(gdformat.DroppedDataWarning, match="the entry -9"):
        gdformat.read(np.array([[1, 0, 0], [0, -9, 0]]))


@pytest.mark.parametrize("headings", ["begin_hour,end_hour", "startTime,endTime", "Shift start,Shift end"])
def test_the_headings_of_bounds(headings):
    assert read(f"{headings},pay\n2,5,40\n4,7,50\n9,11,60\n", format="intervals").endpoints == [0, 2, 1, 3, 4, 5]
    assert "--columns 1,2" in error("born,died,pay\n2,5,40\n4,7,50\n9,11,60\n", format="intervals").message


def test_bounds_among_other_columns():
    rows = "a,1,5,10,20\nb,2,6,30,40\n"
    assert read(f"flight,from,to,start,end\n{rows}", format="intervals").endpoints == [0, 1, 2, 3]
    assert "--columns 4,5" in error(f"trip,start_at,end_at,start_time,end_time\n{rows}", format="intervals").message
    assert "--columns" in error(f"task,min_staff,max_staff,opens,closes\n{rows}", format="intervals").message
    assert "holds no ends" in error("job,start,duration\na,2,3\nb,4,5\n", format="intervals").message
    assert "death and score" in entries("birth,death,score\n1,3,7\n2,5,9\n", format="intervals")[0].warning


def test_lists_and_matrices_below_headings():
    text = "name,friend1,friend2\nash,elm,fir\nelm,oak,\nfir,oak,\n"
    assert {("ash", "elm", "fir", "oak")} <= {tuple(found.labels) for found in outcomes(text) if found.m == 4}
    assert read("name,club,ann,bo,cy\nann,red,0,1,0\nbo,red,1,0,1\ncy,blue,0,1,0\n").edges == [(0, 1), (1, 2)]
    two = b"Finds\n,a,b\np,1,0\nq,0,1\n\na,b,c\n1,0,1\n0,1,1\n"
    assert [entry.document.columns for entry in entries(two, **gdformat.inspect(two, format="matrix").keywords)] == [
        2,
        3,
    ]


@pytest.mark.parametrize("name", SAMPLES)
def test_inspect_gives_flags_that_read_the_same(name, cli, tmp_path):
    (tmp_path / name).write_bytes(SAMPLES[name][0].encode("cp1252"))
    (found,) = cli("inspect", name).documents
    assert (found["n"], found["m"], len(found["first"]) >= 4) == (4, 4, True)
    (tmp_path / "bare").write_bytes(SAMPLES[name][0].encode("cp1252"))
    assert cli("convert", "bare", *found["flags"]).out == cli("convert", name).out


def test_inspect_shows_a_tables_columns():
    found = gdformat.inspect(f"Finds\n{SHERDS}".encode("utf-16"), skip=1)
    assert (found.encoding, found.delimiter, found.header) == ("utf-16", ",", True)
    assert (found.used, found.ignored, found.first[0]) == (["sample", "ware"], ["date", "iron"], ["K1", "coarse"])
    sheet = gdformat.inspect(
        book(finds=[["Finds"], ["site", "kind", "a", "b"], ["p", "old", 1, 0], ["q", "new", 1, 1]]), format="matrix"
    )
    assert (sheet.n, sheet.m, sheet.rows, sheet.ignored, sheet.first[1]) == (2, 3, 2, ["kind"], ["q", "a", "b"])
    assert {"sheet": "finds", "skip": 1, "ignore_columns": (2,)}.items() <= sheet.keywords.items()
    assert "\x1b" not in str(gdformat.inspect(b"source,target\n\x1b[2J,b\n"))
    with pytest.raises(gdformat.MalformedError, match="header=True"):
        gdformat.inspect(b"person,friend\nann,bo\nbo,cy\n")
    assert named_pairs(read(SHERDS, ignore_columns=(2, 4))) == edge_set(("K1", "early"), ("K2", "late"), ("K3", "late"))
