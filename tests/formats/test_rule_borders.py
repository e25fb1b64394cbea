"""Each clause of a rule's sentence has a text on either side of it. In the texts, `/` ends a line."""

import pytest

from tests.formats.samples import edge_set, named_pairs, read
from tests.formats.test_rules import rules_applied

EDGES, LISTS, MATRIX, INTERVALS = ({"format": name} for name in ("edgelist", "adjlist", "matrix", "intervals"))
ADJACENCY, GRAPH = {"format": "adjacency"}, {"kinds": ("graph",)}
HEADER, NO_HEADER = {"header": True}, {"header": False}
LONG_PATH = "".join(f"{i} {i + 1}/" for i in range(2, 3000))

# For each rule: where it applies, and where it does not.
BORDERS = {
    "nested-lists": ([("[[0, 1], [1, 0]]", MATRIX)], [("[[0, 1], [1, 2]]", INTERVALS)]),
    "dict-of-lists": ([("{0: [1], 1: [0]}", LISTS | {"delimiter": ","})], [("{0: [1], 1: [0]}", EDGES)]),
    "marked-lists": (
        [],
        [("a: b/b: c", EDGES), ("a: b/b: c", {"delimiter": "space"}), ("a: b/b: c", {"columns": (1, 2)})],
    ),
    "trivial-graph-format": (["1 Ann/2 Bo/#"], ["ann bo/bo cy/#", ("1 Ann/2 Bo/#/1 2", EDGES), "#c d/a b/#/a a"]),
    "printed-edges": ([], [("a-b/b-c", {"delimiter": ","}), ("1-3/2-5", INTERVALS)]),
    "phylip": (["200 20/" + "fox 0101010101/" * 120], [("2 3/fox 110/owl 011", EDGES), "2 3/7 110/8 101"]),
    "vf": (["2/1/0 1/1/1 0"], ["2/1/1 0/1/0 1", "2/1/0/1/1", ("2/1/0 1/1/1 0", LISTS)]),
    "counts-above-edges": (
        ["3 3 2/1 2 1/2 3 1"],
        [("3 2/1 2 7/2 3 1", flags) for flags in (HEADER, MATRIX, {"columns": (1, 2)})] + ["3 3 1/1 2 1", "3 0"],
    ),
    "chromosomes": (
        [("track name=x/a\t1\t4", INTERVALS)],
        [("chr1\t1\t4", INTERVALS | flags) for flags in ({"columns": (2, 3)}, {"row_names": True})]
        + [("chr1,1,4", INTERVALS), ("a 1 4/b 2 5", INTERVALS)],
    ),
    "networkx-lists": (["#x.py/# GMT Mon/0 2/2 1/1"], ["#x.py/# GMT Mon/a 1/b {}/b 0"]),
    "delimiter": (["a;b;{'weight': 2}/b;c;{'weight': 5}"], ["a b {'p': 1, 'q': 2}/b c {'p': 3, 'q': 4}"]),
    "delimiter-of-lists": ([("Oz Ada,Eve Ben,Jo Cy/Eve Ben/Jo Cy", LISTS)], []),
    "counted-lists": ([], [("2/0/1 0", LISTS), ("3/1 2/1 0 2", LISTS)]),
    "comment-or-list": ([], [("#tag ann/ann #tag bo/bo ann", LISTS | {"comments": "#"})]),
    "title": ([], [("Friends/source,target/a,b", NO_HEADER)]),
    "empty-columns": ([], ["a,b,c/x,,y/y,,z"]),
    "short-header": ([" 0 1/0 a b/1 b c", " source target/4 0 4/7 4 1"], ["source target/a b 1/b c 2"]),
    "numbered-rows": (["id,0,1/0,a,b/1,b,c"], ["7,0,1/3,4,5/4,5,6", (",a,b/0,x,y", NO_HEADER)]),
    "headings-of-ends": ([("source target/source a/a target", HEADER)], []),
    "chosen-columns": (
        [("a,b,x/b,c,y", {"edge_colour_attribute": "3"}), ("p,q,Kind/a,b,x", {"edge_colour_attribute": "kind"})],
        [],
    ),
    "pandas-header": (['0,1/"5","6"/"6","7"', "0,1,2/1,2,0.5/2,3,1.5"], ["0,1", ("0,1/ann,bo", NO_HEADER)]),
    "gephi-types": ([], ["Source,Target,Type/a,b,Undirected/b,c,Mutual", "Source,Target,Type/a,b,friend/b,c,Directed"]),
    "ranges": (
        ["chr1,1,5,9,9/chr1,2,7,9,9", "task,left,right,load/a,39,44,47/b,59,79,67"],
        ["a,5,1/a,7,2", "a,0,1/a,1,1/b,0,0/b,0,1", "task,start,end/a,1,5/b,2,7"],
    ),
    "split-brackets": ([], ['"f(a" b)/c d', "f(a) b)/c d", "f(a (b)/c d"]),
    "zeros-and-ones": (
        [
            "a,1,NA,0/b,0,1,NA",
            "a b/1 1/1 1/0 0",
            "0 1/1 1",
            "id v0 v1/1 0 1/2 0 1",
            "0,1,2/0,0,0/0,1,0/1,0,1",
            ",0,1/1,0,1/2,1,0/3,0,1",
        ],
        ["0 1/1 0", "0 x/1 x", "1 0 0/2 0 0"],
    ),
    "empty-diagonal": ([], ["5 6 7/5 6 8/0 2 3/4 0 5/6 7 0"]),
    "many-numbers": (
        ["0.5 1.5 2/2.5 0.5 3", "a + 2/a - 3", ",V1,V2,V3,V4/a,1,2,3,4/b,5,6,7,8", ",p,q,r/a,1,2,3/b,4,5,6"],
        [
            ",V1,V2,V3/a,1,2,3/b,4,5,6",
            ",gene1,gene2,p/0,1,2,3/1,4,5,6",
            "a x 2/a x 3",
            "g1,g2,p,q/1,2,3,4/2,3,4,5/3,5,1,1",
        ],
    ),
    "named-rows": (["p,1/q,0/r,1"], ["p,x/x,1", "".join(f"p{i},7,3/" for i in range(120)) + "p1,2,2"]),
    "closed-rows": (
        [],
        [("1 2 3 4/2 3 4 1/3 4 1 5/4 1 2 5/5 1 2 3", HEADER), "1 2 3/2 3 4/3 4 1/4 1 2"],
    ),
    "shared-names": (
        ["e1,k,ann,bo/e2,k,bo,cy"],
        ["ann,bo,x,y/bo,cy,y,z", "ann,bo,NA/bo,NA,NA", ("gene1,gene2,by/ann,knows,bo/bo,likes,cy", HEADER)],
    ),
    "relation-between": ([], ["ann,bo,x/bo,bo,y", "ann,knows,1/cy,knows,2", "ann,bo,work/ann,cy,work"]),
    "ids-before-ends": (
        ["0.5,7,9/1.5,9,8", "7,ann,bo/7,cy,dee", "id,p,q/9,1,2/4,2,3", "10,1,2/20,2,3/30,3,1"],
        ["10,1,2/20,2,3", "30,1,2/20,2,3/40,3,1/50,1,3", "10,1,5/20,2,6/30,3,7/40,4,8", "0 1 weight/1 3 2/3 2 2"],
    ),
    "spaces-in-names": (["Route 66 7 West"], ["1 2 kin/2 3 work", "Rome Oslo 5 km/Rome Bern 7 km"]),
    "vertex-beside-edge": (
        ["1,2,3/2,4/3,4"],
        ["1,2,3/2,4,9/3,4", ("ash;elm;fir/elm;oak/fir;oak", {"ignore_columns": (3,)})],
    ),
    "counts-or-edge": ([], ["4 3/1 2/2 3/3 9", "3 3/0 1/1 2/2 3", "# Nodes: 4 Edges: 4/4 3/1 2/2 3/3 4"]),
    "first-row": (
        ["0,1/5,6/6,7", "0,1/" + LONG_PATH.replace(" ", ",").removeprefix("2,3/"), "u,v/a,b/b,c"],
        ["0 1/5 6/6 7", "u,v/w,x/x,t", "1,2/5,6/6,7", "source1,target1/source1,a"],
    ),
    "second-header": (
        [("man,wife/a,b/man,wife/c,d", HEADER)],
        ['"source",target/a,b/from,to', ("a,b/b,c/from,to", NO_HEADER)],
    ),
    "ruled-header": (["| from | to |/|---|:--:|/| a | b |", " u | v/---+---/ 1 | 2"], [("a b/--- ---/b c", NO_HEADER)]),
    "numbered-title": (
        ["Graph 1/1 2/2 3/Graph 2/1 3", "nodes 4/edges 3/1 2/2 3/3 4", "a b/b c//Graph 2/c d"],
        [("Graph 1/a b", EDGES), "graph 1/graph 2", "table 1/chair table", "root 1/1 2"],
    ),
    "second-title": (["Year 1/source,target/a,b/b,c//Year 2/source,target/a,c"], []),
    "stray-words": (
        ["man,wife/a,b/man,wife/c,d", "a,b,1/b,c,2/man,wife,n/c,d,3"],
        [("1,2/2,3/man,wife/4,5", flags) for flags in (EDGES, NO_HEADER)]
        + ["a,b/c,d/a,b/d,e", "ann,bo/bo,cy/ann,bo/cy,dee", "1,2/2,3/4,5/man,wife"]
        + [("a,b,1/b,c,2/p,q,red/c,d,3", {"edge_colour_attribute": "3"})],
    ),
    "second-block": (["from,to/a,b/b,c//man,wife/c,d"], ["from,to/a,b/b,c//7,8/c,d", "a,b/b,c//man,wife/c,d"]),
    "comment-or-edge": (
        ["a,b/# b,c/b,d", "a\tb/# x\ty/b\td"],
        [("ann,#tag/#tag,bo", {"comments": "#"}), "# x,y/a,b/b,c", "a,b/#x,y,z/b,c", "a,b/#x,/b,c", "1,2/#2,3/2,4"],
    ),
    "edge-or-pandas-header": (
        ["0\t1/5\t6/6\t2", "0 1/5 6/6 7", ("0\t1/0\t2/2\t3", {"delimiter": "tab"})],
        ["0 1 {'weight': 4}/1 2 {'weight': 1}", "0\t1/0\t2/2\t3"],
    ),
    "path-or-row-numbers": ([], ["1 2 0.8/2 3 0.7/3 4 0.1", "1 2 1/2 3 1/3 4 1/4 5 1", ("1 2 5/2 3 7/3 4 2", HEADER)]),
    "absent-edges": (
        [],
        [("source,target,tie/a,b,1/b,c,0", {"ignore_columns": ("tie",)}), "from,to,n/" + "a,b,0/" * 120 + "b,c,5"],
    ),
    "only-other-format": (
        ["3/2 1 2/2 0 2/2 0 1", "1 2 3/2 1 3/3 1 2", "chr1 1 5/chr1 2 7", (",a,b/a,0,1/b,0,0", GRAPH)],
        [
            "a,pp,b/b,pp,c",
            "chr1 1.5 5/chr1 2 7",
            (",a,b/a,0,1/b,0,0", {"kinds": ("graph", "matrix")}),
            "3/1 1/1 2/1 0",
            ("3 2/2/1 3/2", HEADER),
        ],
    ),
    "comment-or-row": (
        [("1,0,1/#q,0,1/0,1,1", MATRIX)],
        [
            (text, MATRIX)
            for text in (
                "1,0,1/#1,0,1/0,1,1",
                "p,1,0/#q,0/r,1,1",
                "p,1,0/# a,b,c/r,1,1",
                "p,1,0/#,0,1/r,1,1",
                "p,1,0/#q,,/r,1,1",
            )
        ],
    ),
    "digits-with-no-delimiter": (
        [("Finds/101/011", MATRIX)],
        [("a/1/0", MATRIX), ("102/011", MATRIX), ("1 0/10/01", MATRIX)],
    ),
    "titles-and-notes": (
        [
            (text, MATRIX)
            for text in (
                "Finds,,/,a,b/p,x,/q,,x",
                "Finds/p,x,/q,,x",
                "Finds,,/p,1,0/q,0,1",
                "The pits of the dig/1 0/0 1",
            )
        ],
        [("Finds,,/p,x,/q,,x", MATRIX), ("Finds,,/p,1,0/q,0,1", MATRIX | NO_HEADER), ("a/p,1/q,0", MATRIX)],
    ),
    "columns-of-text": (
        [("site,kind,a,b/p,k,1,0/q,m,0,1", MATRIX), ("a,b,note/1,0,dug/0,1,lost", MATRIX)],
        [
            ("site,valley,a,b/p,north,1,0/p,north,0,1", MATRIX),
            ("site,a,b,c/p,1,0,?/q,0,1,?", MATRIX),
            ("site,valley,a,b/p,north,1,0/q,south,0,1", MATRIX | {"row_names": False}),
        ],
    ),
    "gap-in-the-corner": (
        [(",1,2/1,,1/2,1,", MATRIX)],
        [(",1,0/1,,1/0,1,", MATRIX | flags) for flags in (HEADER, {"row_names": True})]
        + [(",1,2,3/1,,1,0/2,1,,1/3,0,1,", MATRIX), (",1,0/1,,1", MATRIX)],
    ),
    "corner": ([], [(",0,1/0,1,0/1,0,1", MATRIX | NO_HEADER)]),
    "names-of-columns": (
        [("0,1/0,1/1,0", ADJACENCY), ("0,1/True,True/True,False", MATRIX)],
        [("1,0/0,1/1,0", ADJACENCY)],
    ),
    "names-of-rows": ([], [("a,1,0/b,0,1", MATRIX | {"row_names": False}), ("a/b", MATRIX | NO_HEADER)]),
    "numbers-above-entries": (
        [
            (text, MATRIX)
            for text in ("5,9,7/1,2,1/0,1,3", "0,2,4,6/1,9,1,1/0,1,3,1", "0,1,2,4,5,7/1,9,1,1,1,1", "0,2,3,9/1,5,1,1")
        ],
        [(text, MATRIX) for text in ("0,2,3,5/1,9,1,1", "0,2,9/1,5,1", "0,4,2,0/1,9,1,1")],
    ),
    "totals": (
        [
            (text, MATRIX)
            for text in (
                ",a,b,n/p,1,1,2/q,0,1,1/r,1,0,1",
                ",a,b,Total/p,1,1,2/q,0,1,1/Total,1,2,",
                ",a,b,n/p,3,1,4/q,0,2,2/n,3,3,6",
            )
        ],
        [(text, MATRIX) for text in (",a,b,Sum/a,0,0,0/b,0,0,0/Sum,1,0,0", ",a,b,n/p,3,1,4/q,0,2,2/r,1,0,1")],
    ),
    "several-matrices": (
        [("0 1 1/1 0 1/1 1 0//0 1 0/1 0 1/0 1 0", MATRIX)],
        [("0 1 0 1/1 0 1 0//0 1 0 1/1 0 1 0", ADJACENCY), ("1 0//0 1//1 1", MATRIX)],
    ),
    "title-of-intervals": ([], [("5/1,3/2,5", INTERVALS)]),
    "words-above-bounds": ([], [("from,to/1,3", INTERVALS | NO_HEADER)]),
    "headings-of-bounds": ([], [("start to end,n/1,3", INTERVALS), ("start,begin,n/1,3,5", INTERVALS)]),
    "unused-groups": ([], [("begin,stop,load/48,50,9/9,10,24/21,34,9", INTERVALS)]),
    "row-of-totals": ([], [("Total,3,8", INTERVALS)]),
}


def cases():
    for rule, sides in BORDERS.items():
        for applies, side in zip((True, False), sides, strict=True):
            for i, case in enumerate(side):
                text, options = (case, {}) if isinstance(case, str) else case
                yield pytest.param(rule, applies, text.replace("/", "\n") + "\n", options, id=f"{rule}-{applies}-{i}")


@pytest.mark.parametrize(("rule", "applies", "text", "options"), list(cases()))
def test_where_a_rule_begins_and_ends(rule, applies, text, options):
    assert (rule in rules_applied(text, options)) == applies


@pytest.mark.parametrize(
    "text", ["| from | to |\n|---|---|\n| a | b |\n| b | c |\n", "from  to\n----  --\na     b\nb     c\n"]
)
def test_a_ruled_line_is_no_edge(text):
    assert named_pairs(read(text)) == edge_set("ab", "bc")
