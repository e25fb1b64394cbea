"""Change any one thing in a supplied file: the verdict is no longer valid, or names that thing as left out."""

import io
import json
import warnings
from random import Random

import networkx as nx
import pandas
import pytest

import gdformat
from gdformat.model.catalogue import PROBLEMS
from tests.web import driver

SETTINGS = {"colours": 2, "leaves": 2, "formula": "forall x (x in X)"}


def written_by(write):
    def written(graph):
        write(graph, file := io.BytesIO())
        return file.getvalue()

    return written


def dot(graph):
    def listed(data):
        return " [" + ", ".join(f'{key}="{value}"' for key, value in data.items()) + "]"

    keyword, link = ("digraph", "->") if graph.is_directed() else ("graph", "--")
    lines = [v + listed(data) for v, data in graph.nodes(data=True)]
    lines += [f"{u} {link} {v}{listed(data)}" for u, v, data in graph.edges(data=True)]
    return f"{keyword} {{ {'; '.join(lines)} }}".encode()


def csv(graph):
    return nx.to_pandas_edgelist(graph).to_csv(index=False).encode()


WRITERS = {
    "graphml": written_by(nx.write_graphml),
    "gml": written_by(nx.write_gml),
    "gexf": written_by(nx.write_gexf),
    "json": lambda graph: json.dumps(nx.node_link_data(graph, edges="edges")).encode(),
    "dot": dot,
    "csv": csv,
    "object": lambda graph: graph,
}


def base_graph(rng, directed):
    """An edge and a path of two, which are in every class, with some of the attributes."""
    graph = (nx.MultiDiGraph if directed else nx.MultiGraph)([("v0", "v1"), ("v1", "v2"), ("v3", "v4")])
    for name in rng.sample(["colour", "age"], rng.randint(0, 2)):
        nx.set_node_attributes(graph, {v: rng.choice("st") for v in graph}, name)
    for name in rng.sample(["bond", "id"], rng.randint(0, 2)):
        nx.set_edge_attributes(graph, {edge: f"{name}{i}" for i, edge in enumerate(graph.edges)}, name)
    return graph


def changes(graph, rng, holds_vertices):
    """Each changed graph, and what a note must name if the verdict is still valid."""
    u, v, key = rng.choice(list(graph.edges))

    def changed(change):
        change(copy := graph.copy())
        return copy

    yield changed(lambda g: g.add_edge(u, u)), "loops"
    yield changed(lambda g: g.add_edge(u, v)), "repeated edges"
    yield changed(lambda g: g.add_edge("v0", "v2")), None
    yield changed(lambda g: g.remove_edge(u, v)), None
    yield changed(lambda g: g.edges[u, v, key].update(weight=3)), "weights"
    yield changed(lambda g: g.edges[u, v, key].update(bond="other")), "bond"
    yield changed(lambda g: g.edges[u, v, key].update(colour="other")), "colour"
    yield nx.relabel_nodes(graph, {u: "stranger"}), "other names"
    if graph.is_directed():
        yield changed(lambda g: (g.add_edge(v, u, **g.edges[u, v, key]), g.remove_edge(u, v))), "directions"
    if holds_vertices:
        yield changed(lambda g: g.add_node("lone", **g.nodes[u])), None
        yield changed(lambda g: g.nodes[u].update(age="other")), "age"
        yield changed(lambda g: g.nodes[u].update(x=0.5)), "x"
        recoloured = {each: graph.nodes[each].get("colour", "s") for each in graph} | {u: "other"}
        yield changed(lambda g: nx.set_node_attributes(g, recoloured, "colour")), "colour"
        if not graph.is_directed():
            yield nx.MultiDiGraph(graph.edges(data=True)), "directions"


def table_changes(frame, rng):
    row, column = rng.choice(list(frame.index)), rng.choice(list(frame.columns))
    flipped, counted = frame.copy(), frame.copy()
    flipped.loc[row, column] ^= 1
    counted.loc["r0", "c0"] = 3
    yield flipped, None
    yield counted, "weights"
    yield frame.rename(index={row: "stranger"}), "other names"
    yield frame.rename(columns={column: "stranger"}), "other names"
    yield frame.drop(index=row), None


def solved(problem, source, keywords):
    if problem.verb in ("iso", "canon"):
        return getattr(gdformat, problem.verb)(*[source] * problem.form.inputs, problem.word, **keywords)
    settings = {name: SETTINGS[name] for name in problem.form.parameters}
    settings |= {"class_": problem.class_} if problem.word == "fewest-deletions" else {}
    settings |= {"unweighted": True} if problem.word == "max-cut" else {}
    return getattr(gdformat, problem.verb)(problem.word, source, **settings, **keywords)


