"""Membership of the classes, and the models that show it."""

from importlib import import_module

import networkx as nx

from gdformat.model.catalogue import PROBLEMS
from tests.arcs import oracle as arcs
from tests.distance_hereditary.oracle import keeps_distances
from tests.modular.oracle import has_induced_p4
from tests.nlc.oracle import is_nlc2
from tests.pc.oracle import together
from tools.soundness.oracles.decompositions import column_orders, modular
from tools.soundness.oracles.obstructions import is_arc_obstruction, is_fan, is_forbidden
from tools.soundness.oracles.plain import (
    are_distinct,
    edges_of,
    expression_edges,
    graph_of,
    induces,
    is_permutation,
    remembered,
    rows_of,
)

_DEFINITIONS = {
    "cograph": lambda graph: not has_induced_p4(graph),
    "distance-hereditary": keeps_distances,
    "nlc2": is_nlc2,
}
_ORACLES = {each.word: import_module(f"tests.{each.subject}.oracle") for each in PROBLEMS if each.verb == "recognize"}
# Those that have `is_member`, `is_model` and `is_obstruction`.
_SUBJECTS = {class_: oracle for class_, oracle in _ORACLES.items() if hasattr(oracle, "is_obstruction")}


@remembered
def is_member(subject, class_):
    if class_.endswith("-ones"):
        return bool(column_orders(subject, class_ == "circular-ones"))
    graph = graph_of(subject)
    if class_ in _SUBJECTS:
        return _SUBJECTS[class_].is_member(class_, graph)
    return arcs.is_member(class_, graph) if class_ in arcs.CLASSES else _DEFINITIONS[class_](graph)


def recognition(answer, subject, class_):
    if "member" not in answer:
        return False if answer else None
    models = answer.keys() - {"member", "obstruction"}
    if "obstruction" in answer and (answer["member"] or not _is_obstruction(answer["obstruction"], subject, class_)):
        return False
    if models and not (answer["member"] and _is_model(answer, subject, class_)):
        return False
    return answer["member"] == is_member(subject, class_)


def _is_obstruction(found, subject, class_):
    if class_.endswith("-ones"):
        return is_forbidden(found, rows_of(subject), subject["columns"], class_ == "circular-ones")
    graph, vertices = graph_of(subject), found["vertices"]
    if class_ in _SUBJECTS:
        return _SUBJECTS[class_].is_obstruction(class_, graph, found)
    if class_ == "cograph":
        return induces(graph, vertices, [(0, 1), (1, 2), (2, 3)])
    if class_ == "distance-hereditary":
        return is_fan(graph, found)
    if class_ == "nlc2":
        if len(vertices) < 4 or not are_distinct(vertices, len(graph)):
            return False
        return _is_prime_non_member(subject, sorted(vertices))
    return is_arc_obstruction(graph, found, class_)


@remembered
def _is_prime_non_member(subject, vertices):
    graph = nx.convert_node_labels_to_integers(graph_of(subject).subgraph(vertices))
    part = {"kind": "graph", "n": len(graph), "edges": list(graph.edges)}
    whole = {"n": len(graph), "nodes": [{"type": "prime", "children": list(graph)}]}
    return modular({"tree": whole}, part) and not is_nlc2(graph)


def _is_model(answer, subject, class_):
    if class_.endswith("-ones"):
        order, circular = answer["order"], class_ == "circular-ones"
        return is_permutation(order, subject["columns"]) and all(
            together(row, order, circular) for row in rows_of(subject)
        )
    graph = graph_of(subject)
    if class_ in _SUBJECTS:
        return _SUBJECTS[class_].is_model(class_, graph, answer)
    if class_ == "cograph":
        return all(node["type"] != "prime" for node in answer["tree"]["nodes"]) and modular(answer, subject)
    if class_ == "distance-hereditary":
        return _prunes(graph, answer["pruning"])
    if class_ == "nlc2":
        built = answer["expression"]
        return built["n"] == len(graph) and built["width"] <= 2 and expression_edges(built) == edges_of(graph.edges)
    if class_.endswith("-round"):
        order, rows = answer["order"], arcs.neighbourhoods(graph, class_ == "concave-round")
        return is_permutation(order, len(graph)) and all(arcs.is_run(row, order) for row in rows)
    return arcs.is_model(class_, graph, answer["model"]["endpoints"])


def _prunes(graph, steps):
    left = set(graph)
    for vertex, how, partner in steps:
        if vertex == partner or not {vertex, partner} <= left:
            return False
        own, other = (left.intersection(graph[end]) for end in (vertex, partner))
        ways = {"pendant": {partner}, "true-twin": other - {vertex} | {partner}, "false-twin": other}
        if own != ways[how]:
            return False
        left.remove(vertex)
    return len(left) <= 1
