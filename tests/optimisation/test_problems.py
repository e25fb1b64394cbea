import json
import random
from collections import Counter

import networkx as nx
import pytest

import gdformat
from benchmarks import optimisation as parsed
from gdformat.algorithms.rank.search import decomposition_of
from tests.mutation import tampered
from tests.rank import oracle
from tests.rank.test_width import digraph, random_joins
from tests.shared import shared_path, truth

METHODS = pytest.mark.parametrize("method", ["bounds", "parse-tree"])
FIELD = {"chromatic-polynomial": "coefficients", "hamiltonian-path": "exists", "min-leaf-outbranching": "exists"}
PUBLISHED = {"anna": 11, "fpsol2.i.1": 65, "homer": 13, "mulsol.i.1": 49, "myciel3": 4, "myciel4": 5}
PUBLISHED |= {"queen5_5": 5, "r125.1": 5, "zeroin.i.1": 49}


def answer(problem, graph, **options):
    result = gdformat.solve(problem, graph, **options)
    assert result.verdict, (problem, result.to_json())
    return result.answer[FIELD.get(problem, "value")]


def questions(graph, rng):
    """Each problem that takes the graph, its parameters, and the answer by the definition."""
    leaves, colours, fewest = rng.randrange(4), rng.randint(1, 3), oracle.fewest_leaves(graph)
    yield "max-cut", {}, oracle.max_cut(graph)
    yield "hamiltonian-path", {}, oracle.has_hamiltonian_path(graph)
    yield "min-leaf-outbranching", {"leaves": leaves}, fewest is not None and fewest <= leaves
    if not graph.is_directed():
        yield "chromatic-number", {}, oracle.chromatic_number(graph)
        yield "chromatic-polynomial", {}, oracle.chromatic_polynomial(graph)
        yield "defective-colouring", {"colours": colours}, oracle.least_defect(graph, colours)


def random_graph(n, rng):
    return nx.gnp_random_graph(n, rng.uniform(0.2, 0.7), seed=rng, directed=rng.random() < 0.4)


@METHODS
def test_truth_table_of_graphs(method):
    for row in truth("graphs.tsv"):
        graph = nx.from_graph6_bytes(row["graph6"].encode())
        for problem in ("chromatic-number", "max-cut", "hamiltonian-path"):
            assert answer(problem, graph, method=method) == int(row[problem])
        polynomial = answer("chromatic-polynomial", graph, method=method)
        assert ",".join(map(str, polynomial)) == row["chromatic-polynomial"]
        assert answer("defective-colouring", graph, colours=2, method=method) == int(row["defect_2_colours"])


@METHODS
def test_truth_table_of_digraphs(method):
    for row in truth("digraphs.jsonl"):
        graph = digraph(row["n"], row["arcs"])
        for problem in ("max-cut", "hamiltonian-path"):
            assert answer(problem, graph, method=method) == row[problem]
        for leaves in {row["min-leaves"] or row["n"], (row["min-leaves"] or 1) - 1}:
            assert answer("min-leaf-outbranching", graph, leaves=leaves, method=method) == (leaves == row["min-leaves"])


def test_any_tree_gives_the_answer_of_the_definition():
    rng = random.Random(1)
    for n in [0, 1, 1, 2, 2, 3, *[4, 5, 6] * 20]:
        graph = random_graph(n, rng)
        tree = decomposition_of(n, random_joins(n, rng))
        for problem, parameters, right in questions(graph, rng):
            assert answer(problem, graph, **parameters) == right
            assert answer(problem, graph, method="parse-tree", tree=tree, **parameters) == right


def test_one_forest_may_stand_for_another():
    """On narrow graphs, where many forests share their labels. The replay gets no other witness than the tree."""
    rng = random.Random(2)
    counts = Counter()
    for seed in range(90):
        document = rng.choice(
            [
                parsed.strong_digraph(9, seed=seed),
                parsed.distance_hereditary(9, 0.3, seed),
                parsed.built(7, 2, seed=seed),
            ]
        )
        fewest = oracle.fewest_leaves(gdformat.read(document))
        counts[fewest] += 1
        if fewest and fewest <= 3:
            yes = gdformat.solve("min-leaf-outbranching", document, leaves=fewest, method="parse-tree")
            assert yes.exists
            assert not answer("min-leaf-outbranching", document, leaves=fewest - 1, method="parse-tree")
            tree = json.loads(gdformat.decompose("rank", document).to_json())["answer"]["tree"]
            no = json.loads(yes.to_json()) | {"answer": {"exists": False}, "witness": {"tree": tree}}
            assert gdformat.verify(no).code == "answer.exists"
            assert gdformat.verify(no | {"parameters": {"leaves": fewest - 1}})
    assert min(counts[1], counts[2], counts[3]) > 5


def test_a_path_that_needs_many_pieces_below_a_node_is_found():
    left_side_first = decomposition_of(16, [(16 + v - 2 if v > 1 else 0, v) for v in range(1, 16)])
    assert answer("hamiltonian-path", nx.complete_bipartite_graph(8, 8), method="parse-tree", tree=left_side_first)


