"""The two claims of a split decomposition: the forest represents the graph, and it is the split tree."""

from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.check.split.prime import NoSplitChecker
from gdformat.check.split.tree import check_connected, check_reduced, check_represents
from gdformat.check.subproblem import Checkers
from gdformat.model.graph import Graph
from gdformat.model.split.tree import Glt, MissedSplit, SplitAnswer, SplitWitness


def check_split(report: Report, graph: Graph, answer: SplitAnswer, witness: SplitWitness) -> None:
    with report.claim("represents"):
        check_represents(graph.adjacency, answer.tree)
    if report.holds("represents"):
        with report.claim("canonical"):
            check_canonical(answer.tree, witness)


def check_canonical(
    tree: Glt, witness: SplitWitness, pointer: str = "/answer/tree", witness_pointer: str = "/witness"
) -> None:
    """The tree is reduced and its prime labels are prime: it is the split tree of its accessibility graph."""
    unproved = set(check_reduced(tree, pointer))
    if witness.missed:
        _require_prime_node(witness.missed.node, unproved, f"{witness_pointer}/missed")
        raise _judge_missed_split(tree, witness.missed, pointer, f"{witness_pointer}/missed/markers")
    if witness.primes:
        begin = tree.markers.begin
        checker = NoSplitChecker(tree.markers.graph)
        for i, proof in enumerate(witness.primes):
            _require_prime_node(proof.node, unproved, f"{witness_pointer}/primes/{i}")
            unproved.remove(proof.node)
            index = proof.node - tree.n
            checker.check(begin[index], begin[index + 1], proof, f"{witness_pointer}/primes/{i}")
    if unproved:
        check_connected(tree, sorted(unproved), pointer)
        raise Unchecked(f"the witness has no proof that node {min(unproved)} is prime; `certify` adds one")


def _require_prime_node(node: int, unproved: set[int], pointer: str) -> None:
    if node not in unproved:
        raise Refuted("witness.node", f"{pointer}/node", f"node {node} is not a prime node, or is named twice")


def _judge_missed_split(tree: Glt, missed: MissedSplit, pointer: str, witness_pointer: str) -> Refuted:
    """A counterexample refutes the answer if it is one, and the witness if it is not."""
    index = missed.node - tree.n
    degree = tree.degree(index)
    side = set(missed.markers)
    if not 2 <= len(side) == len(missed.markers) <= degree - 2 or max(side) >= degree:
        return Refuted("witness.split", witness_pointer, "each side of a split is two or more distinct markers")
    ends = tree.label_pairs(index)
    crossing = [(p, q) for p, q in zip(ends[::2], ends[1::2], strict=True) if (p in side) != (q in side)]
    frontiers = {marker for edge in crossing for marker in edge}
    if len(crossing) != len(frontiers & side) * len(frontiers - side):
        return Refuted("witness.split", witness_pointer, "this is no split: its frontiers are not completely joined")
    children = tree.nodes[index].children
    if len(children) in side:
        side = set(range(degree)) - side
    vertices = sorted(vertex for marker in side for vertex in tree.shape.leaves_below(children[marker]))
    message = "the node is not prime: it misses the split between {{{all}}} and the rest"
    return Refuted("answer.not-prime", f"{pointer}/nodes/{index}", message, vertices)


CHECKERS: Checkers = {"split": check_split}
