"""The rejections that no document can need, each by the start of its text, with the reason."""

REDUNDANT = {
    "report.py:spend: raise Unchecked(Message('only a replay": "It takes a flag, which no fixture can pass.",
    "logic/problems.py:charge_a_few: if left < 0": "It only saves time: the tree gives the same outcome.",
    "proofs/lrat.py:_number: number >= 1 << 26": (
        "It keeps a compiled integer from wrapping. Uncompiled, so large a number is out of range, with the same code."
    ),
    "inputs.py:_warn: raise MalformedError('file.strict'": "It takes a flag, which no fixture can pass.",
    "isomorphism/arcs.py:_graph_of_neighbours: raise Refuted('answer.not-encoded'": (
        "It bounds the edges that are built. Once they are, `check_defines` gives the same code."
    ),
    "distance_hereditary/recognition.py:_check_pruning: degree[vertex] < 0": (
        "It gives a better message. The degree -1 fails the step's own test, with the same code."
    ),
    "induced.py:check_induces: len(position) != len(vertices)": (
        "It gives a better message. A repeat hides a position, and its neighbour in the pattern then misses it."
    ),
    "mappings.py:check_defines: not isinstance(defined, Graph)": "It only narrows the type.",
    "rank/decomposition.py:_check_bound: raise _too_high(bound)": (
        "A bound that gets here follows a refuted width, whose code wins."
    ),
    "pc/tree.py:project_rows: node < 0": "It guards an index. Every gap between two leaves has an owner.",
    "modular/prime.py:check_splitting: self.named[step] < 0": (
        "It guards an index. Uncompiled, the place -1 has no neighbours, so it splits nothing, with the same code."
    ),
}
