"""Seeded certificates of every problem, about inputs of every kind, and changes to them."""

import copy
import json
import re
from functools import partial
from itertools import combinations, permutations, product

import gdformat
from gdformat.conform.families import FAMILIES
from tests.arcs.oracle import model, random_endpoints
from tests.isomorphism.general.families import document_of, symmetric
from tests.isomorphism.samples import from_networkx, graph, random_member, shuffled
from tests.logic.oracle import random_formula
from tests.modular.oracle import planted
from tests.mutation import places, tampered
from tests.pc.oracle import matrix, random_rows
from tests.sandwich.oracle import random_sandwich
from tests.split.oracle import random_glt

CLASSES = ["cograph", "distance-hereditary", "nlc2", "interval", "proper-interval", "helly-circular-arc"]
CLASSES += ["proper-circular-arc", "concave-round", "convex-round"]
DIRECTED = [
    "rank",
    "linear-rank",
    "rank-cost",
    "linear-rank-cost",
    "max-cut",
    "hamiltonian-path",
    "min-leaf-outbranching",
]
PARAMETERS = {"defective-colouring": ("colours", [1, 2, 3]), "min-leaf-outbranching": ("leaves", [0, 1, 2, 3])}


def random_expression(n, rng):
    width, roots, nodes = rng.randint(1, 4), rng.sample(range(n), n), []
    while len(roots) > 1:
        count = rng.choice([1, 2, 2, 3])
        join = [list(pair) for pair in product(range(width), repeat=2) if rng.random() < 0.4]
        relabel = [[label, rng.randrange(width)] for label in range(width) if rng.random() < 0.3]
        nodes.append({"children": roots[:count], "join": rng.sample(join, len(join)), "relabel": relabel})
        roots[:count] = []
        roots.insert(rng.randint(0, len(roots)), n + len(nodes) - 1)
    initial = [rng.randrange(width) for _ in range(n)]
    return {"gdformat": 1, "kind": "nlc-expression", "n": n, "width": width, "initial": initial, "nodes": nodes}


def random_graph(class_, n, rng):
    choice = rng.randrange(11)
    if choice == 10:
        return random_parse_tree(n, rng, ["join"])
    if choice == 0:
        return random_glt(rng, n)
    if choice == 1:
        return random_expression(n, rng)
    if choice == 2:
        return from_networkx(planted(n, rng)[0])
    if choice == 3:
        density = rng.random()
        document = graph(n, [pair for pair in combinations(range(n), 2) if rng.random() < density])
    elif choice < 6:
        longest = rng.random()
        document = model(random_endpoints(n, rng, longest, rng.choice([0, longest * 0.9])))
    else:
        document = shuffled(random_member(class_ if class_ in CLASSES else rng.choice(CLASSES), max(n, 2), rng), rng)
    if rng.random() < 0.3:
        document["colours"] = [rng.choice([0, 0, -3, 2**40]) for _ in range(document["n"])]
    return document


def random_matrix(n, rng):
    if n and rng.random() < 0.3:
        rows = [rng.choice(["empty", "full", *[[rng.randrange(n), rng.randrange(n)]] * 9]) for _ in range(n)]
        return {"gdformat": 1, "kind": "succinct-matrix", "columns": n, "rows": rows}
    document = matrix(n, random_rows(n, rng, strays=rng.choice([0, 0, 0.5])))
    if rng.random() < 0.2 and (tree := solved("decompose", "pc", document)["answer"].get("tree")):
        return {"gdformat": 1} | tree
    return document


def random_parse_tree(n, rng, joins):
    width, roots, nodes = rng.randint(1, 3), rng.sample(range(n), n), []

    def rows():
        return [rng.sample(range(width), rng.randint(0, width)) for _ in range(rng.choice([width] * 5 + [1]))]

    while len(roots) > 1:
        children = [roots.pop(), roots.pop(rng.randrange(len(roots)))]
        nodes.append({"children": children} | {name: rows() for name in ("left", "right", *joins)})
        roots.insert(rng.choice([0, len(roots)]), n + len(nodes) - 1)
    kind = "parse-tree" if joins == ["join"] else "bi-parse-tree"
    return {"gdformat": 1, "kind": kind, "n": n, "width": width, "nodes": nodes}