def cases(problem, format):
    """The certificate, the keywords, the source it was made of, and each changed source with the word for it."""
    rng = Random(f"{problem.verb} {problem.word} {problem.class_} {format}")
    if "matrix" in problem.form.kinds:
        frame = pandas.DataFrame([[1, 1, 0], [0, 1, 1], [0, 0, 1]], ["r0", "r1", "r2"], ["c0", "c1", "c2"])
        write = (lambda each: each) if format == "object" else lambda each: each.to_csv().encode()
        keywords, changed = {"transpose": rng.random() < 0.5}, table_changes(frame, rng)
    else:
        takes_either = problem.verb not in ("iso", "canon") and format != "csv"
        frame = base_graph(rng, problem.word == "digraph" or (takes_either and rng.random() < 0.4))
        if problem.word in ("graph", "digraph") and rng.random() < 0.5:
            nx.set_edge_attributes(frame, {edge: rng.choice("pq") for edge in frame.edges}, "colour")
        keywords = {"multigraph": rng.random() < 0.5} | (
            {"directed": True} if frame.is_directed() and format == "csv" else {}
        )
        write, changed = WRITERS[format], changes(frame, rng, format != "csv")
    certificate = solved(problem, write(frame), keywords).to_json()
    return certificate, keywords, write(frame), [(write(each), word) for each, word in changed]


def require_noticed(verdict, word, where):
    notes = " ".join(verdict["notes"])
    assert verdict["verdict"] != "valid" or (word is not None and word in notes), (where, word, verdict)


def as_dict(verdict):
    return {"verdict": verdict.verdict, "notes": verdict.notes}


def certified(certificate, *sources, **keywords):
    try:
        return gdformat.certify(certificate, *sources, **keywords).verdict
    except gdformat.RefutedError as error:
        return error.verdict


def drawn(certificate, *sources, **keywords):
    try:
        return gdformat.draw(certificate, input=sources, **keywords).verdict
    except gdformat.RefutedError as error:
        return error.verdict


ASKED = [problem for problem in PROBLEMS if problem.word != "homogeneous-set"]


def name_of(problem):
    return f"{problem.verb} {problem.word} {problem.class_ or ''}"


@pytest.fixture(autouse=True)
def _quiet():
    with warnings.catch_warnings(action="ignore", category=gdformat.DroppedDataWarning):
        yield


@pytest.mark.parametrize("problem", ASKED, ids=name_of)
def test_in_python_through_every_format(problem):
    for i, format in enumerate(WRITERS):
        certificate, keywords, own, changed = cases(problem, format)
        before = [own] * (problem.form.inputs - 1)
        assert gdformat.verify(certificate, *before, own, **keywords), format
        for route in [gdformat.verify] + [certified, drawn] * (i == ASKED.index(problem) % len(WRITERS)):
            for source, word in changed:
                require_noticed(as_dict(route(certificate, *before, source, **keywords)), word, (format, route))


@pytest.mark.parametrize("problem", ASKED, ids=name_of)
def test_in_the_shell_and_an_archive(problem, cli, tmp_path):
    format = Random(name_of(problem)).choice([each for each in WRITERS if each != "object"])
    certificate, keywords, own, changed = cases(problem, format)
    flags = [f"--{name}" for name, is_set in keywords.items() if is_set]
    (tmp_path / "own").write_bytes(own)
    flags += ["--input", "own"] * (problem.form.inputs - 1) + ["--input", "other"]
    for source, word in changed:
        (tmp_path / "other").write_bytes(source)
        verdict = cli("verify", *flags, "-", stdin=certificate).documents[0]
        require_noticed(verdict, word, format)
        if verdict["verdict"] != "valid":
            assert cli("archive", "add", "a.db", *flags, "-", stdin=certificate).status in (1, 2)


@driver.needs_node
@pytest.mark.parametrize("count", [1, 2])
def test_the_second_checker_says_the_same_of_converted_files(count, cli, tmp_path):
    lines, expected = [[], [], []], []
    for problem in ASKED:
        if problem.form.inputs == count and "matrix" not in problem.form.kinds:
            certificate, keywords, own, changed = cases(problem, "graphml")
            flags = ["--multigraph"] * keywords["multigraph"]
            flags += ["--undirected"] * (json.loads(certificate)["inputs"][0]["kind"] in ("graph", "multigraph"))
            first = cli("convert", *flags, stdin=own).out
            for source, word in changed:
                supplied = [first, cli("convert", *flags, stdin=source).out][-count:]
                verdict = gdformat.verify(certificate, *supplied)
                require_noticed(as_dict(verdict), word, problem)
                expected.append(verdict)
                for part, text in zip(lines, [certificate + "\n", *supplied], strict=False):
                    part.append(text)
    for i, part in enumerate(lines):
        (tmp_path / f"{i}.json").write_text("".join(part))
    flags = [word for i in range(count) for word in ("--input", f"{i + 1}.json")]
    for ours, theirs in zip(expected, driver.run(*flags, "0.json", cwd=tmp_path)[1], strict=True):
        assert (theirs["verdict"], theirs["statement"], theirs["notes"]) == (
            ours.verdict,
            ours.statement,
            list(ours.notes),
        )


@pytest.mark.parametrize("format", WRITERS)
def test_a_sandwich_names_what_was_left_out_of_its_two_files(format):
    rng = Random(format)
    graph = base_graph(rng, False)
    for changed, word in changes(graph, rng, format != "csv"):
        if word not in (None, "other names", "colour"):
            result = gdformat.solve("homogeneous-set", WRITERS[format](changed), WRITERS[format](graph))
            require_noticed(as_dict(gdformat.verify(result.to_json())), word, format)