def test_the_two_ends_of_a_path_are_told_apart():
    """The counterexample to Claim 6.3: the arcs u → v and u′ → v look alike, and only the second can be finished."""
    graph = nx.DiGraph([("a", "u"), ("u", "v"), ("u′", "v"), ("u", "w"), ("w", "u′")])
    assert gdformat.solve("hamiltonian-path", graph, method="parse-tree").path == ["a", "u", "w", "u′", "v"]


@pytest.mark.parametrize(
    ("name", "colours"),
    PUBLISHED.items(),
)
@pytest.mark.filterwarnings("ignore::gdformat.DroppedDataWarning")
def test_published_chromatic_numbers(name, colours):
    assert answer("chromatic-number", shared_path(f"real/dimacs/{name}.col")) == colours


def test_a_sparse_graph_with_hubs_gets_a_tree_that_keeps_the_tables_small():
    coefficients = answer("chromatic-polynomial", nx.Graph(nx.karate_club_graph().edges), effort=5_000_000)
    triangles = 45
    assert coefficients[-3:] == [78 * 77 // 2 - triangles, -78, 1]


def test_regressions(cli):
    for case in truth("regressions.json"):
        if "chromatic-polynomial" in case:
            found = cli("solve", "chromatic-polynomial", "-", stdin=case["text"]).documents[0]["answer"]
            assert list(map(int, found["coefficients"])) == case["chromatic-polynomial"]
        if "hamiltonian-path" in case:
            assert answer("hamiltonian-path", digraph(case["n"], case["arcs"])) == case["hamiltonian-path"]


def test_coefficients_may_have_thousands_of_digits():
    from gdformat.model.decimals import decimal_text, decimal_value

    assert decimal_text(-(10**5000)) == "-1" + "0" * 5000
    assert decimal_value("9" * 5000) == 10**5000 - 1


@pytest.mark.parametrize(
    ("flags", "advice"), [(["--effort", "20000"], "--effort"), (["--memory-limit", "1"], "--memory-limit")]
)
def test_giving_up_keeps_the_bounds(cli, flags, advice):
    text = nx.to_graph6_bytes(nx.gnp_random_graph(40, 0.5, seed=1), header=False)
    run = cli("solve", "max-cut", "-", *flags, stdin=text)
    found = run.documents[0]["answer"]
    assert (run.status, "value" in found) == (3, False)
    assert 200 < found["lower_bound"] < found["upper_bound"]
    assert advice in run.err
    verdict = gdformat.verify(run.out)
    assert [claim.status for claim in verdict.claims] == ["proved", "unchecked"]
    assert (
        cli("solve", "hamiltonian-path", "-", "--method", "parse-tree", *flags, stdin=text).documents[0]["answer"] == {}
    )


def test_max_cut_refuses_weights(cli):
    refused = cli("solve", "max-cut", "-", stdin="a b 5\nb c 7\n")
    assert (refused.status, refused.out) == (2, "")
    assert "--unweighted" in refused.err
    assert cli("solve", "max-cut", "-", "--unweighted", stdin="a b 5\nb c 7\n").documents[0]["answer"]["value"] == 2


def test_a_tree_from_a_file_is_matched_by_name(cli, tmp_path):
    (tmp_path / "one.txt").write_text("a b\nb c\nc d\nd e\ne a\n")
    (tmp_path / "other.txt").write_text("d e\nb c\ne a\na b\nc d\n")
    cli("decompose", "rank", "one.txt", "-o", "tree.json")
    run = cli("solve", "chromatic-polynomial", "other.txt", "--tree", "tree.json")
    assert run.documents[0]["answer"]["coefficients"] == ["0", "4", "-10", "10", "-5", "1"]
    wrong = cli("solve", "chromatic-polynomial", "-", "--tree", "tree.json", stdin="a b\n")
    assert (wrong.status, "5 leaves" in wrong.err) == (2, True)
    cli("convert", "one.txt", "-o", "graph.json")
    assert "--tree takes a rank or tree decomposition" in cli("solve", "max-cut", "one.txt", "--tree", "graph.json").err


def test_certify_completes_or_refutes_a_bare_value():
    certificate = json.loads(gdformat.solve("chromatic-number", nx.petersen_graph()).to_json())
    assert gdformat.certify(certificate | {"answer": {"value": 3}, "witness": {}}).verdict
    for wrong in (2, 4):
        with pytest.raises(gdformat.RefutedError):
            gdformat.certify(certificate | {"answer": {"value": wrong}, "witness": {}})


def test_tampered_answers_are_valid_only_when_right():
    rng = random.Random(3)
    verdicts = Counter()
    for _ in range(50):
        graph = random_graph(5, rng)
        for problem, parameters, right in questions(graph, rng):
            certificate = json.loads(gdformat.solve(problem, graph, **parameters).to_json())
            for _ in range(8):
                mutant = tampered(certificate, rng)
                if "value" in mutant["answer"] and rng.random() < 0.3:
                    mutant["answer"] |= dict.fromkeys(["value", "lower_bound", "upper_bound"], rng.randrange(6))
                verdicts[(verdict := gdformat.verify(mutant)).verdict] += 1
                assert not verdict or gdformat.read(mutant).answer[FIELD.get(problem, "value")] == right
    assert min(verdicts["valid"], verdicts["invalid"]) > 100