def random_digraph(n, rng):
    if rng.random() < 0.3:
        return random_parse_tree(n, rng, ["forward", "backward"])
    density = rng.random()
    arcs = [list(pair) for pair in permutations(range(n), 2) if rng.random() < density]
    return {"gdformat": 1, "kind": "digraph", "n": n, "arcs": arcs}


def solved(verb, *arguments, **options):
    return json.loads(getattr(gdformat, verb)(*arguments, verify=False, **options).to_json())


def random_input(problem, n, rng):
    if problem.word in ("pc", "circular-ones", "consecutive-ones"):
        return random_matrix(n, rng)
    if problem.word == "homogeneous-set":
        return random_sandwich(n, rng.random() / 3, rng)
    if problem.word in ("graph", "digraph") and rng.random() < 0.4:
        return rng.choice(list(FAMILIES[f"multi{problem.word}"].values()))(n, rng)
    if problem.word == "graph" and n and rng.random() < 0.5:
        return document_of(symmetric(2 * n, rng), rng)
    if problem.word == "digraph":
        return document_of(symmetric(2 * n, rng, True), rng) if n and rng.random() < 0.5 else random_digraph(n, rng)
    if problem.word in DIRECTED and rng.random() < 0.5:
        return random_digraph(min(n, 8), rng)
    return random_graph(problem.word, n, rng)


def random_certificate(problem, rng, largest=10):
    if problem.word.startswith("mso-"):
        source = rng.choice([random_digraph, partial(random_graph, None)])(rng.randint(0, 5), rng)
        options = {"count": True} if problem.word == "mso-partition" and rng.random() < 0.5 else {}
        formula = f"{random_formula(rng, 4)[0]} and X = X"
        if problem.word != "mso-partition":
            formula = rng.choice(["{}", "exists Y, X ({})", "{} and forall x (x in X or x in Z)"]).format(formula)
        return solved("solve", problem.word, source, formula=formula, **options)
    n = rng.randint(0, largest)
    if problem.word == "fewest-deletions":
        source = random_input(problem.recognition, n, rng)
        source = random_graph(None, n, rng) if "graph" in problem.form.kinds and rng.random() < 0.7 else source
        return solved("solve", problem.word, source, class_=problem.class_, effort=10**6)
    first = random_input(problem, n, rng)
    if problem.verb == "iso":
        second = shuffled(first, rng) if first["kind"] == "graph" else first
        return solved("iso", first, rng.choice([second, random_input(problem, n, rng)]), problem.word)
    if problem.verb == "canon":
        return solved("canon", first, problem.word)
    if problem.word in PARAMETERS:
        name, values = PARAMETERS[problem.word]
        return solved(problem.verb, problem.word, first, **{name: rng.choice(values)})
    return solved(problem.verb, problem.word, first)


def mutant(certificate, other, rng):
    """A copy that keeps the types. `other` is a certificate of the same problem, which lends its parts."""
    result = copy.deepcopy(certificate)
    answer, action = result["answer"], rng.randrange(10)
    members = [(at, key) for part in (answer, result["witness"]) for at, key in places(part) if isinstance(key, str)]
    if action == 0:
        part = rng.choice(["inputs", "answer", "witness"])
        return result | {part: other[part]}
    if action == 1:
        for part in ("answer", "witness"):
            result[part] |= {key: value for key, value in other[part].items() if rng.random() < 0.5}
    elif action == 2 and members:
        container, key = rng.choice(members)
        del container[key]
    elif action == 4 and "parameters" in other:
        result["parameters"] = other["parameters"]
    elif action == 3:
        return tampered(result, rng, ["inputs"])
    elif action < 7 and "code" in answer:
        words = re.split(r"(\d+)", answer["code"])
        at = rng.randrange(len(words))
        words[at] = rng.choice([str(rng.randrange(6)), words[at] + ",1", ""] if at % 2 else [",", ";", words[at] + "0"])
        answer["code"] = "".join(words)
    else:
        return tampered(result, rng)
    return result
