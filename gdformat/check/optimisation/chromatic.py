"""The chromatic number and the chromatic polynomial."""

from msgspec import UNSET

from gdformat.check.optimisation.bounds import Bounds, beaten, clique_size
from gdformat.check.proofs.lrat import check_proof
from gdformat.check.replays.optimisation.colourings import count_colourings, is_colourable
from gdformat.check.replays.optimisation.tables import Fold
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.model.decimals import decimal_text
from gdformat.model.encodings.colouring import encode_colouring
from gdformat.model.graph import Graph
from gdformat.model.optimisation import ColouringAnswer, ColouringWitness, PolynomialAnswer, TreeWitness
from gdformat.model.proofs.cnf import Cnf


def colouring_of(graph: Graph, answer: ColouringAnswer) -> list[int]:
    if answer.colouring is UNSET:
        raise Unchecked("the answer has no colouring; `certify` adds one")
    if len(answer.colouring) != graph.n:
        raise Refuted("answer.size", "/answer/colouring", f"{len(answer.colouring)} colours for {graph.n} vertices")
    return answer.colouring


def check_number(report: Report, graph: Graph, answer: ColouringAnswer, witness: ColouringWitness) -> None:
    bounds = Bounds(answer)
    with report.claim("proper"):
        bounds.check_order()
        colouring = colouring_of(graph, answer)
        for u, v in zip(graph.pairs[::2], graph.pairs[1::2], strict=True):
            if colouring[u] == colouring[v]:
                raise Refuted(
                    "answer.not-proper", "/answer/colouring", "{0} and {1} share an edge and a colour", [u, v]
                )
        bounds.attained_by(len(set(colouring)))
    with report.claim("optimal"):
        fewer = bounds.limit_to_prove() - 1
        clique = witness.clique or []
        if clique_size(graph, clique) <= fewer:
            if witness.proof:
                check_proof(report, encode_colouring(Cnf(report.charge), graph, fewer, clique), witness.proof)
            elif _replay(report, graph, fewer, witness):
                raise beaten(f"{fewer} colours are enough")
        bounds.require_met()


def _replay(report: Report, graph: Graph, colours: int, witness: ColouringWitness) -> bool:
    if witness.tree:
        return count_colourings(Fold(report, graph, witness.tree), colours) > 0
    return is_colourable(report, graph, colours)


def check_polynomial(report: Report, graph: Graph, answer: PolynomialAnswer, witness: TreeWitness) -> None:
    """Each coefficient is below min(2^m, n^n) in size, so they can be read off the value at one large power of two."""
    with report.claim("polynomial"):
        if answer.coefficients is UNSET:
            raise Unchecked("the answer is left open")
        n = graph.n
        if len(answer.coefficients) != n + 1:
            raise Refuted("answer.size", "/answer/coefficients", f"{n} vertices make {n + 1} coefficients")
        bits = min(graph.m, n * n.bit_length()) + 2
        report.spend(n * n * bits // 4096)
        value = count_colourings(Fold(report, graph, witness.tree), 1 << bits)
        for power, given in enumerate(answer.coefficients):
            coefficient = (value + (1 << bits - 1) & (1 << bits) - 1) - (1 << bits - 1)
            if given != (text := decimal_text(coefficient)):
                message = f"the coefficient of x^{power} is {text[:60]}{'…' * (len(text) > 60)}"
                raise Refuted("answer.coefficient", f"/answer/coefficients/{power}", message)
            value = value - coefficient >> bits
