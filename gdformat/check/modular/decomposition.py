"""The two claims of a modular decomposition: the tree represents the graph, and it is the canonical tree."""

from collections import Counter
from collections.abc import Sequence

from gdformat.check.modular.prime import PrimeChecker
from gdformat.check.modular.tree import check_reduced, check_represents
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.model.arrays import Ints, zeros
from gdformat.model.graph import Graph
from gdformat.model.modular import ModularAnswer, ModularTree, ModularWitness


def check_modular(report: Report, graph: Graph, answer: ModularAnswer, witness: ModularWitness) -> None:
    tree = answer.tree
    with report.claim("represents"):
        speaker_of = check_represents(graph, tree)
    if not report.holds("represents"):
        return
    with report.claim("canonical"):
        check_reduced(tree)
        primes = {}
        for node, record in enumerate(tree.nodes, tree.n):
            if record.type == "prime":
                primes[node] = node
        check_primes(graph, tree, speaker_of, witness, primes)


def check_primes(
    graph: Graph, tree: ModularTree, speaker_of: Ints, witness: ModularWitness, primes: dict[int, int]
) -> None:
    """`primes` maps the ids by which the witness names the prime nodes to their ids in this tree."""
    unproved = primes.copy()
    if witness.missed:
        node = _take(unproved, witness.missed.node, "/witness/missed")
        raise _judge_missed_module(graph, tree, speaker_of, node, witness.missed.children)
    if witness.primes:
        checker = PrimeChecker(graph.adjacency)
        for i, proof in enumerate(witness.primes):
            pointer = f"/witness/primes/{i}"
            children = tree.nodes[_take(unproved, proof.node, pointer) - tree.n].children
            checker.check(_speakers(speaker_of, children), proof, pointer)
    if unproved:
        raise Unchecked(f"the witness has no proof that node {min(unproved)} is prime; `certify` adds one")


def _speakers(speaker_of: Ints, children: list[int]) -> Sequence[int]:
    """Many come as a flat array, which `PrimeChecker` need not convert."""
    if len(children) < 256:
        return [speaker_of[child] for child in children]
    result = zeros(len(children))
    speakers = result
    known = speaker_of
    for i in range(len(children)):
        speakers[i] = known[children[i]]
    return result


def _take(unproved: dict[int, int], node: int, pointer: str) -> int:
    if node not in unproved:
        raise Refuted("witness.node", f"{pointer}/node", f"node {node} is not a prime node, or is named twice")
    return unproved.pop(node)


def _judge_missed_module(graph: Graph, tree: ModularTree, speaker_of: Ints, node: int, listed: list[int]) -> Refuted:
    """A counterexample refutes the answer if it is one, and the witness if it is not."""
    children = tree.nodes[node - tree.n].children
    chosen = set(listed)
    if not 2 <= len(chosen) == len(listed) < len(children) or max(chosen) >= len(children):
        message = "a module of the quotient is two or more distinct children, and not all"
        return Refuted("witness.module", "/witness/missed/children", message)
    seen = Counter(z for i in chosen for z in graph.adjacency.neighbours(speaker_of[children[i]]))
    for i, child in enumerate(children):
        if i not in chosen and seen[speaker_of[child]] not in (0, len(chosen)):
            message = "these children are not a module: {0} tells them apart"
            return Refuted("witness.module", "/witness/missed/children", message, [speaker_of[child]])
    module = sorted(vertex for i in chosen for vertex in tree.shape.leaves_below(children[i]))
    message = "the node is not prime: it misses the module {{{all}}}"
    return Refuted("answer.not-prime", f"/answer/tree/nodes/{node - tree.n}", message, module)
