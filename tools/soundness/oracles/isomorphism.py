"""Isomorphisms by trying all permutations, and codes by spelling them out."""

import json
from itertools import combinations, permutations
from random import Random

import gdformat
from gdformat.conform.instances import relabelled
from gdformat.model.catalogue import GENERAL_CLASSES
from tests.isomorphism.general.oracle import arcs_of, code_of, edges_in
from tests.split.oracle import accessibility_graph
from tools.soundness.oracles.plain import edges_of, expression_edges, graph_of, is_permutation, remembered, rows_of, run
from tools.soundness.oracles.recognition import is_member


def _image(subject, mapping=None):
    """The input's structure after a mapping, or None if that is no bijection."""
    if "rows" in subject:
        rows, width = rows_of(subject), subject["columns"]
        mapping = {"rows": range(len(rows)), "columns": range(width)} if mapping is None else mapping
        if not is_permutation(mapping["rows"], len(rows)) or not is_permutation(mapping["columns"], width):
            return None
        return width, {
            new: {mapping["columns"][c] for c in row} for new, row in zip(mapping["rows"], rows, strict=True)
        }
    mapping = range(subject["n"]) if mapping is None else mapping
    if not is_permutation(mapping, subject["n"]):
        return None
    colours = dict(zip(mapping, subject.get("colours", [0] * subject["n"]), strict=True))
    if subject["kind"].startswith("multi"):
        member = "arcs" if "arcs" in subject else "edges"
        return colours, edges_in(subject | {member: [[mapping[u], mapping[v]] for u, v in subject[member]]})
    if subject["kind"] == "digraph":
        return colours, {(mapping[u], mapping[v]) for u, v in arcs_of(subject)}
    return colours, edges_of((mapping[u], mapping[v]) for u, v in graph_of(subject).edges)


@remembered
def _are_isomorphic(first, second):
    if "rows" in first:
        rows, target = rows_of(first), sorted(map(sorted, rows_of(second)))
        moved = (sorted(sorted(new[c] for c in row) for row in rows) for new in permutations(range(first["columns"])))
        return first["columns"] == second["columns"] and target in moved
    if "multi" in first["kind"] + second["kind"]:  # One is never simple, so it is like no input of another kind.
        image = _image(second)
        return first["kind"] == second["kind"] and any(
            _image(first, p) == image for p in permutations(range(first["n"]))
        )
    if first["kind"] == "digraph":
        arcs, target, image = arcs_of(first), arcs_of(second), _image(second)
        keeping = (new for new in permutations(range(first["n"])) if all((new[u], new[v]) in target for u, v in arcs))
        return (first["n"], len(arcs)) == (second["n"], len(target)) and any(_image(first, p) == image for p in keeping)
    one, other = graph_of(first), graph_of(second)
    if len(one) != len(other) or len(one.edges) != len(other.edges):
        return False
    edges, target, image = list(one.edges), edges_of(other.edges), _image(second)
    keeping = (new for new in permutations(one) if all(frozenset((new[u], new[v])) in target for u, v in edges))
    return any(_image(first, new) == image for new in keeping)


def isomorphism(answer, first, second, class_):
    if "isomorphic" not in answer:
        return None
    if "mapping" in answer and not (answer["isomorphic"] and _image(first, answer["mapping"]) == _image(second)):
        return False
    return answer["isomorphic"] == _are_isomorphic(first, second)


@remembered
def _code_of_a_copy(subject, class_):
    """Which of the codes that spell out the input is canonical is a convention. It must not depend on the numbering."""
    if class_ in GENERAL_CLASSES and subject["kind"].removeprefix("multi") == class_:
        return code_of(subject)
    return gdformat.canon(relabelled({"gdformat": 1} | subject, Random(0)), class_, verify=False).code


def canonical_form(answer, subject, class_):
    if "code" not in answer:
        return None
    if answer["code"] != _code_of_a_copy(subject, class_) or not (
        class_ in GENERAL_CLASSES or is_member(subject, class_)
    ):
        return False
    return "labelling" not in answer or _image(subject, answer["labelling"]) == _spelled_out(answer["code"])


@remembered
def _spelled_out(code):
    class_, _, body = code.split(":")
    *sections, colours = (json.loads(f"[{section}]") for section in body.split(";"))
    if class_ in GENERAL_CLASSES:
        lengths, heads, *coloured = sections
        pairs = zip((u for u, length in enumerate(lengths) for _ in range(length)), heads, strict=True)
        n, edges = len(lengths), edges_of(pairs) if class_ == "graph" else set(pairs)
        if coloured:
            tails = (u for u, length in enumerate(lengths) for _ in range(length))
            edges = list(zip(tails, heads, map(coloured[0].__getitem__, coloured[1]), strict=True))
    elif len(sections) < 3:
        n, edges = _of_postfix(class_, sections)
    else:
        (points,), starts, lengths = sections
        runs = [run(start, length, points) for start, length in zip(starts, lengths, strict=True)]
        if class_.endswith("-ones"):
            return points, dict(enumerate(runs))
        n = len(runs)
        if class_ == "convex-round":
            edges = edges_of((u, v) for u in range(n) for v in runs[u])
        else:
            edges = edges_of((u, v) for u, v in combinations(range(n), 2) if runs[u] & runs[v])
    return dict(enumerate(colours or [0] * n)), edges


def _of_postfix(class_, sections):
    arities = sections[0][::2] if class_ == "nlc2" else sections[0]
    values = [v for a, v in zip(arities, sections[0][1::2], strict=True) if a] if class_ == "nlc2" else sections[1]
    n, stack, nodes = arities.count(0), [], []
    leaves = iter(range(n))
    for arity in arities:
        if arity:
            nodes.append(_node(class_, stack[-arity:], values[len(nodes)]))
        stack[len(stack) - arity :] = [n + len(nodes) - 1 if arity else next(leaves)]
    tree = {"n": n, "nodes": nodes, "initial": [0] * n}
    return n, edges_of(accessibility_graph(tree).edges) if class_ == "distance-hereditary" else expression_edges(tree)


def _node(class_, children, value):
    if class_ == "distance-hereditary":
        return {"children": children, "type": "star" if value else "clique", "centre": value - 1}
    if len(children) == 1:
        return {"children": children, "join": [], "relabel": [[0, value], [1, value]]}
    return {"children": children, "join": [[a, b] for a in (0, 1) for b in (0, 1) if value >> 2 * a + b & 1]}
